//! Heights, periods and logarithms over Q, against PARI/GP 2.15.

use crate::kept::{Common, fails, geometry, of_basis, whole};
use crate::random::float;
use ecint_check::arith::Field;
use ecint_check::basis::Logarithms;
use ecint_check::curve::Point;
use malachite::Rational;

/// A line of `pari.txt`, in which the last six numbers are the parts of z, ω₁ and ω₂.
struct Line {
    name: &'static str,
    point: Point,
    height: f64,
    parts: Vec<Rational>,
}

fn lines() -> impl Iterator<Item = Line> {
    include_str!("pari.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let words: Vec<_> = line.split(' ').collect();
        let number = |word: &str| Field::RATIONAL.element(word.parse::<Rational>().unwrap(), 0);
        let parts = words[4..].iter().map(|word| number(word).u >> 100u32).collect();
        let point = Point::Affine(number(words[1]), number(words[2]));
        Line { name: words[0], point, height: words[3].parse().unwrap(), parts }
    })
}

#[test]
fn the_bounds_on_a_height_hold_that_of_pari() {
    for Line { name, point, height, .. } in lines() {
        let bounds = Common::of(&whole(name)).heights().of(&point).unwrap();
        let [low, high] = [bounds.low, bounds.high].map(float);
        let height = height / std::f64::consts::LN_2;
        assert!(low < height && height < high && high - low < 2f64.powi(-23), "{name}: {point}");
    }
}

/// The test on ℘ passes up to a distance of √2 units, which is within the 2 that the proof allows.
#[test]
fn a_logarithm_passes_just_if_it_is_next_to_that_of_pari() {
    const PRECISION: u32 = 90;
    for (round, Line { name, point, parts, .. }) in lines().enumerate() {
        let mut common = Common::of(&whole(name));
        common.short.generators = vec![common.group.curve().short_point(&point)];
        let scaled: Vec<_> = parts.iter().map(|part| part << PRECISION).collect();
        let nearest = |x: &Rational| {
            let half = x + Rational::from_signeds(1, 2);
            &half - malachite::base::num::arithmetic::traits::Mod::mod_op(&half, Rational::from(1))
        };
        for step in [[0, 0], [1, 0], [0, -1], [-1, 1], [1, 1], [-2, 0], [0, 2]] {
            // One of z, ω₁ and ω₂ is moved.
            let (moved, mut given) = (2 * (round % 3), Vec::from_iter(scaled.iter().map(nearest)));
            let mut distance = 0.0;
            for (part, step) in (moved..).zip(step) {
                given[part] += Rational::from(step);
                distance += float(&given[part] - &scaled[part]).powi(2);
            }
            let gaussian = |i: usize| [given[2 * i].to_string(), given[2 * i + 1].to_string()];
            let mut listed = geometry(&mut whole("rank-1")).clone();
            (listed.precision, listed.logarithms) = (PRECISION, vec![gaussian(0)]);
            listed.periods = [gaussian(1), gaussian(2)];
            let verdict = Logarithms::check(&common.short, &of_basis(&listed));
            if distance < 1.99 {
                assert!(verdict.is_ok(), "{name}: {point}, {step:?}");
            } else if distance > 2.01 {
                fails(verdict, "Logarithms", ["logarithm 0", "period 0", "period 1"][round % 3]);
            }
        }
    }
}
