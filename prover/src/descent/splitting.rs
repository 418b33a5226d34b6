//! The primes of L above a prime number.

use super::maximal::Maximal;
use super::sampling::{Form, Ideal, combinations};
use crate::arith::modular::{Kernel, Quotient, product, word};
use crate::arith::random::Random;
use crate::question::Error;
use ecint_check::arith::matrix::{Vector, identity};
use ecint_check::descent::{Above, Place, proof};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Pow;

/// A random element generates a residue field about half the time, or more.
const GENERATOR_TRIES: usize = 40;
/// The coordinates of those elements are at most this.
const GENERATOR_REACH: usize = 3;
/// Only primes below this are used to vary a lattice.
const SALT_BOUND: u64 = 1 << 13;

/// All that is known above one prime number, prime by prime.
pub struct Splitting {
    pub above: Above,
    pub ideals: Vec<Ideal>,
    pub listed: Vec<proof::Ideal>,
}

impl Splitting {
    pub fn new(maximal: &Maximal, p: &Integer) -> Result<Splitting, Error> {
        let (order, random) = (&maximal.order, &mut Random(0));
        let ring = Quotient::new(&order.ring().0, p);
        let frobenius = ring.frobenius();
        let stable = ring.stable(&frobenius);
        let above = Above { p: p.clone(), places: Vec::new() };
        let mut found = Splitting { above, ideals: Vec::new(), listed: Vec::new() };
        for idempotent in ring.idempotents(order.one(), frobenius) {
            // 𝔓 is the set of z for which εz is nilpotent.
            let kernel = Kernel::new(&product(&stable, &order.ring().matrix(&idempotent)), p);
            let degree = kernel.pivots.len();
            let ideal = Ideal::new(maximal, kernel.lattice(p), &p.pow(degree as u64));
            let (place, listed) =
                describe(maximal, p, &ideal, degree, random).ok_or_else(|| {
                    Error::Failed(format!(
                        "the 2-descent finds no uniformiser at a prime above {p}"
                    ))
                })?;
            found.above.places.push(place);
            found.ideals.push(ideal);
            found.listed.push(listed);
        }
        Ok(found)
    }

    /// The primes of norm p, if that is small.
    pub fn forms(&self, dimension: usize) -> Vec<(&Place, Form)> {
        let Some(q) = u64::try_from(&self.above.p).ok().filter(|&q| q < SALT_BOUND) else {
            return Vec::new();
        };
        let basis = identity(dimension);
        let form = |place: &Place| {
            let value = |i| basis.get(i).map_or(0, |z: &Vector| word(&place.residue(z)[0], q));
            Form { q, values: std::array::from_fn(value) }
        };
        let places = self.above.places.iter().filter(|place| place.degree() == 1);
        places.map(|place| (place, form(place))).collect()
    }
}

/// A short π whose norm has p only as often as that of the ideal, and a γ that the checker accepts.
fn describe(
    maximal: &Maximal,
    p: &Integer,
    ideal: &Ideal,
    degree: usize,
    random: &mut Random,
) -> Option<(Place, proof::Ideal)> {
    let (n, lattice) = (maximal.order.dimension(), ideal.lattice());
    let modulus = u128::try_from(p).unwrap_or(u128::MAX);
    let coprime = |c: &&_| !lattice.cofactor(maximal, c).is_multiple_of(modulus);
    let (reach, tries) = if degree == 1 { (0, 1) } else { (GENERATOR_REACH, GENERATOR_TRIES) };
    combinations(n).iter().filter(coprime).find_map(|coefficients| {
        let pi = lattice.element(coefficients);
        (0..tries).find_map(|_| {
            let generator: Vec<i64> = (0..n).map(|_| random.within(reach)).collect();
            let gamma: Vector = generator.iter().map(|&c| c.into()).collect();
            let place = Place::check(&maximal.order, p, &pi, &gamma).ok()?;
            Some((place, proof::Ideal { uniformiser: long(&pi), generator }))
        })
    })
}

/// An element as a certificate has it.
pub fn long(z: &Vector) -> proof::Long {
    z.iter().map(Integer::to_string).collect()
}
