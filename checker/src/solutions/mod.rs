//! From the zeros of polynomials to the solutions of the user's system, as it was typed.

pub mod proof;
mod scaling;

pub use scaling::{PointList, scaling};

use crate::Judged;
use crate::arith::{Element, Polynomial};
use crate::curve::Curve;
use crate::proof::rule::{Fact, Premises};
use crate::theorem::{Ring, Solutions, Statement};
use proof::SystemRecord;
use std::collections::BTreeSet;

/// `zeros` are exactly the common zeros of the polynomials with every entry in the ring.
///
/// There is one more unknown than polynomials. Any rule that has shown this may build the fact.
pub struct Zeros {
    pub(crate) ring: Ring,
    pub(crate) polynomials: Vec<Polynomial>,
    pub(crate) zeros: BTreeSet<Vec<Element>>,
}

impl Fact for Zeros {
    /// The two signs of a ± may lead to two curves, so the fact is about neither.
    fn curve<'a>(&'a self, _: Option<&'a Curve>) -> Option<&'a Curve> {
        None
    }
}

impl Fact for Solutions {
    fn statement(&self) -> Option<Statement> {
        Some(Statement::Solutions(Box::new(self.clone())))
    }
}

/// From the zeros of each case of the system. The solutions are those that meet its conditions.
pub fn solutions(premises: &mut Premises, record: SystemRecord) -> Judged<Solutions> {
    let (system, mut solutions) = (record.read()?, BTreeSet::new());
    for (i, case) in system.cases().iter().enumerate() {
        let Zeros { ring, polynomials, zeros } = premises.take()?;
        ensure!(ring == system.ring(), Equation, "case {i} is solved in another ring");
        let mut same = case.len() == polynomials.len();
        for (typed, solved) in case.iter().zip(polynomials) {
            same &= typed.is_proportional(solved)?;
        }
        ensure!(same, Equation, "case {i} is not the equation that is solved");
        for zero in zeros {
            if system.admits(zero)? {
                solutions.insert(zero.clone());
            }
        }
    }
    Ok(Solutions { system, solutions: solutions.into_iter().collect() })
}
