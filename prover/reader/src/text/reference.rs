//! Labels and addresses, which refer to a curve without giving it.

use std::fmt;

pub const NOT_LOOKED_UP: &str = "labels and addresses are not looked up; paste the curve's \
    equation or its list [a1, a2, a3, a4, a6], or give the LMFDB's download of it as a file";

/// Whether a text is a URL, or a curve's label as in 37a1, 37.a1 or 2.0.4.1-2312.2-a1.
pub fn is_reference(text: &str) -> bool {
    let text = text.trim().trim_matches(['"', '\'', '<', '>']);
    let is_address = ["http://", "https://", "www.", "lmfdb.org", "beta.lmfdb.org"]
        .iter()
        .any(|start| text.starts_with(start));
    !text.contains(char::is_whitespace) && (is_address || is_curve_label(text))
}

/// A conductor, an isogeny class and perhaps a number.
fn is_curve_label(text: &str) -> bool {
    let class = text.trim_start_matches(|c: char| c.is_ascii_digit() || ".-".contains(c));
    let letters = class.trim_end_matches(|c: char| c.is_ascii_digit());
    let letters = letters.strip_prefix("CM").unwrap_or(letters);
    // Without a number, 12.txt would pass for a class.
    let longest = if letters.len() < class.len() { 3 } else { 1 };
    text.starts_with(|c: char| c.is_ascii_digit())
        && (1..=longest).contains(&letters.len())
        && letters.chars().all(|c| c.is_ascii_lowercase())
}

/// Whether a label is one of a curve over a number field, without the field: 106.1-a1.
pub fn is_short_label(label: &str) -> bool {
    let is_ideal =
        |(ideal, class): (&str, &str)| ideal.matches('.').count() == 1 && !class.contains('-');
    is_curve_label(label) && label.split_once('-').is_some_and(is_ideal)
}

/// Whether a label is one of a curve over Q: 37a1 or 37.a1.
pub fn is_rational_label(label: &str) -> bool {
    is_curve_label(label) && label.matches('.').count() <= 1 && !label.contains('-')
}

/// Four numbers with dots between them.
pub fn is_field_label(text: &str) -> bool {
    text.matches('.').count() == 3 && text.chars().all(|c| c == '.' || c.is_ascii_digit())
}

/// The label of one curve: a conductor, an isogeny class and a number.
pub enum Label {
    Cremona(u64, String, String),
    Lmfdb(u64, String, String),
    /// The field's label comes first.
    OverField([String; 4]),
}

impl Label {
    /// From a label, or from the address of a curve's page in the LMFDB.
    pub fn parse(text: &str) -> Option<Label> {
        let text = text.trim().trim_matches(['"', '\'', '<', '>']);
        let Some((_, page)) = text.split_once("lmfdb.org/EllipticCurve/") else {
            return Label::of(text);
        };
        match page.split(['?', '#']).next()?.trim_end_matches('/').split('/').collect::<Vec<_>>()[..]
        {
            ["Q", conductor, class, number] => Label::of(&format!("{conductor}.{class}{number}")),
            [field, conductor, class, number] => {
                Label::of(&format!("{field}-{conductor}-{class}{number}"))
            }
            ["Q", label] | [label] => Label::of(label),
            _ => None,
        }
    }

    fn of(text: &str) -> Option<Label> {
        let (start, rest) =
            text.split_at(text.find(char::is_alphabetic).filter(|_| is_curve_label(text))?);
        let (class, number) =
            rest.split_at(rest.find(|c: char| c.is_ascii_digit()).unwrap_or(rest.len()));
        let [class, number] = [class, number].map(String::from);
        match (start.split('-').collect::<Vec<_>>().as_slice(), number.is_empty()) {
            ([field, conductor, ""], false) if is_field_label(field) => {
                Some(Label::OverField([field.to_string(), conductor.to_string(), class, number]))
            }
            (_, false) if start.ends_with('.') => {
                Some(Label::Lmfdb(start[..start.len() - 1].parse().ok()?, class, number))
            }
            (_, false) => Some(Label::Cremona(start.parse().ok()?, class, number)),
            // As in Sage and Magma, Cremona's class stands for its first curve.
            (_, true) => Some(Label::Cremona(start.parse().ok()?, class, "1".to_string())),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Label::Cremona(conductor, class, number) => write!(f, "{conductor}{class}{number}"),
            Label::Lmfdb(conductor, class, number) => write!(f, "{conductor}.{class}{number}"),
            Label::OverField([field, conductor, class, number]) => {
                write!(f, "{field}-{conductor}-{class}{number}")
            }
        }
    }
}
