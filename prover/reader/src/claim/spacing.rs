//! Spaces and commas that leave open whether numbers are one or two.

use crate::text::fault::{Parsed, fault};
use crate::text::lexer::plain;
use crate::text::list::is_tuple;
use crate::text::token::{Kind, Run, Token};

/// Refuses `3 -1`, which may be one x-coordinate or two.
pub fn require_even_spacing(entry: Run, text: &str) -> Parsed<()> {
    let entry = entry.inside("(").filter(|_| !is_tuple(entry)).unwrap_or(entry);
    let is_gap = |c: char| c == '$' || plain(c) == ' ';
    for pair in entry.tokens.windows(2).filter(|pair| !pair[0].is("+-*/^") && pair[1].is("+-±")) {
        let (before, after) = text.split_at_checked(pair[1].at).unwrap_or_default();
        if before.ends_with(is_gap)
            && !after.starts_with('\\')
            && after.chars().nth(1).is_some_and(|c| !is_gap(c))
        {
            return fault(
                pair[1].at,
                "ambiguous: one number or two; add a comma or drop the space",
            );
        }
    }
    Ok(())
}

/// The place of a number whose comma may mark thousands, as in `5234, 378,661`. Where no comma has
/// a space after it, only the last is in doubt, so that `43,282,1` stays three numbers.
pub fn thousands_comma(list: Run) -> Option<usize> {
    let digits = |token: &Token| match &token.kind {
        Kind::Integer(digits) => digits.len(),
        _ => 0,
    };
    let groups = |three: &&[Token]| {
        (1..=3).contains(&digits(&three[0]))
            && three[1].is(",")
            && digits(&three[2]) == 3
            && three[2].at == three[0].at + digits(&three[0]) + 1
    };
    let mut threes = list.tokens.windows(3);
    let found =
        if is_spaced(list) { threes.find(groups) } else { threes.next_back().filter(groups) };
    found.map(|three| three[0].at)
}

/// Whether some comma has a space after it.
pub fn is_spaced(list: Run) -> bool {
    list.tokens.windows(2).any(|two| two[0].is(",") && two[1].at > two[0].at + 1)
}
