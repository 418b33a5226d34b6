//! The exit status.

use crate::question::Error;
use serde_json::Value;

/// A later one outranks an earlier one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Success,
    WrongClaim,
    BadInput,
    NotProved,
}

impl Status {
    /// That of one result, from its JSON. A fault in a claim needs no proof of the list.
    pub fn of(report: &Value) -> Status {
        let lists = |key: &str| report[key].as_array().is_some_and(|entries| !entries.is_empty());
        match report["status"].as_str() {
            Some("invalid") => Status::BadInput,
            _ if lists("missing") || lists("spurious") => Status::WrongClaim,
            Some("proved" | "singular") => Status::Success,
            _ => Status::NotProved,
        }
    }
}

impl From<&Error> for Status {
    fn from(error: &Error) -> Status {
        match error {
            Error::Invalid(_) => Status::BadInput,
            Error::OutOfScope(_) | Error::Failed(_) => Status::NotProved,
        }
    }
}
