//! A valid proof, and the same with one detail changed.

use crate::kept::{Case, number, valid};
use ecint_check::arith::is_small_prime;
use ecint_check::descent::proof::{Ideal, Leaf, Local, Move, Proof};
use ecint_check::descent::{Algebra, Cubic, Order};
use malachite::Integer;

fn times(element: &mut [String], factor: impl Into<Integer>) {
    let factor = factor.into();
    element.iter_mut().for_each(|c| *c = (c.parse::<Integer>().unwrap() * &factor).to_string());
}

fn power_of_two(exponent: u32) -> Integer {
    Integer::from(1) << exponent
}

fn local(leaf: &mut Leaf, p: u32) -> &mut Local {
    leaf.locals.iter_mut().find(|local| local.prime == p.to_string()).unwrap()
}

fn rational(leaf: &Leaf, n: i64) -> Vec<String> {
    let mut element = leaf.order[0].clone();
    times(&mut element, n);
    element
}

/// The same proof after more moves.
fn after(label: &str, moves: impl IntoIterator<Item = Move>) -> Case {
    let mut case = valid(label);
    case.branch().moves.extend(moves);
    case
}

fn change(scale: impl ToString, shift: impl ToString) -> Move {
    Move::Change { scale: number(scale, 0), shift: number(shift, 0) }
}

#[test]
fn moves() {
    assert_eq!(after("389a1", [change(3, 9), change("1/3", -1)]).check(), Ok(2));
    after("389a1", [change(0, 0)]).fails("Moves", "move 1 scales by zero");
    let isogeny = |root| Move::Isogeny { root: number(root, 0) };
    assert_eq!(after("one-root", [isogeny(0), isogeny(0), change(2, 0)]).check(), Ok(2));
    after("one-root", [isogeny(1)]).fails("Moves", "move 1 names no point of order 2");
}

#[test]
fn a_curve_over_q_is_not_split_again() {
    let mut case = valid("389a1");
    let branch = case.branch().clone();
    case.proof = Proof::Split { moves: Vec::new(), curve: branch.clone(), twist: branch };
    case.fails("Moves", "a curve over Q has no split");
}

#[test]
fn a_split_needs_the_proof_of_each_side() {
    let mut case = valid("split");
    let Proof::Split { curve, twist, .. } = &mut case.proof else { panic!("no split") };
    *twist = curve.clone();
    case.fails("Order", "is not in the order");
    let mut other_field = valid("split");
    other_field.disc = -7;
    other_field.fails("Cubic", "is not integral");
}

#[test]
fn cubic() {
    after("389a1", [change(3, 0)]).fails("Cubic", "the cubic is not integral");
    let mut singular = valid("one-root");
    singular.ainvs[3] = number(0, 0);
    singular.fails("Cubic", "the cubic has a repeated root");
}

#[test]
fn each_root_up_to_two_lowers_the_bound() {
    let with_roots = |count| valid("congruent-5").with(|leaf| leaf.roots.truncate(count));
    assert_eq!([3, 2, 1].map(|count| with_roots(count).check()), [Ok(1), Ok(1), Ok(2)]);
    with_roots(0).fails("Base", "no root is listed");
    for label in ["one-root", "root-over-k", "three-roots-over-k"] {
        valid(label).with(|leaf| leaf.roots.clear()).fails("Base", "no root is listed");
    }
}

#[test]
fn order() {
    let case = valid("389a1");
    let sextic = valid("field-over-k").leaf().order.clone();
    case.with(|leaf| leaf.order = sextic).fails("Order", "has dimension 6, not 3");
    case.with(|leaf| leaf.order.clear()).fails("Order", "has dimension 0, not 3");
    case.with(|leaf| leaf.order[2] = leaf.order[1].clone()).fails("Order", "singular");
    // A finer lattice would make the discriminant, and so M, smaller.
    let finer = case.with(|leaf| leaf.order.iter_mut().for_each(|row| times(&mut row[2..], 7)));
    finer.fails("Order", "is not in the order");
}

#[test]
fn each_element_has_as_many_coordinates_as_the_order() {
    let case = valid("steps");
    let edits: [fn(&mut Leaf); 5] = [
        |leaf| drop(leaf.order[1].pop()),
        |leaf| leaf.units[0].push("0".to_string()),
        |leaf| leaf.steps[0].push(0),
        |leaf| leaf.locals[0].ideals[0].generator.truncate(2),
        |leaf| leaf.locals[0].ideals[0].uniformiser.clear(),
    ];
    edits.into_iter().for_each(|edit| case.with(edit).fails("Format", "coordinates, not 3"));
}

#[test]
fn prime_numbers() {
    let case = valid("389a1");
    for text in ["4", "1", "0", "-2"] {
        case.with(|leaf| leaf.locals[0].prime = text.into()).fails("Primes", "not proved prime");
    }
    let mut large = valid("large-prime");
    large.primality.clear();
    large.fails("Primes", "is not proved prime");
    case.with(|leaf| leaf.locals.swap(0, 1)).fails("Primes", "2 is out of order");
    let repeated = case.with(|leaf| leaf.locals.insert(0, leaf.locals[0].clone()));
    repeated.fails("Primes", "2 is out of order");
}

#[test]
fn uniformisers() {
    let case = valid("congruent-5");
    let scaled = |n| case.with(|leaf| times(&mut local(leaf, 3).ideals[0].uniformiser, n));
    assert_eq!(scaled(7).check(), Ok(1));
    scaled(0).fails("Primes", "N(π) is 0");
    scaled(3).fails("Primes", "π does not divide 3");
    let replaced = |n| case.with(|leaf| local(leaf, 3).ideals[0].uniformiser = rational(leaf, n));
    replaced(1).fails("Primes", "3 does not divide N(π)");
    // 3 itself lies in three primes.
    replaced(3).fails("Primes", "is not a unit modulo π");
    let repeated = case.with(|leaf| local(leaf, 3).ideals[2] = local(leaf, 3).ideals[0].clone());
    repeated.fails("Primes", "above 3, π number 2 lies in an earlier prime");
    let omitted = case.with(|leaf| drop(local(leaf, 3).ideals.pop()));
    omitted.fails("Primes", "total degree 2, not 3");
}

#[test]
fn small_primes() {
    let without = |label, p: &str| valid(label).with(|leaf| leaf.locals.retain(|l| l.prime != p));
    without("congruent-5", "2").fails("Base", "a prime of the cubic's discriminant");
    without("odd-discriminant", "2").fails("Base", "the small prime 2 is not listed");
    without("congruent-5", "3").fails("Base", "the small prime 3 is not listed");
    without("steps", "71").fails("Base", "the small prime 71 is not listed");
}

#[test]
fn steps() {
    let case = valid("steps");
    case.with(|leaf| drop(leaf.steps.pop())).fails("Steps", "is missing");
    case.with(|leaf| leaf.steps.push(vec![1, 0, 0])).fails("Steps", "a step is left over");
    case.with(|leaf| leaf.steps[0].fill(0)).fails("Steps", "has the wrong norm");
    let scaled = |n| case.with(|leaf| leaf.steps[0].iter_mut().for_each(|c| *c *= n));
    assert_eq!(scaled(-6).check(), Ok(case.rank));
    scaled(101).fails("Steps", "has too large a cofactor");
}

#[test]
fn a_step_is_not_repeated_even_up_to_a_unit() {
    let case = valid("three-roots-over-k-with-steps");
    for unit in [1, -1, 2] {
        let again =
            case.with(|leaf| leaf.steps[1] = leaf.steps[0].iter().map(|c| c * unit).collect());
        again.fails("Steps", "may be a repeat");
    }
}

#[test]
fn a_step_with_two_primes_above_q_shows_neither() {
    let mut case = valid("three-roots-over-k-with-steps");
    let cubic = Cubic([0, -1, 0].map(|c| case.field().element(c, 0)));
    let leaf = case.leaf();
    let powers = leaf.order.iter().map(|row| row.iter().map(|c| c.parse().unwrap()).collect());
    let order = Order::check(&Algebra::check(cubic, &[]).unwrap(), powers.collect()).unwrap();
    let [y, z] = [0, 1].map(|i| leaf.steps[i].iter().map(|&c| c.into()).collect::<Vec<_>>());
    leaf.steps[0] = order.ring().times(&y, &z).iter().map(|c| c.try_into().unwrap()).collect();
    case.fails("Steps", "step 0 at 7 has too large a cofactor");
}

#[test]
fn the_steps_of_grh_prove_nothing_without_it() {
    let mut case = valid("steps");
    case.grh = true;
    case.fails("Steps", "a step is left over");
    // M falls from 5056 to 5046, and one prime of L has a norm between.
    case.leaf().steps.pop();
    assert_eq!(case.check(), Ok(case.rank));
    case.grh = false;
    case.fails("Steps", "is missing");
}

#[test]
fn units() {
    let case = valid("congruent-5");
    assert_eq!(case.with(|leaf| times(&mut leaf.units[0], 100)).check(), Ok(1));
    case.with(|leaf| times(&mut leaf.units[0], 49)).fails("Units", "unit 0 is not a unit");
    case.with(|leaf| times(&mut leaf.units[0], 0)).fails("Units", "unit 0 is not a unit");
    // θ is a zero divisor, which could be divided for ever.
    case.with(|leaf| leaf.units[0] = leaf.order[1].clone()).fails("Units", "unit 0 is not a unit");
    case.with(|leaf| leaf.units.push(rational(leaf, 1))).fails("Units", "13 units, not 12");
}

#[test]
fn points() {
    let case = valid("congruent-5");
    let placed = |place| case.with(|leaf| local(leaf, 3).points[0].place = place);
    assert_eq!(placed(number(6, 0)).check(), Ok(1));
    placed(number("3/2", 0)).fails("Points", "the place 3/2 is not integral");
    placed(number(0, 1)).fails("Format", "a number of Q has a second coordinate");
    let root = case.with(|leaf| local(leaf, 3).points[0].x = number(5, 0));
    root.fails("Points", "X = 5 is a root of the cubic");
    let extra = case.with(|leaf| local(leaf, 3).points.extend_from_within(..1));
    extra.fails("Points", "there are 3 points at 3, not 2");
}

#[test]
fn limits() {
    let idle = |count| after("389a1", vec![change(1, 0); count]);
    assert_eq!(idle(31).check(), Ok(2));
    idle(32).fails("Limits", "more than 32 moves");

    let case = valid("389a1");
    let copies = |count| case.with(|leaf| leaf.locals = vec![leaf.locals[0].clone(); count]);
    copies(4096).fails("Primes", "out of order");
    copies(4097).fails("Limits", "more than 4096 prime numbers");

    let too_long = "more than 4096 bits";
    let odd = |bits| (power_of_two(bits) + Integer::from(1)).to_string();
    let unit = |bits| case.with(|leaf| leaf.units[0][0] = odd(bits));
    unit(4095).fails("Units", "unit 0 is not a unit");
    unit(4096).fails("Limits", too_long);
    case.with(|leaf| leaf.roots.push(number(power_of_two(4096), 0))).fails("Limits", too_long);
    after("389a1", [change(1, power_of_two(1400))]).fails("Limits", too_long);
    let mut large = case.clone();
    large.ainvs[4] = number(power_of_two(4096), 0);
    large.branch().moves.clear();
    large.fails("Limits", too_long);
    // The order is the same on a sheared basis, but its table is twice as long as the shear.
    let sheared = case.with(|leaf| {
        for row in &mut leaf.order {
            let [x, y] = [0, 1].map(|i| row[i].parse::<Integer>().unwrap());
            row[0] = (x + y * power_of_two(2100)).to_string();
        }
    });
    sheared.fails("Limits", too_long);
}

/// X³ − 16X has L = Q³. With `count` primes, its units are as many as needed, but are all 1.
fn wide_base(count: usize) -> Case {
    let long = |z: [u32; 3]| z.map(|c| c.to_string()).to_vec();
    let ideal = |pi| Ideal { uniformiser: long(pi), generator: vec![0; 3] };
    let above = |p: u32| Local {
        prime: p.to_string(),
        ideals: [[p, 1, 1], [1, p, 1], [1, 1, p]].map(ideal).to_vec(),
        points: Vec::new(),
    };
    let mut case = valid("odd-discriminant");
    (case.ainvs, case.branch().moves) = ([0, 0, 0, -1, 0].map(|a| number(a, 0)), Vec::new());
    case.with(|leaf| {
        let order = [[1, 1, 1], [-4, 0, 4], [16, 0, 16]];
        leaf.order = order.map(|row| row.map(|c| c.to_string()).to_vec()).to_vec();
        leaf.locals = (2..).filter(|&p| is_small_prime(p)).take(count).map(above).collect();
        (leaf.roots, leaf.steps) = (vec![number(0, 0)], Vec::new());
        leaf.units = vec![long([1, 1, 1]); 3 * count + 3];
    })
}

#[test]
fn a_wide_base_is_paid_for_before_its_units_are_read() {
    wide_base(1000).fails("Units", "unit 0 depends");
    wide_base(1100).fails("Limits", "--work");
}

/// For X³ − p, with p² ≠ 1 modulo 9, Z[θ] is maximal and M = ⌊p·√2⌋. These two lie about 2²⁵.
#[test]
fn the_class_bound_is_limited() {
    let pure = |p: i64| {
        let long = |z: [i64; 3]| z.map(|c| c.to_string()).to_vec();
        let above = |prime: i64, pi| Local {
            prime: prime.to_string(),
            ideals: vec![Ideal { uniformiser: long(pi), generator: vec![0; 3] }],
            points: Vec::new(),
        };
        let mut case = valid("odd-discriminant");
        (case.ainvs[3], case.ainvs[4]) = (number(0, 0), number(-p, 0));
        case.with(|leaf| {
            leaf.order = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(long).to_vec();
            leaf.locals = vec![above(3, [-(p % 3), 1, 0]), above(p, [0, 1, 0])];
        })
    };
    pure(23726561).fails("Base", "the small prime 2 is not listed");
    pure(23726569).fails("Limits", "over 33554432");
}
