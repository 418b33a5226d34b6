//! The records of a typed system, in the order of their bytes. Nothing here has been checked.

use crate::Judged;
use crate::arith::Field;
use crate::numbers::{self, Number};
use crate::theorem::{Constraint, Formula, Ring, System};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RingRecord {
    pub disc: i64,
    pub conductor: u64,
    pub primes: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SystemRecord {
    pub ring: RingRecord,
    pub letters: Vec<String>,
    pub equations: Vec<[Formula<Number>; 2]>,
    pub constraints: Vec<Constraint<Number>>,
}

/// These are all the solutions of the system.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    pub system: SystemRecord,
    pub solutions: Vec<Vec<Number>>,
}

/// X = s·x and Y = t·y lead from the unknowns x and y to the curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scaling {
    pub conductor: u64,
    /// s and t.
    pub scale: [Number; 2],
    /// Whether y is the first unknown, and x the second.
    pub swapped: bool,
}

impl Goal {
    pub const NAME: &str = "solutions";
}

impl RingRecord {
    pub fn of(ring: &Ring) -> RingRecord {
        let primes = ring.primes().to_vec();
        RingRecord { disc: ring.field().disc(), conductor: ring.conductor(), primes }
    }

    pub fn read(&self) -> Judged<Ring> {
        Ring::new(numbers::field(self.disc)?, self.conductor, self.primes.clone())
    }
}

impl SystemRecord {
    pub fn of(system: &System) -> SystemRecord {
        let text = |formula: &Formula| formula.map(numbers::text);
        SystemRecord {
            ring: RingRecord::of(system.ring()),
            letters: system.letters().to_vec(),
            equations: system.equations().iter().map(|sides| sides.each_ref().map(text)).collect(),
            constraints: system.constraints().iter().map(|it| it.map(text)).collect(),
        }
    }

    pub fn read(&self) -> Judged<System> {
        let ring = self.ring.read()?;
        let (equations, constraints) = self.formulas(ring.field())?;
        System::new(ring, self.letters.clone(), equations, constraints)
    }

    /// The equations and the conditions, with their numbers read.
    pub(crate) fn formulas(&self, field: Field) -> Judged<(Vec<[Formula; 2]>, Vec<Constraint>)> {
        let equation =
            |[left, right]: &[Formula<Number>; 2]| Ok([left.read(field)?, right.read(field)?]);
        let constraint = |Constraint { left, relation, right }: &Constraint<Number>| {
            Ok(Constraint {
                left: left.read(field)?,
                relation: *relation,
                right: right.read(field)?,
            })
        };
        let equations = self.equations.iter().map(equation).collect::<Judged<_>>()?;
        Ok((equations, self.constraints.iter().map(constraint).collect::<Judged<_>>()?))
    }
}
