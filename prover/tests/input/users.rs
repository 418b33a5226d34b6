//! What systems print, records with keys of their own, and labels.

use super::{compare, joined, model, outcome, task};
use ecint::input::{
    Given, Hints, Listed, read_claim, read_question, read_questions, read_solutions, read_task,
    read_tasks,
};
use std::io::Write;

fn compare_models(cases: &[(&str, &str)]) {
    compare(cases.iter().map(|&(text, expected)| {
        (text, outcome(task(text, ""), |reading| model(&reading.task)), expected)
    }));
}

fn notes(text: &str) -> String {
    task(text, "").unwrap().notes.join(" ")
}

/// The label and the outcome of each record of a file.
fn records(text: &str) -> Vec<String> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    let records = read_tasks(file.path(), None).unwrap();
    records
        .map(|record| {
            format!(
                "{}: {}",
                record.label.unwrap_or_default(),
                outcome(record.task, |task| model(&task))
            )
        })
        .collect()
}

#[test]
fn each_system_has_its_own_generator_of_a_quadratic_field() {
    compare_models(&[
        ("K<i> := QuadraticField(-4); E := EllipticCurve([K| i, 1]);", "-4 [0, 0, 0, a, 1]"),
        ("K := QuadraticField(-8); E := EllipticCurve([K| K.1, 1]);", "-8 [0, 0, 0, a, 1]"),
        ("K<w> := QuadraticField(-12); E := EllipticCurve([K| w, 1]);", "-3 [0, 0, 0, 2*a - 1, 1]"),
        ("K.<w> = QuadraticField(-4); E = EllipticCurve(K, [w, 1])", "-4 [0, 0, 0, 2*a, 1]"),
    ]);
    let notes = task("y^2 = x^3 + a", "QuadraticField(-4)").unwrap().notes.join(" ");
    assert!(notes.contains("read as sqrt(-4), as in Sage; Magma's is sqrt(-1)"), "{notes}");
}

#[test]
fn curves_as_systems_and_tables_print_them() {
    let ellinit = |code| {
        format!(
            "[0, 0, 1, -1, 0, 0, -2, 1, -1, 48, -216, 37, 110592/37, Vecsmall([{code}]), [Vecsmall([128, 1])], [0, 0, 0, 0]]"
        )
    };
    compare_models(&[
        (&ellinit(1), "1 [0, 0, 1, -1, 0]"),
        (&ellinit(2), "!neither over Q nor over a number field"),
        (&ellinit(5), "!give it with --field"),
        ("[1, Mod(x, x^2 - x + 1), Mod(x, x^2 - x + 1), -1, 0]", "-3 [1, a, a, -1, 0]"),
        ("[Mod(2*t + 1, t^2 + 4), 1]", "-4 [0, 0, 0, 4*a + 1, 1]"),
        ("y^2 = x^3 + Mod(x, x^2 + 2)*x + 1", "-8 [0, 0, 0, a, 1]"),
        ("ellinit([Mod(y, y^2 + 1), 1])", "-4 [0, 0, 0, a, 1]"),
        ("[Mod(x, x^2 + 1), Mod(x, x^2 + 2)]", "!does not define Q(sqrt(-1))"),
        ("[Mod(1, 7), Mod(3, 7)]", "!the field's polynomial"),
        ("y^2 = x^3 - 100\\\n000*x", "1 [0, 0, 0, -100000, 0]"),
        ("[0, 0, 0, -1/25, 9/125]", "1 [0, 0, 0, -25, 1125]"),
        ("Solve[y^2 == x^3 - 307, {x, y}, Integers]", "1 [0, 0, 0, 0, -307]"),
        ("Reduce[y^2 == x^3 + Sqrt[-2], {x, y}]", "-8 [0, 0, 0, 0, a]"),
        ("isolve(y^2 = x^3 + 17);", "1 [0, 0, 0, 0, 17]"),
        ("Solve[y^2 == x^3 - 307, {x, y}, Rationals]", "!the domain Integers"),
        ("Solve[y^2 == x^3 - 307, {x, y}, Modulus -> 7]", "!the domain Integers"),
        ("11a1 [0,-1,1,-10,-20] [5,16]", "1 [0, -1, 1, -10, -20]"),
    ]);
    assert_eq!(records("[0, 1\\\n7]\n[0, 2]\n"), [": 1 [0, 0, 0, 0, 17]", ": 1 [0, 0, 0, 0, 2]"]);
}

#[test]
fn a_line_of_cremonas_tables_states_a_rank_only_in_a_column_that_holds_one() {
    let read = |text, field| {
        outcome(task(text, field), |reading| {
            let problem = reading.task.problem;
            format!("{} {:?} {}", problem.label.unwrap(), problem.rank, joined(&problem.generators))
        })
    };
    compare(
        [
            ("37 a 1 [0,0,1,-1,0] 1 1", "", "37a1 Some(1) "),
            ("65 a 1 [1,0,0,-1,0] 1 [2] [1:0:1] [0:0:1]", "", "65a1 Some(1) (1, 0)"),
            (
                "37 a 1 [0,0,1,-1,0] 1 1 1 5.98691729246392 0.305999773834052 0.0511114082399688 1",
                "",
                "37a1 Some(1) ",
            ),
            ("37 a 1 [0,0,1,-1,0] 2", "", "37a1 None "),
            ("37 a 1 [0,0,1,-1,0] 1 1 [] X1", "", "37a1 None "),
            ("37 a 1 [0,0,1,-1,0] 1 1", "Q(i)", "37a1 None "),
            ("37 a 1 [0,0,1,-1,0] over Q(i)", "", "!Cremona's tables"),
            ("37 a 1 [0,0,1,-1,0] 2 [] [0:0:1]", "", "!fewer generators"),
        ]
        .map(|(text, field, expected)| (text, read(text, field), expected)),
    );
}

#[test]
fn no_key_or_column_that_may_name_the_field_is_dropped() {
    compare_models(&[
        ("label,a4,a6,D\nm,0,-2,-4", "!the column `D` may name the field"),
        ("label,a4,a6,over\nm,0,-2,Q(i)", "!the column `over` may name the field"),
        ("label,a4,a6,Field discriminant\nm,0,-2,-4", "-4 [0, 0, 0, 0, -2]"),
        ("label,a4,a6,D\nm,0,-2,-2", "1 [0, 0, 0, 0, -2]"),
        ("label,a4,a6,discriminant\nm,0,-2,-1728", "1 [0, 0, 0, 0, -2]"),
        ("equation,field,field\n\"[0,-2]\",-4,-3", "!appears twice"),
        (r#"{"ainvs": [0, -2], "discriminant": -4}"#, "!the key `discriminant` may name the field"),
        (r#"{"ainvs": [0, -2], "baseField": "Q(i)"}"#, "-4 [0, 0, 0, 0, -2]"),
        (r#"{"ainvs": [0, -2], "disc": null}"#, "!`disc` has no value"),
        (r#"{"ainvs": [0, -2], "disc": null, "field": "Q(i)"}"#, "-4 [0, 0, 0, 0, -2]"),
        (r#"{"ainvs": [0, -2], "ring": "Z[2i]", "field": "Z[3i]"}"#, "!another ring"),
        (r#"{"ainvs": [0, -2], "equation": "y^2 = x^3 + 2"}"#, "!not that of the coefficients"),
    ]);
    assert_eq!(
        model(&task(r#"{"ainvs": [0, -2], "disc": null}"#, "-4").unwrap().task),
        "-4 [0, 0, 0, 0, -2]"
    );
    assert_eq!(
        notes("a4,a6,field\n0,-2,"),
        "The cell under `field` is blank, so the curve is taken over Q."
    );
    assert_eq!(notes("a4,a6,Source\n0,-2,Fermat"), "The column `Source` is not used.");
    assert_eq!(
        notes(r#"{"ainvs": [0, -2], "Points": [], "claim": "none", "k": 5}"#),
        "The keys `Points`, `claim` and `k` are not used."
    );
}

#[test]
fn a_result_of_ecint_asks_the_same_question_again() {
    let own = r#"{"disc": 1, "ainvs": [0, 9, 9, 18, 0], "equation": {"letters": ["m", "n"],
        "coefficients": ["1/2", "0", "1/2", "1/6", "1/2", "1/3", "0"], "conductor": 1}}"#;
    assert_eq!(task(own, "").unwrap().task, task("n(n+1)/2 = m(m+1)(m+2)/6", "").unwrap().task);
    let order = r#"{"disc": -4, "ainvs": [0, -2], "equation": {"letters": ["x", "y"],
        "coefficients": [1, 0, 0, 1, 0, 0, -2], "conductor": 2}}"#;
    assert_eq!(task(order, "").unwrap().task, task("y^2 = x^3 - 2", "Z[2i]").unwrap().task);

    let rank = |keys| {
        task(&format!(r#"{{"ainvs": [0, -2], "rank": 1, "rank_bounds": [1, 1], {keys}}}"#), "")
            .unwrap()
            .task
            .problem
            .stated_rank()
    };
    assert_eq!(rank(r#""assumes": ["rank"], "rank_source": "search", "gens": [[3, 5]]"#), None);
    assert_eq!(rank(r#""rank_source": "search""#), None);
    assert_eq!(rank(r#""assumes": ["rank"], "guessed": true"#), None);
    assert_eq!(rank(r#""assumes": ["rank"], "rank_source": "given""#), Some(1));
    assert_eq!(rank(r#""assumes": [], "rank_source": "search""#), Some(1));
}

#[test]
fn a_quoted_cell_is_one_value() {
    let rows = "label,a4,a6\n\"Mordell,\n\"\"k\"\"\",0,\"-1,234\"\n\"open,0,2\n\"b\",0,3\n";
    let found = records(rows);
    assert_eq!(
        [&found[0], &found[2]],
        ["Mordell,\n\"k\": 1 [0, 0, 0, 0, -1234]", "b: 1 [0, 0, 0, 0, 3]"]
    );
    assert!(found[1].contains("refused") && found.len() == 3, "{found:?}");
}

#[test]
fn claims_as_systems_and_spreadsheets_print_them() {
    let notation = task("y^2 = x^3 + 17", "").unwrap().notation;
    let read = |text| {
        outcome(read_claim(text, &notation), |claim| {
            let point = |entry| match entry {
                ecint::input::Entry::Point(point) => point,
                other => panic!("{other:?}"),
            };
            joined(&claim.entries.into_iter().map(point).collect::<Vec<_>>())
        })
    };
    compare(
        [
            (
                "[ (-2 : 3 : 1), (2 : 5 : 1) ]\n[ <(-2 : 3 : 1), 1>, <(2 : 5 : 1), 1> ]",
                "(-2, 3) (2, 5)",
            ),
            ("[ (-2 : 3 : 1) ]\n[\n [ <(-2 : 3 : 1), 1> ]\n]", "(-2, 3)"),
            ("[]\n[]", ""),
            ("{{x -> -2, y -> -3}, {x -> 2, y -> 5}}", "(-2, -3) (2, 5)"),
            ("(x == -2 && y == 3) || (x == 2 && y == 5)", "(-2, 3) (2, 5)"),
            ("x,y\n2,5\n\"5,234\",\"-378,661\"", "(2, 5) (5234, -378661)"),
            ("x\ty\n5,234\t378,661", "(5234, 378661)"),
            ("x,y,note\n2,5,\"found\nby hand\"\n4,9,", "(2, 5) (4, 9)"),
            ("x,y\n\"5,23\",1", "!a number under each heading"),
            ("x,y\n", "!only headings"),
            ("| x | y |\n|---|---|\n", "!only headings"),
        ]
        .map(|(text, expected)| (text, read(text), expected)),
    );
}

#[test]
fn generators_as_systems_print_them_or_on_the_model() {
    let read = |text, generators: &str| {
        read_task(text, &Hints { generators: Some(generators.to_string()), ..Hints::default() })
            .unwrap()
    };
    for printed in ["[ (0 : 0 : 1) ]\ntrue true\n", "[1, 1, 0, [[0, 0]]]"] {
        assert_eq!(joined(&read("[0,0,1,-1,0]", printed).task.problem.generators), "(0, 0)");
    }
    let reading = read("y(y+1)/2 = x(x+1)(x+2)/6", "(-5, 1)");
    assert_eq!(joined(&reading.task.problem.generators), "(-5, 1)");
    assert_eq!(reading.notes, ["The given points are read as points of the Weierstrass model."]);
}

#[test]
fn a_record_may_hold_a_claim() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    let lines = [
        r#"{"ainvs": [0, 17], "claim": "(2, 5)"}"#,
        r#"{"ainvs": [0, 17], "claimed_points": [["2", "5"]]}"#,
        "a4,a6,Claim",
        "0,17,\"(2, 5)\"",
    ];
    file.write_all(lines.join("\n").as_bytes()).unwrap();
    let claims = read_questions(file.path(), &Given::default()).unwrap().map(|record| {
        let reading = record.reading.unwrap();
        read_solutions(&reading.claim.unwrap(), &reading.notation).unwrap().0
    });
    let expected =
        vec![Listed::Solution([2, 5].map(|n| ecint::Field::RATIONAL.element(n, 0)).into())];
    assert_eq!(claims.collect::<Vec<_>>(), [expected.clone(), expected.clone(), expected]);
}

#[test]
fn labels_are_looked_up_in_a_folder() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        (
            "ecdata/allgens/allgens.00000-09999",
            "11 a 1 [0,-1,1,-10,-20] 0 [5] [5:5:1]\n11 a 2 [0,-1,1,-7820,-263580] 0 []\n11 a 3 [0,-1,1,0] 0 []\n",
        ),
        ("ecdata/alllabels/alllabels.00000-09999", "11 a 1 11 a 2\n11 a 2 11 a 1\n"),
        ("ell0", r#"[[389,["389a1",[0,1,1,-2,0],[[0,0],[1,0]]]]]"#),
        ("IQF/curves.2.0.4.1", "2.0.4.1 722.1 b 2 (19+19*i) 722 0,0;0,0;0,0;0,0;-2,0\n"),
        ("IQF/mwdata.2.0.4.1", "2.0.4.1 722.1 b 2 2 [2,2] 2 1 [[[3,0],[5,0],[1,0]]]\n"),
    ] {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    let mut given = Given::default();
    given.tables = Some(folder.path().to_path_buf());
    let read = |text| {
        outcome(read_question(text, &given), |reading| {
            let task = reading.task().unwrap().task;
            format!("{} {:?} {}", model(&task), task.problem.rank, joined(&task.problem.generators))
        })
    };
    let (first, second) =
        ("1 [0, -1, 1, -10, -20] Some(0) ", "1 [0, -1, 1, -7820, -263580] Some(0) ");
    compare(
        [
            ("11a1", first),
            ("11a", first),
            ("11.a1", second),
            ("https://www.lmfdb.org/EllipticCurve/Q/11/a/2", first),
            (r#"{"label": "11a2"}"#, second),
            (r#"{"label": "11a1", "field": "Q(i)"}"#, "-4 [0, -1, 1, -10, -20] None "),
            ("label\n11a1", first),
            ("EllipticCurve('11a1').integral_points()", "1 [0, -1, 1, -10, -20] None "),
            ("389a1", "1 [0, 1, 1, -2, 0] Some(2) (0, 0) (1, 0)"),
            ("2.0.4.1-722.1-b2", "-4 [0, 0, 0, 0, -2] Some(2) (3, 5)"),
            ("11a3", "!cannot be used"),
            ("11.a", "!not the label of one curve"),
            ("389b1", "!pari-elldata"),
            ("37.a1", "!--tables"),
            ("2.0.3.1-73.1-a1", "!ecnf-data"),
        ]
        .map(|(text, expected)| (text, read(text), expected)),
    );
}
