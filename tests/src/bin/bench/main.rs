//! Measures the whole path from an equation to a checked theorem, on one core.

mod growth;
mod peers;
mod sample;
mod systems;
mod tables;

use clap::{Parser, ValueEnum};
use ecint::{Method, Problem, RankPolicy};
use peers::Peer;
use sample::{Job, Sample};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// That of the `ecint` command.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Reports coverage, CPU time for each stage, time to check, certificate size and peak memory
#[derive(Parser)]
struct Arguments {
    /// Any file that `ecint batch` reads; answers under the JSON keys `points`, `true_rank`,
    /// `analytic`, `selmer` and `bound_after_pairing` are compared [default: generated curves of rank 2]
    file: Option<PathBuf>,
    /// Take every N-th curve
    #[arg(long, value_name = "N", default_value = "1")]
    every: std::num::NonZeroUsize,
    /// Start at this curve, counted from 0
    #[arg(long, value_name = "N", default_value = "0")]
    skip: usize,
    /// Take at most N curves of each `true_rank`, evenly spaced
    #[arg(long, value_name = "N")]
    each: Option<usize>,
    /// Forget the generators, and keep the rank
    #[arg(long)]
    search: bool,
    /// Forget the generators and the rank
    #[arg(long)]
    bare: bool,
    /// Measure `ecint rank`
    #[arg(long)]
    rank: bool,
    #[arg(long)]
    method: Option<Choice>,
    /// Run no descent
    #[arg(long)]
    assume_rank: bool,
    /// The time for each curve
    #[arg(long, value_name = "SECONDS", default_value = "60")]
    timeout: u64,
    /// Also time Sage's `integral_points`, or with --rank PARI's `ellrank`, on the curves over Q
    #[arg(long)]
    peers: bool,
    /// Time this peer instead
    #[arg(long)]
    peer: Option<Peer>,
    /// The file has S-integers or other equations, with answers under `solutions`. The peers are
    /// Sage's `S_integral_points` and PARI's certified `thue`
    #[arg(long, requires = "file")]
    systems: bool,
    /// Instead, make each input in turn ten times larger
    #[arg(long, conflicts_with = "file")]
    growth: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Choice {
    Chabauty,
    Logarithms,
    Both,
}

/// A curve, with what its line says of the answer.
pub struct Case {
    pub problem: Problem,
    pub answer: Value,
}

type Failure = Box<dyn std::error::Error>;

fn main() -> Result<(), Failure> {
    let arguments = Arguments::parse();
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let job = Job {
        rank_only: arguments.rank,
        method: arguments.method.map(|choice| match choice {
            Choice::Chabauty => Method::Chabauty,
            Choice::Logarithms => Method::Logarithms,
            Choice::Both => Method::Both,
        }),
        policy: if arguments.assume_rank { RankPolicy::Assume } else { RankPolicy::Descend },
        timeout: Duration::from_secs(arguments.timeout),
    };
    if arguments.growth {
        growth::print(&job);
        return Ok(());
    }
    if let (true, Some(path)) = (arguments.systems, &arguments.file) {
        return systems::print(path, arguments.every.get(), &job, arguments.peers);
    }
    let cases = match &arguments.file {
        Some(path) => read(path)?,
        None => growth::usual(300)
            .into_iter()
            .map(|problem| Case { problem, answer: Value::Null })
            .collect(),
    };
    let cases = select(cases, &arguments);
    let samples: Vec<Sample> = cases.iter().map(|case| job.measure(case)).collect();
    tables::print(&cases, &samples);
    let usual = if arguments.rank { Peer::Pari } else { Peer::Sage };
    if let Some(peer) = arguments.peer.or(arguments.peers.then_some(usual)) {
        peers::print(&cases, &samples, &job, peer)?;
    }
    Ok(())
}

fn read(path: &Path) -> Result<Vec<Case>, Failure> {
    let text = std::fs::read_to_string(path)?;
    let lines: Vec<_> = text.lines().collect();
    let cases = ecint::input::read_batch(path)?.filter_map(|record| {
        let answer = lines.get(record.line - 1).and_then(|line| serde_json::from_str(line).ok());
        let problem = record.problem.map_err(|error| eprintln!("skipped: {error}")).ok()?;
        Some(Case { problem, answer: answer.unwrap_or(Value::Null) })
    });
    Ok(cases.collect())
}

fn select(cases: Vec<Case>, arguments: &Arguments) -> Vec<Case> {
    let cases = cases.into_iter().skip(arguments.skip).step_by(arguments.every.get());
    let cases: Vec<Case> = cases.collect();
    let rank = |case: &Case| case.answer["true_rank"].as_u64();
    let mut totals = BTreeMap::<_, usize>::new();
    cases.iter().for_each(|case| *totals.entry(rank(case)).or_default() += 1);
    let mut left = totals.clone();
    let is_taken = |case: &Case| {
        let later = left.entry(rank(case)).or_default();
        *later -= 1;
        let total = totals[&rank(case)];
        arguments.each.is_none_or(|most| *later * most % total < most)
    };
    let forget = |mut case: Case| {
        if arguments.search || arguments.bare {
            let rank = case.problem.stated_rank().filter(|_| !arguments.bare);
            (case.problem.rank, case.problem.generators) = (rank, Vec::new());
        }
        case
    };
    cases.into_iter().filter(is_taken).map(forget).collect()
}
