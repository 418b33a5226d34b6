//! Algorithm 1: the cyclotomic and anticyclotomic p-adic heights.
//!
//! Let 𝔡 be the denominator ideal of x(P), and t_𝔳(P) the correction at a bad prime. Then
//! h_i(P) = log σ_i(P) + (χ_i(𝔡) − Σ t_𝔳(P)·χ_i(𝔳))/2. This equals the paper's
//! (log σ_i(nP) − log ψ_i(d(nP)))/n², and needs no multiple of P over K.

use super::kedlaya::most_digits;
use super::{ByCharacter, Characters, MazurTate, SplitPrime, Subject};
use crate::arith::ideal::Ideal;
use crate::arith::padic::{Padic, Place};
use crate::curve::finite::IntegralModel;
use crate::curve::points::multiply;
use crate::question::Error;
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use malachite::Rational;

/// No torsion point over a quadratic field has a higher order (Kamienny, Kenku and Momose).
const HIGHEST_TORSION: u32 = 18;
/// The digits beyond those asked for with which the first attempt is made.
const SPARE_DIGITS: u32 = 6;

/// A square matrix, by rows.
pub type Matrix = Vec<Vec<Padic>>;

/// The heights of some points. Every value is known at least modulo p^precision.
#[derive(Clone, Debug)]
pub struct Heights {
    /// E₂(E, ω) at 𝔭₁ and 𝔭₂.
    pub e2: [Padic; 2],
    /// (h(P + Q) − h(P) − h(Q))/2, which has the heights on its diagonal.
    pub pairings: ByCharacter<Matrix>,
    /// The determinants of the pairings.
    pub regulators: ByCharacter<Padic>,
}

impl Heights {
    /// The highest precision that may be asked for at p.
    pub fn most_digits(p: u32) -> u32 {
        most_digits(p).saturating_sub(2 * SPARE_DIGITS)
    }

    /// Takes any points of the curve. Whenever too many digits are lost, it starts again with more.
    pub fn new(
        subject: &Subject,
        prime: &SplitPrime,
        points: &[Point],
        precision: u32,
    ) -> Result<Heights, Error> {
        let (p, most) = (prime.p, Heights::most_digits(prime.p));
        if !(1..=most).contains(&precision) {
            return Err(Error::Invalid(format!(
                "at p = {p} the precision must be from 1 to {most}: Kedlaya's algorithm takes time \
                 and memory in proportion to p times its square"
            )));
        }
        if let Some(point) = points.iter().find(|point| !subject.curve().contains(point)) {
            return Err(Error::Invalid(format!("the point {point} is not on the curve")));
        }
        let mut spare = SPARE_DIGITS;
        while precision + spare <= most_digits(p) * 5 / 4 + SPARE_DIGITS {
            let heights = HeightFunction::new(subject, prime, precision + spare)?.table(points)?;
            let missing = i64::from(precision) - heights.precision();
            if missing <= 0 {
                return Ok(heights);
            }
            spare = 2 * spare + missing.min(spare.into()) as u32;
        }
        Err(Error::Failed(format!("the heights lose too many digits at p = {p}")))
    }

    fn precision(&self) -> i64 {
        let entries = self.pairings.named().into_iter().flat_map(|(_, rows)| rows.iter().flatten());
        let others = self.regulators.named().map(|(_, value)| value).into_iter().chain(&self.e2);
        entries.chain(others).map(Padic::precision).fold(i64::MAX, Ord::min)
    }
}

/// h₁ and h₂, the heights for χ₁ and χ₂, at one working precision.
pub(super) struct HeightFunction<'a> {
    subject: &'a Subject<'a>,
    prime: &'a SplitPrime,
    model: IntegralModel,
    pub characters: Characters,
    pub sigma: [MazurTate; 2],
    /// χ₁ and χ₂ at each bad prime.
    pub at_bad_primes: Vec<[Padic; 2]>,
}

impl<'a> HeightFunction<'a> {
    pub fn new(subject: &'a Subject, prime: &'a SplitPrime, digits: u32) -> Result<Self, Error> {
        let (curve, deadline) = (subject.curve(), subject.options.deadline);
        let characters = Characters::new(prime, digits);
        let sigma =
            |i: usize| MazurTate::new(curve, &characters.places[i], prime.orders()[i], deadline);
        let bad = subject.bad.t_sets.local_data().iter();
        let at_bad_primes =
            bad.map(|local| characters.of_ideal(&Ideal::of_prime(&local.prime), deadline));
        Ok(HeightFunction {
            subject,
            prime,
            model: IntegralModel::new(curve),
            sigma: [sigma(0)?, sigma(1)?],
            at_bad_primes: at_bad_primes.collect::<Result<_, _>>()?,
            characters,
        })
    }

    /// The orders of a point modulo 𝔭₁ and 𝔭₂.
    pub fn orders(&self, point: &Point) -> [u32; 2] {
        let point = self.model.point(point);
        self.prime.above.each_ref().map(|above| above.order_of(above.curve.point(&point)))
    }

    pub fn at(&self, point: &Point) -> Result<[Padic; 2], Error> {
        let (curve, deadline) = (self.subject.curve(), self.subject.options.deadline);
        deadline.check("computing heights")?;
        // A torsion point keeps its order modulo either prime, and its 4x is integral.
        let orders @ [order, other] = self.orders(point);
        let is_torsion = |x: &Element| {
            order == other
                && order <= HIGHEST_TORSION
                && x.scaled(4).is_integral()
                && multiply(curve, point, order.into()) == Point::Origin
        };
        let local = self.sigma.each_ref().map(|sigma| sigma.curve.embed(point));
        let (Some(x), [Some(first), Some(second)]) = (point.x().filter(|x| !is_torsion(x)), local)
        else {
            return Ok(self.characters.places.each_ref().map(Place::zero));
        };
        let at_p = [self.sigma[0].log(&first, orders[0]), self.sigma[1].log(&second, orders[1])];
        let denominator = self.characters.of_ideal(&Ideal::denominator(x), deadline)?;
        let bad = self.subject.bad.t_sets.local_data().iter();
        let corrections = bad.map(|local| -local.t(curve, point) >> 1u32).zip(&self.at_bad_primes);
        let rest = [(Rational::from(1), &at_p), (Rational::from_signeds(1, 2), &denominator)];
        Ok(self.characters.combine(corrections.chain(rest)))
    }

    /// The matrices of the pairings for χ₁ and χ₂, entry by entry.
    pub fn pairings(&self, points: &[Point]) -> Result<Vec<Vec<[Padic; 2]>>, Error> {
        let heights: Vec<_> =
            points.iter().map(|point| self.at(point)).collect::<Result<_, _>>()?;
        let mut rows: Vec<_> = heights.iter().map(|own| vec![own.clone(); points.len()]).collect();
        for (i, j) in (0..points.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let sum = self.at(&self.subject.curve().add(&points[i], &points[j]))?;
            rows[i][j] = [0, 1].map(|k| (&sum[k] - &heights[i][k] - &heights[j][k]).over(2));
            rows[j][i] = rows[i][j].clone();
        }
        Ok(rows)
    }

    fn table(&self, points: &[Point]) -> Result<Heights, Error> {
        let mut pairings = ByCharacter::<Matrix> { cyclotomic: vec![], anticyclotomic: vec![] };
        for row in self.pairings(points)? {
            let entries = row.iter().map(ByCharacter::from_places);
            let (sums, differences) = entries.map(|h| (h.cyclotomic, h.anticyclotomic)).unzip();
            pairings.cyclotomic.push(sums);
            pairings.anticyclotomic.push(differences);
        }
        Ok(Heights {
            e2: self.sigma.each_ref().map(|sigma| sigma.e2.clone()),
            regulators: pairings.map(|rows| determinant(rows.clone(), &self.characters.places[0])),
            pairings,
        })
    }
}

/// Gaussian elimination on the entry of least valuation, which loses no digits needlessly.
fn determinant(mut rows: Matrix, place: &Place) -> Padic {
    let size = rows.len();
    let positions = (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
    let Some((i, j)) = positions.min_by_key(|&(i, j)| rows[i][j].valuation()) else {
        return place.integer(1);
    };
    if rows[i][j].may_be_zero() {
        return rows[i][j].pow(size as u64);
    }
    let mut pivot_row = rows.remove(i);
    let pivot = pivot_row.remove(j);
    for row in &mut rows {
        let factor = row.remove(j) / &pivot;
        row.iter_mut()
            .zip(&pivot_row)
            .for_each(|(entry, above)| *entry = &*entry - &factor * above);
    }
    pivot.scaled(if (i + j) % 2 == 0 { 1 } else { -1 }) * determinant(rows, place)
}
