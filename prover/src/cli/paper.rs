//! What `ecint heights` and `ecint chabauty` share.

use super::curve::heading;
use super::effort::Effort;
use super::files;
use super::status::Status;
use crate::arith::field::number;
use crate::arith::padic::Padic;
use crate::input::Reading;
use crate::output;
use crate::paper::{ByCharacter, SplitPrime};
use crate::question::{Error, Problem};
use serde_json::{Value, json};

/// The options of both of the paper's commands.
#[derive(clap::Args)]
pub struct Shared {
    /// Print p-adic numbers modulo p^N
    #[arg(long, value_name = "N", default_value_t = 12)]
    pub precision: u32,
    #[command(flatten)]
    pub effort: Effort,
    /// Print the result as a line of JSON
    #[arg(long)]
    pub json: bool,
}

impl Shared {
    /// Prints what a computation returns. With `--json`, a refusal gets its line too.
    pub fn print(&self, compute: impl FnOnce() -> Result<String, Error>) -> Result<Status, Error> {
        files::print(&files::with_refusal(self.json, compute)?).map(|_| Status::Success)
    }
}

/// Writes p-adic numbers to a precision, or to the digits that are known if those are fewer.
#[derive(Clone, Copy)]
pub struct Digits(pub i64);

impl Digits {
    /// The precision, lowered to what is known of all these values.
    pub fn of<'a>(self, values: impl IntoIterator<Item = &'a Padic>) -> Digits {
        Digits(values.into_iter().map(Padic::precision).fold(self.0, Ord::min))
    }

    pub fn rational(self, x: &Padic) -> String {
        // A ball this wide says nothing, and its power of p is not worth forming.
        let value = (x.precision() > i64::from(i16::MIN)).then(|| x.coordinates(self.of([x]).0));
        value.flatten().map_or("0".to_string(), |[value, _]| value.to_string())
    }

    pub fn text(self, x: &Padic) -> String {
        format!("{} + O({}^{})", self.rational(x), x.place().p(), self.of([x]).0)
    }

    pub fn list(self, values: &[Padic]) -> Value {
        values.iter().map(|x| self.rational(x)).collect()
    }
}

/// An object with a key for each character.
pub fn by_character<T>(values: &ByCharacter<T>, write: impl Fn(&T) -> Value) -> Value {
    values.named().into_iter().map(|(name, value)| (name, write(value))).collect()
}

/// The keys that name the curve.
pub fn curve_json(Problem { label, curve, .. }: &Problem) -> Value {
    json!({ "label": label, "disc": curve.field.disc(), "ainvs": curve.a.each_ref().map(number) })
}

/// The paragraphs that name the curve.
pub fn curve_text(reading: &Reading) -> Vec<String> {
    [heading(reading), vec![output::setting(&reading.problem.curve)]].concat()
}

/// The sentence that fixes the order of the two primes above p.
pub fn prime_text(prime: &SplitPrime) -> String {
    let ([first, second], [m, n]) = (prime.above.each_ref().map(|r| &r.prime), prime.orders());
    format!("p = {} splits as p1 = {first} and p2 = {second}, with {m} and {n} points.\n", prime.p)
}
