//! The verdict on one file, as text or as JSON.

use super::Standing;
use super::json::{self, quote};
use crate::proof::table;
use crate::theorem::{Allowed, Proved, wording};
use crate::{Refusal, derive_within, file, limits};

/// How a file is checked.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The work, in multiples of the standard.
    pub work: u32,
    /// With a list, an open member of a family is not allowed either.
    pub allowed: Option<Allowed>,
}

pub enum Verdict {
    /// `units` is the work that the check took.
    Verified {
        theorem: Proved,
        digest: String,
        units: u64,
    },
    /// A condition fails, or the theorem assumes more than is allowed.
    Rejected(String),
    /// So many times the standard work ran out. That says nothing about the proof.
    Unfinished(u32),
    Unreadable(String),
}

impl Terms {
    pub fn units(self) -> u64 {
        limits::WORK.saturating_mul(self.work.into())
    }

    pub(super) fn refused(self, refusal: &Refusal) -> Verdict {
        match refusal.ran_out() {
            true => Verdict::Unfinished(self.work),
            false => Verdict::Rejected(refusal.to_string()),
        }
    }
}

impl Verdict {
    pub(super) fn of(bytes: &[u8], terms: Terms) -> Verdict {
        let (theorem, units) = match derive_within(bytes, terms.units()) {
            (Ok(theorem), units) => (theorem, units),
            (Err(refusal), _) => return terms.refused(&refusal),
        };
        match terms.allowed.and_then(|allowed| allowed.exceeded_by(&theorem)) {
            Some(word) => Verdict::Rejected(format!(
                "Allow: the proof is sound, but its theorem assumes `{word}`, which is not allowed"
            )),
            None => Verdict::Verified { theorem, digest: file::sha256(bytes), units },
        }
    }

    /// The verdict on a file that stands for itself. That of a family needs its folder.
    pub fn alone(bytes: &[u8], terms: Terms) -> Verdict {
        match Verdict::of(bytes, terms) {
            #[cfg(feature = "family")]
            Verdict::Verified { theorem, .. }
                if matches!(theorem.statement(), crate::theorem::Statement::Family(_)) =>
            {
                Verdict::Rejected(
                    "Family: this lists the members of a family; check the folder in which it is \
                     named family.cert"
                        .to_string(),
                )
            }
            verdict => verdict,
        }
    }

    pub fn standing(&self) -> Standing {
        match self {
            Verdict::Verified { theorem, .. } => Standing::of(theorem.assumptions()),
            Verdict::Rejected(_) => Standing::Rejected,
            Verdict::Unfinished(_) => Standing::Unfinished,
            Verdict::Unreadable(_) => Standing::Unreadable,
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
            Verdict::Verified { theorem, digest, units } => {
                let mut lines = wording::lines(theorem);
                lines.extend(raised(*units).map(|work| format!("This check needs --work {work}.")));
                format!("{name}: verified\n  {}\n  sha256 {digest}", lines.join("\n  "))
            }
            Verdict::Unfinished(_) => format!("{name}: not finished: {}", self.reason()),
            _ => format!("{name}: rejected: {}", self.reason()),
        }
    }

    pub fn json(&self, name: &str) -> String {
        let mut keys =
            vec![("verified", (self.standing().status() == 0).to_string()), ("file", quote(name))];
        if let Verdict::Verified { theorem, digest, units } = self {
            keys.extend(json::theorem(theorem));
            keys.extend(raised(*units).map(|work| ("work", work.to_string())));
            keys.push(("sha256", quote(digest)));
        } else {
            keys.push(("reason", quote(&self.reason())));
            let unfinished = matches!(self, Verdict::Unfinished(_));
            keys.extend(unfinished.then(|| ("unfinished", "true".to_string())));
        }
        json::object(&keys)
    }
}

/// The least value of `--work` for a check of so many units, unless that is 1.
fn raised(units: u64) -> Option<u64> {
    (units >= limits::WORK).then(|| units / limits::WORK + 1)
}

/// The rules that some files use and where to read them, without checking the files.
pub fn rules(
    name: &str,
    files: impl Iterator<Item = Result<Vec<u8>, String>>,
    as_json: bool,
) -> Result<String, Verdict> {
    let (known, mut used) = (table::names().rules, Vec::new());
    for bytes in files {
        let proof = file::proof(&bytes.map_err(Verdict::Unreadable)?);
        for step in proof.map_err(|refusal| Verdict::Rejected(refusal.to_string()))?.steps {
            let rule = format!("{:.40}", step.rule);
            let lacking = || format!("UnknownRule: this checker lacks the rule {rule:?}");
            let entry = known.get_key_value(&*rule).ok_or_else(|| Verdict::Rejected(lacking()))?;
            used.extend((!used.contains(&entry)).then_some(entry));
        }
    }
    let (mut lines, mut objects) = (Vec::new(), Vec::new());
    for (rule, home) in used {
        let folder = format!("checker/src/{}/", home.folder);
        let page = format!("docs/spec/{}", home.page);
        lines.push(format!("  {rule:<14}{folder:<26}{page}"));
        let keys = [("rule", quote(rule)), ("folder", quote(&folder)), ("page", quote(&page))];
        objects.push(json::object(&keys));
    }
    let shared = "Every rule also rests on proof/, theorem/ and arith/, and on the results in \
        docs/spec/sources.md. Nothing was checked.";
    Ok(match as_json {
        true => json::object(&[("file", quote(name)), ("rules", json::list(objects))]),
        false => format!("{name} uses these rules:\n{}\n  {shared}", lines.join("\n")),
    })
}
