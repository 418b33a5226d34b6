//! The list of integral points by quadratic Chabauty and a sieve, in rank at most 2.

mod balls;
mod cover;
mod discs;
mod ideals;
mod ladder;
mod lattice;
mod leaves;
mod periods;
pub mod proof;
mod quadratic;
mod reductions;
mod saturation;

pub use balls::{Balls, linear_term_vanishes};
pub use cover::Cover;
pub use discs::{Discs, Logarithm, classes};
pub use ideals::Ideals;
pub use ladder::{BasePoint, Denominators, Ladder, Triple};
pub use lattice::{CORNERS, Lattice, Vector, sum};
pub use leaves::Leaves;
pub use periods::Periods;
pub use proof::Proof;
pub use quadratic::{Quadratic, STENCIL};
pub use reductions::{Reduced, Reductions};
pub use saturation::Saturation;

use crate::Judged;
use crate::curve::{Group, TSets, Torsion};
use crate::list::Listed;
use crate::proof::rule::Premises;
use crate::theorem::{Assumption, IntegralPoints, Method};

/// From a list, the bad primes and a subgroup Γ: no integral point is missing. It assumes that
/// the rank is at most that of Γ.
pub fn chabauty(premises: &mut Premises, data: proof::Data) -> Judged<IntegralPoints> {
    let list = premises.take::<Listed>()?;
    let t_sets = premises.take::<TSets>()?;
    let group = premises.take::<Group>()?;
    let proof::Data { guessed, proof } = data;
    proof::applies(group.curve().field.disc(), group.rank() as u32)?;
    premises.assume(Assumption::rank_at_most(group.curve(), group.rank(), guessed));

    // An integral point has 𝒟 = τ for one of finitely many labels, and 𝒟 can be evaluated on Γ.
    let ideals = Ideals::check(group, t_sets, &proof.ideals)?;
    let reductions = Reductions::check(group, &ideals, &proof.reductions)?;
    let torsion = Torsion::bounded(group, &reductions.orders(), &proof.torsion_witnesses)?;

    // The tools: logarithms at p, balls around the listed points, and the tests of the sieve.
    let discs = Discs::check(group, &ideals, &proof.discs)?;
    let balls = Balls::around(list.points(), group, &ideals, &discs, &proof.balls)?;
    let periods = Periods::check(group, &reductions, &proof.periods)?;

    // None of them can tell E(K) from Γ, and together they account for all of Γ.
    let primes = Saturation::primes(t_sets, &torsion, &discs, &periods);
    let saturation = Saturation::check(group, &reductions, &primes, &proof.saturation)?;
    let leaves = Leaves { periods: &periods, balls: &balls };
    Cover::walk(group, &saturation, &ideals, &discs, &leaves, &proof)?;
    Ok(list.whole(group, Method::Chabauty))
}
