//! A family of systems. The checker runs through the parameters itself, and expands each member as
//! it was typed, so that none can be left out, swapped or misstated.

mod member;
pub mod proof;
mod singular;
mod template;

pub use member::Member;
pub use singular::is_singular;
pub use template::Template;

use crate::proof::records::Named;
use crate::proof::rule::{Fact, Premises};
use crate::theorem::Statement;
use crate::{Checked, Judged, Rule};
use proof::{Entry, Goal, Index};

/// The name of a family's own file in its folder.
pub const FILE: &str = "family.cert";

/// The parameters and the formulas give a system at each value.
const FAMILY: Rule = Rule::Named("Family");
/// There is one entry for each member.
const ENTRIES: Rule = Rule::Named("Entries");
/// A member that is called singular is so.
const SINGULAR: Rule = Rule::Named("Singular");
/// A member's theorem is about the system at its values.
const MEMBER: Rule = Rule::Named("Member");

/// The entries are those of the members, and each that is called singular is so.
///
/// This alone says nothing of any solution. That takes each member's certificate.
#[derive(Clone, Debug)]
pub struct Family {
    template: Template,
    entries: Vec<Entry>,
}

impl Fact for Family {
    fn statement(&self) -> Option<Statement> {
        Some(Statement::Family(Box::new(self.clone())))
    }
}

/// From nothing.
pub fn family(_: &mut Premises, Index { goal, entries }: Index) -> Judged<Family> {
    let template = Template::new(goal)?;
    let (count, listed) = (template.count(), entries.len());
    ensure!(
        count == listed,
        ENTRIES,
        "the parameters give {count} members, but {listed} are listed"
    );
    for (i, _) in entries.iter().enumerate().filter(|(_, entry)| **entry == Entry::Singular) {
        let singular = is_singular(&template.system(i)?)?;
        ensure!(singular, SINGULAR, "the member {} is not singular", template.label(i));
    }
    Ok(Family { template, entries })
}

impl Family {
    pub fn template(&self) -> &Template {
        &self.template
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub(crate) fn named(&self) -> Checked<Named> {
        Named::new(Goal::NAME, self.template.record())
    }
}
