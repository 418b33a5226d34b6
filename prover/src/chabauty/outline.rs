//! From the group to a proof by Chabauty.

use super::assemble::assemble;
use super::{Budget, Saturated, Saturator, Setting, strategy};
use crate::curve::{Attempt, Auxiliaries, Listing, MordellWeil};
use crate::question::{Error, Options, Stage};
use ecint_check::arith::Field;
use ecint_check::chabauty::Proof;
use malachite::base::num::factorization::traits::Primes;

/// The highest rank at which two equations leave finitely many roots.
const HIGHEST_RANK: usize = 2;
/// Γ is saturated below this bound before any root is computed.
const EARLY_SATURATION: u32 = 8;
/// Below this bound it is saturated after a failure, which a point outside Γ may have caused.
const LATE_SATURATION: u32 = 100;

/// Refuses the fields and the ranks that the method cannot reach.
pub fn applies(field: Field, rank: usize) -> Result<(), Error> {
    let reason = match rank {
        _ if field == Field::RATIONAL => "Chabauty needs an imaginary quadratic field".to_string(),
        ..=HIGHEST_RANK => return Ok(()),
        _ => format!("the rank is {rank}, and the method needs rank at most {HIGHEST_RANK}"),
    };
    Err(Error::OutOfScope(reason))
}

/// Lists the integral points, if Γ has finite index.
pub fn prove(
    known: &mut MordellWeil,
    budget: Budget,
    options: &Options,
) -> Result<Listing<Proof>, Error> {
    applies(known.curve.field, known.span.rank())?;
    known.until_saturated(|known| attempt(known, budget, options))
}

fn attempt(
    known: &mut MordellWeil,
    budget: Budget,
    options: &Options,
) -> Result<Attempt<Listing<Proof>>, Error> {
    options.enter(Stage::Saturation);
    let group = known.group()?;
    let mut saturator = Saturator::new(&group, known.auxiliaries);
    let mut outside_below = |bound: u32, auxiliaries: &mut Auxiliaries| {
        for prime in u32::primes_less_than(&bound) {
            if let Saturated::No(point) = saturator.at(prime, auxiliaries, options.deadline)? {
                return Ok(Some(Attempt::Outside(point)));
            }
        }
        Ok::<_, Error>(None)
    };
    if let Some(outside) = outside_below(EARLY_SATURATION, known.auxiliaries)? {
        return Ok(outside);
    }

    options.enter(Stage::Ideals);
    let setting = || Setting::new(group.clone(), &known.bad.t_sets, options.deadline);
    let setting = &options.deadline.watch("finding generators of ideals", setting)?;
    let search = match strategy::search(setting, known.auxiliaries, budget, options, known.found) {
        Err(error @ Error::Failed(_)) if !options.deadline.passed() => {
            return outside_below(LATE_SATURATION, known.auxiliaries)?.ok_or(error);
        }
        outcome => outcome?,
    };
    options.enter(Stage::Saturation);
    assemble(known, setting, search, &mut saturator, options.deadline)
}
