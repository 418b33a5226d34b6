//! The words before and after the entries. They are passed over only if they hide no entry and no
//! condition.

use super::notes::Notes;
use super::subject::{note_other_equation, note_other_field};
use super::words::{LABELS, is_integer, is_known, is_proper_name, is_prose, pieces};
use super::words::{sure_entries, unknown};
use crate::equation::notation::Notation;
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::unquoted;
use crate::text::token::{Kind, Run, Token};
use std::ops::{Range, RangeInclusive};

const COMPARISONS: &str = "ge geq geqslant gt le leq leqslant lt ne neq equiv mid nmid";
pub const ASKED: &str =
    "this condition is passed over; the list is judged under those of the question";
const YEARS: RangeInclusive<u32> = 1600..=2099;
const INVARIANTS: &str = "rank conductor discriminant";
/// How many tokens may lie between an invariant and its number, as in `the rank of E is 1`.
const REACH: usize = 4;

/// Refuses tokens that cannot be passed over.
pub fn pass_over(tokens: &[Token], notation: &Notation, notes: &mut Notes) -> Parsed<()> {
    let has_entry = |run: Run| Ok(!sure_entries(run.tokens, notation).is_empty());
    let quotes_entry =
        |token: &&Token| token.is_quoted() && unquoted(Run::of(token), has_entry).unwrap_or(false);
    let entry = sure_entries(tokens, notation).first().map(|entry| &tokens[entry.start]);
    if let Some(entry) = entry.or_else(|| tokens.iter().find(quotes_entry)) {
        return fault(entry.at, "this entry stands apart; move it into the list");
    }
    for (index, token) in tokens.iter().enumerate() {
        if !notation.constraints.is_empty() && Run::of(token).mentions(is_condition) {
            notes.add(token.at, ASKED);
        } else if is_choice_of_sign(tokens, index, notation) {
            notes.add(token.at, "this condition is read as a choice of sign, and is not applied");
        } else if Run::of(token).mentions(is_condition) {
            let reason = "a condition changes what is claimed; list all the points without it, \
                or give it to the question with --where";
            return fault(token.at, reason);
        }
    }
    let pieces = pieces(tokens, &notation.symbols);
    if let Some(number) = pieces.iter().find(|piece| is_stray_number(tokens, piece, notation)) {
        let reason = "ambiguous: this number may be an entry; move it into the list, or drop it";
        return fault(tokens[number.start].at, reason);
    }
    note_other_field(tokens, &pieces, notation, notes);
    note_other_equation(tokens, &pieces, notation, notes);
    Ok(())
}

fn is_condition(token: &Token) -> bool {
    token.is("<>≤≥≠⩽⩾≡") || token.is_word(COMPARISONS) || token.is_named(&["NN"])
}

/// Whether the token at this index is the sign in `y > 0` or `y ≥ 0`.
fn is_choice_of_sign(tokens: &[Token], index: usize, notation: &Notation) -> bool {
    let ([.., name], [relation, rest @ ..]) = tokens.split_at(index) else { return false };
    let bound = rest.iter().find(|token| !token.is("="));
    notation
        .model
        .squared()
        .is_some_and(|squared| name.name() == Some(&notation.model.unknowns[squared]))
        && (relation.is(">≥⩾") || relation.is_word("ge geq geqslant gt"))
        && bound.is_some_and(|bound| matches!(&bound.kind, Kind::Integer(digits) if digits == "0"))
}

/// Whether a piece is a number that is no year, and no label as in `Theorem 2` or `(1)`.
fn is_stray_number(tokens: &[Token], range: &Range<usize>, notation: &Notation) -> bool {
    let (piece, symbols) = (Run::new(&tokens[range.clone()], 0), &notation.symbols);
    let is_foreign = |token: &Token| {
        token.is("=∈<>≤≥⩾")
            || token.name().is_some_and(|name| !symbols.knows(name) && !token.is_word("sqrt frac"))
    };
    let is_year = match piece.single().map(|token| &token.kind) {
        Some(Kind::Integer(digits)) => digits.parse::<u32>().is_ok_and(|n| YEARS.contains(&n)),
        _ => false,
    };
    let is_tag = piece.tokens.iter().all(|token| token.inside("([").is_some());
    let numbers_paragraph = range.start == 0 && tokens.get(range.end).is_some_and(|t| t.is("."));
    let before = || tokens[..range.start].iter().rev();
    let is_year = is_year && before().next().is_none_or(|last| last.is(",") || last.is_word("in"));
    let mut nearby =
        before().take(REACH).take_while(|token| !token.is(",;\n") && !is_integer(token));
    let is_labelled = nearby.any(|token| token.is_word(INVARIANTS))
        || before().take(2).find(|token| !token.is(".")).is_some_and(|last| last.is_word(LABELS))
        || before().next().is_some_and(|last| is_proper_name(last, symbols) || is_condition(last));
    // In `4 S-integral points`, the letter belongs to the next word.
    let is_cut = piece.tokens.first().is_some_and(is_integer)
        && piece.tokens.last().is_some_and(|last| last.is("-"));
    piece.mentions(is_integer)
        && (is_cut || !piece.mentions(is_foreign))
        && !(is_year || is_tag || numbers_paragraph || is_labelled)
}

/// The place where the words name another unknown and not the leading one: `the y-coordinates are`.
pub fn other_alone(tokens: &[Token], notation: &Notation) -> Option<usize> {
    let alone = |letter: &str| {
        pieces(tokens, &notation.symbols).into_iter().find_map(|piece| {
            let (name, rest) = tokens[piece.clone()].split_first()?;
            let is_article = name.is_named(&["a"])
                && tokens.get(piece.end).is_some_and(|next| {
                    rest.is_empty() && is_prose(next, &notation.symbols) && !is_known(next)
                });
            let is_named = unknown(name, notation) == notation.position(letter);
            (is_named && !is_article && rest.iter().all(|token| token.is("-"))).then_some(name.at)
        })
    };
    notation.others().find_map(alone).filter(|_| alone(notation.leading()).is_none())
}
