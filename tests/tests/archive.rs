//! The certificates in `certs/` verify, and are what the prover writes on this machine too.

use ecint_check::theorem::Statement;
use ecint_check::{Condition, Hypothesis, Method, Rule, check, file};
use ecint_tests::archive::{build, folder};
use std::fs;

#[test]
fn the_archive_is_what_its_catalogue_gives() {
    let files = build().unwrap();
    for (name, bytes) in &files {
        assert!(fs::read(folder().join(name)).unwrap() == *bytes, "{name} is out of date");
    }
    assert_eq!(
        fs::read_dir(folder()).unwrap().count(),
        files.len() + ["catalogue.jsonl", "mordell", "version-1", "version-2"].len(),
        "a file is not in the catalogue"
    );
}

/// The counts are those of Jha, of Bianchi, of Smart and Stephens, of Nagell, and of Buhler, Gross
/// and Zagier. Smart and Stephens's first example has more than have been quoted; a search finds them.
#[test]
fn published_lists_verify_and_shorter_ones_do_not() {
    let published = [
        ("jha-1", 12),
        ("jha-2", 12),
        ("jha-3", 24),
        ("bianchi", 42),
        ("smart-stephens-1", 60),
        ("smart-stephens-2", 30),
        ("fermat-gaussian", 8),
        ("mordell-17", 16),
        ("5077a1", 36),
    ];
    for (name, count) in published {
        let bytes = fs::read(folder().join(format!("{name}.cert"))).unwrap();
        let theorem = check(&bytes).unwrap();
        assert_eq!(theorem.points().unwrap().len(), count, "{name}");
        assert_eq!(theorem.hypothesis(), Hypothesis::Nothing, "{name}");

        let (_, document) = file::read(&bytes).unwrap();
        let rule = match theorem.method() {
            Some(Method::Logarithms) => Rule::Candidates,
            _ => Rule::Original(Condition::Balls),
        };
        for pair in (0..count).step_by(2) {
            let mut shorter = document.clone();
            shorter.statement.points.as_mut().unwrap().drain(pair..pair + 2);
            let rejection = check(&file::write(&shorter).unwrap()).expect_err("a pair is missing");
            assert_eq!(rejection.rule, rule, "{name}");
        }
    }
}

/// The counts are those of Pethő, Zimmer, Gebel and Herrmann; of Ljunggren; of Baker and Davenport;
/// and, for the two Mordell curves, of von Känel and Matschke.
#[test]
fn the_other_theorems_have_their_published_counts() {
    let published = [
        ("pzgh-3-5-7", 144),
        ("ljunggren", 8),
        ("baker-davenport", 16),
        ("mordell-minus-365", 0),
        ("mordell-7823", 0),
    ];
    for (name, count) in published {
        let bytes = fs::read(folder().join(format!("{name}.cert"))).unwrap();
        let theorem = ecint_check::derive(&bytes).unwrap();
        let found = match theorem.statement() {
            Statement::Solutions(statement) => statement.solutions.len(),
            Statement::IntegralPoints(statement) => statement.points.len(),
            _ => panic!("{name} has no list"),
        };
        assert_eq!((found, theorem.assumes()), (count, vec![]), "{name}");
    }
}

#[test]
fn the_released_certificates_prove_the_same_lists() {
    ["version-1", "version-2"]
        .map(|name| folder().join(name))
        .into_iter()
        .for_each(proves_the_same);
}

fn proves_the_same(released: std::path::PathBuf) {
    for line in fs::read_to_string(released.join("SHA256SUMS")).unwrap().lines() {
        let (digest, name) = line.split_once("  ").unwrap();
        let [old, new] = [&released, &folder()].map(|it| fs::read(it.join(name)).unwrap());
        assert_eq!(file::sha256(&old), digest);
        let [old, new] = [old, new].map(|bytes| check(&bytes).unwrap());
        assert_eq!((old.points(), old.rank_bounds()), (new.points(), new.rank_bounds()), "{name}");
    }
}
