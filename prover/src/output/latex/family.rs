//! The table of a family as a LaTeX document.

use super::markup::{flush_left, formula, sentence};
use super::{CLOSING, OPENING, bibliography, cite};
use crate::output::family::Report;
use crate::output::family::rows::{Content, Gathered, runs};
use crate::output::words::join;

/// A row cannot break across pages, so a longer list goes on in further rows.
const ROW_CHARACTERS: usize = 600;
/// A line breaks within an entry only if that is longer than this.
const UNBROKEN_CHARACTERS: usize = 50;
/// A digit is half an em wide, and a minus or a letter somewhat more.
const EMS_PER_CHARACTER: f64 = 0.6;
/// The width of `rank ≤ 1 (guess)`, and that of the heading `assumes`.
const MARK_EMS: [f64; 2] = [7.5, 4.0];
const RAGGED: &str = r">{\raggedright\arraybackslash}";

impl Report {
    /// A whole document for pdflatex, with the part to paste marked.
    pub(in crate::output) fn latex(&self) -> String {
        // The label differs from that of any other family in the paper.
        let label = format!("tab:{}", &self.table().digest[..8]);
        let statement = self.statement(&format!(r"Table~\ref{{{label}}}"));
        let legend = Some(self.legend()).filter(|legend| !legend.is_empty());
        [
            format!("% {}\n{OPENING}", statement.assumption),
            statement.latex(false),
            self.longtable(&label),
            legend
                .map(|legend| format!("\\noindent {}\n\n", sentence(&legend)))
                .unwrap_or_default(),
            flush_left(&sentence(&self.paragraph(cite, code))),
            CLOSING.to_string(),
            bibliography(&self.citations()),
            "\\end{document}\n".to_string(),
        ]
        .concat()
    }

    fn longtable(&self, label: &str) -> String {
        let (headings, has_marks) = (self.headings(), self.has_marks());
        let count = headings.len() - 1 - usize::from(has_marks);
        let row = |cells: Vec<String>, mark: &str| {
            let mark = has_marks.then(|| sentence(mark));
            join(cells.into_iter().chain(mark), " & ") + " \\\\\n"
        };
        let mut widths: Vec<_> =
            headings[..count].iter().map(|name| name.len() - "$$".len()).collect();
        let mut rows = String::new();
        for line in self.lines() {
            let mut values = Vec::from_iter(line.values.iter().map(|value| format!("${value}$")));
            for (width, value) in widths.iter_mut().zip(&line.values) {
                *width = value.to_string().len().max(*width);
            }
            let cells = match &line.content {
                Content::Solutions(entries) => lists(entries),
                Content::Words(words) => vec![words.to_string()],
            };
            for cell in cells {
                let blank = vec![String::new(); count];
                rows +=
                    &row([std::mem::replace(&mut values, blank), vec![cell]].concat(), &line.mark);
            }
        }

        let mark = if has_marks { MARK_EMS[usize::from(!self.has_ranks())] } else { 0.0 };
        let rest = |taken: f64, columns: usize| {
            format!(r"{RAGGED}p{{\dimexpr\linewidth-{taken:.1}em-{}\tabcolsep}}", 2 * columns)
        };
        for Gathered { names, members, mark: words } in self.gathered() {
            rows += "\\hline\n";
            let wide = rest(mark, headings.len() - count);
            for list in lists(&members) {
                let text = format!("{} ${} =$ {list}", Gathered::LEAD, formula(&names));
                let cell = format!(r"\multicolumn{{{}}}{{{wide}}}{{{text}}}", count + 1);
                rows += &row(vec![cell], &words);
            }
        }

        let ems = widths.iter().map(|&width| (width + 1) as f64 * EMS_PER_CHARACTER);
        let mut columns = "r".repeat(count) + &rest(mark + ems.sum::<f64>(), headings.len());
        columns.extend(has_marks.then(|| format!("{RAGGED}p{{{mark:.1}em}}")));
        let headings = join(headings.iter().map(|heading| sentence(heading)), " & ");
        let head = format!("\\hline\n{headings} \\\\\n\\hline");
        format!(
            r"\begin{{longtable}}{{{columns}}}
\caption{{The solutions of each member of the family.}}\label{{{label}}}\\
{head}
\endfirsthead
{head}
\endhead
\hline
\endfoot
{rows}\end{{longtable}}

"
        )
    }
}

/// The cells that hold a list. A line may break between its entries, and within a long one.
fn lists(entries: &[String]) -> Vec<String> {
    let entry = |entry: &String| match entry.len() {
        ..=UNBROKEN_CHARACTERS => format!("${}$", formula(entry).replace(r",\allowbreak ", ", ")),
        _ => format!("${}$", formula(entry)),
    };
    runs(entries, ROW_CHARACTERS).iter().map(|run| join(run.iter().map(entry), ", ")).collect()
}

/// A command or a digest, in typewriter letters. A digest may break in the middle.
fn code(text: &str) -> String {
    let text = match text.split_at_checked(32) {
        Some((first, second)) => format!(r"{first}\allowbreak{{}}{second}"),
        None => text.replace("--", "-{}-"),
    };
    format!(r"\texttt{{{text}}}")
}
