//! Discs: p is usable, the kernel reduces to the origin, and t modulo 2 is constant on each cell.

use super::{Group, Ideals, Reduced};
use crate::arith::{CORNERS, Ladder, Lattice, Prime, Quadratic, Residue, STENCIL, Vector};
use crate::arith::{is_small_prime, sum};
use crate::certificate::{self, Label};
use crate::{Budget, Checked, limits, numbers};
use malachite::Rational;

/// A p-adic logarithm in O ⊗ Z_p: at the two primes above p, or on the basis 1, a.
pub type Logarithm = [i64; 2];

pub struct Discs {
    pub(super) p: i64,
    pub(super) precision: u32,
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
    pub fn check(
        group: &Group,
        ideals: &Ideals,
        listed: &certificate::Discs,
        budget: &Budget,
    ) -> Checked<Discs> {
        let certificate::Discs { prime: p, precision, .. } = *listed;
        ensure!(p < limits::CHABAUTY_PRIME, Limits, "p = {p} is too large");
        ensure!(p >= 5 && is_small_prime(p), Discs, "p = {p} is not a prime above 3");
        let fits = |power, limit| u64::from(p).checked_pow(power).is_some_and(|n| n < limit);
        let fits = precision >= 2
            && fits(precision, limits::QUADRATIC_MODULUS)
            && fits(2 * precision - 2, 1 << 63);
        ensure!(fits, Limits, "the precision {precision} is out of range for p = {p}");
        let kernel = numbers::lattice(listed.kernel, group.rank())?;
        let cells = numbers::lattice(listed.cells, group.rank())?;
        ensure!(kernel.contains(&cells), Discs, "the lattice of cells is not in the kernel");

        let mut places = Vec::new();
        for prime in Prime::above(group.curve().field, p) {
            let reduced = Reduced::new(group, ideals, &prime, budget)?;
            let ladder = Reduced::ladder(group, ideals, &prime, 2 * precision - 2, budget)?;
            let place = require!(reduced.zip(ladder), Discs, "{prime} is ramified or bad");
            for v in kernel.basis() {
                let vanishes = place.0.at(0, v, budget)?.z == Residue::default();
                ensure!(vanishes, Discs, "{v:?} does not reduce to the origin modulo {prime}");
            }
            places.push(place);
        }

        let classes: Vec<_> = (0..group.torsion().len()).map(|t| classes(ideals, t)).collect();
        for (class, (local, _)) in
            classes.iter().flat_map(|row| row.iter().zip(ideals.bad_primes()))
        {
            let at = |v: Vector| class.at(v.map(i128::from));
            let period = |s| CORNERS.iter().all(|&e| at(sum(e, s)) == at(e));
            ensure!(cells.basis().all(period), Discs, "t varies on a cell at {}", local.prime);
        }
        let exponent = ideals.exact().exponent;
        let class = |t: Rational| {
            let scaled = i64::try_from(&(&t * Rational::from(exponent))).ok()?;
            Some((scaled % (2 * i64::from(exponent)), t))
        };
        let t_set = |(local, _): &(super::LocalData, u32)| {
            local.t_set().into_iter().filter_map(class).collect()
        };
        let t_sets = ideals.bad_primes().iter().map(t_set).collect();
        Ok(Discs { p: p.into(), precision, kernel, cells, places, classes, t_sets })
    }

    pub fn needs_saturation(&self) -> impl Iterator<Item = u32> {
        self.places.iter().map(|(reduced, _)| reduced.order).chain([self.p as u32])
    }

    /// The labels that an integral point in the cell of T + v·P can have.
    pub fn labels(
        &self,
        ideals: &Ideals,
        torsion: usize,
        v: Vector,
        budget: &Budget,
    ) -> Checked<Vec<Label>> {
        let mut labels = vec![Label::new()];
        for (index, (class, t_set)) in self.classes[torsion].iter().zip(&self.t_sets).enumerate() {
            let class = class.at(v.map(i128::from));
            let values = t_set.iter().filter(|value| value.0 == class);
            let entries: Vec<u64> =
                values.map(|value| ideals.entry(index, &value.1)).collect::<Checked<_>>()?;
            // This also pays for the memory of the labels.
            budget.spend(
                (labels.len() * entries.len() + t_set.len()) as u64,
                8 * index as u64 + 40,
            )?;
            let extend = |label: &Label| {
                entries.iter().map(|&e| [label, &[e][..]].concat()).collect::<Vec<_>>()
            };
            labels = labels.iter().flat_map(extend).collect();
        }
        Ok(labels)
    }

    /// Whether the disc of T + v·P reduces to the origin at a prime above p.
    pub fn meets_origin(&self, torsion: usize, v: Vector, budget: &Budget) -> Checked<bool> {
        let points = self.places.iter().map(|(reduced, _)| reduced.at(torsion, v, budget));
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
    pub fn log_denominator(
        &self,
        torsion: usize,
        v: Vector,
        budget: &Budget,
    ) -> Checked<Logarithm> {
        budget.spend((Ladder::steps(v) + 5).into(), 100)?;
        Ok(self.logarithm(|ladder| {
            let point = ladder.at(torsion, v);
            ladder.normalised(point.z, point.c)
        }))
    }

    /// The logarithm of τ.
    pub fn log_tau(&self, label: &Label) -> Logarithm {
        self.logarithm(|ladder| ladder.inverse_tau(label)).map(|n| -n)
    }

    /// The quadratic in u through log 𝒟(T + (v + lattice·u)·P) on the stencil, modulo p^digits.
    pub fn interpolate(
        &self,
        (torsion, v): (usize, Vector),
        lattice: &Lattice,
        digits: u32,
        budget: &Budget,
    ) -> Checked<[Quadratic; 2]> {
        let mut values = [[0; 2]; 6];
        for (value, u) in values.iter_mut().zip(STENCIL) {
            *value = self.log_denominator(torsion, sum(v, lattice.vector(u)), budget)?;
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
