//! Small pieces of HTML and SVG.

use crate::output::words::{call, greek, modulus, pieces, set, subscript, with_exponents};
use std::fmt::Display;

/// The width of a plot in its own units, which are about pixels on a phone.
pub const SIZE: f64 = 360.0;

/// Signs of plain text, once they are escaped.
const SIGNS: [(&str, &str); 5] =
    [("&lt;=", "≤"), ("&gt;=", "≥"), ("!=", "≠"), ("+-", "±"), ("-", "−")];

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A sentence whose formulas stand between dollar signs.
pub fn sentence(text: &str) -> String {
    set(text, escape, |part| formula(part))
}

/// A number, a point or an equation, set as mathematics.
pub fn formula(text: impl Display) -> String {
    let text = text.to_string();
    if let Some((before, [top, bottom], after)) = call(&text, "binomial") {
        let [before, top, bottom, after] = [before, top, bottom, after].map(formula);
        return format!("{before}{}{after}", binomial(&top, &bottom));
    } else if let Some((before, [square], after)) = call(&text, "sqrt") {
        return format!("{}√{}{}", formula(before), formula(square), formula(after));
    } else if let Some((before, modulus)) = modulus(&text) {
        return format!("{} (mod {modulus})", formula(before));
    }
    // The marks ^{ and ^} hold each exponent until the names are set.
    let text = with_exponents(&text, |exponent| format!("^{{{exponent}^}}"));
    // Without its product sign, 1/2*a would read as 1/(2a), and x1*y as one name.
    let is_long =
        |piece: &&str| piece.starts_with(char::is_alphabetic) && piece.chars().count() > 1;
    let joins_numbers = text.split('*').skip(1).any(|factor| factor.starts_with(char::is_numeric));
    let is_unclear = joins_numbers
        || text.contains('/')
        || text.contains('=') && pieces(&text).iter().any(is_long);
    let piece = |piece: &str| match (piece, subscript(piece)) {
        ("ℚ" | "ℤ" | "gcd", _) => piece.to_string(),
        _ if !piece.starts_with(char::is_alphabetic) => {
            let piece = escape(piece).replace('*', if is_unclear { "·" } else { "" });
            let piece = piece.replace("^{2^}", "²").replace("^{3^}", "³");
            let piece = piece.replace("^{", "<sup>").replace("^}", "</sup>");
            SIGNS.iter().fold(piece, |piece, (sign, set)| piece.replace(sign, set))
        }
        (_, (stem, digits)) => {
            let stem = greek(stem).map_or(stem.to_string(), |(letter, _)| letter.to_string());
            let digits =
                if digits.is_empty() { String::new() } else { format!("<sub>{digits}</sub>") };
            format!("<i>{stem}</i>{digits}")
        }
    };
    pieces(&text).into_iter().map(piece).collect()
}

/// It carries its own style, for the fragment that has no style sheet.
fn binomial(top: &str, bottom: &str) -> String {
    let stack = "display:inline-block;vertical-align:middle;text-align:center;line-height:1.1";
    let bracket =
        |sign| format!("<span style=\"font-size:190%;vertical-align:middle\">{sign}</span>");
    format!("{}<span style=\"{stack}\">{top}<br>{bottom}</span>{}", bracket('('), bracket(')'))
}

/// A table whose cells are HTML already.
pub fn table(columns: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows = rows.map(|cells| format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>")));
    let (heading, rows) = (columns.join("</th><th>"), rows.collect::<String>());
    format!("<div class=\"table\"><table>\n<tr><th>{heading}</th></tr>\n{rows}</table></div>\n")
}

pub fn plot(name: &str, height: f64, shapes: &str, caption: &str) -> String {
    format!(
        "<figure>\n<svg viewBox=\"0 0 {SIZE} {height:.0}\" role=\"img\" aria-label=\"{name}\">\n\
         {shapes}</svg>\n<figcaption><b>{name}.</b> {caption}</figcaption>\n</figure>\n"
    )
}

pub fn line(class: &str, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2]) -> String {
    format!("<path class=\"{class}\" d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\"/>\n")
}

/// A circle. A browser shows the title, if there is one, under the pointer.
pub fn circle(class: &str, [x, y]: [f64; 2], radius: f64, title: &str) -> String {
    let rest = match title {
        "" => "/>".to_string(),
        _ => format!("><title>{}</title></circle>", escape(title)),
    };
    format!("<circle class=\"{class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\"{rest}\n")
}

pub fn label(class: &str, [x, y]: [f64; 2], text: &str) -> String {
    format!("<text class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\">{text}</text>\n")
}

/// The least of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let decade = 10f64.powf(least.max(1.0).log10().floor());
    [1.0, 2.0, 5.0]
        .map(|n| n * decade)
        .into_iter()
        .find(|&step| step >= least)
        .unwrap_or(10.0 * decade)
}

/// A bar chart.
pub fn bars(title: &str, entries: &[(String, usize)]) -> String {
    let largest = entries.iter().map(|&(_, number)| number).max().unwrap_or(0).max(1);
    let bar = |(name, number): &(String, usize)| {
        let percent = 100.0 * *number as f64 / largest as f64;
        format!(
            "<div class=\"bar\"><span>{name}</span><span>{number}</span>\
             <div style=\"width:{percent:.1}%\"></div></div>\n"
        )
    };
    let bars: String = entries.iter().map(bar).collect();
    format!("<figure>\n<figcaption><b>{title}</b></figcaption>\n{bars}</figure>\n")
}
