//! A basis of E(K), with its heights and its logarithms.
//!
//! Floats only steer. Every bound comes from the checker's own formulas.

pub mod complex;
mod index;
pub mod periods;

pub use index::float;
pub use periods::Approximations;

use crate::curve::{Attempt, MordellWeil, saturate};
use crate::question::{Error, Options, Stage};
use ecint_check::arith::{Interval, prime_factors};
use ecint_check::basis::proof::{Geometry, Index, Proof};
use ecint_check::basis::{Gram, Heights, Lattice, Logarithms};
use ecint_check::curve::{Group, ShortGroup, TSets};
use ecint_check::limits;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::num::factorization::traits::Primes;
use malachite::base::rounding_modes::RoundingMode;
use std::collections::BTreeSet;

/// Γ, which is all of E(K) if the rank is no higher.
pub struct Basis {
    pub group: Group,
    pub short: ShortGroup,
    /// `None` in rank 0.
    pub shape: Option<Shape>,
    /// It lacks the geometry, whose precision depends on what the basis is used for.
    proof: Proof,
}

/// What a few digits tell of Γ: its heights, its place in C/Λ, and so a bound on its index.
pub struct Shape {
    pub heights: Heights,
    /// The height pairing as it is listed, by rows up to the diagonal.
    pub entries: Vec<Vec<i64>>,
    pub gram: Gram,
    pub approximations: Approximations,
    /// From rough logarithms, so its bounds are wider than the checker's.
    pub lattice: Lattice,
    index: Index,
}

/// Refuses the ranks that the checker does not take.
pub fn applies(rank: usize) -> Result<(), Error> {
    let reason = format!("the rank is at least {rank}, and the limit is {}", limits::RANK);
    if rank > limits::RANK { Err(Error::OutOfScope(reason)) } else { Ok(()) }
}

impl Basis {
    /// Enlarges Γ until it is saturated.
    pub fn find(known: &mut MordellWeil, options: &Options) -> Result<Basis, Error> {
        applies(known.span.rank())?;
        known.until_saturated(|known| Basis::attempt(known, options))
    }

    fn attempt(known: &mut MordellWeil, options: &Options) -> Result<Attempt<Basis>, Error> {
        let group = known.group()?;
        let short = ShortGroup::new(&group);
        let shape = || Shape::new(&group, &short, &known.bad.t_sets, options);
        let shape = (group.rank() > 0).then(shape).transpose()?;

        options.enter(Stage::Saturation);
        let doubtful = known.torsion.doubtful(known.auxiliaries);
        let bound = shape.as_ref().map_or(0, |shape| shape.index.bound);
        let primes: BTreeSet<_> =
            u32::primes_less_than(&bound).chain(prime_factors(doubtful)).collect();
        let saturation = match saturate(&group, primes, known.auxiliaries, options.deadline)? {
            Attempt::Done(witnesses) => witnesses,
            Attempt::Outside(point) => return Ok(Attempt::Outside(point)),
        };

        let reductions = known.torsion.reductions.iter().map(|&i| known.auxiliaries.reduction(i));
        let witnesses = known.torsion.witnesses.iter();
        let witnesses = witnesses.filter(|witness| doubtful.is_multiple_of(witness.order));
        let proof = Proof {
            guessed: false,
            reductions: reductions.collect(),
            torsion_witnesses: witnesses.cloned().collect(),
            saturation,
            geometry: None,
        };
        Ok(Attempt::Done(Basis { group, short, shape, proof }))
    }

    /// The record of the rule `basis`, with the logarithms that a rank above 0 needs.
    pub fn record(self, logarithms: Option<&Logarithms>) -> Proof {
        let geometry = self.shape.zip(logarithms).map(|(shape, logarithms)| {
            let text = logarithms.values.iter().map(|z| z.each_ref().map(ToString::to_string));
            let mut values: Vec<_> = text.collect();
            let periods = [0, 1].map(|_| values.remove(self.group.rank()));
            let (precision, gram, index) = (logarithms.precision, shape.entries, shape.index);
            Geometry { precision, periods, logarithms: values, gram, index }
        });
        Proof { geometry, ..self.proof }
    }
}

impl Shape {
    fn new(
        group: &Group,
        short: &ShortGroup,
        t_sets: &TSets,
        options: &Options,
    ) -> Result<Shape, Error> {
        options.report("heights and periods");
        let heights = Heights::new(group.curve(), t_sets);
        let nearest = |Interval { low, high }| {
            i64::rounding_from(&((low + high) >> 1u32), RoundingMode::Nearest).0
        };
        let bounds = || Ok(Gram::bounds(group, &heights)?);
        let rows = options.deadline.watch("bounding the heights", bounds)?.into_iter();
        let entries: Vec<Vec<_>> = rows.map(|row| row.into_iter().map(nearest).collect()).collect();
        let gram = Gram::around(&entries)?;
        let approximations = Approximations::new(short, options.deadline)?;
        let lattice = Lattice::of(group.curve(), &approximations.rough())?;
        let index = index::choose(group, &heights, &lattice, &gram)?;
        Ok(Shape { heights, entries, gram, approximations, lattice, index })
    }
}
