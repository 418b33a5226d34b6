//! What the prover gave, for either kind of question. Nothing else in the commands tells them apart.

use super::claim::Claim;
use super::threads::guarded;
use crate::audit::{Audit, Comparison, Findings, Inquiry, Sorted, SystemAudit};
use crate::input::{Asked, QuestionReading, TaskReading};
use crate::output::{Accepted, Assumed, hypothesis, report, summary};
use crate::prove::{answer, rank, solve};
use crate::question::{Answered, Question, Unanswered};
use crate::question::{Error, Options, RankPolicy, Solved, Task, Unsolved};
use ecint_check::curve::Point;
use ecint_check::theorem::{Allowed, Proved, System};
use serde_json::Value;

pub enum Outcome<'a> {
    Task(&'a Task, Result<Solved, Unsolved>),
    Question(&'a Question, Result<Answered, Unanswered>),
}

fn solve_with(task: &Task, points: &[Point], options: &Options) -> Result<Solved, Unsolved> {
    guarded(|| solve(task, &Options { points, ..options.clone() }))
}

impl<'a> Outcome<'a> {
    /// The true entries of a claim take part in the search.
    pub fn prove(asked: &'a Asked, claim: Option<&Sorted>, options: &Options) -> Outcome<'a> {
        match asked {
            Asked::Task(task) => {
                Outcome::Task(task, solve_with(task, claim.map_or(&[], Sorted::points), options))
            }
            Asked::Question(question) => {
                let mut helped = question.clone();
                helped.known.extend(claim.into_iter().flat_map(Sorted::solutions).cloned());
                Outcome::Question(question, guarded(|| answer(&helped, options)))
            }
        }
    }

    pub fn rank(task: &'a Task, options: &Options) -> Outcome<'a> {
        let options = Options { points: &task.points, ..options.clone() };
        Outcome::Task(task, guarded(|| rank(&task.problem, &options)))
    }

    /// The theorem of a certificate, if it answers this question as the options ask.
    pub fn recall(asked: &'a Asked, accepted: &Accepted, options: &Options) -> Option<Outcome<'a>> {
        let (outcome, lower) = match (asked, accepted) {
            (Asked::Task(task), Accepted::Curve(certified)) => {
                let (solved, method) = (certified.solved(), certified.theorem().method()?);
                let is_same = *solved.theorem.curve() == task.problem.curve
                    && solved.theorem.equation() == task.equation.as_ref()
                    && options.method.is_none_or(|wanted| wanted == method);
                let lower = solved.bounds.lower;
                is_same.then_some((Outcome::Task(task, Ok(solved)), lower))?
            }
            (Asked::Question(question), Accepted::System(certified)) => {
                let answered = certified.answered().clone();
                let is_same = is_same_system(&answered.statement().system, &question.system)
                    && options.method.is_none_or(|wanted| certified.lists_by(wanted));
                let lower = answered.bounds.lower;
                is_same.then_some((Outcome::Question(question, Ok(answered)), lower))?
            }
            _ => return None,
        };
        let assumed = outcome.assumed()?;
        let is_stated = |stated| {
            stated >= lower && assumed.ranks.iter().all(|it| !it.guessed && it.bound == stated)
        };
        let is_too_weak = options.rank == RankPolicy::Unconditional && !assumed.is_nothing();
        (outcome.stated_rank().is_none_or(is_stated) && !is_too_weak).then_some(outcome)
    }

    pub fn certificate(&self) -> Option<&[u8]> {
        match self {
            Outcome::Task(_, outcome) => outcome.as_ref().ok().map(|solved| &solved.bytes[..]),
            Outcome::Question(_, outcome) => outcome.as_ref().ok().map(|it| &it.bytes[..]),
        }
    }

    pub fn theorem(&self) -> Option<&Proved> {
        match self {
            Outcome::Task(_, outcome) => {
                outcome.as_ref().ok().map(|solved| solved.theorem.proved())
            }
            Outcome::Question(_, outcome) => outcome.as_ref().ok().map(|it| &it.theorem),
        }
    }

    pub fn stated_rank(&self) -> Option<usize> {
        match self {
            Outcome::Task(task, _) => task.problem.stated_rank(),
            Outcome::Question(question, _) => question.stated_rank(),
        }
    }

    /// What the theorem assumes, if there is one.
    fn assumed(&self) -> Option<Assumed> {
        match self {
            Outcome::Task(task, outcome) => outcome.as_ref().ok().map(|solved| {
                let upper = solved.theorem.rank_bounds()[1];
                Assumed::of_curve(hypothesis(&task.problem, solved), upper)
            }),
            Outcome::Question(_, outcome) => {
                outcome.as_ref().ok().map(|it| Assumed::of(&it.theorem))
            }
        }
    }

    /// The word of `--allow` that the theorem needs and lacks.
    pub fn exceeds(&self, allowed: Allowed) -> Option<&'static str> {
        self.assumed()?.exceeds(allowed)
    }

    /// The same, or a failure if the theorem assumes more than is allowed.
    pub fn within(self, allowed: Allowed) -> Outcome<'a> {
        let Some((word, assumed)) = self.exceeds(allowed).zip(self.assumed()) else { return self };
        let proviso = assumed.proviso();
        let error = Error::Failed(format!(
            "there is a proof only {proviso}, and --allow does not list `{word}`"
        ));
        match self {
            Outcome::Task(task, Ok(Solved { theorem, bounds, skipped_descent, .. })) => {
                let points = theorem.points().unwrap_or_default().to_vec();
                Outcome::Task(task, Err(Unsolved { error, points, bounds, skipped_descent }))
            }
            Outcome::Question(question, Ok(answered)) => {
                let solutions = answered.statement().solutions.clone();
                let Answered { curve, bounds, skipped_descent, .. } = answered;
                let curve = curve.map(Box::new);
                let failure = Unanswered { error, solutions, curve, bounds, skipped_descent };
                Outcome::Question(question, Err(failure))
            }
            unproved => unproved,
        }
    }

    /// The sentence on a stated rank that the theorem shows to be too high.
    pub fn rank_note(&self) -> Option<String> {
        let assumed = self.assumed().filter(|assumed| assumed.ranks.is_empty())?;
        let upper = match self {
            Outcome::Task(_, outcome) => outcome.as_ref().ok()?.theorem.rank_bounds()[1],
            Outcome::Question(_, outcome) => outcome.as_ref().ok()?.bounds.upper?,
        };
        let stated = self.stated_rank().filter(|&stated| stated > upper)?;
        let tier = if assumed.grh { " under GRH" } else { "" };
        Some(format!("The stated rank {stated} is too high:{tier} the rank is at most {upper}."))
    }

    /// Whether a claim names a true solution that the theorem's list lacks.
    pub fn lacks(&self, claim: &Sorted) -> bool {
        match self {
            Outcome::Task(_, outcome) => outcome.as_ref().is_ok_and(|solved| {
                let listed = solved.theorem.points().unwrap_or_default();
                claim.points().iter().any(|point| !listed.contains(point))
            }),
            Outcome::Question(_, outcome) => outcome.as_ref().is_ok_and(|answered| {
                let listed = &answered.statement().solutions;
                claim.solutions().any(|values| listed.binary_search(values).is_err())
            }),
        }
    }

    /// A claim with a fault is also read in the other usual ways.
    pub fn compare(
        &self,
        claim: &Claim,
        reading: &QuestionReading,
        options: &Options,
    ) -> Comparison {
        match (self, &claim.sorted) {
            (Outcome::Task(task, outcome), Sorted::Points(audit)) => {
                let reading = reading.task().expect("the outcome is that of this reading");
                findings(claim, audit, &reading, outcome, options).comparison(task)
            }
            (Outcome::Question(Question { system, .. }, outcome), Sorted::Solutions(audit)) => {
                let known = match outcome {
                    Ok(answered) => &answered.statement().solutions,
                    Err(unanswered) => &unanswered.solutions,
                };
                let proviso = self.assumed().map(|assumed| assumed.proviso());
                let mut comparison = audit.compare(system, known, proviso);
                if comparison.is_wrong() {
                    let (text, notation) = (&claim.text, &reading.notation);
                    comparison.doubt =
                        SystemAudit::doubt(system, text, notation, known, outcome.is_ok());
                }
                comparison
            }
            _ => unreachable!("the claim was read for this question"),
        }
    }

    pub fn report(&self, label: Option<&str>, seconds: f64) -> Value {
        let mut report = match self {
            Outcome::Task(task, outcome) => report::result(task, outcome, seconds),
            Outcome::Question(question, outcome) => report::answer(question, outcome, seconds),
        };
        report["label"] = label.into();
        report
    }

    pub fn text(&self, remarks: &[String]) -> String {
        match self {
            Outcome::Task(task, outcome) => summary::text(task, outcome, remarks),
            Outcome::Question(question, outcome) => {
                summary::answer_text(question, outcome, remarks)
            }
        }
    }

    pub fn html(&self) -> Option<String> {
        match self {
            Outcome::Task(task, outcome) => Some(summary::html(task, outcome.as_ref().ok()?)),
            Outcome::Question(_, outcome) => outcome.as_ref().ok().map(summary::answer_html),
        }
    }
}

/// Two readings of one text may differ in how they hold a number, but not in what they print.
fn is_same_system(first: &System, second: &System) -> bool {
    first.ring() == second.ring()
        && first.letters() == second.letters()
        && first.cases() == second.cases()
        && first.constraint_texts() == second.constraint_texts()
}

fn findings(
    claim: &Claim,
    audit: &Audit,
    reading: &TaskReading,
    outcome: &Result<Solved, Unsolved>,
    options: &Options,
) -> Findings {
    let mut findings = Findings::new(&reading.task, audit, outcome);
    if findings.is_wrong() {
        let (curve, hints) = &claim.source;
        let inquiry = Inquiry { curve, hints, claim: &claim.text, reading, outcome };
        findings.doubt = inquiry.doubt(|task, points| solve_with(task, points, options));
    }
    findings
}
