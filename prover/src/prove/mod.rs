//! The prover, from a question to a checked certificate.

mod answer;
mod case;
mod certify;
mod draft;
mod equations;
mod findings;
mod group;
mod list;
mod rank;
mod s_integral;
mod scaled;

pub use answer::answer;

use crate::question::{Error, Options, Problem, RankPolicy, Solved, Task, Unsolved};
use ecint_check::Conclusion;
use findings::Findings;

/// Finds the integral points of a curve, or the solutions of its scaled equation, and proves that
/// there are no more. [`answer`] takes every other question.
pub fn solve(task: &Task, options: &Options) -> Result<Solved, Unsolved> {
    concluded(&task.problem, options, |findings| {
        task.validate()?;
        let (listing, settled) =
            group::with_group(&task.problem, &task.points, options, findings, |known| {
                list::prove(known, options)
            })?;
        certify::list(settled, listing, task.equation.as_ref(), options.rank)
    })
}

/// Proves a lower and an upper bound on the rank, which need not meet. This is all that
/// `ecint rank` does. The problem's generators are used, and its stated rank is not.
pub fn rank(problem: &Problem, options: &Options) -> Result<Solved, Unsolved> {
    let rank = if options.rank == RankPolicy::Assume { RankPolicy::Descend } else { options.rank };
    let options = &Options { rank, ..options.clone() };
    concluded(problem, options, |findings| {
        let problem = Problem { rank: None, ..problem.clone() };
        let (witness, settled) = group::bounds(&problem, options, findings)?;
        certify::rank(settled, witness)
    })
}

/// Has the checker verify the file that a job writes.
fn concluded(
    problem: &Problem,
    options: &Options,
    job: impl FnOnce(&mut Findings) -> Result<Vec<u8>, Error>,
) -> Result<Solved, Unsolved> {
    let mut findings = Findings::default();
    let outcome = job(&mut findings).and_then(|bytes| {
        let (proved, work) = certify::verified(&bytes, options)?;
        Ok((Conclusion::of(&proved)?, bytes, work))
    });
    let (theorem, bytes, work) = outcome.map_err(|error| findings.unsolved(error, problem))?;
    let Findings { bounds, skipped_descent, .. } = findings;
    Ok(Solved { theorem, bounds, skipped_descent, bytes, work })
}
