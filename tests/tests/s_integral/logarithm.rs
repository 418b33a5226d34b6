//! The logarithm at a prime. Right lists do not test it, as the low cuts need few of its digits.

use crate::asking::{curve, field};
use ecint::{Curve, Field, Point};
use ecint_check::s_integral::{Completion, Padic, Place, logarithms};
use ecint_check::theorem::Ring;
use malachite::base::num::arithmetic::traits::{Mod, Pow};
use malachite::{Integer, Natural};

/// With these, each of 2 and 3 is split, inert and ramified.
const DISCS: [i64; 7] = [1, -3, -4, -7, -8, -23, -24];

fn places(field: Field, primes: &[u32]) -> Vec<Place> {
    Place::all(&Ring::new(field, 1, primes.to_vec()).unwrap()).unwrap()
}

/// A curve with no coefficient 0 through two points, on the model that is scaled by this unit.
fn sample(field: Field, unit: i64) -> (Curve, [Point; 2]) {
    let number = |u: i64, v: i64| field.element(u, if field == Field::RATIONAL { 0 } else { v });
    let (a1, a2, a3, y0, y1) =
        (number(1, 1), number(-2, 1), number(3, -1), number(2, 1), number(7, 2));
    let a6 = &y0 * (&y0 + &a3);
    let a4 = &y1 * (&y1 + &a1 + &a3) - number(1, 0) - &a2 - &a6;
    let a = [(a1, 1), (a2, 2), (a3, 3), (a4, 4), (a6, 6)].map(|(a, i)| a.scaled(unit.pow(i)));
    let point = |x: i64, y: ecint::Element| {
        Point::Affine(number(x * unit * unit, 0), y.scaled(unit.pow(3)))
    };
    (Curve::new(a), [point(0, y0), point(1, y1)])
}

fn values(
    place: &Place,
    digits: u32,
    curve: &Curve,
    points: &[Point],
    mu: u64,
) -> Option<Vec<Padic>> {
    logarithms(&Completion::new(place, digits).unwrap(), curve, points, &Natural::from(mu)).ok()
}

/// The least multiplier, at which the series converges most slowly.
fn least_multiplier(place: &Place, curve: &Curve, points: &[Point]) -> u64 {
    let works = |mu: u64| values(place, 300, curve, points, mu).is_some();
    let mut mu = 720_720 * u64::from(place.p).pow(6);
    assert!(works(mu), "{place:?}");
    for prime in [2, 3, 5, 7, 11, 13] {
        while mu.is_multiple_of(prime) && works(mu / prime) {
            mu /= prime;
        }
    }
    mu
}

fn residues(value: &Padic, p: u32, digits: i64) -> [Integer; 2] {
    assert!(digits <= value.precision());
    let power = |k: i64| Integer::from(p).pow(k as u64);
    value.centre().each_ref().map(|n| (n * power(value.least_order())).mod_op(power(digits)))
}

#[test]
fn it_is_additive_to_its_full_precision() {
    for (field, unit) in DISCS.map(field).into_iter().flat_map(|it| [(it, 1), (it, 6)]) {
        let (curve, [first, second]) = sample(field, unit);
        let (sum, double) = (curve.add(&first, &second), curve.add(&first, &first));
        let points = [first, second, sum, double];
        for place in places(field, &[2, 3]) {
            let mu = least_multiplier(&place, &curve, &points);
            let all = values(&place, 500, &curve, &points, mu).unwrap();
            let [first, second, sum, double] = &all[..] else { unreachable!() };
            assert!(all.iter().all(|it| (1..20).contains(&it.order().unwrap())), "{place:?}");
            for error in [first + second - sum, first + first - double] {
                assert_eq!(error.order(), None, "{place:?}");
                assert!(error.precision() >= 280, "{place:?}: {}", error.precision());
            }
        }
    }
}

#[test]
fn a_ball_of_few_digits_holds_the_true_value() {
    for field in DISCS.map(field) {
        let (curve, points) = sample(field, 1);
        for place in places(field, &[2, 3]) {
            let mu = least_multiplier(&place, &curve, &points);
            let fine = values(&place, 200, &curve, &points, mu).unwrap();
            let rough = (1..50).filter_map(|digits| values(&place, digits, &curve, &points, mu));
            let rough: Vec<_> = rough.collect();
            assert!(rough.len() > 5, "{place:?}");
            for (rough, fine) in rough.iter().flat_map(|all| all.iter().zip(&fine)) {
                let digits = rough.precision();
                assert_eq!(residues(rough, place.p, digits), residues(fine, place.p, digits));
            }
        }
    }
}

#[test]
fn it_has_the_values_of_pari() {
    let (q, curve) = (Field::RATIONAL, curve(1, [0, 0, 0, -172, 505]));
    let points = [(12, 13), (-14, 13), (-1, 26), (38, 221)];
    let points = points.map(|(x, y)| Point::Affine(q.element(x, 0), q.element(y, 0)));
    let all = values(&places(q, &[3])[0], 40, &curve, &points, 21).unwrap();
    let found: Vec<_> = all.iter().map(|value| residues(value, 3, 6)[0].clone()).collect();
    assert_eq!(found, [342, 630, 207, 513]);
}

#[test]
fn each_split_prime_has_its_own_root() {
    for (disc, p) in [(-7, 2), (-8, 3), (-4, 5), (-3, 4_294_967_197)] {
        let (field, places) = (field(disc), places(field(disc), &[p]));
        assert_eq!(places.len(), 2);
        for (own, other) in [(0, 1), (1, 0)] {
            let completion = Completion::new(&places[own], 30).unwrap();
            let order = |i: usize| {
                let near = field.element(places[i].prime.root.as_ref().unwrap(), -1).pow(5);
                let order = completion.element(&near).unwrap().order().unwrap();
                assert_eq!(order, places[own].prime.valuation(&near));
                order
            };
            assert!(order(own) >= 5 && order(other) == 0);
        }
    }
}

#[test]
fn the_places_are_all_the_primes_above() {
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 73, 97];
    for field in (3..100).filter_map(|disc| Field::new(-disc)) {
        let found: Vec<_> = places(field, &primes).into_iter().map(|place| place.prime).collect();
        let by_trial = primes.map(|p| ecint_check::arith::Prime::above(field, p)).concat();
        assert_eq!(found, by_trial);
    }
}
