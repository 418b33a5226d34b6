//! What is wrong with a text, and where.

const EXCERPT_CHARS: usize = 24;

/// A refusal for the user to read, with its cause and its place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(pub String);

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

    pub fn error(self, reason: &str) -> Invalid {
        Invalid(format!("line {}, column {}: {reason}", self.line, self.column))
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

    pub fn locate(&self, fault: Fault) -> Invalid {
        Invalid(format!("{}: {}", self.describe(fault.at), fault.reason))
    }

    /// A byte offset in words, with the text that follows it.
    pub fn describe(&self, at: usize) -> String {
        let (before, after) = self.text.split_at_checked(at).unwrap_or((self.text, ""));
        let Place { line, column } = before.chars().fold(self.start, Place::after);
        let name = self.name.map(|name| format!("{name}, ")).unwrap_or_default();
        let shown = match excerpt(after) {
            shown if shown.is_empty() => shown,
            shown => format!(", at `{shown}`"),
        };
        format!("{name}line {line}, column {column}{shown}")
    }
}

/// The start of a text, short and safe to print on a terminal.
pub fn excerpt(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default().trim_end();
    let mut printable = line.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = printable.by_ref().take(EXCERPT_CHARS).collect();
    if printable.next().is_some() { start + "…" } else { start }
}
