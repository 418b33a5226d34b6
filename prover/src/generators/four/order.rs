//! The maximal order of the algebra F of a quartic, as a ring over Z.
//!
//! It starts from the ring of g = [a, b, c, d, e], which has the discriminant of g. That has the
//! basis 1, ζ₁ = aρ, ζ₂ = aρ² + bρ and ζ₃ = aρ³ + bρ² + cρ over O.

use crate::arith::modular::{Quotient, on_basis, product, times};
use crate::quartics::{Integral, Quartic};
use crate::question::Deadline;
use ecint_check::arith::Field;
use ecint_check::arith::matrix::{Matrix, Vector, combine, small_determinant};
use ecint_check::arith::matrix::{identity, inverse, quotient};
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow, UnsignedAbs};
use malachite::{Integer, Natural};

pub struct Order {
    pub quartic: Quartic,
    /// Row i has the coordinates of ωᵢω₀, ωᵢω₁, … one after another.
    pub table: Matrix,
    /// The coordinates of the first basis, over Z.
    first: Matrix,
    /// Row i is index·ωᵢ, on the first basis.
    pub basis: Matrix,
    pub index: Integer,
}

/// 4I³ − J², over 27.
pub fn discriminant(Quartic([a, b, c, d, e]): &Quartic) -> Integral {
    let i = (a * e).scaled(12) - (b * d).scaled(3) + c * c;
    let j = ((a * e).scaled(72) + (b * d).scaled(9) - (c * c).scaled(2)) * c
        - (a * d * d + b * b * e).scaled(27);
    ((&i * &i * &i).scaled(4) - &j * &j).divided(&27.into())
}

/// The norm of the ideal of x.
pub fn absolute_norm(x: &Integral) -> Natural {
    if x.field == Field::RATIONAL { (&x.u).unsigned_abs() } else { x.norm().unsigned_abs() }
}

/// The coordinates over Z of some integers of k.
fn flatten(numbers: &[Integral]) -> Vector {
    let parts = |x: &Integral| [x.u.clone(), x.v.clone()].into_iter().take(x.field.degree() as _);
    numbers.iter().flat_map(parts).collect()
}

/// ζᵢζⱼ on the ζ, where ζ₀ = 1.
fn structure(Quartic([a, b, c, d, e]): &Quartic, i: usize, j: usize) -> [Integral; 4] {
    let (zero, minus) = (|| a.scaled(0), |x: &Integral| x.scaled(-1));
    match (i.min(j), i.max(j)) {
        (0, j) => std::array::from_fn(|n| Integral::new(a.field, u8::from(n == j), 0)),
        (1, 1) => [zero(), minus(b), a.clone(), zero()],
        (1, 2) => [zero(), minus(c), zero(), a.clone()],
        (1, 3) => [-(a * e), minus(d), zero(), zero()],
        (2, 2) => [-(a * e), minus(d), minus(c), b.clone()],
        (2, 3) => [-(b * e), minus(e), minus(d), zero()],
        _ => [-(c * e), zero(), minus(e), minus(d)],
    }
}

impl Order {
    /// `primes` must hold those of the discriminant. `None` if the deadline passes.
    pub fn maximal(quartic: Quartic, primes: &[Natural], deadline: Deadline) -> Option<Order> {
        let field = quartic.0[0].field;
        let (degree, n) = (field.degree() as usize, 4 * field.degree() as usize);
        let generators = [Integral::new(field, 1, 0), Integral::new(field, 0, 1)];
        let entry = |i: usize, j: usize| {
            let factor = &generators[i % degree] * &generators[j % degree];
            flatten(&structure(&quartic, i / degree, j / degree).map(|x| x * &factor))
        };
        let table = (0..n).map(|i| (0..n).flat_map(|j| entry(i, j)).collect()).collect();
        let mut order =
            Order { quartic, table, first: identity(n), basis: identity(n), index: 1.into() };
        for p in primes.iter().map(Integer::from) {
            while order.relative_discriminant().divisible_by((&p * &p).unsigned_abs()) {
                if deadline.passed() {
                    return None;
                }
                let Some(rows) = Quotient::new(&order.table, &p).multipliers() else { break };
                order.change(&rows, &p);
            }
        }
        Some(order)
    }

    /// Passes to the basis rows/denominator, which must span a ring that holds this one.
    pub fn change(&mut self, rows: &[Vector], denominator: &Integer) {
        let (determinant, adjugate) = inverse(rows).expect("a basis is independent");
        let divisor = determinant * denominator;
        let multiples = |x: &Vector| {
            let products = product(&product(rows, &self.matrix(x)), &adjugate);
            quotient(products.concat(), &divisor).expect("the rows span a ring")
        };
        self.table = rows.iter().map(multiples).collect();
        self.first = on_basis(&self.first, rows, denominator);
        (self.index, self.basis) = inverse(&self.first).expect("a basis is independent");
    }

    pub fn field(&self) -> Field {
        self.quartic.0[0].field
    }

    pub fn dimension(&self) -> usize {
        self.table.len()
    }

    /// The norm of its discriminant over O.
    fn relative_discriminant(&self) -> Natural {
        absolute_norm(&discriminant(&self.quartic)) / (&self.index * &self.index).unsigned_abs()
    }

    /// Over Z, and without its sign.
    pub fn discriminant(&self) -> Natural {
        self.relative_discriminant() * Natural::from(self.field().disc().unsigned_abs()).pow(4)
    }

    pub fn one(&self) -> &Vector {
        &self.first[0]
    }

    pub fn scalar(&self, x: &Integral) -> Vector {
        combine(&flatten(std::slice::from_ref(x)), &self.first)
    }

    /// a·(x − ρz).
    pub fn linear(&self, [x, z]: &[Integral; 2]) -> Vector {
        combine(&flatten(&[x * &self.quartic.0[0], z.scaled(-1)]), &self.first)
    }

    /// The coordinates of index·z on the ζ.
    pub fn parts(&self, z: &[Integer]) -> [Integral; 4] {
        let (field, z) = (self.field(), combine(z, &self.basis));
        let pairs: Vec<_> = z.chunks(field.degree() as usize).collect();
        let part = |j: usize, i: usize| pairs[j].get(i).cloned().unwrap_or_default();
        std::array::from_fn(|j| Integral::new(field, part(j, 0), part(j, 1)))
    }

    /// The matrix of multiplication by z.
    pub fn matrix(&self, z: &[Integer]) -> Matrix {
        combine(z, &self.table).chunks(self.dimension()).map(<[_]>::to_vec).collect()
    }

    pub fn times(&self, x: &[Integer], y: &[Integer]) -> Vector {
        times(&self.table, x, y)
    }

    /// Without its sign.
    pub fn norm(&self, z: &[Integer]) -> Natural {
        small_determinant(combine(z, &self.table).chunks(self.dimension())).unsigned_abs()
    }
}
