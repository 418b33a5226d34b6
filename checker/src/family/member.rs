//! Member: a theorem answers the question of one member.

use super::{MEMBER, Template};
use crate::Judged;
use crate::arith::{Element, Polynomial};
use crate::theorem::{Assumption, IntegralPoints, Proved, Ring, Statement, System};

/// Under `assumes`, these are all the solutions of one member. Only a match can build one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    pub ring: Ring,
    /// Sorted. Each has one entry for each unknown.
    pub solutions: Vec<Vec<Element>>,
    /// The rank, if the theorem is on the integral points of a curve.
    pub rank: Option<usize>,
    pub assumes: Vec<Assumption>,
    pub cites: Vec<&'static str>,
}

impl Template {
    /// What a theorem says of a member, if it is about the system at that member's values.
    pub fn member(&self, member: usize, theorem: &Proved) -> Judged<Member> {
        let system = self.system(member)?;
        let (solutions, rank) = match theorem.statement() {
            Statement::Solutions(it) if it.system == system => (it.solutions.clone(), None),
            Statement::IntegralPoints(list) if asks_for(&system, list)? => {
                (list.solutions().into_iter().map(Vec::from).collect(), Some(list.generators.len()))
            }
            _ => {
                let (equations, label) = (system.equation_texts().join(", "), self.label(member));
                Err(rejection!(MEMBER, "the theorem is not about the member {label}: {equations}"))?
            }
        };
        let assumes = theorem.assumptions().iter().cloned().collect();
        let (ring, cites) = (system.ring().clone(), theorem.cites().to_vec());
        Ok(Member { ring, solutions, rank, assumes, cites })
    }
}

/// Whether the system has the ring, the unknowns and the one equation of the list, and no condition.
fn asks_for(system: &System, list: &IntegralPoints) -> Judged<bool> {
    let (field, [a1, a2, a3, a4, a6]) = (list.curve.field, list.curve.a.clone());
    let one = field.element(1, 0);
    let (conductor, coefficients, cubed) = match &list.equation {
        Some(own) => (own.conductor(), own.coefficients().clone(), own.letters()[0].as_str()),
        None => (1, [one.clone(), a1, a3, one, a2, a4, a6], "x"),
    };
    let [case] = system.cases() else { return Ok(false) };
    let same = *system.ring() == Ring::new(field, conductor, Vec::new())?
        && system.letters() == list.variables()
        && system.constraints().is_empty();
    let own = Polynomial::weierstrass(coefficients, system.letters()[0] != cubed)?;
    Ok(same && case[0].is_proportional(&own)?)
}
