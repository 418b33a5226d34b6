//! `ecint batch`.

use super::attempt;
use super::bulk::Bulk;
use super::curve::Scope;
use super::files;
use super::status::Status;
use super::tally::Tally;
use crate::input::{Hints, QuestionRecord, read_questions};
use crate::question::Error;
use serde_json::Value;
use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::path::PathBuf;

const EXAMPLES: &str = "Examples:
  ecint batch curves.jsonl --out certificates
  ecint batch curves.2.0.19.1 --out certificates --shard $SLURM_ARRAY_TASK_ID/8";

/// Standard error repeats this many different notes. Each is in the JSON of its curve too.
const SHOWN_NOTES: usize = 5;

/// Prove many curves, and print a line of JSON for each
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// One curve to a line, JSON, CSV, the LMFDB's search results or ecnf-data's curves files; or -
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The field or the ring of the curves that name none [default: Q]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    bulk: Bulk,
}

impl Arguments {
    pub fn run(&self) -> Result<Status, Error> {
        if let Some(path) = self.files.iter().find(|path| files::is_printed_to(path)) {
            return Err(files::failure("read", path, "the results are being written to it"));
        }
        let (records, clerk) = (self.records()?, self.bulk.clerk(&self.files)?);
        // Only a file can be read twice.
        let count = || {
            let are_files = self.files.iter().all(|path| path.is_file());
            are_files.then(|| self.records().ok()).flatten().map(Iterator::count)
        };
        let work = |QuestionRecord { line, label, reading, .. }| {
            clerk.result(label.as_deref(), &reading, &[("line", line.into())])
        };
        let (mut tally, mut notes) = (Tally::default(), BTreeSet::new());
        self.bulk.run(records, count, work, |report: Value| {
            tally.add(&report);
            for note in attempt::notes(&report) {
                if notes.len() < SHOWN_NOTES && notes.insert(note.to_string()) {
                    files::remark(&format!("line {}: {note}", report["line"]));
                }
            }
            // Without a reader the work is worth finishing only if it is kept.
            let is_wanted = files::print(&format!("{report}\n"))? || self.bulk.out.is_some();
            Ok(if is_wanted { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
        })?;
        if tally.total() == 0 && self.bulk.shard.is_first() {
            return Err(Error::Invalid("the input holds no curve".to_string()));
        }
        files::remark(&tally.summary("curves"));
        Ok(tally.status())
    }

    /// The curves of this shard.
    fn records(&self) -> Result<impl Iterator<Item = QuestionRecord> + Send + use<>, Error> {
        let given = self.scope.given(Hints { field: self.field.clone(), ..Hints::default() });
        let readers = self.files.iter().map(|path| read_questions(path, &given));
        let readers: Vec<_> = readers.collect::<Result<_, _>>()?;
        Ok(self.bulk.shard.select(readers.into_iter().flatten()))
    }
}
