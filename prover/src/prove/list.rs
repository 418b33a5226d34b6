//! The choice between the two proofs of the list.

use crate::chabauty::{self, Budget};
use crate::curve::{Listing, MordellWeil};
use crate::question::{Error, Options, Problem, RankPolicy};
use crate::{basis, logarithms};
use ecint_check::Method;
use ecint_check::arith::Field;
use ecint_check::document::ListProof;

/// With a discriminant of at most this many bits, a descent is about as quick as a refusal.
const QUICK_DESCENT: u64 = 64;

/// Refuses a problem at once, unless a descent may soon show that its stated rank is too high.
pub fn may_apply(problem: &Problem, options: &Options) -> Result<(), Error> {
    let quick =
        options.rank != RankPolicy::Assume && problem.curve.discriminant.bits() <= QUICK_DESCENT;
    let rank = problem.rank.filter(|_| !quick).unwrap_or(problem.generators.len());
    applies(problem.curve.field, rank, options)
}

/// Refuses what the method that the options ask for cannot reach.
fn applies(field: Field, rank: usize, options: &Options) -> Result<(), Error> {
    match options.method {
        None if options.prime.is_none() => basis::applies(rank),
        Some(Method::Logarithms) => basis::applies(rank),
        _ => chabauty::applies(field, rank),
    }
}

/// Lists the integral points, if Γ has finite index.
pub fn prove(known: &mut MordellWeil, options: &Options) -> Result<Listing<Vec<ListProof>>, Error> {
    applies(known.curve.field, known.span.rank(), options)?;
    match options.method {
        Some(Method::Logarithms) => by_logarithms(known, options),
        Some(Method::Both) => {
            // Logarithms leave Γ saturated, so Chabauty keeps its generators.
            let second = by_logarithms(known, options)?;
            let mut first = by_chabauty(known, Budget::WHOLE, options)?;
            if first.points != second.points {
                return Err(Error::Failed("the two methods give different lists".to_string()));
            }
            first.proof.extend(second.proof);
            Ok(first)
        }
        None if options.prime.is_none() => {
            // Without a descent, only Chabauty gives a file of format version 1.
            let assumed = options.rank == RankPolicy::Assume;
            match by_chabauty(known, if assumed { Budget::WHOLE } else { Budget::SMALL }, options) {
                Err(_) if !options.deadline.passed() => by_logarithms(known, options),
                Err(Error::OutOfScope(_)) => Err(options.deadline.error("listing the points")),
                outcome => outcome,
            }
        }
        _ => by_chabauty(known, Budget::WHOLE, options),
    }
}

fn by_chabauty(
    known: &mut MordellWeil,
    budget: Budget,
    options: &Options,
) -> Result<Listing<Vec<ListProof>>, Error> {
    let Listing { points, proof } = chabauty::prove(known, budget, options)?;
    Ok(Listing { points, proof: vec![ListProof::Chabauty(Box::new(proof))] })
}

fn by_logarithms(
    known: &mut MordellWeil,
    options: &Options,
) -> Result<Listing<Vec<ListProof>>, Error> {
    let Listing { points, proof } = logarithms::prove(known, options)?;
    Ok(Listing { points, proof: vec![ListProof::Logarithms(Box::new(proof))] })
}
