//! Independent points: the user's, those met on the way, and those of a plain search through x.

use super::{Regions, Searcher};
use crate::curve::{Auxiliaries, Span};
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use ecint_check::curve::{Curve, Point};
use std::collections::BTreeSet;

/// The effort of the first round of the search, in values of x. Each round has four times more.
const FIRST_EFFORT: f64 = 1e3;
/// From this round on, the search adds the regions that only large coefficients call for.
const WIDE: u32 = 6;
/// The rounds that a guess rests on. The last tries about 10⁹ fractions, and integers up to 4·10⁹.
const GUESSING: u32 = 10;
/// Rounds that only the deadline ends. The last would take months.
const OPEN_ENDED: u32 = 22;

/// Inserts the user's generators, which must be independent.
pub fn insert_given(
    span: &mut Span,
    generators: &[Point],
    deadline: Deadline,
) -> Result<(), Error> {
    for (i, generator) in (1..).zip(generators) {
        span.insert_within(generator, deadline)?;
        if span.rank() < i {
            let fault = if i == 1 { "has finite order" } else { "depends on those before it" };
            let reason = format!("the generators are dependent: generator {i} {fault}");
            return Err(Error::Invalid(reason));
        }
    }
    Ok(())
}

/// Refuses a stated rank that the points refute.
pub fn test_stated_rank(span: &Span, stated: Option<usize>) -> Result<(), Error> {
    let Some(rank) = stated.filter(|&rank| rank < span.rank()) else { return Ok(()) };
    let points: Vec<_> = span.basis().iter().map(Point::to_string).collect();
    let (count, points) = (points.len(), points.join(", "));
    Err(Error::Invalid(format!("the rank is not {rank}: these points span rank {count}: {points}")))
}

pub struct Finder<'a> {
    searcher: Searcher<'a>,
    /// The small integral points, and those that the user offered.
    pub known: Vec<Point>,
    /// The x of the points that the span has been given.
    seen: BTreeSet<Option<Element>>,
    /// The rounds of the search that are over.
    rounds: u32,
}

impl<'a> Finder<'a> {
    pub fn new(
        curve: &'a Curve,
        auxiliaries: &mut Auxiliaries,
        offered: &[Point],
        deadline: Deadline,
    ) -> Result<Finder<'a>, Error> {
        let searcher = Searcher::new(curve, auxiliaries);
        let mut known = searcher.small_points(deadline)?;
        for point in offered {
            deadline.check("testing the given points")?;
            known.extend(curve.contains(point).then(|| point.clone()));
        }
        Ok(Finder { searcher, known, seen: BTreeSet::new(), rounds: 0 })
    }

    /// Fills the span with no bound from a descent: up to the stated rank, or for a fixed effort.
    pub fn search_blindly(
        &mut self,
        span: &mut Span,
        stated: Option<usize>,
        deadline: Deadline,
    ) -> Result<(), Error> {
        self.insert_known(span, usize::MAX, deadline)?;
        // The first round always runs: it tests the stated rank wherever the model puts its points.
        self.search(span, usize::MAX, 1, deadline)?;
        match stated {
            Some(rank) => self.search_until(span, rank, deadline),
            None => self.search_before_guessing(span, usize::MAX, deadline),
        }
    }

    /// The fixed effort that every guess rests on. It ends early at a bound on the rank.
    pub fn search_before_guessing(
        &mut self,
        span: &mut Span,
        upper: usize,
        deadline: Deadline,
    ) -> Result<(), Error> {
        self.search(span, upper, GUESSING, deadline)
    }

    /// Goes on until the span has the wanted rank, or the time is up.
    pub fn search_until(
        &mut self,
        span: &mut Span,
        wanted: usize,
        deadline: Deadline,
    ) -> Result<(), Error> {
        self.search(span, wanted, OPEN_ENDED, deadline)
    }

    /// Inserts the known points, until the span has the wanted rank.
    pub fn insert_known(
        &mut self,
        span: &mut Span,
        wanted: usize,
        deadline: Deadline,
    ) -> Result<(), Error> {
        let mut points = self.known.clone();
        // The smallest are the likeliest to be a basis. With no bound, all are inserted anyway.
        if wanted < usize::MAX {
            points.sort_by_key(Point::bits);
        }
        self.insert(span, wanted, &points, deadline)
    }

    fn insert(
        &mut self,
        span: &mut Span,
        wanted: usize,
        points: &[Point],
        deadline: Deadline,
    ) -> Result<(), Error> {
        self.seen.extend(span.basis().iter().map(|point| point.x().cloned()));
        for point in points {
            if span.rank() < wanted && self.seen.insert(point.x().cloned()) {
                span.insert_within(point, deadline)?;
            }
        }
        Ok(())
    }

    /// Goes on to so many rounds in all, until the span has the wanted rank.
    pub fn search(
        &mut self,
        span: &mut Span,
        wanted: usize,
        rounds: u32,
        deadline: Deadline,
    ) -> Result<(), Error> {
        if span.rank() >= wanted {
            return Ok(());
        }
        let regions = Regions::new(span.curve(), span.bad_primes());
        for round in self.rounds..rounds {
            let effort = FIRST_EFFORT * libm::pow(4.0, round.into());
            let wide = || regions.integers(effort).into_iter().chain(regions.fractions(effort));
            let wide = (round >= WIDE).then(wide).into_iter().flatten();
            for region in regions.planes(effort).chain(regions.lines(effort)).chain(wide) {
                let points = self.searcher.search(&region, deadline).map_err(|error| {
                    let advice = "give generators with --gens";
                    Error::Failed(format!(
                        "{error}, which span rank {} so far; {advice}",
                        span.rank()
                    ))
                })?;
                self.insert(span, usize::MAX, &points, deadline)?;
                if span.rank() >= wanted {
                    return Ok(());
                }
            }
            deadline.check("searching for points")?;
            self.rounds = round + 1;
        }
        Ok(())
    }
}
