//! Equations in the user's unknowns, with their conditions and their points.

pub(crate) mod conditions;
pub(crate) mod draft;
pub(crate) mod formula;
pub(crate) mod letters;
pub mod model;
pub mod notation;
pub mod points;
pub(crate) mod written;
