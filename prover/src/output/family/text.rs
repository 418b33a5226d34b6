//! The table in plain text.

use super::Report;
use super::rows::{Content, Gathered, runs};
use crate::output::citations::Citation;
use crate::output::statement::Statement;
use crate::output::text::wrap;
use crate::output::words::{join, unmarked};

/// The characters of one line of solutions.
const WIDTH: usize = 72;

impl Report {
    pub(super) fn text(&self) -> String {
        let equations = self.template().equation_texts();
        let statement = Statement { equations, ..self.statement("the table") };
        let mut paragraphs = vec![wrap(&statement.assumption), statement.text(), self.grid()];
        paragraphs.extend(Some(self.legend()).filter(|it| !it.is_empty()).map(|it| wrap(&it)));
        paragraphs.push(wrap(&self.paragraph(Citation::mark, str::to_string)));
        for citation in self.citations() {
            let reference = citation.reference(str::to_string);
            paragraphs.push(wrap(&format!("{} {reference}", citation.mark())));
        }
        paragraphs.join("\n")
    }

    /// The marks stand before the solutions, whose lines differ in length.
    fn grid(&self) -> String {
        let count = self.parameters().len();
        let mut headings = Vec::from_iter(self.headings().iter().map(|it| unmarked(it)));
        let title = headings.remove(count);
        let cells = |values: &[i64], mark: &str| {
            let mark = (headings.len() > count).then(|| unmarked(mark));
            Vec::from_iter(values.iter().map(i64::to_string).chain(mark))
        };
        let mut widths: Vec<_> = headings.iter().map(String::len).collect();
        for line in self.lines() {
            let cells = cells(&line.values, &line.mark);
            widths.iter_mut().zip(cells).for_each(|(width, cell)| *width = cell.len().max(*width));
        }
        let row = |cells: &[String], last: &str| {
            let padded = widths.iter().enumerate().map(|(column, &width)| {
                let cell = cells.get(column).map_or("", String::as_str);
                if column < count { format!("{cell:>width$}") } else { format!("{cell:width$}") }
            });
            format!("    {} | {last}\n", join(padded, " | "))
        };
        let dashes = widths.iter().copied().chain([title.len()]).map(|width| "-".repeat(width));
        let rule = format!("    {}\n", join(dashes, "-+-"));

        let mut text = row(&headings, &title) + &rule;
        for line in self.lines() {
            let mut cells = cells(&line.values, &line.mark);
            let lines = match &line.content {
                Content::Solutions(entries) => {
                    runs(entries, WIDTH).iter().map(|run| run.join(", ")).collect()
                }
                Content::Words(words) => vec![words.to_string()],
            };
            lines.iter().for_each(|last| text += &row(&std::mem::take(&mut cells), last));
        }
        for Gathered { names, members, mark } in self.gathered() {
            let mark = if mark.is_empty() { mark } else { format!(" (assumes {mark})") };
            let values = join(runs(&members, WIDTH).iter().map(|run| run.join(", ")), ",\n      ");
            text += &format!("{rule}    {} {names} = {values}{mark}\n", Gathered::LEAD);
        }
        text
    }
}
