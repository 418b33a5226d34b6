//! `ecint heights`, and what it shares with `ecint chabauty`.

use super::curve::CurveArguments;
use super::prove::{natural, seconds};
use super::{Status, files};
use ecint::arith::field::number;
use ecint::arith::points::coordinates;
use ecint::input::{self, Reading};
use ecint::padic::Padic;
use ecint::paper::{ByCharacter, Heights, SplitPrime, Subject};
use ecint::{Deadline, Error, Options, Point, Problem, report, show};
use malachite::Natural;
use serde_json::{Value, json};
use std::time::{Duration, Instant};

const EXAMPLES: &str = r#"Examples:
  ecint heights "[0, -1-a, 1+a, a, 0]" --field -3 --gens "(1, 0), (a, 0)" --prime 7
  ecint heights "[0, 1, 1, -2, 0]" --field -20 --prime 7 --precision 100 --json

Here --gens takes any points of the curve, also torsion points or dependent ones."#;

/// Compute the cyclotomic and anticyclotomic p-adic heights of points (Jha's Algorithm 1)
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    curve: CurveArguments,
    /// A prime from 5 on that splits in K, with good ordinary reduction
    #[arg(long, value_name = "P")]
    prime: u32,
    #[command(flatten)]
    shared: Shared,
}

/// The options of both of the paper's commands.
#[derive(clap::Args)]
pub struct Shared {
    /// Print p-adic numbers modulo p^N
    #[arg(long, value_name = "N", default_value_t = 12)]
    pub precision: u32,
    /// Known factors of the norm of the discriminant
    #[arg(long, value_name = "N,N,...", value_delimiter = ',', value_parser = natural)]
    factors: Vec<Natural>,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", default_value = "300", value_parser = seconds)]
    timeout: Duration,
    /// Print the result as a line of JSON
    #[arg(long)]
    pub json: bool,
}

impl Shared {
    pub fn options(&self) -> Options<'_> {
        let mut options = Options::default();
        options.factors = &self.factors;
        options.deadline = Deadline::after(self.timeout);
        options
    }

    /// Prints what a computation returns. With `--json`, a refusal gets its line too.
    pub fn print(&self, compute: impl FnOnce() -> Result<String, Error>) -> Result<Status, Error> {
        let start = Instant::now();
        let output = compute().inspect_err(|error| {
            if self.json {
                let refusal = report::refusal(error, None, start.elapsed().as_secs_f64());
                _ = files::print(&format!("{refusal}\n"));
            }
        })?;
        files::print(&output).map(|_| Status::Success)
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
pub fn curve_text(Reading { problem, notation }: &Reading) -> Vec<String> {
    let label = problem.label.iter().map(|label| format!("Curve {}\n", show::plain(label)));
    let remark = notation.remark().map(|remark| remark + "\n");
    label.chain(remark).chain([show::setting(&problem.curve)]).collect()
}

/// The sentence that fixes the order of the two primes above p.
pub fn prime_text(prime: &SplitPrime) -> String {
    let ([first, second], [m, n]) = (prime.above.each_ref().map(|r| &r.prime), prime.orders());
    format!("p = {} splits as p1 = {first} and p2 = {second}, with {m} and {n} points.\n", prime.p)
}

impl Arguments {
    pub fn run(mut self) -> Result<Status, Error> {
        // These points need not be generators, so no stated rank bounds their number.
        let given = self.curve.gens.take();
        self.shared.print(|| {
            let reading = self.curve.read()?;
            let given =
                given.map(|text| input::read_points(&text, &reading.notation)).transpose()?;
            let prime = SplitPrime::new(&reading.problem.curve, self.prime)?;
            let subject = Subject::new(&reading.problem, &self.shared.options())?;
            let points = given.map_or_else(|| subject.points(), Ok)?;
            let heights = Heights::new(&subject, &prime, &points, self.shared.precision)?;
            let write = if self.shared.json { Arguments::json } else { Arguments::text };
            Ok(write(&self, &reading, &prime, &points, &heights))
        })
    }

    fn json(
        &self,
        reading: &Reading,
        prime: &SplitPrime,
        points: &[Point],
        heights: &Heights,
    ) -> String {
        let digits = Digits(self.shared.precision.into());
        let entry = |(i, point)| {
            let mut entry = by_character(&heights.pairings, |rows| {
                let row: &Vec<Padic> = &rows[i];
                digits.rational(&row[i]).into()
            });
            entry["point"] = json!(coordinates(point));
            entry
        };
        let mut report = curve_json(&reading.problem);
        report["prime"] = prime.p.into();
        report["a_mod_p1"] = prime.a_mod_p1().into();
        report["precision"] = digits.0.into();
        report["e2"] = digits.list(&heights.e2);
        report["heights"] = points.iter().enumerate().map(entry).collect();
        report["pairings"] = by_character(&heights.pairings, |rows| {
            rows.iter().map(|row| digits.list(row)).collect()
        });
        report["regulators"] = by_character(&heights.regulators, |x| digits.rational(x).into());
        format!("{report}\n")
    }

    fn text(
        &self,
        reading: &Reading,
        prime: &SplitPrime,
        points: &[Point],
        heights: &Heights,
    ) -> String {
        let digits = Digits(self.shared.precision.into());
        let mut paragraphs = curve_text(reading);
        let [first, second] = heights.e2.each_ref().map(|x| digits.text(x));
        paragraphs.push(prime_text(prime));
        paragraphs.push(format!("    E2 at p1 = {first}\n    E2 at p2 = {second}\n"));
        paragraphs.push(
            "On units at p1 and p2, the cyclotomic character is log + log and the anticyclotomic \
             one is\nlog - log, with log p = 0.\n"
                .to_string(),
        );
        if points.is_empty() {
            paragraphs.push("No point of infinite order is given or found.\n".to_string());
            return paragraphs.join("\n");
        }
        paragraphs
            .push((1..).zip(points).map(|(i, point)| format!("    P{i} = {point}\n")).collect());
        for ((name, rows), (_, regulator)) in
            heights.pairings.named().into_iter().zip(heights.regulators.named())
        {
            let height = |i: usize| format!("    h(P{}) = {}\n", i + 1, digits.text(&rows[i][i]));
            let row = |row: &Vec<Padic>| {
                let entries: Vec<_> = row.iter().map(|x| digits.rational(x)).collect();
                format!("        [{}]\n", entries.join(", "))
            };
            paragraphs.push(format!(
                "The {name} height:\n\n{}    pairing matrix, modulo {}^{}:\n{}    regulator = {}\n",
                (0..points.len()).map(height).collect::<String>(),
                prime.p,
                digits.0,
                rows.iter().map(row).collect::<String>(),
                digits.text(regulator)
            ));
        }
        paragraphs.join("\n")
    }
}
