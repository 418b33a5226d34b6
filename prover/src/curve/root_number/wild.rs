//! Local root numbers over Q at 2 and 3, as Halberstadt tabulated them.
//!
//! A row is named by the type of reduction and by the valuations of c4, c6 and Δ on a minimal model.
//! Its sign depends on the last digits of their unit parts.

use crate::arith::field::residue;
use crate::curve::points::c6;
use crate::curve::tate::minimal_model_within;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Field, Prime, multiplicity};
use ecint_check::certificate::Kodaira::{self, I, II, III, IIIStar, IIStar, IStar, IV, IVStar};
use ecint_check::curve::Curve;
use malachite::base::num::arithmetic::traits::Pow;
use malachite::{Integer, Natural};

/// No row reads more digits of a unit than these.
const DIGITS: u64 = 6;

/// The number unit·p^valuation, with the unit modulo p^DIGITS. That of 0 is 0.
#[derive(Clone, Copy)]
struct Factored {
    valuation: i64,
    unit: i64,
}

impl Factored {
    fn new(n: &Integer, p: u32) -> Factored {
        if *n == 0 {
            return Factored { valuation: ecint_check::arith::INFINITE, unit: 0 };
        }
        let valuation = multiplicity(n.unsigned_abs_ref(), &p.into());
        let unit = n / Integer::from(p).pow(valuation.unsigned_abs());
        let unit = residue(&unit, &Natural::from(p).pow(DIGITS));
        Factored { valuation, unit: i64::try_from(&unit).expect("it has few digits") }
    }

    /// The last digits of the number over 2^power, for a power up to its valuation.
    fn over_two_to_the(self, power: i64) -> i64 {
        self.unit << (self.valuation - power).min(DIGITS as i64)
    }
}

/// The sign at p, which is 2 or 3, of the curve with these invariants.
pub fn over_q(p: u32, [given_c4, given_c6]: [Integer; 2], deadline: Deadline) -> Result<i8, Error> {
    let number = |n: Integer| Field::RATIONAL.element(n, 0);
    let (a4, a6) = (number(given_c4).scaled(-27), number(given_c6).scaled(-54));
    let zero = || number(0.into());
    let curve = Curve::new([zero(), zero(), zero(), a4, a6]);
    let prime = Prime { field: Field::RATIONAL, below: p.into(), root: Some(0u32.into()) };
    let (local, _) = minimal_model_within(&curve, &prime, deadline)?;
    let minimal = |n: &Element, weight: i64| {
        let Factored { valuation, unit } = Factored::new(&(&n.u).try_into().expect("integral"), p);
        Factored { valuation: valuation - weight * local.scale, unit }
    };
    let invariants =
        [minimal(&curve.c4(), 4), minimal(&c6(&curve), 6), minimal(&curve.discriminant, 12)];
    let is_positive = if p == 2 { is_positive_at_2 } else { is_positive_at_3 };
    Ok(if is_positive(local.kodaira, invariants) { 1 } else { -1 })
}

fn among(n: i64, modulus: i64, residues: &[i64]) -> bool {
    residues.contains(&n.rem_euclid(modulus))
}

fn is_positive_at_2(kodaira: Kodaira, [c4, c6, delta]: [Factored; 3]) -> bool {
    let (u, v) = (c4.unit, c6.unit);
    // Where the characters (−1/·), (2/·) and (−2/·) are 1.
    let minus_one = |n| among(n, 4, &[1]);
    let two = |n| among(n, 8, &[1, 7]);
    let minus_two = |n| among(n, 8, &[1, 3]);
    match (kodaira, c4.valuation, c6.valuation, delta.valuation) {
        (I(0), ..) => true,
        (I(_), ..) => !among(v, 8, &[7]),

        (II, 4, _, 4) => minus_one(u),
        (II, 5, _, 4) => true,
        (II, 4, 7, 6) => true,
        (II, _, _, 7) => among(v, 8, &[5]) || among(u * v, 8, &[5]),
        (II, 5, _, 6) => !minus_one(u),
        (II, 6.., _, 6) => minus_one(v),

        (III, 4, _, 4) => !two(u * v),
        (III, _, _, 4) => !two(v),
        (III, _, _, 6) => among(u - c6.over_two_to_the(5), 16, &[7, 11]),
        (III, _, _, 8) => among(v, 8, &[3]) || among(2 * u + v, 8, &[7]),
        (III, _, 8, 9) => two(u + 2 * v),
        (III, _, _, 9) => minus_two(u),

        (IStar(0), 4, _, 8) => !two(u + 2 * v),
        (IStar(0), 6, _, 8) => true,
        (IStar(0), _, _, 9) => among(v, 8, &[7]) || among(u + 2 * v, 32, &[11]),
        (IStar(0), 6, _, 10) => !minus_one(u * v),
        (IStar(0), 7.., _, 10) => minus_one(v),

        (IStar(1), 4, 6, _) => among(u + 2 * v, 32, &[23]),
        (IStar(1), ..) => !two(2 * u + v),
        (IStar(2), 4, _, 10) => true,
        (IStar(2), 6, 10, 12) => true,
        (IStar(2), _, _, 13) => among(u, 16, &[11]) || among(u + 4 * v, 16, &[3]),
        (IStar(3), 4, ..) => true,
        (IStar(3), _, 10, _) => among(u + c6.over_two_to_the(8), 16, &[9, 13]),
        (IStar(3), ..) => among(u + c6.over_two_to_the(8), 16, &[5, 9]),
        (IStar(4), 6, ..) => minus_one(v * delta.unit),
        (IStar(5), 6, ..) => !minus_one(delta.unit),
        (IStar(6..), 6, ..) => !minus_one(v),

        (IIIStar, _, _, 12) if minus_one(u) => two(v),
        (IIIStar, _, _, 12) => minus_two(v),
        (IIIStar, _, _, 14) if minus_one(u) => !minus_two(u * v),
        (IIIStar, _, _, 14) => two(u * v),
        (IIIStar, _, 11, 15) => minus_two(u + 2 * v),
        (IIIStar, _, _, 15) => !minus_two(u),
        (IIIStar, ..) => among(u - 2 * v, 64, &[3, 19]),

        (IIStar, _, _, 12 | 14) => minus_one(v),
        (IIStar, ..) => minus_two(v),

        (II | III | IV | IStar(_) | IVStar, ..) => false,
    }
}

fn is_positive_at_3(kodaira: Kodaira, [c4, c6, delta]: [Factored; 3]) -> bool {
    let (u, v) = (c4.unit, c6.unit);
    let square = |n| among(n, 3, &[1]);
    match (kodaira, c4.valuation, c6.valuation, delta.valuation) {
        (I(0) | III | IIIStar, ..) => true,
        (I(_), ..) => square(v),
        (IStar(_), ..) => false,

        (II, _, _, 4) => true,
        (II, _, _, 5) => !square(v),
        (II, _, 4, _) => !square(u * v),
        (II, ..) => among(v, 9, &[4, 7, 8]),

        (IV, _, _, 6) => !square(u),
        (IV, _, _, 7) => !square(v),
        (IV, ..) => square(v * delta.unit),

        (IVStar, _, _, 10) => among(v, 9, &[2, 7]),
        (IVStar, _, _, 11) => square(v),
        (IVStar, _, 7, _) => !square(v),
        (IVStar, 4, ..) => among(v, 9, &[4, 8]),
        (IVStar, ..) => among(v, 9, &[1, 2]),

        (IIStar, _, _, 12) => true,
        (IIStar, ..) => square(v),
    }
}
