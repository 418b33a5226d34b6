//! Fields, sums of terms and the user's own text, in plain text.

use ecint_check::arith::{Element, Field};

/// A user's text on one line, with nothing in it that a terminal would act on.
pub fn plain(text: &str) -> String {
    let directional = |c| matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let escape = |c: char| {
        if c.is_control() || directional(c) { c.escape_default().to_string() } else { c.into() }
    };
    text.chars().map(escape).collect()
}

/// The name of K, and the value of its generator a, which for Q is 1.
pub fn field_name(field: Field) -> (String, String) {
    match field.disc() {
        1 => ("Q".to_string(), "1".to_string()),
        -4 => ("Q(i)".to_string(), "i".to_string()),
        disc if disc % 4 == 0 => (format!("Q(sqrt({}))", disc / 4), format!("sqrt({})", disc / 4)),
        disc => (format!("Q(sqrt({disc}))"), format!("(1 + sqrt({disc}))/2")),
    }
}

/// A sum of coefficients times monomials, of which one at least is not zero.
pub(super) fn sum(terms: &[(&Element, &str)], generator: &str) -> String {
    let terms = terms.iter().map(|(coefficient, monomial)| term(coefficient, monomial, generator));
    let sum: String = terms.collect();
    sum.strip_prefix(" + ").map_or_else(|| sum.replacen(" - ", "-", 1), String::from)
}

fn term(coefficient: &Element, monomial: &str, generator: &str) -> String {
    let negative = coefficient.v < 0 || coefficient.v == 0 && coefficient.u < 0;
    let (sign, size) =
        if negative { ('-', coefficient.scaled(-1)) } else { ('+', coefficient.clone()) };
    let is_compound = size.u != 0 && size.v != 0 || !size.is_integral() && !monomial.is_empty();
    let size = size.to_string().replace('a', generator);
    let size = if is_compound { format!("({size})") } else { size };
    match (size.as_str(), monomial) {
        ("0", _) => String::new(),
        (_, "") => format!(" {sign} {size}"),
        ("1", _) => format!(" {sign} {monomial}"),
        _ => format!(" {sign} {size}*{monomial}"),
    }
}
