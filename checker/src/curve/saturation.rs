//! Saturation in any rank: linear forms on Γ/ℓΓ that vanish on ℓ·E(K), as many as its dimension.

use super::proof::{Form, Map, Witness};
use super::{Finite, Group, ShortPoint};
use crate::arith::matrix::determinant;
use crate::arith::{Element, is_small_prime};
use crate::{Checked, work};
use malachite::Integer;
use std::collections::BTreeMap;
use std::iter::successors;

/// From this ℓ on, the discrete logarithms are most of the work.
const LARGE: u64 = 1 << 10;

/// Γ on the short model.
pub struct ShortGroup {
    pub model: [Element; 2],
    pub generators: Vec<ShortPoint>,
    pub torsion: Vec<ShortPoint>,
    /// The order of each torsion point.
    pub orders: Vec<usize>,
}

impl ShortGroup {
    pub fn new(group: &Group) -> ShortGroup {
        let curve = group.curve();
        let short = |points: &[_]| points.iter().map(|point| curve.short_point(point)).collect();
        ShortGroup {
            model: curve.short_model(),
            generators: short(group.generators()),
            torsion: short(group.torsion()),
            orders: (0..group.torsion().len()).map(|t| group.multiples(t).len()).collect(),
        }
    }

    #[cfg(feature = "descent")]
    pub(crate) fn independent(&self, proof: &super::proof::Independence) -> crate::Judged<()> {
        let (reduction, witness) = (proof.reduction, &proof.witness);
        self.saturated(witness)?;
        let (order, prime) = (Finite::named(&self.model, reduction)?.count()?, witness.prime);
        ensure!(order % prime != 0, Independence, "{prime} divides the order {order}");
        Ok(())
    }

    pub(crate) fn saturated(&self, witness: &Witness) -> Checked<()> {
        let prime = witness.prime;
        ensure!(is_small_prime(prime), Saturation, "{prime} is not prime");
        let killed = self.orders.iter().filter(|&&order| [1, prime as usize].contains(&order));
        let dimension = self.generators.len() + killed.count().ilog(prime as usize) as usize;
        let torsion = witness.torsion.iter().map(|&index| self.torsion.get(index as usize));
        let basis = self.generators.iter().map(Some).chain(torsion).collect::<Option<Vec<_>>>();
        let basis = require!(basis, Saturation, "at {prime}, a torsion point is not listed");
        let square = basis.len() == dimension && witness.forms.len() == dimension;
        ensure!(square, Saturation, "at {prime}, {dimension} points and forms are needed");

        let mut rows = Vec::new();
        for (i, form) in witness.forms.iter().enumerate() {
            let curve = Finite::named(&self.model, form.reduction)?;
            let values = form.values(&curve, &basis, prime)?;
            let values = require!(values, Saturation, "at {prime}, form {i} is not a linear form");
            rows.push(values.into_iter().map(Integer::from).collect());
        }
        let regular = determinant(rows)? % Integer::from(prime) != 0;
        ensure!(regular, Saturation, "at {prime}, the forms are dependent");
        Ok(())
    }
}

impl Form {
    /// The values modulo ℓ on the basis, unless the map is not what it should be.
    pub fn values(
        &self,
        curve: &Finite,
        basis: &[&ShortPoint],
        prime: u32,
    ) -> Checked<Option<Vec<u32>>> {
        work::spend(basis.len() as u64, 200)?;
        let (ring, q) = (&curve.ring, u64::from(self.reduction.prime));
        let basis = basis.iter().map(|point| curve.point(point));
        Ok(match self.map {
            Map::Multiple(multiplier) => {
                // By Hasse's bound, a large ℓ needs no count.
                let square = u64::from(prime).pow(2);
                let simple =
                    square > q + 1 + (4 * q).isqrt() || u64::from(curve.count()?) % square != 0;
                let images: Vec<_> =
                    basis.map(|point| curve.multiply(point, multiplier.into())).collect();
                let killed =
                    images.iter().all(|&image| curve.multiply(image, prime.into()).is_none());
                logarithms(&images, None, prime, |x, y| curve.add(x, y))
                    .filter(|_| simple && killed)
            }
            Map::Pairing { point, offset } => {
                let pair = |image| {
                    let (point, offset) = (curve.lift(point)?, curve.lift(offset)?);
                    let shifted = curve.miller(point, prime, curve.add(image, Some(offset))?)?;
                    let ratio =
                        ring.mul(shifted, ring.inverse(curve.miller(point, prime, offset)?));
                    (q % u64::from(prime) == 1).then(|| ring.pow(ratio, q / u64::from(prime)))
                };
                let images = basis.map(pair).collect::<Option<Vec<_>>>();
                images
                    .and_then(|all| logarithms(&all, ring.pair(1, 0), prime, |x, y| ring.mul(x, y)))
            }
        })
    }
}

/// Logarithms to the first image that is not zero, if it has order ℓ and spans the others.
fn logarithms<T: Copy + Ord>(
    images: &[T],
    zero: T,
    prime: u32,
    add: impl Fn(T, T) -> T,
) -> Option<Vec<u32>> {
    let base = *images.iter().find(|&&image| image != zero)?;
    // Baby steps and giant steps: image + j·stride·base = i·base. A lone image needs no more than two.
    let (add, prime) = (&add, u64::from(prime));
    // The images share the baby steps, so for a large ℓ it pays to take more of them.
    let sharing = if prime < LARGE { 1 } else { (images.len() as u64 / 2).max(1) };
    let stride = if images.len() == 1 { 2 } else { (prime * sharing).isqrt() + 1 };
    let steps = |start, step| {
        let sums = successors(Some(start), move |&sum| Some(add(sum, step)));
        // A step also pays for its search of the table.
        sums.zip(0..stride).inspect(|_| work::record(3 * u64::from(stride.ilog2())))
    };
    let babies: Vec<_> = steps(zero, base).collect();
    let (giant, babies) = (add(babies.last()?.0, base), BTreeMap::from_iter(babies));
    let logarithm = |&image| {
        let (i, j) = steps(image, giant).find_map(|(point, j)| Some((babies.get(&point)?, j)))?;
        Some(((i + prime - j * stride % prime) % prime) as u32)
    };
    images.iter().map(logarithm).collect()
}
