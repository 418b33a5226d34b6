//! One prime 𝔓 of L, with its valuation and its square classes.
//!
//! Let N(π) = pᵗ·m with p ∤ m, and τ = p·m/π. Then 𝔓 is the set of z with τz in pO. Let λ(z) be a
//! coordinate of τz, and H(z) = det λ(z·γ^(i+j)) for i, j < t. Modulo p, H(z) is H(1) times the norm
//! of z from O/𝔓.

use super::Order;
use super::dyadic::Dyadic;
use crate::arith::matrix::{
    Matrix, Vector, combine, cost, inverse, quotient, reduce, small_determinant,
};
use crate::arith::multiplicity;
use crate::{Checked, Judged, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{KroneckerSymbol, Pow};

#[derive(Clone, Debug)]
pub struct Place {
    p: Integer,
    degree: usize,
    ramification: usize,
    /// The matrix of τ.
    tau: Matrix,
    /// Row i has λ(ωᵢ·γˢ) for s < 2t − 1.
    forms: Matrix,
    /// The symbol of 1.
    square: i8,
    dyadic: Option<Dyadic>,
}

/// z·(m/π)^valuation, which is a unit at 𝔓.
pub struct Divided {
    pub valuation: usize,
    pub unit: Vector,
    symbol: i8,
}

impl Place {
    /// For a prime number p: `pi` must generate a prime above it, and `gamma` the residue field.
    pub fn check(order: &Order, p: &Integer, pi: &[Integer], gamma: &[Integer]) -> Judged<Place> {
        let ring = order.ring();
        let (norm, adjugate) = require!(inverse(&ring.matrix(pi)), Primes, "above {p}, N(π) is 0");
        let degree = multiplicity(norm.unsigned_abs_ref(), p.unsigned_abs_ref()) as usize;
        ensure!(degree > 0, Primes, "{p} does not divide N(π)");
        let tau = quotient(combine(order.one(), &adjugate), &p.pow(degree as u64 - 1));
        let tau = require!(tau, Primes, "π does not divide {p}");

        // τ is not in pO, since π is not a unit at p.
        let mut multiple = reduce(tau.clone(), p);
        let lambda = multiple.iter().position(|entry| *entry != 0).unwrap_or(0);
        let mut forms = vec![Vector::new(); order.dimension()];
        for _ in 1..2 * degree {
            let matrix = ring.matrix(&multiple);
            forms.iter_mut().zip(&matrix).for_each(|(form, row)| form.push(&row[lambda] % p));
            multiple = reduce(combine(gamma, &matrix), p);
        }
        let (p, matrix) = (p.clone(), ring.matrix(&tau));
        let mut place =
            Place { p, degree, ramification: 0, tau: matrix, forms, square: 0, dyadic: None };
        place.check_field(order, gamma)?;

        place.square = place.symbol(order.one());
        let rational = order.element(&[order.field().element(&place.p, 0)]);
        place.ramification = place.divide(&rational)?.valuation;
        let dyadic = || Dyadic::new(order, &place, [pi, gamma, &tau]);
        place.dyadic = (place.p == 2).then(dyadic);
        Ok(place)
    }

    /// O/𝔓 is a field if γ has degree over t/2 in each of its residue fields.
    fn check_field(&self, order: &Order, gamma: &[Integer]) -> Judged<()> {
        let (p, mut power) = (&self.p, gamma.to_vec());
        for j in 1..=self.degree / 2 {
            power = order.power(&power, p, p)?;
            let difference: Vector = power.iter().zip(gamma).map(|(x, y)| x - y).collect();
            let unit = self.symbol(&difference) != 0;
            ensure!(unit, Primes, "above {p}, γ^(p^{j}) - γ is not a unit modulo π");
        }
        Ok(())
    }

    /// The residue degree t over p.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The valuation e of p.
    pub fn ramification(&self) -> usize {
        self.ramification
    }

    /// Linear forms modulo p that vanish together just on 𝔓.
    pub fn residue(&self, z: &[Integer]) -> Vector {
        reduce(combine(z, &self.forms), &self.p)
    }

    /// Kronecker's symbol of H(z) over p.
    fn symbol(&self, z: &[Integer]) -> i8 {
        let mut values = combine(z, &self.forms);
        let hankel = match self.degree {
            1 => values.swap_remove(0),
            t => small_determinant(reduce(values, &self.p).windows(t)),
        };
        work::record(cost(&hankel, &self.p) + 4 * cost(&self.p, &self.p));
        (hankel % &self.p).kronecker_symbol(&self.p)
    }

    pub fn contains(&self, z: &[Integer]) -> bool {
        self.symbol(z) == 0
    }

    /// N(z) must not be 0.
    pub fn divide(&self, z: &[Integer]) -> Checked<Divided> {
        let (mut valuation, mut unit) = (0, z.to_vec());
        loop {
            work::spend(1, 20)?;
            let symbol = self.symbol(&unit);
            let next = (symbol == 0).then(|| quotient(combine(&unit, &self.tau), &self.p));
            match next.flatten() {
                Some(next) => (valuation, unit) = (valuation + 1, next),
                None => return Ok(Divided { valuation, unit, symbol }),
            }
        }
    }

    /// The square class of z in the completion, on a basis. Bit 0 is the parity of the valuation.
    pub fn class(&self, z: &[Integer]) -> Checked<u8> {
        let Divided { valuation, unit, symbol } = self.divide(z)?;
        let odd = u8::from(symbol != self.square);
        let rest = self.dyadic.as_ref().map_or(odd, |dyadic| dyadic.class(&unit));
        Ok(2 * rest + (valuation % 2) as u8)
    }
}
