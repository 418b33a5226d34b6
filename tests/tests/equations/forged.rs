//! Whole proofs by the rule `general` of a false theorem, each of which breaks one condition alone.
//!
//! They claim that (0, 0) is the only solution of the equation below. Each tries every small u, and
//! has bases that are reduced for its own false data, so that its shells miss the far solution.

use crate::{proved, written};
use ecint_check::proof::records::decode;
use ecint_check::solutions::proof::{Goal, SystemRecord};
use ecint_check::{derive, file};
use std::path::Path;

#[test]
fn each_false_list_fails_at_its_one_condition() {
    let truth = proved("x^3 - 3x = 3y^3 + 2y^2 + 3y");
    assert_eq!(written(&truth.statement().solutions), "(0, 0) (33723, 23382)");
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../checker/tests/equations");
    for (name, refusal) in [
        ("no-shells", "Join: only a rank above 0 has shells"),
        ("no-root", "Ends: end 0 is not shown to be next to a simple root"),
        ("repeated-end", "Ends: end 1 is not apart from those before it"),
        ("short-reach", "Ends: end 0 has too short a reach"),
        ("steep-slope", "Ends: end 0 is not shown to have its slope"),
        ("wrong-logarithm", "Ends: the logarithm of end 0 is not within 2 units of a true one"),
        ("sublattice", "Shells: shell 0, the basis is not unimodular"),
    ] {
        let bytes = std::fs::read(folder.join(format!("{name}.cert"))).unwrap();
        let goal: Goal = decode(&file::proof(&bytes).unwrap().goal.data).unwrap();
        assert_eq!(goal.system, SystemRecord::of(&truth.statement().system));
        assert_eq!(goal.solutions.len(), 1);
        assert_eq!(derive(&bytes).unwrap_err().to_string(), refusal);
    }
}
