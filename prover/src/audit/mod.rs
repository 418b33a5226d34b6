//! Comparing a claimed list of integral points with the points that are known.

mod comparison;
mod doubt;
mod findings;
mod inquiry;
mod sorted;
mod symmetry;
mod system;

pub(crate) use comparison::Comparison;
pub use doubt::Doubt;
pub use findings::Findings;
pub use inquiry::Inquiry;
pub(crate) use sorted::Sorted;
pub(crate) use system::SystemAudit;

use crate::curve::points::{lift_x, with_negatives};
use crate::input::{Chart, Claim, Entry};
use crate::question::{Problem, Task};
use ecint_check::curve::{Curve, Point};
use std::fmt;

/// How a claim was understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Each entry is one point.
    Literal,
    /// No entry comes with its negative, so each stands for both.
    UpToSign,
    /// Each entry is an x, and stands for the points above it.
    Abscissas,
}

/// Why an entry does not belong in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    OffCurve,
    NotIntegral,
}

/// A claim, sorted into what is right and what is not.
#[derive(Clone, Debug)]
pub struct Audit {
    pub reading: Reading,
    /// The integral points that the claim names, sorted.
    pub named: Vec<Point>,
    pub spurious: Vec<(Entry, Fault)>,
}

impl Audit {
    /// Tests each entry of a claim. The point at infinity is passed over.
    pub fn new(curve: &Curve, claim: &Claim) -> Audit {
        Audit::of_task(&Problem::new(curve.clone()).into(), claim)
    }

    /// The same, where a point counts as integral if it gives a solution in the user's ring.
    pub fn of_task(task: &Task, claim: &Claim) -> Audit {
        let (curve, chart) = (&task.problem.curve, Chart::of(task));
        let is_integral = |point: &Point| chart.solution(point).is_some();
        let (mut points, mut lifted, mut spurious) = (Vec::new(), Vec::new(), Vec::new());
        for entry in &claim.entries {
            let (point, list) = match entry {
                Entry::Point(Point::Origin) => continue,
                Entry::Point(point) => {
                    (Some(point.clone()).filter(|point| curve.contains(point)), &mut points)
                }
                Entry::Abscissa(x) => {
                    let above = with_negatives(curve, lift_x(curve, x));
                    (above.into_iter().max_by_key(is_integral), &mut lifted)
                }
            };
            match point {
                Some(point) if is_integral(&point) => list.push(point),
                Some(_) => spurious.push((entry.clone(), Fault::NotIntegral)),
                None => spurious.push((entry.clone(), Fault::OffCurve)),
            }
        }
        points.sort();
        points.dedup();
        let has_both_signs = points.windows(2).any(|pair| pair[0].x() == pair[1].x());
        // The negative of a solution need not be one, unless the equation is the model's own.
        let has_a_sign = points.iter().any(|point| {
            let negative = curve.negative(point);
            negative != *point && is_integral(&negative)
        });
        let reading = match (has_both_signs || !has_a_sign, points.is_empty() && !lifted.is_empty())
        {
            (_, true) => Reading::Abscissas,
            (true, _) => Reading::Literal,
            _ => Reading::UpToSign,
        };
        if reading == Reading::UpToSign {
            lifted.append(&mut points);
        }
        let mut named = [points, with_negatives(curve, lifted)].concat();
        named.retain(is_integral);
        named.sort();
        named.dedup();
        Audit { reading, named, spurious }
    }

    /// Those of some integral points that the claim leaves out.
    pub fn missing(&self, points: &[Point]) -> Vec<Point> {
        points.iter().filter(|point| self.named.binary_search(point).is_err()).cloned().collect()
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Reading::Literal => "point by point",
            Reading::UpToSign => "up to sign, since no point in it comes with its negative",
            Reading::Abscissas => "by x alone, each x standing for the points above it",
        })
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.words())
    }
}

impl Fault {
    fn words(self) -> &'static str {
        match self {
            Fault::OffCurve => "not on the curve",
            Fault::NotIntegral => "not integral",
        }
    }
}
