//! The equation and the field that a claim names. It is judged on the curve all the same.

use super::notes::Notes;
use super::words::is_equation;
use crate::input::chart::Chart;
use crate::input::expression::{Evaluator, Variables};
use crate::input::limits::CLAUSES;
use crate::input::notation::{Notation, describe};
use crate::input::phrase::ring_of_adjective;
use crate::input::polynomial::Polynomial;
use crate::input::setting::read_field;
use crate::input::token::{Run, Token};
use ecint_check::arith::Element;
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
        let variables = Variables::Plane(notation.chart.letters().map(String::from));
        let polynomial = evaluator.polynomial(piece, variables);
        if polynomial.is_ok_and(|polynomial| !is_multiple(&polynomial, &notation.chart)) {
            notes.add(piece.at, "this is not the equation on which the list is judged");
        }
    }
}

/// Whether a polynomial in x and y is a multiple of the model's in X = s·x and Y = t·y.
fn is_multiple(polynomial: &Polynomial, chart: &Chart) -> bool {
    let ([a1, a2, a3, a4, a6], [s, t]) = (&chart.curve.a, &chart.scale());
    let field = chart.curve.field;
    let minus = |value: Element| value.scaled(-1);
    let model = [
        ((0, 2), t * t),
        ((1, 1), a1 * s * t),
        ((0, 1), a3 * t),
        ((3, 0), minus(s * s * s)),
        ((2, 0), minus(a2 * s * s)),
        ((1, 0), minus(a4 * s)),
        ((0, 0), minus(a6.clone())),
    ];
    let own = |monomial| polynomial.coefficient(monomial, field);
    polynomial.monomials().all(|monomial| model.iter().any(|(known, _)| *known == monomial))
        && model.iter().all(|(monomial, value)| own(*monomial) * t * t == own((0, 2)) * value)
}
