//! The work, and the last digits of the bounds. Either can decide a verdict, so both are pinned down.

use crate::kept::{Placed, VALID, fails, load, names, path, proof, whole};
use ecint_check::arith::Ball;
use ecint_check::arith::matrix::dot;
use ecint_check::basis::{Exponential, Gram, index_bound};
use ecint_check::{check_within, file, limits, work};
use malachite::Integer;

#[test]
fn running_out_at_any_stage_names_the_flag() {
    let bytes = file::write(&whole("equation")).unwrap();
    let work = check_within(&bytes, limits::WORK).1;
    assert!(check_within(&bytes, work + 1).0.is_ok());
    for share in 0..24 {
        fails(check_within(&bytes, work * share / 25).0, "Limits", "--work");
    }
}

#[test]
fn a_long_complex_product_costs_more_than_a_real_one() {
    let square_within = |units, im: u32| {
        let parts = [1, im].map(|n| Integer::from(n) << 100_000u32);
        let ball = Ball::new(parts, 0, 0, 100_000);
        work::metered(units, || (&ball * &ball).tame()).0
    };
    assert!(square_within(70_000, 0).is_ok() && square_within(220_000, 1).is_ok());
    fails(square_within(200_000, 1), "Limits", "--work");
}

#[test]
fn products_of_words_are_paid_for() {
    let row = vec![Integer::from(3); 100];
    let dot_within = |units| work::metered(units, || (dot(&row, &row), work::spend(1, 1))).0.1;
    assert!(dot_within(700).is_ok());
    fails(dot_within(600), "Limits", "--work");
}

/// A digest of the exact bounds that the proof rests on.
fn bounds(name: &str) -> String {
    let Placed { common, listed, lattice, gram, .. } = Placed::of(name);
    let (group, heights) = (&common.group, common.heights());
    let working = Exponential::working_precision(40, &common.short.model, &common.short.generators);
    let z = Ball::new([5.into(), 3.into()], 0, -20, working);
    let image =
        Exponential::new(&common.short.model, working).unwrap().difference(&z, &None).unwrap();
    let pairings = Gram::bounds(group, &heights).unwrap().concat();
    let mut exact: Vec<_> = pairings.into_iter().flat_map(|it| [it.low, it.high]).collect();
    exact.push(index_bound(group, &heights, &lattice, &gram, &listed.index).unwrap());
    exact.extend([lattice.shortest, lattice.area, lattice.width, gram.least]);
    for ball in [image.x, image.y, image.z] {
        exact.extend([ball.re.into(), ball.im.into(), ball.radius.into(), ball.exponent.into()]);
    }
    exact.extend([gram.low, gram.high].concat().concat().into_iter().map(Into::into));
    let text: Vec<_> = exact.iter().map(ToString::to_string).collect();
    file::sha256(text.join(" ").as_bytes())[..16].to_string()
}

#[test]
fn the_work_and_the_bounds_are_as_recorded() {
    let line = |name: &String| {
        let mut document = load(name);
        let work = check_within(&file::write(&document).unwrap(), limits::WORK).1;
        let placed = proof(&mut document).geometry.is_some();
        format!("{name} {work} {}\n", if placed { bounds(name) } else { "-".into() })
    };
    let table: String =
        names(VALID).iter().filter(|it| !it.starts_with("bare")).map(line).collect();
    let recorded = std::fs::read_to_string(path("logarithms/work.txt")).unwrap();
    assert!(table == recorded, "if the change is meant, work.txt should read:\n{table}");
}
