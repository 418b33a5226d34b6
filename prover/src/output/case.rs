//! The part of an accepted proof that solves one case of a system. A ± makes two.

use super::leg::Leg;
use super::steps::Steps;
use ecint_check::arith::Polynomial;
use ecint_check::theorem::System;
use ecint_check::theorem::wording::Pen;

pub(super) struct Case {
    pub system: System,
    /// The left sides less the right.
    pub polynomials: Vec<Polynomial>,
    /// The steps of this case alone.
    pub steps: Steps,
    /// `None` if it is solved with no curve.
    pub leg: Option<Leg>,
}

impl Case {
    pub fn pen(&self) -> Pen {
        Pen::beside(self.system.letters())
    }
}
