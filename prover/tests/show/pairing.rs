//! The account of the Cassels–Tate pairing.

use crate::assert_says;
use ecint::Options;
use ecint::input::{Hints, read_curve};
use ecint::output::{Certified, pack};

fn rank(text: &str) -> (Certified, Vec<u8>) {
    let problem = read_curve(text, &Hints::default()).unwrap().problem;
    let bytes = ecint::rank(&problem, &Options::default()).unwrap().bytes;
    (Certified::new(&bytes).unwrap(), bytes)
}

/// By PARI's `ellrank` it has rank 2, and Sha[2] has dimension 2.
#[test]
fn each_format_gives_the_bound_before_and_after_the_pairing() {
    let (certified, bytes) = rank("y^2 = x^3 - 7954");
    for output in [certified.text(), certified.latex(), certified.html()] {
        assert_says(&output, "has rank 2, which lowers that bound to 2");
        assert_says(&output, "On binary quartics and the Cassels");
    }
    assert_says(&certified.html(), "That lowers it from 4 by 2");
    assert_says(&certified.text(), "E(Q) has rank at most 4.");
    assert_says(&certified.text(), "E(Q) has rank at most 2.");
    assert_eq!(pack(&certified.json()).unwrap(), bytes);
}

/// The curve and its twist are isogenous, and each has rank 0 and the bound 2.
#[test]
fn each_half_of_a_split_has_its_matrix() {
    let text = rank("y^2 = x^3 - 113 over Q(sqrt(-3))").0.text();
    assert_says(&text, "That lowers it from 4 by 4");
    assert_says(&text, "the curve over Q 2 2, 3, 5, 7,");
    assert_says(&text, "its twist 2 2, 3, 5, 7,");
}

#[test]
fn a_proof_without_it_does_not_mention_it() {
    assert!(!rank("y^2 = x^3 + 17").0.text().contains("Cassels"));
}
