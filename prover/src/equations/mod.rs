//! From polynomials to a curve and a map.
//!
//! A `triangle` orders the unknowns. A `view` is a plane curve of genus 1 that the zeros map to.
//! `abscissas` knows functions on it that make a `morphism` to an elliptic curve, and a view with a
//! morphism is a `way`. `docs/spec/equations.md` has the formulas.

mod abscissas;
pub mod elementary;
pub mod general;
mod linear;
mod morphism;
pub mod obstacle;
mod plane;
pub mod poly;
pub mod search;
pub mod triangle;
pub mod view;
pub mod way;
pub mod weierstrass;
