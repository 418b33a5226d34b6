//! An equation with parameters, as the question of a family.

use super::question::{Given, QuestionReading};
use crate::question::Error;
use ecint_check::arith::{Monomial, Polynomial};
use ecint_check::family::Template;
use ecint_check::family::proof::{Goal, Parameter, Radical};
use ecint_check::numbers::{Number, text};
use ecint_check::solutions::proof::{RingRecord, SystemRecord};
use ecint_check::theorem::{Constraint, Formula, Symbol, System};
use ecint_reader::table::family::Family;
use ecint_reader::table::options::Options;

/// So many members are tried as the sample at which the text is read. One may divide by 0, or lose
/// an unknown.
const SAMPLES: usize = 8;

/// What a family asks, and how the text was understood.
pub(crate) struct FamilyReading {
    pub template: Template,
    /// Sentences on each thing that could have been read in another way.
    pub notes: Vec<String>,
    written: Family,
}

pub(crate) fn read_family(
    text: &str,
    parameters: &[Parameter],
    given: &Given,
) -> Result<FamilyReading, Error> {
    let values =
        |it: &Parameter| Vec::from_iter(it.ranges.iter().flat_map(|&[first, last]| first..=last));
    let values: Vec<_> = parameters.iter().map(values).collect();
    let read = |sample: usize| {
        // Each parameter runs down from its last value, at a pace of its own.
        let place =
            |index: usize| values[index].len() - 1 - sample * (index + 1) % values[index].len();
        let own = |(index, it): (usize, &Parameter)| (it.name.clone(), values[index][place(index)]);
        let options = Options {
            parameters: parameters.iter().enumerate().map(own).collect(),
            ..given.into()
        };
        let member =
            (0..values.len()).fold(0, |member, index| member * values[index].len() + place(index));
        FamilyReading::new(Family::read(text, options)?, parameters, member)
    };
    read(0).or_else(|error| (1..SAMPLES).find_map(|sample| read(sample).ok()).ok_or(error))
}

impl FamilyReading {
    /// The text was read at the values of the member `sample`.
    fn new(
        written: Family,
        parameters: &[Parameter],
        sample: usize,
    ) -> Result<FamilyReading, Error> {
        let (reading, goal) = (&written.reading, goal(&written, parameters));
        if let Some(reason) = complaint(&goal) {
            return Err(Error::Invalid(reason));
        }
        let template = Template::new(goal).map_err(|refusal| reading.refusal(&refusal.detail))?;
        let system = template.system(sample).map_err(|refusal| {
            Error::Invalid(format!("at {}: {}", template.label(sample), refusal.detail))
        })?;
        // The checker multiplies out the formulas as they were typed, and the reader did so on its own.
        if terms(system.cases()) != terms(&reading.notation.model.cases) {
            return Err(reading
                .refusal("this formula has no single meaning; multiply it out")
                .into());
        }
        let guesses = reading.notation.symbols.guesses();
        let notes = reading.notes.iter().cloned().chain(guesses).collect();
        Ok(FamilyReading { template, notes, written })
    }

    /// The question of one member, from its system.
    pub fn member(&self, system: &System) -> Result<QuestionReading, Error> {
        QuestionReading::new(self.written.member(system), |error| error)
    }
}

/// The terms of each polynomial, without their field.
fn terms(cases: &[Vec<Polynomial>]) -> Vec<Vec<(Monomial, Number)>> {
    let own = |polynomial: &Polynomial| {
        polynomial.terms().map(|(at, number)| (at, text(number))).collect()
    };
    cases.iter().flatten().map(own).collect()
}

fn goal(Family { reading, radical }: &Family, parameters: &[Parameter]) -> Goal {
    let (notation, unknowns) = (&reading.notation, reading.notation.model.unknowns.len() as u32);
    let side = |formula: &Formula| record(formula, 0);
    let constraint = |it: &Constraint| Constraint {
        left: side(&it.left),
        relation: it.relation,
        right: side(&it.right),
    };
    Goal {
        system: SystemRecord {
            ring: RingRecord::of(&notation.ring),
            letters: notation.model.unknowns.clone(),
            equations: notation
                .model
                .equations
                .iter()
                .map(|sides| sides.each_ref().map(side))
                .collect(),
            constraints: notation.constraints.iter().map(constraint).collect(),
        },
        radical: radical
            .as_ref()
            .map(|it| Radical { radicand: record(&it.radicand, unknowns), maximal: it.is_maximal }),
        parameters: parameters.to_vec(),
    }
}

/// The formula as a file has it, with its letters moved up by `shift`.
fn record(formula: &Formula, shift: u32) -> Formula<Number> {
    let mut record = formula.map(text);
    for symbol in &mut record.0 {
        if let Symbol::Letter(index) = symbol {
            *index += shift;
        }
    }
    record
}

/// Why the family is hardly what the user means.
fn complaint(Goal { system, radical, parameters }: &Goal) -> Option<String> {
    let unknowns = system.letters.len() as u32;
    let has = |formula: &Formula<Number>, letter| formula.0.contains(&Symbol::Letter(letter));
    let has_unknown =
        |it: &Constraint<Number>| (0..unknowns).any(|i| has(&it.left, i) || has(&it.right, i));
    if !system.constraints.iter().all(has_unknown) {
        let reason = "a condition has no unknown; choose the values of a parameter with --for, as in k=-5..-1,1..5";
        return Some(reason.to_string());
    }
    let conditions = system.constraints.iter().flat_map(|it| [&it.left, &it.right]);
    let formulas = system.equations.iter().flatten().chain(conditions);
    let formulas: Vec<_> = formulas.chain(radical.iter().map(|it| &it.radicand)).collect();
    let (_, idle) = (unknowns..)
        .zip(parameters)
        .find(|(letter, _)| !formulas.iter().any(|it| has(it, *letter)))?;
    Some(format!("the parameter {} is not in the equation, its conditions or its field", idle.name))
}
