//! Algorithm 3, the paper's sieve with two primes, and its Condition 2.
//!
//! If a root at p is T + m·P + n·Q, its logarithms give (m, n) modulo p, and its reduction
//! restricts (m, n) modulo q. A root at q has the same data with p and q exchanged.

use super::{Basis, ChabautySet, Solution, SplitPrime};
use crate::curve::finite::{FinitePoint, IntegralModel};
use ecint_check::curve::Curve;
use std::collections::{BTreeMap, BTreeSet};

/// (m, n) modulo a prime.
type Class = [u64; 2];

/// Condition 2: each of the primes divides the order of a reduction above the other.
pub fn meets_condition_2(first: &SplitPrime, second: &SplitPrime) -> bool {
    let divides = |p: u32, other: &SplitPrime| other.orders().iter().any(|n| n.is_multiple_of(p));
    first.p != second.p && divides(first.p, second) && divides(second.p, first)
}

/// The pairs p < q < `bound` of usable primes that meet Condition 2.
pub fn pairs_meeting_condition_2(curve: &Curve, bound: u32) -> Vec<[u32; 2]> {
    let primes: Vec<_> = SplitPrime::all(curve).take_while(|prime| prime.p < bound).collect();
    let pairs = primes.iter().flat_map(|first| primes.iter().map(move |second| (first, second)));
    let pairs =
        pairs.filter(|(first, second)| first.p < second.p && meets_condition_2(first, second));
    pairs.map(|(first, second)| [first.p, second.p]).collect()
}

/// A′_p: the mock points of `own` that agree with a root of `other` in their log information,
/// their reduction information and their local heights.
///
/// Both sets must come from this basis, saturated at both primes. The sieve is sound without
/// Condition 2, but weaker.
pub fn survivors<'a>(
    curve: &Curve,
    basis: &Basis,
    own: &'a ChabautySet,
    other: &ChabautySet,
) -> Vec<&'a Solution> {
    let here = ReductionTable::new(curve, basis, &own.prime, other.prime.p);
    let there = ReductionTable::new(curve, basis, &other.prime, own.prime.p);
    // A simple root that is recognised at both primes is the partner of no mock point.
    let known = own.integral();
    let settled = |root: &Solution| {
        root.simple && root.point.as_ref().is_some_and(|point| known.contains(point))
    };
    let partners = other.solutions.iter().filter(|root| !settled(root));
    let partners: Vec<_> = partners.filter_map(|root| there.information(root)).collect();
    let survives = |root: &&Solution| {
        here.information(root).is_some_and(|root| {
            partners.iter().any(|partner| root.admits(partner) && partner.admits(&root))
        })
    };
    own.mock().filter(survives).collect()
}

/// What one root says about a point of E(K).
struct Information<'a> {
    target: usize,
    /// log_R, unless the root is too blurred to give it.
    log: Option<Class>,
    /// red_R, which is not empty.
    reduction: &'a BTreeSet<Class>,
}

impl Information<'_> {
    fn admits(&self, other: &Information) -> bool {
        self.target == other.target && other.log.is_none_or(|log| self.reduction.contains(&log))
    }
}

/// The map from E(K)/q to E(O/p)/q, by its fibres.
struct ReductionTable {
    /// At each prime above p, the least point in the coset of each point modulo q·E(F_p).
    cosets: [BTreeMap<FinitePoint, FinitePoint>; 2],
    fibres: BTreeMap<[FinitePoint; 2], BTreeSet<Class>>,
}

impl ReductionTable {
    fn new(curve: &Curve, basis: &Basis, prime: &SplitPrime, q: u32) -> ReductionTable {
        let (model, q) = (IntegralModel::new(curve), u64::from(q));
        let cosets = prime.above.each_ref().map(|above| {
            let points: Vec<_> =
                above.affine_points().into_iter().map(Some).chain([None]).collect();
            let multiples: BTreeSet<_> =
                points.iter().map(|&r| above.curve.multiply(r, q)).collect();
            let least = |r| multiples.iter().map(|&s| above.curve.add(r, s)).min().flatten();
            points.iter().map(|&r| (r, least(r))).collect::<BTreeMap<_, _>>()
        });
        let curves = prime.above.each_ref().map(|above| &above.curve);
        let reduce = |point| curves.map(|curve| curve.point(&model.point(point)));
        let [first, second] = basis.generators.each_ref().map(reduce);
        let mut fibres = BTreeMap::<_, BTreeSet<_>>::new();
        for torsion in basis.torsion.iter().map(reduce) {
            for class @ [m, n] in (0..q).flat_map(|m| (0..q).map(move |n| [m, n])) {
                let image = [0, 1].map(|i| {
                    let curve = curves[i];
                    let free = curve.add(curve.multiply(first[i], m), curve.multiply(second[i], n));
                    cosets[i][&curve.add(torsion[i], free)]
                });
                fibres.entry(image).or_default().insert(class);
            }
        }
        ReductionTable { cosets, fibres }
    }

    /// `None` if the root's own data already show that it is no point of E(K).
    fn information(&self, root: &Solution) -> Option<Information<'_>> {
        let image = [0, 1].map(|i| self.cosets[i][&Some(root.discs[i])]);
        let reduction = self.fibres.get(&image).filter(|_| !root.has_fractional_coefficient())?;
        let [m, n] = root.coefficients.each_ref().map(|c| c.words(1).map(|[digit, _]| digit));
        Some(Information { target: root.target, log: m.zip(n).map(Class::from), reduction })
    }
}
