//! The roots of a quartic in a residue field.

use super::integral::Integral;
use super::place::Place;
use super::quartic::Quartic;
use malachite::Natural;
use malachite::base::num::logic::traits::BitIterable;

/// Up to this size of the field, trying every element is quicker than Cantor and Zassenhaus.
const SMALL_FIELD: u64 = 128;
/// Each shift separates two roots with probability 1/2.
const SHIFTS: u64 = 64;

/// Residues, from the constant term up to the last that is not 0.
type Polynomial = Vec<Integral>;

/// The distinct roots of g(x, 1), for a reduced quartic that is not 0.
pub fn roots(quartic: &Quartic, place: &Place) -> Vec<Integral> {
    let (ring, size, one) = (Ring(place), place.norm(), place.number(1, 0));
    if size <= SMALL_FIELD {
        let vanishes =
            |x: &Integral| place.residue(&quartic.at(&[x.clone(), one.clone()])).is_zero();
        return place.residues(SMALL_FIELD).into_iter().filter(vanishes).collect();
    }
    let whole = ring.monic(ring.trimmed(quartic.reversed().0.to_vec()));
    let frobenius = ring.power(&[place.number(0, 0), one.clone()], &size, &whole);
    let mut factors = vec![ring.gcd(whole, ring.less_monomial(frobenius, 1))];
    for shift in place.residues(SHIFTS) {
        let Some(index) = factors.iter().position(|factor| factor.len() > 2) else { break };
        let character = ring.power(&[shift, one.clone()], &(&size >> 1u32), &factors[index]);
        let part = ring.gcd(factors[index].clone(), ring.less_monomial(character, 0));
        if (2..factors[index].len()).contains(&part.len()) {
            factors[index] = ring.divide(factors[index].clone(), &part).0;
            factors.push(part);
        }
    }
    let linear = factors.into_iter().filter(|factor| factor.len() == 2);
    linear.map(|factor| place.residue(&factor[0].scaled(-1))).collect()
}

/// The polynomials over the residue field.
struct Ring<'a>(&'a Place);

impl Ring<'_> {
    fn trimmed(&self, coefficients: Vec<Integral>) -> Polynomial {
        let mut reduced: Polynomial = coefficients.iter().map(|x| self.0.residue(x)).collect();
        while reduced.pop_if(|x| x.is_zero()).is_some() {}
        reduced
    }

    fn monic(&self, f: Polynomial) -> Polynomial {
        let Some(inverse) = f.last().map(|leading| self.0.inverse(leading)) else { return f };
        self.trimmed(f.into_iter().map(|x| x * &inverse).collect())
    }

    /// f − x^degree.
    fn less_monomial(&self, mut f: Polynomial, degree: usize) -> Polynomial {
        f.resize(f.len().max(degree + 1), self.0.number(0, 0));
        f[degree] = &f[degree] - self.0.number(1, 0);
        self.trimmed(f)
    }

    /// The quotient and the remainder by a monic polynomial.
    fn divide(&self, mut f: Vec<Integral>, divisor: &[Integral]) -> (Polynomial, Polynomial) {
        let (degree, mut quotient) = (divisor.len() - 1, Vec::new());
        while f.len() > degree {
            let leading = self.0.residue(&f.remove(f.len() - 1));
            let start = f.len() - degree;
            f[start..].iter_mut().zip(divisor).for_each(|(x, y)| *x = &*x - &leading * y);
            quotient.insert(0, leading);
        }
        (quotient, self.trimmed(f))
    }

    /// The monic gcd, for monic f.
    fn gcd(&self, f: Polynomial, g: Polynomial) -> Polynomial {
        if g.is_empty() {
            return f;
        }
        let g = self.monic(g);
        let remainder = self.divide(f, &g).1;
        self.gcd(g, remainder)
    }

    fn power(&self, base: &[Integral], exponent: &Natural, modulus: &[Integral]) -> Polynomial {
        let times = |f: &[Integral], g: &[Integral]| {
            let mut product = vec![self.0.number(0, 0); f.len() + g.len()];
            for (i, x) in f.iter().enumerate() {
                product[i..].iter_mut().zip(g).for_each(|(sum, y)| *sum = x * y + &*sum);
            }
            self.divide(product, modulus).1
        };
        exponent.bits().rev().fold(vec![self.0.number(1, 0)], |power, bit| {
            let square = times(&power, &power);
            if bit { times(&square, base) } else { square }
        })
    }
}
