//! The title above a spreadsheet's table and the total below it, which are no records.

use super::object::SECOND_CURVE;
use super::piece::Piece;
use super::splitter::Splitter;
use crate::text::fault::Invalid;
use std::collections::VecDeque;
use std::io::Cursor;

/// So many lines of words may stand above the headings. They are held until those are seen.
const TITLE_LINES: usize = 8;

/// The pieces without the frames of their tables.
pub fn unframed(pieces: impl Iterator<Item = Piece>) -> impl Iterator<Item = Piece> {
    let mut pieces = pieces.filter(|piece| !is_total(piece));
    let mut held = VecDeque::new();
    std::iter::from_fn(move || {
        while held.len() <= TITLE_LINES && held.iter().all(is_title) {
            let Some(piece) = pieces.next() else { break };
            if piece.columns.is_some() {
                held.clear();
            }
            held.push_back(piece);
        }
        held.pop_front()
    })
}

fn has_model(piece: &Piece) -> bool {
    piece.damage.is_some() || piece.text.contains(['=', '[', '{'])
}

fn first_word(piece: &Piece) -> &str {
    let text = piece.text.trim_start_matches([' ', '\t', '"', ',', ';']);
    text.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default()
}

fn is_title(piece: &Piece) -> bool {
    let word = first_word(piece);
    let is_word = word.len() > 2 && word.chars().all(char::is_alphabetic);
    piece.columns.is_none() && !has_model(piece) && is_word
}

fn is_total(piece: &Piece) -> bool {
    let word = first_word(piece).to_lowercase();
    piece.columns.is_some() && !has_model(piece) && ["total", "totals"].contains(&word.as_str())
}

/// The one row of a text that is a table. `None` for any other text.
pub fn only_row(text: &str) -> Result<Option<Piece>, Invalid> {
    let Ok(mut pieces) = Splitter::new(Box::new(Cursor::new(text.to_string()))).map(unframed)
    else {
        return Ok(None);
    };
    let Some(row) = pieces.find(|piece| piece.columns.is_some()) else { return Ok(None) };
    match (pieces.next(), &row.damage) {
        (Some(second), _) => Err(second.start.error(SECOND_CURVE)),
        (None, Some(damage)) => Err(damage.clone()),
        (None, None) => Ok(Some(row)),
    }
}
