//! From bytes to tokens and cells, with the place of each. Nothing here has a value yet.

pub mod cells;
pub mod decode;
pub mod fault;
pub(crate) mod lexer;
pub(crate) mod limits;
pub(crate) mod list;
pub mod reference;
pub(crate) mod tables;
pub(crate) mod token;
