//! Cuts a stream into the texts of its records, holding one at a time.

use super::download::{Columns, Layout, assigned};
use super::piece::Piece;
use crate::text::cells::{CELL_CHARS, closes_quotes, ends_in_quotes};
use crate::text::decode::{BAD_ENCODING, Characters, UNDECODABLE};
use crate::text::fault::Invalid;
use crate::text::fault::Place;
use crate::text::lexer::{is_comment, plain};
use crate::text::limits::{TEXT_BYTES, too_long};
use std::collections::VecDeque;
use std::io::Read;
use std::sync::Arc;

/// How far into a reply its rows are looked for.
const HEAD_BYTES: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq)]
enum Context {
    Lines,
    /// Within a JSON array of records.
    Array,
    /// Within the array `data` of a reply.
    Reply,
    /// Within `data`, where it is a list of tables: between two tables, or in one.
    Tables {
        in_table: bool,
    },
    /// Among the rows of a script's list `data`.
    Rows,
    /// In the commands of such a script, before or after its rows.
    Commands,
}

pub struct Splitter {
    characters: Characters<Box<dyn Read + Send>>,
    /// The characters that have been looked at, and not yet taken.
    ahead: VecDeque<char>,
    place: Place,
    context: Context,
    /// The columns of the table that is being read.
    columns: Option<Arc<Columns>>,
}

impl Splitter {
    pub fn new(reader: Box<dyn Read + Send>) -> Result<Splitter, Invalid> {
        let characters = Characters::new(reader)?;
        Ok(Splitter {
            characters,
            ahead: VecDeque::new(),
            place: Place::START,
            context: Context::Lines,
            columns: None,
        })
    }

    fn peek(&mut self) -> Option<char> {
        self.peek_at(0)
    }

    fn peek_at(&mut self, index: usize) -> Option<char> {
        while self.ahead.len() <= index {
            self.ahead.push_back(self.characters.next()?);
        }
        Some(self.ahead[index])
    }

    /// Whether a record goes on past the line ending: in a quoted cell, or in a wrapped number.
    fn goes_on(&mut self, text: &str) -> bool {
        if let Some(before) = text.strip_suffix('\\') {
            return before.ends_with(|c: char| c.is_ascii_digit())
                && self.peek_at(1).is_some_and(|c| c.is_ascii_digit());
        }
        text.len() <= CELL_CHARS
            && !is_comment(text)
            && ends_in_quotes(text)
            && closes_quotes((0..).map_while(|index| self.peek_at(index)))
    }

    /// Moves one character into the piece, unless that is full.
    fn take(&mut self, piece: &mut Piece) {
        let Some(character) = self.ahead.pop_front() else { return };
        if piece.damage.is_none() {
            if character == UNDECODABLE {
                piece.damage = Some(self.place.error(BAD_ENCODING));
            } else if piece.text.len() >= TEXT_BYTES {
                piece.damage = Some(piece.start.error(&too_long()));
            } else {
                piece.text.push(character);
            }
        }
        self.place = self.place.after(character);
    }

    fn take_while(&mut self, piece: &mut Piece, test: impl Fn(char) -> bool) {
        while self.peek().is_some_and(&test) {
            self.take(piece);
        }
    }

    /// Takes the rest of an open object. If it stops at the rows of a reply, it tells their context.
    fn take_object(&mut self, piece: &mut Piece) -> Option<Context> {
        let mut depth = 1;
        let (mut in_string, mut escaped) = (false, false);
        let mut may_be_reply = self.context == Context::Lines;
        while let Some(character) = self.peek() {
            let is_candidate = may_be_reply && character == '[' && depth == 1 && !in_string;
            let opens_rows = is_candidate && awaits_rows(&piece.text);
            may_be_reply &=
                piece.damage.is_none() && !(is_candidate && piece.text.len() > HEAD_BYTES);
            self.take(piece);
            match character {
                '\n' if self.is_cut_short(piece) => break,
                '\n' => in_string = false,
                '"' if !escaped => in_string = !in_string,
                _ if in_string => {}
                '[' | '{' => depth += 1,
                ']' | '}' if depth <= 1 => break,
                ']' | '}' => depth -= 1,
                _ => {}
            }
            escaped = in_string && !escaped && character == '\\';
            if opens_rows {
                may_be_reply = false;
                self.take_while(piece, is_blank);
                if matches!(self.peek(), Some('{' | ']')) {
                    return Some(Context::Reply);
                } else if self.peek() == Some('[') {
                    self.take(piece);
                    depth += 1;
                    self.take_while(piece, is_blank);
                    if matches!(self.peek(), Some('{' | ']')) {
                        return Some(Context::Tables { in_table: true });
                    }
                }
            }
        }
        None
    }

    /// Whether the next line starts a new record, so that a truncated one costs no other.
    fn is_cut_short(&mut self, piece: &mut Piece) -> bool {
        self.take_while(piece, is_blank);
        let is_indented = self.place.column > piece.start.column;
        match self.peek() {
            Some('"' | '}' | ']') => false,
            Some('[') => !is_indented && !piece.text.starts_with("{\n"),
            _ => !is_indented,
        }
    }

    /// Reads on, and returns a piece if that was a record.
    fn step(&mut self, first: char) -> Option<Piece> {
        let mut piece = Piece::new(self.place);
        match (first, self.context) {
            (_, Context::Rows | Context::Commands) => return self.line(piece),
            (_, Context::Lines) if self.is_in_sheet() => return self.line(piece),
            ('{', _) => return self.object(piece),
            ('[', Context::Tables { in_table: false })
            | (']', Context::Tables { in_table: true }) => {
                self.take(&mut piece);
                self.context = Context::Tables { in_table: first == '[' };
                return None;
            }
            (']', Context::Array | Context::Reply | Context::Tables { .. }) => {
                self.take(&mut piece);
                if self.context != Context::Array {
                    self.take_object(&mut Piece::new(Place::START));
                }
                self.context = Context::Lines;
                return None;
            }
            ('[', Context::Lines) => {
                self.take(&mut piece);
                self.take_while(&mut piece, is_blank);
                if matches!(self.peek(), Some('{' | ']')) {
                    self.context = Context::Array;
                    return None;
                }
                if self.place.line > piece.start.line {
                    return Some(piece);
                }
            }
            _ => {}
        }
        if self.context == Context::Lines || matches!(first, '#' | '/') {
            return self.line(piece);
        }
        self.take_while(&mut piece, |c| c != '\n' && c != '{');
        (!is_comment(&piece.text)).then_some(piece)
    }

    fn is_in_sheet(&self) -> bool {
        self.columns.as_ref().is_some_and(|columns| matches!(columns.layout, Layout::Sheet(_)))
    }

    /// Takes the rest of a line, which may be a record, a row, or a part of a table's frame.
    fn line(&mut self, mut piece: Piece) -> Option<Piece> {
        self.take_while(&mut piece, |c| c != '\n');
        while piece.damage.is_none() && self.goes_on(&piece.text) {
            self.take(&mut piece);
            self.take_while(&mut piece, |c| c != '\n');
        }
        let text = piece.text.trim();
        let is_block_comment = text.starts_with("/*") && text.ends_with("*/");
        let is_empty_row = text.chars().all(|c| ",;\t\"".contains(c)) && piece.damage.is_none();
        if !matches!(self.context, Context::Lines | Context::Rows | Context::Commands) {
            return (!is_comment(text) && !is_block_comment).then_some(piece);
        } else if is_comment(text) || is_block_comment {
            if let Some(columns) = Columns::from_comment(text) {
                (self.columns, self.context) = (Some(columns.into()), Context::Lines);
            }
            return None;
        }
        let context = self.context;
        match context {
            Context::Rows if text.starts_with([']', '*']) => self.context = Context::Commands,
            Context::Rows => return Some(Piece { columns: self.columns.clone(), ..piece }),
            _ if self.takes_frame(text) => {}
            Context::Lines if !is_empty_row && !text.starts_with("sep=") => {
                let columns = self.columns.clone().filter(|columns| columns.is_row(text));
                return Some(Piece { columns, ..piece });
            }
            _ => {}
        }
        None
    }

    /// Follows a line that names a table's columns or opens its rows.
    fn takes_frame(&mut self, line: &str) -> bool {
        let opens_rows = assigned(line, "data")
            .is_some_and(|rest| rest.trim_end_matches(['\\', '*', ' ']).ends_with('['));
        if let Some(columns) = Columns::from_assignment(line) {
            (self.columns, self.context) = (Some(columns.into()), Context::Commands);
        } else if let Some(columns) = self.columns.as_ref().filter(|_| opens_rows) {
            (self.columns, self.context) = (Some(columns.in_script().into()), Context::Rows);
        } else if let Some(columns) =
            Columns::from_headings(line).filter(|_| self.context == Context::Lines)
        {
            self.columns = Some(columns.into());
        } else {
            return false;
        }
        true
    }

    fn object(&mut self, mut piece: Piece) -> Option<Piece> {
        self.take(&mut piece);
        // LaTeX's {y}^2 starts with a brace too.
        if self.context == Context::Lines && self.peek() == Some('y') {
            return self.line(piece);
        }
        if let Some(rows) = self.take_object(&mut piece) {
            self.context = rows;
            return None;
        }
        // So does {n \choose 2}, which has no key.
        if self.context == Context::Lines
            && piece.text.contains('\\')
            && !piece.text.contains(['"', ':', '\n'])
        {
            return self.line(piece);
        }
        // The other tables of the LMFDB's underlying data hold no curve.
        let is_foreign =
            matches!(self.context, Context::Tables { .. }) && !piece.text.contains("\"ainvs\"");
        (!is_foreign || piece.damage.is_some()).then_some(piece)
    }
}

impl Iterator for Splitter {
    type Item = Piece;

    fn next(&mut self) -> Option<Piece> {
        loop {
            // In a spreadsheet, a row may start with an empty cell.
            let in_sheet = self.is_in_sheet();
            while self
                .peek()
                .is_some_and(|c| if in_sheet { c == '\n' } else { is_blank(c) || c == ',' })
            {
                self.place = self.place.after(self.ahead.pop_front()?);
            }
            let Some(first) = self.peek() else { break };
            if let Some(piece) = self.step(first) {
                return Some(piece);
            }
        }
        let context = std::mem::replace(&mut self.context, Context::Lines);
        let is_open = !matches!(context, Context::Lines | Context::Commands);
        match self.characters.failure.take() {
            Some(error) => Some(Piece::damaged(self.place, &format!("cannot read on: {error}"))),
            None => is_open.then(|| Piece::damaged(self.place, "the input ends within a list")),
        }
    }
}

fn is_blank(character: char) -> bool {
    matches!(plain(character), ' ' | '\n')
}

/// Whether a text ends with the key `data` of a reply, not of a curve.
fn awaits_rows(text: &str) -> bool {
    let key = text.trim_end().strip_suffix(':').map(str::trim_end);
    key.is_some_and(|key| key.ends_with("\"data\"") && !key.contains("\"ainvs\":"))
}
