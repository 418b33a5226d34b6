//! The outline for any system: each case by its own route, and then the user's conditions.

use super::case::{Case, Derivation};
use super::draft::Draft;
use super::findings::Findings;
use super::scaled::Scaled;
use super::{certify, equations};
use crate::question::{Answered, Error, Options, Question, Unanswered};
use ecint_check::Rule;
use ecint_check::arith::Element;
use ecint_check::numbers::text;
use ecint_check::solutions::proof::{Goal, SystemRecord};
use ecint_check::theorem::System;
use std::collections::BTreeSet;

/// Finds the solutions of a system in its ring, and proves that there are no more.
pub fn answer(question: &Question, options: &Options) -> Result<Answered, Unanswered> {
    let (mut findings, mut met) = (Findings::default(), question.known.clone());
    let outcome = certificate(question, options, &mut findings, &mut met)
        .and_then(|bytes| Ok((certify::verified(&bytes, options)?, bytes)));
    let Findings { curve, bounds, skipped_descent, .. } = findings;
    match outcome {
        Ok(((theorem, work), bytes)) => {
            Ok(Answered { theorem, curve, bounds, skipped_descent, bytes, work })
        }
        Err(error) => {
            let solutions = Vec::from_iter(solutions_among(&question.system, &met));
            Err(Unanswered {
                error,
                solutions,
                curve: curve.map(Box::new),
                bounds,
                skipped_descent,
            })
        }
    }
}

fn certificate(
    question: &Question,
    options: &Options,
    findings: &mut Findings,
    met: &mut Vec<Vec<Element>>,
) -> Result<Vec<u8>, Error> {
    let system = &question.system;
    let (mut draft, mut premises, mut zeros) = (Draft::default(), Vec::new(), Vec::new());
    for polynomials in system.cases() {
        let derivation = derive(&mut Case { question, polynomials, options, findings, met })?;
        premises.push(draft.append(derivation.draft));
        met.extend_from_slice(&derivation.zeros);
        zeros.extend(derivation.zeros);
    }
    let mut solutions = BTreeSet::new();
    for zero in zeros {
        match system.is_solved_by(&zero) {
            Ok(true) => drop(solutions.insert(zero)),
            Err(refusal) if refusal.rule == Rule::Equation => {
                let advice = "that has two meanings, so clear its denominators";
                return Err(Error::Invalid(format!("{}; {advice}", refusal.detail)));
            }
            _ => {}
        }
    }
    // A false hypothesis shows itself here, if a solution is known that the proof does not reach.
    if let Some(missed) = solutions_among(system, met).difference(&solutions).next() {
        let entries: Vec<_> = missed.iter().map(ToString::to_string).collect();
        return Err(Error::Failed(format!(
            "the proof misses the solution ({})",
            entries.join(", ")
        )));
    }

    let solutions = solutions.iter().map(|solution| solution.iter().map(text).collect());
    let goal = Goal { system: SystemRecord::of(system), solutions: solutions.collect() };
    draft.push("solutions", &premises, &goal.system)?;
    draft.seal(Goal::NAME, &goal)
}

fn derive(case: &mut Case) -> Result<Derivation, Error> {
    match Scaled::of(case.polynomials) {
        Some(scaled) => scaled.derive(case),
        None => equations::derive(case),
    }
}

fn solutions_among(system: &System, values: &[Vec<Element>]) -> BTreeSet<Vec<Element>> {
    values.iter().filter(|values| system.is_solved_by(values) == Ok(true)).cloned().collect()
}
