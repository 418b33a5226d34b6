//! The real x at which a quartic over Q is not negative.

use crate::quartics::Quartic;

/// The quartic is raised by this part of its terms, so that rounding hides no interval.
const MARGIN: f64 = 1e-13;
/// No search comes near this x, which stands for infinity.
const FAR: f64 = 1e15;

/// The intervals on which g(x, 1) may be a square, from left to right.
pub fn intervals(quartic: &Quartic) -> Vec<[f64; 2]> {
    let size = quartic.0.iter().map(|x| x.bits()).max().unwrap_or(0);
    let mut coefficients = quartic.0.each_ref().map(|x| x.float(size).re);
    coefficients.iter_mut().step_by(2).for_each(|c| *c += MARGIN * c.abs());
    let mut ends = sign_changes(&coefficients);
    if is_positive(&coefficients, -FAR) {
        ends.insert(0, -FAR);
    }
    ends.push(FAR);
    ends.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn is_positive(coefficients: &[f64], x: f64) -> bool {
    coefficients.iter().fold(0.0, |sum, c| sum * x + c) > 0.0
}

/// A polynomial changes sign at most once between two changes of its derivative.
fn sign_changes(coefficients: &[f64]) -> Vec<f64> {
    if coefficients.len() < 2 {
        return Vec::new();
    }
    let exponents = (1..coefficients.len()).rev();
    let derivative: Vec<_> =
        coefficients.iter().zip(exponents).map(|(c, n)| c * n as f64).collect();
    let ends = [vec![-FAR], sign_changes(&derivative), vec![FAR]].concat();
    let sign = |x| is_positive(coefficients, x);
    let bisect = |pair: &[f64]| {
        let (mut low, mut high, at_low) = (pair[0], pair[1], sign(pair[0]));
        while high - low > MARGIN * (1.0 + low.abs()) {
            let middle = (low + high) / 2.0;
            *(if sign(middle) == at_low { &mut low } else { &mut high }) = middle;
        }
        low
    };
    ends.windows(2).filter(|pair| sign(pair[0]) != sign(pair[1])).map(bisect).collect()
}
