//! The zeros of quartics, cubics and systems, by the conditions of `docs/spec/equations.md`.
//!
//! The unknowns are u, v and perhaps w. No rule asks for a genus or a shape. It sees a function X
//! of the unknowns, shows that X takes few values at the zeros, and goes back from those values.

mod elementary;
mod ends;
mod fibres;
mod general;
mod map;
mod polynomials;
pub mod proof;
mod relation;
mod roots;
mod shells;
mod top;

pub use elementary::{beyond, local, over_squares, squeeze};
pub use ends::Disc;
pub use fibres::{Chain, Found};
pub use general::{general, over_group};
pub use map::{map, over_points};
pub use polynomials::{coefficients, primitive, read, substitute, written};
pub use relation::Growth;
pub use roots::{FIBRES, roots};
pub use top::Top;
