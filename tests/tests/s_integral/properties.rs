//! What must hold between the lists of one curve.

use crate::asking::{Draft, curve, field, options, points, question};
use ecint::arith::points::{is_integral, multiply};
use ecint::{Answered, Curve, Element, Point, Problem, Question};
use ecint_check::numbers::text;
use ecint_tests::generated::{element, seeded};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

/// A curve through (0, y₀), whose rank is mostly 1 or 2.
fn curves(disc: i64, size: i64) -> impl Strategy<Value = Curve> {
    let through = |[a1, a2, a3, a4, y0]: [Element; 5]| {
        let a6 = &y0 * (&y0 + &a3);
        Curve::new([a1, a2, a3, a4, a6])
    };
    let curves = prop::array::uniform5(element(field(disc), size)).prop_map(through);
    curves.prop_filter("singular", |curve| !curve.discriminant.is_zero())
}

fn answer(question: &Question) -> Answered {
    ecint::answer(question, &options()).unwrap_or_else(|why| panic!("{why} on {question:?}"))
}

/// The points that solve this question too.
fn among(points: &[Point], question: &Question) -> Vec<Point> {
    let inside = |point: &&Point| question.system.ring().contains(point.x().unwrap());
    points.iter().filter(inside).cloned().collect()
}

/// A sum of two listed points, or a small multiple of one, is listed if it is S-integral.
fn assert_closed(curve: &Curve, list: &[Point], question: &Question) {
    let sums = list.iter().take(8).flat_map(|p| list.iter().map(move |q| curve.add(p, q)));
    let multiples = list.iter().take(4).flat_map(|p| (3..6).map(move |n| multiply(curve, p, n)));
    let all: Vec<_> = sums.chain(multiples).filter(|point| *point != Point::Origin).collect();
    assert!(among(&all, question).iter().all(|point| list.contains(point)));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_larger_set_keeps_every_point(
        curve in curves(1, 6),
        primes in subsequence(vec![2, 3, 5, 7, 11], 2..=4),
        dropped in 0..2usize,
    ) {
        let mut fewer = primes.clone();
        fewer.remove(dropped);
        let (large, small) = (question(&curve, &primes), question(&curve, &fewer));
        let list = points(&answer(&large));
        prop_assert_eq!(among(&list, &small), points(&answer(&small)));
        assert_closed(&curve, &list, &large);
    }

    /// The prover takes David's theorem where there is no prime, so the cuts at infinity are kept.
    #[test]
    fn no_prime_gives_the_integral_list(curve in curves(1, 6), prime in select(vec![2, 3, 5])) {
        let solved = ecint::solve(&Problem::new(curve.clone()).into(), &options()).unwrap();
        let integral = solved.theorem.points().unwrap();
        let answered = answer(&question(&curve, &[prime]));
        let part: Vec<_> = points(&answered).into_iter().filter(is_integral).collect();
        prop_assert_eq!(&part, integral);

        let mut draft = Draft::of(&answered);
        draft.proof.primes.clear();
        draft.goal.system.ring.primes.clear();
        let pairs = answered.statement().solutions.iter().filter(|it| it[0].is_integral());
        draft.goal.solutions = pairs.map(|pair| pair.iter().map(text).collect()).collect();
        if let Some(reduction) = &mut draft.proof.reduction {
            reduction.locals.clear();
            reduction.cuts.retain(|cut| cut.place == 0);
        }
        prop_assert_eq!(draft.check().err(), None);
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn the_list_over_q_is_the_rational_part(
        (a4, y0) in (-4..=4i64, 1..=3i64),
        disc in select(vec![-3, -4, -7, -8]),
        prime in select(vec![2, 3]),
    ) {
        let [small, large] = [1, disc].map(|disc| curve(disc, [0, 0, 1, a4, y0 * (y0 + 1)]));
        let texts = |curve: &Curve| {
            let answered = answer(&question(curve, &[prime]));
            let pairs = answered.statement().solutions.iter();
            let rational = pairs.filter(|pair| pair.iter().all(|x| x.v == 0));
            rational.map(|pair| [text(&pair[0]), text(&pair[1])]).collect::<Vec<_>>()
        };
        prop_assert_eq!(texts(&small), texts(&large));
    }

    #[test]
    fn conjugate_curves_have_conjugate_lists(curve in curves(-7, 1)) {
        let conjugate = Curve::new(curve.a.each_ref().map(Element::conjugate));
        let [first, second] = [&curve, &conjugate].map(|curve| answer(&question(curve, &[2])));
        let mirror = |pair: &Vec<Element>| pair.iter().map(Element::conjugate).collect::<Vec<_>>();
        let mut mirrored: Vec<_> = second.statement().solutions.iter().map(mirror).collect();
        mirrored.sort();
        prop_assert_eq!(&first.statement().solutions, &mirrored);
        assert_closed(&curve, &points(&first), &question(&curve, &[2]));
    }
}
