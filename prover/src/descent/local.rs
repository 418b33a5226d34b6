//! Points over the completions of k, enough to span each E(k_v)/2E(k_v).

use super::maximal::Maximal;
use crate::arith::field::{number, primes_above, residue};
use crate::arith::modular::Kernel;
use crate::arith::random::Random;
use crate::question::Error;
use ecint_check::arith::{Element, Prime};
use ecint_check::descent::proof::LocalPoint;
use ecint_check::descent::{Above, Place, Span, character};
use malachite::Rational;
use std::collections::BTreeSet;

/// At an odd prime of good reduction, this many plain X are tried before any disc about a root.
const PLAIN_TRIES: usize = 24;
/// The times that each disc is tried. Some disc gains a point with a chance of 1/64 or more.
const SWEEPS: usize = 2000;
/// The offsets within a disc are at most this, plus the number of the try.
const REACH: usize = 8;
const UNMETERED: &str = "the prover's work is not metered";

pub struct Point {
    pub listed: LocalPoint,
    /// The class of X − θ at each prime above p.
    pub classes: Vec<u8>,
}

/// The X within `radius` times the integers of `centre`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Disc {
    /// The valuation of the radius, or 0 if that is negative.
    depth: usize,
    centre: Element,
    radius: Element,
}

/// One prime v of k.
struct Side<'a> {
    maximal: &'a Maximal,
    above: &'a Above,
    prime: Prime,
    selector: Element,
    /// It has valuation −1 at v, and no other pole.
    divider: Element,
    /// The numbers of the primes of L above v.
    selected: Vec<usize>,
    /// Whether k_v is larger than Q_p.
    is_quadratic: bool,
}

pub fn find(maximal: &Maximal, above: &Above) -> Result<Vec<Point>, Error> {
    let (field, mut points) = (maximal.order.field(), Vec::new());
    if above.dimension(field) == 0 {
        return Ok(points);
    }
    let primes = primes_above(field, above.p.unsigned_abs_ref());
    for prime in &primes {
        let selector = match &prime.root {
            Some(root) if primes.len() == 2 => field.element(-Rational::from(root), 1),
            _ => field.element(0, 0),
        };
        let element = maximal.order.element(std::slice::from_ref(&selector));
        let selected = (0..above.places.len()).filter(|&i| above.places[i].contains(&element));
        let (prime, is_quadratic) = (prime.clone(), primes.len() < field.degree() as usize);
        let beside = match &prime.root {
            Some(root) if field.degree() == 2 => field.element(root, -1).conjugate(),
            _ => field.element(1, 0),
        };
        let divider = beside.scaled(Rational::from_integers(1.into(), above.p.clone()));
        let side = Side {
            maximal,
            above,
            prime,
            selector,
            divider,
            selected: selected.collect(),
            is_quadratic,
        };
        points.extend(side.points().ok_or_else(|| {
            Error::Failed(format!("the 2-descent finds too few points above {}", above.p))
        })?);
    }
    Ok(points)
}

impl Side<'_> {
    fn points(&self) -> Option<Vec<Point>> {
        let (field, is_dyadic) = (self.prime.field, self.above.p == 2);
        let extra = if is_dyadic { 1 + usize::from(self.is_quadratic) } else { 0 };
        let wanted = self.selected.len() - 1 + extra;
        let (mut points, mut span, mut random) = (Vec::new(), Span::default(), Random(0));
        let mut complete = |disc: &Disc, reach: usize| {
            let v = if self.is_quadratic { random.within(reach) } else { 0 };
            let x = &disc.centre + &disc.radius * field.element(random.within(reach), v);
            if let Some(classes) = self.classes(&x)
                && span.insert(character(0, classes.clone()))
            {
                let listed = LocalPoint { x: number(&x), place: number(&self.selector) };
                points.push(Point { listed, classes });
            }
            points.len() == wanted
        };
        let integers = Disc { depth: 0, centre: field.element(0, 0), radius: field.element(1, 0) };
        let depth = self.prime.valuation(self.maximal.algebra.discriminant()) as usize / 2;
        let plain = if is_dyadic || depth > 0 { 0 } else { PLAIN_TRIES };
        let done = wanted == 0 || (0..plain).any(|i| complete(&integers, REACH + i)) || {
            let discs = self.discs(depth);
            (0..SWEEPS).any(|i| discs.iter().any(|disc| complete(disc, REACH + i)))
        };
        done.then_some(points)
    }

    /// The classes of X − θ, if X is that of a point.
    fn classes(&self, x: &Element) -> Option<Vec<u8>> {
        let Maximal { algebra, order, .. } = self.maximal;
        let square = x.field.element(x.denominator(), 0).pow(2);
        let value = Some(algebra.cubic().at(x) * &square * &square).filter(|y| !y.is_zero())?;
        let places = &self.above.places;
        // It is quicker to divide in k than in L.
        let valuation = Some(self.prime.valuation(&value) as u64).filter(|v| v % 2 == 0)?;
        let unit = order.element(&[value * self.divider.pow(valuation)]);
        if self.selected.iter().any(|&i| places[i].class(&unit).expect(UNMETERED) != 0) {
            return None;
        }
        let difference = order.element(&[x * &square, square.scaled(-1)]);
        let mut classes = vec![0; places.len()];
        self.selected
            .iter()
            .for_each(|&i| classes[i] = places[i].class(&difference).expect(UNMETERED));
        Some(classes)
    }

    /// The discs that close in on θ at each prime of L. No two roots are closer than `depth`.
    fn discs(&self, depth: usize) -> BTreeSet<Disc> {
        let (field, mut discs) = (self.prime.field, BTreeSet::new());
        let ramification = 1 + usize::from(self.prime.is_ramified());
        let uniformiser = match &self.prime.root {
            Some(root) if ramification == 2 => field.element(-Rational::from(root), 1),
            _ => field.element(&self.above.p, 0),
        };
        // A unit is a square once it is 1 to this many digits.
        let digits = if self.above.p == 2 { 2 * ramification + 1 } else { 1 };
        for place in self.selected.iter().map(|&i| &self.above.places[i]) {
            let (mut centre, mut radius) = (field.element(0, 0), field.element(1, 0));
            let (mut j, mut last) = (0, depth + digits + 1);
            while j <= last {
                discs.insert(Disc { depth: j, centre: centre.clone(), radius: radius.clone() });
                match self.digit(place, &centre, &radius) {
                    Some(digit) => centre = centre + &radius * digit,
                    None => last = last.min(j + digits),
                }
                (j, radius) = (j + 1, radius * &uniformiser);
            }
        }
        if self.above.p == 2 {
            for denominator in [4, 2].into_iter().take(ramification) {
                let radius = field.element(Rational::from_signeds(1, denominator), 0);
                discs.insert(Disc { depth: 0, centre: field.element(0, 0), radius });
            }
        }
        discs
    }

    /// A d for which centre + d·radius is closer than the radius to θ at this prime of L.
    fn digit(&self, place: &Place, centre: &Element, radius: &Element) -> Option<Element> {
        let (Maximal { algebra, order, .. }, field) = (self.maximal, self.prime.field);
        // An exact root would make θ − centre a zero divisor. A point close by serves as well.
        let is_root = algebra.cubic().at(centre).is_zero();
        let near = if is_root { centre + radius.scaled(&self.above.p) } else { centre.clone() };
        if algebra.cubic().at(&near).is_zero() {
            return Some(field.element(0, 0));
        }
        let divide = |z: &[Element]| place.divide(&order.element(z)).expect(UNMETERED);
        let (gap, step) =
            (divide(&[near, field.element(-1, 0)]), divide(std::slice::from_ref(radius)));
        if gap.valuation != step.valuation {
            return (gap.valuation > step.valuation).then(|| field.element(0, 0));
        }
        let mut rows = vec![place.residue(&gap.unit), place.residue(&step.unit)];
        if self.prime.root.is_none() {
            let a = order.element(&[field.element(0, 1)]);
            rows.push(place.residue(&order.ring().times(&a, &step.unit)));
        }
        let relation =
            Kernel::new(&rows, &self.above.p).basis.into_iter().find(|row| row[0] == 1)?;
        let part =
            |i: usize| relation.get(i).map_or(0u32.into(), |c| residue(c, &self.prime.below));
        Some(field.element(part(1), part(2)))
    }
}
