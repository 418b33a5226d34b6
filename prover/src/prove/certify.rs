//! Writing a proof in the oldest format that holds it, and having the checker verify it.

use super::draft::Draft;
use super::group::Settled;
use crate::curve::Listing;
use crate::curve::points::coordinates;
use crate::question::{Error, Options, RankPolicy, Stage};
use ecint_check::curve::Point;
use ecint_check::curve::proof::{Independence, Model};
use ecint_check::document::{Claim, Document, ListProof, RankProof};
use ecint_check::list::proof::{Goal, List, Question};
use ecint_check::numbers::text;
use ecint_check::theorem::RankRecord;
use ecint_check::{Equation, Proved, file, limits, work};

/// The checker may take this many times its standard work on a proof of our own.
const MOST_WORK: u64 = 10_000;

/// The certificate of a list. It holds the descent only if that settles the rank.
pub fn list(
    settled: Settled,
    listing: Listing<Vec<ListProof>>,
    equation: Option<&Equation>,
    policy: RankPolicy,
) -> Result<Vec<u8>, Error> {
    let list = listed(&listing.points, equation);
    if settled.is_paired() {
        let goal = Goal { model: Model::of(&settled.curve), rank: settled.rank(), list };
        let mut draft = Draft::default();
        draft.list(settled, &goal.list, listing.proof)?;
        return draft.seal(Goal::NAME, &goal);
    }
    let mut document = outline(settled);
    (document.statement.points, document.statement.equation) = (Some(list.points), list.equation);
    document.lists = listing.proof;
    let fits_version_1 = policy == RankPolicy::Assume
        && equation.is_none()
        && matches!(document.lists[..], [ListProof::Chabauty(_)]);
    Ok(match fits_version_1.then(|| document.clone().chabauty_half()).flatten() {
        Some(certificate) => file::encode(&certificate)?,
        None => file::write(&document)?,
    })
}

/// The certificate of two bounds on the rank.
pub fn rank(settled: Settled, independence: Option<Independence>) -> Result<Vec<u8>, Error> {
    if settled.is_paired() {
        let (model, lower) = (Model::of(&settled.curve), settled.rank());
        let goal = RankRecord { model, lower, upper: upper(&settled) };
        let mut draft = Draft::default();
        draft.rank(settled, &independence)?;
        return draft.seal(RankRecord::NAME, &goal);
    }
    Ok(file::write(&Document { bad_primes: Vec::new(), independence, ..outline(settled) })?)
}

/// The record of the rule `list`.
pub fn listed(points: &[Point], equation: Option<&Equation>) -> List {
    let question = |equation: &Equation| Question {
        letters: equation.letters().clone(),
        coefficients: equation.coefficients().each_ref().map(text),
        conductor: equation.conductor(),
        scale: equation.scale().each_ref().map(text),
        solutions: equation.solutions(points).iter().map(|it| it.each_ref().map(text)).collect(),
    };
    List {
        points: points.iter().filter_map(coordinates).collect(),
        equation: equation.map(question),
    }
}

fn upper(settled: &Settled) -> u32 {
    settled.descent.as_ref().map_or(settled.rank(), |descent| descent.upper as u32)
}

/// A document of format 2, with no list yet.
fn outline(settled: Settled) -> Document {
    let (Model { disc, ainvs }, rank) = (Model::of(&settled.curve), upper(&settled));
    let (lower, hypothesis) = (settled.rank(), settled.hypothesis);
    Document {
        statement: Claim { disc, ainvs, lower, rank, hypothesis, points: None, equation: None },
        primality: settled.primality,
        bad_primes: settled.bad_primes,
        group: settled.group,
        lists: Vec::new(),
        independence: None,
        rank: settled.descent.map(|descent| RankProof::Descent(Box::new(descent.proof))),
    }
}

/// The theorem of a file, and the least `--work` that verifies it. Nothing is called proved unless
/// it has passed through here.
pub fn verified(bytes: &[u8], options: &Options) -> Result<(Proved, u32), Error> {
    options.enter(Stage::Check);
    let deadline = options.deadline;
    let check = || ecint_check::derive_within(bytes, MOST_WORK * limits::WORK);
    match work::watched(move |_| !deadline.passed(), check) {
        (Ok(theorem), units) => Ok((theorem, (units / limits::WORK) as u32 + 1)),
        (Err(_), _) if deadline.passed() => Err(deadline.error("checking the proof")),
        (Err(refusal), _) => Err(refusal.into()),
    }
}
