//! The plot of the integral points in the Mordell–Weil lattice, for a positive rank.

use super::markup::{SIZE, circle, label, line, plot, round_step};
use crate::output::leg::Leg;
use crate::output::position::Place;
use ecint_check::curve::Point;
use std::collections::BTreeMap;

/// The room for the labels at the left and at the bottom.
const MARGIN: f64 = 44.0;
/// The least distance between two lines of the grid that have labels.
const LABEL_ROOM: f64 = 28.0;
/// A smaller dot has no room for a numeral.
const NUMBERED_RADIUS: f64 = 6.0;

/// One direction of the plot: the coefficient of a generator, or the torsion point.
struct Axis {
    least: i64,
    most: i64,
    /// `None` for the torsion.
    generator: Option<usize>,
}

impl Axis {
    fn cells(&self) -> f64 {
        (self.most - self.least + 1) as f64
    }

    fn value(&self, position: &Place) -> i64 {
        self.generator.map_or(position.torsion as i64, |index| position.coefficient(index))
    }

    /// The distance of a value from the start, when the axis has this length.
    fn offset(&self, value: i64, length: f64) -> f64 {
        ((value - self.least) as f64 + 0.5) / self.cells() * length
    }

    fn ticks(&self, length: f64) -> impl Iterator<Item = (i64, String)> {
        let room = if self.generator.is_some() { LABEL_ROOM } else { LABEL_ROOM / 2.5 };
        let step = round_step(room * self.cells() / length) as i64;
        (self.least / step..=self.most / step).map(move |n| match self.generator {
            Some(_) => (n * step, (n * step).to_string().replace('-', "−")),
            None => (n * step, Place::new((n * step) as u32, &[]).to_string()),
        })
    }

    fn name(&self) -> String {
        self.generator.map_or("torsion".into(), |index| format!("coefficient of P{}", index + 1))
    }
}

pub fn figure(leg: &Leg, positions: &BTreeMap<Point, Place>) -> String {
    let (rank, subject) = (leg.generators().len(), leg.subject());
    let free = |index: usize| {
        let largest = positions.values().map(|position| position.coefficient(index).abs()).max();
        let most = largest.unwrap_or(0).max(1) + 1;
        Axis { least: -most, most, generator: Some(index) }
    };
    let torsion = Axis { least: 0, most: leg.torsion().len() as i64 - 1, generator: None };
    let (across, up) = (free(0), if rank > 1 { free(1) } else { torsion });
    let width = SIZE - MARGIN - 8.0;
    let height = if up.generator.is_some() { width } else { width.min(26.0 * up.cells()) };
    let x = |value| MARGIN + across.offset(value, width);
    let y = |value| height - up.offset(value, height);

    let mut shapes = String::new();
    let class = |value| if value == 0 { "axis" } else { "grid" };
    for (value, text) in up.ticks(height) {
        shapes += &line(class(value), [MARGIN, y(value)], [MARGIN + width, y(value)]);
        shapes += &label("end", [MARGIN - 4.0, y(value)], &text);
    }
    if up.generator.is_some() {
        let name = label("middle", [-height / 2.0, 7.0], &up.name());
        shapes += &format!("<g transform=\"rotate(-90)\">{name}</g>\n");
    }
    for (value, text) in across.ticks(width) {
        shapes += &line(class(value), [x(value), 0.0], [x(value), height]);
        shapes += &label("middle", [x(value), height + 11.0], &text);
    }
    shapes += &label("middle", [x(0), height + 29.0], &across.name());

    let mut dots = BTreeMap::<_, Vec<_>>::new();
    for (point, position) in positions {
        let place = (across.value(position), up.value(position));
        dots.entry(place).or_default().push(format!("{position} = {}", subject.write(point)));
    }
    let spacing = (width / across.cells()).min(height / up.cells());
    let radius = (0.44 * spacing).clamp(2.5, 9.0);
    for ((column, row), points) in &dots {
        let centre = [x(*column), y(*row)];
        shapes += &circle("point", centre, radius, &points.join("\n"));
        if points.len() > 1 && radius >= NUMBERED_RADIUS {
            shapes += &label("middle numeral", centre, &points.len().to_string());
        }
    }
    let caption = match dots.len() < positions.len() {
        _ if rank > 2 => {
            "The lattice is seen along its other generators. A numeral counts the points that \
             share a dot."
        }
        true if radius < NUMBERED_RADIUS => "Points that differ only by torsion share a dot.",
        true => "A numeral counts the points that differ only by torsion.",
        false if up.generator.is_some() => "Each dot is one integral point.",
        false => "Each row is the coset of one torsion point.",
    };
    plot("The points in the Mordell–Weil lattice", height + MARGIN, &shapes, caption)
}
