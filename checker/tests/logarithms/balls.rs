//! Each operation on balls holds its exact result, with operands on the edges of their balls.

use crate::kept::{Placed, fails};
use crate::random::{Random, float};
use ecint_check::arith::{Ball, Element, Field, Interval, log2};
use ecint_check::basis::Exponential;
use malachite::base::num::arithmetic::traits::{Pow, UnsignedAbs};
use malachite::{Integer, Natural, Rational};

/// A complex number, exactly, as an element of Q(i).
fn exact(re: impl Into<Rational>, im: impl Into<Rational>) -> Element {
    Field::new(-4).unwrap().element(re, im)
}

fn power_of_2(exponent: i128) -> Rational {
    Rational::from(1) << exponent as i64
}

fn centre(ball: &Ball) -> Element {
    exact(&ball.re, &ball.im).scaled(power_of_2(ball.exponent))
}

fn radius(ball: &Ball) -> Rational {
    Rational::from(&ball.radius) * power_of_2(ball.exponent)
}

#[track_caller]
fn holds(ball: &Ball, value: Element) {
    assert!((&value - centre(ball)).norm() <= radius(ball).pow(2u64), "{ball:?} lacks {value}");
}

/// A ball, and a number on its edge.
fn sample(random: &mut Random, precision: u64) -> (Ball, Element) {
    let mut part = |longest| {
        let bits = random.pick(&[0, 1, 3, longest, longest, longest]);
        random.integer(bits) * Integer::from(bits.min(1))
    };
    let (re, im, size) = (part(precision), part(precision), part(precision / 2).unsigned_abs());
    let spread = random.pick(&[0, 4, 2 * precision as i64]);
    let exponent = random.within(-spread..=spread).into();
    let ball = Ball { re, im, radius: size, exponent, precision };
    // Directions from Pythagorean triples, of which the last is nearly diagonal.
    let (x, y, length) = random.pick(&[(1, 0, 1), (1, 0, 1), (3, 4, 5), (20, 21, 29)]);
    let direction = exact(x, y) * exact(0, 1).pow(random.word() % 4);
    let edge = centre(&ball) + direction.scaled(radius(&ball) / Rational::from(length));
    (ball, edge)
}

#[test]
fn sums_and_products() {
    let random = &mut Random(1);
    for round in 0..1200 {
        let precision = if round % 40 == 0 { 600 } else { random.pick(&[3, 6, 20]) };
        let ((x, s), (y, t)) = (sample(random, precision), sample(random, precision));
        holds(&(x.clone() + &y), &s + &t);
        holds(&(x.clone() - &y), &s - &t);
        holds(&(x * &y), s * t);
    }
}

#[test]
fn operations_on_one_ball() {
    let random = &mut Random(2);
    for _ in 0..500 {
        let ((x, s), n) = (sample(random, 8), random.within(-12..=12));
        holds(&x.times(n), s.scaled(n));
        holds(&x.coarse(3), s.clone());
        holds(&x.norm(), exact(s.norm(), 0));
        holds(&x.conjugate(), s.conjugate());
        holds(&x.turned(), &s * exact(0, 1));
        holds(&x.clone().shifted(n.into()), s.scaled(power_of_2(n.into())));
        holds(&x.clone().widened(n.into()), &s + exact(power_of_2(n.into()), 0));
        holds(&x.clone().with_exponent(x.exponent + i128::from(n)), s);
    }
}

#[test]
fn rounding_allows_for_its_worst_case() {
    // Each of the three numbers loses nearly a whole unit.
    let [re, im] = [1023, 1023].map(Integer::from);
    let ball = Ball { re, im, radius: 255u32.into(), exponent: 0, precision: 10 };
    holds(&ball.with_exponent(8), exact(1023 + 153, 1023 + 204));
}

#[test]
fn bounds_on_sizes_and_real_parts() {
    let random = &mut Random(3);
    for _ in 0..1000 {
        let (x, s) = sample(random, 4);
        let Interval { low, high } = x.real_bounds();
        assert!(low <= s.u && s.u <= high && &high - &low == radius(&x) << 1u32, "{x:?}");
        assert_eq!(x.is_positive(), low > 0, "{x:?}");
        assert!(s.norm() < power_of_2(2 * x.above()), "{x:?}");
        assert!(x.below().is_none_or(|e| s.norm() >= power_of_2(2 * e)), "{x:?}");
    }
}

#[test]
fn numbers_of_a_field() {
    let random = &mut Random(4);
    for _ in 0..300 {
        let (precision, disc) = (random.pick(&[4, 30]), random.pick(&[-3, -4, -7, -20, -163]));
        let mut fraction =
            || Rational::from_signeds(random.within(-99..=99), random.pick(&[1, 1, 3, 8, 77]));
        let x = Field::new(disc).unwrap().element(fraction(), fraction());
        holds(&Ball::rational(&x.u, precision), exact(x.u.clone(), 0));
        // Im a is √|D|/2. The float is far closer to it than the ball's radius.
        let real = (&x + x.conjugate()).u >> 1u32;
        let root = Rational::try_from((-disc as f64).sqrt() / 2.0).unwrap();
        let ball = Ball::element(&x, precision);
        holds(&ball, exact(real, root * &x.v));
        assert!(
            float(radius(&ball))
                <= (float(x.norm()).sqrt() + 1.0) * 64.0 / 2f64.powi(precision as i32)
        );
    }
}

#[test]
fn logarithms_of_integers() {
    let random = &mut Random(5);
    for bits in 0..200 {
        let n = random.integer(bits).unsigned_abs() + Natural::from(1u32);
        let Interval { low, high } = log2(&n);
        let ([low, high], value) = ([low, high].map(float), float(&n).log2());
        assert!(low - 1e-13 <= value && value <= high + 1e-13 && high - low < 3e-12, "{n}");
    }
    let Interval { low, high } = log2(&Natural::from(1u32 << 20));
    assert!(low <= 20 && high >= 20);
}

#[test]
fn an_exponent_cannot_overflow() {
    let ball = |exponent| Ball::new([1.into(), 0.into()], 0, exponent, 8);
    for sign in [1, -1] {
        assert!(ball(sign * ((1 << 100) - 1)).tame().is_ok());
        fails(ball(sign << 100).tame(), "Limits", "out of range");
    }
}

#[test]
fn the_exponential_map_holds_its_value_at_a_higher_precision() {
    let random = &mut Random(6);
    let mut sharp = 0;
    for _ in 0..60 {
        let mut gaussian = |bits| exact(random.integer(bits), random.integer(bits));
        let model = [gaussian(12), gaussian(17)];
        let (precision, exponent) = (random.pick(&[30, 40, 64]), random.within(-12..=-7));
        let parts = [random.integer(8), random.integer(8)];
        let at = |precision| {
            let z = Ball::new(parts.clone(), 0, exponent.into(), precision);
            Exponential::new(&model, precision).unwrap().difference(&z, &None).unwrap()
        };
        // The two are scaled differently, so X·Z′² = X′·Z² and Y·Z′³ = Y′·Z³.
        let (rough, fine) = (at(precision), at(200));
        let (square, fine_square) = (&rough.z * &rough.z, &fine.z * &fine.z);
        holds(&(&rough.x * &fine_square - &(&fine.x * &square)), exact(0, 0));
        let (cube, fine_cube) = (square * &rough.z, fine_square * &fine.z);
        holds(&(&rough.y * &fine_cube - &(&fine.y * &cube)), exact(0, 0));
        sharp += usize::from(rough.x.below().is_some() && rough.y.below().is_some());
    }
    assert!(sharp > 30, "only {sharp} results have any digits");
}

#[test]
fn the_logarithm_of_a_triple_less_the_point_gives_its_double() {
    for name in ["rank-1", "complex"] {
        let Placed { common, listed, logarithms, .. } = Placed::of(name);
        let z = Ball::new(logarithms.values[0].clone(), 2, -i128::from(listed.precision), 200);
        let exponential = Exponential::new(&common.short.model, 200).unwrap();
        let found = exponential.difference(&z.times(3), &common.short.generators[0]).unwrap();
        let double = common.group.combination(0, &[2]).unwrap();
        let [x, y] = common.group.curve().short_point(&double).unwrap();
        let square = &found.z * &found.z;
        for error in [
            found.x.times(36) - &(Ball::element(&x, 200) * &square),
            found.y.times(216) - &(Ball::element(&y, 200) * &square * &found.z),
        ] {
            holds(&error, exact(0, 0));
            assert!(error.above() + 60 < found.x.above().max(found.y.above()), "{name}");
        }
    }
}
