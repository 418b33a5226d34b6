//! The plot of a Mordell–Weil group of rank 0.

use super::markup::{SIZE, circle, label, plot};
use crate::output::leg::Leg;
use crate::output::position::Place;

const COLUMNS: usize = 6;
const CELL: f64 = SIZE / COLUMNS as f64;

pub fn figure(leg: &Leg) -> String {
    let mut shapes = String::new();
    for (index, point) in leg.torsion().iter().enumerate() {
        let [x, y] = [index % COLUMNS, index / COLUMNS].map(|cell| (cell as f64 + 0.4) * CELL);
        let name = Place::new(index as u32, &[]).to_string();
        let class =
            if leg.points().unwrap_or_default().contains(point) { "point" } else { "hollow" };
        shapes += &circle(class, [x, y], 9.0, &leg.subject().write(point));
        shapes += &label("middle", [x, y + 20.0], &name);
    }
    let height = leg.torsion().len().div_ceil(COLUMNS) as f64 * CELL;
    let caption = "With rank 0 the group is its torsion. The filled dots are the integral points.";
    plot("The points in the Mordell–Weil group", height, &shapes, caption)
}
