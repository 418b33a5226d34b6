//! The folder of a family: each member against its certificate, and the table of what is verified.

use super::json::{self, quote};
use super::{Folder, Standing, Tally, Terms, Verdict};
use crate::family::proof::Entry;
use crate::family::{FILE, Family, Member};
use crate::theorem::wording::Pen;
use crate::theorem::{Assumption, Statement};
use crate::{file, work};
use std::collections::{BTreeMap, BTreeSet};

pub enum Row {
    Proved(Box<Member>),
    Singular,
    Open,
}

/// A family that is verified, member by member.
pub struct Table {
    pub family: Family,
    /// That of `family.cert`, which fixes every other file.
    pub digest: String,
    pub rows: Vec<Row>,
}

/// The files that keep a family from being verified, each with its verdict.
pub type Faults = Vec<(String, Verdict)>;

impl Table {
    /// `progress` is told how many members are done, and how many there are.
    pub fn check(
        folder: &impl Folder,
        terms: Terms,
        mut progress: impl FnMut(usize, usize),
    ) -> Result<Table, Faults> {
        let (family, digest) = index(folder, terms).map_err(|it| vec![(FILE.to_string(), it)])?;
        let (template, entries) = (family.template(), family.entries());
        let owner = |(i, entry): (usize, &Entry)| match entry {
            Entry::Proved(digest) => Some((*digest, i)),
            _ => None,
        };
        let owners = entries.iter().enumerate().filter_map(owner).collect();
        let check = Check { family: &family, owners, folder, terms };

        let (mut rows, mut faults) = (Vec::new(), Faults::new());
        let mut unclaimed: BTreeSet<_> = folder.names().iter().filter(|it| *it != FILE).collect();
        for (i, entry) in entries.iter().enumerate() {
            progress(i, entries.len());
            let name = template.file_name(i);
            let present = matches!(entry, Entry::Proved(_)) && unclaimed.remove(&name);
            match check.row(i, present) {
                Ok(row) => rows.push(row),
                // The members share their formulas, so the rest could take as long.
                Err(verdict @ Verdict::Unfinished(_)) => {
                    faults.push((name, verdict));
                    return Err(faults);
                }
                Err(verdict) => faults.push((name, verdict)),
            }
        }
        faults.extend(unclaimed.into_iter().map(|name| (name.clone(), check.stray(name))));
        if faults.is_empty() { Ok(Table { family, digest, rows }) } else { Err(faults) }
    }

    pub fn tally(&self) -> Tally {
        let mut tally = Tally::default();
        for (i, row) in self.rows.iter().enumerate() {
            tally.add(row.standing(), &self.family.template().label(i));
        }
        tally
    }

    /// The sentences that stand above the table.
    pub fn heading(&self) -> Vec<String> {
        let mut lines = self.family.template().lines();
        lines.push("Each row has all of them, under what it assumes.".to_string());
        let members = self.rows.iter().filter_map(|row| match row {
            Row::Proved(member) => Some(member),
            _ => None,
        });
        let cites = Vec::from_iter(BTreeSet::from_iter(members.flat_map(|it| it.cites.clone())));
        if !cites.is_empty() {
            lines.push(format!("The proofs rely on published theorems: {}.", cites.join("; ")));
        }
        lines
    }

    /// The member, what it assumes, and its solutions.
    pub fn cells(&self, member: usize) -> [String; 3] {
        let (template, label) = (self.family.template(), self.family.template().label(member));
        let (member, pen) = match &self.rows[member] {
            Row::Proved(member) => (member, template.pen()),
            Row::Singular => return [label, "-".into(), "singular: nothing is claimed".into()],
            Row::Open => return [label, "-".into(), "OPEN: there is no theorem".into()],
        };
        let tuples: Vec<_> = member.solutions.iter().map(|solution| pen.tuple(solution)).collect();
        let mut solutions = if tuples.is_empty() { "none".to_string() } else { tuples.join(", ") };
        // Where the field varies, so does the meaning of its generator.
        let irrational = member.solutions.iter().flatten().any(|x| x.v != 0);
        if irrational && template.record().radical.is_some() {
            let square = pen.write(member.ring.field().element(0, 1).pow(2));
            solutions += &format!(", where {}^2 = {square}", pen.generator());
        }
        [label, assumed(member, pen), solutions]
    }

    pub fn text(&self, name: &str) -> String {
        let titles = ["member", "assumes", "solutions"].map(String::from);
        let rows =
            || [titles.clone()].into_iter().chain((0..self.rows.len()).map(|i| self.cells(i)));
        // One long assumption should not widen every row.
        let width = |column: usize| rows().map(|row| row[column].len().min(24)).max().unwrap_or(0);
        let (first, second) = (width(0), width(1));
        let mut lines = self.heading();
        lines.extend(rows().map(|[a, b, c]| format!("  {a:first$}  {b:second$}  {c}")));
        lines.extend(self.tally().lines("members"));
        format!("{name}: verified\n  {}\n  sha256 {} ({FILE})", lines.join("\n  "), self.digest)
    }

    /// The line of JSON for one member.
    pub fn json(&self, member: usize) -> String {
        let values = self.family.template().values(member).into_iter();
        let values = values.map(|(name, value)| format!(r#"{}:"{value}""#, quote(name)));
        let mut keys = vec![("parameters", format!("{{{}}}", Vec::from_iter(values).join(",")))];
        let (status, verified) = match &self.rows[member] {
            Row::Proved(_) => ("proved", true),
            Row::Singular => ("singular", true),
            Row::Open => ("open", false),
        };
        keys.extend([("verified", verified.to_string()), ("status", quote(status))]);
        if let Row::Proved(proved) = &self.rows[member] {
            let letters = &self.family.template().record().system.letters;
            keys.push(("file", quote(&self.family.template().file_name(member))));
            keys.extend(json::hypotheses(&proved.assumes, &proved.cites));
            keys.extend(json::assumed_ranks(&proved.assumes).filter(|_| proved.rank.is_none()));
            keys.extend(json::domain(&proved.ring, &self.family.template().constraint_texts()));
            keys.extend(proved.rank.map(|rank| ("rank", rank.to_string())));
            keys.push(("variables", json::list(letters.iter().map(|letter| quote(letter)))));
            keys.push(("solutions", json::list(proved.solutions.iter().map(json::numbers))));
        }
        json::object(&keys)
    }
}

impl Row {
    pub fn standing(&self) -> Standing {
        match self {
            Row::Proved(member) => Standing::of(&member.assumes),
            Row::Singular => Standing::Singular,
            Row::Open => Standing::Open,
        }
    }
}

/// A member that is not a curve itself names the curve whose rank it assumes.
fn assumed(member: &Member, pen: Pen) -> String {
    let words = member.assumes.iter().map(|assumption| match assumption {
        Assumption::Grh => "GRH".to_string(),
        Assumption::RankAtMost { curve, bound, guessed } => {
            let whose =
                member.rank.map_or_else(|| format!(" of {}", pen.ainvs(curve)), |_| "".into());
            format!("rank{whose} <= {bound}{}", if *guessed { " (GUESS)" } else { "" })
        }
    });
    let words: Vec<_> = words.collect();
    if words.is_empty() { "nothing".to_string() } else { words.join(", ") }
}

/// The family of a folder, and the digest of its file.
fn index(folder: &impl Folder, terms: Terms) -> Result<(Family, String), Verdict> {
    match Verdict::of(&folder.read(FILE).map_err(Verdict::Unreadable)?, terms) {
        Verdict::Verified { theorem, digest, .. } => match theorem.statement() {
            Statement::Family(family) => Ok(((**family).clone(), digest)),
            _ => Err(Verdict::Rejected("Family: this theorem is not on a family".to_string())),
        },
        verdict => Err(verdict),
    }
}

struct Check<'a, F> {
    family: &'a Family,
    /// A member for each digest. Two with the same equation may share one.
    owners: BTreeMap<[u8; 32], usize>,
    folder: &'a F,
    terms: Terms,
}

impl<F: Folder> Check<'_, F> {
    fn row(&self, member: usize, present: bool) -> Result<Row, Verdict> {
        let (template, label) = (self.family.template(), self.family.template().label(member));
        let reject = |why: String| Err(Verdict::Rejected(why));
        let digest = match self.family.entries()[member] {
            Entry::Singular => return Ok(Row::Singular),
            Entry::Open if self.terms.allowed.is_none() => return Ok(Row::Open),
            Entry::Open => return reject(format!("Allow: the member {label} is open")),
            Entry::Proved(digest) if present => digest,
            Entry::Proved(_) => return reject(format!("Missing: the member {label} has no file")),
        };
        let bytes = self.folder.read(&template.file_name(member)).map_err(Verdict::Unreadable)?;
        if file::digest(&bytes) != digest {
            return reject(match self.owner(&bytes) {
                Some(other) => {
                    format!("Swapped: this is the certificate of {other}, not of {label}")
                }
                None => format!("Foreign: this is not the certificate that is listed for {label}"),
            });
        }
        let theorem = match Verdict::of(&bytes, self.terms) {
            Verdict::Verified { theorem, .. } => theorem,
            verdict => return Err(verdict),
        };
        let matched = work::metered(self.terms.units(), || template.member(member, &theorem)).0;
        Ok(Row::Proved(Box::new(matched.map_err(|refusal| self.terms.refused(&refusal))?)))
    }

    /// The verdict on a file that is no member's.
    fn stray(&self, name: &str) -> Verdict {
        match self.folder.read(name).map(|bytes| self.owner(&bytes)) {
            Ok(Some(owner)) => Verdict::Rejected(format!("Repeated: this is a copy of {owner}")),
            Ok(None) => Verdict::Rejected("Foreign: no member has this certificate".to_string()),
            Err(why) => Verdict::Unreadable(why),
        }
    }

    fn owner(&self, bytes: &[u8]) -> Option<String> {
        self.owners.get(&file::digest(bytes)).map(|&member| self.family.template().label(member))
    }
}
