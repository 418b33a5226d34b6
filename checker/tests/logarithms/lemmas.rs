//! The lemmas on the period lattice, in floats on random lattices.

use crate::kept::fails;
use crate::random::{Complex, Random, float};
use ecint_check::arith::{Curve, Field};
use ecint_check::basis::{Lattice, Logarithms};
use malachite::Integer;
use std::f64::consts::{PI, TAU};

/// Terms of each series in q. The next is below 10⁻¹⁸.
const TERMS: u32 = 12;

/// A τ of the fundamental domain, often on its boundary.
fn modulus(random: &mut Random, highest: f64) -> Complex {
    let x = random.real(-0.5, 0.5) * random.pick(&[0.0, 1.0, 1.0, 1.0]);
    let top = random.pick(&[1.2, highest]);
    Complex(x, random.real((1.0 - x * x).sqrt(), top))
}

/// g₂, g₃ and Δ of the lattice of 1 and τ.
fn invariants(tau: Complex) -> [Complex; 3] {
    let q = tau.circle();
    let eisenstein = |weight: i32, factor: f64| {
        let term =
            |n: u32| (q.pow(n) / (Complex::ONE - q.pow(n))).scaled(f64::from(n).powi(weight - 1));
        (1..TERMS)
            .map(term)
            .fold(Complex::ONE, |sum, term| sum + term.scaled(factor))
            .scaled(TAU.powi(weight))
    };
    let delta = (1..TERMS).fold(q, |product, n| product * (Complex::ONE - q.pow(n)).pow(24));
    let (g2, g3) = (eisenstein(4, 240.0), eisenstein(6, -504.0));
    [g2.scaled(1.0 / 12.0), g3.scaled(1.0 / 216.0), delta.scaled(TAU.powi(12))]
}

/// ℘(z), by its series in q and u = e^(2πiz).
fn weierstrass(tau: Complex, z: Complex) -> Complex {
    let (q, u) = (tau.circle(), z.circle());
    let f = |w: Complex| w / (Complex::ONE - w).pow(2);
    let terms = (1..TERMS).map(|n| q.pow(n)).map(|w| f(w * u) + f(w / u) - f(w).scaled(2.0));
    terms.fold(f(u) + Complex(1.0 / 12.0, 0.0), |sum, term| sum + term).scaled(-TAU * TAU)
}

/// λ, by doubling the point. The product for σ, from which the lemma is proved, plays no part.
fn archimedean(tau: Complex, point: Complex) -> f64 {
    let [g2, g3, _] = invariants(tau);
    let (mut x, mut z, mut total) = (weierstrass(tau, point), Complex::ONE, 0.0);
    for n in 0..16 {
        let size = x.norm().max(z.norm()).sqrt();
        (x, z) = (x.scaled(size.recip()), z.scaled(size.recip()));
        total += size.log2() / 4f64.powi(n);
        let next = (x * x + g2.scaled(0.25) * z * z).pow(2) + g3.scaled(2.0) * x * z.pow(3);
        (x, z) = (next, z * (x.pow(3).scaled(4.0) - g2 * x * z * z - g3 * z.pow(3)));
    }
    total
}

#[test]
fn a_large_value_is_near_a_period() {
    let (random, mut extremes) = (&mut Random(1), [f64::MAX, 0.0]);
    for _ in 0..2000 {
        let (tau, size) = (modulus(random, 2.5), random.real(0.05, 1.0));
        let z = Complex(random.real(-0.5, 0.5), tau.1 * random.real(0.01, 0.5)).scaled(size);
        let periods = [-1.0, 0.0, 1.0].map(|n| [Complex(n, 0.0), tau + Complex(n, 0.0)]);
        let distance = periods.concat().iter().map(|&w| (z - w).norm()).fold(f64::MAX, f64::min);

        // Lemma 1.
        let ([g2, g3, _], value) = (invariants(tau), weierstrass(tau, z).norm().sqrt());
        let scale = g2.norm().powf(1.0 / 4.0).max(g3.norm().powf(1.0 / 6.0));
        assert!(value < scale || distance <= 2.0 / value, "{tau:?}, {z:?}");

        // Lemma 2.
        let product = archimedean(tau, z).exp2() * distance.min(0.25);
        assert!(product <= 6.0 && (distance > 0.25 || product >= 1.0 / 3.0), "{tau:?}, {z:?}");
        if distance <= 0.25 {
            extremes = [extremes[0].min(product), extremes[1].max(product)];
        }
    }
    // The product tends to 1 at 0, and is about π²/4 at half the shortest period.
    assert!(extremes[0] < 1.01 && extremes[1] > 0.95 * PI * PI / 4.0, "{extremes:?}");
}

#[test]
fn the_area_lemma() {
    let random = &mut Random(2);
    for _ in 0..1000 {
        let tau = modulus(random, 20.0);
        let [g2, _, delta] = invariants(tau);
        let big = (g2.pow(3).scaled(1728.0) / delta).norm().sqrt() + 2079.0;
        let least = 4.26 * big.log2() / (big * delta.norm().sqrt()).powf(1.0 / 6.0);
        assert!(least <= tau.1 && tau.1 <= 1.1 * least, "{tau:?}");
    }
}

#[test]
fn a_basis_is_told_from_each_sublattice_of_index_2() {
    const PRECISION: u32 = 50;
    let (random, field) = (&mut Random(3), Field::new(-4).unwrap());
    for _ in 0..60 {
        // The lattice is small, so that rounding its curve to integers hardly moves it.
        let tau = modulus(random, 2.5);
        let first = Complex(random.real(0.0, 1.0), 0.0).circle().scaled(random.real(4e-3, 8e-3));
        let ([g2, g3, _], second) = (invariants(tau), first * tau);
        let round = |z: Complex| [z.0, z.1].map(|part| Integer::from(part.round() as i128));
        let (a4, a6) = ((g2 / first.pow(4)).scaled(-0.25), (g3 / first.pow(6)).scaled(-0.25));
        let zero = Complex(0.0, 0.0);
        let curve =
            Curve::new([zero, zero, zero, a4, a6].map(round).map(|[u, v]| field.element(u, v)));
        let check = |periods: [Complex; 2]| {
            let values = periods.map(|period| round(period.scaled(2f64.powi(PRECISION as i32))));
            Lattice::of(
                &curve,
                &Logarithms { values: values.to_vec(), precision: PRECISION, scale: 1 },
            )
        };
        for sublattice in
            [[first + first, second], [first, second + second], [first - second, first + second]]
        {
            fails(check(sublattice), "Lattice", "too large an area");
        }
        // The largest area that passes is that of the specification.
        let (cube, delta) = (float(curve.c4().norm()).powi(3), float(curve.discriminant.norm()));
        let log_j = (cube / delta).sqrt().max(2079.0).log2().floor();
        let largest = 8.0 * log_j / (2.0 * (cube + 2079.0 * 2079.0 * delta)).powf(1.0 / 12.0);
        let stretched = |factor: f64| [first, second.scaled(factor * largest / first.area(second))];
        assert!(check(stretched(0.999999)).is_ok(), "{tau:?}");
        fails(check(stretched(1.000001)), "Lattice", "too large an area");
        fails(check([second, first]), "Lattice", "positive area");
        fails(check([first, first]), "Lattice", "positive area");

        // A first period that is not shortest gives a lower m′, and so a higher floor.
        for long in [first, first + second, first + second.scaled(-3.0)] {
            let (lattice, area) = (check([long, second]).unwrap(), first.area(second));
            let shortest = long.norm().min(area * area / long.norm());
            let ratios =
                [float(lattice.area.clone()) / area, shortest / float(lattice.shortest.clone())];
            assert!(ratios.iter().all(|ratio| (1.0..1.000001).contains(ratio)), "{ratios:?}");
            assert!(float(lattice.shortest.clone()) <= first.norm(), "{tau:?}");
            assert!(float(lattice.width.clone()) >= long.0.abs().max(second.0.abs()), "{tau:?}");
            assert_eq!(lattice.floor() as f64, (24.0 / shortest).log2().ceil(), "{tau:?}");
        }
    }
}

#[test]
fn each_period_may_be_off_by_two_units() {
    let curve = Curve::new([0, 0, 0, -1, 0].map(|n| Field::RATIONAL.element(n, 0)));
    let check = |periods: [[i64; 2]; 2]| {
        let values = periods.map(|period| period.map(Integer::from)).to_vec();
        Lattice::of(&curve, &Logarithms { values, precision: 8, scale: 1 })
    };
    let Lattice { shortest, area, width, .. } = check([[600, 0], [0, 700]]).unwrap();
    assert!(float(shortest) * 65536.0 <= 598.0 * 598.0 && float(width) * 256.0 >= 602.0);
    assert!(float(area) * 65536.0 >= 602.0 * 702.0);
    // The largest area is 729,270 square units, and only the errors take this one above it.
    fails(check([[600, 0], [0, 1213]]), "Lattice", "too large an area");
    fails(check([[2, 0], [0, 700]]), "Lattice", "positive area");
    fails(check([[4, 0], [0, 700]]), "Lattice", "too few digits");
}
