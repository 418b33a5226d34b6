//! A table that someone claims to hold all solutions of each member of a family.
//!
//! Each format becomes rows of cells. The headings tell which cells hold values of the parameters,
//! and which hold solutions. The reader of a single claim then takes each member's list.

mod columns;
mod grid;
mod json;
mod layouts;
mod markup;
mod prose;

use super::parameters::{self, Range};
use crate::output::plain;
use crate::question::Error;
use columns::{Columns, Said, Statement};
use ecint_check::family::proof::Goal;
use grid::{Grid, Row};
use std::collections::{BTreeMap, BTreeSet};

/// What a table says of one member.
#[derive(Clone, Copy)]
pub enum Claimed<'a> {
    List(&'a List),
    /// It has a row, which calls it open or singular.
    Nothing,
    /// It has no row, and so is claimed to have no solution.
    NoRow,
}

/// The solutions that the rows of one member name: the text of each cell, with its line.
#[derive(Default)]
pub struct List {
    pieces: Vec<(usize, String)>,
    /// The words that put the unknowns in order, as `(y, x) = `.
    lead: String,
}

pub struct ClaimedTable {
    /// `None` where a row claims nothing.
    lists: BTreeMap<usize, Option<List>>,
    /// Sentences on each choice that was made in reading it.
    pub notes: Vec<String>,
}

static EMPTY: List = List { pieces: Vec::new(), lead: String::new() };

impl<'a> Claimed<'a> {
    pub fn list(self) -> Option<&'a List> {
        match self {
            Claimed::List(list) => Some(list),
            Claimed::Nothing => None,
            Claimed::NoRow => Some(&EMPTY),
        }
    }
}

impl List {
    /// Applies a reader of claims, and names the table's line in its error.
    pub fn read<T>(&self, read: impl Fn(&str) -> Result<T, Error>) -> Result<T, Error> {
        let whole = |pieces: &[(usize, String)]| match pieces {
            [] => read("[]"),
            _ => {
                let texts = Vec::from_iter(pieces.iter().map(|(_, text)| text.as_str()));
                read(&format!("{}{}", self.lead, texts.join(", ")))
            }
        };
        whole(&self.pieces).map_err(|error| {
            let alone = |piece| Some((piece, whole(std::slice::from_ref(piece)).err()?));
            let (line, error) = match self.pieces.iter().find_map(alone) {
                Some(((line, _), error)) => (*line, error),
                None => (self.pieces.first().map_or(1, |(line, _)| *line), error),
            };
            // The reader's own line and column are those of a text that the user never saw.
            let message = error.to_string();
            let reason = message.find([':', '`']).filter(|_| message.starts_with("line "));
            match reason.map(|start| message.split_at(start).1) {
                Some(rest) if rest.starts_with('`') => {
                    Error::Invalid(format!("line {line}, at {rest}"))
                }
                Some(rest) => Error::Invalid(format!("line {line}{rest}")),
                None => fault(line, &message),
            }
        })
    }
}

fn fault(line: usize, reason: &str) -> Error {
    Error::Invalid(format!("line {line}: {reason}"))
}

impl ClaimedTable {
    pub fn read(text: &str, goal: &Goal) -> Result<ClaimedTable, Error> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let mut reader =
            Reader { goal, lists: BTreeMap::new(), outside: 0, notes: BTreeSet::new() };
        match json::statements(&text, goal, &mut reader.notes)? {
            Some(statements) => statements.into_iter().try_for_each(|it| reader.add(it))?,
            None => reader.tables(&text)?,
        }
        reader.finish()
    }

    pub fn of(&self, member: usize) -> Claimed<'_> {
        match self.lists.get(&member) {
            Some(Some(list)) => Claimed::List(list),
            Some(None) => Claimed::Nothing,
            None => Claimed::NoRow,
        }
    }

    /// The members for which solutions are named.
    pub fn lists(&self) -> impl Iterator<Item = (usize, &List)> {
        let lists = self.lists.iter().filter_map(|(member, list)| Some((*member, list.as_ref()?)));
        lists.filter(|(_, list)| !list.pieces.is_empty())
    }
}

struct Reader<'a> {
    goal: &'a Goal,
    lists: BTreeMap<usize, Option<List>>,
    /// How many rows name a value outside the ranges.
    outside: usize,
    notes: BTreeSet<String>,
}

impl Reader<'_> {
    /// Reads the first layout in which a row heads a column for each parameter.
    fn tables(&mut self, text: &str) -> Result<(), Error> {
        let goal = self.goal;
        let heads = |row: &Row| Columns::find(row, goal).is_some();
        let is_headed = |grid: &Grid| grid.rows.iter().any(heads);
        let Some(grids) = layouts::layouts(text).find(|grids| grids.iter().any(is_headed)) else {
            let names =
                Vec::from_iter(goal.parameters.iter().map(|it| it.name.as_str())).join(", ");
            return Err(Error::Invalid(format!(
                "no row heads the columns of a table; it needs a column for each parameter \
                 ({names}), and one headed `solutions` or one for each unknown ({})",
                goal.system.letters.join(", ")
            )));
        };
        for grid in grids.iter().filter(|grid| !grid.rows.is_empty()) {
            match grid.rows.iter().position(heads) {
                Some(first) => self.table(&grid.rows[first..])?,
                None => self.pass_over("The table", grid.rows[0].line, "it lacks the headings"),
            }
        }
        Ok(())
    }

    /// The first row has the headings. A later one may have them again.
    fn table(&mut self, rows: &[Row]) -> Result<(), Error> {
        let (mut columns, mut has_remarks) = (None, false);
        for row in rows {
            if let Some(headings) = Columns::find(row, self.goal) {
                let unread = |name| format!("The claim's column `{}` is not judged.", plain(name));
                self.notes.extend(headings.unread.iter().map(|name| unread(name)));
                columns = Some(headings);
            } else if let Some(statements) = columns::gathered(row, self.goal)? {
                statements.into_iter().try_for_each(|it| self.add(it))?;
            } else if row.is_remark() {
                if !std::mem::replace(&mut has_remarks, true) {
                    self.pass_over("Text", row.line, "it is no row of the table");
                }
            } else if let Some(columns) = &mut columns {
                columns.read(row)?.into_iter().try_for_each(|it| self.add(it))?;
            }
        }
        Ok(())
    }

    fn pass_over(&mut self, what: &str, line: usize, why: &str) {
        self.notes.insert(format!("{what} at line {line} of the claim is passed over, as {why}."));
    }

    fn add(&mut self, Statement { line, values, said }: Statement) -> Result<(), Error> {
        let members = self.members(&values);
        let named =
            values.iter().map(|ranges| parameters::size(ranges)).fold(1, u128::saturating_mul);
        self.outside += usize::from((members.len() as u128) < named);
        for member in members {
            let contradiction = || fault(line, "this row contradicts an earlier row of its member");
            let is_new = !self.lists.contains_key(&member);
            let list = self.lists.entry(member).or_insert(match said {
                Said::Nothing => None,
                _ => Some(List::default()),
            });
            match (list, &said) {
                (None, Said::Nothing) => {}
                (Some(list), Said::NoSolution) if list.pieces.is_empty() => {}
                (Some(list), Said::Solutions { lead, text })
                    if is_new || !list.pieces.is_empty() =>
                {
                    if !is_new && list.lead != *lead {
                        return Err(fault(line, "an earlier row of this member has other columns"));
                    }
                    list.lead.clone_from(lead);
                    list.pieces.push((line, text.clone()));
                }
                _ => return Err(contradiction()),
            }
        }
        Ok(())
    }

    /// Those that have one of these values for each parameter.
    fn members(&self, values: &[Vec<Range>]) -> Vec<usize> {
        let mut tuples = vec![Vec::new()];
        for (parameter, named) in self.goal.parameters.iter().zip(values) {
            let meet = |[first, last]: Range| {
                parameter.ranges.iter().flat_map(move |own| first.max(own[0])..=last.min(own[1]))
            };
            let shared: Vec<_> = named.iter().copied().flat_map(meet).collect();
            let extended =
                |tuple: Vec<i64>| shared.iter().map(move |it| [&tuple[..], &[*it]].concat());
            tuples = tuples.into_iter().flat_map(extended).collect();
        }
        tuples.iter().filter_map(|tuple| parameters::member(&self.goal.parameters, tuple)).collect()
    }

    fn finish(self) -> Result<ClaimedTable, Error> {
        let Reader { goal, lists, outside, notes } = self;
        // Like a blank file, this is more often a failed export than a claim.
        if lists.is_empty() {
            let reason = "no row of the table is about a member of this family; to claim that a \
                          member has no solution, give it a row that says none";
            return Err(Error::Invalid(reason.to_string()));
        }
        let mut notes = Vec::from_iter(notes);
        let count: u128 = goal.parameters.iter().map(|it| parameters::size(&it.ranges)).product();
        notes.extend((count > lists.len() as u128).then(|| {
            format!(
                "The claim has no row for {} of the {count} members. Each of those is claimed to \
                 have no solution.",
                count - lists.len() as u128
            )
        }));
        notes.extend((outside > 0).then(|| {
            format!("Values outside the ranges are not judged. The claim has them in {outside} of its rows.")
        }));
        Ok(ClaimedTable { lists, notes })
    }
}
