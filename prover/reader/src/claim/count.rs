//! How many entries a claim says that it has, and whether it has them.

use super::Listed;
use super::entry::other_signs;
use super::notes::Notes;
use super::words::{LABELS, NOUNS, VALUES, VERBS, is_prose, sure_entries, word};
use crate::equation::notation::Notation;
use crate::text::fault::{Parsed, fault};
use crate::text::token::{Kind, Token};
use crate::value::expression::Evaluator;
use ecint_check::arith::Element;
use std::collections::BTreeSet;

const NUMERALS: &str = "zero one two three four five six seven eight nine ten eleven twelve \
    thirteen fourteen fifteen sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
/// What may stand between a count and its noun.
const ADJECTIVES: &str = "integral integer distinct different such affine finite rational complex \
    Gaussian Eisenstein other further";
/// Words for the count itself.
pub const TOTALS: &str = "total count";
/// How many tokens may lie between `number of` and its count: enough for an equation and a ring.
const REACH: usize = 30;
/// The operations that finding the points above an x takes.
const LIFT_OPERATIONS: usize = 24;

/// A count that the text states.
pub struct Count {
    at: usize,
    value: usize,
    /// Whether it stands among the entries, and so counts a part of them.
    is_partial: bool,
}

/// The tokens without their counts, which are added to `counts`.
pub fn take_counts(tokens: &[Token], notation: &Notation, counts: &mut Vec<Count>) -> Vec<Token> {
    let entries = sure_entries(tokens, notation);
    let list =
        entries.first().zip(entries.last()).map_or(0..0, |(first, last)| first.end..last.start);
    let (mut kept, mut index) = (Vec::new(), 0);
    while let Some(token) = tokens.get(index) {
        let found = numeral(&kept, &tokens[index..]).and_then(|(value, length)| {
            Some((value, length, lead(&kept, &tokens[index + length..], notation)?))
        });
        let Some((value, length, lead)) = found else {
            kept.push(token.clone());
            index += 1;
            continue;
        };
        counts.push(Count { at: token.at, value, is_partial: list.contains(&index) });
        kept.truncate(kept.len() - lead);
        kept.push(word(token.at, if value == 0 { "no" } else { "and" }));
        index += length;
    }
    kept
}

/// The number that starts the tokens, in digits or in words, and how many tokens it takes.
fn numeral(before: &[Token], tokens: &[Token]) -> Option<(usize, usize)> {
    let place = |list: &str, token: &Token| list.split(' ').position(|own| token.is_word(own));
    let (first, rest) = tokens.split_first()?;
    let digits = match &first.kind {
        Kind::Integer(digits) => digits,
        Kind::Group('(', content) if is_after_noun(before) => {
            return numeral(&[], content).filter(|_| content.len() == 1);
        }
        Kind::Name(_) => {
            let Some(tens) = place(TENS, first) else { return Some((place(NUMERALS, first)?, 1)) };
            let hyphens = usize::from(rest.first().is_some_and(|next| next.is("-")));
            let units = rest.get(hyphens).and_then(|units| place(NUMERALS, units));
            let length = units.map_or(1, |_| 2 + hyphens);
            return Some((20 + 10 * tens + units.unwrap_or(0), length));
        }
        _ => return None,
    };
    Some((digits.parse().ok()?, 1))
}

fn is_after_noun(before: &[Token]) -> bool {
    before.last().is_some_and(|last| last.is_word(NOUNS))
}

/// If the number between `before` and `after` is a count: how many tokens before it belong to it.
fn lead(before: &[Token], after: &[Token], notation: &Notation) -> Option<usize> {
    let is_apart = |token: &Token| token.is(",;:.\n") || is_prose(token, &notation.symbols);
    let is_x = |token: &Token| token.is("-") || token.name() == Some(notation.leading());
    let adjectives = after.iter().take_while(|t| t.is_word(ADJECTIVES) || is_x(t)).count();
    let has_noun = match &after[adjectives..] {
        // `one point at infinity` is an entry.
        [_, at, ..] if at.is_word("at") => false,
        [of, them, ..] if of.is_word("of in") => them.is_word("them total all"),
        [noun, ..] => noun.is_word(NOUNS) || noun.is_word(VALUES),
        [] => false,
    };
    if !has_noun && !after.first().is_none_or(is_apart) {
        return None;
    }
    let marks = before.iter().rev().take_while(|token| token.is(":=,")).count();
    if before.iter().rev().nth(marks).is_some_and(|last| last.is_word(TOTALS)) {
        return Some(marks + 1);
    }
    let clause = before.iter().rev().take(REACH).take_while(|token| !token.is(".\n"));
    let clause: Vec<_> = clause.collect();
    let is_link = |token: &Token| token.is(":=") || token.is_word(VERBS);
    let subject =
        clause.windows(2).position(|two| two[1].is_word("number") && two[0].is_word("of"));
    if let Some(subject) = subject.filter(|_| is_link(clause[0]))
        && !clause[1..subject.max(1)].iter().any(|token| token.is(":") || token.is_word(VERBS))
    {
        return Some(subject + 2);
    }
    // `exactly 4: …` and `points (4): …`.
    let is_exact = (is_after_noun(before)
        || before.last().is_some_and(|last| last.is_word("exactly precisely")))
        && after.first().is_some_and(|next| next.is(":"));
    let is_free = before.last().is_none_or(|last| is_apart(last) && !last.is_word(LABELS));
    (has_noun && is_free || is_exact).then_some(0)
}

/// Refuses a count that the entries meet in no usual way of counting. `written` is their number
/// before signs and conjugates are added.
pub fn compare(
    counts: &[Count],
    entries: &[Listed],
    written: usize,
    notation: &Notation,
    evaluator: &mut Evaluator,
    notes: &mut Notes,
) -> Parsed<()> {
    let Some(first) = counts.first() else { return Ok(()) };
    let tally = Tally::new(entries, notation, evaluator, first.at)?;
    if counts.iter().any(|count| count.is_partial) {
        if counts.iter().fold(0, |sum, count| count.value.saturating_add(sum)) != tally.listed {
            notes.add(first.at, "a count of a part of the list is not compared with it");
        }
        return Ok(());
    }
    let ways = [
        (tally.listed, None),
        (tally.with_signs, Some("with both signs")),
        (tally.up_to_sign, Some("up to sign")),
        (tally.listed + 1, Some("with the point at infinity")),
        (tally.with_signs + 1, Some("with both signs and the point at infinity")),
        (tally.up_to_sign + 1, Some("up to sign, with the point at infinity")),
        (written, Some("as the number of entries that are written")),
    ];
    for Count { at, value, .. } in counts {
        match ways.iter().find(|(number, _)| number == value) {
            Some((_, None)) => {}
            Some((_, Some(way))) => notes.add(*at, format!("this count is read {way}")),
            None => {
                let Tally { with_signs, up_to_sign, .. } = tally;
                let reason = format!(
                    "the claim counts {value}, but lists {with_signs}, or {up_to_sign} up to sign; \
                    mend the list, or drop the count to audit the list alone"
                );
                return fault(*at, reason);
            }
        }
    }
    Ok(())
}

/// The numbers of different entries, without the point at infinity.
#[derive(Clone, Copy)]
struct Tally {
    listed: usize,
    with_signs: usize,
    up_to_sign: usize,
}

impl Tally {
    fn new(
        entries: &[Listed],
        notation: &Notation,
        evaluator: &mut Evaluator,
        at: usize,
    ) -> Parsed<Tally> {
        let (model, work) = (&notation.model, &mut evaluator.work);
        let is_in_ring =
            |values: &Vec<Element>| values.iter().all(|value| notation.ring.contains(value));
        // Each class of entries up to sign is known by its least member.
        let (mut listed, mut signed, mut classes) =
            (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let mut strays = 0;
        for entry in entries {
            match entry {
                Listed::Solution(values) if listed.insert(values.clone()) => {
                    let others =
                        other_signs(entry, at, model, work)?.into_iter().filter_map(|other| {
                            match other {
                                Listed::Solution(values) => Some(values),
                                _ => None,
                            }
                        });
                    let class: Vec<_> = others.chain([values.clone()]).collect();
                    classes.extend(class.iter().min().cloned());
                    signed.extend(class.into_iter().filter(|own| own == values || is_in_ring(own)));
                }
                Listed::Value { value, .. } if listed.insert(vec![value.clone()]) => {
                    work.spend(at, LIFT_OPERATIONS, value)?;
                    let mut above = model.above(value, at, work)?;
                    classes
                        .insert(above.iter().min().cloned().unwrap_or_else(|| vec![value.clone()]));
                    above.retain(is_in_ring);
                    // A value that gives no solution is a fault for the audit to name, and not one of counting.
                    strays += usize::from(above.is_empty());
                    signed.extend(above);
                }
                _ => {}
            }
        }
        Ok(Tally {
            listed: listed.len(),
            with_signs: signed.len() + 2 * strays,
            up_to_sign: classes.len(),
        })
    }
}
