//! A formula as it was typed, which the evaluator traces while it finds the value.

use super::parameters::UNTRACED;
use super::{Evaluator, Variables};
use crate::text::fault::{Parsed, fault};
use crate::text::limits::SYMBOLS;
use crate::text::token::Run;
use crate::value::polynomial::{CONSTANT, Polynomial};
use ecint_check::arith::{Element, Field};
use ecint_check::theorem::{Formula, Operation, Sign, Symbol};
use malachite::Rational;

/// The symbols so far, in postfix order. `None` while nothing is traced, or once it is given up.
#[derive(Default)]
pub struct Trace(Option<Vec<Symbol>>);

impl Trace {
    /// Where the next operand starts.
    pub fn mark(&self) -> usize {
        self.0.as_ref().map_or(0, Vec::len)
    }

    /// The symbols from a mark on.
    pub fn since(&self, start: usize) -> &[Symbol] {
        self.0.as_ref().map_or(&[], |symbols| &symbols[start..])
    }

    /// Negates the operand from a mark on. (-2) stays one number, as a parameter's value is.
    pub fn negate(&mut self, start: usize) {
        match self.0.as_mut().map(|symbols| &mut symbols[start..]) {
            Some([Symbol::Number(number)]) => *number = number.scaled(-1),
            _ => self.push(Symbol::Negative),
        }
    }

    pub fn push(&mut self, symbol: Symbol) {
        self.0.take_if(|symbols| symbols.len() >= SYMBOLS);
        if let Some(symbols) = &mut self.0 {
            symbols.push(symbol);
        }
    }
}

impl Evaluator {
    /// A formula in the unknowns, and its value for each of these meanings of ±. With none, a ± is
    /// refused and there is one value.
    pub fn formula(
        &mut self,
        run: Run,
        unknowns: &[String],
        signs: &[Sign],
    ) -> Parsed<(Formula, Vec<Polynomial>)> {
        self.variables = Variables::Unknowns(unknowns.to_vec());
        let evaluate = |sign| {
            (self.trace, self.double_sign) = (Trace(Some(Vec::new())), sign);
            self.sum(run)?.within_field()
        };
        let meanings = signs.iter().copied().map(Some).chain(signs.is_empty().then_some(None));
        let values: Parsed<Vec<_>> = meanings.map(evaluate).collect();
        let trace = std::mem::take(&mut self.trace);
        (self.variables, self.double_sign) = (Variables::None, None);
        let values = values?;
        let formula = match trace.0 {
            Some(symbols) => Formula(symbols),
            None if !self.symbols.parameters.is_empty() => return fault(run.at, UNTRACED),
            None => self.multiplied_out(&values, run.at)?,
        };
        Ok((formula, values))
    }

    /// With two values, their mean ± half of their difference.
    fn multiplied_out(&mut self, values: &[Polynomial], at: usize) -> Parsed<Formula> {
        let (field, last) = (self.symbols.field, &values[values.len() - 1]);
        let mut difference = values[0].clone();
        difference.add(last.clone().negated(), at, &mut self.work)?;
        if difference.monomials().next().is_none() {
            return Ok(spelled(last, field));
        }
        let half = difference.times(
            &self.integer(Rational::from_unsigneds(1u32, 2)),
            at,
            &mut self.work,
        )?;
        let mut mean = last.clone();
        mean.add(half.clone(), at, &mut self.work)?;
        Ok(spelled(&mean, field)
            .join(Operation::Add, spelled(&half, field).under(Symbol::EitherSign)))
    }

    /// Traces an operation on the operands from `start` on. An irrational constant stays one number.
    pub(super) fn operate(&mut self, start: usize, operation: Operation, value: &Polynomial) {
        let is_number =
            value.terms().all(|(monomial, number)| monomial == CONSTANT && number.v != 0);
        let has_double_sign =
            |symbols: &Vec<Symbol>| symbols[start..].contains(&Symbol::EitherSign);
        if is_number
            && !self.has_parameter(start)
            && value.monomials().next().is_some()
            && !self.trace.0.as_ref().is_none_or(has_double_sign)
        {
            self.replace(start, value);
        } else {
            self.trace.push(Symbol::Operation(operation));
        }
    }

    /// Traces an atom, which may be a name, from `start` on.
    pub(super) fn trace_atom(&mut self, name: Option<&str>, start: usize, value: &Polynomial) {
        match name.and_then(|name| self.parameter(name)).filter(|_| self.trace.mark() == start) {
            Some(letter) => self.trace.push(Symbol::Letter(letter)),
            None => self.replace(start, value),
        }
    }

    /// Puts a value in place of what has been traced from `start` on.
    pub(super) fn replace(&mut self, start: usize, value: &Polynomial) {
        // A formula has no root from outside the field, and a value no double sign or parameter.
        if self.has_parameter(start) {
            self.trace.0 = None;
        }
        self.trace
            .0
            .take_if(|symbols| value.has_surd() || symbols[start..].contains(&Symbol::EitherSign));
        let Some(symbols) = &mut self.trace.0 else { return };
        symbols.truncate(start);
        spelled(value, self.symbols.field).0.into_iter().for_each(|symbol| self.trace.push(symbol));
    }
}

/// A polynomial as a sum of its terms, the highest first.
pub fn spelled(polynomial: &Polynomial, field: Field) -> Formula {
    let number = |value: u32| Formula::number(field.element(value, 0));
    let mut sum: Option<Formula> = None;
    for (monomial, coefficient) in polynomial.terms().rev() {
        let is_negative = coefficient.v == 0 && coefficient.u < 0;
        let size: Element = coefficient.scaled(if is_negative { -1 } else { 1 });
        let powers =
            (0..).zip(monomial).filter(|(_, exponent)| *exponent > 0).map(|(index, exponent)| {
                match exponent {
                    1 => Formula::letter(index),
                    _ => Formula::letter(index).join(Operation::Power, number(exponent)),
                }
            });
        let factor = (size != field.element(1, 0)).then(|| Formula::number(size));
        let term = factor
            .into_iter()
            .chain(powers)
            .reduce(|left, right| left.join(Operation::Multiply, right));
        let term = term.unwrap_or_else(|| number(1));
        sum = Some(match (sum, is_negative) {
            (None, false) => term,
            (None, true) => term.under(Symbol::Negative),
            (Some(sum), false) => sum.join(Operation::Add, term),
            (Some(sum), true) => sum.join(Operation::Subtract, term),
        });
    }
    sum.unwrap_or_else(|| number(0))
}
