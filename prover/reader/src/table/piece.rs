//! The text of one record, as it is cut from a file.

use super::download::Columns;
use crate::text::fault::{Invalid, Place, Source};
use std::sync::Arc;

/// The text of one record.
pub struct Piece {
    pub start: Place,
    pub text: String,
    /// Why the text is incomplete, if it is.
    pub damage: Option<Invalid>,
    /// The columns of the table, if the text is a row of one.
    pub columns: Option<Arc<Columns>>,
}

impl Piece {
    pub fn new(start: Place) -> Piece {
        Piece { start, text: String::new(), damage: None, columns: None }
    }

    pub fn damaged(start: Place, reason: &str) -> Piece {
        Piece { damage: Some(start.error(reason)), ..Piece::new(start) }
    }

    pub fn source(&self) -> Source<'_> {
        Source { text: &self.text, name: None, start: self.start }
    }
}
