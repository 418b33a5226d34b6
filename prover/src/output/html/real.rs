//! The plot of a curve over Q, with its integral points on its real locus.

use super::axes::{ACROSS, LINEAR_REACH, Scale, UP, float, grid, legend};
use super::markup::{SIZE, circle, plot};
use crate::output::Subject;
use ecint_check::curve::Point;

/// The straight pieces of each half of a component. With fewer, the corners show.
const PIECES: u32 = 160;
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
        places: ACROSS,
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
        places: UP,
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
    let caption = legend(x_name, y_name, is_linear);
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
