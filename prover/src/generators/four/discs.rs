//! The residue discs of a 4-covering at a small prime, each as a sublattice of index q⁶.
//!
//! The points near one point t₀ of the curve lie on t₀ modulo q, on its tangent modulo q², and on
//! its osculating plane modulo q³. The curve has only about q discs.

use super::quadrics::Quadrics;
use crate::arith::field::{lifted_root, primes_above};
use crate::arith::modular::{Kernel, word};
use ecint_check::arith::matrix::{Matrix, quotient};
use ecint_check::arith::{Field, Prime};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::ModInverse;
use malachite::base::num::factorization::traits::Primes;

/// The primes are below this, so that q⁹ fits in a word.
const PRIME_BOUND: u64 = 100;
/// The first so many are kept. Their product is far beyond any search.
const MOST_PRIMES: usize = 16;
/// The digits to which a prime of K is embedded: three, and those that a content may take.
const DIGITS: u64 = 40;

/// A linear form on the lattice, modulo q³.
pub type Form = [i64; 8];

/// A point in four coordinates.
type Local = [i64; 4];

/// The discs at one prime of degree 1.
pub struct Discs {
    pub q: i64,
    /// Those of the residues modulo q.
    pub inverses: Vec<i64>,
    /// For each disc, three forms that vanish on it modulo q³, q² and q.
    pub flags: Vec<[Form; 3]>,
}

/// The two quadrics modulo q³.
struct Pencil {
    q: i64,
    inverses: Vec<i64>,
    /// The vectors of the basis that serve as coordinates at this prime.
    axes: [usize; 4],
    /// The bilinear forms, between each of those and the whole basis.
    rows: [[Form; 4]; 2],
}

impl Discs {
    /// Those at the first odd primes where the covering is smooth.
    pub fn all(quadrics: &Quadrics) -> Vec<Discs> {
        let odd = u64::primes_less_than(&PRIME_BOUND).skip(1);
        let primes = odd.flat_map(|q| primes_above(quadrics.field(), &q.into()));
        let discs = |prime: Prime| {
            let pencil = Pencil::new(quadrics, &prime)?;
            let flags = pencil.points().into_iter().map(|point| pencil.flag(point));
            Some(Discs {
                flags: flags.collect::<Option<_>>()?,
                q: pencil.q,
                inverses: pencil.inverses,
            })
        };
        primes.filter_map(discs).take(MOST_PRIMES).collect()
    }

    /// The primes with the greatest product that have at most so many discs together, the largest
    /// first. So those with few points are preferred.
    pub fn choose(all: &[Discs], most: u64) -> Vec<&Discs> {
        let Some((first, rest)) = all.split_first() else { return Vec::new() };
        let (without, count) = (Discs::choose(rest, most), first.flags.len() as u64);
        if count > most {
            return without;
        }
        let mut with = Discs::choose(rest, most / count.max(1));
        with.push(first);
        let modulus =
            |chosen: &[&Discs]| chosen.iter().map(|discs| discs.q as f64).product::<f64>();
        if modulus(&with) > modulus(&without) { with } else { without }
    }
}

impl Pencil {
    /// `None` unless the prime is unramified of degree 1, and the quadrics need four coordinates.
    fn new(quadrics: &Quadrics, prime: &Prime) -> Option<Pencil> {
        let (n, q) = (quadrics.dimension(), u64::try_from(&prime.below).ok()?);
        let root = match quadrics.field() {
            Field::RATIONAL => Integer::from(0),
            _ => lifted_root(prime, DIGITS)?.into(),
        };
        let forms = [0, 1].map(|which| {
            let entries = (0..n * n).map(|i| quadrics.forms(i / n, i % n)[which]);
            let mut entries: Vec<Integer> = entries.map(|x| &x.u + &x.v * &root).collect();
            for _ in 3..DIGITS {
                let Some(lower) = quotient(entries.clone(), &q.into()) else { break };
                entries = lower;
            }
            entries.iter().map(|entry| word(entry, q.pow(3)) as i64).collect::<Vec<_>>()
        });
        let both = |i: usize| forms.iter().flat_map(move |form| &form[n * i..][..n]);
        let stacked: Matrix = (0..n).map(|i| both(i).map(|&c| c.into()).collect()).collect();
        let axes: [usize; 4] = Kernel::new(&stacked, &q.into()).pivots.try_into().ok()?;
        let row = |form: &[i64], i: usize| {
            std::array::from_fn(|j| if j < n { form[n * i + j] } else { 0 })
        };
        let rows = forms.each_ref().map(|form| axes.map(|i| row(form, i)));
        let inverse = |x: u64| if x == 0 { 0 } else { x.mod_inverse(q).unwrap_or(0) as i64 };
        Some(Pencil { q: q as i64, inverses: (0..q).map(inverse).collect(), axes, rows })
    }

    /// The two forms B(t, ·).
    fn polars(&self, t: &Local) -> [Form; 2] {
        let entry = |rows: &[Form; 4], j: usize| (0..4).map(|i| t[i] * rows[i][j]).sum::<i64>();
        let polar = |rows| std::array::from_fn(|j| entry(rows, j).rem_euclid(self.q.pow(3)));
        self.rows.each_ref().map(polar)
    }

    /// The two quadrics at t.
    fn values(&self, t: &Local) -> [i64; 2] {
        let value = |polar: Form| (0..4).map(|i| t[i] * polar[self.axes[i]]).sum::<i64>();
        self.polars(t).map(|polar| value(polar).rem_euclid(self.q.pow(3)))
    }

    /// The points modulo q.
    fn points(&self) -> Vec<Local> {
        let q = self.q;
        let grams = self.rows.map(|rows| rows.map(|row| self.axes.map(|j| row[j] % q)));
        let plane = (0..q * q).map(|n| [1, n / q, n % q]).chain((0..q).map(|z| [0, 1, z]));
        let mut points = Vec::new();
        for [x, y, z] in plane.chain([[0, 0, 1]]) {
            // Each quadric is aw² + bw + c in the last coordinate, and a combination is linear.
            let both = grams.each_ref().map(|gram| {
                let at = |i: usize| gram[i][0] * x + gram[i][1] * y + gram[i][2] * z;
                [gram[3][3], 2 * at(3), x * at(0) + y * at(1) + z * at(2)]
            });
            let [slope, constant] =
                [1, 2].map(|i| both[0][0] * both[1][i] - both[1][0] * both[0][i]);
            let (slope, constant) = (slope.rem_euclid(q), (-constant).rem_euclid(q));
            let only = constant * self.inverses[slope as usize] % q;
            let candidates = if slope == 0 && constant == 0 { 0..q } else { only..only + 1 };
            let is_root = |&w: &i64| both.iter().all(|[a, b, c]| ((a * w + b) * w + c) % q == 0);
            points.extend(candidates.filter(is_root).map(|w| [x, y, z, w]));
        }
        if grams.iter().all(|gram| gram[3][3] == 0) {
            points.push([0, 0, 0, 1]);
        }
        points
    }

    /// The forms that vanish on the disc of a point. `None` if it is singular, or on a line.
    fn flag(&self, mut point: Local) -> Option<[Form; 3]> {
        let (q, cube) = (self.q, self.q.pow(3));
        let [first, second] = self.polars(&point).map(|polar| self.axes.map(|j| polar[j] % q));
        let minor =
            |i: usize, j: usize| (first[i] * second[j] - first[j] * second[i]).rem_euclid(q);
        let mut pairs = (0..4).flat_map(|j| (0..j).map(move |i| (i, j)));
        let (i, j) = pairs.find(|&(i, j)| minor(i, j) != 0)?;
        // Changes the coordinates i and j of t by factor·δ, where B(point, δ) = −(u, v) modulo q.
        let correct = |t: &mut Local, [u, v]: [i64; 2], factor: i64| {
            let inverse = self.inverses[minor(i, j) as usize];
            t[i] += factor * ((v * first[j] - u * second[j]) * inverse).rem_euclid(q);
            t[j] += factor * ((u * second[i] - v * first[i]) * inverse).rem_euclid(q);
        };

        // The tangent has a direction that is 0 in a coordinate where the point is not.
        let free: Vec<usize> = (0..4).filter(|&k| k != i && k != j).collect();
        let along = if point[free[0]] != 0 { free[1] } else { free[0] };
        let mut tangent: Local = std::array::from_fn(|k| i64::from(k == along));
        correct(&mut tangent, [first[along], second[along]], 1);
        // Hensel's lemma, a digit at a time.
        for power in [q, q * q] {
            let halves = self.values(&point).map(|value| value / power * self.inverses[2] % q);
            correct(&mut point, halves, power);
        }

        // At point + q·s·tangent + …, each B(point, ·) is −q²s² times the quadric at the tangent.
        let (bends, polars) = (self.values(&tangent).map(|value| value % q), self.polars(&point));
        let bent = bends.iter().position(|&bend| bend != 0)?;
        let plane = |k: usize| (bends[1] * polars[0][k] - bends[0] * polars[1][k]).rem_euclid(cube);
        Some([std::array::from_fn(plane), polars[bent], self.polars(&tangent)[bent]])
    }
}
