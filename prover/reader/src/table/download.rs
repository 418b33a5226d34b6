//! The LMFDB's search results: a table as text, as CSV, or as a list in Sage, Magma, GP or Oscar.

use super::keys;
use super::object::{Member, Object};
use crate::text::cells::{Cell, Delimiter};
use crate::text::fault::{Parsed, fault};
use crate::text::token::{Kind, Run, Token};

/// The keys that stand for others as headings.
const HEADINGS: [(&str, &str); 4] = [
    ("short_label", "label"),
    ("number_field", "field"),
    ("base_field", "field_label"),
    ("base_ring", "ring"),
];
/// The keys of a table that has a column for each coefficient. The first three may be missing.
const COEFFICIENTS: [&str; 5] = ["a1", "a2", "a3", "a4", "a6"];
/// How the layouts write a value that is not known.
const UNKNOWN: [&str; 9] =
    ["", "None", "NULL", "null", "nothing", "missing", "?", "not available", "not computed"];

const NO_MODEL: &str = "the table has no column of Weierstrass coefficients or equations; add one, \
    under the heading `ainvs` or `equation`";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// Tabs between cells that are written as in JSON.
    Text,
    /// A spreadsheet's cells, with this sign between them.
    Sheet(char),
    /// One list to a line.
    Script,
}

/// The columns of a table, each with its key if it is one that is read.
#[derive(Clone, Debug)]
pub struct Columns {
    keys: Vec<Option<&'static str>>,
    names: Vec<String>,
    /// Whether the table is a user's own, and no download.
    is_own: bool,
    pub layout: Layout,
}

impl Columns {
    /// From the comment `# [Label, Rank, …]`.
    pub fn from_comment(line: &str) -> Option<Columns> {
        let list = line.trim_start_matches(['#', '/', '\\']).trim();
        let headings = list.strip_prefix('[')?.rsplit_once(']')?.0;
        Some(Columns::new(headings, ',', Layout::Text))
            .filter(|columns| columns.keys.iter().any(Option::is_some))
    }

    /// From the command `columns = ["label", "rank", …]`.
    pub fn from_assignment(line: &str) -> Option<Columns> {
        let list = assigned(line, "columns")?.trim_end_matches(';').trim_end();
        Some(Columns::new(list.strip_prefix('[')?.strip_suffix(']')?, ',', Layout::Script))
    }

    /// From the first row of a spreadsheet.
    pub fn from_headings(line: &str) -> Option<Columns> {
        // In `a1, a2, a3, a4, a6 where a1 = 1, …`, the names are no headings.
        let is_headed = |columns: &Columns| columns.has_coefficients() && !line.contains('=');
        let is_table = |columns: &Columns| {
            let is_words = line.chars().all(|c| c.is_alphabetic() || " \t,;_\"".contains(c));
            let has_more = is_link(line) || is_words && columns.keys.len() > 1;
            columns.has("ainvs")
                || columns.has("equation")
                || is_headed(columns)
                || columns.keys == [Some("label")]
                || has_more && columns.keys.iter().any(Option::is_some)
        };
        let tables = [',', ';', '\t'].map(|sign| Columns::new(line, sign, Layout::Sheet(sign)));
        tables.into_iter().filter(is_table).rev().max_by_key(|columns| columns.keys.len())
    }

    fn new(headings: &str, sign: char, layout: Layout) -> Columns {
        let cells = Cell { at: 0, text: headings }.split(Delimiter::Sign(sign));
        // Some keys serve only in a user's own sheet: the LMFDB's `disc` is that of the curve.
        let is_own = matches!(layout, Layout::Sheet(_)) && !is_link(headings);
        let is_general = |key: &&str| !["disc", "k"].contains(key) && !COEFFICIENTS.contains(key);
        let key = |cell: &Cell| key(shown(cell.text)).filter(|key| is_own || is_general(key));
        let names =
            cells.iter().map(|cell| shown(cell.text).trim_matches(['"', ')', ' ']).to_string());
        Columns { keys: cells.iter().map(key).collect(), names: names.collect(), is_own, layout }
    }

    /// The same columns, for the rows of the list `data`.
    pub fn in_script(&self) -> Columns {
        Columns { layout: Layout::Script, ..self.clone() }
    }

    fn has(&self, key: &str) -> bool {
        self.keys.contains(&Some(key))
    }

    fn has_coefficients(&self) -> bool {
        self.has("a4") && self.has("a6")
    }

    /// Whether a line that is no comment belongs to the table.
    pub fn is_row(&self, line: &str) -> bool {
        self.layout != Layout::Text
            || self.keys.len() == 1
            || line.starts_with('"')
            || line.contains('\t')
    }

    /// Applies `read` to a row, as an object.
    pub fn read_row<T>(&self, line: &str, read: impl FnOnce(&Object) -> Parsed<T>) -> Parsed<T> {
        let cells = self.cells(line)?;
        // The columns from `a1` to `a6` are one list, unless another column has the model.
        let is_spread = self.has_coefficients() && !self.has("ainvs");
        let mut values = Vec::new();
        for (index, (name, &cell)) in self.names.iter().zip(&cells).enumerate() {
            let is_first = |key: &&str| !self.keys[..index].contains(&Some(key));
            match self.keys[index] {
                Some(key) if COEFFICIENTS.contains(&key) && is_spread && is_first(&key) => {}
                // A download may have both the equation and the coefficients under one heading.
                Some(key) if is_first(&key) || self.is_own => {
                    values.push((Some(key), name.as_str(), self.value(key, cell)?))
                }
                _ if name.is_empty() && cell.text.is_empty() => {}
                _ => {
                    let tokens = cell.unquoted().tokens().ok().filter(|_| self.is_own);
                    values.push((None, name, tokens.unwrap_or_default()));
                }
            }
        }
        if is_spread {
            values.push((Some("ainvs"), "a4, a6", self.coefficients(&cells)?));
        }
        let members = values.iter().map(|(key, name, tokens)| {
            Member::new(key.map(String::from), name, Run::new(tokens, 0))
        });
        read(&Object::new(0, members.collect()))
    }

    /// Refuses a table from which no curve can be had.
    pub fn require_model(&self, takes_labels: bool) -> Parsed<()> {
        let has_labels = takes_labels
            && ["label", "lmfdb_label", "cremona_label"].iter().any(|key| self.has(key));
        if self.has("ainvs") || self.has("equation") || self.has_coefficients() || has_labels {
            return Ok(());
        }
        fault(0, NO_MODEL)
    }

    /// The list of the coefficients that have a column each.
    fn coefficients(&self, cells: &[Cell]) -> Parsed<Vec<Token>> {
        let (mut list, token) = (Vec::new(), |at, kind| Token { at, kind });
        for key in COEFFICIENTS {
            let cell = self.keys.iter().position(|own| *own == Some(key)).map(|i| cells[i]);
            let cell = cell.map_or(Cell { at: 0, text: "0" }, Cell::unquoted);
            if cell.is_bracketed_number() {
                return fault(
                    cell.at,
                    "ambiguous: brackets may mark a negative number; write its sign",
                );
            }
            let value = Kind::Group('(', cell.grouped_number().map_or_else(|| cell.tokens(), Ok)?);
            list.extend([token(cell.at, value), token(cell.at, Kind::Sign(','))]);
        }
        Ok(vec![token(0, Kind::Group('[', list))])
    }

    /// The label of a row, even if the rest is not sound.
    pub fn label(&self, line: &str) -> Option<String> {
        let index =
            self.keys.iter().position(|key| matches!(key, Some("label" | "lmfdb_label")))?;
        Some(self.cells(line).ok()?[index].content())
    }

    fn cells<'a>(&self, line: &'a str) -> Parsed<Vec<Cell<'a>>> {
        let whole = Cell { at: 0, text: line };
        let mut cells = match self.layout {
            Layout::Text if line.contains('\t') => whole.split(Delimiter::Sign('\t')),
            Layout::Text if self.keys.len() == 1 => vec![Cell::trimmed(line, 0)],
            Layout::Text => whole.split(Delimiter::Spaces(1)),
            Layout::Sheet(sign) => whole.split(Delimiter::Sign(sign)),
            Layout::Script => match list_content(line) {
                Some(content) => content.split(Delimiter::Sign(',')),
                None => return fault(0, "expected one row of the list `data`, in square brackets"),
            },
        };
        while cells.len() > self.keys.len() && cells.pop_if(|last| last.text.is_empty()).is_some() {
        }
        if cells.len() != self.keys.len() {
            let (found, wanted) = (cells.len(), self.keys.len());
            return fault(
                0,
                format!("this row has {found} cells, but the table has {wanted} columns"),
            );
        }
        Ok(cells)
    }

    fn value(&self, key: &str, cell: Cell) -> Parsed<Vec<Token>> {
        let content = cell.unquoted();
        let one = |kind| Ok(vec![Token { at: content.at, kind }]);
        match key {
            "claim" if content.text == "None" => Ok(vec![Token::quoting("none", content.at)]),
            _ if UNKNOWN.contains(&content.text) => Ok(Vec::new()),
            "label" | "lmfdb_label" | "cremona_label" | "claim" => {
                Ok(vec![Token::quoting(&cell.content(), content.at)])
            }
            // Beside the coefficients, it may be in a form that is not read.
            "equation" if self.has("ainvs") || self.has_coefficients() => {
                Ok(vec![Token::quoting(&cell.content(), content.at)])
            }
            "rank" => upper_bound(content).map_or_else(|| one(Kind::Sign('?')), Cell::tokens),
            _ if matches!(self.layout, Layout::Sheet(_)) => content.tokens(),
            _ => cell.tokens(),
        }
    }
}

/// What follows `name =` or `name :=` at the start of a line.
pub fn assigned<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    let rest = line.strip_prefix(name)?.trim_start();
    Some(rest.strip_prefix(":=").or(rest.strip_prefix('='))?.trim())
}

/// A spreadsheet's heading may be a link, whose text comes last: `=HYPERLINK("…", "rank")`.
fn shown(heading: &str) -> &str {
    heading.rsplit([',', ';']).next().filter(|_| is_link(heading)).unwrap_or(heading)
}

fn key(heading: &str) -> Option<&'static str> {
    let key = keys::key(heading.trim_matches(['"', ')', ' ']));
    let renamed = HEADINGS.iter().find(|(name, _)| *name == key).map(|(_, key)| *key);
    let own = COEFFICIENTS.into_iter().chain(["disc"]).find(|name| *name == key.replace('_', ""));
    renamed.or(own).or(keys::known(&key)).filter(|key| *key != "rank_bounds")
}

fn is_link(heading: &str) -> bool {
    heading.to_ascii_lowercase().contains("hyperlink(")
}

/// The content of `[…],` or of Magma's `[* … *],`.
fn list_content(line: &str) -> Option<Cell<'_>> {
    let start = line.find('[')? + 1;
    let content = line[start..].trim_end_matches([',', '\\', ' ', '\t']).strip_suffix(']')?;
    Some(match content.strip_prefix('*').and_then(|rest| rest.strip_suffix('*')) {
        Some(inner) => Cell { at: start + 1, text: inner },
        None => Cell { at: start, text: content },
    })
}

/// A rank, or the last number of `0 \le r \le 1`. `None` where only a lower bound is given.
fn upper_bound(cell: Cell) -> Option<Cell> {
    let Some(letter) = cell.text.find('r') else { return Some(cell) };
    let rest = cell.text[letter + 1..].trim_start_matches([' ', '\\']);
    let bound = ["leq", "le", "≤", "<="].iter().find_map(|sign| rest.strip_prefix(sign))?;
    Some(Cell::trimmed(bound, cell.at + cell.text.len() - bound.len()))
}
