//! The checker's tests, in one binary and without the prover.

#![expect(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod arithmetic;
mod command;
mod damaged;
mod document;
mod kept;
mod local;
mod pairs;
mod released;
mod residues;
mod tally;
mod valid;
mod work;
