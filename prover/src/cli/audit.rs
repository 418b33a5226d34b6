//! `ecint audit`.

use super::attempt::Attempt;
use super::claim::Claim;
use super::curve::{Text, has_extension};
use super::status::Status;
use super::{files, progress, prove};
use crate::question::Error;
use ecint_check::command::times;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = r#"Examples:
  ecint audit "y^2 = x^3 - 2" --field "Q(i)" --claim "(3, ±5), (1, ±i)"
  ecint audit "binomial(n, 2) = binomial(m, 3)" --where "m >= 3, n >= 2" --claim table.csv
  ecint audit curve.cert --claim table.tex"#;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES, about = "Compare a claimed list of solutions with the proved one")]
#[group(skip)]
pub struct Arguments {
    /// Points or x-coordinates, as a list, a sentence or a table; or a file that holds them; or -
    #[arg(long, value_name = "CLAIM", allow_hyphen_values = true)]
    claim: PathBuf,
    #[command(flatten)]
    prove: prove::Arguments,
    /// If CURVE is a certificate, allow this many times the checker's standard work
    #[arg(long, value_name = "TIMES", default_value = "1", value_parser = times)]
    work: u32,
}

impl Arguments {
    pub fn run(&self) -> Result<Status, Error> {
        let destination = &self.prove.destination;
        let (curve, reading, claim) = files::with_refusal(destination.json, || {
            let mut inputs = self.prove.curve.files();
            inputs.extend(self.inline_claim().is_none().then_some(self.claim.as_path()));
            files::pipe_once(&inputs)?;
            destination.reserve(&inputs)?;
            let (curve, given) = (self.prove.curve.text(self.work)?, self.prove.given()?);
            let claimed = match self.inline_claim() {
                Some(claim) => Text::inline(claim),
                None => Text::of_file(&self.claim)?,
            };
            let reading = curve.question(&given)?;
            let claim = claimed.read(|text| Claim::read(text, &reading))?;
            let claim = claim.beside(&curve.content, &given.hints);
            Ok((curve, reading, claim))
        })?;
        let Some(bytes) = &curve.certificate else {
            return destination.deliver(self.prove.attempt(&reading, Some(&claim)));
        };
        let recalled = progress::showing(|progress| {
            progress("verifying");
            Attempt::recall(&reading, Some(&claim), &self.prove.plan(), bytes, self.work)
        });
        destination.deliver(recalled.unwrap_or_else(|| {
            let mut attempt = self.prove.attempt(&reading, Some(&claim));
            attempt.note("The given certificate does not settle this audit, so it was not used.");
            attempt
        }))
    }

    /// The argument, if it is the claim itself, and not a file's name or one mistyped.
    fn inline_claim(&self) -> Option<&str> {
        let claim = self.claim.to_str()?;
        let is_number = claim.chars().all(|c| c.is_ascii_digit() || "+-*/iI".contains(c));
        let is_list = claim.contains(|c: char| "([{,;=±∅".contains(c) || c.is_whitespace());
        let is_file = self.claim.exists() || files::is_piped(Path::new(claim));
        let is_claim = is_number || is_list || claim.eq_ignore_ascii_case("none");
        (is_claim && !is_file && !has_extension(claim)).then_some(claim)
    }
}
