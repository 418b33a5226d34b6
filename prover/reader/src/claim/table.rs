//! A claim in columns: from a spreadsheet, from LaTeX, from Markdown or typed.

use super::Passage;
use super::markup::{caption, without_frame};
use super::notes::Notes;
use super::rows::{Lexed, Row, Sheet};
use super::words::{NOUNS, VALUES};
use crate::equation::notation::Notation;
use crate::text::cells::{Cell, Delimiter};
use crate::text::fault::{Parsed, fault};
use crate::text::limits::{CLAUSES, TABLE_CELLS};
use crate::text::list::is_tuple;
use crate::text::token::{Kind, Run, Token};
use std::ops::Range;

/// Headings of a column that numbers the rows.
const INDICES: &str = "n i j";

/// A table with the words around it. `None` if the text is not a table.
pub fn read_table(text: &str, notation: &Notation, notes: &mut Notes) -> Parsed<Option<Passage>> {
    let is_latex = text.contains('&');
    let bare = if is_latex { without_frame(text) } else { text.to_string() };
    let lexed = Lexed::default();
    for delimiter in [Delimiter::Sign('&')].into_iter().chain(Delimiter::PLAIN) {
        let sheet = Sheet::new(&bare, delimiter, notation, &lexed);
        let is_divided = sheet.rows.iter().any(|row| row.len() > 1);
        // A single column is the same under each delimiter, so only the last need try it.
        if !is_divided && matches!(delimiter, Delimiter::Sign(_) | Delimiter::Spaces(2))
            || sheet.rows.iter().map(Vec::len).sum::<usize>() > TABLE_CELLS
        {
            continue;
        }
        let table = match sheet.headed()? {
            None => sheet.of_points()?.or_else(|| sheet.transposed()).or_else(|| sheet.bare()),
            table => table,
        };
        let Some(table) = table else { continue };
        let mut title = caption(text).filter(|_| is_latex).map_or(Ok(vec![]), Cell::tokens)?;
        title.push(Token::sign(0, '\n'));
        for row in &sheet.rows[..table.rows.start] {
            title.extend(sheet.line(row)?);
        }
        title.extend(table.heading);
        let mut body =
            if table.entries.is_empty() { vec![Token::sign(0, '∅')] } else { table.entries };
        for row in &sheet.rows[table.rows.end..] {
            body.push(Token::sign(row[0].at, ','));
            body.extend(sheet.closing(row, &sheet.rows[table.rows.clone()], notes)?);
        }
        if let Some(at) = table.parameter {
            notes.add(at, "this column is passed over, and every row is read as of this curve");
        }
        return Ok(Some(Passage { title: Some(title), body, is_ordered: table.is_ordered }));
    }
    Ok(None)
}

#[derive(Default)]
pub struct Table {
    /// The rows of headings and of entries. Those around them are words.
    pub rows: Range<usize>,
    /// With commas between them.
    pub entries: Vec<Token>,
    /// The heading of a column of points, which may give their order.
    pub heading: Vec<Token>,
    /// The place of a column that may tell several curves apart.
    pub parameter: Option<usize>,
    pub is_ordered: bool,
}

impl Sheet<'_> {
    /// Columns under headings, among which the unknowns are found by name.
    fn headed(&self) -> Parsed<Option<Table>> {
        let mut titles = self.rows.iter().take_while(|row| self.is_title(row)).enumerate();
        let Some((index, columns)) =
            titles.find_map(|(index, row)| Some((index, self.columns(row)?)))
        else {
            return Ok(None);
        };
        let (headings, mut entries) = (&self.rows[index], Vec::new());
        let width = headings.len();
        let is_plain = width > 1 && headings.iter().all(|cell| self.heading(*cell).is_some());
        let read = |row: &Row| self.entries(row, &columns).filter(|_| row.len() <= width);
        let end = self.end(index + 1, |row| read(row).is_some());
        let body = &self.rows[index + 1..end];
        for row in body.iter().filter(|row| self.columns(row).is_none()) {
            match read(row) {
                Some(more) => entries.extend(more),
                None if entries.is_empty()
                    && !(is_plain
                        && row.len() == width
                        && matches!(self.delimiter, Delimiter::Sign(_))) =>
                {
                    return Ok(None);
                }
                None => {
                    return fault(row[0].at, "this row does not have a number under each heading");
                }
            }
        }
        if entries.is_empty() {
            if !(is_plain && self.rows[end..].iter().all(|row| self.is_summary(row))) {
                return Ok(None);
            }
            // Like a blank file, this is more often a failed export than a claim.
            if end == self.rows.len() {
                return fault(
                    headings[0].at,
                    "the claim has only headings; write [] to claim that there are no points",
                );
            }
        }
        self.require_like_rows(body)?;
        let parameter = self.parameter(Some(headings), body, &columns.concat());
        let (rows, entries) = (index..end, listed(entries));
        Ok(Some(Table { rows, entries, parameter, is_ordered: true, ..Table::default() }))
    }

    /// Where the closing rows start, among those from `start` on. Each may cost a sum.
    pub fn end(&self, start: usize, is_entry: impl Fn(&Row) -> bool) -> usize {
        let closes = |row: &&Row| self.is_summary(row) || !is_entry(row) && self.is_remark(row);
        self.rows.len() - self.rows[start..].iter().rev().take(CLAUSES).take_while(closes).count()
    }

    /// Refuses a row that sums up among the entries, or has a word where the first has its number.
    fn require_like_rows(&self, body: &[Row]) -> Parsed<()> {
        let is_numbered = body.first().is_some_and(|first| first[0].text.parse::<i64>().is_ok());
        let is_odd = |row: &&Row| {
            self.is_summary(row)
                || is_numbered && self.has_words(&row[..1]) && self.columns(row).is_none()
        };
        match body.iter().find(is_odd) {
            Some(row) => fault(row[0].at, "ambiguous: this row may be a point or a summary"),
            None => Ok(()),
        }
    }

    /// A column like `k`, with more than one integer. The columns in `read` hold the entries.
    pub fn parameter(&self, headings: Option<&Row>, body: &[Row], read: &[usize]) -> Option<usize> {
        let first = headings.or(body.first())?;
        let is_letter = |cell: &Cell| {
            let tokens = self.tokens(*cell);
            let is_short = Run::new(&tokens, 0).name().is_some_and(|name| name.len() == 1);
            headings.is_none() || is_short && !tokens.iter().any(|token| token.is_word(INDICES))
        };
        let varies = |column: usize| {
            let cells = body.iter().filter_map(|row| row.get(column));
            let mut values =
                cells.filter_map(|cell| cell.text.trim_matches('$').parse::<i64>().ok());
            values.next().is_some_and(|first| values.any(|value| value != first))
        };
        let mut others = first.iter().enumerate().filter(|(column, _)| !read.contains(column));
        others.find(|(column, cell)| is_letter(cell) && varies(*column)).map(|(_, cell)| cell.at)
    }

    /// For each entry of a row, the columns of its coordinates in the written order.
    fn columns(&self, row: &Row) -> Option<Vec<Vec<usize>>> {
        let under = |position| -> Vec<_> {
            (0..row.len()).filter(|&i| self.heading(row[i]) == Some(position)).collect()
        };
        let mut all: Vec<_> = (0..self.notation.width()).map(under).collect();
        if row
            .iter()
            .any(|cell| cell.text.starts_with(|c: char| c.is_ascii_digit() || "=+-∈".contains(c)))
        {
            return None;
        } else if all.iter().all(|columns| !columns.is_empty() && columns.len() == all[0].len()) {
            return Some(
                (0..all[0].len())
                    .map(|entry| all.iter().map(|columns| columns[entry]).collect())
                    .collect(),
            );
        }
        let leading = all.remove(self.notation.position(self.notation.leading())?);
        let is_alone = row.len() == 1 && matches!(self.delimiter, Delimiter::Spaces(1));
        let is_column = is_alone || row.len() > 1 && matches!(self.delimiter, Delimiter::Sign(_));
        (is_column && leading.len() == 1 && all.iter().all(Vec::is_empty)).then(|| vec![leading])
    }

    fn entries(&self, row: &Row, columns: &[Vec<usize>]) -> Option<Vec<Token>> {
        let is_blank = |index: &usize| row.get(*index).is_none_or(|cell| cell.text.is_empty());
        let mut filled = columns.iter().filter(|entry| !entry.iter().all(is_blank)).peekable();
        filled.peek()?;
        filled
            .map(|entry| {
                self.entry(&entry.iter().map(|i| row.get(*i).copied()).collect::<Option<Row>>()?)
            })
            .collect()
    }

    /// One row for each unknown, which its first cell names. A long table repeats them.
    fn transposed(&self) -> Option<Table> {
        let is_named = |row: &Row| self.heading(row[0]).is_some();
        let start = self.rows.iter().position(is_named)?;
        let (rows, mut entries) = (start..self.end(start, is_named), Vec::new());
        for block in self.rows[rows.clone()].chunks(self.notation.width()) {
            let row_of = |position| block.iter().find(|row| self.heading(row[0]) == Some(position));
            let block: Vec<_> = (0..self.notation.width()).map(row_of).collect::<Option<_>>()?;
            block.iter().all(|row| row.len() == block[0].len() && row.len() > 1).then_some(())?;
            for column in 1..block[0].len() {
                let cells: Row = block.iter().map(|row| row[column]).collect();
                if cells.iter().any(|cell| !cell.text.is_empty()) {
                    entries.push(self.entry(&cells)?);
                }
            }
        }
        (!entries.is_empty()).then_some(())?;
        Some(Table { rows, entries: listed(entries), is_ordered: true, ..Table::default() })
    }

    /// A column of numbers for each unknown with no heading, or a grid of points.
    fn bare(&self) -> Option<Table> {
        // Other words above two columns may be headings, and may say that they are no x and y.
        let is_title = |row: &&Row| {
            let is_one_cell = row.iter().filter(|cell| !cell.text.is_empty()).count() == 1;
            (is_one_cell || matches!(self.delimiter, Delimiter::Spaces(_)))
                && self.is_title(row)
                && self.mentions(row, |token| token.is_word(NOUNS) || token.is("="))
                && !self.mentions(row, |token| token.is_word(VALUES))
        };
        let start = self.rows.iter().take_while(is_title).count();
        let range = start..self.end(start, |_| false);
        let rows = &self.rows[range.clone()];
        let table = |entries| Table { rows: range, entries: listed(entries), ..Table::default() };
        let is_grid = matches!(self.delimiter, Delimiter::Sign('&' | '|'));
        if is_grid
            && rows.iter().any(|row| row.len() > 1)
            && let Some(points) = grid(rows)
        {
            return Some(table(points));
        }
        let has_rows = match self.delimiter {
            // `3, 5` alone is a list of two numbers, and `1 +i` is one number.
            Delimiter::Sign(',' | ';') => rows.len() > 1,
            Delimiter::Sign(_) => !rows.is_empty(),
            Delimiter::Spaces(_) => {
                let is_apart = |row: &Row| {
                    row.get(1)
                        .is_some_and(|cell| cell.text.starts_with(|c: char| c.is_ascii_digit()))
                };
                rows.len() > 1 && rows.iter().any(is_apart)
            }
        };
        has_rows.then_some(())?;
        let entries =
            rows.iter().map(|row| self.entry(row).filter(|_| row.len() == self.notation.width()));
        entries.collect::<Option<_>>().map(table)
    }

    /// Numbers as one token: a pair, or one number in brackets.
    fn entry(&self, cells: &[Cell]) -> Option<Token> {
        let numbers: Vec<_> = cells.iter().map(|cell| self.number(*cell)).collect::<Option<_>>()?;
        let at = cells.first()?.at;
        Some(Token { at, kind: Kind::Group('(', numbers.join(&Token::sign(at, ','))) })
    }
}

fn grid(rows: &[Row]) -> Option<Vec<Token>> {
    let point = |cell: &Cell| {
        let tokens = cell.tokens().ok()?;
        let point = Run::new(&tokens, cell.at).unpunctuated().single()?;
        is_tuple(Run::of(point)).then(|| point.clone())
    };
    rows.iter().flatten().filter(|cell| !cell.text.is_empty()).map(point).collect()
}

fn listed(entries: Vec<Token>) -> Vec<Token> {
    entries.into_iter().flat_map(|entry| [Token::sign(entry.at, ','), entry]).collect()
}
