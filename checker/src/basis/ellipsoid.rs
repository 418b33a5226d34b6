//! The integer vectors of an ellipsoid, by Fincke and Pohst's enumeration in exact arithmetic.

use crate::arith::matrix::{Matrix, product};
use crate::{Judged, Refusal, Rejection, work};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivMod, FloorSqrt};
use malachite::base::num::logic::traits::SignificantBits;

/// The radius of every ellipsoid after scaling. Rounding then adds next to no vectors.
const RADIUS: i128 = 1 << 32;
/// Bounds a coordinate, so that sums of its products with words cannot overflow.
const COORDINATE: u128 = 1 << 31;

/// The x with |R·x| ≤ RADIUS, for an upper triangular R with a positive diagonal.
pub struct Ellipsoid(Vec<Vec<i64>>);

/// What ends a walk. The prover has reasons of its own.
pub trait Stop: From<Refusal> + From<Rejection> {}

impl<E: From<Refusal> + From<Rejection>> Stop for E {}

impl Ellipsoid {
    /// An ellipsoid that holds every x with xᵀ·F·x ≤ bound, for a symmetric F and a bound above 0.
    /// Last coordinates that must be zero are left out.
    pub fn around(form: &Matrix, bound: &Integer) -> Judged<Ellipsoid> {
        // Invariant: F·RADIUS²/bound − RᵀR − rest is positive semidefinite. Each rounding adds to it
        // a matrix whose diagonal dominates.
        let size = Integer::from(form.len());
        let scaled = |entry: &Integer| {
            work::spend(1, work::exact(entry.significant_bits()) / 4)?;
            Ok((entry * Integer::from(RADIUS * RADIUS)).div_mod(bound).0)
        };
        let rest = form.iter().map(|row| row.iter().map(scaled).collect());
        let mut rest = rest.collect::<Judged<Matrix>>()?;
        let mut rows = Vec::new();
        for i in 0..form.len() {
            let square = &rest[i][i] - &size;
            ensure!(square > &size * &size * Integer::from(4), Shells, "the form is too flat");
            let mut row = vec![Integer::from(0); form.len()];
            row[i] = square.floor_sqrt() - &size;
            for j in i + 1..form.len() {
                work::spend(1, work::exact(rest[j][i].significant_bits()) / 4)?;
                let remainder;
                (row[j], remainder) = (&rest[j][i]).div_mod(&row[i]);
                rest[j][j] -= remainder;
                for k in i + 1..=j {
                    rest[j][k] -= product(&row[j], &row[k]);
                }
            }
            rows.push(row);
        }

        let kept = (0..rows.len()).rfind(|&i| rows[i][i] <= RADIUS).map_or(0, |last| last + 1);
        let words = |row: &Vec<Integer>| row[..kept].iter().map(|n| n.try_into().ok()).collect();
        let rows = rows[..kept].iter().map(words).collect::<Option<_>>();
        Ok(Ellipsoid(require!(rows, Shells, "the basis is far from reduced")))
    }

    /// The rows of R.
    pub fn rows(&self) -> &[Vec<i64>] {
        &self.0
    }

    /// Visits one of x and −x, for each x ≠ 0.
    pub fn walk<E: Stop>(&self, visit: &mut impl FnMut(&[i64]) -> Result<(), E>) -> Result<(), E> {
        self.descend(self.0.len(), RADIUS * RADIUS, &mut vec![0; self.0.len()], visit)
    }

    /// The coordinates from `level` on are fixed, and leave this much room for the others.
    fn descend<E: Stop>(
        &self,
        level: usize,
        room: i128,
        x: &mut [i64],
        visit: &mut impl FnMut(&[i64]) -> Result<(), E>,
    ) -> Result<(), E> {
        work::spend(1, 20)?;
        let is_zero = x[level..].iter().all(|&n| n == 0);
        let Some(i) = level.checked_sub(1) else { return if is_zero { Ok(()) } else { visit(x) } };
        let (step, reach) = (i128::from(self.0[i][i]), room.isqrt());
        let terms = self.0[i][level..].iter().zip(&x[level..]);
        let offset: i128 = terms.map(|(&r, &n)| i128::from(r) * i128::from(n)).sum();
        let first = if is_zero { 0 } else { -(reach + offset).div_euclid(step) };
        for n in first..=(reach - offset).div_euclid(step) {
            ensure!(n.unsigned_abs() < COORDINATE, Shells, "the basis is far from reduced");
            x[i] = n as i64;
            self.descend(i, room - (n * step + offset).pow(2), x, visit)?;
        }
        Ok(())
    }
}
