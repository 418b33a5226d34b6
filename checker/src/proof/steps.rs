//! The loop over the steps. It alone builds a theorem, from the fact that the last step derives.

use super::records::{self, Named, Proof, Record, Step};
use super::rule::{Derived, Held, Premises};
use super::table::{self, Home, Table};
use crate::curve::Curve;
use crate::theorem::{Assumption, Proved};
use crate::{Judged, limits};
use std::collections::BTreeSet;

/// Checks every step, and that together they prove the goal under exactly its assumptions.
pub fn check(proof: &Proof) -> Judged<Proved> {
    check_names(proof)?;
    check_graph(&proof.steps)?;
    let (mut facts, mut cites) = (Vec::new(), BTreeSet::new());
    for step in &proof.steps {
        let derived = apply(step, &facts, &mut cites)?;
        facts.push(derived);
    }

    let Derived { fact, assumes, .. } = require!(facts.pop(), Premises, "the proof has no step");
    let statement = require!(fact.0.statement(), Join, "the last step gives no theorem");
    ensure!(statement.named()? == proof.goal, Join, "the steps prove another statement");
    let named = assumes.iter().map(Assumption::named).collect::<Result<BTreeSet<Named>, _>>()?;
    ensure!(named.iter().eq(&proof.assumes), Join, "the steps have other assumptions");
    Ok(Proved::new(statement, assumes, cites))
}

/// Nothing is skipped: a name that this build lacks ends the check before any work.
fn check_names(proof: &Proof) -> Judged<()> {
    let most = limits::STEPS;
    ensure!(proof.steps.len() <= most, Limits, "the proof has more than {most} steps");
    let known = table::names();
    let lacks = |what: &str, name: &str| {
        let name = format!("{name:.40}");
        Err(rejection!(UnknownRule, "this checker lacks the {what} {name:?}"))
    };
    if let Some(step) = proof.steps.iter().find(|step| !known.rules.contains_key(&*step.rule)) {
        return lacks("rule", &step.rule);
    }
    if !known.statements.contains(&*proof.goal.name) {
        return lacks("kind of statement", &proof.goal.name);
    }
    match proof.assumes.iter().find(|named| !known.assumptions.contains(&*named.name)) {
        Some(named) => lacks("kind of assumption", &named.name),
        None => Ok(()),
    }
}

/// Premises point backwards, and every step but the last is a premise. So the last uses them all.
fn check_graph(steps: &[Step]) -> Judged<()> {
    for (i, step) in (0..).zip(steps) {
        let backwards = step.premises.iter().all(|&premise| premise < i);
        ensure!(backwards, Premises, "step {i} has a premise that is not an earlier step");
        ensure!(step.premises.len() <= limits::STEPS, Limits, "step {i} has too many premises");
    }
    for i in (0..steps.len().saturating_sub(1)).map(|i| i as u32) {
        let used = steps.iter().any(|step| step.premises.contains(&i));
        ensure!(used, Premises, "step {i} is not used");
    }
    Ok(())
}

/// The fact of the step that follows these.
fn apply(step: &Step, facts: &[Derived], cites: &mut BTreeSet<&'static str>) -> Judged<Derived> {
    let place = format!("step {} ({})", facts.len(), step.rule);
    let given: Vec<_> = step.premises.iter().map(|&premise| &facts[premise as usize]).collect();
    let curves: BTreeSet<&Curve> = given.iter().filter_map(|it| it.curve.as_ref()).collect();
    ensure!(curves.len() <= 1, Premises, "{place} has premises on different curves");

    let assumes = given.iter().flat_map(|premise| &premise.assumes).cloned().collect();
    let premises = Premises { given, taken: 0, assumes, cites };
    let mut application = Application { step, premises, outcome: None };
    table::fill(&mut application);
    let Application { premises, outcome, .. } = application;
    let fact = require!(outcome, UnknownRule, "this checker lacks the rule of {place}");
    let fact = fact.map_err(|refusal| refusal.in_step(&place))?;
    ensure!(premises.taken == step.premises.len(), Premises, "{place} has too many premises");

    let curve = fact.0.curve(curves.first().copied()).cloned();
    Ok(Derived { fact, curve, assumes: premises.assumes })
}

/// Runs the one rule of the table that a step names.
struct Application<'a> {
    step: &'a Step,
    premises: Premises<'a>,
    outcome: Option<Judged<Held>>,
}

impl Table for Application<'_> {
    fn rule<Data: Record, F: Into<Held>>(
        &mut self,
        name: &'static str,
        _: Home,
        rule: fn(&mut Premises, Data) -> Judged<F>,
    ) {
        if name == self.step.rule {
            let mut run = || rule(&mut self.premises, records::decode(&self.step.data)?);
            self.outcome = Some(run().map(Into::into));
        }
    }
}
