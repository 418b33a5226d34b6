//! Bounds that keep every reading short and small.

use super::fault::{Parsed, fault};
use ecint_check::arith::Element;

/// One curve, one claim or one record of a batch.
pub const TEXT_BYTES: usize = 2 << 20;
pub const TOKENS: usize = 400_000;
/// The cells of a claim in columns.
pub const TABLE_CELLS: usize = TOKENS / 4;
/// What follows an equation, or makes up a field. Each may cost a factorization.
pub const CLAUSES: usize = 16;
/// Brackets within brackets, and commands applied to commands.
pub const NESTING: usize = 40;
/// A number as it is written.
pub const DIGITS: usize = 20_000;
/// A computed number, with numerator and denominator together.
pub const VALUE_BITS: u64 = 140_000;
pub const EXPONENT: u64 = 20_000;
pub const DEGREE: u32 = 64;
/// A formula is kept as it was typed up to this many symbols, and else multiplied out.
pub const SYMBOLS: usize = 1000;
/// One unit takes at most about half a microsecond.
const WORK: u64 = 1_200_000;

pub fn too_long() -> String {
    format!("the text is over the limit of {} MiB", TEXT_BYTES >> 20)
}

/// The arithmetic that one text has asked for so far.
#[derive(Default)]
pub struct Work(u64);

impl Work {
    /// Pays in advance for `count` operations on numbers like `size`.
    pub fn spend(&mut self, at: usize, count: usize, size: &Element) -> Parsed<()> {
        let bits = size.bits();
        if bits > VALUE_BITS {
            return fault(at, format!("a value is over the limit of {VALUE_BITS} bits"));
        }
        let whole = *size.u.denominator_ref() == 1u32 && *size.v.denominator_ref() == 1u32;
        self.spend_on_bits(at, count, bits, whole)
    }

    /// The same for numbers of this many bits, which are integers if `whole`.
    pub fn spend_on_bits(&mut self, at: usize, count: usize, bits: u64, whole: bool) -> Parsed<()> {
        let words = bits / 64;
        // Fractions cost more, as each operation on them takes greatest common divisors.
        let cost = 1 + words * words.isqrt() / if whole { 16 } else { 2 };
        self.0 = self.0.saturating_add(cost.saturating_mul(count as u64));
        if self.0 > WORK {
            return fault(at, "the text is over the limit on arithmetic");
        }
        Ok(())
    }
}
