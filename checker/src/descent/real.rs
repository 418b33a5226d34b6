//! The signs of an element at the least and the greatest of three real roots θ₁ < θ₂ < θ₃.

use super::{Algebra, Order};
use crate::arith::matrix::{Matrix, Vector, combine, small_determinant};
use malachite::Integer;

/// The bits of a class: z(θ₁) < 0, and z(θ₃) < 0.
const NEGATIVE_AT_LEAST_ROOT: u8 = 1;
const NEGATIVE_AT_GREATEST_ROOT: u8 = 2;

/// f′(θ) has the signs +, −, +, and f″(θ) has the signs −, any, +.
#[derive(Clone, Debug)]
pub struct Signs {
    first: Vector,
    second: Vector,
}

impl Signs {
    /// The class of X − θ for θ₁ < X < θ₂. Every other real point has the class 0.
    pub const OF_POINT: u8 = NEGATIVE_AT_GREATEST_ROOT;

    /// `None` unless L has three real places.
    pub fn new(algebra: &Algebra, order: &Order) -> Option<Signs> {
        let ([_, c1, c2], three) = (&algebra.cubic().0, algebra.field().element(3, 0));
        let first = order.element(&[c1.clone(), c2.scaled(2), three.clone()]);
        let second = order.element(&[c2.clone(), three]);
        algebra.is_totally_real().then_some(Signs { first, second })
    }

    /// The signs of z at θ₁ and θ₃, as bits. N(z) must not be 0.
    pub fn class(&self, order: &Order, z: &[Integer]) -> u8 {
        // At how many of θ₁ and θ₃ is y positive? θ₂ counts at most once in y and f′(θ)·y.
        let ring = order.ring();
        let outer = |y: &[Integer]| {
            (positive(ring.matrix(y)) + positive(ring.matrix(&ring.times(y, &self.first)))) / 2
        };
        let (plain, turned) = (outer(z), outer(&ring.times(z, &self.second)));
        // f″(θ) turns the sign at θ₁ alone. So the count rises just if z(θ₁) < 0, and the two
        // counts add up to 1 just if z(θ₃) < 0.
        let negative_at_least_root = plain < turned;
        let negative_at_greatest_root = plain + turned == 1;
        u8::from(negative_at_least_root) * NEGATIVE_AT_LEAST_ROOT
            + u8::from(negative_at_greatest_root) * NEGATIVE_AT_GREATEST_ROOT
    }
}

/// The number of positive eigenvalues of a 3 × 3 matrix that has only real ones, by Descartes's rule.
fn positive(matrix: Matrix) -> usize {
    let trace: Integer = (0..3).map(|i| &matrix[i][i]).sum();
    let of_square: Integer = (0..3).map(|i| combine(&matrix[i], &matrix).swap_remove(i)).sum();
    // The characteristic polynomial, with the coefficient of X doubled.
    let polynomial =
        [1.into(), -&trace, &trace * &trace - of_square, -small_determinant(matrix.iter())];
    let signs: Vec<bool> = polynomial.iter().filter(|c| **c != 0).map(|c| *c > 0).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}
