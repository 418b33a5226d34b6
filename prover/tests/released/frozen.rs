//! Files that commit 7e5ea10 wrote keep their theorems, and its `batch` folders resume.

use crate::ecint;
use ecint_check::Hypothesis;
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

fn frozen() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/frozen")
}

#[test]
fn each_file_of_version_2_keeps_its_theorem() {
    // The counts are those of the model's points, and of the solutions in the user's ring.
    for (name, hypothesis, rank, counts) in [
        ("grh", Hypothesis::Grh, 1, Some((0, 0))),
        ("guess", Hypothesis::GuessedRank, 2, Some((16, 16))),
        ("stated", Hypothesis::Rank, 1, Some((2, 2))),
        ("order", Hypothesis::Nothing, 0, Some((11, 9))),
        ("rank", Hypothesis::Nothing, 3, None),
        ("rank-grh", Hypothesis::Grh, 1, None),
    ] {
        let bytes = fs::read(frozen().join(format!("version-2-{name}.cert"))).unwrap();
        let theorem = ecint_check::check(&bytes).unwrap();
        assert_eq!(theorem.hypothesis(), hypothesis, "{name}");
        assert_eq!(theorem.rank_bounds(), [rank, rank], "{name}");
        let lists = theorem.points().zip(theorem.solutions());
        assert_eq!(lists.map(|(points, own)| (points.len(), own.len())), counts, "{name}");
    }
}

fn lines(bytes: &[u8]) -> Vec<Value> {
    let text = std::str::from_utf8(bytes).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The kept `seconds` show that a curve was not proved again.
#[test]
fn a_released_folder_resumes_without_proving_again() {
    for (name, options) in [("proved", &[][..]), ("assumed", &["--assume-rank"])] {
        let (source, copy) = (frozen().join("batch"), tempfile::tempdir().unwrap());
        for entry in fs::read_dir(source.join(name)).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), copy.path().join(entry.file_name())).unwrap();
        }
        let line = [&["batch", "curves.txt", "--out", "."], options].concat();
        let output = ecint(copy.path(), &line);
        assert_eq!(output.status.code(), Some(2), "the last curve is singular");

        let kept = lines(&fs::read(source.join(name).join("results.jsonl")).unwrap());
        let printed = lines(&output.stdout);
        assert_eq!(printed.len(), kept.len());
        for (kept, printed) in kept.iter().zip(&printed) {
            assert_eq!(printed["status"], kept["status"]);
            if kept["status"] == "proved" {
                for (key, value) in kept.as_object().unwrap() {
                    assert_eq!(&printed[key], value, "{key} of line {} in {name}", kept["line"]);
                }
            }
        }
    }
}
