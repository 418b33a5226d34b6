//! The functions that a formula may apply.

use super::{Cursor, Evaluator, Variables};
use crate::text::fault::{Parsed, fault};
use crate::text::limits::DEGREE;
use crate::text::token::{Kind, Run, Token};
use crate::value::polynomial::{Polynomial, Surd};
use crate::value::symbols::{describe, not_in, square_root};
use ecint_check::arith::Field;
use ecint_check::theorem::Operation;
use malachite::Rational;

/// The longest name in lower case that may be a ring of polynomials.
const RING_LETTERS: usize = 4;

impl Evaluator {
    /// A symbol, or a function with its arguments.
    pub(super) fn named(
        &mut self,
        name: &str,
        at: usize,
        cursor: &mut Cursor,
    ) -> Parsed<Polynomial> {
        let is_applied =
            cursor.peek().is_some_and(|next| next.is("!") || next.inside("(").is_some());
        let is_ring = match self.variables {
            // `R(…)` is taken for a ring, but a function such as `polredabs` changes the root.
            Variables::Line(_) => {
                name.len() <= RING_LETTERS || name.starts_with(char::is_uppercase)
            }
            _ => name == self.symbols.field_name || ["Polrev", "Pol", "QQ", "ZZ"].contains(&name),
        };
        let is_binomial = is_binomial(name, cursor.rest);
        self.has_left_integers |= is_applied && !is_binomial && !matches!(name, "ZZ" | "Integer");
        match name {
            _ if self.variable(name).is_some() => self.symbol(name, at),
            _ if name == self.symbols.field_name && starts_with_generator(cursor.rest) => {
                cursor.rest = &cursor.rest[2..];
                Ok(Polynomial::constant(self.symbols.generator.clone()))
            }
            "sqrt" | "Sqrt" => self.square_root(at, cursor),
            "binom" => self.binomial([Run::of(cursor.take()?), Run::of(cursor.take()?)]),
            "binomial" | "Binomial" | "C" if is_binomial => {
                let arguments = Run::of(cursor.take()?).inside("(").map(|run| run.split(","));
                match arguments.as_deref() {
                    Some(&[top, bottom]) => self.binomial([top, bottom]),
                    _ => fault(at, "expected binomial(n, k)"),
                }
            }
            "quadgen" if is_applied => {
                let arguments = Run::of(cursor.take()?).inside("(").map(|run| run.split(","));
                match arguments.as_deref() {
                    Some([disc, ..]) => self.quadratic_generator(*disc),
                    _ => fault(at, "expected quadgen(D)"),
                }
            }
            "Integer" if is_applied => self.atom(cursor),
            "frac" => self.fraction(at, cursor),
            "Mod" if is_applied => self.residue(Run::of(cursor.take()?)),
            _ if is_applied && is_ring => {
                cursor.take_if(|token| token.is("!"));
                self.coerced(name == "Pol", cursor)
            }
            _ => self.symbol(name, at),
        }
    }

    fn square_root(&mut self, at: usize, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let negate = cursor.take_signs();
        let radicand = self.atom(cursor).and_then(|value| self.constant(&value, at))?;
        self.work.spend(at, 4, &radicand)?;
        let radicand = if negate { radicand.scaled(-1) } else { radicand };
        let field = self.symbols.field;
        if radicand.v != 0 {
            return fault(at, "expected the square root of a rational number");
        }
        let Some(root) = square_root(&radicand.u, field) else {
            let complaint = not_in(&format!("sqrt({radicand})"), field);
            return Ok(Polynomial::surd(Surd { radicand: radicand.u, at, complaint }, field));
        };
        if self.symbols.unusual.is_none() && root.v != 0 {
            self.symbols.note(&format!("sqrt({radicand})"), &root);
        }
        Ok(Polynomial::constant(root))
    }

    /// GP's `quadgen(D)`, which is (1 + √D)/2 for an odd D, and √D/2 for an even one.
    fn quadratic_generator(&mut self, run: Run) -> Parsed<Polynomial> {
        let (value, field) = (self.rational(run)?, self.symbols.field);
        let Some(disc) = i64::try_from(&value).ok().filter(|disc| disc.rem_euclid(4) < 2) else {
            return fault(run.at, "expected a discriminant, which is 0 or 1 modulo 4");
        };
        let Some(root) = square_root(&value, field).filter(|root| root.v != 0) else {
            return fault(run.at, not_in(&format!("quadgen({disc})"), field));
        };
        let half = Rational::from_unsigneds(1u32, 2);
        let generator = (root + field.element(disc.rem_euclid(2), 0)).scaled(half);
        self.symbols.note(&format!("quadgen({disc})"), &generator);
        Ok(Polynomial::constant(generator))
    }

    fn fraction(&mut self, at: usize, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let start = self.trace.mark();
        let (numerator, denominator) = (self.atom(cursor)?, self.atom(cursor)?);
        let quotient = numerator.times(&self.reciprocal(&denominator, at)?, at, &mut self.work);
        quotient.inspect(|quotient| self.operate(start, Operation::Divide, quotient))
    }

    /// n(n − 1)⋯(n − k + 1)/k!.
    fn binomial(&mut self, [top, bottom]: [Run; 2]) -> Parsed<Polynomial> {
        let start = self.trace.mark();
        let (n, k) = (self.sum(top)?, self.sum(bottom)?);
        let k = Some(self.constant(&k, bottom.at)?).filter(|k| k.v == 0);
        let Some(k) = k.and_then(|k| u32::try_from(&k.u).ok()).filter(|k| *k <= DEGREE) else {
            return fault(
                bottom.at,
                format!("expected an integer from 0 to the limit of {DEGREE}"),
            );
        };
        let product = (0..k).try_fold(self.integer(1), |product, j| {
            let mut factor = n.clone();
            factor.add(self.integer(j).negated(), top.at, &mut self.work)?;
            let share = self.integer(Rational::from_unsigneds(1, j + 1));
            product.times(&factor, top.at, &mut self.work)?.times(&share, top.at, &mut self.work)
        });
        product.inspect(|product| self.operate(start, Operation::Binomial, product))
    }

    /// GP's `Mod(value, polynomial)`.
    fn residue(&mut self, arguments: Run) -> Parsed<Polynomial> {
        if let Some([value, modulus]) = arguments.inside("(").map(|a| a.split(",")).as_deref() {
            let is_member = matches!(modulus.tokens, [_, _, member] if member.is_named(&["pol"]));
            let vanishes = |value: Polynomial| value.monomials().next().is_none();
            if is_member || self.sum(*modulus).is_ok_and(vanishes) {
                return self.sum(*value);
            }
            if let Some(letter) = modulus.search(&mut |tail| tail[0].name()) {
                return self.at_root(*value, *modulus, letter);
            }
        }
        fault(arguments.at, "expected Mod(number, the field's polynomial)")
    }

    /// A polynomial in `letter`, at that root of the modulus which lies in the upper half plane.
    fn at_root(&mut self, value: Run, modulus: Run, letter: &str) -> Parsed<Polynomial> {
        let field = self.symbols.field;
        let outer = std::mem::replace(&mut self.variables, Variables::Line(letter.to_string()));
        let polynomials = [value, modulus].map(|run| self.sum(run)?.within_field());
        self.variables = outer;
        let [polynomial, quadratic] = polynomials;
        let root = quadratic?.quadratic(field).and_then(|[centre, radicand]| {
            Some(
                square_root(&radicand, field).filter(|root| root.v != 0)?
                    + field.element(centre, 0),
            )
        });
        let Some(root) = root else {
            return fault(
                modulus.at,
                format!("this polynomial does not define {}", describe(field)),
            );
        };
        self.symbols.note(&format!("Mod({letter}, …)"), &root);
        let (polynomial, root) = (polynomial?, Polynomial::constant(root));
        let degree = polynomial.monomials().max().map_or(0, |[degree, ..]| degree);
        (0..=degree).rev().try_fold(Polynomial::default(), |sum, power| {
            let mut sum = sum.times(&root, value.at, &mut self.work)?;
            let coefficient = Polynomial::constant(polynomial.coefficient([power, 0, 0], field));
            sum.add(coefficient, value.at, &mut self.work)?;
            Ok(sum)
        })
    }

    /// What follows `K`, `K!` or `Polrev`: a number, or coefficients on powers of the generator.
    fn coerced(&mut self, mut descending: bool, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let Some(group) = cursor.take_if(|token| token.inside("([").is_some()) else {
            let negate = cursor.take_signs();
            return self.atom(cursor).map(|value| if negate { value.negated() } else { value });
        };
        let mut argument = Run::of(group);
        match argument.inside("(").map(|arguments| arguments.split(",")).as_deref() {
            None => {}
            Some([only]) => argument = *only,
            Some([first, variable]) if variable.single().and_then(Token::name).is_some() => {
                argument = *first;
            }
            Some(_) => return fault(group.at, "expected one number or one list of coefficients"),
        }
        if let [function, reversed] = argument.tokens
            && function.is_named(&["Vecrev"])
            && let Some(list) = Run::of(reversed).inside("(")
        {
            (argument, descending) = (list, !descending);
        }
        if argument.inside("[").is_none() {
            return self.sum(argument);
        }
        let mut coefficients = argument.list("coefficients")?;
        if coefficients.len() > 1
            && self.symbols.field == Field::RATIONAL
            && !matches!(self.variables, Variables::Line(_))
        {
            return fault(group.at, "this is not a number of Q; give the field with --field");
        }
        if !descending {
            coefficients.reverse();
        }
        let generator = match self.variables {
            Variables::Line(_) => Polynomial::variable(0, self.symbols.field),
            _ => Polynomial::constant(self.symbols.generator.clone()),
        };
        coefficients.into_iter().try_fold(Polynomial::default(), |value, coefficient| {
            let mut value = value.times(&generator, coefficient.at, &mut self.work)?;
            value.add(self.sum(coefficient)?, coefficient.at, &mut self.work)?;
            Ok(value)
        })
    }
}

/// Whether the tokens go on as in Magma's `K.1`.
pub fn starts_with_generator(rest: &[Token]) -> bool {
    matches!(rest, [dot, Token { kind: Kind::Integer(index), .. }, ..] if dot.is(".") && index == "1")
}

/// Whether a name and what follows it are a binomial coefficient such as `C(n, 2)`.
pub fn is_binomial(name: &str, rest: &[Token]) -> bool {
    let arguments = rest.first().and_then(|group| Run::of(group).inside("("));
    ["binomial", "Binomial", "C"].contains(&name) && arguments.is_some_and(|run| run.has(","))
}
