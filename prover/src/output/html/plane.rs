//! The plot of the values of one unknown in the complex plane.

use super::markup::{SIZE, circle, escape, formula, label, line, plot, round_step};
use ecint_check::arith::Element;
use ecint_check::theorem::wording::Pen;
use malachite::Rational;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;

const CENTRE: f64 = SIZE / 2.0;
const RADIUS: f64 = CENTRE - 22.0;
/// Beyond |x| = 10^this, a linear scale would crowd the small points into one spot.
const LINEAR_DECADES: f64 = 1.5;

/// log₁₀|x| and arg x, for a in the upper half plane. The logarithm of 0 is −∞.
fn polar(x: &Element) -> (f64, f64) {
    // x may be too large for a float.
    let shift = x.bits().saturating_sub(500);
    let float = |part: &Rational| f64::rounding_from(part >> shift, RoundingMode::Nearest).0;
    let (u, v, trace) = (float(&x.u), float(&x.v), x.field.trace_and_norm().0 as f64);
    let (real, imaginary) = (u + v * trace / 2.0, v * (-x.field.disc() as f64).sqrt() / 2.0);
    (real.hypot(imaginary).log10() + shift as f64 * 2f64.log10(), imaginary.atan2(real))
}

/// The values of the unknown with this name.
pub fn figure(name: &str, mut coordinates: Vec<&Element>, pen: Pen) -> String {
    coordinates.sort();
    coordinates.dedup();
    let largest = coordinates.iter().map(|x| polar(x).0).fold(0.0, f64::max);
    let linear = largest <= LINEAR_DECADES;

    // The rings are at multiples of a step: of |x|, or of log₁₀|x|.
    let extent = if linear { 10f64.powf(largest) } else { largest };
    let step = round_step(extent / 5.0);
    let rings = (extent / step - 1e-9).ceil().max(1.0);
    // A non-zero integer has |x| ≥ 1, so one step inside the unit circle is free for 0.
    let inner = if linear { 0.0 } else { step };
    let distance = |value: f64| RADIUS * (value + inner).max(0.0) / (rings * step + inner);

    let mut shapes = line("axis", [0.0, CENTRE], [SIZE, CENTRE]);
    shapes += &line("axis", [CENTRE, 0.0], [CENTRE, SIZE]);
    shapes += &label("end", [SIZE, CENTRE - 9.0], "Re");
    shapes += &label("end", [CENTRE - 5.0, 8.0], "Im");
    for ring in u32::from(linear)..=rings as u32 {
        let value = f64::from(ring) * step;
        let text = match value {
            _ if linear => value.to_string(),
            0.0 | 1.0 => 10f64.powf(value).to_string(),
            _ => format!("10<tspan dy=\"-4\" font-size=\"9\">{value}</tspan>"),
        };
        shapes += &circle("grid", [CENTRE; 2], distance(value), "");
        let place = [CENTRE + 3.0, CENTRE + distance(value) + 8.0];
        shapes += &label("start", place, &text);
    }
    for x in coordinates {
        let (logarithm, angle) = polar(x);
        let radius = distance(if linear { 10f64.powf(logarithm) } else { logarithm });
        let centre = [CENTRE + radius * angle.cos(), CENTRE - radius * angle.sin()];
        shapes += &circle("point", centre, 4.0, &format!("{name} = {}", pen.write(x)));
    }
    let size = format!("|{}|", formula(name));
    let caption = match linear {
        true => format!("The rings mark {size}. Equal values share a dot."),
        false => format!(
            "The rings mark {size} on a logarithmic scale; angles are true, and 0 is the centre."
        ),
    };
    plot(&format!("Their {} in the complex plane", escape(name)), SIZE, &shapes, &caption)
}
