//! The plot of a curve over Q, with its integral points on its real locus.

use super::markup::{SIZE, circle, label, line, plot, round_step};
use crate::output::Subject;
use ecint_check::curve::Point;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::Abs;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;

const LEFT: f64 = 44.0;
const BOTTOM: f64 = SIZE - 22.0;
/// The straight pieces of each half of a component. With fewer, the corners show.
const PIECES: u32 = 160;
/// Past this many times the size of the curve's bend, a linear scale would hide the bend.
const LINEAR_REACH: f64 = 6.0;
/// The least distance between two labels of an axis.
const LABEL_ROOM: f64 = 40.0;
/// With larger numbers, the cubes of the coordinates might overflow a float.
const LARGEST: f64 = 1e90;
/// A picture narrower than this share of its distance from 0 would be drawn from rounding errors.
const NARROWEST: f64 = 1e-4;

/// η² = x³ + c₂x² + c₁x + c₀, where η = y + (a₁x + a₃)/2.
struct Locus {
    cubic: [f64; 3],
    a1: f64,
    a3: f64,
}

impl Locus {
    fn square(&self, x: f64) -> f64 {
        let [c0, c1, c2] = self.cubic;
        ((x + c2) * x + c1) * x + c0
    }

    /// The point above x on which η has this sign.
    fn y(&self, x: f64, sign: f64) -> f64 {
        sign * self.square(x).max(0.0).sqrt() - (self.a1 * x + self.a3) / 2.0
    }

    /// No root of the cubic is further from 0 than twice this (Fujiwara).
    fn size(&self) -> f64 {
        let [c0, c1, c2] = self.cubic.map(f64::abs);
        c2.max(c1.sqrt()).max(c0.cbrt()).max(1.0)
    }

    /// The real roots in increasing order. The cubic is monotonic between its critical points.
    fn roots(&self) -> Vec<f64> {
        let ([_, c1, c2], far) = (self.cubic, 3.0 * self.size());
        let spread = (c2 * c2 - 3.0 * c1).max(0.0).sqrt();
        let ends = [-far, (-c2 - spread) / 3.0, (-c2 + spread) / 3.0, far];
        let is_above = |x: f64| self.square(x) > 0.0;
        let bisect = |ends: &[f64]| {
            let (mut low, mut high) = (ends[0], ends[1]);
            for _ in 0..f64::MANTISSA_DIGITS {
                let middle = (low + high) / 2.0;
                *if is_above(middle) == is_above(low) { &mut low } else { &mut high } = middle;
            }
            low
        };
        ends.windows(2).filter(|ends| is_above(ends[0]) != is_above(ends[1])).map(bisect).collect()
    }
}

/// The map from a coordinate to a place in the picture.
struct Scale {
    /// The scale is linear up to about this value and logarithmic beyond. `None` if it never bends.
    bend: Option<f64>,
    values: [f64; 2],
    places: [f64; 2],
}

impl Scale {
    fn squeeze(&self, value: f64) -> f64 {
        self.bend.map_or(value, |bend| (value / bend).asinh())
    }

    fn place(&self, value: f64) -> f64 {
        let ([least, most], [start, end]) = (self.values.map(|v| self.squeeze(v)), self.places);
        start + (end - start) * (self.squeeze(value) - least) / (most - least)
    }

    /// The value that lies this share of the way from one value to another, in the picture.
    fn between(&self, [from, to]: [f64; 2], share: f64) -> f64 {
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

fn float(value: &Rational) -> f64 {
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

/// Nothing, if floats cannot draw the curve.
pub fn figure(subject: Subject, points: &[Point]) -> Option<String> {
    let [a1, a2, a3, a4, a6] = subject.curve().a.each_ref().map(|a| float(&a.u));
    let cubic = [a6 + a3 * a3 / 4.0, a4 + a1 * a3 / 2.0, a2 + a1 * a1 / 4.0];
    let locus = Locus { cubic, a1, a3 };
    let dots: Vec<_> = points
        .iter()
        .filter_map(|point| match point {
            Point::Affine(x, y) => Some(([float(&x.u), float(&y.u)], point)),
            Point::Origin => None,
        })
        .collect();
    let furthest = dots.iter().map(|([x, _], _)| *x).fold(f64::MIN, f64::max);
    let roots = locus.roots();
    let (&first, &last) = roots.first().zip(roots.last())?;

    // The three complex roots lie within a few times this of their mean.
    let mean = -cubic[2] / 3.0;
    let bend = (cubic[1] - 3.0 * mean * mean).abs().sqrt().max(locus.square(mean).abs().cbrt());
    let (bend, right) = (bend.max(1.0), furthest.max(last + 1.5 * bend.max(1.0)));
    if !(right.abs().max(locus.size()) < LARGEST && bend > NARROWEST * mean.abs()) {
        return None;
    }
    let is_linear = right - first <= LINEAR_REACH * bend;
    let mut across = Scale {
        bend: (!is_linear).then_some(bend + mean.abs()),
        values: [first, right],
        places: [LEFT, SIZE - 4.0],
    };
    across.values = [-0.06, 1.06].map(|share| across.between([first, right], share));

    let mut paths = vec![half_paths(&locus, &across, [last, across.values[1]])];
    if let [first, second, _] = roots[..] {
        paths.push(half_paths(&locus, &across, [first, second]));
    }
    let heights = || paths.iter().flatten().flatten().map(|[_, y]| *y);
    let up = Scale {
        bend: across.bend.map(|bend| bend.powf(1.5)),
        values: [heights().fold(f64::MAX, f64::min), heights().fold(f64::MIN, f64::max)],
        places: [BOTTOM - 6.0, 10.0],
    };

    let [x_name, y_name] = subject.model_letters();
    let mut shapes = grid(&across, &up);
    for path in paths.iter().flatten() {
        let corner = |&[x, y]: &[f64; 2]| format!("{:.1} {:.1}", across.place(x), up.place(y));
        let corners: Vec<_> = path.iter().map(corner).collect();
        shapes += &format!("<path class=\"curve\" d=\"M{}\"/>\n", corners.join("L"));
    }
    for ([x, y], point) in dots {
        shapes += &circle("point", [across.place(x), up.place(y)], 3.5, &point.to_string());
    }
    let scales = match is_linear {
        true => "",
        false => " Both scales are linear near 0 and logarithmic far from it.",
    };
    let caption = format!("<i>{x_name}</i> runs across and <i>{y_name}</i> up.{scales}");
    Some(plot("The real curve with its integral points", SIZE, &shapes, &caption))
}

/// The upper and the lower half of the curve over an interval. The corners crowd towards its ends,
/// where the tangent may be vertical.
fn half_paths(locus: &Locus, across: &Scale, interval: [f64; 2]) -> [Vec<[f64; 2]>; 2] {
    let x = |step: u32| {
        let angle = std::f64::consts::PI * f64::from(step) / f64::from(PIECES);
        across.between(interval, (1.0 - angle.cos()) / 2.0)
    };
    [1.0, -1.0].map(|sign| (0..=PIECES).map(x).map(|x| [x, locus.y(x, sign)]).collect())
}

fn grid(across: &Scale, up: &Scale) -> String {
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
