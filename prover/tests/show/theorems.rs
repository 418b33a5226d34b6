//! Every kind of theorem and of proof, in every format.

use crate::{assert_says, show};
use ecint::input::{Hints, read_curve, read_task};
use ecint::output::{Certified, pack};
use ecint::{Method, Options, RankPolicy};
use serde_json::{Value, json};
use std::sync::LazyLock;

fn prove(text: &str, rank: Option<usize>, adjust: impl FnOnce(&mut Options)) -> Vec<u8> {
    let mut options = Options::default();
    adjust(&mut options);
    let reading = read_task(text, &Hints { rank, ..Hints::default() }).unwrap();
    ecint::solve(&reading.task, &options).unwrap().bytes
}

fn rank(text: &str) -> Vec<u8> {
    let problem = read_curve(text, &Hints::default()).unwrap().problem;
    ecint::rank(&problem, &Options::default()).unwrap().bytes
}

fn certified(bytes: &[u8]) -> Certified {
    Certified::new(bytes).unwrap()
}

/// The same proof under a hypothesis that it does not need.
fn under_grh(bytes: &[u8]) -> Vec<u8> {
    let mut document: Value = serde_json::from_str(&certified(bytes).json()).unwrap();
    document["statement"]["hypothesis"] = json!("Grh");
    pack(&document.to_string()).unwrap()
}

type Sample = LazyLock<Vec<u8>>;

static NAGELL: Sample = LazyLock::new(|| prove("y^2 = x^3 + 17", None, |_| ()));
static GRH: Sample = LazyLock::new(|| under_grh(&prove("y^2 = x^3 - 2", None, |_| ())));
static STATED: Sample = LazyLock::new(|| {
    prove("[0, 0, 1, -7, 6]", Some(3), |options| options.rank = RankPolicy::Assume)
});
static GUESSED: Sample =
    LazyLock::new(|| prove("y^2 = x^3 - 25x", None, |options| options.rank = RankPolicy::Assume));
static BOTH: Sample = LazyLock::new(|| {
    prove("y^2 = x^3 - 2 over Q(i)", None, |options| options.method = Some(Method::Both))
});
static TORSION: Sample = LazyLock::new(|| prove("y^2 = x^3 + 1", None, |_| ()));
static OWN: Sample = LazyLock::new(|| prove("n(n+1)/2 = m(m+1)(m+2)/6", None, |_| ()));
static ORDER: Sample = LazyLock::new(|| prove("b^3 = a^2 + 4 over Z[sqrt(-3)]", None, |_| ()));
static RANK: Sample = LazyLock::new(|| rank("[0, 0, 1, -7, 6]"));
/// It has rank 0, and its Tate–Shafarevich group has elements of order 4.
static BOUNDS: Sample = LazyLock::new(|| rank("[0, -1221]"));

fn samples() -> [&'static [u8]; 10] {
    [&NAGELL, &GRH, &STATED, &GUESSED, &BOTH, &TORSION, &OWN, &ORDER, &RANK, &BOUNDS]
        .map(|s| &s[..])
}

/// Each format that has sentences, from where its reader starts.
fn formats(bytes: &[u8]) -> [String; 6] {
    let it = certified(bytes);
    let page = it.html().split_once("</h1>\n").unwrap().1.to_string();
    [it.text(), it.latex(), page, it.sage(), it.magma(), it.gp()]
}

#[test]
fn the_first_sentence_says_what_is_assumed() {
    let cases = [
        (&NAGELL, "assumes nothing"),
        (&BOUNDS, "assumes nothing"),
        (&GRH, "assumes GRH"),
        (&STATED, "assumes that the rank is at most 3, which is not proved"),
        (
            &GUESSED,
            "Warning: this theorem assumes that the rank is at most 1, which is only a guess",
        ),
    ];
    for (sample, assumption) in cases {
        for output in formats(sample) {
            assert_says(output.split('.').next().unwrap(), assumption);
        }
    }
}

#[test]
fn a_bound_is_never_called_the_rank() {
    for output in formats(&BOUNDS) {
        assert_says(&output, "has rank at least 0 and at most 2");
        assert_says(&output, "higher descent");
        assert!(!output.contains("has rank 2") && !output.contains("has rank 0"), "{output}");
    }
    assert_says(&certified(&RANK).text(), "Then E(Q) has rank 3. These points are independent:");
    assert_says(&certified(&GRH).text(), "If GRH holds, then E(Q) has rank 1, and E has exactly 2");
    assert_says(&certified(&STATED).text(), "If E(Q) has rank at most 3, then E has exactly 36");
}

#[test]
fn json_packs_to_the_same_bytes() {
    for sample in samples() {
        let json = String::from_utf8(show(sample, &["--format", "json"]).stdout).unwrap();
        assert!(json.starts_with("{\n  \"statement\": {\n    \"hypothesis\""), "{json:.80}");
        assert_eq!(pack(&json).unwrap(), sample);
    }
    assert_says(&pack(r#"{"version": 4}"#).unwrap_err().to_string(), "version 4 is unknown");
}

#[test]
fn the_work_limits_what_is_shown() {
    let starved = show(&NAGELL, &["--work", "0"]);
    assert_eq!((starved.status.code(), starved.stdout.len()), (Some(2), 0));
    assert_says(&String::from_utf8_lossy(&starved.stderr), "--work");
    assert_eq!(show(&NAGELL, &["--work", "2"]).stdout, certified(&NAGELL).text().into_bytes());
}

#[test]
fn theorems_keep_the_users_letters_and_ring() {
    let own = certified(&OWN);
    assert_says(&own.text(), "exactly 16 points (m, n) with m and n in Z:");
    assert_says(&own.text(), "(1/2)*n^2 + (1/2)*n = (1/6)*m^3 + (1/2)*m^2 + (1/3)*m.");
    assert_says(&own.text(), "(34, -120), (34, 119)");
    assert_says(&own.latex(), r"$(34,\allowbreak 119)$");
    assert_says(&own.gp(), "[34, 119] ];}");

    let greek = certified(&prove("β^2 = α^3 + 1", None, |_| ()));
    assert_says(&greek.latex(), r"\[ {\beta}^2 = {\alpha}^3 + 1. \]");
    assert_says(&greek.html(), "<i>β</i>² = <i>α</i>³ + 1");

    // Here a is an unknown, and 2w - 1 is the square root of -3.
    let text = certified(&ORDER).text();
    assert_says(&text, "Z[w] for w = (1 + sqrt(-3))/2");
    assert_says(&text, "exactly 34 points (a, b) with a and b in Z[2*w] = Z[sqrt(-3)]:");
    assert_says(&text, "(2*w - 1, 1)");
}

#[test]
fn scripts_read_back_as_the_same_model() {
    for sample in samples().map(certified) {
        for script in [sample.sage(), sample.magma(), sample.gp()] {
            let reading = read_curve(&script, &Hints::default());
            let reading = reading.unwrap_or_else(|error| panic!("{error} in\n{script}"));
            assert_eq!(&reading.problem.curve, sample.theorem().curve(), "{script}");
        }
    }
}

#[test]
fn the_account_has_each_proof_of_the_certificate() {
    let has = |sample: &Sample| {
        let text = certified(sample).text();
        ["\nDescent. ", "\nSieve. ", "\nShells. "].map(|title| text.contains(title))
    };
    assert_eq!(has(&BOTH), [true, true, true]);
    assert_eq!(has(&NAGELL), [true, false, true]);
    assert_eq!(has(&STATED), [false, false, true]);
    assert_eq!(has(&RANK), [true, false, false]);
    assert_eq!(show(&NAGELL, &["--root", "0"]).status.code(), Some(2));
}

#[test]
fn periods_and_heights_are_those_of_pari() {
    // For y² = x³ − 2, `E.omega[1]` is 2.1636817490, and `ellheight` at (3, 5) is 1.9470·log 2.
    let text = certified(&GRH).text();
    assert_says(&text, "P1 1.9470");
    assert_says(&text, "1.081840875");
}

#[test]
fn pages_stand_alone_and_place_every_point() {
    for sample in samples().map(certified) {
        let page = sample.html();
        for banned in ["<script", "<details", "http", "src=", "url(", "NaN", "\"inf", "-inf", "$"] {
            assert!(!page.contains(banned), "{banned} in {page}");
        }
        assert!(!page.contains(")</td><td></td>"), "a point has no position in {page}");
    }
}

#[test]
fn the_points_lie_on_the_drawn_curve() {
    let numbers = |text: &str| -> Vec<f64> {
        text.split([' ', 'L', '"', '=']).filter_map(|word| word.parse().ok()).collect()
    };
    for (sample, components) in [(&NAGELL, 1), (&STATED, 2), (&GUESSED, 2), (&TORSION, 1)] {
        let (sample, page) = (certified(sample), certified(sample).html());
        let figure = page.split("<svg").nth(1).unwrap().lines();
        let paths =
            figure.clone().filter_map(|line| line.strip_prefix("<path class=\"curve\" d=\"M"));
        assert_eq!(paths.clone().count(), 2 * components);
        let corners: Vec<_> = paths.flat_map(numbers).collect();
        let dots = figure.filter(|line| line.starts_with("<circle class=\"point\"")).map(numbers);
        assert_eq!(dots.clone().count(), sample.theorem().points().unwrap().len());
        for dot in dots {
            let is_near = |corner: &[f64]| (corner[0] - dot[0]).hypot(corner[1] - dot[1]) < 3.5;
            assert!(corners.chunks(2).any(is_near), "{dot:?}");
        }
    }
}
