//! The result for one curve, as the JSON that scripts read.

use super::wording::gap;
use super::{Certified, Subject};
use crate::arith::field::number;
use crate::curve::points::coordinates;
use crate::question::{Error, Problem, RankBounds, Solved, Task, Unsolved};
use crate::released::{NotProved, Proof};
use ecint_check::Conclusion;
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use serde_json::{Value, json};

/// A list of points, each a pair of pairs of decimal strings.
pub fn points(points: &[Point]) -> Value {
    json!(points.iter().filter_map(coordinates).collect::<Vec<_>>())
}

/// A list of solutions, in the form of a list of points.
pub fn solutions(solutions: &[[Element; 2]]) -> Value {
    json!(solutions.iter().map(|pair| pair.each_ref().map(number)).collect::<Vec<_>>())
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
            report
        }
    };
    let RankBounds { lower, upper, .. } =
        outcome.as_ref().map_or_else(|unsolved| unsolved.bounds, |solved| solved.bounds);
    report["rank_bounds"] = json!([lower, upper]);
    report["disc"] = json!(problem.curve.field.disc());
    report["ainvs"] = json!(problem.curve.a.each_ref().map(number));
    report
}

fn proved(problem: &Problem, solved: &Solved, seconds: f64) -> Value {
    let label = problem.label.as_deref();
    let mut report = match solved.theorem.rank_bounds() {
        [lower, upper] if lower == upper => header("proved", label, seconds),
        [lower, upper] => refusal(&Error::Failed(gap(lower, upper)), label, seconds),
    };
    restate(&mut report, &solved.theorem, solved.work);
    if solved.theorem.points().is_some() {
        report["rank_source"] = rank_source(problem);
    }
    report["sha256"] = json!(ecint_check::file::sha256(&solved.bytes));
    report
}

/// The theorem of a certificate, under the same keys.
pub fn certificate(certified: &Certified) -> Value {
    let (theorem, curve) = (certified.theorem(), certified.curve());
    let mut report = json!({ "disc": curve.field.disc(), "ainvs": curve.a.each_ref().map(number) });
    restate(&mut report, theorem, certified.work());
    let [lower, upper] = theorem.rank_bounds();
    report["rank_bounds"] = json!((lower, theorem.hypothesis().proves_rank().then_some(upper)));
    report["sha256"] = json!(certified.sha256());
    report
}

fn restate(report: &mut Value, theorem: &Conclusion, work: u32) {
    report["assumes"] = json!(theorem.hypothesis().assumes());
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
    if let Some(equation) = theorem.equation() {
        report["equation"] = json!({
            "letters": equation.letters(),
            "coefficients": equation.coefficients().each_ref().map(number),
            "conductor": equation.conductor(),
        });
    }
    if work > 1 {
        report["work"] = json!(work);
    }
}

fn rank_source(problem: &Problem) -> Value {
    json!(if problem.stated_rank().is_some() { "given" } else { "search" })
}

/// The result of an attempt at a proof by Chabauty under an assumed rank.
pub fn outcome(problem: &Problem, outcome: &Result<Proof, NotProved>, seconds: f64) -> Value {
    let mut report = match outcome {
        Ok(proof) => {
            let mut report = header("proved", problem.label.as_deref(), seconds);
            report["rank"] = json!(proof.rank);
            report["rank_source"] = rank_source(problem);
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
    report["ainvs"] = json!(problem.curve.a.each_ref().map(number));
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
