//! Exact arithmetic. It knows nothing of certificates.

mod curve;
mod field;
mod ladder;
mod lattice;
mod prime;
mod quadratic;
mod residues;

pub use curve::{Curve, Point};
pub use field::{Element, Field};
pub use ladder::{BasePoint, Denominators, Ladder, Triple};
pub use lattice::{CORNERS, Lattice, Vector, sum};
pub use prime::{INFINITE, Prime, is_small_prime, multiplicity, prime_factors};
pub use quadratic::{Quadratic, STENCIL};
pub use residues::{Residue, Residues};
