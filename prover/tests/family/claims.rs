//! A whole table is audited.

use crate::tables::FORMATS;
use crate::{Desk, MORDELL, Run};
use serde_json::json;

/// A claim on k = −4 to −1, whose certificates are those of the model.
fn audit(table: &str, more: &str) -> Run {
    let desk = Desk::with_model();
    std::fs::create_dir(desk.path("out")).unwrap();
    (-4..0).for_each(|k| desk.copy(&format!("mordell/k={k}.cert"), &format!("out/k={k}.cert")));
    desk.write("claim", table);
    desk.family(MORDELL, &format!("--for k=-4..-1 --out out --claim claim{more}"))
}

#[test]
fn a_row_whose_parameter_is_a_word_is_not_passed_over() {
    let desk = Desk::new();
    desk.write("word.csv", "k,x,y\n-2,3,5\nibid.,7,7\n");
    desk.family(MORDELL, "--for k=-2 --claim word.csv").exits(2).says("line 3");
    desk.write("fenced.md", "```csv\nk,x,y\n-2,3,5\n-2,3,-5\n```\n");
    desk.family(MORDELL, "--for k=-2 --claim fenced.md").exits(0).says("is right");
}

#[test]
fn each_usual_layout_is_read() {
    for table in [
        "k,x,y\n-4,2,2\n-4,5,11\n-2,3,5\n-1,1,0\n",
        "\u{feff}Table 1\r\n\r\nY;X;K\r\n±2;2;-4\r\n±11;5;\r\n\"5, -5\";3;-2.0\r\n0;1;-1\r\nTotal;4;\r\n",
        "k\tx\n-4\t2, 5\n-3\t\n-2\t3\n-1\t1\n",
        "k  x  y\n-4 2 2\n-4 5 11\n-2 3 5\n-1 1 0\n",
        "k    (y,x)\n-4   (2,2),\n     (11,5)\n-2   (5,3)\n-1   (0,1)\n",
        "Theorem 1\nk = -4: (y, x) = (±2, 2), (±11, 5)\nk = -3: none\nk = -2: (3, ±5)\nk = -1: (1, 0)\n",
        "(x, y, k) ∈ {(2, ±2, -4), (5, ±11, -4),\n(3, ±5, -2) and (1, 0, -1)}.",
        "(k,x,y)\n(-4,2,2)\n(-4,5,11)\n(-2,3,5)\n(-1,1,0)\n",
        "k x y\n-4 2 2\n-4 5 11\n-2 3 5\n-1 1 0\n",
        "k,points\n-4,(2,±2),(5,±11)\n-3,none\n-2,(3,±5)\n-1,(1,0)\n",
        "| **k** | $(y, x)$ |\n|--:|---|\n| −4 | (±2, 2) |\n| | (±11, 5) |\n| −3 | — |\n| −2 | (±5, 3) |\n| −1 | (0, 1) |\n",
        r"\begin{tabular}{r|l||r|l} \hline $k$ & solutions & $k$ & solutions \\ \hline % 7 & 8 \\
          $-4$ & $(2, \pm 2)$,
                 $(5, \pm 11)$ & $-2$ & $(3, \pm 5)$ \\[2pt]
          $-3$ & $\emptyset$   & $-1$ & $(1, 0)$ \end{tabular}",
        r#"[{"k": -4, "solutions": [[2, 2], [5, 11]]}, {"k": "-2", "x": 3, "y": "±5"}, {"k": -1, "points": "(1, 0)"}]"#,
    ] {
        audit(table, "").exits(0).says("The table is right, with no hypothesis. Members: 4 right.");
    }
}

#[test]
fn a_part_of_a_sentence_is_not_dropped() {
    audit("(k, x, y) = (-4, 2, 2), (-2, 3, 5) if x > 0", "").exits(2);
    audit("(k, x, y) = (-4, 2, 2), (3, 5)", "").exits(2);
    audit("k = -4: (2, 2),\n(5, 11)\n", "").exits(2).says("line 2");
    audit("For -2 there is (3, 5).\nk = -4: (2, 2), (5, 11)\n", "").exits(2);
}

#[test]
fn the_audit_of_one_equation_names_that_of_a_family() {
    for path in ["mordell", "mordell/family.cert"] {
        let run = Desk::with_model().ecint(&["audit", path, "--claim", "(3, 5)"]);
        run.exits(2).says("`ecint family` with --claim");
    }
}

#[test]
fn each_row_gets_a_verdict() {
    let table = "k,rank,x,y\n-4,1,2,±2\n-3,0,1,2\n-1,0,1,0\n5,1,-1,2\n";
    let mut run = audit(table, "").exits(1);
    for words in [
        "k=-4: WRONG: it misses (5, -11), (5, 11).",
        "k=-3: WRONG: it lists (1, 2), which is not on the curve.",
        "k=-2: WRONG: it misses (3, -5), (3, 5). It has no row.",
        "k=-1: right",
        "The table is WRONG. Members: 1 right, 3 WRONG.",
        "The claim has no row for 1 of the 4 members. Each of those is claimed to have no solution.",
        "Values outside the ranges are not judged. The claim has them in 1 of its rows.",
        "The claim's column `rank` is not judged.",
    ] {
        run = run.says(words);
    }
    let run = audit(table, " --json").exits(1);
    assert_eq!(run.column("spurious")[1], json!([[["1", "0"], ["2", "0"]]]));
    assert_eq!(run.column("missing")[3], json!([]));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_line() {
    for (table, words) in [
        ("n,x,y\n-2,3,5\n", "it needs a column for each parameter (k)"),
        ("k,x,y\n", "no row of the table is about a member"),
        ("k,x,y\n-1,1,0\n-2,3,\n", "line 3: this row does not have a number for each of x, y"),
        ("k,x,y\n-2,3,5,7\n", "line 2: this row has more cells"),
        ("k,x,y\n-2,3,5\n\n-2,3,0.5\n", "line 4, at `0.5)`: a decimal is not exact"),
        ("k,x,y\n-2,3,5\n-2,none,\n", "line 3: this row contradicts"),
        ("k,x,y\n,3,5\n", "line 2: this row has no value for a parameter"),
        ("k,x,y\n-2,3,5\nl,1,0\n", "line 3: expected an integer"),
        ("k;x;y\n-1,004;3;5\n", "line 2: ambiguous"),
        (
            "{\"k\": -2, \"solutions\": []}\n{\"solutions\": []}",
            "line 2: this object has no key `k`",
        ),
    ] {
        audit(table, "").exits(2).says(words);
    }
}

#[test]
fn a_claim_is_never_called_right_without_a_proof() {
    let desk = Desk::new();
    desk.write("claim.csv", "k,solutions\n7,none\n");
    let run = desk.family(MORDELL, "--for k=7 --claim claim.csv --assume-rank --allow nothing");
    run.exits(3).says("No fault was found in the table, but it is NOT proved complete.");
    let run = desk.family(MORDELL, "--for k=7 --claim claim.csv --assume-rank");
    run.exits(0).says("under the hypotheses named above for 1 of its members");
}

#[test]
fn our_own_tables_read_back_as_right() {
    let desk = Desk::new();
    for (equation, options, count) in [
        ("y^2 = x^3 + k", "--field Q(sqrt(-d)) --for d=1,7 --for k=-2,0,6", 4),
        ("y^2 = x^3 + 17*a^6", "--for a=1,2 --primes 2 --assume-rank", 2),
    ] {
        let options = format!("{options} --out out{count}");
        desk.family(equation, &options).exits(0);
        for (_, extension) in FORMATS {
            let options = format!("{options} --claim out{count}/table.{extension}");
            let run = desk.family(equation, &options).exits(0).says("The table is right");
            assert!(!run.messages.contains("no row for"), "{}", run.messages);
            run.says(&format!("Members: {count} right"));
        }
    }
}

#[test]
fn an_edited_table_of_the_folder_is_not_overwritten() {
    let desk = Desk::with_model();
    desk.write("mordell/table.csv", "k,x,y\n1,2,3\n");
    let run = desk.family(MORDELL, "--for k=-10..10 --out mordell --claim mordell/table.csv");
    run.exits(2).says("the claim is its table.csv, which this run would replace");
    assert_eq!(desk.read("mordell/table.csv"), "k,x,y\n1,2,3\n");
}
