//! Text.

pub mod fault;
pub mod reference;
pub mod tables;
