//! One member of a family: recalled from the folder, or proved and kept there.

use super::deposit::Deposit;
use super::verdicts::Verdict;
use crate::cli::attempt::{Attempt, Plan, add_note};
use crate::cli::claim::Claim;
use crate::cli::threads::guarded;
use crate::family::claim::{Claimed, ClaimedTable};
use crate::input::{FamilyReading, QuestionReading};
use crate::output::family::Methods;
use crate::output::report;
use crate::question::{Error, RankPolicy};
use ecint_check::family::proof::Entry;
use ecint_check::family::{Member, Template, is_singular};
use ecint_check::file;
use ecint_check::report::Standing;
use ecint_check::report::family::Row;
use serde_json::{Value, json};

/// A kept certificate may take this many times the standard work. The prover writes none that
/// takes more.
const KEPT_WORK: u32 = 10_000;

/// What all members share.
pub struct Members<'a> {
    pub reading: &'a FamilyReading,
    pub template: &'a Template,
    pub claim: Option<&'a ClaimedTable>,
    pub deposit: Option<&'a Deposit>,
}

/// The result for one member.
pub struct Settled {
    pub member: usize,
    /// As `--json` prints it.
    pub report: Value,
    pub entry: Entry,
    pub row: Row,
    pub methods: Methods,
    pub verdict: Option<Verdict>,
}

/// The same, before the folder has it.
struct Found {
    report: Value,
    /// What the certificate says of this member, and its bytes.
    theorem: Option<(Member, Vec<u8>)>,
    verdict: Option<Verdict>,
    /// Whether the folder's file was a theorem on this member that this run could use.
    was_recalled: bool,
}

impl Members<'_> {
    /// A fault costs this member alone. Only a folder that cannot be written is an error.
    pub fn settle(&self, member: usize, plan: &Plan) -> Result<Settled, Error> {
        let (label, name) = (self.template.label(member), self.template.file_name(member));
        let kept = self.deposit.and_then(|deposit| deposit.certificate(&name));
        let found = guarded(|| self.find(member, plan, kept.as_deref()));
        let Found { mut report, theorem, verdict, was_recalled } = found.unwrap_or_else(|error| {
            let verdict = self.claim.map(|_| Verdict::unjudged("the member is not proved"));
            Found::bare(report::refusal(&error, None, 0.0), verdict)
        });

        if let Some(deposit) = self.deposit {
            let bytes = theorem.as_ref().map(|(_, bytes)| &bytes[..]);
            if kept.is_some() && !was_recalled && bytes != kept.as_deref() {
                let aside = deposit.set_aside(&name)?;
                let note = "The folder's file does not prove this member as this run asks";
                add_note(&mut report, &format!("{note}, so it is now named {aside}."));
            }
            if let Some(bytes) = bytes {
                if Some(bytes) != kept.as_deref() {
                    deposit.keep(&name, bytes)?;
                }
                report["certificate"] = name.into();
            }
        }
        let values = self.template.values(member).into_iter();
        report["parameters"] = values.map(|(name, value)| (name, value.to_string())).collect();
        report["label"] = label.into();

        let (entry, row, methods) = match theorem {
            Some((theorem, bytes)) => {
                let entry = Entry::Proved(file::digest(&bytes));
                (entry, Row::Proved(Box::new(theorem)), Methods::of(&bytes))
            }
            None if report["status"] == "singular" => {
                (Entry::Singular, Row::Singular, Methods::default())
            }
            None => (Entry::Open, Row::Open, Methods::default()),
        };
        Ok(Settled { member, report, entry, row, methods, verdict })
    }

    fn find(&self, member: usize, plan: &Plan, kept: Option<&[u8]>) -> Result<Found, Error> {
        let system = self.template.system(member).map_err(|why| Error::Invalid(why.detail))?;
        let claimed = self.claim.map(|table| table.of(member));
        if is_singular(&system)? {
            let disc = system.ring().field().disc();
            let report = json!({ "status": "singular", "disc": disc, "ainvs": null });
            let has_row = matches!(claimed, Some(Claimed::List(_) | Claimed::Nothing));
            let verdict = has_row.then(|| Verdict::unjudged("the member is singular"));
            return Ok(Found::bare(report, verdict));
        }
        let reading = self.reading.member(&system)?;
        let claim =
            claimed.and_then(|it| it.list()).map(|it| it.read(|text| Claim::read(text, &reading)));
        let mut found = self.prove(member, &reading, claim.transpose()?.as_ref(), plan, kept)?;
        found.verdict = match claimed {
            Some(Claimed::Nothing) => Some(Verdict::unjudged("its row claims nothing")),
            Some(Claimed::NoRow) => found.verdict.map(Verdict::without_row),
            _ => found.verdict,
        };
        Ok(found)
    }

    /// A kept theorem is verified again. One that assumes a rank gives way only to a better one.
    fn prove(
        &self,
        member: usize,
        reading: &QuestionReading,
        claim: Option<&Claim>,
        plan: &Plan,
        kept: Option<&[u8]>,
    ) -> Result<Found, Error> {
        let recalled = kept
            .and_then(|bytes| Attempt::recall(reading, claim, plan, bytes, KEPT_WORK))
            .and_then(|attempt| self.matched(member, attempt).ok());
        let fresh = || self.matched(member, Attempt::prove(reading, claim, plan));
        let Some(recalled) = recalled else { return fresh() };
        let is_final =
            recalled.standing() <= Standing::Grh || plan.options.rank == RankPolicy::Assume;
        let better = match is_final {
            true => None,
            false => guarded(fresh).ok().filter(|fresh| {
                // More independent points refute the assumed rank, even without a new theorem.
                fresh.standing() < recalled.standing() || fresh.points() > recalled.points()
            }),
        };
        Ok(match better {
            Some(better) => Found { was_recalled: better.theorem.is_some(), ..better },
            None => Found { was_recalled: true, ..recalled },
        })
    }

    /// The checker matches the attempt's theorem, if it has one, with the member.
    fn matched(&self, member: usize, attempt: Attempt) -> Result<Found, Error> {
        let theorem = match attempt.theorem().zip(attempt.certificate()) {
            Some((theorem, bytes)) => {
                Some((self.template.member(member, theorem)?, bytes.to_vec()))
            }
            None => None,
        };
        let is_conditional = theorem.as_ref().is_some_and(|(it, _)| !it.assumes.is_empty());
        let verdict = attempt.comparison().map(|it| Verdict::of(it, is_conditional));
        Ok(Found { report: attempt.report, theorem, verdict, was_recalled: false })
    }
}

impl Found {
    fn bare(report: Value, verdict: Option<Verdict>) -> Found {
        Found { report, theorem: None, verdict, was_recalled: false }
    }

    fn standing(&self) -> Standing {
        self.theorem.as_ref().map_or(Standing::Open, |(member, _)| Standing::of(&member.assumes))
    }

    /// How many independent points are known.
    fn points(&self) -> u64 {
        self.report["rank_bounds"][0].as_u64().unwrap_or(0)
    }
}
