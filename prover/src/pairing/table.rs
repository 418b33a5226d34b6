//! The quartics and the forms γ of some classes, from which a proof on any of them is written.

use super::selmer::Selmer;
use super::{points, radical, scale};
use crate::arith::factor::Factorer;
use crate::arith::field::{number, primes_above};
use crate::quartics::{self, Integral, Model};
use crate::question::Error;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Primality;
use ecint_check::pairing::{self, InL, Pairing, Quadratic, Quartic, SMALL_PRIMES, proof};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{DivisibleBy, Gcd};
use std::collections::{BTreeMap, BTreeSet};

const DOING: &str = "computing the Cassels-Tate pairing";

pub struct Table<'a> {
    selmer: &'a Selmer<'a>,
    factorer: Factorer<'a>,
    quartics: Vec<Quartic>,
    /// By (i, j), for i < j.
    entries: BTreeMap<(usize, usize), Entry>,
}

struct Entry {
    third: Quartic,
    w: InL,
    /// With this factor, γ is integral and has a small content.
    scale: Element,
    gamma: Quadratic,
}

impl<'a> Table<'a> {
    pub fn new(
        selmer: &'a Selmer<'a>,
        classes: &[Natural],
        factorer: Factorer<'a>,
    ) -> Result<Table<'a>, Error> {
        let quartic = |class: &Natural| {
            let alpha = (selmer.representative)(class);
            let model = Model::small(&selmer.jacobian, &alpha, factorer.deadline);
            factorer.deadline.check(DOING)?;
            let missing = || Error::Failed("a conic of the pairing shows no point".to_string());
            model.map(|model| general(Quartic(model.coefficients()))).ok_or_else(missing)
        };
        let quartics = classes.iter().map(quartic).collect::<Result<Vec<_>, _>>()?;
        let mut entries = BTreeMap::new();
        for (i, j) in pairs(classes.len()) {
            let third = quartic(&(&classes[i] ^ &classes[j]))?;
            entries.insert((i, j), Entry::new([&quartics[i], &quartics[j]], third)?);
        }
        Ok(Table { selmer, factorer, quartics, entries })
    }

    /// The proof on the classes with these increasing numbers, and the rows of its matrix.
    pub fn checked(&self, chosen: &[usize]) -> Result<(Pairing, Vec<Natural>), Error> {
        let (proof, mut primality) = (self.proof(chosen)?, Vec::new());
        for prime in proof.primes.iter().filter_map(|prime| prime.below.parse().ok()) {
            self.factorer.certify(&prime, &mut primality)?;
        }
        let rows = pairing::matrix(self.selmer.cubic, &Primality::check(&primality)?, &proof)?;
        Ok((proof, rows))
    }

    fn proof(&self, chosen: &[usize]) -> Result<Pairing, Error> {
        let field = self.selmer.cubic.field();
        let dyadic: Vec<_> = quartics::Place::above(field, &2u32.into()).collect();
        let mut points = Vec::new();
        for &i in chosen {
            let found = dyadic.iter().map(|place| self.point(i, Some(place)));
            points.push(found.collect::<Result<Vec<_>, _>>()?);
        }

        // The dyadic points fix the scales, and those add to the primes.
        let (mut entries, mut contents) = (Vec::new(), Vec::new());
        for (i, j) in pairs(chosen.len()) {
            let entry = &self.entries[&(chosen[i], chosen[j])];
            let values: Vec<_> = points[i].iter().map(|x| entry.gamma.at(x)).collect();
            let factor = scale::to_squares(&dyadic, &values);
            let norms = entry.gamma.times(&factor).0.map(|c| c.norm().into_numerator());
            contents.push(norms.into_iter().fold(Natural::default(), Natural::gcd));
            entries.push(proof::Entry {
                third: entry.third.0.each_ref().map(number),
                w: entry.w.each_ref().map(number),
                scale: number(&(&entry.scale * factor)),
            });
        }
        let primes = self.primes(chosen, contents)?;

        let odd = primes.iter().skip(1).flat_map(|p| quartics::Place::above(field, p));
        let real = (field == Field::RATIONAL).then_some(None);
        for place in odd.map(Some).chain(real) {
            self.factorer.deadline.check(DOING)?;
            for (&i, points) in chosen.iter().zip(&mut points) {
                points.push(self.point(i, place.as_ref())?);
            }
        }
        let covering = |(&i, points): (&usize, &Vec<Element>)| proof::Covering {
            quartic: self.quartics[i].0.each_ref().map(number),
            points: points.iter().map(number).collect(),
        };
        Ok(Pairing {
            primes: primes.iter().map(|p| listed(field, p)).collect(),
            coverings: chosen.iter().zip(&points).map(covering).collect(),
            entries,
        })
    }

    /// S. It must also hold the primes of these numbers.
    fn primes(
        &self,
        chosen: &[usize],
        mut numbers: Vec<Natural>,
    ) -> Result<BTreeSet<Natural>, Error> {
        for quartic in chosen.iter().map(|&i| &self.quartics[i]) {
            numbers.extend(quartic.0.iter().map(Element::denominator));
            numbers.push(quartic.leading().absolute_norm().into_numerator());
        }
        let discriminant = self.selmer.cubic.discriminant().absolute_norm().into_numerator();
        let bad = self.selmer.primes.iter().filter(|&p| (&discriminant).divisible_by(p));
        let mut primes = self.factorer.primes(numbers)?;
        primes.extend(bad.cloned().chain(SMALL_PRIMES.map(Natural::from)));
        Ok(primes)
    }

    /// The x of a point of quartic i that is a root of none of its γ. `None` is the real place.
    fn point(&self, i: usize, place: Option<&quartics::Place>) -> Result<Element, Error> {
        let forms = || self.entries.range((i, 0)..(i + 1, 0)).map(|(_, entry)| &entry.gamma);
        let is_allowed = |x: &Element| forms().all(|gamma| !gamma.at(x).is_zero());
        let quartic = integral(&self.quartics[i]);
        let found = match place {
            Some(place) => points::at_prime(&quartic, place, &is_allowed),
            None => points::real(&quartic, &is_allowed),
        };
        found.ok_or_else(|| Error::Failed("a Selmer class shows no local point".to_string()))
    }
}

impl Entry {
    fn new([first, second]: [&Quartic; 2], third: Quartic) -> Result<Entry, Error> {
        let resolvent = first.resolvent();
        let w = radical::link(&resolvent, [first, second, &third]);
        let w = w.ok_or_else(|| Error::Failed("three classes do not add up to 0".to_string()))?;
        let gamma = resolvent.gamma(first, &w);
        let scale = scale::clearing(&gamma);
        Ok(Entry { third, w, gamma: gamma.times(&scale), scale })
    }
}

/// The i < j below n, in the order of the entries of a proof.
fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|j| (0..j).map(move |i| (i, j)))
}

/// The same covering with A·R ≠ 0. They vanish only if one of ten points lies at infinity.
fn general(quartic: Quartic) -> Quartic {
    let is_general = |g: &Quartic| !g.leading().is_zero() && !g.seminvariant().is_zero();
    // x⁴·g(r + 1/x), which has r at infinity.
    let moved = |r: i64| {
        let mut coefficients = quartic.0.clone();
        for end in (1..5).rev() {
            for i in 1..=end {
                coefficients[i] = coefficients[i - 1].scaled(r) + &coefficients[i];
            }
        }
        coefficients.reverse();
        Quartic(coefficients)
    };
    let others = (0..).flat_map(|r| [r, -r - 1]).map(moved);
    [quartic.clone()].into_iter().chain(others).find(is_general).expect("the list has no end")
}

/// An integral quartic that is g times a square.
fn integral(quartic: &Quartic) -> quartics::Quartic {
    let [a, b, c, d, e] = quartic.0.clone();
    let [denominator, rest @ ..] = Integral::cleared(&[a.field.element(1, 0), a, b, c, d, e]);
    quartics::Quartic(rest.map(|coefficient| coefficient * &denominator))
}

/// The first of the primes above p, as `quartics::Place::above` orders them.
fn listed(field: Field, p: &Natural) -> proof::Prime {
    let root = primes_above(field, p).swap_remove(0).root;
    proof::Prime { below: p.to_string(), root: root.map(|root| root.to_string()) }
}
