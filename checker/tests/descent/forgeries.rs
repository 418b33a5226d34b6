//! Proofs of a bound below the true rank, each of which one check alone rejects.

use crate::kept::{Case, forged, number, valid};
use ecint_check::arith::Element;
use ecint_check::arith::matrix::Vector;
use ecint_check::descent::proof::{Leaf, Move, Proof};
use ecint_check::descent::{Algebra, Cubic, Order, Place, Signs, Span, character};
use ecint_check::numbers;
use malachite::Integer;

fn long(listed: &[String]) -> Vector {
    listed.iter().map(|text| text.parse().unwrap()).collect()
}

/// The bound of one descent, for a checker that counts nothing and believes every point and root.
fn unchecked_bound(mut case: Case) -> i64 {
    let (field, mut cubic) = (case.field(), Cubic::of(&case.curve()));
    let read = |listed| numbers::element(field, listed).unwrap();
    let branch = case.branch().clone();
    for step in &branch.moves {
        let Move::Change { scale, shift } = step else { panic!("an isogeny") };
        cubic = cubic.changed(&read(scale), &read(shift)).unwrap();
    }
    let (leaf, algebra) = (&branch.leaf, Algebra::check(cubic, &[]).unwrap());
    let order = Order::check(&algebra, leaf.order.iter().map(|row| long(row)).collect()).unwrap();
    let mut places = Vec::new();
    for (i, local) in leaf.locals.iter().enumerate() {
        for ideal in &local.ideals {
            let (p, pi) = (local.prime.parse().unwrap(), long(&ideal.uniformiser));
            let gamma: Vector = ideal.generator.iter().map(|&c| c.into()).collect();
            places.push((i, Place::check(&order, &p, &pi, &gamma).unwrap()));
        }
    }

    let (signs, mut span) = (Signs::new(&algebra, &order), Span::default());
    span.insert(character(if signs.is_some() { Signs::OF_POINT } else { 0 }, Vec::new()));
    for (i, local) in leaf.locals.iter().enumerate() {
        for point in &local.points {
            let (x, selector): (Element, _) =
                (read(&point.x), order.element(&[read(&point.place)]));
            let square = field.element(x.denominator(), 0).pow(2);
            let z = order.element(&[x * &square, square.scaled(-1)]);
            let class = |(j, place): &(usize, Place)| {
                if i == *j && place.contains(&selector) { place.class(&z).unwrap() } else { 0 }
            };
            span.insert(character(0, places.iter().map(class).collect()));
        }
    }
    let mut units = Span::default();
    for z in leaf.units.iter().map(|unit| long(unit)) {
        let real = signs.as_ref().map_or(0, |signs| signs.class(&order, &z));
        units.insert(character(real, places.iter().map(|(_, v)| v.class(&z).unwrap()).collect()));
    }
    let common = units.basis().filter(|&vector| !span.insert(vector.clone())).count();
    common as i64 - leaf.roots.len().min(2) as i64
}

#[track_caller]
fn is_caught(case: &Case, condition: &str, detail: &str) {
    assert!(unchecked_bound(case.clone()) < case.rank as i64, "the bound is true");
    case.fails(condition, detail);
}

/// The first of some edits of a valid proof that makes its bound false.
#[track_caller]
fn first_false(label: &str, count: usize, edit: impl Fn(&mut Leaf, usize)) -> Case {
    let case = valid(label);
    assert_eq!(unchecked_bound(case.clone()), case.rank as i64);
    let mut edited = (0..count).map(|i| case.with(|leaf| edit(leaf, i)));
    edited.find(|edited| unchecked_bound(edited.clone()) < case.rank as i64).expect("all are true")
}

#[test]
fn a_point_omitted() {
    let case = first_false("congruent-5", 3, |leaf, i| drop(leaf.locals[0].points.remove(i)));
    is_caught(&case, "Points", "there are 2 points at 2, not 3");
}

#[test]
fn a_point_repeated() {
    let case = first_false("congruent-5", 3, |leaf, i| {
        leaf.locals[0].points[i] = leaf.locals[0].points[(i + 1) % 3].clone();
    });
    is_caught(&case, "Points", "at 2 depends on the others");
}

#[test]
fn an_x_that_is_no_point() {
    let case = first_false("389a1", 20, |leaf, i| leaf.locals[0].points[0].x = number(i, 0));
    is_caught(&case, "Points", "is not that of a point");
}

#[test]
fn a_point_that_selects_no_prime() {
    let case = first_false("389a1", 1, |leaf, _| leaf.locals[0].points[0].place = number(1, 0));
    is_caught(&case, "Points", "point 0 at 2 depends on the others");
}

#[test]
fn a_unit_omitted() {
    let case = first_false("389a1", 9, |leaf, i| drop(leaf.units.remove(i)));
    is_caught(&case, "Units", "units, not");
}

#[test]
fn a_unit_repeated() {
    let case = first_false("389a1", 8, |leaf, i| leaf.units[i] = leaf.units[i + 1].clone());
    is_caught(&case, "Units", "depends on the others");
}

#[test]
fn a_unit_with_a_prime_outside_the_set() {
    let case = first_false("389a1", 9, |leaf, i| {
        let times = |c: &Integer| (c * Integer::from(7)).to_string();
        leaf.units[i] = long(&leaf.units[i]).iter().map(times).collect();
    });
    is_caught(&case, "Units", "is not a unit outside the listed primes");
}

#[test]
fn a_false_root() {
    is_caught(&valid("389a1").with(|leaf| leaf.roots.push(number(0, 0))), "Cubic", "is not a root");
}

#[test]
fn a_root_repeated() {
    let case = valid("one-root").with(|leaf| leaf.roots.push(leaf.roots[0].clone()));
    is_caught(&case, "Cubic", "root 1 is repeated");
}

#[test]
fn a_prime_of_the_algebra_omitted() {
    is_caught(&forged("ideal-omitted"), "Primes", "have total degree 2, not 3");
}

#[test]
fn a_bad_prime_omitted() {
    is_caught(&forged("bad-prime-omitted"), "Base", "a prime of the cubic's discriminant");
}

/// The primes above P miss half of the class group here, and a point's class lies outside U.
#[test]
fn a_class_missed() {
    let case = forged("class-missed");
    is_caught(&case, "Steps", "has too large a cofactor");
    is_caught(&case.with(|leaf| leaf.steps.clear()), "Steps", "is missing");
    let ones = case.with(|leaf| {
        let one: Vec<i64> = leaf.order[0].iter().map(|c| c.parse().unwrap()).collect();
        leaf.steps.fill(one);
    });
    is_caught(&ones, "Steps", "has the wrong norm");
}

/// y² = x³ + 6 has rank 0 over Q(i), while y² = x³ + 6 + 12i has the point (−1, 3 + 2i), of
/// infinite order. Their cubics have the same rational part.
#[test]
fn a_split_of_a_cubic_that_is_not_rational() {
    let mut case = valid("split-rank-0");
    assert!(matches!(case.proof, Proof::Split { .. }) && case.check() == Ok(0));
    case.ainvs[4] = number(6, 12);
    case.fails("Moves", "the cubic to be split is not rational");
}
