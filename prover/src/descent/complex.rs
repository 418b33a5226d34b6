//! The complex roots of a cubic, in fixed point.

use crate::arith::field::split;
use ecint_check::arith::{Element, Field};
use ecint_check::descent::Cubic;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivRound, FloorSqrt};
use malachite::base::num::conversion::traits::{RoundingFrom, SciMantissaAndExponent};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::base::rounding_modes::RoundingMode::Nearest;

/// The bits of a root that its first estimate in floats has right.
const FLOAT_BITS: u64 = 44;
/// The precision is this, and `BITS_PER_BIT` for each bit of the roots. A basis of the order loses
/// the size of θ² once to cancellation, and a few times more to its reduction.
const GUARD_BITS: u64 = 96;
const BITS_PER_BIT: u64 = 8;

/// The real and imaginary parts, times 2^precision.
pub type Complex = [Integer; 2];

/// n/2^shift.
pub fn to_float(n: &Integer, shift: u64) -> f64 {
    if let Ok(word) = i64::try_from(n) {
        return if shift == 0 { word as f64 } else { libm::ldexp(word as f64, -(shift as i32)) };
    }
    let (mantissa, exponent): (f64, u64) = n.unsigned_abs_ref().sci_mantissa_and_exponent();
    libm::ldexp(if *n < 0 { -mantissa } else { mantissa }, exponent as i32 - shift as i32)
}

/// The nearest integer, or 0 if there is none.
pub fn from_float(x: f64) -> Integer {
    if x.is_finite() { Integer::rounding_from(x, Nearest).0 } else { Integer::from(0) }
}

/// An embedding of k in C.
#[derive(Clone)]
pub struct Plane {
    pub precision: u64,
    pub a: Complex,
}

impl Plane {
    fn new(field: Field, precision: u64) -> Plane {
        let half = |n: i64| Integer::from(n) << (precision - 1);
        let height = (half(field.disc().abs()) << (precision - 1)).floor_sqrt();
        Plane { precision, a: [half(field.trace_and_norm().0), height] }
    }

    pub fn one(&self) -> Complex {
        [Integer::from(1) << self.precision, 0.into()]
    }

    /// The image of an integer of k.
    fn embed(&self, x: &Element) -> Complex {
        let ([u, v], _) = split(x);
        [(u << self.precision) + &v * &self.a[0], v * &self.a[1]]
    }

    pub fn times(&self, [a, b]: &Complex, [c, d]: &Complex) -> Complex {
        [a * c - b * d, a * d + b * c].map(|n| n >> self.precision)
    }

    fn over(&self, [a, b]: &Complex, [c, d]: &Complex) -> Complex {
        let norm = c * c + d * d;
        [a * c + b * d, b * c - a * d].map(|n| (n << self.precision) / &norm)
    }

    /// A square or cube root of a number of size 1 or more, by Newton's method.
    fn radical(&self, z: &Complex, degree: u64) -> Complex {
        let size = z.iter().map(|part| part.significant_bits()).max().unwrap_or(0);
        let scale = size.saturating_sub(self.precision) / degree;
        let [x, y] = z.each_ref().map(|n| to_float(n, self.precision + scale * degree));
        let radius = libm::pow(libm::hypot(x, y), 1.0 / degree as f64);
        let angle = libm::atan2(y, x) / degree as f64;
        let fixed = |part: f64| from_float(libm::ldexp(radius * part, FLOAT_BITS as i32 + 4));
        let mut root = [libm::cos(angle), libm::sin(angle)]
            .map(|part| fixed(part) << (self.precision + scale - FLOAT_BITS - 4));
        for _ in 0..=(self.precision / FLOAT_BITS).ilog2() {
            let power = if degree == 2 { root.clone() } else { self.times(&root, &root) };
            let quotient = self.over(z, &power);
            let mean = |i: usize| &root[i] * Integer::from(degree - 1) + &quotient[i];
            root = [0, 1].map(|i| mean(i) / Integer::from(degree));
        }
        root
    }
}

#[derive(Clone)]
pub struct Roots {
    pub plane: Plane,
    pub all: [Complex; 3],
}

impl Roots {
    /// Cardano's formula, for an integral cubic with no repeated root.
    pub fn new(cubic: &Cubic) -> Roots {
        let (field, [c0, c1, c2]) = (cubic.field(), &cubic.0);
        let size = (c0.bits() / 3).max(c1.bits() / 2).max(c2.bits());
        let size = size + field.disc().significant_bits() / 2;
        let plane = Plane::new(field, GUARD_BITS + BITS_PER_BIT * size);

        // X = −(c₂ + C + Δ₀/C)/3, where 2C³ = Δ₁ ± √(−27·disc). The sign avoids cancellation.
        let delta0 = plane.embed(&(c2 * c2 - c1.scaled(3)));
        let delta1 = plane.embed(&(((c2 * c2).scaled(2) - c1.scaled(9)) * c2 + c0.scaled(27)));
        let radical = plane.radical(&plane.embed(&cubic.discriminant().scaled(-27)), 2);
        let along = &delta1[0] * &radical[0] + &delta1[1] * &radical[1] >= 0;
        let sign = Integer::from(if along { 1 } else { -1 });
        let mut c = plane.radical(&[0, 1].map(|i| (&delta1[i] + &sign * &radical[i]) >> 1u32), 3);
        let half = Integer::from(1) << (plane.precision - 1);
        let turn = [-&half, (&half * &half * Integer::from(3)).floor_sqrt()];
        let c2 = plane.embed(c2);
        let all = [(); 3].map(|()| {
            c = plane.times(&c, &turn);
            let quotient = plane.over(&delta0, &c);
            [0, 1].map(|i| (&c2[i] + &c[i] + &quotient[i]) / Integer::from(-3))
        });
        Roots { plane, all }
    }

    /// Those that lie in k, in increasing order.
    pub fn exact(&self, cubic: &Cubic) -> Vec<Element> {
        let (field, Plane { a, .. }) = (cubic.field(), &self.plane);
        let nearest = |[x, y]: &Complex| {
            let v = if field.degree() == 1 { 0.into() } else { y.div_round(&a[1], Nearest).0 };
            field.element((x - &v * &a[0]).div_round(&self.plane.one()[0], Nearest).0, v)
        };
        let mut roots: Vec<_> = self.all.iter().map(nearest).collect();
        roots.retain(|root| cubic.at(root).is_zero());
        roots.sort();
        roots.dedup();
        roots
    }
}
