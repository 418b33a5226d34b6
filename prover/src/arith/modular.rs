//! Linear algebra modulo p, and the ring O/pO.
//!
//! An order O has a dimension of at most 8 over Z, and is given by its table: row i has the
//! coordinates of ωᵢω₀, ωᵢω₁, … one after another.

use super::field::residue;
use super::random::Random;
use ecint_check::arith::matrix::{Matrix, Vector, combine, identity, inverse, quotient, reduce};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{ModInverse, SubMulAssign};
use malachite::base::num::logic::traits::BitIterable;

/// Below this, a sum of 36 products of two residues fits in a word.
const WORD_PRIME: u64 = 1 << 29;
/// The random elements that separate the primes have coefficients up to this.
const SEPARATOR_REACH: usize = 1 << 20;

pub fn product(left: &[Vector], right: &[Vector]) -> Matrix {
    left.iter().map(|row| combine(row, right)).collect()
}

/// The product in an order.
pub fn times(table: &[Vector], x: &[Integer], y: &[Integer]) -> Vector {
    combine(y, combine(x, table).chunks(table.len()))
}

/// The coordinates of some elements on basis/denominator, whose span must hold them.
pub fn on_basis(elements: &[Vector], basis: &[Vector], denominator: &Integer) -> Matrix {
    let (determinant, adjugate) = inverse(basis).expect("a basis is independent");
    let exact = |row| quotient(row, &(&determinant / denominator)).expect("it lies in the lattice");
    product(elements, &adjugate).into_iter().map(exact).collect()
}

/// n modulo q, in [0, q).
pub fn word(n: &Integer, q: u64) -> u64 {
    match i64::try_from(n) {
        Ok(small) => small.rem_euclid(q as i64) as u64,
        Err(_) => u64::try_from(&residue(n, &q.into())).expect("a residue is below the modulus"),
    }
}

/// The rows x with x·M = 0 modulo p.
pub struct Kernel {
    /// Each has a 1 in its own coordinate, where the others have 0. These are as early as can be.
    pub basis: Matrix,
    /// The other coordinates. Their number is the rank of M.
    pub pivots: Vec<usize>,
}

impl Kernel {
    pub fn new(matrix: &[Vector], p: &Integer) -> Kernel {
        let (width, modulus) = (matrix[0].len(), p.unsigned_abs_ref());
        let beside = |(row, unit): (&Vector, Vector)| [reduce(row.clone(), p), unit].concat();
        let mut rows: Vec<_> =
            matrix.iter().zip(identity(matrix.len())).map(beside).enumerate().collect();
        let mut pivots = Vec::new();
        for column in 0..width {
            let Some(found) = rows.iter().rposition(|(_, row)| row[column] != 0) else { continue };
            let (index, pivot) = rows.remove(found);
            let inverse = residue(&pivot[column], modulus).mod_inverse(modulus);
            let inverse = Integer::from(inverse.expect("the modulus is prime"));
            for (_, row) in rows.iter_mut().filter(|(_, row)| row[column] != 0) {
                let ratio = &row[column] * &inverse % p;
                for (entry, by) in row.iter_mut().zip(&pivot).skip(column) {
                    entry.sub_mul_assign(&ratio, by);
                    *entry %= p;
                }
            }
            pivots.push(index);
        }
        Kernel {
            basis: rows.into_iter().map(|(_, mut row)| row.split_off(width)).collect(),
            pivots,
        }
    }

    /// A basis over Z of all its lifts.
    pub fn lattice(self, p: &Integer) -> Matrix {
        let n = self.basis.len() + self.pivots.len();
        let multiple =
            |&i: &usize| (0..n).map(|j| if i == j { p.clone() } else { 0.into() }).collect();
        self.pivots.iter().map(multiple).chain(self.basis).collect()
    }
}

/// O/pO.
pub struct Quotient<'a> {
    table: &'a [Vector],
    p: &'a Integer,
    /// p and the table modulo p, if p is small.
    words: Option<(u64, Vec<u64>)>,
}

impl<'a> Quotient<'a> {
    pub fn new(table: &'a [Vector], p: &'a Integer) -> Quotient<'a> {
        let small = u64::try_from(p).ok().filter(|&q| q < WORD_PRIME);
        let words = |q| table.iter().flatten().map(|entry| word(entry, q)).collect();
        Quotient { table, p, words: small.map(|q| (q, words(q))) }
    }

    pub fn times(&self, x: &[Integer], y: &[Integer]) -> Vector {
        reduce(times(self.table, x, y), self.p)
    }

    /// For an exponent above 0.
    pub fn power(&self, z: &[Integer], exponent: &Integer) -> Vector {
        let bits = exponent.unsigned_abs_ref().bits().rev().skip(1);
        let Some((q, table)) = &self.words else {
            return bits.fold(z.to_vec(), |power, bit| {
                let square = self.times(&power, &power);
                if bit { self.times(&square, z) } else { square }
            });
        };
        let (n, q) = (z.len(), *q);
        let times = |x: &[u64; 8], y: &[u64; 8]| {
            let mut sum = [0u64; 8];
            for i in 0..n {
                for j in 0..=i {
                    let factor = (x[i] * y[j] + if i == j { 0 } else { x[j] * y[i] }) % q;
                    for (total, entry) in sum.iter_mut().zip(&table[(i * n + j) * n..][..n]) {
                        *total += factor * entry;
                    }
                }
            }
            sum.map(|total| total % q)
        };
        let z = std::array::from_fn(|i| z.get(i).map_or(0, |entry| word(entry, q)));
        let power = bits.fold(z, |power, bit| {
            let square = times(&power, &power);
            if bit { times(&square, &z) } else { square }
        });
        power[..n].iter().map(|&entry| entry.into()).collect()
    }

    /// The matrix of z ↦ z^p.
    pub fn frobenius(&self) -> Matrix {
        identity(self.table.len()).iter().map(|z| self.power(z, self.p)).collect()
    }

    /// A power of that matrix whose kernel is the radical.
    pub fn stable(&self, frobenius: &Matrix) -> Matrix {
        let (mut power, mut exponent) = (frobenius.clone(), self.p.clone());
        while exponent < self.table.len() {
            (power, exponent) = (product(&power, frobenius), exponent * self.p);
        }
        power
    }

    /// The least idempotents. They span what Frobenius fixes, as Berlekamp saw.
    pub fn idempotents(&self, one: &Vector, mut frobenius: Matrix) -> Matrix {
        let p = self.p;
        (0..frobenius.len()).for_each(|i| frobenius[i][i] -= Integer::from(1));
        let fixed = Kernel::new(&frobenius, p).basis;
        let (mut found, mut random) = (vec![one.clone()], Random(0));
        while found.len() < fixed.len() {
            let weights: Vector =
                fixed.iter().map(|_| random.within(SEPARATOR_REACH).into()).collect();
            let mut separator = reduce(combine(&weights, &fixed), p);
            if *p != 2 {
                // c = b^((p − 1)/2) is 0 or ±1 in each factor, so (c² + c)/2 is 0 or 1.
                let (c, half) =
                    (self.power(&separator, &(p >> 1u32)), (p >> 1u32) + Integer::from(1));
                separator = combine(&[half.clone(), half], [&self.times(&c, &c), &c]);
            }
            let parts = |whole: Vector| {
                let part = self.times(&whole, &separator);
                [reduce(whole.iter().zip(&part).map(|(x, y)| x - y).collect(), p), part]
            };
            found =
                found.into_iter().flat_map(parts).filter(|z| z.iter().any(|c| *c != 0)).collect();
        }
        found
    }

    /// A basis of p times the ring of multipliers of the radical, unless that ring is O itself. By
    /// Pohst and Zassenhaus O is then maximal at p.
    pub fn multipliers(&self) -> Option<Matrix> {
        let (n, p) = (self.table.len(), self.p);
        let radical = Kernel::new(&self.stable(&self.frobenius()), p).lattice(p);
        let multiples = |row: &'_ Vector| -> Matrix {
            radical.iter().map(|z| combine(z, row.chunks(n))).collect()
        };
        let products: Matrix = self.table.iter().flat_map(multiples).collect();
        let actions: Matrix =
            on_basis(&products, &radical, &1.into()).chunks(n).map(<[_]>::concat).collect();
        let multipliers = Kernel::new(&actions, p);
        (!multipliers.basis.is_empty()).then(|| multipliers.lattice(p))
    }
}
