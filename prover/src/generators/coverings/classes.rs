//! The Selmer classes of one leaf that no known point explains.

use super::Jacobian;
use crate::descent::Leaf;
use ecint_check::arith::Element;
use ecint_check::descent::Span;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::PowerOf2;
use malachite::base::num::logic::traits::BitAccess;

/// 2⁶⁴ over the golden ratio. Its multiples run through every class, well scattered.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A class is its coordinates on the leaf's basis, as bits.
pub struct Classes<'a> {
    pub leaf: &'a Leaf,
    pub jacobian: Jacobian,
    /// Basis vectors that span a complement of the points of order 2, which change no height.
    free: Vec<Natural>,
    /// The image of the known points.
    known: Span,
}

impl<'a> Classes<'a> {
    pub fn new(leaf: &'a Leaf) -> Classes<'a> {
        let jacobian = Jacobian::new(&leaf.cubic().0, leaf.primes.clone());
        let mut classes = Classes { leaf, jacobian, free: Vec::new(), known: Span::default() };
        if leaf.dimension() > leaf.bound {
            leaf.two_torsion().iter().for_each(|x| classes.explain_point(x));
        }
        let mut spanned = classes.known.clone();
        let basis = (0..leaf.dimension() as u64).map(Natural::power_of_2);
        classes.free = basis.filter(|class| spanned.insert(class.clone())).collect();
        classes
    }

    /// The dimension of the Selmer group modulo the known points.
    pub fn gap(&self) -> usize {
        self.leaf.dimension() - self.known.dimension()
    }

    /// Records that a class holds a point.
    pub fn explain(&mut self, class: Natural) {
        self.known.insert(class);
    }

    /// Records the class of the point of the leaf with this X.
    pub fn explain_point(&mut self, x: &Element) {
        let coordinates = self.leaf.class_of(x).into_iter().flatten();
        let ones = (0..).zip(coordinates).filter(|&(_, bit)| bit);
        self.explain(ones.map(|(i, _)| Natural::power_of_2(i)).sum());
    }

    /// The unexplained classes, in an order that new points do not change. The basis, whose
    /// elements are small, comes first.
    pub fn open(&self) -> impl Iterator<Item = Natural> {
        let dimension = if self.gap() == 0 { 0 } else { self.free.len().min(63) };
        let sets = (1..1u64 << dimension).map(move |n| n.wrapping_mul(SCATTER) % (1 << dimension));
        let sum = |set: u64| {
            let chosen = self.free.iter().zip(0..63).filter(|(_, i)| set >> i & 1 == 1);
            chosen.map(|(class, _)| class).sum()
        };
        let sums = sets.filter(|set| set.count_ones() > 1).map(sum);
        let all = self.free.iter().cloned().chain(sums);
        all.filter(|class| self.known.reduce(class.clone()) != 0u32)
    }

    /// α for a class.
    pub fn element(&self, class: &Natural) -> [Element; 3] {
        let coordinates: Vec<_> =
            (0..self.leaf.dimension() as u64).map(|i| class.get_bit(i)).collect();
        self.leaf.element(&coordinates)
    }
}
