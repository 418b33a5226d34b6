//! A Weierstrass model, from an equation or from its coefficients.

use super::expression::{Evaluator, Variables};
use super::fault::{Parsed, excerpt, fault};
use super::lexer::unquoted;
use super::polynomial::{Monomial, Polynomial};
use super::token::Run;
use crate::{Curve, Element};

/// The terms of a1, a2, a3, a4, a6, with their signs in y² + a1·xy + a3·y − x³ − a2·x² − a4·x − a6.
const TERMS: [(Monomial, i32); 5] =
    [((1, 1), 1), ((2, 0), -1), ((0, 1), 1), ((1, 0), -1), ((0, 0), -1)];
const Y_SQUARED: Monomial = (0, 2);
const X_CUBED: Monomial = (3, 0);
const FORMS: &str = "expected a curve: an equation, a list [a1, a2, a3, a4, a6], or Sage, Magma, \
    GP, Oscar or LMFDB text; a label alone is not looked up";

/// Refuses a text that has the shape of no model, before its field is asked for.
pub fn require_model(run: Run) -> Parsed<()> {
    if run.has("=≡;,") || run.inside("([").is_some() { Ok(()) } else { fault(run.at, FORMS) }
}

/// An equation, a list of coefficients, or the LMFDB's string of pairs.
pub fn read_model(run: Run, evaluator: &mut Evaluator) -> Parsed<Curve> {
    unquoted(run, |run| {
        require_model(run)?;
        if run.has("=≡") {
            return from_equation(run, evaluator);
        }
        let coefficients: Parsed<Vec<_>> = if run.has(";") {
            run.split(";").into_iter().map(|pair| evaluator.pair(pair)).collect()
        } else {
            let parts = match run.inside("[") {
                Some(_) => run.list("coefficients")?,
                None => run.inside("(").unwrap_or(run).split(","),
            };
            parts.into_iter().map(|part| evaluator.number(part)).collect()
        };
        from_coefficients(&coefficients?, run.at)
    })
}

pub fn from_coefficients(coefficients: &[Element], at: usize) -> Parsed<Curve> {
    let all = match coefficients {
        [a1, a2, a3, a4, a6] => [a1, a2, a3, a4, a6].map(Element::clone),
        [a4, a6] => [a4.scaled(0), a4.scaled(0), a4.scaled(0), a4.clone(), a6.clone()],
        other => {
            let count = other.len();
            return fault(
                at,
                format!("expected [a1, a2, a3, a4, a6] or [a4, a6], not a list of {count}"),
            );
        }
    };
    // This comes before the discriminant, which is slow to compute from large fractions.
    if let Some((index, value)) = [1, 2, 3, 4, 6].iter().zip(&all).find(|(_, a)| !a.is_integral()) {
        let value = excerpt(&value.to_string());
        return fault(at, format!("the coefficient a{index} = {value} is not integral"));
    }
    Ok(Curve::new(all))
}

fn from_equation(run: Run, evaluator: &mut Evaluator) -> Parsed<Curve> {
    let field = evaluator.symbols.field;
    let equation = evaluator.polynomial(run, Variables::Plane)?;
    let is_foreign = |monomial: &Monomial| {
        ![Y_SQUARED, X_CUBED].contains(monomial) && TERMS.iter().all(|(term, _)| term != monomial)
    };
    if let Some((i, j)) = equation.monomials().find(is_foreign) {
        return fault(run.at, format!("a Weierstrass equation has no term in x^{i}*y^{j}"));
    }
    let leading = equation.coefficient(Y_SQUARED, field);
    if leading.is_zero() || leading != equation.coefficient(X_CUBED, field).scaled(-1) {
        let reason = "a Weierstrass equation has y^2 and x^3 on opposite sides, with equal \
            coefficients; scaling a variable would change the integral points";
        return fault(run.at, reason);
    }
    let scale = Polynomial::constant(evaluator.inverse(&leading, run.at)?);
    let monic = equation.times(&scale, run.at, &mut evaluator.work)?;
    from_coefficients(
        &TERMS.map(|(term, sign)| monic.coefficient(term, field).scaled(sign)),
        run.at,
    )
}
