//! The value of a formula.
//!
//! ```text
//! sum     = "±"? product (("+" | "-" | "±") product)*
//! product = signed (("*" | "/" | quotient | remainder) signed | power)*
//! signed  = ("+" | "-")* power
//! power   = atom ("^" ("+" | "-")* atom)?
//! ```

mod division;
mod functions;
mod parameters;
mod typed;

use super::polynomial::{CONSTANT, Polynomial, Surd};
use super::symbols::{Symbols, not_in};
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::{QUOTIENT, REMAINDER, unquoted};
use crate::text::limits::{DIGITS, EXPONENT, NESTING, Work};
use crate::text::token::{Kind, Run, Token};
use ecint_check::arith::{Element, Field};
use ecint_check::theorem::{Operation, Sign, Symbol};
pub use functions::{is_binomial, starts_with_generator};
use malachite::{Natural, Rational};
use typed::Trace;
pub use typed::spelled;

/// The longest name that may be a product of letters, as in `axy`.
pub const JOINED_LETTERS: usize = 4;
pub const EXPONENTIAL: &str = "an unknown exponent makes an exponential equation, not a curve; \
    to run through some of its values, use `ecint family` with a --for for each exponent";

/// Which names are variables.
#[derive(Clone, PartialEq)]
pub enum Variables {
    None,
    /// The unknowns of an equation. Where they are x and y, X and Y mean the same.
    Unknowns(Vec<String>),
    /// The one variable of a field's polynomial.
    Line(String),
}

pub struct Evaluator {
    pub symbols: Symbols,
    pub work: Work,
    variables: Variables,
    depth: usize,
    /// Whether any value so far may be one that Sage holds as an element of a field.
    has_left_integers: bool,
    /// What ± stands for, within an equation.
    double_sign: Option<Sign>,
    trace: Trace,
}

/// The part of a formula that is still to be read.
struct Cursor<'a> {
    rest: &'a [Token],
    /// The place of the last token taken.
    at: usize,
}

impl<'a> Cursor<'a> {
    fn peek(&mut self) -> Option<&'a Token> {
        self.rest = Run::new(self.rest, self.at).tokens;
        self.rest.first()
    }

    fn take_if(&mut self, test: impl Fn(&Token) -> bool) -> Option<&'a Token> {
        let token = self.peek().filter(|token| test(token))?;
        (self.rest, self.at) = (&self.rest[1..], token.at);
        Some(token)
    }

    fn take(&mut self) -> Parsed<&'a Token> {
        self.take_if(|_| true).map_or_else(|| fault(self.at, "a number is missing here"), Ok)
    }

    fn is_at_power_of_number(&mut self) -> bool {
        self.peek();
        matches!(self.rest, [Token { kind: Kind::Integer(_), .. }, sign, ..] if sign.is("^"))
    }

    /// Takes any signs, and tells whether they negate.
    fn take_signs(&mut self) -> bool {
        let signs = std::iter::from_fn(|| self.take_if(|token| token.is("+-")));
        signs.filter(|sign| sign.is("-")).count() % 2 == 1
    }
}

impl Evaluator {
    pub fn new(symbols: Symbols) -> Evaluator {
        Evaluator {
            symbols,
            work: Work::default(),
            variables: Variables::None,
            depth: 0,
            has_left_integers: false,
            double_sign: None,
            trace: Trace::default(),
        }
    }

    /// A number of K: a formula or a pair `[u, v]`, in quotes or not.
    pub fn number(&mut self, run: Run) -> Parsed<Element> {
        unquoted(run, |run| match run.inside("[") {
            Some(pair) => self.pair(pair),
            None => self.sum(run).and_then(|value| self.constant(&value, run.at)),
        })
    }

    /// `u, v` is u + v·a for the LMFDB's a.
    pub fn pair(&mut self, run: Run) -> Parsed<Element> {
        let [u, v] = run.split(",")[..] else {
            return fault(run.at, "expected a pair u, v for the number u + v*a");
        };
        // Pairs of strings are the output's own form, whatever the input's generator is.
        if !self.symbols.is_standard() && !u.single().is_some_and(Token::is_quoted) {
            let reason = "a pair is ambiguous, as the field's generator is not the LMFDB's; \
                write the number as a formula, or give the field by its discriminant";
            return fault(run.at, reason);
        }
        let (u, v) = (self.rational(u)?, self.rational(v)?);
        if v != 0 && self.symbols.field == Field::RATIONAL {
            return fault(run.at, "this pair is not a number of Q; give the field with --field");
        }
        Ok(self.symbols.field.element(u, v))
    }

    pub fn rational(&mut self, run: Run) -> Parsed<Rational> {
        match unquoted(run, |run| self.sum(run))?.within_field()?.as_constant(self.symbols.field) {
            Some(value) if value.v == 0 => Ok(value.u),
            _ => fault(run.at, "expected a rational number"),
        }
    }

    /// A polynomial, or the difference of the two sides of an equation.
    pub fn polynomial(&mut self, run: Run, variables: Variables) -> Parsed<Polynomial> {
        self.variables = variables;
        let value = match run.around(|token| token.is("=≡")) {
            Some((left, right)) => self.sum(left).and_then(|mut difference| {
                difference.add(self.sum(right)?.negated(), right.at, &mut self.work)?;
                Ok(difference)
            }),
            None => self.sum(run),
        };
        self.variables = Variables::None;
        value?.within_field()
    }

    pub fn inverse(&mut self, value: &Element, at: usize) -> Parsed<Element> {
        self.work.spend(at, 12, value)?;
        value.inverse().map_or_else(|| fault(at, "division by zero"), Ok)
    }

    fn constant(&self, value: &Polynomial, at: usize) -> Parsed<Element> {
        let constant = value.clone().within_field()?.as_constant(self.symbols.field);
        constant.map_or_else(|| fault(at, "expected a number, without variables"), Ok)
    }

    fn integer(&self, value: impl Into<Rational>) -> Polynomial {
        Polynomial::constant(self.symbols.field.element(value, 0))
    }

    fn reciprocal(&mut self, value: &Polynomial, at: usize) -> Parsed<Polynomial> {
        self.has_left_integers = true;
        // 1/(c·√r) = √r/(c·r).
        let (surd, denominator) = value.clone().rationalized();
        let inverse = Polynomial::constant(self.inverse(&self.constant(&denominator, at)?, at)?);
        match surd {
            Some(surd) => {
                inverse.times(&Polynomial::surd(surd, self.symbols.field), at, &mut self.work)
            }
            None => Ok(inverse),
        }
    }

    fn sum(&mut self, run: Run) -> Parsed<Polynomial> {
        let cursor = &mut Cursor { rest: run.tokens, at: run.at };
        let start = self.trace.mark();
        let mut sum = self.term(cursor)?;
        while let Some(next) = cursor.peek() {
            if !next.is("+-±") {
                return unexpected(next);
            }
            // The sign is no part of the term: 1 - 7//2 is not 1 + (-7)//2.
            let is_negated = cursor.take_if(|sign| sign.is("+-")).is_some_and(|sign| sign.is("-"));
            let term = self.term(cursor)?;
            sum.add(if is_negated { term.negated() } else { term }, cursor.at, &mut self.work)?;
            self.operate(
                start,
                if is_negated { Operation::Subtract } else { Operation::Add },
                &sum,
            );
        }
        // A lone term is paid for too, which bounds its size.
        self.work.spend(cursor.at, 1, &sum.coefficient(CONSTANT, self.symbols.field))?;
        Ok(sum)
    }

    /// A product, with the ± that an equation may have before it.
    fn term(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let sign = self.double_sign.filter(|_| cursor.take_if(|token| token.is("±")).is_some());
        let product = self.product(cursor)?;
        if sign.is_some() {
            self.trace.push(Symbol::EitherSign);
        }
        Ok(if sign == Some(Sign::Minus) { product.negated() } else { product })
    }

    fn product(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let start = self.trace.mark();
        let mut after_power = cursor.is_at_power_of_number();
        let mut product = self.signed(cursor)?;
        while let Some(next) = cursor.peek() {
            let is_times = cursor.take_if(|token| token.is("*")).is_some();
            let is_power = cursor.is_at_power_of_number();
            // Papers write 5^a 11^b. Outside an equation, those could be two entries of a list.
            let is_juxtaposed = std::mem::replace(&mut after_power, is_power)
                && is_power
                && matches!(self.variables, Variables::Unknowns(_));
            let factor = match next.kind {
                _ if is_times || is_juxtaposed => self.signed(cursor)?,
                Kind::Sign('/') => {
                    let divisor = self.divisor(cursor)?;
                    self.reciprocal(&divisor, next.at)?
                }
                Kind::Sign(QUOTIENT | REMAINDER) => {
                    let divisor = self.divisor(cursor)?;
                    product = self.divided(&product, next, &divisor)?;
                    self.replace(start, &product);
                    continue;
                }
                Kind::Name(_) | Kind::Group(..) => self.power(cursor)?,
                _ => break,
            };
            product = product.times(&factor, next.at, &mut self.work)?;
            self.operate(
                start,
                if next.is("/") { Operation::Divide } else { Operation::Multiply },
                &product,
            );
        }
        Ok(product)
    }

    fn signed(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let (negate, start) = (cursor.take_signs(), self.trace.mark());
        let value = self.power(cursor)?;
        if negate {
            self.trace.negate(start);
        }
        Ok(if negate { value.negated() } else { value })
    }

    fn power(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        // In `ax^2`, the exponent belongs to the last letter.
        let joined = cursor.take_if(|token| token.name().is_some_and(|name| self.is_joined(name)));
        let start = self.trace.mark();
        let Some(letters) = joined.and_then(Token::name) else {
            let base = self.atom(cursor)?;
            return self.raised(base, start, cursor);
        };
        let (mut product, at) = (self.integer(1), cursor.at);
        for (index, letter) in letters.chars().enumerate() {
            let own = self.trace.mark();
            let base = self.symbol(&letter.to_string(), at)?;
            self.trace_atom(Some(&letter.to_string()), own, &base);
            let factor =
                if index + 1 == letters.len() { self.raised(base, own, cursor)? } else { base };
            product = product.times(&factor, at, &mut self.work)?;
            if index > 0 {
                self.operate(start, Operation::Multiply, &product);
            }
        }
        Ok(product)
    }

    /// `start` is the base's mark in the trace.
    fn raised(
        &mut self,
        mut base: Polynomial,
        start: usize,
        cursor: &mut Cursor,
    ) -> Parsed<Polynomial> {
        let Some(&Token { at, .. }) = cursor.take_if(|token| token.is("^")) else {
            return Ok(base);
        };
        let negate = cursor.take_signs();
        let Some(exponent) = self.atom(cursor)?.within_field()?.as_constant(self.symbols.field)
        else {
            return fault(at, EXPONENTIAL);
        };
        if negate {
            self.trace.push(Symbol::Negative);
        }
        let whole = i64::try_from(&exponent.u).ok().filter(|_| exponent.v == 0);
        let Some(whole) = whole.filter(|whole| whole.unsigned_abs() <= EXPONENT) else {
            return fault(at, format!("an exponent is an integer within the limit of {EXPONENT}"));
        };
        if negate != (whole < 0) {
            base = self.reciprocal(&base, at)?;
        }
        let size = whole.unsigned_abs();
        let mut power = self.integer(1);
        for bit in (0..u64::BITS - size.leading_zeros()).rev() {
            power = power.times(&power, at, &mut self.work)?;
            if size >> bit & 1 == 1 {
                power = power.times(&base, at, &mut self.work)?;
            }
        }
        self.operate(start, Operation::Power, &power);
        Ok(power)
    }

    fn atom(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let token = cursor.take()?;
        if self.depth > NESTING {
            return fault(token.at, format!("the formula is over the limit of {NESTING} levels"));
        }
        self.depth += 1;
        let start = self.trace.mark();
        // These trace their own parts. Any other atom stands for its value.
        let is_composed = token.inside("({").is_some()
            || token.name().is_some_and(|name| {
                matches!(name, "frac" | "binom") || is_binomial(name, cursor.rest)
            });
        let value = match &token.kind {
            Kind::Integer(digits) => natural(digits, token.at).map(|value| self.integer(value)),
            Kind::Dotted(text) => exact_float(text, token.at).map(|value| self.integer(value)),
            Kind::Group('(' | '{', content) => self.sum(Run::new(content, token.at)),
            Kind::Name(name) => self.named(name, token.at, cursor),
            _ => unexpected(token),
        };
        self.depth -= 1;
        value.inspect(|value| {
            if !is_composed {
                self.trace_atom(token.name(), start, value)
            }
        })
    }

    fn variable(&self, name: &str) -> Option<usize> {
        match &self.variables {
            Variables::None => None,
            Variables::Unknowns(letters) => {
                let is_plain = letters.iter().take(2).eq(["x", "y"]);
                let is_usual = is_plain
                    && matches!(name, "X" | "Y")
                    && !self.symbols.parameters.iter().any(|it| it == name);
                letters.iter().position(|letter| {
                    letter == name || is_usual && letter.eq_ignore_ascii_case(name)
                })
            }
            Variables::Line(variable) => (variable == name).then_some(0),
        }
    }

    fn knows(&self, name: &str) -> bool {
        // Over Q, `ax` is split so that `a` gets its own message.
        self.variable(name).is_some() || self.symbols.knows(name) || matches!(name, "a" | "w")
    }

    fn is_joined(&self, name: &str) -> bool {
        (2..=JOINED_LETTERS).contains(&name.len())
            && !self.knows(name)
            && name.chars().all(|letter| self.knows(&letter.to_string()))
    }

    fn symbol(&mut self, name: &str, at: usize) -> Parsed<Polynomial> {
        if let Some(index) = self.variable(name) {
            return Ok(Polynomial::variable(index, self.symbols.field));
        }
        if matches!(self.variables, Variables::Line(_)) {
            return fault(at, "a field's polynomial has one variable and rational coefficients");
        }
        self.require_letter(name, at)?;
        let field = self.symbols.field;
        if matches!(name, "i" | "I") && field.disc() != -4 && !self.symbols.names.contains_key(name)
        {
            let complaint = not_in(name, field);
            return Ok(Polynomial::surd(
                Surd { radicand: Rational::from(-1), at, complaint },
                field,
            ));
        }
        let value = self.symbols.value(name, at)?;
        self.work.spend(at, 1, &value)?;
        self.has_left_integers |= value.v != 0;
        Ok(Polynomial::constant(value))
    }
}

fn natural(digits: &str, at: usize) -> Parsed<Natural> {
    if digits.len() > DIGITS {
        return fault(at, format!("the number is over the limit of {DIGITS} digits"));
    }
    // Otherwise 1,000 would pass for two numbers.
    if digits.len() > 1 && digits.starts_with('0') {
        return fault(at, "a number has no leading zero and no thousands separator");
    }
    digits.parse().or_else(|()| fault(at, "expected a number"))
}

/// Some writers of JSON turn 2 into 2.0. A longer float may have been rounded.
fn exact_float(text: &str, at: usize) -> Parsed<Natural> {
    match text.strip_suffix(".0") {
        Some(digits) if digits.len() <= f64::DIGITS as usize => natural(digits, at),
        _ => fault(at, "a decimal is not exact; write an integer or a fraction"),
    }
}

fn unexpected<T>(token: &Token) -> Parsed<T> {
    let reason: String = match token.kind {
        Kind::Integer(_) | Kind::Dotted(_) => "an operator is missing before this number".into(),
        Kind::Sign('±' | '∓') => {
            "a double sign belongs only in a claim, or as one ± before a term of an equation".into()
        }
        Kind::Sign('!') => "a factorial is not read".into(),
        Kind::Sign('^') => "a power of a power is ambiguous without brackets".into(),
        Kind::Sign(sign) => format!("{sign:?} is not expected here"),
        _ => "expected a number".into(),
    };
    fault(token.at, reason)
}
