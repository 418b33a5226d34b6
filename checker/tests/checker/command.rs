//! The command's exit codes and output.

use crate::kept::{bytes, load, path};
use serde_json::{Value, json};
use std::process::Command;

const VALID: &str = "certificates/symmetric.cert";
const REJECTED: &str = "rejected/Leaves.cert";

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ecint-check"));
    command.current_dir(path("")).args(arguments);
    command
}

fn run(arguments: &[&str]) -> (Option<i32>, String) {
    let output = command(arguments).output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn the_exit_code_is_that_of_the_worst_file() {
    assert_eq!(run(&[VALID, VALID]).0, Some(0));
    assert_eq!(run(&[REJECTED, VALID]).0, Some(1));
    assert_eq!(run(&["absent.cert", REJECTED, VALID]).0, Some(2));
    assert_eq!(run(&["certificates"]).0, Some(0));
    assert_eq!(run(&["rejected"]).0, Some(1));
    assert_eq!(run(&["descent"]).0, Some(2));
    assert_eq!(run(&[]), (Some(2), String::new()));
    assert_eq!(run(&["--unknown", VALID]), (Some(2), String::new()));
}

#[test]
fn the_text_restates_the_theorem_with_its_hypothesis() {
    let expected = "certificates/symmetric.cert: verified
  This theorem assumes that the rank is at most 1, which is not proved.
  K = Q(a) has discriminant -19, and a^2 = a - 5.
  E has a-invariants [1, -a + 1, a, 3*a + 1, -a + 15].
  If rank E(K) <= 1, then E has exactly 3 integral points.
    (-a + 2, -1)
    (-6*a + 3, -14*a - 29)
    (-6*a + 3, 19*a + 26)
  sha256 27c79f9debe8c3f36ee84303a8fbdf819676ed35e8a8cef96222164382b62b40
rejected/Leaves.cert: rejected: Leaves: root 0, step 0, \
    the prime (211, a - 15) does not exclude the coset [0, 1]
Summary of 2 files:
  1 verified under a stated rank: certificates/symmetric.cert
  1 REJECTED: rejected/Leaves.cert
";
    assert_eq!(run(&[VALID, REJECTED]).1, expected);
}

#[test]
fn the_text_restates_a_rank_and_the_users_equation() {
    let text = |name| run(&[&format!("../../tests/frozen/version-2-{name}.cert")]).1;
    assert!(text("rank").contains("  Unconditionally, rank E(K) = 3.\n"));
    assert!(
        text("order").contains("  So y^2 = x^3 + (1) has exactly 9 solutions (x, y) in Z[2*a].")
    );
    let equation = "So (1/2)*y^2 + (1/2)*y = (1/6)*x^3 + (1/2)*x^2 + (1/3)*x has exactly 16";
    assert!(text("equation").contains(equation));
}

#[test]
fn only_several_files_have_a_summary() {
    let has_summary = |arguments: &[&str]| run(arguments).1.contains("Summary of");
    assert!(has_summary(&[VALID, VALID]) && has_summary(&["descent"]));
    assert!(!has_summary(&[VALID]) && !has_summary(&["--rules", "certificates"]));
}

#[test]
fn json_has_a_line_for_each_file() {
    let odd = "no \"such\"\\\n\u{1f}é.cert";
    let output = run(&["--json", VALID, REJECTED, odd]).1;
    let lines: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let claim = load("symmetric").statement;
    let verified = json!({
        "verified": true, "file": VALID, "disc": -19, "ainvs": claim.ainvs, "rank": 1,
        "points": claim.points, "sha256": ecint_check::file::sha256(&bytes("symmetric")),
        "guessed": false, "cites": [],
        "assumes": ["rank"], "method": "chabauty", "variables": ["x", "y"], "solutions": claim.points,
    });
    assert_eq!((lines.len(), &lines[0]), (3, &verified));
    for (line, file, reason) in [(1, REJECTED, "Leaves: root 0"), (2, odd, "cannot read")] {
        assert_eq!((&lines[line]["verified"], &lines[line]["file"]), (&json!(false), &json!(file)));
        assert!(lines[line]["reason"].as_str().unwrap().starts_with(reason), "{output}");
    }
}

/// The curve alone does not say what the solutions solve.
#[test]
fn json_has_the_users_equation_beside_its_solutions() {
    let line = run(&["--json", "logarithms/valid/equation.cert"]).1;
    let coefficients = ["3", "0", "0", "1", "0", "2", "0"].map(|n| [n, "0"]);
    let equation = json!({ "letters": ["x", "y"], "coefficients": coefficients, "conductor": 1 });
    assert_eq!(serde_json::from_str::<Value>(&line).unwrap()["equation"], equation);
}

#[test]
fn a_reader_that_has_gone_does_not_change_the_verdict() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(command(&[VALID]).stdout(writer).status().unwrap().code(), Some(0));
}

#[test]
#[cfg(target_os = "linux")]
fn endless_input_and_full_output() {
    let (code, output) = run(&["/dev/zero"]);
    assert!(code == Some(1) && output.contains("Limits: the file is longer"), "{output}");
    let full = std::fs::File::create("/dev/full").unwrap();
    assert_eq!(command(&[VALID]).stdout(full).status().unwrap().code(), Some(2));
}

#[test]
fn a_theorem_that_assumes_more_than_is_allowed_fails() {
    let grh = "logarithms/valid/bare-grh.cert";
    let status = |file, list| run(&[file, "--allow", list]).0;
    assert_eq!([status(VALID, "rank"), status(grh, "GRH,guess")], [Some(0); 2]);
    assert_eq!([status(VALID, "GRH,guess"), status(grh, "nothing")], [Some(1); 2]);
    let guess = "../../tests/frozen/version-2-guess.cert";
    assert_eq!([status(guess, "guess"), status(guess, "GRH,rank")], [Some(0), Some(1)]);
    assert_eq!([status(VALID, "nothing,rank"), status(VALID, "BSD")], [Some(2); 2]);
    assert!(run(&[grh, "--allow", "rank"]).1.contains("Allow: the proof is sound"));
}

#[test]
fn a_sound_proof_that_runs_out_of_work_is_not_called_rejected() {
    let (code, text) = run(&[VALID, "--work", "0"]);
    assert!(code == Some(1) && text.contains(": not finished: ") && text.contains("try --work 1"));
    assert!(!text.contains("rejected"), "{text}");
    let line: Value = serde_json::from_str(&run(&[VALID, "--work", "0", "--json"]).1).unwrap();
    assert_eq!((&line["verified"], &line["unfinished"]), (&json!(false), &json!(true)));
    assert_eq!(run(&[VALID, "--work", "all"]).0, Some(0));
}

#[test]
fn the_rules_of_a_file_are_named_with_their_homes() {
    let line: Value = serde_json::from_str(&run(&["--rules", "--json", VALID]).1).unwrap();
    let rules = line["rules"].as_array().unwrap();
    let names: Vec<_> = rules.iter().map(|rule| &rule["rule"]).collect();
    assert_eq!(names, ["model", "list", "primality", "bad-primes", "subgroup", "chabauty"]);
    assert_eq!(rules[5]["folder"], "checker/src/chabauty/");
    assert_eq!(rules[5]["page"], "docs/spec/chabauty.md");
}

#[test]
fn a_list_by_logarithms_names_davids_theorem_where_it_uses_it() {
    let text = |name| run(&[&format!("logarithms/valid/{name}.cert")]).1;
    assert!(text("rank-1").contains("relies on published theorems: David 1995."));
    assert!(text("rank-0").contains("verified") && !text("rank-0").contains("David"));
}
