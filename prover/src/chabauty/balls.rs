//! The widest ball in which an integral point is the only root.

use super::prime::ChabautyPrime;
use super::rho::Value;
use ecint_check::arith::{Lattice, Vector, sum};
use ecint_check::certificate::Ball;
use ecint_check::conditions::linear_term_vanishes;
use ecint_check::curve::Group;

/// The most lines that the checker is asked to try around one point.
const LINES: u64 = 30_000;

#[derive(Clone, Debug)]
pub struct ClosedBall {
    pub torsion: usize,
    pub centre: Vector,
    pub lattice: Lattice,
    /// The precision that its check needs.
    pub precision: u32,
    pub entry: Ball,
}

impl ClosedBall {
    /// `None` if the leading term vanishes along some line, as far as the precision can tell.
    pub(super) fn isolating(
        group: &Group,
        prime: &ChabautyPrime,
        torsion: usize,
        centre: Vector,
        equation: impl Fn(Vector) -> Value,
    ) -> Option<ClosedBall> {
        let symmetric = centre == [0, 0] && linear_term_vanishes(group, torsion);
        let p = u64::from(prime.p);
        (1..).take_while(|&digits| p.pow(digits) <= LINES).find_map(|digits: u32| {
            let (depth, degree) =
                if symmetric { (digits.saturating_sub(2), 2) } else { (digits, 1) };
            let precision = Some(1 + degree * depth + digits).filter(|&k| k <= prime.precision)?;
            let lattice = prime.at_depth(&prime.kernel, depth)?;
            let (modulus, lines) = (p.pow(precision), p.pow(digits) as i64);
            let steep = (0..lines / p as i64).map(|s| [p as i64 * s, 1]);
            let primitive = (0..lines).map(|s| [1, s]).chain(steep);
            let isolated = primitive
                .take([0, 1, usize::MAX][lattice.rank()])
                .all(|u| equation(sum(centre, lattice.vector(u))).map(|n| n % modulus) != [0, 0]);
            let entry = Ball { torsion: torsion as u32, centre, depth, digits, symmetric };
            isolated.then_some(ClosedBall { torsion, centre, lattice, precision, entry })
        })
    }

    /// Whether the ball holds the coset centre + lattice of its torsion point.
    pub fn contains(&self, centre: Vector, lattice: &Lattice) -> bool {
        self.lattice.contains(lattice)
            && self.lattice.reduce(centre) == self.lattice.reduce(self.centre)
    }
}
