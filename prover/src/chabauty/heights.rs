//! The global p-adic height at one prime above p.
//!
//! H = 2·log σ − log 𝒟/N is a quadratic form on Γ. Over the two primes above a split p, its sum and
//! difference are twice the cyclotomic and anticyclotomic heights, for Bernardi's σ.

use super::ChabautyPrime;
use super::prime::Above;
use crate::arith::padic::{Padic, Place};
use crate::chabauty::Setting;
use crate::chabauty::{LocalCurve, LocalPoint, Sigma};
use ecint_check::arith::{BasePoint, Vector};
use ecint_check::curve::Point;

/// The digits at which logarithms are compared. Nearly every independent pair differs at the first,
/// cheaply, and a pair that agrees at the second does so by no chance.
const DEPENDENCE_DIGITS: [u32; 2] = [8, 60];

pub struct GlobalHeight<'a> {
    setting: &'a Setting,
    pub above: &'a Above,
    pub sigma: Sigma,
    torsion: Vec<Option<LocalPoint>>,
    generators: Vec<LocalPoint>,
    /// The elliptic logarithms of the generators.
    logarithms: Vec<Padic>,
    /// The pairing, with H(v) = Σ `gram[i][j]`·v_i·v_j.
    gram: Vec<Vec<Padic>>,
    /// log π for the generator π at each bad prime.
    pub log_primes: Vec<Padic>,
}

impl<'a> GlobalHeight<'a> {
    pub fn new(setting: &'a Setting, above: &'a Above, digits: u32) -> GlobalHeight<'a> {
        let (group, exact) = (&setting.group, setting.ideals.exact());
        let place = Place::new(&above.prime, digits);
        let sigma = Sigma::new(LocalCurve::new(group.curve(), &place));
        let embed = |point: &Point| sigma.curve.embed(point);
        let mut height = GlobalHeight {
            torsion: group.torsion().iter().map(embed).collect(),
            generators: group.generators().iter().filter_map(embed).collect(),
            log_primes: exact.bad_primes.iter().map(|pi| place.embed(pi).log()).collect(),
            logarithms: Vec::new(),
            gram: Vec::new(),
            setting,
            above,
            sigma,
        };
        // H at the base points P1, P2 and P1 + P2.
        let at_corner = |e: usize| {
            let expansion = height
                .sigma
                .expand(&height.point(0, [e as i64 & 1, e as i64 >> 1]), above.order.into());
            let finite = height.log_denominator(&exact.base[0][e]).over(exact.exponent.into());
            (expansion.z, expansion.log_sigma.scaled(2) - finite)
        };
        let (logarithms, values): (Vec<_>, Vec<_>) = (1..1 << group.rank()).map(at_corner).unzip();
        height.gram = match &values[..] {
            [first, second, sum] => {
                let mixed = (sum - first - second).over(2);
                vec![vec![first.clone(), mixed.clone()], vec![mixed, second.clone()]]
            }
            _ => vec![values],
        };
        height.logarithms = logarithms.into_iter().take(group.rank()).collect();
        height
    }

    pub fn place(&self) -> &Place {
        self.sigma.curve.place()
    }

    /// log 𝒟 at a base point, from its exact value.
    pub fn log_denominator(&self, base: &BasePoint) -> Padic {
        let power = self.place().embed(&base.denominator).log().scaled(base.exponent.into());
        let labelled = self.log_primes.iter().zip(&base.label);
        labelled.fold(power, |sum, (log, &exponent)| sum - log.scaled(exponent as i64))
    }

    /// T + v·P, for v ≠ 0 with no negative coordinate.
    pub fn point(&self, torsion: usize, v: Vector) -> LocalPoint {
        let multiples = self.generators.iter().zip(v).filter(|(_, n)| *n > 0);
        let multiples =
            multiples.map(|(point, n)| self.sigma.curve.multiply(point, n as u64).point);
        let terms = multiples.chain(self.torsion[torsion].clone());
        terms.reduce(|sum, term| LocalCurve::chord(&sum, &term).0).expect("v is not zero")
    }

    /// The elliptic logarithm of v·P.
    pub fn logarithm(&self, v: Vector) -> Padic {
        self.combine(&self.logarithms, v)
    }

    /// N times the pairing of v·P and w·P.
    pub fn pairing(&self, v: Vector, w: Vector) -> Padic {
        let rows: Vec<_> = self.gram.iter().map(|row| self.combine(row, w)).collect();
        self.combine(&rows, v).scaled(self.setting.ideals.exact().exponent.into())
    }

    fn combine(&self, values: &[Padic], v: Vector) -> Padic {
        values.iter().zip(v).fold(self.place().zero(), |sum, (value, n)| sum + value.scaled(n))
    }
}

/// Whether the logarithms of two generators are proportional over Q_p, to many digits.
///
/// That is the failure of the paper's Condition 1.
pub fn logarithms_are_dependent(setting: &Setting, prime: &ChabautyPrime) -> bool {
    let vanishes = |digits: u32| {
        let logarithms = |above: &Above| {
            let sigma = Sigma::new(LocalCurve::new(
                setting.group.curve(),
                &Place::new(&above.prime, digits),
            ));
            let points =
                setting.group.generators().iter().filter_map(|point| sigma.curve.embed(point));
            let multiples =
                points.map(|point| sigma.curve.multiply(&point, above.order.into()).point);
            let z: Vec<_> = multiples.map(|point| sigma.logarithm(&point)).collect();
            // Half of the digits are left for what the multiples and the quotient lose.
            (&z[0] / &z[1]).coordinates(i64::from(digits) / 2)
        };
        // The ratio is the same at both primes above p, or rational at an inert one.
        match &prime.above.iter().map(logarithms).collect::<Vec<_>>()[..] {
            [Some([_, irrational])] => *irrational == 0,
            [Some(first), Some(second)] => first == second,
            _ => true,
        }
    };
    setting.group.rank() == 2 && DEPENDENCE_DIGITS.into_iter().all(vanishes)
}
