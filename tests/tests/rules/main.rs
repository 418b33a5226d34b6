//! What holds for every rule of the table, on the frozen certificates.

mod edits;
mod families;
mod frozen;
mod joins;
mod members;
mod premises;
mod ranks;
mod specification;
mod systems;
mod typed;

use ecint::Question;
use ecint::input::{Asked, Given, read_question};
use ecint_check::proof::records::{Proof, Step};
use ecint_check::{Judged, Proved, file};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

fn frozen() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("frozen")
}

/// The frozen files of every version, by their paths without `.cert`.
fn files() -> BTreeMap<String, Vec<u8>> {
    let folders = ["", "family", "family-orders"].map(|folder| frozen().join(folder));
    let paths = folders.iter().flat_map(|it| it.read_dir().unwrap()).map(|it| it.unwrap().path());
    let name = |path: &Path| {
        let stem = path.strip_prefix(frozen()).unwrap().with_extension("");
        stem.to_string_lossy().replace('\\', "/")
    };
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "cert"))
        .map(|path| (name(&path), std::fs::read(path).unwrap()))
        .collect()
}

fn samples() -> BTreeMap<String, Proof> {
    files().into_iter().map(|(name, bytes)| (name, file::proof(&bytes).unwrap())).collect()
}

fn verdict(proof: &Proof) -> Judged<Proved> {
    ecint_check::derive(&file::seal(file::STEPS_VERSION, proof).unwrap())
}

#[track_caller]
fn assert_fails(proof: &Proof, condition: &str, detail: &str, case: &str) {
    let refusal = verdict(proof).expect_err(case);
    let is_named = refusal.rule.to_string() == condition && refusal.detail.contains(detail);
    assert!(is_named, "{case}: {refusal}");
}

/// The steps on which this one depends, and itself, renumbered.
fn ancestry(steps: &[Step], last: usize) -> Vec<Step> {
    let mut needed = BTreeSet::from([last as u32]);
    for (i, step) in steps.iter().enumerate().rev() {
        if needed.contains(&(i as u32)) {
            needed.extend(&step.premises);
        }
    }
    let renumber = |&i: &u32| {
        let step = &steps[i as usize];
        let premises = step.premises.iter().map(|old| needed.range(..old).count() as u32);
        Step { premises: premises.collect(), ..step.clone() }
    };
    needed.iter().map(renumber).collect()
}

/// The proof with other steps before its own.
fn after(others: Vec<Step>, proof: &Proof) -> Proof {
    let (offset, mut steps) = (others.len() as u32, proof.steps.clone());
    steps.iter_mut().flat_map(|step| &mut step.premises).for_each(|i| *i += offset);
    Proof { steps: [others, steps].concat(), ..proof.clone() }
}

fn question(text: &str) -> Question {
    match read_question(text, &Given::default()).unwrap().asked {
        Asked::Question(question) => question,
        Asked::Task(_) => panic!("{text} needs no typed system"),
    }
}

/// The proof without the step `discharge` that has this index, and without the bound that it took.
fn undischarged(proof: &Proof, index: usize) -> Proof {
    let (mut steps, conditional) = (proof.steps.clone(), proof.steps[index].premises[0]);
    let premises = steps.iter_mut().flat_map(|step| &mut step.premises);
    premises.filter(|premise| **premise == index as u32).for_each(|it| *it = conditional);
    let last = if index + 1 == steps.len() { conditional as usize } else { steps.len() - 1 };
    Proof { steps: ancestry(&steps, last), ..proof.clone() }
}
