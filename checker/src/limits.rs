//! Bounds on size and work. They keep every word from overflowing and every check short.

use crate::Checked;
use std::cell::Cell;

pub const FILE_BYTES: usize = 16 << 20;
/// What a body may claim while it is decoded, with each integer at its full width.
pub const DECODED_BYTES: usize = 80 << 20;
pub const NUMBER_CHARS: usize = 1 << 20;
pub const DISC: i64 = 1 << 40;
pub const LATTICE_ENTRY: i64 = 1 << 56;
pub const REDUCTION_PRIME: u32 = 1 << 24;
pub const CHABAUTY_PRIME: u32 = 1 << 10;
/// Bounds the modulus of a quadratic, so that a product of three residues fits in 128 bits.
pub const QUADRATIC_MODULUS: u64 = 1 << 40;
/// One unit of work takes at most about ten nanoseconds.
pub const WORK: u64 = 600_000_000;

/// The work that a check may still do. Every loop pays before it runs.
pub struct Budget(Cell<u64>);

impl Budget {
    pub fn new(work: u64) -> Budget {
        Budget(Cell::new(work))
    }

    pub fn left(&self) -> u64 {
        self.0.get()
    }

    /// Pays for `count` steps of `cost` units each.
    pub fn spend(&self, count: u64, cost: u64) -> Checked<()> {
        let left = self.left().checked_sub(count.saturating_mul(cost));
        self.0.set(require!(left, Limits, "the check takes more than {WORK} units of work"));
        Ok(())
    }

    /// Pays for `count` exact operations in K on numbers of `bits` bits.
    pub fn exact(&self, count: u64, bits: u64) -> Checked<()> {
        let words = bits / 64 + 1;
        self.spend(count, words.saturating_mul(8 * words.isqrt()).saturating_add(60))
    }
}
