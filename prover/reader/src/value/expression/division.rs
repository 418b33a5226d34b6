//! Where a divisor ends, and division with a remainder.

use super::{Cursor, Evaluator, Variables};
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::REMAINDER;
use crate::text::token::{Kind, Token};
use crate::value::polynomial::Polynomial;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivMod;

const SPACED: &str = "A fraction with a space after it is a factor: 1/2 x is read as (1/2)*x.";
/// What one division with a remainder is charged.
const OPERATIONS: usize = 12;

impl Evaluator {
    /// Takes a sign of division and its divisor. A product may follow only as in `3/2 x`.
    pub(super) fn divisor(&mut self, cursor: &mut Cursor) -> Parsed<Polynomial> {
        let sign = cursor.take()?;
        let ambiguous =
            || fault(sign.at, "a product after `/` is ambiguous; write (1/2)*a or 1/(2*a)");
        if cursor.peek().and_then(Token::name).is_some_and(|name| self.is_joined(name)) {
            return ambiguous();
        }
        let is_factor = |token: &Token| matches!(token.kind, Kind::Name(_) | Kind::Group(..));
        let is_spaced = matches!(cursor.rest, [Token { at, kind: Kind::Integer(digits) }, next, ..]
            if sign.is("/") && is_factor(next) && next.at > at + digits.len());
        let divisor = self.signed(cursor)?;
        if !is_spaced && cursor.peek().is_some_and(is_factor) {
            return ambiguous();
        }
        // Papers write the denominator of an S-integer as in 129/2^2·5^2.
        let is_factored = matches!(cursor.rest, [times, Token { kind: Kind::Integer(_), .. }, ..] if times.is("*"));
        if is_factored && self.symbols.primes.is_some() && self.variables == Variables::None {
            return fault(sign.at, "a product after `/` is ambiguous; write 3/(2*5) or (3/2)*5");
        }
        if is_spaced && !self.symbols.notes.iter().any(|note| note == SPACED) {
            self.symbols.notes.push(SPACED.to_string());
        }
        Ok(divisor)
    }

    /// A quotient or a remainder, in the cases on which Sage, Magma and GP agree.
    pub(super) fn divided(
        &mut self,
        dividend: &Polynomial,
        sign: &Token,
        divisor: &Polynomial,
    ) -> Parsed<Polynomial> {
        let (dividend, divisor) = (self.whole(dividend, sign.at)?, self.whole(divisor, sign.at)?);
        if divisor == 0 {
            return fault(sign.at, "division by zero");
        }
        let (quotient, remainder) = dividend.div_mod(&divisor);
        let wants_remainder = matches!(sign.kind, Kind::Sign(REMAINDER));
        if remainder != 0 && divisor < 0 {
            return fault(
                sign.at,
                "systems round differently for a negative divisor; write the value",
            );
        }
        // In Sage, 7//2 is 3, but (7/1)//2 is 7/2.
        if remainder != 0 && !wants_remainder && self.has_left_integers {
            return fault(sign.at, "among fractions, this division may not round; write the value");
        }
        Ok(self.integer(if wants_remainder { remainder } else { quotient }))
    }

    fn whole(&mut self, value: &Polynomial, at: usize) -> Parsed<Integer> {
        let value = self.constant(value, at)?;
        self.work.spend(at, OPERATIONS, &value)?;
        let whole = Integer::try_from(&value.u).ok().filter(|_| value.v == 0);
        whole.map_or_else(|| fault(at, "division with a remainder is read only for integers"), Ok)
    }
}
