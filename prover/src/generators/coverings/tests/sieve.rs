//! The sieve and its regions, against a naive search.

use super::super::filter::SmallPrime;
use super::super::intervals::intervals;
use super::super::region::Region;
use super::super::sieve::{Sieve, Strip};
use super::{DISCS, Random, field};
use crate::quartics::Integral;
use crate::quartics::Quartic;
use crate::quartics::covariant::Covariant;
use crate::quartics::lattice::Lattice;
use ecint_check::arith::Field;
use num_complex::Complex64;
use std::collections::BTreeSet;

fn axes(field: Field) -> Lattice<2> {
    let mut axes = Lattice::whole(field);
    if field == Field::RATIONAL {
        axes.basis.insert(1, axes.combination(&[64]));
        axes.basis.push(axes.combination(&[0]));
    }
    axes
}

#[test]
fn the_sieve_keeps_every_square_and_little_else() {
    let random = &mut Random(10);
    let (mut squares, mut survivors) = (0, 0);
    for (field, size) in
        DISCS.into_iter().flat_map(|disc| [1e5, 1e9].map(|size| (field(disc), size)))
    {
        let (axes, rational) = (axes(field), field == Field::RATIONAL);
        // A square, plus a quartic with three small roots, has many small points.
        let [a, b, c, d] = [(); 4].map(|()| random.integral(field, 3));
        let twice = |x: Integral| x.scaled(2);
        let d = twice(d) + Integral::new(field, 1, 0);
        let middle = &b * &b + twice(&a * &c);
        let quartic = Quartic([&a * &a, twice(&a * &b) + &d, middle, twice(&b * &c) - &d, &c * &c]);
        let sieve = Sieve::new(&quartic, &axes.basis, &SmallPrime::all(field), size);
        let mut pass = sieve.pass();
        for row in [[1, 0], [2, 0], [3, 0], [15, 0], [-1, i64::from(!rational)]] {
            let start = [if rational { 0 } else { -29 }, -17];
            let mut found = BTreeSet::new();
            if pass.enter(row) {
                pass.run(Strip { start, words: 32 }, &mut |n| assert!(found.insert(n)));
            }
            let all = (0..64 * 32).map(|n| [start[0] + n % 64, start[1] + n / 64, row[0], row[1]]);
            for n in all.filter(|n| quartic.at(&axes.combination(n)).sqrt().is_some()) {
                // Over Q, the sieve drops the vectors that are twice another.
                assert!(found.contains(&n) || rational && n[0] % 2 == 0 && n[2] % 2 == 0, "{n:?}");
                squares += 1;
            }
            survivors += found.len();
        }
    }
    assert!(squares > 200 && survivors < 2 * squares, "{squares} squares, {survivors} survivors");
}

#[test]
fn the_strips_cover_a_region_of_the_promised_size() {
    const SIZE: f64 = 2e6;
    let random = &mut Random(11);
    for field in DISCS.map(field) {
        let (axes, rational) = (axes(field), field == Field::RATIONAL);
        let shift = Complex64::new(0.3, if rational { 0.0 } else { -0.4 });
        let covariant = Covariant { shift, log2_height: 3.0 };
        let region = Region::new(&axes.basis, covariant, &[[-1e15, 1e15]], SIZE);
        let mut strips = Vec::new();
        for job in region.jobs() {
            for third in job.third {
                region.strips(third, job.fourth, |strip| strips.push(([third, job.fourth], strip)));
            }
        }
        let is_covered = |[x, z]: &[Integral; 2]| {
            let [u, v, s, t] = [&x.u, &x.v, &z.u, &z.v].map(|n| i64::try_from(n).unwrap());
            let (u, v) = if rational { (u.rem_euclid(64), u.div_euclid(64)) } else { (u, v) };
            strips.iter().filter(|(row, _)| *row == [s, t]).any(|(_, Strip { start, words })| {
                (0..64).contains(&(u - start[0])) && (0..*words).contains(&(v - start[1]))
            })
        };
        // The ball that holds SIZE vectors up to units, by its volume.
        let covolume = -field.disc() as f64 / 4.0 * f64::from(field.units());
        let volume = if rational { 2.0 * SIZE } else { (2.0 * SIZE * covolume).sqrt() };
        let bound = volume / std::f64::consts::PI;
        let small =
            (0..9).map(|n| Integral::new(field, n % 3 - 1, if rational { 0 } else { n / 3 - 1 }));
        let units: Vec<_> = small.filter(|x| x.norm() == 1).collect();
        let mut inside = 0;
        while inside < 300 {
            let reach = [8.0, 0.125].map(|scale| (bound * scale).sqrt() as i64 + 1);
            let [x, z] = reach.map(|reach| random.integral(field, reach));
            let length =
                (x.float(0) + shift * z.float(0)).norm_sqr() / 8.0 + z.float(0).norm_sqr() * 8.0;
            if length < 0.999 * bound && !z.is_zero() {
                inside += 1;
                assert!(
                    units.iter().any(|unit| is_covered(&[&x * unit, &z * unit])),
                    "{x:?} {z:?}"
                );
            }
        }
    }
}

#[test]
fn the_intervals_are_where_the_quartic_is_positive() {
    let random = &mut Random(12);
    for _ in 0..300 {
        let quartic = Quartic([(); 5].map(|()| random.integral(Field::RATIONAL, 9)));
        let intervals = intervals(&quartic);
        for x in -90..90 {
            let value = quartic.at(&[x, 7].map(|n| Integral::new(Field::RATIONAL, n, 0))).u;
            let inside =
                intervals.iter().any(|&[low, high]| (low..high).contains(&(x as f64 / 7.0)));
            assert!(value == 0 || inside == (value > 0), "{quartic:?} at {x}/7");
        }
    }
}
