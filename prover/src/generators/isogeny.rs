//! The curves that isogenies of odd degree reach from Y² = f(X).
//!
//! One of degree ℓ multiplies the height of a generator by ℓ or divides it by ℓ. It is an
//! isomorphism on the 2-Selmer group, so the other curve needs no descent of its own.

use super::polynomial::{Polynomial, horner};
use crate::arith::complex::{Complex, Plane};
use crate::arith::field::sqrt;
use crate::quartics::{Integral, Place};
use crate::question::Deadline;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Curve;
use ecint_check::curve::division::{self, Ring};
use ecint_check::descent::Cubic;
use malachite::base::num::arithmetic::traits::JacobiSymbol;
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Rational};

/// For each of these, doubling runs through a subgroup of that order, up to sign.
pub const DEGREES: [u32; 3] = [3, 5, 7];
/// The walk ends at this many curves. Over Q it never meets more than 4.
const CLASS_SIZE: usize = 8;
/// The primes below this are asked whether an isogeny can exist. A third of them or more say no.
const WITNESSES: u64 = 200;

/// A curve with the way back from it.
#[derive(Clone)]
pub struct Isogenous {
    /// It is integral, but need not be minimal at the degrees.
    pub cubic: Cubic,
    /// The dual isogenies, from the first curve's on.
    duals: Vec<Map>,
}

/// What an isogeny does to X.
#[derive(Clone)]
struct Map {
    source: Cubic,
    numerator: Polynomial,
    denominator: Polynomial,
}

impl Isogenous {
    /// The curve of an integral cubic, and then the others, or as many as the deadline allows.
    pub fn class(cubic: &Cubic, deadline: Deadline) -> Vec<Isogenous> {
        let mut class = vec![Isogenous { cubic: cubic.clone(), duals: Vec::new() }];
        for degree in DEGREES.into_iter().filter(|&degree| is_possible(cubic, degree)) {
            let onward = |curve: Isogenous| {
                let isogenies = isogenies(&curve.cubic, degree, deadline);
                (curve, isogenies)
            };
            let mut open: Vec<_> = class.iter().cloned().map(onward).collect();
            while let Some((curve, isogenies)) = open.pop() {
                for (target, _) in isogenies {
                    let is_new = class.iter().all(|known| !is_same(&known.cubic, &target));
                    if is_new
                        && class.len() < CLASS_SIZE
                        && let Some((next, others)) = curve.then(target, degree, deadline)
                    {
                        class.push(next.clone());
                        open.push((next, others));
                    }
                }
            }
        }
        class
    }

    /// On to the target of one of its isogenies. Also gives the isogenies from there.
    fn then(
        &self,
        mut cubic: Cubic,
        degree: u32,
        deadline: Deadline,
    ) -> Option<(Isogenous, Vec<(Cubic, Map)>)> {
        // Vélu's isogeny and then its dual scale X by ℓ².
        let mut scale = cubic.field().element(degree, 0);
        if !cubic.0.iter().all(Element::is_integral) {
            scale = &scale * &scale;
            cubic = cubic.twisted(&scale);
        }
        let (onward, square) = (isogenies(&cubic, degree, deadline), &scale * &scale);
        let dual = onward.iter().find_map(|(target, map)| {
            let shift = &square * &self.cubic.0[2] - &target.0[2];
            let shift = shift.scaled(Rational::from_signeds(1, 3));
            (target.changed(&scale, &shift)? == self.cubic).then(|| Map {
                source: cubic.clone(),
                numerator: map.numerator.clone() - &map.denominator.scaled(&shift),
                denominator: map.denominator.scaled(&square),
            })
        })?;
        let duals = self.duals.iter().cloned().chain([dual]).collect();
        Some((Isogenous { cubic, duals }, onward))
    }

    /// From an X of this curve to an X of the first. `None` is the origin.
    pub fn back(&self, x: &Element) -> Option<Element> {
        let step =
            |x: Element, map: &Map| Some(map.numerator.at(&x) * map.denominator.at(&x).inverse()?);
        self.duals.iter().rev().try_fold(x.clone(), step)
    }

    /// A class α₀ + α₁θ + α₂θ² of the first curve, on the powers of the root of this cubic.
    pub fn carry(&self, alpha: &[Element; 3]) -> [Element; 3] {
        let step = |alpha: Polynomial, map: &Map| {
            let f = Polynomial::monic(&map.source.0);
            let inverse = map.denominator.inverse(&f).expect("the kernel has no point of order 2");
            alpha.composed(&(inverse * &map.numerator).remainder(&f), &f)
        };
        let alpha = Polynomial::new(self.cubic.field(), alpha.clone());
        let alpha = self.duals.iter().fold(alpha, step);
        [0, 1, 2].map(|i| alpha.coefficient(i))
    }
}

fn curve(Cubic([c0, c1, c2]): &Cubic) -> Curve {
    let zero = c0.field.element(0, 0);
    Curve::new([zero.clone(), c2.clone(), zero, c1.clone(), c0.clone()])
}

/// Whether two isogenous curves are isomorphic. If they have one j, they are quadratic twists.
fn is_same(first: &Cubic, second: &Cubic) -> bool {
    let [[a, b], [c, d]] = [first, second].map(|cubic| curve(cubic).short_model());
    let twist = if a.is_zero() { &b * &d } else { &a * &b * &c * &d };
    a.pow(3) * &d * &d == c.pow(3) * &b * &b && sqrt(&twist).is_some()
}

/// With an isogeny of degree ℓ, the Frobenius of each good prime has an eigenvalue modulo ℓ.
fn is_possible(cubic: &Cubic, degree: u32) -> bool {
    let [c0, c1, c2] = cubic.0.clone();
    let numbers = Integral::cleared(&[c0, c1, c2, cubic.discriminant()]);
    let allows = |place: &Place, q: i64| {
        let residue = |x: &Integral| i64::try_from(&place.residue(x).u).expect("it is below q");
        let [c0, c1, c2, discriminant] = numbers.each_ref().map(residue);
        let symbol = |x: i64| i64::from((((x + c2) * x + c1) * x + c0).jacobi_symbol(q));
        let trace: i64 = (0..q).map(symbol).sum();
        discriminant == 0 || (trace * trace - 4 * q).jacobi_symbol(i64::from(degree)) >= 0
    };
    u64::primes_less_than(&WITNESSES).skip(1).all(|q| {
        Place::above(cubic.field(), &q.into())
            .all(|place| place.is_inert() || allows(&place, q as i64))
    })
}

/// The isogenies of one degree from an integral cubic, each with its target.
fn isogenies(cubic: &Cubic, degree: u32, deadline: Deadline) -> Vec<(Cubic, Map)> {
    // On the twist by ℓ, the X of the points of order ℓ are algebraic integers.
    let field = cubic.field();
    let twist = cubic.twisted(&field.element(degree, 0));
    let inverse = field.element(Rational::from_unsigneds(1, degree), 0);
    let x = Polynomial::monic(&[field.element(0, 0)]);
    let values = division::values(&curve(&twist).b.map(Polynomial::constant), &x, degree as usize);
    let torsion = values[degree as usize].scaled(&inverse);
    let Some((plane, roots)) = torsion.roots(0, deadline) else { return Vec::new() };

    let f: Vec<_> = twist.0.iter().map(|c| plane.embed(c)).chain([plane.one()]).collect();
    let mut kernels: Vec<Vec<Element>> =
        roots.into_iter().filter_map(|root| subgroup(&plane, &f, root, degree, field)).collect();
    kernels.sort();
    kernels.dedup();
    let kernels = kernels.iter().map(|lower| Polynomial::monic(lower));
    let kernels = kernels.filter(|kernel| torsion.remainder(kernel).is_zero());
    kernels.map(|kernel| velu(cubic, &kernel.dilated(&inverse))).collect()
}

/// The lower coefficients of the polynomial of the multiples of a point, rounded to O.
fn subgroup(
    plane: &Plane,
    f: &[Complex],
    mut x: Complex,
    degree: u32,
    field: Field,
) -> Option<Vec<Element>> {
    let zero = Complex::default();
    let mut product = vec![plane.one()];
    for _ in 0..degree / 2 {
        product.insert(0, zero.clone());
        for i in 1..product.len() {
            product[i - 1] = &product[i - 1] - plane.times(&product[i], &x);
        }
        // X(2P) = f′²/4f − c₂ − 2X
        let (value, quotient) = horner(plane, f, &x);
        let slope = horner(plane, &quotient, &x).0;
        let divisor =
            Some(value * Complex::from(Integer::from(4))).filter(|divisor| *divisor != zero)?;
        let ratio = plane.over(&plane.times(&slope, &slope), &divisor);
        x = ratio - &f[2] - &x - &x;
    }
    product.pop();
    Some(product.iter().map(|z| plane.nearest(field, z)).collect())
}

/// Vélu's formulas, in Kohel's form, for the monic polynomial D whose roots are the kernel's X.
fn velu(cubic: &Cubic, kernel: &Polynomial) -> (Cubic, Map) {
    let (Cubic([c0, c1, c2]), count) = (cubic, kernel.degree());
    let below = |i: usize| match count.checked_sub(i) {
        Some(power) => kernel.coefficient(power),
        None => c0.scaled(0),
    };
    // The sums of the powers of the roots, by Newton's identities.
    let p1 = below(1).scaled(-1);
    let p2 = &p1 * &p1 - below(2).scaled(2);
    let p3 = &p1 * (&p2 - below(2)) - below(3).scaled(3);
    // t = Σ 2f′(X) and w = Σ 4f(X) + 2X·f′(X)
    let t = p2.scaled(6) + (c2 * &p1).scaled(4) + c1.scaled(2 * count);
    let w = p3.scaled(10) + (c2 * &p2).scaled(8) + (c1 * &p1).scaled(6) + c0.scaled(4 * count);
    let target = Cubic([c0 - (c2 * &t).scaled(4) - w.scaled(7), c1 - t.scaled(5), c2.clone()]);

    // ℓX − 2p₁ − 2f′·D′/D − 4f·(D′/D)′
    let (f, slope) = (Polynomial::monic(&cubic.0), kernel.derivative());
    let line = Polynomial::new(c0.field, [p1.scaled(-2), c0.field.element(2 * count + 1, 0)]);
    let denominator = kernel.clone() * kernel;
    let bend = slope.clone() * &slope - &(slope.derivative() * kernel);
    let numerator = line * &denominator - &(f.integer(2) * &f.derivative() * &slope * kernel)
        + &(f.integer(4) * &f * &bend);
    (target, Map { source: cubic.clone(), numerator, denominator })
}
