//! Pairs that differ in one detail, on either side of each bound of the specification.

use crate::kept::rational_point;
use crate::kept::{
    Common, Placed, accepts, fails, forged, geometry, judged, proof, rejects, whole,
};
use crate::random::{Complex, float};
use ecint_check::arith::Interval;
use ecint_check::basis::index_bound;
use ecint_check::basis::proof::Index;
use ecint_check::basis::{Exponential, Gram};
use ecint_check::certificate::{BadPrime, Kodaira};
use ecint_check::document::Document;
use ecint_check::logarithms::{Candidate, Candidates, Shells, Top};
use malachite::{Integer, Rational};

const PLACED: [&str; 7] =
    ["rank-1", "rank-2", "rank-3", "two-torsion", "scaled", "complex", "both"];

/// The quantities of the specification, in floats.
struct Floats {
    rank: f64,
    periods: [Complex; 2],
    area: f64,
    /// W².
    longest: f64,
    /// Of G₋ and G₊.
    traces: [f64; 2],
    determinants: [f64; 2],
}

impl Floats {
    fn of(Placed { logarithms, listed, .. }: &Placed) -> Floats {
        let part = |n: &Integer| float(Rational::from(n) >> listed.precision);
        let values =
            Vec::from_iter(logarithms.values.iter().map(|[x, y]| Complex(part(x), part(y))));
        let (size, gram) = (listed.gram.len(), &listed.gram);
        let form = |sign: i64| -> Vec<Vec<f64>> {
            let margin = |i, j| if i == j { sign * size as i64 } else { 0 };
            let entry = |i: usize, j: usize| (gram[i.max(j)][i.min(j)] + margin(i, j)) as f64;
            (0..size).map(|i| (0..size).map(|j| entry(i, j) / 1048576.0).collect()).collect()
        };
        Floats {
            rank: size as f64,
            periods: [values[size], values[size + 1]],
            area: values[size].area(values[size + 1]),
            longest: values.iter().map(|z| z.norm()).fold(0.0, f64::max),
            traces: [-1, 1].map(|sign| (0..size).map(|i| form(sign)[i][i]).sum()),
            determinants: [-1, 1].map(|sign| determinant(&form(sign))),
        }
    }
}

/// Of a positive definite matrix.
fn determinant(rows: &[Vec<f64>]) -> f64 {
    let Some((first, rest)) = rows.split_first() else { return 1.0 };
    let cleared =
        |row: &Vec<f64>| (1..row.len()).map(|j| row[j] - row[0] * first[j] / first[0]).collect();
    first[0] * determinant(&rest.iter().map(cleared).collect::<Vec<_>>())
}

fn bits(n: f64) -> f64 {
    n.log2().floor() + 1.0
}

fn components(prime: &BadPrime) -> f64 {
    match prime.kodaira {
        Kodaira::I(n) => n.max(1).into(),
        Kodaira::II | Kodaira::IIStar => 1.0,
        Kodaira::III | Kodaira::IIIStar => 2.0,
        Kodaira::IV | Kodaira::IVStar => 3.0,
        Kodaira::IStar(_) => 4.0,
    }
}

#[test]
#[expect(clippy::approx_constant, reason = "the specification takes π as 3.14")]
fn the_bound_on_the_index_is_that_of_the_specification() {
    const PI: f64 = 3.14;
    let cases = [(true, 30, 0), (false, 0, 0), (false, 0, 20)];
    for (name, (merge, extra, shrunk)) in PLACED.iter().flat_map(|it| cases.map(|case| (it, case)))
    {
        // With a short period, δ comes from the lattice and not from the reach.
        let (mut placed, document) = (Placed::of(name), whole(name));
        placed.lattice.shortest >>= shrunk;
        let Floats { rank, periods: [first, second], area, determinants, .. } = Floats::of(&placed);
        let (group, reach) = (&placed.common.group, placed.listed.index.reach + extra);
        let degree = f64::from(group.curve().field.degree());
        let singular = Vec::from_iter(document.bad_primes.iter().filter(|it| it.t_set.len() > 1));
        let (mut classes, mut s) = (1.0, f64::from(reach));
        for prime in &singular {
            let norm =
                prime.below.parse::<f64>().unwrap().powi(if prime.root.is_some() { 1 } else { 2 });
            let largest = float(prime.t_set.last().unwrap().parse::<Rational>().unwrap());
            s -= norm.log2() / degree * if merge { largest } else { 2.0 * f64::from(prime.scale) };
            classes *= if merge { 1.0 } else { components(prime) };
        }
        let shortest = first.norm().min(area * area / first.norm()) / f64::from(1 << shrunk);
        let delta = (shortest / 4.0).min((-f64::from(reach)).exp2() / 3.0).sqrt();
        let packed = match degree {
            1.0 => 4.0 * first.0.abs().max(second.0.abs()) / delta,
            _ => 4.0 * area / (PI * delta * delta),
        };
        let ball = [2.0, PI, 4.0 * PI / 3.0][group.rank() - 1] * (s / 4.0).powf(rank / 2.0);
        let expected =
            classes * packed * determinants[1].sqrt() / (group.torsion().len() as f64 * ball);

        let index = Index { bound: 0, reach, merged: vec![merge; singular.len()] };
        let square =
            index_bound(group, &placed.common.heights(), &placed.lattice, &placed.gram, &index);
        let ratio = float(square.unwrap()).sqrt() / expected;
        assert!(1.0 - 1e-13 < ratio && ratio < 1.0 + 1e-9, "{name}, {merge}: {ratio}");
    }
}

#[test]
fn the_top_and_the_precision_are_those_of_the_specification() {
    for name in PLACED {
        let placed = Placed::of(name);
        let Floats { rank, area, longest, traces, determinants, .. } = Floats::of(&placed);
        let (group, k) = (&placed.common.group, rank + 2.0);
        let top = Top::check(group, &placed.lattice, &placed.gram, placed.listed.top).unwrap();
        let exponent = placed.common.short.orders.iter().max().unwrap();
        let v = (traces[0].powf(rank - 1.0) / determinants[0]).ceil().sqrt().ceil();
        // The checker's W²/A′ is a little above the true one, which may be an integer.
        let spread = longest / area + 1e-12;
        let g = *exponent as f64 * (rank * v + 1.0) * spread.ceil();
        let (c4, delta) =
            (float(group.curve().c4().norm()), float(group.curve().discriminant.norm()));
        let size = 2.0 * (c4.powi(3) + 2079.0 * 2079.0 * delta);
        let u = bits(size) + (2.0 * traces[1] + 10.0 * spread).ceil();

        // The logarithms of David's two constants, as they are in print and as they are rounded up.
        let (ten, next) = (10f64.log2(), (k + 1.0).log2());
        let first = |factor: f64, power| {
            factor.log2()
                + (6.0 * k + 6.0) * ten
                + 4.0 * k * k
                + (2.0 * k * k + 9.0 * k + power) * next
        };
        let second = |base: f64| {
            1.0 + (7.0 * k + 8.0) * ten
                + 2.0 * k * k * base.log2()
                + (4.0 * k * k + 10.0 * k) * next
        };
        let constant = first(3.0, 13.0).max(second(0.75));
        assert!(constant > first(2.9, 12.3).max(second(2.0 / std::f64::consts::E)));

        // The bound jumps where b reaches a power of 2.
        for b in [65535.0, 65536.0] {
            let listed = b - (bits(g) + 3.0 * u + 2.0);
            let expected =
                (constant + 20.0 * ten).floor() + 4.0 + (2.0 * k + 2.0) * (1.0 + bits(b));
            let needed = Top::needed(group, &placed.lattice, &placed.gram, listed as u32);
            assert_eq!(needed as f64, expected, "{name}");
        }
        for above in 1..100 {
            let expected = 5.0 + ((7.0 + bits(k * k * g * g * f64::from(above))) / 2.0).ceil();
            assert_eq!(
                Shells::precision(&placed.gram, &top, &above.into(), 7) as f64,
                expected,
                "{name}"
            );
        }
    }
}

#[test]
fn the_filter_allows_the_size_of_the_specification() {
    for name in PLACED {
        let Placed { common, lattice, .. } = Placed::of(name);
        let heights = common.heights();
        let filter = Candidates::new(&common.group, &common.short, &heights, &lattice).unwrap();
        let scale = Exponential::new(&common.short.model, 200).unwrap().scale as f64;
        let (excess, floor) = (float(heights.excess()).ceil(), lattice.floor() as f64);
        // 6 and 72 are rounded up to powers of 2, and no residue has more than 124 bits.
        for height in [-100, 1, 30, 200] {
            let expected = (f64::from(height) + excess + 3.0).max(scale).max(floor) + 7.0;
            assert_eq!(f64::from(filter.bits(&height.into())), expected.min(124.0), "{name}");
        }
    }
}

/// A height of 80 needs the residues at two primes.
#[test]
fn the_filter_keeps_each_integral_point_at_any_height() {
    for name in PLACED {
        let Placed { common, lattice, .. } = Placed::of(name);
        let (group, heights) = (&common.group, common.heights());
        let filter = Candidates::new(group, &common.short, &heights, &lattice).unwrap();
        for n in 1..6 {
            let v: Vec<i64> = (0..group.rank()).map(|i| if i == 0 { n } else { n % 2 }).collect();
            let points = (0..group.torsion().len()).map(|t| group.combination(t, &v).unwrap());
            let integral: Vec<_> =
                points.filter(|point| point.x().unwrap().is_integral()).collect();
            for height in [30, 80] {
                let candidate = Candidate { v: v.clone(), height: height.into() };
                assert_eq!(filter.integral(&candidate).unwrap(), integral, "{name}, {v:?}");
            }
        }
    }
}

#[test]
fn the_top_and_the_index_are_sharp() {
    rejects("rank-1", "Top", "David", |d| geometry(d).top -= 1);
    let Placed { common, listed, lattice, gram, .. } = Placed::of("rank-1");
    let square = index_bound(&common.group, &common.heights(), &lattice, &gram, &listed.index);
    let below = float(square.unwrap()).sqrt() as u32;
    rejects("rank-1", "Index", "not shown to be below", |d| geometry(d).index.bound = below);
    accepts("rank-1", |d| {
        geometry(d).index.bound = below + 1;
        proof(d).saturation.retain(|witness| witness.prime <= below)
    });
    rejects("rank-1", "Saturation", "must be for the prime", |d| geometry(d).index.bound += 10);
    rejects("scaled", "Index", "reach 1 is too small", |d| geometry(d).index.reach = 1);
    rejects("rank-1", "Index", "reach 0 is too small", |d| geometry(d).index.reach = 0);
    rejects("scaled", "Index", "merged or not", |d| _ = geometry(d).index.merged.pop());
}

#[test]
fn an_entry_of_the_gram_matrix_is_within_one_unit() {
    let common = Common::of(&forged("honest"));
    let bounds = Gram::bounds(&common.group, &common.heights()).unwrap();
    for (i, j) in [(0, 0), (1, 0), (1, 1)] {
        let [low, high] = [&bounds[i][j].low, &bounds[i][j].high].map(|bound| float(bound.clone()));
        for entry in low as i64 - 2..=low as i64 + 2 {
            let verdict = judged(forged("honest"), |d| geometry(d).gram[i][j] = entry);
            match (high - 1.0..=low + 1.0).contains(&(entry as f64)) {
                true => assert_eq!(verdict.err(), None),
                false => fails(verdict, "Gram", &format!("entry ({i}, {j})")),
            }
        }
    }
    rejects("rank-1", "Gram", "row i must have", |d| geometry(d).gram[0].push(0));
    rejects("rank-1", "Gram", "row i must have", |d| geometry(d).gram.clear());
    // Each entry may be off by 1, so the rank comes off the diagonal.
    assert!(Gram::around(&[vec![9], vec![6, 9]]).is_ok());
    assert!(Gram::around(&[vec![2]]).is_ok());
    fails(Gram::around(&[vec![9], vec![7, 9]]), "Gram", "first 2 generators");
    fails(Gram::around(&[vec![1], vec![0, 1]]), "Gram", "first 1 generators");
}

#[test]
fn a_generator_of_order_2_has_no_height() {
    // On y² = x³ − x, doubling (0, 0) gives an exact zero.
    let mut document = whole("rank-0");
    document.statement.lower = 1;
    document.group.generators = vec![rational_point(0, 0)];
    let common = Common::of(&document);
    let Interval { low, high } =
        Gram::bounds(&common.group, &common.heights()).unwrap()[0][0].clone();
    assert!(low < 0 && high > 0 && high - low < 1);
}

#[test]
fn the_shells_go_down_to_the_floor_without_a_gap() {
    let floor = Placed::of("complex").lattice.floor() as u32;
    let last = |d: &mut Document, height| geometry(d).shells.last_mut().unwrap().height = height;
    accepts("complex", |d| last(d, floor));
    rejects("complex", "Shells", "goes below the height", |d| last(d, floor - 1));
    rejects("rank-1", "Shells", "shell 1 is not below", |d| {
        let first = geometry(d).shells[0].clone();
        geometry(d).shells.insert(0, first)
    });
    rejects("rank-1", "Shells", "shell 0 needs logarithms", |d| geometry(d).shells[0].height += 64);

    // A shell starts where the last one ended, so leaving one out hands its range to the next.
    rejects("rank-1", "Shells", "too flat", |d| _ = geometry(d).shells.remove(0));
    rejects("rank-1", "Shells", "too flat", |d| geometry(d).shells.clear());
    rejects("rank-2", "Candidates", "(5234, ", |d| {
        geometry(d).shells.pop();
        d.statement.points.as_mut().unwrap().truncate(14)
    });
}

#[test]
fn a_first_period_that_is_not_shortest_raises_the_floor() {
    // With ω₁ + 4ω₂ for ω₁, the same lattice seems to have a period four times as short.
    let skewed = |document: &mut Document| {
        let number = |text: &String| text.parse::<Integer>().unwrap();
        let sheared =
            |x: &String, y: &String, n: i64| (number(x) + number(y) * Integer::from(n)).to_string();
        let listed = geometry(document);
        let [first, second] = listed.periods.clone();
        listed.periods[0] = [0, 1].map(|part| sheared(&first[part], &second[part], 4));
        for row in listed.shells.iter_mut().flat_map(|shell| &mut shell.basis) {
            row[3] = sheared(&row[3], &row[2], -4);
        }
        // Fewer digits keep the error within its units.
        listed.precision -= 4;
        for text in listed.periods.iter_mut().chain(&mut listed.logarithms).flatten() {
            *text = ((number(text) + Integer::from(8)) >> 4u32).to_string();
        }
    };
    fails(judged(forged("honest"), skewed), "Shells", "goes below the height");
    let raised = |document: &mut Document| {
        skewed(document);
        geometry(document).shells.last_mut().unwrap().height += 5;
    };
    assert_eq!(judged(forged("honest"), raised).err(), None);
}

#[test]
fn lists_have_their_lengths() {
    rejects("rank-1", "Logarithms", "1 logarithms are needed", |d| geometry(d).logarithms.clear());
    rejects("rank-1", "Shells", "3 rows", |d| _ = geometry(d).shells[0].basis.pop());
    rejects("rank-1", "Shells", "3 rows", |d| _ = geometry(d).shells[0].basis[1].pop());
    rejects("rank-1", "Format", "not an integer", |d| geometry(d).periods[0][0] = "1/2".into());
    rejects("rank-1", "Join", "geometry", |d| proof(d).geometry = None);
    let other = geometry(&mut whole("rank-1")).clone();
    rejects("rank-0", "Join", "geometry", |d| proof(d).geometry = Some(other));
    rejects("rank-2", "Saturation", "left over", |d| {
        let first = proof(d).saturation[0].clone();
        proof(d).saturation.push(first)
    });
    rejects("two-torsion", "Saturation", "not listed", |d| proof(d).saturation[0].torsion[0] = 4);
    rejects("two-torsion", "Saturation", "3 points", |d| _ = proof(d).saturation[0].torsion.pop());
    rejects("two-torsion", "Saturation", "dependent", |d| proof(d).saturation[0].torsion[0] = 0);
}

#[test]
fn the_common_conditions_hold_over_q() {
    rejects("two-torsion", "BadPrimes", "is missing", |d| _ = d.bad_primes.pop());
    rejects("rank-1", "BadPrimes", "not a prime of the field", |d| d.bad_primes[0].root = None);
    rejects("rank-1", "BadPrimes", "not a prime", |d| d.bad_primes[0].root = Some("1".into()));
    rejects("scaled", "TSets", "do not show", |d| d.bad_primes[0].scale -= 1);
    rejects("two-torsion", "Group", "no listed sum", |d| _ = d.group.torsion.pop());
    rejects("rank-1", "Torsion", "no reduction", |d| proof(d).reductions.clear());
}

#[test]
fn each_limit_is_where_the_manual_puts_it() {
    let with_rank = |d: &mut Document, rank: u32| {
        (d.statement.lower, d.statement.rank) = (rank, rank);
        d.group.generators.resize(rank as usize, rational_point(0, 0));
    };
    rejects("rank-1", "Logarithms", "16 logarithms", |d| with_rank(d, 16));
    rejects("rank-1", "Limits", "above 16", |d| with_rank(d, 17));
    rejects("rank-1", "Limits", "above 16", |d| with_rank(d, 64));
    rejects("rank-1", "Limits", "rank 65 is too large", |d| with_rank(d, 65));
    let with_precision = |d: &mut Document, precision| {
        geometry(d).precision = precision;
        geometry(d).logarithms.clear();
    };
    rejects("rank-1", "Logarithms", "are needed", |d| with_precision(d, 100_000));
    rejects("rank-1", "Limits", "precision", |d| with_precision(d, 100_001));
    rejects("rank-1", "Logarithms", "too low", |d| geometry(d).precision = 0);
    rejects("rank-1", "Shells", "needs logarithms", |d| geometry(d).top = 100_000);
    rejects("rank-1", "Limits", "too high", |d| geometry(d).top = 100_001);
    rejects("rank-1", "Limits", "work", |d| geometry(d).index.reach = u32::MAX);
    rejects("rank-1", "Limits", "work", |d| geometry(d).index.bound = u32::MAX);
    // So far from 0, the doublings leave the exponents of a ball.
    rejects("rank-1", "Limits", "out of range", |d| geometry(d).logarithms[0][0] = "9".repeat(400));
}
