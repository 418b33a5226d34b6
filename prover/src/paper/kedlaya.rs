//! Katz's p-adic weight 2 Eisenstein series E₂(E, ω), by Kedlaya's algorithm.

use super::truncated::{Truncated, doublings, product};
use crate::arith::padic::{Padic, Place};
use crate::chabauty::LocalCurve;
use crate::question::{Deadline, Error};
use ecint_check::arith::Prime;
use ecint_check::curve::Curve;
use malachite::Integer;

/// The bound on p·N²·log₂ p, which is about a tenth of the bits in the largest product.
const LARGEST_SIZE: f64 = 7.5e7;

/// The most digits of E₂ that are computed at p.
pub fn most_digits(p: u32) -> u32 {
    (LARGEST_SIZE / (f64::from(p) * libm::log2(p.into()))).sqrt() as u32
}

/// E₂(E, ω) at a good ordinary prime of degree 1 above p ≥ 5, whose reduction has `order` points.
///
/// With y² = Q(x) the short model, (x − E₂/12)·dx/y is the unit root eigenvector of Frobenius.
/// It is the image of x·dx/y under Frobenius minus the other eigenvalue, so one column of the
/// matrix is enough. For N digits the time and the memory are about p·N².
pub fn e2(curve: &Curve, place: &Place, order: u32, deadline: Deadline) -> Result<Padic, Error> {
    let (p, digits) = (place.p(), place.digits());
    // By Kedlaya's lemma, reducing a pole of order m loses at most log_p m digits. One rounding
    // suffers that twice: in the division that follows it, and in the rest of the reduction.
    let guard = 2 * (4 * p * (digits as u64 + 8)).ilog(p);
    let column = frobenius_column(curve, place.prime(), digits as u32 + guard, deadline)?;
    let [b, d] = column.map(|n| place.integer(n) + place.error(digits));

    // The other eigenvalue μ solves μ² − trace·μ + p = 0 and is divisible by p.
    let trace = place.integer(p as i64 + 1 - i64::from(order));
    let newton = |mu: Padic, _| (mu.square() - place.integer(p)) / (mu.scaled(2) - &trace);
    let mu = doublings(digits as usize + 1).fold(place.zero(), newton) + place.error(digits);
    Ok((b / (d - mu)).scaled(-12))
}

/// The image of x·dx/y under Frobenius, on the basis dx/y, x·dx/y.
fn frobenius_column(
    curve: &Curve,
    prime: &Prime,
    digits: u32,
    deadline: Deadline,
) -> Result<[Integer; 2], Error> {
    let local = LocalCurve::new(curve, &Place::new(prime, digits));
    let p = local.place().p();
    let unusable = || Error::Invalid(format!("Kedlaya's algorithm does not apply at {prime}"));
    let at = |digits: u32| {
        let ring = Truncated::new(p, digits);
        let (a, b) = ring.of(&local.a).zip(ring.of(&local.b)).ok_or_else(unusable)?;
        Ok::<_, Error>(Functions { ring, a, b })
    };
    let functions = at(digits)?;

    // Frobenius sends x to x^p, and y to y^p·√G with G = Q(x^p)/Q^p ≡ 1 modulo p.
    let x = Function::polynomial([0, 1, 0].map(Integer::from));
    let (lower, x_p) = (functions.power(&x, p - 1), functions.power(&x, p));
    let quadratic = functions.plus(functions.times(&x_p, &x_p), &functions.a);
    let mut g = functions.plus(functions.times(&quadratic, &x_p), &functions.b);
    g.pole += p as usize;

    // Newton's step for r = 1/√G is r ← r·(G·r² − 3)/(−2).
    let mut r = Function::polynomial([1, 0, 0].map(Integer::from));
    for digits in doublings(digits as usize) {
        deadline.check("running Kedlaya's algorithm")?;
        let step = at(digits as u32)?;
        let half = step.ring.divide((-1).into(), 2).ok_or_else(unusable)?;
        let scaled = step.times(&step.scaled(&g, &half), &step.times(&r, &r));
        r = step.times(&r, &step.plus(scaled, &(half * Integer::from(-3))));
    }

    // The image is p·x^(2p − 1)·r·dx/y^p.
    let mut image =
        functions.times(&r, &functions.scaled(&functions.times(&lower, &x_p), &p.into()));
    image.pole += p as usize / 2;
    functions.cohomology_class(image).ok_or_else(unusable)
}

/// The function Σ `digits[j]`(x)·Q^(j − pole), where each digit has degree below 3.
#[derive(Clone)]
struct Function {
    digits: Vec<[Integer; 3]>,
    pole: usize,
}

impl Function {
    fn polynomial(digit: [Integer; 3]) -> Function {
        Function { digits: vec![digit], pole: 0 }
    }

    /// The digit at Q⁰.
    fn units(&mut self) -> &mut [Integer; 3] {
        self.digits.resize(self.digits.len().max(self.pole + 1), Default::default());
        &mut self.digits[self.pole]
    }
}

/// The ring (Z/p^k)[x, 1/Q] for Q = x³ + a·x + b.
struct Functions {
    ring: Truncated,
    a: Integer,
    b: Integer,
}

impl Functions {
    /// Reduces the coefficients, and drops the digits at either end that vanish.
    fn tidy(&self, digits: impl Iterator<Item = [Integer; 3]>, pole: usize) -> Function {
        let mut digits: Vec<_> = digits.map(|digit| digit.map(|n| self.ring.reduce(n))).collect();
        let vanishes = |digit: &&[Integer; 3]| digit.iter().all(|n| *n == 0);
        digits.truncate(digits.len() - digits.iter().rev().take_while(vanishes).count());
        let idle = digits.iter().take(pole).take_while(vanishes).count();
        digits.drain(..idle);
        Function { digits, pole: pole - idle }
    }

    fn plus(&self, mut f: Function, constant: &Integer) -> Function {
        f.units()[0] = self.ring.reduce(&f.units()[0] + constant);
        f
    }

    fn scaled(&self, f: &Function, factor: &Integer) -> Function {
        self.tidy(f.digits.iter().map(|digit| digit.each_ref().map(|n| n * factor)), f.pole)
    }

    fn times(&self, f: &Function, g: &Function) -> Function {
        // Q stands for x⁵, so that the products of digits do not overlap.
        let spread = |f: &Function| -> Vec<Integer> {
            let padded =
                |digit: &[Integer; 3]| digit.clone().into_iter().chain([0.into(), 0.into()]);
            f.digits.iter().flat_map(padded).collect()
        };
        let mut coefficients = product(&spread(f), &spread(g)).into_iter();
        let mut carry: [Integer; 2] = Default::default();
        let digits = (0..f.digits.len() + g.digits.len()).map(|_| {
            let [c0, c1, c2, c3, c4] = [(); 5].map(|()| coefficients.next().unwrap_or_default());
            // x³ = Q − a·x − b.
            let [c3, c4] = [c3, c4].map(|n| self.ring.reduce(n));
            let [d0, d1] = std::mem::replace(&mut carry, [c3.clone(), c4.clone()]);
            [c0 + d0 - &self.b * &c3, c1 + d1 - &self.a * c3 - &self.b * &c4, c2 - &self.a * c4]
        });
        self.tidy(digits, f.pole + g.pole)
    }

    fn power(&self, f: &Function, exponent: u64) -> Function {
        (0..exponent.ilog2()).rev().fold(f.clone(), |power, bit| {
            let square = self.times(&power, &power);
            if exponent >> bit & 1 == 1 { self.times(&square, f) } else { square }
        })
    }

    /// The class of f·dx/y on the basis dx/y, x·dx/y, if it is integral.
    fn cohomology_class(&self, mut f: Function) -> Option<[Integer; 2]> {
        let (Functions { ring, a, b }, int) = (self, |n: i64| Integer::from(n));
        let discriminant = ring.reduce(int(4) * a * a * a + int(27) * b * b);
        let inverse = ring.inverse(&discriminant)?;
        // A digit is U·Q + V·Q′. These rows give V's coefficients v₁, v₂, and U = −3v₁ − 3v₂·x.
        let rows = [
            [int(-9) * b, int(-2) * a * a, int(3) * a * b],
            [int(6) * a, int(-9) * b, int(-2) * a * a],
        ];
        let rows = rows.map(|row| row.map(|n| ring.reduce(n * &inverse)));
        f.units();
        for j in 0..f.pole {
            // (U·Q + V·Q′)·dx/y^(2m + 1) is cohomologous to (U + 2V′/(2m − 1))·dx/y^(2m − 1).
            let m = (f.pole - j) as i64;
            for (i, row) in rows.iter().enumerate() {
                let v: Integer = row.iter().zip(&f.digits[j]).map(|(r, c)| r * c).sum();
                let numerator = ring.reduce(v * int(5 + 2 * i as i64 - 6 * m));
                f.digits[j + 1][i] += ring.divide(numerator, 2 * m as u64 - 1)?;
            }
        }

        // What is left is a polynomial. Horner's rule writes it in powers of x.
        let mut powers: Vec<Integer> = Vec::new();
        for digit in f.digits.drain(f.pole..).rev() {
            let mut next = [&digit[..], &powers].concat();
            for (k, c) in powers.iter().enumerate() {
                next[k] += b * c;
                next[k + 1] += a * c;
            }
            powers = next.into_iter().map(|n| ring.reduce(n)).collect();
        }
        // 2·d(x^k·y) = ((2k + 3)·x^(k + 2) + (2k + 1)·a·x^k + 2k·b·x^(k − 1))·dx/y.
        for k in (0..powers.len() - 2).rev() {
            let multiple = ring.divide(powers.pop()?, 2 * k as u64 + 3)?;
            powers[k] -= &multiple * a * int(2 * k as i64 + 1);
            powers[k.saturating_sub(1)] -= multiple * b * int(2 * k as i64);
        }
        powers.try_into().ok()
    }
}
