//! The checker's walk through the shells, with its candidates spread over threads.

use crate::question::{Deadline, Error};
use ecint_check::curve::Point;
use ecint_check::logarithms::{Candidate, Candidates, Shells};
use rayon::prelude::*;

/// So many candidates take some ten milliseconds, which is worth the threads.
const BATCH: usize = 4096;

/// One of ±R for each integral point R of infinite order.
pub fn run(shells: &Shells, judge: &Candidates, deadline: Deadline) -> Result<Vec<Point>, Error> {
    let (mut points, mut batch) = (Vec::new(), Vec::new());
    let integral = |candidate: Candidate| {
        deadline.check("enumerating the points of small height")?;
        Ok::<_, Error>(judge.integral(&candidate)?)
    };
    shells.walk(|candidate| {
        batch.push(candidate);
        if batch.len() == BATCH {
            points.extend(batch.par_drain(..).map(integral).collect::<Result<Vec<_>, _>>()?);
        }
        Ok::<_, Error>(())
    })?;
    points.extend(batch.into_iter().map(integral).collect::<Result<Vec<_>, _>>()?);
    Ok(points.concat())
}
