//! The symbols and the unknowns of a question, by which its points and claims are read too.

use super::model::Model;
use crate::value::symbols::Symbols;
use ecint_check::theorem::{Constraint, Ring};

#[derive(Clone, Debug)]
pub struct Notation {
    pub symbols: Symbols,
    pub model: Model,
    pub ring: Ring,
    pub constraints: Vec<Constraint>,
    /// The index of the unknown at each place of a written point.
    pub order: Vec<usize>,
}

impl Notation {
    /// How many numbers a solution has.
    pub fn width(&self) -> usize {
        self.order.len()
    }

    /// The names of the unknowns as a point has them, as in `x, y`.
    pub fn heading(&self) -> String {
        let names: Vec<_> =
            self.order.iter().map(|index| self.model.unknowns[*index].as_str()).collect();
        names.join(", ")
    }

    /// The place of an unknown in a written point. Its case counts only where it must.
    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        let mut letters = self.order.iter().map(|index| &self.model.unknowns[*index]);
        let exact = letters.clone().position(|letter| letter == name);
        exact.or_else(|| letters.position(|letter| letter.eq_ignore_ascii_case(name)))
    }

    /// The name of the unknown whose values may stand alone.
    pub(crate) fn leading(&self) -> &str {
        &self.model.unknowns[self.model.leading()]
    }

    /// The names of the other unknowns.
    pub(crate) fn others(&self) -> impl Iterator<Item = &str> {
        let leading = self.leading();
        self.model.unknowns.iter().map(String::as_str).filter(move |name| *name != leading)
    }

    /// The order of points that have these names at their places, if they are the unknowns.
    pub(crate) fn order_of(&self, names: &[&str]) -> Option<Vec<usize>> {
        let order: Vec<_> = names
            .iter()
            .map(|name| Some(self.order[self.position(name)?]))
            .collect::<Option<_>>()?;
        (order.len() == self.width() && (0..order.len()).all(|index| order.contains(&index)))
            .then_some(order)
    }

    /// The numbers of a written point, in the alphabetical order of the unknowns.
    pub(crate) fn sorted<T>(&self, written: Vec<T>) -> Vec<T> {
        let mut indexed: Vec<_> = self.order.iter().zip(written).collect();
        indexed.sort_by_key(|(index, _)| **index);
        indexed.into_iter().map(|(_, value)| value).collect()
    }
}
