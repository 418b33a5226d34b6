//! Phrases that several formats share.

use ecint_check::arith::{Lattice, Vector};
use ecint_check::certificate::{Basis, Kodaira};
use std::fmt::Display;

pub fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// "no root", "1 root", "2 roots".
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

/// "no point", "exactly 2 points".
pub fn how_many(number: usize, noun: &str) -> String {
    format!("{}{}", if number == 0 { "" } else { "exactly " }, count(number, noun))
}

/// "x", "x and y", "x, y and z".
pub fn enumerate(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// A formula with each exponent, which is digits or stands in brackets, set by a rule.
pub fn with_exponents(formula: &str, set: impl Fn(&str) -> String) -> String {
    let mut parts = formula.split('^');
    let mut text = parts.next().unwrap_or_default().to_string();
    for part in parts {
        let bracketed = part.strip_prefix('(').and_then(|inner| inner.split_once(')'));
        let digits = part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len());
        text += &match bracketed.unwrap_or(part.split_at(digits)) {
            ("", rest) => format!("^{rest}"),
            (exponent, rest) => set(exponent) + rest,
        };
    }
    text
}

/// A formula cut at the first call of a function: what stands before, the arguments, and the rest.
pub fn call<'a, const N: usize>(
    formula: &'a str,
    function: &str,
) -> Option<(&'a str, [&'a str; N], &'a str)> {
    let (before, rest) = formula.split_once(&format!("{function}("))?;
    let (mut arguments, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, character) in rest.char_indices() {
        match (character, depth) {
            (',' | ')', 0) => {
                arguments.push(rest[start..index].trim());
                start = index + 1;
                if character == ')' {
                    return Some((before, arguments.try_into().ok()?, &rest[start..]));
                }
            }
            ('(', _) => depth += 1,
            (')', _) => depth -= 1,
            _ => {}
        }
    }
    None
}

/// A congruence with its proper sign, and its modulus.
pub fn modulus(formula: &str) -> Option<(String, u64)> {
    let (before, modulus) = formula.rsplit_once("mod ")?;
    let before = before.trim_end_matches([' ', '(']).replace("!=", "≢").replace('=', "≡");
    Some((before, modulus.trim_end_matches(')').parse().ok()?))
}

/// A sentence whose formulas stand between dollar signs, with each part set by its own rule.
pub fn set(sentence: &str, words: fn(&str) -> String, formula: fn(&str) -> String) -> String {
    sentence.split('$').zip([words, formula].iter().cycle()).map(|(part, set)| set(part)).collect()
}

/// The same sentence as plain text.
pub fn unmarked(sentence: &str) -> String {
    sentence.replace('$', "").replace('ℚ', "Q").replace('ℤ', "Z")
}

/// A formula cut into its names and what lies between them.
pub fn pieces(formula: &str) -> Vec<&str> {
    let (mut pieces, mut rest) = (Vec::new(), formula);
    while !rest.is_empty() {
        let end = match rest.starts_with(char::is_alphabetic) {
            true => rest.find(|c: char| !c.is_alphanumeric() && c != '_'),
            false => rest.find(char::is_alphabetic),
        };
        let (piece, tail) = rest.split_at(end.unwrap_or(rest.len()));
        pieces.push(piece);
        rest = tail;
    }
    pieces
}

/// A lower-case Greek letter and its name, from either.
pub fn greek(text: &str) -> Option<(char, &'static str)> {
    let names = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho \
                 sigma tau upsilon phi chi psi omega";
    let mut letters = "αβγδεζηθικλμνξπρστυφχψω".chars().zip(names.split(' '));
    letters.find(|&(letter, name)| text == name || text.chars().eq([letter]))
}

/// The letters and the digits of a name such as P1 or x_2.
pub fn subscript(name: &str) -> (&str, &str) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name[stem.len()..];
    (stem.strip_suffix('_').filter(|_| !digits.is_empty()).unwrap_or(stem), digits)
}

/// The coordinates of a vector, without those beyond the rank.
pub fn vector(coordinates: Vector, rank: usize) -> String {
    format!("({})", join(&coordinates[..rank], ", "))
}

/// A lattice, as the span of its basis.
pub fn lattice(basis: Basis, rank: usize) -> String {
    let vectors = Lattice::new(basis, rank).into_iter().flat_map(|lattice| lattice.basis());
    let span = join(vectors.map(|coordinates| vector(coordinates, rank)), ", ");
    if rank == 0 { "{0}".to_string() } else { format!("<{span}>") }
}

/// The prime (below, a − root), or (below) if it is inert.
pub fn prime_ideal(below: &str, root: Option<&str>) -> String {
    match root {
        None => format!("({below})"),
        Some("0") => format!("({below}, a)"),
        Some(root) => format!("({below}, a - {root})"),
    }
}

pub fn kodaira(symbol: Kodaira) -> String {
    match symbol {
        Kodaira::I(n) => format!("I{n}"),
        Kodaira::II => "II".to_string(),
        Kodaira::III => "III".to_string(),
        Kodaira::IV => "IV".to_string(),
        Kodaira::IStar(n) => format!("I{n}*"),
        Kodaira::IVStar => "IV*".to_string(),
        Kodaira::IIIStar => "III*".to_string(),
        Kodaira::IIStar => "II*".to_string(),
    }
}
