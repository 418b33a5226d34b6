//! The equation and the field that a claim names. It is judged on the curve all the same.

use super::notes::Notes;
use super::words::is_equation;
use crate::equation::notation::Notation;
use crate::ring::phrase::ring_of_adjective;
use crate::ring::setting::read_field;
use crate::text::limits::CLAUSES;
use crate::text::token::{Run, Token};
use crate::value::expression::{Evaluator, Variables};
use crate::value::symbols::describe;
use ecint_check::arith::Polynomial;
use std::ops::Range;

/// Notes a field, unless the curve's is named too.
pub fn note_other_field(
    tokens: &[Token],
    pieces: &[Range<usize>],
    notation: &Notation,
    notes: &mut Notes,
) {
    let is_base = |token: &Token| token.is_named(&["Z", "ZZ", "Q", "QQ"]);
    let formulas = pieces.iter().filter_map(|piece| {
        let piece = &tokens[piece.clone()];
        Some(Run::new(&piece[piece.iter().position(is_base)?..], 0))
    });
    let formulas = formulas.take(CLAUSES).filter_map(|run| Some((run.at, read_field(run).ok()?)));
    let adjectives = tokens.iter().filter_map(|token| Some((token.at, ring_of_adjective(token)?)));
    let named: Vec<_> = formulas.chain(adjectives).map(|(at, own)| (at, own.field)).collect();
    let field = notation.symbols.field;
    if let Some((at, other)) = named.last().filter(|_| named.iter().all(|(_, own)| *own != field)) {
        let (other, field) = (describe(*other), describe(field));
        notes.add(*at, format!("the field here is {other}, but the list is judged over {field}"));
    }
}

/// Notes an equation that is not the curve's. One with a free parameter may be.
pub fn note_other_equation(
    tokens: &[Token],
    pieces: &[Range<usize>],
    notation: &Notation,
    notes: &mut Notes,
) {
    let mut evaluator = Evaluator::new(notation.symbols.clone());
    let pieces = pieces.iter().map(|piece| Run::new(&tokens[piece.clone()], 0));
    for piece in pieces.filter(|piece| is_equation(*piece, notation)).take(CLAUSES) {
        let variables = Variables::Unknowns(notation.model.unknowns.clone());
        let polynomial = evaluator
            .polynomial(piece, variables)
            .and_then(|own| own.checked(notation.model.field(), piece.at));
        let is_own = |polynomial: Polynomial| {
            notation
                .model
                .cases
                .iter()
                .flatten()
                .any(|own| own.is_proportional(&polynomial).unwrap_or(false))
        };
        if polynomial.is_ok_and(|polynomial| !is_own(polynomial)) {
            notes.add(piece.at, "this is not the equation on which the list is judged");
        }
    }
}
