//! A model, from an equation or from Weierstrass coefficients.

use super::chart::Chart;
use super::expression::{Evaluator, Variables};
use super::fault::{Parsed, fault};
use super::field::rational;
use super::letters::Letters;
use super::lexer::unquoted;
use super::limits::SCALED_BITS;
use super::polynomial::Polynomial;
use super::shape::{TERMS, is_weierstrass, refusal, transposed};
use super::token::Run;
use crate::equations::weierstrass::scaling;
use ecint_check::Equation;
use ecint_check::arith::{Element, Field};

const FORMS: &str = "expected a curve: an equation, a list [a1, a2, a3, a4, a6], or Sage, Magma, \
    GP, Oscar or LMFDB text";

/// a·y² + b·xy + c·y = d·x³ + e·x² + f·x + g, as the user wrote it.
pub struct Model {
    /// The names of x and of y.
    letters: [String; 2],
    coefficients: [Element; 7],
    at: usize,
}

impl Model {
    /// Its integral Weierstrass model, for solutions in the order of this conductor.
    pub fn chart(self, conductor: Option<u64>, evaluator: &mut Evaluator) -> Parsed<Chart> {
        let Model { letters, coefficients, at } = self;
        let (conductor, one) = (conductor.unwrap_or(1), evaluator.symbols.field.element(1, 0));
        let over_a = evaluator.inverse(&coefficients[0], at)?;
        let mut is_monic = coefficients[0] == coefficients[3];
        for coefficient in &coefficients {
            evaluator.work.spend(at, 2, coefficient)?;
            is_monic &= (coefficient * &over_a).is_integral();
        }
        let scale = if is_monic {
            Some([one.clone(), one])
        } else if coefficients.iter().all(|coefficient| coefficient.bits() <= SCALED_BITS) {
            scaling(&coefficients)
        } else {
            None
        };
        let Some(scale) = scale else {
            let reason = "an equation that needs a scaling has coefficients within the limit of";
            return fault(at, format!("{reason} {SCALED_BITS} bits"));
        };
        let is_own_model = is_monic && conductor == 1 && letters == ["x", "y"];
        match Equation::new(letters, coefficients, conductor, scale) {
            Ok(equation) => {
                let curve = equation.curve().clone();
                Ok(Chart { curve, equation: (!is_own_model).then_some(equation), reversed: false })
            }
            Err(rejection) => fault(at, rejection.to_string()),
        }
    }
}

/// Refuses a text that has the shape of no model, before its field is asked for.
pub fn require_model(run: Run) -> Parsed<()> {
    if run.has("=≡;,") || run.inside("([").is_some() { Ok(()) } else { fault(run.at, FORMS) }
}

/// An equation, a list of coefficients, or the LMFDB's string of pairs.
pub fn read_model(run: Run, evaluator: &mut Evaluator) -> Parsed<Model> {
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
            let count = printed_by_gp(&parts, evaluator)?.unwrap_or(parts.len());
            parts[..count].iter().map(|part| evaluator.number(*part)).collect()
        };
        from_coefficients(&coefficients?, run.at)
    })
}

/// How many entries are coefficients, if the list is the whole value of GP's `ellinit`.
fn printed_by_gp(parts: &[Run], evaluator: &Evaluator) -> Parsed<Option<usize>> {
    // After thirteen invariants comes a code for the base: 1 for Q, and 5 for a number field.
    let Some([name, code]) = parts.get(13).map(|part| part.tokens) else { return Ok(None) };
    let code = Run::of(code).inside("(").and_then(|list| list.inside("["));
    let Some(code) = code.filter(|_| name.is_named(&["Vecsmall"])) else { return Ok(None) };
    match (u8::try_from(&rational(code)?), evaluator.symbols.field == Field::RATIONAL) {
        (Ok(1), _) | (Ok(0 | 5), false) => Ok(Some(5)),
        (Ok(5), true) => fault(name.at, "this curve is over a number field; give it with --field"),
        _ => fault(name.at, "this curve is neither over Q nor over a number field"),
    }
}

pub fn from_coefficients(coefficients: &[Element], at: usize) -> Parsed<Model> {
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

    let [a1, a2, a3, a4, a6] = all;
    let one = a1.field.element(1, 0);
    let coefficients = [one.clone(), a1, a3, one, a2, a4, a6];
    Ok(Model { letters: ["x", "y"].map(String::from), coefficients, at })
}

/// From the names of x and y, and the numbers a to g.
pub fn from_parts(letters: [String; 2], coefficients: [Element; 7], at: usize) -> Parsed<Model> {
    if coefficients[0].is_zero() || coefficients[3].is_zero() {
        return fault(at, "the coefficients of the square and of the cube must not be 0");
    }
    Ok(Model { letters, coefficients, at })
}

/// An equation, or a polynomial that is to be zero.
pub fn from_equation(run: Run, evaluator: &mut Evaluator) -> Parsed<Model> {
    let letters = Letters::find(run, Some(&evaluator.symbols))?.unknowns()?;
    let polynomial = evaluator.polynomial(run, Variables::Plane(letters.clone()))?;
    let symbols = &mut evaluator.symbols;
    for letter in letters.iter().filter(|letter| !matches!(letter.as_str(), "x" | "y")) {
        if matches!(symbols.names.get(letter), Some(Some(_)))
            || matches!(letter.as_str(), "i" | "I")
        {
            symbols.notes.push(format!("In the equation, {letter} is read as an unknown."));
        }
    }
    from_polynomial(&polynomial, letters, run.at, evaluator)
}

/// y² = f(x), as Magma takes a polynomial in one unknown.
pub fn from_cubic(run: Run, letter: &str, evaluator: &mut Evaluator) -> Parsed<Model> {
    let letters = [letter, if letter == "y" { "x" } else { "y" }].map(String::from);
    let mut polynomial = evaluator.polynomial(run, Variables::Plane(letters.clone()))?;
    let square = Polynomial::term((0, 2), evaluator.symbols.field.element(-1, 0));
    polynomial.add(square, run.at, &mut evaluator.work)?;
    from_polynomial(&polynomial, ["x", "y"].map(String::from), run.at, evaluator)
}

fn from_polynomial(
    polynomial: &Polynomial,
    mut letters: [String; 2],
    at: usize,
    evaluator: &Evaluator,
) -> Parsed<Model> {
    let monomials: Vec<_> = polynomial.monomials().collect();
    let is_transposed = is_weierstrass(&transposed(&monomials));
    if is_transposed {
        letters.reverse();
    } else if !is_weierstrass(&monomials) {
        return fault(at, refusal(&monomials));
    }
    let mut coefficients = TERMS.map(|((i, j), sign)| {
        let monomial = if is_transposed { (j, i) } else { (i, j) };
        polynomial.coefficient(monomial, evaluator.symbols.field).scaled(sign)
    });
    // It makes no difference which side the square stood on.
    if coefficients[0] < evaluator.symbols.field.element(0, 0) {
        coefficients = coefficients.map(|coefficient| coefficient.scaled(-1));
    }
    Ok(Model { letters, coefficients, at })
}
