//! Putting the proofs into one file, and having the checker verify it.

use super::rank::Bound;
use crate::arith::field::number;
use crate::curve::points::coordinates;
use crate::curve::{Auxiliaries, BadReduction, Listing, MordellWeil, Span};
use crate::curve::{checked_group, independence, listed_group};
use crate::descent::Descent;
use crate::question::{Error, Options, RankBounds, RankPolicy, Solved, Stage, Task};
use ecint_check::curve::Point;
use ecint_check::document::{Claim, Document, ListProof, Question, RankProof};
use ecint_check::{Equation, Hypothesis, file, limits};

/// The checker may take this many times its standard work on a proof of our own.
const MOST_WORK: u64 = 10_000;

/// What a certificate of a list is made of.
pub struct Parts<'a, 'b> {
    pub known: &'a MordellWeil<'b>,
    pub listing: Listing<Vec<ListProof>>,
    pub bound: Bound,
    pub hypothesis: Hypothesis,
}

/// The certificate of a list. It holds the descent only if that settles the rank.
pub fn list(
    task: &Task,
    Parts { known, listing, bound, hypothesis }: Parts,
    bounds: RankBounds,
    options: &Options,
) -> Result<Solved, Error> {
    let (mut document, points) = (outline(known.span, known.bad, hypothesis), &listing.points);
    document.statement.points = Some(points.iter().filter_map(coordinates).collect());
    document.statement.equation = task.equation.as_ref().map(|it| question(it, points));
    document.bad_primes = known.bad.bad_primes.clone();
    document.group = listed_group(known.span.basis(), &known.torsion.points);
    document.lists = listing.proof;
    if let (Bound::Proved(descent), true) = (bound, hypothesis.proves_rank()) {
        attach(&mut document, *descent);
    }
    let fits_version_1 = options.rank == RankPolicy::Assume
        && task.equation.is_none()
        && matches!(document.lists[..], [ListProof::Chabauty(_)]);
    let bytes = match fits_version_1.then(|| document.clone().chabauty_half()).flatten() {
        Some(certificate) => file::encode(&certificate)?,
        None => file::write(&document)?,
    };
    verified(bytes, bounds, options)
}

/// The certificate of two bounds on the rank.
pub fn rank(
    span: &Span,
    bad: &BadReduction,
    descent: Descent,
    auxiliaries: &mut Auxiliaries,
    options: &Options,
) -> Result<Solved, Error> {
    let bounds = RankBounds {
        lower: span.rank(),
        upper: Some(descent.upper),
        grh: descent.grh,
        root_number: None,
    };
    let mut document = outline(span, bad, descent.hypothesis());
    if span.rank() > 0 {
        let group = checked_group(span.curve(), span.basis(), &[])?;
        document.independence = Some(independence(&group, auxiliaries, options.deadline)?);
    }
    attach(&mut document, descent);
    verified(file::write(&document)?, bounds, options)
}

/// The curve and its generators, with no proof yet.
fn outline(span: &Span, bad: &BadReduction, hypothesis: Hypothesis) -> Document {
    let (curve, rank) = (span.curve(), span.rank() as u32);
    let (disc, ainvs) = (curve.field.disc(), curve.a.each_ref().map(number));
    Document {
        statement: Claim {
            disc,
            ainvs,
            lower: rank,
            rank,
            hypothesis,
            points: None,
            equation: None,
        },
        primality: bad.primality.clone(),
        bad_primes: Vec::new(),
        group: listed_group(span.basis(), &[]),
        lists: Vec::new(),
        independence: None,
        rank: None,
    }
}

fn attach(document: &mut Document, descent: Descent) {
    document.statement.rank = descent.upper as u32;
    document.primality.extend(descent.primality);
    document.rank = Some(RankProof::Descent(Box::new(descent.proof)));
}

/// Nothing is called proved unless it has passed through here.
fn verified(bytes: Vec<u8>, bounds: RankBounds, options: &Options) -> Result<Solved, Error> {
    options.enter(Stage::Check);
    let (verdict, units) = ecint_check::check_within(&bytes, MOST_WORK * limits::WORK);
    Ok(Solved {
        theorem: verdict?,
        bounds,
        bytes,
        work: (units / limits::WORK) as u32 + 1,
        skipped_descent: None,
    })
}

fn question(equation: &Equation, points: &[Point]) -> Question {
    let solutions = equation.solutions(points);
    Question {
        letters: equation.letters().clone(),
        coefficients: equation.coefficients().each_ref().map(number),
        conductor: equation.conductor(),
        scale: equation.scale().each_ref().map(number),
        solutions: solutions.iter().map(|pair| pair.each_ref().map(number)).collect(),
    }
}
