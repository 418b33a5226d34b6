//! Ideals of O, their orders in the class group, and generators of their powers.

use super::field::split;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Field, Prime};
use ecint_check::limits;
use malachite::base::num::arithmetic::traits::{DivRound, ExtendedGcd, FloorLogBase2, Gcd, Mod};
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};

/// A number with a norm of more bits has a coordinate that is too long for a certificate.
const MOST_NORM_BITS: u64 = 7 * limits::NUMBER_CHARS as u64;

/// u + v·a in O.
pub type Pair = [Integer; 2];

/// The product of two elements of O.
pub fn product(field: Field, x: &Pair, y: &Pair) -> Pair {
    let (trace, norm) = field.trace_and_norm();
    let square = &x[1] * &y[1];
    let u = &x[0] * &y[0] - &square * Integer::from(norm);
    let v = &x[0] * &y[1] + &x[1] * &y[0];
    [u, if trace == 0 { v } else { v + square }]
}

fn conjugate(field: Field, [u, v]: &Pair) -> Pair {
    [u + v * Integer::from(field.trace_and_norm().0), -v]
}

/// The norm of an element of O.
pub fn norm(field: Field, x: &Pair) -> Integer {
    let [norm, _] = product(field, x, &conjugate(field, x));
    norm
}

/// A non-zero ideal, with the Z-basis `least` and `shift` + `content`·a.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ideal {
    field: Field,
    least: Integer,
    shift: Integer,
    content: Integer,
}

impl Ideal {
    /// The ideal that these elements span over Z.
    fn spanned(field: Field, elements: impl IntoIterator<Item = Pair>) -> Ideal {
        let [mut least, mut shift, mut content] = [0, 0, 0].map(Integer::from);
        for [u, v] in elements {
            let mut integer = u.clone();
            if v != 0 {
                let (gcd, s, t) = (&content).extended_gcd(&v);
                let gcd = Integer::from(gcd);
                integer = &shift * (v / &gcd) - &u * (content / &gcd);
                (shift, content) = (s * shift + t * u, gcd);
            }
            least = least.unsigned_abs_ref().gcd(integer.unsigned_abs_ref()).into();
        }
        Ideal { field, shift: shift.mod_op(&least), least, content }
    }

    /// The ideal (n, x) of an integer n ≠ 0 and an element of O.
    fn generated(field: Field, n: Integer, x: Pair) -> Ideal {
        let times_a = product(field, &x, &[0.into(), 1.into()]);
        Ideal::spanned(field, [[n.clone(), 0.into()], [0.into(), n], x, times_a])
    }

    pub fn whole(field: Field) -> Ideal {
        Ideal { field, least: 1.into(), shift: 0.into(), content: 1.into() }
    }

    pub fn of_prime(prime: &Prime) -> Ideal {
        let second = prime.root.as_ref().map_or([0.into(), 0.into()], |r| [r.into(), (-1).into()]);
        Ideal::generated(prime.field, (&prime.below).into(), second)
    }

    /// Every ideal of a small norm.
    pub fn of_norm(field: Field, norm: u64) -> Vec<Ideal> {
        let (trace, constant) = field.trace_and_norm();
        let contents = (1..=norm.isqrt()).filter(|&c| norm.is_multiple_of(c * c));
        let ideals = contents.flat_map(|content| {
            let (content, rest) = (content as i64, (norm / (content * content)) as i64);
            let roots = (0..rest).filter(move |r| (r * (r - trace) + constant) % rest == 0);
            roots.map(move |r| [content * rest, content * r, -content].map(Integer::from))
        });
        ideals.map(|[n, u, v]| Ideal::generated(field, n, [u, v])).collect()
    }

    /// The ideal (1, x)⁻¹ of the elements that multiply x into O.
    pub fn denominator(x: &Element) -> Ideal {
        // With I = (d, d·x), the inverse of I/d is d·Ī/N(I).
        let (numerator, d) = split(x);
        let ideal = Ideal::generated(x.field, (&d).into(), numerator);
        ideal.conjugate_times(&[d.into(), 0.into()])
    }

    /// x·Ī/N(I), which is integral for x in I.
    fn conjugate_times(&self, x: &Pair) -> Ideal {
        let norm = self.norm();
        let image = |y: Pair| product(self.field, x, &conjugate(self.field, &y)).map(|n| n / &norm);
        Ideal::spanned(self.field, self.basis().map(image))
    }

    pub fn conjugate(&self) -> Ideal {
        Ideal::spanned(self.field, self.basis().map(|x| conjugate(self.field, &x)))
    }

    fn basis(&self) -> [Pair; 2] {
        [[self.least.clone(), 0.into()], [self.shift.clone(), self.content.clone()]]
    }

    pub fn norm(&self) -> Integer {
        &self.least * &self.content
    }

    pub fn times(&self, other: &Ideal) -> Ideal {
        let (left, right) = (self.basis(), other.basis());
        let products = left.iter().flat_map(|x| right.iter().map(|y| product(self.field, x, y)));
        Ideal::spanned(self.field, products)
    }

    pub(crate) fn pow(&self, exponent: u64) -> Ideal {
        let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
        bits.fold(Ideal::whole(self.field), |power, bit| {
            let square = power.times(&power);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }

    /// A basis whose first element has the least norm, by Gauss's reduction.
    pub fn reduced_basis(&self) -> [Pair; 2] {
        let [mut short, mut long] = self.basis();
        let mut length = norm(self.field, &short);
        loop {
            let [u, v] = product(self.field, &long, &conjugate(self.field, &short));
            let trace = (u << 1u32) + v * Integer::from(self.field.trace_and_norm().0);
            let multiple = trace.div_round(&length << 1u32, RoundingMode::Nearest).0;
            long = [0, 1].map(|i| &long[i] - &multiple * &short[i]);
            let new_length = norm(self.field, &long);
            if new_length >= length {
                return [short, long];
            }
            (short, long, length) = (long, short, new_length);
        }
    }

    /// γ and an ideal J of least norm with self = γ·J. It is O just when self is principal.
    fn reduce(&self) -> (Element, Ideal) {
        let [shortest, _] = self.reduced_basis();
        let reduced = self.conjugate_times(&shortest).conjugate();
        let [u, v] = shortest;
        let gamma =
            self.field.element(u, v).scaled(Rational::from_integers(1.into(), reduced.norm()));
        (gamma, reduced)
    }

    /// The order k of the ideal's class, and a generator of its k-th power.
    pub fn principal_power(&self, deadline: Deadline) -> Result<(u32, Element), Error> {
        let (gamma, reduced) = self.reduce();
        let norm_bits = self.norm().unsigned_abs_ref().floor_log_base_2();
        // reduced^order = cofactor·power
        let (mut order, mut cofactor, mut power) = (1, self.field.element(1, 0), reduced.clone());
        while power.norm() != 1 {
            deadline.check("finding the order of an ideal class")?;
            // The generator has the norm N^order, and a certificate must hold its coordinates.
            if u64::from(order) * norm_bits > MOST_NORM_BITS {
                let reason = "a principal power of an ideal is too long for a certificate";
                return Err(Error::Failed(reason.to_string()));
            }
            let (factor, next) = power.times(&reduced).reduce();
            (order, cofactor, power) = (order + 1, cofactor * factor, next);
        }
        Ok((order, gamma.pow(order.into()) * cofactor))
    }
}
