//! Determinants and the enumeration, against brute force.

use crate::kept::{Placed, fails};
use crate::random::{Complex, Random, float};
use ecint_check::Judged;
use ecint_check::arith::matrix::{Matrix, determinant, dot, pairing};
use ecint_check::basis::{Ellipsoid, Gram};
use ecint_check::logarithms::{Candidate, Shell, Shells, Top};
use malachite::Integer;
use std::collections::BTreeSet;

fn integers(row: &[i64]) -> Vec<Integer> {
    row.iter().map(|&n| n.into()).collect()
}

fn matrix<const N: usize>(rows: [[i64; N]; N]) -> Matrix {
    rows.iter().map(|row| integers(row)).collect()
}

/// Every vector of this length with entries from −reach to reach.
fn cube(size: usize, reach: i64) -> Vec<Vec<i64>> {
    let longer = |x: Vec<i64>| (-reach..=reach).map(move |n| [&x[..], &[n]].concat());
    (0..size).fold(vec![vec![]], |all, _| all.into_iter().flat_map(longer).collect())
}

/// The vectors that a walk visits, with their negatives.
fn walked(form: &Matrix, bound: &Integer) -> Judged<BTreeSet<Vec<i64>>> {
    let mut found = BTreeSet::new();
    Ellipsoid::around(form, bound)?.walk(&mut |x| {
        for sign in [1, -1] {
            let padded = (0..form.len()).map(|i| sign * x.get(i).unwrap_or(&0)).collect();
            assert!(found.insert(padded), "{x:?} comes twice");
        }
        Judged::Ok(())
    })?;
    Ok(found)
}

/// Laplace's expansion along the first row.
fn expanded(rows: &[Vec<i64>]) -> i64 {
    let Some((first, rest)) = rows.split_first() else { return 1 };
    let minor =
        |j: usize| Vec::from_iter(rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()));
    (0..first.len()).map(|j| [1, -1][j % 2] * first[j] * expanded(&minor(j))).sum()
}

#[test]
fn determinants_are_those_of_laplace() {
    let random = &mut Random(1);
    for size in (0..5).cycle().take(200) {
        let mut row = |_| (0..size).map(|_| random.pick(&[0, 0, 1, -2, 3, 7])).collect();
        let rows: Vec<Vec<i64>> = (0..size).map(&mut row).collect();
        let found = determinant(rows.iter().map(|row| integers(row)).collect()).unwrap();
        assert_eq!(found, expanded(&rows), "{rows:?}");
    }
}

#[test]
fn the_walk_finds_just_the_vectors_of_the_ellipsoid() {
    let random = &mut Random(2);
    for size in (1..=3).cycle().take(120) {
        // F = BᵀB + 2^(2·bits)·I. A vector is put on the boundary, where a wrong rounding loses it.
        let bits = random.pick(&[1, 8, 40]);
        let mut column = |_| (0..size).map(|_| random.integer(bits)).collect();
        let columns: Matrix = (0..size).map(&mut column).collect();
        let unit = Integer::from(1) << (2 * bits);
        let entry =
            |i: usize, j: usize| dot(&columns[i], &columns[j]) + &unit * Integer::from(i == j);
        let form: Matrix = (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect();
        let value = |x: &[i64]| pairing(&form, &integers(x), &integers(x));
        let edge: Vec<_> = (0..size).map(|_| random.within(-2..=2)).collect();
        let bound = value(&edge).clamp(unit.clone(), &unit * Integer::from(24));
        let inside = |x: &Vec<i64>| x.iter().any(|&n| n != 0) && value(x) <= bound;
        let expected: BTreeSet<_> = cube(size, 4).into_iter().filter(inside).collect();
        assert_eq!(walked(&form, &bound).unwrap(), expected, "{form:?}, {bound}");
    }
}

#[test]
fn a_long_vector_on_the_boundary_is_found() {
    // On a skew basis, an error in an entry grows with the square of the coordinates.
    let random = &mut Random(3);
    for _ in 0..60 {
        let (skew, weight) = (random.within(-999..=999), random.within(1000..=9999));
        let (near, far) = (random.within(weight..=9 * weight), random.within(1..=3));
        let form = matrix([[near, near * skew], [near * skew, near * skew * skew + weight]]);
        let edge = vec![random.within(-2..=2) - far * skew, far];
        let bound = pairing(&form, &integers(&edge), &integers(&edge));
        assert!(walked(&form, &bound).unwrap().contains(&edge), "{form:?}, {edge:?}");
    }
}

#[test]
fn forms_beyond_the_words_are_refused() {
    let bound = |bits: u32| Integer::from(1) << bits;
    fails(walked(&matrix([[1]]), &bound(64)), "Shells", "too flat");
    fails(walked(&matrix([[1, 2], [2, 1]]), &bound(0)), "Shells", "too flat");
    let steep = vec![vec![bound(70)], vec![0.into(), 1.into()]];
    fails(walked(&steep, &bound(0)), "Shells", "far from reduced");
    // R has the rows (2³⁰, 2⁶²) and (0, 2³²), so a vector starts with −2³².
    let padded = |n: Integer| (&n + Integer::from(2)) * (n + Integer::from(2)) + Integer::from(2);
    let skew = vec![vec![padded(bound(30))], vec![bound(92), bound(124) + padded(bound(32))]];
    fails(walked(&skew, &bound(64)), "Shells", "far from reduced");
}

/// In the last shell and below it, the walk meets as many vectors as inequality (2) leaves.
#[test]
fn the_shells_leave_the_vectors_of_the_specification() {
    for name in ["rank-1", "two-torsion", "complex"] {
        let Placed { common, listed, logarithms, lattice, gram } = Placed::of(name);
        let top = Top::check(&common.group, &lattice, &gram, listed.top).unwrap();
        let (floor, above) = (lattice.floor() as u32, 12 + lattice.floor() as u32);
        let mut shells = listed.shells.clone();
        let mut last = shells.pop().unwrap();
        shells.retain(|shell| shell.height > above);
        for height in [above, floor] {
            last.height = height;
            shells.push(last.clone());
        }
        let count = |shells: &[_]| {
            let mut count = 0;
            let layers = Shells::check(&logarithms, &lattice, &gram, &top, shells).unwrap();
            let visit = |_| {
                count += 1;
                Judged::Ok(())
            };
            layers.walk(visit).unwrap();
            count
        };

        let part = |n: &Integer| float(malachite::Rational::from(n) >> listed.precision);
        let values = logarithms.values.iter().map(|[re, im]| Complex(part(re), part(im)));
        let [z, first, second] = values.collect::<Vec<_>>()[..] else { panic!("the rank is 1") };
        let (n, pairing) = (top.torsion as f64, listed.gram[0][0] as f64 / 1048576.0);
        let mut expected = 0;
        for (v, m) in (1..40).flat_map(|v| cube(2, 40).into_iter().map(move |m| (v as f64, m))) {
            let height = v * v * pairing;
            if height > f64::from(above) {
                break;
            }
            let form = z.scaled(n * v) + first.scaled(m[0] as f64) + second.scaled(m[1] as f64);
            let near = 2.0 * form.norm() * 2f64.powi(floor as i32) / (7.0 * n * n);
            expected +=
                i32::from(height > f64::from(floor) && height / f64::from(above) + near <= 3.0);
        }
        // Without the last shell, each v up to its top comes once.
        let plain = |height: u32| (f64::from(height) / pairing).sqrt() as i32;
        let higher = count(&shells[..shells.len() - 1]) - plain(above);
        assert!(expected > 0, "{name}");
        assert_eq!(count(&shells), higher + expected + plain(floor), "{name}");
    }
}

#[test]
fn the_triangular_form_lies_below_the_given_one() {
    // With this bound the form is only divided by 3, so that each rounding shows.
    let (random, bound) = (&mut Random(4), Integer::from(3) << 64u32);
    for _ in 0..500 {
        let [a, c] = [0; 2].map(|_| random.within(900..=9999));
        let b = random.within(-400..=400);
        let ellipsoid = Ellipsoid::around(&matrix([[a, b], [b, c]]), &bound).unwrap();
        let [first, second] = ellipsoid.rows() else { panic!("a row is missing") };
        let (p, q) = (a - 3 * first[0].pow(2), b - 3 * first[0] * first[1]);
        let r = c - 3 * (first[1].pow(2) + second[1].pow(2));
        assert!(p >= 0 && p * r >= q * q, "{a}, {b}, {c}");
    }
    // 101 − 2 has the root 9, less 2. Then 20 = 2·7 + 6, and 132 − 6 − 2² − 2 has the root 10.
    let around = |form: Matrix| Ellipsoid::around(&form, &(Integer::from(1) << 64u32));
    assert_eq!(around(matrix([[101, 20], [20, 132]])).unwrap().rows(), [[7, 2], [0, 8]]);
    let diagonal = |n| matrix([[n, 0, 0], [0, n, 0], [0, 0, n]]);
    assert!(around(diagonal(40)).is_ok());
    fails(around(diagonal(39)), "Shells", "too flat");
}

#[test]
fn a_height_on_the_border_of_two_layers_is_in_both() {
    let Placed { common, mut listed, logarithms, lattice, gram } = Placed::of("rank-1");
    let top = Top::check(&common.group, &lattice, &gram, listed.top).unwrap();
    let last = Shell { height: 2, ..listed.shells.last().unwrap().clone() };
    listed.shells.retain(|shell| shell.height > 20);
    listed.shells.extend([Shell { height: 20, ..last.clone() }, last]);
    // The generator is said to have about the height 2. The last shell has two vectors for it.
    for (step, visits) in [(-1, 1), (0, 3), (1, 3), (2, 2)] {
        let gram = Gram::around(&[vec![(2 << Gram::UNIT) + step]]).unwrap();
        let mut heights = Vec::new();
        let visit = |Candidate { v, height }| {
            heights.extend((v[0].abs() == 1).then_some(height));
            Judged::Ok(())
        };
        let shells = Shells::check(&logarithms, &lattice, &gram, &top, &listed.shells).unwrap();
        shells.walk(visit).unwrap();
        assert_eq!(heights, vec![Integer::from(3); visits], "{step}");
    }
}
