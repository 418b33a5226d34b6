//! Bounds on the size of a descent.

/// For each number of a descent, and each entry of its multiplication table.
pub const DESCENT_BITS: u64 = 1 << 12;
pub(super) const DESCENT_MOVES: usize = 32;
/// The prime numbers that one descent may list.
pub(super) const FACTOR_BASE: usize = 1 << 12;
/// For M, the norm up to which a descent walks the primes.
pub const CLASS_BOUND: u64 = 1 << 25;
