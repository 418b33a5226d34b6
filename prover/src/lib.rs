//! Finds all integral points of an elliptic curve over an imaginary quadratic field, and proves that
//! the list is complete, given a bound on the rank.
//!
//! ```
//! use ecint::input::{Hints, read_curve};
//!
//! let hints = Hints { field: Some("Q(i)".into()), rank: Some(2), ..Hints::default() };
//! let problem = read_curve("y^2 = x^3 - 2", &hints)?.problem;
//! let proof = ecint::prove(&problem, &ecint::Options::default())?;
//! assert_eq!(proof.points.len(), 8);
//! assert!(ecint_check::verify(&proof.bytes).is_ok());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`prove`] is the entry point. [`input`] reads curves, [`audit`] judges claimed lists, [`show`] and
//! [`report`] write results, and [`paper`] has the computations of Jha's paper.
//!
//! A proof runs in one direction: the bad primes ([`local`]), the generators and the torsion
//! ([`group`]), the p-adic roots ([`chabauty`]), the sieve, and the certificate. [`arith`] and
//! [`padic`] know nothing of those stages.

pub mod arith;
mod assemble;
pub mod audit;
pub mod auxiliary;
pub mod chabauty;
mod deadline;
mod error;
mod generators;
pub mod group;
pub mod input;
pub mod local;
mod options;
pub mod padic;
pub mod paper;
mod problem;
mod prove;
pub mod report;
pub mod setting;
pub mod show;
mod sieve;
mod strategy;

pub use deadline::Deadline;
pub use ecint_check::arith::{Curve, Element, Field, Point};
pub use error::Error;
pub use options::{Options, Stage};
pub use problem::Problem;
pub use prove::{NotProved, Proof, prove};
