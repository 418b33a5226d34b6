//! What a rule sees: the facts of its premises, and nothing else of the proof.
//!
//! A rule is a function from its premises and its record to a fact.

use crate::Judged;
use crate::curve::Curve;
use crate::theorem::{Assumption, Statement};
use std::any::Any;
use std::collections::BTreeSet;
use std::rc::Rc;

/// What a step has shown. The fields of a fact are private to the folder whose rule checks it.
pub trait Fact: Any {
    /// The curve that the fact is about, given the one that its premises are about.
    fn curve<'a>(&'a self, of_premises: Option<&'a Curve>) -> Option<&'a Curve> {
        of_premises
    }

    /// The fact as a theorem, if it is one with which a proof may end.
    fn statement(&self) -> Option<Statement> {
        None
    }
}

/// A fact of any kind.
#[derive(Clone)]
pub struct Held(pub(super) Rc<dyn Fact>);

impl<F: Fact> From<F> for Held {
    fn from(fact: F) -> Held {
        Held(Rc::new(fact))
    }
}

/// A fact, with what the loop knows of it.
pub(super) struct Derived {
    pub fact: Held,
    pub curve: Option<Curve>,
    pub assumes: BTreeSet<Assumption>,
}

/// The premises of one step, which its rule takes in order.
pub struct Premises<'a> {
    pub(super) given: Vec<&'a Derived>,
    pub(super) taken: usize,
    /// The assumptions of the new fact. They start as those of all the premises.
    pub(super) assumes: BTreeSet<Assumption>,
    pub(super) cites: &'a mut BTreeSet<&'static str>,
}

impl<'a> Premises<'a> {
    /// The next premise, which must be a fact of this kind.
    pub fn take<F: Fact>(&mut self) -> Judged<&'a F> {
        let (index, name) = (self.taken, std::any::type_name::<F>());
        let kind = name.rsplit(':').next().unwrap_or(name);
        Ok(require!(self.take_if(), Premises, "premise {index} is not a fact of the kind {kind}"))
    }

    /// The next premise, if there is one and it is of this kind.
    pub fn take_if<F: Fact>(&mut self) -> Option<&'a F> {
        let fact: &'a dyn Any = &*self.given.get(self.taken)?.fact.0;
        fact.downcast_ref().inspect(|_| self.taken += 1)
    }

    /// The new fact holds only under this assumption too.
    pub fn assume(&mut self, assumption: Assumption) {
        self.assumes.insert(assumption);
    }

    /// The step rests on this published theorem, which is beyond the textbooks.
    pub fn cite(&mut self, source: &'static str) {
        self.cites.insert(source);
    }
}
