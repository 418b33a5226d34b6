//! Torsion: where reduction leaves room for more torsion, no point of that prime order is missing.

use super::proof::TorsionWitness;
use super::{Curve, Group, division};
use crate::arith::{Element, is_small_prime, multiplicity, prime_factors};
use crate::{Checked, numbers, work};
use malachite::base::num::arithmetic::traits::{Abs, FloorLogBase, Gcd, Mod, Pow};
use malachite::{Natural, Rational};
use std::collections::BTreeSet;

/// The primes at which the torsion is complete only once Γ is saturated there.
pub struct Torsion(pub(crate) Vec<u32>);

impl Torsion {
    /// `orders` are the numbers of points at good, odd, unramified primes.
    pub(crate) fn bounded(
        group: &Group,
        orders: &[u32],
        witnesses: &[TorsionWitness],
    ) -> Checked<Torsion> {
        // The torsion of E(K) injects into each reduction.
        let bound = orders.iter().fold(0, |bound, order| order.gcd(bound));
        ensure!(bound > 0, Torsion, "no reduction bounds the torsion");
        let doubtful = prime_factors(bound / group.torsion().len() as u32);
        let answered = witnesses.iter().map(|witness| &witness.order).eq(&doubtful);
        ensure!(answered, Torsion, "witnesses are needed for exactly the orders {doubtful:?}");
        witnesses.iter().try_for_each(|witness| check_order(group, witness))?;
        Ok(Torsion(doubtful))
    }
}

/// Every point of E(K) of the witness's prime order ℓ is listed.
fn check_order(group: &Group, witness: &TorsionWitness) -> Checked<()> {
    let (curve, order, q) = (group.curve(), witness.order, witness.prime);
    let modulus = Natural::from(q);
    let unit = |n: Rational| multiplicity(n.numerator_ref(), &modulus) == 0;
    let small = Rational::from(2 * i64::from(order)) * Rational::from(curve.field.disc());
    let usable = is_small_prime(q) && unit(small * curve.discriminant.norm());
    ensure!(usable, Torsion, "order {order}: {q} is not a good, odd, unramified other prime");
    // The largest k with x ≡ 0 modulo q^k, for x with a denominator prime to q.
    let digits = |x: &Element| [&x.u, &x.v].map(|n| multiplicity(n.numerator_ref(), &modulus));
    let digits = |x: &Element| digits(x)[0].min(digits(x)[1]).unsigned_abs();

    // A point of order ℓ has ℓ²x in O, with coordinates at most 12ℓ⁴·max(1, |b2|, |b4|, |b6|).
    let largest = curve.b[..3].iter().map(Element::norm).fold(Rational::from(1), Ord::max);
    let bound = largest * Rational::from(144) * Rational::from(order).pow(8u64);
    let listed = (0..group.torsion().len()).filter(|&t| group.multiples(t).len() == order as usize);
    let mut roots: Vec<_> = listed.filter_map(|t| group.torsion()[t].x().cloned()).collect();
    for (i, lift) in witness.lifts.iter().enumerate() {
        let x = numbers::element(curve.field, lift)?;
        let scaled = x.scaled(u64::from(order).pow(2));
        let size = (&scaled.u).abs().max((&scaled.v).abs());
        let large = scaled.is_integral() && &size * &size > bound;
        ensure!(large, Torsion, "order {order}: lift {i} is not a large integer over {order}^2");
        let precision = digits(&division_polynomial(curve, order, &x)?);
        let needed = (size * Rational::from(2)).into_numerator();
        let exact = precision > needed.floor_log_base(&modulus);
        ensure!(exact, Torsion, "order {order}: lift {i} is not a root to enough digits");
        roots.push(x);
    }

    // This also pays for the memory of the squares.
    let rows = q.pow(curve.field.degree() - 1);
    work::spend(u64::from(q) * u64::from(rows), 400)?;
    let residues = || (0..q).flat_map(|u| (0..rows).map(move |v| curve.field.element(u, v)));
    let reduce = |x: Element| [x.u, x.v].map(|n| n.mod_op(Rational::from(q)));
    let squares: BTreeSet<_> = residues().map(|y| reduce(&y * &y)).collect();
    for x in residues() {
        work::spend(1, 50)?;
        let candidate = squares.contains(&reduce(curve.psi2_squared(&x)))
            && digits(&division_polynomial(curve, order, &x)?) > 0;
        let lifted = !candidate || roots.iter().any(|root| digits(&(root - &x)) > 0);
        ensure!(lifted, Torsion, "order {order}: the root {x} modulo {q} has no lift");
    }
    Ok(())
}

/// The polynomial whose simple roots are the x of the points of prime order ℓ: ψ₂² or ψ_ℓ.
fn division_polynomial(curve: &Curve, order: u32, x: &Element) -> Checked<Element> {
    let bits = x.bits() + curve.b.iter().map(Element::bits).sum::<u64>();
    work::spend(order.into(), work::exact(bits.saturating_mul(u64::from(order).pow(2)) / 2))?;
    Ok(match order as usize {
        2 => curve.psi2_squared(x),
        order => division::values(&curve.b, x, order).swap_remove(order),
    })
}
