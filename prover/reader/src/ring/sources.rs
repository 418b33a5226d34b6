//! Which field a text is read in, where the text, the options and the symbols may each name one;
//! and what else its letters may have meant.

use super::field::{implied_field, require_same};
use super::setting::{in_ring_of, merge};
use crate::text::fault::{Parsed, fault};
use crate::text::token::Run;
use crate::value::symbols::{Symbols, minimal_polynomial, radicand, square_root, with_radicals};
use ecint_check::arith::{Element, Field};
use malachite::Rational;

/// What the options say of the field.
#[derive(Clone, Default)]
pub(crate) struct Sources {
    /// The field of `--field`.
    pub given: Option<Symbols>,
    /// Whether `given` yields to a text's own field, as it does in a batch.
    pub is_fallback: bool,
    /// The field that a symbol in `--gens` implies.
    pub implied: Option<Field>,
    /// Those of a family, each with a sample value.
    pub parameters: Vec<(String, i64)>,
}

impl Sources {
    /// The field that the text, with its place, or `--field` names.
    pub fn named(&self, own: Option<(Symbols, usize)>) -> Parsed<Option<Symbols>> {
        match (own, &self.given) {
            (Some((own, _)), Some(given)) if self.yields(given, &own) => Ok(Some(own)),
            (Some((own, at)), Some(given)) => merge(own, given, "--field", at).map(Some),
            (own, given) => Ok(own.map(|(own, _)| own).or(given.clone())),
        }
    }

    fn yields(&self, given: &Symbols, own: &Symbols) -> bool {
        self.is_fallback
            && (given.field != own.field || own.conductor.is_some() || own.has_own_generator())
    }

    /// The named field, or else the one that a symbol of the model implies, or else Q.
    pub fn or_implied(
        &self,
        named: Option<Symbols>,
        model: Run,
        unknowns: &[String],
    ) -> Parsed<Symbols> {
        if let Some(symbols) = named {
            return Ok(symbols);
        }
        let implied = implied_field(model, unknowns)?.or(self.implied);
        Ok(Symbols::standard(implied.unwrap_or(Field::RATIONAL)))
    }

    /// A table has its own basis, so a polynomial in `--field` only speaks for further points.
    pub fn beside_table(&self, own: Symbols, at: usize) -> Parsed<Symbols> {
        let Some(given) = self.given.as_ref().filter(|given| !self.yields(given, &own)) else {
            return Ok(own);
        };
        require_same(own.field, given.field, "--field", at)?;
        let is_given = own.is_standard() && given.has_own_generator();
        let (kept, dropped) = if is_given { (given.clone(), &own) } else { (own, given) };
        in_ring_of(kept, dropped, "--field", at)
    }
}

/// Refuses Q by default, where the text speaks of a field without saying which.
pub(crate) fn require_field(symbols: &Symbols, is_named: bool, at: usize) -> Parsed<()> {
    if is_named || symbols.field != Field::RATIONAL {
        return Ok(());
    }
    fault(at, "the field is missing, and the text does not mean Q; give --field")
}

/// Another value that a letter may have been meant to have.
pub struct OtherValue {
    /// As `a is sqrt(-3)`.
    pub condition: String,
    /// A value of `--field` under which all of the input is read so.
    pub field: String,
    pub symbols: Symbols,
}

/// The other usual values of `a`, `w` and `ω`.
pub fn other_values(symbols: &Symbols) -> Vec<OtherValue> {
    let values = usual_generators(symbols.field);
    let mut others = Vec::new();
    for letter in ["a", "w", "omega"] {
        let Ok(present) = symbols.clone().value(letter, 0) else { continue };
        let rest = values.iter().filter(|value| **value != present);
        others.extend(rest.map(|value| other_value(symbols.clone(), letter, value)));
    }
    others
}

fn other_value(mut symbols: Symbols, letter: &str, value: &Element) -> OtherValue {
    symbols.names.insert(letter.to_string(), Some(value.clone()));
    let shown = with_radicals(value);
    let field = match symbols.conductor {
        Some(conductor @ 2..) => {
            let generator = with_radicals(&value.field.element(0, conductor));
            format!("Z[{generator}] where {letter} = {shown}")
        }
        _ => minimal_polynomial(letter, value).replace(' ', ""),
    };
    OtherValue { condition: format!("{letter} is {shown}"), field, symbols }
}

/// √d, the LMFDB's generator, and (−1 + √D)/2 or √D.
fn usual_generators(field: Field) -> Vec<Element> {
    if field == Field::RATIONAL {
        return Vec::new();
    }
    let last = if field.disc() % 2 == 0 { field.element(0, 2) } else { field.element(-1, 1) };
    let root = square_root(&Rational::from(radicand(field)), field);
    let mut values: Vec<_> = root.into_iter().chain([field.element(0, 1), last]).collect();
    values.dedup();
    values
}
