//! Whether a gap between the points and the bound holds a generator, and what to say of it.

use crate::curve::points::lift_x;
use crate::curve::{CanonicalHeight, Span};
use crate::descent::Leaf;
use crate::question::{Gap, RankBounds, RankPolicy};

/// The gap under the bound of these leaves: one, or the two of a split.
///
/// If Sha is finite, each leaf's bound has the parity of its rank. An even gap over K may be the sum
/// of two odd ones over Q, so each half is judged alone. Their points join the span.
pub fn judge(leaves: &[&Leaf], span: &mut Span, height: &CanonicalHeight) -> Option<Gap> {
    let upper: usize = leaves.iter().map(|leaf| leaf.rank_bound()).sum();
    let mut ranks = vec![span.rank()];
    if leaves.len() > 1 && span.rank() < upper {
        let halves: Vec<_> = leaves.iter().map(|leaf| half(leaf, span, height)).collect();
        ranks = halves.iter().map(Span::rank).collect();
        if ranks.iter().sum::<usize>() > span.rank() {
            halves.iter().flat_map(Span::basis).for_each(|point| span.insert(point));
        }
    }
    let gaps = || leaves.iter().zip(&ranks).map(|(leaf, &rank)| leaf.rank_bound().abs_diff(rank));
    if span.rank() >= upper {
        None
    } else if gaps().any(|gap| !gap.is_multiple_of(2)) {
        Some(Gap::Generator)
    } else if gaps().zip(leaves).all(|(gap, leaf)| gap == 0 || leaf.is_paired()) {
        Some(Gap::OrderFour)
    } else {
        Some(Gap::Unpaired)
    }
}

/// The span of the P + P̄, or for the twist of the P − P̄.
fn half<'a>(leaf: &Leaf, span: &Span, height: &'a CanonicalHeight<'a>) -> Span<'a> {
    let mut half = Span::new(height);
    let project = |x| lift_x(span.curve(), &leaf.to_curve(&leaf.from_curve(x)?)?);
    for point in span.basis().iter().filter_map(|point| project(point.x()?)) {
        half.insert(&point);
    }
    half
}

/// Why there is no list, and what may help. It points to generators only where some should exist.
pub fn report(bounds: RankBounds, stated: Option<usize>, policy: RankPolicy) -> String {
    let RankBounds { lower, upper, grh, gap, .. } = bounds;
    let (upper, tier) = (upper.unwrap_or(lower), if grh { " under GRH" } else { "" });
    let facts =
        format!("the points found span rank {lower}, and the descent's bound is {upper}{tier}");
    let Some(gap) = gap.filter(|&gap| gap != Gap::Generator) else {
        return format!(
            "{facts}, so a generator is probably missing; give generators with --gens, or more time \
             with --timeout"
        );
    };
    let stated_above = stated.filter(|&rank| rank > lower);
    let change = match (policy == RankPolicy::Unconditional, stated_above) {
        (true, Some(_)) => "Without --unconditional and the stated rank",
        (true, None) => "Without --unconditional",
        (false, Some(_)) => "Without the stated rank",
        (false, None) => "With a longer --timeout",
    };
    let advice = format!("{change}, ecint gives the list that assumes rank {lower}");
    match stated_above.filter(|&rank| rank <= upper) {
        Some(rank) => format!(
            "{facts}. {gap} {advice}. If you know that the rank is {rank}, give generators with --gens"
        ),
        None => format!("{facts}. {gap} {advice}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::factor::Factorer;
    use crate::curve::BadReduction;
    use crate::descent::Descents;
    use crate::question::Options;
    use ecint_check::arith::Field;
    use ecint_check::curve::{Curve, Point};

    /// The verdict on y² = x³ + k beside the sum of the points with these x, and the rank after it.
    fn verdict(disc: i64, k: i64, xs: &[i64], is_paired: bool) -> (Option<Gap>, usize) {
        let (field, options) = (Field::with_disc(disc).unwrap(), Options::default());
        let curve = Curve::new([0, 0, 0, 0, k].map(|a| field.element(a, 0)));
        let factorer = Factorer { hints: &[], deadline: options.deadline };
        let bad = BadReduction::new(&curve, factorer).unwrap();
        let height = CanonicalHeight::new(&curve, bad.t_sets.local_data());
        let points = xs.iter().map(|&x| lift_x(&curve, &field.element(x, 0)).unwrap());
        let mut span = Span::new(&height);
        span.insert(&points.fold(Point::Origin, |sum, point| curve.add(&sum, &point)));
        let mut descents = Descents::new(&curve, &bad, false, &options);
        descents.first().unwrap();
        if is_paired {
            descents.pair(span.basis()).unwrap();
        }
        (judge(&descents.best_leaves(), &mut span, &height), span.rank())
    }

    /// y² = x³ − 2 has the point (3, 5), and over Q(i) its twist gives (1, i).
    #[test]
    fn two_odd_halves_are_no_even_gap() {
        assert_eq!(verdict(-4, -2, &[], true), (Some(Gap::Generator), 0));
        assert_eq!(verdict(-4, -2, &[3], true), (Some(Gap::Generator), 1));
        assert_eq!(verdict(-4, -2, &[3, 1], true), (None, 2));
    }

    /// Both curves have rank 0 and the bound 2. By PARI's `ellrank` the pairing settles the first.
    #[test]
    fn an_even_gap_is_of_order_four_only_after_the_pairing() {
        assert_eq!(verdict(1, -113, &[], false), (Some(Gap::Unpaired), 0));
        assert_eq!(verdict(1, -113, &[], true), (None, 0));
        assert_eq!(verdict(1, -1221, &[], true), (Some(Gap::OrderFour), 0));
    }
}
