//! A model from its text: equations, or Weierstrass coefficients.

use super::letters::Letters;
use super::model::Model;
use crate::ring::field::rational;
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::unquoted;
use crate::text::token::{Run, Token};
use crate::value::expression::{Evaluator, spelled};
use crate::value::polynomial::{Monomial, Polynomial};
use ecint_check::arith::{Element, Field};
use ecint_check::theorem::{Formula, Sign};

const FORMS: &str = "expected a curve: an equation, a list [a1, a2, a3, a4, a6], or Sage, Magma, \
    GP, Oscar or LMFDB text";
/// The exponents of x and y in a·y² + b·xy + c·y, and in d·x³ + e·x² + f·x + g.
const TERMS: [[u32; 2]; 7] = [[0, 2], [1, 1], [0, 1], [3, 0], [2, 0], [1, 0], [0, 0]];

/// Refuses a text that has the shape of no model, before its field is asked for.
pub fn require_model(run: Run) -> Parsed<()> {
    if run.has("=≡;,") || run.inside("([").is_some() { Ok(()) } else { fault(run.at, FORMS) }
}

/// An equation, a list of coefficients, or the LMFDB's string of pairs.
pub fn read_model(run: Run, evaluator: &mut Evaluator) -> Parsed<Model> {
    unquoted(run, |run| {
        require_model(run)?;
        if run.has("=≡") {
            return from_equations(run, evaluator);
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
        from_coefficients(&coefficients?, run.at, evaluator)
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

pub fn from_coefficients(
    coefficients: &[Element],
    at: usize,
    evaluator: &mut Evaluator,
) -> Parsed<Model> {
    let [zero, one] = [0, 1].map(|number| evaluator.symbols.field.element(number, 0));
    let all = match coefficients {
        [a1, a2, a3, a4, a6] => [&one, a1, a3, &one, a2, a4, a6],
        [a4, a6] => [&one, &zero, &zero, &one, &zero, a4, a6],
        other => {
            let count = other.len();
            return fault(
                at,
                format!("expected [a1, a2, a3, a4, a6] or [a4, a6], not a list of {count}"),
            );
        }
    };
    from_parts(plain_letters(), all.map(Element::clone), at, evaluator)
}

/// a·y² + b·xy + c·y = d·x³ + e·x² + f·x + g, from the names of x and y and the numbers a to g.
pub fn from_parts(
    mut letters: Vec<String>,
    coefficients: [Element; 7],
    at: usize,
    evaluator: &mut Evaluator,
) -> Parsed<Model> {
    let written = letters.clone();
    Letters::sort(&mut letters);
    let monomials = TERMS.map(|[i, j]| if letters == written { [i, j, 0] } else { [j, i, 0] });
    let terms: Vec<_> = monomials.into_iter().zip(coefficients).collect();
    from_terms(letters, [&terms[..3], &terms[3..]], at, evaluator)
}

/// y² = a·x⁴ + b·x³ + c·x² + d·x + e, as Magma takes the list of a to e.
pub fn from_quartic(
    coefficients: &[Element],
    at: usize,
    evaluator: &mut Evaluator,
) -> Parsed<Model> {
    if coefficients.len() != 5 {
        return fault(at, "expected the five coefficients of a quartic, from the highest on");
    }
    let square = [([0, 2, 0], evaluator.symbols.field.element(1, 0))];
    let terms: Vec<_> =
        (0..5).rev().map(|power| [power, 0, 0]).zip(coefficients.iter().cloned()).collect();
    from_terms(plain_letters(), [&square, &terms], at, evaluator)
}

/// y² = f(x), as Magma takes a cubic in one unknown.
pub fn from_cubic(run: Run, letter: &str, evaluator: &mut Evaluator) -> Parsed<Model> {
    let (formula, values) = evaluator.formula(run, &[letter.to_string()], &[])?;
    if values[0].monomials().max() != Some([3, 0, 0]) {
        return fault(
            run.at,
            "expected a cubic f for y^2 = f; write any other curve as an equation",
        );
    }
    let field = evaluator.symbols.field;
    let square = Polynomial::term([0, 2, 0], field.element(1, 0));
    let left = (spelled(&square, field), vec![square]);
    Model::new(plain_letters(), vec![[left, (formula, values)]], run.at, evaluator)
}

fn plain_letters() -> Vec<String> {
    vec!["x".to_string(), "y".to_string()]
}

fn from_terms(
    letters: Vec<String>,
    sides: [&[(Monomial, Element)]; 2],
    at: usize,
    evaluator: &mut Evaluator,
) -> Parsed<Model> {
    let [left, right] = sides.map(|terms| {
        let mut sum = Polynomial::default();
        for (monomial, coefficient) in terms {
            sum.add(Polynomial::term(*monomial, coefficient.clone()), at, &mut evaluator.work)?;
        }
        Ok((spelled(&sum, evaluator.symbols.field), vec![sum]))
    });
    Model::new(letters, vec![[left?, right?]], at, evaluator)
}

/// The sides of each equation, where commas divide equations and `a = b = c` is two. A polynomial
/// alone is to be zero.
pub fn sides(run: Run<'_>) -> Vec<(Run<'_>, Option<Run<'_>>)> {
    let mut equations = Vec::new();
    for part in run.split(",") {
        let Some((mut left, mut rest)) = part.around(|token| token.is("=≡")) else {
            equations.push((part, None));
            continue;
        };
        while let Some((middle, last)) = rest.around(|token| token.is("=≡")) {
            equations.push((left, Some(middle)));
            (left, rest) = (middle, last);
        }
        equations.push((left, Some(rest)));
    }
    equations
}

/// One equation in two unknowns, or two in three.
pub fn from_equations(run: Run, evaluator: &mut Evaluator) -> Parsed<Model> {
    let equations = sides(run);
    let letters = Letters::find(run, Some(&evaluator.symbols))?.unknowns(equations.len())?;
    let mut doubles = Vec::new();
    for (left, right) in &equations {
        for side in [Some(*left), *right].into_iter().flatten() {
            side.each_tail(|tail| doubles.extend(tail[0].is("±∓").then_some(tail[0].at)));
        }
    }
    let signs: &[Sign] = match doubles[..] {
        [] => &[],
        [_] => &[Sign::Plus, Sign::Minus],
        [_, second, ..] => {
            return fault(
                second,
                "ambiguous: the double signs may vary together or apart; ask for each case",
            );
        }
    };
    let zero = Formula::number(evaluator.symbols.field.element(0, 0));
    let mut read = |side: Option<Run>| match side {
        Some(side) => evaluator.formula(side, &letters, signs),
        None => Ok((zero.clone(), vec![Polynomial::default(); signs.len().max(1)])),
    };
    let sides = equations.iter().map(|(left, right)| Ok([read(Some(*left))?, read(*right)?]));
    let sides = sides.collect::<Parsed<_>>()?;

    let symbols = &mut evaluator.symbols;
    for letter in letters.iter().filter(|letter| !matches!(letter.as_str(), "x" | "y")) {
        if matches!(symbols.names.get(letter), Some(Some(_)))
            || matches!(letter.as_str(), "i" | "I")
        {
            symbols.notes.push(format!("In the equation, {letter} is read as an unknown."));
        }
    }
    if run.search(&mut |tail| is_plus_minus(tail).then_some(())).is_some() {
        symbols.notes.push("In the equation, +- is read as a minus, and not as ±.".to_string());
    }
    Model::new(letters, sides, run.at, evaluator)
}

/// Whether the tokens start with `+-`, with no space between.
pub fn is_plus_minus(tokens: &[Token]) -> bool {
    matches!(tokens, [plus, minus, ..] if plus.is("+") && minus.is("-") && minus.at == plus.at + 1)
}
