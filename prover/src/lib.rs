//! Finds all integral points of an elliptic curve over an imaginary quadratic field.

pub mod error;
pub mod input;
pub mod problem;

pub use ecint_check::arith::{Curve, Element, Field, Point};
pub use error::Error;
pub use problem::Problem;
