//! A file of many curves or questions, as a stream of records.

use super::question::{Given, QuestionReading};
use super::task::{TaskReading, into_problem};
use crate::question::{Error, Problem, Task};
use ecint_reader::table::batch::records;
use ecint_reader::table::options::Options;
use ecint_reader::table::reader::{Reader, Reading};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

/// One curve of a batch, or the reason why its text is not one.
#[derive(Clone, Debug)]
pub struct Record {
    /// The line on which it starts, counted from 1. For ecnf-data, a line of `curves`.
    pub line: usize,
    pub label: Option<String>,
    pub problem: Result<Problem, Error>,
}

/// One equation or curve of a batch, or the reason why its text is not one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TaskRecord {
    /// As in [`Record`].
    pub line: usize,
    pub label: Option<String>,
    pub task: Result<Task, Error>,
    /// As in [`TaskReading`].
    pub notes: Vec<String>,
}

/// One question of a batch, or the reason why its text is not one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct QuestionRecord {
    /// As in [`Record`].
    pub line: usize,
    pub label: Option<String>,
    pub reading: Result<QuestionReading, Error>,
}

/// Streams the curves of a file, or of standard input for `-`. A bad record costs no other.
/// What [`read_curve`](super::read_curve) refuses is a bad record.
pub fn read_batch(path: &Path) -> Result<Box<dyn Iterator<Item = Record> + Send>, Error> {
    Ok(Box::new(read_tasks(path, None)?.map(|TaskRecord { line, label, task, .. }| Record {
        line,
        label,
        problem: task.and_then(into_problem),
    })))
}

/// As [`read_batch`], for any Weierstrass equation and ring. `field` serves the records that name none.
pub fn read_tasks(
    path: &Path,
    field: Option<&str>,
) -> Result<Box<dyn Iterator<Item = TaskRecord> + Send>, Error> {
    let options = Options { field: field.map(String::from), ..Options::default() };
    let records = stream(path, options, |reading, place| {
        let reading = TaskReading::new(reading)?;
        reading.validate().map_err(place).map(|()| reading)
    })?;
    Ok(Box::new(records.map(|(line, label, outcome)| match outcome {
        Ok(TaskReading { task, notes, .. }) => TaskRecord { line, label, task: Ok(task), notes },
        Err(error) => TaskRecord { line, label, task: Err(error), notes: Vec::new() },
    })))
}

/// As [`read_batch`], for any question. The given field and primes serve the records that name none,
/// and the given conditions are added to each.
pub fn read_questions(
    path: &Path,
    given: &Given,
) -> Result<Box<dyn Iterator<Item = QuestionRecord> + Send>, Error> {
    let options = Options { generators: None, rank: None, ..given.into() };
    let records = stream(path, options, |reading, place| QuestionReading::new(reading, place))?;
    Ok(Box::new(records.map(|(line, label, reading)| QuestionRecord { line, label, reading })))
}

/// Makes a result of a reading. It gets a function that adds the record's place to an error.
type Conclude<T> = fn(Reading, &dyn Fn(Error) -> Error) -> Result<T, Error>;

/// A record's line, its label and its result.
type Outcome<T> = (usize, Option<String>, Result<T, Error>);

fn stream<T>(
    path: &Path,
    options: Options,
    conclude: Conclude<T>,
) -> Result<impl Iterator<Item = Outcome<T>> + Send + use<T>, Error> {
    let reader = Reader::new(Options { are_fallbacks: true, ..options })?;
    Ok(records(path)?.map(move |record| {
        let (start, mut label) = (record.start(), None);
        let outcome = isolated(|| {
            let reading = record.read(&reader)?;
            label = reading.label.clone();
            conclude(reading, &|error| start.error(&error.to_string()).into())
        });
        if outcome.is_err() {
            label = isolated(|| Ok(record.label())).unwrap_or_default().or(label);
        }
        (start.line, label, outcome)
    }))
}

/// Turns a panic into an error, so that it costs one record only.
fn isolated<T>(read: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let failed = |_| Err(Error::Failed("a fault in the reader stopped it".to_string()));
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(failed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_costs_one_record() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "{\"label\": \"bad\", \"ainvs\": [0, 1]}\n[0, 2]\n").unwrap();
        let conclude: Conclude<()> =
            |reading, _| reading.label.map_or(Ok(()), |_| panic!("a fault"));
        let outcomes: Vec<_> = stream(file.path(), Options::default(), conclude).unwrap().collect();
        let failure = Err(Error::Failed("a fault in the reader stopped it".to_string()));
        assert_eq!(outcomes, [(1, Some("bad".to_string()), failure), (2, None, Ok(()))]);
    }
}
