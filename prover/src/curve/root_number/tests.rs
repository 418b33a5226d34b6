//! The signs are those of PARI's `ellrootno`.

use super::root_number;
use crate::arith::factor::Factorer;
use crate::curve::BadReduction;
use crate::question::Options;
use ecint_check::arith::Field;
use ecint_check::curve::Curve;
use malachite::Integer;

/// Each line has the sign, D, and the two coordinates of each of a1, a2, a3, a4 and a6. Over Q the
/// curves take each type at 2 and 3 with each triple of valuations and each sign that occur.
/// Then come base changes, some in disguise, and other curves over K.
const TABLE: &str = include_str!("signs.txt");

fn computed(disc: i64, coordinates: &[Integer]) -> Option<i8> {
    let field = Field::with_disc(disc).unwrap();
    let coefficient = |i: usize| field.element(&coordinates[2 * i], &coordinates[2 * i + 1]);
    let curve = Curve::new(std::array::from_fn(coefficient));
    let factorer = Factorer { hints: &[], deadline: Options::default().deadline };
    let bad = BadReduction::new(&curve, factorer).unwrap();
    root_number(&curve, bad.t_sets.local_data(), factorer.deadline).unwrap()
}

#[test]
fn the_signs_are_those_of_pari() {
    for line in TABLE.lines() {
        let numbers: Vec<Integer> = line.split(' ').map(|n| n.parse().unwrap()).collect();
        let [sign, disc] = [0, 1].map(|i| i64::try_from(&numbers[i]).unwrap());
        assert_eq!(computed(disc, &numbers[2..]).map(i64::from), Some(sign), "{line}");
    }
}

/// 2 is ramified in Q(i), and y² = x³ + i·x + 1 is additive there.
#[test]
fn a_wild_prime_that_does_not_split_leaves_the_sign_unknown() {
    assert_eq!(computed(-4, &[0, 0, 0, 0, 0, 0, 0, 1, 1, 0].map(Integer::from)), None);
}
