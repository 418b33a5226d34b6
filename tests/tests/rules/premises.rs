//! Each step of each sample, with premises or assumptions that do not belong to it.

use crate::{after, ancestry, assert_fails, samples, undischarged, verdict};
use ecint_check::proof::records::{Named, Proof, Step};
use ecint_check::proof::table;
use std::collections::BTreeSet;

/// The rules whose facts are about no curve.
const WITHOUT_CURVE: [&str; 8] =
    ["primality", "scaling", "map", "general", "local", "squeeze", "solutions", "family"];

/// The proof with one premise of one step replaced by the last of some other steps.
fn grafted(proof: &Proof, step: usize, premise: usize, others: Vec<Step>) -> Proof {
    let offset = others.len();
    let mut proof = after(others, proof);
    proof.steps[offset + step].premises[premise] = offset as u32 - 1;
    proof.steps = ancestry(&proof.steps, proof.steps.len() - 1);
    proof
}

/// Each step with the position of each of its premises.
fn links(proof: &Proof) -> Vec<(usize, usize)> {
    let own = |(i, step): (usize, &Step)| (0..step.premises.len()).map(move |j| (i, j));
    proof.steps.iter().enumerate().flat_map(own).collect()
}

/// The steps up to a fact of this rule that shares no curve with a proof.
fn foreign(rule: &str, proof: &Proof) -> Vec<Step> {
    let is_own = |step: &Step| {
        step.premises.is_empty() && step.rule != "primality" && proof.steps.contains(step)
    };
    let found = samples().into_values().find_map(|other| {
        let steps = ancestry(&other.steps, other.steps.iter().position(|it| it.rule == rule)?);
        (!steps.iter().any(is_own)).then_some(steps)
    });
    found.unwrap_or_else(|| panic!("a second sample of the rule {rule} is needed"))
}

#[test]
fn every_rule_has_a_sample_that_verifies() {
    let mut used = BTreeSet::new();
    for (name, proof) in samples() {
        verdict(&proof).expect(&name);
        used.extend(proof.steps.into_iter().map(|step| step.rule));
    }
    assert!(used.iter().eq(table::names().rules.keys()), "{used:?}");
}

#[test]
fn a_premise_from_another_curve_is_rejected() {
    for (name, proof) in samples() {
        for (i, j) in links(&proof) {
            let rule_of = |&premise: &u32| proof.steps[premise as usize].rule.as_str();
            let (step, rule) = (&proof.steps[i], rule_of(&proof.steps[i].premises[j]));
            if rule == "primality" {
                continue;
            }
            let forged = grafted(&proof, i, j, foreign(rule, &proof));
            let case = format!("{name}, premise {j} of {}", step.rule);
            let on_curves = step.premises.iter().filter(|it| !WITHOUT_CURVE.contains(&rule_of(it)));
            if on_curves.count() > 1 {
                assert_fails(&forged, "Premises", "different curves", &case);
            } else {
                // The step's record fails on the other curve, or else its fact fails further on.
                let condition = verdict(&forged).expect_err(&case).rule.to_string();
                assert_ne!(condition, "UnknownRule", "{case}");
            }
        }
    }
}

#[test]
fn a_premise_of_the_wrong_kind_is_rejected() {
    let no_primes = Step::new("primality", &[], &Vec::<u32>::new()).unwrap();
    for (name, proof) in samples() {
        for (i, j) in links(&proof) {
            let (step, mut wrong) = (&proof.steps[i], vec![no_primes.clone()]);
            if proof.steps[step.premises[j] as usize].rule == "primality" {
                wrong = ancestry(&proof.steps, step.premises[0] as usize);
            }
            let case = format!("{name}, premise {j} of {}", step.rule);
            let forged = grafted(&proof, i, j, wrong);
            match (step.rule.as_str(), j) {
                // It takes a fact of any kind, but this one assumes no rank.
                ("discharge", 0) => assert_fails(&forged, "Join", "not the one assumed", &case),
                _ => assert_fails(&forged, "Premises", &format!("premise {j} is not"), &case),
            }
        }
    }
}

#[test]
fn a_premise_too_many_is_rejected() {
    let no_primes = Step::new("primality", &[], &Vec::<u32>::new()).unwrap();
    for (name, proof) in samples() {
        for (i, step) in proof.steps.iter().enumerate() {
            let mut forged = after(vec![no_primes.clone()], &proof);
            forged.steps[i + 1].premises.push(0);
            assert_fails(&forged, "Premises", "too many", &format!("{name}, {}", step.rule));
        }
    }
}

#[test]
fn an_unused_step_is_rejected() {
    for (name, proof) in samples() {
        for (i, step) in proof.steps.iter().enumerate() {
            let mut forged = proof.clone();
            let later = forged.steps.iter_mut().flat_map(|step| &mut step.premises);
            later.filter(|premise| **premise >= i as u32).for_each(|premise| *premise += 1);
            forged.steps.insert(i, step.clone());
            let (detail, case) =
                (format!("step {i} is not used"), format!("{name}, {}", step.rule));
            assert_fails(&forged, "Premises", &detail, &case);
        }
    }
}

#[test]
fn a_premise_that_points_forwards_is_rejected() {
    for (name, proof) in samples() {
        for (i, j) in links(&proof) {
            let mut forged = proof.clone();
            forged.steps[i].premises[j] = i as u32;
            assert_fails(&forged, "Premises", "not an earlier step", &name);
        }
    }
}

#[test]
fn a_dropped_or_an_added_assumption_is_rejected() {
    let mut dropped = 0;
    for (name, proof) in samples() {
        for i in 0..proof.assumes.len() {
            let mut forged = proof.clone();
            forged.assumes.remove(i);
            assert_fails(&forged, "Join", "other assumptions", &name);
            dropped += 1;
        }
        let mut forged = proof;
        forged.assumes.insert(0, Named::new("grh", &()).unwrap());
        assert_fails(&forged, "Join", "other assumptions", &name);
    }
    assert!(dropped >= 6);
}

/// Every rule that follows a list or a basis must hand the assumed rank on.
#[test]
fn without_its_discharge_a_theorem_still_assumes_the_rank() {
    let mut followers = BTreeSet::new();
    for (name, proof) in samples() {
        for i in (0..proof.steps.len()).filter(|&i| proof.steps[i].rule == "discharge") {
            let forged = undischarged(&proof, i);
            assert_fails(&forged, "Join", "other assumptions", &name);
            followers.extend(forged.steps.into_iter().map(|step| step.rule));
        }
    }
    for rule in ["chabauty", "logarithms", "both", "s-integral", "scaling", "map", "general"] {
        assert!(followers.contains(rule), "{rule}");
    }
}

#[test]
fn an_unknown_name_is_named() {
    for (name, proof) in samples() {
        for i in 0..proof.steps.len() {
            let mut forged = proof.clone();
            forged.steps[i].rule += "-2";
            assert_fails(&forged, "UnknownRule", &forged.steps[i].rule, &name);
        }
        let mut forged = proof.clone();
        forged.goal.name = "rational-points".to_string();
        assert_fails(&forged, "UnknownRule", "statement \"rational-points\"", &name);
        let mut forged = proof;
        forged.assumes.push(Named::new("bsd", &()).unwrap());
        assert_fails(&forged, "UnknownRule", "assumption \"bsd\"", &name);
    }
}

#[test]
fn each_record_has_one_encoding() {
    for (name, proof) in samples() {
        for i in 0..proof.steps.len() {
            let mut forged = proof.clone();
            forged.steps[i].data.push(0);
            assert_fails(&forged, "Format", "trailing bytes", &name);
        }
        let mut forged = proof;
        forged.goal.data.push(0);
        assert_fails(&forged, "Join", "another statement", &name);
    }
}

#[test]
fn a_proof_needs_a_step_and_ends_with_a_theorem() {
    let mut proof = samples().into_values().find(|it| it.steps[0].rule == "model").unwrap();
    proof.steps.truncate(1);
    assert_fails(&proof, "Join", "gives no theorem", "a model alone");
    proof.steps = vec![proof.steps[0].clone(); 65];
    assert_fails(&proof, "Limits", "more than 64 steps", "too many steps");
    proof.steps.clear();
    assert_fails(&proof, "Premises", "no step", "no step");
}
