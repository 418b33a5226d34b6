//! The theorem and an account of its proof, in plain text.

use super::account::Section;
use super::wording::Wording;
use super::words::{count, join, set, unmarked};
use super::{Certified, summary};
use crate::question::Error;

const WIDTH: usize = 80;

const WITNESSES: &str = "Witnesses. Each lists its steps in preorder. A split or a refinement is \
    followed by the steps for each of its parts in turn, and a refinement may leave no part. A \
    label has one value for each bad prime, in the order above.";

impl Wording<'_> {
    /// The theorem, with what must be said beside it.
    pub fn text(&self) -> String {
        let (setting, equation) = (unmarked(&self.subject.setting()), self.subject.equation());
        let (conclusion, rows) = (unmarked(&self.conclusion()), self.rows());
        let ending = if rows.is_empty() { ".\n" } else { ":\n\n" };
        let mut text = format!("Theorem. {setting}\n\n    {equation}.\n\n{conclusion}{ending}");
        text += &lines(&rows);
        for remark in self.model().into_iter().chain(self.caveat()) {
            text += &format!("\n{}", wrap(&remark));
        }
        text
    }
}

impl Certified {
    /// What is assumed, the theorem, and an account of the proof.
    pub fn text(&self) -> String {
        let mut text = self.summary() + "\n";
        text += &format!("The certificate has format version {}.\n", self.version);
        text.extend(summary::work(self.work()).map(|sentence| sentence + "\n"));
        text += &format!("SHA-256: {}\n", self.sha256());
        for section in self.account().iter().flat_map(|part| &part.sections) {
            text += &format!("\n{}", wrap(&format!("{}. {}", section.title, section.prose)));
            text += &table(section);
        }
        text
    }

    /// The text, then every root of a proof by Chabauty with its witness.
    pub fn text_with_roots(&self) -> String {
        let Some(chabauty) = self.chabauty() else { return self.text() };
        let roots = chabauty.proof.roots.iter().enumerate();
        self.text_with(roots.map(|(index, root)| chabauty.root_lines(index, root)).collect())
    }

    /// The text, then one root with its witness. Roots count from 0.
    pub fn text_with_root(&self, index: usize) -> Result<String, Error> {
        let absent = |why: &str| Error::Invalid(format!("there is no root {index}: {why}"));
        let chabauty =
            self.chabauty().ok_or_else(|| absent("only a proof by Chabauty has roots"))?;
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
