//! Points and lists of points.

use crate::equation::notation::Notation;
use crate::text::fault::Invalid;
use crate::text::fault::{Parsed, Source, fault};
use crate::text::lexer::{tokenize, unquoted};
use crate::text::list::{Outline, entries, is_tuple, outline};
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use ecint_check::arith::{Element, Point};

/// The operations that a test against the curve's equation takes, with room for growth.
const TEST_OPERATIONS: usize = 24;

/// Reads a list of points, and gives each in the alphabetical order of the unknowns. It does not
/// test that they solve the equation.
pub fn read_points(text: &str, notation: &Notation) -> Result<Vec<Point>, Invalid> {
    let evaluator = &mut Evaluator::new(notation.symbols.clone());
    let points = tokenize(text).and_then(|tokens| {
        let entries = point_entries(Run::new(&tokens, 0))?;
        let points = entries.into_iter().map(|entry| read_point(entry, evaluator));
        let is_reversed = notation.order == [1, 0];
        points.map(|point| Ok(if is_reversed { reversed(point?) } else { point? })).collect()
    });
    points.map_err(|fault| Source::new(text).locate(fault))
}

/// The point with its two numbers exchanged.
pub fn reversed(point: Point) -> Point {
    match point {
        Point::Affine(first, second) => Point::Affine(second, first),
        Point::Origin => point,
    }
}

/// The points of a text that is either a list of them or a single one.
pub(crate) fn point_entries(run: Run) -> Parsed<Vec<Run>> {
    let run = without_verdicts(run);
    let content = match outline(run)? {
        Outline::Entries(entries) => return Ok(entries),
        Outline::Square(content) => content,
    };
    let parts = content.split(",");
    let is_one_point = parts.len() > 1 && !parts.iter().any(is_point)
        || parts.len() == 2 && parts.iter().all(|part| is_string_pair(*part))
        || is_projective_triple(&parts);
    if is_one_point { entries(run) } else { entries(content) }
}

/// The list alone, of what Magma's `Generators` or GP's `ellrank` prints.
fn without_verdicts(run: Run) -> Run {
    let is_number = |part: &Run| matches!(part.tokens, [Token { kind: Kind::Integer(_), .. }]);
    if let Some([bounds @ .., list]) = run.inside("[").map(|parts| parts.split(",")).as_deref()
        && bounds.len() == 3
        && bounds.iter().all(is_number)
        && list.inside("[").is_some()
    {
        return *list;
    }
    let is_flag = |token: &&Token| token.is_named(&["true", "false"]) || token.is("\n");
    let length = run.tokens.len() - run.tokens.iter().rev().take_while(is_flag).count();
    Some(Run::new(&run.tokens[..length], run.at))
        .filter(|list| list.inside("[").is_some())
        .unwrap_or(run)
}

/// Reads generators, and pays for testing them against the curve.
pub(crate) fn read_generators(entries: &[Run], evaluator: &mut Evaluator) -> Parsed<Vec<Point>> {
    let read = |entry: &Run| {
        let point = read_point(*entry, evaluator)?;
        if let Point::Affine(x, y) = &point {
            evaluator.work.spend(entry.at, TEST_OPERATIONS, x)?;
            evaluator.work.spend(entry.at, TEST_OPERATIONS, y)?;
        }
        Ok(point)
    };
    entries.iter().map(read).collect()
}

pub(crate) fn read_point(run: Run, evaluator: &mut Evaluator) -> Parsed<Point> {
    unquoted(run, |run| {
        let point = as_point(run, evaluator)?;
        point.map_or_else(|| fault(run.at, "expected a point: (x, y), [x, y] or (x : y : z)"), Ok)
    })
}

/// `None` if the run does not have the shape of a point.
pub(crate) fn as_point(run: Run, evaluator: &mut Evaluator) -> Parsed<Option<Point>> {
    let run = without_curve(run);
    let is_origin = |token: &Token| token.is("∞") || token.is_named(&["O", "oo", "infinity"]);
    // GP writes the point at infinity as [0].
    if run.single().is_some_and(is_origin) || run.inside("[").is_some_and(|c| is_integer(c, "0")) {
        return Ok(Some(Point::Origin));
    }
    let Some(content) = run.inside("([").filter(|_| is_tuple(run)) else { return Ok(None) };
    match content.split(if content.has(":") { ":" } else { "," })[..] {
        [x, y] => Ok(Some(Point::Affine(evaluator.number(x)?, evaluator.number(y)?))),
        [x, y, z] => projective([x, y, z], evaluator).map(Some),
        _ => fault(run.at, "a point has two coordinates, or three projective ones"),
    }
}

/// The three numbers of a solution of two equations. `None` if the run has the shape of no point.
pub(crate) fn as_triple(run: Run, evaluator: &mut Evaluator) -> Parsed<Option<Vec<Element>>> {
    let Some(content) = run.inside("([").filter(|_| is_tuple(run)) else { return Ok(None) };
    match content.split(",")[..] {
        [x, y, z] => [x, y, z]
            .map(|part| evaluator.number(part))
            .into_iter()
            .collect::<Parsed<_>>()
            .map(Some),
        _ => fault(run.at, "a solution has three numbers, with commas between them"),
    }
}

fn projective([x, y, z]: [Run; 3], evaluator: &mut Evaluator) -> Parsed<Point> {
    let at = x.at;
    let (x, y, z) = (evaluator.number(x)?, evaluator.number(y)?, evaluator.number(z)?);
    if z.is_zero() {
        let is_origin = x.is_zero() && !y.is_zero();
        return if is_origin { Ok(Point::Origin) } else { fault(at, "z = 0 only in (0 : 1 : 0)") };
    }
    let scale = evaluator.inverse(&z, at)?;
    for factor in [&x, &y, &scale] {
        evaluator.work.spend(at, 2, factor)?;
    }
    Ok(Point::Affine(x * &scale, y * scale))
}

/// Whether the run has the shape of a point.
pub(crate) fn is_point(run: &Run) -> bool {
    unquoted(*run, |run| Ok(is_tuple(without_curve(run)))).unwrap_or(false)
}

/// Drops the curve's name from `E(1, 2)`, `E([1, 2])` and `E![1, 2]`.
fn without_curve(run: Run) -> Run {
    match run.tokens {
        [name, .., last] if name.is_named(&["E"]) => match &run.tokens[1..] {
            [_] => {
                Run::of(last).inside("(").filter(|inner| is_tuple(*inner)).unwrap_or(Run::of(last))
            }
            [bang, _] if bang.is("!") => Run::of(last),
            _ => run,
        },
        _ => run,
    }
}

fn is_integer(run: Run, value: &str) -> bool {
    matches!(run.tokens, [Token { kind: Kind::Integer(digits), .. }] if digits == value)
}

/// The two parts of `[u, v]`, if they hold no symbol.
fn rational_pair(run: Run) -> Option<[Run; 2]> {
    let parts: [Run; 2] = run.inside("[")?.split(",").try_into().ok()?;
    let is_plain = |token: &Token| token.is("+-/") || matches!(token.kind, Kind::Integer(_));
    let is_rational = |part| unquoted(part, |run| Ok(run.tokens.iter().all(is_plain)));
    parts.iter().all(|part| is_rational(*part).unwrap_or(false)).then_some(parts)
}

/// Whether the run is a number of K as JSON output writes it: `["1", "2"]`.
pub(crate) fn is_string_pair(run: Run) -> bool {
    rational_pair(run).is_some_and(|[u, _]| u.single().is_some_and(Token::is_quoted))
}

/// Whether the parts are those of the LMFDB's `[[0,0],[-1,1],[1,0]]`, where z = 1.
pub(crate) fn is_projective_triple(parts: &[Run]) -> bool {
    let [x, y, z] = *parts else { return false };
    let equals = |part, value| unquoted(part, |run| Ok(is_integer(run, value))).unwrap_or(false);
    rational_pair(x).is_some()
        && rational_pair(y).is_some()
        && rational_pair(z).is_some_and(|[u, v]| equals(u, "1") && equals(v, "0"))
}
