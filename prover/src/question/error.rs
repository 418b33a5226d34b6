//! The ways in which there is no theorem.

use ecint_check::{Condition, Rule};

/// Why a curve is not proved.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    /// The input is wrong.
    #[error("{0}")]
    Invalid(String),
    /// The method does not apply to the curve.
    #[error("{0}")]
    OutOfScope(String),
    /// The method applies, but did not finish within its budget.
    #[error("{0}")]
    Failed(String),
}

impl From<ecint_check::Rejection> for Error {
    fn from(rejection: ecint_check::Rejection) -> Error {
        ecint_check::Refusal::from(rejection).into()
    }
}

impl From<ecint_check::Refusal> for Error {
    fn from(refusal: ecint_check::Refusal) -> Error {
        Error::Failed(match refusal.rule {
            Rule::Original(Condition::Limits) => {
                format!("the proof would be beyond the checker's limits: {}", refusal.detail)
            }
            _ => format!("the checker rejects the proof ({refusal})"),
        })
    }
}
