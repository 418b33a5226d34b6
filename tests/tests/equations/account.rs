//! The account quotes the map, in the user's letters.

use crate::proved;
use ecint::output::{Accepted, Format};

/// The text of the theorem and its proof, on one line.
fn account(equation: &str) -> String {
    let accepted = Accepted::within(&proved(equation).bytes, 1).unwrap();
    Vec::from_iter(accepted.write(Format::Text).split_whitespace()).join(" ")
}

#[test]
fn show() {
    for e in [
        "x^2 + 1 = 2y^4",
        "y^2 = 2x^4 + x + 1",
        "x^3 + y^3 = 1729",
        "y^2 = x^4 + x^3 + x^2 + x + 1",
        "y^2 = 3x^4 + 2",
        "x^3 + x = 2y^3 + y + 7",
        "3x^2 - 2 = y^2, 8x^2 - 7 = z^2",
        "x^3 + (1+i)*y^3 = 1 over Z[i]",
    ] {
        println!("{}\n", account(e));
    }
}
