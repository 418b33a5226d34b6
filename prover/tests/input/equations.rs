//! The user's own equation: its letters, its scaling, and the kinds that are refused.

use crate::{compare, joined, model, outcome, task};
use ecint::input::{Hints, read_curve, read_task};
use ecint::{Element, Field, Point};
use malachite::Rational;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Each text and `--field`, with the unknown that is cubed, the other, their scales and the model.
pub const EQUATIONS: [(&str, &str, &str); 26] = [
    ("2y^2 = 2x^3 + 2", "", "1 [0, 0, 0, 0, 1]"),
    ("x^3 + 1 - y^2 = 0", "", "1 [0, 0, 0, 0, 1]"),
    ("Y^2 + y = X^3", "", "1 [0, 0, 1, 0, 0]"),
    ("x² + 2 = y³", "", "1*y 1*x 1 [0, 0, 0, 0, -2]"),
    (r"$X^2+2=Y^3$ in $\mathbb{Z}[i]$", "", "1*Y 1*X -4 [0, 0, 0, 0, -2]"),
    ("n^2 = m^3 + 17", "Q", "1*m 1*n 1 [0, 0, 0, 0, 17]"),
    ("v^2 + uv = u^3 + iu", "", "1*u 1*v -4 [1, 0, 0, a, 0]"),
    ("b^2 = a^3 + 17", "", "1*a 1*b 1 [0, 0, 0, 0, 17]"),
    ("b^2 = a^3 + i", "Q(i)", "1*a 1*b -4 [0, 0, 0, 0, a]"),
    ("w^2 = z^3 + a", "-7", "1*z 1*w -7 [0, 0, 0, 0, a]"),
    ("j^2 = i^3 + 17", "", "1*i 1*j 1 [0, 0, 0, 0, 17]"),
    ("β² = α³ − 2", "", "1*alpha 1*beta 1 [0, 0, 0, 0, -2]"),
    ("x_2^2 = x_{1}^3 + x₁", "", "1*x_1 1*x_2 1 [0, 0, 0, 1, 0]"),
    ("y^2 = 2 - x^3", "Q(i)", "-1*x 1*y -4 [0, 0, 0, 0, 2]"),
    ("y^2 = i x^3 + 1", "", "-a*x 1*y -4 [0, 0, 0, 0, 1]"),
    ("2y^2 = x^3 + 1", "", "2*x 4*y 1 [0, 0, 0, 0, 8]"),
    ("y^2 = 4x^3 + 1", "", "4*x 4*y 1 [0, 0, 0, 0, 16]"),
    ("y^2 = 8x^3 + 1", "", "2*x 1*y 1 [0, 0, 0, 0, 1]"),
    ("4y^2 = x^3 + 1", "", "1*x 2*y 1 [0, 0, 0, 0, 1]"),
    ("y^2 = x^3 + 1/4", "", "4*x 8*y 1 [0, 0, 0, 0, 16]"),
    ("y^2 == 9 + 108 x^2 (1 + x)", "-3", "12*x 4*y -3 [0, 12, 0, 0, 144]"),
    ("y(y+1)/2 = x(x+1)(x+2)/6", "", "3*x 9*y 1 [0, 9, 9, 18, 0]"),
    (r"\binom{n}{2} = \binom{m}{3}", "", "3*m 9*n 1 [0, -9, -9, 18, 0]"),
    ("C(m, 3) = binomial(n, 2)", "", "3*m 9*n 1 [0, -9, -9, 18, 0]"),
    (r"k^2 = \frac{n(n+1)(2n+1)}{6}", "", "12*n 72*k 1 [0, 18, 0, 72, 0]"),
    ("E : (2y + 1)^2 = x^3 - x + 1", "", "1*x 2*y 1 [0, 0, 2, -1, 0]"),
];

fn described(text: &str, field: &str) -> String {
    outcome(task(text, field), |reading| match &reading.task.equation {
        None => model(&reading.task),
        Some(equation) => {
            let ([x, y], [s, t]) = (equation.letters(), equation.scale());
            format!("{s}*{x} {t}*{y} {}", model(&reading.task))
        }
    })
}

#[test]
fn equations_get_their_least_scaling() {
    compare(EQUATIONS.map(|(text, field, expected)| (text, described(text, field), expected)));
}

#[test]
fn other_kinds_are_named() {
    let cases = [
        ("y^2 = x^4 + 1", "!a quartic"),
        ("x^2 = 2y^4 - 1", "!a quartic"),
        ("y^2 + x^2 y = x^4 + 1", "!a quartic"),
        ("y(y+1) = x(x+1)(x+2)(x+3)", "!a quartic"),
        ("x^3 + y^3 = 1729", "!a general cubic"),
        ("xy(x + y) = 6", "!a general cubic"),
        ("y(y+1)(y+2) = 2x(x+1)(x+2)", "!a general cubic"),
        ("x^2 - 2y^2 = 1", "!a conic, of genus 0"),
        ("2x + 3y = 1", "!a line, of genus 0"),
        ("y = x^3 + 1", "!genus 0"),
        ("y^2 = x^3 + x^2", "!singular: its discriminant is 0, so it has genus 0"),
        ("3v^2 = (u - 1)^2 (u + 2)", "!genus 0"),
        ("y^2 = x^5 + 1", "!hyperelliptic"),
        ("x^4 + y^4 = 17", "!a plane quartic"),
        ("y^2 = x^3 + k", "!column 13, at `k`: `k` is not a known number, so this is a family"),
        ("y^2 = x^3 - n^2 x", "!`n` is not a known number, so this is a family"),
        ("y^2 = x^3 + Ax + B", "!`A` is not a known number, so this is a family"),
        ("y^2 = x^3 + ax", "!a family with a parameter"),
        ("Y^2 Z = X^3 + Z^3", "!three unknowns"),
        ("x^2 + 7 = 2^n", "!exponential"),
        ("x^3 = 8", "!two unknowns"),
        ("2.0.4.1", "!expected a curve"),
    ];
    compare(cases.map(|(text, expected)| (text, described(text, ""), expected)));
}

#[test]
fn generators_are_carried_to_the_model() {
    let cases = [
        ("y(y+1)/2 = x(x+1)(x+2)/6", "(3, 4), (1, 1)", "(9, 36) (3, 9)"),
        ("x^2 + 2 = y^3", "(5, 3)", "(3, 5)"),
        ("x^2 + 2 = y^3", "(3, 5)", "(3, 5)"),
        ("w^2 = z^3 + 17", "(z, w) = (2, 5)", "(2, 5)"),
        ("y^2 = 2 - x^3", "(1, 1)", "(-1, 1)"),
        ("y^2 = 2 - x^3", "(-1, 1)", "(-1, 1)"),
        ("y^2 = 2 - x^3", "(2, 1)", "!generator 1, read as (x, y), is not on the curve"),
        ("y^2 = x^3 - 2", "(5, 3)", "!not on the curve"),
    ];
    let read = |text, given: &str| {
        let hints = Hints { generators: Some(given.to_string()), ..Hints::default() };
        outcome(read_task(text, &hints), |reading| joined(&reading.task.problem.generators))
    };
    compare(cases.map(|(text, given, expected)| (given, read(text, given), expected)));
}

#[test]
fn the_reader_of_curves_drops_no_equation_and_no_ring() {
    let read = |text| {
        outcome(read_curve(text, &Hints::default()), |reading| model(&reading.problem.into()))
    };
    let cases = [
        ("Y^2 = X^3 - 2", "1 [0, 0, 0, 0, -2]"),
        ("y^2 = x^3 - 2 in Z[i]", "-4 [0, 0, 0, 0, -2]"),
        ("y^2 = x^3 - 2 in Z[2i]", "!read_task"),
        ("y^2 = 2 - x^3", "!read_task"),
        ("x^2 = y^3 - 2", "!read_task"),
    ];
    compare(cases.map(|(text, expected)| (text, read(text), expected)));
}

fn fraction() -> impl Strategy<Value = (i64, i64, i64)> {
    (
        -24..=24i64,
        prop_oneof![Just(0i64), -4..=4i64],
        prop::sample::select(vec![1, 1, 2, 3, 4, 8, 27]),
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// A planted solution comes back, and no smaller scaling of the same kind would do.
    #[test]
    fn a_scaling_keeps_solutions_and_is_least(
        disc in prop::sample::select(vec![1, -3, -4, -7, -20, -23]),
        parts in prop::array::uniform6(fraction()),
        (x, y) in (-9..9i64, -9..9i64),
    ) {
        let field = Field::with_disc(disc).unwrap();
        let [a, b, c, d, e, f] = parts.map(|(u, v, n)| {
            field.element(u, if disc == 1 { 0 } else { v }).scaled(Rational::from_signeds(1, n))
        });
        let (x, y) = (field.element(x, 0), field.element(y, 0));
        let g = (&a * &y + &b * &x + &c) * &y - ((&d * &x + &e) * &x + &f) * &x;
        let text = format!("({a})v^2 + ({b})uv + ({c})v = ({d})u^3 + ({e})u^2 + ({f})u + ({g})");
        let reading = match task(&text, &disc.to_string()) {
            Err(error) if a.is_zero() || d.is_zero() || error.to_string().contains("singular") => return Ok(()),
            other => other.unwrap(),
        };
        let equation = reading.task.equation.unwrap();
        let ([s, t], curve) = (equation.scale(), equation.curve());
        let point = Point::Affine(&x * s, &y * t);
        prop_assert!(curve.contains(&point));
        prop_assert_eq!(equation.solutions(&[point]), [[x, y]]);

        let is_rational = equation.coefficients().iter().all(|n| (n * a.inverse().unwrap()).v == 0);
        let multiples = if is_rational { 0..=0 } else { -2..=2 };
        let divisors = multiples.flat_map(|v| (0..=5).map(move |u| field.element(u, v)));
        for divisor in divisors.filter(|divisor| divisor.norm() > 1) {
            let divides = |(n, weight): (&Element, u64)| (n * divisor.pow(weight).inverse().unwrap()).is_integral();
            let mut scaled = [(s, 2), (t, 3)].into_iter().chain(curve.a.iter().zip([1, 2, 3, 4, 6]));
            prop_assert!(!scaled.all(divides), "{text} can be divided by {divisor}");
        }
    }
}
