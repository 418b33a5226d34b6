//! A table as the statement of a theorem gives it, with no columns.

use super::grid::{Grid, Lines, Row};

const JOINT: &str = ", ";
/// What may stand between tuples, and around them.
const FILLERS: [&str; 3] = ["and", r"\in", r"\quad"];
const PUNCTUATION: &str = r"=∈:,;.{}[]$\";

/// Lines such as `a = 1, b = 2: (3, 5), (7, 9)`, all with the same names. Any other is one cell.
pub fn sentences(text: &str) -> Option<Grid> {
    let (mut headings, mut rows) = (None::<Vec<String>>, Vec::new());
    for (line, content) in (1..).zip(text.lines()) {
        let Some((names, cells)) = sentence(content) else {
            // A solution above the first row would be passed over as a title.
            (headings.is_some() || !content.contains(char::is_numeric) || !content.contains('('))
                .then_some(())?;
            rows.extend(Row::new(line, vec![content.trim().to_string()], JOINT));
            continue;
        };
        match &headings {
            None => rows.extend(Row::new(line, headings.insert(names).clone(), JOINT)),
            Some(first) => (*first == names).then_some(())?,
        }
        rows.extend(Row::new(line, cells, JOINT));
    }
    headings.map(|_| Grid { rows })
}

/// The headings and the cells of one line.
fn sentence(line: &str) -> Option<(Vec<String>, Vec<String>)> {
    let (values, list) = line.split_once(':')?;
    let pairs = values.split(',').map(|entry| entry.split_once('=')).collect::<Option<Vec<_>>>()?;
    let pairs = pairs.into_iter().chain([("solutions", list)]);
    Some(pairs.map(|(name, cell)| (name.trim().to_string(), cell.trim().to_string())).unzip())
}

/// `(k, x, y) = (-2, 3, 5), (1, 2, 3)`, if the text has nothing else.
pub fn tuples(text: &str) -> Option<Grid> {
    let (lines, mut rows) = (Lines::of(text), Vec::<Row>::new());
    let (mut depth, mut cells, mut outside) = (0, Vec::<String>::new(), String::new());
    for (at, c) in text.char_indices() {
        depth -= i32::from(c == ')');
        match (depth, c) {
            (0, '(') | (1, ',') => cells.push(String::new()),
            (0, ')') => {
                let cells = Vec::from_iter(cells.drain(..).map(|cell| cell.trim().to_string()));
                let fits = rows.first().is_none_or(|row| row.cells.len() == cells.len());
                rows.push(Row::new(lines.at(at), cells, JOINT).filter(|_| fits)?);
            }
            (0, _) => outside.push(c),
            _ => cells.last_mut()?.push(c),
        }
        depth += i32::from(c == '(');
    }
    let outside = FILLERS.iter().fold(outside, |rest, filler| rest.replace(filler, ""));
    let is_bare = outside.chars().all(|c| c.is_whitespace() || PUNCTUATION.contains(c));
    (depth == 0 && is_bare).then_some(Grid { rows })
}
