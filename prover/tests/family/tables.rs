//! The table in each format.

use crate::{Desk, MORDELL};
use ecint_check::file::sha256;
use std::fs;

pub const FORMATS: [(&str, &str); 5] =
    [("text", "txt"), ("latex", "tex"), ("csv", "csv"), ("html", "html"), ("json", "jsonl")];

#[test]
fn show_prints_the_folder_s_tables_from_its_certificates_alone() {
    let desk = Desk::with_model();
    for (format, extension) in FORMATS {
        let name = format!("mordell/table.{extension}");
        let table = desk.read(&name);
        desk.write(&name, "forged");
        assert_eq!(desk.ecint(&["show", "mordell", "--format", format]).exits(0).output, table);
    }
    desk.ecint(&["show", "mordell", "--format", "gp"]).exits(2).says("a family has the formats");
    desk.ecint(&["show", "mordell/k=1.cert", "--format", "csv"]).exits(2).says("needs the folder");
}

#[test]
fn the_table_has_the_published_solutions_and_a_paragraph_on_their_proof() {
    let desk = Desk::with_model();
    let digest = sha256(&fs::read(desk.path("mordell/family.cert")).unwrap());
    let mut run = desk.ecint(&["show", "mordell"]).exits(0);
    assert!(run.output.starts_with("This table assumes nothing."));
    for words in [
        "-7 | (2, ±1), (32, ±181)",
        "0 | singular",
        "8 | (-2, 0), (1, ±3), (2, ±4), (46, ±312)",
        "No solution for k = -10, -9, -6, -5, -3, 6, 7",
        "The proofs use 2-descent and elliptic logarithms",
        "[David 1995]",
        &format!("ecint {}", env!("CARGO_PKG_VERSION")),
        &digest,
    ] {
        run = run.says(words);
    }
    let latex = desk.read("mordell/table.tex");
    assert!(latex.is_ascii() && latex.contains(r"$-7$ & $(2, \pm 1)$, $(32, \pm 181)$ \\"));
    let csv = desk.read("mordell/table.csv");
    assert!(csv.starts_with("k,status,assumes,\"solutions (x, y)\"\n-10,proved,nothing,none\n"));
    assert!(csv.contains("\n-2,proved,nothing,\"(3, -5), (3, 5)\"\n"));
}

#[test]
fn every_format_marks_a_row_that_assumes_something() {
    let desk = Desk::new();
    desk.family(MORDELL, "--for k=3 --out out").exits(0);
    let run = desk.family(MORDELL, "--for k=2,3 --out out --assume-rank").exits(0);
    assert!(run.output.starts_with("Warning: some rows of this table assume a rank."));
    run.says("2 | rank <= 1 (guess) | (-1, ±1)").says("3 | | (1, ±2)");
    for (extension, mark) in [
        ("tex", r"$2$ & $(-1, \pm 1)$ & rank $\le  1$ (guess) \\"),
        ("csv", "2,proved,rank <= 1 (guess),"),
        ("html", "rank ≤ 1 (guess)"),
        ("jsonl", r#""guessed":true"#),
    ] {
        let table = desk.read(&format!("out/table.{extension}"));
        assert_eq!(table.matches(mark).count(), 1, "{table}");
    }
}
