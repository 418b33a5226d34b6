//! Seeded equations with a planted solution, and seeded polynomials with planted roots.

use crate::{proved, rule, written};
use ecint::{Element, Field};
use ecint_check::equations::roots;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(22),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

/// The proof lists the solution. A case counts only if it is proved by the rule `general`.
fn lists(equation: &str, [x, y]: [i64; 2]) -> Result<(), TestCaseError> {
    let answered = proved(equation);
    prop_assert!(
        written(&answered.statement().solutions).contains(&format!("({x}, {y})")),
        "{equation}"
    );
    prop_assume!(rule(&answered) == "general");
    Ok(())
}

proptest! {
    #![proptest_config(seeded(5))]

    #[test]
    fn a_far_solution_of_a_quartic(a in prop::sample::select(vec![2i64, 3, 5]), b in -3i64..4, x in 60i64..200) {
        // y ≡ 1 modulo x leaves c and d about as small as x.
        let y = (a * x * x + b * x).isqrt() * x + 1;
        let rest = (y * y - 1) / x - a * x.pow(3) - b * x * x;
        let (c, d) = (rest / x, rest % x);
        lists(&format!("y^2 = {a}x^4 + ({b})x^3 + ({c})x^2 + ({d})x + 1"), [x, y])?;
    }

    #[test]
    fn a_far_solution_of_a_cubic(a in 2i64..5, x in 40i64..120) {
        // x/y is near the cube root of a, so small terms make up the difference.
        let y = (1..).find(|y| a * y * y * y > x.pow(3)).unwrap();
        let rest = a * y.pow(3) - x.pow(3);
        let (b, c, d) = (rest / (x * x), rest % (x * x) / x, rest % x);
        lists(&format!("x^3 + {b}x^2 + {c}x + {d} = {a}y^3"), [x, y])?;
    }
}

/// The coefficients of the product of the a·T − b.
fn product(field: Field, factors: &[[Element; 2]]) -> Vec<Element> {
    factors.iter().fold(vec![field.element(1, 0)], |f, [a, b]| {
        let zero = [field.element(0, 0)];
        let pairs = zero.iter().chain(&f).zip(f.iter().chain(&zero));
        pairs.map(|(lower, same)| lower * a - same * b).collect()
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_roots_of_a_product_are_those_of_its_factors(
        disc in prop::sample::select(vec![1i64, -3, -4, -7, -8, -20, -23, -163]),
        factors in prop::collection::vec((1i64..4, any::<[i32; 2]>(), 0u32..32, 1usize..3), 0..4),
    ) {
        let field = Field::with_disc(disc).unwrap();
        let factor = |&(a, [u, v], shift, times): &(i64, [i32; 2], u32, usize)| {
            let b = field.element(u >> shift, if disc == 1 { 0 } else { v >> shift });
            vec![[field.element(a, 0), b]; times]
        };
        let factors: Vec<_> = factors.iter().flat_map(factor).collect();
        let all = factors.iter().map(|[a, b]| b * a.inverse().unwrap());
        let expected = Vec::from_iter(all.filter(Element::is_integral).collect::<BTreeSet<_>>());
        let mut found = roots(&product(field, &factors)).unwrap();
        found.sort();
        prop_assert_eq!(found, expected);
    }
}
