//! Periods and elliptic logarithms: a start from Carlson's integral, then Newton's method on the
//! checker's exponential map.

use super::complex::{centre, cube_root, is_zero, quotient, rounded, snapped, sqrt};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Ball, Element};
use ecint_check::basis::{Exponential, Logarithms};
use ecint_check::curve::{ShortGroup, ShortPoint};
use malachite::Rational;
use rayon::prelude::*;

const DOING: &str = "computing the logarithms";
/// The start is right to this many bits, relative to the shortest period.
const START: u64 = 80;
/// Carlson's series stops at the third order, so its arguments must agree to this many bits.
const AGREEMENT: i128 = 22;
/// The order of a step of Newton's method, and the bits that its constant may cost.
const ORDER: u64 = 5;
const LOSS: u64 = 40;
/// The bits that choose between a logarithm and its negative, and that bound the lengths of Λ.
const ROUGH: u64 = 48;
/// From this precision on, a logarithm is worth a thread.
const THREADED: u64 = 4000;

/// z₁, …, z_r, ω₁, ω₂.
pub struct Approximations {
    model: [Element; 2],
    points: Vec<ShortPoint>,
    values: Vec<Ball>,
    /// They are right to this many bits below 2^unit, which is about the shortest period.
    accuracy: u64,
    unit: i128,
    scale: i128,
}

impl Approximations {
    pub fn new(group: &ShortGroup, deadline: Deadline) -> Result<Approximations, Error> {
        let (model, mut points) = (group.model.clone(), group.generators.clone());
        let coarse = Exponential::working_precision(0, &model, &points);
        let precision = coarse + START - ROUGH;
        let roots = roots(&model, precision);
        // On the short model, the differential dX/2Y is a sixth of that of the curve.
        let integral = |x: &Ball| {
            carlson(roots.each_ref().map(|root| x.clone() - root), deadline).map(|z| z.times(6))
        };
        let periods = reduced([integral(&roots[0])?.shifted(1), integral(&roots[1])?.shifted(1)]);
        let unit = periods[0].above();
        let noise = unit - i128::from(START);
        let periods = periods.map(|period| snapped(&period, noise));

        let exponential = Exponential::new(&model, coarse)?;
        let logarithm = |point: &ShortPoint| {
            let z = integral(&Ball::element(&point.as_ref().expect("it is affine")[0], precision))?;
            let z = real_if_possible(&nearest(z, &periods), &periods, noise);
            let signs = [z.times(-1), z];
            let error = |z: &Ball| {
                correction(&exponential, &centre(z, coarse), point)
                    .map_or(i128::MAX, |it| it.above())
            };
            let nearer = signs.into_iter().min_by_key(error).expect("there are two");
            deadline.check(DOING).map(|()| nearer)
        };
        let logarithms = || points.iter().map(logarithm).collect::<Result<Vec<_>, _>>();
        let mut values = deadline.watch(DOING, logarithms)?;
        values.extend(periods);
        points.extend([None, None]);
        Ok(Approximations {
            model,
            points,
            values,
            accuracy: START,
            unit,
            scale: exponential.scale,
        })
    }

    /// Whether the curve is real, so that its logarithms may lie on a line.
    pub fn are_real(&self) -> bool {
        self.model.iter().all(|coefficient| coefficient.v == 0)
    }

    /// The values to a few digits. Their bounds are wider than the checker's.
    pub fn rough(&self) -> Logarithms {
        self.rounded((i128::from(ROUGH) - self.unit).max(0) as u32)
    }

    /// The values in units of 2^−precision.
    pub fn at_precision(
        &mut self,
        precision: u32,
        deadline: Deadline,
    ) -> Result<Logarithms, Error> {
        /// So many bits more make the rounding all but correct.
        const SPARE: i128 = 8;
        self.refine((i128::from(precision) + self.unit + SPARE).max(0) as u64, deadline)?;
        Ok(self.rounded(precision))
    }

    /// A start for the logarithm of a point of E(C) at which ℘ has this value.
    pub fn over(&self, wp: &Ball) -> Ball {
        let x = wp.times(36);
        let arguments = roots(&self.model, wp.precision).map(|root| x.clone() - &root);
        let z =
            carlson(arguments, Deadline::never()).expect("only the deadline is an error").times(6);
        let periods = self.values.last_chunk().expect("the periods come last");
        real_if_possible(&nearest(z, periods), periods, self.unit - i128::from(START))
    }

    /// From that start, the logarithm to within 2^−precision. ℘ must be known to more bits.
    pub fn refined_over(
        &self,
        start: &Ball,
        wp: &Ball,
        precision: u32,
        deadline: Deadline,
    ) -> Result<Ball, Error> {
        // The point has no exact y, so Newton's method runs on ℘ alone, and has the order 2.
        let wanted = (i128::from(precision) + self.unit).max(0) as u64 + LOSS;
        let halved = |&bits: &u64| Some((bits + LOSS).div_ceil(2)).filter(|&bits| bits > START);
        let levels: Vec<_> = std::iter::successors(Some(wanted), halved).collect();
        levels.into_iter().rev().try_fold(start.clone(), |z, accuracy| {
            deadline.check(DOING)?;
            let bits = Exponential::working_precision(accuracy + LOSS, &self.model, &[]);
            let z = centre(&z, bits);
            let point = Exponential::new(&self.model, bits)?.difference(&z, &None)?;
            // ℘ = X/Z² and ℘′ = 2Y/Z³.
            let error = point.x - &(centre(wp, bits) * &point.z * &point.z);
            Ok(z - &quotient(&centre(&(error * &point.z), bits), &point.y.shifted(1)))
        })
    }

    fn rounded(&self, precision: u32) -> Logarithms {
        let values = self.values.iter().map(|z| rounded(z, -i128::from(precision)));
        Logarithms { values: values.collect(), precision, scale: self.scale }
    }

    fn refine(&mut self, accuracy: u64, deadline: Deadline) -> Result<(), Error> {
        if accuracy <= self.accuracy {
            return Ok(());
        }
        self.refine((accuracy + LOSS).div_ceil(ORDER), deadline)?;
        let precision = Exponential::working_precision(accuracy, &self.model, &self.points);
        let exponential = Exponential::new(&self.model, precision)?;
        let step = |(z, point): (&mut Ball, &ShortPoint)| {
            deadline.check(DOING)?;
            let start = centre(z, precision);
            let failed = || Error::Failed("the logarithms do not converge".to_string());
            let step = || correction(&exponential, &start, point).ok_or_else(failed);
            *z = start.clone() - &deadline.watch(DOING, step)?;
            Ok::<_, Error>(())
        };
        match precision {
            ..THREADED => self.values.iter_mut().zip(&self.points).try_for_each(step)?,
            _ => self.values.par_iter_mut().zip(&self.points).try_for_each(step)?,
        }
        self.accuracy = accuracy;
        Ok(())
    }
}

/// z less the logarithm of the point, if that is small: it is −x/y up to terms of order 5.
fn correction(exponential: &Exponential, z: &Ball, point: &ShortPoint) -> Option<Ball> {
    let rest = exponential.difference(z, point).ok()?;
    let near = rest.x.below()? - 2 * rest.z.above() >= exponential.scale;
    near.then(|| quotient(&(rest.x * &rest.z), &rest.y).times(-1))
}

/// The roots of X³ + A·X + B.
fn roots([a, b]: &[Element; 2], precision: u64) -> [Ball; 3] {
    let ball = |x: &Element| Ball::element(x, precision);
    let over = |x: &Element, n: i64| ball(&x.scaled(Rational::from_signeds(1, n)));
    let discriminant = a.pow(3).scaled(-4) - (b * b).scaled(27);
    // Cardano's formula gives the largest root, which is far from the others.
    let (half, radical) = (over(b, -2), sqrt(&over(&discriminant, -108)));
    let cube = [half.clone() + &radical, half - &radical].into_iter().max_by(longer);
    let mut u = cube_root(&cube.expect("there are two"));
    let turn = (sqrt(&ball(&a.field.element(-3, 0))) - &ball(&a.field.element(1, 0))).shifted(-1);
    let all = [0; 3].map(|_| {
        u = &u * &turn;
        u.clone() - &quotient(&over(a, 3), &u)
    });
    let (mut root, a, b) =
        (all.into_iter().max_by(longer).expect("there are three"), ball(a), ball(b));
    let slope = |x: &Ball| (x * x).times(3) + &a;
    for _ in 0..(precision / 20).ilog2() {
        let value = (&root * &root + &a) * &root + &b;
        root = centre(&(root.clone() - &quotient(&value, &slope(&root))), precision);
    }
    // (e₂ − e₃)·f′(e₁) = √disc f
    let gap = quotient(&sqrt(&ball(&discriminant)), &slope(&root));
    let others = [gap.times(-1) - &root, gap - &root].map(|it| centre(&it.shifted(-1), precision));
    [root, others[0].clone(), others[1].clone()]
}

fn longer(x: &Ball, y: &Ball) -> std::cmp::Ordering {
    (x.norm() - &y.norm()).re.cmp(&0.into())
}

/// ½∫ dt/√((t + x)(t + y)(t + z)) along a ray from 0, by Carlson's duplication.
fn carlson(arguments: [Ball; 3], deadline: Deadline) -> Result<Ball, Error> {
    // The ray is turned off the real line, where the roots of a real curve would lie on it.
    let precision = arguments[0].precision;
    let turn = Ball::new([1009.into(), 257.into()], 0, -10, precision);
    let (square, mut steps) = (&turn * &turn, 0);
    let mut x = arguments.map(|it| centre(&(it * &square), precision));
    // After n steps the arguments are 4ⁿ times those of Carlson.
    loop {
        deadline.check(DOING)?;
        let sum = x[0].clone() + &x[1] + &x[2];
        let gaps = x.each_ref().map(|it| centre(&(sum.clone() - &it.times(3)), precision));
        if gaps.iter().all(|gap| is_zero(gap) || gap.above() + AGREEMENT <= sum.above()) {
            // (1 − E₂/10 + E₃/14)/√mean
            let [p, q, r] = gaps.map(|gap| quotient(&gap, &sum));
            let product = p * &q;
            let terms = (&product * &r).times(5) - &(product - &(&r * &r)).times(7);
            let series = terms + &Ball::rational(&70.into(), precision);
            let root = sqrt(&sum.times(3)).times(70);
            return Ok(quotient(&(series.times(3) * &turn), &root).shifted(steps));
        }
        let [p, q, r] = x.each_ref().map(sqrt);
        let lambda = &p * &q + &((p + &q) * &r);
        (x, steps) = (x.map(|it| centre(&(it + &lambda), precision)), steps + 1);
    }
}

/// x less the nearest multiple of y, where `ratio` has that factor as its real part.
fn less_multiple(x: Ball, y: &Ball, ratio: &Ball) -> Ball {
    let [n, _] = rounded(ratio, 0);
    x - &(Ball::new([n, 0.into()], 0, 0, y.precision) * y)
}

/// Gauss's reduction, ending with Im(ω₂/ω₁) > 0.
fn reduced([mut first, mut second]: [Ball; 2]) -> [Ball; 2] {
    loop {
        second = less_multiple(second.clone(), &first, &quotient(&second, &first));
        // A swap must gain something, so that ties cannot cycle.
        if longer(&second.times(65), &first.times(64)).is_ge() {
            let sign = if quotient(&second, &first).im > 0 { 1 } else { -1 };
            return [first, second.times(sign)];
        }
        (first, second) = (second, first);
    }
}

/// A short number that is z modulo the lattice.
fn nearest(z: Ball, [first, second]: &[Ball; 2]) -> Ball {
    let height = |z: &Ball| Ball { re: 0.into(), ..z * &first.conjugate() };
    let z = less_multiple(z.clone(), second, &quotient(&height(&z), &height(second)));
    centre(&less_multiple(z.clone(), first, &quotient(&z, first)), z.precision)
}

/// The shortest real number among z and its neighbours modulo the lattice, or else z.
fn real_if_possible(z: &Ball, [first, second]: &[Ball; 2], noise: i128) -> Ball {
    let shifts = (-1..=1).flat_map(|m| (-1..=1).map(move |n| first.times(m) + &second.times(n)));
    let neighbours = shifts.map(|shift| snapped(&(shift + z), noise));
    neighbours.filter(|it| it.im == 0).min_by(longer).unwrap_or_else(|| z.clone())
}
