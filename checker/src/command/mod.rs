//! The `ecint-check` command: it reads files, and restates what the loop has verified.

pub mod disk;

use crate::report::{self, Folder, Tally, Terms, Verdict};
use crate::theorem::Allowed;
use clap::Parser;
use disk::Directory;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Verifies certificates of integral solutions and of ranks, as `ecint` writes them.
#[derive(Parser)]
#[command(name = "ecint-check", version, after_help = AFTER_HELP)]
struct Arguments {
    /// Certificates, or folders of them. A folder with a family.cert is checked as one table
    #[arg(required = true, value_name = "FILE.cert")]
    files: Vec<PathBuf>,
    /// Print a line of JSON for each file, or for each member of a family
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

const AFTER_HELP: &str = "Examples:\n  ecint-check certs/*.cert\n  \
    ecint-check certs/mordell --allow nothing\n\n\
    Exit status: 0 if every file is verified, 1 if one is not, 2 if one cannot be read.";

/// The value of `--work`.
pub fn times(text: &str) -> Result<u32, &'static str> {
    if text == "all" { Ok(u32::MAX) } else { text.parse().or(Err("expected a number, or all")) }
}

/// Runs a command line, and gives its exit status.
pub fn run(line: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = Arguments::parse_from(line);
    let mut run = Run { arguments: &arguments, tally: Tally::default(), status: 0 };
    for path in &arguments.files {
        if path.is_dir() { run.folder(path) } else { run.file(path) }
    }
    let several = run.tally.total() > 1 || arguments.files.iter().any(|path| path.is_dir());
    if several && run.tally.total() > 0 {
        run.remark(&run.tally.lines("files").join("\n"));
    }
    run.status.max(run.tally.status())
}

struct Run<'a> {
    arguments: &'a Arguments,
    tally: Tally,
    /// 2 once the output has failed.
    status: u8,
}

impl Run<'_> {
    fn terms(&self) -> Terms {
        Terms { work: self.arguments.work, allowed: self.arguments.allow }
    }

    fn file(&mut self, path: &Path) {
        let name = path.display().to_string();
        // Alone, the file of a family proves nothing of its members.
        #[cfg(feature = "family")]
        if path.ends_with(crate::family::FILE) && path.is_file() {
            let folder = path.parent().filter(|parent| *parent != Path::new(""));
            return self.folder(folder.unwrap_or(Path::new(".")));
        }
        match disk::read(path) {
            read if self.arguments.rules => self.rules(&name, [read].into_iter()),
            Ok(bytes) => self.report(&name, &Verdict::alone(&bytes, self.terms())),
            Err(why) => self.report(&name, &Verdict::Unreadable(why)),
        }
    }

    fn rules(&mut self, name: &str, files: impl Iterator<Item = Result<Vec<u8>, String>>) {
        match report::rules(name, files, self.arguments.json) {
            Ok(rules) => self.print(&rules),
            Err(verdict) => self.report(name, &verdict),
        }
    }

    fn folder(&mut self, path: &Path) {
        let name = path.display().to_string();
        let folder = match Directory::open(path) {
            Ok(folder) if !folder.names().is_empty() => folder,
            Ok(_) => {
                return self.report(&name, &Verdict::Unreadable("no file ends in .cert".into()));
            }
            Err(why) => return self.report(&name, &Verdict::Unreadable(why)),
        };
        #[cfg(feature = "family")]
        if folder.names().iter().any(|it| it == crate::family::FILE) {
            return self.family(path, &folder);
        }
        folder.names().iter().for_each(|name| self.file(&path.join(name)));
    }

    #[cfg(feature = "family")]
    fn family(&mut self, path: &Path, folder: &Directory) {
        let name = path.display().to_string();
        if self.arguments.rules {
            return self.rules(&name, folder.names().iter().map(|file| folder.read(file)));
        }
        match report::family::Table::check(folder, self.terms(), |_, _| ()) {
            Ok(table) if self.arguments.json => {
                (0..table.rows.len()).for_each(|member| self.print(&table.json(member)));
                self.remark(&table.tally().lines("members").join("\n"));
            }
            Ok(table) => self.print(&table.text(&name)),
            Err(faults) => {
                for (file, verdict) in faults {
                    self.report(&path.join(file).display().to_string(), &verdict);
                }
                let ending = "so there is no table. Only the files with a fault are counted.";
                self.remark(&format!("{name}: the family is NOT verified, {ending}"));
            }
        }
    }

    fn report(&mut self, name: &str, verdict: &Verdict) {
        self.tally.add(verdict.standing(), name);
        self.print(&if self.arguments.json { verdict.json(name) } else { verdict.text(name) });
    }

    fn print(&mut self, text: &str) {
        // A reader that has gone away does not change the verdict.
        let written = writeln!(io::stdout(), "{text}");
        if written.is_err_and(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            self.status = 2;
        }
    }

    /// Words for a person. They stay out of a stream of JSON.
    fn remark(&mut self, text: &str) {
        if self.arguments.json { drop(writeln!(io::stderr(), "{text}")) } else { self.print(text) }
    }
}
