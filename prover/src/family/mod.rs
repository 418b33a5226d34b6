//! A family of systems: the values of its parameters, its own certificate, and claims about it.

pub mod claim;
pub mod index;
pub mod parameters;
