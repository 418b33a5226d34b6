//! Tests of the search for high generators. The values are PARI's, or from ecnf-data.

use super::Climb;
use super::isogeny::Isogenous;
use crate::arith::factor::Factorer;
use crate::curve::{BadReduction, CanonicalHeight, Span};
use crate::descent::Descents;
use crate::question::{Deadline, Error, Options};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::{Curve, Point};
use ecint_check::descent::Cubic;
use std::time::Duration;

fn never() -> Deadline {
    Deadline::after(Duration::MAX)
}

/// Each invariant is "u" or "u v".
fn curve(disc: i64, invariants: [&str; 5]) -> Curve {
    let field = Field::with_disc(disc).unwrap();
    Curve::new(invariants.map(|text| {
        let (u, v) = text.split_once(' ').unwrap_or((text, "0"));
        Element { field, u: u.parse().unwrap(), v: v.parse().unwrap() }
    }))
}

fn mordell(k: &str) -> Curve {
    curve(1, ["0", "0", "0", "0", k])
}

/// The points and their heights, after each of these rounds in a call of its own.
fn climb(curve: &Curve, rounds: u32, deadline: Deadline) -> Result<Vec<(Point, f64)>, Error> {
    let bad = BadReduction::new(curve, Factorer { hints: &[], deadline: never() })?;
    let mut descents =
        Descents::new(curve, &bad, false, &Options { deadline: never(), ..Options::default() });
    let wanted = descents.improve(0)?;
    let height = CanonicalHeight::new(curve, bad.t_sets.local_data());
    let (mut span, options) = (Span::new(&height), Options { deadline, ..Options::default() });
    let mut climb = Climb::new(curve, descents.leaves());
    (0..rounds).try_for_each(|round| climb.run(&mut span, wanted, round..round + 1, &options))?;
    assert!(span.basis().iter().all(|point| curve.contains(point)));
    Ok(span.basis().iter().map(|point| (point.clone(), height.of(point) / 2.0)).collect())
}

#[test]
fn the_odd_isogenies_reach_the_whole_class() {
    let classes: [(_, &[&str]); 6] = [
        (["0", "0", "1", "-1", "0"], &["110592/37"]),
        (
            ["0", "-1", "1", "-10", "-20"],
            &["-122023936/161051", "-4096/11", "-52893159101157376/11"],
        ),
        (["1", "-1", "1", "-3", "3"], &["-1064019559329/125497034", "-2146689/1664"]),
        (["0", "0", "1", "0", "-7"], &["-12288000", "-12288000", "0", "0"]),
        (["1", "0", "1", "-1", "-2"], &["-121945/32", "-25/2", "-349938025/8", "46969655/32768"]),
        (
            ["1", "-1", "1", "-5", "5"],
            &["-1159088625/2097152", "-140625/8", "-189613868625/128", "3375/2"],
        ),
    ];
    for (invariants, expected) in classes {
        let j = |other: &Isogenous| {
            let Cubic([_, c1, c2]) = &other.cubic;
            let inverse = other.cubic.discriminant().inverse().unwrap();
            ((c2 * c2 - c1.scaled(3)).pow(3).scaled(256) * inverse).to_string()
        };
        let class = Isogenous::class(&Cubic::of(&curve(1, invariants)), never());
        let mut found: Vec<_> = class.iter().map(j).collect();
        found.sort();
        assert_eq!(found, expected);
    }
}

#[test]
fn there_are_isogenies_that_only_k_has() {
    let seven = curve(-59, ["0 1", "0 -1", "1", "-100 80", "1138 387"]);
    let five = curve(-43, ["1 1", "0", "1 1", "-221 74", "-728 538"]);
    for curve in [seven, five] {
        assert_eq!(Isogenous::class(&Cubic::of(&curve), never()).len(), 2);
    }
}

#[test]
fn the_congruent_number_157_has_its_point() {
    let points = climb(&curve(1, ["0", "0", "0", "-24649", "0"]), 1, never()).unwrap();
    assert!(matches!(points[..], [(_, height)] if (height - 54.600889).abs() < 1e-4));
}

#[test]
fn a_passed_deadline_is_an_error() {
    let error = climb(&mordell("7823"), 1, Deadline::after(Duration::ZERO)).unwrap_err();
    assert!(error.to_string().contains("4-coverings"), "{error}");
}
