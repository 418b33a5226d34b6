//! What is wrong with a text, and where.

const EXCERPT_CHARS: usize = 24;

/// The start of a text, short and safe to print on a terminal.
pub fn excerpt(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default().trim_end();
    let mut printable = line.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = printable.by_ref().take(EXCERPT_CHARS).collect();
    if printable.next().is_some() { start + "…" } else { start }
}
