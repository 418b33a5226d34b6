//! One test of the sieve: the most of 𝒟 modulo a prime that is constant on a lattice's cosets.

use crate::chabauty::lattice::join;
use crate::chabauty::{Root, Roots, Setting};
use crate::question::Error;
use ecint_check::arith::{CORNERS, Ladder, Lattice, Prime, Residue, Vector, prime_factors, sum};
use ecint_check::conditions::Reduced;
use std::collections::HashMap;

pub struct Test {
    ladder: Ladder,
    pub exponent: u32,
    pub period: Lattice,
    /// 𝒟^exponent on the cosets of the period seen so far.
    values: HashMap<(usize, Vector), Residue>,
    /// τ^−exponent for the labels seen so far.
    targets: HashMap<usize, Residue>,
}

impl Test {
    /// The test at a prime whose kernel of reduction holds the lattice.
    pub fn new(
        setting: &Setting,
        prime: &Prime,
        kernel: &Lattice,
        lattice: &Lattice,
    ) -> Result<Test, Error> {
        let Setting { group, ideals, .. } = setting;
        let unusable = || Error::Failed(format!("the sieve cannot use the prime {prime}"));
        let ladder = Reduced::ladder(group, ideals, prime, 1)?.ok_or_else(unusable)?;
        let (ring, units) =
            (&ladder.ring, u32::try_from(&prime.below).map_err(|_| unusable())? - 1);
        // By the period lemma, d·kernel changes 𝒟 by d-th powers.
        let periods = |d: u32| {
            Ok::<_, Error>(join(&kernel.scaled(d.into()).ok_or_else(unusable)?, lattice.basis()))
        };
        let unit = |torsion, v| {
            let point = ladder.at(torsion, v);
            ladder
                .normalised(if point.z == Residue::default() { point.x } else { point.z }, point.c)
        };

        let (shifts, mut ratios) = (periods(units)?, Vec::new());
        for torsion in 0..group.torsion().len() {
            for &corner in &CORNERS[..1 << group.rank()] {
                let inverse = ring.inverse(unit(torsion, corner));
                ratios.extend(
                    shifts.basis().map(|v| ring.mul(unit(torsion, sum(corner, v)), inverse)),
                );
            }
        }
        let kills = |exponent: u32| {
            exponent.is_multiple_of(group.curve().field.units())
                && ratios.iter().all(|&ratio| ring.pow(ratio, exponent) == ring.pair(1, 0))
        };
        let mut exponent = units;
        for factor in prime_factors(units) {
            while exponent.is_multiple_of(factor) && kills(exponent / factor) {
                exponent /= factor;
            }
        }
        let period = periods(units / exponent)?;
        Ok(Test { ladder, exponent, period, values: HashMap::new(), targets: HashMap::new() })
    }

    /// Whether (𝒟/τ)^exponent ≠ 1 at T + v·P, for the T and the τ of a root.
    pub fn excludes(&mut self, roots: &Roots, root: &Root, v: Vector) -> bool {
        let (torsion, label) = (root.torsion, &roots.labels[root.label].0);
        let (ladder, exponent) = (&self.ladder, self.exponent);
        let (ring, v) = (&ladder.ring, self.period.reduce(v));
        let value = *self.values.entry((torsion, v)).or_insert_with(|| {
            let point = ladder.at(torsion, v);
            ring.pow(ladder.normalised(point.z, point.c), exponent)
        });
        let target = self
            .targets
            .entry(root.label)
            .or_insert_with(|| ring.pow(ladder.inverse_tau(label), exponent));
        ring.mul(value, *target) != ring.pair(1, 0)
    }
}
