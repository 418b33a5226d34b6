//! The conditions that `forgeries.rs` does not reach. Each edit of a valid proof changes one detail.

use crate::kept::{EXAMPLE, NO_SHA, NO_SHA_OVER_K, PARTLY_SHA, is_rejected, rational, valid};
use ecint_check::limits;
use ecint_check::pairing::{MOST_BITS, MOST_COVERINGS, MOST_PRIMES};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;

/// 5 and 7 are good for this curve, and their symbols are 0.
#[test]
fn the_small_primes_and_those_of_the_discriminant_are_needed() {
    for p in [2, 3, 5, 7] {
        valid(EXAMPLE).without(p).fails("Places", &format!("the prime {p} is missing"));
    }
    valid(NO_SHA).without(3).fails("Places", "the prime 3 is missing");
    valid(EXAMPLE).without(113).fails("Places", "a prime of the discriminant is missing");
}

#[test]
fn each_prime_is_one_of_the_field() {
    let with_root = |label, index: usize, root: Option<&str>| {
        valid(label).with(|pairing| pairing.primes[index].root = root.map(String::from))
    };
    // Over Q(√−23), 3 splits with the roots 0 and 1, and 5 is inert.
    for (index, root) in [(1, None), (1, Some("2")), (1, Some("3")), (2, Some("0"))] {
        with_root(NO_SHA_OVER_K, index, root).fails("Places", "is no prime of the field");
    }
    with_root(EXAMPLE, 1, None).fails("Places", "prime 1 is no prime of the field");
    with_root(EXAMPLE, 1, Some("1")).fails("Places", "prime 1 is no prime of the field");
    for below in ["0", "1", "4294967311"] {
        let case = valid(EXAMPLE).with(|pairing| pairing.primes[4].below = below.to_string());
        case.fails("Places", "is not proved prime");
    }
}

#[test]
fn each_quartic_has_the_invariants_of_the_cubic() {
    let case = valid(EXAMPLE);
    let detail = "the invariants are not those of f";
    case.with(|it| it.coverings[1].quartic[4] = rational(-3)).fails("Quartics", detail);
    case.with(|it| it.entries[0].third[4] = rational(4)).fails("Quartics", detail);
    // −g has the same I and the same z, and the other sign in J.
    case.with(|it| it.entries[0].third = [1, 0, 6, -7, -3].map(rational)).fails("Quartics", detail);
    // A quartic of another curve.
    let foreign = valid(PARTLY_SHA).with(|pairing| {
        pairing.coverings[0].quartic = case.pairing.coverings[0].quartic.clone();
    });
    foreign.fails("Quartics", detail);
}

/// x⁴ + 289 has the invariants of x³ − 34²x, and its z is a zero divisor.
#[test]
fn each_class_is_a_unit() {
    let even = [1, 0, 0, 0, 289].map(rational);
    valid(NO_SHA)
        .with(|it| it.entries[0].third = even.clone())
        .fails("Quartics", "entry 0, R is 0");
    valid(NO_SHA).with(|it| it.coverings[0].quartic = even).fails("Quartics", "covering 0, R is 0");
}

#[test]
fn a_covering_is_integral_outside_the_primes_and_has_degree_four() {
    // g(11x)/11².
    let stretched = ["-121", "11", "-3", "-9/11", "3/121"].map(rational);
    valid(EXAMPLE)
        .with(|it| it.coverings[0].quartic = stretched)
        .fails("Quartics", "a pole outside S");
    let cubic = [0, 1, 0, 0, -113].map(rational);
    valid(EXAMPLE)
        .with(|it| it.coverings[1].quartic = cubic)
        .fails("Quartics", "leading coefficient");
}

#[test]
fn each_covering_has_a_point_at_each_place() {
    let case = valid(EXAMPLE);
    case.with(|it| it.coverings[0].points.truncate(5)).fails("Solubility", "5 points for 6 places");
    case.with(|it| it.coverings[1].points.push(rational(0))).fails("Solubility", "7 points");
    // The second quartic is −2 at 0, which is a square at 3 and at 113.
    for (index, place) in [(0, "(2)"), (2, "(5)"), (3, "(7)"), (5, "real place")] {
        case.with(|it| it.coverings[1].points[index] = rational(0)).fails("Solubility", place);
    }
}

#[test]
fn each_pair_has_one_entry() {
    valid(EXAMPLE).with(|it| it.entries.clear()).fails("Entries", "0 entries for 1 pairs");
    let more = valid(EXAMPLE).with(|it| it.entries.push(it.entries[0].clone()));
    more.fails("Entries", "2 entries for 1 pairs");
}

/// γ is 3 − 3x, and the first quartic is −9 at 1, which is a square at 5.
#[test]
fn gamma_is_not_zero() {
    let case = valid(EXAMPLE);
    case.with(|it| it.entries[0].scale = rational(0)).fails("Entries", "γ may vanish");
    let root = case.with(|it| it.coverings[0].points[2] = rational(1));
    root.fails("Symbols", "γ(x) is 0 at the prime (5)");
}

#[test]
fn numbers_lie_in_the_field_of_the_branch() {
    let case = valid(EXAMPLE).with(|it| it.entries[0].w[0][1] = "1".to_string());
    case.fails("Format", "a number of Q has a second coordinate");
}

#[test]
fn hostile_sizes_end_under_the_limits() {
    let (case, huge) = (valid(EXAMPLE), Natural::power_of_2(MOST_BITS));
    let coverings = vec![case.pairing.coverings[0].clone(); MOST_COVERINGS + 1];
    case.with(|it| it.coverings = coverings).fails("Limits", "coverings");
    let primes = vec![case.pairing.primes[0].clone(); MOST_PRIMES + 1];
    case.with(|it| it.primes = primes).fails("Limits", "primes");
    case.with(|it| it.primes[4].below = huge.to_string()).fails("Limits", "bits");
    case.with(|it| it.coverings[0].points[0] = rational(&huge)).fails("Limits", "bits");
    case.with(|it| it.entries[0].w[2] = rational(&huge)).fails("Limits", "bits");

    // Within those limits, a valuation can still be some 30,000 steps long.
    let deep = format!("1/{}", huge >> 100u32);
    let deep = case.with(|it| it.coverings[0].points[0] = rational(deep));
    let allowed = limits::WORK / 100;
    assert!(ecint_check::derive_within(&case.file(0), allowed).0.is_ok());
    is_rejected(ecint_check::derive_within(&deep.file(0), allowed).0, "Limits", "too much work");
}
