//! Sage and PARI on the same equations over Q. A peer that is not installed is skipped.

use crate::sample::{Job, Sample};
use crate::tables::{mean, quantile};
use crate::{Case, Failure};
use ecint::Field;
use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::process::{Command, Stdio};
use std::time::Duration;

/// Each script prints a line for each of `calls`: its milliseconds of CPU, or a dash.
const SAGE: &str = "
EllipticCurve([0, 0, 0, 0, 17]).integral_points()
for call in calls:
    start = cputime(subprocesses=True)
    try:
        alarm(seconds)
        call()
        print('@', 1000 * float(cputime(start)))
    except (AlarmInterrupt, Exception):
        print('@ -')
    cancel_alarm()
";
const PARI: &str = r#"
for(i = 1, #calls, start = getabstime(); iferr(calls[i](); print("@ ", getabstime() - start), e, print("@ -")));
quit
"#;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Peer {
    Sage,
    Pari,
}

impl Peer {
    /// The milliseconds of each call that gives an answer. `None` if there is nothing to compare.
    pub fn time(
        self,
        calls: &[String],
        limit: Duration,
    ) -> Result<Option<Vec<Option<f64>>>, Failure> {
        let (program, options, name, lambda, body): (_, &[&str], _, _, _) = match self {
            Peer::Pari => {
                ("gp", &["-q", "-f", "-s", "200M", "-D", "nbthreads=1"], "peer.gp", "() ->", PARI)
            }
            Peer::Sage => ("sage", &[], "peer.sage", "lambda:", SAGE),
        };
        if calls.is_empty() {
            return Ok(None);
        }
        let list = Vec::from_iter(calls.iter().map(|call| format!("({lambda} {call})"))).join(", ");
        let head = format!("calls = [{list}];\nseconds = {};\n", limit.as_secs());
        let folder = tempfile::tempdir()?;
        std::fs::write(folder.path().join(name), head + body)?;
        let mut command = Command::new(program);
        command.args(options).arg(name).current_dir(folder.path()).stdin(Stdio::null());
        let output = match command.output() {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                println!("\n{program} is not installed, so it is skipped");
                return Ok(None);
            }
            output => String::from_utf8(output?.stdout)?,
        };
        let times = output.lines().filter_map(|line| line.strip_prefix("@ "));
        let times: Vec<_> = times.map(|time| time.parse().ok()).collect();
        if times.len() != calls.len() {
            return Err(format!("{program} stopped after {} equations", times.len()).into());
        }
        let failures = times.iter().filter(|time| time.is_none()).count();
        println!("\n{self:?} gave no answer on {failures} of {} equations", times.len());
        Ok(Some(times))
    }
}

/// Sage's `integral_points` or PARI's `ellrank`, on the curves on which both programs answer.
pub fn print(cases: &[Case], samples: &[Sample], job: &Job, peer: Peer) -> Result<(), Failure> {
    let both = cases.iter().zip(samples);
    let both: Vec<_> =
        both.filter(|(case, _)| case.problem.curve.field == Field::RATIONAL).collect();
    let call = |(case, _): &(&Case, _)| {
        let ainvs = case.problem.curve.a.each_ref().map(ToString::to_string).join(", ");
        match peer {
            Peer::Sage => format!("EllipticCurve([{ainvs}]).integral_points()"),
            Peer::Pari => format!("ellrank(ellinit([{ainvs}]))"),
        }
    };
    let calls: Vec<_> = both.iter().map(call).collect();
    let Some(times) = peer.time(&calls, job.timeout)? else { return Ok(()) };

    let mut rows = BTreeMap::<String, [Vec<f64>; 2]>::new();
    for ((_, sample), time) in both.iter().zip(times) {
        let (Ok(theorem), Some(time)) = (&sample.outcome, time) else { continue };
        for name in [format!("{} generators", theorem.generators), "all".to_string()] {
            let [ours, theirs] = rows.entry(name).or_default();
            ours.push(sample.prove);
            theirs.push(time);
        }
    }
    print_table(peer, rows);
    Ok(())
}

/// Each row has our times and the peer's.
pub fn print_table(peer: Peer, rows: BTreeMap<String, [Vec<f64>; 2]>) {
    println!("\n| | Equations | Median (ms) | {peer:?} | Ratio | Mean (ms) | {peer:?} | Ratio |");
    println!("|---|---|---|---|---|---|---|---|");
    for (name, times) in rows {
        let cells =
            |[ours, theirs]: [f64; 2]| format!("{ours:.2} | {theirs:.1} | {:.1}", theirs / ours);
        let medians = cells(times.each_ref().map(|times| quantile(times, 0.5)));
        let means = cells(times.each_ref().map(|times| mean(times)));
        println!("| {name} | {} | {medians} | {means} |", times[0].len());
    }
}
