//! The list of S-integral points by elliptic logarithms, at infinity and at each prime of S.
//!
//! Floats only steer. Every bound comes from the checker's own formulas.

mod limit;
mod multiplier;
mod plan;
mod sweep;

use crate::basis::{Basis, Shape};
use crate::curve::MordellWeil;
use crate::logarithms::{self, plan::Setting};
use crate::question::{Error, Options};
use ecint_check::basis::Logarithms;
use ecint_check::curve::{Group, Point, ShortGroup};
use ecint_check::logarithms::Top;
use ecint_check::s_integral::proof::{Proof, Reduction};
use ecint_check::s_integral::{Place, Search, is_s_integral};
use ecint_check::theorem::Ring;
use ecint_check::{basis, work};
use plan::Plan;
use std::collections::BTreeSet;

/// The S-integral points, and the records of the two rules that show them to be all.
pub struct Listing {
    pub points: Vec<Point>,
    pub basis: basis::proof::Proof,
    pub proof: Proof,
}

/// Lists the points with coordinates in the ring, if Γ has finite index. It leaves Γ equal to E(K).
pub fn prove(known: &mut MordellWeil, ring: &Ring, options: &Options) -> Result<Listing, Error> {
    let mut basis = Basis::find(known, options)?;
    let Basis { group, short, shape, .. } = &mut basis;
    let (mut points, deadline) = (BTreeSet::from_iter(group.torsion().to_vec()), options.deadline);
    let job = || shape.as_mut().map(|it| reduce(group, short, it, ring, options, &mut points));
    let outcome = work::watched(move |_| !deadline.passed(), job).transpose();
    if outcome.is_err() {
        deadline.check("bounding the S-integral points")?;
    }

    let (reduction, logarithms) = outcome?.unzip();
    let points = points.into_iter().filter(|point| is_s_integral(ring, point)).collect();
    let proof = Proof { primes: ring.primes().to_vec(), reduction };
    Ok(Listing { points, basis: basis.record(logarithms.as_ref()), proof })
}

/// The way down from the top, which adds the S-integral points of infinite order.
fn reduce(
    group: &Group,
    short: &ShortGroup,
    shape: &mut Shape,
    ring: &Ring,
    options: &Options,
    points: &mut BTreeSet<Point>,
) -> Result<(Reduction, Logarithms), Error> {
    let places = Place::all(ring)?;
    let exponent = limit::top(group, shape, &places)?;
    let Shape { heights, entries, gram, approximations, lattice, .. } = shape;
    let top = &Top::at(group, lattice, gram, exponent);
    let setting = &Setting::new(entries, top, lattice, heights);

    let infinite = logarithms::sweep::run(setting, gram, approximations, options)?;
    let (mut listed, mut locals, mut finite) = (Vec::new(), Vec::new(), Vec::new());
    for (i, place) in (1..).zip(&places) {
        options.report(format_args!("logarithms at prime {i} of {}", places.len()));
        let (record, local, stops) = sweep::run(group, place, setting, options.deadline)?;
        listed.push(record);
        locals.push(local);
        finite.push(stops);
    }

    let torsion = group.torsion().len();
    let (cuts, candidates) = Plan::new(setting, &places, &infinite, &finite, torsion).run();
    let precision = logarithms::sweep::precision(gram, top, cuts[0].cap);
    let values = approximations.at_precision(precision, options.deadline)?;
    options.report(format_args!("enumeration of about {candidates:.0} points"));
    let (logarithms, locals) = (&values, &locals);
    let search = Search { group, short, logarithms, lattice, gram, ring, top, locals };
    points.extend(search.run(&cuts)?);
    Ok((Reduction { top: exponent, locals: listed, cuts }, values))
}
