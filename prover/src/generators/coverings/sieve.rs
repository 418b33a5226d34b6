//! A bit sieve for the vectors at which a quartic may be a square, after Stoll's ratpoints.

use super::filter::{Filter, SmallPrime};
use super::table::{CHUNK, Chunk, Cursor, Table, WORD};
use crate::quartics::Quartic;
use crate::quartics::lattice::Vector;
use ecint_check::arith::Field;
use malachite::base::num::conversion::traits::WrappingFrom;
use wide::u64x4;

/// The most primes that are sieved by words.
const TABLES: usize = 24;
/// What following one survivor costs, in passes of one table over one chunk.
const SURVIVOR_COST: f64 = 25.0;
/// What building one word of a table costs, in the same unit.
const BUILDING_COST: f64 = 1.5;
/// A table for this prime is twice as slow as a small one, since it comes from a slower cache.
const CACHED_PRIME: f64 = 400.0;
/// The primes to look at beyond one for each bit of the number of candidates.
const SPARE_PRIMES: usize = 4;

/// The vectors of a row whose first two coefficients are `start` + (i, j), for 0 ≤ i < 64 and
/// 0 ≤ j < `words`.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    pub start: [i64; 2],
    pub words: i64,
}

/// A sieve at work on a row: the vectors with given coefficients on the last two axes.
pub struct Pass<'a> {
    sieve: &'a Sieve,
    row: [i64; 2],
    mask: u64,
    cursors: Vec<Cursor<'a>>,
}

pub struct Sieve {
    tables: Vec<Table>,
    /// The primes by which survivors are tested one by one.
    filters: Vec<Filter>,
    /// For each z modulo 64, the x that pass at 2. Over K all do.
    masks: [u64; 64],
}

impl Sieve {
    /// A sieve that suits this many candidates. Over Q the axes must be (1, 0), (64, 0), (0, 1)
    /// and 0, and strips must start at a multiple of 64.
    pub fn new(quartic: &Quartic, axes: &[Vector<2>], primes: &[SmallPrime], size: f64) -> Sieve {
        let usable = primes.iter().filter_map(|&prime| Filter::new(prime, quartic, axes));
        let mut filters: Vec<_> = usable.take(libm::log2(size) as usize + SPARE_PRIMES).collect();
        let candidates = (WORD as usize * CHUNK) as f64;
        let cost = |filter: &Filter| {
            let prime = filter.modulus.prime as f64;
            let words = prime * (prime + WORD as f64 / 2.0);
            1.0 + prime / CACHED_PRIME + BUILDING_COST * words * candidates / size
        };
        let merit = |filter: &Filter| -libm::log(filter.density) / cost(filter);
        filters.sort_by_cached_key(|filter| std::cmp::Reverse(merit(filter).to_bits()));

        let rational = axes[0][0].field == Field::RATIONAL;
        let masks = if rational { masks(quartic) } else { [u64::MAX; 64] };
        let open = masks.iter().filter(|&&mask| mask != 0).map(|mask| f64::from(mask.count_ones()));
        let mut survivors = open.clone().sum::<f64>() / open.count().max(1) as f64 * CHUNK as f64;
        let pays = |filter: &&Filter| {
            let removed = survivors * (1.0 - filter.density);
            survivors -= removed;
            removed * SURVIVOR_COST > cost(filter)
        };
        let count = filters.iter().take(TABLES).take_while(pays).count();
        let tables = filters.drain(..count).map(Table::new).collect();
        filters.sort_by(|x, y| x.density.total_cmp(&y.density));
        Sieve { tables, filters, masks }
    }

    pub fn pass(&self) -> Pass<'_> {
        Pass { sieve: self, row: [0; 2], mask: 0, cursors: Vec::new() }
    }

    #[inline(never)]
    fn follow(&self, start: [i64; 4], chunk: Chunk, visit: &mut impl FnMut([i64; 4])) {
        let chunk = chunk.map(u64x4::to_array);
        let chunk = chunk.as_flattened();
        let mut occupied = (0..CHUNK).fold(0u32, |set, j| set | u32::from(chunk[j] != 0) << j);
        while occupied != 0 {
            let j = occupied.trailing_zeros();
            let mut word = chunk[j as usize];
            while word != 0 {
                let i = word.trailing_zeros();
                let n = [start[0] + i64::from(i), start[1] + i64::from(j), start[2], start[3]];
                if self.filters.iter().all(|filter| filter.passes(&n)) {
                    visit(n);
                }
                word &= word - 1;
            }
            occupied &= occupied - 1;
        }
    }
}

impl Pass<'_> {
    /// Turns to a row, and tells whether anything in it can survive.
    pub fn enter(&mut self, row: [i64; 2]) -> bool {
        (self.row, self.mask) = (row, self.sieve.masks[row[0].rem_euclid(WORD) as usize]);
        if self.mask != 0 {
            self.cursors.clear();
            self.cursors.extend(self.sieve.tables.iter().map(|table| table.cursor(row)));
        }
        self.mask != 0
    }

    /// Visits the survivors of a strip, which is lengthened to whole chunks.
    pub fn run(&mut self, Strip { start, words }: Strip, visit: &mut impl FnMut([i64; 4])) {
        self.cursors.iter_mut().for_each(|cursor| cursor.seek(start));
        for second in (start[1]..start[1] + words).step_by(CHUNK) {
            let mut chunk = [u64x4::splat(self.mask); CHUNK / 4];
            self.cursors.iter_mut().for_each(|cursor| cursor.sieve(&mut chunk));
            if chunk.iter().fold(u64x4::ZERO, |any, &bits| any | bits) != u64x4::ZERO {
                self.sieve.follow([start[0], second, self.row[0], self.row[1]], chunk, visit);
            }
        }
    }
}

/// For each z modulo 64, the x such that x or z is odd and the quartic is a square modulo 64.
fn masks(quartic: &Quartic) -> [u64; 64] {
    let squares = (0..16).fold(0u64, |set, n| set | 1 << (n * n % 64));
    let [a, b, c, d, e] = quartic.0.each_ref().map(|x| u64::wrapping_from(&x.u) % 64);
    let passes = |x: u64, z: u64| {
        let value = (((a * x + b * z) * x + c * z * z) * x + d * z * z * z) * x + e * z * z * z * z;
        squares >> (value % 64) & 1 == 1
    };
    // An odd factor does not matter, so x or z may be taken to be 1.
    let mut masks = [0; 64];
    let pairs = (0..64).map(|x| (x, 1)).chain((0..64).step_by(2).map(|z| (1, z)));
    for (x, z) in pairs.filter(|&(x, z)| passes(x, z)) {
        (1..64).step_by(2).for_each(|odd| masks[(z * odd % 64) as usize] |= 1 << (x * odd % 64));
    }
    masks
}
