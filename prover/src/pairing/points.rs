//! A point of y² = g(x) over a completion of k, with y ≠ 0.

use crate::quartics::{Integral, Place, Quartic, roots};
use ecint_check::arith::{Element, Field};
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::{Integer, Rational};

/// The residues that are tried in a disc. About half of them give a square if any does.
const SAMPLE: u64 = 64;
/// A real point is looked for with up to this many binary digits, and `DIGITS_PER_BIT` more for
/// each bit of the coefficients. That is finer than the least distance between two roots.
const LEAST_DIGITS: u64 = 64;
const DIGITS_PER_BIT: u64 = 4;

/// Tells which x may be used. It refuses only finitely many.
pub type Allowed<'a> = &'a dyn Fn(&Element) -> bool;

/// The x of a point at a prime.
pub fn at_prime(quartic: &Quartic, place: &Place, is_allowed: Allowed) -> Option<Element> {
    let zero = place.number(0, 0);
    let integral = Chart { quartic, place, to_x: &|t| Some(t.element()).filter(is_allowed) };
    integral.search(&zero, &place.number(1, 0)).or_else(|| {
        let to_x = &|t: &Integral| t.element().inverse().filter(is_allowed);
        Chart { quartic: &quartic.reversed(), place, to_x }.search(&zero, &place.uniformiser())
    })
}

/// The quartic in the coordinate t = x or t = 1/x.
struct Chart<'a> {
    quartic: &'a Quartic,
    place: &'a Place,
    to_x: &'a dyn Fn(&Integral) -> Option<Element>,
}

impl Chart<'_> {
    /// Looks in the disc centre + step·O: at a sample of it, and then near each root of the
    /// reduction. That ends, as g has no repeated root and takes every class near a simple one.
    fn search(&self, centre: &Integral, step: &Integral) -> Option<Element> {
        let place = self.place;
        let local = self.quartic.shifted(centre).stretched(step);
        let content = local.0.iter().map(|c| place.valuation(c)).min()?;
        if content % 2 == 0 {
            let mut sample = sample(place).into_iter().map(|t| t * step + centre);
            if let Some(t) = sample.find(|t| self.is_point(t)) {
                return self.allowed_near(&t);
            }
        }
        let reduced = Quartic(local.0.map(|c| place.residue(&place.lowered(&c, content))));
        let finer = step * place.uniformiser();
        roots(&reduced, place).iter().find_map(|root| self.search(&(root * step + centre), &finer))
    }

    fn is_point(&self, t: &Integral) -> bool {
        let value = self.quartic.at(&[t.clone(), self.place.number(1, 0)]);
        !value.is_zero() && self.place.is_square(&value)
    }

    /// The nonzero squares are an open set, so t + pⁿ is a point too for all large n.
    fn allowed_near(&self, t: &Integral) -> Option<Element> {
        let nearby = (1..).map(|n| t + self.place.number(self.place.power(n), 0));
        let mut points = [t.clone()].into_iter().chain(nearby.filter(|t| self.is_point(t)));
        points.find_map(|t| (self.to_x)(&t))
    }
}

/// Above 2 the class of a unit depends on its residue modulo 8.
fn sample(place: &Place) -> Vec<Integral> {
    if place.below != 2 {
        return place.residues(SAMPLE);
    }
    let has_degree_one = !place.is_inert() && place.valuation(&place.number(2, 0)) == 1;
    (0..if has_degree_one { 8 } else { 64 }).map(|n| place.number(n % 8, n / 8)).collect()
}

/// The x of a real point of a quartic over Q. If g is positive anywhere, it is so near one of its
/// turning points or far out.
pub fn real(quartic: &Quartic, is_allowed: Allowed) -> Option<Element> {
    let bits = quartic.0.iter().map(|c| c.bits() as u64).max()?;
    (0..LEAST_DIGITS + DIGITS_PER_BIT * bits).find_map(|digits| {
        // The polynomial in n = x·2^digits. All its roots, and those of its derivatives, lie within `far`.
        let scaled: Vec<_> = (0..).zip(&quartic.0).map(|(i, c)| &c.u << (i * digits)).collect();
        let far = Integer::power_of_2(bits + digits + 1);
        let turns = sign_changes(&derivative(&scaled), &far);
        let candidates = turns.into_iter().flat_map(|n| [&n + Integer::from(1), n]);
        let mut points = candidates.chain([far << digits]).filter(|n| value(&scaled, n) > 0);
        points.find_map(|n| {
            Some(Field::RATIONAL.element(Rational::from(n) >> digits, 0)).filter(is_allowed)
        })
    })
}

fn value(coefficients: &[Integer], n: &Integer) -> Integer {
    coefficients.iter().fold(Integer::from(0), |sum, c| sum * n + c)
}

fn derivative(coefficients: &[Integer]) -> Vec<Integer> {
    let exponents = (1..coefficients.len()).rev();
    coefficients.iter().zip(exponents).map(|(c, n)| c * Integer::from(n)).collect()
}

/// Integers n such that the sign changes between n and n + 1. Roots closer than that may be missed.
fn sign_changes(coefficients: &[Integer], far: &Integer) -> Vec<Integer> {
    if coefficients.len() < 2 {
        return Vec::new();
    }
    let ends =
        [vec![-far], sign_changes(&derivative(coefficients), far), vec![far.clone()]].concat();
    let is_positive = |n: &Integer| value(coefficients, n) > 0;
    let bisect = |pair: &[Integer]| {
        let (mut low, mut high, at_low) = (pair[0].clone(), pair[1].clone(), is_positive(&pair[0]));
        while &high - &low > 1 {
            let middle = (&low + &high) >> 1u32;
            *(if is_positive(&middle) == at_low { &mut low } else { &mut high }) = middle.clone();
        }
        low
    };
    let changes = ends.windows(2).filter(|pair| is_positive(&pair[0]) != is_positive(&pair[1]));
    changes.map(bisect).collect()
}
