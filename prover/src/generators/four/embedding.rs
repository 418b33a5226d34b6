//! The four maps from F to C that extend one of k, and the reduction of lattices in F.

use super::order::Order;
use crate::arith::complex::Complex;
use crate::arith::lll::{self, Wide};
use crate::generators::polynomial::Polynomial;
use crate::question::Deadline;
use ecint_check::arith::matrix::{Matrix, Vector, combine};
use malachite::Integer;
use malachite::base::num::logic::traits::SignificantBits;

/// One reduction follows a change of the weights by this many bits. Floats resolve twice as many.
const PASS_BITS: f64 = 20.0;

/// The real and imaginary parts of the four images of an element.
pub type Image = [f64; 8];

/// For each of the four images, log₂ of a factor.
pub type Weights = [f64; 4];

pub struct Embedding {
    precision: u64,
    /// The images of aρ.
    roots: Vec<Complex>,
    /// The images of the basis of the order, times 2^precision.
    images: Matrix,
}

/// The most bits of any entry.
pub fn bits<'a>(entries: impl IntoIterator<Item = &'a Integer>) -> u64 {
    entries.into_iter().map(|n| n.significant_bits()).max().unwrap_or(0)
}

/// log₂ of the length of a vector.
pub fn log_length(vector: &lll::Vector) -> f64 {
    libm::log2(lll::dot(&vector.coordinates, &vector.coordinates)) / 2.0 + vector.exponent as f64
}

/// The coordinates of a vector over 2^unit.
pub fn in_units(vector: &lll::Vector, unit: f64) -> Image {
    let factor = libm::exp2(vector.exponent as f64 - unit);
    std::array::from_fn(|i| vector.coordinates[i] * factor)
}

fn parts(numbers: impl IntoIterator<Item = Complex>) -> Vector {
    numbers.into_iter().flat_map(|z| [z.real, z.imaginary]).collect()
}

impl Embedding {
    /// It resolves sums in which `extra` bits cancel. `None` if the deadline passes.
    pub fn new(order: &Order, extra: u64, deadline: Deadline) -> Option<Embedding> {
        let [a, b, c, d, e] = order.quartic.0.each_ref().map(|x| x.element());
        let monic = Polynomial::monic(&[a.pow(3) * e, a.pow(2) * d, &a * &c, b.clone()]);
        let (plane, roots) = monic.roots(extra + bits(order.basis.iter().flatten()), deadline)?;
        let [a, b, c] = [a, b, c].map(|x| plane.embed(&x));

        // ζ₁ = aρ, ζ₂ = ρ·(ζ₁ + b) and ζ₃ = ρ·(ζ₂ + c).
        let zetas = |root: &Complex| {
            let next = |z: &Complex, by: &Complex| plane.over(&plane.times(&(z + by), root), &a);
            let second = next(root, &b);
            let third = next(&second, &c);
            [plane.one(), root.clone(), second, third]
        };
        let zetas: Vec<[Complex; 4]> = roots.iter().map(zetas).collect();
        let scalars = [plane.one(), plane.a.clone()];
        let mut first = Matrix::new();
        for j in 0..4 {
            for scalar in &scalars[..order.field().degree() as usize] {
                first.push(parts(zetas.iter().map(|zeta| plane.times(&zeta[j], scalar))));
            }
        }
        let image = |row: &Vector| combine(row, &first).iter().map(|n| n / &order.index).collect();
        let images = order.basis.iter().map(image).collect();
        Some(Embedding { precision: plane.precision, roots, images })
    }

    /// Which of the four images are real, by increasing aρ. The field must be Q.
    pub fn real(&self) -> Vec<usize> {
        let is_real =
            |&i: &usize| (&self.roots[i].imaginary).significant_bits() < self.precision / 2;
        let mut real: Vec<usize> = (0..4).filter(is_real).collect();
        real.sort_by_key(|&i| &self.roots[i].real);
        real
    }

    /// Whether each image of z has a negative real part.
    pub fn negatives(&self, z: &[Integer]) -> [bool; 4] {
        let parts = combine(z, &self.images);
        std::array::from_fn(|i| parts[2 * i] < 0)
    }

    fn log_size(&self, z: &[Integer]) -> f64 {
        let parts: Vec<Wide> = z.iter().map(Wide::from).collect();
        log_length(&lll::Vector::new(&parts)) - self.precision as f64
    }

    /// log₂ of the size of each image of z.
    pub fn sizes(&self, z: &[Integer]) -> Weights {
        let parts = combine(z, &self.images);
        std::array::from_fn(|i| self.log_size(&parts[2 * i..][..2]))
    }

    /// log₂ |g′(ρ)| at each root, up to one constant.
    pub fn slopes(&self) -> Weights {
        let gap = |i: usize, j: usize| self.log_size(&parts([&self.roots[i] - &self.roots[j]]));
        std::array::from_fn(|i| (1..4).map(|step| gap(i, (i + step) % 4)).sum())
    }

    /// The images of z, each times its weight.
    pub fn vector(&self, z: &[Integer], weights: &Weights) -> lll::Vector {
        let weighted = |(i, part): (usize, &Integer)| {
            let (Wide { mantissa, exponent }, whole) = (part.into(), libm::floor(weights[i / 2]));
            Wide {
                mantissa: mantissa * libm::exp2(weights[i / 2] - whole),
                exponent: exponent + whole as i64 - self.precision as i64,
            }
        };
        let parts: Vec<Wide> = combine(z, &self.images).iter().enumerate().map(weighted).collect();
        lll::Vector::new(&parts)
    }

    /// Reduces a basis for the sum of the squares of the images, and gives its vectors.
    pub fn reduce(&self, rows: &mut Matrix) -> Vec<lll::Vector> {
        self.settle(rows, &Weights::default())
    }

    /// Takes a basis from that reduction to the one with these weights.
    pub fn reweigh(&self, rows: &mut Matrix, weights: &Weights) -> Vec<lll::Vector> {
        let spread = weights.iter().flat_map(|x| weights.map(|y| x - y)).fold(0.0, f64::max);
        let passes = (spread / PASS_BITS) as usize + 1;
        for pass in 1..passes {
            self.settle(rows, &weights.map(|weight| weight * pass as f64 / passes as f64));
        }
        self.settle(rows, weights)
    }

    fn settle(&self, rows: &mut Matrix, weights: &Weights) -> Vec<lll::Vector> {
        lll::reduce_by(rows, |z| self.vector(z, weights));
        rows.iter().map(|z| self.vector(z, weights)).collect()
    }
}
