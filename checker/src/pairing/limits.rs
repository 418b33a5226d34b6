//! Bounds on the size of a pairing. They are no part of the proof.

/// The classes of one matrix.
pub const MOST_COVERINGS: usize = 32;
/// The prime numbers of S.
pub const MOST_PRIMES: usize = 1 << 10;
/// For each coordinate of a number. It keeps each formula short between two tests of the work.
pub const MOST_BITS: u64 = 1 << 13;
