//! The sentences that a theorem means.

use super::{Assumption, IntegralPoints, Proved, Rank, Statement};
use crate::Equation;
use crate::arith::{Element, Field};
use crate::curve::Curve;
use std::fmt::Display;

/// Writes numbers, with a name for the generator of O that gives way to the user's letters.
#[derive(Clone, Copy)]
pub struct Pen(&'static str);

impl Pen {
    pub fn beside(letters: &[impl AsRef<str>]) -> Pen {
        let is_free = |name: &&str| letters.iter().all(|letter| letter.as_ref() != *name);
        // No letter starts with this last one.
        Pen(["a", "w", "t", "s"].into_iter().find(is_free).unwrap_or("α"))
    }

    pub fn generator(self) -> &'static str {
        self.0
    }

    /// A number or a point.
    pub fn write(self, value: impl Display) -> String {
        value.to_string().replace('a', self.0)
    }

    /// Numbers in round brackets.
    pub fn tuple(self, entries: &[Element]) -> String {
        let entries: Vec<_> = entries.iter().map(|entry| self.write(entry)).collect();
        format!("({})", entries.join(", "))
    }

    pub fn field(self, field: Field) -> String {
        if field == Field::RATIONAL {
            return "K = Q.".to_string();
        }
        let (a, disc, square) = (self.0, field.disc(), self.write(field.element(0, 1).pow(2)));
        format!("K = Q({a}) has discriminant {disc}, and {a}^2 = {square}.")
    }

    /// Z + conductor·O.
    pub fn order(self, field: Field, conductor: u64) -> String {
        match field {
            Field::RATIONAL => "Z".to_string(),
            _ => format!("Z[{}]", self.write(field.element(0, conductor))),
        }
    }

    pub fn ainvs(self, curve: &Curve) -> String {
        format!("[{}]", curve.a.each_ref().map(|a| self.write(a)).join(", "))
    }
}

/// The theorem, line by line. The first says what it assumes.
pub fn lines(theorem: &Proved) -> Vec<String> {
    let (pen, curve) = match theorem.statement() {
        Statement::Rank(rank) => (Pen::beside(&["x", "y"]), Some(&rank.curve)),
        Statement::IntegralPoints(list) => (Pen::beside(&list.variables()), Some(&list.curve)),
        #[cfg(feature = "solutions")]
        Statement::Solutions(solutions) => (Pen::beside(solutions.system.letters()), None),
        #[cfg(feature = "family")]
        Statement::Family(family) => (family.template().pen(), None),
    };
    let opening = opening(theorem, curve);
    let mut lines = vec![format!("This theorem assumes {}.", assumed(theorem, curve, pen))];
    if let Some(curve) = curve {
        lines.push(pen.field(curve.field));
        lines.push(format!("E has a-invariants {}.", pen.ainvs(curve)));
    }
    match theorem.statement() {
        Statement::Rank(rank) => lines.push(format!("{opening} {}", bounds(rank))),
        Statement::IntegralPoints(list) => {
            if !theorem.assumes().contains(&"rank") {
                lines.push(format!("{opening} rank E(K) = {}.", list.generators.len()));
            }
            lines.extend(integral_points(list, &opening, pen));
        }
        #[cfg(feature = "solutions")]
        Statement::Solutions(solutions) => lines.extend(solutions.lines(&opening, pen)),
        #[cfg(feature = "family")]
        Statement::Family(family) => lines.extend(family.template().lines()),
    }
    if !theorem.cites().is_empty() {
        lines.push(format!(
            "The proof relies on published theorems: {}.",
            theorem.cites().join("; ")
        ));
    }
    lines
}

/// The words that complete "This theorem assumes". The curve that it is about needs no name.
fn assumed(theorem: &Proved, own: Option<&Curve>, pen: Pen) -> String {
    let words = theorem.assumptions().iter().map(|assumption| match assumption {
        Assumption::Grh => "GRH".to_string(),
        Assumption::RankAtMost { curve, bound, guessed } => {
            let caveat = if *guessed { "only a GUESS" } else { "not proved" };
            let whose = match own == Some(curve) {
                true => String::new(),
                false => format!(" over K of the curve {}", pen.ainvs(curve)),
            };
            format!("that the rank{whose} is at most {bound}, which is {caveat}")
        }
    });
    let words: Vec<_> = words.collect();
    if words.is_empty() { "nothing".to_string() } else { words.join(", and ") }
}

fn opening(theorem: &Proved, own: Option<&Curve>) -> String {
    match Vec::from_iter(theorem.assumptions())[..] {
        [] => "Unconditionally,".to_string(),
        [Assumption::Grh] => "Under GRH,".to_string(),
        [Assumption::RankAtMost { curve, bound, .. }] if own == Some(curve) => {
            format!("If rank E(K) <= {bound}, then")
        }
        _ => "If so, then".to_string(),
    }
}

fn bounds(Rank { generators, upper, .. }: &Rank) -> String {
    match generators.len() {
        lower if lower == *upper => format!("rank E(K) = {upper}."),
        lower => format!("{lower} <= rank E(K) <= {upper}. The bounds do not meet."),
    }
}

fn integral_points(list: &IntegralPoints, opening: &str, pen: Pen) -> Vec<String> {
    let mut lines = vec![format!("{opening} E has exactly {} integral points.", list.points.len())];
    lines.extend(list.points.iter().map(|point| format!("  {}", pen.write(point))));
    if let Some(equation) = &list.equation {
        let (solutions, [first, second]) = (list.solutions(), list.variables());
        let (cubic, count) = (cubic(equation, pen), solutions.len());
        let ring = pen.order(list.curve.field, equation.conductor());
        lines.push(format!(
            "So {cubic} has exactly {count} solutions ({first}, {second}) in {ring}."
        ));
        lines.extend(solutions.iter().map(|solution| format!("  {}", pen.tuple(solution))));
    }
    lines
}

/// The user's equation, without its zero terms.
fn cubic(equation: &Equation, pen: Pen) -> String {
    let [x, y] = equation.letters();
    let monomials = format!("*{y}^2 *{x}*{y} *{y} *{x}^3 *{x}^2 *{x} ");
    let terms: Vec<_> = equation.coefficients().iter().zip(monomials.split(' ')).collect();
    let term = |(coefficient, monomial): &(&Element, &str)| match pen.write(coefficient).as_str() {
        "0" => None,
        "1" if !monomial.is_empty() => Some(monomial[1..].to_string()),
        number => Some(format!("({number}){monomial}")),
    };
    let side = |terms: &[_]| terms.iter().filter_map(term).collect::<Vec<_>>().join(" + ");
    format!("{} = {}", side(&terms[..3]), side(&terms[3..]))
}
