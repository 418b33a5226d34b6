//! Why a certificate is rejected.

use std::fmt;

/// The conditions of the specification, under its names and in its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Format,
    Limits,
    Statement,
    Primality,
    BadPrimes,
    TSets,
    Group,
    Ideals,
    Reductions,
    Torsion,
    Discs,
    Balls,
    Periods,
    Saturation,
    Cover,
    Leaves,
}

/// A condition that fails, with the place and the values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    pub condition: Condition,
    pub detail: String,
}

/// The outcome of a check.
pub type Checked<T> = Result<T, Rejection>;

impl Rejection {
    /// The same rejection, inside a numbered part of the certificate.
    pub(crate) fn at(self, part: &str, index: usize) -> Rejection {
        Rejection { detail: format!("{part} {index}, {}", self.detail), ..self }
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}: {}", self.condition, self.detail)
    }
}

impl std::error::Error for Rejection {}

macro_rules! rejection {
    ($condition:ident, $($detail:tt)+) => {
        $crate::Rejection { condition: $crate::Condition::$condition, detail: format!($($detail)+) }
    };
}

/// Rejects under the named condition unless the claim holds.
macro_rules! ensure {
    ($claim:expr, $($why:tt)+) => {
        if $claim {} else { return Err(rejection!($($why)+)) }
    };
}

/// The value of an option, or a rejection under the named condition.
macro_rules! require {
    ($option:expr, $($why:tt)+) => {
        $option.ok_or_else(|| rejection!($($why)+))?
    };
}
