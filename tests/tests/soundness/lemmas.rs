//! The ladder, the precision lemma and the period lemma, against 𝒟 computed in K from its definition.

use crate::{load, never, setting};
use ecint::Element;
use ecint::arith::factor::Factorer;
use ecint::arith::ideal::Ideal;
use ecint::local::BadReduction;
use ecint::setting::Setting;
use ecint_check::arith::{Lattice, Prime, Residues, Vector, prime_factors, sum};
use ecint_check::conditions::{Discs, Ideals, Reduced, Reductions};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::cell::Cell;

/// A generator of ∏ 𝔳^(N·ℓ), from the denominator and the label of the exact point.
fn exact(Setting { group, ideals, .. }: &Setting, torsion: usize, v: Vector) -> Element {
    let point = group.point(torsion, v).unwrap();
    let (power, delta) = Ideal::denominator(point.x().unwrap()).principal_power(never()).unwrap();
    assert!(ideals.exact().exponent.is_multiple_of(power));
    let label = ideals.label(group.curve(), &point).unwrap();
    let factors = ideals.exact().bad_primes.iter().zip(label);
    let denominator = delta.pow((ideals.exact().exponent / power).into());
    factors.fold(denominator, |all, (pi, entry)| all * pi.pow(entry).inverse().unwrap())
}

/// Whether the product of these powers of units is 1 modulo 𝔭^digits, after a further power.
fn is_one(prime: &Prime, digits: u32, terms: &[(&Element, i32)], power: u64) -> bool {
    let ring = Residues::new(prime, digits).unwrap();
    let product = terms.iter().fold(ring.pair(1, 0), |product, &(x, n)| {
        let x = ring.reduce(x).unwrap();
        ring.mul(product, ring.pow(if n < 0 { ring.inverse(x) } else { x }, n.unsigned_abs()))
    });
    ring.pow(product, power) == ring.pair(1, 0)
}

/// Runs a property on seeded points T + v·P, with a short vector u. Neither v nor u is 0.
fn for_points(setting: &Setting, cases: u32, property: impl Fn(usize, Vector, Vector)) {
    let (rank, torsion) = (setting.group.rank(), setting.group.torsion().len());
    let vector = |most: i64| {
        let pair = (-most..=most, -most..=most).prop_map(move |(x, y)| [x, y * (rank as i64 - 1)]);
        pair.prop_filter("zero", |v| *v != [0, 0])
    };
    let (rng_seed, failure_persistence) = (RngSeed::Fixed(1), None);
    let config = Config { cases, rng_seed, failure_persistence, ..Config::default() };
    let outcome = TestRunner::new(config).run(&(0..torsion, vector(4), vector(1)), |(t, v, u)| {
        property(t, v, u);
        Ok(())
    });
    outcome.unwrap();
}

/// The good, odd, unramified primes above these numbers.
fn usable(setting: &Setting, below: &[u32]) -> Vec<Prime> {
    let curve = setting.group.curve();
    let primes = below.iter().flat_map(|&p| Prime::above(curve.field, p));
    primes.filter(|it| !it.is_ramified() && it.valuation(&curve.discriminant) == 0).collect()
}

#[test]
fn the_ladder_gives_the_denominator() {
    for name in ["type-iv", "class-number-3", "non-minimal", "two-digits", "torsion-4"] {
        let setting = &setting(&load(name));
        let primes = usable(setting, &[3, 5, 7, 11, 13]);
        let ladder = |prime| Reduced::ladder(&setting.group, &setting.ideals, prime, 9);
        let ladders: Vec<_> = primes.iter().map(|prime| ladder(prime).unwrap().unwrap()).collect();
        for_points(setting, 12, |torsion, v, _| {
            let value = exact(setting, torsion, v);
            for ladder in &ladders {
                let (ring, point) = (&ladder.ring, ladder.at(torsion, v));
                let values = [ladder.normalised(point.z, point.c), ring.reduce(&value).unwrap()];
                let [fast, slow] = values.map(|n| ring.pow(n, setting.group.curve().field.units()));
                assert_eq!(fast, slow, "{name} at {}", ring.prime());
            }
        });
    }
}

/// On a ball of depth j, the differences of log 𝒟 of order 1, 2 and 3 are divisible by p^(j+1),
/// p^(2j+1) and p^(3j+3). No higher power divides them all. Here p is 5.
#[test]
fn the_precision_lemma() {
    // 5 is inert in the first two fields, and splits in the others.
    let cases = [("inert-p", 0), ("deep", 1), ("split-p", 0), ("split-p", 1), ("symmetric", 0)];
    for (name, depth) in cases {
        let cert = load(name);
        let (setting, sharp) = (&setting(&cert), Cell::new([false; 3]));
        let kernel = Lattice::new(cert.discs.kernel, setting.group.rank()).unwrap();
        let (lattice, primes) = (kernel.scaled(5i64.pow(depth)).unwrap(), usable(setting, &[5]));
        let discs = Discs::check(&setting.group, &setting.ideals, &cert.discs).unwrap();
        for_points(setting, 10 - 6 * depth, |torsion, v, u| {
            if discs.meets_origin(torsion, v).unwrap() {
                return;
            }
            let at = |j| exact(setting, torsion, sum(v, lattice.vector(u.map(|n| j * n))));
            let [a, b, c, d] = &[-1, 0, 1, 2].map(at);
            let differences: [(&[_], _); 3] = [
                (&[(b, 1), (a, -1)], depth + 1),
                (&[(c, 1), (b, -2), (a, 1)], 2 * depth + 1),
                (&[(d, 1), (c, -3), (b, 3), (a, -1)], 3 * depth + 3),
            ];
            let mut seen = sharp.get();
            for (order, (terms, digits)) in differences.into_iter().enumerate() {
                assert!(primes.iter().all(|prime| is_one(prime, digits, terms, 24)), "{name}");
                seen[order] |= primes.iter().any(|prime| !is_one(prime, digits + 1, terms, 24));
            }
            sharp.set(seen);
        });
        assert_eq!(sharp.get(), [true; 3], "{name} at depth {depth}");
    }
}

/// 𝒟(R + d·S)/𝒟(R) is a d-th power modulo 𝔮, up to μ, and 𝒟(R + S)/𝒟(R) is not always one.
#[test]
fn the_period_lemma() {
    // For inert primes and for split ones: whether the factor d was seen to matter.
    let matters = Cell::new([false; 2]);
    for name in ["inert-p", "split-p", "two-digits", "non-minimal"] {
        let setting = &setting(&load(name));
        let units = setting.group.curve().field.units();
        for prime in usable(setting, &[3, 5, 7, 11, 13]) {
            let pole = |torsion, v| {
                let point = setting.group.point(torsion, v).unwrap();
                point.x().is_none_or(|x| prime.valuation(x) < 0)
            };
            let rows = if setting.group.rank() == 2 { 0..4 } else { 0..1 };
            let mut short = (1..8).flat_map(|x| rows.clone().map(move |y| [x, y]));
            let Some(s) = short.find(|&s| pole(0, s)) else { continue };
            let order = u32::try_from(&prime.norm()).unwrap() - 1;
            for d in prime_factors(order / units).into_iter().filter(|&d| d <= 5) {
                for_points(setting, 4, |torsion, v, _| {
                    if pole(torsion, v) {
                        return;
                    }
                    let at = |j: u32| exact(setting, torsion, sum(v, s.map(|n| n * i64::from(j))));
                    let power =
                        |j| is_one(&prime, 1, &[(&at(j), 1), (&at(0), -1)], (order / d).into());
                    assert!(power(d), "{name} at {prime}, with d = {d}");
                    let mut seen = matters.get();
                    seen[usize::from(prime.root.is_some())] |= !power(1);
                    matters.set(seen);
                });
            }
        }
    }
    assert_eq!(matters.get(), [true; 2]);
}

/// Neither lemma is claimed at a ramified prime. Here 7 is ramified, and good.
#[test]
fn ramified_primes_are_refused() {
    let mut cert = load("non-minimal");
    let Setting { group, ideals, .. } = &setting(&cert);
    (cert.discs.prime, cert.reductions[0].prime, cert.reductions[0].root) = (7, 7, 4);
    let discs = Discs::check(group, ideals, &cert.discs).err().unwrap();
    let reductions = Reductions::check(group, ideals, &cert.reductions).err().unwrap();
    assert!(discs.detail.contains("ramified") && reductions.detail.contains("ramified"));
}

/// On a cell, 𝒟/τ is 1 modulo p^(1 + s) up to roots of unity, and not always modulo p^(2 + s).
#[test]
fn the_idle_digits() {
    for (name, idle) in
        [("idle-digit", 1), ("idle-digit-rank-2", 1), ("p-divides-a-prime-class", 0)]
    {
        let cert = load(name);
        let (setting, sharp) = (&setting(&cert), Cell::new(false));
        let Setting { group, ideals, .. } = setting;
        assert_eq!((ideals.exact().exponent % 5, ideals.idle_digits(5)), (0, idle), "{name}");
        let (discs, primes) =
            (Discs::check(group, ideals, &cert.discs).unwrap(), usable(setting, &[5]));
        for_points(setting, 16, |torsion, v, _| {
            if discs.meets_origin(torsion, v).unwrap() {
                return;
            }
            let value = exact(setting, torsion, v);
            for label in discs.labels(ideals, torsion, v).unwrap() {
                let inverse_tau =
                    ideals.exact().bad_primes.iter().zip(label).map(|(pi, e)| (pi, e as i32));
                let terms: Vec<_> = inverse_tau.chain([(&value, 1)]).collect();
                let holds = |digits| primes.iter().all(|prime| is_one(prime, digits, &terms, 24));
                assert!(holds(1 + idle), "{name} at {torsion}, {v:?}");
                sharp.set(sharp.get() || !holds(2 + idle));
            }
        });
        assert!(sharp.get(), "{name}");
    }
}

/// The checker cannot know that a listed power is larger than the order of its ideal's class.
#[test]
fn a_power_divisible_by_p_leaves_no_idle_digit() {
    for at_a_point in [false, true] {
        let mut cert = load("idle-digit");
        let field = setting(&cert).group.curve().field;
        let ideals = &mut cert.ideals;
        let entry =
            if at_a_point { &mut ideals.denominators[1] } else { &mut ideals.bad_primes[0] };
        let generator = ecint_check::numbers::element(field, &entry.generator).unwrap();
        entry.generator = ecint::arith::field::number(&generator.pow(5));
        entry.power *= 5;
        let Setting { group, .. } = setting(&cert);
        let factorer = Factorer { hints: &[], deadline: never() };
        let t_sets = BadReduction::new(group.curve(), factorer).unwrap().t_sets;
        let checked = Ideals::check(&group, &t_sets, &cert.ideals);
        assert_eq!(checked.map(|ideals| ideals.idle_digits(5)), Ok(0));
    }
}
