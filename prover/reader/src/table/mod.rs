//! Records with keys or columns, and files of many. Here the form of a text is told.

pub mod batch;
pub(crate) mod download;
pub(crate) mod ecdata;
pub(crate) mod ecnf;
pub mod family;
pub(crate) mod frame;
pub(crate) mod keys;
pub(crate) mod object;
pub mod options;
pub(crate) mod piece;
pub mod reader;
pub(crate) mod record;
pub(crate) mod splitter;
