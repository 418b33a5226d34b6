//! The table of a family as one page.

use super::markup::{formula, sentence, table};
use crate::output::citations::Citation;
use crate::output::family::Report;
use crate::output::family::rows::{Content, Gathered, Line};
use crate::output::statement::{Statement, Writeup};
use crate::output::words::join;
use ecint_check::file::STEPS_VERSION;

/// It keeps the columns of the parameters narrow, and each solution on one line where it fits.
const STYLE: &str = "<style>table { width: 100%; } td { max-width: none; } \
    td span { display: inline-block; max-width: 100%; overflow-wrap: anywhere; } \
    .value { white-space: nowrap; overflow-wrap: normal; }</style>\n";

impl Report {
    pub(in crate::output) fn html(&self) -> String {
        let (headings, has_marks) = (self.headings(), self.has_marks());
        let headings: Vec<_> = headings.iter().map(|heading| sentence(heading)).collect();
        let mark = |words: &str| {
            has_marks.then(|| format!("<b class=\"warning\">{}</b>", sentence(words)))
        };
        let cells = |Line { values, content, mark: words }: Line| {
            let value = |value| format!("<span class=\"value\">{}</span>", formula(value));
            let content = match content {
                Content::Solutions(entries) => list(&entries),
                Content::Words(words) => format!("<i>{words}</i>"),
            };
            Vec::from_iter(values.iter().map(value).chain([content]).chain(mark(&words)))
        };
        let span = headings.len() - usize::from(has_marks);
        let gathered = self.gathered().map(|Gathered { names, members, mark: words }| {
            let text = format!("{} {} = {}", Gathered::LEAD, formula(names), list(&members));
            let mark = mark(&words).map(|mark| format!("<td>{mark}</td>")).unwrap_or_default();
            format!("<tr><td colspan=\"{span}\">{text}</td>{mark}</tr>\n")
        });
        let columns: Vec<_> = headings.iter().map(String::as_str).collect();
        let rows = table(&columns, self.lines().map(cells));
        let rows = rows.replacen("</table>", &(String::from_iter(gathered) + "</table>"), 1);

        let legend = sentence(&self.legend());
        let paragraph = sentence(&self.paragraph(Citation::mark, str::to_string));
        let body = format!(
            "{STYLE}{rows}<p class=\"note\">{legend}</p>\n<h2>The proof</h2>\n<p>{paragraph}</p>\n"
        );
        let statement = Statement { cites: self.cites(), ..self.statement("the table") };
        let proviso = if has_marks { "under what each row assumes" } else { "with no hypothesis" };
        let sha256 = self.table().digest.clone();
        let writeup = Writeup { statement, version: STEPS_VERSION, sha256, work: 1 };
        writeup.html("Solutions", &self.ring(), proviso, &body)
    }
}

fn list(entries: &[String]) -> String {
    format!("<span>{}</span>", join(entries.iter().map(formula), ",</span> <span>"))
}
