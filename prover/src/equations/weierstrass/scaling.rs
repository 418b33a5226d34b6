//! The least scaling X = s·x, Y = t·y that gives an integral Weierstrass equation.
//!
//! With k = d/a, the result is monic just if s = k·u² and t = k·u³ for some u in K. Its coefficient
//! a_w is then u^w times a number that does not depend on u. So s, t and the a_w are integral just
//! if u lies in a certain fractional ideal, and its shortest element is taken.

use crate::arith::field::primes_above;
use crate::arith::ideal::Ideal;
use ecint_check::arith::{Element, Field, Prime};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::factorization::traits::{ExpressAsPower, Primes, RemovePower};
use malachite::{Natural, Rational};
use num_prime::nt_funcs::factorize64;
use std::collections::BTreeSet;

/// Reading must be quick, so a factor above this is found only if the rest fits in a word.
const TRIAL_BOUND: u64 = 1 << 16;

/// The demand that value·u^weight be integral.
struct Demand {
    value: Element,
    weight: u64,
}

/// s and t, for the coefficients a to g. `None` if a or d is zero.
pub fn scaling([a, b, c, d, e, f, g]: &[Element; 7]) -> Option<[Element; 2]> {
    let over_a = a.inverse().filter(|_| !d.is_zero())?;
    let k = d * &over_a;
    let model = [(b.clone(), 1), (e.clone(), 2), (c * &k, 3), (f * &k, 4), (g * &k * &k, 6)];
    let model = model.map(|(value, weight)| (value * &over_a, weight));
    let demands: Vec<_> = [(k.clone(), 2), (k.clone(), 3)]
        .into_iter()
        .chain(model)
        .filter(|(value, _)| !value.is_zero())
        .map(|(value, weight)| Demand { value, weight })
        .collect();
    let mut u = shortest(&demands);
    // What could not be factored is cleared whole.
    for Demand { value, weight } in &demands {
        u = u.scaled((value * u.pow(*weight)).denominator());
    }
    let choices = units(u.field).map(|unit| &u * unit).map(|u| [&k * u.pow(2), &k * u.pow(3)]);
    choices.min_by_key(|[s, t]| (s.v != 0, t.v != 0, t.u < 0, s.u < 0))
}

/// The least u that meets the demands at the primes that are found.
fn shortest(demands: &[Demand]) -> Element {
    let k = &demands[0].value;
    let field = k.field;
    // A rational equation keeps a rational model, whose points are much easier to find.
    let is_rational = demands.iter().all(|demand| demand.value.v == 0);
    let base = if is_rational { Field::RATIONAL } else { field };
    let denominators = demands.iter().map(|demand| demand.value.denominator());
    let numbers = denominators.chain(k.inverse().map(|inverse| inverse.denominator()));
    let below: BTreeSet<_> = numbers.flat_map(easy_primes).collect();

    // The fractional ideal is content·ideal.
    let (mut content, mut ideal) = (Rational::from(1), Ideal::whole(field));
    for prime in below.iter().flat_map(|below| primes_above(base, below)) {
        let exponent = least_valuation(&prime, demands);
        if is_rational {
            content *= Rational::from(&prime.below).pow(exponent);
            continue;
        }
        // 1/𝔭 = 𝔭̄/N(𝔭).
        let mut factor = Ideal::of_prime(&prime);
        if exponent < 0 {
            factor = factor.conjugate();
            content *= Rational::from(prime.norm()).pow(exponent);
        }
        ideal = (0..exponent.abs()).fold(ideal, |product, _| product.times(&factor));
    }
    if is_rational {
        return field.element(content, 0);
    }
    let [[u, v], _] = ideal.reduced_basis();
    field.element(u, v).scaled(content)
}

/// The greatest ⌈−v(value)/weight⌉.
fn least_valuation(prime: &Prime, demands: &[Demand]) -> i64 {
    let needed = |Demand { value, weight }: &Demand| {
        let value = Element { field: prime.field, ..value.clone() };
        -prime.valuation(&value).div_euclid(*weight as i64)
    };
    demands.iter().map(needed).max().unwrap_or(0)
}

/// The prime factors of n ≥ 1 that take no real work to find.
fn easy_primes(mut n: Natural) -> Vec<Natural> {
    let mut primes = Vec::new();
    if u64::try_from(&n).is_err() {
        for prime in u64::primes_less_than(&TRIAL_BOUND).map(Natural::from) {
            let (rest, exponent) = n.remove_power(&prime);
            n = rest;
            primes.extend((exponent > 0).then_some(prime));
        }
        while let Some((root, _)) = (n > 1u32).then(|| n.express_as_power()).flatten() {
            n = root;
        }
    }
    let word = u64::try_from(&n).ok().filter(|word| *word > 1);
    primes
        .extend(word.into_iter().flat_map(|word| factorize64(word).into_keys().map(Natural::from)));
    primes
}

fn units(field: Field) -> impl Iterator<Item = Element> {
    let root = if field.units() == 2 { field.element(-1, 0) } else { field.element(0, 1) };
    (0..field.units()).map(move |exponent| root.pow(exponent.into()))
}
