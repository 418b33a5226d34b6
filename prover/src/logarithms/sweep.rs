//! Reduced bases for the forms vᵀGv + 2^ρ·|L|², as the weight ρ grows until the first shell is empty.
//!
//! The weight grows by a few bits at a time, so that floats can steer each reduction.

pub use super::plan::Stop;

use super::plan::Setting;
use crate::arith::lll::{self, Vector, Wide};
use crate::basis::Approximations;
use crate::question::{Error, Options};
use ecint_check::arith::matrix::dot;
use ecint_check::basis::{Gram, Logarithms};
use ecint_check::logarithms::{Shells, Top};
use malachite::Integer;

/// The most that the weight grows at once. The floats lose half as many bits.
const LARGEST_STEP: i64 = 56;
/// The stops are this share of the way apart. That leaves the plan a choice at every scale.
const SPACING: i64 = 8;
/// The first guess at the precision leaves this many bits for each dimension, against bad luck.
const SLACK: u64 = 6;

/// The precision for a first shell down to this height.
pub fn precision(gram: &Gram, top: &Top, height: u32) -> u32 {
    Shells::precision(gram, top, &(Integer::from(1) << top.exponent), height) as u32
}

/// About how many bits of the logarithms leave the first shell empty.
pub fn expected_bits(rank: usize, real: bool, top: u64) -> u64 {
    // Each dimension takes top/2 bits. In a plane, L has two parts to give them; on a line, one.
    let (share, size) = (top / 2 + SLACK, rank as u64 + 2);
    if real { share * (size - 1) } else { share * size / 2 }
}

/// The stops by increasing weight. The last leaves the first shell empty.
pub fn run(
    setting: &Setting,
    gram: &Gram,
    approximations: &mut Approximations,
    options: &Options,
) -> Result<Vec<Stop>, Error> {
    let (size, top) = (setting.rank() + 2, setting.top);
    let (first, mut stops) = (setting.first_weight(), Vec::<Stop>::new());
    let (mut rows, mut weight, mut digits) = (lll::identity(size), first, 0);
    let bits = expected_bits(setting.rank(), approximations.are_real(), top.exponent.into()) as u32;
    // The last step may overshoot by its whole length.
    let overshoot = LARGEST_STEP as u32 / 2;
    let mut guess = bits + overshoot + precision(gram, top, setting.floor) - top.exponent / 2;
    loop {
        options.deadline.check("reducing the lattice")?;
        if digits < precision(gram, top, setting.height(weight, top.exponent.into()).max(0) as u32)
        {
            options.report("logarithms");
            (digits, guess) = (guess, guess + guess / 2);
            attach(&mut rows, &approximations.at_precision(digits, options.deadline)?, top);
            options.report("lattice reduction");
            continue;
        }
        let vector = |row: &Vec<Integer>| setting.vector(row, weight - 2 * i64::from(digits));
        let vectors = rows.iter().map(vector).collect();
        let lengths = lll::reduce(&mut rows, vectors);

        let (way, done) = (weight - first, setting.clears_the_top(weight, &lengths));
        if done || stops.last().is_none_or(|last| (weight - last.weight) * (SPACING + 1) >= way) {
            let basis = rows.iter().map(|row| row[..size].to_vec()).collect();
            stops.push(Stop { weight, basis, lengths });
        }
        if done {
            return Ok(stops);
        }
        weight += (way / SPACING).clamp(1, LARGEST_STEP);
    }
}

/// Ends each row (v, m) with the two parts of L = n·v·z + m₁ω₁ + m₂ω₂.
fn attach(rows: &mut [Vec<Integer>], logarithms: &Logarithms, top: &Top) {
    let parts = logarithms.linear_form(top.torsion);
    for row in rows {
        row.truncate(logarithms.values.len());
        row.extend(parts.each_ref().map(|part| dot(row, part)));
    }
}

impl Setting<'_> {
    /// The vector whose squared length is vᵀGv, for the v with which a row begins.
    pub fn heights(&self, row: &[Integer]) -> Vec<Wide> {
        let v: Vec<_> = row[..self.rank()].iter().map(Wide::from).collect();
        let Vector { coordinates: v, exponent } = Vector::new(&v);
        let along = |j: usize| v.iter().zip(&self.factor).map(|(v, row)| v * row[j]).sum();
        (0..self.rank()).map(|j| Wide { mantissa: along(j), exponent }).collect()
    }

    /// The vector whose squared length is vᵀGv + 2^weight·|L|², for L in the units of the row.
    fn vector(&self, row: &[Integer], weight: i64) -> Vector {
        let odd = if weight % 2 == 0 { 1.0 } else { std::f64::consts::SQRT_2 };
        let form = row[self.rank() + 2..].iter().map(Wide::from).map(|part| Wide {
            mantissa: part.mantissa * odd,
            exponent: part.exponent + weight.div_euclid(2),
        });
        Vector::new(&self.heights(row).into_iter().chain(form).collect::<Vec<_>>())
    }
}
