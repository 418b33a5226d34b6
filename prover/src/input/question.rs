//! Whatever a text asks.

use super::notation::Notation;
use super::task::{Hints, TaskReading, addition, shape};
use crate::question::{Error, Question, Task};
use ecint_check::arith::Point;
use ecint_check::theorem::System;
use ecint_reader::table::options::Options;
use ecint_reader::table::reader::{Reader, Reading};
use std::path::PathBuf;

/// The options that go with a text.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Given {
    pub hints: Hints,
    /// The primes that denominators may hold, as in `2, 3`.
    pub primes: Option<String>,
    /// Conditions on the unknowns, as in `x > 0, y odd`.
    pub conditions: Option<String>,
    /// A folder of ecdata or ecnf-data, in which labels are looked up.
    pub tables: Option<PathBuf>,
}

impl From<Hints> for Given {
    fn from(hints: Hints) -> Given {
        Given { hints, ..Given::default() }
    }
}

impl From<&Given> for Options {
    fn from(given: &Given) -> Options {
        Options {
            primes: given.primes.clone(),
            conditions: given.conditions.clone(),
            tables: given.tables.clone(),
            takes_questions: true,
            ..Options::from(&given.hints)
        }
    }
}

/// What is asked.
#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "there is one for each record, and it is matched on")]
pub enum Asked {
    /// All integral solutions of a Weierstrass equation.
    Task(Task),
    /// Any other equation, or one with primes or conditions.
    Question(Question),
}

/// What the user asks, and how the text was understood.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct QuestionReading {
    pub asked: Asked,
    pub label: Option<String>,
    pub notation: Notation,
    /// As in [`TaskReading`].
    pub notes: Vec<String>,
    /// The text of the list that a record claims to be complete.
    pub claim: Option<String>,
}

/// Reads one question, and looks it up if it is a label.
pub fn read_question(text: &str, given: &Given) -> Result<QuestionReading, Error> {
    QuestionReading::new(Reader::new(given.into())?.read(text)?, |error| error)
}

impl QuestionReading {
    /// `place` adds the record's place to a fault of the curve or of its generators.
    pub(super) fn new(
        mut reading: Reading,
        place: impl Fn(Error) -> Error,
    ) -> Result<QuestionReading, Error> {
        let (label, claim) = (reading.label.clone(), reading.claim.take());
        let Some(shape) = shape(&reading) else {
            let (asked, mut notes) = (Asked::Question(question(&reading)?), reading.notes);
            let written = reading.notation;
            notes.extend(written.symbols.guesses().chain(written.symbols.remark()));
            return Ok(QuestionReading {
                asked,
                label,
                notation: Notation { written, chart: None },
                notes,
                claim,
            });
        };
        let question = addition(&reading).map(|_| question(&reading)).transpose()?;
        let own = TaskReading::of_shape(shape, reading)?;
        own.validate().map_err(place)?;
        let asked = match question {
            Some(question) => {
                Asked::Question(Question { generators: own.task.problem.generators, ..question })
            }
            None => Asked::Task(own.task),
        };
        Ok(QuestionReading { asked, label, notation: own.notation, notes: own.notes, claim })
    }

    /// The same reading, if it is that of a task.
    pub fn task(&self) -> Option<TaskReading> {
        let Asked::Task(task) = &self.asked else { return None };
        Some(TaskReading {
            task: task.clone(),
            notation: self.notation.clone(),
            notes: self.notes.clone(),
        })
    }
}

/// The question, with its generators as they are written.
fn question(reading: &Reading) -> Result<Question, Error> {
    let (notation, model) = (&reading.notation, &reading.notation.model);
    let system = System::new(
        notation.ring.clone(),
        model.unknowns.clone(),
        model.equations.clone(),
        notation.constraints.clone(),
    );
    let system = system.map_err(|rejection| reading.refusal(&rejection.detail))?;
    // The checker multiplies out the formulas as they were typed, and the reader did so on its own.
    if system.cases() != model.cases {
        return Err(reading.refusal("this formula has no single meaning; multiply it out").into());
    }
    let values = |point: &Point| match point {
        Point::Affine(first, second) => Some(vec![first.clone(), second.clone()]),
        Point::Origin => None,
    };
    Ok(Question {
        label: reading.label.clone(),
        rank: reading.rank,
        generators: reading.generators.clone(),
        known: reading.points.iter().filter_map(values).collect(),
        ..Question::from(system)
    })
}
