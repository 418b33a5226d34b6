//! Saturation in any rank: for each prime ℓ, independent linear forms on Γ/ℓΓ that come from
//! reductions, or a point of Γ that ℓ divides.

use super::finite::FiniteCurve;
use super::{Attempt, Auxiliaries, divide};
use crate::question::{Deadline, Error};
use ecint_check::curve::{Form, Group, Independence, Map, Point, ShortGroup, ShortPoint, Witness};
use malachite::base::num::arithmetic::traits::ModInverse;
use malachite::base::num::factorization::traits::{Factor, Primes};
use std::collections::BTreeMap;
use std::iter::successors;

/// After this many reductions in a row that settle nothing, a point is suspected of being divisible.
const PATIENCE: usize = 8;
/// About one order in ℓ is a multiple of ℓ, so the primes up to this many times ℓ for each form
/// mostly do. All ℓ share them.
const SHARED_REACH: u64 = 40;
/// At larger primes a pairing is preferred, as it saves the checker a count of the points.
const COUNTED: u64 = 1 << 14;
/// So many reductions tell whether a curve has complex multiplication by K.
const TRACES: usize = 8;
/// Keeps every order within 32 bits.
const LARGEST_PRIME: u64 = 1 << 31;
/// So many pairings with random points nearly always span the two that a reduction can give.
const PAIRINGS: usize = 4;

/// Witnesses for these primes in their order, or a point outside Γ.
pub fn saturate(
    group: &Group,
    primes: impl IntoIterator<Item = u32>,
    auxiliaries: &mut Auxiliaries,
    deadline: Deadline,
) -> Result<Attempt<Vec<Witness>>, Error> {
    let short = &ShortGroup::new(group);
    let mut all: BTreeMap<_, _> =
        primes.into_iter().map(|prime| (prime, Search::new(group, short, prime))).collect();
    let reach = |search: &Search| {
        SHARED_REACH * u64::from(search.witness.prime) * (search.basis.len() as u64 + 2)
    };
    let last = all.values().map(reach).max().unwrap_or(0);
    let mut open = all.values().filter(|search| !search.is_done()).count();
    let ends_early = open > 0 && last < LARGEST_PRIME && seems_complex(group, auxiliaries);
    let end = if ends_early { last } else { LARGEST_PRIME };
    let mut curves = auxiliaries.walk().take_while(|curve| curve.characteristic <= end);
    while open > 0
        && let Some(curve) = &curves.next()
    {
        deadline.check("saturating the generators")?;
        for (prime, _) in curve.order.factor() {
            let Some(search) = all.get_mut(&prime).filter(|search| !search.is_done()) else {
                continue;
            };
            if let Some(point) = search.consult(curve, group, deadline)? {
                return Ok(Attempt::Outside(Box::new(point)));
            }
            open -= usize::from(search.is_done());
        }
    }
    drop(curves);

    // With complex multiplication by K, an inert ℓ divides an order only at a prime that is 1 mod ℓ.
    for search in all.values_mut() {
        let step = 2 * u64::from(search.witness.prime);
        let mut numbers = (last / step..LARGEST_PRIME / step).map(|k| k * step + 1);
        while !search.is_done() {
            deadline.check("saturating the generators")?;
            let reason =
                || Error::Failed(format!("no small reduction shows saturation at {}", step / 2));
            for curve in auxiliaries.model.split_reductions(numbers.next().ok_or_else(reason)?) {
                if let Some(point) = search.consult(&curve, group, deadline)? {
                    return Ok(Attempt::Outside(Box::new(point)));
                }
            }
        }
    }
    Ok(Attempt::Done(all.into_values().map(|search| search.witness).collect()))
}

/// Whether each Frobenius seems to lie in K: its trace t has (t² − 4q)/D a square.
fn seems_complex(group: &Group, auxiliaries: &mut Auxiliaries) -> bool {
    let disc = group.curve().field.disc();
    (0..TRACES).all(|i| {
        let FiniteCurve { characteristic: q, order, .. } = *auxiliaries.get(i);
        let gap = (q as i64 + 1 - i64::from(order)).pow(2) - 4 * q as i64;
        (gap / disc).checked_isqrt().is_some_and(|root| root * root * disc == gap)
    })
}

/// The witness that the generators of a group without torsion are independent.
pub fn independence(
    group: &Group,
    auxiliaries: &mut Auxiliaries,
    deadline: Deadline,
) -> Result<Independence, Error> {
    /// A prime that divides this many orders in a row may divide that of the torsion.
    const ORDERS: usize = 6;
    for prime in u32::primes() {
        let coprime = (0..ORDERS).find(|&i| !auxiliaries.get(i).order.is_multiple_of(prime));
        let Some(index) = coprime else { continue };
        if let Attempt::Done(mut witnesses) = saturate(group, [prime], auxiliaries, deadline)? {
            let reduction = auxiliaries.reduction(index);
            return Ok(Independence { reduction, witness: witnesses.swap_remove(0) });
        }
    }
    unreachable!("the deadline passes first")
}

/// The work at one prime ℓ.
struct Search<'a> {
    witness: Witness,
    /// A basis of Γ/ℓΓ.
    basis: Vec<&'a ShortPoint>,
    /// A basis of the vectors on which every form so far is zero.
    kernel: Vec<Vec<u64>>,
    /// The reductions since the kernel last shrank.
    idle: usize,
}

impl<'a> Search<'a> {
    fn new(group: &Group, short: &'a ShortGroup, prime: u32) -> Search<'a> {
        let torsion = torsion_basis(group, prime);
        let listed = torsion.iter().map(|&index| &short.torsion[index as usize]);
        let basis: Vec<_> = short.generators.iter().chain(listed).collect();
        let kernel = crate::arith::lll::identity(basis.len());
        Search { witness: Witness { prime, torsion, forms: Vec::new() }, basis, kernel, idle: 0 }
    }

    fn is_done(&self) -> bool {
        self.kernel.is_empty()
    }

    /// Takes what it can from a reduction. If that has long been nothing, it may find a point outside Γ.
    fn consult(
        &mut self,
        curve: &FiniteCurve,
        group: &Group,
        deadline: Deadline,
    ) -> Result<Option<Point>, Error> {
        let prime = self.witness.prime;
        let maps = if self.is_done() { Vec::new() } else { maps(curve, prime) };
        if maps.is_empty() {
            return Ok(None);
        }
        self.idle += 1;
        for map in maps {
            let form = Form { reduction: curve.reduction(), map };
            let Some(values) = form.values(&curve.law, &self.basis, prime)? else { continue };
            if self.shrink(&values) {
                self.witness.forms.push(form);
                self.idle = 0;
            }
        }
        deadline.watch("saturating the generators", || self.divided(group, deadline))
    }

    /// Cuts the kernel by a form. Whether that made it smaller.
    fn shrink(&mut self, values: &[u32]) -> bool {
        let prime = u64::from(self.witness.prime);
        let at = |vector: &[u64]| {
            vector.iter().zip(values).fold(0, |sum, (x, &y)| (sum + x * u64::from(y)) % prime)
        };
        let Some(i) = self.kernel.iter().position(|vector| at(vector) != 0) else { return false };
        let pivot = self.kernel.remove(i);
        let inverse = at(&pivot).mod_inverse(prime).expect("ℓ is prime");
        for vector in &mut self.kernel {
            let factor = prime - at(vector) * inverse % prime;
            vector.iter_mut().zip(&pivot).for_each(|(x, y)| *x = (*x + factor * y) % prime);
        }
        true
    }

    /// A point R outside Γ with ℓ·R inside, if the kernel has stood for long and holds one.
    fn divided(&self, group: &Group, deadline: Deadline) -> Result<Option<Point>, Error> {
        let (prime, rank) = (i64::from(self.witness.prime), group.rank());
        if self.idle < PATIENCE || !self.idle.is_power_of_two() {
            return Ok(None);
        }
        let vector = &self.kernel[self.idle.ilog2() as usize % self.kernel.len()];
        let centred = |&n: &u64| (n as i64 + prime / 2) % prime - prime / 2;
        let v: Vec<_> = vector[..rank].iter().map(centred).collect();
        if v.iter().all(|&n| n == 0) {
            return Ok(None);
        }
        let terms = self.witness.torsion.iter().zip(&vector[rank..]);
        let point = terms.fold(group.combination(0, &v)?, |sum, (&index, &n)| {
            group.curve().add(&sum, &group.torsion()[group.multiple(index as usize, n as i64)])
        });
        divide(group.curve(), &point, self.witness.prime, deadline)
    }
}

/// The indices of a basis of 𝒯/ℓ𝒯.
fn torsion_basis(group: &Group, prime: u32) -> Vec<u32> {
    let (all, mut basis) = (group.torsion(), Vec::new());
    if !all.len().is_multiple_of(prime as usize) {
        return basis;
    }
    let mut reached: Vec<_> =
        (0..all.len()).map(|index| all[group.multiple(index, prime.into())].clone()).collect();
    while let Some(index) = all.iter().position(|point| !reached.contains(point)) {
        let steps = group.multiples(index).into_iter().take(prime as usize);
        let sums =
            steps.flat_map(|i| reached.iter().map(move |point| group.curve().add(point, &all[i])));
        reached = sums.collect();
        basis.push(index as u32);
    }
    basis
}

/// Maps that are likely to tell all of E(F_q)/ℓ between them.
fn maps(curve: &FiniteCurve, prime: u32) -> Vec<Map> {
    let (order, q) = (curve.order, curve.characteristic);
    let has_pairing = q % u64::from(prime) == 1;
    if !order.is_multiple_of(prime) {
        return Vec::new();
    } else if !(order / prime).is_multiple_of(prime) && (q < COUNTED || !has_pairing) {
        return vec![Map::Multiple(order / prime)];
    } else if !has_pairing {
        return Vec::new();
    }
    let cofactor = (0..order.ilog(prime))
        .fold(order, |n, _| if n.is_multiple_of(prime) { n / prime } else { n });
    let of_prime_order = |point| {
        let times = |&point: &_| curve.multiply(Some(point), prime.into());
        successors(curve.multiply(Some(point), cofactor.into()), times).last()
    };
    let words = |point: [_; 2]| point.map(|x| curve.ring.coordinates(x)[0] as u32);
    let points: Vec<_> = curve.some_points().take(PAIRINGS + 1).collect();
    let map = |pair: &[_]| {
        Some(Map::Pairing { point: words(of_prime_order(pair[0])?), offset: words(pair[1]) })
    };
    points.windows(2).filter_map(map).collect()
}
