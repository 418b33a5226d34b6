//! Shells: from the top down, the images for each range of log |u| lie in a small ellipsoid.

use super::relation::Growth;
use super::top::Top;
use crate::arith::matrix::{Matrix, dot, pairing};
use crate::basis::{Ellipsoid, Gram, Logarithms};
use crate::logarithms::{Shell, unimodular};
use crate::{Checked, Judged, work};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Integer, Rational};
use std::collections::BTreeSet;

/// The work that pays for the memory of one entry of a candidate.
const ENTRY_COST: u64 = 100;

pub(super) struct Shells<'a> {
    /// Of the generators, the ends and the periods.
    pub logarithms: Logarithms,
    pub gram: &'a Gram,
    pub growth: &'a Growth,
    pub top: Top,
    pub kappa: Rational,
}

impl Shells<'_> {
    /// One of ±ν, for the image of each zero above the last shell.
    pub fn candidates(&self, shells: &[Shell]) -> Judged<BTreeSet<Vec<i64>>> {
        let (mut above, mut found) = (Integer::from(1) << self.top.exponent, BTreeSet::new());
        for (i, shell) in shells.iter().enumerate() {
            ensure!(shell.height < above, Shells, "shell {i} is not below the one before");
            let walk = self.walk(shell, &self.growth.height(&above), &mut found);
            walk.map_err(|refusal| refusal.at("shell", i))?;
            above = shell.height.into();
        }
        Ok(found)
    }

    /// One of ±ν, for each ν ≠ 0 that is low enough to be the image of a zero with log |u| ≤ s.
    pub fn below(&self, s: u32) -> Judged<BTreeSet<Vec<i64>>> {
        let (bound, mut found) = (self.growth.height(&s.into()) << Gram::UNIT, BTreeSet::new());
        Ellipsoid::around(&self.gram.low, &bound)?.walk(&mut |vector| {
            work::spend(vector.len() as u64, ENTRY_COST)?;
            found.insert(vector.to_vec());
            Judged::Ok(())
        })?;
        Ok(found)
    }

    /// The ν of one shell, whose images have at most this height.
    fn walk(&self, shell: &Shell, height: &Integer, found: &mut BTreeSet<Vec<i64>>) -> Judged<()> {
        let (rank, ends) = (self.gram.low.len(), self.growth.ends);
        let epsilon = &self.kappa >> shell.height;
        let precise =
            self.top.is_precise(rank, self.logarithms.precision, &height.into(), &epsilon);
        ensure!(precise, Shells, "the logarithms have too few bits");
        let rows = unimodular(&shell.basis, rank + ends + 2)?;
        let column = |j: usize| rows.iter().map(|row| row[j].clone()).collect();
        let columns: Matrix = (0..rank + ends).map(column).collect();

        let bound = height << Gram::UNIT;
        self.ellipsoid(&rows, &bound, &epsilon)?.walk(&mut |x| {
            let x: Vec<_> = x.iter().map(|&n| Integer::from(n)).collect();
            // t picks one end, with a sign.
            let t: Vec<_> = columns[rank..].iter().map(|column| dot(column, &x)).collect();
            if dot(&t, &t) != 1 {
                return Ok(());
            }
            let nu: Vec<_> = columns[..rank].iter().map(|column| dot(column, &x)).collect();
            if pairing(&self.gram.low, &nu, &nu) <= bound {
                work::spend(rank as u64, ENTRY_COST)?;
                let word = |n| i32::try_from(n).ok().map(i64::from);
                let nu = nu.iter().map(word).collect::<Option<Vec<_>>>();
                let nu = require!(nu, Limits, "a candidate has too large a coefficient");
                let negative = nu.iter().map(|n| -n).collect();
                found.insert(nu.max(negative));
            }
            Judged::Ok(())
        })
    }

    /// On these rows, the (ν, t, m₁, m₂) with r·νᵀGν/H + |t|² + 12·|L|²/(7e²ε²) ≤ r + 3.
    ///
    /// `bound` is H in the units of the Gram matrix.
    fn ellipsoid(&self, rows: &Matrix, bound: &Integer, epsilon: &Rational) -> Judged<Ellipsoid> {
        let (rank, ends) = (self.gram.low.len(), self.growth.ends);
        let parts = self.logarithms.linear_form(self.top.torsion);
        let values: Vec<_> = rows.iter().map(|row| parts.each_ref().map(|z| dot(row, z))).collect();

        // 7e²ε²/12 in the units of L² is near/over. The inequality is multiplied by near·bound.
        let radius = (epsilon * Rational::from(self.top.torsion)) << self.logarithms.precision;
        let fraction = radius.pow(2u64) * Rational::from_signeds(7, 12);
        let (near, over) = fraction.into_numerator_and_denominator();
        let (near, over) = (Integer::from(near), Integer::from(over));
        let weights = [&near * Integer::from(rank), &near * bound, over * bound];
        let entry = |i: usize, j: usize| {
            work::spend(1, 1)?;
            let heights = pairing(&self.gram.low, &rows[i], &rows[j]);
            let signs = dot(&rows[i][rank..rank + ends], &rows[j][rank..rank + ends]);
            Ok(dot(&weights, &[heights, signs, dot(&values[i], &values[j])]))
        };
        let form = (0..rows.len()).map(|i| (0..=i).map(|j| entry(i, j)).collect());
        let form = form.collect::<Checked<Matrix>>()?;
        Ellipsoid::around(&form, &(near * bound * Integer::from(rank + 3)))
    }
}
