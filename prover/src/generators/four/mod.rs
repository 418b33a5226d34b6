//! The 4-descent: points of a 2-covering y² = g(x, z), from curves on which they are smaller still.
//!
//! Let ρ be a root of g, and F = k[ρ]. A point has x − ρz = t²/ξ up to k*, for one of a few ξ in F.
//! [`Lifts`] finds those, through `order`, `base`, `relations` and `local`. Each gives two
//! `quadrics` in t. A [`Search`] of those goes through `discs`, `tree` and `basis`.
//! `docs/generators.md` has the method.

mod base;
mod basis;
mod discs;
mod dyadic;
mod embedding;
mod lifts;
mod local;
mod order;
mod prime;
mod quadrics;
mod relations;
#[cfg(test)]
mod tests;
mod tree;

pub use lifts::Lifts;
pub use tree::Search;
