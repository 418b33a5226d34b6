//! Each condition rejects by its name. Where a forgery claims a list, that list is false, and it is
//! the one that the checker would derive without the condition.

use crate::forgery::{Forgery, polynomial};
use ecint_check::equations::proof::{End, General, Local, Map, Reduction, Squeeze};
use malachite::{Integer, Rational};
use std::sync::LazyLock;

const LJUNGGREN: &str = "y^2 + 1 = 2x^4";
const TAXICAB: &str = "x^3 + y^3 = 1729";
/// Its solutions are the three of `NEAR`, and (74, 59).
const CUBIC: &str = "x^3 + x^2 = 2y^3 - y + 1";
const NEAR: &[[i64; 2]] = &[[-1, -1], [0, -1], [1, 1]];

pub static BY_MAP: LazyLock<Forgery> = LazyLock::new(|| Forgery::of(LJUNGGREN));
pub static BY_SQUEEZE: LazyLock<Forgery> = LazyLock::new(|| Forgery::of(TAXICAB));
pub static BY_CONGRUENCE: LazyLock<Forgery> = LazyLock::new(|| Forgery::of("y^2 = 3x^4 + 2"));
pub static BY_SHELLS: LazyLock<Forgery> = LazyLock::new(|| Forgery::of(CUBIC));

pub fn reduced(edit: impl FnOnce(&mut Reduction)) -> Forgery {
    BY_SHELLS.edited(|record: &mut General| edit(record.reduction.as_mut().unwrap()))
}

fn at_each_end(edit: impl FnMut(&mut End)) -> Forgery {
    reduced(|record| record.ends.iter_mut().for_each(edit))
}

fn scale(text: &mut String, places: i64) {
    *text = (text.parse::<Rational>().unwrap() << places).to_string();
}

fn add(text: &mut String, amount: Integer) {
    *text = (text.parse::<Integer>().unwrap() + amount).to_string();
}

#[test]
fn the_proofs_that_are_edited_are_true() {
    for proof in [&BY_MAP, &BY_SQUEEZE, &BY_CONGRUENCE, &BY_SHELLS] {
        proof.is_accepted();
    }
    BY_SHELLS.clone().claiming(CUBIC, NEAR).fails("Join", "another statement");
    BY_MAP.clone().claiming("y^2 + 1 = 3x^4", &[]).fails("Equation", "not the equation");
}

#[test]
fn a_polynomial_has_one_encoding_and_only_its_own_unknowns() {
    let edited = |edit: fn(&mut Map)| BY_MAP.edited(edit);
    edited(|map| map.equations.polynomials[0].reverse()).fails("Format", "out of order");
    edited(|map| map.image.numerators[0] = [polynomial("x^2"), polynomial("x^2")].concat())
        .fails("Format", "repeated");
    edited(|map| map.image.numerators[0][0].coefficient[0] = "0".into())
        .fails("Format", "a term is 0");
    edited(|map| map.image.numerators[0][0].exponents[2] = 1).fails("Format", "first 2 unknowns");
    edited(|map| map.image.cofactors.push(Vec::new())).fails("Format", "1 cofactors");
    let in_v = BY_SHELLS.edited(|record: &mut General| record.denominator = polynomial("y"));
    in_v.fails("Format", "first 1 unknowns");
}

#[test]
fn chain() {
    let edited = |edit: fn(&mut Map)| BY_MAP.edited(edit);
    edited(|map| map.equations.places = vec![0, 0]).fails("Chain", "one place");
    edited(|map| map.equations.places = vec![0, 1, 2]).fails("Chain", "one place");
    edited(|map| map.equations.polynomials.clear()).fails("Chain", "one equation or two");
    edited(|map| map.equations.chain.clear()).fails("Chain", "must have 1");
    edited(|map| map.equations.places.reverse()).fails("Equation", "not the equation");
    let pair = Forgery::of("y^2 - 2x^2 = 1, z^2 - 3x^2 = 1");
    pair.edited(|map: &mut Map| map.equations.chain.reverse()).fails("Chain", "a later unknown");
}

#[test]
fn curve() {
    // The map of one equation, after the list of a curve on which no x is twice a square.
    let forged = Forgery::of("x^3 - 2y^3 = 1").edited(|map: &mut Map| *map = BY_MAP.record());
    forged.claiming(LJUNGGREN, &[]).fails("Curve", "lands on the curve");
}

#[test]
fn relation() {
    let with = |formula| {
        BY_MAP.edited(|map: &mut Map| map.image.relation.polynomial = polynomial(formula))
    };
    with("x - 2y^2").is_accepted();
    with("x - 2y^2 - 5").claiming(LJUNGGREN, &[]).fails("Relation", "do not show");
    with("x/2 - y^2").fails("Relation", "not integral");
}

#[test]
fn fibres() {
    let forged = BY_MAP.edited(|map: &mut Map| map.image.relation.polynomial.clear());
    forged.claiming(LJUNGGREN, &[]).fails("Fibres", "is 0");
    // With A = B = D = 0, every identity holds.
    let forged = BY_SHELLS.edited(|record: &mut General| {
        (record.denominator, record.image.numerators) = Default::default();
        record.image.cofactors = vec![Vec::new()];
        record.image.relation.cofactors = vec![Vec::new()];
    });
    forged.fails("Fibres", "is 0");
}

#[test]
fn integral() {
    // (x/4, y/8) lies on Ljunggren's curve, but the image of the solution (9, 21) is not integral.
    let forged = BY_MAP.edited(|map: &mut Map| {
        map.equations.polynomials = vec![polynomial("y^2 - x^3 + 32x")];
        map.image.numerators = ["x/4", "y/8"].map(polynomial);
        map.image.cofactors = vec![polynomial("1/64")];
        map.image.relation.polynomial = polynomial("4x - y");
    });
    let solutions = [[-4, -8], [-4, 8], [0, 0], [8, -16], [8, 16], [1352, -49712], [1352, 49712]];
    forged.claiming("y^2 = x^3 - 32x, x < 10000", &solutions).fails("Integral", "not integral");
}

#[test]
fn rational() {
    let proof = Forgery::of("x^3 + 2y^3 = 1 over Z[i]");
    let Map { equations, image, .. } = proof.record();
    let record = General { equations, denominator: polynomial("1"), image, reduction: None };
    proof.with_step("general", "basis", &record).fails("Rational", "not over Q");
}

#[test]
fn join() {
    BY_SHELLS.edited(|record: &mut General| record.reduction = None).fails("Join", "rank above 0");
    let reduction = BY_SHELLS.record::<General>().reduction;
    let finite = Forgery::of("y^2 = 2x(x + 1)(x + 3)(x + 7)");
    finite
        .edited(|record: &mut General| record.reduction = reduction)
        .fails("Join", "rank above 0");
}

#[test]
fn every_end_is_there() {
    reduced(|record| record.ends.truncate(2)).fails("Ends", "there must be 3 ends");
    // Two ends are not real, and no large solution is near either.
    let only_complex = reduced(|record| {
        let size = |end: &&End| end.x[1].len();
        record.ends = vec![record.ends.iter().max_by_key(size).unwrap().clone(); 3];
    });
    only_complex.fails("Ends", "not apart");
    at_each_end(|end| add(&mut end.x[0], Integer::from(1) << (2 * end.logarithm[0].len() + 64)))
        .fails("Ends", "next to a simple root");
}

#[test]
fn the_constants_of_the_ends() {
    at_each_end(|end| scale(&mut end.reach, -1)).fails("Ends", "too short a reach");
    at_each_end(|end| scale(&mut end.slope, 1)).fails("Ends", "its slope");
    at_each_end(|end| end.slope = "0".into()).fails("Ends", "its slope");
    at_each_end(|end| end.slope.insert(0, '-')).fails("Ends", "its slope");
    // So long a reach takes in a point of order 2.
    at_each_end(|end| scale(&mut end.reach, 40)).fails("Ends", "its slope");
}

#[test]
fn the_logarithms_of_the_ends() {
    for part in [0, 1] {
        at_each_end(|end| add(&mut end.logarithm[part], 3.into())).fails("Ends", "within 2 units");
    }
    at_each_end(|end| end.logarithm = ["0", "0"].map(String::from)).fails("Ends", "within 2 units");
}

#[test]
fn the_last_shell_is_where_the_ends_attract() {
    let proof = Forgery::of("y^2 = 2x^4 + 900x + 1");
    let lowered = |record: &mut General| {
        record.reduction.as_mut().unwrap().shells.last_mut().unwrap().height = 0;
    };
    proof.edited(lowered).fails("Ends", "");
}

#[test]
fn top() {
    reduced(|record| record.top -= 40).fails("Top", "does not exclude");
    // Without the condition, one shell from log |u| = 2^2 down would do.
    let forged = reduced(|record| {
        record.top = 2;
        record.shells.drain(..record.shells.len() - 1);
    });
    forged.fails("Top", "does not exclude");
}

#[test]
fn shells() {
    reduced(|record| record.shells.clear()).fails("Shells", "no shell");
    reduced(|record| record.shells.insert(1, record.shells[0].clone()))
        .fails("Shells", "not below");
    reduced(|record| record.top += 100).fails("Shells", "too few bits");
    reduced(|record| record.shells[0].height += 50).fails("Shells", "too few bits");
    reduced(|record| record.shells[0].basis.truncate(2)).fails("Shells", "rows of");
    // A sublattice of large index has no candidate.
    let sparse = reduced(|record| {
        let rows = record.shells.iter_mut().flat_map(|shell| &mut shell.basis);
        rows.flatten().for_each(|entry| scale(entry, 10));
    });
    sparse.fails("Shells", "not unimodular");
}

#[test]
fn local() {
    let forged = |formula, modulus| {
        let record = Local { polynomials: vec![polynomial(formula)], modulus };
        BY_CONGRUENCE.edited(|old: &mut Local| *old = record).claiming(TAXICAB, &[])
    };
    forged("x^3 + y^3 - 1729", 9).fails("Local", "is a zero modulo 9");
    forged("x^3 + y^3 - 1729", 1).fails("Local", "is a zero modulo 1");
    forged("x^3 + y^3 - 1729", 0).fails("Local", "the modulus is 0");
    forged("(x^3 + y^3 - 1729)/1024", 2).fails("Local", "not an integer");
    BY_CONGRUENCE
        .edited(|record: &mut Local| record.polynomials.clear())
        .fails("Local", "one equation");
}

#[test]
fn the_proofs_with_no_curve_hold_only_over_z() {
    BY_CONGRUENCE
        .clone()
        .claiming("y^2 = 3x^4 + 2 over Z[i]", &[])
        .fails("Equation", "another ring");
    let solutions = [[1, 12], [9, 10], [10, 9], [12, 1]];
    BY_SQUEEZE
        .clone()
        .claiming("x^3 + y^3 = 1729 over Z[i]", &solutions)
        .fails("Equation", "another ring");
}

#[test]
fn squeeze() {
    let edited = |edit: fn(&mut Squeeze)| BY_SQUEEZE.edited(edit);
    // x + y is 13 or 19.
    edited(|record| record.bound = 19).is_accepted();
    edited(|record| record.bound = 18)
        .claiming(TAXICAB, &[[1, 12], [12, 1]])
        .fails("Squeeze", "beyond 18");
    edited(|record| record.square = polynomial("-x^4 - 1"))
        .claiming(TAXICAB, &[])
        .fails("Squeeze", "square of S");
    edited(|record| record.root = polynomial("x^2")).fails("Squeeze", "beyond");
    edited(|record| record.root = polynomial("1/2")).fails("Squeeze", "not an integer");
    edited(|record| record.functions[1] = polynomial("(x^2 - y^2)/2"))
        .fails("Squeeze", "not an integer");
    // For X = (x + y)/2 the identities hold, but no solution has an integer there.
    let halved = edited(|record| {
        record.functions = ["(x + y)/2", "x^2 - y^2"].map(polynomial);
        record.square = polynomial("(13832x - 16x^4)/3");
        record.cofactors = vec![polynomial("4(x + y)/3")];
        record.relation.polynomial = polynomial("8x^3 - 12x^2*y + 6x*y^2 - 1729");
        record.relation.cofactors = vec![polynomial("1")];
    });
    halved.claiming(TAXICAB, &[]).fails("Squeeze", "not an integer");
}
