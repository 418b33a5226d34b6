//! The cells of one line of a table.

use super::fault::Parsed;
use super::lexer::{plain, tokenize_part};
use super::token::{Kind, Token};

/// How far a quoted cell may run on past its line. An unclosed quote must cost no other row.
pub const CELL_CHARS: usize = 4096;
const SEPARATORS: [char; 3] = [',', ';', '\t'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delimiter {
    Sign(char),
    /// At least this many spaces.
    Spaces(usize),
}

impl Delimiter {
    /// Those of a table in plain text, in the order in which they are tried.
    pub const PLAIN: [Delimiter; 6] = [
        Delimiter::Sign('|'),
        Delimiter::Sign('\t'),
        Delimiter::Sign(';'),
        Delimiter::Sign(','),
        Delimiter::Spaces(2),
        Delimiter::Spaces(1),
    ];
}

/// A cell without the spaces around it.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    /// Its byte offset in the source.
    pub at: usize,
    pub text: &'a str,
}

impl<'a> Cell<'a> {
    pub fn trimmed(text: &'a str, at: usize) -> Cell<'a> {
        let is_blank = |c| matches!(plain(c), ' ' | '\n');
        let rest = text.trim_start_matches(is_blank);
        Cell { at: at + text.len() - rest.len(), text: rest.trim_end_matches(is_blank) }
    }

    /// The content of the quotes that a spreadsheet may put around it.
    pub fn unquoted(self) -> Cell<'a> {
        let content = self.text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        content.map_or(self, |content| Cell::trimmed(content, self.at + 1))
    }

    /// The text that it holds. Within quotes, two quotes stand for one.
    pub fn content(self) -> String {
        let content = self.unquoted();
        if content.at == self.at {
            self.text.to_string()
        } else {
            content.text.replace("\"\"", "\"")
        }
    }

    pub fn tokens(self) -> Parsed<Vec<Token>> {
        tokenize_part(self.text, self.at)
    }

    /// The tokens of an integer whose digits are grouped in threes, as in `-378,661`.
    pub fn grouped_number(self) -> Option<Vec<Token>> {
        let digits = self.text.strip_prefix(['-', '−']).unwrap_or(self.text);
        let groups: Vec<_> =
            digits.split([',', '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}']).collect();
        let (first, others) = groups.split_first()?;
        let is_grouped = (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && !others.is_empty()
            && others.iter().all(|group| group.len() == 3)
            && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
        let sign = (digits.len() < self.text.len()).then_some(Kind::Sign('-'));
        let kinds = sign.into_iter().chain([Kind::Integer(groups.concat())]);
        is_grouped.then(|| kinds.map(|kind| Token { at: self.at, kind }).collect())
    }

    /// Whether it is a bare number in round brackets, which in a spreadsheet may be a negative one.
    pub fn is_bracketed_number(self) -> bool {
        let inner = self.text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        inner.is_some_and(|inner| inner.trim().bytes().all(|byte| byte.is_ascii_digit()))
    }

    /// Its parts. A delimiter within brackets or double quotes divides nothing.
    pub fn split(self, delimiter: Delimiter) -> Vec<Cell<'a>> {
        let (mut cells, mut start, mut depth, mut in_quotes) = (Vec::new(), 0, 0usize, false);
        for (index, character) in self.text.char_indices() {
            let divides = || match delimiter {
                Delimiter::Sign(sign) => character == sign,
                Delimiter::Spaces(count) => {
                    self.text[index..].chars().take(count).filter(|c| plain(*c) == ' ').count()
                        == count
                }
            };
            match character {
                '"' => in_quotes = !in_quotes,
                _ if in_quotes => {}
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                // LaTeX's \, is a thin space.
                _ if depth == 0 && divides() && !self.text[..index].ends_with('\\') => {
                    cells.push(Cell::trimmed(&self.text[start..index], self.at + start));
                    start = index + character.len_utf8();
                }
                _ => {}
            }
        }
        cells.push(Cell::trimmed(&self.text[start..], self.at + start));
        if matches!(delimiter, Delimiter::Spaces(_)) {
            cells.retain(|cell| !cell.text.is_empty());
        }
        cells
    }
}

/// Whether a row ends within a cell in quotes.
pub fn ends_in_quotes(row: &str) -> bool {
    let (mut is_open, mut starts_cell) = (false, true);
    for character in row.chars() {
        match character {
            // Of two quotes that stand for one, the second opens the cell again.
            '"' if is_open || starts_cell => (is_open, starts_cell) = (!is_open, true),
            _ => starts_cell = SEPARATORS.contains(&character),
        }
    }
    is_open
}

/// Whether the text after such a row closes the cell as a spreadsheet would.
pub fn closes_quotes(after: impl Iterator<Item = char>) -> bool {
    let mut after = after.take(CELL_CHARS);
    while after.any(|character| character == '"') {
        match after.next() {
            Some('"') => {}
            next => return next.is_none_or(|c| SEPARATORS.contains(&c) || plain(c) == '\n'),
        }
    }
    false
}

/// The rows of a text. A line ending within a quoted cell ends none.
pub fn records(text: &str) -> Vec<Cell<'_>> {
    let (mut records, mut start, mut end) = (Vec::new(), 0, 0);
    for line in text.split_inclusive(['\n', '\r']) {
        end += line.len();
        let row = &text[start..end];
        if !(row.len() <= CELL_CHARS && ends_in_quotes(row) && closes_quotes(text[end..].chars())) {
            records.push(Cell { at: start, text: row });
            start = end;
        }
    }
    records
}
