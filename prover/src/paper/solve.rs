//! All zeros in Z_p² of two power series, each of the form c + m·u·v + f(u) + g(v).

use super::truncated::doublings;
use crate::arith::padic::Padic;
use crate::chabauty::hensel::next_digits;
use crate::question::{Deadline, Error};
use ecint_check::arith::Vector;

/// The most balls that are examined for one system. Two curves that nearly share a branch part
/// only at some depth k, after about p^k balls.
const MOST_BALLS: usize = 200_000;

/// A power series in two variables whose only mixed term is u·v.
#[derive(Clone, Debug)]
pub struct Series {
    /// Its error also bounds every term that is left out.
    pub constant: Padic,
    pub mixed: Padic,
    /// The coefficients of the powers of u and of v, from the first power on.
    pub along: [Vec<Padic>; 2],
}

/// A ball in Z_p², given by the precision of its coordinates.
#[derive(Clone, Debug)]
pub struct Zero {
    pub at: [Padic; 2],
    /// If so the ball holds exactly one zero, by Hensel's lemma. If not, it could be neither
    /// excluded nor split, as happens at a multiple zero.
    pub simple: bool,
}

/// Balls that hold every common zero.
pub fn zeros(system: [Series; 2], deadline: Deadline) -> Result<Vec<Zero>, Error> {
    let place = system[0].constant.place().clone();
    let (mut found, mut unresolved, mut examined) = (Vec::new(), Vec::new(), 0);
    // Each ball is centre + p^depth·u, with the system in u.
    let mut balls = vec![([place.zero(), place.zero()], 0, system)];
    while let Some((centre, depth, system)) = balls.pop() {
        deadline.check("solving for the p-adic roots")?;
        examined += 1;
        if system.iter().any(Series::has_no_zero) {
            continue;
        }
        let inside = |u: [Padic; 2]| [0, 1].map(|i| &centre[i] + u[i].shifted(depth));
        let within_limits = examined <= MOST_BALLS && depth < place.digits();
        let Some((system, reduced)) = independent(system).filter(|_| within_limits) else {
            gather(&mut unresolved, inside([place.error(0), place.error(0)]), depth);
            continue;
        };
        for digit in reduced.zeros() {
            let start = digit.map(|n| place.integer(n));
            if reduced.is_smooth_at(digit) {
                found.push(Zero { at: inside(newton(&system, start)), simple: true });
            } else {
                let degree = system.iter().map(Series::degree_around).fold(1, Ord::max);
                let smaller = system.each_ref().map(|series| series.around(&start, degree));
                balls.push((inside(start), depth + 1, smaller));
            }
        }
    }
    found.extend(unresolved.into_iter().map(|at| Zero { at, simple: false }));
    Ok(found)
}

/// Adds an unresolved ball, or widens the last one to hold it if they share most of their digits.
///
/// As the digits run out around a multiple zero, a few neighbours of its ball escape exclusion.
fn gather(unresolved: &mut Vec<[Padic; 2]>, ball: [Padic; 2], depth: i64) {
    if let Some(last) = unresolved.last_mut() {
        let shared = (&last[0] - &ball[0]).valuation().min((&last[1] - &ball[1]).valuation());
        if 4 * shared >= 3 * depth {
            *last = last.each_ref().map(|n| n + n.place().error(shared));
            return;
        }
    }
    unresolved.push(ball);
}

/// An equivalent system that is integral, with linearly independent reductions modulo p.
///
/// Without this, the large terms that two series share would hide the terms that decide.
fn independent([first, second]: [Series; 2]) -> Option<([Series; 2], Reduced)> {
    let first = first.primitive()?;
    let pivot = first.terms().position(|c| c.valuation() == 0)?;
    let ratio = second.terms().nth(pivot)? / first.terms().nth(pivot)?;
    let second = second.minus(&ratio.centre(), &first).primitive()?;
    let reduced =
        Reduced { p: first.mixed.place().p() as i64, series: [first.reduce()?, second.reduce()?] };
    Some(([first, second], reduced))
}

/// The zero near a start at which the system vanishes modulo p and its Jacobian is a unit.
fn newton(system: &[Series; 2], start: [Padic; 2]) -> [Padic; 2] {
    let place = start[0].place().clone();
    let u = doublings(place.digits() as usize).fold(start, |u, digits| {
        let [(f, [f_u, f_v]), (g, [g_u, g_v])] =
            system.each_ref().map(|series| series.at(&u, digits as i64));
        let inverse = (&f_u * &g_v - &f_v * &g_u).inverse();
        let step = [&f * g_v - &g * f_v, &g * f_u - &f * g_u];
        [0, 1].map(|i| (&u[i] - &step[i] * &inverse).centre())
    });
    // The distance to the zero is the size of the values.
    let [f, g] = system.each_ref().map(|series| series.at(&u, place.digits()).0.valuation());
    u.map(|n| n + place.error(f.min(g)))
}

impl Series {
    /// The coefficients, with the constant last.
    fn terms(&self) -> impl Iterator<Item = &Padic> {
        self.along.iter().flatten().chain([&self.mixed, &self.constant])
    }

    fn map(&self, f: impl Fn(&Padic) -> Padic) -> Series {
        let along = self.along.each_ref().map(|terms| terms.iter().map(&f).collect());
        Series { constant: f(&self.constant), mixed: f(&self.mixed), along }
    }

    /// self − factor·other, for series of the same shape.
    fn minus(&self, factor: &Padic, other: &Series) -> Series {
        let less = |x: &Padic, y: &Padic| x - factor * y;
        let along = |i: usize| self.along[i].iter().zip(&other.along[i]).map(|(x, y)| less(x, y));
        Series {
            constant: less(&self.constant, &other.constant),
            mixed: less(&self.mixed, &other.mixed),
            along: [along(0).collect(), along(1).collect()],
        }
    }

    /// Whether the constant term outweighs all others.
    fn has_no_zero(&self) -> bool {
        let size = self.constant.valuation();
        !self.constant.may_be_zero() && self.terms().filter(|c| c.valuation() <= size).count() == 1
    }

    /// The multiple with least valuation 0, if it is known modulo p.
    fn primitive(&self) -> Option<Series> {
        let least = self.terms().map(Padic::valuation).min()?;
        self.terms().all(|c| c.precision() > least).then(|| self.map(|c| c.shifted(-least)))
    }

    fn reduce(&self) -> Option<ReducedSeries> {
        let digit = |c: &Padic| Some(c.words(1)?[0] as i64);
        let along = |terms: &Vec<Padic>| {
            let end = terms.iter().rposition(|c| c.valuation() == 0).map_or(0, |last| last + 1);
            terms[..end].iter().map(digit).collect::<Option<_>>()
        };
        let along = [along(&self.along[0])?, along(&self.along[1])?];
        Some(ReducedSeries { constant: digit(&self.constant)?, mixed: digit(&self.mixed)?, along })
    }

    /// The value and the gradient modulo p^digits.
    fn at(&self, u: &[Padic; 2], digits: i64) -> (Padic, [Padic; 2]) {
        let [(f, f_slope), (g, g_slope)] = [0, 1].map(|i| {
            let terms = self.along[i].iter().rev().skip_while(|c| c.valuation() >= digits);
            let zero = u[i].place().zero();
            terms.fold((zero.clone(), zero), |(value, slope), c| {
                let quotient = value + c;
                (&quotient * &u[i], slope * &u[i] + quotient)
            })
        });
        let error = self.mixed.place().error(digits);
        let value = &self.constant + &self.mixed * &u[0] * &u[1] + f + g + &error;
        (value, [f_slope + &self.mixed * &u[1] + &error, g_slope + &self.mixed * &u[0] + error])
    }

    /// The degree beyond which the terms of `around` lie within the constant's error.
    fn degree_around(&self) -> usize {
        // The new term of degree n is pⁿ times a sum of old terms of degree n or more.
        let room = |c: &Padic| (self.constant.precision() - c.valuation()).max(0) as usize;
        let reach = self.along.iter().flat_map(|terms| terms.iter().zip(1..));
        reach.map(|(c, n)| room(c).min(n)).fold(0, Ord::max)
    }

    /// The series of u ↦ self(centre + p·u), up to a degree.
    fn around(&self, centre: &[Padic; 2], degree: usize) -> Series {
        let along = [0, 1].map(|i| {
            // Taylor's shift, by repeated synthetic division.
            let mut terms = [&[self.mixed.place().zero()], &self.along[i][..]].concat();
            for done in 0..=degree {
                for k in (done..terms.len() - 1).rev() {
                    terms[k] = &terms[k] + &terms[k + 1] * &centre[i];
                }
            }
            terms[1] = &terms[1] + &self.mixed * &centre[1 - i];
            terms.iter().zip(0..).skip(1).take(degree).map(|(c, n)| c.shifted(n)).collect()
        });
        let (constant, _) = self.at(centre, self.constant.precision());
        Series { constant, mixed: self.mixed.shifted(2), along }
    }
}

/// A series modulo p, which is a polynomial.
struct ReducedSeries {
    constant: i64,
    mixed: i64,
    along: [Vec<i64>; 2],
}

struct Reduced {
    p: i64,
    series: [ReducedSeries; 2],
}

impl Reduced {
    fn value(&self, u: Vector) -> [u64; 2] {
        self.series.each_ref().map(|ReducedSeries { constant, mixed, along }| {
            let part = |i: usize| along[i].iter().rfold(0, |sum, c| (sum + c) * u[i] % self.p);
            ((constant + mixed * u[0] * u[1] + part(0) + part(1)) % self.p) as u64
        })
    }

    fn zeros(&self) -> Vec<Vector> {
        let degrees = |series: &ReducedSeries| {
            [series.along[0].len(), series.along[1].len(), 2 * usize::from(series.mixed != 0)]
        };
        let degree = self.series.iter().flat_map(degrees).fold(1, Ord::max);
        if degree <= 2 {
            return next_digits(|u| self.value(u), (self.p as u64, 1), 2, degree as u32);
        }
        let all = (0..self.p).flat_map(|u| (0..self.p).map(move |v| [u, v]));
        all.filter(|&u| self.value(u) == [0, 0]).collect()
    }

    /// Whether the Jacobian is a unit.
    fn is_smooth_at(&self, u: Vector) -> bool {
        let [[a, b], [c, d]] = self.series.each_ref().map(|series| {
            [0, 1].map(|i| {
                let terms = series.along[i].iter().enumerate();
                let own = terms.rfold(0, |sum, (k, c)| (sum * u[i] + (k as i64 + 1) * c) % self.p);
                own + series.mixed * u[1 - i]
            })
        });
        (a * d - b * c) % self.p != 0
    }
}
