//! The values and the limits of typed systems.

use crate::{question, samples, verdict};
use ecint::{Element, Field};
use ecint_check::solutions::proof::SystemRecord;
use ecint_check::theorem::{Formula, Operation, Ring, Symbol, System};
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Rational};

const Q: Field = Field::RATIONAL;

fn number(n: impl Into<Rational>) -> Formula {
    Formula::number(Q.element(n, 0))
}

/// The system `left` = y, or the words of its refusal.
fn with_left(left: Formula) -> Result<System, String> {
    let (letters, equation) = (vec!["x".into(), "y".into()], [left, Formula::letter(1)]);
    System::new(Ring::maximal(Q), letters, vec![equation], Vec::new()).map_err(|it| it.detail)
}

#[track_caller]
fn refuses(left: Formula, detail: &str) {
    assert!(with_left(left).unwrap_err().contains(detail));
}

#[test]
fn the_most_symbols_and_bits() {
    let negated = |times| (0..times).fold(number(1), |it, _| it.under(Symbol::Negative));
    with_left(negated(4094)).unwrap();
    refuses(negated(4095), "more than 4096 symbols");
    // The denominator 1 has a bit too.
    let of_bits = |bits: u32| number(Integer::from(1) << (bits - 2));
    with_left(of_bits(1 << 19)).unwrap();
    refuses(of_bits((1 << 19) + 1), "more than 524288 bits");

    let read = |symbols: usize| {
        let mut record = SystemRecord::of(&with_left(number(1)).unwrap());
        record.equations[0][0].0.resize(symbols, Symbol::Negative);
        record.read().unwrap_err().detail
    };
    assert!(read(4096).starts_with("the formulas have") && read(4097).starts_with("a formula has"));
}

#[test]
fn the_least_index_and_the_largest_exponent() {
    let value = |left: i32, operation, right: i32| {
        let system = with_left(number(left).join(operation, number(right)))?;
        Ok::<_, String>(system.cases()[0][0].coefficient([0; 3]).to_string())
    };
    assert_eq!(value(7, Operation::Binomial, 0).unwrap(), "1");
    assert_eq!(value(-1, Operation::Power, 1 << 16).unwrap(), "1");
    assert!(value(7, Operation::Binomial, -1).is_err());
    assert!(value(-1, Operation::Power, (1 << 16) + 1).is_err());
    refuses(Formula::number(Field::new(-4).unwrap().element(1, 0)), "another field");
}

#[test]
fn the_primes_of_a_ring() {
    let ring = |count| Ring::new(Q, 1, u32::primes().take(count).collect());
    assert!(ring(1024).is_ok() && ring(1025).is_err());
    assert!(Ring::new(Field::new(-4).unwrap(), 2, vec![3]).is_err());
}

#[test]
fn a_solution_lies_in_the_ring_and_solves_every_equation() {
    let system = question("y^2 = 4x, z^2 = 4x + 5").system;
    let is_solved = |halves: &[i32]| {
        let values = halves.iter().map(|&n| Q.element(Rational::from(n) >> 1u32, 0));
        system.is_solved_by(&Vec::from_iter(values)).unwrap()
    };
    assert!(is_solved(&[2, 4, 6]) && !is_solved(&[2, 4, 8]) && !is_solved(&[2, 4, 6, 0]));
    let halved = question("y = 2x, x != 9").system;
    let half = Q.element(Rational::from_signeds(1, 2), 0);
    assert!(!halved.is_solved_by(&[half, Q.element(1, 0)]).unwrap());
}

/// 2 + i and 2 − i have one norm, but they are coprime.
#[test]
fn coprime_gaussian_integers() {
    let system = question("y^2 = x^3 + 1, gcd(x, y) = 1 over Z[i]").system;
    let number = |[u, v]: [i64; 2]| system.ring().field().element(u, v);
    let box_of =
        |bound: i64| (-bound..=bound).flat_map(move |u| (-bound..=bound).map(move |v| [u, v]));
    // Each prime of norm at most 18 has an associate here.
    let divisors = Vec::from_iter(box_of(4).map(number).filter(|d| d.norm() > 1));
    for (x, y) in box_of(3).flat_map(|x| box_of(3).map(move |y| (number(x), number(y)))) {
        let divides =
            |d: &Element| [&x, &y].iter().all(|&n| (n * d.inverse().unwrap()).is_integral());
        assert_eq!(system.admits(&[x.clone(), y.clone()]), Ok(!divisors.iter().any(divides)));
    }
}

#[test]
fn one_guess_among_the_assumptions_is_a_guess() {
    let guessed = |name: &str| verdict(&samples()[name]).unwrap().guessed();
    let names = ["version-2-guess", "version-2-stated", "version-2-rank"];
    assert_eq!(names.map(guessed), [true, false, false]);
}
