//! The invariant theory of quartics. These are plain formulas, and check nothing.

use crate::arith::Element;
use crate::descent::Cubic;
use malachite::Rational;

/// g = Ax⁴ + Bx³ + Cx² + Dx + E, as [A, B, C, D, E].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quartic(pub [Element; 5]);

/// The algebra L = k[φ]/(φ³ − 3Iφ + J), by the invariants I and J.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Resolvent {
    pub i: Element,
    pub j: Element,
}

/// An element of L, on 1, φ, φ².
pub type InL = [Element; 3];

/// A quadratic in x, from the coefficient of x² down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quadratic(pub [Element; 3]);

impl Quartic {
    /// f as a quartic with a root at infinity. Then y² = g is the curve itself.
    pub fn of(Cubic([c0, c1, c2]): &Cubic) -> Quartic {
        let [zero, one] = [0, 1].map(|n| c0.field.element(n, 0));
        Quartic([zero, one, c2.clone(), c1.clone(), c0.clone()])
    }

    /// A.
    pub fn leading(&self) -> &Element {
        &self.0[0]
    }

    pub fn at(&self, x: &Element) -> Element {
        let [a, b, c, d, e] = &self.0;
        (((a * x + b) * x + c) * x + d) * x + e
    }

    /// I = 12AE − 3BD + C², and J = 72ACE + 9BCD − 27AD² − 27B²E − 2C³.
    pub fn resolvent(&self) -> Resolvent {
        let [a, b, c, d, e] = &self.0;
        let i = (a * e).scaled(12) - (b * d).scaled(3) + c * c;
        let j = (a * c * e).scaled(72) + (b * c * d).scaled(9)
            - (a * d * d).scaled(27)
            - (b * b * e).scaled(27)
            - (c * c * c).scaled(2);
        Resolvent { i, j }
    }

    /// R = B³ + 8A²D − 4ABC. The norm of z(g) is R².
    pub fn seminvariant(&self) -> Element {
        let [a, b, c, d, _] = &self.0;
        b * b * b + (a * a * d).scaled(8) - (a * b * c).scaled(4)
    }

    /// z(g) = (3B² − 8AC + 4Aφ)/3. If it is a unit, it is the class of g in L*/L*².
    pub fn class(&self) -> InL {
        let [a, b, c, ..] = &self.0;
        let thrice = [(b * b).scaled(3) - (a * c).scaled(8), a.scaled(4), a.scaled(0)];
        thrice.map(|coordinate| coordinate.scaled(Rational::from_signeds(1, 3)))
    }

    /// H(g) = 9z(g)·x² + 6(BC − 6AD + Bφ)·x + (4C² − 9BD + 2Cφ − 2φ²), from x² down.
    fn form(&self) -> [InL; 3] {
        let [a, b, c, d, _] = &self.0;
        [
            self.class().map(|coordinate| coordinate.scaled(9)),
            [(b * c).scaled(6) - (a * d).scaled(36), b.scaled(6), a.scaled(0)],
            [(c * c).scaled(4) - (b * d).scaled(9), c.scaled(2), a.field.element(-2, 0)],
        ]
    }
}

impl Resolvent {
    pub fn times(&self, [x0, x1, x2]: &InL, [y0, y1, y2]: &InL) -> InL {
        // φ³ = 3Iφ − J, and φ⁴ = 3Iφ² − Jφ.
        let on_cube = x1 * y2 + x2 * y1;
        let on_fourth = x2 * y2;
        let thrice_i = self.i.scaled(3);
        [
            x0 * y0 - &on_cube * &self.j,
            x0 * y1 + x1 * y0 + &on_cube * &thrice_i - &on_fourth * &self.j,
            x0 * y2 + x1 * y1 + x2 * y0 + &on_fourth * &thrice_i,
        ]
    }

    /// Fisher's γ: the coefficient of φ² in w·H(g).
    pub fn gamma(&self, g: &Quartic, w: &InL) -> Quadratic {
        Quadratic(g.form().map(|coefficient| {
            let [_, _, on_square] = self.times(w, &coefficient);
            on_square
        }))
    }
}

impl Quadratic {
    pub fn at(&self, x: &Element) -> Element {
        let [a, b, c] = &self.0;
        (a * x + b) * x + c
    }

    pub fn times(&self, factor: &Element) -> Quadratic {
        Quadratic(self.0.each_ref().map(|coefficient| coefficient * factor))
    }
}
