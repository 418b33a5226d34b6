//! Arithmetic modulo a prime power, against exact arithmetic in K.

use crate::kept::{load, stages};
use ecint_check::arith::{Element, Field, Prime, Residue, Residues};
use ecint_check::conditions::Reduced;

#[test]
fn reduction_is_a_ring_map_with_the_right_kernel() {
    let k = Field::new(-23).unwrap();
    let integers =
        [[0, 1], [7, -3], [-9, 9], [i64::MAX, -5], [13, 0]].map(|[u, v]| k.element(u, v));
    let divisors = [[1, 0], [0, 1], [9, 0], [4, 7]].map(|[u, v]| k.element(u, v));
    let divide = |x: &Element| divisors.each_ref().map(|d| x * d.inverse().unwrap());
    let numbers: Vec<_> = integers.iter().flat_map(divide).collect();
    // 3 and 13 split, and 5 is inert.
    for (p, power) in [(3, 1), (3, 39), (5, 1), (5, 27), (13, 2)] {
        for prime in Prime::above(k, p) {
            let ring = Residues::new(&prime, power).unwrap();
            for (x, y) in numbers.iter().zip(numbers.iter().cycle().skip(7)) {
                assert_eq!(ring.reduce(x).is_some(), prime.valuation(x) >= 0, "{x} at {prime}");
                let (Some(s), Some(t)) = (ring.reduce(x), ring.reduce(y)) else { continue };
                let exact = [x + y, x - y, x * y, x.pow(5)].map(|z| ring.reduce(&z).unwrap());
                let words = [ring.add(s, t), ring.sub(s, t), ring.mul(s, t), ring.pow(s, 5u32)];
                assert_eq!(exact, words, "{x} and {y} at {prime}");
                let [u, v] = ring.coordinates(s);
                assert!(
                    prime.valuation(&(x - k.element(u, v))) >= i64::from(power),
                    "{x} at {prime}"
                );
                if prime.valuation(x) == 0 {
                    assert_eq!(ring.mul(s, ring.inverse(s)), ring.pair(1, 0), "{x} at {prime}");
                }
            }
        }
    }
}

#[test]
fn even_and_ramified_primes_and_large_moduli_are_refused() {
    let ring = |p, power| Residues::new(&Prime::above(Field::new(-23).unwrap(), p)[0], power);
    assert!(ring(2, 1).is_none() && ring(23, 1).is_none());
    assert!(ring(3, 0).is_none() && ring(3, 40).is_none() && ring(3, 41).is_none());
}

#[test]
fn point_counts_are_those_of_pari() {
    let (group, ideals) = stages(&load("non-minimal"));
    let order = |p| {
        let prime = Prime::above(group.curve().field, p).remove(0);
        Reduced::new(&group, &ideals, &prime).unwrap().map(|reduced| reduced.order)
    };
    // The curve is 37a1. Here 3, 5 and 13 are inert, 7 is ramified and 37 is bad.
    let orders = [Some(7), Some(32), None, Some(17), Some(192), Some(22), None];
    assert_eq!([3, 5, 7, 11, 13, 23, 37].map(order), orders);
}

#[test]
fn the_ladder_follows_the_group_law() {
    // Base points of this curve have poles above 3 and 13.
    let (group, ideals) = stages(&load("class-number-3"));
    let vectors = [[0, 0], [0, 1], [1, 1], [-1, 0], [3, -2], [-4, -3], [2, 5]];
    for (torsion, v) in (0..3).flat_map(|torsion| vectors.map(|v| (torsion, v))) {
        let point = group.point(torsion, v).unwrap();
        for prime in [3, 5, 13].into_iter().flat_map(|p| Prime::above(group.curve().field, p)) {
            let ladder = Reduced::ladder(&group, &ideals, &prime, 4).unwrap().unwrap();
            let (ring, triple) = (&ladder.ring, ladder.at(torsion, v));
            let right = match point.x().map(|x| (x, ring.reduce(x))) {
                Some((_, Some(x))) => ring.mul(x, triple.z) == triple.x,
                Some((x, None)) => {
                    ring.mul(ring.reduce(&x.inverse().unwrap()).unwrap(), triple.x) == triple.z
                }
                None => triple.z == Residue::default(),
            };
            assert!(right && [triple.x, triple.z] != [Residue::default(); 2], "{v:?} at {prime}");
        }
    }
}
