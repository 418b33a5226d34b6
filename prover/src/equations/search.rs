//! A search for the points over K of any plane curve, by a sieve on s. It proves nothing.

use super::poly::Poly;
use super::triangle::Triangle;
use crate::arith::field::{residue, split};
use crate::question::Deadline;
use ecint_check::arith::{Element, Field, Prime};
use malachite::base::num::arithmetic::traits::{Gcd, ModInverse};
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Rational};

/// So many primes let a wrong value through about once in a million times.
const PRIMES: usize = 32;
/// A search ends after so many values of s have passed the sieve, as on a curve of genus 0.
const MOST: usize = 100;
/// The integers of Q, and the coordinates of those of another field, are tried up to these sizes.
const LINE: i64 = 20_000;
const SQUARE: i64 = 100;
/// Fractions of Q are tried up to this numerator and denominator.
const FRACTION: [i64; 2] = [600, 32];
/// With no triangle, two unknowns run up to this size, or its root where they have two coordinates.
const BOX: i64 = 16;

/// The number (u + v·a)/d.
#[derive(Clone, Copy)]
struct Value {
    u: i64,
    v: i64,
    d: i64,
}

impl Value {
    fn element(self, field: Field) -> Element {
        field.element(self.u, self.v).scaled(Rational::from_signeds(1, self.d))
    }
}

/// 0, 1, −1, 2, −2 and so on.
fn outwards(size: i64) -> impl Iterator<Item = i64> + Clone {
    (0..=2 * size).map(|n| if n % 2 == 0 { -n / 2 } else { (n + 1) / 2 })
}

/// The integers with coordinates up to a size, from the smallest.
fn integers(field: Field, size: i64) -> impl Iterator<Item = Value> {
    let rings = (0..=size).flat_map(move |ring| {
        // The points with the larger coordinate `ring` lie on four sides of a square.
        let across = outwards(if field.degree() == 1 { 0 } else { ring });
        let upright = across.clone().flat_map(move |n| [(ring, n), (-ring, n)]);
        let level = across.filter(move |n| n.abs() < ring && field.degree() == 2);
        upright.chain(level.flat_map(move |n| [(n, ring), (n, -ring)]))
    });
    rings.skip(1).map(|(u, v)| Value { u, v, d: 1 })
}

/// Points of the equations over K with a small integer for u, as values of the user's letters.
pub fn over_integers(triangle: &Triangle, deadline: Deadline) -> Vec<Vec<Element>> {
    let field = triangle.links[0].field();
    let values = integers(field, if field.degree() == 1 { LINE } else { SQUARE });
    let points = sift(&triangle.links[0], values, deadline);
    points.iter().flat_map(|point| triangle.completed(point)).collect()
}

/// Points of a plane curve with a small fraction of Q for s.
pub fn over_fractions(h: &Poly, deadline: Deadline) -> Vec<[Element; 2]> {
    let [top, bottom] = FRACTION;
    let values = outwards(top).flat_map(|u| (1..=bottom).map(move |d| Value { u, v: 0, d }));
    sift(h, values, deadline)
}

/// Zeros of two equations that have no triangle, with small integers for the first two letters.
pub fn in_box(equations: &[Poly], deadline: Deadline) -> Vec<Vec<Element>> {
    let field = equations[0].field();
    let size = if field.degree() == 1 { BOX } else { BOX.isqrt() / 2 };
    let values = || integers(field, size).map(|value| value.element(field));
    let starts = values().flat_map(|u| values().map(move |v| [u.clone(), v]));
    let complete = |start: [Element; 2]| {
        let rests = equations.iter().map(|f| f.of(&start.clone().map(Poly::from)));
        let ends: Vec<_> = rests.flat_map(|rest| rest.roots(2)).collect();
        ends.into_iter().map(move |w| [&start[..], &[w]].concat())
    };
    let found = starts.take_while(|_| !deadline.passed()).flat_map(complete);
    found.filter(|values| equations.iter().all(|f| f.at(values).is_zero())).collect()
}

fn sift(h: &Poly, values: impl Iterator<Item = Value>, deadline: Deadline) -> Vec<[Element; 2]> {
    let (field, whole) = (h.field(), h.primitive());
    let primes = u32::primes().skip_while(|&prime| prime < 11);
    let primes = primes.filter_map(|prime| Prime::above(field, prime).pop());
    let mut sieves: Vec<_> = primes.filter_map(|it| Sieve::new(&whole, &it)).take(PRIMES).collect();
    // The clock is read between runs of values, since it takes longer than most of them.
    let in_time = values.zip(0u32..).take_while(|(_, i)| i % 256 > 0 || !deadline.passed());
    let passed = in_time.map(|(value, _)| value).filter(|value| {
        sieves.iter_mut().all(|sieve| sieve.passes(*value))
            && value.u.unsigned_abs().gcd(value.d.unsigned_abs()) == 1
    });
    let over = |value: Value| {
        let s = value.element(field);
        h.of(&[s.clone().into()]).roots(1).into_iter().map(move |t| [s.clone(), t])
    };
    passed.take(MOST).take_while(|_| !deadline.passed()).flat_map(over).collect()
}

/// The curve modulo a prime of degree 1.
struct Sieve {
    prime: i64,
    /// The residue of a.
    root: i64,
    /// By the power of t and then by that of s, from the highest.
    coefficients: Vec<Vec<i64>>,
    /// Of each denominator, or `None` for a multiple of the prime.
    inverses: Vec<Option<i64>>,
    /// For each residue of s that has been met: whether the curve has a point over it.
    known: Vec<Option<bool>>,
}

impl Sieve {
    fn new(h: &Poly, prime: &Prime) -> Option<Sieve> {
        let (modulus, root) = (i64::try_from(&prime.below).ok()?, prime.root.as_ref()?);
        let reduced = |value: &Element| {
            let ([u, v], _) = split(value);
            i64::try_from(&residue(&(u + v * Integer::from(root)), &prime.below)).ok()
        };
        let row = |part: &Poly| part.dense(0).iter().rev().map(reduced).collect();
        let inverse = |d: i64| {
            Some(d % modulus)
                .filter(|&d| d != 0)?
                .unsigned_abs()
                .mod_inverse(modulus.unsigned_abs())
        };
        Some(Sieve {
            prime: modulus,
            root: root.try_into().ok()?,
            coefficients: h.coefficients(1).iter().rev().map(row).collect::<Option<_>>()?,
            inverses: (0..=FRACTION[1]).map(|d| inverse(d).map(|n| n as i64)).collect(),
            known: vec![None; modulus as usize],
        })
    }

    fn passes(&mut self, Value { u, v, d }: Value) -> bool {
        let Some(inverse) = self.inverses[d as usize] else { return true };
        let (prime, s) = (self.prime, ((u + v * self.root) * inverse).rem_euclid(self.prime));
        *self.known[s as usize].get_or_insert_with(|| {
            let value = |f: &[i64], x: i64| f.iter().fold(0, |sum, c| (sum * x + c) % prime);
            let fibre: Vec<_> = self.coefficients.iter().map(|part| value(part, s)).collect();
            // Where the leading coefficient vanishes, t may have a pole.
            fibre[0] == 0 || (0..prime).any(|t| value(&fibre, t) == 0)
        })
    }
}
