//! The solutions or values that one written entry stands for.

use super::Listed;
use super::notes::Notes;
use super::spacing::thousands_comma;
use crate::equation::model::Model;
use crate::equation::notation::Notation;
use crate::equation::points::{as_point, as_triple};
use crate::text::fault::{Parsed, fault};
use crate::text::limits::Work;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use ecint_check::arith::{Element, Point};

const AMBIGUOUS: &str = "ambiguous: the double signs may vary together or apart; list the cases";

/// The entries that a run stands for.
pub fn expand(
    run: Run,
    notation: &Notation,
    evaluator: &mut Evaluator,
    notes: &mut Notes,
) -> Parsed<Vec<Listed>> {
    let mut doubles = Vec::new();
    with_signs(run.tokens, &|_| false, &mut doubles);
    let mut read = |is_lower: &dyn Fn(usize) -> bool| {
        read_entry(
            Run::new(&with_signs(run.tokens, &is_lower, &mut Vec::new()), run.at),
            notation,
            evaluator,
        )
    };
    // Signs vary together if a ∓ says so. Otherwise (±1, ±2) may mean two points or four.
    let count = |sign| doubles.iter().filter(|&&double| double == sign).count();
    if doubles.len() <= 1 || count('±') == 1 {
        return [false, true]
            .into_iter()
            .take(1 + doubles.len())
            .map(|lower| read(&|_| lower))
            .collect();
    } else if count('∓') > 0 || doubles.len() > notation.width() || notation.model.is_weierstrass()
    {
        return fault(run.at, AMBIGUOUS);
    }
    let choices =
        (0..1 << doubles.len()).map(|choice: usize| read(&|index| choice >> index & 1 == 1));
    let all: Vec<_> = choices.collect::<Parsed<_>>()?;
    let mut solutions = Vec::new();
    for entry in &all {
        if matches!(entry, Listed::Solution(values) if notation.model.is_solved_by(values, run.at, &mut evaluator.work)?)
        {
            solutions.push(entry.clone());
        }
    }
    if solutions == [all[0].clone(), all[all.len() - 1].clone()] {
        notes.add(run.at, "these double signs are read as varying together");
        Ok(solutions)
    } else if solutions.is_empty() || solutions.len() == all.len() {
        notes.add(run.at, "these double signs are read as varying apart");
        Ok(all)
    } else {
        fault(run.at, AMBIGUOUS)
    }
}

/// The tokens with a choice for each double sign, which `is_lower` makes by its number. Records the
/// double signs.
fn with_signs(
    mut tokens: &[Token],
    is_lower: &impl Fn(usize) -> bool,
    doubles: &mut Vec<char>,
) -> Vec<Token> {
    let mut chosen = Vec::new();
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        let touches = |sign| rest.first().is_some_and(|n| n.is(sign) && n.at <= token.at + 1);
        let mut choose = |double| {
            let lower = is_lower(doubles.len());
            doubles.push(double);
            Kind::Sign(if lower == (double == '±') { '-' } else { '+' })
        };
        let kind = match &token.kind {
            Kind::Sign(double @ ('±' | '∓')) => choose(*double),
            Kind::Sign(first @ ('+' | '-')) if touches(if *first == '+' { "-" } else { "+" }) => {
                tokens = &rest[1..];
                choose(if *first == '+' { '±' } else { '∓' })
            }
            Kind::Group(bracket, content) => {
                Kind::Group(*bracket, with_signs(content, is_lower, doubles))
            }
            other => other.clone(),
        };
        chosen.push(Token { at: token.at, kind });
    }
    chosen
}

/// An entry without double signs.
pub fn read_entry(run: Run, notation: &Notation, evaluator: &mut Evaluator) -> Parsed<Listed> {
    let (sign, unsigned) = match run.tokens {
        [sign, rest @ ..] if sign.is("+-") => (Some(sign), Run::new(rest, sign.at)),
        _ => (None, run),
    };
    let written = match notation.width() {
        3 => as_triple(unsigned, evaluator)?,
        _ => match as_point(unsigned, evaluator)? {
            Some(Point::Origin) => return Ok(Listed::Infinity),
            Some(Point::Affine(first, second)) => Some(vec![first, second]),
            None => None,
        },
    };
    let (model, Some(written)) = (&notation.model, written) else {
        return Ok(Listed::Value {
            unknown: notation.model.leading(),
            value: evaluator.number(run)?,
        });
    };
    let (values, work) = (notation.sorted(written), &mut evaluator.work);
    let triple =
        unsigned.inside("([").filter(|content| values.len() == 2 && content.split(",").len() == 3);
    if let Some(triple) = triple
        && !model.is_weierstrass()
    {
        return fault(triple.at, format!("expected two numbers, ({})", notation.heading()));
    }
    // Three numbers are a projective point, unless two of them may be one.
    if let Some(at) = triple.and_then(thousands_comma)
        && !model.is_solved_by(&values, at, work)?
    {
        let reason = "ambiguous: thousands or a third coordinate; \
            drop this comma, or write (x : y : z)";
        return fault(at, reason);
    }
    let is_negated = sign.is_some_and(|sign| sign.is("-"));
    Ok(Listed::Solution(if is_negated { negative(&values, run.at, model, work)? } else { values }))
}

/// The entry whose numbers are the conjugates.
pub fn conjugate(entry: &Listed) -> Listed {
    match entry {
        Listed::Solution(values) => {
            Listed::Solution(values.iter().map(Element::conjugate).collect())
        }
        Listed::Value { unknown, value } => {
            Listed::Value { unknown: *unknown, value: value.conjugate() }
        }
        Listed::Infinity => Listed::Infinity,
    }
}

/// The negative in the group of a Weierstrass equation, and else that of each number.
fn negative(values: &[Element], at: usize, model: &Model, work: &mut Work) -> Parsed<Vec<Element>> {
    let opposite = if model.is_weierstrass() { model.opposite(values, at, work)? } else { None };
    Ok(opposite.unwrap_or_else(|| values.iter().map(|value| value.scaled(-1)).collect()))
}

/// What the words "up to sign" add to an entry. On a Weierstrass equation that is its negative, and
/// a value alone stands for both signs already.
pub fn other_signs(
    entry: &Listed,
    at: usize,
    model: &Model,
    work: &mut Work,
) -> Parsed<Vec<Listed>> {
    let values = match entry {
        Listed::Solution(values) => values,
        Listed::Value { unknown, value } if model.is_even_in(*unknown) => {
            return Ok(vec![Listed::Value { unknown: *unknown, value: value.scaled(-1) }]);
        }
        _ => return Ok(vec![entry.clone()]),
    };
    let opposite = model.opposite(values, at, work)?;
    if model.is_weierstrass() {
        return Ok(opposite.into_iter().map(Listed::Solution).collect());
    }
    let mut others = Vec::new();
    for own in [values].into_iter().chain(&opposite) {
        for choice in 0..1usize << own.len() {
            let sign = |index: usize| if choice >> index & 1 == 1 { -1 } else { 1 };
            let changed: Vec<_> =
                own.iter().enumerate().map(|(index, value)| value.scaled(sign(index))).collect();
            if changed != *values
                && !others.contains(&changed)
                && model.is_solved_by(&changed, at, work)?
            {
                others.push(changed);
            }
        }
    }
    Ok(others.into_iter().map(Listed::Solution).collect())
}
