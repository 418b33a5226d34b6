//! Each bound of the general rule, against its formula in the specification, worked out by hand.

use crate::forgery::{in_checker, polynomial};
use ecint_check::arith::{Element, Field};
use ecint_check::basis::{Gram, Lattice, Logarithms};
use ecint_check::curve::{Curve, Group, Statement};
use ecint_check::equations::proof::{Equations, General, Image, Reduction, Relation, Term, Terms};
use ecint_check::equations::{Chain, Disc, Growth, Top, beyond, over_group};
use ecint_check::logarithms::{Shell, david_constant};
use ecint_check::{certificate, curve::proof};
use malachite::base::num::arithmetic::traits::Pow;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Rational};

const Q: Field = Field::RATIONAL;

fn elements(numbers: &[i64]) -> Vec<Element> {
    numbers.iter().map(|&n| Q.element(n, 0)).collect()
}

fn curve(ainvs: [i64; 5]) -> Curve {
    Curve::new(ainvs.map(|a| Q.element(a, 0)))
}

fn group(ainvs: [i64; 5], generators: &[[i64; 2]], torsion: &[[i64; 2]]) -> Group {
    let number = |n: i64| [n.to_string(), "0".to_string()];
    let points = |points: &[[i64; 2]]| points.iter().map(|point| point.map(number)).collect();
    let (ainvs, rank) = (ainvs.map(number), generators.len() as u32);
    let claim = certificate::Statement { disc: 1, ainvs, rank, points: Vec::new() };
    let listed = proof::Group { generators: points(generators), torsion: points(torsion) };
    Group::check(&Statement::of_any_rank(&claim).unwrap(), &listed).unwrap()
}

/// Of a relation in which x stands for X, and y for u.
fn growth(ainvs: [i64; 5], relation: &str) -> Growth {
    Growth::new(&curve(ainvs), &in_checker(relation)).unwrap()
}

/// A record for rank 0, in which the relation needs no cofactor.
fn general(equation: &str, d: &str, image: [&str; 2], cofactor: &str, relation: &str) -> General {
    General {
        equations: Equations {
            polynomials: vec![polynomial(equation)],
            places: vec![0, 1],
            chain: vec![vec![polynomial("1")]],
        },
        denominator: polynomial(d),
        image: Image {
            numerators: image.map(polynomial),
            cofactors: vec![polynomial(cofactor)],
            relation: Relation { polynomial: polynomial(relation), cofactors: vec![Vec::new()] },
        },
        reduction: None,
    }
}

fn fraction(numerator: i64, denominator: i64) -> Rational {
    Rational::from_signeds(numerator, denominator)
}

/// Curves with their M: two from the numerator of the doubling formula, two from its denominator.
const CROSSINGS: [([i64; 5], i64); 4] = [
    ([1, -7, 1, -2, -2], 63),
    ([1, -8, 1, -4, -2], 64),
    ([1, -9, 0, -5, -1], 63),
    ([0, -9, 0, -5, -1], 64),
];

#[test]
fn the_height_of_an_image() {
    // With b = (0, 0, 4k, 0), M = 1 + 8|k| has 9 bits up to |k| = 63.
    let offset = |ainvs| growth(ainvs, "x - 2y^2").offset;
    assert_eq!([63, 64, -64].map(|k| offset([0, 0, 0, 0, k])), [2 + 3, 2 + 4, 2 + 4]);
    for (ainvs, m) in CROSSINGS {
        let [b2, b4, b6, b8] = curve(ainvs).b.map(|b| i64::try_from(&b.u).unwrap().abs());
        assert_eq!((1 + b4 + 2 * b6 + b8).max(4 + b2 + 2 * b4 + b6), m);
        assert_eq!(offset(ainvs), 2 + if m < 64 { 2 } else { 3 }, "{ainvs:?}");
    }
    let of_length_16 = growth([0, 0, 0, 0, 1], "5x^3*y^2 - 3x^3 + 7y - 1");
    assert_eq!((of_length_16.ends, of_length_16.degree, of_length_16.offset), (3, 2, 5 + 2));
    assert_eq!(of_length_16.leading, elements(&[-3, 0, 5]));
    assert_eq!(of_length_16.height(&10.into()), 27);
}

#[test]
fn the_last_power_leads() {
    let is_led = |leading, floor| {
        let relation = format!("x*({leading})");
        growth([0, 0, 0, 0, 1], &relation).is_led(floor).unwrap()
    };
    // At N = 4, the sum 4/16 + 1/4 is just 1/2.
    assert!(is_led("y^2 + y + 3", 2) && is_led("-y^2 - y + 3", 2) && is_led("y^2 + y + 4", 3));
    assert!(!is_led("y^2 + y + 4", 2) && !is_led("y^2 - y + 4", 2) && !is_led("y^2 + y + 3", 1));
}

/// A wide disc, of radius η = 1/64 around the root 3 of p₂ = (X − 3)(X + 1).
#[test]
fn the_bounds_hold_throughout_the_disc() {
    const AINVS: [i64; 5] = [1, 2, 3, 4, 5];
    let growth = growth(AINVS, "(x - 3)(x + 1)y^2 + (x - 10)y + 7x + 1");
    let disc = |units: i64| Disc::new(&curve(AINVS), &growth, [units.into(), 0.into()], 4).unwrap();
    // η·|p₂′| > 2·|p₂(ξ)| holds up to about η/2 from the root, which is 2 units.
    let shown = [-2, -1, 0, 1, 2].map(|units| disc(3 * 256 + units).is_some());
    assert_eq!(shown, [false, true, true, true, false]);

    let (disc, nearest) = (disc(3 * 256).unwrap(), fraction(191, 64));
    // 2m·(|p₁| + |p₀|/N)/|p₂′| at X = 3 − η, with N = 8.
    let slope = &nearest * Rational::from(2) - Rational::from(2);
    let sum = Rational::from(10) - &nearest + (&nearest * fraction(7, 8) + fraction(1, 8));
    let (reach, bound) = (sum * Rational::from(4) / slope, disc.reach(3).unwrap());
    assert!(reach <= bound && bound < reach * fraction(101, 100), "{bound}");

    // ψ = 4X³ + 9X² + 22X + 29, at 1/4 from the disc.
    let x = nearest - fraction(1, 4);
    let psi = [4, 9, 22, 29].iter().fold(Rational::from(0), |sum, &c| sum * &x + Rational::from(c));
    let bound = disc.least_psi_squared(&fraction(1, 4)).unwrap();
    assert!(bound <= psi && psi * fraction(95, 100) < bound, "{bound}");
}

/// At the root 0, each term of ψ = 4X³ − 400X² − 800X + 4000 but the first lowers it.
#[test]
fn the_slope_allows_for_the_worst_centre() {
    let ainvs = [0, -100, 0, -200, 1000];
    let disc = Disc::new(&curve(ainvs), &growth(ainvs, "x*y + 1"), [0.into(), 0.into()], 4);
    let bound = disc.unwrap().unwrap().least_psi_squared(&fraction(1, 16)).unwrap();
    let x = fraction(5, 64);
    let psi = Rational::from(4000) - &x * (&x + Rational::from(2)) * Rational::from(400);
    assert!(bound <= &psi - x.pow(3u64) * Rational::from(4) && psi - bound < fraction(1, 400));
}

/// The root of p₁ = X is 0, and η is 2^200 units.
#[test]
fn a_root_on_the_edge_of_the_disc_is_not_shown() {
    let (ainvs, eta) = ([0, 0, 0, 0, 1], Integer::from(1) << 200u32);
    let is_shown = |re: Integer, im: i32| {
        let xi = [re, im.into()];
        Disc::new(&curve(ainvs), &growth(ainvs, "x*y + 1"), xi, 400).unwrap().is_some()
    };
    assert!(is_shown(&eta - (&eta >> 50u32), 1));
    assert!(!is_shown(eta.clone(), 0) && !is_shown(eta, 1));
}

/// The constant map to (−4, 6), from the line u = 0.
#[test]
fn the_degrees_of_a_relation() {
    let group = group([0, 0, 0, -25, 0], &[[-4, 6]], &[]);
    let gram = Gram::around(&[vec![1 << 20]]).unwrap();
    let logarithms = Logarithms { values: Vec::new(), precision: 64, scale: 0 };
    let detail = |relation, cofactor, top| {
        let mut record = general("x", "1", ["-4", "6"], "0", relation);
        record.image.relation.cofactors = vec![polynomial(cofactor)];
        let shells = vec![Shell { height: 9, basis: Vec::new() }];
        record.reduction = Some(Reduction { ends: Vec::new(), top, shells, each_u: true });
        over_group(&group, Some((&logarithms, &gram)), &record).err().unwrap().detail
    };
    assert_eq!(detail("x + 4", "0", 10), "the relation must have both X and u");
    assert_eq!(detail("y", "1", 10), "the relation must have both X and u");
    assert_eq!(detail("(x + 4)*y", "0", 10), "there must be 1 ends");
    assert_eq!(detail("(x + 4)^8*y", "0", 100_000), "there must be 8 ends");
    assert_eq!(detail("(x + 4)^9*y", "0", 10), "the relation has a degree above 8 in X");
}

/// A narrow disc around the root 3 + i of X² − 6X + 10, where no modulus but |p₁′| = 2 is rational.
#[test]
fn the_bounds_are_rounded_to_the_safe_side() {
    let (ainvs, p) = ([0, 0, 0, 0, 1], 100);
    let xi = [3, 1].map(|part| Integer::from(part) << (2 * p));
    let growth = growth(ainvs, "(x^2 - 6x + 10)y + x");
    let disc = Disc::new(&curve(ainvs), &growth, xi, p).unwrap().unwrap();
    let slack = Rational::from(1) + (Rational::from(1) >> 55u32);
    // 2m·|X|/2 and |4X³ + 4| = 4·|19 + 26i|, squared.
    let reach = disc.reach(0).unwrap().pow(2u64);
    assert!(reach > 40 && reach < Rational::from(40) * &slack);
    let psi = disc.least_psi_squared(&0.into()).unwrap().pow(2u64);
    assert!(psi < 16 * 1037 && psi * slack > 16 * 1037);
}

/// For W²/A = 7/2, bits(Z) = 40, n = 6, m = 3, h₀ = 11 and κ = 63/2.
fn top(group: &Group, gram: &Gram, exponent: u32) -> Top {
    let one = || Rational::from(1);
    let (spread, curve_height) = (fraction(7, 2), 40);
    let lattice =
        Lattice { shortest: one(), area: one(), width: one(), spread, curve_height, scale: 0 };
    let growth = Growth { parts: Vec::new(), leading: Vec::new(), degree: 6, ends: 3, offset: 11 };
    Top::at(group, &lattice, gram, &growth, &fraction(63, 2), exponent)
}

/// So high a top makes 6b a number of 23 bits in every rank.
#[test]
fn the_constant_of_the_top_in_each_rank() {
    for rank in 1..=16 {
        let row = |i| [vec![0; i], vec![1 << 20]].concat();
        let gram = Gram::around(&Vec::from_iter((0..rank).map(row))).unwrap();
        let (group, k) = (group([0, 0, 0, -25, 0], &vec![[-4, 6]; rank], &[]), rank as u64 + 3);
        let needed = david_constant(k).significant_bits() + 3 + (2 * k + 2) * 23;
        assert_eq!(top(&group, &gram, 1 << 20).needed, needed, "rank {rank}");
    }
}

#[test]
fn the_top_and_the_precision() {
    let group = group([0, 0, 0, -25, 0], &[[-4, 6], [45, 300]], &[[-5, 0], [0, 0], [5, 0]]);
    // V = 6, and 2·tr G₊ is a little above 14.
    let gram = Gram::around(&[vec![7 << 20], vec![0, 1 << 15]]).unwrap();
    let at = |exponent| top(&group, &gram, exponent);

    // g = 2·2·13·4 and U = 40 + 50 + 22. So b = top + 5 + 8 + 6 + 336 + 6, and 6b ≥ 2^13 from 1366 on.
    let constant = david_constant(5).significant_bits() + 3;
    assert_eq!([at(1004).needed, at(1005).needed], [13, 14].map(|bits| constant + 12 * bits));
    let top = at(1005);
    assert!(top.coefficients == 208u32 && top.torsion == 2);

    // 32·k·g·√H = 99840 for H = 9.
    let is_precise = |units| top.is_precise(2, 10, &9.into(), &fraction(units, 1024));
    assert!(is_precise(99_840) && !is_precise(99_839));
}

#[test]
fn a_squeeze_holds_on_both_rays() {
    let holds =
        |square, root, bound| beyond(&in_checker(square), &in_checker(root), bound).unwrap();
    // X⁴ ± X is (X² − 1)² at X = ∓1.
    for square in ["x^4 + x", "x^4 - x"] {
        assert!(holds(square, "x^2", 1) && !holds(square, "x^2", 0));
    }
    // The first is negative at ±1 only for a while.
    assert!(!holds("x^2 - 100", "0", 0));
    assert!(holds("-x^2", "0", 0) && holds("-1", "0", 0));
    assert!(holds("100 - x^2", "0", 10) && !holds("100 - x^2", "0", 9));
}

#[test]
fn a_root_of_the_chain_must_solve_every_equation() {
    let terms = |terms: &[([u32; 3], i64)]| -> Terms {
        let number = |n: i64| [n.to_string(), "0".to_string()];
        terms.iter().map(|&(exponents, n)| Term { exponents, coefficient: number(n) }).collect()
    };
    // v = u and w = u, with the second link (w + u)(w − u).
    let with_w = |sign| terms(&[([0, 0, 1], 1), ([1, 0, 0], sign)]);
    let record = Equations {
        polynomials: vec![polynomial("y - x"), with_w(-1)],
        places: vec![0, 1, 2],
        chain: vec![vec![polynomial("1"), Vec::new()], vec![Vec::new(), with_w(1)]],
    };
    let zeros = Chain::check(Q, &record).unwrap().complete(Q.element(5, 0)).unwrap();
    assert_eq!(zeros, [elements(&[5, 5, 5])]);
}

/// The identity map of a curve, written as (2u/2, 2v/2).
#[test]
fn an_image_meets_each_term_of_the_curve() {
    let equation = "y^2 + 3xy + 5y - x^3 - 7x^2 - 11x - 13";
    let record = general(equation, "2", ["2x", "2y"], "8", "x - y");
    let verdict = |ainvs| over_group(&group(ainvs, &[], &[]), None, &record).map(|it| it.zeros);
    assert!(verdict([3, 7, 5, 11, 13]).unwrap().is_empty());
    for place in 0..5 {
        let mut ainvs = [3, 7, 5, 11, 13];
        ainvs[place] += 1;
        assert_eq!(verdict(ainvs).unwrap_err().rule.to_string(), "Curve");
    }
}
