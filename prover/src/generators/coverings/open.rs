//! The classes that may still hold a generator.

use super::classes::Classes;
use crate::curve::Span;
use crate::descent::Leaf;
use ecint_check::arith::Element;

/// The dimension of the kernel of the pairing on a leaf, modulo the known points.
pub fn gap(leaf: &Leaf, span: &Span) -> usize {
    Classes::beside(leaf, span).gap()
}

/// α for each class in that kernel that holds no known point, modulo the points of order 2.
pub fn open_classes<'a>(
    leaf: &'a Leaf,
    span: &Span,
) -> impl Iterator<Item = [Element; 3]> + use<'a> {
    Classes::beside(leaf, span).open().map(|class| leaf.representative(&class))
}
