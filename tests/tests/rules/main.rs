//! What holds for every rule of the table, on the frozen certificates.

mod frozen;
mod premises;
mod specification;
mod systems;

use ecint_check::proof::records::Proof;
use ecint_check::{Judged, Proved, file};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

fn frozen() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("frozen")
}

/// The frozen files of every version, by name.
fn files() -> BTreeMap<String, Vec<u8>> {
    let folders = [frozen(), frozen().join("family")];
    let paths = folders.iter().flat_map(|it| it.read_dir().unwrap()).map(|it| it.unwrap().path());
    let name = |path: &Path| path.file_stem().unwrap().to_string_lossy().into_owned();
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
