//! Statements, assumptions, and the sentence that each one means.

mod assumption;
#[cfg(feature = "solutions")]
mod constraint;
#[cfg(feature = "solutions")]
mod formula;
mod proved;
#[cfg(feature = "solutions")]
mod ring;
mod statement;
#[cfg(feature = "solutions")]
mod system;
#[cfg(feature = "solutions")]
mod typed;
#[doc(hidden)]
pub mod wording;

pub use assumption::{Allowed, Assumption};
#[cfg(feature = "family")]
pub(crate) use formula::within_limits;
pub use proved::Proved;
pub use statement::{IntegralPoints, Method, Rank, Statement};
#[doc(hidden)]
pub use {assumption::RankAssumption, statement::RankRecord};
#[cfg(feature = "solutions")]
pub use {
    constraint::{Constraint, Relation},
    formula::{Formula, Operation, Sign, Symbol},
    ring::Ring,
    system::{Solutions, System},
};
