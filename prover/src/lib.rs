//! An equation goes in, and a checked theorem comes out: these are all the integral points of this
//! elliptic curve, over Q or an imaginary quadratic field.
//!
//! ```
//! use ecint::input::{Hints, read_curve};
//!
//! let problem = read_curve("y^2 = x^3 - 2 over Q(i)", &Hints::default())?.problem;
//! let solved = ecint::solve(&problem.into(), &ecint::Options::default())?;
//! assert_eq!(solved.theorem.points().map(<[_]>::len), Some(8));
//! assert!(ecint_check::check(&solved.bytes).is_ok());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`solve`] is the entry point, and [`rank`] stops at the rank. [`input`] reads curves, [`audit`]
//! judges claimed lists, [`output`] writes results, and [`paper`] has the computations of Jha's
//! paper. `docs/architecture.md` is the map of the rest.

pub mod arith;
pub mod audit;
mod basis;
pub mod chabauty;
#[doc(hidden)]
pub mod cli;
mod curve;
#[doc(hidden)]
pub mod descent;
mod equations;
mod family;
mod generators;
pub mod input;
mod logarithms;
pub mod output;
mod pairing;
pub mod paper;
mod prove;
mod quartics;
mod question;
mod released;
mod s_integral;

pub use ecint_check::arith::{Curve, Element, Field, Point};
pub use ecint_check::{Conclusion, Equation, Hypothesis, Method, Proved, theorem};
pub use prove::{answer, rank, solve};
pub use question::{
    Answered, NotProved, Proof, Question, Solved, Stage, Task, Unanswered, Unsolved,
};
pub use question::{Cost, Deadline, Error, Gap, Options, Problem, RankBounds, RankPolicy};
#[allow(deprecated)]
pub use released::prove;
pub use released::{auxiliary, group, local, padic, report, setting, show};
