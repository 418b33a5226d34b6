//! Where an equation is to be solved: a field, an order, and the primes that are inverted.

pub(crate) mod field;
pub(crate) mod phrase;
pub(crate) mod primes;
pub(crate) mod setting;
pub mod sources;
