//! The table of a family, in each format. All of it comes from verified theorems.

mod csv;
mod methods;
pub mod numbers;
mod readme;
pub(super) mod rows;
mod text;
mod wording;

use ecint_check::family::{Member, Template};
use ecint_check::report::family::{Row, Table};
pub use methods::Methods;
pub use readme::{COMMAND, README, SUMS};

/// The ways to write the table.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum TableFormat {
    Text,
    Latex,
    Csv,
    Html,
    Json,
}

impl TableFormat {
    pub const ALL: [TableFormat; 5] = {
        use TableFormat::*;
        [Text, Latex, Csv, Html, Json]
    };

    /// The name of the table in its folder.
    pub fn file_name(self) -> &'static str {
        match self {
            TableFormat::Text => "table.txt",
            TableFormat::Latex => "table.tex",
            TableFormat::Csv => "table.csv",
            TableFormat::Html => "table.html",
            TableFormat::Json => "table.jsonl",
        }
    }
}

/// A family whose members the checker has matched with their theorems.
pub struct Report {
    table: Table,
    methods: Methods,
    /// A value of `--work` that verifies every file.
    work: u32,
}

impl Report {
    pub fn new(table: Table, methods: Methods, work: u32) -> Report {
        Report { table, methods, work }
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    pub fn write(&self, format: TableFormat) -> String {
        match format {
            TableFormat::Text => self.text(),
            TableFormat::Latex => self.latex(),
            TableFormat::Csv => self.csv(),
            TableFormat::Html => self.html(),
            TableFormat::Json => {
                (0..self.table.rows.len()).map(|i| self.table.json(i) + "\n").collect()
            }
        }
    }

    fn template(&self) -> &Template {
        self.table.family.template()
    }

    /// The members that have a theorem.
    fn members(&self) -> impl Iterator<Item = &Member> {
        self.table.rows.iter().filter_map(|row| match row {
            Row::Proved(member) => Some(&**member),
            _ => None,
        })
    }

    fn parameters(&self) -> Vec<&str> {
        self.template().record().parameters.iter().map(|it| it.name.as_str()).collect()
    }

    fn unknowns(&self) -> &[String] {
        &self.template().record().system.letters
    }
}
