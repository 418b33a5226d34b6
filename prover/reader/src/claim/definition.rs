//! The symbols that a claim defines for itself, as in `where a = sqrt(-3)`.

use super::notes::Notes;
use super::words::{is_prose, is_value, is_variable, pieces, sure_entries};
use super::words::{unknown, word};
use crate::equation::notation::Notation;
use crate::ring::field::require_same;
use crate::ring::setting::read_field;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::limits::CLAUSES;
use crate::text::list::is_tuple;
use crate::text::token::{Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::{minimal_polynomial, standard_generator};
use std::collections::{BTreeMap, BTreeSet};

/// The words before a definition.
const INTRODUCING: &str = "where let here put set setting write writing we with for";

/// Takes the definitions out of a claim, and gives their values to an evaluator.
pub struct Definitions<'a> {
    notation: &'a Notation,
    /// How often each name stands in the claim, other than before `=`.
    uses: BTreeMap<String, usize>,
    /// Whether the claim has points or named values, beside which `k = 17` is no entry.
    has_entries: bool,
    pub defined: BTreeSet<String>,
}

impl<'a> Definitions<'a> {
    pub fn new(claim: &[Token], notation: &'a Notation) -> Definitions<'a> {
        let mut uses = BTreeMap::new();
        Run::new(claim, 0).each_tail(|tail| {
            if let Some(name) = tail[0].name().filter(|_| !tail.get(1).is_some_and(|t| t.is("="))) {
                *uses.entry(name.to_string()).or_default() += 1;
            }
        });
        let has_entries = !sure_entries(claim, notation).is_empty();
        Definitions { notation, uses, has_entries, defined: BTreeSet::new() }
    }

    /// The tokens without their definitions.
    pub fn take(
        &mut self,
        tokens: &[Token],
        evaluator: &mut Evaluator,
        notes: &mut Notes,
    ) -> Parsed<Vec<Token>> {
        let tokens = self.with_equals(tokens);
        let (mut kept, mut end) = (Vec::new(), 0);
        for range in pieces(&tokens, &self.notation.symbols) {
            let piece = Run::new(&tokens[range.clone()], 0);
            let Some((name, own_uses)) = self.subject(piece) else { continue };
            let before = &tokens[end..range.start];
            let introduction = before.iter().rev().take_while(|t| t.is_word(INTRODUCING)).count();
            // `a = 3, b = 1` only names two entries.
            let is_generator = self.notation.symbols.knows(name)
                && piece.after(1).mentions(|token| token.name().is_some());
            if self.uses.get(name).is_some_and(|uses| *uses > own_uses) {
                self.define(name, piece, evaluator, notes)?;
            } else if self.has_entries || introduction > 0 || is_generator {
                notes.add(piece.at, "this is passed over, as it gives no value of an unknown");
            } else {
                continue;
            }
            kept.extend_from_slice(&before[..before.len() - introduction]);
            kept.push(word(piece.at, "and"));
            end = range.end;
        }
        kept.extend_from_slice(&tokens[end..]);
        Ok(kept)
    }

    /// `where a is sqrt(-3)` becomes `where a = sqrt(-3)`. In `is a root`, the `a` is an article.
    fn with_equals(&self, tokens: &[Token]) -> Vec<Token> {
        let mut result = tokens.to_vec();
        for (index, four) in tokens.windows(4).enumerate() {
            let is_symbol = |token: &Token| !is_prose(token, &self.notation.symbols);
            if four[0].is_word("where let here")
                && four[1].name().is_some()
                && is_symbol(&four[1])
                && four[2].is_word("is be denotes denote")
                && is_symbol(&four[3])
                && !four[3].is_named(&["a"])
            {
                result[index + 2] = Token::sign(four[2].at, '=');
            }
        }
        result
    }

    /// The name that `t = sqrt(-3)` or `t^2 + 3 = 0` defines, and its uses within the piece.
    fn subject<'t>(&self, piece: Run<'t>) -> Option<(&'t str, usize)> {
        let (left, value) = piece.around(|token| token.is("="))?;
        let name = left.tokens.iter().find(|token| token.name().is_some())?;
        let is_list =
            |token: &Token| is_tuple(Run::of(token)) || token.is("∅∞±∓") || token.is_quoted();
        let is_other = |token: &Token| token.name().is_some_and(|own| Some(own) != name.name());
        let is_polynomial = left.has("^") && !piece.mentions(is_other);
        let is_number = is_value(value, self.notation)
            && value.inside("{[").is_none()
            && !value.tokens.iter().any(|t| is_list(t) || t.is_named(&["oo", "infinity"]));
        // x is an entry even where the equation has other letters.
        let is_unknown = unknown(name, self.notation).is_some()
            || name.is_word("x y")
            || left.mentions(|token| is_variable(token, self.notation));
        let mut own_uses = 0;
        piece.each_tail(|tail| {
            let is_use = !tail.get(1).is_some_and(|next| next.is("="));
            own_uses += usize::from(is_use && tail[0].name() == name.name());
        });
        let defines = (left.single().is_some() || is_polynomial) && is_number && !is_unknown;
        defines.then_some((name.name()?, own_uses))
    }

    fn define(
        &mut self,
        name: &str,
        piece: Run,
        evaluator: &mut Evaluator,
        notes: &mut Notes,
    ) -> Parsed<()> {
        let (field, shown) = (evaluator.symbols.field, excerpt(name));
        if !self.defined.insert(name.to_string()) {
            return fault(piece.at, format!("`{shown}` is defined twice"));
        } else if self.defined.len() > CLAUSES {
            return fault(piece.at, format!("the text is over the limit of {CLAUSES} definitions"));
        }
        // A polynomial or an exponential is no formula, but it names a field with its generator.
        let as_generator = || {
            let own = read_field(piece)?;
            require_same(own.field, field, "the curve", piece.at).map(|()| own.generator)
        };
        let value = match piece.tokens {
            [_, equals, ..] if !equals.is("=") => as_generator()?,
            [_, _, first, ..] if first.is_named(&["e", "exp"]) => as_generator()?,
            _ => evaluator.number(piece.after(2))?,
        };
        if value.v != 0 || evaluator.symbols.knows(name) {
            let mut note = format!("this defines {shown} for the claim alone");
            if value.v != 0 {
                let relation = minimal_polynomial("a", &standard_generator(field));
                note += &format!("; it is written {value} in the output, where {relation} = 0");
            }
            notes.add(piece.at, note);
        }
        evaluator.symbols.names.insert(name.to_string(), Some(value));
        Ok(())
    }
}
