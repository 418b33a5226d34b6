//! A family's own certificate, which lists its members.

use crate::question::Error;
use ecint_check::family::Family;
use ecint_check::family::proof::{Entry, Goal, Index};
use ecint_check::proof::records::{self, Named, Proof, Step};
use ecint_check::theorem::Statement;
use ecint_check::{derive_within, file, limits};

/// The file `family.cert`, once the checker has accepted it.
pub struct Sealed {
    pub bytes: Vec<u8>,
    pub family: Family,
    /// The least value of `--work` that verifies it.
    pub work: u32,
}

/// There is one entry for each member.
pub fn seal(goal: &Goal, entries: Vec<Entry>) -> Result<Sealed, Error> {
    let step = Step::new(Goal::NAME, &[], &Index { goal: goal.clone(), entries })?;
    let proof = Proof { goal: Named::new(Goal::NAME, goal)?, assumes: vec![], steps: vec![step] };
    let bytes = file::seal(file::STEPS_VERSION, &proof)?;
    // The check only expands the singular members once more, so it needs no limit.
    let (theorem, units) = derive_within(&bytes, u64::MAX);
    match theorem?.statement() {
        Statement::Family(family) => Ok(Sealed {
            bytes,
            family: (**family).clone(),
            work: (units / limits::WORK) as u32 + 1,
        }),
        _ => unreachable!("the goal of the certificate is of this kind"),
    }
}

/// The family that a file says it is about. Nothing is verified.
pub fn stated_goal(bytes: &[u8]) -> Option<Goal> {
    let goal = file::proof(bytes).ok()?.goal;
    records::decode(&goal.data).ok().filter(|_| goal.name == Goal::NAME)
}
