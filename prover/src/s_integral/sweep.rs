//! Reduced bases for the lattices of one prime, as the level grows until the top is cleared.
//!
//! Each lattice is cut out of the one before by a few more digits, so floats can steer its reduction.

use super::multiplier;
use crate::arith::field::{centred, residue};
use crate::arith::lll::{self, Vector};
use crate::logarithms::plan::{CLEARANCE, Setting};
use crate::question::{Deadline, Error};
use ecint_check::arith::matrix::Matrix;
use ecint_check::curve::Group;
use ecint_check::s_integral::proof::Local;
use ecint_check::s_integral::{LOCALS, LocalLogarithms, Padic, Place};
use malachite::base::num::arithmetic::traits::{DivExactAssign, Gcd, ModInverse, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

/// The most bits by which the modulus grows at once, if p has no more. The floats lose as many.
const LARGEST_STEP: f64 = 28.0;
/// Every level is a stop up to this log₂ of the shortest length. No later cut has a larger radius.
const FINE: f64 = 14.0;
/// The first guess at the digits leaves this many bits for each dimension, against bad luck.
const SLACK: f64 = 6.0;
/// One more bit in the multiplier costs about as much as half this many terms of the series.
const LADDER: f64 = 25.0;

/// A reduced basis for the lattice of one level.
pub struct Stop {
    pub level: u32,
    pub basis: Matrix,
    /// log₂ of its Gram–Schmidt lengths.
    pub lengths: Vec<f64>,
}

/// The logarithms, and the stops by increasing level. The last has no vector below the top.
pub fn run(
    group: &Group,
    place: &Place,
    setting: &Setting,
    deadline: Deadline,
) -> Result<(Local, LocalLogarithms, Vec<Stop>), Error> {
    let (rank, log_p) = (group.rank() as f64, libm::log2(place.p.into()));
    let radius = f64::from(setting.top.exponent) / 2.0 + CLEARANCE;
    // Each dimension takes the bits of the radius. Logarithms that fill a plane have two coordinates
    // to give them. In rank 1 only the valuation counts.
    let coordinates = if place.is_quadratic() { 2.0 } else { 1.0 };
    let mut bits = if group.rank() == 1 { SLACK } else { rank * (radius + SLACK) / coordinates };
    let least = multiplier::least_level(group, place);
    loop {
        let deeper = Natural::from(place.p).pow(((bits / LADDER).sqrt() / log_p).round() as u64);
        let (record, local) = logarithms(group, place, &least * deeper, (bits / log_p) as i64 + 1)?;
        let mut sweep = Sweep::new(&local, setting);
        let stops = sweep.stops(radius, deadline)?;
        if sweep.shortest() > radius {
            return Ok((record, local, stops));
        }
        // Some of the logarithms lie on a line. The sweep so far tells how many.
        bits *= ((radius + 2.0 * SLACK) / sweep.shortest().max(1.0)).min(coordinates + 0.1);
    }
}

/// Logarithms that serve up to this level. The digits that the ladder loses are found by trial.
fn logarithms(
    group: &Group,
    place: &Place,
    multiplier: Natural,
    level: i64,
) -> Result<(Local, LocalLogarithms), Error> {
    let length = multiplier.significant_bits() / place.p.ilog2() as u64;
    let mut spare = 4 + 8 * length as i64;
    loop {
        let record = Local { multiplier: multiplier.to_string(), digits: (level + spare) as u32 };
        match LocalLogarithms::check(group, place, &record) {
            Ok(local) if serves(&local, level as u32) => return Ok((record, local)),
            Err(refusal) if refusal.rule != LOCALS => return Err(refusal.into()),
            _ => spare *= 2,
        }
    }
}

fn serves(local: &LocalLogarithms, level: u32) -> bool {
    match local.values() {
        [only] => only.order().is_some(),
        all => all.iter().all(|value| value.precision() >= local.depth(level)),
    }
}

/// The lattice of the v for which p^depth divides v·ζ.
struct Sweep<'a> {
    local: &'a LocalLogarithms,
    setting: &'a Setting<'a>,
    p: Natural,
    depth: i64,
    /// Each row is v, and then the two coordinates of v·ζ/p^depth.
    rows: Matrix,
    lengths: Vec<f64>,
}

impl<'a> Sweep<'a> {
    fn new(local: &'a LocalLogarithms, setting: &'a Setting) -> Sweep<'a> {
        let (p, mut rows) = (Natural::from(local.place().p), lll::identity(setting.rank()));
        for (row, value) in rows.iter_mut().zip(local.values()) {
            let scale = Integer::from((&p).pow(value.least_order().unsigned_abs()));
            row.extend(value.centre().iter().map(|coordinate| coordinate * &scale));
        }
        let mut sweep = Sweep { local, setting, p, depth: 0, rows, lengths: Vec::new() };
        sweep.reduce();
        sweep
    }

    fn shortest(&self) -> f64 {
        self.lengths.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// Goes on until every length is above the radius, or the digits run out.
    fn stops(&mut self, radius: f64, deadline: Deadline) -> Result<Vec<Stop>, Error> {
        let (rank, log_p) = (self.setting.rank(), libm::log2(self.local.place().p.into()));
        let known = self.local.values().iter().map(Padic::precision).min().filter(|_| rank > 1);
        let (known, mut stops) = (known.unwrap_or(i64::MAX), Vec::new());
        while self.depth < known && self.shortest() <= radius {
            deadline.check("reducing the lattice of a prime")?;
            // A length gains at most the bits that the modulus gains, so this never overshoots.
            let fine = self.shortest() < FINE;
            let bits = if fine { 0.0 } else { radius - self.shortest() };
            let bits = if rank > 1 { bits.min(LARGEST_STEP) } else { bits };
            self.deepen(((bits / log_p) as i64).clamp(1, known - self.depth));

            let level = self.depth - self.local.depth(0);
            if level >= 1 && (fine || stops.is_empty() || self.shortest() > radius) {
                let basis = self.rows.iter().map(|row| row[..rank].to_vec()).collect();
                stops.push(Stop { level: level as u32, basis, lengths: self.lengths.clone() });
            }
        }
        Ok(stops)
    }

    fn deepen(&mut self, digits: i64) {
        let (rank, modulus) = (self.setting.rank(), (&self.p).pow(digits.unsigned_abs()));
        for column in [rank, rank + 1] {
            self.clear(column, &modulus);
        }
        let divisor = Integer::from(modulus);
        for value in self.rows.iter_mut().flat_map(|row| &mut row[rank..]) {
            value.div_exact_assign(&divisor);
        }
        self.depth += digits;
    }

    /// Passes to the sublattice on which a power of p divides this column.
    fn clear(&mut self, column: usize, modulus: &Natural) {
        let residues: Vec<_> = self.rows.iter().map(|row| residue(&row[column], modulus)).collect();
        let divisors = residues.iter().map(|residue| residue.gcd(modulus));
        let (common, pivot) = divisors.zip(0..).min().expect("the rank is above 0");
        if common == *modulus {
            return;
        }
        let (index, base) = (modulus / &common, self.rows[pivot].clone());
        let inverse = (&residues[pivot] / &common).mod_inverse(&index).expect("it is prime to p");
        for (i, row) in self.rows.iter_mut().enumerate() {
            // The pivot is multiplied by the index, and clears the other rows.
            let times = match i == pivot {
                true => Integer::from(1) - Integer::from(&index),
                false => centred(&(&residues[i] / &common * &inverse).into(), &index),
            };
            row.iter_mut().zip(&base).for_each(|(entry, base)| *entry -= base * &times);
        }
        self.reduce();
    }

    fn reduce(&mut self) {
        let vector = |row: &Vec<Integer>| Vector::new(&self.setting.heights(row));
        let vectors = self.rows.iter().map(vector).collect();
        self.lengths = lll::reduce(&mut self.rows, vectors);
    }
}
