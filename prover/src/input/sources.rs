//! Which field a text is read in, where the text, the options and the symbols may each name one.

use super::fault::{Parsed, fault};
use super::field::{implied_field, require_same};
use super::notation::Symbols;
use super::setting::merge;
use super::token::Run;
use ecint_check::arith::Field;

/// What the options say of the field.
#[derive(Clone, Default)]
pub struct Sources {
    /// The field of `--field`.
    pub given: Option<Symbols>,
    /// Whether `given` yields to a text's own field, as it does in a batch.
    pub is_fallback: bool,
    /// The field that a symbol in `--gens` implies.
    pub implied: Option<Field>,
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
        if own.conductor.zip(given.conductor).is_some_and(|(first, second)| first != second) {
            return fault(at, "--field gives another ring");
        }
        let conductor = own.conductor.or(given.conductor);
        let symbols =
            if own.is_standard() && given.has_own_generator() { given.clone() } else { own };
        Ok(Symbols { conductor, ..symbols })
    }
}

/// Refuses Q by default, where the text speaks of a field without saying which.
pub fn require_field(symbols: &Symbols, is_named: bool, at: usize) -> Parsed<()> {
    if is_named || symbols.field != Field::RATIONAL {
        return Ok(());
    }
    fault(at, "the field is missing, and the text does not mean Q; give --field")
}
