//! From a polynomial to a curve and a map.

pub mod weierstrass;
