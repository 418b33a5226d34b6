//! Whatever a text asks.

use super::batch::records;
use super::claim::{Entry, read_noted_claim};
use super::curve::{Hints, Reader, TaskReading, read_one};
use super::notation::Notation;
use super::tables::Tables;
use crate::question::{Error, Task};
use ecint_check::arith::{Element, Point};
use std::path::{Path, PathBuf};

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

/// What is asked.
#[derive(Clone, Debug, PartialEq)]
pub enum Asked {
    /// All integral solutions of a Weierstrass equation.
    Task(Task),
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

impl QuestionReading {
    fn new(
        (TaskReading { task, notation, notes }, claim): (TaskReading, Option<String>),
    ) -> QuestionReading {
        QuestionReading {
            label: task.problem.label.clone(),
            asked: Asked::Task(task),
            notation,
            notes,
            claim,
        }
    }

    /// The same reading, if it is that of a task.
    pub fn task(&self) -> Option<TaskReading> {
        let Asked::Task(task) = &self.asked;
        Some(TaskReading {
            task: task.clone(),
            notation: self.notation.clone(),
            notes: self.notes.clone(),
        })
    }
}

/// One question of a batch, or the reason why its text is not one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct QuestionRecord {
    pub line: usize,
    pub label: Option<String>,
    pub reading: Result<QuestionReading, Error>,
}

/// One entry of a claim, in the user's unknowns.
#[derive(Clone, Debug, PartialEq)]
pub enum Listed {
    /// One number for each unknown, in alphabetical order.
    Solution(Vec<Element>),
    /// The value of one unknown alone.
    Value {
        unknown: usize,
        value: Element,
    },
    Infinity,
}

/// Reads one question, and looks it up if it is a label.
pub fn read_question(text: &str, given: &Given) -> Result<QuestionReading, Error> {
    read_one(text, &with_tables(Reader::new(&given.hints)?, given)?).map(QuestionReading::new)
}

/// Streams the questions of a file, or of standard input for `-`. A bad record costs no other.
pub fn read_questions(
    path: &Path,
    given: &Given,
) -> Result<Box<dyn Iterator<Item = QuestionRecord> + Send>, Error> {
    let reader = with_tables(Reader::with_fallback(given.hints.field.as_deref())?, given)?;
    Ok(Box::new(records(path, reader)?.map(|(line, label, reading)| QuestionRecord {
        line,
        label,
        reading: reading.map(QuestionReading::new),
    })))
}

fn with_tables(mut reader: Reader, given: &Given) -> Result<Reader, Error> {
    if given.primes.is_some() || given.conditions.is_some() {
        return Err(Error::Invalid("primes and conditions are not read".to_string()));
    }
    reader.tables = Some(Tables::new(given.tables.as_deref()).into());
    Ok(reader)
}

/// Reads a claim in the user's unknowns, with a sentence on each choice that was made.
pub fn read_solutions(
    text: &str,
    notation: &Notation,
) -> Result<(Vec<Listed>, Vec<String>), Error> {
    let (claim, notes) = read_noted_claim(text, notation)?;
    let listed = |entry: &Entry| {
        let pair = match entry {
            Entry::Point(Point::Origin) => [None, None],
            Entry::Point(Point::Affine(x, y)) => notation.chart.to_user(x, Some(y)),
            Entry::Abscissa(x) => notation.chart.to_user(x, None),
        };
        match pair {
            [Some(first), Some(second)] => Listed::Solution(vec![first, second]),
            [Some(value), None] => Listed::Value { unknown: 0, value },
            [None, Some(value)] => Listed::Value { unknown: 1, value },
            [None, None] => Listed::Infinity,
        }
    };
    Ok((claim.entries.iter().map(listed).collect(), notes))
}
