//! Readers of user text: curves, points, claimed lists and files of many curves.
//!
//! The crate `ecint-reader` turns text into polynomials and points, and runs nothing. This module
//! carries what it reads to a Weierstrass model, where the equation has that shape.
//! Every failure is an [`Error::Invalid`](crate::Error::Invalid) that names its cause and place.
//! `docs/guide/input.md` lists the forms and the limits.
//!
//! ```
//! use ecint::input::{Hints, read_claim, read_task};
//!
//! let hints = Hints { field: Some("Q(i)".to_string()), ..Hints::default() };
//! let reading = read_task("y^2 = x^3 - 2", &hints)?;
//! let claim = read_claim("(3, ±5), (1, ±i)", &reading.notation)?;
//! assert_eq!(claim.entries.len(), 4);
//! # Ok::<(), ecint::Error>(())
//! ```

mod batch;
mod claim;
mod family;
mod notation;
mod question;
mod task;

pub(crate) use crate::equations::weierstrass::Chart;
use crate::question::Error;
pub use batch::{QuestionRecord, Record, TaskRecord, read_batch, read_questions, read_tasks};
pub use claim::{Claim, Entry, read_claim, read_noted_claim, read_points, read_solutions};
pub use ecint_reader::claim::Listed;
use ecint_reader::text::fault::Invalid;
pub use ecint_reader::text::reference::is_reference;
pub(crate) use family::{FamilyReading, read_family};
pub use notation::{Meaning, Notation};
pub use question::{Asked, Given, QuestionReading, read_question};
pub use task::{Hints, Reading, TaskReading, read_curve, read_task};

/// Decodes at most 2 MiB of UTF-8 or UTF-16, drops a byte-order mark and ends lines with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    Ok(ecint_reader::text::decode::decode(bytes)?)
}

impl From<Invalid> for Error {
    fn from(Invalid(reason): Invalid) -> Error {
        Error::Invalid(reason)
    }
}
