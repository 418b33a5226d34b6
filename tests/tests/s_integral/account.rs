//! What `show` says of the proof.

use crate::asking::{answer, assuming, curve};
use ecint::Answered;
use ecint::output::{Accepted, Format};

/// The account, with one space between its words.
fn words(answered: &Answered) -> String {
    let text = Accepted::within(&answered.bytes, 1).unwrap().write(Format::Text);
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn it_has_the_top_the_primes_and_the_rounds() {
    let text = words(&answer(&curve(1, [0, 0, 0, -172, 505]), &[3, 5, 7]));
    for part in ["Hajdu and Herendi", "above 2^1304.", "multiplier", "bound on the height 1 4 "] {
        assert!(text.contains(part), "{part}");
    }
}

#[test]
fn it_names_both_primes_above_a_split_one() {
    let text = words(&assuming(&curve(-4, [0, 0, 0, 0, 7]), &[5], 1).unwrap());
    for part in ["(5, a - 2)", "(5, a - 3)", "the square of its bound"] {
        assert!(text.contains(part), "{part}");
    }
}

#[test]
fn rank_0_needs_no_logarithm() {
    let text = words(&answer(&curve(1, [1, 0, 1, -36, -70]), &[2]));
    assert!(text.contains("No logarithm is needed.") && !text.contains("Hajdu"));
}
