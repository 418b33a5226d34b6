//! `ecint show` and `ecint pack`.

use super::{Status, files};
use ecint::{Error, input, show};
use ecint_check::file;
use std::path::PathBuf;

/// Verify a certificate, then write it out
#[derive(clap::Args)]
#[command(after_help = "Example:\n  ecint show curve.cert --format json")]
pub struct Show {
    #[arg(value_name = "FILE.cert")]
    file: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Show {
    pub fn run(&self) -> Result<Status, Error> {
        let bytes = files::read(&self.file)?;
        let rejected = |why| files::within(&self.file)(Error::Invalid(format!("rejected: {why}")));
        let theorem = ecint_check::verify(&bytes).map_err(rejected)?;
        let claim = theorem.statement();
        files::print(&match self.format {
            Format::Text => show::theorem(claim.curve(), claim.rank(), claim.points()),
            Format::Json => show::to_json(&file::decode(&bytes).map_err(rejected)?),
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
