//! Steps of true proofs, joined so that they do not fit. The older formats cannot say these.

use crate::{assert_fails, samples, verdict};
use ecint::input::{Hints, read_task};
use ecint::{Method, Options, solve};
use ecint_check::file;
use ecint_check::logarithms::proof::Reduction;
use ecint_check::proof::records::{Proof, Step, encode};

/// A list over Q(i), for these generators.
fn listed(equation: &str, generators: &str, method: Method) -> Proof {
    let [field, generators] = ["Q(i)", generators].map(|text| Some(text.to_string()));
    let task = read_task(equation, &Hints { field, generators, rank: None }).unwrap().task;
    let mut options = Options::default();
    options.method = Some(method);
    file::proof(&solve(&task, &options).unwrap().bytes).unwrap()
}

/// The rule `both` on the theorems of two proofs, with the goal of the first.
fn both(first: &Proof, second: &Proof) -> Proof {
    let mut proof = crate::after(second.steps.clone(), first);
    let premises = [proof.steps.len(), second.steps.len()].map(|count| count as u32 - 1);
    proof.steps.push(Step::new("both", &premises, &()).unwrap());
    proof
}

#[test]
fn both_takes_two_proofs_of_one_list() {
    const CURVE: &str = "y^2 = x^3 + 7";
    let chabauty = listed(CURVE, "(-2, i)", Method::Chabauty);
    let logarithms = |equation, generators| listed(equation, generators, Method::Logarithms);
    let same = logarithms(CURVE, "(-2, i)");
    verdict(&both(&chabauty, &same)).unwrap();
    for (forged, detail) in [
        (both(&same, &chabauty), "out of order"),
        (both(&chabauty, &chabauty), "repeated"),
        (both(&chabauty, &logarithms("v^2 = u^3 + 7", "(-2, i)")), "different lists"),
        (both(&chabauty, &logarithms(CURVE, "(-2, -i)")), "other generators"),
    ] {
        assert_fails(&forged, "Join", detail, detail);
    }
}

/// Without its shells, the list would need only the torsion points.
#[test]
fn a_list_in_a_positive_rank_has_shells() {
    let mut proof = listed("y^2 = x^3 + 7", "(-2, i)", Method::Logarithms);
    let step = proof.steps.iter_mut().find(|step| step.rule == "logarithms").unwrap();
    step.data = encode(&None::<Reduction>).unwrap();
    assert_fails(&proof, "Join", "only a rank above 0", "no shells");
}

#[test]
fn grh_is_never_discharged() {
    let mut proof = samples().remove("version-2-grh").unwrap();
    let mut again = proof.steps.last().unwrap().clone();
    assert_eq!(again.rule, "discharge");
    again.premises[0] = proof.steps.len() as u32 - 1;
    proof.steps.push(again);
    assert_fails(&proof, "Join", "not the one assumed", "twice");
}

/// The descent alone gives the bound 2 where the pairing gives 0.
#[test]
fn a_higher_bound_discharges_nothing() {
    let mut proof = samples().remove("version-3-pairing").unwrap();
    let step = proof.steps.iter_mut().find(|step| step.rule == "pairing").unwrap();
    *step = Step::new("rank-bound", &step.premises[..1], &()).unwrap();
    assert_fails(&proof, "Join", "not the one assumed", "no pairing");
}

#[test]
fn the_most_steps_and_premises() {
    let chain = |steps: u32, premises: usize| {
        let step = |i: u32| Step::new("both", &vec![i; premises], &()).unwrap();
        let mut proof = samples().remove("version-1").unwrap();
        proof.steps.truncate(1);
        proof.steps.extend((0..steps - 1).map(step));
        proof
    };
    assert_fails(&chain(64, 64), "Premises", "step 1", "at the limits");
    assert_fails(&chain(65, 2), "Limits", "steps", "too many steps");
    assert_fails(&chain(2, 65), "Limits", "premises", "too many premises");
}
