//! Input as other systems print it, and as tables hold it.

use crate::shell::{Run, Shell, count, says, tuples};
use serde_json::json;

/// The integral points of Cremona's 37a1, from his tables.
const POINTS_37A: &str =
    "(-1, -1) (-1, 0) (0, -1) (0, 0) (1, -1) (1, 0) (2, -3) (2, 2) (6, -15) (6, 14)";

fn solutions(arguments: &[&str]) -> String {
    tuples(&Shell::new().json(0, &[&["prove"], arguments].concat())["solutions"])
}

#[test]
fn magmas_generator_is_the_root_of_the_squarefree_part() {
    let script = "K<i> := QuadraticField(-4); E := EllipticCurve([K| i, 1]);";
    assert_eq!(solutions(&[script]), "(0, -1) (0, 1) (64:-8, -509:96) (64:-8, 509:-96)");
}

#[test]
fn our_own_output_asks_its_own_question() {
    let shell = Shell::new();
    let first = shell.json(0, &["prove", "n(n+1)/2 = m(m+1)(m+2)/6"]);
    assert!(count(&first["points"]) > count(&first["solutions"]));
    shell.write("own.json", first.to_string());
    let audit = shell.json(0, &["audit", "own.json", "--claim", "own.json"]);
    assert_eq!((count(&audit["solutions"]), &audit["variables"]), (16, &json!(["m", "n"])));

    let failed = shell.json(3, &["prove", "2n^2 = m^3 + 1", "--method", "chabauty"]);
    shell.write("failed.json", failed.to_string());
    assert_eq!(shell.json(0, &["prove", "failed.json"])["variables"], json!(["m", "n"]));
}

#[test]
fn our_own_guess_does_not_come_back_as_a_stated_rank() {
    let shell = Shell::new();
    let guess = shell.json(0, &["prove", "y^2 = x^3 - 2", "--assume-rank"]);
    shell.write("guess.json", guess.to_string());
    assert_eq!(shell.json(0, &["prove", "guess.json", "--assume-rank"])["guessed"], true);
}

#[test]
fn a_column_names_the_field() {
    // `D` may as well be a parameter, so it is neither dropped nor guessed at.
    let doubtful = Shell::with("table.csv", "label,a4,a6,D\nfermat,0,-2,-4\n");
    let refusal = doubtful.expect(2, &["batch", "table.csv"]).only_line();
    says(&refusal["reason"], "the column `D` may name the field");

    let shell = Shell::with("table.csv", "label,a4,a6,field\nfermat,0,-2,-4\n");
    let report = shell.expect(0, &["batch", "table.csv"]).only_line();
    assert_eq!((&report["disc"], count(&report["solutions"])), (&json!(-4), 8));
}

#[test]
fn a_number_with_two_readings_is_refused() {
    let shell = Shell::with("table.csv", "a4,a6\n0,(2)\n");
    says(&shell.expect(2, &["batch", "table.csv"]).only_line()["reason"], "negative number");
    shell.write("claim.csv", "x,y\n3,5\n3,(5)\n");
    says(shell.expect(2, &["audit", "[0, -2]", "--claim", "claim.csv"]).messages, "line 3");
    let claim = "(3, 5), (129/2^2·5^2, 383/2^3·5^3)";
    let audit = shell.expect(2, &["audit", "[0, -2]", "--primes", "2,5", "--claim", claim]);
    says(audit.messages, "ambiguous");
}

#[test]
fn a_column_that_is_not_used_is_named_once() {
    let shell = Shell::with("table.csv", "a4,a6,colour\n0,-2,red\n0,1,blue\n");
    let run = shell.expect(0, &["batch", "table.csv"]);
    assert_eq!(run.messages.matches("colour").count(), 1, "{}", run.messages);
    run.lines().iter().for_each(|line| says(&line["notes"], "colour"));
}

#[test]
fn the_claim_of_a_record_is_judged() {
    let record = |claim: &str| json!({ "equation": "y^2 = x^3 + 1", "claim": claim });
    let [right, wrong] = ["(-1, 0), (0, ±1), (2, ±3)", "(-1, 0), (0, ±1), (3, 5)"].map(record);
    let shell = Shell::with("claims.jsonl", &format!("{right}\n{wrong}\n"));
    let run = shell.expect(1, &["batch", "claims.jsonl", "--out", "out"]);
    let lines = run.lines();
    says(&lines[0]["verdict"], "right, with no hypothesis");
    assert_eq!(tuples(&lines[1]["missing"]), "(2, -3) (2, 3)");
    assert_eq!(tuples(&lines[1]["spurious"]), "(3, 5)");
    says(run.messages, "Claims: 1 right, 1 WRONG");

    // The two records share a certificate, and each keeps its own verdict.
    let again = shell.expect(1, &["batch", "claims.jsonl", "--out", "out"]).lines();
    assert_eq!([0, 1].map(|i| &again[i]["verdict"]), [0, 1].map(|i| &lines[i]["verdict"]));

    shell.write("one.json", wrong.to_string());
    says(&shell.json(0, &["prove", "one.json"])["notes"], "claim was not judged");
}

#[test]
fn magmas_second_list_is_passed_over() {
    let points = ["(-1 : 0 : 1)", "(0 : 1 : 1)", "(2 : -3 : 1)"];
    let relations = points.map(|point| format!("<{point}, 1>"));
    let printed = format!("[ {} ]\n[ {} ]\n", points.join(", "), relations.join(", "));
    Shell::with("magma.txt", &printed).expect(0, &["audit", "[0, 1]", "--claim", "magma.txt"]);
}

#[test]
fn generators_come_from_a_file() {
    let shell = Shell::with("found.txt", "[ (1 : 0 : 1) ]\ntrue true\n");
    let report = shell.json(0, &["prove", "[0,0,1,-1,0]", "--gens", "found.txt"]);
    assert_eq!(tuples(&report["solutions"]), POINTS_37A);
    assert_eq!(report["rank_source"], "given");
    let absent = shell.expect(2, &["prove", "[0,0,1,-1,0]", "--gens", "absent.txt"]);
    says(absent.messages, "cannot read absent.txt");
    says(shell.expect(2, &["prove", "-", "--gens", "-"]).messages, "standard input");
}

#[test]
fn a_generator_may_lie_on_the_model() {
    // The model of 2n² = m³ + 1 is Y² = X³ + 8, on which (1, 3) has infinite order.
    let report = Shell::new().json(0, &["prove", "2n^2 = m^3 + 1", "--gens", "[[1, 3]]"]);
    assert_eq!(tuples(&report["solutions"]), "(-1, 0) (1, -1) (1, 1) (23, -78) (23, 78)");
    says(&report["notes"], "model");
}

#[test]
fn a_backslash_joins_the_digits_of_two_lines() {
    let printed = "Elliptic Curve defined by y^2 = x^3 - 100\\\n00*x over Rational Field\n";
    let report = Shell::with("curve.txt", printed).json(0, &["prove", "curve.txt"]);
    assert_eq!(tuples(&report["solutions"]), "(-100, 0) (0, 0) (100, 0)");
}

#[test]
fn a_polmod_names_the_field() {
    let curve = "[1, Mod(x, x^2 - x + 1), Mod(x, x^2 - x + 1), -1, 0]";
    let report = Shell::new().json(0, &["prove", curve]);
    assert_eq!((&report["disc"], count(&report["solutions"])), (&json!(-3), 16));
    assert_eq!(report["ainvs"][1], json!(["0", "1"]));
}

#[test]
fn the_first_five_entries_of_ellinit_are_the_curve() {
    let printed = "[0, 0, 0, 0, 1, 0, 0, 4, 0, 0, -864, -432, 0, Vecsmall([1]), \
                   [Vecsmall([128, -1])], [0, 0, 0, 0, 0, 0, 0, 0]]";
    assert_eq!(solutions(&[printed]), "(-1, 0) (0, -1) (0, 1) (2, -3) (2, 3)");
}

#[test]
fn a_line_of_cremonas_tables_is_a_curve() {
    assert_eq!(solutions(&["37 a 1 [0,0,1,-1,0] 1 1"]), POINTS_37A);
}

#[test]
fn a_label_is_looked_up_in_the_folder_that_is_named() {
    // No table of PARI reaches this conductor, so the curve can only come from this line.
    let shell = Shell::new();
    std::fs::create_dir_all(shell.path("ecdata/allcurves")).unwrap();
    shell.write("ecdata/allcurves/allcurves.990000-999999", "990001 a 1 [0,0,1,-1,0] 1 1\n");
    says(shell.expect(2, &["prove", "990001a1"]).messages, "--tables");
    let report = shell.json(0, &["prove", "990001a1", "--tables", "ecdata"]);
    assert_eq!(tuples(&report["solutions"]), POINTS_37A);
    let run = Run::of(shell.command(&["rank", "990001a1", "--json"]).env("ECINT_TABLES", "ecdata"));
    assert_eq!(run.only_line()["rank"], 1);
}

#[test]
fn a_list_with_fractions_is_its_equation() {
    let listed = solutions(&["[0, 0, 0, -1/4, 1]"]);
    assert_eq!(listed, solutions(&["4y^2 = 4x^3 - x + 4"]));
    says(listed, "(0, -1) (0, 1)");
}

#[test]
fn mathematicas_solve_is_its_equation() {
    assert_eq!(solutions(&["Solve[y^2 == x^3 - 2, {x, y}, Integers]"]), "(3, -5) (3, 5)");
}

#[test]
fn a_quoted_cell_holds_one_number() {
    // Nagell's list for y² = x³ + 17.
    let table = "x,y\n-2,3\n-1,4\n2,5\n4,9\n8,23\n43,282\n52,375\n\"5,234\",\"378,661\"\n";
    Shell::with("list.csv", table).expect(0, &["audit", "[0, 17]", "--claim", "list.csv"]);
}

#[test]
fn a_quoted_cell_may_hold_a_line_break() {
    let shell = Shell::with("table.csv", "label,equation\n\"Fermat,\nhis own\",y^2 = x^3 - 2\n");
    let report = shell.expect(0, &["batch", "table.csv"]).only_line();
    assert_eq!(tuples(&report["solutions"]), "(3, -5) (3, 5)");
}

#[test]
fn audit_takes_a_certificate_as_its_curve() {
    let shell = Shell::new();
    let proved = shell.json(0, &["prove", "2n^2 = m^3 + 1", "--assume-rank", "-o", "own.cert"]);
    let audit = shell.json(1, &["audit", "own.cert", "--claim", "(-1, 0), (1, ±1)"]);
    assert_eq!((&audit["sha256"], &audit["guessed"]), (&proved["sha256"], &json!(true)));
    assert_eq!(tuples(&audit["missing"]), "(23, -78) (23, 78)");

    let claim = "(-1, 0), (1, ±1), (23, ±78)";
    let anew = shell.json(0, &["audit", "own.cert", "--claim", claim, "--allow", "nothing"]);
    assert_eq!(anew["assumes"], json!([]));
    says(&anew["notes"], "was not used");

    let bytes = shell.read("own.cert");
    shell.write("own.cert", &bytes[..bytes.len() - 1]);
    says(shell.expect(2, &["audit", "own.cert", "--claim", claim]).messages, "rejected: Format");
}
