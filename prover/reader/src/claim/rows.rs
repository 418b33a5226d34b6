//! A text as rows of cells, and what a cell or a row looks like.

use super::count::TOTALS;
use super::notes::Notes;
use super::words::{NOUNS, VALUES, holds_point, is_integer, is_known, is_prose, is_variable};
use crate::equation::notation::Notation;
use crate::text::cells::{Cell, Delimiter, records};
use crate::text::fault::Parsed;
use crate::text::lexer::is_comment;
use crate::text::list::is_tuple;
use crate::text::token::{Run, Token};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Words that start a row of sums.
const SUMS: &str = "sum sums totals";

pub type Row<'a> = Vec<Cell<'a>>;

/// A cell's place and length.
type Extent = (usize, usize);

/// The tokens of cells. Each layout that is tried asks for them again.
#[derive(Default)]
pub struct Lexed(RefCell<BTreeMap<Extent, Rc<[Token]>>>);

pub struct Sheet<'a> {
    text: &'a str,
    pub rows: Vec<Row<'a>>,
    pub delimiter: Delimiter,
    pub notation: &'a Notation,
    lexed: &'a Lexed,
}

impl<'a> Sheet<'a> {
    pub fn new(
        text: &'a str,
        delimiter: Delimiter,
        notation: &'a Notation,
        lexed: &'a Lexed,
    ) -> Sheet<'a> {
        Sheet { text, rows: rows(text, delimiter), delimiter, notation, lexed }
    }

    /// A cell that the lexer refuses has none.
    pub fn tokens(&self, cell: Cell) -> Rc<[Token]> {
        let lex = || cell.tokens().unwrap_or_default().into();
        self.lexed.0.borrow_mut().entry((cell.at, cell.text.len())).or_insert_with(lex).clone()
    }

    /// The place in a pair of the unknown that a cell names: `x`, `±y`, `x(P)` or `x-coordinate`.
    pub fn heading(&self, cell: Cell) -> Option<usize> {
        let tokens = self.tokens(cell);
        let run = Run::new(&tokens, cell.at);
        let (name, rest) =
            run.after(usize::from(run.tokens.first()?.is("±"))).tokens.split_first()?;
        let is_addition = |token: &Token| {
            token.is("-")
                || token.is_word(VALUES)
                || Run::of(token).inside("(").and_then(Run::name) == Some("P")
        };
        let name = name.name()?;
        let is_suffix = |suffix| VALUES.split(' ').any(|known| known == suffix);
        let stem = name.split_once('_').filter(|(_, suffix)| is_suffix(*suffix));
        self.notation
            .position(stem.map_or(name, |(stem, _)| stem))
            .filter(|_| rest.iter().all(is_addition))
    }

    /// The tokens of a cell that looks like one number.
    pub fn number(&self, cell: Cell) -> Option<Vec<Token>> {
        let is_whole =
            self.delimiter == Delimiter::Sign('\t') || self.text[..cell.at].ends_with('"');
        if let Some(number) = cell.grouped_number().filter(|_| is_whole) {
            return Some(number);
        } else if cell.is_bracketed_number() {
            return None;
        }
        let tokens = self.tokens(cell);
        let run = Run::new(&tokens, cell.at);
        let symbols = &self.notation.symbols;
        let is_foreign = |token: &Token| {
            is_variable(token, self.notation)
                || is_prose(token, symbols)
                || is_tuple(Run::of(token))
                || token.is_quoted()
                || token.is("=∈,;:&|∞")
                || token.is_named(&["O"])
        };
        let is_open = run.tokens.last()?.is("+-*/^±∓") || run.tokens[0].is("*/^");
        (!is_open && !run.tokens.iter().any(is_foreign)).then(|| run.tokens.to_vec())
    }

    pub fn has_point(&self, cell: Cell) -> bool {
        self.tokens(cell).iter().any(|token| holds_point(token, self.notation))
    }

    /// Whether the row has a token that passes the test, at any depth.
    pub fn mentions(&self, row: &[Cell], test: impl Fn(&Token) -> bool) -> bool {
        row.iter().any(|cell| Run::new(&self.tokens(*cell), 0).mentions(&test))
    }

    pub fn has_words(&self, row: &[Cell]) -> bool {
        self.mentions(row, |token| is_prose(token, &self.notation.symbols))
    }

    /// Whether a row may stand above the entries.
    pub fn is_title(&self, row: &Row) -> bool {
        (self.has_words(row) || !row.iter().any(|cell| self.has_point(*cell)))
            && !row.iter().all(|cell| cell.text.is_empty() || self.number(*cell).is_some())
    }

    /// Whether a row may stand below the entries: a definition, or words with no stray number.
    pub fn is_remark(&self, row: &Row) -> bool {
        self.mentions(row, |token| token.is("=") || token.is_word("where"))
            || self.has_words(row)
                && (!self.mentions(row, is_integer) || self.mentions(row, |t| t.is_word(NOUNS)))
    }

    /// Whether a row starts with `Total`, `Sum` or the like.
    pub fn is_summary(&self, row: &Row) -> bool {
        let Some(first) = row.iter().find(|cell| !cell.text.is_empty()) else { return false };
        let tokens = self.tokens(*first);
        let mut names = tokens.iter().filter(|token| token.name().is_some());
        let is_total = |word: &Token| word.is_word(TOTALS) || word.is_word(SUMS);
        names.clone().any(is_total)
            && names.all(|word| is_total(word) || is_known(word) || word.is_word("grand number of"))
    }

    /// The row as running text.
    pub fn line(&self, row: &Row) -> Parsed<Vec<Token>> {
        let mut line = Vec::new();
        for cell in row {
            line.extend(cell.tokens()?);
            line.extend(
                matches!(self.delimiter, Delimiter::Sign(_)).then(|| Token::sign(cell.at, ',')),
            );
        }
        line.extend(row.last().map(|last| Token::sign(last.at + last.text.len(), '\n')));
        Ok(line)
    }

    /// What a row below the `body` adds to the claim. A total is a count, unless it is a sum.
    pub fn closing(&self, row: &Row, body: &[Row], notes: &mut Notes) -> Parsed<Vec<Token>> {
        let line = self.line(row)?;
        if !self.is_summary(row) {
            return Ok(line);
        }
        let value = |row: &Row, column: usize| row.get(column)?.text.parse::<i64>().ok();
        let is_sum = |column: usize| {
            let values = body.iter().filter_map(|row| value(row, column)).map(i128::from);
            value(row, column).is_some_and(|total| values.sum::<i128>() == i128::from(total))
        };
        let total = line.iter().find(|token| token.is_word(TOTALS));
        let numbers: Vec<_> = line.iter().filter(|token| is_integer(token)).collect();
        match (total, &numbers[..]) {
            (Some(total), [count]) if !(0..row.len()).any(is_sum) => {
                Ok(vec![total.clone(), (*count).clone(), Token::sign(count.at, '\n')])
            }
            _ => {
                notes.add(row[0].at, "this row is passed over, as it sums up the others");
                Ok(Vec::new())
            }
        }
    }
}

/// The rows that hold anything, without the bars that frame them in Markdown.
fn rows(text: &str, delimiter: Delimiter) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    for whole in records(text) {
        let content = Cell::trimmed(whole.text, whole.at).text;
        let is_rule = content.contains("--") && content.chars().all(|c| "|-+:= \t".contains(c));
        // A heading `#` numbers the rows.
        let is_numbering = content.strip_prefix('#').is_some_and(
            |rest| matches!(delimiter, Delimiter::Sign(sign) if rest.starts_with(sign)),
        );
        if is_comment(content) && !is_numbering || is_rule || content.starts_with("sep=") {
            continue;
        }
        let mut row: Row = whole.split(delimiter).into_iter().map(Cell::unquoted).collect();
        if delimiter == Delimiter::Sign('|') && content.starts_with('|') {
            row.remove(0);
            row.pop_if(|last| last.text.is_empty());
        }
        rows.extend(row.iter().any(|cell| !cell.text.is_empty()).then_some(row));
    }
    rows
}
