//! The primes that denominators may hold.

use super::field::rational;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::unquoted;
use crate::text::list::items;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use ecint_check::arith::{Element, Field, is_small_prime};
use ecint_check::theorem::Ring;
use malachite::Natural;
use malachite::base::num::factorization::traits::{ExpressAsPower, Primes, RemovePower};
use malachite::base::num::logic::traits::SignificantBits;
use std::collections::BTreeSet;

/// Every number of 32 bits that is no prime has a factor below this.
const TRIAL_BOUND: u32 = 1 << 16;
/// The product of the most primes that a ring may invert has no more bits.
const PRODUCT_BITS: u64 = 32 * Ring::PRIMES as u64;

/// The value of `--primes` or of a key: `2, 3`, `[2, 3]`, `{2, 3}` or `2 3`.
pub fn read_primes(run: Run) -> Parsed<Vec<u32>> {
    primes_in(run, &mut Evaluator::new(Symbols::standard(Field::RATIONAL)))
}

/// The same where names may have values, as in a script.
pub fn primes_in(run: Run, evaluator: &mut Evaluator) -> Parsed<Vec<u32>> {
    unquoted(run.unpunctuated(), |run| {
        if let Some(primes) = first_primes(run)? {
            return Ok(primes);
        }
        let list = run.inside("([{").unwrap_or(run);
        // Magma may name the ring first.
        let list = list.around(|token| token.is("|")).map_or(list, |(_, rest)| rest);
        let is_spaced = list.tokens.iter().all(|token| matches!(token.kind, Kind::Integer(_)));
        let mut entries =
            if is_spaced { list.tokens.iter().map(Run::of).collect() } else { items(list, ",;") };
        // The infinite place belongs to every set.
        entries.retain(|entry| {
            !entry.single().is_some_and(|token| token.is("∞∅") || token.is_word("oo infinity none"))
        });
        let primes = entries.iter().map(|entry| as_prime(&evaluator.number(*entry)?, entry.at));
        as_set(primes.collect::<Parsed<Vec<_>>>()?, run.at)
    })
}

/// Sage's `primes_first_n(n)` and `prime_range(n)`, and Magma's `PrimesUpTo(n)`.
fn first_primes(run: Run) -> Parsed<Option<Vec<u32>>> {
    let [function, argument] = run.tokens else { return Ok(None) };
    let is_listed = function.is_named(&["primes_first_n", "prime_range", "PrimesUpTo"]);
    let Some(argument) = Run::of(argument).inside("(").filter(|_| is_listed) else {
        return Ok(None);
    };
    let Ok(bound) = u32::try_from(&rational(argument)?) else {
        return fault(argument.at, "expected a bound that is not negative, of at most 32 bits");
    };
    let is_within = |&(count, prime): &(u32, u32)| match function.name() {
        Some("primes_first_n") => count <= bound,
        Some("prime_range") => prime < bound,
        _ => prime <= bound,
    };
    let primes = (1..).zip(u32::primes()).take_while(is_within).take(Ring::PRIMES + 1);
    as_set(primes.map(|(_, prime)| prime), run.at).map(Some)
}

pub fn as_prime(number: &Element, at: usize) -> Parsed<u32> {
    let shown = excerpt(&number.to_string());
    match u32::try_from(&number.u) {
        _ if number.v != 0 => {
            fault(at, "expected a prime number; all primes of the field above it are allowed")
        }
        Ok(prime) if is_small_prime(prime) => Ok(prime),
        Err(_) if number.u > u32::MAX => {
            fault(at, format!("{shown} is over the limit of 32 bits for a prime"))
        }
        _ => fault(at, format!("{shown} is not a prime")),
    }
}

/// In increasing order, and each once.
pub fn as_set(primes: impl IntoIterator<Item = u32>, at: usize) -> Parsed<Vec<u32>> {
    let primes: BTreeSet<_> = primes.into_iter().collect();
    if primes.len() > Ring::PRIMES {
        return fault(at, format!("the set is over the limit of {} primes", Ring::PRIMES));
    }
    Ok(primes.into_iter().collect())
}

/// For `Z[i][1/2]` or `Z[i, 1/2]`, the ring without its fractions, and the primes that they invert.
pub fn without_fractions(run: Run) -> Parsed<Option<(Vec<Token>, Vec<u32>)>> {
    let length = run.tokens.iter().rev().take_while(|token| token.inside("[").is_some()).count();
    let (base, groups) = run.tokens.split_at(run.tokens.len() - length);
    if !matches!(base, [ring] if ring.is_named(&["Z", "ZZ", "O", "O_K", "OK"])) {
        return Ok(None);
    }
    let (mut product, mut others) = (Natural::from(1u32), Vec::new());
    let mut evaluator = Evaluator::new(Symbols::standard(Field::RATIONAL));
    for part in groups
        .iter()
        .filter_map(|group| Run::of(group).inside("["))
        .flat_map(|list| list.split(","))
    {
        match evaluator.rational(part).map(|number| number.into_denominator()) {
            Ok(denominator) if denominator > 1u32 => product *= denominator,
            _ => others.push(part.tokens),
        }
        if product.significant_bits() > PRODUCT_BITS {
            return fault(
                part.at,
                format!("the denominators are over the limit of {PRODUCT_BITS} bits"),
            );
        }
    }
    if product == 1u32 {
        return Ok(None);
    }
    let mut ring = base.to_vec();
    let adjoined = others.join(&Token::sign(run.at, ','));
    ring.extend(
        adjoined
            .first()
            .map(|first| first.at)
            .map(|at| Token { at, kind: Kind::Group('[', adjoined) }),
    );
    Ok(Some((ring, prime_factors(product, run.at)?)))
}

fn prime_factors(mut rest: Natural, at: usize) -> Parsed<Vec<u32>> {
    let mut primes = Vec::new();
    for prime in u32::primes_less_than(&TRIAL_BOUND) {
        let (quotient, exponent) = rest.remove_power(Natural::from(prime));
        primes.extend((exponent > 0).then_some(prime));
        rest = quotient;
        if rest == 1u32 {
            return as_set(primes, at);
        }
    }
    while let Some((root, _)) = rest.express_as_power() {
        rest = root;
    }
    match u32::try_from(&rest) {
        Ok(last) => as_set(primes.into_iter().chain([last]), at),
        Err(_) => fault(at, "this denominator is not factored; list its primes with --primes"),
    }
}
