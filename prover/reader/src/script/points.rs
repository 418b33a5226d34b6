//! The points that a script defines, and those of them that it calls generators.

use super::statement::{Call, Statement};
use super::subject::Subjects;
use crate::equation::model::Model;
use crate::equation::points::read_generators;
use crate::text::list::is_tuple;
use crate::text::token::Run;
use crate::value::expression::Evaluator;
use ecint_check::arith::Point;
use std::collections::{BTreeMap, BTreeSet};

/// A list with one of these in its name holds generators.
const GENERATOR_NAMES: [&str; 4] = ["gens", "generators", "basis", "mw_base"];
/// What finding a y for an x is charged.
const LIFT_OPERATIONS: usize = 64;

/// All points are as they are written, in the user's unknowns.
#[derive(Default)]
pub struct Points<'a> {
    named: BTreeMap<&'a str, Vec<Point>>,
    pub all: Vec<Point>,
    pub generators: Option<Vec<Point>>,
    /// The list that holds the generators, until a request takes them.
    holder: Option<&'a str>,
    /// Whether a request has a list of generators that are computed, and so are not read.
    pub has_unread: bool,
}

/// What a point is read with.
pub struct Context<'a, 'b> {
    pub subjects: &'b Subjects<'a, 'b>,
    pub model: &'b Model,
    pub evaluator: &'b mut Evaluator,
}

impl<'a> Points<'a> {
    pub fn follow(
        &mut self,
        statement: &Statement<'a>,
        changed: &BTreeSet<&'a str>,
        context: &mut Context,
    ) {
        let assigned: Vec<_> = statement
            .assignments()
            .into_iter()
            .map(|(name, value)| (name, self.list(value, context)))
            .collect();
        for name in changed {
            self.named.remove(name);
        }
        // A list that has grown since would state too low a rank.
        if self.holder.take_if(|name| changed.contains(name)).is_some() {
            self.generators = None;
        }
        for (name, points) in assigned {
            let Some(points) = points else { continue };
            let lower = name.to_lowercase();
            if GENERATOR_NAMES.iter().any(|part| lower.contains(part)) && !lower.contains("tor")
                || lower == "generators"
            {
                (self.generators, self.holder) = (Some(points.clone()), Some(name));
            }
            self.all.extend(points.iter().cloned());
            self.named.insert(name, points);
        }
        for basis in statement.calls().iter().filter_map(basis) {
            match self.list(basis, context) {
                Some(points) => (self.generators, self.holder) = (Some(points), None),
                None if basis.inside("[").is_some() => {
                    (self.generators, self.has_unread) = (None, true);
                }
                None => {}
            }
        }
    }

    /// One point or a list of them. `None` for anything else.
    fn list(&self, run: Run, context: &mut Context) -> Option<Vec<Point>> {
        if let Some(points) = self.term(run, context) {
            return Some(points);
        }
        let mut content = run.inside("([")?;
        if let Some(range) = coerced_range(content, context) {
            match range.inside("([") {
                Some(inner) => content = inner,
                None => return self.term(range, context),
            }
        }
        let entries = content.around(|t| t.is("|")).map_or(content, |(_, rest)| rest).split(",");
        let lists: Option<Vec<_>> =
            entries.into_iter().map(|entry| self.term(entry, context)).collect();
        lists.map(|lists| lists.concat())
    }

    /// A name, `E(x, y)`, `E.point([x, y])`, `E.lift_x(x)`, `E![x, y]`, or GP's bare `[x, y]`.
    fn term(&self, run: Run, context: &mut Context) -> Option<Vec<Point>> {
        // P and −P generate the same group.
        let run = run.after(usize::from(run.tokens.first()?.is("-")));
        if let Some(name) = run.name() {
            let points = self.named.get(name)?;
            // Names are paid for, as lists of lists would otherwise double at each step.
            for x in points.iter().filter_map(Point::x) {
                context.evaluator.work.spend(run.at, LIFT_OPERATIONS, x).ok()?;
            }
            return Some(points.clone());
        }
        let is_curve = |run: Run| context.subjects.curve(run).is_some();
        let coordinates = match (Call::of(run), run.tokens) {
            (Some(call), _) if call.receiver.is_some_and(is_curve) && call.key() == "liftx" => {
                return lifted(call.arguments, context).map(|point| vec![point]);
            }
            (Some(call), [.., group])
                if call.receiver.map_or(is_curve(Run::of(call.function)), |curve| {
                    is_curve(curve) && call.key() == "point"
                }) =>
            {
                Some(call.arguments).filter(|inner| is_tuple(*inner)).unwrap_or(Run::of(group))
            }
            (_, [curve, bang, group]) if bang.is("!") && is_curve(Run::of(curve)) => Run::of(group),
            _ => {
                let points = read_generators(&[run], context.evaluator).ok()?;
                let [Point::Affine(x, y)] = &points[..] else { return None };
                let fits = context.model.is_solved_by(
                    &[x.clone(), y.clone()],
                    run.at,
                    &mut context.evaluator.work,
                );
                return fits.ok()?.then_some(points);
            }
        };
        let mut points = read_generators(&[coordinates], context.evaluator).ok()?;
        points.retain(|point| point.x().is_some());
        Some(points)
    }
}

/// The `L` of Sage's `E(p) for p in L` or of Magma's `E!p : p in L`.
fn coerced_range<'a>(run: Run<'a>, context: &Context) -> Option<Run<'a>> {
    let (head, range) = run.around(|token| token.is_named(&["in"]))?;
    let (curve, argument, variable) = match head.tokens {
        [curve, group, keyword, variable] if keyword.is_named(&["for"]) => {
            (curve, Run::of(group).inside("(")?, variable)
        }
        [curve, bang, name, colon, variable] if bang.is("!") && colon.is(":") => {
            (curve, Run::of(name), variable)
        }
        _ => return None,
    };
    context.subjects.curve(Run::of(curve))?;
    (argument.name()? == variable.name()?).then_some(range)
}

/// The argument that gives a request for integral points its generators.
fn basis<'a>(call: &Call<'a>) -> Option<Run<'a>> {
    let (_, arguments) =
        call.operands().filter(|_| call.is_one_of("integralpoints sintegralpoints"))?;
    let primes = usize::from(
        call.key() == "sintegralpoints" && arguments.first().is_some_and(|first| !first.has("=")),
    );
    arguments[primes..].iter().find_map(|argument| match argument.around(|token| token.is("=")) {
        Some((key, value)) => key.single()?.is_named(&["mw_base", "FBasis"]).then_some(value),
        None => Some(*argument),
    })
}

fn lifted(argument: Run, context: &mut Context) -> Option<Point> {
    let (x, work) = (context.evaluator.number(argument).ok()?, &mut context.evaluator.work);
    work.spend(argument.at, LIFT_OPERATIONS, &x).ok()?;
    let solution = context.model.above(&x, argument.at, work).ok()?.into_iter().next()?;
    let [first, second] = solution.try_into().ok()?;
    Some(Point::Affine(first, second))
}
