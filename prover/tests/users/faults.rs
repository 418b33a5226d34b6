//! Input that once crashed the prover, or kept it running.

use crate::shell::{Shell, says};

/// 2670011 · 35983669, on which a library's factoring overflowed.
const SEMIPRIME: &str = "96076792050359";

#[test]
fn a_semiprime_coefficient_is_no_fault() {
    let curve = format!("y^2 = x^3 + {SEMIPRIME}x");
    let run = Shell::new().run(&["prove", &curve, "--timeout", "1"]);
    assert!(matches!(run.code, 0 | 3) && !run.output.contains("fault"), "{}", run.output);
}

#[test]
fn nor_does_it_end_a_batch() {
    let shell = Shell::with("curves.txt", &format!("{SEMIPRIME} y^2 = x^3 + 1\n[0, 0]\n"));
    let lines = shell.run(&["batch", "curves.txt", "--timeout", "1"]).lines();
    assert_eq!(lines.len(), 2);
    assert!(!lines[0].to_string().contains("fault"), "{}", lines[0]);
    says(&lines[1]["reason"], "singular");
}

#[test]
fn huge_coefficients_end_at_the_limit() {
    for (power, reason) in [(3000, "the limit of 0.2 seconds ran out"), (12000, "is too long")] {
        let curve = format!("y^2 = x^3 + x + 7^{power}");
        let report = Shell::new().json(3, &["prove", &curve, "--timeout", "0.2"]);
        says(&report["reason"], reason);
    }
}
