//! Square roots in L, through a root in k of one quartic.

use crate::arith::field::{centred, primes_above, residue};
use crate::quartics::{self, Integral, Place, roots};
use ecint_check::arith::Element;
use ecint_check::descent::Cubic;
use ecint_check::pairing::{InL, Quartic, Resolvent};
use malachite::base::num::arithmetic::traits::{Lcm, ModInverse};
use malachite::base::num::factorization::traits::Primes;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

/// A coordinate of an integer of k exceeds its size by less than this many bits. Those of a number
/// fall short of its size by no more, as |D| has at most 40.
const COORDINATE_BITS: u64 = 22;

/// w with z(g₁)·w² = z(g₂)·z(g₃), if the three classes add up to 0.
pub fn link(resolvent: &Resolvent, quartics: [&Quartic; 3]) -> Option<InL> {
    let [first, second, third] = quartics.map(Quartic::class);
    let [r1, r2, r3] = quartics.map(Quartic::seminvariant);
    let product = resolvent.times(&first, &resolvent.times(&second, &third));
    let root = square_root(resolvent, &product, &(r1 * r2 * r3))?;
    Some(resolvent.times(&root, &inverse(resolvent, &first)?))
}

/// A square root of a unit β whose norm is n².
fn square_root(resolvent: &Resolvent, beta: &InL, n: &Element) -> Option<InL> {
    let field = n.field;
    let denominator = beta.iter().fold(Natural::from(1u32), |d, c| d.lcm(c.denominator()));
    let [zero, d] = [Natural::default(), denominator].map(|c| field.element(c, 0));
    // β·t² is integral. For all but nine c, t = d·(c + φ) is a unit and the conjugates of β·t² differ.
    let linear = (0..10).map(|c| [d.scaled(c), d.clone(), zero.clone()]);
    for t in [[d.clone(), zero.clone(), zero.clone()]].into_iter().chain(linear) {
        let square = resolvent.times(beta, &resolvent.times(&t, &t));
        let Some(divisor) = inverse(resolvent, &t) else { continue };
        let discriminant = characteristic(resolvent, &square).discriminant();
        if !discriminant.is_zero() {
            let norm = n * &characteristic(resolvent, &t).0[0];
            let root = separable_root(resolvent, &square, &norm, &discriminant)?;
            return Some(resolvent.times(&root, &divisor));
        }
    }
    None
}

/// The same for an integral β, whose characteristic polynomial has this discriminant.
///
/// Let m be a root, with m³ − s·m² + t·m − n = 0. Then β = m² has the symmetric functions
/// e₁ = s² − 2t and e₂ = t² − 2ns. So (s² − e₁)² − 8ns − 4e₂ = 0, and m·(β + t) = sβ + n.
fn separable_root(
    resolvent: &Resolvent,
    beta: &InL,
    n: &Element,
    discriminant: &Element,
) -> Option<InL> {
    let Cubic([_, e2, minus_e1]) = characteristic(resolvent, beta);
    let [zero, one] = [0, 1].map(|c| n.field.element(c, 0));
    let constant = &minus_e1 * &minus_e1 - e2.scaled(4);
    let quartic = [one, zero, minus_e1.scaled(2), n.scaled(-8), constant];
    let s = root_in_field(&quartics::Quartic(Integral::cleared(&quartic)), discriminant)?.element();
    let t = (&s * &s + minus_e1) * n.field.element(2, 0).inverse()?;
    let [b0, b1, b2] = beta;
    let divisor = inverse(resolvent, &[b0 + t, b1.clone(), b2.clone()])?;
    Some(resolvent.times(&[b0 * &s + n, b1 * &s, b2 * &s], &divisor))
}

/// A root of a monic quartic whose roots differ modulo each odd prime outside `discriminant`. It is
/// lifted from a prime that stays prime in k, where both coordinates can be read off.
fn root_in_field(quartic: &quartics::Quartic, discriminant: &Element) -> Option<Integral> {
    let field = discriminant.field;
    let [discriminant] = Integral::cleared(std::array::from_ref(discriminant));
    let stays_prime = |p: &Natural| field.degree() == 1 || primes_above(field, p)[0].root.is_none();
    let places = Natural::primes().skip(1).filter(stays_prime);
    let mut places = places.flat_map(|p| Place::above(field, &p));
    let place = places.find(|place| !place.residue(&discriminant).is_zero())?;

    // No root is above twice the largest |cᵢ|^(1/i).
    let sizes = (1..).zip(&quartic.0[1..]).map(|(i, c)| (c.bits() as u64 + COORDINATE_BITS) / i);
    let bits = sizes.max()? + COORDINATE_BITS;
    let one = place.number(1, 0);
    let lift = |mut x: Integral| {
        let mut modulus = place.below.unsigned_abs_ref().clone();
        while modulus.significant_bits() <= bits {
            modulus = &modulus * &modulus;
            let [.., slope, value] = quartic.shifted(&x).0;
            let (cofactor, norm) = slope.reciprocal();
            let inverse = Integer::from(residue(&norm, &modulus).mod_inverse(&modulus)?);
            let next = x - (value * cofactor).scaled(inverse);
            x = place.number(centred(&next.u, &modulus), centred(&next.v, &modulus));
        }
        quartic.at(&[x.clone(), one.clone()]).is_zero().then_some(x)
    };
    let reduced = quartics::Quartic(quartic.0.each_ref().map(|c| place.residue(c)));
    roots(&reduced, &place).into_iter().find_map(lift)
}

/// X³ − e₁X² + e₂X − e₃, whose roots are the conjugates of x.
fn characteristic(resolvent: &Resolvent, x: &InL) -> Cubic {
    // The traces of 1, φ and φ² are 3, 0 and 6I.
    let trace = |[c0, _, c2]: &InL| c0.scaled(3) + (c2 * &resolvent.i).scaled(6);
    let square = resolvent.times(x, x);
    let cube = resolvent.times(&square, x);
    let e1 = trace(x);
    let e2 = (&e1 * &e1 - trace(&square)).scaled(malachite::Rational::from_signeds(1, 2));
    let e3 = &cube[0] - &e1 * &square[0] + &e2 * &x[0];
    Cubic([e3.scaled(-1), e2, e1.scaled(-1)])
}

/// 1/x = (x² − e₁x + e₂)/e₃, if x is a unit.
fn inverse(resolvent: &Resolvent, x: &InL) -> Option<InL> {
    let Cubic([minus_e3, e2, minus_e1]) = characteristic(resolvent, x);
    let [c0, c1, c2] = resolvent.times(x, &[&x[0] + minus_e1, x[1].clone(), x[2].clone()]);
    let divisor = minus_e3.scaled(-1).inverse()?;
    Some([c0 + e2, c1, c2].map(|c| c * &divisor))
}
