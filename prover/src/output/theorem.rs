//! Fields, equations and lists of points in plain text.

use super::Subject;
use super::words::{how_many, unmarked};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::{Curve, Point};

/// A user's text on one line, with nothing in it that a terminal would act on.
pub fn plain(text: &str) -> String {
    let directional = |c| matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let escape = |c: char| {
        if c.is_control() || directional(c) { c.escape_default().to_string() } else { c.into() }
    };
    text.chars().map(escape).collect()
}

/// The name of K, and the value of its generator a, which for Q is 1.
pub fn field_name(field: Field) -> (String, String) {
    match field.disc() {
        1 => ("Q".to_string(), "1".to_string()),
        -4 => ("Q(i)".to_string(), "i".to_string()),
        disc if disc % 4 == 0 => (format!("Q(sqrt({}))", disc / 4), format!("sqrt({})", disc / 4)),
        disc => (format!("Q(sqrt({disc}))"), format!("(1 + sqrt({disc}))/2")),
    }
}

/// The Weierstrass equation, without its zero terms.
pub fn equation(curve: &Curve) -> String {
    Subject::new(curve, None).model()
}

/// A sum of coefficients times monomials, of which one at least is not zero.
pub(super) fn sum(terms: &[(&Element, &str)], generator: &str) -> String {
    let terms = terms.iter().map(|(coefficient, monomial)| term(coefficient, monomial, generator));
    let sum: String = terms.collect();
    sum.strip_prefix(" + ").map_or_else(|| sum.replacen(" - ", "-", 1), String::from)
}

fn term(coefficient: &Element, monomial: &str, generator: &str) -> String {
    let negative = coefficient.v < 0 || coefficient.v == 0 && coefficient.u < 0;
    let (sign, size) =
        if negative { ('-', coefficient.scaled(-1)) } else { ('+', coefficient.clone()) };
    let is_compound = size.u != 0 && size.v != 0 || !size.is_integral() && !monomial.is_empty();
    let size = size.to_string().replace('a', generator);
    let size = if is_compound { format!("({size})") } else { size };
    match (size.as_str(), monomial) {
        ("0", _) => String::new(),
        (_, "") => format!(" {sign} {size}"),
        ("1", _) => format!(" {sign} {monomial}"),
        _ => format!(" {sign} {size}*{monomial}"),
    }
}

/// The sentence that introduces K, a and E.
pub fn setting(curve: &Curve) -> String {
    let subject = Subject::new(curve, None);
    format!("{}\n\n    {}.\n", unmarked(&subject.setting()), subject.model())
}

/// Sorted points, with the two signs of each x on one line.
pub fn point_lines(points: &[Point]) -> String {
    let line = |pair: &[Point]| {
        format!("    {}\n", pair.iter().map(Point::to_string).collect::<Vec<_>>().join(", "))
    };
    points.chunk_by(|first, second| first.x() == second.x()).map(line).collect()
}

/// The theorem that a list is whole under an assumed rank.
pub fn theorem(curve: &Curve, rank: usize, points: &[Point]) -> String {
    let subject = Subject::new(curve, None);
    let (group, count, ring) = (subject.group(), how_many(points.len(), "point"), subject.ring());
    let conclusion =
        format!("If {group} has rank at most {rank}, then E has {count} with x and y in {ring}");
    let ending = if points.is_empty() { ".\n" } else { ":\n\n" };
    format!("Theorem. {}\n{}{ending}{}", setting(curve), unmarked(&conclusion), point_lines(points))
}
