//! Certificates that are edited step by step.

use crate::{question, written};
use ecint::{Method, Options, answer};
use ecint_check::arith::{Field, Polynomial};
use ecint_check::equations::proof::Terms;
use ecint_check::numbers::text;
use ecint_check::proof::records::{Named, Proof, Record, Step, decode, encode};
use ecint_check::solutions::proof::{Goal, SystemRecord};
use ecint_check::{Refusal, derive_within, equations, file};

/// A hostile file must end within this much work, which is about a tenth of a second.
const WORK: u64 = 20_000_000;

#[derive(Clone)]
pub struct Forgery(pub Proof);

/// A polynomial over Q, in which x and y stand for the first two unknowns.
pub fn polynomial(formula: &str) -> Terms {
    // The terms of the highest degree make the reader take any formula as part of an equation.
    let system = question(&format!("x^9*y^9 + {formula} = 0")).system;
    let mut terms = equations::written(&system.cases()[0][0]);
    terms.retain(|term| term.exponents != [9, 9, 0]);
    terms
}

/// The same, as the checker reads it.
pub fn in_checker(formula: &str) -> Polynomial {
    equations::read(Field::RATIONAL, &polynomial(formula), 2).unwrap()
}

impl Forgery {
    /// The true proof, with any list on its curve by logarithms.
    pub fn of(equation: &str) -> Forgery {
        let mut options = Options::default();
        options.method = Some(Method::Logarithms);
        Forgery(file::proof(&answer(&question(equation), &options).unwrap().bytes).unwrap())
    }

    /// The record of the step that gives the zeros.
    pub fn record<T: Record>(&self) -> T {
        decode(&self.0.steps[self.0.steps.len() - 2].data).unwrap()
    }

    pub fn edited<T: Record>(&self, edit: impl FnOnce(&mut T)) -> Forgery {
        let (mut record, mut proof) = (self.record(), self.0.clone());
        edit(&mut record);
        proof.steps[self.0.steps.len() - 2].data = encode(&record).unwrap();
        Forgery(proof)
    }

    /// With another step for the zeros, on the first step with the rule `premise`.
    pub fn with_step(&self, rule: &str, premise: &str, record: &impl Record) -> Forgery {
        let mut proof = self.0.clone();
        let index = proof.steps.iter().position(|step| step.rule == premise).unwrap() as u32;
        let mut last = proof.steps.pop().unwrap();
        proof.steps.truncate(index as usize + 1);
        // A step that nothing uses would be rejected first.
        let unused = |i: &u32| proof.steps.iter().all(|step| !step.premises.contains(i));
        if let Some(spare) = (0..index).find(unused) {
            proof.steps.remove(spare as usize);
            let later = proof.steps.iter_mut().flat_map(|step| &mut step.premises);
            later.filter(|i| **i > spare).for_each(|i| *i -= 1);
        }
        proof.steps.push(Step::new(rule, &[proof.steps.len() as u32 - 1], record).unwrap());
        last.premises = vec![proof.steps.len() as u32 - 1];
        proof.steps.push(last);
        Forgery(proof)
    }

    /// The same steps, claiming that an equation has just these solutions.
    pub fn claiming(mut self, equation: &str, solutions: &[[i64; 2]]) -> Forgery {
        let system = question(equation).system;
        let field = system.ring().field();
        let pair = |pair: &[i64; 2]| pair.iter().map(|&n| text(&field.element(n, 0))).collect();
        let goal = Goal {
            system: SystemRecord::of(&system),
            solutions: solutions.iter().map(pair).collect(),
        };
        self.0.steps.last_mut().unwrap().data = encode(&goal.system).unwrap();
        self.0.goal = Named::new(Goal::NAME, &goal).unwrap();
        self
    }

    fn verdict(&self) -> Result<String, Refusal> {
        let theorem = derive_within(&file::seal(file::STEPS_VERSION, &self.0).unwrap(), WORK).0?;
        match theorem.statement() {
            ecint::theorem::Statement::Solutions(it) => Ok(written(&it.solutions)),
            other => panic!("{other:?}"),
        }
    }

    #[track_caller]
    pub fn is_accepted(&self) {
        self.verdict().unwrap();
    }

    #[track_caller]
    pub fn fails(&self, condition: &str, detail: &str) {
        let refusal = self.verdict().unwrap_err();
        assert!(
            refusal.rule.to_string() == condition && refusal.detail.contains(detail),
            "{refusal}"
        );
    }
}
