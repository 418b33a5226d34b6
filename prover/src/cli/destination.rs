//! Where the result for one question goes: its certificate to a file, and its text or JSON out.

use super::attempt::{Attempt, earlier_certificate};
use super::files;
use super::status::Status;
use crate::output::{plain, summary};
use crate::question::Error;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Destination {
    /// Write the certificate to this file
    #[arg(short, long, value_name = "FILE.cert")]
    output: Option<PathBuf>,
    /// Print the result as a line of JSON
    #[arg(long)]
    pub json: bool,
}

impl Destination {
    /// Fails before the proof if its certificate could not be kept.
    pub fn reserve(&self, inputs: &[&Path]) -> Result<(), Error> {
        self.output.as_ref().map_or(Ok(()), |path| files::reserve(path, inputs))
    }

    pub fn deliver(&self, mut attempt: Attempt) -> Result<Status, Error> {
        match (attempt.certificate(), &self.output) {
            (Some(bytes), Some(path)) => files::write(path, bytes)?,
            (None, Some(path)) if path.is_file() => {
                let bytes = files::read(path).unwrap_or_default();
                attempt.note(&earlier_certificate(&path.display().to_string(), &bytes));
            }
            _ => {}
        }
        let status = Status::of(&attempt.report);
        if status == Status::BadInput {
            files::remark(&attempt.complaint());
        }
        if self.json {
            files::print(&format!("{}\n", attempt.report))?;
        } else if status != Status::BadInput {
            let paragraphs = [Some(attempt.text()), self.receipt(&attempt), attempt.findings()];
            files::print(&Vec::from_iter(paragraphs.into_iter().flatten()).join("\n"))?;
        }
        Ok(status)
    }

    /// The paragraph on the certificate.
    fn receipt(&self, attempt: &Attempt) -> Option<String> {
        let digest = ecint_check::file::sha256(attempt.certificate()?);
        let place = match &self.output {
            Some(path) => format!("It is in {}.", plain(&path.display().to_string())),
            None => "Add -o FILE.cert to keep it.".to_string(),
        };
        let work = summary::work(attempt.work()).map(|line| line + "\n").unwrap_or_default();
        Some(format!("The certificate is verified. {place}\n{work}sha256 {digest}\n"))
    }
}
