//! The rows of the table, which text, LaTeX and HTML each lay out in their own way.

use super::Report;
use super::numbers::Numbers;
use crate::output::words::join;
use ecint_check::family::Member;
use ecint_check::report::family::Row;
use ecint_check::theorem::Assumption;

/// One member. Sentences hold their formulas between dollar signs.
pub struct Line {
    pub values: Vec<i64>,
    pub content: Content,
    /// What it assumes. It is empty if that is nothing.
    pub mark: String,
}

pub enum Content {
    /// One at least.
    Solutions(Vec<String>),
    Words(&'static str),
}

/// The members that have no solution, and assume the same.
pub struct Gathered {
    /// The parameter, or all of them in brackets.
    pub names: String,
    /// Their values in the same form.
    pub members: Vec<String>,
    pub mark: String,
}

impl Gathered {
    pub const LEAD: &str = "No solution for";
}

impl Report {
    /// The headings of the parameters, of the solutions, and of the marks if there is one.
    pub(in crate::output) fn headings(&self) -> Vec<String> {
        let mut headings = Vec::from_iter(self.parameters().iter().map(|name| format!("${name}$")));
        headings.push(format!("solutions $({})$", self.unknowns().join(", ")));
        headings.extend(self.has_marks().then(|| "assumes".to_string()));
        headings
    }

    pub(in crate::output) fn has_marks(&self) -> bool {
        self.members().any(|member| !member.assumes.is_empty())
    }

    /// The members that are not gathered.
    pub(in crate::output) fn lines(&self) -> impl Iterator<Item = Line> {
        self.table.rows.iter().enumerate().filter_map(|(index, row)| {
            let (content, mark) = match row {
                Row::Proved(member) if is_gathered(member) => return None,
                Row::Proved(member) if member.solutions.is_empty() => {
                    (Content::Words("none"), mark(member))
                }
                Row::Proved(member) => {
                    (Content::Solutions(self.entries(index, member)), mark(member))
                }
                Row::Singular => (Content::Words("singular"), String::new()),
                Row::Open => (Content::Words("open: not proved"), String::new()),
            };
            Some(Line { values: self.values(index), content, mark })
        })
    }

    /// Those that assume nothing, and then those that assume GRH.
    pub(in crate::output) fn gathered(&self) -> impl Iterator<Item = Gathered> {
        ["", "GRH"].into_iter().filter_map(|wanted| {
            let is_wanted = |&index: &usize| match &self.table.rows[index] {
                Row::Proved(member) => is_gathered(member) && mark(member) == wanted,
                _ => false,
            };
            let members = (0..self.table.rows.len()).filter(is_wanted);
            let members: Vec<_> = members.map(|index| bracketed(&self.values(index))).collect();
            let names = bracketed(&self.parameters());
            (!members.is_empty()).then(|| Gathered { names, members, mark: wanted.to_string() })
        })
    }

    pub(super) fn values(&self, member: usize) -> Vec<i64> {
        self.template().values(member).into_iter().map(|(_, value)| value).collect()
    }

    pub(super) fn numbers(&self) -> Numbers {
        let unknowns = self.unknowns().iter().map(String::as_str);
        Numbers::beside(&Vec::from_iter(unknowns.chain(self.parameters())))
    }

    fn entries(&self, index: usize, member: &Member) -> Vec<String> {
        let is_even = |unknown: usize| {
            self.template().system(index).is_ok_and(|system| {
                let mut terms = system.cases().iter().flatten().flat_map(|it| it.terms());
                terms.all(|(monomial, _)| monomial[unknown] % 2 == 0)
            })
        };
        self.numbers().with_signs(&member.solutions, is_even)
    }
}

/// A member that assumes a rank keeps its row, which names that rank.
fn is_gathered(member: &Member) -> bool {
    member.solutions.is_empty() && member.assumes.iter().all(|it| *it == Assumption::Grh)
}

pub(super) fn mark(member: &Member) -> String {
    let words = member.assumes.iter().map(|assumption| match assumption {
        Assumption::RankAtMost { bound, guessed: true, .. } => format!("rank $<= {bound}$ (guess)"),
        Assumption::RankAtMost { bound, .. } => format!("rank $<= {bound}$"),
        _ => "GRH".to_string(),
    });
    join(words, ", ")
}

fn bracketed(entries: &[impl std::fmt::Display]) -> String {
    match entries {
        [only] => only.to_string(),
        _ => format!("({})", join(entries, ", ")),
    }
}

/// Entries in runs of about this many characters. A longer entry is a run of its own.
pub(in crate::output) fn runs(entries: &[String], width: usize) -> Vec<&[String]> {
    let (mut runs, mut start, mut length) = (Vec::new(), 0, 0);
    for (index, entry) in entries.iter().enumerate() {
        let size = entry.chars().count() + ", ".len();
        if index > start && length + size > width {
            runs.push(&entries[start..index]);
            (start, length) = (index, 0);
        }
        length += size;
    }
    runs.push(&entries[start..]);
    runs
}
