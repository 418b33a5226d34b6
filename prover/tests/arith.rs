//! The prover's arithmetic, against naive versions and published values.

use ecint::arith::field::{primes_above, sqrt};
use ecint::arith::finite::IntegralModel;
use ecint::arith::ideal::Ideal;
use ecint::arith::lattice::{index, join, meet, primary};
use ecint::group::CanonicalHeight;
use ecint::padic::Place;
use ecint::{Curve, Element, Field, Options, Point};
use ecint_check::arith::{Lattice, Prime};
use malachite::Rational;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn field() -> impl Strategy<Value = Field> {
    (3..200i64).prop_filter_map("not fundamental", |disc| Field::new(-disc))
}

/// Two non-zero elements of one field, often with 5 or 7 in the norm or the denominator.
fn pair() -> impl Strategy<Value = [Element; 2]> {
    let coordinates = || (1..2000i64, -2000..2000i64, 1..50i64);
    (field(), [coordinates(), coordinates()]).prop_map(|(field, pair)| {
        pair.map(|(u, v, d)| field.element(u, v).scaled(Rational::from_signeds(1, d)))
    })
}

fn lattice() -> impl Strategy<Value = Lattice> {
    (1..13i64, 0..100i64, 1..13i64).prop_map(|(a, b, c)| Lattice::new([a, b % c, c], 2).unwrap())
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::with_cases(100) })]

    #[test]
    fn lattices_meet_and_join_as_sets(first in lattice(), second in lattice()) {
        let (both, either) = (meet(&first, &second).unwrap(), join(&first, second.basis()));
        for v in (0..60).flat_map(|x| (-60..60).map(move |y| [x, y])) {
            let has = |lattice: &Lattice| lattice.reduce(v) == [0, 0];
            prop_assert_eq!(has(&both), has(&first) && has(&second));
        }
        prop_assert!(either.contains(&first) && either.contains(&second));
        prop_assert_eq!(index(&both) * index(&either), index(&first) * index(&second));
        let parts = [2, 3, 5, 7, 11].map(|prime| primary(&first, prime));
        prop_assert_eq!(parts.iter().try_fold(Lattice::whole(2), |all, part| meet(&all, part)), Some(first));
    }

    #[test]
    fn a_square_has_its_roots([x, _] in pair(), imaginary: bool) {
        let x = if imaginary { &x - x.conjugate() } else { x };
        let root = sqrt(&(&x * &x)).unwrap();
        prop_assert!(root == x || root == x.scaled(-1));
        prop_assert!(x.is_zero() || sqrt(&(&x * &x).scaled(211)).is_none());
    }

    /// What a ball claims at few digits holds at many, and log turns products into sums.
    #[test]
    fn p_adic_digits_are_honest([x, y] in pair(), p in prop::sample::select(vec![5, 7])) {
        let prime = &Prime::above(x.field, p)[0];
        prop_assume!(!prime.is_ramified());
        let [few, many] = [6, 40].map(|digits| {
            let place = Place::new(prime, digits);
            let (x, y) = (place.embed(&x), place.embed(&y));
            assert!(((&x * &y).log() - x.log() - y.log()).valuation() >= i64::from(digits));
            ((&x + &y) / &x - place.integer(1)).log() + (x.square() - y).inverse()
        });
        prop_assume!(few.precision() > -100);
        prop_assert_eq!(few.coordinates(few.precision()), many.coordinates(few.precision()));
    }

    #[test]
    fn steps_give_the_order_that_counting_does([a4, a6] in pair(), q in prop::sample::select(vec![307u32, 401, 1009, 2003])) {
        let [zero, a4, a6] = [a4.scaled(0), a4.scaled(a4.denominator()), a6.scaled(a6.denominator())];
        let curve = Curve::new([zero.clone(), zero.clone(), zero, a4, a6]);
        for prime in primes_above(curve.field, &q.into()).iter().filter(|prime| prime.root.is_some()) {
            let Some(reduced) = IntegralModel::new(&curve).reduce(prime) else { continue };
            let signs = reduced.points_up_to_sign().map(|[_, y]| if y == Default::default() { 1 } else { 2 });
            prop_assert_eq!(reduced.order, 1 + signs.sum::<u32>());
        }
    }
}

/// These fields have cyclic class groups, of orders 3, 5, 7 and 8, which a prime above 2 generates.
#[test]
fn a_prime_above_two_has_the_order_of_the_class_group() {
    for (disc, class_number) in [(-23, 3), (-47, 5), (-71, 7), (-95, 8)] {
        let prime = &Prime::above(Field::new(disc).unwrap(), 2)[0];
        let (order, generator) =
            Ideal::of_prime(prime).principal_power(Options::default().deadline).unwrap();
        assert_eq!((order, prime.valuation(&generator)), (class_number, class_number.into()));
        assert_eq!(generator.norm(), 1 << class_number);
    }
}

/// The regulator of 37a1 over Q is 0.0511114082…, and a quadratic field doubles it.
#[test]
fn the_canonical_height_on_37a1() {
    let field = Field::new(-7).unwrap();
    let curve = Curve::new([0, 0, 1, -1, 0].map(|a| field.element(a, 0)));
    let origin = Point::Affine(field.element(0, 0), field.element(0, 0));
    for n in [1, 5, 12] {
        let height = CanonicalHeight::new(&curve, &[])
            .of(&ecint::arith::points::multiply(&curve, &origin, n));
        assert!((height / (2 * n * n) as f64 - 0.051_111_408_24).abs() < 1e-9, "{n}: {height}");
    }
}
