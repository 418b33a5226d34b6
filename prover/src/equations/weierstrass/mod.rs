//! From an equation in the shape of Weierstrass to an integral model, and back.

mod chart;
mod scaling;
mod shape;

pub(crate) use chart::Chart;
pub(crate) use scaling::scaling;
pub(crate) use shape::{Shape, refusal};
