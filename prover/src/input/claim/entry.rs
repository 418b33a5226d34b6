//! The points or values that one written entry stands for.

use super::Entry;
use super::spacing::thousands_comma;
use crate::input::chart::Chart;
use crate::input::expression::Evaluator;
use crate::input::fault::{Parsed, fault};
use crate::input::points::as_point;
use crate::input::token::{Kind, Run, Token};
use ecint_check::curve::{Curve, Point};

/// The one or two entries that a run stands for.
pub fn expand(run: Run, chart: &Chart, evaluator: &mut Evaluator) -> Parsed<Vec<Entry>> {
    let mut doubles = Vec::new();
    let upper = with_signs(run.tokens, false, &mut doubles);
    // Signs vary together only if a ∓ says so: (±1, ±2) may mean two points or four.
    let count = |sign| doubles.iter().filter(|&&double| double == sign).count();
    if doubles.len() > 1 && (count('±') != 1 || count('∓') == 0) {
        let reason = "ambiguous: the double signs may vary together or apart; list the cases";
        return fault(run.at, reason);
    }
    let lower = (!doubles.is_empty()).then(|| with_signs(run.tokens, true, &mut doubles));
    let cases = [upper].into_iter().chain(lower);
    cases.map(|tokens| read_entry(Run::new(&tokens, run.at), chart, evaluator)).collect()
}

/// The tokens with the upper or the lower of each double sign. Records the double signs.
fn with_signs(mut tokens: &[Token], lower: bool, doubles: &mut Vec<char>) -> Vec<Token> {
    let mut chosen = Vec::new();
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        let touches = |sign| rest.first().is_some_and(|n| n.is(sign) && n.at <= token.at + 1);
        let mut choose = |double| {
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
                Kind::Group(*bracket, with_signs(content, lower, doubles))
            }
            other => other.clone(),
        };
        chosen.push(Token { at: token.at, kind });
    }
    chosen
}

fn read_entry(run: Run, chart: &Chart, evaluator: &mut Evaluator) -> Parsed<Entry> {
    let (sign, unsigned) = match run.tokens {
        [sign, rest @ ..] if sign.is("+-") => (Some(sign), Run::new(rest, sign.at)),
        _ => (None, run),
    };
    let [s, t] = chart.scale();
    evaluator.work.spend(run.at, 1, &s)?;
    evaluator.work.spend(run.at, 1, &t)?;
    let Some(point) = as_point(unsigned, evaluator)? else {
        return Ok(Entry::Abscissa(evaluator.number(run)? * s));
    };
    let point = chart.to_model(point);
    // Three numbers are a projective point, unless two of them may be one.
    if let Some(triple) = unsigned.inside("([").filter(|content| content.split(",").len() == 3)
        && let Some(at) = thousands_comma(triple)
        && !chart.curve.contains(&point)
    {
        let reason = "ambiguous: thousands or a third coordinate; \
            drop this comma, or write (x : y : z)";
        return fault(at, reason);
    }
    let entry = Entry::Point(point);
    match sign {
        Some(sign) if sign.is("-") => negative(&entry, run.at, &chart.curve, evaluator),
        _ => Ok(entry),
    }
}

/// The entry whose written coordinates are the conjugates.
pub fn conjugate(entry: &Entry, chart: &Chart) -> Entry {
    // X = s·x becomes s·x̄ = X̄·s/s̄.
    let [s, t] = chart.scale().map(|s| s.conjugate().inverse().map_or(s.clone(), |over| s * over));
    match entry {
        Entry::Point(Point::Origin) => entry.clone(),
        Entry::Point(Point::Affine(x, y)) => {
            Entry::Point(Point::Affine(x.conjugate() * s, y.conjugate() * t))
        }
        Entry::Abscissa(x) => Entry::Abscissa(x.conjugate() * s),
    }
}

/// An x alone stands for both signs already.
pub fn negative(
    entry: &Entry,
    at: usize,
    curve: &Curve,
    evaluator: &mut Evaluator,
) -> Parsed<Entry> {
    let Entry::Point(point) = entry else { return Ok(entry.clone()) };
    for factor in point.x().into_iter().chain([&curve.a[0], &curve.a[2]]) {
        evaluator.work.spend(at, 4, factor)?;
    }
    Ok(Entry::Point(curve.negative(point)))
}
