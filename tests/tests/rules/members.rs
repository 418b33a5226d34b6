//! The members of a family, and the theorems that answer them.

use crate::{question, samples, verdict};
use ecint::input::{Hints, read_task};
use ecint::{Options, solve};
use ecint_check::family::Template;
use ecint_check::family::proof::{Goal, Parameter, Radical};
use ecint_check::solutions::proof::SystemRecord;
use ecint_check::theorem::{Formula, Symbol};

/// A system that does not depend on its parameters.
fn goal(system: &str, parameters: &[(&str, &[[i64; 2]])]) -> Goal {
    let parameter = |(name, ranges): &(&str, &[_])| Parameter {
        name: name.to_string(),
        ranges: ranges.to_vec(),
    };
    let system = SystemRecord::of(&question(system).system);
    Goal { system, radical: None, parameters: parameters.iter().map(parameter).collect() }
}

const TYPED: &str = "y^2 = x^3 + 17, x != 0";

/// In Z[√k].
fn in_orders(k: i64) -> Goal {
    let radical = Radical { radicand: Formula::letter(2), maximal: false };
    Goal { radical: Some(radical), ..goal(TYPED, &[("k", &[[k, k]])]) }
}

#[track_caller]
fn fails(goal: Goal, detail: &str) {
    let refusal = Template::new(goal).and_then(|template| template.system(0)).unwrap_err();
    assert!(refusal.detail.contains(detail), "{refusal}");
}

#[test]
fn the_points_of_a_curve_answer_only_its_plain_equation() {
    let task = read_task("y^2 = x^3 + 17", &Hints::default()).unwrap().task;
    let theorem = ecint_check::derive(&solve(&task, &Options::default()).unwrap().bytes).unwrap();
    let answers = |system: &str, conditions: usize| {
        let mut goal = goal(system, &[("k", &[[0, 0]])]);
        goal.system.constraints.truncate(conditions);
        Template::new(goal).unwrap().member(0, &theorem).is_ok()
    };
    assert!(answers(TYPED, 0) && !answers(TYPED, 1));
    for other in [
        "y^2 = x^3 + 17, x != 0 over Z[i]",
        "y^2 = x^3 + 17, x != 0 over Z[1/2]",
        "z^2 = x^3 + 17, x != 0",
        "y^2 = x^3 ± 17, x != 0",
    ] {
        assert!(!answers(other, 0), "{other}");
    }
    let rank = verdict(&samples()["version-2-rank"]).unwrap();
    assert!(Template::new(goal(TYPED, &[("k", &[[0, 0]])])).unwrap().member(0, &rank).is_err());
}

#[test]
fn the_most_members_and_parameters() {
    let count = |parameters: &[_]| Template::new(goal(TYPED, parameters)).unwrap().count();
    assert_eq!(count(&[("k", &[[1, 2], [3, 250_000]])]), 250_000);
    assert_eq!(count(&[("j", &[[1, 500]]), ("k", &[[1, 500]])]), 250_000);
    fails(goal(TYPED, &[("j", &[[1, 500]]), ("k", &[[1, 501]])]), "more than 250000");
    // The values are counted before they are listed, and so before the later fault is met.
    fails(goal(TYPED, &[("k", &[[1, 2], [3, 250_001], [0, 0]])]), "more than 250000");

    let names = Vec::from_iter((0..17).map(|i| format!("k{i}")));
    let many = Vec::from_iter(names.iter().map(|name| (name.as_str(), &[[0, 0]][..])));
    assert_eq!(count(&many[..16]), 1);
    fails(goal(TYPED, &many), "from 1 to 16");
    fails(goal(TYPED, &[("../k", &[[0, 0]])]), "short names");
}

#[test]
fn the_order_of_a_square_root() {
    for disc in [-3i64, -4, -7, -8, -20] {
        for conductor in (1..=15).filter(|f| disc * f * f % 4 == 0) {
            let template = Template::new(in_orders(disc * conductor * conductor / 4)).unwrap();
            let ring = template.system(0).unwrap().ring().clone();
            assert_eq!((ring.field().disc(), ring.conductor()), (disc, conductor as u64));
        }
    }
    Template::new(in_orders(-1 << 38)).unwrap().system(0).unwrap();
    for k in [0, 1, (-1 << 38) - 1] {
        fails(in_orders(k), "no small imaginary quadratic field");
    }

    let mut twice = in_orders(-1);
    twice.system.ring.disc = -4;
    fails(twice, "both fixed and given");
    let mut signed = in_orders(-1);
    signed.radical.as_mut().unwrap().radicand.0.push(Symbol::EitherSign);
    fails(signed, "has a ±");
}
