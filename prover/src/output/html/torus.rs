//! The plots of a proof by logarithms: the logarithms modulo the periods, and the falling bound.

use super::markup::{SIZE, circle, formula, label, line, plot};
use crate::output::leg::Leg;
use crate::output::logarithms::Torus;
use crate::output::words::count;
use ecint_check::logarithms::proof::Reduction;

const MARGIN: f64 = 16.0;
/// The room for one range of heights.
const ROW: f64 = 38.0;
/// With more generators than this, their names would cover one another.
const NAMED_GENERATORS: usize = 4;

pub fn figures(leg: &Leg, torus: Torus, reduction: &Reduction) -> String {
    format!(
        "<p>The larger an integral point is, the closer its elliptic logarithm lies to a period. \
         A theorem of David limits how close that can be, which gives a vast bound on the height. \
         Lattice reduction then brings the bound down, shell by shell, to where every point can be \
         tried.</p>\n<div class=\"figures\">\n{}{}</div>\n",
        parallelogram(leg, torus),
        shells(leg, torus, reduction)
    )
}

fn parallelogram(leg: &Leg, torus: Torus) -> String {
    let [[a, b], [c, d]] = torus.0.periods.each_ref().map(|period| torus.value(period));
    // The coordinates of a logarithm on the two periods.
    let coordinates =
        |[x, y]: [f64; 2]| [x * d - y * c, y * a - x * b].map(|n| n / (a * d - b * c));
    let logarithms: Vec<_> =
        torus.0.logarithms.iter().map(|z| coordinates(torus.value(z))).collect();
    if !logarithms.as_flattened().iter().all(|n| n.is_finite()) {
        return String::new();
    }
    let (across, up) = (a.abs() + c.abs(), b.abs() + d.abs());
    let scale = (SIZE - 2.0 * MARGIN) / across.max(up);
    let height = scale * up + 2.0 * MARGIN;
    let at = |[s, t]: [f64; 2]| {
        [SIZE / 2.0 + scale * (s * a + t * c), height / 2.0 - scale * (s * b + t * d)]
    };
    // Over Q, one component of the curve lies along an edge. The shift keeps it on one side.
    let reduced = |z: [f64; 2]| at(z.map(|n| n - (n - 1e-6).round()));

    let corners = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]].map(at);
    let mut shapes: String =
        (0..4).map(|i| line("axis", corners[i], corners[(i + 1) % 4])).collect();
    shapes += &line("grid", at([-0.5, 0.0]), at([0.5, 0.0]));
    shapes += &line("grid", at([0.0, -0.5]), at([0.0, 0.5]));
    shapes += &circle("hollow", at([0.0, 0.0]), 3.0, "O");
    for (point, place) in leg.places().iter().filter(|(_, place)| place.torsion == 0) {
        let terms = || place.coefficients.iter().zip(&logarithms);
        let z = [0, 1].map(|part| terms().map(|(&n, z)| n as f64 * z[part]).sum());
        let title = format!("{place} = {}", leg.subject().write(point));
        shapes += &circle("point", reduced(z), 3.0, &title);
    }
    for (index, &z) in (1..).zip(&logarithms) {
        let [x, y] = reduced(z);
        shapes += &circle("ring", [x, y], 5.5, &format!("P{index}"));
        if logarithms.len() <= NAMED_GENERATORS {
            let side = if index % 2 == 0 { 12.0 } else { -11.0 };
            shapes += &label("middle", [x, y + side], &format!("P{index}"));
        }
    }
    let dots = match leg.torsion().len() {
        1 => "integral points",
        _ => "integral points with no torsion part",
    };
    let caption =
        format!("Dots are {dots}, and rings are generators. Large points lie near 0, the centre.");
    plot("The logarithms modulo the periods", height, &shapes, &caption)
}

fn shells(leg: &Leg, torus: Torus, reduction: &Reduction) -> String {
    let ranges = torus.ranges(reduction, leg.places());
    // The heights 0 to 2^top take the width, on a doubly logarithmic scale.
    let width = |bits: f64| (SIZE - 2.0) * bits.ln_1p() / f64::from(reduction.top).ln_1p();
    let mut end = SIZE - 2.0;
    let mut shapes = String::new();
    for (index, range) in ranges.iter().enumerate() {
        let (start, y) = (width(f64::from(range.from).max(1.0).log2()), ROW * index as f64);
        let text = format!("heights {} to {}", range.from, formula(&range.to));
        let text = text
            .replace("<sup>", "<tspan dy=\"-4\" font-size=\"9\">")
            .replace("</sup>", "</tspan>");
        shapes += &label("start", [0.0, y + 10.0], &text);
        shapes += &label("end", [SIZE, y + 10.0], &count(range.points, "integral point"));
        let class = if range.points == 0 { "hollow" } else { "point" };
        shapes += &line("grid", [0.0, y + 25.0], [SIZE, y + 25.0]);
        shapes += &format!(
            "<rect class=\"{class}\" x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"10\"/>\n",
            start + 1.0,
            y + 20.0,
            (end - start).max(2.0)
        );
        end = start;
    }
    let caption = "Each bar is one range of heights, on a doubly logarithmic scale. The first starts \
                   at David's bound.";
    plot("How the bound falls", ROW * ranges.len() as f64, &shapes, caption)
}
