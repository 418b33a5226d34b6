//! The list of integral points from a basis, by elliptic logarithms and David's theorem.

mod candidates;
pub mod proof;
mod shells;
mod top;

pub use candidates::Candidates;
pub use proof::Shell;
pub use shells::{Candidate, NEAR, Shells, shell_ellipsoid, unimodular};
pub use top::{DAVID, Top, david_constant, log_above};

use crate::Judged;
use crate::basis::{Basis, Shape};
use crate::list::Listed;
use crate::proof::rule::Premises;
use crate::theorem::{IntegralPoints, Method};
use proof::Reduction;

/// From a list and a basis: no integral point is missing.
pub fn logarithms(premises: &mut Premises, proof: Option<Reduction>) -> Judged<IntegralPoints> {
    let list = premises.take::<Listed>()?;
    let basis = premises.take::<Basis>()?;
    let group = basis.group();
    candidates::listed(list, group.torsion())?;
    ensure!(proof.is_some() == basis.shape().is_some(), Join, "only a rank above 0 has shells");

    if let Some((proof, Shape { heights, logarithms, lattice, gram })) = proof.zip(basis.shape()) {
        // An integral point lies below the top, so in a shell or below the last.
        premises.cite(DAVID);
        let top = Top::check(group, lattice, gram, proof.top)?;
        let shells = Shells::check(logarithms, lattice, gram, &top, &proof.shells)?;
        let candidates = Candidates::new(group, basis.short(), heights, lattice)?;
        shells.walk(|candidate| candidates::listed(list, &candidates.integral(&candidate)?))?;
    }
    Ok(list.whole(group, Method::Logarithms))
}
