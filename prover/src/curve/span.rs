//! The lattice that some points span modulo torsion, on a reduced basis.

use super::height::CanonicalHeight;
use crate::arith::lll::{self, Vector};
use crate::curve::points::multiply_within;
use crate::question::{Deadline, Error};
use ecint_check::curve::{Curve, LocalData, Point};
use malachite::Integer;

/// Heights below this, relative to those they were computed from, count as zero.
const TOLERANCE: f64 = 1e-7;
/// A coefficient is rounded away only if that gains something, so that ties cannot cycle.
const HALF: f64 = 0.501;

pub struct Span<'a> {
    height: &'a CanonicalHeight<'a>,
    basis: Vec<Point>,
    gram: Vec<Vec<f64>>,
}

impl<'a> Span<'a> {
    pub fn new(height: &'a CanonicalHeight<'a>) -> Span<'a> {
        Span { height, basis: Vec::new(), gram: Vec::new() }
    }

    /// The span of independent points, with these as its basis.
    pub(crate) fn on(height: &'a CanonicalHeight<'a>, basis: &[Point]) -> Span<'a> {
        let mut span = Span { height, basis: basis.to_vec(), gram: Vec::new() };
        span.gram = basis.iter().map(|point| span.pairings(point)).collect();
        span
    }

    /// The coordinates of a point of the lattice, modulo torsion.
    pub(crate) fn nearest(&self, point: &Point) -> Vec<i64> {
        solve(&self.gram, &self.pairings(point)).iter().map(|c| c.round() as i64).collect()
    }

    fn pairings(&self, point: &Point) -> Vec<f64> {
        let curve = self.height.curve();
        let of = |point: &Point| self.height.of(point);
        let height = of(point);
        let pairing = |other: &Point| (of(&curve.add(point, other)) - height - of(other)) / 2.0;
        self.basis.iter().map(pairing).collect()
    }

    pub fn basis(&self) -> &[Point] {
        &self.basis
    }

    pub fn rank(&self) -> usize {
        self.basis.len()
    }

    pub(crate) fn curve(&self) -> &'a Curve {
        self.height.curve()
    }

    pub fn bad_primes(&self) -> &'a [LocalData] {
        self.height.bad_primes
    }

    /// Enlarges the lattice to hold a point.
    pub fn insert(&mut self, point: &Point) {
        self.insert_within(point, Deadline::never()).expect("only the deadline is an error");
    }

    /// As [`Span::insert`], for a point that may be long. A failure leaves the lattice as it was.
    pub(crate) fn insert_within(&mut self, point: &Point, deadline: Deadline) -> Result<(), Error> {
        let before = (self.basis.clone(), self.gram.clone());
        self.enlarge(point, deadline).inspect_err(|_| (self.basis, self.gram) = before)
    }

    fn enlarge(&mut self, point: &Point, deadline: Deadline) -> Result<(), Error> {
        if self.absorb(point, deadline)? && self.rank() > 2 {
            self.reduce(deadline)?;
        }
        Ok(())
    }

    /// start + Σ nᵢ·basisᵢ.
    fn combination(
        &self,
        start: Point,
        coefficients: impl IntoIterator<Item = i64>,
        deadline: Deadline,
    ) -> Result<Point, Error> {
        let curve = self.height.curve();
        self.basis.iter().zip(coefficients).try_fold(start, |sum, (point, n)| {
            Ok(curve.add(&sum, &multiply_within(curve, point, n, deadline)?))
        })
    }

    /// LLL on the basis.
    fn reduce(&mut self, deadline: Deadline) -> Result<(), Error> {
        let mut rows = lll::identity::<Integer>(self.rank());
        let vector = |coordinates| Vector { coordinates, exponent: 0 };
        lll::reduce(&mut rows, lll::cholesky(&self.gram).into_iter().map(vector).collect());
        let word = |n: &Integer| i64::try_from(n).expect("the basis was nearly reduced");
        let rows: Vec<Vec<_>> = rows.iter().map(|row| row.iter().map(word).collect()).collect();
        let combine =
            |row: &Vec<i64>| self.combination(Point::Origin, row.iter().copied(), deadline);
        self.basis = rows.iter().map(combine).collect::<Result<_, _>>()?;
        let rows: Vec<Vec<_>> =
            rows.iter().map(|row| row.iter().map(|&n| n as f64).collect()).collect();
        let pairing = |x: &[f64], y: &[f64]| -> f64 {
            self.gram.iter().zip(x).map(|(row, x)| x * lll::dot(row, y)).sum()
        };
        self.gram = rows.iter().map(|x| rows.iter().map(|y| pairing(x, y)).collect()).collect();
        Ok(())
    }

    /// Enlarges the lattice, with a basis that is reduced only up to rank 2. Whether it grew.
    fn absorb(&mut self, point: &Point, deadline: Deadline) -> Result<bool, Error> {
        let (curve, mut point) = (self.height.curve(), point.clone());
        loop {
            let height = self.height.within(&point, deadline)?;
            let pairing = |(i, other): (usize, &Point)| {
                let of_sum = self.height.within(&curve.add(&point, other), deadline)?;
                Ok((of_sum - height - self.gram[i][i]) / 2.0)
            };
            let pairings = self.basis.iter().enumerate().map(pairing);
            let pairings = pairings.collect::<Result<Vec<f64>, Error>>()?;
            let coefficients = solve(&self.gram, &pairings);
            let projected: f64 = coefficients.iter().zip(&pairings).map(|(c, p)| c * p).sum();
            let dependent = height - projected < TOLERANCE * (10.0 + height);
            let fraction = |c: f64| (c - c.round()).abs();
            if dependent && height < 1e4 && coefficients.iter().all(|&c| fraction(c) < 1e-4) {
                return Ok(false);
            }
            if coefficients.iter().any(|c| c.abs() > HALF) {
                let nearest = coefficients.iter().map(|c| -c.round() as i64);
                point = self.combination(point, nearest, deadline)?;
                continue;
            }
            let leaning =
                |&i: &usize, &j: &usize| coefficients[i].abs().total_cmp(&coefficients[j].abs());
            if let Some(displaced) = (0..self.rank()).max_by(leaning).filter(|_| dependent) {
                // In place of the point that it leans on most, it halves the covolume at least.
                let mut points = std::mem::take(&mut self.basis);
                self.gram.clear();
                let displaced = std::mem::replace(&mut points[displaced], point);
                points
                    .iter()
                    .chain([&displaced])
                    .try_for_each(|point| self.enlarge(point, deadline))?;
                return Ok(true);
            }
            // A second point displaces the first if it shortens it. That is Gauss's reduction, which
            // ends. In a higher rank such steps can cycle.
            let displaced = (self.rank() == 1 && pairings[0].abs() > HALF * height).then_some(0);
            self.gram.iter_mut().zip(&pairings).for_each(|(row, &pairing)| row.push(pairing));
            self.gram.push([pairings, vec![height]].concat());
            self.basis.push(point);
            let Some(displaced) = displaced else { return Ok(true) };
            self.gram.remove(displaced);
            self.gram.iter_mut().for_each(|row| _ = row.remove(displaced));
            point = self.basis.remove(displaced);
        }
    }
}

/// Solves a positive definite system by Gauss–Jordan elimination.
fn solve(matrix: &[Vec<f64>], right: &[f64]) -> Vec<f64> {
    let mut rows: Vec<_> =
        matrix.iter().zip(right).map(|(row, &r)| [row, &[r][..]].concat()).collect();
    for i in 0..rows.len() {
        let pivot: Vec<_> = rows[i].iter().map(|entry| entry / rows[i][i]).collect();
        for row in &mut rows {
            let factor = row[i];
            row.iter_mut().zip(&pivot).for_each(|(entry, p)| *entry -= factor * p);
        }
        rows[i] = pivot;
    }
    rows.iter().map(|row| row[right.len()]).collect()
}
