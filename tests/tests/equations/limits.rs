//! Hostile sizes end under Limits, within a small amount of work.

use crate::conditions::{BY_CONGRUENCE, BY_MAP, BY_SHELLS, BY_SQUEEZE, reduced};
use crate::forgery::polynomial;
use ecint_check::arith::Field;
use ecint_check::equations;
use ecint_check::equations::proof::{General, Local, Map, Squeeze, Term, Terms};

/// The sum of all the monomials in u and v below these degrees.
fn full([in_u, in_v]: [u32; 2]) -> Terms {
    let term = |exponents| Term { exponents, coefficient: ["1", "0"].map(String::from) };
    (0..in_u).flat_map(|i| (0..in_v).map(move |j| term([i, j, 0]))).collect()
}

#[test]
fn long_loops() {
    for modulus in [u32::MAX, 3000] {
        BY_CONGRUENCE.edited(|record: &mut Local| record.modulus = modulus).fails("Limits", "work");
    }
    for bound in [u32::MAX, 1_000_000] {
        BY_SQUEEZE.edited(|record: &mut Squeeze| record.bound = bound).fails("Limits", "work");
    }
    let only_the_first = reduced(|record| {
        record.shells.truncate(1);
        record.each_u = true;
    });
    only_the_first.fails("Limits", "work");
}

#[test]
fn high_bounds() {
    reduced(|record| record.top = u32::MAX).fails("Limits", "above 100000");
    reduced(|record| record.shells[0].height = u32::MAX).fails("Limits", "above 100000");
}

#[test]
fn large_polynomials() {
    let with = |a: Terms| BY_MAP.edited(|map: &mut Map| map.image.numerators[0] = a);
    with(full([1, 1026])).fails("Limits", "a degree is above 1024");
    // The equation of the curve cubes this.
    with(full([401, 1]).split_off(400)).fails("Limits", "a degree is above 1024");
    with(full([60, 60])).fails("Limits", "work");
    let mut wrapping = full([1, 1]);
    wrapping[0].exponents[0] = u32::MAX;
    with(wrapping).fails("Limits", "a degree is above 1024");
}

#[test]
fn slow_roots() {
    // The relation still holds, and has a root of 9,000 digits in every fibre.
    let slow = BY_MAP.edited(|map: &mut Map| {
        map.image.relation.polynomial = polynomial("(x - 2y^2)(y - 10^9000)");
    });
    slow.fails("Limits", "work");
}

#[test]
fn long_numbers_at_an_end() {
    let long = "9".repeat(32_000);
    reduced(|record| record.ends[0].x[0] = long.clone()).fails("Ends", "simple root");
    reduced(|record| record.ends[0].logarithm[1] = long.clone()).fails("Limits", "");
    reduced(|record| record.ends[0].reach = long.clone()).fails("Limits", "work");
    reduced(|record| record.ends[0].slope = format!("1/{long}")).fails("Limits", "work");
    let many = BY_SHELLS.edited(|record: &mut General| record.denominator = full([1025, 1]));
    many.fails("Limits", "");
}

#[test]
fn the_highest_degree() {
    assert_eq!(equations::read(Field::RATIONAL, &full([1025, 1]), 1).unwrap().degree(0), 1024);
}
