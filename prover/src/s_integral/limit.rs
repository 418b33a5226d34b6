//! The limit on the number of primes. The top grows with it, and the precision with the top.

use crate::basis::Shape;
use crate::logarithms::sweep::expected_bits;
use crate::question::Error;
use ecint_check::basis::PRECISION;
use ecint_check::curve::Group;
use ecint_check::s_integral::{Place, least_top};

/// The precision may exceed its estimate by the size of the generators, and by bad luck.
const RESERVE: u64 = 1000;

/// The top for these primes, unless the checker would refuse the logarithms that it needs.
pub fn top(group: &Group, shape: &Shape, places: &[Place]) -> Result<u32, Error> {
    let (rank, real) = (group.rank(), shape.approximations.are_real());
    let top = |places: &[Place]| least_top(group.curve(), shape.lattice.curve_height, places);
    let fits = |places: &[Place]| {
        expected_bits(rank, real, top(places)).max(top(places)) + RESERVE <= u64::from(PRECISION)
    };
    if fits(places) {
        return Ok(top(places) as u32);
    }
    // The places of one prime number stand together.
    let ends =
        (1..=places.len()).filter(|&n| places.get(n).is_none_or(|it| it.p > places[n - 1].p));
    let (count, most) = (ends.clone().count(), ends.take_while(|&n| fits(&places[..n])).count());
    Err(Error::OutOfScope(format!(
        "too many primes: in rank {rank} the limit for this curve is the first {most} of these \
         {count}, as more would need logarithms of over {PRECISION} bits"
    )))
}
