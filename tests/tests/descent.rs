//! The 2-descent from the curve to the checked bound, against answers from outside.

use ecint::descent::{Descent, Descents, Leaf};
use ecint::{Curve, Element, Error, Field, Options, Point};
use ecint_check::curve::Primality;
use ecint_check::descent::{self, Cubic, Proof};

/// The coefficients are u + v·a.
fn curve(disc: i64, a: [(i64, i64); 5]) -> Curve {
    let field = Field::with_disc(disc).unwrap();
    Curve::new(a.map(|(u, v)| field.element(u, v)))
}

fn rational(disc: i64, a: [i64; 5]) -> Curve {
    curve(disc, a.map(|u| (u, 0)))
}

fn descents(curve: &Curve) -> Descents<'static> {
    Descents::of(curve, false, &Options::default()).unwrap()
}

/// The best proof so far, which the checker must accept with the same bound.
fn checked(curve: &Curve, descents: Descents) -> Descent {
    let known = descents.primality().to_vec();
    let found = descents.finish().unwrap();
    let primality = Primality::check(&[known, found.primality.clone()].concat()).unwrap();
    assert_eq!(descent::check(curve, &primality, found.grh, &found.proof), Ok(found.upper));
    found
}

fn best(curve: &Curve, lower: usize) -> Descent {
    let mut descents = descents(curve);
    descents.improve(lower).unwrap();
    checked(curve, descents)
}

/// The 2-Selmer rank less that of the torsion, from `ell2cover` and `elltors` in PARI 2.15.
#[test]
fn the_bound_over_q_is_that_of_pari() {
    let table = [
        ([0, -1, 1, -10, -20], 0),
        ([0, 0, 1, -1, 0], 1),
        ([0, 1, 1, -2, 0], 2),
        ([0, 0, 1, -7, 6], 3),
        ([1, -1, 0, -79, 289], 4),
        ([0, -1, 1, -929, -10595], 2),
        ([1, 1, 0, -1154, -15345], 0),
        ([0, 0, 0, 17, 0], 2),
        ([0, 0, 0, -1156, 0], 2),
        ([0, 0, 0, -289, 0], 2),
        ([1, 0, 0, -1070, 7812], 0),
        ([0, 0, 0, 0, -432], 0),
        ([0, 0, 0, 0, 66265], 5),
        ([0, 0, 0, 0, 1358556], 6),
        ([0, 0, 0, -43046721, 2176782336], 4),
        ([0, 41130685, 0, 50460855, 0], 2),
        ([0, -5529222245, 0, 3948028375521859200, 0], 3),
    ];
    for (a, expected) in table {
        let curve = rational(1, a);
        let mut descents = descents(&curve);
        assert_eq!(descents.own(), Ok(expected), "{a:?}");
        checked(&curve, descents);
    }
}

/// Ranks from John Cremona's ecnf-data. None of these curves has a model over Q.
#[test]
fn the_bound_over_k_is_the_known_rank() {
    let table = [
        (-3, [(1, 1), (1, -1), (1, 1), (0, -2), (0, -1)], 0), // 2.0.3.1-273.1-a4
        (-3, [(1, 1), (-1, 1), (1, 1), (-100, -19), (423, 36)], 0), // 2.0.3.1-876.1-a5
        (-4, [(1, 0), (0, 0), (1, 1), (-1, -39), (60, -68)], 0), // 2.0.4.1-650.4-a7
        (-15, [(1, 1), (0, 0), (0, 0), (22, -7), (-24, -9)], 0), // 2.0.15.1-608.9-b2
        (-23, [(0, 1), (-1, 1), (0, 0), (-15, 0), (126, -27)], 0), // 2.0.23.1-288.5-c5
        (-24, [(0, 1), (0, 0), (0, 1), (9, -7), (-29, 7)], 0), // 2.0.24.1-270.1-b3
        (-3, [(1, 0), (1, 1), (0, 1), (0, 0), (0, 0)], 2),    // 2.0.3.1-4219.1-a1
        (-3, [(1, 0), (0, 0), (1, 0), (-2, 2), (-1, 2)], 2),  // 2.0.3.1-6643.8-a2
        (-8, [(0, 0), (-1, 0), (0, 0), (-3, -4), (-1, -4)], 2), // 2.0.8.1-9216.2-a5
        (-15, [(0, 0), (1, 0), (0, 0), (4, 4), (16, 0)], 2),  // 2.0.15.1-976.4-a2
        (-20, [(0, 0), (0, -1), (0, 1), (-1, 0), (1, 0)], 2), // 2.0.20.1-723.1-b1
        (-31, [(1, 0), (1, 0), (0, 1), (53, 0), (-3, 51)], 2), // 2.0.31.1-2450.1-a4
    ];
    for (disc, a, rank) in table {
        assert_eq!(best(&curve(disc, a), rank).upper, rank, "{disc} {a:?}");
    }
}

#[test]
fn an_isogeny_gets_past_the_tate_shafarevich_group() {
    // Cremona's 66b3 has rank 0, and a Tate-Shafarevich group of order 4.
    let curve = rational(1, [1, 1, 1, -352, -2689]);
    let mut descents = descents(&curve);
    assert_eq!((descents.first(), descents.leaves().len()), (Ok(2), 1));
    // No bound of the same parity lies between 1 and 2.
    assert_eq!((descents.improve(1), descents.leaves().len()), (Ok(2), 1));
    assert_eq!(descents.improve(0), Ok(0));
    checked(&curve, descents);
}

/// The curve with x and y multiplied by u² and u³, for u = 2 + a, and then moved.
fn disguised(curve: &Curve) -> Curve {
    let number = |u, v| curve.field.element(u, v);
    let weights = [1, 2, 3, 4, 6];
    let scaled = Curve::new(std::array::from_fn(|i| &curve.a[i] * number(2, 1).pow(weights[i])));
    scaled.shifted(&[number(3, -1), number(0, 1), number(1, 2)])
}

/// The ranks are the sums of PARI's for the curve and its twist.
#[test]
fn a_hidden_model_over_q_is_found_and_split() {
    let table = [
        (-4, [0, 1, 1, -2, 0], 3),
        (-3, [0, 0, 0, 0, 17], 4),
        (-23, [0, 0, 0, 0, -2], 1),
        (-4, [0, 0, 0, 3, 0], 2),
        (-7, [0, 0, 0, -25, 0], 1),
    ];
    for (disc, a, rank) in table {
        let found = best(&disguised(&rational(disc, a)), rank);
        assert!(matches!(found.proof, Proof::Split { .. }), "{disc} {a:?}");
        assert_eq!(found.upper, rank, "{disc} {a:?}");
    }
}

#[test]
fn a_large_class_group_takes_grh_unless_that_is_cheap_to_drop_or_forbidden() {
    let curve = rational(1, [0, 0, 0, 0, 75011]);
    let mut cheap = descents(&curve);
    let upper = cheap.first().unwrap();
    assert!(cheap.leaves()[0].grh);
    let found = checked(&curve, cheap);
    assert_eq!((found.upper, found.grh), (upper, false));

    // Over K a step costs more, so a smaller class group is beyond the default.
    let curve = self::curve(-4, [(0, 0), (0, 0), (0, 0), (71, 50), (1, 71)]);
    let (assumed, mut plain) =
        (best(&curve, 9), Descents::of(&curve, true, &Options::default()).unwrap());
    assert_eq!(plain.first(), Ok(assumed.upper));
    assert_eq!((assumed.grh, checked(&curve, plain).grh), (true, false));

    let hard = rational(1, [0, 0, 0, 0, 1_000_000_007]);
    let refusal = Descents::of(&hard, true, &Options::default()).unwrap().first();
    assert!(matches!(refusal, Err(Error::Failed(why)) if why.contains("out of reach without GRH")));
}

#[test]
fn the_proof_does_not_depend_on_the_number_of_threads() {
    let curve = curve(-7, [(1, 2), (-3, 1), (0, 2), (4, -1), (2, 3)]);
    let proof = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| best(&curve, 9).proof)
    };
    assert_eq!(proof(1), proof(3));
}

/// The points with small integer coordinates.
fn small_points(curve: &Curve) -> Vec<Point> {
    let reach = if curve.field.degree() == 1 { 0 } else { 3 };
    let pairs = (-12..=12).flat_map(|u| (-reach..=reach).map(move |v| (u, v)));
    let point = |x: Element| {
        let root = ecint::arith::field::sqrt(&curve.psi2_squared(&x))?;
        let y = (root - &curve.a[0] * &x - &curve.a[2]) * curve.field.element(2, 0).inverse()?;
        Some(Point::Affine(x, y))
    };
    pairs.filter_map(|(u, v)| point(curve.field.element(u, v))).collect()
}

fn is_square(x: &Element) -> bool {
    ecint::arith::field::sqrt(x).is_some()
}

/// The norm from k[θ]/f to k, as a determinant.
fn norm(Cubic([c0, c1, c2]): &Cubic, z: [Element; 3]) -> Element {
    let times_theta = |[x, y, z]: &[Element; 3]| [(z * c0).scaled(-1), x - z * c1, y - z * c2];
    let (second, third) = (times_theta(&z), times_theta(&times_theta(&z)));
    let term = |i: usize| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        &z[i] * (&second[j] * &third[k] - &second[k] * &third[j])
    };
    term(0) + term(1) + term(2)
}

fn points_lie_in_the_selmer_group(curve: &Curve, leaf: &Leaf) {
    for x in small_points(curve).iter().filter_map(|point| leaf.from_curve(point.x()?)) {
        assert!(is_square(&leaf.cubic().at(&x)), "{x} is not on the leaf");
        assert!(leaf.to_curve(&x).is_none_or(|x| is_square(&curve.psi2_squared(&x))));
        let class = leaf.class_of(&x).unwrap_or_else(|| panic!("{x} has no class"));
        // Where L has the factor k, the class's element and X − θ must agree there.
        let [z0, z1, z2] = leaf.element(&class);
        for root in leaf.two_torsion() {
            assert!(is_square(&(((&z2 * &root + &z1) * &root + &z0) * (&x - &root))), "{x}");
        }
    }
    for i in 0..leaf.dimension() {
        let class: Vec<bool> = (0..leaf.dimension()).map(|j| i == j).collect();
        assert!(is_square(&norm(leaf.cubic(), leaf.element(&class))));
    }
}

#[test]
fn known_points_map_into_every_selmer_group_and_back() {
    let curves = [
        rational(1, [0, 0, 1, -7, 6]),
        rational(1, [0, 0, 0, -36, 0]),
        rational(1, [0, 0, 0, -34 * 34, 0]),
        rational(1, [0, 0, 0, 14, 0]),
        rational(-4, [0, 0, 0, 0, -2]),
        rational(-7, [0, 0, 0, -17, 0]),
        curve(-3, [(1, 0), (-1, -1), (0, 1), (-1, 1), (1, -1)]),
    ];
    for curve in curves {
        assert!(!small_points(&curve).is_empty());
        let mut descents = descents(&curve);
        descents.own().and(descents.improve(0)).unwrap();
        descents.leaves().iter().for_each(|leaf| points_lie_in_the_selmer_group(&curve, leaf));
    }
}

#[test]
fn the_class_of_a_sum_is_the_sum_of_the_classes() {
    // Cremona's 5077a1 and a curve of rank 2 with three points of order 2, whose points fill the group.
    for curve in [rational(1, [0, 0, 1, -7, 6]), rational(1, [0, 0, 0, -34 * 34, 0])] {
        let found = best(&curve, 9);
        let leaf = &found.leaves[0];
        let class = |point: &Point| leaf.class_of(&leaf.from_curve(point.x()?)?);
        let (points, mut seen) = (small_points(&curve), std::collections::BTreeSet::new());
        for (p, q) in points.iter().flat_map(|p| points.iter().map(move |q| (p, q))) {
            let sum: Vec<bool> =
                class(p).unwrap().iter().zip(class(q).unwrap()).map(|(x, y)| x ^ y).collect();
            assert_eq!(class(&curve.add(p, q)).unwrap_or(vec![false; leaf.dimension()]), sum);
            seen.insert(sum);
        }
        assert!(seen.len() > 1);
    }
}
