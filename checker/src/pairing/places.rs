//! Places: a set S of prime numbers outside which no symbol counts, and every place above it.

use super::limits::MOST_PRIMES;
use super::place::Place;
use super::{PLACES, proof, read};
use crate::arith::{Element, Field, Prime};
use crate::curve::Primality;
use crate::descent::Cubic;
use crate::{Checked, Judged, numbers, work};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::Gcd;
use malachite::base::num::logic::traits::SignificantBits;

/// Above any other prime a residue field has 11 elements or more. A curve of genus 1 then has at
/// least 6 points, which is more than the 4 at which γ can vanish.
pub const SMALL_PRIMES: [u32; 4] = [2, 3, 5, 7];

pub struct Places {
    all: Vec<Place>,
    /// That of the prime numbers of S.
    product: Natural,
}

impl Places {
    pub fn check(cubic: &Cubic, primality: &Primality, listed: &[proof::Prime]) -> Judged<Places> {
        ensure!(listed.len() <= MOST_PRIMES, Limits, "a pairing has over {MOST_PRIMES} primes");
        let field = cubic.field();
        let mut places = Places { all: Vec::new(), product: Natural::from(1u32) };
        let mut previous = Natural::from(0u32);
        for (i, listed) in listed.iter().enumerate() {
            let p = natural(&listed.below)?;
            ensure!(primality.covers(&p), PLACES, "{:.40} is not proved prime", listed.below);
            ensure!(previous < p, PLACES, "prime {i} is out of order");
            let root = listed.root.as_deref().map(natural).transpose()?;
            let prime = Prime::new(field, p.clone(), root);
            let prime = require!(prime, PLACES, "prime {i} is no prime of the field");
            let other = conjugate(&prime).filter(|other| *other != prime);
            places.all.extend([prime].into_iter().chain(other).map(Place::finite));
            work::spend(1, work::exact(places.product.significant_bits()))?;
            places.product *= &p;
            previous = p;
        }
        if field == Field::RATIONAL {
            places.all.push(Place::Real);
        }

        for p in SMALL_PRIMES {
            ensure!(places.is_smooth(&p.into())?, PLACES, "the prime {p} is missing");
        }
        let is_good_outside = places.is_unit(&cubic.discriminant())?;
        ensure!(is_good_outside, PLACES, "a prime of the discriminant is missing");
        Ok(places)
    }

    /// By increasing prime number, each listed prime before its conjugate, and the real place last.
    pub fn all(&self) -> &[Place] {
        &self.all
    }

    /// Whether n is not 0 and has no prime outside S.
    pub fn is_smooth(&self, n: &Natural) -> Checked<bool> {
        let (mut rest, mut common) = (n.clone(), self.product.clone());
        while rest > 1u32 && common > 1u32 {
            work::spend(2, work::exact(rest.significant_bits() + common.significant_bits()))?;
            common = common.gcd(&rest);
            rest /= &common;
        }
        Ok(rest == 1u32)
    }

    /// Whether x has no pole outside S.
    pub fn is_integer(&self, x: &Element) -> Checked<bool> {
        self.is_smooth(&x.denominator())
    }

    /// Whether x has neither a pole nor a zero outside S. Then it is not 0.
    pub fn is_unit(&self, x: &Element) -> Checked<bool> {
        Ok(self.is_integer(x)? && self.is_smooth(x.norm().numerator_ref())?)
    }
}

fn natural(text: &str) -> Checked<Natural> {
    let n = numbers::natural(text)?;
    read::fits(n.significant_bits())?;
    Ok(n)
}

/// The conjugate of a prime of degree 1 in K. The two roots add up to the trace of a.
fn conjugate(prime: &Prime) -> Option<Prime> {
    let root = prime.root.as_ref().filter(|_| prime.field != Field::RATIONAL)?;
    let trace = Natural::from(prime.field.trace_and_norm().0.unsigned_abs());
    Some(Prime { root: Some((&prime.below + trace - root) % &prime.below), ..prime.clone() })
}
