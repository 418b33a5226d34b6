//! A Weierstrass equation, as the task of listing all its integral solutions.

use super::notation::Notation;
use crate::equations::weierstrass::{Chart, Shape, refusal};
use crate::question::{Error, Problem, Task};
use ecint_check::arith::Point;
use ecint_reader::equation::points::reversed;
use ecint_reader::table::options::Options;
use ecint_reader::table::reader::{self, Reader};

/// The options `--field`, `--gens` and `--rank`.
#[derive(Default, Clone, Debug)]
pub struct Hints {
    /// A field or a ring. It must agree with the text's, if that has one.
    pub field: Option<String>,
    /// Overrides the text's generators.
    pub generators: Option<String>,
    /// Overrides the text's rank.
    pub rank: Option<usize>,
}

/// A problem, and the notation in which it was written.
#[derive(Clone, Debug)]
pub struct Reading {
    pub problem: Problem,
    pub notation: Notation,
}

/// What the user asks, in the user's equation and ring, and how the text was understood.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TaskReading {
    pub task: Task,
    pub notation: Notation,
    /// Sentences for the output, on each thing that could have been read in another way.
    pub notes: Vec<String>,
}

impl From<&Hints> for Options {
    fn from(Hints { field, generators, rank }: &Hints) -> Options {
        Options {
            field: field.clone(),
            generators: generators.clone(),
            rank: *rank,
            ..Options::default()
        }
    }
}

/// Reads one equation or curve, with its ring, and validates it. Primes, conditions and equations
/// of other shapes are refused, since only [`read_question`](super::read_question) can keep them.
pub fn read_task(text: &str, hints: &Hints) -> Result<TaskReading, Error> {
    let reading = TaskReading::new(Reader::new(hints.into())?.read(text)?)?;
    reading.validate()?;
    Ok(reading)
}

/// Reads one Weierstrass model in x and y, over the maximal order, and validates it. Any other
/// equation or ring is refused, since only [`read_task`] can keep it.
pub fn read_curve(text: &str, hints: &Hints) -> Result<Reading, Error> {
    let TaskReading { task, notation, .. } = read_task(text, hints)?;
    Ok(Reading { problem: into_problem(task)?, notation })
}

/// The problem of a task that asks for no more than the integral points of its curve.
pub fn into_problem(Task { problem, equation, .. }: Task) -> Result<Problem, Error> {
    let Some(equation) = equation else { return Ok(problem) };
    let one = problem.curve.field.element(1, 0);
    let is_plain = equation.letters().each_ref().map(|letter| letter.to_lowercase()) == ["x", "y"];
    if is_plain && equation.conductor() == 1 && equation.scale().iter().all(|scale| *scale == one) {
        return Ok(problem);
    }
    let reason = "only an integral Weierstrass equation in x and y, over the maximal order, is \
        taken here; `prove`, `audit` and `batch` take this one, as do `read_task` and `read_tasks`";
    Err(Error::Invalid(reason.to_string()))
}

/// The shape of Weierstrass, if the reading has one equation and that has it.
pub fn shape(reading: &reader::Reading) -> Option<Shape> {
    reading.notation.model.polynomial().and_then(Shape::of)
}

/// What a reading asks beyond all the integral solutions of its equations.
pub fn addition(reading: &reader::Reading) -> Option<&'static str> {
    let notation = &reading.notation;
    if !notation.ring.primes().is_empty() {
        Some("S-integral points are not listed here")
    } else {
        (!notation.constraints.is_empty())
            .then_some("only a ring is taken here, with no further condition")
    }
}

impl TaskReading {
    /// Refuses a reading that asks anything else. The result is not yet validated.
    pub(super) fn new(reading: reader::Reading) -> Result<TaskReading, Error> {
        let reason =
            match (shape(&reading), addition(&reading), reading.notation.model.polynomial()) {
                (Some(shape), None, _) => return TaskReading::of_shape(shape, reading),
                (_, Some(addition), _) => addition.to_string(),
                (_, _, Some(polynomial)) => refusal(polynomial),
                _ => "only one equation is taken here, without a double sign".to_string(),
            };
        Err(reading
            .refusal(&format!("{reason}; `prove` takes more, as does `read_question`"))
            .into())
    }

    /// The task on the reading's equation, whatever else it asks.
    pub(super) fn of_shape(shape: Shape, reading: reader::Reading) -> Result<TaskReading, Error> {
        let written = &reading.notation;
        let unknowns = [0, 1].map(|index| written.model.unknowns[index].clone());
        let chart = Chart::new(shape, unknowns, written.ring.conductor())
            .map_err(|reason| reading.refusal(&reason))?;
        if reading.stated_curve.as_ref().is_some_and(|curve| *curve != chart.curve) {
            let reason = "the equation is not that of the coefficients; give only one of them";
            return Err(reading.refusal(reason).into());
        }
        let mut notes = reading.notes;
        let generators = carry(reading.generators, &chart, &mut notes);
        let mut points: Vec<_> =
            reading.points.into_iter().map(|point| chart.to_model(point)).collect();
        points.retain(|point| chart.curve.contains(point));
        let problem = Problem {
            label: reading.label,
            curve: chart.curve.clone(),
            rank: reading.rank,
            generators,
        };
        let task = Task { points, ..Task::new(problem, chart.equation.clone()) };
        notes.extend(written.symbols.guesses().chain(written.symbols.remark()));
        Ok(TaskReading {
            task,
            notation: Notation { written: reading.notation, chart: Some(chart) },
            notes,
        })
    }

    /// As [`Problem::validate`], in the user's unknowns and with what may have been misread.
    pub(super) fn validate(&self) -> Result<(), Error> {
        let (problem, chart) = (&self.task.problem, Chart::of(&self.task));
        let stray = problem.generators.iter().position(|point| !problem.curve.contains(point));
        let reason = match (problem.validate(), stray.filter(|_| chart.equation.is_some())) {
            (Ok(()), _) => return Ok(()),
            (Err(_), Some(index)) if !problem.curve.discriminant.is_zero() => {
                let order = chart.in_order(chart.letters()).join(", ");
                format!("generator {}, read as ({order}), is not on the curve", index + 1)
            }
            (Err(error), _) if problem.curve.discriminant.is_zero() => {
                format!("{error}, so it has genus 0")
            }
            (Err(error), _) => error.to_string(),
        };
        let guesses: String =
            self.notation.written.symbols.guesses().map(|guess| format!("\n{guess}")).collect();
        Err(Error::Invalid(reason + &guesses))
    }
}

/// Carries written points to the model. They may also be points of the model itself, or, with
/// unknowns other than x and y, have them in the other order.
fn carry(written: Vec<Point>, chart: &Chart, notes: &mut Vec<String>) -> Vec<Point> {
    let fits = |points: &[Point]| points.iter().all(|point| chart.curve.contains(point));
    let points: Vec<_> = written.iter().map(|point| chart.to_model(point.clone())).collect();
    if fits(&points) {
        return points;
    }
    let exchanged: Vec<_> =
        written.iter().map(|point| chart.to_model(reversed(point.clone()))).collect();
    if chart.letters() != ["x", "y"] && fits(&exchanged) {
        let [first, second] = chart.in_order(chart.letters());
        notes.push(format!("The given points are read as ({second}, {first})."));
        exchanged
    } else if fits(&written) {
        notes.push("The given points are read as points of the Weierstrass model.".to_string());
        written
    } else {
        points
    }
}
