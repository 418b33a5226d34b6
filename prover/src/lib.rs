//! Finds all integral points of an elliptic curve over an imaginary quadratic field.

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
