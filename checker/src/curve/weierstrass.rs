//! A Weierstrass equation over K and its group law.

use super::division;
use crate::arith::{Element, Field};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(clippy::large_enum_variant, reason = "nearly every point is affine")]
pub enum Point {
    Origin,
    Affine(Element, Element),
}

impl Point {
    pub fn x(&self) -> Option<&Element> {
        match self {
            Point::Origin => None,
            Point::Affine(x, _) => Some(x),
        }
    }

    pub fn bits(&self) -> u64 {
        match self {
            Point::Origin => 0,
            Point::Affine(x, y) => x.bits().max(y.bits()),
        }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Point::Origin => write!(f, "O"),
            Point::Affine(x, y) => write!(f, "({x}, {y})"),
        }
    }
}

/// y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Curve {
    pub field: Field,
    /// a1, a2, a3, a4, a6.
    pub a: [Element; 5],
    /// b2, b4, b6, b8.
    pub b: [Element; 4],
    pub discriminant: Element,
}

impl Curve {
    pub fn new(a: [Element; 5]) -> Curve {
        let [a1, a2, a3, a4, a6] = &a;
        let b2 = a1 * a1 + a2.scaled(4);
        let b4 = a1 * a3 + a4.scaled(2);
        let b6 = a3 * a3 + a6.scaled(4);
        let b8 = &b2 * a6 - a1 * a3 * a4 + a2 * a3 * a3 - a4 * a4;
        let discriminant = (&b2 * &b4 * &b6).scaled(9)
            - &b2 * &b2 * &b8
            - b4.pow(3).scaled(8)
            - (&b6 * &b6).scaled(27);
        Curve { field: a1.field, b: [b2, b4, b6, b8], discriminant, a }
    }

    pub fn c4(&self) -> Element {
        &self.b[0] * &self.b[0] - self.b[1].scaled(24)
    }

    /// The equation in x′, y′, where x = x′ + r and y = y′ + s·x′ + t.
    pub fn shifted(&self, [r, s, t]: &[Element; 3]) -> Curve {
        let [a1, a2, a3, a4, a6] = &self.a;
        let new_a3 = a3 + r * a1 + t.scaled(2);
        let new_a4 = a4 + r * (a2.scaled(2) + r.scaled(3)) - t * a1 - s * &new_a3;
        let new_a6 = a6 + r * (a4 + r * (a2 + r)) - t * (a3 + t + r * a1);
        Curve::new([a1 + s.scaled(2), a2 + r.scaled(3) - s * (a1 + s), new_a3, new_a4, new_a6])
    }

    pub fn contains(&self, point: &Point) -> bool {
        let [a1, a2, a3, a4, a6] = &self.a;
        let Point::Affine(x, y) = point else { return true };
        y * (y + a1 * x + a3) == ((x + a2) * x + a4) * x + a6
    }

    pub fn negative(&self, point: &Point) -> Point {
        let Point::Affine(x, y) = point else { return Point::Origin };
        Point::Affine(x.clone(), (y + &self.a[0] * x + &self.a[2]).scaled(-1))
    }

    /// The slope of the chord or tangent through two points, unless it is vertical.
    pub fn slope(&self, first: &Point, second: &Point) -> Option<Element> {
        let [a1, a2, a3, a4, _] = &self.a;
        let (Point::Affine(x1, y1), Point::Affine(x2, y2)) = (first, second) else { return None };
        if x1 != x2 {
            return Some((y2 - y1) * (x2 - x1).inverse()?);
        }
        let rise = (x1.scaled(3) + a2.scaled(2)) * x1 + a4 - a1 * y1;
        Some(rise * (y1 + y2 + a1 * x1 + a3).inverse()?)
    }

    pub fn add(&self, first: &Point, second: &Point) -> Point {
        match (first, second, self.slope(first, second)) {
            (Point::Origin, other, _) | (other, Point::Origin, _) => other.clone(),
            (Point::Affine(x1, y1), Point::Affine(x2, _), Some(slope)) => {
                let x = &slope * (&slope + &self.a[0]) - &self.a[1] - x1 - x2;
                let y = slope * (&x - x1) + y1;
                self.negative(&Point::Affine(x, y))
            }
            _ => Point::Origin,
        }
    }

    /// ψ₂² = 4x³ + b2·x² + 2b4·x + b6.
    pub fn psi2_squared(&self, x: &Element) -> Element {
        division::psi2_squared(&self.b, x)
    }

    /// ψ₃ = 3x⁴ + b2·x³ + 3b4·x² + 3b6·x + b8.
    pub fn psi3(&self, x: &Element) -> Element {
        division::psi3(&self.b, x)
    }
}
