//! One self-contained page: no script, and nothing to fetch.

mod axes;
mod falls;
mod family;
mod lattice;
mod locus;
mod markup;
mod page;
mod plane;
mod real;
mod selmer;
mod solutions;
mod system;
mod torsion;
mod torus;

use super::Certified;
use super::account::{Part, Topic};
use super::assumed::proviso;
use super::leg::Leg;
use super::logarithms::Torus;
use ecint_check::curve::Point;
use markup::{formula, table};

impl Certified {
    /// A page with the theorem and its list, plots of the points, and the account of each proof.
    pub fn html(&self) -> String {
        let (theorem, subject) = (self.theorem(), self.subject());
        let topic = if theorem.points().is_some() { "Integral points" } else { "The rank" };
        let proviso = proviso(theorem.hypothesis(), theorem.rank_bounds()[1]);
        let body =
            [self.html_solutions(), self.leg.html_points(), self.leg.html_account()].concat();
        self.writeup().html(topic, &subject.names().field(), &proviso, &body)
    }

    /// The plot of the user's own equation, if that is not the curve's.
    fn html_solutions(&self) -> String {
        let Some((equation, found)) = self.theorem().equation().zip(self.own_solutions()) else {
            return String::new();
        };
        let exponents = [[0, 2], [1, 1], [0, 1], [3, 0], [2, 0], [1, 0], [0, 0]];
        let signs = [1, 1, 1, -1, -1, -1, -1];
        let terms = equation.coefficients().iter().zip(signs).zip(exponents);
        let terms = terms.map(|((coefficient, sign), exponents)| {
            let [first, second] = equation.alphabetical(exponents);
            ([first, second, 0], coefficient.scaled(sign))
        });
        let picture = solutions::Picture {
            names: self.subject().names(),
            letters: &self.subject().variables(),
            solutions: &found.into_iter().map(Vec::from).collect::<Vec<_>>(),
        };
        picture.section(&[terms.collect()])
    }
}

impl Leg {
    /// The integral points of the curve, if the proof lists them.
    fn html_points(&self) -> String {
        let Some(points) = self.points() else { return String::new() };
        let (subject, places) = (self.subject(), self.places());
        let group = match self.generators().len() {
            _ if points.is_empty() => None,
            0 => Some(torsion::figure(self)),
            _ => Some(lattice::figure(self, places)),
        };
        let [x, y] = subject.model_letters();
        let abscissas = points.iter().filter_map(Point::x).collect();
        let picture = match subject.is_rational() {
            true => real::figure(subject, points),
            false => (!points.is_empty()).then(|| plane::figure(x, abscissas, subject.names().pen)),
        };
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

    fn html_account(&self) -> String {
        self.account().iter().map(|part| self.html_part(part)).collect()
    }

    fn html_part(&self, part: &Part) -> String {
        let figures = match part.topic {
            Topic::Descent => self.descent().map(|proof| selmer::figures(self, proof)),
            Topic::Chabauty => self.chabauty().map(falls::figures),
            Topic::Logarithms => {
                let geometry = self.basis.as_ref().and_then(|basis| basis.geometry.as_ref());
                let proof = geometry.map(Torus).zip(self.reduction.as_ref());
                proof.map(|(torus, reduction)| torus::figures(self, torus, reduction))
            }
            _ => None,
        };
        page::part(part, &figures.unwrap_or_default())
    }
}
