//! A search for points whose x lies in a lattice, sieved by quadratic residues 64 at a time.

use crate::curve::Auxiliaries;
use crate::curve::points::lift_x;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Field, Residues};
use ecint_check::curve::{Curve, Point};

/// About one candidate in 2^PRIMES is tested exactly.
const PRIMES: usize = 22;
/// The first few primes are applied to every word, and the others only to words that survive.
const EAGER: usize = 12;
/// The words of a row that one prime sieves in one stretch.
const STRETCH: usize = 64;
/// The words between two looks at the clock, in whole rows. Each exact test looks at it too.
const WORDS_PER_CLOCK: usize = 1 << 14;

/// A small x has at most about this size, so that a row of them fills two words.
const SMALL_RADIUS: u64 = 63;
/// In a large field, u + v·a still counts as small up to this |v|.
const FEWEST_ROWS: u64 = 2;
/// Over Q, the integers up to this size take as long as the small x of a quadratic field.
const SMALL_INTEGERS: u64 = 8191;

/// The x = centre + i·basis[0] + j·basis[1] with |i| ≤ radii[0] and |j| ≤ radii[1], at least.
pub struct Region {
    pub centre: Element,
    pub basis: [Element; 2],
    pub radii: [u64; 2],
}

pub struct Searcher<'a> {
    curve: &'a Curve,
    /// For each prime, whether each x has a y.
    tables: Vec<(Residues, Vec<bool>)>,
}

/// One prime's view of a region. Bit k of `words[s]` is the verdict on x = (64s + k)·basis[0].
struct Pattern {
    /// One period, and then a stretch more.
    words: Vec<u64>,
    period: usize,
    /// The s of the first x of the current row, and its change from one row to the next.
    start: usize,
    row_step: usize,
}

impl<'a> Searcher<'a> {
    pub fn new(curve: &'a Curve, auxiliaries: &mut Auxiliaries) -> Searcher<'a> {
        let table = |index| {
            let reduced = auxiliaries.get(index);
            let ring = reduced.ring.clone();
            // The integral model has X = 36x + 3b2.
            let shift = ring.reduce(&curve.b[0].scaled(3)).expect("b2 is integral");
            let scale = ring.inverse(ring.pair(36, 0));
            let mut has_y = vec![false; reduced.characteristic as usize];
            for [x, _] in reduced.points_up_to_sign() {
                has_y[ring.coordinates(ring.mul(ring.sub(x, shift), scale))[0] as usize] = true;
            }
            (ring, has_y)
        };
        // On a curve over Q, two conjugate primes say the same of a rational x.
        let step = if curve.a.iter().all(|a| a.v == 0) { curve.field.degree() as usize } else { 1 };
        Searcher { curve, tables: (0..).step_by(step).take(PRIMES).map(table).collect() }
    }

    /// One point for each integral x of small norm that has any.
    pub fn small_points(&self, deadline: Deadline) -> Result<Vec<Point>, Error> {
        let field = self.curve.field;
        if field == Field::RATIONAL {
            let basis = [field.element(1, 0), field.element(0, 0)];
            let line = Region { centre: field.element(0, 0), basis, radii: [SMALL_INTEGERS, 0] };
            return self.search(&line, deadline);
        }
        let rows = (SMALL_RADIUS + 1) / (1 + field.disc().unsigned_abs().isqrt() / 2);
        let basis = [field.element(1, 0), field.element(0, 1)];
        self.search(
            &Region {
                centre: field.element(0, 0),
                basis,
                radii: [SMALL_RADIUS, rows.max(FEWEST_ROWS)],
            },
            deadline,
        )
    }

    /// One point for each x of a region that has any.
    pub fn search(&self, region: &Region, deadline: Deadline) -> Result<Vec<Point>, Error> {
        let [columns, rows] = region.radii.map(|radius| 2 * radius as usize + 1);
        let offsets = [0, 1].map(|i| region.basis[i].scaled(region.radii[i]));
        let corner = &region.centre - &offsets[0] - &offsets[1];
        let patterns =
            self.tables.iter().filter_map(|table| Pattern::new(table, &corner, &region.basis));
        let mut patterns: Vec<_> = patterns.collect();
        let (mut row, mut found) = (vec![0; columns.div_ceil(64)], Vec::new());
        for j in 0..rows {
            if j.is_multiple_of(WORDS_PER_CLOCK.div_ceil(row.len())) {
                deadline.check("searching for points")?;
            }
            row.fill(u64::MAX);
            let (eager, lazy) = patterns.split_at(EAGER.min(patterns.len()));
            eager.iter().for_each(|pattern| pattern.sieve(&mut row));
            for (block, &word) in row.iter().enumerate().filter(|(_, word)| **word != 0) {
                let and = |word: u64, pattern: &Pattern| {
                    Some(word & pattern.word(block)).filter(|&w| w != 0)
                };
                let Some(word) = lazy.iter().try_fold(word, and) else { continue };
                for i in (0..64).filter(|bit| word >> bit & 1 == 1).map(|bit| 64 * block + bit) {
                    deadline.check("searching for points")?;
                    let x = &corner + region.basis[0].scaled(i) + region.basis[1].scaled(j);
                    found.extend(lift_x(self.curve, &x));
                }
            }
            patterns.iter_mut().for_each(Pattern::next_row);
        }
        Ok(found)
    }
}

impl Pattern {
    /// `None` if the prime divides a denominator or the first vector of the basis.
    fn new(
        (ring, has_y): &(Residues, Vec<bool>),
        corner: &Element,
        basis: &[Element; 2],
    ) -> Option<Pattern> {
        let (q, unit) = (has_y.len(), ring.reduce(&basis[0]).filter(|&x| x != Default::default())?);
        let inverse = ring.inverse(ring.mul(unit, ring.pair(64, 0)));
        let position = |x| Some(ring.coordinates(ring.mul(ring.reduce(x)?, inverse))[0] as usize);
        let (start, row_step) = (position(corner)?, position(&basis[1])?);
        let (step, mut x, mut word) = (ring.coordinates(unit)[0] as usize, 0, 0);
        let words = (0..q + 63).map(|_| {
            word = word >> 1 | u64::from(has_y[x]) << 63;
            x = wrap(x + step, q);
            word
        });
        // These begin at every x, and a row meets them 64 apart.
        let from_each_x = words.collect::<Vec<_>>().split_off(63);
        let words = (0..q + STRETCH).map(|s| from_each_x[64 * s % q]).collect();
        Some(Pattern { words, period: q, start, row_step })
    }

    fn word(&self, block: usize) -> u64 {
        self.words[(self.start + block) % self.period]
    }

    fn sieve(&self, row: &mut [u64]) {
        let (step, mut position) = (STRETCH % self.period, self.start);
        for stretch in row.chunks_mut(STRETCH) {
            stretch.iter_mut().zip(&self.words[position..]).for_each(|(word, mask)| *word &= mask);
            position = wrap(position + step, self.period);
        }
    }

    fn next_row(&mut self) {
        self.start = wrap(self.start + self.row_step, self.period);
    }
}

/// n modulo q, for n < 2q.
fn wrap(n: usize, q: usize) -> usize {
    n.min(n.wrapping_sub(q))
}
