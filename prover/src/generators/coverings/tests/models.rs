//! The quartics have the right invariants, and are minimal and small.

use super::generators::through_a_point;
use super::{Class, DISCS, Random, field, number};
use crate::quartics::Integral;
use crate::quartics::Model;
use crate::quartics::Quartic;
use ecint_check::arith::Field;

fn invariants(Quartic([a, b, c, d, e]): &Quartic) -> [Integral; 2] {
    let i = (a * e).scaled(12) - (b * d).scaled(3) + c * c;
    let j = (a * c * e).scaled(72) + (b * c * d).scaled(9) - (a * d * d + e * b * b).scaled(27);
    [i, j - (c * c * c).scaled(2)]
}

#[test]
fn every_model_has_the_invariants_of_the_cubic() {
    let random = &mut Random(4);
    for disc in DISCS.repeat(4) {
        let class = through_a_point(field(disc), 9, random).disguised(2, random);
        let (jacobian, covering) = class.covering();
        let [a0, a1, a2] = Integral::cleared(&class.f);
        let [i, j] =
            invariants(&Quartic([a0.scaled(0), Integral::new(a0.field, 1, 0), a2, a1, a0]));
        assert!(!covering.variants(&jacobian).is_empty());
        for search in covering.variants(&jacobian).iter().chain([&covering.first]) {
            let Model { quartic, denominator: d, .. } = &search.model;
            assert_eq!(
                invariants(quartic),
                [i.scaled(d * d), j.scaled(d * d * d)],
                "{:?}",
                class.f
            );
        }
    }
}

/// With X = u²·x the cubic is not minimal, and 4g must show a factor u². The 4 is for a model
/// y² + P·y = Q at 2.
#[test]
fn minimisation_undoes_a_scaling() {
    let random = &mut Random(5);
    for disc in [1, -3, -4, -7, -8, -11] {
        for u in [3i128, 4, 8, 5, 7, 12, 1009, 1_000_003] {
            let Class { f: [a0, a1, a2], alpha, .. } = through_a_point(field(disc), 9, random);
            let f = [a0.scaled(u.pow(6)), a1.scaled(u.pow(4)), a2.scaled(u * u)];
            let class = Class::new(f, &alpha[0].scaled(u * u));
            let Model { quartic, denominator, lattice } = class.covering().1.first.model;
            let mut values = lattice.basis.iter().map(|y| quartic.at(y).scaled(4));
            let modulus = denominator * malachite::Integer::from(u * u);
            assert!(values.all(|value| value.is_multiple_of(&modulus)), "{disc} {u}");
        }
    }
}

/// For y² = x³ − 9843, PARI's `ell2cover` gives 21x⁴ − 92x³ − 54x² + 36x − 51.
#[test]
fn the_quartic_is_as_small_as_that_of_pari() {
    let rational = |text| number(Field::RATIONAL, text);
    let x = rational("93533766363199/703660934025").scaled(4);
    let class = Class::new(["-629952", "0", "0"].map(rational), &x).disguised(3, &mut Random(6));
    let Model { quartic, denominator, .. } = class.covering().1.first.model;
    let pari = Quartic([21, -92, -54, 36, -51].map(|n| Integral::new(Field::RATIONAL, n, 0)));
    assert_eq!((invariants(&quartic), denominator), (invariants(&pari), 1.into()));
    assert!(quartic.0.iter().all(|x| x.bits() <= 8), "{quartic:?}");
}
