//! What the tests, the benchmark and the archive share.

pub mod archive;
pub mod chabauty;
pub mod decoder;
pub mod generated;
