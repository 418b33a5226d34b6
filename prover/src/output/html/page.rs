//! The parts of a page that every kind of theorem has.

use super::markup::{escape, formula, sentence, table};
use crate::output::account::Part;
use crate::output::citations::Citation;
use crate::output::statement::{List, Statement, Writeup, work};
use crate::output::words::{join, unmarked};

impl Writeup {
    /// A whole page. Its heading is the `topic` over the `ring`, and the `body` follows the theorem.
    pub fn html(&self, topic: &str, ring: &str, proviso: &str, body: &str) -> String {
        let equations = self.statement.equations.join(", ");
        let title = escape(&unmarked(&format!("{topic} of {equations} over {ring}, {proviso}")));
        let (style, ring) = (include_str!("style.css"), formula(ring));
        let (theorem, digest) = (self.statement.html(), &self.sha256);
        let work = work(self.work).unwrap_or_default();
        let references = references(&self.statement.citations());
        format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{topic} over {ring}</h1>
{theorem}<p class="note">The proof is the certificate with SHA-256 <code>{digest}</code>. {work}</p>
{body}{references}</body>
</html>
"#
        )
    }
}

impl Statement {
    /// What is assumed, the theorem with its lists, and what must be said beside it.
    pub fn html(&self) -> String {
        let class = if self.is_doubtful { "assumes warning" } else { "assumes" };
        let reliance = self.reliance(Citation::mark).map(|text| format!(" {}", sentence(&text)));
        let (assumption, reliance) = (&self.assumption, reliance.unwrap_or_default());
        let (setting, conclusion) = (sentence(&self.setting), sentence(&self.conclusion));
        let equations = join(self.equations.iter().map(formula), ",<br>");
        let (stop, lists) = (self.stop(), join(self.lists.iter().map(list), ""));
        let remarks = self.remarks.iter().map(|text| format!("<p>{}</p>\n", sentence(text)));
        let remarks: String = remarks.collect();
        format!(
            r#"<p class="{class}"><b>{assumption}</b>{reliance}</p>
<div class="theorem">
<p><b>Theorem.</b> {setting}</p>
<p class="equation">{equations}.</p>
<p>{conclusion}{stop}</p>
{lists}</div>
{remarks}"#
        )
    }
}

fn list(List { heading, rows }: &List) -> String {
    let heading = heading.as_ref().map(|heading| format!("<p>{}:</p>\n", sentence(heading)));
    let entries = join(rows.iter().flatten().map(formula), ",</span>\n<span>");
    format!("{}<p class=\"list\"><span>{entries}.</span></p>\n", heading.unwrap_or_default())
}

/// The account of one proof. `figures` are HTML already.
pub fn part(Part { topic, sections }: &Part, figures: &str) -> String {
    let mut html = format!("<h2>{}</h2>\n{figures}", topic.title());
    for section in sections {
        html += &format!("<h3>{}</h3>\n<p>{}</p>\n", section.title, sentence(&section.prose));
        if !section.rows.is_empty() {
            let cells = |row: &Vec<String>| row.iter().map(|cell| escape(cell)).collect();
            html += &table(section.columns, section.rows.iter().map(cells));
        }
    }
    html
}

fn references(citations: &[Citation]) -> String {
    let entry = |citation: &Citation| {
        let reference = citation.reference(|title| format!("<i>{}</i>", sentence(title)));
        format!("<p>{} {reference}</p>\n", citation.mark())
    };
    match join(citations.iter().map(entry), "") {
        entries if entries.is_empty() => entries,
        entries => format!("<h2>References</h2>\n{entries}"),
    }
}
