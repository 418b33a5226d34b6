//! The frozen files of format 3 keep their bytes and their theorems.

use crate::{files, frozen};
use ecint_check::command::disk::Directory;
use ecint_check::file;
use ecint_check::report::family::Table;
use ecint_check::report::{Terms, Verdict};
use serde_json::Value;

const TERMS: Terms = Terms { work: 1, allowed: None };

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
        let verdict = Verdict::alone(&bytes, TERMS);
        let now: Value = serde_json::from_str(&verdict.json(name)).unwrap();
        for (key, value) in kept.as_object().unwrap() {
            assert_eq!(&now[key], value, "{key} of {name}");
        }
    }
    assert!(files.is_empty(), "{:?} have no line", files.keys());
}

/// `verified.txt` has the table as text, with the digest that fixes every file, and then as JSON.
#[test]
fn each_frozen_family_keeps_its_table() {
    for name in ["family", "family-orders"] {
        let folder = Directory::open(&frozen().join(name)).unwrap();
        let Ok(table) = Table::check(&folder, TERMS, |_, _| ()) else { panic!("{name} fails") };
        let mut lines = vec![table.text(name)];
        lines.extend((0..table.rows.len()).map(|member| table.json(member)));
        let kept = std::fs::read_to_string(frozen().join(name).join("verified.txt")).unwrap();
        assert_eq!(lines.join("\n"), kept.trim_end());
    }
}
