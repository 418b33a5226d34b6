//! A filter's answers, for 64 steps along the first axis at a time.

use super::filter::{Filter, Modulus};
use wide::u64x4;

/// The candidates in one word.
pub const WORD: i64 = 64;
/// The words that are sieved together. They fill half of the vector registers.
pub const CHUNK: usize = 16;

/// The compiler does not reliably keep a plain array in vector registers.
pub type Chunk = [u64x4; CHUNK / 4];

pub struct Table {
    modulus: &'static Modulus,
    /// The x of the axes, in units of the second.
    x: [i64; 4],
    z: [i64; 2],
    /// The chunk's length modulo the prime.
    step: usize,
    /// For each z, the words at x = 0, 1, 2, … times the second axis: one period, and a chunk more.
    words: Vec<u64>,
}

/// A place in a row of a table, which moves along the second axis.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    table: &'a Table,
    row: &'a [u64],
    /// The index at which the first two coefficients are 0.
    origin: i64,
    index: usize,
    step: usize,
}

impl Table {
    pub fn new(filter: Filter) -> Table {
        let (modulus, prime) = (filter.modulus, filter.modulus.prime);
        let ratios: Vec<_> = (0..prime as i64).filter(|&r| filter.finite[r as usize]).collect();
        let starts = (0..(prime + CHUNK) as i64).map(|t| modulus.reduce(t * filter.x[1]));
        let starts: Vec<_> = starts.collect();
        let mut words = Vec::with_capacity(prime * starts.len());
        for z in 0..prime as i64 {
            let mut bits = [if z == 0 && filter.infinite { u64::MAX } else { 0 }; 6];
            for &ratio in if z == 0 { &[0][..] } else { &ratios } {
                let mut x = modulus.combine([ratio], [z]);
                while x < prime + WORD as usize {
                    bits[x / 64] |= 1 << (x % 64);
                    x += prime;
                }
            }
            let pair = |i: usize| u128::from(bits[i]) | u128::from(bits[i + 1]) << 64;
            words.extend(starts.iter().map(|x| (pair(x / 64) >> (x % 64)) as u64));
        }
        let x = filter.x.map(|x| modulus.reduce(x * modulus.inverses[filter.x[1] as usize]) as i64);
        Table { modulus, x, z: filter.z, step: CHUNK % prime, words }
    }

    /// A cursor in the row with these coefficients on the last two axes.
    #[inline]
    pub fn cursor(&self, row: [i64; 2]) -> Cursor<'_> {
        let length = self.modulus.prime + CHUNK;
        let words = &self.words[self.modulus.combine(row, self.z) * length..][..length];
        let origin = row[0] * self.x[2] + row[1] * self.x[3];
        Cursor { table: self, row: words, origin, index: 0, step: self.step }
    }
}

impl Cursor<'_> {
    /// Moves to these coefficients on the first two axes.
    #[inline]
    pub fn seek(&mut self, [first, second]: [i64; 2]) {
        let Table { modulus, x, .. } = self.table;
        self.index = modulus.combine([first, second, self.origin], [x[0], 1, 1]);
    }

    /// Clears the bits that fail in the next chunk.
    #[inline(always)]
    pub fn sieve(&mut self, chunk: &mut Chunk) {
        let words = &self.row[self.index..self.index.wrapping_add(CHUNK)];
        for (bits, &words) in chunk.iter_mut().zip(words.as_chunks().0) {
            *bits &= u64x4::from(words);
        }
        let next = self.index.wrapping_add(self.step);
        self.index = next.min(next.wrapping_sub(self.row.len().wrapping_sub(CHUNK)));
    }
}
