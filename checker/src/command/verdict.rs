//! The verdict on one file, as text or as JSON.

use super::json::{self, quote};
use crate::proof::table;
use crate::theorem::{Allowed, Proved, wording};
use crate::{derive_within, file, limits};
use std::collections::BTreeSet;

/// How a file is checked.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The work, in multiples of the standard.
    pub work: u32,
    pub allowed: Allowed,
}

pub enum Verdict {
    /// `work` is the least multiple of the standard work that verifies the file.
    Verified {
        theorem: Proved,
        digest: String,
        work: u64,
    },
    /// A condition fails, or the theorem assumes more than is allowed.
    Rejected(String),
    /// So many times the standard work ran out. That says nothing about the proof.
    Unfinished(u32),
    Unreadable(String),
}

impl Verdict {
    pub fn of(bytes: &[u8], terms: Terms) -> Verdict {
        match derive_within(bytes, limits::WORK.saturating_mul(terms.work.into())) {
            (Err(refusal), _) if refusal.ran_out() => Verdict::Unfinished(terms.work),
            (Err(refusal), _) => Verdict::Rejected(refusal.to_string()),
            (Ok(theorem), units) => match terms.allowed.exceeded_by(&theorem) {
                Some(word) => Verdict::Rejected(format!(
                    "Allow: the proof is sound, but its theorem assumes `{word}`, which is not allowed"
                )),
                None => {
                    let work = units / limits::WORK + 1;
                    Verdict::Verified { theorem, digest: file::sha256(bytes), work }
                }
            },
        }
    }

    /// The exit status.
    pub fn status(&self) -> u8 {
        match self {
            Verdict::Verified { .. } => 0,
            Verdict::Rejected(_) | Verdict::Unfinished(_) => 1,
            Verdict::Unreadable(_) => 2,
        }
    }

    /// Why there is no theorem.
    pub fn reason(&self) -> String {
        match self {
            Verdict::Verified { .. } => String::new(),
            Verdict::Rejected(why) => why.clone(),
            Verdict::Unreadable(why) => format!("cannot read: {why}"),
            Verdict::Unfinished(work) => format!(
                "Limits: the check takes too much work for --work {work}, and no condition has \
                 failed so far; try --work {}, or --work all, which names the least that is enough",
                work.saturating_mul(10).max(1)
            ),
        }
    }

    pub fn text(&self, name: &str) -> String {
        match self {
            Verdict::Verified { theorem, digest, work } => {
                let mut lines = wording::lines(theorem);
                lines.extend((*work > 1).then(|| format!("This check needs --work {work}.")));
                format!("{name}: verified\n  {}\n  sha256 {digest}", lines.join("\n  "))
            }
            Verdict::Unfinished(_) => format!("{name}: not finished: {}", self.reason()),
            _ => format!("{name}: rejected: {}", self.reason()),
        }
    }

    pub fn json(&self, name: &str) -> String {
        let mut keys = vec![("verified", (self.status() == 0).to_string()), ("file", quote(name))];
        if let Verdict::Verified { theorem, digest, work } = self {
            keys.extend(json::theorem(theorem));
            keys.extend((*work > 1).then(|| ("work", work.to_string())));
            keys.push(("sha256", quote(digest)));
        } else {
            keys.push(("reason", quote(&self.reason())));
            let unfinished = matches!(self, Verdict::Unfinished(_));
            keys.extend(unfinished.then(|| ("unfinished", "true".to_string())));
        }
        json::object(&keys)
    }
}

/// The rules that a file uses and where to read them, without checking it.
pub fn rules(name: &str, bytes: &[u8], as_json: bool) -> Result<String, Verdict> {
    let proof = file::proof(bytes).map_err(|refusal| Verdict::Rejected(refusal.to_string()))?;
    let (known, mut seen) = (table::names().rules, BTreeSet::new());
    let used = proof.steps.iter().map(|step| &*step.rule).filter(|rule| seen.insert(*rule));
    let (mut lines, mut objects) = (Vec::new(), Vec::new());
    for rule in used {
        let lacking =
            || format!("UnknownRule: this checker lacks the rule {:?}", format!("{rule:.40}"));
        let home = known.get(rule).ok_or_else(|| Verdict::Rejected(lacking()))?;
        let folder = format!("checker/src/{}/", home.folder);
        let page = format!("docs/spec/{}", home.page);
        lines.push(format!("  {rule:<14}{folder:<26}{page}"));
        let keys = [("rule", quote(rule)), ("folder", quote(&folder)), ("page", quote(&page))];
        objects.push(json::object(&keys));
    }
    let shared = "Every rule also rests on proof/, theorem/ and arith/. The file was not checked.";
    Ok(match as_json {
        true => json::object(&[("file", quote(name)), ("rules", json::list(objects))]),
        false => format!("{name} uses these rules:\n{}\n  {shared}", lines.join("\n")),
    })
}
