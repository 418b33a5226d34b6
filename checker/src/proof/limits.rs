//! Bounds on size and work. They keep every word from overflowing and every check short.

pub const FILE_BYTES: usize = 16 << 20;
/// What a body may claim while it is decoded, with each integer at its full width.
pub const DECODED_BYTES: usize = 64 << 20;
/// Keeps each formula short, so that the work can be tested between formulas.
pub const NUMBER_CHARS: usize = 1 << 15;
pub const DISC: i64 = 1 << 40;
pub(crate) const GENERATORS: usize = 64;
/// The steps of a proof, and the premises of a step.
pub(crate) const STEPS: usize = 64;
/// The highest rank of a basis.
pub const RANK: usize = 16;
pub const LATTICE_ENTRY: i64 = 1 << 56;
pub const REDUCTION_PRIME: u32 = 1 << 24;
pub const CHABAUTY_PRIME: u32 = 1 << 10;
/// Bounds the modulus of a quadratic, so that a product of three residues fits in 128 bits.
pub const QUADRATIC_MODULUS: u64 = 1 << 40;
#[cfg(feature = "descent")]
#[doc(hidden)]
pub use crate::descent::CLASS_BOUND;
/// In the units of [`crate::work`].
pub const WORK: u64 = 600_000_000;
