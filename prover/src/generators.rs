//! From the user's points and a search to as many independent points as the rank.

use crate::group::{Searcher, Span};
use crate::{Error, Options, Point, Problem};

/// The highest rank at which two equations leave finitely many roots.
pub const HIGHEST_RANK: usize = 2;

/// The error for a rank that is out of reach.
pub fn rank_too_high(rank: usize) -> Error {
    Error::OutOfScope(format!(
        "the rank is {rank}, and the method needs rank at most {HIGHEST_RANK}"
    ))
}

/// Fills the span with the given generators and the small points, and holds it to the stated rank.
pub fn find(
    problem: &Problem,
    span: &mut Span,
    small: &[Point],
    _searcher: &Searcher,
    _options: &Options,
) -> Result<(), Error> {
    for (i, generator) in (1..).zip(&problem.generators) {
        span.insert(generator);
        if span.rank() < i {
            let fault = if i == 1 { "has finite order" } else { "depends on those before it" };
            return Err(Error::Invalid(format!(
                "the generators are dependent: generator {i}, {generator}, {fault}"
            )));
        }
    }
    small.iter().for_each(|point| span.insert(point));
    match problem.stated_rank() {
        Some(rank) if span.rank() > rank => {
            let points: Vec<_> = span.basis().iter().map(Point::to_string).collect();
            let (count, points) = (points.len(), points.join(", "));
            Err(Error::Invalid(format!(
                "the rank is not {rank}: these points span rank {count}: {points}"
            )))
        }
        Some(rank) if span.rank() < rank => {
            Err(Error::Failed(format!("the search found {} of {rank} generators", span.rank())))
        }
        _ if span.rank() > HIGHEST_RANK => Err(rank_too_high(span.rank())),
        _ => Ok(()),
    }
}
