//! Theorems and certificates, written out for people and for other programs.
//!
//! [`summary`] and [`report`] write the prover's result for one curve. Each format of a certificate
//! is a method of [`Certified`], which only the checker's acceptance can build.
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

mod account;
mod certified;
mod chabauty;
mod codecs;
mod descent;
mod equations;
mod gp;
mod html;
mod json;
mod latex;
mod logarithms;
mod magma;
mod pairing;
mod position;
pub mod report;
mod s_integral;
mod sage;
mod script;
mod steps;
mod subject;
pub mod summary;
mod text;
mod theorem;
mod verified;
mod wording;
mod words;

pub use certified::Certified;
pub use chabauty::Tally;
pub use json::{from_json, pack, to_json};
pub use position::Position;
pub use subject::Subject;
pub use theorem::{equation, field_name, plain, point_lines, setting, theorem};
pub use verified::Verified;
pub use wording::{assumption, hypothesis, proviso};
