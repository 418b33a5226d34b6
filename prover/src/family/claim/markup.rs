//! The tables in LaTeX and in HTML.

use super::grid::{Grid, Lines, Row};
use ecint_reader::claim::markup::without_frame;

const ENVIRONMENTS: [&str; 6] =
    ["tabular", "tabular*", "tabularx", "longtable", "supertabular", "array"];
/// Commands that leave nothing, each before any that it begins with.
const SILENT: [&str; 8] = [
    r"\allowbreak{}",
    r"\allowbreak",
    r"\endfirsthead",
    r"\endlastfoot",
    r"\endhead",
    r"\endfoot",
    r"\addlinespace",
    "$",
];
/// It stands for each byte of a comment, so that every offset stays as it is.
const GONE: char = '\0';

/// `None` for a text that has no cells and rows of LaTeX.
pub fn latex(source: &str) -> Option<Vec<Grid>> {
    (source.contains('&') && source.contains(r"\\")).then_some(())?;
    let (lines, text) = (Lines::of(source), on_one_line(source));
    let mut bodies = Vec::new();
    for name in ENVIRONMENTS {
        for (start, _) in text.match_indices(&format!(r"\begin{{{name}}}")) {
            let length = text[start..].find(&format!(r"\end{{{name}}}"));
            bodies.push(start..length.map_or(text.len(), |length| start + length));
        }
    }
    bodies.sort_by_key(|body| body.start);
    if bodies.is_empty() {
        bodies.push(0..text.len());
    }
    let grid = |body: std::ops::Range<usize>| {
        let (mut offset, mut rows) = (body.start, Vec::new());
        for row in without_frame(&text[body]).split('\n') {
            let start = row.find(['&', '$']).or_else(|| row.find(|c| c != ' ' && c != GONE));
            let line = lines.at(offset + start.unwrap_or(0));
            rows.extend(Row::new(line, row.split('&').map(latex_cell).collect(), ", "));
            offset += row.len() + 1;
        }
        Grid { rows }
    };
    Some(bodies.into_iter().map(grid).collect())
}

/// The text without comments and line endings. A comment takes its line ending with it.
fn on_one_line(source: &str) -> String {
    let mut text = String::new();
    for line in source.split_inclusive('\n') {
        let is_comment =
            |&(at, _): &(usize, &str)| !line[..at].ends_with('\\') || line[..at].ends_with(r"\\");
        let end = line.match_indices('%').find(is_comment).map_or(line.len(), |(at, _)| at);
        text += &line[..end].replace('\n', " ");
        text.extend(std::iter::repeat_n(GONE, line.len() - end));
    }
    text
}

fn latex_cell(cell: &str) -> String {
    let cell = SILENT.iter().fold(cell.replace(GONE, ""), |cell, mark| cell.replace(mark, ""));
    let cell = cell.replace(r"\newline", ", ").replace('~', " ");
    // Bare braces round a whole cell only group it.
    let cell = cell.trim();
    let inner = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    inner.filter(|inner| is_balanced(inner)).unwrap_or(cell).trim().to_string()
}

fn is_balanced(text: &str) -> bool {
    let step = |depth: u32, c| match c {
        '{' => Some(depth + 1),
        '}' => depth.checked_sub(1),
        _ => Some(depth),
    };
    text.chars().try_fold(0, step) == Some(0)
}

/// `None` for a text that has no row of HTML.
pub fn html(source: &str) -> Option<Vec<Grid>> {
    source.contains("<tr").then_some(())?;
    let (lines, mut grids) = (Lines::of(source), vec![Grid { rows: Vec::new() }]);
    let (mut cells, mut line, mut is_in_cell) = (Vec::<String>::new(), 1, false);
    for (at, _) in source.match_indices('<') {
        let rest = &source[at + 1..];
        let (tag, text) =
            rest[..rest.find('<').unwrap_or(rest.len())].split_once('>').unwrap_or_default();
        let name = tag.split_whitespace().next().unwrap_or_default().to_ascii_lowercase();
        let stands_for = match &*name {
            "tr" | "/tr" | "/table" => {
                let row =
                    std::mem::take(&mut cells).iter().map(|cell| cell.trim().to_string()).collect();
                grids.last_mut()?.rows.extend(Row::new(line, row, ", "));
                grids.extend((name == "/table").then(|| Grid { rows: Vec::new() }));
                (line, is_in_cell) = (lines.at(at), false);
                ""
            }
            "td" | "th" => {
                cells.push(String::new());
                is_in_cell = true;
                ""
            }
            "sup" => "^(",
            "/sup" => ")",
            "br" | "br/" => ", ",
            _ => "",
        };
        if let Some(cell) = cells.last_mut().filter(|_| is_in_cell) {
            let text = ENTITIES
                .iter()
                .fold(text.replace('\n', " "), |text, (name, sign)| text.replace(name, sign));
            *cell += &format!("{stands_for}{text}");
        }
    }
    Some(grids)
}

const ENTITIES: [(&str, &str); 7] = [
    ("&nbsp;", " "),
    ("&minus;", "-"),
    ("&plusmn;", "±"),
    ("&radic;", "√"),
    ("&mdash;", "—"),
    ("&lt;", "<"),
    ("&gt;", ">"),
];
