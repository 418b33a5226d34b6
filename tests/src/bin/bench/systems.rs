//! S-integers and other equations: their lists against the given ones, and their times beside the peers'.

use crate::Failure;
use crate::peers::{self, Peer};
use crate::sample::{Job, milliseconds, peak_megabytes};
use crate::tables::{mean, quantile};
use cpu_time::ThreadTime;
use ecint::input::{
    Asked, Given, Listed, Notation, QuestionReading, read_questions, read_solutions,
};
use ecint::{Answered, Field, Question, Unanswered};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

struct Run {
    question: Question,
    milliseconds: f64,
    proved: bool,
}

pub fn print(path: &Path, every: usize, job: &Job, with_peers: bool) -> Result<(), Failure> {
    let text = std::fs::read_to_string(path)?;
    let lines: Vec<_> = text.lines().collect();
    let (mut runs, mut counts) = (Vec::new(), BTreeMap::<String, usize>::new());
    for record in read_questions(path, &Given::default())?.step_by(every) {
        let label = ecint::show::plain(&record.label.unwrap_or(record.line.to_string()));
        let QuestionReading { asked: Asked::Question(question), notation, .. } = record.reading?
        else {
            println!("{label}: skipped, as it is a Weierstrass equation in integers");
            continue;
        };
        let start = ThreadTime::now();
        let outcome = ecint::answer(&question, &job.options());
        let milliseconds = milliseconds(&start);
        let given: Value = serde_json::from_str(lines[record.line - 1]).unwrap_or_default();
        let verdict = verdict(&outcome, &given["solutions"], &notation)?;
        if !verdict.ends_with(SAME) && !given["solutions"].is_null() || outcome.is_err() {
            println!(
                "{label}: {}",
                outcome.as_ref().err().map_or(verdict.clone(), |it| it.to_string())
            );
        }
        *counts.entry(verdict).or_default() += 1;
        runs.push(Run { question, milliseconds, proved: outcome.is_ok() });
    }

    println!("\n| Outcome | Equations |\n|---|---|");
    counts.iter().for_each(|(verdict, count)| println!("| {verdict} | {count} |"));
    let times: Vec<_> = runs.iter().map(|run| run.milliseconds).collect();
    let [median, high, most] = [0.5, 0.99, 1.0].map(|share| quantile(&times, share));
    let (total, memory) = (mean(&times) * times.len() as f64 / 1e3, peak_megabytes());
    println!("\nMedian {median:.1} ms, 99th percentile {high:.0} ms, maximum {most:.0} ms");
    println!("{total:.1} s in all, within {:.0} MB", memory.unwrap_or(f64::NAN));
    if with_peers {
        compare(&runs, Peer::Sage, for_sage, job)?;
        compare(&runs, Peer::Pari, for_pari, job)?;
    }
    Ok(())
}

const SAME: &str = "the list is the given one";

fn verdict(
    outcome: &Result<Answered, Unanswered>,
    given: &Value,
    notation: &Notation,
) -> Result<String, Failure> {
    let Ok(answered) = outcome else { return Ok("no theorem".to_string()) };
    let guess = if answered.theorem.guessed() { ", guessed" } else { "" };
    let assumes = format!("assumes {:?}{guess}", answered.theorem.assumes());
    if given.is_null() {
        return Ok(assumes);
    }

    let (entries, _) = read_solutions(&json!({ "solutions": given }).to_string(), notation)?;
    let ours = answered.statement().solutions.iter().map(Vec::as_slice);
    let given = entries.iter().filter_map(|entry| match entry {
        Listed::Solution(values) => Some(values.as_slice()),
        _ => None,
    });
    let (ours, given) = (BTreeSet::from_iter(ours), BTreeSet::from_iter(given));
    let comparison = match (ours == given, ours.is_superset(&given)) {
        (true, _) => SAME,
        (_, true) => "THE LIST HAS MORE SOLUTIONS",
        _ => "THE LIST LACKS A SOLUTION",
    };
    Ok(format!("{assumes}; {comparison}"))
}

/// The coefficient of xⁱ·yʲ, if the question is one equation over Q with no condition.
fn coefficients(question: &Question) -> Option<impl Fn(u32, u32) -> malachite::Rational> {
    let system = &question.system;
    let plain = system.ring().field() == Field::RATIONAL && system.constraints().is_empty();
    let [case] = system.cases() else { return None };
    let [polynomial] = &case[..] else { return None };
    plain.then_some(|i, j| polynomial.coefficient([i, j, 0]).u)
}

/// The call for a Weierstrass equation in S-integers.
fn for_sage(question: &Question) -> Option<String> {
    let (c, primes) = (coefficients(question)?, question.system.ring().primes());
    let ainvs = [c(1, 1), -c(2, 0), c(0, 1), -c(1, 0), -c(0, 0)].map(|a| a.to_string()).join(", ");
    let monic = c(0, 2) == 1 && c(3, 0) == -1 && !primes.is_empty();
    monic.then(|| format!("EllipticCurve([{ainvs}]).S_integral_points({primes:?})"))
}

/// The call for a cubic Thue equation. The flag 1 makes PARI certify its result.
fn for_pari(question: &Question) -> Option<String> {
    let c = coefficients(question)?;
    let mut terms = question.system.cases()[0][0].terms();
    let is_thue = terms.all(|([i, j, _], _)| [0, 3].contains(&(i + j))) && c(3, 0) != 0;
    let form = [0, 1, 2, 3].map(|j| c(3 - j, j).to_string()).join(", ");
    is_thue.then(|| format!("thue(thueinit(Pol([{form}]), 1), {})", -c(0, 0)))
}

fn compare(
    runs: &[Run],
    peer: Peer,
    call: fn(&Question) -> Option<String>,
    job: &Job,
) -> Result<(), Failure> {
    let calls = runs.iter().filter_map(|run| Some((run, call(&run.question)?)));
    let (runs, calls): (Vec<_>, Vec<_>) = calls.unzip();
    let Some(times) = peer.time(&calls, job.timeout)? else { return Ok(()) };
    let both = runs.iter().zip(times).filter(|(run, _)| run.proved);
    let (ours, theirs) = both.filter_map(|(run, time)| Some((run.milliseconds, time?))).unzip();
    peers::print_table(peer, [("all".to_string(), [ours, theirs])].into());
    Ok(())
}
