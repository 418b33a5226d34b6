//! Equations that a scaling turns into a Weierstrass model.

mod scaling;

pub use scaling::scaling;
