//! The complex roots of a cubic, in fixed point.

use super::field::split;
use ecint_check::arith::{Element, Field};
use ecint_check::descent::Cubic;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{AbsSquared, Conjugate, DivRound, FloorSqrt};
use malachite::base::num::conversion::traits::{RoundingFrom, SciMantissaAndExponent};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::base::rounding_modes::RoundingMode::Nearest;
use malachite::gaussian_integer::GaussianInteger;

/// The bits of a root that its first estimate in floats has right.
const FLOAT_BITS: u64 = 44;
/// The precision is this, and `BITS_PER_BIT` for each bit of the roots. A basis of the order loses
/// the size of θ² once to cancellation, and a few times more to its reduction.
const GUARD_BITS: u64 = 96;
const BITS_PER_BIT: u64 = 8;

/// A complex number times 2^precision.
pub type Complex = GaussianInteger;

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

/// Applies a function to both parts.
fn each_part(z: Complex, function: impl Fn(Integer) -> Integer) -> Complex {
    Complex { real: function(z.real), imaginary: function(z.imaginary) }
}

/// An embedding of k in C.
#[derive(Clone)]
pub struct Plane {
    pub precision: u64,
    pub a: Complex,
}

impl Plane {
    pub fn new(field: Field, precision: u64) -> Plane {
        let half = |n: i64| Integer::from(n) << (precision - 1);
        let imaginary = (half(field.disc().abs()) << (precision - 1)).floor_sqrt();
        Plane { precision, a: Complex { real: half(field.trace_and_norm().0), imaginary } }
    }

    pub fn one(&self) -> Complex {
        Complex::from(Integer::from(1) << self.precision)
    }

    /// The image of an integer of k.
    pub fn embed(&self, x: &Element) -> Complex {
        let ([u, v], _) = split(x);
        Complex::from(u << self.precision) + Complex::from(v) * &self.a
    }

    /// An integer of k near z. Over Q it is near the real part.
    pub fn nearest(&self, field: Field, Complex { real, imaginary }: &Complex) -> Element {
        let v = match field.degree() {
            1 => 0.into(),
            _ => imaginary.div_round(&self.a.imaginary, Nearest).0,
        };
        field.element((real - &v * &self.a.real).div_round(&self.one().real, Nearest).0, v)
    }

    pub fn times(&self, z: &Complex, w: &Complex) -> Complex {
        each_part(z * w, |part| part >> self.precision)
    }

    pub fn over(&self, z: &Complex, w: &Complex) -> Complex {
        let norm = w.abs_squared();
        each_part(z * w.conjugate(), |part| (part << self.precision) / &norm)
    }

    /// A square or cube root of a number of size 1 or more, by Newton's method.
    fn radical(&self, z: &Complex, degree: u64) -> Complex {
        let size = (&z.real).significant_bits().max((&z.imaginary).significant_bits());
        let scale = size.saturating_sub(self.precision) / degree;
        let [x, y] = [&z.real, &z.imaginary].map(|n| to_float(n, self.precision + scale * degree));
        let radius = libm::pow(libm::hypot(x, y), 1.0 / degree as f64);
        let angle = libm::atan2(y, x) / degree as f64;
        let fixed = |part: f64| {
            let leading = from_float(libm::ldexp(radius * part, FLOAT_BITS as i32 + 4));
            leading << (self.precision + scale - FLOAT_BITS - 4)
        };
        let mut root =
            Complex { real: fixed(libm::cos(angle)), imaginary: fixed(libm::sin(angle)) };
        for _ in 0..=(self.precision / FLOAT_BITS).ilog2() {
            let power = if degree == 2 { root.clone() } else { self.times(&root, &root) };
            let sum = root * Complex::from(degree - 1) + self.over(z, &power);
            root = each_part(sum, |part| part / Integer::from(degree));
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
        Roots::with_bits_per_bit(cubic, BITS_PER_BIT)
    }

    /// With only the precision that places each root to well within 1.
    pub fn rough(cubic: &Cubic) -> Roots {
        Roots::with_bits_per_bit(cubic, 1)
    }

    fn with_bits_per_bit(cubic: &Cubic, bits_per_bit: u64) -> Roots {
        let (field, [c0, c1, c2]) = (cubic.field(), &cubic.0);
        let size = (c0.bits() / 3).max(c1.bits() / 2).max(c2.bits());
        let size = size + field.disc().significant_bits() / 2;
        let plane = Plane::new(field, GUARD_BITS + bits_per_bit * size);

        // X = −(c₂ + C + Δ₀/C)/3, where 2C³ = Δ₁ ± √(−27·disc). The sign avoids cancellation.
        let delta0 = plane.embed(&(c2 * c2 - c1.scaled(3)));
        let delta1 = plane.embed(&(((c2 * c2).scaled(2) - c1.scaled(9)) * c2 + c0.scaled(27)));
        let radical = plane.radical(&plane.embed(&cubic.discriminant().scaled(-27)), 2);
        let along = (&delta1 * (&radical).conjugate()).real >= 0;
        let sum = if along { delta1 + radical } else { delta1 - radical };
        let mut c = plane.radical(&each_part(sum, |part| part >> 1u32), 3);
        let half = Integer::from(1) << (plane.precision - 1);
        let imaginary = (&half * &half * Integer::from(3)).floor_sqrt();
        let turn = Complex { real: -half, imaginary };
        let c2 = plane.embed(c2);
        let all = [(); 3].map(|()| {
            c = plane.times(&c, &turn);
            each_part(&c2 + &c + plane.over(&delta0, &c), |part| part / Integer::from(-3))
        });
        Roots { plane, all }
    }

    /// An integer of k near each root. Over Q it is near the real part.
    pub fn rounded(&self, field: Field) -> [Element; 3] {
        self.all.each_ref().map(|root| self.plane.nearest(field, root))
    }

    /// Those that lie in k, in increasing order.
    pub fn exact(&self, cubic: &Cubic) -> Vec<Element> {
        let mut roots = self.rounded(cubic.field()).to_vec();
        roots.retain(|root| cubic.at(root).is_zero());
        roots.sort();
        roots.dedup();
        roots
    }
}
