//! Generators from 2-coverings. This only finds points, so nothing here is checked, and floats
//! may steer. What it finds depends on neither the machine nor the number of threads.
//!
//! `docs/generators.md` has the method. [`Hunt`] chooses the classes. The [`Covering`] of each goes
//! through `conic` (to a quartic), `vertex` and `variants` (minimisation), `model` (reduction) and
//! `search` (the sieve).

mod classes;
mod conic;
mod covariant;
mod covering;
mod filter;
mod hunt;
mod integral;
mod intervals;
mod isotropic;
mod jacobian;
mod lattice;
mod model;
mod place;
mod quartic;
mod reduction;
mod region;
mod roots;
mod search;
mod sieve;
mod table;
mod ternary;
#[cfg(test)]
mod tests;
mod variants;
mod vertex;

pub use hunt::Hunt;

use covering::Covering;
use jacobian::Jacobian;
