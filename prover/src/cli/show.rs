//! `ecint show` and `ecint pack`.

use super::{Status, files};
use ecint::{Error, input, show};
use ecint_check::file;
use std::path::PathBuf;

const EXAMPLES: &str = "Examples:
  ecint show curve.cert
  ecint show curve.cert --root 17
  ecint show curve.cert --format latex > curve.tex
  ecint show curve.cert --format html > curve.html
  ecint show curve.cert --format gp > curve.gp

A certificate that fails gives no output, and the exit status 2.";

/// Verify a certificate, then write it out
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Show {
    /// The certificate, or - for standard input
    #[arg(value_name = "FILE.cert")]
    file: PathBuf,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Add every root with its witness to the text
    #[arg(long)]
    roots: bool,
    /// Add this root with its witness to the text; the first is 0
    #[arg(long, value_name = "N", conflicts_with = "roots")]
    root: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// The theorem and an account of its proof
    Text,
    /// The whole certificate, which `ecint pack` reads
    Json,
    /// A document with the theorem and a table of the points
    Latex,
    /// A self-contained page with plots
    Html,
    /// The curve and its points for Sage
    Sage,
    /// The curve and its points for Magma
    Magma,
    /// The curve and its points for PARI/GP
    Gp,
}

impl Show {
    pub fn run(&self) -> Result<Status, Error> {
        if (self.roots || self.root.is_some()) && self.format != Format::Text {
            return Err(Error::Invalid("--roots and --root need --format text".to_string()));
        }
        let rejected = |why| files::within(&self.file)(Error::Invalid(format!("rejected: {why}")));
        let verified = show::Verified::new(&files::read(&self.file)?).map_err(rejected)?;
        files::print(&match self.format {
            Format::Text => match self.root {
                Some(index) => verified.text_with_root(index)?,
                None if self.roots => verified.text_with_roots(),
                None => verified.text(),
            },
            Format::Json => verified.json(),
            Format::Latex => verified.latex(),
            Format::Html => verified.html(),
            Format::Sage => verified.sage(),
            Format::Magma => verified.magma(),
            Format::Gp => verified.gp(),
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
}

impl Pack {
    pub fn run(&self) -> Result<Status, Error> {
        let text = String::from_utf8(files::read(&self.file)?)
            .or_else(|error| input::decode(error.as_bytes()));
        let certificate =
            text.and_then(|text| show::from_json(text.trim_start_matches('\u{feff}')));
        files::write(
            &self.output,
            &file::encode(&certificate.map_err(files::within(&self.file))?)?,
        )?;
        Ok(Status::Success)
    }
}
