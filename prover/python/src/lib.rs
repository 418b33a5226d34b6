//! The module `ecint._native`. Text goes in, and the commands' own JSON and text come out.
#![cfg(feature = "python")]

mod interrupt;
mod request;

use ecint::Error;
use ecint::cli::{Attempt, Claim, Plan, in_own_pool, verify};
use ecint::input::QuestionReading;
use ecint::output::{Accepted, Format, report};
use interrupt::interruptible;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use request::{Request, allowed};
use std::ffi::OsString;

/// What became of a request. Python gets it as a dictionary.
#[derive(Default, IntoPyObject)]
struct Answer {
    /// As `--json` prints it.
    report: String,
    text: String,
    html: String,
    /// What an audit adds to the text.
    findings: String,
    certificate: Option<Vec<u8>>,
}

impl Answer {
    fn new(attempt: Attempt) -> Answer {
        Answer {
            report: attempt.report.to_string(),
            text: attempt.text(),
            html: attempt.html().unwrap_or_default(),
            findings: attempt.findings().unwrap_or_default(),
            certificate: attempt.certificate().map(<[u8]>::to_vec),
        }
    }

    fn refusal(error: Error) -> Answer {
        Answer { report: report::refusal(&error, None, 0.0).to_string(), ..Answer::default() }
    }
}

/// Runs a job on the request's question.
fn answer(
    py: Python,
    request: Request,
    job: impl FnOnce(&Request, &QuestionReading, &Plan) -> Result<Answer, Error> + Send + 'static,
) -> PyResult<Answer> {
    interruptible(py, move |stop| {
        let work = move || request.run(stop, |reading, plan| job(&request, reading, plan));
        in_own_pool(work).unwrap_or_else(Answer::refusal)
    })
}

#[pyfunction]
fn prove(py: Python, request: Request) -> PyResult<Answer> {
    answer(py, request, |_, reading, plan| Ok(Answer::new(Attempt::prove(reading, None, plan))))
}

#[pyfunction]
fn rank(py: Python, request: Request) -> PyResult<Answer> {
    answer(py, request, |_, reading, plan| Attempt::rank(reading, &plan.options).map(Answer::new))
}

#[pyfunction]
fn audit(py: Python, request: Request, claim: String) -> PyResult<Answer> {
    answer(py, request, move |request, reading, plan| {
        let claim = Claim::read(&claim, reading)?.beside(&request.curve, &request.given().hints);
        Ok(Answer::new(Attempt::prove(reading, Some(&claim), plan)))
    })
}

/// Verifies a certificate and writes something of it. A rejection is a `ValueError`.
fn verified<T: Send + 'static>(
    py: Python,
    bytes: &[u8],
    work: u32,
    write: impl FnOnce(Accepted) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let bytes = bytes.to_vec();
    let verdict = interruptible(py, move |_| in_own_pool(|| write(verify(&bytes, work)?)))?;
    verdict.map_err(|error| PyValueError::new_err(error.to_string().replacen("rejected: ", "", 1)))
}

#[pyfunction]
fn check(py: Python, bytes: &[u8], work: u32, allow: Option<String>) -> PyResult<Answer> {
    let certificate = Some(bytes.to_vec());
    verified(py, bytes, work, move |accepted| {
        if let Some(word) = allowed(allow.as_deref())?.exceeded_by(accepted.theorem()) {
            let reason = format!("Allow: the theorem assumes `{word}`, which is not allowed");
            return Err(Error::Invalid(reason));
        }
        Ok(Answer {
            report: accepted.report().to_string(),
            text: accepted.summary(),
            html: accepted.summary_html(),
            certificate,
            ..Answer::default()
        })
    })
}

#[pyfunction]
fn show(py: Python, bytes: &[u8], work: u32, format: &str) -> PyResult<String> {
    let format: Format = format.parse().map_err(PyValueError::new_err)?;
    verified(py, bytes, work, move |accepted| Ok(accepted.write(format)))
}

#[pyfunction]
fn run_ecint(py: Python, line: Vec<OsString>) -> u8 {
    py.detach(|| ecint::cli::run(line))
}

#[pyfunction]
fn run_ecint_check(py: Python, line: Vec<OsString>) -> u8 {
    py.detach(|| ecint_check::command::run(line))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{audit, check, prove, rank, run_ecint, run_ecint_check, show};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
