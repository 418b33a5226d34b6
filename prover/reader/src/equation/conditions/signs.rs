//! One spelling for each sign and word of a condition.

use crate::equation::written::is_plus_minus;
use crate::text::token::{Kind, Token};

/// The signs between the two sides of a condition.
pub const RELATIONS: &str = "=≡<>≤≥≠≢|∤";

/// The names that LaTeX and Magma have for signs.
const NAMED: [(&[&str], char); 8] = [
    (&["lt"], '<'),
    (&["gt"], '>'),
    (&["le", "leq", "leqslant"], '≤'),
    (&["ge", "geq", "geqslant"], '≥'),
    (&["ne", "neq"], '≠'),
    (&["equiv"], '≡'),
    (&["mid"], '|'),
    (&["nmid"], '∤'),
];

/// The tokens with `≥` for `>=` and `\ge`, `nonnegative` for `non-negative`, and so on.
pub fn with_plain_signs(mut tokens: &[Token]) -> Vec<Token> {
    let mut plain: Vec<Token> = Vec::new();
    while let Some(first) = tokens.first() {
        // Only where a side starts can `+-` not be a sum with a negative number.
        let is_double = is_plus_minus(tokens) && plain.last().is_some_and(|last| last.is("=≡"));
        let (kind, length) = if is_double { (Kind::Sign('±'), 2) } else { leading(tokens) };
        plain.push(Token { at: first.at, kind });
        tokens = &tokens[length..];
    }
    plain
}

/// What the tokens start with, and how many of them it takes.
fn leading(tokens: &[Token]) -> (Kind, usize) {
    let sign = |sign, length| (Kind::Sign(sign), length);
    let denied = |word: &Token| Kind::Name(format!("non{}", word.name().unwrap_or_default()));
    let is_deniable = |word: &Token| word.is_word("negative positive zero");
    match tokens {
        [first, equals, ..] if first.is("<") && equals.is("=") => sign('≤', 2),
        [first, equals, ..] if first.is(">") && equals.is("=") => sign('≥', 2),
        [first, equals, ..] if first.is("!") && equals.is("=") && equals.at == first.at + 1 => {
            sign('≠', 2)
        }
        [less, greater, ..] if less.is("<") && greater.is(">") => sign('≠', 2),
        [not, equals, ..] if not.is_named(&["not"]) && equals.is("=") => sign('≠', 2),
        [not, relation, ..] if not.is_named(&["not"]) && relation.is_named(&["equiv"]) => {
            sign('≢', 2)
        }
        [one, other, ..] if one.is("&") && other.is("&") => sign(',', 2),
        [non, dash, word, ..] if non.is_word("non") && dash.is("-") && is_deniable(word) => {
            (denied(word), 3)
        }
        [non, word, ..] if non.is_word("non") && is_deniable(word) => (denied(word), 2),
        [adverb, prime, ..] if adverb.is_word("relatively") && prime.is_word("prime") => {
            (Kind::Name("coprime".to_string()), 2)
        }
        _ => match &tokens[0].kind {
            Kind::Sign('⩽') => sign('≤', 1),
            Kind::Sign('⩾') => sign('≥', 1),
            Kind::Group(bracket, content) => (Kind::Group(*bracket, with_plain_signs(content)), 1),
            other => {
                let named = NAMED.iter().find(|(names, _)| tokens[0].is_named(names));
                named.map_or((other.clone(), 1), |(_, own)| sign(*own, 1))
            }
        },
    }
}
