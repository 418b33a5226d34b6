//! Sentences and formulas, set in LaTeX with nothing but ASCII.

use crate::output::words::{call, greek, join, modulus, pieces, set, subscript, with_exponents};
use std::fmt::Display;

/// A number with more digits than this may be broken across lines.
const UNBROKEN_DIGITS: usize = 10;

/// Signs of plain text, each before any that it begins with.
const SIGNS: [(&str, &str); 11] = [
    ("<=", r"\le "),
    (">=", r"\ge "),
    ("!=", r"\ne "),
    ("≤", r"\le "),
    ("≥", r"\ge "),
    ("≠", r"\ne "),
    ("≡", r"\equiv "),
    ("≢", r"\not\equiv "),
    ("±", r"\pm "),
    ("+-", r"\pm "),
    ("−", "-"),
];

/// The letters and dashes of our own sentences and references.
const ACCENTS: [(char, &str); 6] =
    [('é', r"\'e"), ('è', r"\`e"), ('ä', "\\\"a"), ('ö', "\\\"o"), ('ő', r"\H{o}"), ('–', "--")];

fn words(text: &str) -> String {
    ACCENTS.iter().fold(text.to_string(), |text, (letter, ascii)| text.replace(*letter, ascii))
}

pub fn flush_left(text: &str) -> String {
    format!("\\begin{{flushleft}}\n{text}\n\\end{{flushleft}}\n\n")
}

/// A sentence whose formulas stand between dollar signs.
pub fn sentence(text: &str) -> String {
    set(text, words, |part| format!("${}$", formula(part)))
}

/// Plain text as mathematics, which may break after a comma and within a long number.
pub fn formula(text: impl Display) -> String {
    let text = text.to_string();
    if let Some((before, [top, bottom], after)) = call(&text, "binomial") {
        let [before, top, bottom, after] = [before, top, bottom, after].map(formula);
        return format!(r"{before}\binom{{{top}}}{{{bottom}}}{after}");
    } else if let Some((before, [square], after)) = call(&text, "sqrt") {
        let [before, square, after] = [before, square, after].map(formula);
        return format!(r"{before}\sqrt{{{square}}}{after}");
    } else if let Some((before, modulus)) = modulus(&text) {
        return format!(r"{} \pmod{{{modulus}}}", formula(before));
    }
    let text = with_exponents(&text, |exponent| match exponent.len() {
        1 => format!("^{exponent}"),
        _ => format!("^{{{exponent}}}"),
    });
    let piece = |piece: &str| match piece {
        "gcd" => r"\gcd".to_string(),
        _ if piece.starts_with(char::is_alphabetic) => name(piece),
        _ => SIGNS.iter().fold(breakable(piece), |piece, (sign, set)| piece.replace(sign, set)),
    };
    let term = |term: &str| {
        // Without its product sign, 1/2*a would read as 1/(2a), 2*3 as 23, and m*no as one name.
        let joins_numbers = term.split('*').skip(1).any(|it| it.starts_with(char::is_numeric));
        let term: String = pieces(term).into_iter().map(piece).collect();
        let is_unclear = joins_numbers || term.contains('/') || term.contains(r"\mathit");
        term.replace('*', if is_unclear { r"\cdot " } else { "" })
    };
    join(text.split(' ').map(term), " ").replace(", ", r",\allowbreak ")
}

/// Digits and signs, with places to break a long number.
fn breakable(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let mut broken = String::new();
    for run in characters.chunk_by(|first, second| first.is_numeric() && second.is_numeric()) {
        let size = if run.len() > UNBROKEN_DIGITS { 5 } else { UNBROKEN_DIGITS };
        // A comment ends each line, since TeX reads no line beyond some length.
        broken += &join(run.chunks(size).map(String::from_iter), "\\allowbreak%\n");
    }
    broken
}

/// A name, in ASCII. A letter that pdflatex lacks is given by its code point.
fn name(name: &str) -> String {
    let letter = |c: char| match c {
        'ℚ' => r"\mathbb{Q}".to_string(),
        'ℤ' => r"\mathbb{Z}".to_string(),
        '_' => r"\_".to_string(),
        _ if c.is_ascii() => c.to_string(),
        _ => format!(r"\langle\mathrm{{U{:04X}}}\rangle{{}}", u32::from(c)),
    };
    let (stem, digits) = subscript(name);
    let letters: String = stem.chars().map(letter).collect();
    let letters = match greek(stem) {
        Some((_, name)) => format!(r"{{\{name}}}"),
        None if stem.chars().count() > 1 => format!(r"\mathit{{{letters}}}"),
        None => letters,
    };
    if digits.is_empty() { letters } else { format!("{letters}_{{{digits}}}") }
}
