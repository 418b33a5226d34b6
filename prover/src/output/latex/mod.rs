//! A LaTeX document with the theorem and a table of the points.

mod family;
mod markup;

use super::Certified;
use super::citations::Citation;
use super::statement::{List, Statement, Writeup};
use super::words::join;
use ecint_check::curve::Point;
use markup::{flush_left, formula, sentence};

/// A longer equation would not fit a display, which cannot break.
const DISPLAYED_CHARACTERS: usize = 70;
/// The row of a longer point might not fit one page, and a row cannot break.
const ROW_CHARACTERS: usize = 600;

const OPENING: &str = r"\documentclass{article}
\usepackage{amsmath,amssymb,amsthm,array,longtable}
\newtheorem{theorem}{Theorem}
\begin{document}

% ---- Paste from here. It needs the packages and the theorem environment above. ----
";

const CLOSING: &str = "% ---- Paste up to here. ----\n\n";

impl Writeup {
    /// A whole document. Its `table` follows the theorem, and may stand for the theorem's lists.
    pub fn latex(&self, table: &str, is_tabled: bool) -> String {
        let statement = &self.statement;
        let comment = format!("% {}\n", statement.assumption);
        let (theorem, source) = (statement.latex(is_tabled), self.latex_source());
        let references = bibliography(&statement.citations());
        [&comment, OPENING, &theorem, table, &source, CLOSING, &references, "\\end{document}\n"]
            .concat()
    }

    fn latex_source(&self) -> String {
        let (first, second) = self.sha256.split_at(32);
        let option = match self.work {
            1 => String::new(),
            times => format!(" -{{}}-work {times}"),
        };
        flush_left(&format!(
            "The proof is a certificate that \\texttt{{ecint-check{option}}} verifies. Its SHA-256 is\n\
             \\texttt{{{first}\\allowbreak{{}}{second}}}."
        ))
    }
}

impl Statement {
    fn latex(&self, is_tabled: bool) -> String {
        let opening = join([self.assumption.clone()].into_iter().chain(self.reliance(cite)), "\n");
        let (opening, setting) = (sentence(&opening), sentence(&self.setting));
        let equations = join(self.equations.iter().map(formula), r", \qquad ");
        let equations = match self.equations.concat().len() {
            ..=DISPLAYED_CHARACTERS => format!(r"\[ {equations}. \]"),
            _ => format!(r"\begin{{center}} ${equations}$. \end{{center}}"),
        };
        let conclusion = sentence(&self.conclusion);
        let ending = match is_tabled && !self.lists.is_empty() {
            true => ", as listed below.\n".to_string(),
            false => format!("{}\n{}", self.stop(), join(self.lists.iter().map(list), "")),
        };
        let remarks = join(self.remarks.iter().map(|remark| flush_left(&sentence(remark))), "");
        format!(
            r"\noindent {opening}

\begin{{theorem}}
{setting}
{equations}
{conclusion}{ending}\end{{theorem}}

{remarks}"
        )
    }
}

fn list(List { heading, rows }: &List) -> String {
    let heading = heading.as_ref().map(|heading| sentence(heading) + ":\n").unwrap_or_default();
    let entries = join(rows.iter().flatten().map(|entry| format!("${}$", formula(entry))), ",\n");
    flush_left(&format!("{heading}{entries}.")).trim_end().to_string() + "\n"
}

fn key(citation: &Citation) -> String {
    citation.name.chars().filter(char::is_ascii_alphanumeric).collect()
}

fn cite(citation: &Citation) -> String {
    match citation.place {
        "" => format!(r"\cite{{{}}}", key(citation)),
        place => format!(r"\cite[{}]{{{}}}", place.replace(". ", ".~"), key(citation)),
    }
}

fn bibliography(citations: &[Citation]) -> String {
    let item = |citation: &Citation| {
        let work = Citation { place: "", ..*citation };
        let reference = work.reference(|title| format!(r"\emph{{{title}}}"));
        format!("\\bibitem{{{}}} {}\n", key(citation), sentence(&reference))
    };
    match join(citations.iter().map(item), "") {
        items if items.is_empty() => items,
        items => format!(
            "% ---- Add these entries to your bibliography. ----\n\
             \\begin{{thebibliography}}{{9}}\n{items}\\end{{thebibliography}}\n\n"
        ),
    }
}

impl Certified {
    /// A whole document for pdflatex, with the part to paste marked.
    pub fn latex(&self) -> String {
        let is_tabled = self.theorem().points().is_some() && !self.subject().has_own_equation();
        self.writeup().latex(&self.latex_points(), is_tabled)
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
        let (places, [x, y]) = (self.leg.places(), subject.model_letters());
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
        let generators = (1..).zip(self.leg.generators()).map(name('P'));
        let torsion = (1..).zip(&self.leg.torsion()[1..]).map(name('T'));
        flush_left(&format!("Here {}.", join(generators.chain(torsion), ",\n")))
    }
}
