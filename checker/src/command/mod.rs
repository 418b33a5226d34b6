//! The `ecint-check` command: it reads files, and restates what the loop has verified.

mod json;
mod verdict;

use crate::limits;
use crate::theorem::Allowed;
use clap::Parser;
use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use verdict::{Terms, Verdict};

/// Verifies certificates of integral solutions and of ranks, as `ecint` writes them.
#[derive(Parser)]
#[command(name = "ecint-check", version, after_help = AFTER_HELP)]
struct Arguments {
    /// The certificates
    #[arg(required = true, value_name = "FILE.cert")]
    files: Vec<PathBuf>,
    /// Print a line of JSON for each file
    #[arg(long)]
    json: bool,
    /// Allow this many times the standard work, which is a few seconds; or `all` that it takes
    #[arg(long, value_name = "TIMES", default_value = "1", value_parser = times)]
    work: u32,
    /// What a theorem may assume: `nothing`, or some of GRH, rank and guess [default: all]
    #[arg(long, value_name = "LIST")]
    allow: Option<Allowed>,
    /// Name the rules that each file uses and where to read them, and check nothing
    #[arg(long, conflicts_with = "allow")]
    rules: bool,
}

const AFTER_HELP: &str = "Example:\n  ecint-check certs/*.cert\n\n\
    Exit status: 0 if every file is verified, 1 if one is not, 2 if one cannot be read.";

fn times(text: &str) -> Result<u32, &'static str> {
    if text == "all" { Ok(u32::MAX) } else { text.parse().or(Err("expected a number, or all")) }
}

/// Runs a command line, and gives its exit status.
pub fn run(line: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = Arguments::parse_from(line);
    let terms = Terms { work: arguments.work, allowed: arguments.allow.unwrap_or_default() };
    let mut worst = 0;
    for path in &arguments.files {
        let name = path.display().to_string();
        let outcome = read(path).and_then(|bytes| match arguments.rules {
            true => verdict::rules(&name, &bytes, arguments.json),
            false => Err(Verdict::of(&bytes, terms)),
        });
        let report = outcome.unwrap_or_else(|verdict| {
            worst = worst.max(verdict.status());
            if arguments.json { verdict.json(&name) } else { verdict.text(&name) }
        });
        // A reader that has gone away does not change the verdict.
        let written = writeln!(io::stdout(), "{report}");
        if written.is_err_and(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            worst = 2;
        }
    }
    worst
}

/// The bytes of a file, up to one more than a certificate may have.
fn read(path: &Path) -> Result<Vec<u8>, Verdict> {
    let mut bytes = Vec::new();
    let read =
        |file: std::fs::File| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    let outcome = std::fs::File::open(path).and_then(read);
    outcome.map(|_| bytes).map_err(|error| Verdict::Unreadable(error.to_string()))
}
