//! A claim in words. From its first entry on only known words may stand, so that none changes its
//! sense unseen.

use super::aside::is_numbers_cited;
use super::context::{ASKED, other_alone, pass_over};
use super::notes::Notes;
use super::words::{CONJUGATES, CONNECTIVES, LIMITING, NEGATIVES, NOUNS, VALUES, VERBS};
use super::words::{is_equation, is_integer, is_known, is_proper_name, is_prose, is_round_tuple};
use super::words::{is_word_at, pieces, sure_entries, word};
use crate::equation::conditions::is_property;
use crate::equation::notation::Notation;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::list::is_tuple;
use crate::text::token::{Run, Token};
use std::ops::Range;

/// After the last entry, these start words on the curve or the ring.
const PREPOSITIONS: &str = "in over of on to for";
/// The further words that may follow them.
const SETTING: &str = "over of on that our it above curve elliptic equation model ring field \
    order maximal imaginary quadratic integers rational rationals numbers whole defined total \
    theorem table section";
/// After `no solutions`, these start the whole list.
const EXCEPTIONS: &str = "but except besides than apart";

/// The entries of a sentence, and what it adds to them in words.
#[derive(Default)]
pub struct Sentence {
    pub tokens: Vec<Token>,
    pub with_negatives: bool,
    pub with_conjugates: bool,
    /// Whether it says that its numbers are values of one unknown.
    pub lists_values: bool,
}

impl Sentence {
    /// `title` is what stands above a table. Running text has none, and is divided here.
    pub fn read(
        title: Option<&[Token]>,
        body: &[Token],
        notation: &Notation,
        notes: &mut Notes,
    ) -> Parsed<Sentence> {
        let body = without_exception(with_membership(without_bullets(body), notation), notation);
        let tokens = [title.unwrap_or_default(), &body].concat();
        let is_word = |index: &usize| is_word_at(&tokens, *index, &notation.symbols);
        let words: Vec<_> = (0..tokens.len()).filter(is_word).collect();
        // An equation before the entries is part of the opening, as a word is.
        let is_stated =
            |piece: &Range<usize>| is_equation(Run::new(&tokens[piece.clone()], 0), notation);
        let entries = sure_entries(&tokens, notation);
        let first_entry = entries.first().map(|entry| entry.start);
        let leading = pieces(&tokens[..first_entry.unwrap_or(0)], &notation.symbols);
        let equation_end = leading.into_iter().rfind(is_stated).map_or(0, |piece| piece.end);
        if words.is_empty() && title.is_none() && equation_end == 0 {
            return Ok(Sentence { tokens, ..Sentence::default() });
        }
        let find = |list| words.iter().map(|index| &tokens[*index]).find(|word| word.is_word(list));
        let [with_negatives, with_conjugates, lists_values] =
            [NEGATIVES, CONJUGATES, VALUES].map(|list| find(list).is_some());
        let vague = find("up").filter(|_| !with_negatives && !with_conjugates);
        // The words of a condition change nothing where the question has conditions of its own.
        let is_asked = |word: &Token| !notation.constraints.is_empty() && is_property(word);
        let limits = |word: &&Token| word.is_word(LIMITING) && !is_asked(word);
        if let Some(word) = words.iter().map(|index| &tokens[*index]).find(limits).or(vague) {
            return not_understood(word);
        }

        let opening = || opening_length(&tokens, &words, first_entry).max(equation_end);
        let start = title.map_or_else(opening, <[_]>::len);
        let denial =
            words.iter().copied().find(|index| is_denial(&tokens[*index..], *index < start));
        // Bare numbers may go on to the end of the text.
        let past_entries = entries.last().map(|entry| entry.end).or(denial).unwrap_or(tokens.len());
        let is_closing = |index: &usize| {
            *index >= past_entries.max(start) && tokens[*index].is_word(PREPOSITIONS)
        };
        let end = words.iter().copied().find(is_closing).unwrap_or(tokens.len());

        if let Some(word) = tokens.iter().find(|word| is_asked(word)) {
            notes.add(word.at, ASKED);
        }
        pass_over(&tokens[..start], notation, notes)?;
        let mut kept = list(&tokens[start..end], notation)?;
        require_setting(&tokens[end..], notation, notes)?;
        let is_entry = |token: &Token| !token.is(",;\n∅");
        match (kept.iter().rfind(|token| is_entry(token)), denial) {
            (Some(last), Some(denial)) if denial < start || tokens[denial].at < last.at => {
                return not_understood(&tokens[denial]);
            }
            (Some(_), _) if entries.is_empty() => {
                if let Some(at) = other_alone(&tokens[..start], notation) {
                    let leading = notation.leading();
                    return fault(at, format!("list points, or the values of {leading} alone"));
                }
            }
            (None, Some(denial)) => kept = vec![Token::sign(tokens[denial].at, '∅')],
            (None, None) if kept.is_empty() => {
                let reason = "these words name no point; write [] to claim that there is none";
                return fault(tokens.first().map_or(0, |first| first.at), reason);
            }
            _ => {}
        }
        Ok(Sentence { tokens: kept, with_negatives, with_conjugates, lists_values })
    }
}

/// The entries, with a comma for each word between them.
fn list(tokens: &[Token], notation: &Notation) -> Parsed<Vec<Token>> {
    let mut kept = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let is_word = is_word_at(tokens, index, &notation.symbols);
        if is_word && !is_known(token) {
            return not_understood(token);
        }
        kept.push(if is_word || token.is(".:") {
            Token::sign(token.at, ',')
        } else {
            token.clone()
        });
    }
    let cited = kept.iter().find(|token| is_numbers_cited(token));
    if let Some(cited) = cited.filter(|_| kept.iter().any(is_round_tuple)) {
        return fault(cited.at, "ambiguous: a citation or an entry; drop it, or write (x, y)");
    }
    let is_entry = |token: &Token| !token.is(",;\n");
    kept.truncate(kept.iter().rposition(is_entry).map_or(0, |last| last + 1));
    Ok(kept.split_off(kept.iter().position(is_entry).unwrap_or(0)))
}

/// Refuses closing words that say more than which curve and which ring is meant.
fn require_setting(tokens: &[Token], notation: &Notation, notes: &mut Notes) -> Parsed<()> {
    pass_over(tokens, notation, notes)?;
    let symbols = &notation.symbols;
    let is_foreign = |token: &&Token| {
        token.is_named(&["N"])
            || is_prose(token, symbols)
                && !(is_known(token) || token.is_word(SETTING) || is_proper_name(token, symbols))
    };
    tokens.iter().find(is_foreign).map_or(Ok(()), not_understood)
}

/// Whether the tokens start with a `no` that is about points. An opening may deny other things.
fn is_denial(tokens: &[Token], is_opening: bool) -> bool {
    let has_noun = || tokens.iter().take(4).any(|token| token.is_word(NOUNS));
    tokens[0].is_word("none") || tokens[0].is_word("no") && (!is_opening || has_noun())
}

/// Drops the `1.`, `1:`, `*` or `•` before a point at the start of a line.
fn without_bullets(tokens: &[Token]) -> Vec<Token> {
    let starts_entry = |rest: &[Token]| {
        rest.first().is_some_and(|point| is_tuple(Run::of(point)))
            || rest.get(1).is_some_and(|equals| equals.is("="))
    };
    let lines = tokens.split_inclusive(|token| token.is("\n")).map(|line| match line {
        [number, dot, rest @ ..] if is_integer(number) && dot.is(".:") && starts_entry(rest) => {
            rest
        }
        [bullet, rest @ ..] if bullet.is("*•") && starts_entry(rest) => rest,
        _ => line,
    });
    lines.flatten().cloned().collect()
}

/// `x in {1, 3}` becomes `x ∈ {1, 3}`.
fn with_membership(mut tokens: Vec<Token>, notation: &Notation) -> Vec<Token> {
    for index in 1..tokens.len().saturating_sub(1) {
        let name = &tokens[index - 1];
        let is_name = is_tuple(Run::of(name)) || name.name().is_some();
        if tokens[index].is_word("in")
            && is_name
            && !is_prose(name, &notation.symbols)
            && tokens[index + 1].inside("([{").is_some()
        {
            tokens[index] = Token::sign(tokens[index].at, '∈');
        }
    }
    tokens
}

/// `no solutions other than` becomes `the solutions other:`, if it leads up to the entries.
fn without_exception(mut tokens: Vec<Token>, notation: &Notation) -> Vec<Token> {
    let first_entry = sure_entries(&tokens, notation).first().map_or(0, |entry| entry.start);
    let opening = &tokens[..first_entry];
    let denial = (0..opening.len()).find(|index| is_denial(&opening[*index..], true));
    let exception = opening.iter().rposition(|token| token.is_word(EXCEPTIONS));
    if let Some((denial, exception)) = denial.zip(exception)
        && denial < exception
        && !opening[denial..exception].iter().any(|token| token.is(".;"))
    {
        let last = exception + usize::from(tokens[exception + 1].is_word("from"));
        tokens[denial] = word(tokens[denial].at, "the");
        let colon = Token::sign(tokens[exception].at, ':');
        tokens[exception..=last].fill(colon);
    }
    tokens
}

/// How many tokens lead up to the entries, as `The integral points of y^2 = x^3 - 2 are` does.
fn opening_length(tokens: &[Token], words: &[usize], first_entry: Option<usize>) -> usize {
    let opening = &tokens[..first_entry.unwrap_or(tokens.len())];
    let is_lead = |index: &usize| *index < opening.len() && !tokens[*index].is_word(CONNECTIVES);
    let Some(last_word) = words.iter().copied().rfind(is_lead) else { return 0 };
    let colon = || opening.iter().rposition(|token| token.is(":"));
    let end = if first_entry.is_some() {
        let verb = opening.iter().rposition(|token| token.is_word(VERBS) || token.is_word("then"));
        verb.max(colon()).or(opening.iter().rposition(|token| token.is("\n")).max(Some(last_word)))
    } else {
        let verb = opening.iter().position(|token| token.is_word(VERBS));
        verb.or_else(colon).or(opening.iter().position(|token| token.is_word("has have")))
    };
    end.map_or(0, |end| end + 1)
}

fn not_understood<T>(word: &Token) -> Parsed<T> {
    let shown = excerpt(word.name().unwrap_or_default());
    fault(word.at, format!("the word `{shown}` may change what is claimed; list the points alone"))
}
