//! Which members of a family are singular.

use crate::question;
use ecint_check::family::is_singular;

fn singular(equation: &str) -> bool {
    is_singular(&question(&format!("{equation}, x != 99")).system).unwrap()
}

#[test]
fn a_weierstrass_cubic_is_singular_where_its_discriminant_vanishes() {
    for a in -12i64..=3 {
        for b in [-16, -2, 0, 1, 2, 16] {
            // The shifts change no discriminant, and give the cubic every kind of term.
            let (x, y) = ("(x + 2y + 1)", "(y - 3x + 2)");
            let equation = format!("{y}^2 = {x}^3 + ({a})*{x} + ({b})");
            assert_eq!(singular(&equation), 4 * a.pow(3) + 27 * b * b == 0, "{equation}");
        }
    }
}

#[test]
fn a_quartic_is_singular_where_it_has_a_double_root() {
    for k in -4..=6 {
        for (u, v) in [("x", "y"), ("y", "x")] {
            let quartic = format!("3({u} - 1)({u} + 2)(2{u} - 10)({u} - ({k}))");
            let equation = format!("({v} + {u}^2 + 1)^2 = {quartic}");
            assert_eq!(singular(&equation), [1, -2, 5].contains(&k), "{equation}");
        }
    }
}

#[test]
fn no_other_shape_is_called_singular() {
    for equation in [
        "y^2 = x^5",
        "y^3 + y^2 = x^4",
        "y^2 = x^3 + 1 ± 1",
        "y^2 = x^3 - 1 ± 1",
        "y^2 = x^3, z^2 = x + 1",
    ] {
        assert!(!singular(equation), "{equation}");
    }
    assert!(singular("y^2 = x^3 - 3x ± 2"));
}
