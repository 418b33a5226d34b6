//! The bounds on heights obey the laws of a quadratic form, at every type of bad prime.

use crate::kept::{Common, names, read, whole};
use crate::random::float;
use ecint_check::arith::Interval;
use ecint_check::basis::{Gram, Heights};
use ecint_check::curve::Point;
use malachite::Rational;

/// Whether Σ weightᵢ·heightᵢ can be zero.
fn can_vanish(terms: &[(i64, &Interval)]) -> bool {
    let end = |upper: bool| -> Rational {
        let term = |&(n, bounds): &(i64, &Interval)| {
            Rational::from(n) * if upper == (n > 0) { &bounds.high } else { &bounds.low }
        };
        terms.iter().map(term).sum()
    };
    end(false) <= 0 && end(true) >= 0
}

#[test]
fn torsion_has_height_zero_and_the_rest_a_quadratic_form() {
    for name in names("certificates") {
        let common = Common::of(&read("certificates", &name));
        let (group, heights) = (&common.group, common.heights());
        let height = |point: &Point| {
            let bounds = heights.of(point).unwrap();
            assert!(float(&bounds.high - &bounds.low) < 2f64.powi(-23), "{name}: {point}");
            bounds
        };
        for point in group.torsion() {
            assert!(can_vanish(&[(1, &height(point))]), "{name}: {point}");
        }
        let at = |v: &[i64]| height(&group.combination(group.torsion().len() - 1, v).unwrap());
        if group.rank() > 0 {
            assert!(can_vanish(&[(9, &at(&[1])), (-1, &at(&[-3]))]), "{name}");
        }
        if group.rank() > 1 {
            let [p, q, sum, difference] = [[1, 0], [0, 1], [1, 1], [1, -1]].map(|v| at(&v));
            assert!(can_vanish(&[(2, &p), (2, &q), (-1, &sum), (-1, &difference)]), "{name}");
            let pairing = Gram::bounds(group, &heights).unwrap()[1][0].clone();
            let pairing = pairing.shifted(-(Gram::UNIT as i64));
            assert!(can_vanish(&[(4, &pairing), (-1, &sum), (1, &difference)]), "{name}");
            // It is no narrower than the heights that it comes from.
            let width = |Interval { low, high }: &Interval| float(high - low);
            let parts: f64 = group.generators().iter().map(|point| width(&height(point))).sum();
            assert!(2.0 * width(&pairing) > parts, "{name}");
        }
    }
}

#[test]
fn the_excess_is_rounded_up() {
    for name in names("certificates") {
        let document = read("certificates", &name);
        let share = |prime: &ecint_check::certificate::BadPrime| {
            let largest: Rational = prime.t_set.last().unwrap().parse().unwrap();
            let weight = if prime.root.is_some() { 0.5 } else { 1.0 };
            float(largest) * weight * prime.below.parse::<f64>().unwrap().log2()
        };
        let exact: f64 = document.bad_primes.iter().map(share).sum();
        let excess = float(Common::of(&document).heights().excess());
        assert!(exact - 1e-14 <= excess && excess < exact + 1e-10, "{name}");
    }
}

#[test]
fn a_model_that_cancels_many_digits_gives_the_same_height() {
    // Each t is 0 on this curve, so a change of coordinates leaves its local data as they are.
    let Common { group, t_sets, .. } = Common::of(&whole("rank-1"));
    let (field, point) = (group.curve().field, &group.generators()[0]);
    let expected = Heights::new(group.curve(), &t_sets).of(point).unwrap();
    let Point::Affine(x, y) = point else { panic!("a generator is affine") };
    for exponent in (4..100).step_by(3) {
        let (r, zero) = (field.element(3, 0).pow(exponent), field.element(0, 0));
        let moved = Point::Affine(x - &r, y.clone());
        let curve = group.curve().shifted(&[r, zero.clone(), zero]);
        let found = Heights::new(&curve, &t_sets).of(&moved).unwrap();
        assert!(can_vanish(&[(1, &expected), (-1, &found)]), "{exponent}");
        assert!(float(&found.high - &found.low) < 2f64.powi(-23), "{exponent}");
    }
}
