//! An expression as the user typed it, which the checker expands for itself.

use crate::arith::{Element, Field, Polynomial};
use crate::numbers::{self, Number};
use crate::{Judged, work};
use malachite::Rational;
use serde::{Deserialize, Serialize};

/// The most symbols that all the formulas of a system may have.
const SYMBOLS: usize = 1 << 12;
/// The most bits that all their numbers may have.
const BITS: u64 = 1 << 19;
/// The largest exponent, and the largest k in binomial(x, k).
const EXPONENT: u32 = 1 << 16;

/// The symbols of a formula in postfix order: each operation follows its operands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Formula<N = Element>(pub Vec<Symbol<N>>);

/// Numbers are of the type N, which in a file is text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol<N = Element> {
    Number(N),
    /// The letter with this index.
    Letter(u32),
    Negative,
    /// ±.
    EitherSign,
    Operation(Operation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    /// By a constant that is not 0.
    Divide,
    /// To an integer, which is negative only for a constant. 0⁰ is 1.
    Power,
    /// x·(x − 1)⋯(x − k + 1)/k!, for an integer k ≥ 0.
    Binomial,
}

/// The value of ±.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
}

impl<N> Formula<N> {
    pub fn number(number: N) -> Formula<N> {
        Formula(vec![Symbol::Number(number)])
    }

    pub fn letter(index: u32) -> Formula<N> {
        Formula(vec![Symbol::Letter(index)])
    }

    /// −self or ±self, for those two symbols.
    pub fn under(mut self, symbol: Symbol<N>) -> Formula<N> {
        self.0.push(symbol);
        self
    }

    pub fn join(mut self, operation: Operation, right: Formula<N>) -> Formula<N> {
        self.0.extend(right.0);
        self.under(Symbol::Operation(operation))
    }

    /// The same formula with its numbers in another form.
    #[doc(hidden)]
    pub fn map<M>(&self, mut number: impl FnMut(&N) -> M) -> Formula<M> {
        let symbol = |symbol: &Symbol<N>| match *symbol {
            Symbol::Number(ref value) => Symbol::Number(number(value)),
            Symbol::Letter(index) => Symbol::Letter(index),
            Symbol::Negative => Symbol::Negative,
            Symbol::EitherSign => Symbol::EitherSign,
            Symbol::Operation(operation) => Symbol::Operation(operation),
        };
        Formula(self.0.iter().map(symbol).collect())
    }

    /// The value of the formula, from that of each symbol at the values of its operands.
    pub fn fold<T>(&self, mut value: impl FnMut(&Symbol<N>, Vec<T>) -> Judged<T>) -> Judged<T> {
        let mut stack = Vec::new();
        for symbol in &self.0 {
            let arity = match symbol {
                Symbol::Number(_) | Symbol::Letter(_) => 0,
                Symbol::Negative | Symbol::EitherSign => 1,
                Symbol::Operation(_) => 2,
            };
            let first = require!(stack.len().checked_sub(arity), Equation, "an operand is missing");
            let operands = stack.split_off(first);
            stack.push(value(symbol, operands)?);
        }
        let whole = stack.pop().filter(|_| stack.is_empty());
        Ok(require!(whole, Equation, "the symbols do not make one formula"))
    }
}

impl Formula<Number> {
    pub(crate) fn read(&self, field: Field) -> Judged<Formula> {
        ensure!(self.0.len() <= SYMBOLS, Limits, "a formula has more than {SYMBOLS} symbols");
        work::spend(self.0.len() as u64 + 1, 200)?;
        let mut failure = Ok(());
        let formula = self.map(|number| {
            numbers::element(field, number).unwrap_or_else(|rejection| {
                failure = failure.clone().and(Err(rejection));
                field.element(0, 0)
            })
        });
        Ok(failure.map(|()| formula)?)
    }
}

impl Formula {
    /// The polynomial, with these values for the letters and for ±.
    pub fn expand(&self, field: Field, letters: &[Polynomial], sign: Sign) -> Judged<Polynomial> {
        self.fold(|symbol, operands: Vec<Polynomial>| {
            work::spend(1, 10)?;
            Ok(match *symbol {
                Symbol::Number(ref number) => {
                    ensure!(number.field == field, Equation, "a number is in another field");
                    Polynomial::constant(number.clone())
                }
                Symbol::Letter(index) => {
                    let letter = letters.get(index as usize);
                    require!(letter, Equation, "there is no letter {index}").clone()
                }
                Symbol::EitherSign if sign == Sign::Plus => operands[0].clone(),
                Symbol::Negative | Symbol::EitherSign => {
                    operands[0].scaled(&field.element(-1, 0))?
                }
                Symbol::Operation(operation) => operation.apply(&operands[0], &operands[1])?,
            })
        })
    }
}

/// Refuses formulas that are not well formed, or that are too long together to be written out.
pub(crate) fn within_limits<'a>(formulas: impl Iterator<Item = &'a Formula>) -> Judged<()> {
    let (mut symbols, mut bits) = (0, 0);
    for formula in formulas {
        formula.fold(|symbol, _| {
            symbols += 1;
            if let Symbol::Number(number) = symbol {
                bits += number.bits();
            }
            Ok(())
        })?;
    }
    ensure!(symbols <= SYMBOLS, Limits, "the formulas have more than {SYMBOLS} symbols");
    ensure!(bits <= BITS, Limits, "the numbers of the formulas have more than {BITS} bits");
    Ok(())
}

impl Operation {
    fn apply(self, left: &Polynomial, right: &Polynomial) -> Judged<Polynomial> {
        let field = left.field();
        let inverse = |divisor: &Polynomial| {
            let inverse = divisor.as_constant().and_then(|constant| constant.inverse());
            Judged::Ok(require!(inverse, Equation, "a divisor is 0, or is not constant"))
        };
        let integer = || {
            let constant = right.as_constant().filter(|constant| constant.v == 0);
            let integer = constant.and_then(|constant| i32::try_from(&constant.u).ok());
            let small = integer.filter(|integer| integer.unsigned_abs() <= EXPONENT);
            Judged::Ok(require!(small, Equation, "an exponent or an index is no small integer"))
        };
        Ok(match self {
            Operation::Add => left.plus(right)?,
            Operation::Subtract => left.minus(right)?,
            Operation::Multiply => left.times(right)?,
            Operation::Divide => left.scaled(&inverse(right)?)?,
            Operation::Power => match integer()? {
                n @ 0.. => left.pow(n.unsigned_abs())?,
                n => Polynomial::constant(inverse(left)?).pow(n.unsigned_abs())?,
            },
            Operation::Binomial => {
                let (k, mut product) = (integer()?, Polynomial::constant(field.element(1, 0)));
                ensure!(k >= 0, Equation, "a binomial has the index {k}");
                for i in 0..k {
                    let factor = left.minus(&Polynomial::constant(field.element(i, 0)))?;
                    let share = field.element(Rational::from_signeds(1, i + 1), 0);
                    product = product.times(&factor)?.scaled(&share)?;
                }
                product
            }
        })
    }
}
