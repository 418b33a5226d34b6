//! The table for a spreadsheet or a script: a row for each member, in ASCII, with no ±.
//!
//! A cell is an integer, or starts with a letter or a bracket, so none is taken for a formula.

use super::Report;
use super::rows::mark;
use crate::output::words::{join, unmarked};
use ecint_check::report::family::Row;

impl Report {
    pub(super) fn csv(&self) -> String {
        const IN_MEMORY: &str = "the rows have one length, and go to memory";
        let (mut writer, numbers) = (csv::Writer::from_writer(Vec::new()), self.numbers());
        let title = format!("solutions ({})", self.unknowns().join(", "));
        let headings = self.parameters().into_iter().chain(["status", "assumes", &title]);
        writer.write_record(headings).expect(IN_MEMORY);
        for (index, row) in self.table.rows.iter().enumerate() {
            let or = |text: String, word: &str| if text.is_empty() { word.into() } else { text };
            let cells = match row {
                Row::Proved(member) => {
                    let list = join(member.solutions.iter().map(|it| numbers.tuple(it)), ", ");
                    ["proved".into(), or(unmarked(&mark(member)), "nothing"), or(list, "none")]
                }
                Row::Singular => ["singular", "", "singular"].map(String::from),
                Row::Open => ["open", "", "open"].map(String::from),
            };
            let values = self.values(index).into_iter().map(|value| value.to_string());
            writer.write_record(values.chain(cells)).expect(IN_MEMORY);
        }
        String::from_utf8(writer.into_inner().expect(IN_MEMORY)).expect("every cell is text")
    }
}
