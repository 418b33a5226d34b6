//! The readers, and the commands that compare and collect: what each text means, and what is refused.

mod batch;
mod claims;
mod commands;
mod downloads;
mod equations;
mod fields;
mod mutations;
mod prose;
mod questions;
mod scripts;
mod systems;
mod text;
mod users;

use ecint::input::{Hints, TaskReading, read_task};
use ecint::{Error, Point};

/// Reads a text with `--field`, unless that is empty.
fn task(text: &str, field: &str) -> Result<TaskReading, Error> {
    let field = (!field.is_empty()).then(|| field.to_string());
    read_task(text, &Hints { field, ..Hints::default() })
}

/// The discriminant of the field and the model, as in `-4 [0, 0, 0, 0, -2]`.
fn model(task: &ecint::Task) -> String {
    let curve = &task.problem.curve;
    format!("{} [{}]", curve.field.disc(), curve.a.each_ref().map(ToString::to_string).join(", "))
}

fn joined(points: &[Point]) -> String {
    points.iter().map(Point::to_string).collect::<Vec<_>>().join(" ")
}

/// The message of an error, or else what `show` makes of the value.
fn outcome<T>(result: Result<T, Error>, show: impl FnOnce(T) -> String) -> String {
    match result {
        Ok(value) => show(value),
        Err(Error::Invalid(message)) => format!("refused: {message}"),
        Err(other) => panic!("a reader gave {other:?}"),
    }
}

/// Compares many outcomes, and reports all that differ. An expected `!words` is a refusal with
/// those words in it.
#[track_caller]
fn compare<'a>(cases: impl IntoIterator<Item = (&'a str, String, &'a str)>) {
    let differs = |(_, found, expected): &(&str, String, &str)| match expected.strip_prefix('!') {
        Some(words) => !(found.starts_with("refused: ") && found.contains(words)),
        None => found != expected,
    };
    let wrong = cases.into_iter().filter(differs);
    let report: Vec<_> = wrong
        .map(|(text, found, expected)| format!("{text}\n    gave {found}\n     not {expected}"))
        .collect();
    assert!(report.is_empty(), "\n{}", report.join("\n"));
}
