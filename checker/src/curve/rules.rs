//! The rules for the model, its bad primes and a subgroup.

use super::proof::{BadPrime, Model, Pocklington, Subgroup};
use super::{BadPrimes, Curve, Group, Primality, TSets};
use crate::arith::Element;
use crate::proof::rule::{Fact, Premises};
use crate::{Checked, Judged, numbers};

/// As a fact, a curve has integral coefficients and is not singular.
impl Fact for Curve {
    fn curve<'a>(&'a self, _: Option<&'a Curve>) -> Option<&'a Curve> {
        Some(self)
    }
}

impl Fact for Primality {}

impl Fact for TSets {}

impl Fact for Group {}

/// From nothing. Every fact that follows from it is about this curve.
pub fn model(_: &mut Premises, record: Model) -> Judged<Curve> {
    Ok(record.read()?)
}

/// From nothing.
pub fn primality(_: &mut Premises, proofs: Vec<Pocklington>) -> Judged<Primality> {
    Ok(Primality::check(&proofs)?)
}

/// From the model and the large primes.
pub fn bad_primes(premises: &mut Premises, listed: Vec<BadPrime>) -> Judged<TSets> {
    let curve = premises.take::<Curve>()?;
    let primality = premises.take::<Primality>()?;
    let primes = BadPrimes::check(curve, primality, &listed)?;
    Ok(TSets::check(curve, &primes, &listed)?)
}

/// From the model.
pub fn subgroup(premises: &mut Premises, record: Subgroup) -> Judged<Group> {
    Ok(Group::read(premises.take::<Curve>()?, record.rank as usize, &record.group)?)
}

impl Model {
    pub fn of(curve: &Curve) -> Model {
        Model { disc: curve.field.disc(), ainvs: curve.a.each_ref().map(numbers::text) }
    }

    pub(crate) fn read(&self) -> Checked<Curve> {
        let a = numbers::elements(numbers::field(self.disc)?, &self.ainvs)?;
        ensure!(a.iter().all(Element::is_integral), Statement, "a coefficient is not integral");
        let curve = Curve::new(a);
        ensure!(!curve.discriminant.is_zero(), Statement, "the curve is singular");
        Ok(curve)
    }
}
