//! Curve: each zero gives a point (A/D, B/D). Relation: its x leads back to u (Lemma 1).

use super::fibres::{Chain, roots_at};
use super::polynomials::{coefficients, dense, is_integral, read, substitute};
use super::proof;
use crate::arith::{Element, Polynomial};
use crate::curve::Curve;
use crate::logarithms::log_above;
use crate::{Checked, Judged, Rule};
use malachite::base::num::arithmetic::traits::Abs;
use malachite::{Integer, Natural, Rational};

const CURVE: Rule = Rule::Named("Curve");
const RELATION: Rule = Rule::Named("Relation");

/// P has coefficients in O, and P(A/D, u) = 0 at each zero with D(u) ≠ 0.
pub(super) struct Relation {
    pub polynomial: Polynomial,
    /// p₀(X), …, pₙ(X), in P = Σ pᵢ·uⁱ.
    expanded: Vec<Polynomial>,
}

impl Relation {
    pub fn check(
        chain: &Chain,
        a: &Polynomial,
        d: &Polynomial,
        record: &proof::Relation,
    ) -> Judged<Relation> {
        let polynomial = read(chain.field(), &record.polynomial, 2)?;
        ensure!(is_integral(&polynomial), RELATION, "a coefficient is not integral");
        let (m, u) = (polynomial.degree(0), Polynomial::unknown(chain.field(), 0));
        let terms = polynomial.terms().map(|([j, i, _], value)| ([i, j, m - j], value.clone()));
        let cleared = substitute(&Polynomial::new(chain.field(), terms)?, &[&u, a, d])?;
        let holds = chain.shows(&cleared, &record.cofactors)?;
        ensure!(holds, RELATION, "the cofactors do not show that it holds");
        Ok(Relation { expanded: coefficients(&polynomial, 1)?, polynomial })
    }

    /// Checks that the map lands on the curve, and then the relation. Also gives A.
    pub fn of_image(
        chain: &Chain,
        curve: &Curve,
        d: &Polynomial,
        image: &proof::Image,
    ) -> Judged<(Polynomial, Relation)> {
        let a = read(curve.field, &image.numerators[0], chain.unknowns())?;
        let b = read(curve.field, &image.numerators[1], chain.unknowns())?;
        // B²D + a1·ABD + a3·BD² = A³ + a2·A²D + a4·AD² + a6·D³
        let ([a1, a2, a3, a4, a6], one) = (curve.a.clone(), curve.field.element(1, 0));
        let left = [([0, 2, 1], one.clone()), ([1, 1, 1], a1), ([0, 1, 2], a3)];
        let right = [([3, 0, 0], one), ([2, 0, 1], a2), ([1, 0, 2], a4), ([0, 0, 3], a6)];
        let cubic =
            Polynomial::new(curve.field, left)?.minus(&Polynomial::new(curve.field, right)?)?;
        let lands = chain.shows(&substitute(&cubic, &[&a, &b, d])?, &image.cofactors)?;
        ensure!(lands, CURVE, "the cofactors do not show that the map lands on the curve");
        let relation = Relation::check(chain, &a, d, &image.relation)?;
        Ok((a, relation))
    }

    /// The u in O with P(x, u) = 0.
    pub fn fibre(&self, x: &Element) -> Judged<Vec<Element>> {
        roots_at(&self.expanded, std::slice::from_ref(x))
    }
}

/// What a relation over Z says of the image as u grows.
pub struct Growth {
    /// The coefficients of p₀(X), …, pₙ(X), from the lowest.
    pub parts: Vec<Vec<Element>>,
    /// c₀, …, cₙ: their coefficients of X^m.
    pub leading: Vec<Element>,
    /// n, the degree in u.
    pub degree: u32,
    /// m, the degree in X.
    pub ends: usize,
    /// h₀.
    pub offset: u64,
}

impl Growth {
    /// For a relation and a curve with coefficients in Z.
    pub fn new(curve: &Curve, relation: &Polynomial) -> Checked<Growth> {
        // The sizes of the coefficients of the two forms that double x.
        let [b2, b4, b6, b8] = curve.b.each_ref().map(|b| (&b.u).abs());
        let numerator = Rational::from(1) + &b4 + (&b6 << 1u32) + b8;
        let denominator = Rational::from(4) + b2 + (b4 << 1u32) + b6;
        let doubling = numerator.max(denominator).into_numerator();
        let length: Natural = relation.terms().map(|(_, value)| value.u.numerator_ref()).sum();
        let offset = log_above(&length) + log_above(&doubling).div_ceil(3);

        let (m, n) = (relation.degree(0), relation.degree(1));
        let parts = coefficients(relation, 1)?.iter().map(dense).collect();
        let leading = (0..=n).map(|i| relation.coefficient([m, i, 0])).collect();
        Ok(Growth { parts, leading, degree: n, ends: m as usize, offset })
    }

    /// If log |u| ≤ s and Σ cᵢ·uⁱ ≠ 0, the image has at most this height (Lemma 4).
    pub fn height(&self, s: &Integer) -> Integer {
        s * Integer::from(self.degree) + Integer::from(self.offset)
    }
}
