//! `ecint chabauty`.

use super::curve::CurveArguments;
use super::paper::{Digits, Shared, by_character, curve_json, curve_text, prime_text};
use super::status::Status;
use crate::arith::padic::Padic;
use crate::input::Reading;
use crate::output::{self, report};
use crate::paper::{self, Basis, ChabautySet, Solution, SplitPrime, Subject, Target};
use crate::question::Error;
use serde_json::{Value, json};

const EXAMPLES: &str = r#"Examples:
  ecint chabauty "[0, -1-a, 1+a, a, 0]" --field -3 --gens "(1, 0), (a, 0)" --prime 7
  ecint chabauty "[0, -1-a, 1+a, a, 0]" --field -3 --pairs
  ecint chabauty "[0, -1-a, 1+a, a, 0]" --field -3 --prime 7 --prime 13 --json"#;

const NOTICE: &str = "This is a computation, not a proof. `ecint prove` gives the certificate.";

/// Compute the quadratic Chabauty set of a curve of rank 2, and sieve it (Jha's Algorithms 2, 3)
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    curve: CurveArguments,
    /// A prime from 5 on that splits in K, with good ordinary reduction; give two for the sieve
    #[arg(long, value_name = "P", required_unless_present = "pairs")]
    prime: Vec<u32>,
    /// Only list the pairs of primes below a bound that meet Condition 2 [default bound: 1000]
    #[arg(long, value_name = "BOUND", num_args = 0..=1, default_missing_value = "1000")]
    #[arg(conflicts_with = "prime", value_parser = clap::value_parser!(u32).range(..=i64::from(SplitPrime::BOUND)))]
    pairs: Option<u32>,
    #[command(flatten)]
    shared: Shared,
}

/// A set B_p, with what the sieve leaves of it if there is a second prime.
struct Sieved<'a> {
    set: &'a ChabautySet,
    survivors: Option<Vec<&'a Solution>>,
    digits: Digits,
}

impl Arguments {
    pub fn run(&self) -> Result<Status, Error> {
        self.shared.print(|| {
            let reading = self.curve.read()?;
            self.pairs.map_or_else(|| self.sets(&reading), |bound| Ok(self.pairs(&reading, bound)))
        })
    }

    fn pairs(&self, reading: &Reading, bound: u32) -> String {
        let pairs = paper::pairs_meeting_condition_2(&reading.problem.curve, bound);
        if self.shared.json {
            let mut report = curve_json(&reading.problem);
            (report["bound"], report["pairs"]) = (bound.into(), json!(pairs));
            return format!("{report}\n");
        }
        let mut paragraphs = curve_text(reading);
        paragraphs.push(format!(
            "Pairs of primes below {bound} that meet Condition 2: {}\n",
            pairs.len()
        ));
        let lines = pairs.iter().map(|[p, q]| format!("    --prime {p} --prime {q}\n"));
        paragraphs.extend((!pairs.is_empty()).then(|| lines.collect()));
        paragraphs.join("\n")
    }

    fn sets(&self, reading: &Reading) -> Result<String, Error> {
        if self.prime.len() > 2 || self.prime.first() == self.prime.get(1) {
            return Err(Error::Invalid("give one prime, or two different ones".to_string()));
        }
        let (curve, precision) = (&reading.problem.curve, self.shared.precision);
        let primes = self.prime.iter().map(|&p| SplitPrime::new(curve, p));
        let primes: Vec<_> = primes.collect::<Result<_, _>>()?;
        let subject = Subject::new(&reading.problem, &self.shared.effort.options())?;
        let basis = subject.basis(&self.prime)?;
        let sets = primes.iter().map(|prime| ChabautySet::new(&subject, prime, &basis, precision));
        let sets: Vec<_> = sets.collect::<Result<_, _>>()?;
        let sieved = sets.iter().enumerate().map(|(i, set)| Sieved {
            set,
            survivors: sets.get(1 - i).map(|other| paper::survivors(curve, &basis, set, other)),
            digits: Digits(precision.into()),
        });
        let condition = primes.get(1).map(|second| paper::meets_condition_2(&primes[0], second));
        let bad = subject.bad.t_sets.local_data().iter().map(|local| local.prime.to_string());
        let bad: Vec<_> = bad.collect();

        if self.shared.json {
            let mut report = curve_json(&reading.problem);
            report["notice"] = NOTICE.into();
            report["generators"] = report::points(&basis.generators);
            (report["bad_primes"], report["condition_2"]) = (json!(bad), json!(condition));
            report["sets"] = sieved.map(|set| set.json()).collect();
            return Ok(format!("{report}\n"));
        }
        let (Basis { generators: [first, second], .. }, mut paragraphs) =
            (&basis, curve_text(reading));
        paragraphs.push(format!("The rank is taken to be 2, with P = {first} and Q = {second}.\n"));
        paragraphs.push(format!("Bad primes, in the order of t: {}\n", bad.join(", ")));
        paragraphs.extend(condition.map(|holds| match holds {
            true => "Condition 2 holds.\n".to_string(),
            false => "Condition 2 fails, so the sieve is weak. Try --pairs.\n".to_string(),
        }));
        paragraphs.extend(sieved.flat_map(|set| set.paragraphs()));
        paragraphs.push(format!("{NOTICE}\n"));
        Ok(paragraphs.join("\n"))
    }
}

fn label(target: &Target) -> Vec<String> {
    target.label.iter().map(ToString::to_string).collect()
}

impl Sieved<'_> {
    fn multiple(&self) -> impl Iterator<Item = &Solution> {
        self.set.solutions.iter().filter(|root| !root.simple)
    }

    fn json(&self) -> Value {
        let set = self.set;
        let alpha = set.alpha.cyclotomic.iter().chain(&set.alpha.anticyclotomic);
        let values = set.targets.iter().flat_map(|target| target.value.named().map(|(_, x)| x));
        let logarithms = set.logarithms.iter().flatten().chain([&set.determinant]);
        let digits = self.digits.of(alpha.chain(values).chain(logarithms));
        let target = |target: &Target| {
            let mut entry = by_character(&target.value, |x| digits.rational(x).into());
            entry["t"] = json!(label(target));
            entry
        };
        let mut report = json!({
            "prime": set.prime.p,
            "a_mod_p1": set.prime.a_mod_p1(),
            "orders": set.prime.orders(),
            "precision": digits.0,
            "logarithms": set.logarithms.each_ref().map(|row| digits.list(row)),
            "determinant": digits.rational(&set.determinant),
            "condition_1": true,
            "alpha": by_character(&set.alpha, |alpha| digits.list(alpha)),
            "targets": set.targets.iter().map(target).collect::<Value>(),
            "integral": report::points(&set.integral()),
            "mock": set.mock().map(|root| self.root_json(root)).collect::<Value>(),
            "multiple": self.multiple().map(|root| self.root_json(root)).collect::<Value>(),
        });
        if let Some(survivors) = &self.survivors {
            report["survivors"] = survivors.iter().map(|root| self.root_json(root)).collect();
        }
        report
    }

    fn root_json(&self, root: &Solution) -> Value {
        let digits = self.digits.of(root.x.iter().chain(&root.y).chain(&root.coefficients));
        json!({
            "x": digits.list(&root.x),
            "y": digits.list(&root.y),
            "coefficients": digits.list(&root.coefficients),
            "precision": digits.0,
            "target": root.target,
            "simple": root.simple,
            "point": root.point.as_ref().and_then(crate::curve::points::coordinates),
        })
    }

    fn root_line(&self, root: &Solution) -> String {
        let digits = self.digits.of(root.x.iter().chain(&root.y).chain(&root.coefficients));
        let pair =
            |x: &Padic, y: &Padic| format!("({}, {})", digits.rational(x), digits.rational(y));
        format!(
            "    R1 = {}, R2 = {}, (m, n) = {} mod {}^{}, target {}{}\n",
            pair(&root.x[0], &root.y[0]),
            pair(&root.x[1], &root.y[1]),
            pair(&root.coefficients[0], &root.coefficients[1]),
            self.set.prime.p,
            digits.0,
            root.target,
            root.point.as_ref().map_or(String::new(), |point| format!(", holds {point}"))
        )
    }

    fn paragraphs(&self) -> Vec<String> {
        let (set, p, text) = (self.set, self.set.prime.p, |x| self.digits.text(x));
        let logarithms = (1..).zip(&set.logarithms).map(|(i, [first, second])| {
            format!("    f{i}(P) = {}, f{i}(Q) = {}\n", text(first), text(second))
        });
        let alpha = set.alpha.named().into_iter().flat_map(|(name, alpha)| {
            let line = move |(ij, x)| format!("    {name} alpha{ij} = {}\n", text(x));
            [11, 12, 22].into_iter().zip(alpha).map(line)
        });
        let targets = set.targets.iter().enumerate().map(|(i, target)| {
            let [cyclotomic, anticyclotomic] = target.value.named().map(|(_, x)| text(x));
            let label = label(target).join(", ");
            format!("    target {i}, t = ({label}): {cyclotomic} and {anticyclotomic}\n")
        });
        let (integral, mock) = (set.integral(), set.mock().count());
        let fractional = set.mock().filter(|root| root.has_fractional_coefficient()).count();
        let lines = |roots: &mut dyn Iterator<Item = &Solution>| -> String {
            roots.map(|root| self.root_line(root)).collect()
        };
        let mut paragraphs = vec![
            prime_text(&set.prime),
            logarithms.collect(),
            format!(
                "Condition 1 holds: their determinant has valuation {}.\n",
                set.determinant.valuation()
            ),
            alpha.collect(),
            "The elements of T^cyc and T^anti:\n".to_string(),
            targets.collect(),
            format!(
                "B_{p} has {} elements, and {} are integral points:\n",
                set.solutions.len(),
                integral.len()
            ),
            output::point_lines(&integral),
            format!(
                "A_{p} has {mock} mock points, {fractional} of them with m or n outside Z_{p}:\n"
            ),
            lines(&mut set.mock()),
        ];
        let multiple = self.multiple().count();
        if multiple > 0 {
            paragraphs.push(format!(
                "Multiple roots in B_{p}: {multiple}. Each counts once, and may hide others that \
                 share its digits:\n"
            ));
            paragraphs.push(lines(&mut self.multiple()));
        }
        if let Some(survivors) = &self.survivors {
            paragraphs.push(format!(
                "The sieve leaves {} of the {mock} mock points at {p}.\n",
                survivors.len()
            ));
            paragraphs.push(lines(&mut survivors.iter().copied()));
        }
        paragraphs.retain(|paragraph| !paragraph.is_empty());
        paragraphs
    }
}
