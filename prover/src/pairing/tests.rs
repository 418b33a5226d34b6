//! The formula gives a pairing: it is alternating and bilinear, and is 0 on the classes of points.
//! The checker fills in half of each matrix, so these pair in both orders and on sums.

use super::table::Table;
use super::{Selmer, pair};
use crate::arith::factor::Factorer;
use crate::descent::{Descents, Leaf};
use crate::question::{Deadline, Options};
use ecint_check::arith::Field;
use ecint_check::curve::Curve;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::BitAccess;
use std::time::Duration;

type Invariants = [(i64, i64); 5];

/// Curves with Sha[2] ≠ 0 over fields in which 2 is inert, splits and ramifies. Their L has one,
/// two or three factors. Each comes with the rank of the pairing on the curve itself: over Q from
/// PARI's `ellrank`, and over K as the Selmer rank less the known rank.
const WITH_SHA: [(i64, Invariants, usize); 11] = [
    (1, [(0, 0), (0, 0), (0, 0), (0, 0), (-113, 0)], 2),
    (1, [(0, 0), (0, 0), (0, 0), (0, 0), (-7954, 0)], 2),
    (1, [(0, 0), (-1, 0), (1, 0), (-929, 0), (-10595, 0)], 2),
    (1, [(0, 0), (0, 0), (0, 0), (-289, 0), (0, 0)], 2),
    (1, [(0, 0), (0, 0), (0, 0), (17, 0), (0, 0)], 2),
    (-3, [(0, 0), (0, 0), (0, 0), (0, 0), (6, -13)], 2),
    (-15, [(1, 0), (1, 0), (1, 1), (1, 3), (-4, 3)], 2),
    (-8, [(0, 0), (0, 0), (0, 0), (0, 0), (-6, 11)], 2),
    (-20, [(1, 0), (-1, 0), (1, 0), (-2, 3), (4, -2)], 2),
    (-43, [(1, 1), (1, -1), (1, 0), (-6, -4), (-2, -5)], 2),
    (-24, [(0, 1), (0, -1), (1, 1), (0, 3), (2, -2)], 2),
];

fn factorer() -> Factorer<'static> {
    Factorer { hints: &[], deadline: Deadline::after(Duration::MAX) }
}

/// Runs a test on the Selmer group of the curve itself, over its own field.
fn on_group(disc: i64, invariants: Invariants, test: impl FnOnce(&Leaf, &Selmer)) {
    let field = Field::with_disc(disc).unwrap();
    let curve = Curve::new(invariants.map(|(u, v)| field.element(u, v)));
    let options = Options { deadline: factorer().deadline, ..Options::default() };
    let mut descents = Descents::of(&curve, false, &options).unwrap();
    descents.own().unwrap();
    let leaf = &descents.leaves()[0];
    let selmer = Selmer {
        cubic: leaf.cubic(),
        jacobian: leaf.jacobian(),
        primes: &leaf.primes,
        representative: &|class| leaf.representative(class),
    };
    test(leaf, &selmer);
}

fn basis(leaf: &Leaf) -> Vec<Natural> {
    (0..leaf.dimension() as u64).map(Natural::power_of_2).collect()
}

/// The classes may repeat, and need not be independent.
fn matrix(selmer: &Selmer, classes: &[Natural]) -> Vec<Natural> {
    let all: Vec<usize> = (0..classes.len()).collect();
    Table::new(selmer, classes, factorer()).unwrap().checked(&all).unwrap().1
}

#[test]
fn the_matrix_of_a_basis_predicts_the_pairing_of_sums_in_either_order() {
    let mut seed = 1u64;
    for (disc, invariants, _) in WITH_SHA {
        on_group(disc, invariants, |leaf, selmer| {
            let (gram, n) = (matrix(selmer, &basis(leaf)), leaf.dimension() as u64);
            let predicted = |x: &Natural, y: &Natural| {
                let cells = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
                let used = cells.filter(|&(i, j)| x.get_bit(i) && y.get_bit(j));
                used.fold(false, |sum, (i, j)| sum ^ gram[i as usize].get_bit(j))
            };
            let mut random = || {
                seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                Natural::from(1 + (seed >> 33) % ((1 << n) - 1))
            };
            // Each class comes before and after each other one, and meets itself.
            let some = [random(), random(), random()];
            let classes: Vec<_> = some.iter().chain(some.iter().rev()).cloned().collect();
            for (x, row) in classes.iter().zip(matrix(selmer, &classes)) {
                for (j, y) in (0..).zip(&classes) {
                    assert_eq!(row.get_bit(j), predicted(x, y), "{invariants:?} {disc}: {x}, {y}");
                }
            }
        });
    }
}

#[test]
fn the_rank_is_the_known_one_and_the_kernel_pairs_to_zero() {
    for (disc, invariants, rank) in WITH_SHA {
        on_group(disc, invariants, |leaf, selmer| {
            let paired = pair(selmer, &basis(leaf), factorer()).unwrap();
            assert_eq!(paired.rank, rank, "{invariants:?} {disc}");
            assert_eq!(paired.proof.unwrap().coverings.len(), rank);
            assert_eq!(paired.kernel.len(), leaf.dimension() - rank);
            let rows = matrix(selmer, &[&paired.kernel[..], &basis(leaf)].concat());
            assert!(rows[..paired.kernel.len()].iter().all(|row| *row == 0u32), "{invariants:?}");
        });
    }
}

/// The x are those of points that are no doubles. The first two curves have Sha[2] ≠ 0 as well.
#[test]
fn the_class_of_a_point_pairs_to_zero_with_every_class() {
    let short = |a4, a6| [(0, 0), (0, 0), (0, 0), a4, a6];
    for (disc, invariants, xs) in [
        (1, short((0, 0), (-7954, 0)), &["185/4", "1115/49"][..]),
        (1, short((-289, 0), (0, 0)), &["0", "17"]),
        (1, short((-1156, 0), (0, 0)), &["0", "34", "-2", "-16"]),
        (1, short((0, 0), (17, 0)), &["-2", "2"]),
        (-4, short((0, 0), (-2, 0)), &["3", "1"]),
        (-7, short((0, 0), (-8, 0)), &["2", "1"]),
    ] {
        on_group(disc, invariants, |leaf, selmer| {
            for x in xs {
                let x = leaf.cubic().field().element(x.parse::<malachite::Rational>().unwrap(), 0);
                let class = leaf.class_under(&x);
                assert_ne!(class, 0u32, "{invariants:?}: {x}");
                // It comes first, and then last, so that it plays both parts in the formula.
                let ends = std::slice::from_ref(&class);
                let rows = matrix(selmer, &[ends, &basis(leaf), ends].concat());
                assert_eq!([&rows[0], &rows[rows.len() - 1]], [&0u32; 2], "{invariants:?}: {x}");
            }
        });
    }
}
