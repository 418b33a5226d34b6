//! The descent's arithmetic, against identities and naive methods.

use ecint_check::arith::matrix::{
    Matrix, Vector, combine, determinant, identity, inverse, small_determinant,
};
use ecint_check::arith::{Field, is_small_prime};
use ecint_check::descent::{Algebra, Cubic, Order, Place, Reduced, Signs, Span, class_bound};
use malachite::Integer;

/// A linear congruential generator of small integers.
struct Numbers(u64);

impl Numbers {
    fn vector(&mut self, length: usize) -> Vector {
        let mut next = || {
            self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            Integer::from((self.0 >> 33) as i64 % 41 - 20)
        };
        (0..length).map(|_| next()).collect()
    }
}

/// O_k[θ], for the cubic with the coefficients u + v·a from the constant up.
fn ring(disc: i64, coefficients: [(i64, i64); 3]) -> (Algebra, Order) {
    let field = Field::with_disc(disc).unwrap();
    let algebra =
        Algebra::check(Cubic(coefficients.map(|(u, v)| field.element(u, v))), &[]).unwrap();
    let order = Order::check(&algebra, identity(3 * field.degree() as usize)).unwrap();
    (algebra, order)
}

fn vector(coordinates: &[i64]) -> Vector {
    coordinates.iter().map(|&c| c.into()).collect()
}

/// An additive map onto a group of the order of L_𝔓*/squares has just the squares as its kernel.
#[track_caller]
fn gives_the_square_classes(order: &Order, p: i64, [pi, gamma]: [&[i64]; 2], [e, t]: [usize; 2]) {
    let place = Place::check(order, &p.into(), &vector(pi), &vector(gamma)).unwrap();
    assert_eq!([place.ramification(), place.degree()], [e, t]);
    let (mut numbers, mut span) = (Numbers(1), Span::default());
    let class = |z: &[Integer]| place.class(z).unwrap();
    assert_eq!(class(&vector(pi)) % 2, 1);
    span.insert(class(&vector(pi)).into());
    for _ in 0..60 {
        let [y, z] = [(); 2].map(|()| numbers.vector(order.dimension()));
        assert_eq!(class(&order.ring().times(&y, &z)), class(&y) ^ class(&z), "{y:?} {z:?}");
        span.insert(class(&y).into());
    }
    assert_eq!(span.dimension(), if p == 2 { e * t + 2 } else { 2 });
}

#[test]
fn square_classes_over_q() {
    let (pure, other) = (ring(1, [(-2, 0), (0, 0), (0, 0)]).1, ring(1, [(1, 0), (1, 0), (0, 0)]).1);
    let (zero, theta): (&[i64], &[i64]) = (&[0, 0, 0], &[0, 1, 0]);
    gives_the_square_classes(&pure, 2, [theta, zero], [3, 1]);
    gives_the_square_classes(&pure, 3, [&[1, 1, 0], zero], [3, 1]);
    gives_the_square_classes(&pure, 5, [&[2, 1, 0], zero], [1, 1]);
    gives_the_square_classes(&pure, 5, [&[4, -2, 1], theta], [1, 2]);
    gives_the_square_classes(&pure, 7, [&[7, 0, 0], theta], [1, 3]);
    gives_the_square_classes(&other, 2, [&[2, 0, 0], theta], [1, 3]);
}

#[test]
fn square_classes_over_k() {
    let basis = |i: usize| std::array::from_fn::<i64, 6, _>(|j| (i == j).into());
    let (a, theta, none) = (&basis(1), &basis(2), (0, 0));
    gives_the_square_classes(&ring(-4, [(1, 1), none, none]).1, 2, [theta, a], [6, 1]);
    gives_the_square_classes(&ring(-3, [(2, 0), none, none]).1, 2, [theta, a], [3, 2]);
    let unramified = ring(-3, [(0, 1), none, none]).1;
    gives_the_square_classes(&unramified, 2, [&[2, 0, 0, 0, 0, 0], theta], [1, 6]);
    let order = ring(-4, [(1, 0), (-1, 0), none]).1;
    gives_the_square_classes(&order, 2, [&[1, 1, 0, 0, 0, 0], theta], [2, 3]);
    gives_the_square_classes(&order, 3, [&[3, 0, 0, 0, 0, 0], &[0, 1, 1, 0, 0, 0]], [1, 6]);
    // a and θ generate only the subfields of degrees 2 and 3.
    for gamma in [a, theta] {
        let place = Place::check(&order, &3.into(), &vector(&[3, 0, 0, 0, 0, 0]), &vector(gamma));
        assert_eq!(place.err().map(|refusal| refusal.rule), Some(ecint_check::Rule::Primes));
    }
}

/// Over Q(i), 7 is three primes of degree 2 for (X − 1)(X − 2)(X − 3), and 13 is two of degree 3
/// for X³ − 2.
#[test]
fn merged_primes_are_told_by_their_degree() {
    for (p, cubic, degree) in [(7, [-6, 11, -6], 2), (13, [-2, 0, 0], 3)] {
        let (_, order) = ring(-4, cubic.map(|c| (c, 0)));
        let (pi, gamma) = (vector(&[p, 0, 0, 0, 0, 0]), vector(&[0, 1, 1, 0, 0, 0]));
        let refusal = Place::check(&order, &p.into(), &pi, &gamma).unwrap_err();
        assert!(refusal.detail.contains(&format!("γ^(p^{degree})")), "{refusal}");
    }
}

/// Every small π and γ that pass as a prime above p, by their e·t.
fn local_degrees(order: &Order, p: i64) -> Vec<usize> {
    let small =
        |i: i64, side: i64| vector(&[i % side - 1, i / side % side - 1, i / side / side - 1]);
    let pairs = (0..125).flat_map(|i| (0..8).map(move |j| (small(i, 5), small(j, 2))));
    let places = pairs.filter_map(|(pi, gamma)| Place::check(order, &p.into(), &pi, &gamma).ok());
    let mut degrees: Vec<_> = places.map(|place| place.ramification() * place.degree()).collect();
    degrees.sort();
    degrees.dedup();
    degrees
}

/// In Dedekind's field 2 splits into three primes. Z[θ] has index 2, and merges two of them.
#[test]
fn an_order_that_is_not_maximal_lacks_a_prime() {
    let (algebra, order) = ring(1, [(-8, 0), (-2, 0), (-1, 0)]);
    assert_eq!(local_degrees(&order, 2), [1]);
    let place = Place::check(&order, &2.into(), &vector(&[1, 1, 0]), &vector(&[0, 0, 0]));
    assert_eq!(place.err().map(|refusal| refusal.rule), Some(ecint_check::Rule::Primes));
    // In the maximal order 1, θ, (θ + θ²)/2, no π and γ pass two of the primes off as one.
    let maximal =
        Order::check(&algebra, vec![vector(&[1, 0, 0]), vector(&[0, 1, 0]), vector(&[0, -1, 2])]);
    let maximal = maximal.unwrap();
    assert_eq!((maximal.discriminant(), local_degrees(&maximal, 2)), (&503.into(), vec![1]));
}

#[test]
fn signs_at_rational_roots() {
    // The middle root is at, below and above the mean.
    for [r, s, t] in [[-1, 0, 1], [-2, -1, 6], [-3, 4, 5]] {
        let (algebra, order) =
            ring(1, [(-r * s * t, 0), (r * s + r * t + s * t, 0), (-r - s - t, 0)]);
        let (signs, mut numbers) = (Signs::new(&algebra, &order).unwrap(), Numbers(2));
        for z in (0..100).map(|_| numbers.vector(3)).filter(|z| order.ring().norm(z) != 0) {
            let negative = |x: i64| {
                u8::from(&z[0] + (&z[1] + &z[2] * Integer::from(x)) * Integer::from(x) < 0)
            };
            assert_eq!(signs.class(&order, &z), negative(r) + 2 * negative(t), "{z:?}");
        }
    }
    for disc in [1, -4] {
        let (algebra, order) = ring(disc, [(1, 0), (-disc, 0), (0, 0)]);
        assert!(Signs::new(&algebra, &order).is_none());
    }
    let (algebra, order) = ring(-4, [(0, 0), (-1, 0), (0, 0)]);
    assert!(Signs::new(&algebra, &order).is_none());
}

#[test]
fn roots_are_counted_as_by_trying_all() {
    for (disc, v) in [(1, 0), (-4, 3), (-35, -2)] {
        let coefficients = [(-7, v), (11, -v), (4, 2 * v)];
        let (algebra, _) = ring(disc, coefficients);
        let (trace, norm) = algebra.field().trace_and_norm();
        for q in (5..100).filter(|&q| is_small_prime(q as u32)) {
            let images = (0..q)
                .filter(|r| if disc == 1 { *r == 0 } else { (r * (r - trace) + norm) % q == 0 });
            let value =
                |r: i64, x: i64| coefficients.iter().rfold(1, |sum, (u, v)| sum * x + u + v * r);
            let count: usize =
                images.map(|r| (0..q).filter(|&x| value(r, x) % q == 0).count()).sum();
            let found: u64 =
                Reduced::above(&algebra, q as u64).iter().map(Reduced::count_roots).sum();
            assert_eq!(found, count as u64, "{disc} at {q}");
        }
    }
}

/// The values are ⌊√((γⱼ/j)ʲ·d)⌋, from PARI, with the discriminant of K taken out of a quartic's.
#[test]
fn class_bounds() {
    let bounds = |disc| {
        let (_, order) = ring(disc, [(1000003, 0), (0, 0), (0, 0)]);
        [(true, false), (false, false), (true, true)]
            .map(|(field, grh)| class_bound(&order, field, grh))
    };
    assert_eq!(bounds(1), [1414217, 3000009, 12150]);
    assert_eq!(bounds(-7), [10692740777719u64, 23625141750212, 57624]);
    let (_, small) = ring(1, [(-2, 0), (0, 0), (0, 0)]);
    assert_eq!(class_bound(&small, true, true), 2);
}

fn by_minors(matrix: &[Vector]) -> Integer {
    let Some((top, rest)) = matrix.split_first() else { return 1.into() };
    let minor = |j: usize| -> Matrix {
        rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect()
    };
    (0..top.len()).rfold(0.into(), |sum, j| &top[j] * by_minors(&minor(j)) - sum)
}

#[test]
fn determinants_and_inverses_in_words_and_beyond() {
    let mut numbers = Numbers(3);
    for (size, shift) in
        (1..=7).flat_map(|size| [0u32, 20, 27, 41, 58, 70].map(|shift| (size, shift)))
    {
        for _ in 0..if size < 6 { 10 } else { 2 } {
            // Small quotients make many zeros, so that rows are swapped.
            let mut row =
                || numbers.vector(size).iter().map(|c| (c / Integer::from(9)) << shift).collect();
            let matrix: Matrix = (0..size).map(|_| row()).collect();
            let expected = by_minors(&matrix);
            assert_eq!(small_determinant(matrix.iter()), expected, "{matrix:?}");
            assert_eq!(determinant(matrix.clone()).unwrap(), expected, "{matrix:?}");
            let Some((found, adjugate)) = inverse(&matrix) else {
                assert_eq!(expected, 0);
                continue;
            };
            for (row, unit) in matrix.iter().zip(identity(size)) {
                assert_eq!(
                    combine(row, &adjugate),
                    unit.iter().map(|c| c * &found).collect::<Vector>()
                );
            }
            assert_eq!(found, expected);
        }
    }
}
