//! Tests of the steps of the 4-descent. The values are PARI's.

use super::base::Base;
use super::prime::Prime;
use super::{Lifts, Search, relations};
use crate::arith::factor::Factorer;
use crate::arith::random::Random;
use crate::quartics::lattice::Lattice;
use crate::quartics::{Integral, Model, Quartic};
use crate::question::Deadline;
use ecint_check::arith::Field;
use ecint_check::arith::matrix::Vector;
use ecint_check::descent::Span;
use std::time::Duration;

/// The discriminant of k, and the coefficients u + v·a of a quartic.
type Given = (i64, [i64; 5], [i64; 5]);

/// The (e, f) of the primes above a prime number.
type Splitting = &'static [(u32, usize)];

/// Quartics, with |disc F| and the splittings of 2 and 3. The third is reducible.
const ALGEBRAS: [(Given, u64, [Splitting; 2]); 8] = [
    ((1, [-18, 116, 48, -12, 30], [0; 5]), 105752440512, [&[(4, 1)], &[(1, 1), (3, 1)]]),
    ((1, [1, 0, -10, 0, 1], [0; 5]), 2304, [&[(4, 1)], &[(2, 2)]]),
    ((1, [3, 0, -3, 0, -18], [0; 5]), 96, [&[(2, 1), (2, 1)], &[(1, 1), (1, 1), (2, 1)]]),
    ((1, [12, 8, 0, 32, 80], [0; 5]), 2685008, [&[(4, 1)], &[(1, 1), (1, 1), (1, 2)]]),
    (
        (-4, [1, 2, 0, 3, 4], [1, 0, 0, -1, 0]),
        14056728832,
        [&[(2, 1), (2, 1), (2, 2)], &[(1, 4); 2]],
    ),
    ((-3, [2, 0, 4, 0, 0], [0, 1, 0, 0, 8]), 16553581929, [&[(1, 2); 4], &[(2, 1), (2, 3)]]),
    ((-20, [3, 0, 0, 0, 6], [0, 0, 2, 0, 0]), 3713781104640000, [&[(4, 1); 2], &[(2, 1); 4]]),
    (
        (-7, [1, 0, 1, 2, -4], [0, 1, 0, 0, 0]),
        112684759628,
        [&[(1, 2), (1, 2), (1, 2), (2, 1)], &[(1, 2), (1, 2), (1, 4)]],
    ),
];

fn factorer() -> Factorer<'static> {
    Factorer { hints: &[], deadline: Deadline::after(Duration::MAX) }
}

fn quartic((disc, u, v): Given) -> Quartic {
    let field = Field::with_disc(disc).unwrap();
    Quartic(std::array::from_fn(|i| Integral::new(field, u[i], v[i])))
}

fn lifts(quartic: Quartic) -> Lifts {
    let lattice = Lattice::whole(quartic.0[0].field);
    Lifts::new(&Model { quartic, denominator: 1.into(), lattice }, factorer()).unwrap()
}

#[test]
fn the_order_is_maximal_and_its_primes_are_right() {
    for (given, discriminant, splittings) in ALGEBRAS {
        let order = Base::new(quartic(given), factorer()).unwrap().order;
        assert_eq!(order.discriminant(), discriminant, "{given:?}");
        for (p, expected) in [2, 3].into_iter().zip(splittings) {
            let element = order.scalar(&Integral::new(order.field(), p, 0));
            let primes = Prime::above(&order, &p.into());
            let mut found: Vec<_> =
                primes.iter().map(|q| (q.valuation(&element), q.degree)).collect();
            found.sort();
            assert_eq!(found, expected, "{given:?} at {p}");
        }
    }
}

/// A local field has 2 bits of square classes, and its degree over Q₂ more if it is dyadic.
#[test]
fn the_square_classes_are_a_homomorphism_onto_all_their_bits() {
    let mut random = Random(1);
    for (given, ..) in ALGEBRAS {
        let order = Base::new(quartic(given), factorer()).unwrap().order;
        let draw = |_| (0..order.dimension()).map(|_| random.within(999).into()).collect();
        let elements: Vec<Vector> = (0..300).map(draw).collect();
        let two = order.scalar(&Integral::new(order.field(), 2, 0));
        for prime in [2, 3].into_iter().flat_map(|p| Prime::above(&order, &p.into())) {
            let mut span = Span::default();
            for pair in elements.windows(2) {
                let [first, second] = [&pair[0], &pair[1]].map(|z| prime.class(z));
                assert_eq!(prime.class(&order.times(&pair[0], &pair[1])), first ^ second);
                span.insert(first.into());
            }
            let expected = 2 + prime.valuation(&two) * prime.degree as u32;
            assert_eq!([prime.width(), span.dimension() as u32], [expected; 2], "{given:?}");
        }
    }
}

#[test]
fn the_relations_reach_the_rank_of_dirichlet() {
    for (given, ..) in ALGEBRAS {
        let mut base = Base::new(quartic(given), factorer()).unwrap();
        let relations = relations::find(&mut base, factorer().deadline).unwrap();
        assert_eq!(relations.len(), base.dimension(), "{given:?}");
    }
}

/// The Sha of 571a1 has order 4, so none of its classes is twice another.
#[test]
fn a_class_of_sha_has_no_lift() {
    for coefficients in [[-4, -60, -232, -52, -3], [-11, -68, -52, 164, -64]] {
        assert_eq!(lifts(quartic((1, coefficients, [0; 5]))).count(), 0);
    }
}

/// A curve of rank 1 with no Sha has one pair of 4-coverings above its class.
#[test]
fn the_covering_of_7823_has_one_lift_with_a_point() {
    let (quartic, deadline) = (quartic((1, [-11, 112, -6, -16, 41], [0; 5])), factorer().deadline);
    let lifts = lifts(quartic.clone());
    assert_eq!(lifts.count(), 1);
    let point = Search::new(lifts.quadrics(0, deadline).unwrap()).run(1000, deadline).unwrap();
    assert!(quartic.at(&point).sqrt().is_some() && point[0].bits() > 20);
}
