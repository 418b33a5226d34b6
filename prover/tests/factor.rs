//! Factoring and primality proofs, against known factorisations.

use ecint::arith::factor::Factorer;
use ecint::{Deadline, Options};
use ecint_check::conditions::Primality;
use malachite::Natural;
use std::collections::BTreeSet;
use std::time::Duration;

/// Primes of 25, 33 and 35 digits, which no curve tried before the sieve finds.
const P25: &str = "3662889306716572803132037";
const P33: &str = "992306274100602806038883877250781";
const P35: &str = "91369384787463116566949481156419611";

fn natural(digits: &str) -> Natural {
    digits.parse().unwrap()
}

fn mersenne(exponent: u32) -> Natural {
    (Natural::from(1u32) << exponent) - Natural::from(1u32)
}

fn factorer() -> Factorer<'static> {
    Factorer { hints: &[], deadline: Options::default().deadline }
}

/// Checks that the primes are found again in their product.
fn recovers(primes: &[Natural]) {
    let n: Natural = primes.iter().product();
    let expected: BTreeSet<_> = primes.iter().cloned().collect();
    assert_eq!(factorer().primes(vec![n.clone()]).unwrap(), expected, "{n}");
}

/// Shanks's method on words once overflowed on this product.
#[test]
fn a_product_of_two_primes_near_the_size_of_a_word() {
    recovers(&[natural("2670011"), natural("35983669")]);
    let text = "y^2 = x^3 + 96076792050359x";
    let problem = ecint::input::read_curve(text, &Default::default()).unwrap().problem;
    let descents = ecint::descent::Descents::of(&problem.curve, false, &Options::default());
    assert!(descents.is_ok());
}

#[test]
fn mersenne_and_fermat_numbers() {
    let fermat = |index: u32| mersenne(1 << index) + Natural::from(2u32);
    let cases = [
        (mersenne(67), "193707721"),
        (mersenne(101), "7432339208719"),
        (fermat(7), "59649589127497217"),
        (mersenne(137), "32032215596496435569"),
        (mersenne(149), "86656268566282183151"),
        (fermat(8), "1238926361552897"),
    ];
    for (n, smaller) in cases {
        let primes = [natural(smaller), n / natural(smaller)];
        recovers(&primes);

        let mut proofs = Vec::new();
        primes.iter().for_each(|prime| factorer().certify(prime, &mut proofs).unwrap());
        let proved = Primality::check(&proofs).unwrap();
        assert!(primes.iter().all(|prime| proved.covers(prime)));
    }
}

#[test]
fn two_large_primes() {
    recovers(&[natural(P25), mersenne(89)]);
}

#[test]
fn products_around_the_size_of_a_word() {
    // The largest primes below 2¹³, 2²⁴, 2²⁵, 2³¹, 2³² and 2³³.
    let primes = [8191u64, 16777213, 33554393, 2147483647, 4294967291, 8589934583];
    for p in primes {
        for q in primes {
            recovers(&[p, q].map(Natural::from));
            recovers(&[3, p, q].map(Natural::from));
        }
    }
}

#[test]
fn three_primes_and_repeated_ones() {
    let [p, q, r] = ["7432339208719", "1238926361552897", "59649589127497217"].map(natural);
    recovers(&[p, q.clone(), r.clone()]);
    recovers(&[q.clone(), q, r]);
    recovers(&[P35; 3].map(natural));
}

#[test]
fn primes_so_small_that_each_curve_finds_them_all() {
    recovers(&[4099u32, 4111, 4127, 4129, 4133, 4139].map(Natural::from));
}

#[test]
fn a_small_factor_of_a_number_too_large_to_sieve() {
    recovers(&[natural("2550183799"), mersenne(521)]);
}

#[test]
fn a_proof_that_needs_the_sieve() {
    // The prime is 14·p·q + 1, for p and q of 22 and 23 digits.
    let prime = natural("420000000000000000049546000000000000000047503");
    let mut proofs = Vec::new();
    factorer().certify(&prime, &mut proofs).unwrap();
    let factors = ["2", "7", "1000000000000000000117", "30000000000000000000029"];
    assert_eq!(proofs.last().unwrap().factors, factors);
    assert!(Primality::check(&proofs).unwrap().covers(&prime));
}

#[test]
fn with_no_time_only_a_hint_splits_a_hard_number() {
    let (n, deadline) = (natural(P33) * natural(P35), Deadline::after(Duration::ZERO));
    let error = Factorer { hints: &[], deadline }.primes(vec![n.clone()]).unwrap_err();
    assert!(error.to_string().contains(&format!("factoring {n}")), "{error}");
    let primes = Factorer { hints: &[natural(P33)], deadline }.primes(vec![n]).unwrap();
    assert_eq!(primes, [P33, P35].map(natural).into());
}
