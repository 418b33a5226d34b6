//! The list of integral points by elliptic logarithms, in any rank and over Q too.
//!
//! Floats only steer. Every bound comes from the checker's own formulas.

mod enumeration;
pub mod plan;
pub mod sweep;

use crate::basis::{Basis, Shape};
use crate::curve::{Listing, MordellWeil};
use crate::question::{Error, Options};
use ecint_check::basis::Logarithms;
use ecint_check::curve::{Group, ShortGroup};
use ecint_check::document::LogarithmsProof;
use ecint_check::logarithms::proof::Reduction;
use ecint_check::logarithms::{Candidates, Shells, Top};

/// Lists the integral points, if Γ has finite index. It leaves Γ equal to E(K).
pub fn prove(
    known: &mut MordellWeil,
    options: &Options,
) -> Result<Listing<LogarithmsProof>, Error> {
    let mut basis = Basis::find(known, options)?;
    let Basis { group, short, shape, .. } = &mut basis;
    let listing = shape.as_mut().map(|shape| list(group, short, shape, options)).transpose()?;
    let points = listing.as_ref().map_or(group.torsion(), |listing| &listing.points);
    let points = known.whole_list(points)?;
    let (reduction, logarithms) = listing.map(|listing| listing.proof).unzip();
    let proof = LogarithmsProof::joined(basis.record(logarithms.as_ref()), reduction);
    Ok(Listing { points, proof })
}

/// For Γ = E(K): points among which is one of ±R for each integral R.
fn list(
    group: &Group,
    short: &ShortGroup,
    Shape { heights, entries, gram, approximations, lattice, .. }: &mut Shape,
    options: &Options,
) -> Result<Listing<(Reduction, Logarithms)>, Error> {
    let needed = |exponent| Top::needed(group, lattice, gram, exponent) as u32;
    let mut exponent = 0;
    while exponent < needed(exponent) {
        exponent = needed(exponent);
    }
    let top = Top::check(group, lattice, gram, exponent)?;

    let setting = plan::Setting::new(entries, &top, lattice, heights);
    let stops = sweep::run(&setting, gram, approximations, options)?;
    let shells = setting.shells(&stops);
    let precision = sweep::precision(gram, &top, shells[0].height);
    let logarithms = approximations.at_precision(precision, options.deadline)?;

    options.report("enumeration");
    let layers = Shells::check(&logarithms, lattice, gram, &top, &shells)?;
    let candidates = Candidates::new(group, short, heights, lattice)?;
    let mut points = enumeration::run(&layers, &candidates, options.deadline)?;
    points.extend_from_slice(group.torsion());
    Ok(Listing { points, proof: (Reduction { top: exponent, shells }, logarithms) })
}
