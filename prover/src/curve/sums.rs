//! The small points of a group that is known only by some of its points. It needs no factoring.

use ecint_check::curve::{Curve, Point};
use std::collections::BTreeSet;

/// This many additions take a tenth of a second or so.
const ADDITIONS: usize = 6000;
/// The most points that serve as steps. Those that earlier steps reach are left out.
const STEPS: usize = 16;
/// No point with more bits than this is added to another.
const LARGEST: u64 = 400;

/// The given points, and sums of them up to sign, from the smallest up.
pub fn small_sums(curve: &Curve, given: &[Point]) -> Vec<Point> {
    let mut given = given.to_vec();
    given.sort_by_key(Point::bits);
    let mut steps: Vec<Point> = Vec::new();
    for point in given.iter().filter(|point| point.bits() <= LARGEST && point.x().is_some()) {
        let signed = steps.iter().flat_map(|step| [step.clone(), curve.negative(step)]);
        let mut sums = signed.map(|step| curve.add(point, &step));
        let reached =
            sums.any(|sum| sum.x().is_none() || steps.iter().any(|step| step.x() == sum.x()));
        if !reached && steps.len() < STEPS {
            steps.push(point.clone());
        }
    }
    let steps: Vec<_> =
        steps.iter().flat_map(|step| [step.clone(), curve.negative(step)]).collect();

    let mut seen: BTreeSet<_> = given.iter().map(|point| point.x().cloned()).collect();
    let mut open: BTreeSet<_> = given.iter().map(|point| (point.bits(), point.clone())).collect();
    for _ in 0..ADDITIONS / steps.len().max(1) {
        let Some((..=LARGEST, point)) = open.pop_first() else { break };
        for sum in steps.iter().map(|step| curve.add(&point, step)) {
            if seen.insert(sum.x().cloned()) {
                open.insert((sum.bits(), sum.clone()));
                given.push(sum);
            }
        }
    }
    given
}
