//! TSets: valuations show the type at each bad prime, and the type gives its T-set.

use super::proof::{BadPrime, Kodaira};
use super::{BadPrimes, Curve, Point};
use crate::arith::{Element, Prime};
use crate::{Checked, numbers, work};
use malachite::Rational;

/// A bad prime with its minimal model, whose x is (x − r)/u² with v(u) = scale.
#[derive(Clone, Debug)]
pub struct LocalData {
    pub prime: Prime,
    pub r: Element,
    pub scale: i64,
    pub kodaira: Kodaira,
}

pub struct TSets(Vec<LocalData>);

impl TSets {
    pub fn check(curve: &Curve, primes: &BadPrimes, listed: &[BadPrime]) -> Checked<TSets> {
        let mut all = Vec::new();
        for (prime, entry) in primes.0.iter().zip(listed) {
            let shift = numbers::elements(curve.field, &entry.shift)?;
            ensure!(shift.iter().all(Element::is_integral), TSets, "{prime}: shift not integral");
            let (r, scale, kodaira) = (shift[0].clone(), entry.scale.into(), entry.kodaira);
            let local = LocalData { prime: prime.clone(), r, scale, kodaira };
            let shown = local.shows_type(&curve.shifted(&shift));
            ensure!(shown, TSets, "{prime}: the valuations do not show type {kodaira:?}");
            work::spend(prime.valuation(&curve.discriminant).unsigned_abs(), 100)?;
            let t_set: Vec<_> = local.t_set().iter().map(Rational::to_string).collect();
            ensure!(
                t_set == entry.t_set,
                TSets,
                "{prime}: the T-set is not that of type {kodaira:?}"
            );
            all.push(local);
        }
        Ok(TSets(all))
    }

    pub fn local_data(&self) -> &[LocalData] {
        &self.0
    }
}

impl LocalData {
    /// Whether Tate's algorithm stops at this type on the scaled model, with no further shift.
    pub fn shows_type(&self, model: &Curve) -> bool {
        let v = |x: &Element, weight: i64| self.prime.valuation(x) - weight * self.scale;
        let a: Vec<i64> = model.a.iter().zip([1, 2, 3, 4, 6]).map(|(a, i)| v(a, i)).collect();
        let (b6, b8, delta) = (v(&model.b[2], 6), v(&model.b[3], 8), v(&model.discriminant, 12));
        let (floors, stops) = match self.kodaira {
            Kodaira::I(0) => ([0; 5], delta == 0),
            Kodaira::I(n) => ([0; 5], delta == i64::from(n) && v(&model.c4(), 4) == 0),
            Kodaira::II => ([1, 1, 1, 1, 1], a[4] == 1),
            Kodaira::III => ([1, 1, 1, 1, 2], a[3] == 1),
            Kodaira::IV => ([1, 1, 1, 2, 2], b6 == 2),
            Kodaira::IStar(0) => {
                // The discriminant of x³ + a2·x² + a4·x + a6, which is Δ/16 when a1 = a3 = 0.
                let cubic =
                    Curve::new([0, 1, 2, 3, 4].map(|i| model.a[i].scaled([0, 1, 0, 1, 1][i])));
                let sixteen = self.prime.valuation(&model.field.element(16, 0));
                ([1, 1, 2, 2, 3], v(&cubic.discriminant, 12) - sixteen == 6)
            }
            Kodaira::IStar(n) => {
                let n = i64::from(n);
                // For odd n, b8 is a2·b6 up to higher terms. So this is Tate's test for each parity.
                ([1, 1, (n + 4) / 2, (n + 5) / 2, n + 3], a[1] == 1 && b8 == n + 4)
            }
            Kodaira::IVStar => ([1, 2, 2, 3, 4], b6 == 4),
            Kodaira::IIIStar => ([1, 2, 3, 3, 5], a[3] == 3),
            Kodaira::IIStar => ([1, 2, 3, 4, 5], a[4] == 5),
        };
        stops && a.iter().zip(floors).all(|(&valuation, floor)| valuation >= floor)
    }

    /// A number with the same prime factors as the order of the geometric component group.
    pub fn components(&self) -> u32 {
        match self.kodaira {
            Kodaira::I(n) => n.max(1),
            Kodaira::II | Kodaira::IIStar => 1,
            Kodaira::IV | Kodaira::IVStar => 3,
            Kodaira::III | Kodaira::IIIStar | Kodaira::IStar(_) => 2,
        }
    }

    /// The order of the geometric component group.
    #[doc(hidden)]
    pub fn component_count(&self) -> u32 {
        if let Kodaira::IStar(_) = self.kodaira { 4 } else { self.components() }
    }

    #[doc(hidden)]
    pub fn largest_t(&self) -> Rational {
        self.t_set().pop().unwrap_or_default()
    }

    /// Every value of t, in increasing order.
    pub fn t_set(&self) -> Vec<Rational> {
        let singular = match self.kodaira {
            Kodaira::I(n) => {
                (1..=i64::from(n) / 2).map(|i| (i * (i64::from(n) - i), n.into())).collect()
            }
            Kodaira::II | Kodaira::IIStar => vec![],
            Kodaira::III => vec![(1, 2)],
            Kodaira::IV => vec![(2, 3)],
            Kodaira::IStar(0) => vec![(1, 1)],
            Kodaira::IStar(n) => vec![(1, 1), (i64::from(n) + 4, 4)],
            Kodaira::IVStar => vec![(4, 3)],
            Kodaira::IIIStar => vec![(3, 2)],
        };
        let even = (0..=self.scale).map(|i| Rational::from(2 * i));
        even.chain(singular.into_iter().map(|fraction| self.rescaled(fraction))).collect()
    }

    /// t(R) = max(0, −v(x)) − ℓ(R), by Silverman's formula on the minimal model.
    pub fn t(&self, curve: &Curve, point: &Point) -> Rational {
        let Some(x) = point.x() else { return Rational::from(0) };
        let distance = self.prime.valuation(&(x - &self.r));
        if distance < 2 * self.scale {
            return Rational::from(distance.max(0));
        }
        // The valuations of ψ₂² and ψ₃ on the minimal model.
        let two = self.prime.valuation(&curve.psi2_squared(x)) - 6 * self.scale;
        let three = self.prime.valuation(&curve.psi3(x)) - 8 * self.scale;
        self.rescaled(match self.kodaira {
            _ if two == 0 || three == 0 => (0, 1),
            Kodaira::I(n) => {
                let (n, twice) = (i64::from(n), two.min(n.into()));
                (twice * (2 * n - twice), 4 * n)
            }
            _ if 2 * three >= 3 * two => (two, 3),
            _ => (three, 4),
        })
    }

    /// From t on the minimal model to t on the given one.
    fn rescaled(&self, (numerator, denominator): (i64, i64)) -> Rational {
        Rational::from_signeds(numerator, denominator) + Rational::from(2 * self.scale)
    }
}
