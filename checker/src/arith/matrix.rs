//! Vectors and matrices of integers. Each routine counts its own work.

use crate::{Checked, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{AddMulAssign, DivAssignRem, DivExact, NegAssign};
use malachite::base::num::logic::traits::SignificantBits;
use std::convert::Infallible;

pub type Vector = Vec<Integer>;

/// A list of rows. It acts on row vectors, from the right.
pub type Matrix = Vec<Vector>;

/// Σ xᵢ·yᵢ, as far as the shorter goes.
pub fn dot(x: &[Integer], y: &[Integer]) -> Integer {
    x.iter().zip(y).map(|(x, y)| product(x, y)).sum()
}

/// xᵀ·M·y.
pub fn pairing(matrix: &Matrix, x: &[Integer], y: &[Integer]) -> Integer {
    matrix.iter().zip(x).map(|(row, x)| product(x, &dot(row, y))).sum()
}

/// x·y, with its work counted.
pub fn product(x: &Integer, y: &Integer) -> Integer {
    let [s, t] = [x, y].map(|n| n.significant_bits() / 64);
    work::record(6 + s.max(t) * (s.min(t).isqrt() + 1) / 2);
    x * y
}

/// The work of one product or quotient.
pub fn cost(x: &Integer, y: &Integer) -> u64 {
    let (x, y) = (x.significant_bits(), y.significant_bits());
    2 + (x + y) / 16 + x * y / 16384
}

/// n, if its size is below 2⁶³. This is quicker than `try_from`.
#[inline]
fn word(n: &Integer) -> Option<i64> {
    match *n.unsigned_abs_ref().as_limbs_asc() {
        [] => Some(0),
        [limb] => i64::try_from(limb).ok().map(|size| if *n < 0 { -size } else { size }),
        _ => None,
    }
}

/// Σ coefficientᵢ·rowᵢ.
pub fn combine<Row: AsRef<[Integer]>>(
    coefficients: &[Integer],
    rows: impl IntoIterator<Item = Row, IntoIter: Clone>,
) -> Vector {
    let terms = coefficients.iter().zip(rows);
    let width = terms.clone().next().map_or(0, |(_, row)| row.as_ref().len());
    let terms = terms.filter(|(coefficient, _)| **coefficient != 0);
    work::record(8 + (coefficients.len() * width / 2) as u64);
    combine_words(terms.clone(), width).unwrap_or_else(|| {
        let (mut sum, mut units) = (vec![Integer::from(0); width], 0);
        for (coefficient, row) in terms {
            for (total, entry) in sum.iter_mut().zip(row.as_ref()) {
                units += cost(coefficient, entry);
                total.add_mul_assign(coefficient, entry);
            }
        }
        work::record(units);
        sum
    })
}

/// The same sum, several times faster, unless something outgrows a word.
fn combine_words<'a, Row: AsRef<[Integer]>>(
    terms: impl Iterator<Item = (&'a Integer, Row)> + Clone,
    width: usize,
) -> Option<Vector> {
    let mut sum = Vec::with_capacity(width);
    for j in 0..width {
        let total = terms.clone().try_fold(0i64, |total, (coefficient, row)| {
            total.checked_add(word(coefficient)?.checked_mul(word(row.as_ref().get(j)?)?)?)
        });
        sum.push(total?.into());
    }
    Some(sum)
}

/// Something congruent to z modulo p, with each entry below p in size.
pub fn reduce(mut z: Vector, p: &Integer) -> Vector {
    work::record(z.iter().map(|entry| cost(entry, p)).sum());
    z.iter_mut().for_each(|entry| *entry %= p);
    z
}

/// z/divisor, if that is integral. The divisor must not be 0.
pub fn quotient(mut z: Vector, divisor: &Integer) -> Option<Vector> {
    for entry in &mut z {
        work::record(2 * cost(entry, divisor));
        if entry.div_assign_rem(divisor) != 0 {
            return None;
        }
    }
    Some(z)
}

pub fn identity(size: usize) -> Matrix {
    (0..size).map(|i| (0..size).map(|j| u8::from(i == j).into()).collect()).collect()
}

/// The determinant of a matrix of any size. It rejects once the work has run out.
pub fn determinant(mut rows: Matrix) -> Checked<Integer> {
    eliminate(&mut rows, false, || work::spend(1, 0))
}

/// The determinant of a matrix whose size and entries are so bounded that it needs no stopping.
pub fn small_determinant<Row: AsRef<[Integer]>>(
    rows: impl Iterator<Item = Row> + Clone,
) -> Integer {
    expand_words(rows.clone()).map(Integer::from).unwrap_or_else(|| {
        let Ok(determinant) =
            eliminate(&mut Vec::from_iter(rows.map(|row| row.as_ref().to_vec())), false, never);
        determinant
    })
}

fn never() -> Result<(), Infallible> {
    Ok(())
}

/// Laplace's expansion, which is several times faster up to size 6, unless it outgrows two words.
fn expand_words<Row: AsRef<[Integer]>>(rows: impl Iterator<Item = Row>) -> Option<i128> {
    let (mut words, mut size) = ([[0; 6]; 6], 0);
    for row in rows {
        for (j, entry) in row.as_ref().iter().enumerate() {
            *words.get_mut(size)?.get_mut(j)? = word(entry)?;
        }
        size += 1;
    }
    work::record((size.saturating_sub(1) << size) as u64 / 2);
    // Minor s is that of the first rows, and of the columns in the set s.
    let mut minors = [1i128; 64];
    for set in 1..1usize << size {
        let (row, mut sum) = (&words[set.count_ones() as usize - 1], 0);
        for j in (0..size).filter(|j| set >> j & 1 == 1) {
            sum = minors[set ^ 1 << j].checked_mul(row[j].into())?.checked_sub(sum)?;
        }
        minors[set] = sum;
    }
    Some(minors[(1 << size) - 1])
}

/// The determinant d and the matrix d·M⁻¹, unless d = 0. M must be small in the same way.
pub fn inverse(square: &[Vector]) -> Option<(Integer, Matrix)> {
    let size = square.len();
    let beside = |(row, unit): (&Vector, Vector)| [row.clone(), unit].concat();
    let mut rows: Matrix = square.iter().zip(identity(size)).map(beside).collect();
    let Ok(determinant) = eliminate(&mut rows, true, never);
    let right = rows.into_iter().map(|mut row| row.split_off(size));
    (determinant != 0).then(|| (determinant, right.collect()))
}

/// Bareiss's elimination, in which every division is exact. It gives the determinant d of the
/// square on the left. With `upwards`, it multiplies the other columns by d times its inverse.
fn eliminate<E>(
    rows: &mut [Vector],
    upwards: bool,
    go_on: fn() -> Result<(), E>,
) -> Result<Integer, E> {
    let mut previous = Integer::from(1);
    for k in 0..rows.len() {
        let Some(found) = (k..rows.len()).find(|&i| rows[i][k] != 0) else { return Ok(0.into()) };
        if found != k {
            rows.swap(k, found);
            rows[k].iter_mut().for_each(NegAssign::neg_assign);
        }
        let pivot = std::mem::take(&mut rows[k]);
        for i in (0..rows.len()).filter(|&i| i > k || upwards && i < k) {
            let (left, right) = rows[i].split_at_mut(k + 1);
            for (entry, above) in right.iter_mut().zip(&pivot[k + 1..]) {
                *entry = minor([entry, &pivot[k], &left[k], above, &previous]);
                go_on()?;
            }
        }
        previous = pivot[k].clone();
        rows[k] = pivot;
    }
    Ok(previous)
}

/// (a·b − c·d)/e, where e divides it.
fn minor(numbers: [&Integer; 5]) -> Integer {
    let [a, b, c, d, e] = numbers;
    if let [Some(a), Some(b), Some(c), Some(d), Some(e)] = numbers.map(|n| word(n).map(i128::from))
    {
        work::record(4);
        return ((a * b - c * d) / e).into();
    }
    work::record(work::exact(e.significant_bits()) / 16);
    (product(a, b) - product(c, d)).div_exact(e)
}
