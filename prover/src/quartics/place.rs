//! A prime 𝔭 of O: its valuation, its residue field and its squares.

use super::integral::Integral;
use crate::arith::field::{lifted_root, primes_above, residue};
use ecint_check::arith::{Field, INFINITE, Prime};
use malachite::base::num::arithmetic::traits::{
    DivisibleBy, JacobiSymbol, Mod, ModInverse, ModSqrt, Pow,
};
use malachite::base::num::factorization::traits::RemovePower;
use malachite::{Integer, Natural};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Splitting {
    /// The prime is p itself, over Q or where p is inert.
    Whole,
    Split,
    Ramified,
}

#[derive(Clone, Debug)]
pub struct Place {
    prime: Prime,
    splitting: Splitting,
    /// The rational prime p.
    pub below: Integer,
    /// The image of a, if the residue field is F_p.
    root: Option<Integer>,
    /// τ/p has valuation −1 here, and no other pole.
    pub tau: Integral,
}

/// The condition that u·`factors[0]` + v·`factors[1]` is a multiple of p^`exponent`.
pub struct Congruence {
    pub factors: [Integer; 2],
    pub exponent: u64,
}

impl Place {
    pub fn above(field: Field, below: &Natural) -> impl Iterator<Item = Place> + use<> {
        primes_above(field, below).into_iter().map(move |prime| {
            let root = prime.root.as_ref().map(Integer::from);
            let (splitting, tau) = match &root {
                Some(root) if field != Field::RATIONAL => {
                    let tau = Integral::new(field, root.clone(), -1).conjugate();
                    (if prime.is_ramified() { Splitting::Ramified } else { Splitting::Split }, tau)
                }
                _ => (Splitting::Whole, Integral::new(field, 1, 0)),
            };
            Place { below: Integer::from(&prime.below), prime, splitting, root, tau }
        })
    }

    /// u + v·a, in the field of this prime.
    pub fn number(&self, u: impl Into<Integer>, v: impl Into<Integer>) -> Integral {
        Integral::new(self.prime.field, u, v)
    }

    /// The size of the residue field.
    pub fn norm(&self) -> Natural {
        self.prime.norm()
    }

    pub fn is_inert(&self) -> bool {
        self.root.is_none()
    }

    /// An element of valuation 1.
    pub fn uniformiser(&self) -> Integral {
        match self.splitting {
            Splitting::Ramified => self.tau.clone(),
            _ => self.number(self.below.clone(), 0),
        }
    }

    /// How often p divides n.
    pub fn order(&self, n: &Integer) -> i64 {
        if self.below == 2 || *n == 0 {
            n.trailing_zeros().map_or(INFINITE, |zeros| zeros as i64)
        } else if n.divisible_by(&self.below) {
            n.unsigned_abs_ref().remove_power(&self.prime.below).1 as i64
        } else {
            0
        }
    }

    pub fn valuation(&self, x: &Integral) -> i64 {
        let content = self.order(&x.u).min(self.order(&x.v));
        if content == INFINITE || self.splitting == Splitting::Whole {
            return content;
        }
        // Once its content is gone, x lies in at most one prime above p.
        let rest = x.divided(&self.power(content));
        let here = self.residue(&rest).is_zero();
        match self.splitting {
            Splitting::Ramified => 2 * content + i64::from(here),
            _ if here => content + self.order(&rest.norm()),
            _ => content,
        }
    }

    /// p^exponent.
    pub fn power(&self, exponent: i64) -> Integer {
        (&self.below).pow(exponent.unsigned_abs())
    }

    /// x·τ^count.
    pub fn twisted(&self, x: &Integral, count: i64) -> Integral {
        let count = if self.splitting == Splitting::Whole { 0 } else { count };
        (0..count).fold(x.clone(), |x, _| x * &self.tau)
    }

    /// x·(τ/p)^count, for x of valuation `count` at least.
    pub fn lowered(&self, x: &Integral, count: i64) -> Integral {
        self.twisted(x, count).divided(&self.power(count))
    }

    /// What it takes for u + v·a to lie in 𝔭^exponent.
    pub fn congruences(&self, exponent: u64) -> Vec<Congruence> {
        let on = |u: i32, v: Integer, exponent| Congruence { factors: [u.into(), v], exponent };
        match (self.splitting, &self.root) {
            (_, None) => vec![on(1, 0.into(), exponent), on(0, 1.into(), exponent)],
            (Splitting::Whole, _) => vec![on(1, 0.into(), exponent)],
            (Splitting::Split, _) => {
                let root = lifted_root(&self.prime, exponent).expect("the prime is split");
                vec![on(1, root.into(), exponent)]
            }
            (Splitting::Ramified, Some(root)) => {
                vec![on(0, 1.into(), exponent / 2), on(1, root.clone(), exponent.div_ceil(2))]
            }
        }
    }

    /// The standard representative of x modulo 𝔭.
    pub fn residue(&self, x: &Integral) -> Integral {
        match &self.root {
            Some(root) if x.v != 0 => self.number((&x.u + &x.v * root).mod_op(&self.below), 0),
            _ => x.map_with(&self.below, |n, p| n.mod_op(p)),
        }
    }

    /// The standard representatives, or the first ones if there are more than `limit`. In a large
    /// F_p² these run along a line that misses F_p, all of whose elements are squares.
    pub fn residues(&self, limit: u64) -> Vec<Integral> {
        let p = u64::try_from(&self.below).unwrap_or(u64::MAX);
        let count = u64::try_from(&self.norm()).unwrap_or(u64::MAX).min(limit);
        let residue = |n| self.number(n % p, if self.is_inert() { (n / p + 1) % p } else { 0 });
        (0..count).map(residue).collect()
    }

    /// The inverse of a unit modulo 𝔭.
    pub fn inverse(&self, x: &Integral) -> Integral {
        let (cofactor, norm) = self.residue(x).reciprocal();
        let inverse = residue(&norm, &self.prime.below).mod_inverse(&self.prime.below);
        self.residue(&cofactor.scaled(inverse.expect("a unit has an inverse")))
    }

    /// A square root of a unit modulo 𝔭.
    pub fn sqrt(&self, x: &Integral) -> Option<Integral> {
        let x = self.residue(x);
        if self.below == 2 {
            return Some(self.residue(&(&x * &x)));
        }
        let p = &self.prime.below;
        let sqrt = |n: Integer| residue(&n, p).mod_sqrt(p).map(|root| self.number(root, 0));
        if x.v == 0 {
            // Otherwise x is D times a square of F_p, and D = (2a − Tr a)².
            let root_of_disc = self.number(-self.prime.field.trace_and_norm().0, 2);
            let other = || sqrt(&x.u * Integer::from(self.prime.field.disc()));
            let other = || Some(other()? * self.inverse(&root_of_disc));
            return sqrt(x.u.clone()).or_else(|| self.is_inert().then(other)?);
        }
        // A root y has y·Tr(y) = x + N(y), and Tr(y)² = Tr(x) + 2N(y).
        let norm = sqrt(x.norm())?;
        [norm.clone(), -norm].into_iter().find_map(|norm| {
            let trace = sqrt(x.trace() + (&norm.u << 1u32))?;
            Some(self.residue(&((&x + norm) * self.inverse(&trace))))
        })
    }

    /// Whether x is a square in the completion.
    pub fn is_square(&self, x: &Integral) -> bool {
        let valuation = self.valuation(x);
        if valuation == INFINITE || valuation % 2 == 1 {
            return valuation == INFINITE;
        }
        let unit = self.lowered(x, valuation);
        if self.below != 2 {
            let image = if self.is_inert() { unit.norm() } else { self.residue(&unit).u };
            return image.jacobi_symbol(&self.below) == 1;
        }
        // A unit is a square if it is one modulo 4𝔭, which depends on its root modulo 4.
        let needed = self.valuation(&self.number(4, 0)) + 1;
        let unit = unit.map_with(&8.into(), |n, modulus| n.mod_op(modulus));
        let count = if self.is_inert() || self.splitting == Splitting::Ramified { 16 } else { 2 };
        let mut roots = (0..count).map(|n| self.number(n % 4, n / 4));
        roots.any(|root| self.valuation(&(&root * &root - &unit)) >= needed)
    }
}
