//! Cuts a stream into the texts of its records, holding one at a time.

use super::decode::{BAD_ENCODING, Characters, UNDECODABLE, too_long};
use super::ecnf::is_comment;
use super::fault::{Place, Source};
use super::lexer::plain;
use super::limits::TEXT_BYTES;
use crate::Error;
use std::io::Read;

/// How far into a reply its rows are looked for.
const HEAD_BYTES: usize = 1 << 14;

/// The text of one record.
pub struct Piece {
    pub start: Place,
    pub text: String,
    /// Why the text is incomplete, if it is.
    pub damage: Option<Error>,
}

impl Piece {
    fn new(start: Place) -> Piece {
        Piece { start, text: String::new(), damage: None }
    }

    fn damaged(start: Place, reason: &str) -> Piece {
        Piece { damage: Some(start.error(reason)), ..Piece::new(start) }
    }

    pub fn source(&self) -> Source<'_> {
        Source { text: &self.text, name: None, start: self.start }
    }

    /// Whether the text so far ends with the key `data` of a reply, not of a curve.
    fn awaits_rows(&self) -> bool {
        let key = self.text.trim_end().strip_suffix(':').map(str::trim_end);
        key.is_some_and(|key| key.ends_with("\"data\"") && !key.contains("\"ainvs\":"))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Context {
    Lines,
    /// Within a JSON array of records.
    Array,
    /// Within the array `data` of a reply.
    Reply,
}

pub struct Splitter {
    characters: Characters<Box<dyn Read + Send>>,
    peeked: Option<char>,
    place: Place,
    context: Context,
}

impl Splitter {
    pub fn new(reader: Box<dyn Read + Send>) -> Result<Splitter, Error> {
        let characters = Characters::new(reader)?;
        Ok(Splitter { characters, peeked: None, place: Place::START, context: Context::Lines })
    }

    fn peek(&mut self) -> Option<char> {
        self.peeked = self.peeked.or_else(|| self.characters.next());
        self.peeked
    }

    /// Moves one character into the piece, unless that is full.
    fn take(&mut self, piece: &mut Piece) {
        let Some(character) = self.peeked.take() else { return };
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

    /// Takes the rest of an open object. Returns `false` if it stops at the rows of a reply.
    fn take_object(&mut self, piece: &mut Piece) -> bool {
        let mut depth = 1;
        let (mut in_string, mut escaped) = (false, false);
        let mut may_be_reply = self.context == Context::Lines;
        while let Some(character) = self.peek() {
            let is_candidate = may_be_reply && character == '[' && depth == 1 && !in_string;
            let opens_rows = is_candidate && piece.awaits_rows();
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
                    return false;
                }
            }
        }
        true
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
            ('{', _) => return self.object(piece),
            (']', Context::Array | Context::Reply) => {
                self.take(&mut piece);
                if self.context == Context::Reply {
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
        let ends_element = self.context != Context::Lines && !matches!(first, '#' | '/');
        self.take_while(&mut piece, |c| c != '\n' && !(ends_element && c == '{'));
        let is_block_comment =
            piece.text.starts_with("/*") && piece.text.trim_end().ends_with("*/");
        (!is_comment(&piece.text) && !is_block_comment).then_some(piece)
    }

    fn object(&mut self, mut piece: Piece) -> Option<Piece> {
        self.take(&mut piece);
        // LaTeX's {y}^2 starts with a brace too.
        if self.context == Context::Lines && self.peek() == Some('y') {
            self.take_while(&mut piece, |c| c != '\n');
            return Some(piece);
        }
        if self.take_object(&mut piece) {
            return Some(piece);
        }
        self.context = Context::Reply;
        None
    }
}

impl Iterator for Splitter {
    type Item = Piece;

    fn next(&mut self) -> Option<Piece> {
        loop {
            while self.peek().is_some_and(|c| is_blank(c) || c == ',') {
                self.place = self.place.after(self.peeked.take()?);
            }
            let Some(first) = self.peek() else { break };
            if let Some(piece) = self.step(first) {
                return Some(piece);
            }
        }
        let is_open = std::mem::replace(&mut self.context, Context::Lines) != Context::Lines;
        match self.characters.failure.take() {
            Some(error) => Some(Piece::damaged(self.place, &format!("cannot read on: {error}"))),
            None => is_open.then(|| Piece::damaged(self.place, "the input ends within a list")),
        }
    }
}

fn is_blank(character: char) -> bool {
    matches!(plain(character), ' ' | '\n')
}
