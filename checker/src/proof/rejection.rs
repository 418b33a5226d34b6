//! Why a certificate is rejected.

use std::fmt;

/// The conditions of format version 1, under its names and in its order.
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
    #[cfg(feature = "chabauty")]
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

/// The conditions of every format version, under the names of the specification.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// One that version 1 has too.
    Original(Condition),
    Equation,
    Join,
    Independence,
    Moves,
    Cubic,
    Order,
    Primes,
    Base,
    Steps,
    Units,
    Points,
    Lattice,
    Logarithms,
    Gram,
    Index,
    Top,
    Shells,
    Candidates,
    /// The file names a rule, or a kind of statement or assumption, that this checker lacks.
    UnknownRule,
    Premises,
    /// A condition of a later rule, which the folder of that rule names.
    Named(&'static str),
}

/// A condition of any format version that fails, with the place and the values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    pub rule: Rule,
    pub detail: String,
}

/// The outcome of a check of any format version.
pub type Judged<T> = Result<T, Refusal>;

impl Condition {
    pub(crate) fn because(self, detail: String) -> Rejection {
        Rejection { condition: self, detail }
    }
}

impl Rule {
    pub(crate) fn because(self, detail: String) -> Refusal {
        Refusal { rule: self, detail }
    }
}

impl Refusal {
    /// The same refusal, inside a numbered part of the certificate.
    #[cfg(any(feature = "logarithms", feature = "pairing"))]
    pub(crate) fn at(self, part: &str, index: usize) -> Refusal {
        Refusal { detail: format!("{part} {index}, {}", self.detail), ..self }
    }

    /// A fault in the premises names its step. Every other condition belongs to its own rule.
    pub(super) fn in_step(self, step: &str) -> Refusal {
        match self.rule {
            Rule::Premises => Refusal { detail: format!("{step}, {}", self.detail), ..self },
            _ => self,
        }
    }

    /// Whether the check only ran out of work, which says nothing about the proof.
    pub fn ran_out(&self) -> bool {
        self.rule == Rule::Original(Condition::Limits) && self.detail.ends_with(RAN_OUT)
    }
}

/// The detail of **Limits** when the work has run out.
pub(super) const RAN_OUT: &str = "the check takes too much work; --work raises the limit";

impl From<Rejection> for Refusal {
    fn from(Rejection { condition, detail }: Rejection) -> Refusal {
        Rule::Original(condition).because(detail)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.rule, self.detail)
    }
}

/// The name of the condition in the specification.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Rule::Original(condition) => write!(f, "{condition:?}"),
            Rule::Named(name) => f.write_str(name),
            rule => write!(f, "{rule:?}"),
        }
    }
}

impl std::error::Error for Refusal {}

/// Every condition by its name alone, for the macros.
pub(crate) mod named {
    pub use super::{Condition::*, Rule::*};
}

/// The condition is a variant above, or a constant `Rule::Named` of the folder that uses it.
macro_rules! rejection {
    ($condition:ident, $($detail:tt)+) => {{
        let condition = {
            #[allow(unused_imports)]
            use $crate::proof::rejection::named::*;
            $condition
        };
        condition.because(format!($($detail)+))
    }};
}

/// Rejects under the named condition unless the claim holds.
macro_rules! ensure {
    ($claim:expr, $($why:tt)+) => {
        if $claim {} else { Err(rejection!($($why)+))? }
    };
}

/// The value of an option, or a rejection under the named condition.
macro_rules! require {
    ($option:expr, $($why:tt)+) => {
        $option.ok_or_else(|| rejection!($($why)+))?
    };
}
