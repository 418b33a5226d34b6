//! The options that say how hard to try, which several commands share.

use ecint::{Deadline, Options};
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
        let mut options = Options::default();
        options.factors = &self.factors;
        options.deadline = Deadline::after(self.timeout);
        options
    }
}

fn natural(text: &str) -> Result<Natural, &'static str> {
    text.trim().parse().map_err(|()| "expected a natural number")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}
