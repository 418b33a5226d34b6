//! One self-contained page: no script, and nothing to fetch.

mod falls;
mod lattice;
mod markup;
mod plane;
mod real;
mod selmer;
mod torsion;
mod torus;

use super::account::{Part, Topic};
use super::logarithms::Torus;
use super::wording::{Wording, proviso};
use super::words::unmarked;
use super::{Certified, summary};
use ecint_check::curve::Point;
use markup::{escape, formula, sentence, table};

impl Certified {
    /// A page with the theorem and its list, plots of the points, and the account of each proof.
    pub fn html(&self) -> String {
        let (wording, subject) = (self.wording(), self.subject());
        let (points, field) = (self.theorem().points(), subject.field());
        let topic = if points.is_some() { "Integral points" } else { "The rank" };
        let proviso = proviso(wording.hypothesis, self.theorem().rank_bounds()[1]);
        let title = format!("{topic} of {} over {field}, {proviso}", subject.equation());
        let (title, style) = (escape(&unmarked(&title)), include_str!("style.css"));
        let (field, theorem, digest) = (formula(field), theorem(&wording), self.sha256());
        let work = summary::work(self.work()).unwrap_or_default();
        let points = points.map(|points| self.html_points(points)).unwrap_or_default();
        let account: String = self.account().iter().map(|part| self.html_part(part)).collect();
        format!(
            r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<h1>{topic} over {field}</h1>
{theorem}<p class="note">The proof is the certificate with SHA-256 <code>{digest}</code>. {work}</p>
{points}{account}</body>
</html>
"#
        )
    }

    fn html_points(&self, points: &[Point]) -> String {
        let (subject, places) = (self.subject(), self.places());
        let group = match self.generators().len() {
            _ if points.is_empty() => None,
            0 => Some(torsion::figure(self)),
            _ => Some(lattice::figure(self, places)),
        };
        let picture = match subject.is_rational() {
            true => real::figure(subject, points),
            false => (!points.is_empty()).then(|| plane::figure(subject, points)),
        };
        let [x, y] = subject.model_letters();
        let figures = match subject.is_rational() {
            true => [picture, group],
            false => [group, picture],
        };
        let figures: String = figures.into_iter().flatten().collect();
        let rows = points.iter().map(|point| {
            vec![formula(subject.write(point)), places.get(point).map(formula).unwrap_or_default()]
        });
        let list = match points {
            [] => "<p>There is no integral point to plot.</p>\n".to_string(),
            _ => format!(
                "<p class=\"note\">The generators <i>P</i> and the torsion points <i>T</i> are given \
                 below.</p>\n{}",
                table(&[&format!("point ({x}, {y})"), "position"], rows)
            ),
        };
        let title =
            if subject.has_own_equation() { "The points of the model" } else { "The points" };
        format!("<h2>{title}</h2>\n<div class=\"figures\">\n{figures}</div>\n{list}")
    }

    fn html_part(&self, Part { topic, sections }: &Part) -> String {
        let (title, figures) = match topic {
            Topic::Group => ("The curve and its group", None),
            Topic::Descent => {
                ("The rank, by 2-descent", self.descent().map(|proof| selmer::figures(self, proof)))
            }
            Topic::Logarithms => {
                let geometry = self.logarithms().and_then(|proof| proof.geometry.as_ref());
                let figures = geometry.map(|geometry| torus::figures(self, Torus(geometry)));
                ("The list, by elliptic logarithms", figures)
            }
            Topic::Chabauty => {
                ("The list, by quadratic Chabauty", self.chabauty().map(falls::figures))
            }
        };
        let mut html = format!("<h2>{title}</h2>\n{}", figures.unwrap_or_default());
        for section in sections {
            html += &format!("<h3>{}</h3>\n<p>{}</p>\n", section.title, sentence(&section.prose));
            if !section.rows.is_empty() {
                let cells = |row: &Vec<String>| row.iter().map(|cell| escape(cell)).collect();
                html += &table(section.columns, section.rows.iter().map(cells));
            }
        }
        html
    }
}

/// What is assumed, the theorem with its list, and what must be said beside it.
pub(super) fn theorem(wording: &Wording) -> String {
    let (assumption, subject) = (wording.assumption(), wording.subject);
    let class = if wording.hypothesis.proves_rank() { "assumes" } else { "assumes warning" };
    let (setting, equation) = (sentence(&subject.setting()), formula(subject.equation()));
    let entries: Vec<_> = wording.rows().concat().iter().map(formula).collect();
    let conclusion = sentence(&wording.conclusion());
    let ending = match entries[..] {
        [] => ".".to_string(),
        _ => format!(":</p>\n<p class=\"list\"><span>{}.</span>", entries.join(",</span>\n<span>")),
    };
    let remarks = wording.model().into_iter().chain(wording.caveat());
    let remarks: String = remarks.map(|text| format!("<p>{}</p>\n", sentence(&text))).collect();
    format!(
        r#"<p class="{class}"><b>{assumption}</b></p>
<div class="theorem">
<p><b>Theorem.</b> {setting}</p>
<p class="equation">{equation}.</p>
<p>{conclusion}{ending}</p>
</div>
{remarks}"#
    )
}
