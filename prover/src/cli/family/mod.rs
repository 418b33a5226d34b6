//! `ecint family`.

mod command;
mod deposit;
mod member;
pub mod show;
mod verdicts;

use super::attempt;
use super::bulk::Bulk;
use super::claim::Claim;
use super::curve::Scope;
use super::files;
use super::status::Status;
use super::tally::Tally;
use crate::family::claim::ClaimedTable;
use crate::family::{index, parameters};
use crate::input::{self, FamilyReading, Hints};
use crate::output::family::{Methods, Report, TableFormat};
use crate::output::plain;
use crate::question::Error;
use deposit::Deposit;
use ecint_check::family::Template;
use ecint_check::family::proof::Entry;
use ecint_check::report::family::{Row, Table};
use member::{Members, Settled};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use verdicts::Verdicts;

const EXAMPLES: &str = r#"Examples:
  ecint family "y^2 = x^3 + k" --for k=-100..100 --out mordell
  ecint family "y^2 = x^3 - 5^a * 11^b" --for a=0..5 --for b=0..5 --primes 5,11 --out nagell
  ecint family "y^2 = x^3 + k" --field "Q(sqrt(-d))" --for d=1,2,3,7 --for k=1..10
  ecint family "y^2 = x^3 + k" --for k=1..100 --claim table.tex

After the last shard, the same command without --shard writes the table."#;

/// Prove an equation for each value of its parameters, and print the table of its solutions
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Arguments {
    /// The equation, with parameters in its coefficients, exponents or binomials
    #[arg(allow_hyphen_values = true)]
    equation: String,
    /// A parameter and its values, such as k=-100..100 or d=1,2,7. A range includes both ends
    #[arg(long = "for", required = true, value_name = "NAME=VALUES")]
    parameters: Vec<String>,
    /// The field or the ring, which may have a parameter, as in "Q(sqrt(-d))" [default: Q]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    scope: Scope,
    /// Judge this table, in CSV, LaTeX, Markdown, HTML or JSON; or -
    #[arg(long, value_name = "TABLE")]
    claim: Option<PathBuf>,
    /// Print a line of JSON for each member, in place of the table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    bulk: Bulk,
}

/// What is kept of the members so far.
#[derive(Default)]
struct Results {
    entries: Vec<Entry>,
    rows: Vec<Row>,
    methods: Methods,
    work: u32,
    tally: Tally,
    verdicts: Verdicts,
    /// Those that standard error has shown.
    notes: BTreeSet<String>,
}

impl Arguments {
    /// `line` is the whole command line, which the folder records.
    pub fn run(&self, line: &[OsString]) -> Result<Status, Error> {
        let reading = self.read()?;
        let template = &reading.template;
        let claim = self.claim.as_deref().map(|path| read_claim(path, &reading)).transpose()?;
        let (command, is_whole) = (command::recorded(line), self.bulk.shard.is_whole());
        let open = |folder: &PathBuf| {
            Deposit::open(folder, template, &command, is_whole, self.claim.as_deref())
        };
        let deposit = self.bulk.out.as_ref().map(open).transpose()?;
        let notes = reading.notes.iter().chain(claim.iter().flat_map(|claim| &claim.notes));
        notes.for_each(|note| files::remark(note));

        let members = Members {
            reading: &reading,
            template,
            claim: claim.as_ref(),
            deposit: deposit.as_ref(),
        };
        let numbers = || self.bulk.shard.select(0..template.count());
        let work = |member| members.settle(member, &self.bulk.plan());
        let (mut results, mut is_wanted) = (Results::default(), true);
        self.bulk.run(
            numbers(),
            || Some(numbers().count()),
            work,
            |settled| {
                // Without a reader the work is worth finishing only if it is kept.
                let is_read = !self.json || files::print(&format!("{}\n", settled.report))?;
                is_wanted = is_read || deposit.is_some();
                results.add(settled, template);
                Ok(if is_wanted { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
            },
        )?;

        let Results { entries, rows, methods, work, tally, verdicts, .. } = results;
        let mut ending = None;
        if is_whole && is_wanted {
            let sealed = index::seal(template.record(), entries)?;
            let digest = ecint_check::file::sha256(&sealed.bytes);
            let table = Table { family: sealed.family, digest, rows };
            let report = Report::new(table, methods, work.max(sealed.work));
            if let Some(deposit) = &deposit {
                deposit.complete(&report, &sealed.bytes, &command)?;
            }
            if !self.json {
                files::print(&report.write(TableFormat::Text))?;
            }
            ending = Some(self.receipt());
        } else if !is_whole && deposit.is_some() {
            let advice = "This is one shard. Once all have ended, the same command without \
                          --shard verifies their certificates and writes the table.";
            ending = Some(advice.to_string());
        }
        if claim.is_some() && !self.json {
            files::print(&verdicts.text(&template.record().system.letters))?;
        }
        files::remark(&tally.summary("members"));
        ending.inspect(|sentence| files::remark(sentence));
        Ok(tally.status())
    }

    fn read(&self) -> Result<FamilyReading, Error> {
        let parameters = self.parameters.iter().map(|text| parameters::read(text));
        let parameters: Vec<_> = parameters.collect::<Result<_, _>>()?;
        let sizes = parameters.iter().map(|parameter| parameters::size(&parameter.ranges));
        let (count, most) = (sizes.fold(1, u128::saturating_mul), Template::MEMBERS);
        if count > most as u128 {
            return Err(Error::Invalid(format!(
                "the family has {count} members, and the limit is {most}; divide a range among \
                 several folders"
            )));
        } else if !self.bulk.shard.is_whole() && self.bulk.out.is_none() && !self.json {
            let reason = "a shard has no table of its own, so --shard needs --out or --json";
            return Err(Error::Invalid(reason.to_string()));
        }
        let mut names = BTreeSet::new();
        if let Some(again) = parameters.iter().find(|parameter| !names.insert(&parameter.name)) {
            let reason = format!("--for names {} twice; list all its values at once", again.name);
            return Err(Error::Invalid(reason));
        }
        let given = self.scope.given(Hints { field: self.field.clone(), ..Hints::default() });
        input::read_family(&self.equation, &parameters, &given)
    }

    fn receipt(&self) -> String {
        match &self.bulk.out {
            Some(folder) => format!(
                "The certificates and the table are in {0}; `ecint-check {0}` verifies them.",
                plain(&folder.display().to_string())
            ),
            None => "Add --out DIR to keep the certificates and the table.".to_string(),
        }
    }
}

impl Results {
    /// Standard error repeats this many different notes. Each is in the JSON of its member too.
    const SHOWN_NOTES: usize = 5;

    fn add(&mut self, settled: Settled, template: &Template) {
        let (report, label) = (&settled.report, template.label(settled.member));
        for note in attempt::notes(report) {
            if self.notes.len() < Results::SHOWN_NOTES && self.notes.insert(note.to_string()) {
                files::remark(&format!("{label}: {note}"));
            }
        }
        if let Some(reason) = report["reason"].as_str() {
            files::remark(&format!("{label} is NOT proved: {reason}"));
        }
        self.tally.add(report);
        self.work = self.work.max(report["work"].as_u64().map_or(1, |work| work as u32));
        self.verdicts.add(&label, settled.verdict);
        self.methods.extend(settled.methods);
        self.entries.push(settled.entry);
        self.rows.push(settled.row);
    }
}

/// Reads every list of the table now, so that no fault in it shows only after hours of work.
fn read_claim(path: &Path, reading: &FamilyReading) -> Result<ClaimedTable, Error> {
    let (bytes, template) = (files::read(path)?, &reading.template);
    let read = || {
        let text = String::from_utf8(bytes).or_else(|error| input::decode(error.as_bytes()))?;
        let table = ClaimedTable::read(&text, template.record())?;
        for (member, list) in table.lists() {
            // A member that is no question gets its reason when its turn comes.
            let system = template.system(member).ok();
            if let Some(Ok(question)) = system.map(|system| reading.member(&system)) {
                list.read(|text| Claim::read(text, &question))?;
            }
        }
        Ok(table)
    };
    read().map_err(files::within(path))
}
