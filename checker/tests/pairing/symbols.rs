//! Squares and Hilbert symbols, against the product formula and the number of square classes.

use ecint_check::arith::{Element, Field, Prime, prime_factors};
use ecint_check::pairing::{Place, Quartic};
use malachite::Rational;
use std::collections::BTreeSet;

/// Q, and fields in which 2 and 3 are inert, split and ramify.
const DISCS: [i64; 8] = [1, -3, -4, -7, -8, -19, -23, -24];

fn places(field: Field, p: u32) -> impl Iterator<Item = Place> {
    Prime::above(field, p).into_iter().map(Place::finite)
}

/// The integers of k with coordinates from −bound to bound − 1, but for 0.
fn integers(field: Field, bound: i64) -> Vec<Element> {
    let second = if field == Field::RATIONAL { 0..1 } else { -bound..bound };
    let all = second.flat_map(|v| (-bound..bound).map(move |u| field.element(u, v)));
    all.filter(|x| !x.is_zero()).collect()
}

#[test]
fn the_symbols_add_up_to_zero() {
    for field in DISCS.map(|disc| Field::with_disc(disc).unwrap()) {
        let primes = |x: &Element| prime_factors(u32::try_from(&x.norm()).unwrap());
        let (bound, mut nontrivial) = (if field == Field::RATIONAL { 18 } else { 3 }, 0);
        for x in integers(field, bound) {
            // Each y is a square above 2, so that every symbol is computed.
            for y in integers(field, bound).iter().map(|t| t.scaled(8) + field.element(1, 0)) {
                let all: BTreeSet<u32> =
                    [primes(&x), primes(&y), vec![2, 3]].concat().into_iter().collect();
                let real = (field == Field::RATIONAL).then_some(Place::Real);
                let x = x.scaled(Rational::from_signeds(1, 3));
                let places = all.into_iter().flat_map(|p| places(field, p)).chain(real);
                let ones = places.filter(|place| place.symbol(&x, &y).unwrap().unwrap()).count();
                assert_eq!(ones % 2, 0, "{field:?}: {x}, {y}");
                nontrivial += ones;
            }
        }
        assert!(nontrivial > 100, "{field:?}");
    }
}

/// Among the units, the squares have index 2 at an odd prime, and 2^(1 + [k_v : Q₂]) above 2.
#[test]
fn the_squares_are_squares_and_have_the_right_index() {
    for field in DISCS.map(|disc| Field::with_disc(disc).unwrap()) {
        // Whole periods modulo 8 and modulo 3.
        let numbers = integers(field, 12);
        for prime in [2, 3].into_iter().flat_map(|p| Prime::above(field, p)) {
            let place = Place::finite(prime.clone());
            let is_square = |x: &Element| place.is_nonzero_square(x).unwrap();
            assert!(numbers.iter().all(|x| is_square(&(x * x).inverse().unwrap())));
            assert!(!numbers.iter().filter(|x| prime.valuation(x) % 2 == 1).any(is_square));
            assert!(!is_square(&field.element(0, 0)));

            let units: Vec<_> = numbers.iter().filter(|x| prime.valuation(x) == 0).collect();
            let has_degree_two = prime.is_ramified() || prime.root.is_none();
            let dyadic_index = if has_degree_two { 8 } else { 4 };
            let index = if prime.below == 2u32 { dyadic_index } else { 2 };
            let squares = units.iter().filter(|x| is_square(x)).count();
            assert_eq!(squares * index, units.len(), "{field:?} {prime}");
        }
    }
}

#[test]
fn the_real_place_sees_only_signs() {
    let [half, negative] = [1, -1].map(|n| Field::RATIONAL.element(Rational::from(n) >> 1u32, 0));
    assert!(Place::Real.is_nonzero_square(&half).unwrap());
    let pairs = [(&half, &negative), (&negative, &half), (&negative, &negative)];
    assert_eq!(
        pairs.map(|(x, y)| Place::Real.symbol(x, y).unwrap().unwrap()),
        [false, false, true]
    );
}

/// R = (α + β − γ − δ)(α − β + γ − δ)(α − β − γ + δ), up to sign, for the roots of a monic quartic.
#[test]
fn the_seminvariant_from_the_roots() {
    let with_roots_1_2_4_8 = Quartic([1, -15, 70, -120, 64].map(|c| Field::RATIONAL.element(c, 0)));
    assert_eq!(with_roots_1_2_4_8.seminvariant().u, -9 * 5 * 3);
}
