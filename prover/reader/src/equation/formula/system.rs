//! A second equation, among the clauses that follow the first.

use crate::equation::conditions::{Conditions, RELATIONS};
use crate::equation::letters::Letters;
use crate::ring::field::is_constructor;
use crate::ring::setting::starts_clause;
use crate::text::fault::{Parsed, fault};
use crate::text::limits::CLAUSES;
use crate::text::token::{Run, Token};

/// A line that ends or starts with one of these belongs to its neighbour.
const OPERATORS: &str = "+*/^=≡<>≤≥≠±";

/// The tokens with a comma for each line ending between two relations.
pub fn with_commas(run: Run) -> Vec<Token> {
    let (mut tokens, mut has_relation) = (Vec::<Token>::new(), false);
    for line in run.tokens.split_inclusive(|token| token.is("\n")) {
        let is_relation =
            line.iter().take_while(|token| !starts_clause(token)).any(|token| token.is(RELATIONS));
        if let [.., last, ending] = &mut tokens[..]
            && has_relation
            && is_relation
            && !last.is(OPERATORS)
            && !last.is("-")
            && !line[0].is(OPERATORS)
        {
            *ending = Token::sign(ending.at, ',');
        }
        has_relation |= is_relation;
        tokens.extend_from_slice(line);
    }
    tokens
}

/// The equations with commas between them, and the other clauses. An equation that brings no new
/// unknown is a condition.
pub fn take_equations(
    first: Run,
    clauses: &[Token],
    conditions: &mut Conditions,
) -> Parsed<(Vec<Token>, Vec<Token>)> {
    let (mut equations, mut others) = (first.tokens.to_vec(), Vec::new());
    let parts: Vec<_> = clauses
        .split_inclusive(starts_clause)
        .map(|part| {
            let length = part.len() - usize::from(part.last().is_some_and(starts_clause));
            (part, Run::new(&part[..length], part[0].at).unpunctuated())
        })
        .collect();
    let equalities = parts.iter().filter_map(|(_, clause)| clause.around(|token| token.is("=≡")));
    let defined: Vec<_> =
        equalities.clone().filter_map(|(left, right)| defined_name(left, right)).collect();
    if !(1..=CLAUSES).contains(&equalities.count()) {
        return Ok((equations, clauses.to_vec()));
    }
    let known = first.has("=≡").then(|| Letters::find(first, None)).transpose()?;
    for (part, clause) in parts {
        let Some(letters) = letters_of_equation(clause, known.as_ref(), &defined) else {
            others.extend_from_slice(part);
            continue;
        };
        let is_old = |name: &str| known.iter().flat_map(Letters::names).any(|own| own == name);
        let is_constant =
            |name: &str| defined.contains(&name) && !letters.names().any(|own| own == name);
        let Some(known) = &known else {
            return fault(clause.at, "a list of coefficients takes no second equation");
        };
        let unknowns = known.free.iter().filter(|letter| !is_constant(&letter.name)).count();
        if unknowns == 2 && letters.names().all(is_old) {
            conditions.add_equality(clause);
        } else {
            equations.push(Token::sign(clause.at, ','));
            equations.extend_from_slice(clause.tokens);
        }
        others.push(Token::sign(clause.at, ','));
    }
    Ok((equations, others))
}

/// The letter of `k = …`, or the only one of `t^2 + 7 = 0`.
fn defined_name<'a>(left: Run<'a>, right: Run<'a>) -> Option<&'a str> {
    let name = left.search(&mut |tail| tail[0].name())?;
    let is_other = |token: &Token| token.name().is_some_and(|other| other != name);
    (left.single().is_some() || !left.mentions(is_other) && !right.mentions(is_other))
        .then_some(name)
}

/// The letters of a clause, if it relates unknowns and so defines no constant, generator or field.
fn letters_of_equation(clause: Run, first: Option<&Letters>, defined: &[&str]) -> Option<Letters> {
    let (left, right) = clause.around(|token| token.is("=≡"))?;
    let names_ring = right.tokens.first().is_some_and(|base| base.is_named(&["Q", "QQ"]))
        || is_constructor(right.tokens);
    let letters = Letters::find(clause, None).ok().filter(|_| !names_ring)?;
    let is_equation = match left.name() {
        // `z = x + y`, as against `k = 1 + t`.
        Some(_) => {
            let is_unknown = |name: &str| {
                first.is_some_and(|first| first.free.iter().any(|own| own.name == name))
                    && !defined.contains(&name)
            };
            let value = Letters::find(right, None).ok()?;
            value.names().any(is_unknown)
        }
        None => letters.names().count() > 1,
    };
    is_equation.then_some(letters)
}
