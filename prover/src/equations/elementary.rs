//! The two proofs over Z that need no curve: a congruence, and a squeeze.

use super::abscissas::square_root_part;
use super::plane::Cover;
use super::poly::Poly;
use super::view::View;
use crate::arith::field::{residue, split};
use ecint_check::arith::{Element, prime_factors};
use ecint_check::equations::beyond;
use ecint_check::equations::proof::{Local, Squeeze};
use malachite::Rational;

/// The checker tries every vector of residues. So many take it some tenths of a second.
const RESIDUES: u64 = 1 << 16;
/// It also tries each X up to the bound of a squeeze. This bound takes it about a second.
const WIDEST: u32 = 2_000_000;

/// A power of a prime modulo which the equations have no solution.
pub fn local(equations: &[Poly]) -> Option<Local> {
    let whole: Vec<_> = equations.iter().map(Poly::primitive).collect();
    let count = |modulus: u32| u64::from(modulus).pow(whole.len() as u32 + 1);
    let moduli = (2..).take_while(|&modulus| count(modulus) <= RESIDUES);
    let mut powers = moduli.filter(|&modulus| prime_factors(modulus).len() == 1);
    let modulus = powers.find(|&modulus| !has_zero(&whole, modulus.into(), count(modulus)))?;
    Some(Local { polynomials: whole.iter().map(Poly::written).collect(), modulus })
}

fn has_zero(equations: &[Poly], modulus: u64, count: u64) -> bool {
    let word = |value: &Element| {
        u64::try_from(&residue(&split(value).0[0], &modulus.into()))
            .expect("it is below the modulus")
    };
    let reduced = |f: &Poly| f.0.terms().map(|(monomial, value)| (monomial, word(value))).collect();
    let equations: Vec<Vec<_>> = equations.iter().map(reduced).collect();
    (0..count).any(|index| {
        let values = [0, 1, 2].map(|i| index / modulus.pow(i) % modulus);
        let term = |&(monomial, coefficient): &([u32; 3], u64)| {
            let factors = (0..3).flat_map(|i| (0..monomial[i]).map(move |_| values[i]));
            factors.fold(coefficient, |product, factor| product * factor % modulus)
        };
        equations.iter().all(|terms| terms.iter().map(term).sum::<u64>().is_multiple_of(modulus))
    })
}

/// The narrowest squeeze, where some view is S² = G(s) and G leads with a square or a negative.
pub fn squeeze(views: &[View]) -> Option<Squeeze> {
    let covers =
        views.iter().flat_map(|view| view.plane.covers().into_iter().map(move |it| (view, it)));
    covers.filter_map(|(view, cover)| on_cover(view, &cover)).min_by_key(|record| record.bound)
}

fn on_cover(view: &View, Cover { plane, coordinates }: &Cover) -> Option<Squeeze> {
    let (root, quartic) = plane.quartic().filter(|(_, quartic)| quartic.degree(0) == 4)?;
    // X = k·s has integer coefficients in the unknowns.
    let k = Rational::from(view.lifted(&coordinates[0]).denominator());
    let x = coordinates[0].scaled(k.clone());
    let quartic = quartic.of(&[quartic.unknown(0).scaled(Rational::from(1) / k)]);
    let near = match square_root_part(&quartic) {
        Some(near) => near,
        None if quartic.leading(0).at(&[]).u < 0 => quartic.number(0),
        None => return None,
    };

    // S and g are scaled to integers with no common factor, which makes the bound least.
    let root = view.lifted(&root.of(coordinates));
    let first = |f: &Poly| f.0.terms().next().map(|(_, value)| value.u.clone());
    let scale = first(&root.primitive())? / first(&root)?;
    let scale = Rational::from(near.scaled(scale.clone()).denominator()) * scale;
    let square = quartic.scaled(&scale * &scale);
    let (root, near) = (root.scaled(scale.clone()), near.scaled(scale));

    let wider = |&bound: &u32| (bound < WIDEST).then(|| WIDEST.min(bound + bound / 4 + 1));
    let holds = |&bound: &u32| beyond(&square.0, &near.0, bound) == Ok(true);
    holds(&WIDEST).then_some(())?;
    let bound = std::iter::successors(Some(0), wider).find(holds)?;
    let a = view.lifted(&x);
    Some(Squeeze {
        equations: view.triangle.record(),
        functions: [a.written(), root.written()],
        square: square.written(),
        cofactors: view.triangle.cofactors(&(root.pow(2) - square.of(std::slice::from_ref(&a))))?,
        root: near.written(),
        bound,
        relation: view.relation_record(&x.into(), [&a, &a.number(1)])?,
    })
}
