//! The result for one curve, as the text that people read.

use super::script::minimal_polynomial;
use super::text::{lines, wrap};
use super::wording::{Wording, gap, hypothesis};
use super::words::{count, join, unmarked};
use super::{Certified, Subject, html};
use crate::question::{RankBounds, Solved, Task, Unsolved};
use ecint_check::Hypothesis;

/// The result of [`solve`](crate::solve) or of [`rank`](crate::rank). Its first sentence says what
/// is assumed, or why there is no theorem. The `remarks` are paragraphs that come next.
pub fn text(task: &Task, outcome: &Result<Solved, Unsolved>, remarks: &[String]) -> String {
    let subject = Subject::new(&task.problem.curve, task.equation.as_ref());
    let (opening, body) = match outcome {
        Ok(solved) => {
            let wording = wording(task, solved);
            (wording.assumption(), [vec![wording.text()], advice(&wording, solved.bounds)].concat())
        }
        Err(unsolved) => (format!("Not proved: {}.", unsolved.error), found(subject, unsolved)),
    };
    [&[opening + "\n"], remarks, &body].concat().join("\n")
}

/// The theorem as a fragment of HTML that needs no style sheet.
pub fn html(task: &Task, solved: &Solved) -> String {
    html::theorem(&wording(task, solved))
}

impl Certified {
    /// What is assumed, and the theorem.
    pub fn summary(&self) -> String {
        format!("{}\n\n{}", self.wording().assumption(), self.wording().text())
    }

    /// The same as a fragment of HTML.
    pub fn summary_html(&self) -> String {
        html::theorem(&self.wording())
    }
}

/// The sentence on a certificate that needs this many times the checker's standard work.
pub fn work(times: u32) -> Option<String> {
    (times > 1).then(|| {
        format!("It takes long to verify: ecint-check and ecint show need --work {times}.")
    })
}

fn wording<'a>(task: &'a Task, solved: &'a Solved) -> Wording<'a> {
    Wording {
        theorem: &solved.theorem,
        hypothesis: hypothesis(&task.problem, solved),
        subject: Subject::new(&task.problem.curve, task.equation.as_ref()),
    }
}

/// What would settle a rank that is not proved.
fn advice(wording: &Wording, bounds: RankBounds) -> Vec<String> {
    let mut paragraphs = Vec::new();
    if !wording.hypothesis.proves_rank() && bounds.upper.is_some() {
        paragraphs.push(known_rank(bounds));
    }
    let [lower, upper] = wording.theorem.rank_bounds();
    if wording.hypothesis == Hypothesis::GuessedRank || lower < upper {
        paragraphs.push(other_systems(wording.theorem.curve()));
    }
    paragraphs
}

/// The bounds that the prover has found, which no certificate holds.
fn known_rank(RankBounds { lower, upper, grh, .. }: RankBounds) -> String {
    let descent = if grh { "Under GRH, a descent" } else { "A descent" };
    wrap(&match upper {
        None => format!("The rank is at least {lower}. No upper bound was found."),
        Some(upper) if upper == lower => format!("{descent} shows that the rank is {upper}."),
        Some(upper) => format!("{descent} bounds the rank from above. {}", gap(lower, upper)),
    })
}

/// The commands with which other systems would look for generators and bound the rank.
fn other_systems(curve: &ecint_check::curve::Curve) -> String {
    let ainvs = join(&curve.a, ", ");
    let commands = match minimal_polynomial(curve.field, "x") {
        None => vec![
            format!("GP:    ellrank(ellinit([{ainvs}]), 4)"),
            format!("Sage:  EllipticCurve([{ainvs}]).gens()"),
            format!("Magma: MordellWeilShaInformation(EllipticCurve([{ainvs}]));"),
        ],
        Some(polynomial) => vec![
            format!(
                "Sage:  x = polygen(QQ); K.<a> = NumberField({polynomial}); \
                 EllipticCurve(K, [{ainvs}]).rank_bounds()"
            ),
            format!(
                "Magma: R<x> := PolynomialRing(Rationals()); K<a> := NumberField({polynomial}); \
                 RankBounds(EllipticCurve([K | {ainvs}]));"
            ),
        ],
    };
    let commands = join(commands, "\n    ");
    format!("Points that you know can be given with --gens. To learn more:\n\n    {commands}\n")
}

/// What was learnt of a curve that has no theorem.
fn found(subject: Subject, Unsolved { points, bounds, .. }: &Unsolved) -> Vec<String> {
    let setting = unmarked(&subject.setting());
    let mut paragraphs = vec![format!("{setting}\n\n    {}.\n", subject.equation())];
    let solutions = subject.solutions(points);
    if !solutions.is_empty() {
        let ([first, second], ring) = (subject.variables(), unmarked(&subject.ring()));
        let points = count(solutions.len(), "point");
        paragraphs.push(format!(
            "A search found {points} ({first}, {second}) over {ring}. There may be more.\n"
        ));
        paragraphs.push(lines(&subject.rows(&solutions)));
    }
    if *bounds != RankBounds::default() {
        paragraphs.push(known_rank(*bounds));
    }
    if bounds.upper.is_some_and(|upper| upper > bounds.lower) {
        paragraphs.push(other_systems(subject.curve()));
    }
    paragraphs
}
