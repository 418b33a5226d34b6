//! The figures of one curve.

use crate::Case;
use cpu_time::ThreadTime;
use ecint::{Conclusion, Deadline, Hypothesis, Method, Options, RankPolicy, Solved};
use serde_json::Value;
use std::cell::RefCell;
use std::time::Duration;

pub struct Job {
    pub rank_only: bool,
    pub method: Option<Method>,
    pub policy: RankPolicy,
    pub timeout: Duration,
}

/// Times are milliseconds of CPU.
pub struct Sample {
    /// With the prover's own check.
    pub prove: f64,
    /// In the order in which they began.
    pub stages: Vec<(String, f64)>,
    pub megabytes: Option<f64>,
    pub outcome: Result<Theorem, String>,
}

pub struct Theorem {
    /// What it assumes, and how it is proved.
    pub kind: String,
    pub is_unconditional: bool,
    pub generators: usize,
    pub check: f64,
    pub kilobytes: f64,
    /// How it compares with the answer.
    pub verdicts: Vec<&'static str>,
}

impl Job {
    pub fn options<'a>(&self) -> Options<'a> {
        let mut options = Options::default();
        (options.method, options.rank) = (self.method, self.policy);
        options.deadline = Deadline::after(self.timeout);
        options
    }

    pub fn measure(&self, case: &Case) -> Sample {
        // On Linux this resets the peak of resident memory.
        _ = std::fs::write("/proc/self/clear_refs", "5");
        let (marks, start) = (RefCell::new(Vec::new()), ThreadTime::now());
        let progress =
            |stage: &str| marks.borrow_mut().push((stage.to_string(), milliseconds(&start)));
        let mut options = self.options();
        options.progress = Some(&progress);
        let outcome = match self.rank_only {
            true => ecint::rank(&case.problem, &options),
            false => ecint::solve(&case.problem.clone().into(), &options),
        };
        let (prove, megabytes, marks) = (milliseconds(&start), peak_megabytes(), marks.take());

        let mut stages: Vec<(String, f64)> = Vec::new();
        let ends = marks.iter().skip(1).map(|mark| mark.1).chain([prove]);
        for ((name, begin), end) in marks.iter().zip(ends) {
            match stages.iter_mut().find(|stage| stage.0 == *name) {
                Some(stage) => stage.1 += end - begin,
                None => stages.push((name.clone(), end - begin)),
            }
        }
        let outcome = outcome.map(|solved| Theorem::new(&solved, &case.answer));
        Sample { prove, stages, megabytes, outcome: outcome.map_err(|failure| failure.to_string()) }
    }
}

impl Theorem {
    fn new(solved: &Solved, answer: &Value) -> Theorem {
        let start = ThreadTime::now();
        let work = u64::from(solved.work) * ecint_check::limits::WORK;
        let theorem = ecint_check::check_within(&solved.bytes, work).0.expect("it was verified");
        let (check, [lower, upper]) = (milliseconds(&start), theorem.rank_bounds());
        let what = match theorem.method() {
            Some(method) => format!("list by {}", method.name()),
            None if lower == upper => "rank".to_string(),
            None => format!("bounds {} apart", upper - lower),
        };
        let flag = if solved.work > 1 { ", needs --work" } else { "" };
        Theorem {
            kind: format!("{what}, assumes {:?}{flag}", theorem.hypothesis()),
            is_unconditional: theorem.hypothesis() == Hypothesis::Nothing,
            generators: lower,
            check,
            kilobytes: solved.bytes.len() as f64 / 1e3,
            verdicts: verdicts(&theorem, solved.bounds.upper, answer),
        }
    }
}

/// Those in capitals are a fault in ecint or in the answer, unless the theorem assumes a rank.
fn verdicts(theorem: &Conclusion, upper: Option<usize>, answer: &Value) -> Vec<&'static str> {
    let number = |key: &str| answer[key].to_string().trim_matches('"').parse::<usize>().ok();
    let mut verdicts = Vec::new();
    if let Some(rank) = number("true_rank").or(number("analytic")).or(number("rank")) {
        let within = theorem.rank_bounds()[0] <= rank && upper.is_none_or(|upper| rank <= upper);
        verdicts.extend((!within).then_some("THE RANK IS OUTSIDE THE BOUNDS"));
    }
    if let Some((selmer, upper)) = number("selmer").zip(upper) {
        verdicts.extend((upper > selmer).then_some("THE BOUND IS ABOVE THE SELMER BOUND"));
    }
    if let Some((paired, upper)) = number("bound_after_pairing").zip(upper) {
        verdicts.extend((upper > paired).then_some("THE BOUND IS ABOVE THAT OF THE PAIRING"));
    }
    if let Some((expected, points)) = answer["points"].as_array().zip(theorem.points()) {
        let listed = ecint::output::report::points(points);
        let listed = listed.as_array().expect("a list");
        verdicts.push(match expected.iter().all(|point| listed.contains(point)) {
            true if expected.len() == listed.len() => "the list is the given one",
            true => "THE LIST HAS MORE POINTS",
            false => "THE LIST LACKS A POINT",
        });
    }
    verdicts
}

pub fn milliseconds(since: &ThreadTime) -> f64 {
    since.elapsed().as_secs_f64() * 1e3
}

pub fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}
