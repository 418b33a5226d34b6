//! The arithmetic at a prime, against the checker's valuation and against trying everything.

use super::{DISCS, Random, field};
use crate::arith::field::primes_above;
use crate::quartics::Place;
use crate::quartics::Quartic;
use crate::quartics::integral::{Integral, dot};
use crate::quartics::lattice::{Condition, Lattice};
use crate::quartics::roots;
use ecint_check::arith::Field;
use malachite::Natural;

fn places(field: Field, primes: &[u32]) -> Vec<Place> {
    primes.iter().flat_map(|&p| Place::above(field, &p.into())).collect()
}

#[test]
fn valuations_are_the_checkers() {
    let random = &mut Random(7);
    for (field, p) in DISCS.into_iter().flat_map(|d| [2u32, 3, 5, 7].map(|p| (field(d), p.into())))
    {
        for (place, prime) in Place::above(field, &p).zip(primes_above(field, &p)) {
            for _ in 0..50 {
                let x = random.integral(field, 30) * random.integral(field, 30);
                assert_eq!(place.valuation(&x), prime.valuation(&x.element()), "{x:?} {prime}");
            }
        }
    }
}

#[test]
fn square_roots_exist_just_for_squares() {
    for place in DISCS.into_iter().flat_map(|disc| places(field(disc), &[2, 3, 5, 7, 11, 13])) {
        let all = place.residues(u64::MAX);
        assert_eq!(place.norm(), all.len());
        let squares: Vec<_> = all.iter().map(|x| place.residue(&(x * x))).collect();
        for x in all.iter().filter(|x| !x.is_zero()) {
            let square = place.sqrt(x).map(|root| place.residue(&(&root * &root)));
            assert_eq!(square.as_ref(), squares.contains(x).then_some(x), "{x:?} {place:?}");
            assert!(place.below == 2 || place.is_square(x) == square.is_some());
        }
    }
}

/// The squares have index 2·N𝔭^v(2) among the units.
#[test]
fn the_squares_at_two_have_the_right_index() {
    for place in DISCS.into_iter().flat_map(|disc| places(field(disc), &[2])) {
        let count = 8i32.pow(place.tau.field.degree());
        let all = (0..count).map(|n| place.number(n % 8, n / 8));
        let units: Vec<_> = all.filter(|x| place.valuation(x) == 0).collect();
        let index =
            if place.is_inert() || place.valuation(&place.number(2, 0)) == 2 { 8 } else { 4 };
        assert_eq!(units.iter().filter(|x| place.is_square(x)).count() * index, units.len());
        assert!(units.iter().all(|x| place.is_square(&(x * x).scaled(4))));
    }
}

#[test]
fn roots_are_those_found_by_trial() {
    let random = &mut Random(8);
    for place in [1, -4].into_iter().flat_map(|disc| places(field(disc), &[19, 137, 257])) {
        let (field, one) = (place.tau.field, place.number(1, 0));
        for _ in 0..40 {
            let quartic = Quartic([(); 5].map(|()| place.residue(&random.integral(field, 3))));
            let is_root =
                |x: &Integral| place.residue(&quartic.at(&[x.clone(), one.clone()])).is_zero();
            let expected: Vec<_> = place.residues(u64::MAX).into_iter().filter(is_root).collect();
            let found = roots(&quartic, &place);
            assert!(found.len() == expected.len() && expected.iter().all(|x| found.contains(x)));
        }
    }
}

#[test]
fn a_condition_cuts_out_a_lattice_of_the_right_index() {
    let random = &mut Random(9);
    for place in DISCS.into_iter().flat_map(|disc| places(field(disc), &[2, 3, 5])) {
        for valuation in 0..6 {
            let field = place.tau.field;
            let form = [random.integral(field, 99), place.number(7, 0)];
            let mut lattice = Lattice::whole(field);
            lattice.restrict(&place, &Condition { form: form.clone(), valuation });
            assert!(lattice.basis.iter().all(|y| place.valuation(&dot(&form, y)) >= valuation));
            let pivot = |y: &[Integral; 2]| {
                let entries = y.iter().flat_map(|x| [&x.u, &x.v]);
                entries.into_iter().find(|n| **n != 0).unwrap().unsigned_abs_ref().clone()
            };
            let index: Natural = lattice.echelon().basis.iter().map(pivot).product();
            assert_eq!(index, (0..valuation).map(|_| place.norm()).product::<Natural>());
        }
    }
}
