//! Algorithm 2: the quadratic Chabauty set B_p of a curve of rank 2.
//!
//! The equations ρ^cyc = t^cyc and ρ^anti = t^anti are solved as their half sum and half
//! difference, ρ_i = h_i − log σ_i = t_i, on every pair of residue discs.

use super::discs::Disc;
use super::heights::HeightFunction;
use super::solve::{Series, Zero, zeros};
use super::{Basis, ByCharacter, Heights, Recogniser, SplitPrime, Subject, rational_t_set};
use crate::arith::padic::{Padic, Place};
use crate::chabauty::{LocalCurve, Sigma};
use crate::question::Error;
use ecint_check::arith::Residue;
use ecint_check::curve::{Curve, Point};
use malachite::Rational;

/// The most systems, one for each pair of discs and each target.
const MOST_SYSTEMS: f64 = 200_000.0;
/// An integral x is recognised if its norm has this many bits more than the coefficients suggest.
const RECOGNITION_BITS: u64 = 80;
/// Condition 1 counts as failing if the determinant vanishes to this many digits.
const CONDITION_DIGITS: u32 = 60;

/// One choice of a local height at each bad prime.
#[derive(Clone, Debug)]
pub struct Target {
    /// The value of t at each bad prime.
    pub label: Vec<Rational>,
    /// The elements −Σ t·χ(𝔳)/2 of T^cyc and T^anti.
    pub value: ByCharacter<Padic>,
}

/// An element (R₁, R₂) of B_p.
#[derive(Clone, Debug)]
pub struct Solution {
    /// The coordinates of R₁ and R₂ on the given model.
    pub x: [Padic; 2],
    pub y: [Padic; 2],
    /// The m and n in Q_p with f_i(R_i) = m·f_i(P) + n·f_i(Q).
    pub coefficients: [Padic; 2],
    /// An index into `ChabautySet::targets`.
    pub target: usize,
    /// The reductions of R₁ and R₂, on the integral model.
    pub discs: [[Residue; 2]; 2],
    /// If not, this is a ball around a multiple root, or around roots too close to tell apart.
    pub simple: bool,
    /// The integral point that it is recognised as.
    pub point: Option<Point>,
}

impl Solution {
    /// Whether m or n is certainly outside Z_p, so that this is no point of E(K).
    pub fn has_fractional_coefficient(&self) -> bool {
        self.coefficients.iter().any(|n| n.valuation() < 0 && !n.may_be_zero())
    }
}

#[derive(Clone, Debug)]
pub struct ChabautySet {
    pub prime: SplitPrime,
    /// The rows (f₁(P), f₁(Q)) and (f₂(P), f₂(Q)).
    pub logarithms: [[Padic; 2]; 2],
    /// Their determinant. That it is not zero is Condition 1.
    pub determinant: Padic,
    /// α₁₁, α₁₂ and α₂₂, with h = α₁₁·f₁² + α₁₂·f₁·f₂ + α₂₂·f₂².
    pub alpha: ByCharacter<[Padic; 3]>,
    pub targets: Vec<Target>,
    /// B_p.
    pub solutions: Vec<Solution>,
}

impl ChabautySet {
    /// The highest precision that may be asked for.
    pub const MOST_DIGITS: u32 = 100;

    /// Solves about p² systems for each target, aiming at `precision` digits at least.
    ///
    /// It is out of scope if Condition 1 fails.
    pub fn new(
        subject: &Subject,
        prime: &SplitPrime,
        basis: &Basis,
        precision: u32,
    ) -> Result<ChabautySet, Error> {
        let (curve, deadline) = (subject.curve(), subject.options.deadline);
        let labels = labels(subject, prime)?;
        let digits = working_digits(curve, prime, basis, precision)?;
        let height = HeightFunction::new(subject, prime, digits)?;
        let sigma = height.sigma.each_ref().map(|canonical| Sigma::new(canonical.curve.clone()));
        let logarithms = [0, 1].map(|i| logarithms(&sigma[i], basis, prime.orders()[i]));
        let determinant = determinant(&logarithms);
        // (m, n) = inverse·(f₁, f₂).
        let [[a, b], [c, d]] = &logarithms;
        let inverse = [[d.clone(), b.scaled(-1)], [c.scaled(-1), a.clone()]];
        let inverse = inverse.map(|row| row.map(|entry| entry / &determinant));
        let pairings = height.pairings(&basis.generators)?;
        let alpha = [0, 1].map(|i| {
            let form = |s: usize, t: usize| {
                let term =
                    |j: usize, k: usize| &pairings[j][k][i] * &inverse[j][s] * &inverse[k][t];
                term(0, 0) + term(0, 1) + term(1, 0) + term(1, 1)
            };
            [form(0, 0), form(0, 1).scaled(2), form(1, 1)]
        });
        let values = labels.iter().map(|label| {
            height.characters.combine(label.iter().map(|t| -t >> 1u32).zip(&height.at_bad_primes))
        });
        let values: Vec<_> = values.collect();

        let discs = [0, 1].map(|i| Disc::all(&prime.above[i], &sigma[i], &height.sigma[i].e2));
        let recogniser = Recogniser::new(curve, &prime.above[0].prime, digits);
        let mut solutions = Vec::new();
        for pair in
            discs[0].iter().flat_map(|first| discs[1].iter().map(move |second| [first, second]))
        {
            let rho = [0, 1].map(|i| rho(&alpha[i], pair, i));
            for (target, value) in values.iter().enumerate() {
                let less =
                    |i: usize| Series { constant: &rho[i].constant - &value[i], ..rho[i].clone() };
                for Zero { at, simple } in zeros([less(0), less(1)], deadline)? {
                    let f = [0, 1].map(|i| &pair[i].logarithm + at[i].shifted(1));
                    let [(x1, y1), (x2, y2)] =
                        [0, 1].map(|i| coordinates(curve, sigma[i].curve.place(), pair[i], &at[i]));
                    let (x, y) = ([x1, x2], [y1, y2]);
                    solutions.push(Solution {
                        point: recogniser.point(&x, &y),
                        coefficients: inverse.each_ref().map(|[s, t]| s * &f[0] + t * &f[1]),
                        discs: pair.map(|disc| disc.residue),
                        x,
                        y,
                        target,
                        simple,
                    });
                }
            }
        }

        let alpha =
            [0, 1, 2].map(|k| ByCharacter::from_places(&[0, 1].map(|i| alpha[i][k].clone())));
        let alpha = ByCharacter {
            cyclotomic: alpha.clone().map(|entry| entry.cyclotomic),
            anticyclotomic: alpha.map(|entry| entry.anticyclotomic),
        };
        let target = |(label, value)| Target { label, value: ByCharacter::from_places(value) };
        let targets = labels.into_iter().zip(&values).map(target).collect();
        Ok(ChabautySet { prime: prime.clone(), logarithms, determinant, alpha, targets, solutions })
    }

    /// The integral points that are recognised in B_p, sorted.
    pub fn integral(&self) -> Vec<Point> {
        let mut points: Vec<_> =
            self.solutions.iter().filter_map(|root| root.point.clone()).collect();
        points.sort();
        points
    }

    /// A_p, the rest of B_p.
    pub fn mock(&self) -> impl Iterator<Item = &Solution> {
        self.solutions.iter().filter(|solution| solution.point.is_none())
    }
}

/// Every choice of one value from the T-set of each bad prime.
fn labels(subject: &Subject, prime: &SplitPrime) -> Result<Vec<Vec<Rational>>, Error> {
    let bad = subject.bad.t_sets.local_data().iter();
    let t_sets: Vec<_> = bad.map(|local| rational_t_set(subject.curve(), &local.prime)).collect();
    let discs = prime.orders().map(|order| f64::from(order - 1));
    let systems: f64 = t_sets.iter().map(|set| set.len() as f64).chain(discs).product();
    if systems > MOST_SYSTEMS {
        return Err(Error::Failed(format!(
            "at p = {} there are {systems} systems to solve, and the limit is {MOST_SYSTEMS}; their \
             number grows as the square of p",
            prime.p
        )));
    }
    Ok(t_sets.iter().fold(vec![vec![]], |labels, set| {
        let longer =
            |label: &Vec<Rational>, t: &Rational| [label, std::slice::from_ref(t)].concat();
        labels.iter().flat_map(|label| set.iter().map(move |t| longer(label, t))).collect()
    }))
}

/// Enough digits to print and to recognise the roots, after what the α_ij lose. Tests Condition 1.
fn working_digits(
    curve: &Curve,
    prime: &SplitPrime,
    basis: &Basis,
    precision: u32,
) -> Result<u32, Error> {
    let most = ChabautySet::MOST_DIGITS.min(Heights::most_digits(prime.p));
    if !(1..=most).contains(&precision) {
        return Err(Error::Invalid(format!("the precision must be from 1 to {most}")));
    }
    let rows = prime.above.each_ref().map(|above| {
        let local = LocalCurve::new(curve, &Place::new(&above.prime, CONDITION_DIGITS));
        logarithms(&Sigma::new(local), basis, above.curve.order)
    });
    let determinant = determinant(&rows);
    if determinant.may_be_zero() {
        return Err(Error::OutOfScope(format!(
            "Condition 1 fails at p = {}: f1 and f2 are dependent, as when both generators come \
             from a curve over Q, so the roots are not isolated",
            prime.p
        )));
    }
    // x has weight 2, so its norm is about as long as a coefficient of weight 4.
    let sizes = curve.a.iter().zip([1, 2, 3, 4, 6]).map(|(a, weight)| 4 * a.bits() / weight);
    let bits = RECOGNITION_BITS + sizes.fold(0, Ord::max);
    let recognition = (bits as f64 / libm::log2(prime.p.into())).ceil() as u32;
    let lost = 3 * determinant.valuation().abs_diff(2) as u32;
    Ok(precision.max(recognition.min(most)) + lost + 10)
}

/// f(P) and f(Q) at one prime, whose reduction has `order` points.
fn logarithms(sigma: &Sigma, basis: &Basis, order: u32) -> [Padic; 2] {
    basis.generators.each_ref().map(|point| match sigma.curve.embed(point) {
        Some(point) => sigma.expand(&point, order.into()).z,
        None => sigma.curve.place().zero(),
    })
}

fn determinant([[a, b], [c, d]]: &[[Padic; 2]; 2]) -> Padic {
    a * d - b * c
}

/// ρ_i on a pair of discs, where f_j is the logarithm of the centre plus p·u_j.
fn rho([first, mixed, second]: &[Padic; 3], discs: [&Disc; 2], i: usize) -> Series {
    let (squares, f) = ([first, second], discs.map(|disc| &disc.logarithm));
    let along = [0, 1].map(|j| {
        let local = |c: &Padic| if j == i { c.scaled(-1) } else { c.place().zero() };
        let mut terms: Vec<_> = discs[j].log_sigma[1..].iter().map(local).collect();
        terms[0] = &terms[0] + ((squares[j] * f[j]).scaled(2) + mixed * f[1 - j]).shifted(1);
        terms[1] = &terms[1] + squares[j].shifted(2);
        terms
    });
    let height = (first * f[0] + mixed * f[1]) * f[0] + second * f[1].square();
    Series { constant: height - &discs[i].log_sigma[0], mixed: mixed.shifted(2), along }
}

/// x and y on the given model, at a parameter of a disc.
fn coordinates(curve: &Curve, place: &Place, disc: &Disc, u: &Padic) -> (Padic, Padic) {
    // A result has the place of its left operand, and the recogniser embeds K through that.
    let short = disc.point(u);
    let x = place.embed(&curve.b[0]).over(-12) + short.x;
    let y = (place.embed(&curve.a[0]) * &x + place.embed(&curve.a[2])).over(-2) + short.y;
    (x, y)
}
