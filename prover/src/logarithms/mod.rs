//! The list of integral points by elliptic logarithms, in any rank and over Q too.
//!
//! Floats only steer. Every bound comes from the checker's own functions.

mod complex;
mod enumeration;
mod index;
mod periods;
mod plan;
mod sweep;

use crate::curve::{Attempt, Listing, MordellWeil, saturate};
use crate::question::{Error, Options, Stage};
use ecint_check::arith::prime_factors;
use ecint_check::curve::{Group, Heights, ShortGroup};
use ecint_check::limits;
use ecint_check::logarithms::{Candidates, Geometry, Gram, Index, Lattice, Proof, Shells, Top};
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::num::factorization::traits::Primes;
use malachite::base::rounding_modes::RoundingMode;
use periods::Approximations;
use std::collections::BTreeSet;

/// Refuses the ranks that the checker does not take.
pub fn applies(rank: usize) -> Result<(), Error> {
    let reason = format!("the rank is at least {rank}, and the limit is {}", limits::RANK);
    if rank > limits::RANK { Err(Error::OutOfScope(reason)) } else { Ok(()) }
}

/// Lists the integral points, if Γ has finite index. It leaves Γ equal to E(K).
pub fn prove(known: &mut MordellWeil, options: &Options) -> Result<Listing<Proof>, Error> {
    applies(known.span.rank())?;
    known.until_saturated(|known| attempt(known, options))
}

fn attempt(known: &mut MordellWeil, options: &Options) -> Result<Attempt<Listing<Proof>>, Error> {
    let group = &known.group()?;
    let heights = Heights::new(known.curve, &known.bad.t_sets);
    let shape = (group.rank() > 0).then(|| Shape::new(group, &heights, options)).transpose()?;

    options.enter(Stage::Saturation);
    let doubtful = known.torsion.doubtful(known.auxiliaries);
    let bound = shape.as_ref().map_or(0, |shape| shape.index.bound);
    let primes: BTreeSet<_> =
        u32::primes_less_than(&bound).chain(prime_factors(doubtful)).collect();
    let saturation = match saturate(group, primes, known.auxiliaries, options.deadline)? {
        Attempt::Done(witnesses) => witnesses,
        Attempt::Outside(point) => return Ok(Attempt::Outside(point)),
    };

    let listing = shape.map(|shape| shape.list(group, &heights, options)).transpose()?;
    let points = listing.as_ref().map_or(group.torsion(), |listing| &listing.points);
    let points = known.whole_list(points)?;
    let reductions = known.torsion.reductions.iter().map(|&i| known.auxiliaries.reduction(i));
    let witnesses = known.torsion.witnesses.iter().filter(|it| doubtful.is_multiple_of(it.order));
    let proof = Proof {
        reductions: reductions.collect(),
        torsion_witnesses: witnesses.cloned().collect(),
        saturation,
        geometry: listing.map(|listing| listing.proof),
    };
    Ok(Attempt::Done(Listing { points, proof }))
}

/// What a few digits tell of Γ: its heights, its place in C/Λ, and so a bound on its index.
struct Shape {
    short: ShortGroup,
    entries: Vec<Vec<i64>>,
    gram: Gram,
    approximations: Approximations,
    lattice: Lattice,
    index: Index,
}

impl Shape {
    fn new(group: &Group, heights: &Heights, options: &Options) -> Result<Shape, Error> {
        options.report("heights and periods");
        let nearest = |[low, high]: [_; 2]| {
            let middle: malachite::Rational = (low + high) >> 1u32;
            i64::rounding_from(&middle, RoundingMode::Nearest).0
        };
        let rows = Gram::bounds(group, heights)?.into_iter();
        let entries: Vec<Vec<_>> = rows.map(|row| row.into_iter().map(nearest).collect()).collect();
        let (gram, short) = (Gram::around(&entries)?, ShortGroup::new(group));
        let approximations = Approximations::new(&short);
        let lattice = Lattice::check(group.curve(), &approximations.rough())?;
        let index = index::choose(group, heights, &lattice, &gram)?;
        Ok(Shape { short, entries, gram, approximations, lattice, index })
    }

    /// For Γ = E(K): points among which is one of ±R for each integral R.
    fn list(
        mut self,
        group: &Group,
        heights: &Heights,
        options: &Options,
    ) -> Result<Listing<Geometry>, Error> {
        let needed = |exponent| Top::needed(group, &self.lattice, &self.gram, exponent) as u32;
        let mut exponent = 0;
        while exponent < needed(exponent) {
            exponent = needed(exponent);
        }
        let top = Top::check(group, &self.lattice, &self.gram, exponent)?;

        let setting = plan::Setting::new(&self.entries, &top, &self.lattice, heights);
        let stops = sweep::run(&setting, &self.gram, &mut self.approximations, options)?;
        let shells = setting.shells(&stops);
        let precision = sweep::precision(&self.gram, &top, shells[0].height);
        let logarithms = self.approximations.at_precision(precision, options.deadline)?;

        options.report("enumeration");
        let layers = Shells::check(&logarithms, &self.lattice, &self.gram, &top, &shells)?;
        let candidates = Candidates::new(group, &self.short, heights, &self.lattice)?;
        let mut points = enumeration::run(&layers, &candidates, options.deadline)?;
        points.extend_from_slice(group.torsion());

        let mut values: Vec<_> =
            logarithms.values.iter().map(|z| z.each_ref().map(ToString::to_string)).collect();
        let periods = [0, 1].map(|_| values.remove(group.rank()));
        let (gram, index) = (self.entries, self.index);
        let proof =
            Geometry { precision, periods, logarithms: values, gram, index, top: exponent, shells };
        Ok(Listing { points, proof })
    }
}
