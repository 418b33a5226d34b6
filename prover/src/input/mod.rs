//! Readers of user text: curves, points, claimed lists and files of many curves.
//!
//! Text becomes a tree of tokens, and only the parts that matter are evaluated; nothing is run.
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
mod cells;
mod chart;
mod claim;
mod curve;
mod decode;
mod download;
mod draft;
mod ecdata;
mod ecnf;
mod keys;
mod question;
mod solve;

mod expression;
mod fault;
mod field;
mod formula;
mod frame;
mod letters;
mod lexer;
mod limits;
mod list;
mod meaning;
mod model;
mod notation;
mod numbering;
mod object;
mod phrase;
mod points;
mod polynomial;
mod preamble;

mod script;
mod setting;
mod shape;
mod sources;
mod splitter;
mod token;

pub use batch::{Record, TaskRecord, read_batch, read_tasks};
pub(crate) use chart::Chart;
pub use claim::{Claim, Entry, read_claim, read_noted_claim};
pub use curve::{Hints, Reading, TaskReading, read_curve, read_task};
pub use decode::decode;
use ecint_reader::text::{reference, tables};
pub use meaning::Meaning;
pub use notation::Notation;
pub use points::read_points;
pub use question::{
    Asked, Given, Listed, QuestionReading, QuestionRecord, read_question, read_questions,
    read_solutions,
};
pub use reference::is_reference;
