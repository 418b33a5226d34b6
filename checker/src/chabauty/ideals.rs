//! Ideals: each generator generates its ideal, which fixes 𝒟 at the base points and each τ.

use super::proof::{self, Label, Principal};
use super::{BasePoint, CORNERS, Denominators};
use crate::arith::{Element, multiplicity};
use crate::curve::{Curve, Group, LocalData, Point, TSets};
use crate::{Checked, numbers, work};
use malachite::base::num::arithmetic::traits::{Gcd, Pow};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

pub struct Ideals {
    exact: Denominators,
    /// Each bad prime, with the power of it that its generator generates.
    bad_primes: Vec<(LocalData, u32)>,
}

impl Ideals {
    pub fn check(group: &Group, t_sets: &TSets, listed: &proof::Ideals) -> Checked<Ideals> {
        let (curve, corners) = (group.curve(), &CORNERS[..1 << group.rank()]);
        ensure!(listed.exponent > 0, Ideals, "the exponent N is 0");
        let complete = listed.bad_primes.len() == t_sets.local_data().len()
            && listed.denominators.len() == group.torsion().len() * corners.len();
        ensure!(complete, Ideals, "there is not one generator for each ideal");
        let exact = Denominators { exponent: listed.exponent, bad_primes: vec![], base: vec![] };
        let mut ideals = Ideals { exact, bad_primes: vec![] };

        for (local, entry) in t_sets.local_data().iter().zip(&listed.bad_primes) {
            let prime = &local.prime;
            let generator = with_norm(curve, entry, &prime.norm())?;
            let generator = generator.filter(|pi| prime.valuation(pi) == i64::from(entry.power));
            ideals.exact.bad_primes.push(require!(generator, Ideals, "{prime}: wrong generator"));
            ideals.bad_primes.push((local.clone(), entry.power));
        }
        for (torsion, entries) in listed.denominators.chunks(corners.len()).enumerate() {
            let mut square = Vec::new();
            for (&corner, entry) in corners.iter().zip(entries) {
                let point = group.combination(torsion, &corner)?;
                let base = ideals.base_point(curve, &point, entry)?;
                square.push(require!(base, Ideals, "{torsion}, {corner:?}: wrong denominator"));
            }
            ideals.exact.base.push(square);
        }
        Ok(ideals)
    }

    /// `None` unless the entry generates a power of the denominator (1, x)⁻¹, a power dividing N.
    fn base_point(
        &self,
        curve: &Curve,
        point: &Point,
        entry: &Principal,
    ) -> Checked<Option<BasePoint>> {
        let x = point.x().cloned().unwrap_or(curve.field.element(1, 0));
        let norm = x.pole_norm();
        let Some(denominator) = with_norm(curve, entry, &norm)? else { return Ok(None) };
        work::spend(4, work::exact((x.bits() + 20) * u64::from(entry.power)))?;
        let numerator = &denominator * x.pow(entry.power.into());
        let right = numerator.is_integral() && self.exact.exponent.is_multiple_of(entry.power);
        let (x, label) = (point.x().cloned(), self.label(curve, point)?);
        let exponent = self.exact.exponent / entry.power;
        Ok(right.then_some(BasePoint { x, denominator, numerator, exponent, label }))
    }

    pub fn exact(&self) -> &Denominators {
        &self.exact
    }

    pub fn bad_primes(&self) -> &[(LocalData, u32)] {
        &self.bad_primes
    }

    /// The exponent of p in the greatest m for which 𝒟/τ must be an m-th power on each cell.
    pub fn idle_digits(&self, p: u32) -> u32 {
        let exponent = self.exact.exponent;
        let at_primes = self.bad_primes.iter().map(|&(_, power)| exponent / exponent.gcd(power));
        let at_points = self.exact.base.iter().flatten().map(|base| base.exponent);
        multiplicity(&at_primes.chain(at_points).fold(0, Gcd::gcd).into(), &p.into()) as u32
    }

    /// The entry N·t/k of a label, at the bad prime with this index.
    pub fn entry(&self, index: usize, t: &Rational) -> Checked<u64> {
        let (local, power) = &self.bad_primes[index];
        let entry = t * Rational::from_unsigneds(self.exact.exponent, *power);
        let entry = u64::try_from(&entry).ok();
        Ok(require!(entry, Ideals, "{}: N*{t} is not a multiple of {power}", local.prime))
    }

    /// The label of a point.
    pub fn label(&self, curve: &Curve, point: &Point) -> Checked<Label> {
        let entries = self.bad_primes.iter().enumerate().map(|(index, (local, _))| {
            work::spend(1, 50)?;
            self.entry(index, &local.t(curve, point))
        });
        entries.collect()
    }
}

/// The generator, if it lies in O and has the norm of a positive power of an ideal of this norm.
fn with_norm(curve: &Curve, entry: &Principal, norm: &Natural) -> Checked<Option<Element>> {
    let generator = numbers::element(curve.field, &entry.generator)?;
    work::spend(1, work::exact(norm.significant_bits() * u64::from(entry.power)))?;
    let right = generator.is_integral() && generator.norm() == norm.pow(entry.power.into());
    Ok((entry.power > 0 && right).then_some(generator))
}
