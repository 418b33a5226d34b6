//! The released flags, exit codes and JSON keys of `ecint`. Those of `ecint-check` are held by the
//! checker's own tests.

use crate::ecint;
use serde_json::{Value, json};
use std::fs;
use tempfile::TempDir;

/// y² = x³ − 2 over Q(i), which has rank 2 and eight integral points.
const FERMAT: &str = "[0,-2] --field Q(i)";
/// Example 1 of Jha's paper.
const JHA: &str = "[0,-1-a,1+a,a,0] --field -3 --gens (1,0),(a,0)";
const CURVE_KEYS: &str = "label disc ainvs";
const PROVED_KEYS: &str = "status label disc ainvs seconds rank rank_source points sha256 \
    assumes method variables solutions rank_bounds";
const UNPROVED_KEYS: &str = "status label disc ainvs seconds reason";

/// The record of y² = x³ + 1 over Q(i), which has rank 0.
const RECORD: &str = r#"{"label": "euler", "disc": -4, "rank": 0,
    "ainvs": [["0", "0"], ["0", "0"], ["0", "0"], ["0", "0"], ["1", "0"]]}"#;

struct Shell(TempDir);

impl Shell {
    fn new() -> Shell {
        Shell(TempDir::new().unwrap())
    }

    /// The output of a command line, split at its spaces, that must exit with this code.
    #[track_caller]
    fn text(&self, code: i32, line: &str) -> String {
        let output = ecint(self.0.path(), &line.split(' ').collect::<Vec<_>>());
        let messages = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(code), "ecint {line}: {messages}");
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn json(&self, code: i32, line: &str) -> Value {
        serde_json::from_str(&self.text(code, line)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}

#[track_caller]
fn has(report: &Value, keys: &str) {
    for key in keys.split_whitespace() {
        assert!(report.get(key).is_some(), "{key} is missing from {report}");
    }
}

#[test]
fn every_flag_is_still_offered() {
    let curve = "--field --gens --rank --factors --timeout --prime --json";
    let approach = "--method --unconditional --assume-rank";
    let commands = [
        ("prove", format!("{curve} {approach} -o --output")),
        ("audit", format!("{curve} {approach} -o --output --claim")),
        ("rank", "--field --gens --unconditional --factors --timeout -o --output --json".into()),
        ("heights", format!("{curve} --precision")),
        ("chabauty", format!("{curve} --precision --pairs")),
        ("batch", format!("--field --out --jobs --factors --timeout --shard {approach}")),
        ("show", "--format --roots --root --work".to_string()),
        ("pack", "-o --output --work".to_string()),
    ];
    let shell = Shell::new();
    for (command, flags) in commands {
        let help = shell.text(0, &format!("{command} --help"));
        let offered = help.lines().map(str::trim).filter(|line| line.starts_with('-'));
        let offered: Vec<_> = offered.flat_map(|line| line.split([' ', ',']).take(3)).collect();
        for flag in flags.split(' ') {
            assert!(offered.contains(&flag), "{command} has lost {flag}");
        }
    }
    for name in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(shell.text(0, &format!("completions {name}")).contains("shard"), "{name}");
    }
    assert!(shell.text(0, "--version").starts_with("ecint "));
}

#[test]
fn a_proof_exits_0() {
    let shell = Shell::new();
    let options = "--gens (3,5),(1,i) --rank 2 --prime 13 --factors 2,3 --timeout 600";
    let report = shell.json(0, &format!("prove {FERMAT} {options} -o f.cert --json"));
    has(&report, PROVED_KEYS);
    let expected = json!({
        "status": "proved", "label": null, "disc": -4, "rank": 2, "rank_source": "given",
        "ainvs": [["0", "0"], ["0", "0"], ["0", "0"], ["0", "0"], ["-2", "0"]],
        "sha256": ecint_check::file::sha256(&shell.read("f.cert")),
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&report[key], value, "{key}");
    }
    assert!(report["seconds"].is_number());
    assert_eq!(report["points"].as_array().unwrap()[7..], [json!([["3", "0"], ["5", "0"]])]);

    let shown = shell.json(0, "show f.cert --format json");
    has(&shown["statement"], "disc ainvs rank points");
    assert!(shell.text(0, "show f.cert --roots").contains("Root 1 "));
    assert!(shell.text(0, "show f.cert --root 1").contains("Root 1 "));
    assert_eq!(shell.json(0, &format!("prove {FERMAT} --json"))["rank_source"], "search");
}

#[test]
fn the_json_of_a_released_certificate_keeps_its_shape() {
    let shell = Shell::new();
    let bytes = include_bytes!("../../../tests/frozen/version-1.cert");
    fs::write(shell.0.path().join("old.cert"), bytes).unwrap();
    let shown = shell.json(0, "show old.cert --format json");
    let released = serde_json::to_value(ecint_check::file::decode(bytes).unwrap()).unwrap();
    has(&released, "statement primality bad_primes group ideals reductions torsion_witnesses");
    has(&released, "saturation discs balls periods lattices labels roots");
    for (key, value) in released.as_object().unwrap() {
        assert_eq!(&shown[key], value, "{key}");
    }
    shell.write("old.json", &released.to_string());
    shell.text(0, "pack old.json --output new.cert");
    assert!(shell.read("new.cert") == bytes);
}

#[test]
fn a_wrong_claim_exits_1() {
    let shell = Shell::new();
    for (claim, code, spurious) in [("3\n1\n-1+i\n-1-i", 0, 0), ("3\n1\n-1+i\n2", 1, 1)] {
        shell.write("claim.txt", claim);
        let report = shell.json(code, &format!("audit {FERMAT} --rank 2 --claim claim.txt --json"));
        has(&report, PROVED_KEYS);
        assert_eq!(report["reading"], "x_only");
        let count = |key| report[key].as_array().unwrap().len();
        assert_eq!(
            ["missing", "spurious", "faults"].map(count),
            [2 * spurious, spurious, spurious]
        );
    }
}

#[test]
fn bad_input_and_bad_usage_exit_2() {
    let shell = Shell::new();
    let report = shell.json(2, "prove [0,0] --field -4 --json");
    has(&report, UNPROVED_KEYS);
    assert_eq!(report["status"], "invalid");
    shell.write("bad.cert", "no certificate");
    for line in ["show bad.cert", "pack bad.cert -o new.cert", "prove --no-such-flag", "nothing"] {
        assert_eq!(shell.text(2, line), "");
    }
}

#[test]
fn no_proof_exits_3() {
    // Far too little time to split a product of two primes of 39 and 157 digits.
    let line = "prove [0,(2^127-1)*(2^521-1)] --field -4 --rank 0 --timeout 0.2 --json";
    let report = Shell::new().json(3, line);
    has(&report, UNPROVED_KEYS);
    assert_eq!((&report["status"], report["points_found"].is_array()), (&json!("failed"), true));
}

#[test]
fn a_batch_keeps_its_keys_and_its_files() {
    let shell = Shell::new();
    shell.write("in.jsonl", &RECORD.replace('\n', ""));
    for (shard, journal) in [("1/1", "results.jsonl"), ("1/2", "results-1-of-2.jsonl")] {
        let line = format!("batch in.jsonl --out out --jobs 1 --timeout 600 --shard {shard}");
        let report = shell.json(0, &line);
        has(&report, PROVED_KEYS);
        assert_eq!((&report["label"], &report["line"]), (&json!("euler"), &json!(1)));
        let name = format!("euler_{}.cert", report["key"].as_str().unwrap());
        assert_eq!(report["certificate"], name);
        assert!(ecint_check::check(&shell.read(&format!("out/{name}"))).is_ok());
        let kept: Value = serde_json::from_slice(&shell.read(&format!("out/{journal}"))).unwrap();
        assert_eq!(kept["sha256"], report["sha256"]);
    }
}

#[test]
fn the_commands_of_the_paper_keep_their_keys() {
    let shell = Shell::new();
    let report = shell.json(0, &format!("heights {JHA} --prime 7 --precision 6 --json"));
    has(&report, CURVE_KEYS);
    has(&report, "prime a_mod_p1 precision e2 pairings regulators");
    has(&report["heights"][0], "point cyclotomic anticyclotomic");

    has(&shell.json(0, &format!("chabauty {JHA} --pairs 20 --json")), "bound pairs");
    let report = shell.json(0, &format!("chabauty {JHA} --prime 7 --prime 13 --json"));
    has(&report, CURVE_KEYS);
    has(&report, "generators bad_primes condition_2");
    let set = &report["sets"][0];
    has(set, "prime a_mod_p1 orders precision logarithms determinant condition_1 alpha");
    has(set, "targets integral multiple survivors");
    has(&set["mock"][0], "x y coefficients precision target simple point");
}
