//! Periods: each test of the sieve gives one answer on all of a coset of its lattice.

use super::proof::Period;
use super::{CORNERS, Lattice, Reduced, Reductions, Vector, sum};
use crate::Checked;
use crate::arith::Residue;
use crate::curve::Group;

pub(super) struct Test<'a> {
    pub reduced: &'a Reduced,
    pub lattice: Lattice,
    pub exponent: u32,
    /// d = (q − 1)/exponent: the test sees 𝒟 modulo d-th powers.
    classes: u32,
}

pub struct Periods<'a>(pub(super) Vec<Test<'a>>);

impl<'a> Periods<'a> {
    pub fn check(
        group: &Group,
        reductions: &'a Reductions,
        listed: &[Period],
    ) -> Checked<Periods<'a>> {
        let mut tests = Vec::new();
        for (i, &Period { reduction, exponent, lattice }) in listed.iter().enumerate() {
            let reduced = reductions.0.get(reduction as usize);
            let reduced = require!(reduced, Periods, "test {i}: there is no reduction {reduction}");
            let units = u32::try_from(&reduced.ladder.ring.prime().below).map_or(1, |q| q - 1);
            let valid = units.is_multiple_of(exponent)
                && exponent.is_multiple_of(group.curve().field.units());
            ensure!(valid, Periods, "test {i}: the exponent must divide q - 1 and kill the units");
            let lattice = Lattice::read(lattice, group.rank())?;
            let test = Test { reduced, lattice, exponent, classes: units / exponent };

            // What repeats at the corners of a square repeats everywhere.
            for torsion in 0..group.torsion().len() {
                for &corner in &CORNERS[..1 << group.rank()] {
                    let symbol = test.symbol(torsion, corner)?;
                    for v in lattice.basis() {
                        let repeats = test.symbol(torsion, sum(corner, v))? == symbol;
                        ensure!(repeats, Periods, "test {i}: {v:?} is not a period");
                    }
                }
            }
            tests.push(test);
        }
        Ok(Periods(tests))
    }

    pub fn needs_saturation(&self) -> impl Iterator<Item = u32> {
        self.0.iter().flat_map(|test| [test.reduced.order, test.classes])
    }
}

impl Test<'_> {
    /// x, with the power of 𝒟 that the test sees. At the origin, X stands in for Z.
    fn symbol(&self, torsion: usize, v: Vector) -> Checked<(Option<[u64; 2]>, Residue)> {
        let (ladder, point) = (&self.reduced.ladder, self.reduced.at(torsion, v)?);
        let x = self.reduced.x(point);
        let unit = ladder.normalised(if x.is_some() { point.z } else { point.x }, point.c);
        Ok((x, ladder.ring.pow(unit, self.exponent)))
    }
}
