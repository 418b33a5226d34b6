//! A Weierstrass model and its integral points in plain text, with no certificate at hand.

use super::subject::Subject;
use super::words::{how_many, unmarked};
use ecint_check::curve::{Curve, Point};

/// The Weierstrass equation, without its zero terms.
pub fn equation(curve: &Curve) -> String {
    Subject::new(curve, None).model()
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
