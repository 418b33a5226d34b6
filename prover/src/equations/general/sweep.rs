//! A reduced basis for each shell, from the lowest up.
//!
//! Between two shells the form changes by a few bits at a time, so that floats can steer.

use super::plan::{Plan, Setting, log};
use crate::arith::lll::{self, Vector, Wide};
use crate::question::{Deadline, Error};
use ecint_check::arith::matrix::dot;
use ecint_check::basis::Logarithms;
use ecint_check::equations::{Growth, Top};
use ecint_check::logarithms::Shell;
use malachite::Integer;

/// The most bits by which one step changes the ratio of two lengths.
const STEP: f64 = 24.0;

/// log₂ of the factors of the length of ν, and of L in its units. That of t is 1.
#[derive(Clone, Copy)]
struct Weights {
    heights: f64,
    form: f64,
}

/// The logarithms are those of the generators, the ends and the periods.
pub fn shells(
    setting: &Setting,
    plan: &Plan,
    growth: &Growth,
    top: &Top,
    logarithms: &Logarithms,
    deadline: Deadline,
) -> Result<Vec<Shell>, Error> {
    // A row is (ν, t, m₁, m₂), and then the two parts of L.
    let (size, parts) = (logarithms.values.len(), logarithms.linear_form(top.torsion));
    let mut rows: Vec<Vec<Integer>> = lll::identity(size);
    for row in &mut rows {
        row.extend(parts.each_ref().map(|part| dot(row, part)));
    }

    // The form is r·νᵀGν/H + |t|² + 12·|L|²/(7e²ε²).
    let spread =
        libm::log2(top.torsion as f64) + log(&plan.approach.kappa) + libm::log2(7.0 / 12.0) / 2.0;
    let unit = -spread - f64::from(logarithms.precision);
    let weights = |above: Integer, s: u32| Weights {
        heights: (libm::log2(setting.factor.len() as f64) - log(&growth.height(&above).into()))
            / 2.0,
        form: unit + f64::from(s),
    };
    // At first a period is about as long as a unit of t.
    let periods = Wide::from(&rows[size - 2][size..].iter().map(|n| n * n).sum::<Integer>());
    let mut last = Weights { heights: 0.0, form: -(periods.exponent as f64) / 2.0 };

    let mut shells = Vec::new();
    for (i, &height) in plan.heights.iter().enumerate().rev() {
        let above =
            if i == 0 { Integer::from(1) << top.exponent } else { plan.heights[i - 1].into() };
        let goal = weights(above, height);
        let (heights, form) = (goal.heights - last.heights, goal.form - last.form);
        let steps = ((heights.abs() + form.abs()) / STEP).ceil();
        for share in (1..steps as u32).map(|step| f64::from(step) / steps) {
            deadline.check("reducing the lattice")?;
            let between =
                Weights { heights: last.heights + share * heights, form: last.form + share * form };
            let vectors = rows.iter().map(|row| setting.vector(row, between)).collect();
            lll::reduce(&mut rows, vectors);
        }
        lll::reduce_by(&mut rows, |row| setting.vector(row, goal));
        let text = |row: &Vec<Integer>| row[..size].iter().map(ToString::to_string).collect();
        shells.insert(0, Shell { height, basis: rows.iter().map(text).collect() });
        last = goal;
    }
    Ok(shells)
}

impl Setting {
    /// The vector whose squared length is the form at a row.
    fn vector(&self, row: &[Integer], weights: Weights) -> Vector {
        let (nu, rest) = row.split_at(self.factor.len());
        let (t, rest) = rest.split_at(rest.len() - 4);
        let weighted = |Wide { mantissa, exponent }, weight: f64| Wide {
            mantissa: mantissa * libm::exp2(weight - weight.floor()),
            exponent: exponent + weight.floor() as i64,
        };

        let Vector { coordinates, exponent } =
            Vector::new(&Vec::from_iter(nu.iter().map(Wide::from)));
        let along =
            |j: usize| coordinates.iter().zip(&self.factor).map(|(n, row)| n * row[j]).sum();
        let heights =
            (0..nu.len()).map(|j| weighted(Wide { mantissa: along(j), exponent }, weights.heights));
        let form = rest[2..].iter().map(|part| weighted(part.into(), weights.form));
        Vector::new(&Vec::from_iter(heights.chain(t.iter().map(Wide::from)).chain(form)))
    }
}
