//! Equations whose solutions are known from the literature, or from PARI's `thue` or a search in PARI.

use crate::{proved, question, rule, with_signs, written};
use ecint::{Method, Options, answer};

/// The equation is proved by this rule with no assumption, and has these solutions.
#[track_caller]
fn assert_proved(text: &str, by: &str, solutions: &str) {
    let answered = proved(text);
    assert_eq!(written(&answered.statement().solutions), solutions, "{text}");
    assert_eq!(rule(&answered), by, "{text}");
    assert!(answered.theorem.assumes().is_empty(), "{text}");
}

#[test]
fn a_congruence_needs_no_curve() {
    for text in
        ["y^2 = 3x^4 + 2", "x^3 - 7y^3 = 2", "y^2 = 2x^2 + 3, z^2 = 5x^2 + 1", "y^2 = 4x^5 + 3"]
    {
        assert_proved(text, "local", "");
    }
}

#[test]
fn a_squeeze_needs_no_curve() {
    assert_proved("x^3 + y^3 = 1729", "squeeze", "(1, 12) (9, 10) (10, 9) (12, 1)");
    assert_proved("x^3 - y^3 = 91", "squeeze", "(-5, -6) (3, -4) (4, -3) (6, 5)");
    let runge = with_signs(&[[-1, 1], [0, 1], [3, 11]], &[1]);
    assert_proved("y^2 = x^4 + x^3 + x^2 + x + 1", "squeeze", &runge);
    assert_proved("x^4 + y^4 = 17", "squeeze", &with_signs(&[[1, 2], [2, 1]], &[0, 1]));
    assert!(proved("x^3 + y^3 = 1729").theorem.cites().is_empty());
}

#[test]
fn a_squeeze_finds_the_far_roots_of_its_remainder() {
    // The right side is (x² + 1)² at x = 3000, which is far beyond the bound of the squeeze.
    let answered = proved("y^2 = (x^2 + 1)^2 + x - 3000");
    assert_eq!(rule(&answered), "squeeze");
    assert!(written(&answered.statement().solutions).ends_with("(3000, 9000001)"));
}

#[test]
fn ljunggren_and_baker_and_davenport() {
    assert_proved("x^2 + 1 = 2y^4", "map", &with_signs(&[[1, 1], [239, 13]], &[0, 1]));
    let pair = with_signs(&[[1, 1, 1], [11, 19, 31]], &[0, 1, 2]);
    assert_proved("3x^2 - 2 = y^2, 8x^2 - 7 = z^2", "map", &pair);
    // The shared unknown need not come first, and the equations may be mixed.
    let pair = with_signs(&[[1, 1, 1], [19, 31, 11]], &[0, 1, 2]);
    assert_proved("x^2 + y^2 = 11z^2 - 9, y^2 - x^2 = 5z^2 - 5", "map", &pair);
}

#[test]
fn thue_equations_have_the_lists_of_pari() {
    for (text, solutions) in [
        ("x^3 - x*y^2 + y^3 = 1", "(-1, 1) (0, 1) (1, 0) (1, 1) (4, -3)"),
        (
            "x^3 + x^2*y - 2x*y^2 - y^3 = 1",
            "(-9, 5) (-1, -1) (-1, 1) (-1, 2) (0, -1) (1, 0) (2, -1) (4, -9) (5, 4)",
        ),
        ("x^3 - 2y^3 = 47", "(63, 50)"),
        ("2x^3 + 3x^2*y + x*y^2 - 5y^3 = 1", "(1, 1)"),
        ("x^3 - 3x*y^2 - y^3 = 3", "(-1, -1) (-1, 2) (2, -1)"),
        ("x^3 + x^2*y + 3x*y^2 - y^3 = ±1", "(-1, 0) (0, -1) (0, 1) (1, 0)"),
        ("x^4 - 2y^4 = -1", "(-1, -1) (-1, 1) (1, -1) (1, 1)"),
    ] {
        assert_proved(text, "map", solutions);
    }
}

#[test]
fn the_other_polynomial_maps() {
    assert_proved("x*y^2 = 2x^3 + y + 7", "map", "(0, -7)");
    assert_proved("x^3 + 2y^3 + 3x*y = 6", "map", "(-8, 7) (1, 1)");
    assert_proved("y^2 = x^6 + 3x^2 + 5", "map", &with_signs(&[[1, 3], [2, 9]], &[0, 1]));
    assert_proved("binomial(x, 3) = binomial(y, 4), x > 2", "map", "(3, -1) (3, 4) (7, -4) (7, 7)");
}

#[test]
fn a_linear_equation_eliminates_an_unknown() {
    assert_proved("x + y + z = 6, x*y*z = 6, x < y, y < z", "squeeze", "(1, 2, 3)");
}

#[test]
fn imaginary_quadratic_orders() {
    assert_proved("x^3 + (1 + i)*y^3 = 1 over Z[i]", "map", "(-a, a) (a, 1) (1, 0)");
    // Of the twelve solutions in the maximal order, two lie in Z[√−3].
    let maximal = proved("x^3 + 2y^3 = 1 over Z[(1 + sqrt(-3))/2]");
    assert_eq!(maximal.statement().solutions.len(), 12);
    assert_proved("x^3 + 2y^3 = 1 over Z[sqrt(-3)]", "map", "(-1, 1) (1, 0)");
}

#[test]
fn a_congruence_over_z_says_nothing_over_a_larger_ring() {
    assert_eq!(rule(&proved("y^2 = 3x^4 - 4")), "local");
    let mut options = Options::default();
    options.method = Some(Method::Logarithms);
    let answered = answer(&question("y^2 = 3x^4 - 4 over Z[i]"), &options).unwrap();
    assert!(written(&answered.statement().solutions).contains("(0, 2*a)"));
}

#[test]
fn any_quartic_or_cubic() {
    assert_proved("y^2 = 2x^4 + x + 1", "general", "(0, -1) (0, 1) (1, -2) (1, 2)");
    assert_proved("y^2 = 2x(x + 1)(x + 3)(x + 7)", "general", "(-7, 0) (-3, 0) (-1, 0) (0, 0)");
    assert_proved("x^3 + x = 2y^3 + y + 7", "general", "(2, 1)");
    let pair = with_signs(&[[2, 3, 4]], &[1, 2]);
    assert_proved("y^2 = 2x^2 + 1, z^2 = 3x^2 + x + 2", "general", &pair);
    assert_eq!(proved("y^2 = 2x^4 + x + 1").theorem.cites(), ["David 1995"]);
}

#[test]
fn ends_of_order_two_are_moved() {
    let solutions = "(-8, 18) (-1, 0) (0, 0) (1, 0) (8, -18)";
    assert_proved("x^3 + x^2*y - 2x*y^2 - y^3 = x", "general", solutions);
}

#[test]
fn a_binomial_equation_of_rank_five() {
    let solutions = "(2, 8) (10, 10) (78, 14) (221, 17)";
    assert_proved("binomial(x, 2) = binomial(y, 8), x >= 2, y >= 8", "general", solutions);
}

#[test]
fn an_image_need_not_be_integral() {
    assert_proved("x^3 + x^2 = 2y^3 - y + 1", "general", "(-1, -1) (0, -1) (1, 1) (74, 59)");
}

#[test]
fn a_far_solution_may_have_a_low_image() {
    let answered = proved("y^2 = 3x^4 + 3x^3 + 4638x^2 + 2088x + 1");
    let solutions = [[-322, 180641], [0, 1], [2, 151], [4, 289], [4494, 34985791]];
    assert_eq!(written(&answered.statement().solutions), with_signs(&solutions, &[1]));
}

#[test]
fn known_solutions_go_to_the_search_for_generators() {
    // The solutions (0, ±10⁶) differ by a point with x = 1/(4·10¹²), which no search on the curve meets.
    let mut question = question("y^2 = 2x^4 + x + 10^12");
    question.rank = Some(0);
    let mut options = Options::default();
    options.rank = ecint::RankPolicy::Assume;
    let failure = answer(&question, &options).unwrap_err();
    assert!(failure.error.to_string().starts_with("the rank is not 0"), "{failure}");
    assert_eq!(written(&failure.solutions), "(0, -1000000) (0, 1000000)");
}
