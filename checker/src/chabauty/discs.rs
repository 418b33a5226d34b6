//! Discs: p is usable, the kernel reduces to the origin, and t modulo 2 is constant on each cell.

use super::proof::{self, Label};
use super::{CORNERS, Ideals, Ladder, Lattice, Quadratic, Reduced, STENCIL, Vector, sum};
use crate::arith::{Prime, Residue, is_small_prime};
use crate::curve::Group;
use crate::{Checked, limits, work};
use malachite::Rational;

/// A p-adic logarithm in O ⊗ Z_p: at the two primes above p, or on the basis 1, a.
pub type Logarithm = [i64; 2];

pub struct Discs {
    pub(super) p: i64,
    pub(super) precision: u32,
    /// On a cell, log 𝒟 − log τ is divisible by p to this power, beyond the usual p.
    pub(super) idle: u32,
    pub(super) kernel: Lattice,
    pub(super) cells: Lattice,
    /// For each prime above p: the reduction, and the ladder modulo p^(2·precision − 2).
    places: Vec<(Reduced, Ladder)>,
    /// For each torsion point and each bad prime, N·t(T + v·P) modulo 2N.
    classes: Vec<Vec<Quadratic>>,
    /// For each bad prime, its T-set with the class of each value for which N·t is an integer.
    t_sets: Vec<Vec<(i64, Rational)>>,
}

impl Discs {
    pub fn check(group: &Group, ideals: &Ideals, listed: &proof::Discs) -> Checked<Discs> {
        let proof::Discs { prime: p, precision, .. } = *listed;
        ensure!(p < limits::CHABAUTY_PRIME, Limits, "p = {p} is too large");
        ensure!(p >= 5 && is_small_prime(p), Discs, "p = {p} is not a prime above 3");
        let fits = |power, limit| u64::from(p).checked_pow(power).is_some_and(|n| n < limit);
        ensure!(precision >= 2, Discs, "the precision {precision} is below 2");
        let fits = fits(precision, limits::QUADRATIC_MODULUS) && fits(2 * precision - 2, 1 << 63);
        ensure!(fits, Limits, "the precision {precision} is too large for p = {p}");
        let kernel = Lattice::read(listed.kernel, group.rank())?;
        let cells = Lattice::read(listed.cells, group.rank())?;
        ensure!(kernel.contains(&cells), Discs, "the lattice of cells is not in the kernel");

        let mut places = Vec::new();
        for prime in Prime::above(group.curve().field, p) {
            let reduced = Reduced::new(group, ideals, &prime)?;
            let ladder = Reduced::ladder(group, ideals, &prime, 2 * precision - 2)?;
            let place = require!(reduced.zip(ladder), Discs, "{prime} is ramified or bad");
            for v in kernel.basis() {
                let vanishes = place.0.at(0, v)?.z == Residue::default();
                ensure!(vanishes, Discs, "{v:?} does not reduce to the origin modulo {prime}");
            }
            places.push(place);
        }

        let bad_primes = ideals.bad_primes();
        let classes: Vec<_> = (0..group.torsion().len()).map(|t| classes(ideals, t)).collect();
        for (class, (local, _)) in classes.iter().flat_map(|row| row.iter().zip(bad_primes)) {
            let at = |v: Vector| class.at(v.map(i128::from));
            let period = |s| CORNERS.iter().all(|&e| at(sum(e, s)) == at(e));
            ensure!(cells.basis().all(period), Discs, "t varies on a cell at {}", local.prime);
        }
        // N·t is an integer on all of Γ, so no cell has the class of any other value.
        let exponent = i128::from(ideals.exact().exponent);
        let class = |t: Rational| {
            let scaled = i128::try_from(&(&t * Rational::from(exponent))).ok()?;
            Some(((scaled % (2 * exponent)) as i64, t))
        };
        let t_sets = bad_primes.iter().map(|(local, _)| local.t_set().into_iter());
        let t_sets = t_sets.map(|values| values.filter_map(class).collect()).collect();
        let idle = ideals.idle_digits(p);
        Ok(Discs { p: p.into(), precision, idle, kernel, cells, places, classes, t_sets })
    }

    pub fn needs_saturation(&self) -> impl Iterator<Item = u32> {
        self.places.iter().map(|(reduced, _)| reduced.order).chain([self.p as u32])
    }

    /// The labels that an integral point in the cell of T + v·P can have.
    pub fn labels(&self, ideals: &Ideals, torsion: usize, v: Vector) -> Checked<Vec<Label>> {
        let mut labels = vec![Label::new()];
        for (index, (class, t_set)) in self.classes[torsion].iter().zip(&self.t_sets).enumerate() {
            let class = class.at(v.map(i128::from));
            work::spend(t_set.len() as u64 + 10, 1)?;
            let mut longer = Vec::new();
            for (_, t) in t_set.iter().filter(|value| value.0 == class) {
                // This also pays for the memory of the labels.
                work::spend(labels.len() as u64, 3 * index as u64 + 30)?;
                let entry = [ideals.entry(index, t)?];
                longer.extend(labels.iter().map(|label| [label, &entry[..]].concat()));
            }
            labels = longer;
        }
        labels.sort();
        Ok(labels)
    }

    /// Whether the disc of T + v·P reduces to the origin at a prime above p.
    pub fn meets_origin(&self, torsion: usize, v: Vector) -> Checked<bool> {
        let points = self.places.iter().map(|(reduced, _)| reduced.at(torsion, v));
        Ok(points.collect::<Checked<Vec<_>>>()?.iter().any(|point| point.z == Residue::default()))
    }

    /// (p² − 1)·log y modulo p^k, for a unit y. It is (y^((p² − 1)·p^(k−2)) − 1)/p^(k−2).
    fn logarithm(&self, unit: impl Fn(&Ladder) -> Residue) -> Logarithm {
        let shift = (self.p as u64).pow(self.precision - 2);
        let at = |ladder: &Ladder| {
            let ring = &ladder.ring;
            let power = ring.pow(unit(ladder), ((self.p as u64).pow(2) - 1) * shift);
            ring.coordinates(ring.sub(power, ring.pair(1, 0))).map(|n| (n / shift) as i64)
        };
        let first = at(&self.places[0].1);
        self.places.get(1).map_or(first, |(_, second)| [first[0], at(second)[0]])
    }

    /// The logarithm of 𝒟(T + v·P), on a disc that avoids the origin.
    pub fn log_denominator(&self, torsion: usize, v: Vector) -> Checked<Logarithm> {
        work::spend(1, 20)?;
        Ok(self.logarithm(|ladder| {
            let point = ladder.at(torsion, v);
            ladder.normalised(point.z, point.c)
        }))
    }

    /// The logarithm of τ.
    pub fn log_tau(&self, label: &Label) -> Logarithm {
        // This pays for the memory of a copy of the label.
        work::record(8 * label.len() as u64 + 100);
        self.logarithm(|ladder| ladder.inverse_tau(label)).map(|n| -n)
    }

    /// The quadratic in u through log 𝒟(T + (v + lattice·u)·P) on the stencil, modulo p^digits.
    pub fn interpolate(
        &self,
        torsion: usize,
        v: Vector,
        lattice: &Lattice,
        digits: u32,
    ) -> Checked<[Quadratic; 2]> {
        let mut values = [[0; 2]; 6];
        for (value, u) in values.iter_mut().zip(STENCIL) {
            *value = self.log_denominator(torsion, sum(v, lattice.vector(u)))?;
        }
        Ok([0, 1].map(|i| Quadratic::through(values.map(|value| value[i]), self.p.pow(digits))))
    }
}

/// For each bad prime, N·t on T + Z^r modulo 2N. Its second difference along P is 2N·t(P).
pub fn classes(ideals: &Ideals, torsion: usize) -> Vec<Quadratic> {
    let (base, modulus) = (&ideals.exact().base, 2 * i64::from(ideals.exact().exponent));
    let class = |(index, &(_, power)): (usize, &(_, u32))| {
        let at = |torsion: usize, e: usize| {
            let entry = base[torsion][e % base[0].len()].label[index];
            (i128::from(entry) * i128::from(power) % i128::from(modulus)) as i64
        };
        let [o, u, v, uv] = [0, 1, 2, 3].map(|e| at(torsion, e));
        Quadratic::through([o, u, v, uv, 2 * (u + at(0, 1)) - o, 2 * (v + at(0, 2)) - o], modulus)
    };
    ideals.bad_primes().iter().enumerate().map(class).collect()
}
