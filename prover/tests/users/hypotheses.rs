//! What a theorem assumes and cites, and what the user allows.

use crate::shell::{Shell, count, says, tuples};
use serde_json::json;

const FERMAT: &str = "y^2 = x^3 - 2";
/// The class group of its descent is large enough for GRH to be used by default.
const UNDER_GRH: &str = "y^2 = x^3 + 4000037";

#[test]
fn a_guess_never_misses_an_integral_point_that_a_search_finds() {
    // The root number is −1, and PARI's hyperellratpoints finds the point at once.
    let curve = "y^2 = x^3 + x + 252060545959900834";
    let run = Shell::new().run(&["prove", curve, "--json", "--timeout", "3"]);
    match run.code {
        0 => says(tuples(&run.only_line()["solutions"]), "(116677057, "),
        code => assert_eq!(code, 3),
    }
}

#[test]
fn a_guess_does_not_make_a_wrong_claim_right() {
    // x = 872809704454873948 is integral.
    let curve = "[-307105782, 220929260402568300]";
    let run = Shell::new().run(&["audit", curve, "--claim", "none", "--timeout", "2"]);
    assert!(matches!(run.code, 1 | 3), "{}", run.output);
}

#[test]
fn a_guess_is_marked_and_says_why_it_is_one() {
    let shell = Shell::new();
    // A proof by Chabauty then has format 1, which cannot record the guess.
    for field in ["Q", "Q(i)"] {
        let line = ["prove", FERMAT, "--field", field, "--assume-rank"];
        assert_eq!(shell.json(0, &line)["guessed"], true);
        says(shell.expect(0, &line).output, "The descent was skipped: no descent was asked for.");
        says(&shell.json(3, &[&line[..], &["--allow", "GRH,rank"]].concat())["reason"], "`guess`");
    }
    assert_eq!(shell.json(0, &["prove", FERMAT, "--assume-rank", "--rank", "1"])["guessed"], false);
    assert_eq!(shell.json(0, &["prove", FERMAT])["guessed"], false);
}

#[test]
fn a_theorem_that_assumes_too_much_is_not_proved_and_not_written() {
    let shell = Shell::new();
    let stated = ["prove", FERMAT, "--assume-rank", "--rank", "1", "-o", "f.cert", "--allow"];
    let report = shell.json(3, &[&stated[..], &["GRH,guess"]].concat());
    assert_eq!((&report["status"], count(&report["solutions_found"])), (&json!("failed"), 2));
    assert!(report.get("points").is_none() && !shell.path("f.cert").exists());
    shell.json(0, &[&stated[..], &["rank"]].concat());
    says(shell.expect(2, &[&stated[..], &["BSD"]].concat()).messages, "expected nothing, or some");
}

#[test]
fn grh_is_avoided_where_it_is_not_allowed() {
    let shell = Shell::new();
    let plain = shell.json(0, &["prove", UNDER_GRH]);
    assert_eq!(plain["assumes"], json!(["GRH"]));
    says(&plain["cites"], "Bach 1990");
    let point = &shell.json(0, &["rank", UNDER_GRH])["gens"][0];
    let gens = format!("({}, {})", point[0][0].as_str().unwrap(), point[1][0].as_str().unwrap());
    let stated = shell.json(0, &["prove", UNDER_GRH, "--gens", &gens, "--allow", "rank"]);
    assert_eq!(stated["assumes"], json!(["rank"]));
}

#[test]
fn a_stated_rank_that_is_too_high_gets_a_note() {
    let shell = Shell::new();
    let note = "The stated rank 3 is too high: the rank is at most 1.";
    says(shell.expect(0, &["prove", FERMAT, "--rank", "3"]).output, note);
    assert_eq!(shell.json(0, &["prove", FERMAT, "--rank", "3"])["notes"], json!([note]));
    assert!(shell.json(0, &["prove", FERMAT, "--rank", "1"]).get("notes").is_none());
}

#[test]
fn every_format_names_davids_theorem_where_it_is_used() {
    let shell = Shell::new();
    assert_eq!(shell.json(0, &["prove", FERMAT, "-o", "f.cert"])["cites"], json!(["David 1995"]));
    says(shell.expect(0, &["prove", FERMAT]).output, "[David 1995]");
    let shown = |file, format| shell.expect(0, &["show", file, "--format", format]).output;
    for format in ["text", "html", "sage", "magma", "gp"] {
        says(shown("f.cert", format), "[David 1995]");
    }
    let latex = shown("f.cert", "latex");
    says(&latex, r"\cite[Th\'eor\`eme 2.1, pp.~9--10]{David1995}");
    says(&latex, r"\bibitem{David1995} S. David, \emph{Minorations de formes lin\'eaires");

    // In rank 0 no logarithm is needed.
    assert_eq!(shell.json(0, &["prove", "[0, 1]", "-o", "e.cert"])["cites"], json!([]));
    assert!(!shown("e.cert", "latex").contains("David"));
}
