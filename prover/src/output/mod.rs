//! Theorems and certificates, written out for people and for other programs.
//!
//! [`summary`] and [`report`] write the prover's result for one curve. [`Accepted`] writes any certificate
//! in each [`Format`], and only the checker's acceptance can build it. For a theorem on one curve,
//! each format is also a method of [`Certified`].
//!
//! ```
//! use ecint::input::{Hints, read_curve};
//! use ecint::output::Certified;
//!
//! let problem = read_curve("y^2 = x^3 - 2 over Q(i)", &Hints::default())?.problem;
//! let solved = ecint::solve(&problem.into(), &ecint::Options::default())?;
//! assert!(Certified::new(&solved.bytes)?.text().contains("exactly 8 points"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accepted;
mod account;
mod assumed;
mod case;
mod certified;
mod certified_solutions;
mod chabauty;
mod citations;
mod codecs;
mod curve;
mod descent;
mod equations;
pub(crate) mod family;
mod gp;
mod html;
mod json;
mod latex;
mod leg;
mod locate;
mod logarithms;
mod magma;
mod names;
mod pairing;
mod posed;
mod position;
mod reduction;
pub mod report;
mod s_integral;
mod sage;
mod script;
mod statement;
mod steps;
mod subject;
pub mod summary;
mod system_script;
mod text;
mod theorem;
mod verified;
mod wording;
mod words;

pub use accepted::{Accepted, Format};
pub(crate) use assumed::Assumed;
pub use assumed::{assumption, proviso};
pub use certified::Certified;
pub use certified_solutions::CertifiedSolutions;
pub use chabauty::Tally;
pub use curve::{equation, point_lines, setting, theorem};
pub(crate) use json::write as decoded;
pub use json::{from_json, pack, to_json};
pub use position::Position;
pub use subject::Subject;
pub use theorem::{field_name, plain};
pub use verified::Verified;
pub use wording::hypothesis;
