//! The ways in which a text may lay out a table.

use super::grid::{Grid, Lines, Row};
use super::{markup, prose};
use ecint_reader::text::cells::{Cell, Delimiter, records};

/// The tables of a text, in each way in which it may be laid out.
pub fn layouts(text: &str) -> impl Iterator<Item = Vec<Grid>> {
    let marked = [markup::html, markup::latex].into_iter().filter_map(move |read| read(text));
    let worded = [prose::sentences, prose::tuples].into_iter().filter_map(move |read| read(text));
    let others = marked.chain(worded.map(|grid| vec![grid]));
    others
        .chain(Delimiter::PLAIN.into_iter().map(move |delimiter| vec![delimited(text, delimiter)]))
}

fn delimited(text: &str, delimiter: Delimiter) -> Grid {
    let (lines, mut rows) = (Lines::of(text), Vec::<Row>::new());
    let joint = if matches!(delimiter, Delimiter::Spaces(_)) { " " } else { ", " };
    for record in records(text) {
        let content = Cell::trimmed(record.text, record.at).text;
        let is_rule = content.contains("--") && content.chars().all(|c| "|-+:= \t".contains(c));
        if is_rule || content.starts_with("```") {
            continue;
        }
        let mut cells: Vec<_> = record.split(delimiter).into_iter().map(Cell::content).collect();
        if delimiter == Delimiter::Sign('|') {
            // Markdown's frame has bars at both ends. A bar at the start alone follows a blank cell.
            let is_framed = rows.iter().rev().find(|row| row.cells.len() > 1).is_none()
                || content.ends_with('|');
            if content.starts_with('|') && is_framed {
                cells.remove(0);
                cells.pop_if(|last| last.is_empty());
            }
            cells.iter_mut().for_each(|cell| {
                *cell = cell.replace("**", "").replace('`', "").replace("<br>", ", ")
            });
            // A sentence that ends in a comma goes on in the next line.
            let open =
                rows.last_mut().filter(|row| row.cells.len() == 1 && row.cells[0].ends_with(','));
            if let (Some(row), [rest]) = (open, &cells[..]) {
                row.cells[0] += &format!(" {rest}");
                continue;
            }
        }
        if delimiter == Delimiter::Spaces(2) && cells.len() == 1 {
            // A list that ends in a comma goes on in the next line.
            let open = rows.last_mut().and_then(|row| row.cells.last_mut());
            if let Some(list) = open.filter(|it| it.ends_with("),") && content.starts_with('(')) {
                *list += &format!(" {content}");
                continue;
            }
            // The headings may be set further apart than the numbers under them.
            let words = Vec::from_iter(content.split(' ').map(String::from));
            let fills = rows.last().is_some_and(|row| row.cells.len() == words.len());
            if fills && words.len() > 2 && words.iter().all(|word| word.ends_with(char::is_numeric))
            {
                cells = words;
            }
        }
        rows.extend(Row::new(lines.at(record.at), cells, joint));
    }
    Grid { rows }
}
