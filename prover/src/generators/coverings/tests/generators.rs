//! Known generators come back from their classes.

use super::{Class, DISCS, Random, field, number};
use crate::arith::field::sqrt;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Curve;

fn assert_recovered(disc: i64, invariants: [&str; 5], x: &str, last_round: i32) {
    let field = field(disc);
    let [b2, b4, b6, _] = Curve::new(invariants.map(|text| number(field, text))).b;
    let x = number(field, x).scaled(4);
    let class = Class::new([b6.scaled(16), b4.scaled(8), b2], &x).disguised(2, &mut Random(1));
    assert_eq!(class.search(last_round), Some(x), "{invariants:?}");
}

/// The points, of heights 32 and 39, are from PARI's `ellrank`.
#[test]
fn mordell_curves() {
    assert_recovered(1, ["0", "0", "0", "0", "-9843"], "93533766363199/703660934025", 2);
    assert_recovered(1, ["0", "0", "0", "0", "-4774"], "106580942335777793/1464567794987584", 4);
}

/// Curves of rank 1 from Cremona's ecnf-data, with class numbers 1, 3, 4, 10 and 21.
#[test]
fn curves_over_quadratic_fields() {
    assert_recovered(
        -19,
        ["0", "1", "0 1", "-76 35", "-286 172"],
        "991494/332929 -1372268/332929",
        1,
    );
    let x = "-1379855/119716 -686089/119716";
    assert_recovered(-31, ["0", "0", "1 1", "391 -495", "18143 -4200"], x, 1);
    assert_recovered(-84, ["1 1", "1", "1", "18 3", "-90 -2"], "1025/363 -521/726", 1);
    let x = "5198986/288369 611669/288369";
    assert_recovered(-779, ["0 1", "0 -1", "1 1", "884 24", "-4625 -107"], x, 1);
    let invariants = ["0", "1 1", "1 1", "57243 -6480", "9645409 228735"];
    assert_recovered(-431, invariants, "-19379/64 -809/64", 1);
}

/// The class of the point with this x on y² = x³ − n²x, for a prime n, by small numbers.
fn congruent(n: i64, x: &Element) -> Class {
    let rational = |n: i64| Field::RATIONAL.element(n, 0);
    let divisors = [1, 2, n, 2 * n].into_iter().flat_map(|d| [d, -d]);
    let class = |root| divisors.clone().find(|&d| sqrt(&(x - rational(root)).scaled(d)).is_some());
    let [low, middle, high] = [-n, 0, n].map(|root| class(root).unwrap());
    // 4n² times the polynomial with these values at the roots.
    let alpha = [4 * n * n * middle, 2 * n * (high - low), 2 * (high + low - 2 * middle)];
    let f = [0, -n * n, 0].map(rational);
    Class { f, alpha: alpha.map(rational), support: vec![rational(30 * n)] }
}

/// The points, of heights 41 and 48, are from PARI's `ellheegner`.
#[test]
fn congruent_numbers_on_any_number_of_threads() {
    for (n, x) in [
        (191, "-73526912629312709711/404727588018561600"),
        (127, "-38749202011873484470143/306317326339867638016"),
    ] {
        let x = number(Field::RATIONAL, x);
        let on_threads = |count| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap();
            pool.install(|| congruent(n, &x).search(8))
        };
        // The x of the point plus (e, 0) is e + f′(e)/(x − e).
        let translate = |e: i64| {
            let e = Field::RATIONAL.element(e, 0);
            let slope = (&e * &e).scaled(3) - Field::RATIONAL.element(n * n, 0);
            slope * (&x - &e).inverse().unwrap() + e
        };
        let found = on_threads(1).unwrap_or_else(|| panic!("no point for {n}"));
        assert!([x.clone(), translate(-n), translate(0), translate(n)].contains(&found), "{n}");
        assert_eq!(on_threads(3), Some(found));
    }
}

/// A random curve through a random integral point.
pub fn through_a_point(field: Field, bound: i64, random: &mut Random) -> Class {
    loop {
        let [x, y, a1, a2] = [(); 4].map(|()| random.integral(field, bound).element());
        let a0 = &y * &y - ((&x + &a2) * &x + &a1) * &x;
        let class = Class::new([a0, a1, a2], &x);
        if class.support.iter().all(|x| !x.is_zero()) {
            return class;
        }
    }
}

#[test]
fn small_points_are_found_under_any_disguise() {
    let random = &mut Random(2);
    for disc in DISCS {
        for count in [0, 0, 0, 1, 1, 2, 3, 5, 12] {
            let class = through_a_point(field(disc), 6, random).disguised(count, random);
            let x = class.search(0).unwrap_or_else(|| panic!("{:?} {:?}", class.f, class.alpha));
            assert!(sqrt(&class.value(&x)).is_some(), "{:?} {x}", class.f);
        }
    }
}

/// Y² = X²(X + N²) + 1 has two roots within 2/N of each other, and a third near −N².
#[test]
fn close_roots_do_not_spoil_the_reduction() {
    for (disc, n) in [(1, 100i64), (1, 100_000), (-7, 100), (-7, 10_000)] {
        let f = [1, 0, n * n].map(|c| field(disc).element(c, 0));
        let class = Class::new(f, &field(disc).element(0, 0)).disguised(1, &mut Random(3));
        let x = class.search(0).unwrap_or_else(|| panic!("{disc} {n}"));
        assert!(sqrt(&class.value(&x)).is_some());
    }
}
