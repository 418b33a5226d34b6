//! The frozen files of format 3 keep their bytes and their theorems.

use crate::{files, frozen};
use ecint_check::report::{Terms, Verdict};
use ecint_check::{derive, file};
use serde_json::Value;

/// `version-3.jsonl` has what `ecint-check --json` said of each file when it was frozen.
#[test]
fn each_file_of_version_3_keeps_its_theorem() {
    let mut files = files();
    files.retain(|name, _| name.starts_with("version-3"));
    for line in std::fs::read_to_string(frozen().join("version-3.jsonl")).unwrap().lines() {
        let kept: Value = serde_json::from_str(line).unwrap();
        let name = kept["file"].as_str().unwrap();
        let bytes = files.remove(name.trim_end_matches(".cert")).expect(name);
        assert_eq!(file::open(&bytes).unwrap().0, 3, "{name}");
        let verdict = Verdict::alone(&bytes, Terms { work: 1, allowed: None });
        let now: Value = serde_json::from_str(&verdict.json(name)).unwrap();
        for (key, value) in kept.as_object().unwrap() {
            assert_eq!(&now[key], value, "{key} of {name}");
        }
    }
    assert!(files.is_empty(), "{:?} have no line", files.keys());
}

/// Its digest fixes every member's file.
#[test]
fn the_index_of_the_frozen_family_verifies() {
    let bytes = &files()["family"];
    assert!(file::sha256(bytes).starts_with("bbc30fa0aff5dbc1"));
    derive(bytes).unwrap();
}
