//! The account quotes the map, in the user's letters.

use crate::proved;
use ecint::output::{Accepted, Format};

/// The text of the theorem and its proof, on one line.
fn account(equation: &str) -> String {
    let accepted = Accepted::within(&proved(equation).bytes, 1).unwrap();
    Vec::from_iter(accepted.write(Format::Text).split_whitespace()).join(" ")
}

#[track_caller]
fn assert_says(equation: &str, phrases: &[&str]) {
    let text = account(equation);
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "{phrase:?} is not in {text}"));
}

/// (2xy)² = 4y²(2y⁴ − 1) = X³ − 2X for X = 2y².
#[test]
fn a_polynomial_map() {
    assert_says("x^2 + 1 = 2y^4", &["The map X = 2*y^2, Y = 2*x*y", "Y^2 = X^3 - 2*X", "rank 1"]);
    assert_says("3x^2 - 2 = y^2, 8x^2 - 7 = z^2", &["Y = 24*x*y*z", "to an integral point"]);
}

/// The quartic has I = 24 and J = −54, so its Jacobian is Y² = X³ − (I/3)·X − J/27.
#[test]
fn any_other_map() {
    assert_says("y^2 = 2x^4 + x + 1", &["to a rational point", "Y^2 = X^3 - 8*X + 2", "David"]);
}

#[test]
fn a_proof_with_no_curve() {
    assert_says("y^2 = 3x^4 + 2", &["no solution modulo 3"]);
    assert_says("y^2 = x^4 + x^3 + x^2 + x + 1", &["no integer but 8*X^2 + 4*X + 3"]);
}
