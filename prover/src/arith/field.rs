//! Square roots, primes and approximations in K.

use ecint_check::arith::{Element, Field, Prime, multiplicity};
use ecint_check::certificate::Number;
use malachite::base::num::arithmetic::traits::{
    BalancedMod, CheckedSqrt, KroneckerSymbol, Mod, ModInverse, ModSqrt, Pow,
};
use malachite::base::num::conversion::traits::SciMantissaAndExponent;
use malachite::{Integer, Natural, Rational};

/// The form that certificates and JSON use.
pub fn number(x: &Element) -> Number {
    [x.u.to_string(), x.v.to_string()]
}

/// The coordinates of d·x, and the denominator d.
pub fn split(x: &Element) -> ([Integer; 2], Natural) {
    let denominator = x.denominator();
    let scale = |n: &Rational| {
        let magnitude = n.numerator_ref() * (&denominator / n.denominator_ref());
        Integer::from_sign_and_abs(*n >= 0, magnitude)
    };
    ([scale(&x.u), scale(&x.v)], denominator)
}

/// The natural logarithm of n > 0. It has the same bits on every machine.
pub fn ln(n: &Natural) -> f64 {
    let (mantissa, exponent): (f64, u64) = n.sci_mantissa_and_exponent();
    libm::log(mantissa) + exponent as f64 * std::f64::consts::LN_2
}

/// A square root in K, if there is one.
pub fn sqrt(x: &Element) -> Option<Element> {
    // A root y has y·Tr(y) = x + N(y), and Tr(y)² = Tr(x) + 2N(y).
    let field = x.field;
    if field == Field::RATIONAL {
        return Some(field.element(Some(&x.u).filter(|u| **u >= 0)?.checked_sqrt()?, 0));
    }
    let norm = field.element(x.norm().checked_sqrt()?, 0);
    let trace = (x + x.conjugate() + norm.scaled(2)).u.checked_sqrt()?;
    if trace != 0 {
        return Some((x + norm).scaled(Rational::from(1) / trace));
    }
    let root_of_disc = field.element(-field.trace_and_norm().0, 2);
    Some(root_of_disc.scaled((&x.u / Rational::from(field.disc())).checked_sqrt()?))
}

/// The primes above a prime number of any size, by increasing root.
pub fn primes_above(field: Field, below: &Natural) -> Vec<Prime> {
    if field == Field::RATIONAL {
        return vec![Prime { field, below: below.clone(), root: Some(0u32.into()) }];
    } else if *below == 2u32 {
        return Prime::above(field, 2);
    }
    let (disc, modulus) = (Integer::from(field.disc()), Integer::from(below));
    let prime = |root| Prime { field, below: below.clone(), root };
    if (&disc).kronecker_symbol(&modulus) == -1 {
        return vec![prime(None)];
    }
    let root = residue(&disc, below).mod_sqrt(below).expect("the discriminant is a square");
    let (trace, half) = (Natural::from(field.trace_and_norm().0 as u64), (below >> 1u32) + one());
    let mut roots = [below - &root, root].map(|root| (root + &trace) * &half % below).to_vec();
    roots.sort();
    roots.dedup();
    roots.into_iter().map(|root| prime(Some(root))).collect()
}

fn one() -> Natural {
    Natural::from(1u32)
}

/// n modulo m, in [0, m).
pub fn residue(n: &Integer, modulus: &Natural) -> Natural {
    n.mod_op(Integer::from(modulus)).unsigned_abs_ref().clone()
}

/// n modulo m, in (−m/2, m/2].
pub fn centred(n: &Integer, modulus: &Natural) -> Integer {
    n.balanced_mod(Integer::from(modulus))
}

/// The image of a modulo q^digits at a split prime above q, by Newton's method.
pub fn lifted_root(prime: &Prime, digits: u64) -> Option<Natural> {
    let mut root = prime.root.clone().filter(|_| !prime.is_ramified())?;
    let (trace, norm) = prime.field.trace_and_norm();
    let (trace, norm) = (Integer::from(trace), Integer::from(norm));
    let modulus = (&prime.below).pow(digits);
    for _ in 0..digits.next_power_of_two().ilog2() {
        let a = Integer::from(root);
        let slope = residue(&((&a << 1u32) - &trace), &modulus).mod_inverse(&modulus)?;
        root = residue(&(&a - (&a * (&a - &trace) + &norm) * Integer::from(slope)), &modulus);
    }
    Some(root)
}

/// An element of O that agrees with x modulo prime^digits. x must have no pole at the prime.
pub fn approximate(x: &Element, prime: &Prime, digits: u64) -> Element {
    let (mut coordinates, denominator) = split(x);
    let poles = multiplicity(&denominator, &prime.below).unsigned_abs();
    let (cancelled, modulus) = ((&prime.below).pow(poles), (&prime.below).pow(digits));
    if let Some(root) = lifted_root(prime, digits + poles) {
        let [u, v] = coordinates;
        coordinates = [(u + v * Integer::from(root)) / Integer::from(&cancelled), 0.into()];
    }
    let inverse = (denominator / cancelled % &modulus).mod_inverse(&modulus);
    let inverse = Integer::from(inverse.expect("the rest of the denominator is a unit"));
    let [u, v] = coordinates.map(|n| centred(&(n * &inverse), &modulus));
    x.field.element(u, v)
}
