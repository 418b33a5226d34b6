//! The number that a paper gives an equation, which would otherwise be read as a factor.

use crate::text::token::{Kind, Run, Token};

/// The text without a number such as `(2)` at either end, and a note if it had one.
pub fn unnumbered(run: Run<'_>) -> (Run<'_>, Option<String>) {
    let (kept, number) = match run.tokens {
        _ if !run.has("=≡") => return (run, None),
        [first, dot, rest @ ..] if digits(first).is_some() && dot.is(".") => {
            return (Run::new(rest, run.at), None);
        }
        [first, next, ..]
            if number(first).is_some() && is_apart(first, next) && !next.is("+-*/^=") =>
        {
            (&run.tokens[1..], number(first))
        }
        [rest @ .., last] if number(last).is_some() && ends_before(rest, last) => {
            (rest, number(last))
        }
        _ => return (run, None),
    };
    let note = number.map(|number| format!("({number}) is read as the number of the equation."));
    (Run::new(kept, run.at).unpunctuated(), note)
}

fn digits(token: &Token) -> Option<&str> {
    match &token.kind {
        Kind::Integer(digits) | Kind::Dotted(digits) => Some(digits),
        _ => None,
    }
}

/// The digits of `(2)` or `(2.1)`.
fn number(token: &Token) -> Option<&str> {
    digits(Run::of(token).inside("(")?.single()?)
}

/// Whether a text is whole without the brackets that follow it.
fn ends_before(text: &[Token], brackets: &Token) -> bool {
    let Some(last) = Run::new(text, brackets.at).tokens.last() else { return false };
    match &last.kind {
        Kind::Sign(sign) => ".,;".contains(*sign),
        // A longer name, and that of a field, may be a function.
        Kind::Name(name) if name.len() > 1 || "KFL".contains(name.as_str()) => false,
        _ => is_apart(last, brackets),
    }
}

/// Whether there is space between two tokens. The end of a long group is not known.
fn is_apart(first: &Token, second: &Token) -> bool {
    let width = digits(first).or(first.name()).map(str::len);
    let width = width.or(number(first).map(|digits| digits.len() + 2));
    width.is_none_or(|width| first.at + width < second.at)
}
