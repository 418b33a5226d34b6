//! A condition in signs: comparisons, a congruence, divisibility, or a greatest common divisor.

use super::{EXPECTED, RELATIONS};
use crate::text::fault::{Parsed, fault};
use crate::text::limits::CLAUSES;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use ecint_check::arith::Field;
use ecint_check::theorem::{Constraint, Formula, Operation, Relation, Symbol};

const MODULO: [&str; 4] = ["mod", "pmod", "bmod", "modulo"];

/// Whether a clause is a condition in signs. A plain `=` may also define a letter or be an equation.
pub fn is_relation(clause: Run, takes_equalities: bool) -> bool {
    let Some((left, right)) = clause.around(|token| token.is("=≡")) else {
        return clause.has(RELATIONS);
    };
    takes_equalities
        || clause.has("<>≤≥≠≢|∤")
        || gcd_of(left).is_some()
        || remainder(left).is_some()
        || modulus(right).is_some()
}

/// The constraints that such a clause stands for.
pub fn constraints(
    clause: Run,
    unknowns: &[String],
    evaluator: &mut Evaluator,
) -> Parsed<Vec<Constraint>> {
    if let Some(word) = clause.tokens.iter().find(|token| token.is_word("or")) {
        return fault(word.at, "a choice between conditions is not read; ask for each case");
    }
    let reader = &mut Reader { unknowns, evaluator };
    let constraints = match clause.tokens.iter().find(|token| token.is(RELATIONS)) {
        Some(bar) if bar.is("|") && bar.at == clause.at => vec![reader.size(clause)?],
        Some(sign) => match reader.arithmetic(clause, sign)? {
            Some(constraint) => vec![constraint],
            None => reader.chain(clause)?,
        },
        None => return fault(clause.at, EXPECTED),
    };
    if !constraints.iter().all(|own| has_unknown(&own.left) || has_unknown(&own.right)) {
        return fault(clause.at, "this condition has no unknown of the equation");
    }
    Ok(constraints)
}

struct Reader<'a> {
    unknowns: &'a [String],
    evaluator: &'a mut Evaluator,
}

impl Reader<'_> {
    fn formula(&mut self, run: Run) -> Parsed<Formula> {
        Ok(self.evaluator.formula(run, self.unknowns, &[])?.0)
    }

    fn constraint(&mut self, left: Run, relation: Relation, right: Run) -> Parsed<Constraint> {
        Ok(Constraint { left: self.formula(left)?, relation, right: self.formula(right)? })
    }

    fn modulus(&mut self, run: Run) -> Parsed<u64> {
        let value = self.evaluator.rational(run).ok().and_then(|value| u64::try_from(&value).ok());
        let expected =
            || fault(run.at, "expected a modulus: a positive integer of at most 64 bits");
        value.filter(|value| *value > 0).map_or_else(expected, Ok)
    }

    /// `0 < x ≤ y` is two comparisons.
    fn chain(&mut self, clause: Run) -> Parsed<Vec<Constraint>> {
        let signs: Vec<_> = clause.tokens.iter().filter(|token| token.is(RELATIONS)).collect();
        if signs.len() > CLAUSES || signs.len() > 1 && signs.iter().any(|sign| sign.is("≠")) {
            return fault(signs[1].at, "ambiguous: write each of these conditions alone");
        }
        let sides: Vec<_> = clause
            .tokens
            .split(|token| token.is(RELATIONS))
            .map(|side| Run::new(side, clause.at))
            .collect();
        let links = signs.iter().zip(sides.windows(2));
        links
            .map(|(sign, pair)| {
                self.constraint(pair[0], comparison(sign)?, pair[1]).map(unknown_first)
            })
            .collect()
    }

    /// `|f| < c` is f² < c², for a rational c ≥ 0.
    fn size(&mut self, clause: Run) -> Parsed<Constraint> {
        let parts = clause.after(1).around(|token| token.is("|"));
        let Some((inner, Run { tokens: [sign, bound @ ..], .. })) = parts else {
            return fault(clause.at, EXPECTED);
        };
        let (field, bound) =
            (self.evaluator.symbols.field, self.evaluator.rational(Run::new(bound, sign.at))?);
        if field != Field::RATIONAL || bound < 0 {
            return fault(
                clause.at,
                "an absolute value is read over Q, with a bound that is not negative",
            );
        }
        let squared =
            |formula: Formula| formula.join(Operation::Power, Formula::number(field.element(2, 0)));
        let right = squared(Formula::number(field.element(bound, 0)));
        Ok(Constraint { left: squared(self.formula(inner)?), relation: comparison(sign)?, right })
    }

    /// A condition on divisors. `None` for a comparison.
    fn arithmetic(&mut self, clause: Run, sign: &Token) -> Parsed<Option<Constraint>> {
        let Some((left, right)) = clause.around(|token| token.is(RELATIONS)) else {
            return Ok(None);
        };
        let congruence =
            if sign.is("≠≢∤") { Relation::Incongruent } else { Relation::Congruent };
        let constraint = if sign.is("|∤") {
            let zero = Formula::number(self.evaluator.symbols.field.element(0, 0));
            Constraint {
                relation: congruence(self.modulus(left)?),
                left: self.formula(right)?,
                right: zero,
            }
        } else if let Some([first, second]) = gcd_of(left) {
            if !sign.is("=≡") || self.evaluator.rational(right)? != 1 {
                return fault(sign.at, "a greatest common divisor is read only as gcd(x, y) = 1");
            }
            self.constraint(first, Relation::Coprime, second)?
        } else if !sign.is("=≡≠≢") {
            return Ok(None);
        } else if let Some((residue, modulus)) = modulus(right) {
            let relation = congruence(self.modulus(modulus)?);
            self.constraint(left, relation, residue)?
        } else if let Some([dividend, divisor]) = remainder(left) {
            let divisor = self.modulus(divisor)?;
            if !u64::try_from(&self.evaluator.rational(right)?).is_ok_and(|rest| rest < divisor) {
                return fault(right.at, format!("expected a remainder from 0 to {}", divisor - 1));
            }
            self.constraint(dividend, congruence(divisor), right)?
        } else {
            return Ok(None);
        };
        Ok(Some(constraint))
    }
}

fn has_unknown(formula: &Formula) -> bool {
    formula.0.iter().any(|symbol| matches!(symbol, Symbol::Letter(_)))
}

/// `0 < x` becomes `x > 0`, since the theorem's list `0 < x, y < 9` would have two meanings.
fn unknown_first(constraint: Constraint) -> Constraint {
    let relation = match constraint.relation {
        _ if has_unknown(&constraint.left) => return constraint,
        Relation::Less => Relation::Greater,
        Relation::AtMost => Relation::AtLeast,
        Relation::Greater => Relation::Less,
        Relation::AtLeast => Relation::AtMost,
        symmetric => symmetric,
    };
    Constraint { left: constraint.right, relation, right: constraint.left }
}

fn comparison(sign: &Token) -> Parsed<Relation> {
    Ok(match sign.kind {
        Kind::Sign('<') => Relation::Less,
        Kind::Sign('≤') => Relation::AtMost,
        Kind::Sign('>') => Relation::Greater,
        Kind::Sign('≥') => Relation::AtLeast,
        Kind::Sign('=' | '≡') => Relation::Equal,
        Kind::Sign('≠') => Relation::Unequal,
        _ => return fault(sign.at, EXPECTED),
    })
}

/// The two arguments of `name(f, g)`.
fn arguments<'a>(run: Run<'a>, names: &[&str]) -> Option<[Run<'a>; 2]> {
    let pair = run.after(usize::from(run.tokens.first()?.is_named(names)));
    pair.inside("(")?.split(",").try_into().ok()
}

/// `gcd(f, g)`, or `(f, g)` alone.
fn gcd_of(run: Run<'_>) -> Option<[Run<'_>; 2]> {
    arguments(run, &["gcd", "GCD", "Gcd"])
}

/// The f and m of `f % m`, `f mod m` or `Mod(f, m)`. In `x + y % 2`, systems differ on what f is.
fn remainder(run: Run<'_>) -> Option<[Run<'_>; 2]> {
    match run.tokens {
        [dividend, sign, divisor] if sign.is("%") || sign.is_named(&MODULO) => {
            Some([dividend, divisor].map(Run::of))
        }
        [_, _] => arguments(run, &["Mod", "mod"]).filter(|[_, divisor]| !divisor.has("^")),
        _ => None,
    }
}

/// The r and m of `r mod m`, `r (mod m)` or `r \pmod{m}`.
fn modulus(run: Run<'_>) -> Option<(Run<'_>, Run<'_>)> {
    run.around(|token| token.is_named(&MODULO)).or_else(|| {
        let (last, residue) = run.tokens.split_last()?;
        let aside = Run::of(last).inside("(")?;
        aside.tokens.first()?.is_named(&MODULO).then(|| (Run::new(residue, run.at), aside.after(1)))
    })
}
