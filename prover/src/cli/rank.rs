//! `ecint rank`.

use super::attempt::Attempt;
use super::curve::{CurveArguments, Tables};
use super::destination::Destination;
use super::effort::Effort;
use super::status::Status;
use super::{files, progress};
use crate::question::{Error, RankPolicy};

const EXAMPLES: &str = r#"Examples:
  ecint rank "y^2 = x^3 + 17"
  ecint rank "y^2 = x^3 - 2" --field "Q(i)" -o rank.cert --json

Exit status: 0 if the two bounds meet, and 3 if not. Either way the certificate proves both."#;

/// Prove a lower and an upper bound on the rank of a curve
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("rank", |option| option.hide(true)))]
pub struct Arguments {
    #[command(flatten)]
    curve: CurveArguments,
    #[command(flatten)]
    tables: Tables,
    /// Do not assume GRH, at any cost within the timeout
    #[arg(long)]
    unconditional: bool,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    destination: Destination,
}

impl Arguments {
    pub fn run(&self) -> Result<Status, Error> {
        let json = self.destination.json;
        let reading = files::with_refusal(json, || {
            self.destination.reserve(&self.curve.files())?;
            self.curve.text(1)?.question(&self.tables.given(self.curve.hints()?))
        })?;
        let attempt = files::with_refusal(json, || {
            progress::showing(|progress| {
                let mut options = self.effort.options();
                options.progress = Some(progress);
                if self.unconditional {
                    options.rank = RankPolicy::Unconditional;
                }
                Attempt::rank(&reading, &options)
            })
        })?;
        self.destination.deliver(attempt)
    }
}
