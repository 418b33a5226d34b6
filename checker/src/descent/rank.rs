//! Bounds on the rank: from above by the Selmer groups, and from below by independent points.

use super::Selmer;
use crate::Judged;
use crate::curve::{Group, Independence, ShortGroup};
use crate::proof::rule::{Fact, Premises};
use crate::theorem::{Rank, Statement};

/// rank E(K) is at most this.
pub struct RankBound(pub(crate) usize);

/// The generators of the group are independent.
pub struct Independent(Group);

impl Fact for RankBound {}

impl Fact for Independent {}

impl Fact for Rank {
    fn statement(&self) -> Option<Statement> {
        Some(Statement::Rank(Box::new(self.clone())))
    }
}

impl RankBound {
    pub fn bound(&self) -> usize {
        self.0
    }
}

/// From the Selmer groups. The ranks of the branches add up to that of the curve.
pub fn rank_bound(premises: &mut Premises, (): ()) -> Judged<RankBound> {
    let branches = premises.take::<Selmer>()?.branches();
    Ok(RankBound(branches.iter().map(|branch| branch.bound).sum()))
}

/// From a subgroup. One with no generator needs no witness.
pub fn independence(premises: &mut Premises, witness: Option<Independence>) -> Judged<Independent> {
    let group = premises.take::<Group>()?;
    let paired = witness.is_some() == (group.rank() > 0);
    ensure!(paired, Join, "generators, and no others, need a witness of their independence");
    if let Some(witness) = witness {
        ShortGroup::new(group).independent(&witness)?;
    }
    Ok(Independent(group.clone()))
}

/// From independent points and a bound.
pub fn rank(premises: &mut Premises, (): ()) -> Judged<Rank> {
    let Independent(group) = premises.take()?;
    let upper = premises.take::<RankBound>()?.bound();
    Ok(Rank { curve: group.curve().clone(), generators: group.generators().to_vec(), upper })
}
