//! How a question was written, and the other things that its letters may have meant.

use crate::equations::weierstrass::Chart;
use ecint_reader::equation::notation::Notation as Written;
use ecint_reader::ring::sources::other_values;

/// The symbols and the unknowns of a question's text, by which its points are read too.
#[derive(Clone, Debug)]
pub struct Notation {
    pub(super) written: Written,
    /// `None` unless the equation has the shape of Weierstrass.
    pub(super) chart: Option<Chart>,
}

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
    /// A sentence for the output, if the input's generator is another number than the output's `a`.
    pub fn remark(&self) -> Option<String> {
        self.written.symbols.remark()
    }

    /// The other usual values of `a`, `w` and `ω`, and the reverse order of the unknowns.
    pub fn other_meanings(&self) -> Vec<Meaning> {
        let with = |written| Notation { written, chart: self.chart.clone() };
        let values = other_values(&self.written.symbols).into_iter().map(|other| Meaning {
            condition: other.condition,
            field: Some(other.field),
            notation: with(Written { symbols: other.symbols, ..self.written.clone() }),
        });
        let mut reversed = self.written.clone();
        reversed.order.reverse();
        let noun = if reversed.width() == 2 { "pairs" } else { "triples" };
        let condition = format!("its {noun} are ({})", reversed.heading());
        values.chain([Meaning { condition, field: None, notation: with(reversed) }]).collect()
    }
}
