//! The headings of a table, and what a row says under them.

use super::fault;
use super::grid::Row;
use crate::family::parameters::{self, Range};
use crate::output::plain;
use crate::question::Error;
use ecint_check::family::proof::{Goal, Parameter};
use ecint_reader::text::cells::{Cell, Delimiter};

/// A heading with one of these words is that of a column of lists.
const LISTS: [&str; 2] = ["solution", "point"];
/// Unless it has one of these too.
const COUNTS: [&str; 7] = ["number", "count", "#", "no.", "torsion", "rational", "generat"];
/// Columns of our own tables that claim nothing about solutions.
const OWN: [&str; 2] = ["assumes", "status"];
/// Cells that say that there is no solution, in lower case and without spaces.
const NO_SOLUTION: &str = "none nosolution nosolutions nopoint nopoints empty - -- --- – — − ∅ \
    emptyset varnothing []";
/// The starts of cells that claim nothing.
const NOTHING: [&str; 7] = ["open", "singular", "?", "unknown", "n/a", "failed", "notproved"];
/// LaTeX's commands and other marks that change only the look of a heading.
const DECORATION: [&str; 14] = [
    r"\textbf", r"\textit", r"\textrm", r"\text", r"\mathbf", r"\mathit", r"\mathrm", r"\emph",
    r"\bf", r"\left", r"\right", r"\pm", r"\,", r"\;",
];

/// Some values for each of several parameters.
type Values = Vec<Vec<Range>>;

/// What a row says of the members that have one of these values for each parameter.
pub struct Statement {
    pub line: usize,
    pub values: Values,
    pub said: Said,
}

#[derive(Clone)]
pub enum Said {
    /// `lead` and `text` together are a claim.
    Solutions {
        lead: String,
        text: String,
    },
    NoSolution,
    Nothing,
}

/// What one column holds.
#[derive(Clone, PartialEq)]
enum Heading {
    /// The parameters with these indices: one, or several in brackets.
    Parameters(Vec<usize>),
    Unknown(usize),
    /// Whole solutions, with the unknowns in this order if the heading gives one.
    List(Option<Vec<usize>>),
}

/// The columns of a table, which may be cut into several blocks that stand side by side.
pub struct Columns<'a> {
    goal: &'a Goal,
    blocks: Vec<Block>,
    width: usize,
    /// The headings that are not understood.
    pub unread: Vec<String>,
}

#[derive(Default)]
struct Block {
    /// Each with its column.
    headings: Vec<(usize, Heading)>,
    /// The values of each parameter in the row above, which a blank cell repeats.
    above: Vec<Option<Vec<Range>>>,
}

/// The text without its decoration and its spaces.
fn bare(text: &str) -> String {
    let text = DECORATION.iter().fold(text.to_string(), |text, mark| text.replace(mark, ""));
    text.replace(|c: char| c.is_whitespace() || "{}$\\*|±_\"".contains(c), "")
}

/// The index of the name that a text is. Its case counts only where it must.
fn position<'a>(
    text: &str,
    names: impl Iterator<Item = &'a String> + Clone,
    others: &[&String],
) -> Option<usize> {
    let is_taken = others.iter().any(|other| bare(other) == text);
    let loosely =
        || names.clone().position(|name| !is_taken && bare(name).eq_ignore_ascii_case(text));
    names.clone().position(|name| bare(name) == text).or_else(loosely)
}

fn heading(cell: &str, goal: &Goal) -> Option<Heading> {
    let (text, letters) = (bare(cell), &goal.system.letters);
    let names = Vec::from_iter(goal.parameters.iter().map(|parameter| &parameter.name));
    let parameter = |text: &str| position(text, names.iter().copied(), &Vec::from_iter(letters));
    let unknown = |text: &str| position(text, letters.iter(), &names);
    let tuple =
        text.split_once('(').and_then(|(_, rest)| rest.split_once(')')).map(|(inner, _)| inner);
    let each = |find: &dyn Fn(&str) -> Option<usize>| -> Option<Vec<usize>> {
        tuple.unwrap_or(&text).split(',').map(find).collect()
    };
    let lower = text.to_lowercase();
    if let Some(index) = unknown(&text) {
        Some(Heading::Unknown(index))
    } else if COUNTS.iter().any(|word| lower.contains(word)) {
        None
    } else if let Some(order) = each(&unknown).filter(|order| order.len() == letters.len()) {
        Some(Heading::List(Some(order)))
    } else if LISTS.iter().any(|word| lower.contains(word)) && cell.split_whitespace().count() < 6 {
        Some(Heading::List(None))
    } else {
        each(&parameter)
            .filter(|_| tuple.is_none() || text.starts_with('('))
            .map(Heading::Parameters)
    }
}

impl<'a> Columns<'a> {
    /// `None` unless the row heads the solutions, and each parameter that has more than one value.
    pub fn find(row: &Row, goal: &'a Goal) -> Option<Columns<'a>> {
        // Most rows are told from headings by their first character.
        let first = row.cells.first()?;
        (!first.starts_with(|c: char| c.is_ascii_digit() || c == '-')).then_some(())?;
        let (mut blocks, mut unread) = (vec![Block::default()], Vec::new());
        for (column, cell) in row.cells.iter().enumerate() {
            match heading(cell, goal) {
                Some(heading) => {
                    let is_again = blocks.last()?.headings.iter().any(|(_, it)| *it == heading);
                    blocks.extend(
                        (is_again && matches!(heading, Heading::Parameters(_)))
                            .then(Block::default),
                    );
                    blocks.last_mut()?.headings.push((column, heading));
                }
                None if cell.is_empty() || OWN.contains(&&*cell.to_lowercase()) => {}
                None => unread.push(cell.clone()),
            }
        }
        for block in &mut blocks {
            block.above = goal.parameters.iter().map(only_value).collect();
            let has = |index: usize| {
                let mut headings = block.headings.iter();
                headings
                    .any(|(_, it)| matches!(it, Heading::Parameters(own) if own.contains(&index)))
            };
            let (named, others): (Vec<_>, Vec<_>) =
                block.headings.iter().partition(|(_, it)| matches!(it, Heading::Parameters(_)));
            let is_whole =
                (0..block.above.len()).all(|index| has(index) || block.above[index].is_some());
            (is_whole && !named.is_empty() && !others.is_empty()).then_some(())?;
        }
        Some(Columns { goal, blocks, width: row.cells.len(), unread })
    }

    pub fn read(&mut self, row: &Row) -> Result<Vec<Statement>, Error> {
        let mut cells = row.cells.clone();
        while cells.len() > self.width && cells.pop_if(|cell| cell.is_empty()).is_some() {}
        if cells.len() > self.width {
            let last = self.blocks.last().and_then(|block| block.headings.last());
            if !matches!(last, Some((column, Heading::List(_))) if column + 1 == self.width) {
                return Err(fault(row.line, "this row has more cells than there are headings"));
            }
            let list = cells.split_off(self.width - 1).join(row.joint);
            cells.push(list);
        }
        cells.resize(self.width, String::new());
        let (goal, mut statements) = (self.goal, Vec::new());
        for block in &mut self.blocks {
            let read = block.read(&cells, goal).map_err(|reason| fault(row.line, &reason))?;
            statements.extend(read.map(|(values, said)| Statement {
                line: row.line,
                values,
                said,
            }));
        }
        Ok(statements)
    }
}

/// The value of a parameter that has only one, and so needs no column.
pub fn only_value(parameter: &Parameter) -> Option<Vec<Range>> {
    (parameters::size(&parameter.ranges) == 1).then(|| parameter.ranges.clone())
}

impl Block {
    /// `None` if its cells are blank.
    fn read(&mut self, cells: &[String], goal: &Goal) -> Result<Option<(Values, Said)>, String> {
        if self.headings.iter().all(|(column, _)| cells[*column].is_empty()) {
            return Ok(None);
        }
        let (mut lists, mut coordinates) =
            (Vec::new(), vec![Vec::new(); goal.system.letters.len()]);
        for (column, heading) in &self.headings {
            match (heading, cells[*column].as_str()) {
                (Heading::Parameters(_), "") => {}
                (Heading::Parameters(indices), cell) => {
                    for (&index, ranges) in indices.iter().zip(values(cell, indices.len())?) {
                        self.above[index] = Some(ranges);
                    }
                }
                (Heading::Unknown(index), cell) => coordinates[*index].push(cell),
                (Heading::List(order), cell) => lists.push((order, cell)),
            }
        }
        let values: Option<Vec<_>> = self.above.iter().cloned().collect();
        let values = values.ok_or("this row has no value for a parameter")?;
        let said = match (&lists[..], coordinates.iter().all(Vec::is_empty)) {
            ([], _) => from_coordinates(&coordinates, &goal.system.letters)?,
            ([(order, cell)], true) => from_list(cell, order.as_deref(), &goal.system.letters),
            _ => {
                Err("ambiguous: several columns hold solutions; keep one, or one for each unknown")?
            }
        };
        Ok(Some((values, said)))
    }
}

/// The values of so many parameters: a list for one, and a tuple for several.
fn values(cell: &str, count: usize) -> Result<Values, String> {
    let text = cell.replace(r"\pm", "±").replace(r"\ldots", "…").replace(r"\dots", "…");
    let text = text.replace(r"\,", "").replace(r"\ ", "").replace(['$', '{', '}'], "");
    let text = text.rsplit('=').next().unwrap_or_default().trim();
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    match (count, inner) {
        (1, _) if Cell::trimmed(text, 0).grouped_number().is_some() => Err(format!(
            "ambiguous: `{text}` may be one value or several; drop the separator, or add a space"
        )),
        (1, _) => Ok(vec![parameters::ranges(text)?]),
        (_, inner) => {
            let entries = Vec::from_iter(inner.unwrap_or(text).split(',').map(parameters::ranges));
            let wrong = || format!("expected {count} values in brackets, not `{}`", plain(cell));
            (entries.len() == count).then_some(entries).ok_or_else(wrong)?.into_iter().collect()
        }
    }
}

/// What a cell says if it holds words in place of solutions. A blank one says that there is none.
pub fn words(cell: &str) -> Option<Said> {
    let text = bare(cell).to_lowercase();
    let text = text.trim_end_matches('.');
    if text.is_empty() || NO_SOLUTION.split(' ').any(|word| word == text) {
        return Some(Said::NoSolution);
    }
    NOTHING.iter().any(|word| text.starts_with(word)).then_some(Said::Nothing)
}

pub fn from_list(cell: &str, order: Option<&[usize]>, letters: &[String]) -> Said {
    words(cell).unwrap_or_else(|| {
        let names =
            |order: &[usize]| Vec::from_iter(order.iter().map(|&it| &*letters[it])).join(", ");
        let lead =
            order.filter(|order| !order.is_sorted()).map(|order| format!("({}) = ", names(order)));
        let text = cell.trim_end_matches([',', ';', ' ']).to_string();
        Said::Solutions { lead: lead.unwrap_or_default(), text }
    })
}

/// `columns` has the cells of each unknown. A cell may have several values, as `3, -4` for one x.
pub fn from_coordinates(columns: &[Vec<&str>], letters: &[String]) -> Result<Said, String> {
    let mut cells = columns.iter().flatten().filter(|cell| !cell.is_empty());
    let said: Option<Vec<_>> = cells.clone().map(|cell| words(cell)).collect();
    if let Some(said) = said {
        return Ok(said
            .into_iter()
            .find(|it| matches!(it, Said::Nothing))
            .unwrap_or(Said::NoSolution));
    }
    let headed = Vec::from_iter((0..columns.len()).filter(|&index| !columns[index].is_empty()));
    if let [alone] = headed[..] {
        let values = Vec::from_iter(cells.by_ref().flat_map(|cell| numbers(cell)));
        return Ok(Said::Solutions {
            lead: format!("{} = ", letters[alone]),
            text: values.join(", "),
        });
    } else if columns.iter().any(|own| own.len() != columns[0].len()) {
        return Err(format!("expected a column for each of {}", letters.join(", ")));
    }
    let mut solutions = Vec::new();
    for set in 0..columns[0].len() {
        let lists = Vec::from_iter(columns.iter().map(|own| numbers(own[set])));
        let count = lists.iter().map(Vec::len).max().unwrap_or(0);
        if count > 0 && lists.iter().any(|list| list.len() != 1 && list.len() != count) {
            return Err(format!(
                "this row does not have a number for each of {}",
                letters.join(", ")
            ));
        }
        for place in 0..count {
            let solution = Vec::from_iter(lists.iter().map(|list| &*list[place % list.len()]));
            solutions.push(format!("({})", solution.join(", ")));
        }
    }
    Ok(Said::Solutions { lead: String::new(), text: solutions.join(", ") })
}

/// The numbers of a cell. One whose digits are grouped in threes is one number.
fn numbers(cell: &str) -> Vec<String> {
    let cell = cell.replace("{,}", ",").replace(r"\,", "");
    let unsigned = cell.trim_start_matches(r"\pm").trim_start_matches('±');
    if Cell::trimmed(unsigned, 0).grouped_number().is_some() {
        let is_separator = |c: char| ",'’".contains(c) || c.is_whitespace() && c != ' ';
        return vec![cell.replace(is_separator, "")];
    }
    let parts = Cell::trimmed(&cell, 0).split(Delimiter::Sign(','));
    parts.iter().filter(|part| !part.text.is_empty()).map(|part| part.text.to_string()).collect()
}

/// The statements of a row such as `No solution for k = 6, 7`. `None` for any other row.
pub fn gathered(row: &Row, goal: &Goal) -> Result<Option<Vec<Statement>>, Error> {
    let opening = row.cells[0].get(.."no solution".len()).unwrap_or_default();
    let halves =
        row.cells[0].split_once('=').filter(|_| opening.eq_ignore_ascii_case("no solution"));
    let Some((names, list)) = halves else { return Ok(None) };
    let names = names.rsplit_once(" for ").and_then(|(_, names)| heading(names, goal));
    let Some(Heading::Parameters(indices)) = names else {
        return Err(fault(row.line, "expected the parameters, as in `No solution for k = 6, 7`"));
    };
    let list = list.split("(assumes").next().unwrap_or_default().replace(['{', '}'], "");
    let statement = |entry: Cell| {
        let mut all: Vec<_> = goal.parameters.iter().map(only_value).collect();
        for (&index, ranges) in indices.iter().zip(values(entry.text, indices.len())?) {
            all[index] = Some(ranges);
        }
        let values =
            all.into_iter().collect::<Option<_>>().ok_or("a parameter has no value here")?;
        Ok::<_, String>(Statement { line: row.line, values, said: Said::NoSolution })
    };
    let entries =
        Cell::trimmed(list.trim_end().trim_end_matches('.'), 0).split(Delimiter::Sign(','));
    let statements: Result<_, _> = entries.into_iter().map(statement).collect();
    statements.map(Some).map_err(|reason| fault(row.line, &reason))
}
