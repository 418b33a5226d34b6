//! Torsion: where reduction leaves room for more torsion, no point of that prime order is missing.

use super::{Group, Reductions};
use crate::arith::{Curve, Element, is_small_prime, multiplicity, prime_factors};
use crate::certificate::TorsionWitness;
use crate::{Checked, numbers, work};
use malachite::base::num::arithmetic::traits::{Abs, FloorLogBase, Gcd, Mod, Pow};
use malachite::{Natural, Rational};
use std::collections::BTreeSet;

/// The primes at which the torsion is complete only once Γ is saturated there.
pub struct Torsion(pub(super) Vec<u32>);

impl Torsion {
    pub fn check(
        group: &Group,
        reductions: &Reductions,
        witnesses: &[TorsionWitness],
    ) -> Checked<Torsion> {
        // The torsion of E(K) injects into each reduction.
        let bound = reductions.0.iter().fold(0, |bound, reduced| reduced.order.gcd(bound));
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
    work::spend(u64::from(q).pow(2), 400)?;
    let residues = || (0..q).flat_map(|u| (0..q).map(move |v| curve.field.element(u, v)));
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
    let ([b2, b4, ..], two, three) = (&curve.b, curve.psi2_squared(x), curve.psi3(x));
    if order == 2 {
        return Ok(two);
    }
    // f[n] is ψ_n for odd n and ψ_n/ψ₂ for even n.
    let (one, two) = (curve.field.element(1, 0), &two * &two);
    let four = ((x.scaled(6) + b2) * x + b4) * &three - &two;
    let mut f = vec![one.scaled(0), one.clone(), one, three, four];
    for n in 5..=order as usize {
        let m = n / 2;
        f.push(match (n % 2, m % 2) {
            (0, _) => &f[m] * (&f[m + 2] * f[m - 1].pow(2) - &f[m - 2] * f[m + 1].pow(2)),
            (_, 0) => &two * &f[m + 2] * f[m].pow(3) - &f[m - 1] * f[m + 1].pow(3),
            _ => &f[m + 2] * f[m].pow(3) - &two * &f[m - 1] * f[m + 1].pow(3),
        });
    }
    Ok(f.swap_remove(order as usize))
}
