//! Whole certificates of false theorems. Each fails one check, and would pass without it.
//!
//! They were made once, in PARI/GP, by a prover that follows `docs/spec/logarithms.md` but for one lie.

use crate::kept::{Common, fails, forged, geometry, judged, names, proof, rational_point, whole};
use ecint_check::certificate::{Coordinates, Reduction};
use ecint_check::curve::{Form, Independence, Map, Witness};
use ecint_check::document::Document;
use ecint_check::numbers;

/// The point is integral and on the curve, but not in the list.
#[track_caller]
fn lacks(document: &Document, missing: Coordinates) {
    let curve = Common::of(document).group.curve().clone();
    let point = numbers::point(curve.field, &missing).unwrap();
    assert!(curve.contains(&point) && point.x().unwrap().is_integral());
    assert!(!document.statement.points.as_ref().unwrap().contains(&missing));
}

#[track_caller]
fn refuted(name: &str, missing: Coordinates, condition: &str, words: &str) {
    lacks(&forged(name), missing);
    fails(judged(forged(name), |_| ()), condition, words);
}

/// The largest integral point of y² = x³ + 17.
fn largest() -> Coordinates {
    rational_point(5234, 378661)
}

#[test]
fn the_forger_is_believed_when_it_does_not_lie() {
    let theorem = judged(forged("honest"), |_| ()).unwrap();
    assert_eq!(theorem.points().unwrap().len(), 16);
    assert_eq!(names("logarithms/forged").len(), 16, "each file needs its test");
}

#[test]
fn periods_that_span_a_sublattice() {
    refuted("sublattice", largest(), "Lattice", "too large an area");
}

#[test]
fn a_period_that_is_none() {
    refuted("false-period", largest(), "Logarithms", "period 0");
}

#[test]
fn logarithms_of_other_points() {
    refuted("other-logarithm", largest(), "Logarithms", "logarithm 1");
    refuted("negated-logarithm", largest(), "Logarithms", "logarithm 1");
}

#[test]
fn a_logarithm_with_too_few_true_digits() {
    refuted("few-digits", largest(), "Logarithms", "logarithm 0");
}

#[test]
fn a_first_shell_below_the_bound_of_david() {
    refuted("low-top", largest(), "Top", "above 2^3");
}

#[test]
fn a_basis_that_is_not_unimodular() {
    refuted("doubled-row", largest(), "Shells", "not unimodular");
}

#[test]
fn a_gram_matrix_that_is_too_large() {
    refuted("large-gram", largest(), "Gram", "entry (0, 0)");
}

/// In these, a multiple of (0, 0) stands in for it on y² + y = x³ − x.
#[test]
fn an_index_that_is_said_to_be_small() {
    refuted("small-gram", rational_point(0, 0), "Gram", "entry (0, 0)");
    refuted("low-index", rational_point(0, 0), "Index", "below 3");
}

#[test]
fn forms_that_do_not_vanish_on_multiples() {
    refuted("order-not-killed", rational_point(0, 0), "Saturation", "at 3, form 0");
    refuted("order-squared", rational_point(0, 0), "Saturation", "at 3, form 0");
}

/// On y² = x³ − 2 over Q(i), the points (3, 5) and (1, i) give only four of the eight.
#[test]
fn a_subgroup_that_is_not_saturated() {
    let listed = forged("subgroup").statement.points.unwrap();
    let all = whole("both").statement.points.unwrap();
    assert_eq!([listed.len(), all.len()], [4, 8]);
    let missing = all.into_iter().find(|point| !listed.contains(point)).unwrap();
    refuted("subgroup", missing, "Saturation", "at 2, the forms are dependent");

    let edited = |edit: fn(&mut Vec<Witness>)| {
        judged(forged("subgroup"), |document| edit(&mut proof(document).saturation))
    };
    fails(edited(|all| _ = all.remove(0)), "Saturation", "for the prime 2");
    fails(edited(|all| all[0] = all[1].clone()), "Saturation", "for the prime 2");
    fails(edited(|all| all[0].forms.truncate(1)), "Saturation", "2 points and forms");
    fails(judged(forged("subgroup"), |d| geometry(d).index.bound = 2), "Index", "below 2");
}

#[test]
fn a_coset_of_the_torsion_that_is_left_out() {
    // y² = x³ − 2x has the point (0, 0) of order 2.
    refuted("no-torsion", rational_point(0, 0), "Torsion", "has no lift");
    let silent = judged(forged("no-torsion"), |d| proof(d).torsion_witnesses.clear());
    fails(silent, "Torsion", "exactly the orders [2]");

    // y² + xy + y = x³ − x² − x has (0, 0) of order 4. Every point of order 2 is listed.
    refuted("half-torsion", rational_point(0, 0), "Saturation", "at 2, form 0");
    let edited = |edit: fn(&mut Vec<Witness>)| {
        judged(forged("half-torsion"), |document| edit(&mut proof(document).saturation))
    };
    fails(edited(Vec::clear), "Saturation", "for the prime 2");
    let blind = |all: &mut Vec<Witness>| (all[0].torsion, all[0].forms) = (vec![], vec![]);
    fails(edited(blind), "Saturation", "1 points and forms");
}

#[test]
fn a_point_of_finite_order_as_a_generator() {
    // y² = x³ − x has rank 0. Its point (0, 0) is no double, as a pairing modulo 7 shows.
    let claimed = |form| {
        judged(whole("bare-rank-0"), |document| {
            document.statement.lower = 1;
            document.group.generators = vec![rational_point(0, 0)];
            let witness = Witness { prime: 2, torsion: vec![], forms: vec![form] };
            document.independence = Some(Independence { reduction: form.reduction, witness });
        })
    };
    let reduction = Reduction { prime: 7, root: 0 };
    let map = Map::Pairing { point: [0, 0], offset: [4, 2] };
    fails(claimed(Form { reduction, map }), "Independence", "2 divides the order 8");
}
