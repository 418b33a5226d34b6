//! A question while it is being read.

use super::model::Model;
use crate::text::fault::{Parsed, fault};
use crate::value::expression::Evaluator;
use crate::value::symbols::Naming;
use ecint_check::arith::{Curve, Point};
use ecint_check::theorem::Constraint;

pub struct Draft {
    pub model: Model,
    /// It goes on to read the generators. Its symbols have the ring.
    pub evaluator: Evaluator,
    pub constraints: Vec<Constraint>,
    pub label: Option<String>,
    pub rank: Option<usize>,
    /// As they are written, in the user's unknowns.
    pub generators: Vec<Point>,
    /// Points that the text defines without calling them generators, written in the same way.
    pub points: Vec<Point>,
    /// The curve of the coefficients that a record has beside its equation.
    pub stated_curve: Option<Curve>,
    /// The text of a list that the record claims to be complete.
    pub claim: Option<String>,
    /// The place of words that ask for S-integral points, for which primes must be given somewhere.
    pub wants_primes: Option<usize>,
}

impl Draft {
    pub fn new(model: Model, evaluator: Evaluator) -> Parsed<Draft> {
        let symbols = &evaluator.symbols;
        if let (Naming::CubeRoot, Some(&at)) = (symbols.naming, symbols.guessed.get("w")) {
            let reason = "`w` is ambiguous in Q(zeta3): write zeta3 for the cube root of 1, or \
                zeta6 for the LMFDB's w; or give the field as w^2+w+1 or as w^2-w+1";
            return fault(at, reason);
        }
        Ok(Draft {
            model,
            evaluator,
            constraints: Vec::new(),
            label: None,
            rank: None,
            generators: Vec::new(),
            points: Vec::new(),
            stated_curve: None,
            claim: None,
            wants_primes: None,
        })
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.evaluator.symbols.notes.push(note.into());
    }
}
