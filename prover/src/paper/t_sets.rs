//! The paper's T-sets, which count only the components that are defined over the residue field.
//!
//! The prover's T-sets depend on the Kodaira type alone, and may be larger.

use crate::arith::field::approximate;
use crate::curve::minimal_model;
use ecint_check::arith::{Element, Prime};
use ecint_check::certificate::Kodaira;
use ecint_check::curve::Curve;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::logic::traits::BitIterable;

/// The values of t at a bad prime, in increasing order, as the Tamagawa number allows them.
///
/// The local height there is −t·χ(𝔳)/2 on an integral point.
pub fn rational_t_set(curve: &Curve, prime: &Prime) -> Vec<Rational> {
    let (local, shift) = minimal_model(curve, prime);
    let (model, field) = (curve.shifted(&shift), curve.field);
    let over = |x: &Element, y: &Element| x * y.inverse().expect("the divisor is not zero");
    let uniformiser = match &prime.root {
        Some(root) if prime.is_ramified() => [root.clone(), root + &prime.below]
            .map(|root| field.element(root, -1))
            .into_iter()
            .min_by_key(|x| prime.valuation(x))
            .expect("there are two candidates"),
        _ => field.element(&prime.below, 0),
    };
    // x/π^k on the minimal model, for x of this weight.
    let lowered = |x: &Element, weight: u64, k: u32| {
        over(x, &uniformiser.pow(weight * local.scale as u64 + u64::from(k)))
    };
    let [a1, a2, a3, a4, a6] = &model.a;
    let in_y = |k| has_root(prime, &[lowered(a6, 6, 2 * k).scaled(-1), lowered(a3, 3, k)]);
    let rescaled = |t: Rational| t + Rational::from(2 * local.scale);

    // Whether all components are rational, by the polynomial that ends Tate's algorithm, and the
    // one singular value that remains if they are not.
    let (all, remaining) = match local.kodaira {
        Kodaira::I(n @ 3..) => {
            let [b2, b4, b6, _] = &model.b;
            let node = over(&(b6.scaled(18) - b2 * b4), &model.c4());
            let tangents = [lowered(&(a2 + node.scaled(3)), 2, 0).scaled(-1), lowered(a1, 1, 0)];
            (has_root(prime, &tangents), (n % 2 == 0).then(|| Rational::from_unsigneds(n, 4)))
        }
        Kodaira::IV => (in_y(1), None),
        Kodaira::IVStar => (in_y(2), None),
        Kodaira::IStar(0) => {
            (has_root(prime, &[lowered(a6, 6, 3), lowered(a4, 4, 2), lowered(a2, 2, 1)]), None)
        }
        Kodaira::IStar(n) if n % 2 == 1 => (in_y((n + 3) / 2), Some(1.into())),
        Kodaira::IStar(n) => {
            let in_x = [lowered(a6, 6, n + 3), lowered(a4, 4, n / 2 + 2)];
            (has_root(prime, &in_x.map(|c| over(&c, &lowered(a2, 2, 1)))), Some(1.into()))
        }
        _ => (true, None),
    };
    let (smooth, remaining) = (rescaled(0.into()), remaining.map(rescaled));
    let mut values = local.t_set();
    values.retain(|t| all || *t <= smooth || Some(t) == remaining.as_ref());
    values
}

/// Whether a separable monic quadratic or cubic has a root in the residue field F_q. Its lower
/// coefficients are given, from the constant up.
///
/// It has one just when Frobenius has order below its degree d, that is T^(q^(d − 1)) ≡ T.
fn has_root(prime: &Prime, lower: &[Element]) -> bool {
    let (degree, reduce) = (lower.len(), |x: &Element| approximate(x, prime, 1));
    let lower: Vec<_> = lower.iter().map(reduce).collect();
    let monomial = |k| (0..degree).map(|i| prime.field.element(u8::from(i == k), 0)).collect();
    let times = |f: &Vec<Element>, g: &Vec<Element>| {
        let mut product = vec![prime.field.element(0, 0); 2 * degree - 1];
        for (i, j) in (0..degree).flat_map(|i| (0..degree).map(move |j| (i, j))) {
            product[i + j] = &product[i + j] + &f[i] * &g[j];
        }
        for top in (degree..product.len()).rev() {
            for (i, c) in (top - degree..).zip(&lower) {
                product[i] = &product[i] - c * &product[top];
            }
        }
        product[..degree].iter().map(reduce).collect::<Vec<_>>()
    };
    let (exponent, t): (_, Vec<_>) = (prime.norm().pow(degree as u64 - 1), monomial(1));
    let power = exponent.bits().rev().fold(monomial(0), |power, bit| {
        let square = times(&power, &power);
        if bit { times(&square, &t) } else { square }
    });
    power.iter().zip(&t).all(|(x, y)| prime.valuation(&(x - y)) > 0)
}
