//! A table with whole points in one column, beside an index or a parameter.

use super::named::stated_order;
use super::rows::{Row, Sheet};
use super::table::Table;
use super::words::{NOUNS, VERBS, is_round_tuple};
use crate::text::cells::{Cell, Delimiter};
use crate::text::fault::{Parsed, fault};
use crate::text::token::{Run, Token};

impl Sheet<'_> {
    /// The points stand under a heading, or else in the last columns.
    pub fn of_points(&self) -> Parsed<Option<Table>> {
        if self.delimiter == Delimiter::Spaces(1) {
            return Ok(None);
        }
        let has_point = |row: &Row| row.iter().any(|cell| self.has_point(*cell));
        let Some(start) = self.rows.iter().position(has_point) else { return Ok(None) };
        let Some(column) = self.rows[start].iter().position(|cell| self.has_point(*cell)) else {
            return Ok(None);
        };
        let above = start.checked_sub(1).map(|index| &self.rows[index]);
        let headings = above.filter(|row| {
            row.len() > 1 && row.get(column).is_some_and(|cell| self.heads_points(*cell))
        });
        // Between commas, a number beside a point is an x unless a heading says otherwise.
        if headings.is_none()
            && (column == 0 || !matches!(self.delimiter, Delimiter::Sign('&' | '|')))
        {
            return Ok(None);
        }
        let body = &self.rows[start..self.end(start + 1, has_point)];
        // A list of points in the last column may have been divided at its commas.
        let is_last = headings.is_none_or(|row| column + 1 == row.len());
        let is_read = |index: usize| index == column || is_last && index > column;
        let cells = || body.iter().flat_map(|row| row.iter().enumerate());
        if cells().any(|(index, cell)| !is_read(index) && self.has_point(*cell)) {
            return Ok(None);
        }
        let mut entries = Vec::new();
        for row in body {
            let filled =
                row.iter().enumerate().filter(|(i, cell)| is_read(*i) && !cell.text.is_empty());
            let count = entries.len();
            for (_, cell) in filled {
                let tokens = cell.tokens()?;
                let run = Run::new(&tokens, cell.at).unpunctuated();
                let is_origin = |token: &Token| token.is("∞") || token.is_named(&["O"]);
                if !self.has_point(*cell) && !run.single().is_some_and(is_origin) {
                    return fault(cell.at, "expected points, as in the rest of this column");
                }
                entries.extend_from_slice(run.inside("{").unwrap_or(run).tokens);
                entries.push(Token::sign(cell.at, ','));
            }
            if entries.len() == count {
                return fault(row[0].at, "this row does not have a point under its heading");
            }
        }
        Ok(Some(Table {
            rows: start - usize::from(headings.is_some())..start + body.len(),
            entries,
            heading: headings.map_or(Ok(Vec::new()), |row| row[column].tokens())?,
            parameter: self.parameter(headings, body, &[column]),
            is_ordered: false,
        }))
    }

    /// Whether a cell is a heading such as `(x, y)`, `P` or `Integral points`, and no sentence.
    fn heads_points(&self, cell: Cell) -> bool {
        let tokens = self.tokens(cell);
        let run = Run::new(&tokens, cell.at);

        let names_points = run.name() == Some("P")
            || tokens.iter().any(|token| token.is_word(NOUNS) || is_round_tuple(token))
            || matches!(stated_order(run, self.notation), Ok(Some(_)));
        names_points && !tokens.iter().any(|token| token.is(":=∈") || token.is_word(VERBS))
    }
}
