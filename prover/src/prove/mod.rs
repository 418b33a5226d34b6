//! The prover, from an equation to a checked certificate.

mod certify;
mod findings;
mod list;
mod rank;

use crate::arith::factor::Factorer;
use crate::curve::{Auxiliaries, BadReduction, CanonicalHeight, MordellWeil, Span, Torsion};
use crate::generators::{Finder, insert_given};
use crate::question::{Error, Options, Problem, RankPolicy, Solved, Stage, Task, Unsolved};
use certify::Parts;
use findings::Findings;
use rank::{Aim, Bound, Quest};

/// Finds the integral points of a curve, or the solutions of an equation, and proves that there
/// are no more. This is all that `ecint prove` does.
pub fn solve(task: &Task, options: &Options) -> Result<Solved, Unsolved> {
    let (findings, stated) = (&mut Findings::default(), task.problem.stated_rank());
    run(task, Aim::List { stated }, options, findings)
        .map_err(|error| findings.unsolved(error, &task.problem))
}

/// Proves a lower and an upper bound on the rank, which need not meet. This is all that
/// `ecint rank` does. The problem's generators are used, and its stated rank is not.
pub fn rank(problem: &Problem, options: &Options) -> Result<Solved, Unsolved> {
    let (task, findings) =
        (Problem { rank: None, ..problem.clone() }.into(), &mut Findings::default());
    let rank = if options.rank == RankPolicy::Assume { RankPolicy::Descend } else { options.rank };
    run(&task, Aim::Bounds, &Options { rank, ..options.clone() }, findings)
        .map_err(|error| findings.unsolved(error, problem))
}

fn run(task: &Task, aim: Aim, options: &Options, findings: &mut Findings) -> Result<Solved, Error> {
    task.validate()?;
    let (problem, curve, deadline) = (&task.problem, &task.problem.curve, options.deadline);
    let Findings { points: found, bounds, skipped_descent } = findings;
    options.enter(Stage::Generators);
    let auxiliaries = &mut Auxiliaries::new(curve);
    let offered = [&task.points[..], options.points].concat();
    let finder = Finder::new(curve, auxiliaries, &offered, deadline)?;
    found.clone_from(&finder.known);
    if let Aim::List { .. } = aim {
        list::may_apply(problem, options)?;
    }

    options.enter(Stage::BadPrimes);
    let bad = &BadReduction::new(curve, Factorer { hints: options.factors, deadline })?;
    options.enter(Stage::Generators);
    let height = CanonicalHeight::new(curve, bad.t_sets.local_data());
    let span = &mut Span::new(&height);
    insert_given(span, &problem.generators)?;
    let bound = Quest { bad, finder, span, bounds, skipped_descent, options }.run(aim);
    found.extend_from_slice(span.basis());
    let (bound, stated) = match (bound?, aim) {
        (bound, Aim::List { stated }) => (bound, stated),
        (Bound::Proved(descent), _) => {
            return certify::rank(span, bad, *descent, auxiliaries, options);
        }
        (Bound::Missing(error), _) => return Err(error),
    };

    options.enter(Stage::Torsion);
    let torsion = &Torsion::new(curve, auxiliaries, deadline)?;
    found.extend_from_slice(&torsion.points);
    let hypothesis = bound.hypothesis(span.rank(), stated, options.rank)?;
    let known = &mut MordellWeil { curve, bad, torsion, auxiliaries, span, found };
    let listing = list::prove(known, options)?;
    let solved =
        certify::list(task, Parts { known, listing, bound, hypothesis }, *bounds, options)?;
    Ok(Solved { skipped_descent: skipped_descent.take(), ..solved })
}
