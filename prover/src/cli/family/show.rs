//! `ecint show` on the folder of a family.

use crate::cli::files::{self, failure};
use crate::cli::progress;
use crate::cli::status::Status;
use crate::family::index;
use crate::output::family::{Methods, Report, TableFormat};
use crate::output::{decoded, plain};
use crate::question::Error;
use clap::ValueEnum;
use ecint_check::command::disk::Directory;
use ecint_check::derive_within;
use ecint_check::family::FILE;
use ecint_check::report::family::{Faults, Table};
use ecint_check::report::{Folder, Terms};
use std::cell::RefCell;
use std::path::Path;

/// An error names this many files.
const SHOWN_FAULTS: usize = 10;

/// A folder that notes the methods of the files that the checker reads from it.
struct Noting {
    directory: Directory,
    methods: RefCell<Methods>,
}

impl Folder for Noting {
    fn names(&self) -> &[String] {
        self.directory.names()
    }

    fn read(&self, name: &str) -> Result<Vec<u8>, String> {
        let bytes = self.directory.read(name)?;
        self.methods.borrow_mut().extend(Methods::of(&bytes));
        Ok(bytes)
    }
}

/// Whether a file says that it is a family's own.
pub fn is_index(bytes: &[u8]) -> bool {
    index::stated_goal(bytes).is_some()
}

/// Verifies such a file alone, which says nothing of any solution.
pub fn verify_index(bytes: &[u8], work: u32) -> Result<(), Error> {
    let units = Terms { work, allowed: None }.units();
    derive_within(bytes, units)
        .0
        .map(drop)
        .map_err(|why| Error::Invalid(format!("rejected: {why}")))
}

/// `path` is a folder, or a family's own file with these bytes. That file stands for its folder,
/// except in JSON, which is what `pack` reads.
pub fn run(path: &Path, bytes: &[u8], format: &str, work: u32) -> Result<Status, Error> {
    let refuse =
        |_| Error::Invalid("a family has the formats text, latex, csv, html and json".into());
    let format = TableFormat::from_str(format, false).map_err(refuse)?;
    let text = if path.is_dir() {
        table(path, work)?.write(format)
    } else if format == TableFormat::Json {
        verify_index(bytes, work).map_err(files::within(path))?;
        decoded(bytes)
    } else if path.ends_with(FILE) {
        let folder = path.parent().filter(|parent| *parent != Path::new(""));
        table(folder.unwrap_or(Path::new(".")), work)?.write(format)
    } else {
        let reason =
            format!("it lists the members of a family; show the folder that has it as {FILE}");
        return Err(failure("show", path, reason));
    };
    files::print(&text).map(|_| Status::Success)
}

/// Verifies the folder as `ecint-check` does.
fn table(path: &Path, work: u32) -> Result<Report, Error> {
    let directory = Directory::open(path).map_err(|why| failure("read", path, why))?;
    if !directory.names().iter().any(|name| name == FILE) {
        let reason = format!("it has no {FILE}; a run of `ecint family` without --shard writes it");
        return Err(failure("show", path, reason));
    }
    let folder = Noting { directory, methods: RefCell::default() };
    let table = progress::showing(|progress| {
        let step = |done, all| progress(&format!("verifying member {} of {all}", done + 1));
        Table::check(&folder, Terms { work, allowed: None }, step)
    });
    let table = table.map_err(|faults| failure("show", path, complaint(&faults)))?;
    Ok(Report::new(table, folder.methods.take(), work))
}

fn complaint(faults: &Faults) -> String {
    let shown = faults.iter().take(SHOWN_FAULTS);
    let lines = shown.map(|(name, verdict)| format!("\n  {}", plain(&verdict.text(name))));
    let more = match faults.len().saturating_sub(SHOWN_FAULTS) {
        0 => String::new(),
        count => format!("\n  and {count} more"),
    };
    format!("the family is not verified{}{more}", String::from_iter(lines))
}
