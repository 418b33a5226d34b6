//! `ecint heights`.

use super::curve::CurveArguments;
use super::paper::{Digits, Shared, by_character, curve_json, curve_text, prime_text};
use super::status::Status;
use crate::arith::padic::Padic;
use crate::curve::points::coordinates;
use crate::input::{self, Reading};
use crate::paper::{Heights, SplitPrime, Subject};
use crate::question::Error;
use ecint_check::curve::Point;
use serde_json::json;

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

impl Arguments {
    pub fn run(mut self) -> Result<Status, Error> {
        // These points need not be generators, so no stated rank bounds their number.
        let given = self.curve.gens.take();
        self.shared.print(|| {
            let reading = self.curve.read()?;
            let given =
                given.map(|text| input::read_points(&text, &reading.notation)).transpose()?;
            let prime = SplitPrime::new(&reading.problem.curve, self.prime)?;
            let subject = Subject::new(&reading.problem, &self.shared.effort.options())?;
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
