//! ρ = N·(2·log σ − H) as a power series on each disc of each prime above p. It equals log 𝒟.

use super::prime::Above;
use super::{ChabautyPrime, GlobalHeight};
use crate::arith::padic::Padic;
use crate::chabauty::Setting;
use crate::chabauty::lattice::{index, join};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Lattice, Residue, Residues, Vector};
use malachite::base::num::arithmetic::traits::Lcm;
use std::cell::OnceCell;
use std::collections::BTreeMap;

/// A value in O ⊗ Z_p modulo p^precision: at the two primes above p, or on the basis 1, a.
pub type Value = [u64; 2];

/// The digits to carry beyond the precision. A disc that loses them all is expanded with the next.
const SPARE_DIGITS: [u32; 4] = [4, 12, 60, 400];

pub struct Rho {
    places: Vec<LocalRho>,
}

/// A disc, by the index of its series at each prime above p.
#[derive(Clone, Copy, Debug)]
pub struct Disc([usize; 2]);

/// ρ at one prime above p.
struct LocalRho {
    ring: Residues,
    modulus: i128,
    kernel: Lattice,
    /// z/p on the basis of the kernel.
    steps: [Residue; 2],
    log_primes: Vec<Residue>,
    series: Vec<Series>,
}

/// ρ(T + (origin + kernel·u)·P) = quadratic(u) + Σ `tail[n − 3]`·(z/p)ⁿ.
struct Series {
    origin: Vector,
    /// On 1, u, u², v, uv, v².
    quadratic: [Residue; 6],
    tail: Vec<Residue>,
}

impl Rho {
    /// ρ on some discs.
    pub fn new(
        setting: &Setting,
        prime: &ChabautyPrime,
        discs: &[(usize, Vector)],
        deadline: Deadline,
    ) -> Result<(Rho, Vec<Disc>), Error> {
        let (mut places, mut handles) = (Vec::new(), vec![Disc([0; 2]); discs.len()]);
        for (i, above) in prime.above.iter().enumerate() {
            // Many discs lie over each disc of one prime, and share its series.
            let (mut indices, mut distinct) = (BTreeMap::new(), Vec::new());
            for (handle, &(torsion, v)) in handles.iter_mut().zip(discs) {
                let local = (torsion, above.kernel.reduce(v));
                handle.0[i] = *indices.entry(local).or_insert_with(|| {
                    distinct.push(local);
                    distinct.len() - 1
                });
            }
            places.push(LocalRho::new(setting, above, prime.precision, &distinct, deadline)?);
        }
        Ok((Rho { places }, handles))
    }

    fn collect(&self, value: impl Fn(usize, &LocalRho) -> Residue) -> Value {
        let at = |i: usize| self.places[i].ring.coordinates(value(i, &self.places[i]));
        if self.places.len() == 1 { at(0) } else { [at(0)[0], at(1)[0]] }
    }

    /// ρ(T + v·P), for v in the disc.
    pub fn at(&self, disc: Disc, v: Vector) -> Value {
        self.collect(|i, place| place.at(&place.series[disc.0[i]], v))
    }

    /// log τ.
    pub fn target(&self, label: &[u64]) -> Value {
        self.collect(|_, LocalRho { ring, log_primes, .. }| {
            let terms =
                log_primes.iter().zip(label).map(|(&log, &e)| ring.mul(log, ring.pair(e, 0)));
            terms.fold(Residue::default(), |sum, term| ring.sub(sum, term))
        })
    }
}

/// The first r vectors of a lattice's basis, and then zeros.
fn padded_basis(lattice: &Lattice) -> [Vector; 2] {
    let mut basis = lattice.basis();
    [(); 2].map(|()| basis.next().unwrap_or_default())
}

impl Series {
    /// The series on the disc of T + v·P, unless too few digits are left. `word` reduces a coefficient.
    fn new(
        setting: &Setting,
        height: &GlobalHeight,
        torsion: usize,
        v: Vector,
        precision: u32,
        word: impl Fn(&Padic) -> Option<Residue>,
    ) -> Option<Series> {
        let (exact, kernel) = (setting.ideals.exact(), &height.above.kernel);
        let mut quadratic = [Residue::default(); 6];
        if kernel.rank() == 0 {
            quadratic[0] = word(&height.log_denominator(&exact.base[torsion][0]))?;
            return Some(Series { origin: v, quadratic, tail: Vec::new() });
        }
        // σ is evaluated through a multiple, so the centre must not be torsion.
        let [s1, s2] = padded_basis(kernel);
        let origin = if v == [0, 0] { s1 } else { v };
        let point = height.point(torsion, origin);
        let order = (index(kernel) / index(&join(kernel, [v]))) as u64;
        let centre =
            height.sigma.expand(&point, order.lcm(setting.group.multiples(torsion).len() as u64));

        // (log σ)″ = −X. Terms of degree n have valuation at least n − v(n!) ≥ n − (n − 1)/(p − 1).
        let (p, twice) = (height.place().p() as u32, 2 * i64::from(exact.exponent));
        let terms = (3..).find(|n| n - (n - 1) / (p - 1) >= precision)? as usize;
        let taylor = height.sigma.curve.taylor(&point, terms - 2);
        let higher: Vec<_> =
            taylor.iter().zip(2..).map(|(x, n)| x.scaled(-twice).over(n * (n - 1))).collect();
        let [z1, z2] = [s1, s2].map(|v| height.logarithm(v));
        let linear =
            |z: &Padic, s| (z * &centre.zeta).scaled(twice) - height.pairing(origin, s).scaled(2);
        let square = |z: &Padic, w: &Padic, s, t| &higher[0] * z * w - height.pairing(s, t);
        let coefficients = [
            centre.log_sigma.scaled(twice) - height.pairing(origin, origin),
            linear(&z1, s1),
            square(&z1, &z1, s1, s1),
            linear(&z2, s2),
            square(&z1, &z2, s1, s2).scaled(2),
            square(&z2, &z2, s2, s2),
        ];
        for (slot, coefficient) in quadratic.iter_mut().zip(&coefficients) {
            *slot = word(coefficient)?;
        }
        let tail = higher.iter().zip(2..).skip(1).map(|(c, n)| word(&c.shifted(n)));
        Some(Series { origin, quadratic, tail: tail.collect::<Option<_>>()? })
    }
}

impl LocalRho {
    fn new(
        setting: &Setting,
        above: &Above,
        precision: u32,
        discs: &[(usize, Vector)],
        deadline: Deadline,
    ) -> Result<LocalRho, Error> {
        let lost = || Error::Failed("the series lose too many digits".to_string());
        let ring = Residues::new(&above.prime, precision).ok_or_else(lost)?;
        let word = |x: &Padic| x.words(precision).map(|[u, v]| ring.pair(u, v));
        let cells = SPARE_DIGITS.map(|spare| (precision + spare, OnceCell::new()));
        let heights = || {
            cells.iter().map(|(digits, cell)| {
                cell.get_or_init(|| GlobalHeight::new(setting, above, *digits))
            })
        };

        let series = discs.iter().map(|&(torsion, v)| {
            deadline.check("expanding the series")?;
            heights()
                .find_map(|height| Series::new(setting, height, torsion, v, precision, word))
                .ok_or_else(lost)
        });
        let series = series.collect::<Result<_, _>>()?;
        let constants = heights().find_map(|height| {
            let [first, second] =
                padded_basis(&above.kernel).map(|v| word(&height.logarithm(v).shifted(-1)));
            Some(([first?, second?], height.log_primes.iter().map(word).collect::<Option<_>>()?))
        });
        let (steps, log_primes) = constants.ok_or_else(lost)?;
        let modulus = i128::try_from(&above.prime.below).map_err(|_| lost())?.pow(precision);
        Ok(LocalRho { ring, modulus, kernel: above.kernel, steps, log_primes, series })
    }

    fn at(&self, series: &Series, v: Vector) -> Residue {
        let (ring, [one, u1, u11, u2, u12, u22]) = (&self.ring, series.quadratic);
        let coordinates = self.kernel.divide([0, 1].map(|i| v[i] - series.origin[i])).0;
        let [u, v] = coordinates.map(|n| ring.pair(n.rem_euclid(self.modulus) as u64, 0));
        let step = |x, y, plus| ring.add(ring.mul(x, y), plus);
        let quadratic = step(step(u22, v, step(u12, u, u2)), v, step(step(u11, u, u1), u, one));
        let z = step(self.steps[0], u, ring.mul(self.steps[1], v));
        let tail = series.tail.iter().rfold(Residue::default(), |sum, &c| step(sum, z, c));
        step(ring.mul(tail, z), ring.mul(z, z), quadratic)
    }
}
