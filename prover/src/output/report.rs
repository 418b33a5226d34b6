//! The result for one curve, as the JSON that scripts read.

use super::wording::{gap, hypothesis};
use super::{Certified, Subject};
use crate::arith::field::number;
use crate::curve::points::coordinates;
use crate::question::{Answered, Question, Unanswered};
use crate::question::{Error, Problem, RankBounds, Solved, Task, Unsolved};
use crate::question::{NotProved, Proof};
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};
use ecint_check::theorem::{Assumption, System};
use ecint_check::{Conclusion, Equation, Hypothesis};
use serde_json::{Value, json};

/// A list of points, each a pair of pairs of decimal strings.
pub fn points(points: &[Point]) -> Value {
    json!(points.iter().filter_map(coordinates).collect::<Vec<_>>())
}

/// A list of solutions, in the form of a list of points.
pub fn solutions(solutions: &[[Element; 2]]) -> Value {
    tuples(solutions)
}

/// The same for any number of unknowns.
pub(crate) fn tuples(tuples: &[impl AsRef<[Element]>]) -> Value {
    tuples.iter().map(|tuple| json!(Vec::from_iter(tuple.as_ref().iter().map(number)))).collect()
}

/// The result of [`solve`](crate::solve) or of [`rank`](crate::rank).
pub fn result(task: &Task, outcome: &Result<Solved, Unsolved>, seconds: f64) -> Value {
    let problem = &task.problem;
    let mut report = match outcome {
        Ok(solved) => proved(problem, solved, seconds),
        Err(Unsolved { error, points: found, .. }) => {
            let mut report = refusal(error, problem.label.as_deref(), seconds);
            let subject = Subject::new(&problem.curve, task.equation.as_ref());
            report["points_found"] = points(found);
            report["variables"] = json!(subject.variables());
            report["solutions_found"] = solutions(&subject.solutions(found));
            add_equation(&mut report, task.equation.as_ref());
            report
        }
    };
    match outcome {
        Ok(solved) => add_bounds(&mut report, solved.bounds, solved.skipped_descent.as_deref()),
        Err(failed) => add_bounds(&mut report, failed.bounds, failed.skipped_descent.as_deref()),
    }
    report["disc"] = json!(problem.curve.field.disc());
    report["ainvs"] = ainvs(&problem.curve);
    report
}

/// The result of [`answer`](crate::answer). It never has the key `points`.
pub fn answer(question: &Question, outcome: &Result<Answered, Unanswered>, seconds: f64) -> Value {
    let label = question.label.as_deref();
    match outcome {
        Ok(answered) => {
            let mut report = header("proved", label, seconds);
            restate_answer(&mut report, answered);
            if report["rank"].is_number() {
                report["rank_source"] = rank_source(question.stated_rank());
            }
            report
        }
        Err(Unanswered { error, solutions, curve, bounds, skipped_descent }) => {
            let mut report = refusal(error, label, seconds);
            add_system(&mut report, &question.system);
            report["solutions_found"] = tuples(solutions);
            if let Some(curve) = curve {
                report["ainvs"] = ainvs(curve);
                add_bounds(&mut report, *bounds, skipped_descent.as_deref());
            }
            report
        }
    }
}

/// The theorem of a certificate on a system, under the same keys.
pub(super) fn system_certificate(answered: &Answered) -> Value {
    let mut report = json!({ "disc": null, "ainvs": null });
    restate_answer(&mut report, answered);
    report
}

fn restate_answer(report: &mut Value, answered: &Answered) {
    let (theorem, statement) = (&answered.theorem, answered.statement());
    report["assumes"] = json!(theorem.assumes());
    report["guessed"] = json!(theorem.guessed());
    report["cites"] = json!(theorem.cites());
    let assumed: Vec<_> = theorem.assumptions().iter().filter_map(assumed_rank).collect();
    if !assumed.is_empty() {
        report["assumed_ranks"] = json!(assumed);
    }
    add_system(report, &statement.system);
    report["solutions"] = tuples(&statement.solutions);
    if let Some(curve) = &answered.curve {
        report["ainvs"] = ainvs(curve);
        // The two signs of a ± may lead to curves of different ranks.
        if statement.system.cases().len() == 1 {
            report["rank"] = json!(answered.bounds.lower);
        }
        add_bounds(report, answered.bounds, answered.skipped_descent.as_deref());
    }
    if answered.work > 1 {
        report["work"] = json!(answered.work);
    }
    report["sha256"] = json!(ecint_check::file::sha256(&answered.bytes));
}

fn assumed_rank(assumption: &Assumption) -> Option<Value> {
    let Assumption::RankAtMost { curve, bound, guessed } = assumption else { return None };
    let (disc, ainvs) = (curve.field.disc(), ainvs(curve));
    Some(json!({ "disc": disc, "ainvs": ainvs, "rank": bound, "guessed": guessed }))
}

/// The keys from which the readers get the same system back.
fn add_system(report: &mut Value, system: &System) {
    let (ring, conditions) = (system.ring(), system.constraint_texts());
    report["disc"] = json!(ring.field().disc());
    report["conductor"] = json!(ring.conductor());
    report["equation"] = json!(system.equation_texts().join(", "));
    if !ring.primes().is_empty() {
        report["primes"] = json!(ring.primes());
    }
    if !conditions.is_empty() {
        report["where"] = json!(conditions.join(", "));
    }
    report["variables"] = json!(system.letters());
}

fn ainvs(curve: &Curve) -> Value {
    json!(curve.a.each_ref().map(number))
}

/// What the prover has learnt of the rank. Only `rank_bounds` is given once that is settled.
fn add_bounds(report: &mut Value, bounds: RankBounds, skipped_descent: Option<&str>) {
    report["rank_bounds"] = json!([bounds.lower, bounds.upper]);
    if let Some(reason) = skipped_descent {
        report["descent_skipped"] = json!(reason);
    }
    if let Some(gap) = bounds.gap {
        report["gap"] = json!(gap.name());
    }
    if let Some(sign) = bounds.root_number.filter(|_| bounds.upper != Some(bounds.lower)) {
        report["root_number"] = json!(sign);
    }
}

fn add_equation(report: &mut Value, equation: Option<&Equation>) {
    if let Some(equation) = equation {
        report["equation"] = json!({
            "letters": equation.letters(),
            "coefficients": equation.coefficients().each_ref().map(number),
            "conductor": equation.conductor(),
        });
    }
}

fn proved(problem: &Problem, solved: &Solved, seconds: f64) -> Value {
    let label = problem.label.as_deref();
    let mut report = match solved.theorem.rank_bounds() {
        [lower, upper] if lower == upper => header("proved", label, seconds),
        [lower, upper] => refusal(&Error::Failed(gap(lower, upper)), label, seconds),
    };
    restate(&mut report, &solved.theorem, solved.work);
    report["guessed"] = json!(hypothesis(problem, solved) == Hypothesis::GuessedRank);
    if solved.theorem.points().is_some() {
        report["rank_source"] = rank_source(problem.stated_rank());
    }
    report["sha256"] = json!(ecint_check::file::sha256(&solved.bytes));
    report
}

/// The theorem of a certificate, under the same keys.
pub fn certificate(certified: &Certified) -> Value {
    let (theorem, curve) = (certified.theorem(), certified.leg.curve());
    let mut report = json!({ "disc": curve.field.disc(), "ainvs": ainvs(curve) });
    restate(&mut report, theorem, certified.work());
    let [lower, upper] = theorem.rank_bounds();
    report["rank_bounds"] = json!((lower, theorem.hypothesis().proves_rank().then_some(upper)));
    report["sha256"] = json!(certified.sha256());
    report
}

fn restate(report: &mut Value, theorem: &Conclusion, work: u32) {
    report["assumes"] = json!(theorem.hypothesis().assumes());
    report["guessed"] = json!(theorem.proved().guessed());
    report["cites"] = json!(theorem.cites());
    let [lower, upper] = theorem.rank_bounds();
    if lower == upper {
        report["rank"] = json!(upper);
    }
    match (theorem.method(), theorem.points(), theorem.solutions()) {
        (Some(method), Some(list), Some(answers)) => {
            report["method"] = json!(method.name());
            report["points"] = points(list);
            report["variables"] = json!(theorem.variables());
            report["solutions"] = solutions(&answers);
        }
        _ => report["gens"] = points(theorem.generators()),
    }
    add_equation(report, theorem.equation());
    if work > 1 {
        report["work"] = json!(work);
    }
}

fn rank_source(stated: Option<usize>) -> Value {
    json!(if stated.is_some() { "given" } else { "search" })
}

/// The result of an attempt at a proof by Chabauty under an assumed rank.
pub fn outcome(problem: &Problem, outcome: &Result<Proof, NotProved>, seconds: f64) -> Value {
    let mut report = match outcome {
        Ok(proof) => {
            let mut report = header("proved", problem.label.as_deref(), seconds);
            report["rank"] = json!(proof.rank);
            report["rank_source"] = rank_source(problem.stated_rank());
            report["points"] = points(&proof.points);
            report["sha256"] = json!(ecint_check::file::sha256(&proof.bytes));
            report
        }
        Err(NotProved { error, points: found }) => {
            let mut report = refusal(error, problem.label.as_deref(), seconds);
            report["points_found"] = points(found);
            report
        }
    };
    report["disc"] = json!(problem.curve.field.disc());
    report["ainvs"] = ainvs(&problem.curve);
    report
}

/// The result for input that has no proof, and perhaps no curve.
pub fn refusal(error: &Error, label: Option<&str>, seconds: f64) -> Value {
    let status = match error {
        Error::Invalid(_) => "invalid",
        Error::OutOfScope(_) => "out_of_scope",
        Error::Failed(_) => "failed",
    };
    let mut report = header(status, label, seconds);
    report["reason"] = json!(error.to_string());
    report
}

fn header(status: &str, label: Option<&str>, seconds: f64) -> Value {
    let seconds = (seconds * 1e6).round() / 1e6;
    json!({ "status": status, "label": label, "disc": null, "ainvs": null, "seconds": seconds })
}
