//! The number of points over a prime field, by baby steps and giant steps.

use ecint_check::arith::Residue;
use ecint_check::curve::{Finite, FinitePoint};

/// Above this size of the field, the steps beat counting.
const COUNTING_BOUND: u64 = 100;
/// Nearly every point settles the order. After this many that do not, the points are counted.
const TRIES: u64 = 12;

/// The order, from a point of the curve or its twist with one multiple in Hasse's interval.
pub fn by_steps(curve: &Finite, q: u64) -> Option<u64> {
    let (ring, tries) = (&curve.ring, if q > COUNTING_BOUND { TRIES } else { 0 });
    (1..=tries).map(|x| ring.pair(x, 0)).find_map(|x| {
        // (f·x, f²) lies on the twist by f = x³ + a·x + b.
        let f = Some(curve.cubic(x)).filter(|&f| f != Residue::default())?;
        let square = ring.mul(f, f);
        let twist = Finite { a: ring.mul(curve.a, square), ..curve.clone() };
        let order = only_multiple(&twist, q, Some([ring.mul(f, x), square]))?;
        let trivial = ring.pow(f, (q - 1) / 2) == ring.pair(1, 0);
        Some(if trivial { order } else { 2 * q + 2 - order })
    })
}

/// The n near q + 1 with n·P = O, if there is just one. The coefficient b plays no part.
fn only_multiple(curve: &Finite, q: u64, point: FinitePoint) -> Option<u64> {
    let radius = (4 * q).isqrt();
    let reach = radius.isqrt() + 1;
    let multiples = progression(curve, point, point, reach as usize);
    let last = *multiples.last()?;
    let baby = |(point, j): (FinitePoint, u64)| point.map(|[x, y]| (x, y, j));
    let mut babies = multiples.into_iter().zip(1..).map(baby).collect::<Option<Vec<_>>>()?;
    babies.sort_unstable_by_key(|&(x, ..)| x);
    // Otherwise the order of P is at most 2·reach.
    let are_apart = babies.windows(2).all(|pair| pair[0].0 != pair[1].0);
    (are_apart && babies.iter().all(|&(_, y, _)| y != Residue::default())).then_some(())?;

    let (stride, step) = (2 * reach + 1, curve.add(curve.add(last, last), point));
    let [first, end] = [q + 1 - radius, q + 1 + radius].map(|n| (n + reach) / stride);
    let start = curve.multiply(step, first as i64);
    let giants = progression(curve, start, step, (end - first + 1) as usize);
    let mut found = giants.into_iter().zip(first..).filter_map(|(giant, k)| {
        let Some([x, y]) = giant else { return Some(k * stride) };
        let (_, own, j) = babies[babies.binary_search_by_key(&x, |&(x, ..)| x).ok()?];
        Some(if own == y { k * stride - j } else { k * stride + j })
    });
    found.next().filter(|_| found.next().is_none())
}

/// start, start + step, …. Each round doubles the list, with one inversion for all its sums.
fn progression(
    curve: &Finite,
    start: FinitePoint,
    mut step: FinitePoint,
    count: usize,
) -> Vec<FinitePoint> {
    let mut points = vec![start];
    while points.len() < count {
        let mut summands = points[..points.len().min(count - points.len())].to_vec();
        summands.push(step);
        add_to_each(curve, &mut summands, step);
        step = summands.pop().flatten();
        points.append(&mut summands);
    }
    points
}

/// By Montgomery's trick, the inverse of a product gives that of each factor.
fn add_to_each(curve: &Finite, points: &mut [FinitePoint], step: FinitePoint) {
    let (ring, Some([x2, y2])) = (&curve.ring, step) else { return };
    // The rise and the run of the chord or the tangent, unless the sum needs neither.
    let line = |point: FinitePoint| {
        let [x1, y1] = point?;
        if x1 != x2 {
            return Some((ring.sub(y2, y1), ring.sub(x2, x1)));
        }
        let rise = ring.add(ring.mul(ring.pair(3, 0), ring.mul(x1, x1)), curve.a);
        Some((rise, ring.add(y1, y2))).filter(|&(_, run)| run != Residue::default())
    };
    let (mut product, mut before) = (ring.pair(1, 0), Vec::with_capacity(points.len()));
    for &point in points.iter() {
        before.push(product);
        product = line(point).map_or(product, |(_, run)| ring.mul(product, run));
    }
    let mut inverse = ring.inverse(product);
    for (point, before) in points.iter_mut().zip(before).rev() {
        let Some(([x1, y1], (rise, run))) = point.zip(line(*point)) else {
            *point = curve.add(*point, step);
            continue;
        };
        let slope = ring.mul(rise, ring.mul(inverse, before));
        inverse = ring.mul(inverse, run);
        let x = ring.sub(ring.mul(slope, slope), ring.add(x1, x2));
        *point = Some([x, ring.sub(ring.mul(slope, ring.sub(x1, x)), y1)]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::random::Random;
    use ecint_check::arith::{Field, Prime};
    use malachite::base::num::factorization::traits::Primes;

    #[test]
    fn the_steps_give_what_counting_gives() {
        let (field, mut random, mut settled) = (Field::RATIONAL, Random(3), 0);
        for q in u64::primes_less_than(&3000).filter(|&q| q > COUNTING_BOUND) {
            let model = [0, 1].map(|_| field.element(random.within(4), 0));
            let prime = Prime::new(field, q.into(), Some(0u32.into())).unwrap();
            let Some(curve) = Finite::new(&model, &prime) else { continue };
            if let Some(order) = by_steps(&curve, q) {
                assert_eq!(order, u64::from(curve.count().unwrap()), "{model:?} modulo {q}");
                settled += 1;
            }
        }
        assert!(settled > 350, "{settled}");
    }
}
