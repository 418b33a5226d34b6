//! The way from the user's curve to another cubic, and what it does to points.

use crate::arith::field::{number, sqrt};
use crate::question::Error;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::{Curve, Point};
use ecint_check::descent::proof::Move;
use ecint_check::descent::{Cubic, DESCENT_BITS};
use malachite::Rational;

#[derive(Clone)]
pub enum Hop {
    /// The old X is scale²·X + shift.
    Change {
        scale: Element,
        shift: Element,
    },
    Isogeny {
        root: Element,
    },
    /// To the same cubic over Q, or to its twist.
    Split {
        twist: bool,
    },
}

#[derive(Clone)]
pub struct Route {
    /// Each hop, with the cubic from which it starts.
    hops: Vec<(Cubic, Hop)>,
    end: Cubic,
}

impl Route {
    pub fn new(curve: &Curve) -> Route {
        Route { hops: Vec::new(), end: Cubic::of(curve) }
    }

    pub fn cubic(&self) -> &Cubic {
        &self.end
    }

    /// Refuses a route with a number that the checker would not read.
    pub fn check_size(&self) -> Result<(), Error> {
        let of_hop = |hop: &Hop| match hop {
            Hop::Change { scale, shift } => scale.bits().max(shift.bits()),
            Hop::Isogeny { root } => root.bits(),
            Hop::Split { .. } => 0,
        };
        let cubics = self.hops.iter().map(|(cubic, _)| cubic).chain([&self.end]);
        let coefficients = cubics.flat_map(|cubic| &cubic.0).map(Element::bits);
        let mut sizes = coefficients.chain(self.hops.iter().map(|(_, hop)| of_hop(hop)));
        if sizes.any(|bits| bits > DESCENT_BITS) {
            return Err(Error::OutOfScope(format!(
                "the coefficients are too large for a descent: the checker takes numbers of up to \
                 {DESCENT_BITS} bits"
            )));
        }
        Ok(())
    }

    /// The hop must apply to the last cubic. Two changes in a row become one.
    pub fn then(mut self, mut hop: Hop) -> Route {
        let next = match &hop {
            Hop::Change { scale, shift } => self.end.changed(scale, shift),
            Hop::Isogeny { root } => self.end.isogenous(root),
            Hop::Split { twist } => self.end.split().map(|both| both[usize::from(*twist)].clone()),
        };
        let next = next.expect("the hop applies");
        if next == self.end && matches!(hop, Hop::Change { .. }) {
            return self;
        }
        if let Hop::Change { scale, shift } = &hop
            && let Some((start, Hop::Change { scale: u, shift: r })) = self.hops.last().cloned()
        {
            hop = Hop::Change { shift: &u * &u * shift + r, scale: u * scale };
            self.end = start;
            self.hops.pop();
        }
        self.hops.push((self.end, hop));
        Route { hops: self.hops, end: next }
    }

    /// The moves up to the split and those after it, or all of them and none.
    pub fn moves(&self) -> [Vec<Move>; 2] {
        let (mut parts, mut side) = ([Vec::new(), Vec::new()], 0);
        for (_, hop) in &self.hops {
            match hop {
                Hop::Change { scale, shift } => {
                    parts[side].push(Move::Change { scale: number(scale), shift: number(shift) });
                }
                Hop::Isogeny { root } => parts[side].push(Move::Isogeny { root: number(root) }),
                Hop::Split { .. } => side = 1,
            }
        }
        parts
    }

    /// From an X of the last cubic to an x of the curve, by the dual isogenies.
    pub fn back(&self, x: &Element) -> Option<Element> {
        let x = self.hops.iter().rev().try_fold(x.clone(), |x, (start, hop)| match hop {
            Hop::Change { scale, shift } => Some(scale * scale * x + shift),
            Hop::Isogeny { root } => {
                let Cubic([_, b, a]) = start.isogenous(root)?;
                Some((b * x.inverse()? + a + x).scaled(Rational::from_signeds(1, 4)) + root)
            }
            Hop::Split { twist } => {
                let divisor = if *twist { start.field().disc() } else { 1 };
                Some(start.field().element(x.u / Rational::from(divisor), 0))
            }
        });
        Some(x?.scaled(Rational::from_signeds(1, 4)))
    }

    /// From an x of the curve to an X of the last cubic.
    pub fn forth(&self, x: &Element) -> Option<Element> {
        self.hops.iter().try_fold(x.scaled(4), |x, (start, hop)| match hop {
            Hop::Change { scale, shift } => Some((x - shift) * (scale * scale).inverse()?),
            Hop::Isogeny { root } => {
                // The point is in the image of the dual isogeny just when X − root is a square.
                let (Cubic([_, b, a]), x) = (start.shifted(root), x - root);
                let image = b * x.inverse()? + &a + &x;
                let radical = sqrt(&x).and_then(|_| sqrt(&(&image * &x)));
                Some(radical.map_or(image, |radical| a + (x + radical).scaled(2)))
            }
            Hop::Split { twist } => {
                let factor = if *twist { start.field().disc() } else { 1 };
                Some(Field::RATIONAL.element(trace(start, x, *twist)?.scaled(factor).u, 0))
            }
        })
    }
}

/// The X of P + P̄, or of P − P̄ for the twist. If that is 2P, it is the X of P itself.
fn trace(cubic: &Cubic, x: Element, twist: bool) -> Option<Element> {
    let (y, zero) = (sqrt(&cubic.at(&x))?, x.field.element(0, 0));
    let other = Point::Affine(x.conjugate(), y.conjugate().scaled(if twist { -1 } else { 1 }));
    let point = Point::Affine(x.clone(), y);
    if point == other {
        return Some(x);
    }
    let [c0, c1, c2] = cubic.0.clone();
    Curve::new([zero.clone(), c2, zero, c1, c0]).add(&point, &other).x().cloned()
}
