//! The options that say how hard to try, which several commands share.

use super::attempt::Plan;
use crate::question::{Deadline, Options, RankPolicy};
use clap::builder::PossibleValuesParser;
use ecint_check::Method;
use ecint_check::theorem::Allowed;
use malachite::Natural;
use std::time::Duration;

#[derive(clap::Args)]
pub struct Effort {
    /// Known factors of the norm of the discriminant, or of any number that is hard to factor
    #[arg(long, value_name = "N,N,...", value_delimiter = ',', value_parser = natural)]
    factors: Vec<Natural>,
    /// Give up on a curve after this long
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
}

impl Effort {
    /// The time counts from this call.
    pub fn options(&self) -> Options<'_> {
        let deadline = Deadline::after(self.timeout);
        Options { factors: &self.factors, deadline, ..Options::default() }
    }
}

/// The options that choose the proof.
#[derive(clap::Args)]
pub struct Approach {
    /// How to prove the list [default: Chabauty where it applies and is small, else logarithms]
    #[arg(long, value_parser = PossibleValuesParser::new(METHODS.map(Method::name)))]
    method: Option<String>,
    /// Prove a theorem with no hypothesis, at any cost within the timeout, or fail
    #[arg(long)]
    unconditional: bool,
    /// Run no descent; a proof by Chabauty then has format version 1
    #[arg(long, conflicts_with = "unconditional")]
    assume_rank: bool,
    /// What a theorem may assume: nothing, or some of GRH, rank and guess [default: all three]
    #[arg(long, value_name = "LIST")]
    allow: Option<Allowed>,
}

const METHODS: [Method; 3] = [Method::Chabauty, Method::Logarithms, Method::Both];

impl Approach {
    pub fn apply(&self, Plan { options, allowed }: &mut Plan) {
        *allowed = self.allow.unwrap_or_default();
        options.method = METHODS.into_iter().find(|m| Some(m.name()) == self.method.as_deref());
        options.rank = match (self.unconditional, self.assume_rank) {
            (true, _) => RankPolicy::Unconditional,
            (_, true) => RankPolicy::Assume,
            _ => RankPolicy::Descend,
        };
    }
}

fn natural(text: &str) -> Result<Natural, &'static str> {
    text.trim().parse().map_err(|()| "expected a natural number")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}
