//! The result for one curve, as the JSON that scripts read.

use crate::arith::field::number;
use crate::arith::points::coordinates;
use crate::{Error, NotProved, Point, Problem, Proof};
use serde_json::{Value, json};

/// A list of points, each a pair of pairs of decimal strings.
pub fn points(points: &[Point]) -> Value {
    json!(points.iter().filter_map(coordinates).collect::<Vec<_>>())
}

/// The result of an attempt at a proof.
pub fn outcome(problem: &Problem, outcome: &Result<Proof, NotProved>, seconds: f64) -> Value {
    let mut report = match outcome {
        Ok(proof) => {
            let mut report = header("proved", problem.label.as_deref(), seconds);
            report["rank"] = json!(proof.rank);
            report["rank_source"] =
                json!(if problem.stated_rank().is_some() { "given" } else { "search" });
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
