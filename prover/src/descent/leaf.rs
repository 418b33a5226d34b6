//! One 2-descent, on one cubic.

use super::base::Base;
use super::effort::{Allowance, Effort};
use super::maximal::Maximal;
use super::route::Route;
use super::selmer::Selmer;
use super::splitting::{Splitting, long};
use super::{local, steps, units};
use crate::arith::complex::Roots;
use crate::arith::factor::Factorer;
use crate::arith::field::number;
use crate::pairing::{self, Paired};
use crate::quartics::Jacobian;
use crate::question::{Cost, Error};
use ecint_check::arith::Element;
use ecint_check::descent::{Algebra, Cubic, Span, proof};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::{BitAccess, BitConvertible};

/// The Selmer group of a curve Y² = f(X) that is isogenous to the user's, or to its twist.
pub struct Leaf {
    /// P. It holds 2 and the primes of the cubic's discriminant.
    pub primes: Vec<Natural>,
    /// On the rank of this curve over its own field, before the pairing.
    pub bound: usize,
    pub grh: bool,
    /// That of dropping GRH, if it is assumed.
    pub(super) cost: Option<Cost>,
    pub(super) route: Route,
    pub(super) proof: proof::Leaf,
    selmer: Selmer,
    /// The pairing on the whole Selmer group or the reason why there is none, once it is asked for.
    pub(super) paired: Option<Result<Paired, Error>>,
}

impl Leaf {
    /// `known` are primes that may divide the discriminant.
    pub(super) fn new(
        route: Route,
        known: &[Natural],
        allowance: Allowance,
        factorer: Factorer,
    ) -> Result<Leaf, Error> {
        route.check_size()?;
        let (cubic, deadline) = (route.cubic(), factorer.deadline);
        let complex = Roots::new(cubic);
        let roots: Vec<_> = complex.exact(cubic).iter().map(number).collect();
        let algebra = Algebra::check(cubic.clone(), &roots)?;
        let bad = super::models::bad_primes(&algebra, known, factorer)?;
        let maximal = Maximal::new(algebra, &complex, &bad, deadline)?;
        let effort = Effort::new(&maximal.order, roots.is_empty(), allowance)?;

        let mut base = Base::new(maximal, effort, &bad, deadline)?;
        let steps = steps::find(&mut base)?;
        let units = units::find(&mut base)?;
        let points = effort.map(&base.primes, |splitting| {
            deadline.check("finding local points")?;
            local::find(&base.maximal, &splitting.above)
        });
        let points = points.into_iter().collect::<Result<Vec<_>, _>>()?;

        let local = |(splitting, points): (&Splitting, &Vec<local::Point>)| proof::Local {
            prime: splitting.above.p.to_string(),
            ideals: splitting.listed.clone(),
            points: points.iter().map(|point| point.listed.clone()).collect(),
        };
        let outside = steps.into_iter().filter(|(q, _)| !base.contains(*q));
        let proof = proof::Leaf {
            roots,
            order: base.maximal.order.powers().iter().map(long).collect(),
            locals: base.primes.iter().zip(&points).map(local).collect(),
            steps: outside.flat_map(|(_, steps)| steps).collect(),
            units: units.iter().map(|unit| long(&unit.element)).collect(),
        };
        let primes = base.primes.iter().map(|s| s.above.p.unsigned_abs_ref().clone()).collect();
        let two_torsion = base.maximal.algebra.two_torsion();
        let selmer = Selmer::new(base, units, &points);
        let bound = selmer.dimension() - two_torsion;
        let (grh, field) = (effort.grh, cubic.field());
        let cost = grh.then(|| Cost::new(field, 1 + two_torsion, effort.plain));
        Ok(Leaf { primes, bound, grh, cost, route, proof, selmer, paired: None })
    }

    /// Runs the descent again with no hypothesis, and takes its proof. The group is the same, so
    /// its basis and the pairing are kept.
    pub(super) fn drop_grh(&mut self, factorer: Factorer) -> Result<(), Error> {
        if self.grh {
            let allowance = Allowance { grh: false, insist: true, retry: false, optional: false };
            let plain = Leaf::new(self.route.clone(), &self.primes, allowance, factorer)?;
            (self.grh, self.cost, self.proof) = (false, plain.cost, plain.proof);
            self.primes.extend(plain.primes);
            self.primes.sort();
            self.primes.dedup();
        }
        Ok(())
    }

    /// Computes the pairing, unless that was tried. `known` has the x of points of the user's curve.
    /// Their classes pair to 0 with all others, so only a complement of them needs any work.
    pub(super) fn pair(&mut self, known: &[Element], factorer: Factorer) {
        if self.paired.is_some() {
            return;
        }
        let mut span = self.torsion_classes();
        for x in known {
            span.insert(self.class_under(x));
        }
        let explained: Vec<Natural> = span.basis().cloned().collect();
        let mut open = self.kernel();
        open.retain(|class| span.insert(class.clone()));
        let selmer = pairing::Selmer {
            cubic: self.cubic(),
            jacobian: self.jacobian(),
            primes: &self.primes,
            representative: &|class| self.representative(class),
        };
        let whole =
            |paired: Paired| Paired { kernel: [explained, paired.kernel].concat(), ..paired };
        self.paired = Some(pairing::pair(&selmer, &open, factorer).map(whole));
    }

    pub(super) fn pairing(&self) -> Option<&Paired> {
        self.paired.as_ref()?.as_ref().ok()
    }

    /// Whether the pairing is known on the whole group.
    pub(crate) fn is_paired(&self) -> bool {
        self.pairing().is_some()
    }

    /// The bound on the rank, less what the pairing takes off it.
    pub fn rank_bound(&self) -> usize {
        self.bound - self.pairing().map_or(0, |paired| paired.rank)
    }

    /// f. It is integral, and knows its field: Q after a split, and otherwise that of the curve.
    pub fn cubic(&self) -> &Cubic {
        self.route.cubic()
    }

    /// That of the Selmer group: the bound, plus that of the points of order 2.
    pub fn dimension(&self) -> usize {
        self.selmer.dimension()
    }

    /// The Selmer class with these coordinates, as α₀ + α₁θ + α₂θ². It is a unit outside P.
    pub fn element(&self, class: &[bool]) -> [Element; 3] {
        self.selmer.element(class)
    }

    /// The coordinates of the Selmer class of a point of this leaf, by its X.
    pub fn class_of(&self, x: &Element) -> Option<Vec<bool>> {
        self.selmer.class_of(x)
    }

    /// The same for a class whose coordinates are the bits of a number.
    pub(crate) fn representative(&self, class: &Natural) -> [Element; 3] {
        let bits: Vec<_> = (0..self.dimension() as u64).map(|i| class.get_bit(i)).collect();
        self.element(&bits)
    }

    /// The class of the point that [`Leaf::from_curve`] gives, as the bits of a number.
    pub(crate) fn class_under(&self, x: &Element) -> Natural {
        self.from_curve(x).map_or_else(Natural::default, |image| self.bits_of(&image))
    }

    fn bits_of(&self, x: &Element) -> Natural {
        Natural::from_bits_asc(self.class_of(x).into_iter().flatten())
    }

    /// The classes of the points of order 2.
    pub(crate) fn torsion_classes(&self) -> Span {
        let mut span = Span::default();
        if self.dimension() > self.bound {
            for x in self.two_torsion() {
                span.insert(self.bits_of(&x));
            }
        }
        span
    }

    /// A basis of the kernel of the pairing, or without one of the whole group. The classes of all
    /// points lie in it.
    pub(crate) fn kernel(&self) -> Vec<Natural> {
        let whole = || (0..self.dimension() as u64).map(Natural::power_of_2).collect();
        self.pairing().map_or_else(whole, |paired| paired.kernel.clone())
    }

    /// What the coverings of this leaf share.
    pub(crate) fn jacobian(&self) -> Jacobian {
        Jacobian::new(&self.cubic().0, self.primes.clone())
    }

    /// The X of this leaf's points of order 2.
    pub fn two_torsion(&self) -> Vec<Element> {
        Roots::new(self.cubic()).exact(self.cubic())
    }

    /// The x on the user's curve of the image of a point of this leaf. `None` is the origin.
    pub fn to_curve(&self, x: &Element) -> Option<Element> {
        self.route.back(x)
    }

    /// The X of a point of this leaf that the point of the user's curve with this x gives. It is a
    /// preimage under [`Leaf::to_curve`] where one is at hand. `None` is the origin.
    pub fn from_curve(&self, x: &Element) -> Option<Element> {
        self.route.forth(x)
    }
}
