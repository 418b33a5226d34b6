//! The bytes of a certificate, the loop over its steps, the table of rules, rejections and the meter.

#[macro_use]
pub mod rejection;

#[cfg(feature = "descent")]
mod discharge;
pub mod file;
pub mod limits;
pub mod numbers;
pub mod records;
pub mod rule;
pub mod steps;
pub mod table;
pub mod work;
