//! The bad primes of a curve, with their types and T-sets.

use super::tate;
use crate::arith::factor::Factorer;
use crate::arith::field::{number, primes_above, split};
use crate::question::Error;
use ecint_check::certificate::{BadPrime, Pocklington};
use ecint_check::curve::{BadPrimes, Curve, Primality, TSets};
use ecint_check::limits;
use malachite::base::num::arithmetic::traits::Gcd;
use malachite::{Natural, Rational};

/// The bad primes of a curve, as the certificate lists them and as the checker accepts them.
pub struct BadReduction {
    pub primality: Vec<Pocklington>,
    pub bad_primes: Vec<BadPrime>,
    pub t_sets: TSets,
}

impl BadReduction {
    /// Factors the discriminant and runs Tate's algorithm at each of its primes.
    pub fn new(curve: &Curve, factorer: Factorer) -> Result<BadReduction, Error> {
        refuse_long_coefficients(curve)?;
        let norm = curve.discriminant.absolute_norm().into_numerator();
        let ([u, v], _) = split(&curve.discriminant);
        // The additive primes and the rational ones come out of the norm for free.
        let additive = curve.c4().norm().into_numerator().gcd(&norm);
        let content = u.unsigned_abs_ref().gcd(v.unsigned_abs_ref());

        let (mut primality, mut bad_primes) = (Vec::new(), Vec::new());
        for below in factorer.primes(vec![additive, content, norm])? {
            factorer.certify(&below, &mut primality)?;
            let primes = primes_above(curve.field, &below).into_iter();
            for prime in primes.filter(|prime| prime.valuation(&curve.discriminant) > 0) {
                let (local, shift) = tate::minimal_model_within(curve, &prime, factorer.deadline)?;
                bad_primes.push(BadPrime {
                    below: below.to_string(),
                    root: prime.root.as_ref().map(Natural::to_string),
                    shift: shift.each_ref().map(number),
                    scale: local.scale as u32,
                    kodaira: local.kodaira,
                    t_set: local.t_set().iter().map(Rational::to_string).collect(),
                });
            }
        }
        let t_sets = factorer.deadline.watch("checking the bad primes", || {
            let primes = BadPrimes::check(curve, &Primality::check(&primality)?, &bad_primes)?;
            Ok(TSets::check(curve, &primes, &bad_primes)?)
        })?;
        Ok(BadReduction { primality, bad_primes, t_sets })
    }
}

/// Every certificate states its curve, so no work is spent on one that does not fit.
fn refuse_long_coefficients(curve: &Curve) -> Result<(), Error> {
    let length = curve.a.iter().flat_map(number).map(|text| text.len()).max().unwrap_or(0);
    let most = limits::NUMBER_CHARS;
    let reason =
        || format!("a coefficient has {length} digits, and a certificate holds at most {most}");
    if length > most { Err(Error::OutOfScope(reason())) } else { Ok(()) }
}
