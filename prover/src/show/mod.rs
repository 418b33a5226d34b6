//! A verified certificate, written out for people and for other programs.

mod json;
mod theorem;

pub use json::{from_json, to_json};
pub use theorem::{equation, field_name, plain, point_lines, setting, theorem};
