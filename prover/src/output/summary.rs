//! The result for one curve, as the text that people read.

use super::posed::Posed;
use super::script::minimal_polynomial;
use super::text::{displayed, lines, listed, wrap};
use super::wording::{Wording, hypothesis};
use super::words::{count, join, unmarked};
use super::{Assumed, Certified, CertifiedSolutions, Subject};
use crate::question::{Answered, Question, Unanswered};
use crate::question::{Gap, RankBounds, Solved, Task, Unsolved};
use ecint_check::Hypothesis;
use ecint_check::curve::Curve;

pub use super::statement::work;

/// The result of [`solve`](crate::solve) or of [`rank`](crate::rank). Its first sentence says what
/// is assumed, or why there is no theorem. The `remarks` are paragraphs that come next.
pub fn text(task: &Task, outcome: &Result<Solved, Unsolved>, remarks: &[String]) -> String {
    let subject = Subject::new(&task.problem.curve, task.equation.as_ref());
    let (opening, body) = match outcome {
        Ok(solved) => {
            let wording = wording(task, solved);
            let statement = wording.statement();
            (statement.opening(), [vec![statement.text()], advice(&wording, solved)].concat())
        }
        Err(unsolved) => (format!("Not proved: {}.\n", unsolved.error), found(subject, unsolved)),
    };
    [&[opening], remarks, &body].concat().join("\n")
}

/// The theorem as a fragment of HTML that needs no style sheet.
pub fn html(task: &Task, solved: &Solved) -> String {
    wording(task, solved).statement().html()
}

/// As [`text`], for the result of [`answer`](crate::answer).
pub fn answer_text(
    question: &Question,
    outcome: &Result<Answered, Unanswered>,
    remarks: &[String],
) -> String {
    let (opening, body) = match outcome {
        Ok(answered) => {
            let statement = CertifiedSolutions::of(answered).statement();
            (statement.opening(), [vec![statement.text()], answer_advice(answered)].concat())
        }
        Err(unanswered) => {
            let body = solutions_found(Posed(&question.system), unanswered);
            (format!("Not proved: {}.\n", unanswered.error), body)
        }
    };
    [&[opening], remarks, &body].concat().join("\n")
}

/// As [`html`], for a theorem on a system.
pub fn answer_html(answered: &Answered) -> String {
    CertifiedSolutions::of(answered).statement().html()
}

/// What would settle the rank of the last curve, if that is assumed.
fn answer_advice(
    Answered { theorem, curve, bounds, skipped_descent, .. }: &Answered,
) -> Vec<String> {
    let Some(curve) = curve.as_ref().filter(|_| bounds.upper != Some(bounds.lower)) else {
        return Vec::from_iter(cost_of_grh(*bounds));
    };
    let commands = Assumed::of(theorem).guessed().then(|| other_systems(curve, *bounds));
    beside_assumed_rank(*bounds, skipped_descent.as_deref()).into_iter().chain(commands).collect()
}

/// What was learnt of a system that has no theorem.
fn solutions_found(posed: Posed, unanswered: &Unanswered) -> Vec<String> {
    let Unanswered { solutions, curve, bounds, skipped_descent, .. } = unanswered;
    let (setting, equations) = (unmarked(&posed.setting()), displayed(&posed.0.equation_texts()));
    let (found, scope) = (count(solutions.len(), "solution"), posed.scope());
    let more = if solutions.is_empty() { "some" } else { "more" };
    let search = wrap(&format!("A search found {found} {scope}. There may be {more}."));
    let lists = listed(&posed.lists(solutions));
    let mut paragraphs = vec![format!("{setting}\n\n{equations}"), search + &lists];
    if let Some(curve) = curve {
        let model = Subject::new(curve, None).beside(posed.0.letters()).model();
        paragraphs.push(wrap(&format!("The proof would use the elliptic curve ${model}$.")));
        paragraphs.extend(known_rank(*bounds, skipped_descent.as_deref()));
        if bounds.upper.is_some_and(|upper| upper > bounds.lower) {
            paragraphs.push(other_systems(curve, *bounds));
        }
    }
    paragraphs
}

impl Certified {
    /// What is assumed, and the theorem.
    pub fn summary(&self) -> String {
        self.wording().statement().summary()
    }

    /// The same as a fragment of HTML.
    pub fn summary_html(&self) -> String {
        self.wording().statement().html()
    }
}

fn wording<'a>(task: &'a Task, solved: &'a Solved) -> Wording<'a> {
    Wording {
        theorem: &solved.theorem,
        hypothesis: hypothesis(&task.problem, solved),
        subject: Subject::new(&task.problem.curve, task.equation.as_ref()),
    }
}

/// What would settle a rank that is not proved.
fn advice(wording: &Wording, solved: &Solved) -> Vec<String> {
    let (bounds, mut paragraphs) = (solved.bounds, Vec::new());
    if wording.hypothesis.proves_rank() {
        paragraphs.extend(bounds.gap.map(|gap| wrap(&gap.to_string())));
        paragraphs.extend(cost_of_grh(bounds));
    } else {
        paragraphs.extend(beside_assumed_rank(bounds, solved.skipped_descent.as_deref()));
    }
    let [lower, upper] = wording.theorem.rank_bounds();
    if wording.hypothesis == Hypothesis::GuessedRank || lower < upper {
        paragraphs.push(other_systems(wording.theorem.curve(), bounds));
    }
    paragraphs
}

fn cost_of_grh(bounds: RankBounds) -> Option<String> {
    bounds.cost_of_grh.filter(|_| bounds.grh).map(|cost| wrap(&cost.to_string()))
}

/// What the prover has found beside a rank that is assumed. No certificate holds it.
fn beside_assumed_rank(bounds: RankBounds, skipped_descent: Option<&str>) -> Option<String> {
    let mut sentences = Vec::from_iter(bounds.upper.map(|_| known_bounds(bounds)));
    sentences.extend(bounds.gap.map(|gap| gap.to_string()));
    sentences.extend(evidence(bounds, skipped_descent));
    if bounds.root_number.is_some_and(|sign| (sign < 0) != (bounds.lower % 2 == 1)) {
        sentences.push("Warning: the assumed rank is probably too low.".to_string());
    }
    (!sentences.is_empty()).then(|| wrap(&sentences.join(" ")))
}

/// What the prover has found of the rank of a curve that has no theorem.
fn known_rank(bounds: RankBounds, skipped_descent: Option<&str>) -> Option<String> {
    let sentences = [vec![known_bounds(bounds)], evidence(bounds, skipped_descent)].concat();
    let is_known = bounds != RankBounds::default() || skipped_descent.is_some();
    is_known.then(|| wrap(&sentences.join(" ")))
}

fn known_bounds(RankBounds { lower, upper, grh, .. }: RankBounds) -> String {
    let descent = if grh { "Under GRH, a descent" } else { "A descent" };
    match upper {
        None => format!("The rank is at least {lower}. No upper bound was found."),
        Some(upper) if upper == lower => format!("{descent} shows that the rank is {upper}."),
        Some(upper) => format!("{descent} shows that the rank lies between {lower} and {upper}."),
    }
}

/// The sentences on a skipped descent, and on the root number while the rank is open.
fn evidence(bounds: RankBounds, skipped_descent: Option<&str>) -> Vec<String> {
    let skipped = skipped_descent.map(|reason| format!("The descent was skipped: {reason}."));
    let parity = bounds.root_number.filter(|_| bounds.upper != Some(bounds.lower)).map(|sign| {
        let parity = if sign < 0 { "odd" } else { "even" };
        format!("The root number is {sign:+}, so the rank should be {parity}.")
    });
    skipped.into_iter().chain(parity).collect()
}

/// The commands with which other systems would look for generators and bound the rank.
fn other_systems(curve: &Curve, bounds: RankBounds) -> String {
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
    let hint = match bounds.gap {
        Some(Gap::OrderFour) => "",
        _ => "Points that you know can be given with --gens. ",
    };
    format!("{hint}To learn more:\n\n    {commands}\n")
}

/// What was learnt of a curve that has no theorem.
fn found(
    subject: Subject,
    Unsolved { points, bounds, skipped_descent, .. }: &Unsolved,
) -> Vec<String> {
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
    paragraphs.extend(known_rank(*bounds, skipped_descent.as_deref()));
    if bounds.upper.is_some_and(|upper| upper > bounds.lower) {
        paragraphs.push(other_systems(subject.curve(), *bounds));
    }
    paragraphs
}
