//! The roots in O of a polynomial in one unknown, digit by digit (Lemma 2). They need no witness.

use super::polynomials::primitive;
use crate::arith::{Element, Field, Prime, is_small_prime};
use crate::{Checked, Judged, Rule, work};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Natural, Rational};

pub const FIBRES: Rule = Rule::Named("Fibres");

/// The roots in O of the polynomial with these coefficients, from the lowest. It must not be 0.
pub fn roots(coefficients: &[Element]) -> Judged<Vec<Element>> {
    let degree = coefficients.iter().rposition(|coefficient| !coefficient.is_zero());
    let degree = require!(degree, FIBRES, "a polynomial whose roots are needed is 0");
    let f = primitive(&coefficients[..=degree])?;
    let field = f[0].field;
    let (q, bits) = (base(field)?, root_bits(&f));

    // At a node (b, g), the polynomial g(T) is f(b + place·T) over a power of q.
    let (mut nodes, mut place) = (vec![(field.element(0, 0), f)], Natural::from(1u32));
    // The digits so far write each coordinate below place/2, and a root's are below 2^(bits + 1).
    while !nodes.is_empty() && place.significant_bits() <= bits + 2 {
        let mut children = Vec::new();
        for (b, g) in &nodes {
            for digit in digits(field, q) {
                if is_multiple(&value(g, &digit)?, q) {
                    children.push((b + digit.scaled(&place), magnified(g, &digit, q)?));
                }
            }
        }
        nodes = children;
        place *= Natural::from(q);
    }
    Ok(nodes.into_iter().filter(|(_, g)| g[0].is_zero()).map(|(b, _)| b).collect())
}

/// Every complex root has |z| ≤ 2^bits, since |z| ≤ 2·max |cᵢ/cₙ|^(1/(n − i)).
fn root_bits(f: &[Element]) -> u64 {
    let length = |c: &Element| c.norm().numerator_ref().significant_bits();
    let (n, leading) = (f.len() - 1, length(&f[f.len() - 1]));
    // |cᵢ/cₙ|² is below 2^(length(cᵢ) + 1 − length(cₙ)).
    let term = |i: usize| (length(&f[i]) + 1).saturating_sub(leading).div_ceil(2 * (n - i) as u64);
    1 + (0..n).map(term).max().unwrap_or(0)
}

/// The least odd prime that stays prime in O. So no depth has more nodes than f has roots.
fn base(field: Field) -> Checked<u32> {
    let is_inert = |q: u32| field.degree() == 1 || Prime::new(field, q.into(), None).is_some();
    let base = (3..u32::from(u16::MAX)).find(|&q| is_small_prime(q) && is_inert(q));
    Ok(require!(base, Limits, "no small prime is inert"))
}

/// The members of O whose coordinates are below q/2 in size.
fn digits(field: Field, q: u32) -> impl Iterator<Item = Element> {
    let half = i64::from(q / 2);
    let second = if field.degree() == 1 { 0 } else { half };
    (-half..=half).flat_map(move |u| (-second..=second).map(move |v| field.element(u, v)))
}

fn is_multiple(x: &Element, q: u32) -> bool {
    [&x.u, &x.v].iter().all(|coordinate| coordinate.numerator_ref() % Natural::from(q) == 0u32)
}

/// g(x), by Horner's rule.
fn value(g: &[Element], x: &Element) -> Checked<Element> {
    g.iter().rev().try_fold(x.field.element(0, 0), |sum, coefficient| {
        work::spend(1, 1)?;
        Ok(sum * x + coefficient)
    })
}

/// g(digit + q·T), over the highest power of q that divides it.
fn magnified(g: &[Element], digit: &Element, q: u32) -> Checked<Vec<Element>> {
    let (mut g, mut power) = (g.to_vec(), Natural::from(1u32));
    for i in 0..g.len() {
        for j in (i + 1..g.len()).rev() {
            work::spend(1, 1)?;
            g[j - 1] = &g[j] * digit + &g[j - 1];
        }
        g[i] = g[i].scaled(&power);
        power *= Natural::from(q);
    }
    while g.iter().all(|coefficient| is_multiple(coefficient, q)) {
        work::spend(1, 1)?;
        g = g
            .iter()
            .map(|coefficient| coefficient.scaled(Rational::from_unsigneds(1, q)))
            .collect();
    }
    Ok(g)
}
