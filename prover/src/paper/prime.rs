//! The primes at which the paper works: split, with good ordinary reduction at both primes above.

use crate::curve::finite::{FiniteCurve, FinitePoint, IntegralModel};
use crate::question::Error;
use ecint_check::arith::{Prime, Residue, is_small_prime, prime_factors};
use ecint_check::curve::Curve;
use malachite::base::num::factorization::traits::Primes;

/// The curve modulo one prime above p.
#[derive(Clone, Debug)]
pub struct Reduction {
    pub prime: Prime,
    pub curve: FiniteCurve,
}

impl Reduction {
    /// The points other than the origin, one for each residue disc.
    pub fn affine_points(&self) -> Vec<[Residue; 2]> {
        let negated = |[x, y]: [Residue; 2]| [x, self.curve.ring.sub(Residue::default(), y)];
        let both = self.curve.points_up_to_sign().flat_map(|point| [point, negated(point)]);
        let mut points: Vec<_> = both.collect();
        points.dedup();
        points
    }

    pub fn order_of(&self, point: FinitePoint) -> u32 {
        prime_factors(self.curve.order).into_iter().fold(self.curve.order, |mut order, prime| {
            while order.is_multiple_of(prime)
                && self.curve.multiply(point, (order / prime).into()).is_none()
            {
                order /= prime;
            }
            order
        })
    }
}

#[derive(Clone, Debug)]
pub struct SplitPrime {
    pub p: u32,
    /// At 𝔭₁ and 𝔭₂. The first embedding gives a the smaller residue.
    pub above: [Reduction; 2],
}

impl SplitPrime {
    /// Every p lies below this.
    pub const BOUND: u32 = 5000;

    /// The error says what is wrong with p, and names a prime that can be used.
    pub fn new(curve: &Curve, p: u32) -> Result<SplitPrime, Error> {
        SplitPrime::check(curve, &IntegralModel::new(curve), p).map_err(|fault| {
            let advice = match SplitPrime::all(curve).next() {
                Some(usable) => format!("p = {} is usable", usable.p),
                None => format!("no prime below {} is usable", SplitPrime::BOUND),
            };
            Error::Invalid(format!(
                "p = {p} {fault}. The prime must be at least 5 and split in K, with good ordinary \
                 reduction at both primes above it; {advice}"
            ))
        })
    }

    /// The usable primes, in increasing order.
    pub fn all(curve: &Curve) -> impl Iterator<Item = SplitPrime> {
        let model = IntegralModel::new(curve);
        let primes = u32::primes_less_than(&SplitPrime::BOUND);
        primes.filter_map(move |p| SplitPrime::check(curve, &model, p).ok())
    }

    fn check(curve: &Curve, model: &IntegralModel, p: u32) -> Result<SplitPrime, String> {
        match p {
            ..5 => return Err("is too small".to_string()),
            SplitPrime::BOUND.. => return Err(format!("is not below {}", SplitPrime::BOUND)),
            _ if !is_small_prime(p) => return Err("is not prime".to_string()),
            _ => {}
        }
        let [first, second] = match &Prime::above(curve.field, p)[..] {
            [first, second] => [first.clone(), second.clone()],
            [only] if only.is_ramified() => return Err("is ramified".to_string()),
            _ => return Err("is inert".to_string()),
        };
        let reduce = |prime: Prime| match model.reduce(&prime) {
            None => Err(format!("is bad: the equation is singular modulo {prime}")),
            Some(curve) if curve.order == p + 1 => Err(format!("is supersingular at {prime}")),
            Some(curve) => Ok(Reduction { prime, curve }),
        };
        Ok(SplitPrime { p, above: [reduce(first)?, reduce(second)?] })
    }

    /// The residue of a modulo 𝔭₁.
    pub fn a_mod_p1(&self) -> u64 {
        let ring = &self.above[0].curve.ring;
        let a = ring.reduce(&ring.prime().field.element(0, 1)).unwrap_or_default();
        ring.coordinates(a)[0]
    }

    /// The numbers of points modulo 𝔭₁ and 𝔭₂.
    pub fn orders(&self) -> [u32; 2] {
        self.above.each_ref().map(|reduction| reduction.curve.order)
    }
}
