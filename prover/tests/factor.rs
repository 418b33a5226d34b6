//! Factoring and primality proofs, against published factorisations.

use ecint::Options;
use ecint::arith::factor::Factorer;
use ecint_check::conditions::Primality;
use malachite::Natural;

#[test]
fn cole_and_the_seventh_fermat_number() {
    let one = || Natural::from(1u32);
    let cases = [
        ((one() << 67u32) - one(), ["193707721", "761838257287"]),
        ((one() << 128u32) + one(), ["59649589127497217", "5704689200685129054721"]),
    ];
    for (n, expected) in cases {
        let factorer = Factorer { hints: &[], deadline: Options::default().deadline };
        let primes = factorer.primes(vec![n]).unwrap();
        assert_eq!(primes.iter().map(Natural::to_string).collect::<Vec<_>>(), expected);

        let mut proofs = Vec::new();
        primes.iter().for_each(|prime| factorer.certify(prime, &mut proofs).unwrap());
        let proved = Primality::check(&proofs).unwrap();
        assert!(primes.iter().all(|prime| proved.covers(prime)));
    }
}
