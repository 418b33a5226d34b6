//! How one case of a system is led to a curve, in words.

use super::account::{Part, Topic};
use super::case::Case;
use super::leg::Leg;
use super::theorem::sum;
use ecint_check::solutions::proof::Scaling;
use ecint_check::{Hypothesis, numbers};

impl Case {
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
