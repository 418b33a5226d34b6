//! `prove`, `audit` and `batch` on input as people give it, against lists from the literature.

use serde_json::{Value, json};
use std::process::Command;
use tempfile::TempDir;

/// Bianchi's 42 points of y² = x³ − 4 over Q(√−3), up to sign, with `a` for √−3.
const BIANCHI: &str = "(2, 2), (5, 11), (1, a), (-2, 2a), (-122, 778a), (-1 + a, 2), (-1 - a, 2), \
    (1 + a, 2a), (1 - a, 2a), ((-1 + a)/2, a), ((-1 - a)/2, a), ((-5 + 5a)/2, 11), \
    ((-5 - 5a)/2, 11), (61 + 61a, 778a), (61 - 61a, 778a), (7 + a, 18 + 4a), (7 - a, 18 - 4a), \
    (-5 + 3a, 18 + 4a), (-5 - 3a, 18 - 4a), (-2 + 4a, 18 - 4a), (-2 - 4a, 18 + 4a)";

struct Run {
    code: i32,
    output: String,
    messages: String,
}

fn ecint_in(folder: &TempDir, arguments: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ecint"));
    let result =
        command.args(arguments).args(["--timeout", "600"]).current_dir(folder).output().unwrap();
    let [output, messages] =
        [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: result.status.code().unwrap(), output, messages }
}

fn ecint(arguments: &[&str]) -> Run {
    ecint_in(&TempDir::new().unwrap(), arguments)
}

#[track_caller]
fn report(code: i32, arguments: &[&str]) -> Value {
    let run = ecint(&[arguments, &["--json"]].concat());
    assert_eq!(run.code, code, "{arguments:?}: {}{}", run.output, run.messages);
    serde_json::from_str(&run.output).unwrap()
}

/// A list of pairs, as `3,5 1,0+1a`.
fn pairs(list: &Value) -> String {
    let number = |n: &Value| match [0, 1].map(|index| n[index].as_str().unwrap_or("?")) {
        [u, "0" | "?"] => u.to_string(),
        [u, v] => format!("{u}+{v}a").replace("+-", "-"),
    };
    let pairs = list.as_array().unwrap().iter();
    pairs
        .map(|pair| format!("{},{}", number(&pair[0]), number(&pair[1])))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn equations_are_answered_in_their_own_letters() {
    let cases: [(&[&str], [&str; 2], &str); 3] = [
        (
            &["X^2 + 2 = Y^3 in Z[i]", "--rank", "2"],
            ["X", "Y"],
            "-5,3 -1-1a,-1+1a -1+1a,-1-1a 0-1a,1 0+1a,1 1-1a,-1-1a 1+1a,-1+1a 5,3",
        ),
        (
            &["y^2 = 2 - x^3", "--field", "Q(i)", "--rank", "2"],
            ["x", "y"],
            "-1-1a,-1-1a -1-1a,1+1a -1+1a,-1+1a -1+1a,1-1a 1,-1 1,1 3,0-5a 3,0+5a",
        ),
        (
            &["y^2 = 108x^2(x + 1) + 9", "--field", "-3", "--rank", "1"],
            ["x", "y"],
            "-1,-3 -1,3 0,-3 0,3 1,-15 1,15 4,-93 4,93 6,-165 6,165",
        ),
    ];
    for (arguments, letters, solutions) in cases {
        let report = report(0, &[&["prove"], arguments].concat());
        assert_eq!(
            (&report["variables"], pairs(&report["solutions"]).as_str()),
            (&json!(letters), solutions)
        );
    }
}

#[test]
fn audit_works_in_the_ring_and_the_letters() {
    let order = ["audit", "y^2 = x^3 - 4", "--field", "Z[sqrt(-3)]", "--rank", "2", "--claim"];
    let found = report(1, &[&order[..], &[&BIANCHI.replace('a', " sqrt(-3)")]].concat());
    assert_eq!(["points", "solutions"].map(|key| found[key].as_array().unwrap().len()), [42, 34]);
    assert_eq!(pairs(&found["spurious"]), "-1+1a,-1+2a 0-1a,-1+2a -5+5a,11 0-5a,11");
    assert_eq!(found["missing"], json!([]));
    let coefficients = ["1", "0", "0", "1", "0", "0", "-4"].map(|n| [n, "0"]);
    let equation = json!({ "letters": ["x", "y"], "coefficients": coefficients, "conductor": 2 });
    assert_eq!(found["equation"], equation);

    let swapped = ["audit", "u^2 + 2 = v^3", "--field", "Z[2i]", "--rank", "2", "--claim"];
    assert_eq!(report(0, &[&swapped[..], &["u = ±5, v = 3"]].concat())["reading"], "literal");
    let found = report(1, &[&swapped[..], &["v ∈ {1, 2}"]].concat());
    assert_eq!([pairs(&found["missing"]), pairs(&found["spurious"])], ["-5,3 5,3", "?,1 ?,2"]);
    let text = ecint(&[&swapped[..], &["(3, ±5)"]].concat()).output;
    assert!(text.contains("The claim is right if its pairs are (v, u)"), "{text}");
}

#[test]
fn audit_tries_the_other_meanings_of_a_letter() {
    let audit = |field| {
        ecint(&["audit", "y^2 = x^3 - 4", "--field", field, "--rank", "2", "--claim", BIANCHI])
    };
    let run = audit("Q(sqrt(-3))");
    let advice = "The claim is right if a is sqrt(-3), and --field \"a^2+3\" reads it so.";
    assert!(run.code == 1 && run.output.contains(advice), "{}", run.output);
    assert!(run.output.contains("In the claim, a is read as (1 + sqrt(-3))/2"));
    assert_eq!(audit("a^2+3").code, 0);

    // Example 1 of Jha's paper, with w for a cube root of unity in the curve and in the claim.
    let curve = "y^2 + (w+2)y = x^3 - (w+2)x^2 + (w+1)x";
    let found = report(
        1,
        &[
            "audit",
            curve,
            "--field",
            "-3",
            "--assume-rank",
            "--claim",
            "{0, 1, -3, 1+w, 4+4w, 1-3w}",
        ],
    );
    let advice = "if w is (-1 + sqrt(-3))/2, in the curve too, and --field \"w^2+w+1\"";
    assert!(found["other_reading"].as_str().unwrap().contains(advice), "{found}");

    let short =
        report(1, &["audit", "y^2 = x^3 - 4", "--field", "-3", "--rank", "2", "--claim", "(1, a)"]);
    assert_eq!(short.get("other_reading"), None);
}

#[test]
fn classical_lists_over_z_need_no_hypothesis() {
    // Nagell's list, and Avanesov's tetrahedral numbers that are triangular.
    let cases = [
        ("n^2 = m^3 + 17", "-2,3 -1,4 2,5 4,9 8,23 43,282 52,375 5234,378661"),
        ("y(y+1)/2 = x(x+1)(x+2)/6", "-2,0 -1,0 0,0 1,1 3,4 8,15 20,55 34,119"),
        (
            "EllipticCurve([1,0,1,-118,584]).integral_points()",
            "-11,29 -2,29 4,11 13,29 507525709,11433453531221",
        ),
    ];
    for (equation, upper) in cases {
        let report = report(0, &["prove", equation]);
        let listed = pairs(&report["solutions"]);
        let listed: Vec<_> = listed.split(' ').skip(1).step_by(2).collect();
        assert_eq!((&report["assumes"], listed.join(" ").as_str()), (&json!([]), upper));
    }
}

#[test]
fn audit_finds_a_point_beyond_any_search() {
    let found = report(1, &["audit", "y^2 = x^3 - 2767769", "--field", "Q(i)", "--claim", "none"]);
    let y = "43868513629203032816";
    assert_eq!(pairs(&found["missing"]), format!("12438517260105,-{y} 12438517260105,{y}"));
    let seven = "-2, -1, 2, 4, 8, 43, 52";
    let found = report(1, &["audit", "y^2 = x^3 + 17", "--field", "Q(i)", "--claim", seven]);
    assert_eq!(pairs(&found["missing"]), "5234,-378661 5234,378661");
}

#[test]
fn the_points_of_a_script_reach_the_prover() {
    // Zagier's generator for the congruent number 157, which no search finds.
    let script = "E = EllipticCurve([-157^2, 0]); P = E.lift_x(\
        -166136231668185267540804/2825630694251145858025); E.integral_points()";
    let report = report(0, &["prove", script, "--assume-rank"]);
    assert_eq!((&report["rank"], &report["rank_source"]), (&json!(1), &json!("search")));
    assert_eq!(pairs(&report["solutions"]), "-157,0 0,0 157,0");
}

#[test]
fn a_guessed_rank_is_called_a_guess() {
    let audit = ["audit", "[0, 1]", "--field", "Q(i)", "--assume-rank", "--claim", "-1, 0, 2"];
    let guessed = ecint(&audit).output;
    assert!(guessed.lines().next().unwrap().contains("only a guess"), "{guessed}");
    assert!(guessed.contains(
        "The claim is right, assuming that the rank is at most 0, which is only a guess."
    ));
    let stated = report(0, &[&audit[..], &["--rank", "0"]].concat());
    assert_eq!(stated["verdict"], "The claim is right, assuming that the rank is at most 0.");
}

#[test]
fn a_word_that_names_no_file_gets_the_right_message() {
    let label = ecint(&["prove", "2082.a1"]);
    assert!(label.code == 2 && label.messages.contains("; paste "), "{}", label.messages);
    let file = ecint(&["audit", "[0, 1]", "--claim", "my points (2).txt"]);
    assert!(file.code == 2 && file.messages.contains("cannot read my points"), "{}", file.messages);
}

#[test]
fn a_batch_counts_by_hypothesis_and_keeps_equations_apart() {
    let folder = TempDir::new().unwrap();
    let lines = "{\"ainvs\": [0, 1], \"rank\": 0}\ny^2 = x^3 + 1\nx^2 = y^3 + 1\ny^2 = x^3\n";
    std::fs::write(folder.path().join("in"), lines).unwrap();
    let batch = ["batch", "in", "--field", "Q(i)", "--out", "out"];
    let assumed = [&batch[..], &["--assume-rank"]].concat();
    let first = ecint_in(&folder, &assumed);
    let summary = "4 curves, 1 invalid, 3 proved\nTheorems: 1 assuming a stated rank, 2 assuming a guessed rank\n";
    assert_eq!((first.code, first.messages.as_str()), (2, summary));
    let results: Vec<Value> =
        first.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(pairs(&results[1]["solutions"]), "-1,0 0,-1 0,1 2,-3 2,3");
    assert_eq!(pairs(&results[2]["solutions"]), "-3,2 -1,0 0,-1 1,0 3,2");
    // The kept `seconds` show that nothing is done again. No certificate holds the remarks of a search.
    let again = ecint_in(&folder, &assumed).output;
    assert_eq!(again.lines().count(), results.len());
    for (line, mut result) in again.lines().zip(results) {
        let keys = result.as_object_mut().unwrap();
        keys.retain(|key, _| !["descent_skipped", "root_number"].contains(&key.as_str()));
        assert_eq!(serde_json::from_str::<Value>(line).unwrap(), result);
    }
}
