//! A claim about any question, with each entry tested.

use super::Audit;
use super::system::SystemAudit;
use crate::input::{Asked, Notation, read_noted_claim, read_solutions};
use crate::question::Error;
use ecint_check::arith::Element;
use ecint_check::curve::Point;

pub enum Sorted {
    Points(Audit),
    Solutions(SystemAudit),
}

impl Sorted {
    /// With a sentence on each choice that was made in reading it.
    pub fn read(
        text: &str,
        asked: &Asked,
        notation: &Notation,
    ) -> Result<(Sorted, Vec<String>), Error> {
        Ok(match asked {
            Asked::Task(task) => {
                let (claim, notes) = read_noted_claim(text, notation)?;
                (Sorted::Points(Audit::of_task(task, &claim)), notes)
            }
            Asked::Question(question) => {
                let (entries, notes) = read_solutions(text, notation)?;
                (Sorted::Solutions(SystemAudit::new(&question.system, &entries)?), notes)
            }
        })
    }

    /// The true entries of a claim about a task, on its model.
    pub fn points(&self) -> &[Point] {
        match self {
            Sorted::Points(audit) => &audit.named,
            Sorted::Solutions(_) => &[],
        }
    }

    /// The true entries of a claim about a system.
    pub fn solutions(&self) -> impl Iterator<Item = &Vec<Element>> {
        let named = match self {
            Sorted::Points(_) => None,
            Sorted::Solutions(audit) => Some(&audit.named),
        };
        named.into_iter().flatten()
    }
}
