//! The list of S-integral points from a basis, by elliptic logarithms at infinity and at each prime.
//!
//! A published theorem bounds the height. Each *cut* then lowers the *cap* of one place, which is
//! how near to the origin a point may come there, and the caps together give a lower height.

mod caps;
mod cuts;
mod filter;
mod local;
mod logarithm;
mod padic;
mod place;
pub mod proof;
mod top;

pub use caps::Caps;
pub use cuts::Search;
pub use filter::is_s_integral;
pub use local::{CUTS, LOCALS, LocalLogarithms, PADIC_BITS};
pub use logarithm::logarithms;
pub use padic::{Completion, Padic};
pub use place::Place;
pub use top::{BERCZES_EVERTSE_GYORY, HAJDU_HERENDI, least_top};

use crate::Judged;
use crate::basis::{Basis, Shape};
use crate::proof::rule::Premises;
use crate::solutions::PointList;
use crate::theorem::Ring;
use proof::Proof;

/// This folder's lines of the table of rules.
/// From a basis: all the points with coordinates in O[1/primes].
pub fn s_integral(premises: &mut Premises, proof: Proof) -> Judged<PointList> {
    let basis = premises.take::<Basis>()?;
    let (group, curve) = (basis.group(), basis.group().curve());
    let ring = &Ring::new(curve.field, 1, proof.primes.clone())?;
    let agrees = proof.reduction.is_some() == basis.shape().is_some();
    ensure!(agrees, Join, "only a rank above 0 has cuts");

    let mut points = group.torsion().to_vec();
    if let Some((reduction, shape)) = proof.reduction.zip(basis.shape()) {
        let places = Place::all(ring)?;
        premises.cite(top::source(curve.field));
        let top = &top::check(group, shape, &places, reduction.top)?;
        let locals = &LocalLogarithms::all(group, &places, &reduction.locals)?;
        let (short, Shape { logarithms, lattice, gram, .. }) = (basis.short(), shape);
        let search = Search { group, short, logarithms, lattice, gram, ring, top, locals };
        points.extend(search.run(&reduction.cuts)?);
    }
    points.retain(|point| is_s_integral(ring, point));
    points.sort();
    points.dedup();
    Ok(PointList { curve: curve.clone(), primes: proof.primes, points })
}
