//! Exact arithmetic, against naive versions and answers from PARI/GP 2.15.

use ecint_check::arith::*;

#[test]
fn fundamental_discriminants() {
    let found: Vec<_> = (-10..60).filter(|&d| Field::new(-d).is_some()).collect();
    let known = [3, 4, 7, 8, 11, 15, 19, 20, 23, 24, 31, 35, 39, 40, 43, 47, 51, 52, 55, 56, 59];
    assert_eq!(found, known);
    assert_eq!([-3 * 101 * 101, i64::MIN].map(Field::new), [None, None]);
    assert_eq!([-3, -4, -7].map(|d| Field::new(d).unwrap().units()), [6, 4, 2]);
}

#[test]
fn field_operations() {
    let k = Field::new(-23).unwrap();
    let (x, y) = (k.element(3, -2), k.element(-1, 5));
    assert_eq!([&x + &y, &x - &y, &x * &y], [k.element(2, 3), k.element(4, -7), k.element(57, 7)]);
    assert_eq!((x.conjugate(), x.norm()), (k.element(1, 2), 27.into()));
    assert_eq!(x.inverse().unwrap().to_string(), "2/27*a + 1/27");
    assert_eq!(k.element(0, 0).inverse(), None);
    assert_eq!(x.pow(6), &x * &x * &x * &x * &x * &x);
    assert_eq!([x.bits(), y.bits(), Point::Origin.bits()], [3, 4, 0]);
    assert_eq!(Point::Affine(x, y).bits(), 4);
    assert_eq!(Point::Origin.to_string(), "O");
}

#[test]
fn curve_invariants_and_group_law() {
    let k = Field::new(-4).unwrap();
    let integers = |list: [i64; 5]| list.map(|n| k.element(n, 0));
    let curve = Curve::new(integers([2, 3, 5, 7, 11]));
    assert!(curve.contains(&Point::Origin));
    assert_eq!(curve.b, [16, 24, 69, 132].map(|n| k.element(n, 0)));
    assert_eq!([curve.c4(), curve.discriminant.clone()], [-320, -34467].map(|n| k.element(n, 0)));
    let shifted = curve.shifted(&[3, -2, 5].map(|n| k.element(n, 0)));
    assert_eq!(shifted.a, integers([-2, 12, 21, 84, 6]));
    let x = k.element(5, 0);
    assert_eq!([curve.psi2_squared(&x), curve.psi3(&x)], [1209, 6842].map(|n| k.element(n, 0)));

    // The multiples of (0, 0) on y² + y = x³ − x.
    let curve = Curve::new(integers([0, 0, 1, -1, 0]));
    let point = Point::Affine(k.element(0, 0), k.element(0, 0));
    let multiples = std::iter::successors(Some(point.clone()), |sum| Some(curve.add(sum, &point)));
    let multiples: Vec<_> = multiples.take(6).map(|sum| sum.to_string()).collect();
    assert_eq!(multiples.join(" "), "(0, 0) (1, 0) (-1, -1) (2, -3) (1/4, -5/8) (6, 14)");
    assert_eq!(curve.add(&point, &curve.negative(&point)), Point::Origin);
}

#[test]
fn small_primes() {
    for n in 0..400u32 {
        let prime = |p: &u32| *p > 1 && (2..*p).all(|d| !p.is_multiple_of(d));
        let factors: Vec<_> = (2..=n).filter(|&d| n.is_multiple_of(d)).filter(prime).collect();
        assert_eq!((prime_factors(n), is_small_prime(n)), (factors, prime(&n)), "{n}");
    }
    assert!(is_small_prime(4294967291) && !is_small_prime(65521 * 65521));
}

/// With two names, one prime could stand in for its conjugate among the bad primes.
#[test]
fn a_prime_has_one_name() {
    let exists = |root: u32| Prime::new(Field::new(-7).unwrap(), 2u32.into(), Some(root.into()));
    assert_eq!([0, 1, 2, 3].map(|root| exists(root).is_some()), [true, true, false, false]);
}

#[test]
fn valuations_count_divisions_by_a_generator() {
    // Split, inert and ramified primes, above 2 and above odd primes.
    let primes = [(-7, 2, [0, 1]), (-3, 2, [2, 0]), (-4, 2, [1, 1]), (-4, 5, [-2, 1])];
    for (disc, p, [u, v]) in primes.into_iter().chain([(-4, 3, [3, 0]), (-3, 3, [1, 1])]) {
        let k = Field::new(disc).unwrap();
        let (prime, pi) = (Prime::above(k, p).remove(0), k.element(u, v));
        assert_eq!(pi.norm(), prime.norm());
        let naive = |x: &Element| {
            (1..).take_while(|&n| (x * pi.pow(n).inverse().unwrap()).is_integral()).count() as i64
        };
        let divisor = k.element(6, 12);
        for x in (1..12).flat_map(|u| (-9..10).map(move |v| k.element(u, v))) {
            let quotient = &x * divisor.inverse().unwrap();
            assert_eq!(prime.valuation(&x), naive(&x), "{x} at {prime}");
            assert_eq!(prime.valuation(&quotient), naive(&x) - naive(&divisor), "{x} at {prime}");
        }
        assert!(prime.valuation(&k.element(0, 0)) >= 1 << 48);
    }
}

#[test]
fn cosets_of_a_sublattice_partition_a_coset() {
    let bases = (1..5).flat_map(|a| (1..7).flat_map(move |c| (0..c).map(move |b| [a, b, c])));
    let lattices: Vec<_> = bases.map(|basis| Lattice::new(basis, 2).unwrap()).collect();
    let holds = |lattice: &Lattice, [x, y]: Vector| {
        let [a, b, c] = lattice.entries();
        x % a == 0 && (y - x / a * b) % c == 0
    };
    for (coarse, fine) in lattices.iter().flat_map(|l| lattices.iter().map(move |m| (l, m))) {
        assert_eq!(coarse.contains(fine), fine.basis().all(|v| holds(coarse, v)));
        if coarse.contains(fine) {
            let ([a, _, c], v) = (fine.entries(), [-7, 3]);
            let all = (0..a).flat_map(|x| (0..c).map(move |y| [x, y]));
            let naive: Vec<_> = all.filter(|w| holds(coarse, [w[0] - v[0], w[1] - v[1]])).collect();
            let mut cosets: Vec<_> = coarse.cosets(v, *fine).collect();
            cosets.sort();
            assert_eq!((coarse.index(fine), cosets), (naive.len() as u64, naive), "{fine:?}");
        }
    }
}

#[test]
fn lattices_at_the_limit() {
    let most = 1 << 56;
    let (coarse, fine) = ([1, most - 2, most - 1], [most - 1, 0, most - 1]);
    let [coarse, fine] = [coarse, fine].map(|basis| Lattice::new(basis, 2).unwrap());
    assert!(coarse.contains(&fine));
    assert_eq!(coarse.coset([0, 0], [most - 2, 0], &fine), [most - 2, 1]);
    assert_eq!([coarse.scaled(2), coarse.scaled(most)], [None, None]);
    let scaled = |rank| Lattice::whole(rank).scaled(5).map(|it| (it.rank(), it.entries()));
    assert_eq!([0, 1, 2].map(scaled), [(0, [1, 0, 1]), (1, [5, 0, 1]), (2, [5, 0, 5])].map(Some));
}

#[test]
fn six_values_fix_a_quadratic() {
    for modulus in [10, 125, (1 << 40) - 87] {
        let f = |point: [i128; 2]| {
            let [u, v] = point.map(|n| n % (2 * modulus));
            (7 - 3 * u + 5 * v - 11 * u * v + u * (u + 1) / 2 - 13 * v * (v - 3) / 2)
                .rem_euclid(modulus) as i64
        };
        let quadratic = Quadratic::through(STENCIL.map(|u| f(u.map(i128::from))), modulus as i64);
        let far = [[modulus + 2, -modulus], [3 * modulus + 1, 0], [1 << 100, -(3 << 90)]];
        for point in [[3, 4], [-5, 9]].into_iter().chain(far) {
            assert_eq!(quadratic.at(point), f(point), "{point:?} modulo {modulus}");
        }
        assert!(quadratic.row(1023).take(40).eq((0..40).map(|v| f([1023, v]))));
    }
}

#[test]
fn only_zero_is_proportional_to_zero() {
    let [zero, x] = [Polynomial::zero(Field::RATIONAL), Polynomial::unknown(Field::RATIONAL, 0)];
    let pairs = [(&zero, &zero), (&zero, &x), (&x, &zero), (&x, &x)];
    assert_eq!(pairs.map(|(f, g)| f.is_proportional(g).unwrap()), [true, false, false, true]);
}
