//! The value of a formula: a number of the field, or a polynomial over it.

pub(crate) mod expression;
pub(crate) mod polynomial;
pub mod symbols;
