//! No command destroys an input, or finds out too late that it cannot write.

use crate::shell::{Run, Shell, says};
use std::fs::{self, File};

const FERMAT: &str = "y^2 = x^3 - 2";

#[test]
fn no_input_is_replaced() {
    let shell = Shell::with("curve.txt", FERMAT);
    shell.write("points.txt", "(3, 5)");
    fs::hard_link(shell.path("curve.txt"), shell.path("link.txt")).unwrap();
    for line in [
        &["prove", "curve.txt", "-o", "./curve.txt"][..],
        &["rank", "curve.txt", "-o", "curve.txt"],
        &["prove", FERMAT, "--gens", "points.txt", "-o", "points.txt"],
        &["audit", FERMAT, "--claim", "points.txt", "-o", "points.txt"],
        &["pack", "curve.txt", "-o", "curve.txt"],
        #[cfg(unix)]
        &["prove", "curve.txt", "-o", "link.txt"],
    ] {
        says(shell.expect(2, line).messages, "it is also an input");
    }
    assert_eq!([shell.read("curve.txt"), shell.read("points.txt")], [FERMAT.as_bytes(), b"(3, 5)"]);
}

#[test]
fn a_missing_folder_is_found_before_the_proof() {
    // There is no proof of this curve by Chabauty, so only an early look can find the fault.
    let (shell, line) = (Shell::new(), ["prove", FERMAT, "--method", "chabauty", "-o"]);
    for (output, cause) in [("absent/f.cert", "its folder does not exist"), (".", "is a folder")] {
        says(&shell.json(2, &[&line[..], &[output]].concat())["reason"], cause);
    }
    assert_eq!(fs::read_dir(shell.path(".")).unwrap().count(), 0);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions() {
    use std::os::unix::fs::PermissionsExt;
    let shell = Shell::with("f.cert", "private");
    fs::set_permissions(shell.path("f.cert"), fs::Permissions::from_mode(0o640)).unwrap();
    shell.expect(0, &["prove", FERMAT, "-o", "f.cert"]);
    assert!(ecint_check::check(&shell.read("f.cert")).is_ok());
    assert_eq!(fs::metadata(shell.path("f.cert")).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_failure_says_what_the_file_still_holds() {
    let shell = Shell::new();
    shell.expect(0, &["prove", FERMAT, "--assume-rank", "-o", "f.cert"]);
    let run = shell.expect(3, &["prove", FERMAT, "--method", "chabauty", "-o", "f.cert"]);
    says(&run.output, "The file f.cert is from an earlier run");
    says(&run.output, "which is only a guess");
}

#[test]
fn a_batch_does_not_read_what_it_writes() {
    let shell = Shell::with("curves.txt", FERMAT);
    shell.expect(0, &["batch", "curves.txt", "--out", "out"]);
    says(shell.expect(2, &["batch", "out/results.jsonl", "--out", "out"]).messages, "own log");
    shell.expect(0, &["batch", "out/results.jsonl", "--out", "other"]);

    if cfg!(unix) {
        let appended = File::options().append(true).open(shell.path("curves.txt")).unwrap();
        let run = Run::of(shell.command(&["batch", "curves.txt"]).stdout(appended));
        says(run.messages, "the results are being written to it");
    }
}

#[test]
fn show_names_the_work_that_a_sound_certificate_needs() {
    let shell = Shell::new();
    shell.expect(0, &["prove", FERMAT, "-o", "f.cert"]);
    let starved = shell.expect(2, &["show", "f.cert", "--work", "0"]).messages;
    says(&starved, "the proof is sound, but its check needs --work 1");
    assert!(!starved.contains("rejected"));
    shell.expect(0, &["show", "f.cert", "--work", "all"]);
}
