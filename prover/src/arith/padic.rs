//! The completion of K at an odd unramified prime. A value is a ball, so no lost digit goes unseen.

use super::modulus::Modulus;
use crate::arith::field::{lifted_root, residue, split};
use ecint_check::arith::{Element, Prime};
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow, UnsignedAbs};
use malachite::base::num::basic::traits::Zero;
use malachite::base::num::factorization::traits::{RemovePower, RemovePowerAssign};
use malachite::{Integer, Natural, Rational};
use std::borrow::{Borrow, Cow};
use std::ops;
use std::rc::Rc;

/// The valuation of an exact zero. Its negative marks a value of which nothing is known.
const EXACT: i64 = 1 << 40;

/// Q_p or its unramified quadratic extension, with a number of significant digits to work to.
#[derive(Clone, Debug)]
pub struct Place(Rc<Context>);

#[derive(Debug)]
struct Context {
    prime: Prime,
    p: u64,
    digits: i64,
    /// p⁰ to p^digits.
    powers: Vec<Natural>,
    modulus: Modulus,
    /// The image of a, at a split prime.
    root: Option<Natural>,
    /// The trace and the norm of a, modulo p^digits.
    trace: Natural,
    norm: Natural,
}

/// p^valuation·(unit + O(p^digits)). With no digits it is only known to be O(p^valuation).
#[derive(Clone, Debug)]
pub struct Padic {
    place: Place,
    valuation: i64,
    digits: i64,
    /// On the basis 1, a, with second coordinate 0 at a split prime.
    unit: [Natural; 2],
}

impl Place {
    /// The prime must be odd, unramified and below 2⁶⁴.
    pub fn new(prime: &Prime, digits: u32) -> Place {
        let next = |power: &Natural| Some(power * &prime.below);
        let powers = std::iter::successors(Some(Natural::from(1u32)), next);
        let powers: Vec<_> = powers.take(digits as usize + 1).collect();
        let (trace, norm) = prime.field.trace_and_norm();
        let [trace, norm] = [trace, norm].map(|n| residue(&n.into(), &powers[digits as usize]));
        let p = u64::try_from(&prime.below).expect("the prime fits in a word");
        let (prime, root) = (prime.clone(), lifted_root(prime, digits.into()));
        let modulus = Modulus::new(powers[digits as usize].clone());
        Place(Rc::new(Context {
            prime,
            p,
            digits: digits.into(),
            powers,
            modulus,
            root,
            trace,
            norm,
        }))
    }

    pub fn prime(&self) -> &Prime {
        &self.0.prime
    }

    pub fn p(&self) -> u64 {
        self.0.p
    }

    /// The working precision.
    pub fn digits(&self) -> i64 {
        self.0.digits
    }

    fn modulus(&self) -> &Natural {
        &self.0.modulus.value
    }

    /// O(p^valuation).
    pub fn error(&self, valuation: i64) -> Padic {
        let valuation = valuation.clamp(-EXACT, EXACT);
        Padic { place: self.clone(), valuation, digits: 0, unit: Default::default() }
    }

    pub fn zero(&self) -> Padic {
        self.error(EXACT)
    }

    pub fn integer(&self, n: impl Into<Integer>) -> Padic {
        let n: Integer = n.into();
        if n == 0 {
            return self.zero();
        }
        let Context { prime, modulus, digits, .. } = &*self.0;
        let (negative, mut unit, mut valuation) = (n < 0, [n.unsigned_abs(), Natural::ZERO], 0);
        if self.divides(&unit) {
            valuation = unit[0].remove_power_assign(&prime.below) as i64;
        }
        if unit[0] >= modulus.value {
            unit[0] %= &modulus.value;
        }
        if negative {
            unit[0] = modulus.sub(&Natural::ZERO, &unit[0]);
        }
        Padic { place: self.clone(), valuation, digits: *digits, unit }
    }

    /// The image of u + v·a.
    pub fn integral(&self, [u, v]: [Integer; 2]) -> Padic {
        let Context { prime, root, digits, .. } = &*self.0;
        if u == 0 && v == 0 {
            return self.zero();
        }
        let unit = match root {
            Some(root) => [residue(&(&u + &v * Integer::from(root)), self.modulus()), 0u32.into()],
            None => [&u, &v].map(|n| residue(n, self.modulus())),
        };
        if !self.divides(&unit) {
            return Padic { place: self.clone(), valuation: 0, digits: *digits, unit };
        }
        // A non-unit needs more digits of a to keep all of its own.
        let valuation = prime.valuation(&prime.field.element(&u, &v));
        let power = Integer::from(&prime.below).pow(valuation as u64);
        let finer = (v != 0).then(|| lifted_root(prime, (digits + valuation) as u64)).flatten();
        let coordinates = match finer {
            Some(root) => [u + v * Integer::from(root), 0.into()],
            None => [u, v],
        };
        let unit = coordinates.map(|n| residue(&(n / &power), self.modulus()));
        Padic { place: self.clone(), valuation, digits: *digits, unit }
    }

    /// The image of an element of K, to the working precision.
    pub fn embed(&self, x: &Element) -> Padic {
        let (numerator, denominator) = split(x);
        self.integral(numerator) / self.integer(denominator)
    }

    /// Whether p divides both coordinates.
    fn divides(&self, [u, v]: &[Natural; 2]) -> bool {
        let divides = |n: &Natural| match u64::try_from(n) {
            Ok(word) => word.is_multiple_of(self.0.p),
            Err(_) => n.divisible_by(&self.0.prime.below),
        };
        divides(u) && divides(v)
    }

    fn product(&self, [u, v]: &[Natural; 2], [s, t]: &[Natural; 2]) -> [Natural; 2] {
        let Context { modulus, trace, norm, .. } = &*self.0;
        if *t == 0u32 {
            return [modulus.mul(u, s), if *v == 0u32 { v.clone() } else { modulus.mul(v, s) }];
        }
        let square = modulus.mul(v, t);
        let mixed = modulus.add(&modulus.mul(u, t), &modulus.mul(v, s));
        let rational = modulus.sub(&modulus.mul(u, s), &modulus.mul(&square, norm));
        [rational, if *trace == 0u32 { mixed } else { modulus.add(&mixed, &square) }]
    }
}

impl Padic {
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// The valuation, or a lower bound for it if the value may be zero.
    pub fn valuation(&self) -> i64 {
        self.valuation
    }

    /// The value is known modulo p to this power.
    pub fn precision(&self) -> i64 {
        self.valuation + self.digits
    }

    /// Whether the ball holds 0.
    pub fn may_be_zero(&self) -> bool {
        self.digits == 0
    }

    /// The coordinates modulo p^precision, each n/p^k with 0 ≤ n < p^(precision + k), if known.
    pub fn coordinates(&self, precision: i64) -> Option<[Rational; 2]> {
        (self.precision() >= precision).then(|| {
            let Context { powers, prime, .. } = &*self.place.0;
            let kept = (precision - self.valuation).max(0) as usize;
            let scale = Rational::from(&prime.below).pow(self.valuation.min(precision));
            self.unit.each_ref().map(|n| Rational::from(n % &powers[kept]) * &scale)
        })
    }

    /// The coordinates modulo p^precision as words, if they are known and integral.
    pub fn words(&self, precision: u32) -> Option<[u64; 2]> {
        let (modulus, known) = (self.place.0.powers.get(precision as usize)?, self.precision());
        if known < i64::from(precision) || self.valuation < 0 {
            return None;
        }
        let [u, v] =
            self.raised(self.valuation).each_ref().map(|n| u64::try_from(&(n % modulus)).ok());
        Some([u?, v?])
    }

    /// The centre of the ball, as an exact number.
    pub fn centre(&self) -> Padic {
        let digits = self.place.digits();
        if self.may_be_zero() { self.place.zero() } else { Padic { digits, ..self.clone() } }
    }

    /// The value times p^shift.
    pub fn shifted(&self, shift: i64) -> Padic {
        Padic { valuation: self.valuation + shift, ..self.clone() }
    }

    pub fn scaled(&self, n: i64) -> Padic {
        self * self.place.integer(n)
    }

    pub fn over(&self, n: i64) -> Padic {
        self / self.place.integer(n)
    }

    pub fn square(&self) -> Padic {
        self * self
    }

    pub fn pow(&self, exponent: u64) -> Padic {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.place.integer(1), |power, bit| {
            if exponent >> bit & 1 == 1 { power.square() * self } else { power.square() }
        })
    }

    /// Nothing is known of the inverse of a ball that holds 0.
    pub fn inverse(&self) -> Padic {
        let (place, [u, v], modulus) = (&self.place, &self.unit, &self.place.0.modulus);
        if self.may_be_zero() {
            return place.error(-EXACT);
        }
        let invert = |n: &Natural| [modulus.inverse(n), Natural::ZERO];
        let unit = if *v == 0u32 {
            invert(u)
        } else {
            let conjugate =
                [modulus.add(u, &modulus.mul(v, &place.0.trace)), modulus.sub(&Natural::ZERO, v)];
            place.product(&conjugate, &invert(&place.product(&self.unit, &conjugate)[0]))
        };
        Padic { place: place.clone(), valuation: -self.valuation, digits: self.digits, unit }
    }

    /// Iwasawa's logarithm, with log p = 0.
    pub fn log(&self) -> Padic {
        let place = &self.place;
        if self.may_be_zero() {
            return place.error(-EXACT);
        }
        let order = if place.0.root.is_some() { place.p() - 1 } else { place.p().pow(2) - 1 };
        let w = place.integer(1) - self.shifted(-self.valuation).pow(order);
        // −log(1 − w) = Σ wⁿ/n. From n on, the terms have valuation at least n·v(w) − log_p n.
        let floor = |n: i64| n * w.valuation - i64::from(n.ilog(place.p() as i64));
        let terms = (1..).find(|&n| floor(n) >= self.digits).expect("the terms tend to 0");
        let (mut sum, mut power) = (place.error(floor(terms)), place.integer(1));
        for n in 1..terms {
            power = power * &w;
            sum = sum + power.over(n);
        }
        sum.over(-(order as i64))
    }

    /// The unit times p^shift.
    fn raised(&self, shift: i64) -> Cow<'_, [Natural; 2]> {
        match shift {
            0 => Cow::Borrowed(&self.unit),
            _ if shift >= self.place.digits() => Cow::default(),
            _ => {
                let power = [self.place.0.powers[shift as usize].clone(), Natural::ZERO];
                Cow::Owned(self.place.product(&self.unit, &power))
            }
        }
    }

    fn combine(
        &self,
        other: &Padic,
        operation: impl Fn(&Modulus, &Natural, &Natural) -> Natural,
    ) -> Padic {
        let (place, modulus) = (&self.place, &self.place.0.modulus);
        let mut valuation = self.valuation.min(other.valuation);
        let precision = self.precision().min(other.precision());
        if precision <= valuation {
            return place.error(precision);
        }
        let (x, y) =
            (self.raised(self.valuation - valuation), other.raised(other.valuation - valuation));
        let mut unit = [operation(modulus, &x[0], &y[0]), operation(modulus, &x[1], &y[1])];
        if place.divides(&unit) {
            let below = &place.0.prime.below;
            let orders = unit.iter().filter(|n| **n != 0u32).map(|n| n.remove_power(below).1);
            let cancelled = orders.min().map_or(EXACT, |order| order as i64);
            if valuation + cancelled >= precision {
                return place.error(precision);
            }
            unit = unit.map(|n| n / &place.0.powers[cancelled as usize]);
            valuation += cancelled;
        }
        Padic { place: place.clone(), valuation, digits: precision - valuation, unit }
    }

    fn times(&self, other: &Padic) -> Padic {
        let (valuation, digits) = (self.valuation + other.valuation, self.digits.min(other.digits));
        if digits == 0 {
            let unknown = self.valuation.min(other.valuation) < -EXACT / 2;
            return self.place.error(if unknown { -EXACT } else { valuation });
        }
        Padic {
            place: self.place.clone(),
            valuation,
            digits,
            unit: self.place.product(&self.unit, &other.unit),
        }
    }
}

/// Implements an operator for values and references alike.
macro_rules! operators {
    ($($name:ident $method:ident |$x:ident, $y:ident| $formula:expr;)+) => {$(
        impl<Right: Borrow<Padic>> ops::$name<Right> for &Padic {
            type Output = Padic;
            fn $method(self, other: Right) -> Padic {
                let ($x, $y) = (self, other.borrow());
                $formula
            }
        }

        impl<Right: Borrow<Padic>> ops::$name<Right> for Padic {
            type Output = Padic;
            fn $method(self, other: Right) -> Padic {
                ops::$name::$method(&self, other)
            }
        }
    )+};
}

operators! {
    Add add |x, y| x.combine(y, Modulus::add);
    Sub sub |x, y| x.combine(y, Modulus::sub);
    Mul mul |x, y| x.times(y);
    Div div |x, y| x.times(&y.inverse());
}
