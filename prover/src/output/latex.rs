//! A LaTeX document with the theorem and a table of the points.

use super::Certified;
use super::words::{greek, join, pieces, set, subscript};
use ecint_check::curve::Point;
use std::fmt::Display;

/// A number with more digits than this may be broken across lines.
const UNBROKEN_DIGITS: usize = 10;
/// A longer equation would not fit a display, which cannot break.
const DISPLAYED_CHARACTERS: usize = 70;
/// The row of a longer point might not fit one page, and a row cannot break.
const ROW_CHARACTERS: usize = 600;

const OPENING: &str = r"\documentclass{article}
\usepackage{amssymb,amsthm,array,longtable}
\newtheorem{theorem}{Theorem}
\begin{document}

% ---- Paste from here. It needs the packages and the theorem environment above. ----
";

const CLOSING: &str = r"% ---- Paste up to here. ----

\end{document}
";

impl Certified {
    /// A whole document for pdflatex, with the part to paste marked.
    pub fn latex(&self) -> String {
        let comment = format!("% {}\n", self.wording().assumption());
        let (theorem, source) = (self.latex_theorem(), self.latex_source());
        [&comment, OPENING, &theorem, &self.latex_points(), &source, CLOSING].concat()
    }

    fn latex_theorem(&self) -> String {
        let (wording, subject) = (self.wording(), self.subject());
        let (assumption, setting) = (wording.assumption(), sentence(&subject.setting()));
        let equation = match subject.equation() {
            short if short.len() <= DISPLAYED_CHARACTERS => format!(r"\[ {}. \]", formula(short)),
            long => format!(r"\begin{{center}} ${}$. \end{{center}}", formula(long)),
        };
        // The curve's own integral points have a table.
        let has_table = self.theorem().points().is_some() && !subject.has_own_equation();
        let entries =
            wording.rows().concat().into_iter().map(|entry| format!("${}$", formula(entry)));
        let ending = match join(entries, ",\n") {
            list if list.is_empty() => ".\n".to_string(),
            _ if has_table => ", as listed below.\n".to_string(),
            list => format!(":\n{}\n", flush_left(&format!("{list}.")).trim_end()),
        };
        let remarks = wording.model().into_iter().chain(wording.caveat());
        let remarks: String = remarks.map(|remark| flush_left(&sentence(&remark))).collect();
        format!(
            r"\noindent {assumption}

\begin{{theorem}}
{setting}
{equation}
{}{ending}\end{{theorem}}

{remarks}",
            sentence(&wording.conclusion())
        )
    }

    /// One row for each x, with the y of a point R and that of −R.
    /// A cell indents its later lines, so that the rest of a number does not look like a new row.
    fn latex_points(&self) -> String {
        let (points, subject) = (self.theorem().points().unwrap_or_default(), self.subject());
        let paragraph = |point| format!("${}$", formula(subject.write(point)));
        if points.is_empty() {
            return String::new();
        } else if points.iter().any(|point| point.to_string().len() > ROW_CHARACTERS) {
            return flush_left(&join(points.iter().map(paragraph), "\n\n"));
        }
        let (places, [x, y]) = (self.places(), subject.model_letters());
        let mut rows = String::new();
        for pair in points.chunk_by(|first, second| first.x() == second.x()) {
            if let (Point::Affine(x, y), Some(Point::Affine(_, other))) = (&pair[0], pair.last()) {
                let place = places.get(&pair[0]).map(formula).unwrap_or_default();
                let [x, y, other] = [x, y, other].map(|value| formula(subject.write(value)));
                let cells = [x, y, other, place];
                rows += &format!("${}$ \\\\\n", cells.join("$ & $"));
            }
        }
        let table = format!(
            r"\begin{{longtable}}{{*{{4}}{{>{{\raggedright\arraybackslash\hangindent=1em}}p{{\dimexpr0.25\linewidth-2\tabcolsep}}}}}}
\hline
${x}(R)$ & ${y}(R)$ & ${y}(-R)$ & $R$ \\
\hline
\endhead
\hline
\endfoot
{rows}\end{{longtable}}

"
        );
        table + &self.latex_names()
    }

    /// The points in terms of which the last column is written.
    fn latex_names(&self) -> String {
        let name = |letter: char| {
            move |(index, point): (usize, &Point)| {
                format!("${letter}_{{{index}}} = {}$", formula(self.subject().write(point)))
            }
        };
        let generators = (1..).zip(self.generators()).map(name('P'));
        let torsion = (1..).zip(&self.torsion()[1..]).map(name('T'));
        flush_left(&format!("Here {}.", join(generators.chain(torsion), ",\n")))
    }

    fn latex_source(&self) -> String {
        let (first, second) = self.sha256().split_at(32);
        let option = match self.work() {
            1 => String::new(),
            times => format!(" -{{}}-work {times}"),
        };
        flush_left(&format!(
            "The proof is a certificate that \\texttt{{ecint-check{option}}} verifies. Its SHA-256 is\n\
             \\texttt{{{first}\\allowbreak{{}}{second}}}."
        ))
    }
}

fn flush_left(text: &str) -> String {
    format!("\\begin{{flushleft}}\n{text}\n\\end{{flushleft}}\n\n")
}

/// A sentence whose formulas stand between dollar signs.
fn sentence(text: &str) -> String {
    set(text, str::to_string, |part| format!("${}$", formula(part)))
}

/// Plain text as mathematics, which may break after a comma and within a long number.
fn formula(text: impl Display) -> String {
    let mut text = text.to_string();
    if let Some((before, rest)) = text.split_once("sqrt(") {
        text = format!("{before}√{{{}", rest.replacen(')', "}", 1));
    }
    let piece = |piece: &str| match piece.starts_with(char::is_alphabetic) {
        true => name(piece),
        false => breakable(piece).replace('√', r"\sqrt"),
    };
    let term = |term: &str| {
        // Without its product sign, 1/2*a would read as 1/(2a), and m*no as one name.
        let term: String = pieces(term).into_iter().map(piece).collect();
        let is_unclear = term.contains('/') || term.contains(r"\mathit");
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
