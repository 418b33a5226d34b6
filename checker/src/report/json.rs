//! A verdict as a line of JSON.

use super::Standing;
use crate::arith::Element;
use crate::curve::{Curve, Point};
use crate::theorem::{Assumption, IntegralPoints, Proved, Statement};

/// A key and its value in JSON.
pub type Entry = (&'static str, String);

/// What a theorem says and assumes.
pub fn theorem(theorem: &Proved) -> Vec<Entry> {
    let mut keys = hypotheses(&Vec::from_iter(theorem.assumptions().clone()), theorem.cites());
    match theorem.statement() {
        Statement::Rank(rank) => {
            let (lower, upper) = (rank.generators.len(), rank.upper);
            keys.extend(model(&rank.curve));
            keys.extend((lower == upper).then(|| ("rank", upper.to_string())));
            keys.push(("rank_bounds", format!("[{lower},{upper}]")));
        }
        Statement::IntegralPoints(list) => keys.extend(integral_points(list)),
        #[cfg(feature = "solutions")]
        Statement::Solutions(solutions) => keys.extend(self::solutions(solutions)),
        #[cfg(feature = "family")]
        Statement::Family(_) => {}
    }
    if keys.iter().all(|(key, _)| *key != "ainvs") {
        keys.extend(assumed_ranks(theorem.assumptions()));
    }
    keys
}

/// For a theorem that is not about one curve.
pub fn assumed_ranks<'a>(assumptions: impl IntoIterator<Item = &'a Assumption>) -> Option<Entry> {
    let ranks: Vec<_> = assumptions.into_iter().filter_map(assumed_rank).collect();
    (!ranks.is_empty()).then(|| ("assumed_ranks", list(ranks)))
}

/// What a theorem assumes, and what its proof cites.
pub fn hypotheses(assumptions: &[Assumption], cites: &[&str]) -> Vec<Entry> {
    let mut words: Vec<_> = assumptions.iter().map(Assumption::word).collect();
    words.dedup();
    vec![
        ("assumes", list(words.into_iter().map(quote))),
        ("guessed", (Standing::of(assumptions) == Standing::GuessedRank).to_string()),
        ("cites", list(cites.iter().copied().map(quote))),
    ]
}

fn assumed_rank(assumption: &Assumption) -> Option<String> {
    let Assumption::RankAtMost { curve, bound, guessed } = assumption else { return None };
    let bound = [("rank", bound.to_string()), ("guessed", guessed.to_string())];
    Some(object(&[model(curve), bound].concat()))
}

fn model(curve: &Curve) -> [Entry; 2] {
    [("disc", curve.field.disc().to_string()), ("ainvs", numbers(&curve.a))]
}

fn integral_points(statement: &IntegralPoints) -> Vec<Entry> {
    let point = |point: &Point| match point {
        Point::Affine(x, y) => Some(numbers([x, y])),
        Point::Origin => None,
    };
    let mut keys = model(&statement.curve).to_vec();
    keys.extend([
        ("rank", statement.generators.len().to_string()),
        ("method", quote(statement.method.name())),
        ("points", list(statement.points.iter().filter_map(point))),
        ("variables", list(statement.variables().map(quote))),
        ("solutions", list(statement.solutions().iter().map(numbers))),
    ]);
    keys.extend(statement.equation.as_ref().map(|equation| {
        let question = object(&[
            ("letters", list(equation.letters().iter().map(|letter| quote(letter)))),
            ("coefficients", numbers(equation.coefficients())),
            ("conductor", equation.conductor().to_string()),
        ]);
        ("equation", question)
    }));
    keys
}

#[cfg(feature = "solutions")]
fn solutions(
    crate::theorem::Solutions { system, solutions }: &crate::theorem::Solutions,
) -> Vec<Entry> {
    let mut keys = domain(system.ring(), &system.constraint_texts());
    keys.extend([
        ("equation", quote(&system.equation_texts().join(", "))),
        ("variables", list(system.letters().iter().map(|letter| quote(letter)))),
        ("solutions", list(solutions.iter().map(numbers))),
    ]);
    keys
}

/// Where the solutions are asked for.
#[cfg(feature = "solutions")]
pub fn domain(ring: &crate::theorem::Ring, conditions: &[String]) -> Vec<Entry> {
    let (disc, primes) = (ring.field().disc(), ring.primes());
    let mut keys = vec![("disc", disc.to_string()), ("conductor", ring.conductor().to_string())];
    keys.extend((!primes.is_empty()).then(|| ("primes", list(primes.iter().map(u32::to_string)))));
    keys.extend((!conditions.is_empty()).then(|| ("where", quote(&conditions.join(", ")))));
    keys
}

/// A list of numbers, each a pair of strings.
pub fn numbers<'a>(numbers: impl IntoIterator<Item = &'a Element>) -> String {
    list(numbers.into_iter().map(|n| format!(r#"["{}","{}"]"#, n.u, n.v)))
}

/// A JSON object.
pub fn object(keys: &[Entry]) -> String {
    let entries: Vec<_> = keys.iter().map(|(key, value)| format!(r#""{key}":{value}"#)).collect();
    format!("{{{}}}", entries.join(","))
}

/// A JSON list.
pub fn list(entries: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", entries.into_iter().collect::<Vec<_>>().join(","))
}

/// A JSON string.
pub fn quote(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' | '\0'..='\x1f' => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
