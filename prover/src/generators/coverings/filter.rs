//! Where a quartic is a square modulo one small prime of degree 1.

use crate::quartics::Integral;
use crate::quartics::Quartic;
use crate::quartics::lattice::Vector;
use ecint_check::arith::Field;
use malachite::Integer;
use malachite::base::num::arithmetic::traits::Mod;
use malachite::base::num::factorization::traits::Primes;
use std::sync::LazyLock;

/// The primes are below this. A table takes 8 bytes for each pair of residues.
const PRIME_BOUND: u32 = 256;

/// The integers modulo an odd prime.
pub struct Modulus {
    pub prime: usize,
    /// ⌊2⁶⁴/prime⌋.
    reciprocal: u64,
    pub inverses: Vec<i64>,
    is_square: Vec<bool>,
}

static MODULI: LazyLock<Vec<Modulus>> =
    LazyLock::new(|| u32::primes_less_than(&PRIME_BOUND).skip(1).map(Modulus::new).collect());

impl Modulus {
    fn new(prime: u32) -> Modulus {
        let (reciprocal, prime) = (u64::MAX / u64::from(prime), prime as usize);
        let (mut inverses, mut is_square) = (vec![0, 1], vec![false; prime]);
        for n in 2..prime {
            inverses.push((prime - prime / n) as i64 * inverses[prime % n] % prime as i64);
        }
        (0..prime).for_each(|n| is_square[n * n % prime] = true);
        Modulus { prime, reciprocal, inverses, is_square }
    }

    /// The residue of n, for |n| < 2⁵⁵, by Barrett's method.
    #[inline]
    pub fn reduce(&self, n: i64) -> usize {
        let prime = self.prime as u64;
        let n = (n as u64).wrapping_add(prime << 55);
        let quotient = ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = n.wrapping_sub(quotient.wrapping_mul(prime));
        rest.min(rest.wrapping_sub(prime)) as usize
    }

    /// The residue of Σ nᵢ·residueᵢ, for |nᵢ| < 2⁴⁵.
    #[inline]
    pub fn combine<const N: usize>(&self, n: [i64; N], residues: [i64; N]) -> usize {
        self.reduce((0..N).fold(0i64, |sum, i| sum.wrapping_add(n[i].wrapping_mul(residues[i]))))
    }
}

/// An odd prime of degree 1: a modulus, and the image of a.
#[derive(Clone, Copy)]
pub struct SmallPrime {
    modulus: &'static Modulus,
    root: i64,
}

impl SmallPrime {
    /// All of them, by increasing norm.
    pub fn all(field: Field) -> Vec<SmallPrime> {
        let (trace, norm) = field.trace_and_norm();
        let above = |modulus: &'static Modulus| {
            let count = if field == Field::RATIONAL { 1 } else { modulus.prime as i64 };
            let roots = (0..count).filter(move |r| modulus.reduce(r * (r - trace) + norm) == 0);
            roots.map(move |root| SmallPrime { modulus, root })
        };
        MODULI.iter().flat_map(above).collect()
    }

    pub fn below(&self) -> usize {
        self.modulus.prime
    }

    fn image(&self, x: &Integral) -> i64 {
        let short = |n: &Integer| match i32::try_from(n) {
            Ok(word) => word.into(),
            Err(_) => i64::try_from(&n.mod_op(Integer::from(self.below()))).expect("a residue"),
        };
        self.modulus.reduce(short(&x.u) + short(&x.v) * self.root) as i64
    }
}

/// A test of the vector Σ nᵢ·axisᵢ, where the first two axes have z = 0.
pub struct Filter {
    pub modulus: &'static Modulus,
    /// The coordinates of the axes, scaled so that `x[0]` is 1.
    pub x: [i64; 4],
    pub z: [i64; 2],
    /// Whether the quartic is a square at (r, 1), for each r.
    pub finite: Vec<bool>,
    /// The same at (1, 0).
    pub infinite: bool,
    /// The share of the vectors that pass.
    pub density: f64,
}

impl Filter {
    /// `None` if the prime divides an axis, or excludes nothing.
    pub fn new(prime: SmallPrime, quartic: &Quartic, axes: &[Vector<2>]) -> Option<Filter> {
        let modulus = prime.modulus;
        let scale = modulus.inverses[prime.image(&axes[0][0]) as usize];
        let entry = |i: usize, j: usize| modulus.reduce(prime.image(&axes[i][j]) * scale) as i64;
        let (x, z) = ([0, 1, 2, 3].map(|i| entry(i, 0)), [2, 3].map(|i| entry(i, 1)));
        let coefficients = quartic.0.each_ref().map(|x| prime.image(x));
        let value = |r| modulus.reduce(coefficients.iter().fold(0, |sum, c| sum * r + c));
        let finite: Vec<_> =
            (0..modulus.prime as i64).map(|r| modulus.is_square[value(r)]).collect();
        let infinite = modulus.is_square[coefficients[0] as usize];
        let passing = finite.iter().filter(|&&passes| passes).count() + usize::from(infinite);
        let density = passing as f64 / (modulus.prime + 1) as f64;
        let useful = x[1] != 0 && z != [0, 0] && density < 1.0;
        useful.then_some(Filter { modulus, x, z, finite, infinite, density })
    }

    pub fn passes(&self, n: &[i64; 4]) -> bool {
        let modulus = self.modulus;
        let x = modulus.combine(*n, self.x);
        match modulus.combine([n[2], n[3]], self.z) {
            0 => self.infinite || x == 0,
            z => self.finite[modulus.combine([x as i64], [modulus.inverses[z]])],
        }
    }
}
