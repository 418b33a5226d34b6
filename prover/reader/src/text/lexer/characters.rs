//! What typeset characters stand for.

/// The names of α to ω, so that a letter, its LaTeX command and its name are one symbol.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
    omicron pi rho sigma sigma tau upsilon phi chi psi omega";
const FRACTIONS: &str = "½12 ⅓13 ⅔23 ¼14 ¾34 ⅕15 ⅖25 ⅗35 ⅘45 ⅙16 ⅚56 ⅐17 ⅛18 ⅜38 ⅝58 ⅞78 ⅑19";

/// The numerator and the denominator of a character such as ½.
pub fn fraction(character: char) -> Option<[&'static str; 2]> {
    if character.is_ascii() {
        return None;
    }
    let digits = FRACTIONS.split(' ').find_map(|entry| entry.strip_prefix(character))?;
    Some(digits.split_at(1).into())
}

pub fn is_letter(character: char) -> bool {
    plain(character).is_ascii_alphabetic()
}

pub fn greek_name(letter: char) -> Option<&'static str> {
    ('α'..='ω').contains(&letter).then(|| GREEK.split(' ').nth(letter as usize - 'α' as usize))?
}

/// The keyboard character that a typeset one stands for.
pub fn plain(character: char) -> char {
    let shifted =
        |from: char, to: char| (to as u8 + (character as u32 - from as u32) as u8) as char;
    match character {
        '!'..='~' => character,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '−' | '‐'..='—' => '-',
        '·' | '⋅' | '×' | '∗' | '∙' => '*',
        '⁄' | '∕' => '/',
        '∶' => ':',
        'ˆ' => '^',
        '“' | '”' | '„' => '"',
        '‘' | '’' => '\'',
        'ℚ' => 'Q',
        'ℤ' => 'Z',
        '𝒪' => 'O',
        'ⅈ' => 'i',
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
        '𝛼'..='𝜔' => {
            char::from_u32('α' as u32 + character as u32 - '𝛼' as u32).unwrap_or(character)
        }
        '𝐐' => 'Q',
        '𝐙' => 'Z',
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '！'..='～' => shifted('！', '!'),
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2062}' | '\u{1a}' => ' ',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}
