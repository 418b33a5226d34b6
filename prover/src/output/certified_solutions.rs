//! The one way from the bytes of a file to a printed theorem on a system.

use super::account::{Part, Section, Topic};
use super::case::Case;
use super::leg::Leg;
use super::posed::Posed;
use super::statement::{Statement, Writeup};
use super::steps::Steps;
use crate::question::Answered;
use ecint_check::theorem::{self, Solutions};
use ecint_check::{Method, Proved, file};

/// A certificate of all solutions of a system, which the checker has accepted.
///
/// [`Accepted`](super::Accepted) builds it, and writes it in each format.
pub struct CertifiedSolutions {
    answered: Answered,
    pub(super) cases: Vec<Case>,
}

impl CertifiedSolutions {
    /// The checker has derived this theorem from these bytes. `None` for any other kind of theorem.
    pub(super) fn new(theorem: &Proved, bytes: &[u8], work: u32) -> Option<CertifiedSolutions> {
        let theorem::Statement::Solutions(statement) = theorem.statement() else { return None };
        let Solutions { system, .. } = &**statement;
        let case = |(steps, polynomials): (Steps, &Vec<_>)| Case {
            system: system.clone(),
            polynomials: polynomials.clone(),
            leg: Leg::of_case(system.ring().field(), system.letters(), steps.clone()),
            steps,
        };
        let branches = Steps::of(bytes).expect("the checker has read this file").branches();
        let cases: Vec<_> = branches.into_iter().zip(system.cases()).map(case).collect();
        let last = cases.iter().rev().find_map(|case| case.leg.as_ref());
        let answered = Answered {
            theorem: theorem.clone(),
            curve: last.map(|leg| leg.curve().clone()),
            bounds: last.map(Leg::proved_bounds).unwrap_or_default(),
            skipped_descent: None,
            bytes: bytes.to_vec(),
            work,
        };
        Some(CertifiedSolutions { answered, cases })
    }

    /// The same for the prover's own result.
    pub(super) fn of(answered: &Answered) -> CertifiedSolutions {
        CertifiedSolutions::new(&answered.theorem, &answered.bytes, answered.work)
            .expect("an answer is a theorem on a system")
    }

    /// The theorem with its file. All of it comes from the certificate.
    pub fn answered(&self) -> &Answered {
        &self.answered
    }

    /// Whether each list of a curve's integral points in the proof is by this method.
    pub(crate) fn lists_by(&self, method: Method) -> bool {
        let mut legs = self.cases.iter().filter_map(|case| case.leg.as_ref());
        legs.all(|leg| match (leg.chabauty().is_some(), leg.basis.is_some()) {
            (true, true) => method == Method::Both,
            (true, false) => method == Method::Chabauty,
            (false, _) => method == Method::Logarithms,
        })
    }

    pub(super) fn posed(&self) -> Posed<'_> {
        Posed(&self.answered.statement().system)
    }

    pub(super) fn statement(&self) -> Statement {
        let mut statement = self.posed().statement(&self.answered);
        let reductions = self.cases.iter().enumerate().map(|(index, case)| {
            let lead = self.sign(index).map(|sign| format!("Take the sign ${sign}$."));
            Vec::from_iter(lead.into_iter().chain(case.reduction())).join(" ")
        });
        statement.remarks.splice(0..0, reductions.filter(|paragraph| !paragraph.is_empty()));
        statement
    }

    pub(super) fn writeup(&self) -> Writeup {
        let (sha256, work) = (file::sha256(&self.answered.bytes), self.answered.work);
        Writeup { statement: self.statement(), version: file::STEPS_VERSION, sha256, work }
    }

    /// The value of ± in a case, if the system has one.
    pub(super) fn sign(&self, case: usize) -> Option<char> {
        (self.cases.len() > 1).then(|| ['+', '-'][case])
    }

    /// The account of each case in turn: its curve, and then its own steps.
    pub(super) fn account(&self) -> Vec<Part> {
        let mut parts = Vec::new();
        for (index, case) in self.cases.iter().enumerate() {
            parts.extend(self.sign(index).map(|sign| {
                let prose = format!("What follows is for the sign ${sign}$.");
                let section = Section { title: "Case", prose, columns: &[], rows: Vec::new() };
                Part { topic: Topic::Equation, sections: vec![section] }
            }));
            parts.extend(case.leg.iter().flat_map(Leg::account));
            parts.extend(case.own_account());
        }
        parts
    }
}
