//! `ecint prove`.

use super::attempt::{Attempt, Plan};
use super::claim::Claim;
use super::curve::{CurveArguments, Scope};
use super::destination::Destination;
use super::effort::{Approach, Effort};
use super::status::Status;
use super::{files, progress};
use crate::input::{Given, QuestionReading};
use crate::question::Error;

const EXAMPLES: &str = r#"Examples:
  ecint prove "y^2 = x^3 + 17"
  ecint prove "y^2 = x^3 - 2" --field "Q(i)"
  ecint prove "y^2 = x^3 - 172x + 505" --primes 3,5,7
  ecint prove "3x^2 - 2 = y^2, 8x^2 - 7 = z^2" --where "x > 0"
  ecint prove "[0, -1-a, 1+a, a, 0]" --field -3 --gens "(1, 0), (a, 0)" -o curve.cert
  ecint prove curve.sage --rank 1 --allow GRH,rank --json"#;

/// Find all integral solutions of an equation, and prove the list complete
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    pub curve: CurveArguments,
    #[command(flatten)]
    scope: Scope,
    /// The prime p for quadratic Chabauty [default: the most promising]
    #[arg(long, value_name = "P")]
    prime: Option<u32>,
    #[command(flatten)]
    approach: Approach,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    pub destination: Destination,
}

impl Arguments {
    pub fn run(&self) -> Result<Status, Error> {
        let reading = files::with_refusal(self.destination.json, || {
            self.destination.reserve(&self.curve.files())?;
            self.curve.text(1)?.question(&self.given()?)
        })?;
        self.destination.deliver(self.attempt(&reading, None))
    }

    pub fn given(&self) -> Result<Given, Error> {
        Ok(self.scope.given(self.curve.hints()?))
    }

    /// The time counts from this call.
    pub fn plan(&self) -> Plan<'_> {
        let mut plan = Plan::new(self.effort.options());
        plan.options.prime = self.prime;
        self.approach.apply(&mut plan);
        plan
    }

    /// Runs the prover, with a spinner on a terminal.
    pub fn attempt<'a>(&self, reading: &'a QuestionReading, claim: Option<&Claim>) -> Attempt<'a> {
        progress::showing(|progress| {
            let mut plan = self.plan();
            plan.options.progress = Some(progress);
            Attempt::prove(reading, claim, &plan)
        })
    }
}
