//! The conditions of the pairing, on whole certificates that are put together here.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod conditions;
mod forgeries;
mod kept;
mod symbols;
