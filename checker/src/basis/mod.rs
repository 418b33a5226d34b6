//! A basis of E(K), with its heights and its place in C/Λ. Logarithms of numbers, and so heights,
//! are to base 2.
//!
//! The types other than [`Basis`] are plain values and formulas, which the prover plans with. They
//! are known to be right only as the parts of a `Basis`.

mod ellipsoid;
mod exponential;
mod gram;
mod height;
mod index;
mod lattice;
pub mod proof;

pub use ellipsoid::{Ellipsoid, Stop};
pub use exponential::{Exponential, Jacobian};
pub use gram::Gram;
pub use height::{Heights, Singular};
pub use index::index_bound;
pub use lattice::{Lattice, Logarithms};

use crate::Judged;
use crate::curve::{Finite, Group, ShortGroup, TSets, Torsion};
use crate::limits::RANK;
use crate::proof::rule::{Fact, Premises};
use crate::theorem::Assumption;
use proof::Proof;

/// The most bits of a logarithm.
pub const PRECISION: u32 = 100_000;

/// Γ is all of E(K), and its generators are independent.
pub struct Basis {
    group: Group,
    short: ShortGroup,
    shape: Option<Shape>,
}

/// What is known of a basis of positive rank.
pub struct Shape {
    pub heights: Heights,
    pub logarithms: Logarithms,
    pub lattice: Lattice,
    pub gram: Gram,
}

impl Fact for Basis {}

impl Basis {
    pub fn group(&self) -> &Group {
        &self.group
    }

    pub fn short(&self) -> &ShortGroup {
        &self.short
    }

    /// `None` just in rank 0.
    pub fn shape(&self) -> Option<&Shape> {
        self.shape.as_ref()
    }
}

/// From the bad primes and a subgroup Γ. It assumes that the rank is at most that of Γ.
pub fn basis(premises: &mut Premises, proof: Proof) -> Judged<Basis> {
    let t_sets = premises.take::<TSets>()?;
    let group = premises.take::<Group>()?;
    let (short, rank) = (ShortGroup::new(group), group.rank());
    ensure!(rank <= RANK, Limits, "the rank {rank} is above {RANK}");
    premises.assume(Assumption::rank_at_most(group.curve(), rank, proof.guessed));

    let order = |&reduction| Finite::named(&short.model, reduction)?.count();
    let orders = proof.reductions.iter().map(order).collect::<Result<Vec<_>, _>>()?;
    let torsion = Torsion::bounded(group, &orders, &proof.torsion_witnesses)?;
    ensure!(proof.geometry.is_some() == (rank > 0), Join, "only a rank above 0 has a geometry");
    let Some(geometry) = &proof.geometry else {
        index::saturated(&short, &torsion, 0, &proof.saturation)?;
        return Ok(Basis { group: group.clone(), short, shape: None });
    };

    // The place of Γ in C/Λ, and its heights.
    let logarithms = Logarithms::check(&short, geometry)?;
    let lattice = Lattice::of(group.curve(), &logarithms)?;
    let heights = Heights::new(group.curve(), t_sets);
    let gram = Gram::check(group, &heights, &geometry.gram)?;

    // Under the assumption Γ has finite index. That is below a bound, and has no prime below it.
    let bound = index::check(group, &heights, &lattice, &gram, &geometry.index)?;
    index::saturated(&short, &torsion, bound, &proof.saturation)?;
    let shape = Some(Shape { heights, logarithms, lattice, gram });
    Ok(Basis { group: group.clone(), short, shape })
}
