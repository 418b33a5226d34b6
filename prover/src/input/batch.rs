//! A file of many curves, as a stream of records.

use super::curve::{Reader, TaskReading, into_problem};
use super::ecnf::Row;
use super::fault::Source;
use super::frame::unframed;
use super::lexer::tokenize;
use super::object::Object;
use super::splitter::{Piece, Splitter};
use super::token::Run;
use crate::question::{Error, Problem, Task};
use std::collections::HashMap;
use std::fs::File;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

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

/// Streams the curves of a file, or of standard input for `-`. A bad record costs no other.
/// What [`read_curve`](super::read_curve) refuses is a bad record.
pub fn read_batch(path: &Path) -> Result<Box<dyn Iterator<Item = Record> + Send>, Error> {
    Ok(Box::new(read_tasks(path, None)?.map(|TaskRecord { line, label, task, .. }| Record {
        line,
        label,
        problem: task.and_then(into_problem),
    })))
}

/// As [`read_batch`], for any equation and ring. `field` serves the records that name none.
pub fn read_tasks(
    path: &Path,
    field: Option<&str>,
) -> Result<Box<dyn Iterator<Item = TaskRecord> + Send>, Error> {
    Ok(Box::new(records(path, Reader::with_fallback(field)?)?.map(|(line, label, outcome)| {
        match outcome {
            Ok((TaskReading { task, notes, .. }, _)) => {
                TaskRecord { line, label, task: Ok(task), notes }
            }
            Err(error) => TaskRecord { line, label, task: Err(error), notes: Vec::new() },
        }
    })))
}

/// A record's line, its label, and its reading and claim.
type Read = (usize, Option<String>, Result<(TaskReading, Option<String>), Error>);

pub fn records(
    path: &Path,
    reader: Reader,
) -> Result<impl Iterator<Item = Read> + Send + use<>, Error> {
    let curves = sibling(path, "mwdata.", "curves.").unwrap_or_else(|| path.to_path_buf());
    let groups =
        sibling(&curves, "curves.", "mwdata.").filter(|file| file == path || file.exists());
    let mut groups = groups.map(Groups::open).transpose()?;
    Ok(unframed(open(&curves)?).map(move |piece| {
        let read = AssertUnwindSafe(|| read_piece(&piece, &reader, groups.as_mut()));
        let outcome = catch_unwind(read)
            .unwrap_or_else(|_| Err(Error::Failed("a fault in the reader stopped it".to_string())));
        let label = match &outcome {
            Ok((reading, _)) => reading.task.problem.label.clone(),
            Err(_) => catch_unwind(|| salvage_label(&piece)).unwrap_or_default(),
        };
        (piece.start.line, label, outcome)
    }))
}

fn sibling(path: &Path, prefix: &str, other: &str) -> Option<PathBuf> {
    let field = path.file_name()?.to_str()?.strip_prefix(prefix)?;
    Some(path.with_file_name(format!("{other}{field}")))
}

fn open(path: &Path) -> Result<Splitter, Error> {
    if path == Path::new("-") {
        return Splitter::new(Box::new(std::io::stdin()));
    }
    let name = path.display();
    let file = File::open(path).map_err(|e| Error::Invalid(format!("cannot open {name}: {e}")))?;
    Splitter::new(Box::new(file)).map_err(|error| Error::Invalid(format!("{name}: {error}")))
}

fn read_piece(
    piece: &Piece,
    reader: &Reader,
    groups: Option<&mut Groups>,
) -> Result<(TaskReading, Option<String>), Error> {
    // The partner is taken even for a bad line, to keep the two files in step.
    let group = groups.and_then(|groups| {
        let partner = groups.partner(&row_label(piece)?);
        Some((partner.transpose()?, groups.path.display().to_string()))
    });
    piece.damage.clone().map_or(Ok(()), Err)?;
    let (mut reading, claim) = reader.read(piece.source(), piece.columns.as_deref())?;
    let problem = &mut reading.task.problem;
    if let Some((partner, name)) = group {
        let partner = partner?;
        partner
            .damage
            .clone()
            .map_or(Ok(()), |error| Err(Error::Invalid(format!("{name}, {error}"))))?;
        if let Some(row) = Row::new(&partner.text, 0) {
            let source = Source { name: Some(&name), ..partner.source() };
            let group = row.group(problem.curve.field).map_err(|fault| source.locate(fault))?;
            (problem.rank, problem.generators) = group;
        }
    }
    reading.validate().map_err(|error| piece.start.error(&error.to_string()))?;
    Ok((reading, claim))
}

fn row_label(piece: &Piece) -> Option<String> {
    Row::new(&piece.text, 0).map(|row| row.label())
}

/// The label of a record that could not be read, if that much of it is sound.
fn salvage_label(piece: &Piece) -> Option<String> {
    if let Some(columns) = &piece.columns {
        return columns.label(&piece.text);
    }
    row_label(piece).or_else(|| {
        let tokens = tokenize(&piece.text).ok()?;
        Object::find(Run::new(&tokens, 0)).ok()??.label().ok()?
    })
}

/// The lines of an `mwdata` file.
struct Groups {
    path: PathBuf,
    lines: Splitter,
    /// Lines that were passed over. It stays empty while both files have the same order.
    waiting: HashMap<String, Piece>,
    /// The last line that names no curve, which may be the one that is looked for.
    unreadable: Option<Error>,
}

impl Groups {
    fn open(path: PathBuf) -> Result<Groups, Error> {
        Ok(Groups { lines: open(&path)?, path, waiting: HashMap::new(), unreadable: None })
    }

    fn partner(&mut self, label: &str) -> Result<Option<Piece>, Error> {
        if let Some(piece) = self.waiting.remove(label) {
            return Ok(Some(piece));
        }
        for piece in self.lines.by_ref() {
            match row_label(&piece) {
                Some(found) if found == label => return Ok(Some(piece)),
                Some(found) => drop(self.waiting.insert(found, piece)),
                None => {
                    let error =
                        piece.damage.unwrap_or_else(|| piece.start.error("expected a label"));
                    self.unreadable = Some(error);
                }
            }
        }
        let name = self.path.display();
        match &self.unreadable {
            Some(error) => {
                Err(Error::Invalid(format!("no line is found for {label}: {name}, {error}")))
            }
            None => Ok(None),
        }
    }
}
