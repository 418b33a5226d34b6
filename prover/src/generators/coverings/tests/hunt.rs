//! From the equation to points of the known rank, through the descent.

use super::super::Hunt;
use super::{field, never, number};
use crate::arith::factor::Factorer;
use crate::curve::{BadReduction, CanonicalHeight, Span};
use crate::descent::Descents;
use crate::question::{Deadline, Error, Options};
use ecint_check::curve::{Curve, Point};
use std::time::Duration;

fn curve(disc: i64, invariants: [&str; 5]) -> Curve {
    Curve::new(invariants.map(|text| number(field(disc), text)))
}

fn mordell(disc: i64, k: &str) -> Curve {
    curve(disc, ["0", "0", "0", "0", k])
}

/// The points after six rounds on every leaf.
fn hunt(
    curve: &Curve,
    known: &[Point],
    wanted: usize,
    deadline: Deadline,
) -> Result<Vec<Point>, Error> {
    let bad = BadReduction::new(curve, Factorer { hints: &[], deadline: never() })?;
    let mut descents =
        Descents::new(curve, &bad, false, &Options { deadline: never(), ..Options::default() });
    descents.improve(0)?;
    let height = CanonicalHeight::new(curve, bad.t_sets.local_data());
    let mut span = Span::new(&height);
    known.iter().for_each(|point| span.insert(point));
    let options = Options { deadline, ..Options::default() };
    Hunt::new(curve, descents.leaves()).run(&mut span, wanted, 0..6, &options)?;
    assert!(span.basis().iter().all(|point| curve.contains(point)));
    Ok(span.basis().to_vec())
}

/// The ranks are from Cremona's tables and ecnf-data, and from PARI. One more point is asked for
/// than there is, so that every class is searched.
#[test]
fn the_points_reach_the_known_rank() {
    for (curve, rank) in [
        (mordell(1, "-4774"), 1),
        (mordell(1, "1358556"), 6),
        (curve(1, ["0", "0", "0", "-1156", "0"]), 2),
        // Its Selmer group is all Sha.
        (curve(1, ["0", "-1", "1", "-929", "-10595"]), 0),
        // Its torsion is Z/2 × Z/8.
        (curve(1, ["1", "0", "0", "-1070", "7812"]), 0),
        (mordell(-3, "-200"), 4),
        (curve(-687, ["1", "-1", "0", "-990", "22765"]), 2),
        (curve(-7, ["0 1", "1 1", "1", "-2 2", "-8 4"]), 2),
        (curve(-31, ["0", "0", "1 1", "391 -495", "18143 -4200"]), 1),
    ] {
        assert_eq!(hunt(&curve, &[], rank + 1, never()).unwrap().len(), rank, "{:?}", curve.a);
    }
}

#[test]
fn the_search_stops_at_the_wanted_rank_and_goes_on_from_known_points() {
    let curve = mordell(1, "66265");
    let some = hunt(&curve, &[], 2, never()).unwrap();
    assert_eq!(some.len(), 2);
    let doubles: Vec<_> = some.iter().map(|point| curve.add(point, point)).collect();
    assert_eq!(hunt(&curve, &doubles, 5, never()).unwrap().len(), 5);
}

/// In rank 8 the classes are shared among the threads.
#[test]
fn threads_do_not_change_the_points() {
    let on_threads = |count| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap();
        pool.install(|| hunt(&mordell(1, "1632201497"), &[], 8, never()).unwrap())
    };
    let points = on_threads(1);
    assert_eq!((points.len(), on_threads(4)), (8, points));
}

#[test]
fn a_passed_deadline_is_an_error() {
    let error = hunt(&mordell(1, "-2"), &[], 1, Deadline::after(Duration::ZERO)).unwrap_err();
    assert!(error.to_string().contains("2-coverings"), "{error}");
}
