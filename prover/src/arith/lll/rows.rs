//! The exact rows on which a reduction acts.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{AddMulAssign, SubMulAssign};

/// Bounds the multiples and the entries of the pending steps, so that a step fits in a word.
const PENDING: i64 = 1 << 31;

/// An exact vector of a lattice.
pub trait Row {
    /// Subtracts multiple·2^shift times another.
    fn subtract(&mut self, multiple: i64, shift: u64, other: &Self);
}

impl Row for Vec<Integer> {
    fn subtract(&mut self, multiple: i64, shift: u64, other: &Self) {
        let multiple = Integer::from(multiple) << shift;
        self.iter_mut().zip(other).for_each(|(x, y)| x.sub_mul_assign(y, &multiple));
    }
}

/// The entries are kept modulo 2⁶⁴, so only those of the result need fit.
impl<const N: usize> Row for [i64; N] {
    fn subtract(&mut self, multiple: i64, shift: u64, other: &Self) {
        let multiple = if shift < 64 { multiple << shift } else { 0 };
        for (x, y) in self.iter_mut().zip(other) {
            *x = x.wrapping_sub(y.wrapping_mul(multiple));
        }
    }
}

/// The two steps of a reduction.
pub trait Basis {
    /// Subtracts multiple·2^shift times row j from row k > j.
    fn subtract(&mut self, k: usize, j: usize, multiple: i64, shift: u64);

    /// Exchanges row k with the one before it.
    fn exchange(&mut self, k: usize);
}

impl<R: Row> Basis for [R] {
    fn subtract(&mut self, k: usize, j: usize, multiple: i64, shift: u64) {
        let (earlier, later) = self.split_at_mut(k);
        later[0].subtract(multiple, shift, &earlier[j]);
    }

    fn exchange(&mut self, k: usize) {
        self.swap(k - 1, k);
    }
}

pub fn identity<T: From<bool>>(size: usize) -> Vec<Vec<T>> {
    (0..size).map(|i| (0..size).map(|j| T::from(i == j)).collect()).collect()
}

/// The basis pending·rows. Small steps gather in words, so that the long rows are touched seldom.
pub struct Batched<'a> {
    rows: &'a mut [Vec<Integer>],
    pending: Vec<Vec<i64>>,
}

impl<'a> Batched<'a> {
    pub fn new(rows: &'a mut [Vec<Integer>]) -> Batched<'a> {
        Batched { pending: identity(rows.len()), rows }
    }

    /// Applies the pending steps to the exact rows.
    pub fn flush(&mut self) {
        let combine = |factors: &Vec<i64>| {
            let mut sum = vec![Integer::from(0); self.rows[0].len()];
            for (row, &factor) in self.rows.iter().zip(factors).filter(|(_, factor)| **factor != 0)
            {
                let factor = Integer::from(factor);
                sum.iter_mut().zip(row).for_each(|(x, y)| x.add_mul_assign(y, &factor));
            }
            sum
        };
        let steps = std::mem::replace(&mut self.pending, identity(self.rows.len()));
        let changed = steps.iter().enumerate().filter(|(i, step)| **step != self.pending[*i]);
        let changed: Vec<_> = changed.map(|(i, step)| (i, combine(step))).collect();
        changed.into_iter().for_each(|(i, row)| self.rows[i] = row);
    }
}

impl Basis for Batched<'_> {
    fn subtract(&mut self, k: usize, j: usize, multiple: i64, shift: u64) {
        if shift > 0 || multiple.abs() > PENDING {
            self.flush();
            return self.rows.subtract(k, j, multiple, shift);
        }
        let (earlier, later) = self.pending.split_at_mut(k);
        later[0].iter_mut().zip(&earlier[j]).for_each(|(x, y)| *x -= multiple * y);
        if later[0].iter().any(|x| x.abs() >= PENDING) {
            self.flush();
        }
    }

    fn exchange(&mut self, k: usize) {
        self.pending.swap(k - 1, k);
    }
}
