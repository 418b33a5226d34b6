//! Primes, conditions and other shapes of equation, through every command.

use crate::shell::{Shell, count, says, tuples};
use serde_json::json;

const FERMAT: &str = "y^2 = x^3 - 2";
const LJUNGGREN: &str = "x^2 + 1 = 2y^4";
const AVANESOV: [&str; 3] = ["binomial(n, 2) = binomial(m, 3)", "--where", "m >= 3, n >= 2"];
/// Avanesov, 1966.
const TETRAHEDRAL: &str = "(3, 2) (5, 5) (10, 16) (22, 56) (36, 120)";

#[test]
fn conditions_are_part_of_the_theorem() {
    let (shell, line) = (Shell::new(), [&["prove"][..], &AVANESOV, &["-o", "a.cert"]].concat());
    let report = shell.json(0, &line);
    assert_eq!(tuples(&report["solutions"]), TETRAHEDRAL);
    assert_eq!((&report["where"], report.get("points")), (&json!("m >= 3, n >= 2"), None));
    let shown = |format| shell.expect(0, &["show", "a.cert", "--format", format]).output;
    says(shown("text"), "has exactly 5 solutions (m, n) in Z with m >= 3 and n >= 2:");
    says(shown("latex"), r"\[ \binom{n}{2} = \binom{m}{3}. \]");
    says(shown("latex"), r"$m \ge 3$");
    says(shown("html"), "<i>m</i> ≥ 3");
}

#[test]
fn the_integral_solutions_come_first_and_denominators_are_factored() {
    let (shell, line) = (Shell::new(), ["prove", FERMAT, "--primes", "5,2"]);
    let report = shell.json(0, &line);
    assert_eq!((&report["primes"], report.get("points")), (&json!([2, 5]), None));
    says(tuples(&report["solutions"]), "(129/100, 383/1000)");
    let text = shell.expect(0, &line).output;
    says(&text, "The 2 integral solutions: (3, -5), (3, 5) The 2 other solutions:");
    says(&text, "(129/(2^2*5^2), 383/(2^3*5^3))");
}

#[test]
fn the_json_of_each_kind_reads_back_as_the_same_question() {
    let shell = Shell::new();
    for question in [
        &AVANESOV[..],
        &[FERMAT, "--primes", "2,5"],
        &["a^2 = b^3 + 1", "--field", "Z[sqrt(-3)]", "--where", "a != 0"],
        &["x^3 - 2y^3 = ±1"],
    ] {
        let first = shell.json(0, &[&["prove"], question, &["-o", "q.cert"]].concat());
        shell.write("q.json", first.to_string());
        for source in ["q.json", "q.cert"] {
            let again = shell.json(0, &["audit", source, "--claim", "q.json"]);
            for key in ["equation", "disc", "conductor", "primes", "where", "solutions"] {
                assert_eq!(again[key], first[key], "{key} of {question:?} from {source}");
            }
            let drops_a_key = again["notes"].to_string().contains("not used");
            assert!(!drops_a_key || source == "q.json", "{again}");
        }
    }
}

#[test]
fn every_format_has_the_theorem_and_the_json_packs_back() {
    let shell = Shell::new();
    for question in [
        &[LJUNGGREN][..],
        &["3x^2 - 2 = y^2, 8x^2 - 7 = z^2"],
        &["x^3 - 2y^3 = ±1"],
        &["x^4 + y^2 = -1"],
        &[FERMAT, "--primes", "3", "--field", "Q(i)"],
    ] {
        let report = shell.json(0, &[&["prove"], question, &["-o", "q.cert"]].concat());
        let shown = |format| shell.expect(0, &["show", "q.cert", "--format", format]).output;
        let number = match count(&report["solutions"]) {
            0 => "no solution".to_string(),
            number => format!("exactly {number} solution"),
        };
        for format in ["text", "latex", "html", "sage", "magma", "gp"] {
            let output = shown(format);
            says(&output, "This theorem assumes nothing");
            says(&output, &number);
            says(&output, &report["sha256"].as_str().unwrap()[..32]);
            assert!(format != "latex" || output.is_ascii(), "{output}");
        }
        shell.write("q.json", shown("json"));
        shell.expect(0, &["pack", "q.json", "-o", "packed.cert"]);
        assert!(shell.read("packed.cert") == shell.read("q.cert"), "{question:?}");
    }
}

#[test]
fn the_page_draws_the_users_curve_through_the_solutions() {
    let numbers = |text: &str| -> Vec<f64> {
        text.split([' ', 'L', 'M', '"', '=']).filter_map(|word| word.parse().ok()).collect()
    };
    let shell = Shell::new();
    for question in [LJUNGGREN, "x^3 + y^3 = 1729", "n(n+1)/2 = m(m+1)(m+2)/6"] {
        let report = shell.json(0, &["prove", question, "-o", "q.cert"]);
        let page = shell.expect(0, &["show", "q.cert", "--format", "html"]).output;
        let figure = page.split("<svg").nth(1).unwrap();
        says(figure, "The real curve with the solutions");
        let marked = |class| figure.lines().filter(move |line| line.contains(class)).map(numbers);
        let corners: Vec<_> = marked("class=\"curve\"").flatten().collect();
        assert_eq!(marked("class=\"point\"").count(), count(&report["solutions"]));
        for dot in marked("class=\"point\"") {
            let is_near = |corner: &[f64]| (corner[0] - dot[0]).hypot(corner[1] - dot[1]) < 3.0;
            assert!(corners.chunks(2).any(is_near), "{dot:?} in {question}");
        }
    }
}

#[test]
fn audit_tells_each_fault_from_the_others() {
    let claim = "(3, 2), (5, 5), (10, 16), (22, 56), (2, 1), (4, 4), (1/2, 1/2)";
    let report = Shell::new().json(1, &[&["audit"][..], &AVANESOV, &["--claim", claim]].concat());
    assert_eq!(tuples(&report["missing"]), "(36, 120)");
    let faults = ["against the conditions", "not on the curve", "not on the curve"];
    assert_eq!(report["faults"], json!(faults));

    let line = ["audit", FERMAT, "--primes", "2", "--claim", "(3, 5), (129/100, 383/1000)"];
    assert_eq!(Shell::new().json(1, &line)["faults"], json!(["not integral"]));
}

#[test]
fn signs_are_left_to_the_reader_only_where_the_claim_never_shows_both() {
    let shell = Shell::new();
    shell.expect(0, &["prove", LJUNGGREN, "-o", "l.cert"]);
    for (claim, code, reading, missing) in [
        ("(1, 1), (239, 13)", 0, "up_to_sign", ""),
        ("(±1, 1), (±239, 13)", 0, "up_to_sign", ""),
        ("(1, 1), (-1, 1), (239, 13)", 1, "up_to_sign", "(-239, 13)"),
        ("(1, 1)", 1, "up_to_sign", "(-239, -13) (-239, 13) (239, -13) (239, 13)"),
        ("y = -13, -1, 1, 13", 0, "x_only", ""),
    ] {
        let report = shell.json(code, &["audit", "l.cert", "--claim", claim]);
        assert_eq!((&report["reading"], &*tuples(&report["missing"])), (&json!(reading), missing));
    }
}

#[test]
fn a_value_alone_may_be_a_fraction() {
    let (shell, line) = (Shell::new(), ["audit", FERMAT, "--primes", "2,5", "--claim"]);
    assert_eq!(shell.json(0, &[&line[..], &["x = 3, 129/100"]].concat())["reading"], "x_only");
    let wrong = shell.json(1, &[&line[..], &["x = 3, 129/100, 7/4"]].concat());
    assert_eq!(tuples(&wrong["spurious"]), "(7/4, _)");
}

#[test]
fn with_no_proof_the_solutions_found_are_listed() {
    let shell = Shell::new();
    let line = ["prove", LJUNGGREN, "--where", "y > 0", "--assume-rank", "--allow", "nothing"];
    let report = shell.json(3, &line);
    assert_eq!(tuples(&report["solutions_found"]), "(-239, 13) (-1, 1) (1, 1) (239, 13)");
    assert!(["solutions", "points", "sha256"].iter().all(|key| report.get(key).is_none()));
    says(shell.expect(3, &line).output, "found 4 solutions (x, y) in Z with y > 0. There may be");
}

#[test]
fn an_assumed_rank_names_its_curve() {
    let (shell, line) = (Shell::new(), ["prove", FERMAT, "--where", "y > 0", "--assume-rank"]);
    let report = shell.json(0, &line);
    assert_eq!(
        (&report["guessed"], &report["assumed_ranks"][0]["rank"]),
        (&json!(true), &json!(1))
    );
    let text = shell.expect(0, &line).output;
    assert!(text.starts_with("Warning:"), "{text}");
    says(text, "If the curve Y^2 = X^3 - 2 has rank at most 1 over Q, then the equation has");
}

#[test]
fn a_batch_keeps_questions_on_one_equation_apart_and_resumes() {
    let records = [
        json!({ "equation": FERMAT }),
        json!({ "equation": FERMAT, "primes": [2, 5] }),
        json!({ "equation": FERMAT, "where": "y > 0", "claim": "(3, 5)" }),
        json!({ "equation": LJUNGGREN }),
    ];
    let shell = Shell::with("all.jsonl", &records.map(|record| format!("{record}\n")).concat());
    let run = || shell.expect(0, &["batch", "all.jsonl", "--out", "out"]).lines();
    let first = run();
    assert_eq!(Vec::from_iter(first.iter().map(|line| count(&line["solutions"]))), [2, 4, 1, 8]);
    let log = shell.read("out/results.jsonl");
    assert_eq!((run(), shell.read("out/results.jsonl")), (first.clone(), log));

    // The log now gives the theorem with a condition for the question with primes.
    let mut forged = first[1].clone();
    for key in ["certificate", "sha256"] {
        forged[key] = first[2][key].clone();
    }
    shell.write("out/results.jsonl", format!("{forged}\n"));
    assert_eq!(run()[1]["solutions"], first[1]["solutions"]);
}

#[test]
fn rank_takes_no_other_question() {
    says(&Shell::new().json(2, &["rank", LJUNGGREN])["reason"], "give a Weierstrass equation");
}
