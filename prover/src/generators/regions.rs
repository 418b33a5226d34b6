//! Where to look for generators: ever larger regions of x, for each denominator up to a bound.

use super::search::Region;
use crate::arith::complex::Roots;
use crate::arith::field::{approximate, ln};
use crate::arith::ideal::Ideal;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::{Curve, LocalData};
use ecint_check::descent::Cubic;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};
use std::collections::BTreeSet;

/// The most candidates along one side of a region.
const LONGEST_SIDE: f64 = 1e8;
/// Stands for log 0. It is finite, so that sums and differences with it are numbers.
const LOG_OF_ZERO: f64 = -1e9;
/// The least logarithm of a plane's radius over its mesh. A smaller one holds only its centre.
const LEAST_PLANE: f64 = -1.0;
/// The least logarithm of a line's radius over the spread, so that it reaches well beyond the roots.
const LEAST_LINE: f64 = 2.0;
/// The radii of the longest lines add up to the effort over this. With both signs and all the
/// denominators, the lines then hold a share of the candidates like that of one plane.
const EFFORT_PER_LINE: f64 = 8.0;
/// The most candidates on each side of the middle of a line's row, which is short between two
/// looks at the clock.
const HALF_ROW: f64 = 1e5;
/// The fractions n/d² have d up to this. Beyond it the lines are too short to repay their tables.
const MOST_DENOMINATORS: f64 = 300.0;
/// A line of integers is this many times the effort long on each side. Long rows sieve quickly.
const INTEGERS_PER_EFFORT: f64 = 16.0;

/// On a minimal model x lies in 𝔡⁻² for an ideal 𝔡. On the given one it lies in origin + 𝔲²·𝔡⁻².
pub struct Regions<'a> {
    curve: &'a Curve,
    origin: Element,
    /// 𝔲².
    scale: Ideal,
    /// −b2/12, the mean of the roots of ψ₂².
    centre: Element,
    /// The logarithm of a radius around the centre that holds those roots, and so most points.
    spread: f64,
}

/// log |x|, which is very negative at 0.
fn log_size(x: &Element) -> f64 {
    let norm = x.norm();
    if norm == 0 {
        LOG_OF_ZERO
    } else {
        (ln(norm.numerator_ref()) - ln(norm.denominator_ref())) / 2.0
    }
}

fn nearest(x: Rational) -> Integer {
    Integer::rounding_from(x, RoundingMode::Nearest).0
}

impl<'a> Regions<'a> {
    pub fn new(curve: &'a Curve, bad_primes: &[LocalData]) -> Regions<'a> {
        let field = curve.field;
        let (mut origin, mut scale) = (field.element(0, 0), Ideal::whole(field));
        let scaled: Vec<_> = bad_primes.iter().filter(|local| local.scale > 0).collect();
        for (i, LocalData { prime, r, scale: m, .. }) in scaled.iter().enumerate() {
            // Chinese remainders: `others` vanishes at the earlier primes and is a unit at this one.
            let others = scaled[..i].iter().fold(field.element(1, 0), |product, other| {
                let conjugate =
                    other.prime.root.as_ref().filter(|_| other.prime.below == prime.below);
                let factor = conjugate
                    .map_or(field.element(&other.prime.below, 0), |root| field.element(root, -1));
                product * factor.pow(2 * other.scale as u64)
            });
            let quotient = (r - &origin) * others.inverse().expect("a product of non-zero factors");
            origin = origin + approximate(&quotient, prime, 2 * *m as u64) * others;
            scale = scale.times(&Ideal::of_prime(prime).pow(2 * m.unsigned_abs()));
        }
        let [a, b] = crate::curve::points::short_model(curve);
        let spread = (log_size(&a) / 2.0).max(log_size(&b) / 3.0);
        let centre = curve.b[0].scaled(Rational::from_signeds(-1, 12));
        Regions { curve, origin, scale, centre, spread }
    }

    /// For each ideal 𝔡 that the effort reaches, about effort/N(𝔡) values of x.
    pub fn planes(&self, effort: f64) -> impl Iterator<Item = Region> {
        let field = self.curve.field;
        // The logarithm of the area for each point of 𝔲².
        let area =
            ln(self.scale.norm().unsigned_abs_ref()) + libm::log(-field.disc() as f64 / 4.0) / 2.0;
        // A square of radius R holds 4R²·N(𝔡)²/e^area values.
        let radius =
            move |norm: u64| (libm::log(effort / 4.0) + area - 3.0 * libm::log(norm as f64)) / 2.0;
        let norms = (1..).take_while(move |&norm| {
            field.degree() == 2
                && (norm == 1 || radius(norm) >= self.spread.max(area / 2.0 + LEAST_PLANE))
        });
        norms.flat_map(move |norm| {
            Ideal::of_norm(field, norm).into_iter().map(move |ideal| {
                // 𝔡⁻² is the square of the conjugate ideal, over the square of the norm.
                let basis = self.scale.times(&ideal).times(&ideal).reduced_basis();
                let basis = basis.map(|[u, v]| {
                    field.element(u, v).scaled(Rational::from_unsigneds(1, norm * norm))
                });
                self.around_centre(basis, radius(norm))
            })
        })
    }

    /// The part of origin + lattice within about e^radius of the centre.
    fn around_centre(&self, basis: [Element; 2], radius: f64) -> Region {
        let inverse = basis[0].inverse().expect("a vector of a basis");
        let (target, slant) = ((&self.centre - &self.origin) * &inverse, &basis[1] * &inverse);
        let j = nearest(&target.v / &slant.v);
        let i = nearest(target.u - Rational::from(&j) * &slant.u);
        let centre = &self.origin + basis[0].scaled(i) + basis[1].scaled(j);
        let columns = radius - log_size(&basis[0]);
        let height = (&slant - slant.conjugate()).scaled(Rational::from_signeds(1, 2));
        Region { centre, radii: [columns, columns - log_size(&height)].map(count), basis }
    }

    /// For a curve over Q, the rational x. They give its points and those of its twist by K.
    pub fn lines(&self, effort: f64) -> impl Iterator<Item = Region> {
        let (field, disc) = (self.curve.field, self.curve.field.disc().unsigned_abs());
        let over_q = self.curve.a.iter().all(|a| a.v == 0);
        // The denominator is g·d². On the twist by √−m, g divides m.
        let m = if disc.is_multiple_of(4) { disc / 4 } else { disc };
        let small = (1..=m.isqrt()).filter(|&g| m.is_multiple_of(g));
        let divisors: BTreeSet<_> = small.flat_map(|g| [g, m / g]).collect();
        let share = effort / EFFORT_PER_LINE / divisors.len() as f64;
        let radius = move |g: u64, d: u64| libm::log(share / (g * d * d * d) as f64);
        let within = move |g, d| over_q && radius(g, d) >= self.spread.max(0.0) + LEAST_LINE;
        let divisors = divisors.into_iter();
        let pairs = divisors
            .flat_map(move |g| (1..).take_while(move |&d| within(g, d)).map(move |d| (g, d)));
        pairs.map(move |(g, d)| {
            let step = field.element(Rational::from_unsigneds(1, g * d * d), 0);
            let centre = step.scaled(nearest(&self.centre.u / &step.u));
            let length = libm::exp(radius(g, d) - log_size(&step));
            line(centre, step, length)
        })
    }

    /// For a curve over Q, the x with small numerators and denominators on a minimal model. Unlike
    /// the lines, they need not reach the roots, so a curve of any size has some.
    pub(crate) fn fractions(&self, effort: f64) -> impl Iterator<Item = Region> {
        let (field, share) = (self.curve.field, effort / EFFORT_PER_LINE);
        let is_rational = self.curve.a.iter().all(|a| a.v == 0);
        let (origin, scale) = match field {
            Field::RATIONAL => (self.origin.u.clone(), Rational::from(self.scale.norm())),
            _ => (0.into(), 1.into()),
        };
        // The lines hold these already if they reach the roots at every such denominator.
        let last = libm::cbrt(share / libm::exp(LEAST_LINE)).min(MOST_DENOMINATORS) as u64;
        let is_new = move |d: &u64, is_minimal: bool| {
            !is_minimal || libm::log(share / (d * d * d) as f64) < self.spread + LEAST_LINE
        };
        let is_minimal = scale == 1;
        (1..=last).filter(move |d| is_rational && is_new(d, is_minimal)).map(move |d| {
            let step = field.element(&scale / Rational::from(d * d), 0);
            let middle = step.scaled(nearest((&self.centre.u - &origin) / &step.u));
            line(middle + field.element(origin.clone(), 0), step, share / d as f64)
        })
    }

    /// Integral x on the given model, where a missed point would make a list wrong. They lie around 0
    /// and around each root of ψ₂², where y is small however large the coefficients are.
    pub(crate) fn integers(&self, effort: f64) -> Vec<Region> {
        let field = self.curve.field;
        let cubic = Cubic::of(self.curve);
        // The cubic's X is 4x.
        let quarter = |n: Rational| nearest(n / Rational::from(4));
        let roots = Roots::rough(&cubic).rounded(field).map(|x| [quarter(x.u), quarter(x.v)]);
        let least_root = roots.iter().map(|[u, _]| Rational::from(u)).min().unwrap_or_default();
        let centres = [field.element(0, 0)].into_iter();
        let centres: Vec<_> = centres.chain(roots.map(|[u, v]| field.element(u, v))).collect();
        // A centre that lies well within an earlier region adds little.
        let apart = |radius: f64| {
            let mut kept: Vec<Element> = Vec::new();
            for centre in &centres {
                if kept.iter().all(|other| log_size(&(centre - other)) > libm::log(radius / 2.0)) {
                    kept.push(centre.clone());
                }
            }
            kept
        };
        let (one, a) = (field.element(1, 0), field.element(0, 1));
        let mut regions = Vec::new();
        if self.curve.a.iter().all(|a| a.v == 0) {
            let length = effort * INTEGERS_PER_EFFORT;
            let mut real: Vec<_> = apart(length).into_iter().map(|x| x.u).collect();
            real.sort();
            real.dedup();
            let reach = Rational::from(length as u64);
            for x in real {
                // Over Q, nothing lies to the left of the roots.
                let (low, high) = (&x - &reach, x + &reach);
                let is_cut = field == Field::RATIONAL && low < least_root;
                let low = if is_cut { &least_root - Rational::from(1) } else { low };
                let Ok(width) = u64::try_from(&(&high - &low)) else { continue };
                let middle = field.element(low + Rational::from(width / 2), 0);
                regions.push(line(middle, one.clone(), (width / 2) as f64 + 2.0 * HALF_ROW));
            }
        }
        if field != Field::RATIONAL {
            // The row of u + v·a lies |v|·√|D|/2 above the real line.
            let height = (-field.disc() as f64).sqrt() / 2.0;
            let radius = (effort * height).sqrt();
            let radii = [radius, radius / height].map(|side| side.min(LONGEST_SIDE) as u64);
            let square = |centre| Region { centre, basis: [one.clone(), a.clone()], radii };
            regions.extend(apart(radius).into_iter().map(square));
        }
        regions
    }
}

/// About `length` steps to each side. It is laid out in rows, so that it can be left in the middle.
fn line(centre: Element, step: Element, length: f64) -> Region {
    let half = length.min(HALF_ROW) as u64;
    let radii = [half, (length / (2 * half + 1) as f64) as u64];
    Region { centre, basis: [step.clone(), step.scaled(2 * half + 1)], radii }
}

fn count(logarithm: f64) -> u64 {
    libm::exp(logarithm).min(LONGEST_SIDE).round() as u64
}
