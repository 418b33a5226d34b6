//! The steps, which show that the primes above P generate the class group.

use super::base::Base;
use super::sampling::Form;
use crate::arith::modular::word;
use crate::arith::random::Random;
use crate::question::Error;
use ecint_check::arith::matrix::Vector;
use ecint_check::descent::Reduced;
use ecint_check::descent::proof::Short;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::{ModInverse, ModSqrt};
use malachite::base::num::factorization::traits::Primes;
use std::collections::BTreeMap;

/// The primes are taken in batches that double from the first size to the last. So a P that is too
/// small is noticed while failing is cheap.
const FIRST_BATCH: usize = 2;
const LAST_BATCH: usize = 1024;

/// The steps at each prime number up to M. One that has none joins P.
pub fn find(base: &mut Base) -> Result<BTreeMap<u64, Vec<Short>>, Error> {
    let primes = u64::primes_less_than_or_equal_to(&base.effort.bound);
    let open: Vec<u64> = primes.filter(|&q| !base.contains(q)).collect();
    let (mut open, mut size, mut found) = (open.into_iter(), FIRST_BATCH, BTreeMap::new());
    let mut batch: Vec<u64> = open.by_ref().take(size).collect();
    while !batch.is_empty() {
        let mut failed = Vec::new();
        for (&q, steps) in batch.iter().zip(base.effort.map(&batch, |&q| steps_at(base, q))) {
            match steps {
                Some(steps) => drop(found.insert(q, steps)),
                None => failed.push(q),
            }
        }
        base.deadline.check("finding generators of a class group")?;
        batch = failed.split_off(failed.len().div_ceil(4));
        base.extend(&failed.into_iter().map(Integer::from).collect::<Vec<_>>())?;
        if batch.is_empty() {
            size = LAST_BATCH.min(2 * size);
            batch.extend(open.by_ref().take(size));
        }
    }
    Ok(found)
}

fn steps_at(base: &Base, q: u64) -> Option<Vec<Short>> {
    let (ring, mut steps) = (base.maximal.order.ring(), Vec::<Vector>::new());
    for form in primes_of_norm(base, q) {
        let apart = |z: &Vector, other: &Vector| {
            let sum: Vector = z.iter().zip(other).map(|(x, y)| x + y).collect();
            word(&ring.norm(&sum), q) != 0
        };
        let lattice = base.whole.lattice().within(&form);
        let smooth = base.smooth(lattice, q - 1, 0..base.effort.lattices, Random(q));
        steps.push(smooth.flatten().find(|z| steps.iter().all(|other| apart(z, other)))?);
    }
    steps.iter().map(|z| z.iter().map(|c| i64::try_from(c).ok()).collect()).collect()
}

/// Each is the kernel of the map that takes a and θ to roots modulo q.
fn primes_of_norm(base: &Base, q: u64) -> Vec<Form> {
    let (maximal, mut forms) = (&base.maximal, Vec::new());
    let m = maximal.order.field().degree() as usize;
    for reduced in Reduced::above(&maximal.algebra, q) {
        for theta in roots(&reduced) {
            let in_k =
                |pair: &[Integer]| pair.iter().rfold(0, |sum, c| sum * reduced.root + word(c, q));
            let value =
                |z: &Vector| z.chunks(m).rfold(0, |sum, pair| (sum * theta + in_k(pair)) % q);
            let values = std::array::from_fn(|i| maximal.basis.get(i).map_or(0, value));
            forms.push(Form { q, values });
        }
    }
    forms
}

/// The roots of f modulo a prime at which they are distinct, after Cantor and Zassenhaus.
fn roots(f: &Reduced) -> Vec<u64> {
    let (q, [_, c1, c2]) = (f.q, f.cube);
    let [g0, g1, g2] = f.power([0, 1, 0], q);
    if [g0, g1, g2] != [0, 1, 0] {
        return common_root(f, [g0, (g1 + q - 1) % q, g2]).into_iter().collect();
    }
    let separate = |shift| {
        let [g0, g1, g2] = f.power([shift, 1, 0], q / 2);
        [1, q - 1].into_iter().find_map(|sign| common_root(f, [(g0 + sign) % q, g1, g2]))
    };
    // The other two have the sum c₂ − r, and the product −c₁ − r·sum.
    let r = (0..q).find_map(separate).expect("some shift tells the roots apart");
    let sum = (c2 + q - r) % q;
    let radical = ((sum * sum + 4 * (c1 + r * sum)) % q).mod_sqrt(q).expect("the cubic splits");
    vec![r, (sum + radical) * q.div_ceil(2) % q, (sum + q - radical) * q.div_ceil(2) % q]
}

/// The root of gcd(f, g), if that is linear.
fn common_root(f: &Reduced, g: [u64; 3]) -> Option<u64> {
    let (q, [c0, c1, c2]) = (f.q, f.cube);
    let degree = |polynomial: &[u64; 4]| polynomial.iter().rposition(|&c| c != 0);
    let (mut high, mut low) = ([c0, c1, c2, q - 1], [g[0], g[1], g[2], 0]);
    while let Some(d) = degree(&low) {
        while let Some(shift) = degree(&high).and_then(|e| e.checked_sub(d)) {
            let shifted = |i: usize| i.checked_sub(shift).map_or(0, |j| low[j]);
            high = std::array::from_fn(|i| {
                (high[i] * low[d] + shifted(i) * (q - high[d + shift])) % q
            });
        }
        (high, low) = (low, high);
    }
    (degree(&high)? == 1).then(|| Some((q - high[0]) * high[1].mod_inverse(q)? % q))?
}
