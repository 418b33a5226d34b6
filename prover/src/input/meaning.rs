//! The other things that a text's letters may have meant.

use super::notation::{Notation, minimal_polynomial, radicand, square_root, with_radicals};
use ecint_check::arith::{Element, Field};
use malachite::Rational;

/// Another way to read the same text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Meaning {
    /// Completes "the claim is right if", as `a is sqrt(-3)` does.
    pub condition: String,
    /// A value of `--field` under which all of the input is read so.
    pub field: Option<String>,
    /// Reads points so, on the same curve.
    pub notation: Notation,
}

impl Notation {
    /// The other usual values of `a`, `w` and `ω`, and the other order of the unknowns.
    pub fn other_meanings(&self) -> Vec<Meaning> {
        let values = usual_generators(self.symbols.field);
        let mut meanings = Vec::new();
        for letter in ["a", "w", "omega"] {
            let Ok(present) = self.symbols.clone().value(letter, 0) else { continue };
            let others = values.iter().filter(|value| **value != present);
            meanings.extend(others.map(|value| self.meaning(letter, value)));
        }
        let chart = self.chart.reverse();
        let condition = format!("its pairs are ({})", chart.in_order(chart.letters()).join(", "));
        let notation = Notation { chart, symbols: self.symbols.clone() };
        meanings.push(Meaning { condition, field: None, notation });
        meanings
    }

    fn meaning(&self, letter: &str, value: &Element) -> Meaning {
        let mut notation = self.clone();
        notation.symbols.names.insert(letter.to_string(), Some(value.clone()));
        let shown = with_radicals(value);
        let field = match self.symbols.conductor {
            Some(conductor @ 2..) => {
                let generator = with_radicals(&value.field.element(0, conductor));
                format!("Z[{generator}] where {letter} = {shown}")
            }
            _ => minimal_polynomial(letter, value).replace(' ', ""),
        };
        Meaning { condition: format!("{letter} is {shown}"), field: Some(field), notation }
    }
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
