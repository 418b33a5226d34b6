//! The two axes of a plot of a real curve.

use super::markup::{SIZE, formula, label, line, round_step};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Abs;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;

const LEFT: f64 = 44.0;
const BOTTOM: f64 = SIZE - 22.0;
/// The places of the least and the greatest value across, and up.
pub const ACROSS: [f64; 2] = [LEFT, SIZE - 4.0];
pub const UP: [f64; 2] = [BOTTOM - 6.0, 10.0];
/// Past this many times the size of the curve's bend, a linear scale would hide the bend.
pub const LINEAR_REACH: f64 = 6.0;
/// The least distance between two labels of an axis.
const LABEL_ROOM: f64 = 40.0;

/// The map from a coordinate to a place in the picture.
pub struct Scale {
    /// The scale is linear up to about this value and logarithmic beyond. `None` if it never bends.
    pub bend: Option<f64>,
    pub values: [f64; 2],
    pub places: [f64; 2],
}

impl Scale {
    fn squeeze(&self, value: f64) -> f64 {
        self.bend.map_or(value, |bend| (value / bend).asinh())
    }

    pub fn place(&self, value: f64) -> f64 {
        let ([least, most], [start, end]) = (self.values.map(|v| self.squeeze(v)), self.places);
        start + (end - start) * (self.squeeze(value) - least) / (most - least)
    }

    /// The value that lies this share of the way from one value to another, in the picture.
    pub fn between(&self, [from, to]: [f64; 2], share: f64) -> f64 {
        let squeezed = self.squeeze(from) * (1.0 - share) + self.squeeze(to) * share;
        self.bend.map_or(squeezed, |bend| bend * squeezed.sinh())
    }

    /// Round values with room for their labels.
    fn ticks(&self) -> Vec<f64> {
        let ([least, most], length) = (self.values, (self.places[1] - self.places[0]).abs());
        let mut ticks = Vec::new();
        if self.bend.is_none() {
            let step = round_step((most - least) * LABEL_ROOM / length);
            let multiples = (least / step).ceil() as i64..=(most / step).floor() as i64;
            ticks.extend(multiples.map(|n| n as f64 * step));
            return ticks;
        }
        let powers = (0..f64::MAX_10_EXP).flat_map(|n| [10f64.powi(n), -(10f64.powi(n))]);
        for tick in [0.0].into_iter().chain(powers).filter(|tick| (least..=most).contains(tick)) {
            if ticks.iter().all(|&other| (self.place(other) - self.place(tick)).abs() >= LABEL_ROOM)
            {
                ticks.push(tick);
            }
        }
        ticks
    }
}

pub fn float(value: &Rational) -> f64 {
    match *value < 0 {
        true => -float(&value.abs()),
        false => f64::rounding_from(value, RoundingMode::Nearest).0,
    }
}

fn numeral(value: f64) -> String {
    let text = if value.abs() < 1e5 { value.to_string() } else { format!("{value:.3e}") };
    let text = match text.split_once('e') {
        None => text,
        Some((digits, exponent)) => {
            let factor = format!("{}·", digits.trim_end_matches('0').trim_end_matches('.'));
            let factor = if factor.contains('.') { factor } else { factor.replace("1·", "") };
            format!("{factor}10<tspan dy=\"-4\" font-size=\"9\">{exponent}</tspan>")
        }
    };
    if value < 0.0 { text.replacen('-', "−", 1) } else { text }
}

pub fn grid(across: &Scale, up: &Scale) -> String {
    let class = |value: f64| if value == 0.0 { "axis" } else { "grid" };
    let mut shapes = String::new();
    for value in across.ticks() {
        let x = across.place(value);
        shapes += &line(class(value), [x, 4.0], [x, BOTTOM]);
        shapes += &label("middle", [x, BOTTOM + 12.0], &numeral(value));
    }
    for value in up.ticks() {
        let y = up.place(value);
        shapes += &line(class(value), [LEFT, y], [SIZE, y]);
        shapes += &label("end", [LEFT - 4.0, y], &numeral(value));
    }
    shapes
}

/// The sentences that say how to read the axes.
pub fn legend(across: &str, up: &str, is_linear: bool) -> String {
    let scales = match is_linear {
        true => "",
        false => " Both scales are linear near 0 and logarithmic far from it.",
    };
    format!("{} runs across and {} up.{scales}", formula(across), formula(up))
}
