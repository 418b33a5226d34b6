//! An upper bound on the rank, by 2-descent. `docs/spec/descent.md` has the conditions and their proofs.
//!
//! The curve is Y² = f(X) over k, and L = k[θ]/f. X − θ embeds E(k)/2E(k) in L*/L*². The image lies
//! in U, the units outside a set P of primes modulo squares. The map χ takes U to its square classes
//! at P, and takes the image into W, the span of the local points.

mod algebra;
mod base;
mod cubic;
mod dyadic;
pub mod matrix;
mod moves;
mod order;
mod place;
mod points;
mod primes;
pub mod proof;
mod read;
mod real;
mod ring;
mod span;
mod steps;
mod units;

pub use algebra::Algebra;
pub use base::class_bound;
pub use cubic::Cubic;
pub use order::Order;
pub use place::Place;
pub use primes::{Above, character};
pub use proof::Proof;
pub use real::Signs;
pub use span::Span;
pub use steps::Reduced;

use crate::Judged;
use crate::curve::{Curve, Primality};
use {base::Base, points::Points, primes::Primes, steps::Steps, units::Units};

/// A number that the rank does not exceed; with `grh`, if the generalised Riemann hypothesis holds.
pub fn check(curve: &Curve, primality: &Primality, grh: bool, proof: &Proof) -> Judged<usize> {
    let branch = |cubic: Cubic, branch: &proof::Branch| {
        descend(moves::follow(cubic, &branch.moves)?, primality, grh, &branch.leaf)
    };
    match proof {
        Proof::Whole(whole) => branch(Cubic::of(curve), whole),
        Proof::Split { moves, curve: own, twist } => {
            let [first, second] = moves::split(&moves::follow(Cubic::of(curve), moves)?)?;
            Ok(branch(first, own)? + branch(second, twist)?)
        }
    }
}

/// The bound of one descent: dim(χU ∩ W) − dim E(k)[2].
fn descend(cubic: Cubic, primality: &Primality, grh: bool, leaf: &proof::Leaf) -> Judged<usize> {
    let algebra = Algebra::check(cubic, &leaf.roots)?;
    let order = Order::check(&algebra, read::matrix(&leaf.order)?)?;
    let primes = Primes::check(&order, primality, &leaf.locals)?;
    let base = Base::check(&algebra, &order, &primes, grh)?;
    let steps = Steps::check(&algebra, &order, &primes, &base, &leaf.steps)?;
    let units = Units::check(&algebra, &order, &primes, &steps, &leaf.units)?;
    let points = Points::check(&algebra, &order, &primes, &leaf.locals)?;
    // The Selmer group holds the points of order 2, so the difference is never negative.
    Ok(points.meet(&units)?.saturating_sub(algebra.two_torsion()))
}
