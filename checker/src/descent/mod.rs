//! An upper bound on the rank, by 2-descent. `docs/spec/descent.md` has the conditions and their proofs.
//!
//! The curve is Y² = f(X) over k, and L = k[θ]/f. X − θ embeds E(k)/2E(k) in L*/L*². The image lies
//! in U, the units outside a set P of primes modulo squares. The map χ takes U to its square classes
//! at P, and takes the image into W, the span of the local points.

mod algebra;
mod base;
mod cubic;
mod dyadic;
mod limits;
mod moves;
mod order;
mod place;
mod points;
mod primes;
pub mod proof;
pub mod rank;
mod read;
mod real;
mod ring;
mod span;
mod steps;
mod units;

pub use algebra::Algebra;
pub use base::class_bound;
pub use cubic::Cubic;
pub use limits::{CLASS_BOUND, DESCENT_BITS};
pub use order::Order;
pub use place::Place;
pub use primes::{Above, character};
pub use proof::Proof;
pub use real::Signs;
pub use span::Span;
pub use steps::Reduced;

use crate::Judged;
use crate::curve::{Curve, Primality};
use crate::proof::rule::{Fact, Premises};
use crate::theorem::Assumption;
use {base::Base, points::Points, primes::Primes, steps::Steps, units::Units};

/// The published theorem that bounds the generators of a class group under GRH.
const BACH: &str = "Bach 1990";

/// One curve or two, whose ranks add up to that of E(K), each with a bound on its Selmer group.
pub struct Selmer(Vec<SelmerBound>);

/// The curve Y² = `cubic` over the cubic's own field k has dim Sel₂ − dim E(k)[2] ≤ `bound`.
pub struct SelmerBound {
    pub cubic: Cubic,
    pub bound: usize,
}

impl Fact for Selmer {}

impl Selmer {
    pub fn branches(&self) -> &[SelmerBound] {
        &self.0
    }
}

/// From the model and the large primes.
pub fn descent(premises: &mut Premises, data: proof::Data) -> Judged<Selmer> {
    let curve = premises.take::<Curve>()?;
    let primality = premises.take::<Primality>()?;
    if data.grh {
        premises.assume(Assumption::Grh);
        premises.cite(BACH);
    }
    branches(curve, primality, data.grh, &data.proof).map(Selmer)
}

/// A number that the rank does not exceed; with `grh`, if the generalised Riemann hypothesis holds.
pub fn check(curve: &Curve, primality: &Primality, grh: bool, proof: &Proof) -> Judged<usize> {
    Ok(branches(curve, primality, grh, proof)?.iter().map(|branch| branch.bound).sum())
}

fn branches(
    curve: &Curve,
    primality: &Primality,
    grh: bool,
    proof: &Proof,
) -> Judged<Vec<SelmerBound>> {
    let branch = |cubic: Cubic, branch: &proof::Branch| {
        let cubic = moves::follow(cubic, &branch.moves)?;
        let bound = descend(cubic.clone(), primality, grh, &branch.leaf)?;
        Judged::Ok(SelmerBound { cubic, bound })
    };
    match proof {
        Proof::Whole(whole) => Ok(vec![branch(Cubic::of(curve), whole)?]),
        Proof::Split { moves, curve: own, twist } => {
            let [first, second] = moves::split(&moves::follow(Cubic::of(curve), moves)?)?;
            Ok(vec![branch(first, own)?, branch(second, twist)?])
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
