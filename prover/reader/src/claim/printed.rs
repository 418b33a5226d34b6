//! Lists as Magma and Mathematica print them.

use super::notes::Notes;
use crate::text::token::{Kind, Run, Token};

/// The tokens as a plain list of entries, if a system printed them.
pub fn as_plain_list(tokens: Vec<Token>, notes: &mut Notes) -> Vec<Token> {
    let run = Run::new(&tokens, 0);
    if let Some((points, second)) = two_lists(run) {
        notes.add(second.at, "Magma's second list is passed over, as it repeats the first");
        return vec![points.clone()];
    }
    let has_rules = run.search(&mut |tail| starts_rule(tail).then_some(())).is_some();
    let has_cases = run.mentions(|token| token.is("≡")) && run.mentions(|token| token.is("&"));
    if has_rules || has_cases { with_named_values(run.tokens) } else { tokens }
}

/// After the points, `IntegralPoints` prints each again, by pairs `<generator, multiple>`.
fn two_lists(run: Run<'_>) -> Option<(&Token, &Token)> {
    let lists: Vec<_> = run.tokens.iter().filter(|token| !token.is("\n")).take(3).collect();
    let [first, second] = lists[..] else { return None };
    let (points, sums) = (Run::of(first).inside("[")?, Run::of(second).inside("[")?);
    let is_sum = |part: &Run| {
        let terms = part.inside("[").unwrap_or(*part);
        terms.is_empty() || terms.has("<>")
    };
    let is_second = sums.split(",").iter().all(is_sum) && sums.is_empty() == points.is_empty();
    is_second.then_some((first, second))
}

/// Whether the tokens start with `x ->`.
fn starts_rule(tokens: &[Token]) -> bool {
    matches!(tokens, [name, shaft, head, ..] if name.name().is_some() && shaft.is("-") && head.is(">"))
}

/// `{x -> 7, y -> 6}` and `(x == 7 && y == 6)` become `(x = 7, y = 6)`.
fn with_named_values(mut tokens: &[Token]) -> Vec<Token> {
    let mut plain = Vec::new();
    while let [token, rest @ ..] = tokens {
        if starts_rule(tokens) {
            plain.extend([token.clone(), Token::sign(rest[0].at, '=')]);
            tokens = &rest[2..];
            continue;
        }
        let kind = match &token.kind {
            Kind::Sign('≡') => Kind::Sign('='),
            Kind::Sign('&' | '|') => Kind::Sign(','),
            Kind::Group(bracket, content) => {
                let bracket = if starts_rule(content) { '(' } else { *bracket };
                Kind::Group(bracket, with_named_values(content))
            }
            other => other.clone(),
        };
        plain.push(Token { at: token.at, kind });
        tokens = rest;
    }
    plain
}
