//! A task while it is being read.

use super::chart::Chart;
use super::expression::Evaluator;
use super::fault::{Parsed, fault};
use super::model::Model;
use super::notation::Naming;
use ecint_check::curve::Point;

pub struct Draft {
    pub chart: Chart,
    /// It goes on to read the generators.
    pub evaluator: Evaluator,
    pub label: Option<String>,
    pub rank: Option<usize>,
    /// As they are written, in the user's unknowns.
    pub generators: Vec<Point>,
    /// Points that the text defines without calling them generators, written in the same way.
    pub points: Vec<Point>,
    /// The text of a list that the record claims to be complete.
    pub claim: Option<String>,
}

impl Draft {
    pub fn new(model: Model, mut evaluator: Evaluator) -> Parsed<Draft> {
        let symbols = &evaluator.symbols;
        if let (Naming::CubeRoot, Some(&at)) = (symbols.naming, symbols.guessed.get("w")) {
            let reason = "`w` is ambiguous in Q(zeta3): write zeta3 for the cube root of 1, or \
                zeta6 for the LMFDB's w; or give the field as w^2+w+1 or as w^2-w+1";
            return fault(at, reason);
        }
        let chart = model.chart(symbols.conductor, &mut evaluator)?;
        Ok(Draft {
            chart,
            evaluator,
            label: None,
            rank: None,
            generators: Vec::new(),
            points: Vec::new(),
            claim: None,
        })
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.evaluator.symbols.notes.push(note.into());
    }

    /// Carries written points to the model. Unknowns other than x and y may stand in either order.
    pub fn carry(&mut self, written: &[Point]) -> Vec<Point> {
        let through = |chart: &Chart| -> Vec<_> {
            written.iter().map(|p| chart.to_model(p.clone())).collect()
        };
        let fits = |points: &[Point]| points.iter().all(|point| self.chart.curve.contains(point));
        let (points, other) = (through(&self.chart), self.chart.reverse());
        if fits(&points) {
            return points;
        }
        let reversed = through(&other);
        if self.chart.letters() != ["x", "y"] && fits(&reversed) {
            let order = other.in_order(other.letters()).join(", ");
            self.note(format!("The given points are read as ({order})."));
            reversed
        } else if fits(written) {
            self.note("The given points are read as points of the Weierstrass model.");
            written.to_vec()
        } else {
            points
        }
    }
}
