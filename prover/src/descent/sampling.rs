//! Short elements of ideals, and their norms, in machine words.
//!
//! Norms are taken modulo 2¹²⁸. One that overflows is noise, which is not smooth.

use super::images::{self, Real};
use super::maximal::Maximal;
use crate::arith::complex::to_float;
use crate::arith::lll::Row;
use crate::arith::modular::word;
use ecint_check::arith::matrix::{Matrix, Vector, combine, identity};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Gcd, ModInverse};
use malachite::base::num::conversion::traits::WrappingFrom;
use std::sync::LazyLock;

/// Coefficients on a basis. Over Q the last three are 0.
pub type Small = [i64; 6];

/// The coefficients that are tried on a reduced basis, shortest first.
pub fn combinations(dimension: usize) -> &'static [Small] {
    static CUBIC: LazyLock<Vec<Small>> = LazyLock::new(|| primitive_vectors(3, 14));
    static SEXTIC: LazyLock<Vec<Small>> = LazyLock::new(|| primitive_vectors(6, 6));
    if dimension == 3 { &CUBIC } else { &SEXTIC }
}

/// One of each pair ±v with coprime entries and Σ vᵢ² ≤ `most`.
fn primitive_vectors(dimension: usize, most: i64) -> Vec<Small> {
    let weight = |v: &Small| v.iter().map(|c| c * c).sum::<i64>();
    let mut all = vec![[0; 6]];
    for i in 0..dimension {
        let extend = |v: &Small| {
            let (v, reach) = (*v, (most - weight(v)).isqrt());
            (-reach..=reach).map(move |c| std::array::from_fn(|j| if j == i { c } else { v[j] }))
        };
        all = all.iter().flat_map(extend).collect();
    }
    all.retain(|v| *v > [0; 6] && v.iter().fold(0, |gcd, c| c.unsigned_abs().gcd(gcd)) == 1);
    all.sort_by_cached_key(|v| (weight(v), v.iter().rposition(|&c| c != 0)));
    all
}

/// A prime of norm q < 2³⁰, as the kernel of a linear form on O.
#[derive(Clone, Copy)]
pub struct Form {
    pub q: u64,
    pub values: [u64; 6],
}

/// 1/n modulo 2¹²⁸, for an odd n. It is its own inverse modulo 8, and each step doubles the bits.
pub fn odd_inverse(n: u128) -> u128 {
    (0..6).fold(n, |x, _| x.wrapping_mul(2u128.wrapping_sub(n.wrapping_mul(x))))
}

/// Divides exactly by a number, modulo 2¹²⁸.
#[derive(Clone, Copy)]
struct Divisor {
    twos: u32,
    inverse: i128,
    /// The number itself, roughly.
    size: f64,
}

impl Divisor {
    fn new(n: &Integer) -> Divisor {
        let twos = n.trailing_zeros().unwrap_or(0);
        let inverse = odd_inverse(u128::wrapping_from(&(n >> twos))) as i128;
        Divisor { twos: twos as u32, inverse, size: to_float(n, 0) }
    }

    fn times(self, other: Divisor) -> Divisor {
        let inverse = self.inverse.wrapping_mul(other.inverse);
        Divisor { twos: self.twos + other.twos, inverse, size: self.size * other.size }
    }
}

/// An ideal of any size, on a reduced basis.
pub struct Ideal {
    basis: Matrix,
    wrapped: Vec<[i128; 6]>,
    images: Vec<Real>,
    norm: Divisor,
}

impl Ideal {
    pub fn new(maximal: &Maximal, mut basis: Matrix, norm: &Integer) -> Ideal {
        let embed = |z: &Vector| images::image(z.iter().map(|c| to_float(c, 0)), &maximal.images);
        images::reduce(&mut basis, embed);
        let wrap = |z: &Vector| std::array::from_fn(|i| z.get(i).map_or(0, i128::wrapping_from));
        let (wrapped, images) =
            (basis.iter().map(wrap).collect(), basis.iter().map(embed).collect());
        Ideal { basis, wrapped, images, norm: Divisor::new(norm) }
    }

    pub fn whole(maximal: &Maximal) -> Ideal {
        Ideal::new(maximal, identity(maximal.order.dimension()), &1.into())
    }

    pub fn lattice(&self) -> Lattice<'_> {
        let rows = std::array::from_fn(|i| std::array::from_fn(|j| i64::from(i == j)));
        Lattice { ideal: self, rows, norm: self.norm }
    }
}

/// The product of an ideal with some small primes, by a reduced basis on that of the ideal.
#[derive(Clone, Copy)]
pub struct Lattice<'a> {
    ideal: &'a Ideal,
    rows: [Small; 6],
    norm: Divisor,
}

impl Lattice<'_> {
    /// Its norm, roughly.
    pub fn size(&self) -> f64 {
        self.norm.size
    }

    /// Its elements that lie in one more prime.
    pub fn within(mut self, &Form { q, values }: &Form) -> Self {
        let (ideal, modulus) = (self.ideal, q as i64);
        let rows = &mut self.rows[..ideal.basis.len()];
        let dot = |z: &mut dyn Iterator<Item = u64>, values: &[u64]| {
            z.zip(values).map(|(c, value)| c * value).sum::<u64>() % q
        };
        let on_row = |z: &Vector| dot(&mut z.iter().map(|c| word(c, q)), &values);
        let on_ideal: [u64; 6] = std::array::from_fn(|i| ideal.basis.get(i).map_or(0, on_row));
        let at =
            |row: &Small| dot(&mut row.iter().map(|c| c.rem_euclid(modulus) as u64), &on_ideal);
        let Some(found) = rows.iter().position(|row| at(row) != 0) else { return self };
        rows.swap(0, found);
        let (pivot, inverse) =
            (rows[0], at(&rows[0]).mod_inverse(q).expect("the modulus is prime"));
        for row in &mut rows[1..] {
            row.subtract((at(row) * inverse % q) as i64, 0, &pivot);
        }
        rows[0] = pivot.map(|c| c.wrapping_mul(modulus));
        images::reduce(rows, |row| images::image(row.iter().map(|&c| c as f64), &ideal.images));
        Lattice { norm: self.norm.times(Divisor::new(&q.into())), ..self }
    }

    fn on_ideal(&self, coefficients: &Small) -> Small {
        let mut sum: Small = [0; 6];
        for (c, row) in coefficients.iter().zip(&self.rows).filter(|(c, _)| **c != 0) {
            sum.subtract(-c, 0, row);
        }
        sum
    }

    pub fn element(&self, coefficients: &Small) -> Vector {
        combine(&self.on_ideal(coefficients).map(Integer::from), &self.ideal.basis)
    }

    /// The norm of the element over that of the lattice, without its sign.
    pub fn cofactor(&self, maximal: &Maximal, coefficients: &Small) -> u128 {
        let mut z = [0; 6];
        for (&c, row) in self.on_ideal(coefficients).iter().zip(&self.ideal.wrapped) {
            add_multiple(&mut z, c.into(), row);
        }
        let (n, mut matrix) = (self.ideal.basis.len(), [0; 36]);
        for (&c, row) in z.iter().zip(maximal.table.chunks(n * n)) {
            add_multiple(&mut matrix, c, row);
        }
        let Divisor { twos, inverse, .. } = self.norm;
        (determinant(&matrix, n).wrapping_mul(inverse) >> twos).unsigned_abs()
    }
}

#[inline]
fn add_multiple(sum: &mut [i128], c: i128, row: &[i128]) {
    if c != 0 {
        for (total, entry) in sum.iter_mut().zip(row) {
            *total = total.wrapping_add(c.wrapping_mul(*entry));
        }
    }
}

/// Laplace's expansion, which never divides. Minor s is that of the first rows and the columns in s.
fn determinant(matrix: &[i128; 36], n: usize) -> i128 {
    let mut minors = [1i128; 64];
    for set in 1..1usize << n {
        let row = &matrix[(set.count_ones() as usize - 1) * n..];
        let (mut rest, mut sum) = (set, 0i128);
        while rest != 0 {
            let column = rest.trailing_zeros() as usize;
            sum = row[column].wrapping_mul(minors[set ^ 1 << column]).wrapping_sub(sum);
            rest &= rest - 1;
        }
        minors[set] = sum;
    }
    minors[(1 << n) - 1]
}
