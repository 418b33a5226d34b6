//! A resumed batch prints only what its verified certificates say.

use crate::shell::{Shell, says, tuples};
use serde_json::{Value, json};

const BATCH: [&str; 4] = ["batch", "curves.txt", "--out", "out"];
const LOG: &str = "out/results.jsonl";

fn batch(shell: &Shell, code: i32, options: &[&str]) -> Vec<Value> {
    shell.expect(code, &[&BATCH[..], options].concat()).lines()
}

fn file(report: &Value) -> String {
    format!("out/{}", report["certificate"].as_str().unwrap())
}

#[test]
fn an_edited_log_changes_no_theorem() {
    let shell = Shell::with("curves.txt", "y^2 = x^3 - 2");
    let honest = batch(&shell, 0, &["--assume-rank"]).remove(0);
    let mut edited = honest.clone();
    edited["solutions"] = json!([]);
    edited["assumes"] = json!([]);
    edited["guessed"] = json!(false);
    edited["rank_bounds"] = json!([1, 1]);
    shell.write(LOG, format!("{edited}\n"));

    let resumed = batch(&shell, 0, &["--assume-rank"]).remove(0);
    for key in ["solutions", "assumes", "guessed", "rank_bounds", "sha256", "seconds"] {
        assert_eq!(resumed[key], honest[key], "{key}");
    }
    says(&resumed["notes"], "The log disagreed with the certificate");
    let log = String::from_utf8(shell.read(LOG)).unwrap();
    let last: Value = serde_json::from_str(log.lines().last().unwrap()).unwrap();
    assert_eq!(last["solutions"], honest["solutions"]);
}

#[test]
fn a_log_cannot_pass_a_guess_off_as_unconditional() {
    let shell = Shell::with("curves.txt", "y^2 = x^3 - 2");
    let mut guess = batch(&shell, 0, &["--assume-rank"]).remove(0);
    guess["approach"] = json!(["any", "unconditional"]);
    shell.write(LOG, format!("{guess}\n"));
    assert_eq!(batch(&shell, 0, &["--unconditional"])[0]["assumes"], json!([]));
}

#[test]
fn the_certificate_of_another_curve_is_not_taken() {
    let shell = Shell::with("curves.txt", "y^2 = x^3 - 2\ny^2 = x^3 + 1\nn^2 = m^3 + 1\n");
    let mut lines = batch(&shell, 0, &[]);
    let honest = lines.clone();
    for index in [0, 2] {
        shell.write(&file(&honest[index]), shell.read(&file(&honest[1])));
        lines[index]["sha256"] = honest[1]["sha256"].clone();
    }
    shell.write(LOG, lines.iter().map(|line| format!("{line}\n")).collect::<String>());
    let resumed = batch(&shell, 0, &[]);
    assert_eq!(tuples(&resumed[0]["solutions"]), "(3, -5) (3, 5)");
    assert_eq!(resumed[2]["sha256"], honest[2]["sha256"]);
}

#[test]
fn a_line_with_no_certificate_proves_nothing() {
    let shell = Shell::with("curves.txt", "y^2 = x^3");
    let mut line = batch(&shell, 2, &[]).remove(0);
    let length = shell.read(LOG).len();
    batch(&shell, 2, &[]);
    assert_eq!(shell.read(LOG).len(), length, "the same refusal is logged once");
    line["status"] = json!("proved");
    shell.write(LOG, format!("{line}\n"));
    assert_eq!(batch(&shell, 2, &[])[0]["status"], "invalid");
}

#[test]
fn a_guess_that_outlives_a_failure_is_named() {
    let shell = Shell::with("curves.txt", "y^2 = x^3 - 2");
    let guess = batch(&shell, 0, &["--assume-rank"]).remove(0);
    let run = shell.expect(3, &[&BATCH[..], &["--unconditional", "--method", "chabauty"]].concat());
    let failed = run.only_line();
    assert_eq!(failed["earlier_certificate"], guess["certificate"]);
    says(&failed["notes"], "which is only a guess");
    says(run.messages, "the folder still holds a certificate of an earlier run");
}

#[test]
fn what_is_allowed_holds_for_a_kept_theorem_too() {
    let shell = Shell::with("curves.txt", "y^2 = x^3 - 2");
    batch(&shell, 0, &["--assume-rank"]);
    assert_eq!(batch(&shell, 3, &["--assume-rank", "--allow", "rank"])[0]["status"], "failed");
}
