//! A number μ that brings each generator to level 1 at a prime.
//!
//! On the minimal model, the components and then the smooth points of the reduction lead into the
//! formal group. Each factor p then goes one step deeper, which makes up for the model's scale.

use crate::curve::minimal_model;
use ecint_check::arith::{Element, Field, Prime};
use ecint_check::curve::proof::Kodaira;
use ecint_check::curve::{Curve, Finite, FinitePoint, Group};
use ecint_check::s_integral::Place;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{Lcm, Pow};
use num_prime::nt_funcs::factorize128;
use std::collections::BTreeMap;

pub fn least_level(group: &Group, Place { prime, p, .. }: &Place) -> Natural {
    let (local, shift) = minimal_model(group.curve(), prime);
    let scale = local.scale.unsigned_abs();
    let unit = uniformiser(prime).pow(scale);
    let good = local.kodaira == Kodaira::I(0);
    let smooth = match local.kodaira {
        // The origin is one more point, and the singular point of a bad reduction one fewer.
        _ if *p < 5 => {
            let model = group.curve().shifted(&shift);
            Natural::from(affine_points(&model, prime, &unit) + usize::from(good))
        }
        Kodaira::I(0) => exponent(group, prime, &unit),
        // A node leaves N − 1 or N + 1 points, and a cusp a group that p kills.
        Kodaira::I(_) => prime.norm().pow(2) - Natural::from(1u32),
        _ => Natural::from(*p),
    };
    let deeper = Natural::from(*p).pow(scale + u64::from(prime.is_ramified()));
    Natural::from(local.component_count()) * smooth * deeper
}

/// A number of O with the valuation 1.
fn uniformiser(prime: &Prime) -> Element {
    let p = prime.field.element(&prime.below, 0);
    let Some(root) = prime.root.as_ref().filter(|_| prime.is_ramified()) else { return p };
    let near = prime.field.element(root, -1);
    if prime.valuation(&near) == 1 { near } else { near + p }
}

/// Counts the reduction of the model with the coefficients aᵢ/unitⁱ, in a very small field.
fn affine_points(model: &Curve, prime: &Prime, unit: &Element) -> usize {
    let over = unit.inverse().expect("it is a power of a uniformiser");
    let a: Vec<_> = model.a.iter().zip([1, 2, 3, 4, 6]).map(|(a, i)| a * over.pow(i)).collect();
    let p = u32::try_from(&prime.below).expect("the prime is small");
    let rows = if prime.root.is_some() { 1 } else { p };
    let residues = || (0..p).flat_map(move |u| (0..rows).map(move |v| prime.field.element(u, v)));
    let above = |x: Element| {
        let (slope, cubic) = (&a[0] * &x + &a[2], ((&x + &a[1]) * &x + &a[3]) * &x + &a[4]);
        residues().filter(|y| prime.valuation(&(y * (y + &slope) - &cubic)) > 0).count()
    };
    residues().map(above).sum()
}

/// The least number that kills the generators modulo a prime of good reduction above p ≥ 5.
fn exponent(group: &Group, prime: &Prime, unit: &Element) -> Natural {
    // A ramified prime has the residue field of p in Q, where a is its root.
    let root = prime.root.as_ref().filter(|_| prime.is_ramified());
    let over = unit.inverse().expect("it is a power of a uniformiser");
    let minimal = |x: &Element, weight: u64| {
        let x = x * over.pow(weight);
        root.map_or(x.clone(), |root| Field::RATIONAL.element(&x.u + x.scaled(root).v, 0))
    };
    let rational = Prime { field: Field::RATIONAL, root: Some(0u32.into()), ..prime.clone() };
    let [a, b] = group.curve().short_model();
    let finite = Finite::new(&[minimal(&a, 4), minimal(&b, 6)], root.map_or(prime, |_| &rational));
    let finite = finite.expect("the minimal model has good reduction");

    let size = u128::try_from(&prime.norm()).expect("p is below 2^32");
    let orders = group.generators().iter().map(|point| {
        let short = group.curve().short_point(point);
        order(&finite, size, finite.point(&short.map(|[x, y]| [minimal(&x, 2), minimal(&y, 3)])))
    });
    orders.fold(Natural::from(1u32), |all, order| all.lcm(Natural::from(order)))
}

/// The order of a point over a field of this size, by baby steps and giant steps.
fn order(curve: &Finite, size: u128, point: FinitePoint) -> u128 {
    let times = |n: u128| {
        (0..u128::BITS - n.leading_zeros()).rev().fold(None, |total, bit| {
            curve.add(curve.add(total, total), point.filter(|_| n >> bit & 1 == 1))
        })
    };
    let radius = (4 * size).isqrt();
    let stride = (2 * radius).isqrt() + 1;
    let (mut babies, mut baby) = (BTreeMap::new(), None);
    for j in 0..stride {
        babies.entry(baby).or_insert(j);
        baby = curve.add(baby, point);
    }
    // Down through Hasse's interval, in which the number of points is a multiple of the order.
    let (mut multiple, back) = (size + 1 + radius, curve.multiply(baby, -1));
    let mut giant = times(multiple);
    while !babies.contains_key(&giant) {
        (multiple, giant) = (multiple - stride, curve.add(giant, back));
    }
    let mut order = multiple - babies[&giant];
    for prime in factorize128(order).into_keys() {
        while order.is_multiple_of(prime) && times(order / prime).is_none() {
            order /= prime;
        }
    }
    order
}
