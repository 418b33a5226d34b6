//! What is wrong with a text, and where.

use crate::question::Error;

pub use ecint_reader::text::fault::excerpt;

/// A reason to refuse a text, at a byte offset.
#[derive(Debug)]
pub struct Fault {
    pub at: usize,
    pub reason: String,
}

pub type Parsed<T> = Result<T, Fault>;

pub fn fault<T>(at: usize, reason: impl Into<String>) -> Parsed<T> {
    Err(Fault { at, reason: reason.into() })
}

/// A line and a column, both counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

impl Place {
    pub const START: Place = Place { line: 1, column: 1 };

    pub fn after(self, character: char) -> Place {
        match character {
            '\n' => Place { line: self.line + 1, column: 1 },
            _ => Place { column: self.column + 1, ..self },
        }
    }

    pub fn error(self, reason: &str) -> Error {
        Error::Invalid(format!("line {}, column {}: {reason}", self.line, self.column))
    }
}

/// A text, with what a message needs to point into it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    /// The option or the file, if the text is not the main input.
    pub name: Option<&'a str>,
    pub start: Place,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Source<'a> {
        Source { text, name: None, start: Place::START }
    }

    pub fn named(name: &'a str, text: &'a str) -> Source<'a> {
        Source { name: Some(name), ..Source::new(text) }
    }

    pub fn locate(&self, fault: Fault) -> Error {
        let (before, after) = self.text.split_at_checked(fault.at).unwrap_or((self.text, ""));
        let Place { line, column } = before.chars().fold(self.start, Place::after);
        let name = self.name.map(|name| format!("{name}, ")).unwrap_or_default();
        let shown = match excerpt(after) {
            shown if shown.is_empty() => shown,
            shown => format!(", at `{shown}`"),
        };
        Error::Invalid(format!("{name}line {line}, column {column}{shown}: {}", fault.reason))
    }
}
