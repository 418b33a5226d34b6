//! A file of many questions, as a stream of records.

use super::ecnf::Row;
use super::frame::unframed;
use super::object::Object;
use super::piece::Piece;
use super::reader::{Reader, Reading};
use super::splitter::Splitter;
use crate::text::fault::{Invalid, Place, Source};
use crate::text::lexer::tokenize;
use crate::text::token::Run;
use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};

/// The text of one record, which is still to be read.
pub struct Record {
    piece: Piece,
    /// For ecnf-data: the line of `mwdata` that belongs to it, and the name of that file.
    group: Option<(Result<Piece, Invalid>, String)>,
}

/// Streams the records of a file, or of standard input for `-`.
pub fn records(path: &Path) -> Result<impl Iterator<Item = Record> + Send + use<>, Invalid> {
    let curves = sibling(path, "mwdata.", "curves.").unwrap_or_else(|| path.to_path_buf());
    let groups =
        sibling(&curves, "curves.", "mwdata.").filter(|file| file == path || file.exists());
    let mut groups = groups.map(Groups::open).transpose()?;
    Ok(unframed(open(&curves)?).map(move |piece| {
        // The partner is taken even for a bad line, to keep the two files in step.
        let group = groups.as_mut().and_then(|groups| {
            let partner = groups.partner(&row_label(&piece)?);
            Some((partner.transpose()?, groups.path.display().to_string()))
        });
        Record { piece, group }
    }))
}

impl Record {
    pub fn start(&self) -> Place {
        self.piece.start
    }

    pub fn read(&self, reader: &Reader) -> Result<Reading, Invalid> {
        self.piece.damage.clone().map_or(Ok(()), Err)?;
        let mut reading = reader.read_source(self.piece.source(), self.piece.columns.as_deref())?;
        let Some((partner, name)) = &self.group else { return Ok(reading) };
        let partner = partner.as_ref().map_err(Invalid::clone)?;
        if let Some(damage) = &partner.damage {
            return Err(Invalid(format!("{name}, {damage}")));
        } else if let Some(row) = Row::new(&partner.text, 0) {
            let source = Source { name: Some(name), ..partner.source() };
            let group = row.group(reading.notation.model.field());
            (reading.rank, reading.generators) = group.map_err(|fault| source.locate(fault))?;
        }
        Ok(reading)
    }

    /// The label of a record that could not be read, if that much of it is sound.
    pub fn label(&self) -> Option<String> {
        if let Some(columns) = &self.piece.columns {
            return columns.label(&self.piece.text);
        }
        row_label(&self.piece).or_else(|| {
            let tokens = tokenize(&self.piece.text).ok()?;
            Object::find(Run::new(&tokens, 0)).ok()??.label().ok()?
        })
    }
}

fn sibling(path: &Path, prefix: &str, other: &str) -> Option<PathBuf> {
    let field = path.file_name()?.to_str()?.strip_prefix(prefix)?;
    Some(path.with_file_name(format!("{other}{field}")))
}

fn open(path: &Path) -> Result<Splitter, Invalid> {
    if path == Path::new("-") {
        return Splitter::new(Box::new(std::io::stdin()));
    }
    let name = path.display();
    let file = File::open(path).map_err(|e| Invalid(format!("cannot open {name}: {e}")))?;
    Splitter::new(Box::new(file)).map_err(|error| Invalid(format!("{name}: {error}")))
}

fn row_label(piece: &Piece) -> Option<String> {
    Row::new(&piece.text, 0).map(|row| row.label())
}

/// The lines of an `mwdata` file.
struct Groups {
    path: PathBuf,
    lines: Splitter,
    /// Lines that were passed over. It stays empty while both files have the same order.
    waiting: HashMap<String, Piece>,
    /// The last line that names no curve, which may be the one that is looked for.
    unreadable: Option<Invalid>,
}

impl Groups {
    fn open(path: PathBuf) -> Result<Groups, Invalid> {
        Ok(Groups { lines: open(&path)?, path, waiting: HashMap::new(), unreadable: None })
    }

    fn partner(&mut self, label: &str) -> Result<Option<Piece>, Invalid> {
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
            Some(error) => Err(Invalid(format!("no line is found for {label}: {name}, {error}"))),
            None => Ok(None),
        }
    }
}
