//! From text to polynomials, a ring, points and claims. It knows no proof and no change of model.

pub mod text;
