//! The Selmer classes of one leaf that neither a known point nor the pairing explains.

use crate::curve;
use crate::descent::Leaf;
use crate::quartics::Jacobian;
use ecint_check::arith::Element;
use ecint_check::descent::Span;
use malachite::Natural;

/// 2⁶⁴ over the golden ratio. Its multiples run through every class, well scattered.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A class is its coordinates on the leaf's basis, as bits.
pub struct Classes<'a> {
    pub leaf: &'a Leaf,
    pub jacobian: Jacobian,
    /// That of the kernel of the pairing.
    dimension: usize,
    /// They span a complement in that kernel of the points of order 2, which change no height.
    free: Vec<Natural>,
    /// The image of the known points.
    known: Span,
}

impl<'a> Classes<'a> {
    pub fn new(leaf: &'a Leaf) -> Classes<'a> {
        let (known, mut free) = (leaf.torsion_classes(), leaf.kernel());
        let mut spanned = known.clone();
        free.retain(|class| spanned.insert(class.clone()));
        Classes { leaf, jacobian: leaf.jacobian(), dimension: spanned.dimension(), free, known }
    }

    /// The same, with the classes of the span's points struck out.
    pub fn beside(leaf: &'a Leaf, span: &curve::Span) -> Classes<'a> {
        let mut classes = Classes::new(leaf);
        span.basis().iter().filter_map(|point| point.x()).for_each(|x| classes.explain_point(x));
        classes
    }

    /// The dimension of the kernel modulo the known points.
    pub fn gap(&self) -> usize {
        self.dimension.saturating_sub(self.known.dimension())
    }

    /// Records that a class holds a point.
    pub fn explain(&mut self, class: Natural) {
        self.known.insert(class);
    }

    /// Records the class that the point of the user's curve with this x gives.
    pub fn explain_point(&mut self, x: &Element) {
        self.explain(self.leaf.class_under(x));
    }

    /// The unexplained classes, in an order that new points do not change. The basis, whose
    /// elements are small, comes first.
    pub fn open(&self) -> impl Iterator<Item = Natural> + use<> {
        let (free, known) = (self.free.clone(), self.known.clone());
        let dimension = if self.gap() == 0 { 0 } else { free.len().min(63) };
        let sets = (1..1u64 << dimension).map(move |n| n.wrapping_mul(SCATTER) % (1 << dimension));
        let sum = move |set: u64| {
            let chosen = free.iter().zip(0..63).filter(|(_, i)| set >> i & 1 == 1);
            chosen.fold(Natural::default(), |sum, (class, _)| sum ^ class)
        };
        let sums = sets.filter(|set| set.count_ones() > 1).map(sum);
        let all = self.free.clone().into_iter().chain(sums);
        all.filter(move |class| known.reduce(class.clone()) != 0u32)
    }
}
