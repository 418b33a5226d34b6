//! The part of an accepted proof that solves one case of a system. A ± makes two.

use super::account::{Part, Topic};
use super::leg::Leg;
use super::steps::Steps;
use super::theorem::sum;
use ecint_check::Hypothesis;
use ecint_check::arith::Polynomial;
use ecint_check::numbers;
use ecint_check::solutions::proof::Scaling;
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

    /// The sentences that lead from the equations to the curve, and give its rank.
    pub fn reduction(&self) -> Vec<String> {
        let mut sentences = Vec::from_iter(self.scaling());
        sentences.extend(super::equations::reduction(self));
        sentences.extend(self.leg.as_ref().and_then(rank));
        sentences.extend(self.leg.as_ref().and_then(Leg::pairing_remark));
        sentences
    }

    /// The account of this case's own steps.
    pub fn own_account(&self) -> Vec<Part> {
        let parts = [
            (Topic::SIntegral, super::s_integral::account(self)),
            (Topic::Equation, super::equations::account(self)),
        ];
        let parts = parts.into_iter().filter(|(_, sections)| !sections.is_empty());
        parts.map(|(topic, sections)| Part { topic, sections }).collect()
    }

    fn scaling(&self) -> Option<String> {
        let Scaling { scale, swapped, .. } = self.steps.record("scaling")?;
        let (subject, letters) = (self.leg.as_ref()?.subject(), self.system.letters());
        let [s, t] = scale.map(|number| numbers::element(self.system.ring().field(), &number).ok());
        let [x, y] = if swapped { [1, 0] } else { [0, 1] }.map(|index| &letters[index][..]);
        let [x, y] = [(&s?, x), (&t?, y)].map(|term| sum(&[term], self.pen().generator()));
        let ([new_x, new_y], model) = (subject.model_letters(), subject.model());
        Some(format!(
            "With ${new_x} = {x}$ and ${new_y} = {y}$, the equation is that of the elliptic curve \
             $E$ given by ${model}$."
        ))
    }
}

/// The sentence on a rank that is proved.
fn rank(leg: &Leg) -> Option<String> {
    let (group, rank) = (leg.subject().group(), leg.generators().len());
    match leg.hypothesis() {
        Hypothesis::Nothing => Some(format!("The group ${group}$ has rank {rank}.")),
        Hypothesis::Grh => Some(format!("If GRH holds, the group ${group}$ has rank {rank}.")),
        _ => None,
    }
}
