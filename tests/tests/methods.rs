//! The list by logarithms depends on the curve alone, and is that of Chabauty.

use ecint::arith::points::{is_integral, lift_x, multiply, with_negatives};
use ecint::{Curve, Field, Hypothesis, Method, Options, Point, Problem, RankPolicy};
use ecint_tests::generated::{Change, element, problem, seeded};
use malachite::Rational;
use proptest::prelude::*;

/// A curve with a proved rank, a basis, and all its integral points.
#[derive(Clone, Debug)]
struct Settled {
    problem: Problem,
    points: Vec<Point>,
}

fn options<'a>(method: Method, rank: RankPolicy) -> Options<'a> {
    let mut options = Options::default();
    (options.method, options.rank) = (Some(method), rank);
    options
}

/// `None` if the descent does not settle the rank. No other failure is allowed.
fn settle(curve: &Curve) -> Option<Settled> {
    let bounds = ecint::rank(&Problem::new(curve.clone()), &Options::default()).unwrap().theorem;
    let (generators, [lower, upper]) = (bounds.generators().to_vec(), bounds.rank_bounds());
    let problem = Problem { generators, rank: Some(lower), ..Problem::new(curve.clone()) };
    (lower == upper).then(|| Settled { points: points(&problem), problem })
}

fn points(problem: &Problem) -> Vec<Point> {
    let solved =
        ecint::solve(&problem.clone().into(), &options(Method::Logarithms, RankPolicy::Assume));
    solved.unwrap().theorem.points().unwrap().to_vec()
}

fn curve_over(field: Field, ainvs: [i64; 5]) -> Curve {
    Curve::new(ainvs.map(|a| field.element(a, 0)))
}

/// Small a-invariants. Zeros are likely, which gives torsion and complex multiplication.
fn ainvs() -> impl Strategy<Value = [i64; 5]> {
    let some = |size: i64| prop_oneof![Just(0), -size..=size];
    let all = (0..=1i64, some(2), some(1), some(20), some(20)).prop_map(<[i64; 5]>::from);
    all.prop_filter("singular", |&a| !curve_over(Field::RATIONAL, a).discriminant.is_zero())
}

fn settled() -> impl Strategy<Value = Settled> {
    let rational = ainvs().prop_map(|a| curve_over(Field::RATIONAL, a));
    let quadratic = problem(3..12, 1, 2).prop_map(|problem| problem.curve);
    prop_oneof![rational, quadratic]
        .prop_filter_map("the rank is not proved", |curve| settle(&curve))
}

/// Over a quadratic field in rank at most 2, with logarithms that are independent.
fn within_chabauty() -> impl Strategy<Value = Settled> {
    let curves = problem(3..12, 1, 2).prop_map(|problem| problem.curve);
    let settled = curves.prop_filter_map("the rank is not proved", |curve| settle(&curve));
    settled.prop_filter("Chabauty does not apply", |Settled { problem, .. }| {
        let is_rational = problem.curve.a.iter().all(|a| a.v == 0);
        problem.generators.len() < 2 || problem.generators.len() == 2 && !is_rational
    })
}

fn changed(scales: std::ops::Range<u32>) -> impl Strategy<Value = (Settled, Change)> {
    (settled(), scales).prop_flat_map(|(settled, scale)| {
        let shifts = prop::array::uniform3(element(settled.problem.curve.field, 4));
        shifts.prop_map(move |shift| (settled.clone(), Change { shift, scale }))
    })
}

fn sorted(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut points: Vec<_> = points.collect();
    points.sort();
    points
}

fn mapped(point: &Point, map: impl Fn(&ecint::Element) -> ecint::Element) -> Point {
    let Point::Affine(x, y) = point else { return Point::Origin };
    Point::Affine(map(x), map(y))
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_points_follow_conjugation(Settled { problem, points: expected } in settled()) {
        let conjugate = |point: &Point| mapped(point, |x| x.conjugate());
        let curve = Curve::new(problem.curve.a.each_ref().map(|a| a.conjugate()));
        let generators = problem.generators.iter().map(conjugate).collect();
        let found = points(&Problem { curve, generators, ..problem });
        prop_assert_eq!(found, sorted(expected.iter().map(conjugate)));
    }

    /// The new generators span a subgroup whose index is the product of the factors.
    #[test]
    fn the_generators_do_not_matter(settled in settled(), factors in prop::array::uniform4(1..8i64), mix in -2..=2i64) {
        let Settled { mut problem, points: expected } = settled;
        let (curve, mut last) = (problem.curve.clone(), Point::Origin);
        for (generator, factor) in problem.generators.iter_mut().zip(factors) {
            let next = curve.add(&multiply(&curve, generator, factor), &multiply(&curve, &last, mix));
            last = std::mem::replace(generator, next);
        }
        prop_assert_eq!(points(&problem), expected);
    }

    /// Scaling makes more points integral. Those that were so before have x divisible by u².
    #[test]
    fn the_points_follow_a_change_of_coordinates((settled, change) in changed(1..7)) {
        let unscale = Rational::from_unsigneds(1, change.scale * change.scale);
        let was_integral = |point: &Point| point.x().is_some_and(|x| x.scaled(unscale.clone()).is_integral());
        let found = points(&change.problem(&settled.problem)).into_iter().filter(was_integral);
        prop_assert_eq!(sorted(found), sorted(settled.points.iter().map(|point| change.point(point))));
    }

    #[test]
    fn the_list_over_q_is_the_rational_part(ainvs in ainvs(), disc in prop::sample::select(vec![-3, -4, -7, -8, -20, -23])) {
        let field = Field::new(disc).unwrap();
        let both = settle(&curve_over(Field::RATIONAL, ainvs)).zip(settle(&curve_over(field, ainvs)));
        prop_assume!(both.is_some());
        let (small, large) = both.unwrap();
        let is_rational = |point: &&Point| matches!(point, Point::Affine(x, y) if x.v == 0 && y.v == 0);
        let embed = |point: &Point| mapped(point, |x| field.element(x.u.clone(), 0));
        prop_assert_eq!(sorted(large.points.iter().filter(is_rational).cloned()), sorted(small.points.iter().map(embed)));
    }

    #[test]
    fn brute_force_agrees(Settled { problem, points } in settled()) {
        let curve = &problem.curve;
        let [across, up] = if curve.field == Field::RATIONAL { [500, 0] } else { [14, 14] };
        let small = (-across..=across).flat_map(|u| (-up..=up).map(move |v| curve.field.element(u, v)));
        let small: Vec<_> = small.collect();
        let found = with_negatives(curve, small.iter().filter_map(|x| lift_x(curve, x)));
        prop_assert!(found.iter().all(is_integral));
        let listed = points.into_iter().filter(|point| point.x().is_some_and(|x| small.contains(x)));
        prop_assert_eq!(sorted(listed), found);
    }

    #[test]
    fn chabauty_agrees(Settled { problem, points } in within_chabauty()) {
        let solved = ecint::solve(&problem.into(), &options(Method::Both, RankPolicy::Descend)).unwrap();
        prop_assert_eq!(solved.theorem.method(), Some(Method::Both));
        prop_assert_ne!(solved.theorem.hypothesis(), Hypothesis::Rank);
        prop_assert_eq!(solved.theorem.points().unwrap(), points);
    }
}
