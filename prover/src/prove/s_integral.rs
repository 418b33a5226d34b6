//! The S-integral points of a curve.

use super::case::Case;
use super::draft::Draft;
use crate::question::Error;
use crate::s_integral::{self, Listing};
use ecint_check::Method;
use ecint_check::curve::{Curve, Point};

/// All of them, and the index of the step of the draft that proves it.
///
/// `known` may lie on the curve. Those that do help the search for generators.
pub fn points(
    case: &mut Case,
    draft: &mut Draft,
    curve: &Curve,
    known: &[Point],
) -> Result<(Vec<Point>, u32), Error> {
    let (ring, options) = (case.ring().clone(), case.options);
    if options.prime.is_some() || options.method.is_some_and(|it| it != Method::Logarithms) {
        let reason = "Chabauty's method finds no S-integral points; they need logarithms";
        return Err(Error::OutOfScope(reason.to_string()));
    }
    let (Listing { points, basis, proof }, settled) =
        case.with_group(curve, known, |group| s_integral::prove(group, &ring, options))?;
    let basis = draft.basis(settled, basis)?;
    Ok((points, draft.push("s-integral", &[basis], &proof)?))
}
