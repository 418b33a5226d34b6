//! Marks that lay a claim out. They become spaces, so that every offset stays as it is.

use crate::text::cells::Cell;
use crate::text::lexer::gap_length;

/// LaTeX commands that go with all their arguments.
const REFERENCES: &str = "cite citep citet ref eqref";
/// The same, for the frame of a table.
const FRAME: &str = "begin end hline cline toprule midrule bottomrule centering caption label \
    renewcommand setlength vspace";
/// Commands whose third argument is a cell.
const SPANS: &str = "multicolumn multirow";

/// The text without `\item`, `\cite{…}`, the `1)` of a list and the `'s` of a name.
pub fn without_marks(text: &str) -> String {
    let text = blank_commands(text, |name, rest| match name {
        "item" if rest.starts_with('[') => Some((group_lengths(rest).next().unwrap_or(0), '\n')),
        "item" => Some((0, '\n')),
        "begin" if rest.starts_with("{enumerate}") || rest.starts_with("{itemize}") => {
            Some((group_lengths(rest).take(2).sum(), ' '))
        }
        _ => is_among(name, REFERENCES).then(|| (group_lengths(rest).sum(), ' ')),
    });
    let (mut result, mut rest, mut depth) = (String::new(), text.as_str(), 0usize);
    while let Some(first) = rest.chars().next() {
        let mark = if depth == 0 && (result.is_empty() || result.ends_with('\n')) {
            numbering_length(rest)
        } else if result.ends_with(char::is_alphabetic) {
            // Two apostrophes would make a string of all that lies between them.
            ["'s ", "’s "].iter().find(|ending| rest.starts_with(**ending)).map(|end| end.len())
        } else {
            None
        };
        match (mark, first) {
            (Some(length), _) => result += &" ".repeat(length),
            (None, _) => result.push(first),
        }
        match first {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        rest = &rest[mark.unwrap_or(first.len_utf8())..];
    }
    result
}

/// The length of a `12) ` that starts the text.
fn numbering_length(text: &str) -> Option<usize> {
    let number = text.trim_start_matches([' ', '\t']);
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < number.len() && rest.starts_with(") ")).then(|| text.len() - rest.len() + 1)
}

/// The text without the frame of LaTeX's tables, and with a line ending for `\\`.
pub fn without_frame(text: &str) -> String {
    blank_commands(text, |name, rest| match name {
        "\\" => Some((gap_length(rest), '\n')),
        _ if is_among(name, SPANS) => Some((group_lengths(rest).take(2).sum(), ' ')),
        _ => is_among(name, FRAME).then(|| (group_lengths(rest).sum(), ' ')),
    })
}

/// The argument of the first `\caption`.
pub fn caption(text: &str) -> Option<Cell<'_>> {
    let (_, rest) = text.split_once("\\caption")?;
    Some(Cell { at: text.len() - rest.len(), text: &rest[..group_lengths(rest).sum()] })
}

/// `extent` gets a command's name and the text after it. To blank the command, it gives the bytes
/// of its arguments and the character that ends the blank.
fn blank_commands(text: &str, extent: impl Fn(&str, &str) -> Option<(usize, char)>) -> String {
    let (mut result, mut rest, mut in_comment) = (String::new(), text, false);
    while let Some((before, after)) = rest.split_once('\\') {
        // A line ending within a comment would bring the rest of it to life.
        let is_escaped = result.ends_with('\\') && before.starts_with('%');
        for character in before.chars().skip(usize::from(is_escaped)) {
            in_comment = character == '%' || in_comment && character != '\n';
        }
        result += before;
        let letters = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
        let (name, after) = after.split_at(if after.starts_with('\\') { 1 } else { letters });
        rest = match extent(name, after) {
            Some((length, last)) => {
                result += &" ".repeat(name.len() + length);
                result.push(if in_comment { ' ' } else { last });
                &after[length..]
            }
            None => {
                result.push('\\');
                result += name;
                after
            }
        };
    }
    result + rest
}

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The bytes of each closed group at the start of a text.
fn group_lengths(mut text: &str) -> impl Iterator<Item = usize> {
    /// Keeps a text of open groups from quadratic time.
    const LONGEST: usize = 1000;
    std::iter::from_fn(move || {
        text.starts_with(['{', '[']).then_some(())?;
        let mut depth = 0usize;
        let last = text.bytes().take(LONGEST).position(|byte| {
            match byte {
                b'{' | b'[' => depth += 1,
                b'}' | b']' => depth -= 1,
                _ => {}
            }
            depth == 0
        })?;
        text = &text[last + 1..];
        Some(last + 1)
    })
}
