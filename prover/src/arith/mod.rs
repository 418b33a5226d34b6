//! The arithmetic that only the prover needs. It knows nothing of the stages above it.

mod ecm;
pub mod factor;
pub mod field;
pub mod finite;
pub mod ideal;
pub mod lattice;
pub mod points;
