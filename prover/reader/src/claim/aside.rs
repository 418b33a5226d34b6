//! Brackets that hold no entry: citations, and remarks such as `(up to sign)`.

use super::notes::Notes;
use super::words::word;
use super::words::{CONJUGATES, CONNECTIVES, LABELS, LIMITING, NEGATIVES, VERBS, holds_point};
use super::words::{is_integer, is_known, is_proper_name, is_prose, is_round_tuple};
use crate::equation::notation::Notation;
use crate::text::list::is_tuple;
use crate::text::token::{Run, Token};

/// Words before a citation.
const CITING: &str = "by in of from to see cf al";
/// Words before the coefficients of a curve.
const CURVES: &str = "curve EllipticCurve ellinit";

/// The tokens without citations, and with the words of each remark as part of the sentence.
pub fn without_asides(tokens: &[Token], notation: &Notation, notes: &mut Notes) -> Vec<Token> {
    let (mut kept, mut has_points) = (Vec::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        let Some(content) = Run::of(token).inside("([{") else {
            kept.push(token.clone());
            continue;
        };
        let is_cited = || {
            let is_last = has_points && after.iter().all(|next| next.is(".\n"));
            let is_plain = is_numbers_cited(token) && !is_tuple(Run::of(token));
            is_last && is_plain && before.last().is_some_and(is_round_tuple)
                || is_curve(token, before) && goes_on_in_words(after, notation)
                || is_announced(token, before, notation)
                    && (is_last || goes_on_in_words(after, notation))
        };
        if is_worded_citation(token, content, notation) || is_cited() {
            if holds_point(token, notation) {
                notes.add(token.at, "this is read as a reference, and not as a point");
            }
            kept.pop_if(|last| last.is_word("see cf"));
            kept.push(word(token.at, "and"));
        } else if is_remark(token, content, notation) {
            kept.push(word(token.at, "and"));
            kept.extend(without_asides(content.tokens, notation, notes));
            kept.push(word(token.at, "and"));
        } else {
            has_points |= holds_point(token, notation);
            kept.push(token.clone());
        }
    }
    kept
}

/// Whether a token has the shape of `[3, 7]`.
pub fn is_numbers_cited(token: &Token) -> bool {
    Run::of(token).inside("[").is_some_and(|content| {
        let parts = content.split(",");
        !parts.is_empty() && parts.iter().all(|part| part.single().is_some_and(is_integer))
    })
}

/// `(Nagell, 1930)`, `(see [3, 7])` or `[3, Theorem 2]`.
fn is_worded_citation(group: &Token, content: Run, notation: &Notation) -> bool {
    let cites = |token: &Token| {
        is_proper_name(token, &notation.symbols)
            || token.is_word("see cf")
            || token.is_named(&["p", "pp"])
    };
    let says_more = |token: &Token| {
        is_prose(token, &notation.symbols)
            && !(cites(token) || token.is_word(LABELS) || token.is_word("and et al also"))
    };
    let matters = |token: &Token| {
        is_round_tuple(token)
            || says_more(token)
            || token.is("=∈±")
            || [LIMITING, NEGATIVES, CONJUGATES].iter().any(|list| token.is_word(list))
    };
    let leading = if group.inside("[").is_some() { content.tokens.len() } else { 1 };
    group.inside("([").is_some()
        && content.tokens.iter().take(leading).any(cites)
        && !content.mentions(matters)
}

/// Whether a group gives a curve's coefficients: `E = [0, 17]` or `EllipticCurve([0, 17])`.
fn is_curve(group: &Token, before: &[Token]) -> bool {
    let is_named = match before {
        [.., name, equals] if equals.is("=") => name.is_named(&["E"]),
        _ => before.last().is_some_and(|last| last.is_word(CURVES)),
    };
    let list = Run::of(group).inside("(").unwrap_or(Run::of(group)).inside("[");
    is_named && list.is_some_and(|list| !list.mentions(|token| is_tuple(Run::of(token))))
}

/// Whether the word before a group makes it a citation, as in `Fermat [3, 7]`.
fn is_announced(group: &Token, before: &[Token], notation: &Notation) -> bool {
    match before {
        _ if !is_numbers_cited(group) => false,
        [.., name, last] if last.is_word("in") => {
            is_prose(name, &notation.symbols) || name.is(",.")
        }
        [.., last, dot] if dot.is(".") => last.is_word(CITING),
        [.., last] => last.is_word(CITING) || is_proper_name(last, &notation.symbols),
        [] => false,
    }
}

/// Whether more than a connective comes before the next brackets, so that no list goes on.
fn goes_on_in_words(after: &[Token], notation: &Notation) -> bool {
    let is_new = |token: &Token| {
        token.is(":")
            || token.is_word(VERBS)
            || is_prose(token, &notation.symbols) && !is_known(token)
    };
    let is_list = |token: &Token| token.inside("[").is_some() || holds_point(token, notation);
    after.iter().take_while(|token| !is_list(token)).any(is_new)
}

/// Whether brackets hold a phrase, or one relation such as `(a = sqrt(-3))` or `(y = ±5)`.
fn is_remark(group: &Token, content: Run, notation: &Notation) -> bool {
    let is_word = |token: &Token| is_prose(token, &notation.symbols) && !token.is_word(CONNECTIVES);
    let is_plain = |token: &Token| token.name().is_some() || is_integer(token);
    let is_phrase = |two: &[Token]| two.iter().all(is_plain) && two.iter().any(is_word);
    let is_entry = |token: &Token| is_tuple(Run::of(token));
    content.tokens.windows(2).any(is_phrase)
        || group.inside("(").is_some()
            && content.has("=")
            && !content.has(",;")
            && !content.mentions(is_entry)
}
