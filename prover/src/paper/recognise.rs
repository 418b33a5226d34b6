//! Recognition of integral points from their p-adic digits, by lattice reduction.

use crate::arith::ideal::{Ideal, Pair};
use crate::arith::padic::Padic;
use crate::curve::points::lift_x;
use ecint_check::arith::Prime;
use ecint_check::curve::{Curve, Point};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivRound;
use malachite::base::rounding_modes::RoundingMode;

/// The elements of O with N given digits at 𝔭₁ form a coset of the lattice 𝔭₁^N. On a reduced
/// basis, rounding finds the one of norm below p^N/6, if there is one.
pub struct Recogniser<'a> {
    curve: &'a Curve,
    /// Reduced bases of 𝔭₁⁰, 𝔭₁¹, and so on.
    bases: Vec<[Pair; 2]>,
}

impl<'a> Recogniser<'a> {
    /// It reads at most so many digits at the prime, which must have degree 1.
    pub fn new(curve: &'a Curve, prime: &Prime, digits: u32) -> Recogniser<'a> {
        let ideal = Ideal::of_prime(prime);
        let next = |power: &Ideal| Some(power.times(&ideal));
        let powers = std::iter::successors(Some(Ideal::whole(curve.field)), next);
        let bases = powers.take(digits as usize + 1).map(|power| power.reduced_basis()).collect();
        Recogniser { curve, bases }
    }

    /// The small integral point, exactly on the curve, whose x and y lie in these balls at 𝔭₁
    /// and at 𝔭₂.
    pub fn point(&self, x: &[Padic; 2], y: &[Padic; 2]) -> Option<Point> {
        let digits = x[0].precision().clamp(0, self.bases.len() as i64 - 1);
        let [residue, _] = x[0].coordinates(digits)?;
        let (residue, [first, second]) =
            (Integer::try_from(residue).ok()?, &self.bases[digits as usize]);
        // Cramer's rule puts (residue, 0) on the basis.
        let determinant = &first[0] * &second[1] - &first[1] * &second[0];
        let round = |n: Integer| n.div_round(&determinant, RoundingMode::Nearest).0;
        let (m, n) = (round(&residue * &second[1]), round(-&residue * &first[1]));
        let [u, v] = [0, 1].map(|i| &m * &first[i] + &n * &second[i]);
        let candidate = self.curve.field.element(residue - u, -v);

        let fits = |exact, balls: &[Padic; 2]| {
            balls.iter().all(|ball| (ball - ball.place().embed(exact)).may_be_zero())
        };
        let point = lift_x(self.curve, Some(&candidate).filter(|exact| fits(exact, x))?)?;
        let signs = [self.curve.negative(&point), point];
        signs
            .iter()
            .find(|point| matches!(point, Point::Affine(_, exact) if fits(exact, y)))
            .cloned()
    }
}
