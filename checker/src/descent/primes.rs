//! Primes: all the primes of L above P are listed, each once. So O is maximal at P.

use super::limits;
use super::proof::Local;
use super::{Order, Place, read};
use crate::arith::Field;
use crate::arith::matrix::{Vector, cost};
use crate::curve::Primality;
use crate::{Judged, work};
use malachite::base::num::arithmetic::traits::{Gcd, KroneckerSymbol};
use malachite::base::num::conversion::traits::PowerOf2Digits;
use malachite::{Integer, Natural};

/// A prime number, and the primes of L above it.
#[derive(Clone, Debug)]
pub struct Above {
    pub p: Integer,
    pub places: Vec<Place>,
}

pub struct Primes {
    all: Vec<Above>,
    product: Integer,
}

impl Primes {
    pub fn check(order: &Order, primality: &Primality, listed: &[Local]) -> Judged<Primes> {
        let most = limits::FACTOR_BASE;
        ensure!(listed.len() <= most, Limits, "a descent has more than {most} prime numbers");
        let mut all: Vec<Above> = Vec::new();
        for local in listed {
            let p = read::integer(&local.prime)?;
            let proved = p > 0 && primality.covers(p.unsigned_abs_ref());
            ensure!(proved, Primes, "{:.40} is not proved prime", local.prime);
            ensure!(all.last().is_none_or(|last| last.p < p), Primes, "{p} is out of order");
            all.push(Above { places: places(order, &p, local)?, p });
        }
        Ok(Primes { product: all.iter().map(|above| &above.p).product(), all })
    }

    pub fn all(&self) -> &[Above] {
        &self.all
    }

    pub fn places(&self) -> impl Iterator<Item = &Place> {
        self.all.iter().flat_map(|above| &above.places)
    }

    pub fn contains(&self, p: u64) -> bool {
        self.all.binary_search_by(|above| above.p.cmp(&p.into())).is_ok()
    }

    /// |n| with the primes of P divided out, and 0 for 0.
    pub fn outside(&self, n: &Integer) -> Judged<Natural> {
        let (mut rest, mut common) = (n.unsigned_abs_ref().clone(), self.product.clone());
        while rest != 0u32 && common != 1 {
            work::spend(8, cost(n, &common))?;
            common = common.unsigned_abs_ref().gcd(&rest).into();
            rest /= common.unsigned_abs_ref();
        }
        Ok(rest)
    }
}

fn places(order: &Order, p: &Integer, local: &Local) -> Judged<Vec<Place>> {
    let (n, mut places) = (order.dimension(), Vec::<Place>::new());
    for (i, ideal) in local.ideals.iter().enumerate() {
        let pi: Vector = read::long(n, &ideal.uniformiser)?;
        let new = !places.iter().any(|place| place.contains(&pi));
        ensure!(new, Primes, "above {p}, π number {i} lies in an earlier prime");
        places.push(Place::check(order, p, &pi, &read::short(n, &ideal.generator)?)?);
    }
    let total: usize = places.iter().map(|place| place.ramification() * place.degree()).sum();
    ensure!(total == n, Primes, "the primes above {p} have total degree {total}, not {n}");
    Ok(places)
}

impl Above {
    /// The number of primes of k above p.
    pub fn sides(&self, field: Field) -> usize {
        let splits = Integer::from(field.disc()).kronecker_symbol(&self.p) == 1;
        if splits { field.degree() as usize } else { 1 }
    }

    /// Whether f has no root in some completion of k above p, so that L is a field.
    pub fn shows_a_field(&self, field: Field) -> bool {
        self.places.len() < 2 * self.sides(field)
    }

    /// The dimension of the sum of the E(k_v)/2E(k_v) above p.
    pub fn dimension(&self, field: Field) -> usize {
        let dyadic = if self.p == 2 { field.degree() as usize } else { 0 };
        self.places.len() - self.sides(field) + dyadic
    }
}

/// A value of χ, from the class at the real places and that at each prime. Each takes one byte.
pub fn character(real: u8, finite: Vec<u8>) -> Natural {
    work::record(finite.len() as u64);
    Natural::from_power_of_2_digits_asc(8, [real].into_iter().chain(finite)).unwrap_or_default()
}
