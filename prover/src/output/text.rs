//! The theorem and an account of its proof, in plain text.

use super::Certified;
use super::account::{Part, Section};
use super::statement::{List, Statement, Writeup, work};
use super::words::{count, join, set, unmarked};
use crate::question::Error;

const WIDTH: usize = 80;
/// A conclusion up to this length stays on one line, where a search for its words finds it.
const LONGEST_CONCLUSION: usize = 130;

const WITNESSES: &str = "Witnesses. Each lists its steps in preorder. A split or a refinement is \
    followed by the steps for each of its parts in turn, and a refinement may leave no part. A \
    label has one value for each bad prime, in the order above.";

impl Statement {
    /// What is assumed, and which published theorems are used.
    pub fn opening(&self) -> String {
        // Like a formula, a mark stays on one line.
        let reliance = self.reliance(|citation| format!("${}$", citation.mark()));
        let reliance = reliance.map(|sentence| wrap(&sentence));
        format!("{}\n{}", self.assumption, reliance.unwrap_or_default())
    }

    /// The theorem, with what must be said beside it.
    pub fn text(&self) -> String {
        let (setting, equations) = (unmarked(&self.setting), displayed(&self.equations));
        let conclusion = format!("{}{}", self.conclusion, self.stop());
        let conclusion = match unmarked(&conclusion) {
            short if short.len() <= LONGEST_CONCLUSION => short + "\n",
            _ => wrap(&conclusion),
        };
        let mut text = format!("Theorem. {setting}\n\n{equations}\n{conclusion}");
        text += &listed(&self.lists);
        text.extend(self.remarks.iter().map(|remark| format!("\n{}", wrap(remark))));
        text
    }

    /// The opening and the theorem.
    pub fn summary(&self) -> String {
        format!("{}\n{}", self.opening(), self.text())
    }
}

impl Writeup {
    /// The theorem, an account of its proof, and the references.
    pub fn text(&self, account: &[Part]) -> String {
        let mut text = self.statement.summary() + "\n";
        text += &format!("The certificate has format version {}.\n", self.version);
        text.extend(work(self.work).map(|sentence| sentence + "\n"));
        text += &format!("SHA-256: {}\n", self.sha256);
        for section in account.iter().flat_map(|part| &part.sections) {
            text += &format!("\n{}", wrap(&format!("{}. {}", section.title, section.prose)));
            text += &table(section);
        }
        for citation in self.statement.citations() {
            let reference = citation.reference(str::to_string);
            text += &format!("\n{}", wrap(&format!("{} {reference}", citation.mark())));
        }
        text
    }
}

impl Certified {
    /// What is assumed, the theorem, and an account of the proof.
    pub fn text(&self) -> String {
        self.writeup().text(&self.leg.account())
    }

    /// The text, then every root of a proof by Chabauty with its witness.
    pub fn text_with_roots(&self) -> String {
        let Some(chabauty) = self.leg.chabauty() else { return self.text() };
        let roots = chabauty.proof.roots.iter().enumerate();
        self.text_with(roots.map(|(index, root)| chabauty.root_lines(index, root)).collect())
    }

    /// The text, then one root with its witness. Roots count from 0.
    pub fn text_with_root(&self, index: usize) -> Result<String, Error> {
        let absent = |why: &str| Error::Invalid(format!("there is no root {index}: {why}"));
        let chabauty =
            self.leg.chabauty().ok_or_else(|| absent("only a proof by Chabauty has roots"))?;
        let roots = &chabauty.proof.roots;
        let listed = || format!("the proof has {}, from 0 up", count(roots.len(), "root"));
        let root = roots.get(index).ok_or_else(|| absent(&listed()))?;
        Ok(self.text_with(vec![chabauty.root_lines(index, root)]))
    }

    fn text_with(&self, roots: Vec<String>) -> String {
        if roots.is_empty() {
            return self.text();
        }
        format!("{}\n{}\n{}", self.text(), wrap(WITNESSES), roots.join("\n"))
    }
}

/// Each list under its heading, after an empty line.
pub(super) fn listed(lists: &[List]) -> String {
    let list = |List { heading, rows }: &List| {
        let heading = heading.as_ref().map(|heading| format!("\n{}:\n", unmarked(heading)));
        format!("{}\n{}", heading.unwrap_or_default(), lines(rows))
    };
    lists.iter().map(list).collect()
}

/// Equations that end a sentence, each on a line of its own.
pub(super) fn displayed(equations: &[String]) -> String {
    format!("    {}.\n", equations.join(",\n    "))
}

/// An indented line for each row.
pub(super) fn lines(rows: &[Vec<String>]) -> String {
    rows.iter().map(|row| format!("    {}\n", row.join(", "))).collect()
}

pub(super) fn wrap(paragraph: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    // A formula stays on one line, and an equals sign with both its sides.
    let tied = set(paragraph, |words| words.replace(" = ", "~=~"), |part| part.replace(' ', "~"));
    for word in unmarked(&tied).split(' ').map(|word| word.replace('~', " ")) {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word),
        }
    }
    lines.join("\n") + "\n"
}

fn table(section: &Section) -> String {
    if section.rows.is_empty() {
        return String::new();
    }
    let heading: Vec<_> = section.columns.iter().map(|column| column.to_string()).collect();
    let rows = || std::iter::once(&heading).chain(&section.rows);
    // One huge cell is not to push all other rows off the screen.
    let width = |column: usize| {
        rows().map(|row| row[column].len()).filter(|&length| length < WIDTH).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..heading.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        format!("    {}\n", join(cells, "  ").trim_end())
    };
    format!("\n{}", rows().map(line).collect::<String>())
}
