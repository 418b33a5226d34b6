//! Generators from 2-coverings. This only finds points, so nothing here is checked, and floats
//! may steer. What it finds depends on neither the machine nor the number of threads.
//!
//! `docs/generators.md` has the method. [`Hunt`] chooses the classes. The [`Covering`] of each
//! starts from a minimal model, and goes through `variants` (the other minimal models) and `search`
//! (the sieve). [`open_classes`] gives the same classes to other searches.

mod classes;
mod covering;
mod filter;
mod hunt;
mod intervals;
mod open;
mod region;
mod search;
mod sieve;
mod table;
#[cfg(test)]
mod tests;
mod variants;

pub use hunt::Hunt;
pub use open::{gap, open_classes};

pub use covering::Covering;
