//! `ecint show` and `ecint pack`.

use super::status::Status;
use super::verify::verify;
use super::{family, files, progress};
use crate::input;
use crate::output::{self, Accepted, Format};
use crate::question::Error;
use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser};
use ecint_check::command::times;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "Examples:
  ecint show curve.cert
  ecint show curve.cert --root 17
  ecint show curve.cert --format latex > curve.tex
  ecint show curve.cert --format html > curve.html
  ecint show curve.cert --format gp > curve.gp
  ecint show mordell --format csv > mordell.csv

A certificate that fails gives no output, and the exit status 2.";

/// Verify a certificate or the folder of a family, then write it out
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Show {
    /// The certificate, the folder of a family, or - for standard input
    #[arg(value_name = "FILE.cert")]
    file: PathBuf,
    /// What to write
    #[arg(long, value_parser = formats(), default_value = "text")]
    format: String,
    /// Add every root of a proof by Chabauty with its witness to the text
    #[arg(long)]
    roots: bool,
    /// Add this root with its witness to the text; the first is 0
    #[arg(long, value_name = "N", conflicts_with = "roots")]
    root: Option<usize>,
    /// Allow this many times the checker's standard work, which is a few seconds; or `all`
    #[arg(long, value_name = "TIMES", default_value = "1", value_parser = times)]
    work: u32,
}

/// Those of a certificate, and the one that only a table has.
fn formats() -> PossibleValuesParser {
    let own = Format::value_variants().iter().filter_map(Format::to_possible_value);
    let csv = PossibleValue::new("csv").help("The table of a family, for a spreadsheet");
    PossibleValuesParser::new(own.chain([csv]))
}

impl Show {
    pub fn run(&self) -> Result<Status, Error> {
        let wants_roots = self.roots || self.root.is_some();
        if wants_roots && self.format != "text" {
            return Err(Error::Invalid("--roots and --root need --format text".to_string()));
        }
        let bytes = if self.file.is_dir() { Vec::new() } else { files::read(&self.file)? };
        if self.file.is_dir() || family::show::is_index(&bytes) {
            if wants_roots {
                let reason = "--roots and --root need the certificate of one member";
                return Err(Error::Invalid(reason.to_string()));
            }
            return family::show::run(&self.file, &bytes, &self.format, self.work);
        }
        let only_tables = |_| Error::Invalid("--format csv needs the folder of a family".into());
        let format = self.format.parse().map_err(only_tables)?;
        let accepted = verify_file(&bytes, self.work, &self.file)?;
        files::print(&match (&accepted, self.root) {
            (Accepted::Curve(certified), Some(index)) => certified.text_with_root(index)?,
            (Accepted::Curve(certified), None) if self.roots => certified.text_with_roots(),
            (Accepted::System(_), _) if wants_roots => {
                let reason = "--roots and --root need a theorem on the integral points of a curve";
                return Err(Error::Invalid(reason.to_string()));
            }
            _ => accepted.write(format),
        })?;
        Ok(Status::Success)
    }
}

/// Turn the JSON of `show` back into a certificate, without judging it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ecint pack curve.json -o curve.cert")]
pub struct Pack {
    #[arg(value_name = "FILE.json")]
    file: PathBuf,
    /// The certificate to write
    #[arg(short, long, value_name = "FILE.cert")]
    output: PathBuf,
    /// Verify it before it is written, within this many times the checker's standard work
    #[arg(long, value_name = "TIMES", value_parser = times)]
    work: Option<u32>,
}

impl Pack {
    pub fn run(&self) -> Result<Status, Error> {
        files::reserve(&self.output, &[&self.file])?;
        let text = String::from_utf8(files::read(&self.file)?)
            .or_else(|error| input::decode(error.as_bytes()));
        let bytes = text.and_then(|text| output::pack(text.trim_start_matches('\u{feff}')));
        let bytes = bytes.map_err(files::within(&self.file))?;
        match self.work {
            Some(work) if family::show::is_index(&bytes) => {
                family::show::verify_index(&bytes, work).map_err(files::within(&self.file))?
            }
            Some(work) => drop(verify_file(&bytes, work, &self.file)?),
            None => {}
        }
        files::write(&self.output, &bytes)?;
        Ok(Status::Success)
    }
}

fn verify_file(bytes: &[u8], work: u32, source: &Path) -> Result<Accepted, Error> {
    let verdict = progress::showing(|progress| {
        progress("verifying");
        verify(bytes, work)
    });
    verdict.map_err(files::within(source))
}
