//! The `ecint` command, as a script would use it.

use serde_json::{Value, json};
use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};
use tempfile::TempDir;

const FERMAT: [&str; 5] = ["y^2 = x^3 - 2", "--field", "Q(i)", "--rank", "2"];

/// This puts a rank above 2 out of reach.
const CHABAUTY: [&str; 2] = ["--method", "chabauty"];

/// A folder to run in.
struct Folder(TempDir);

struct Run {
    code: i32,
    output: String,
    messages: String,
}

impl Run {
    fn lines(&self) -> Vec<Value> {
        self.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    fn column(&self, key: &str) -> Value {
        self.lines().iter().map(|line| line[key].clone()).collect()
    }
}

impl Folder {
    fn new() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    fn command(&self, arguments: &[&[&str]]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ecint"));
        command.args(arguments.concat()).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &[&[&str]], input: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let result = child.wait_with_output().unwrap();
        let [output, messages] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(
            !output.contains('\x1b') && !messages.contains('\x1b'),
            "there is colour in a pipe"
        );
        Run { code: result.status.code().unwrap(), output, messages }
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }
}

/// A line of a batch for y² = x³ + k over Q(i).
fn mordell(label: &str, k: i32, rank: u32) -> String {
    let zero = json!(["0", "0"]);
    let ainvs = json!([zero, zero, zero, zero, [k.to_string(), "0"]]);
    json!({ "label": label, "disc": -4, "ainvs": ainvs, "rank": rank }).to_string() + "\n"
}

#[test]
fn prove_show_and_pack() {
    let folder = Folder::new();
    let run = folder.run(&[&["prove"], &FERMAT, &["-o", "f.cert", "--json"]], "");
    let (report, bytes) = (&run.lines()[0], folder.read("f.cert"));
    assert_eq!(
        (run.code, &report["status"], &report["disc"], &report["rank"]),
        (0, &json!("proved"), &json!(-4), &json!(2))
    );
    assert_eq!(report["sha256"], ecint_check::file::sha256(&bytes));
    assert_eq!(report["points"][7], json!([["3", "0"], ["5", "0"]]));

    let mut shown: Value =
        serde_json::from_str(&folder.run(&[&["show", "f.cert", "--format", "json"]], "").output)
            .unwrap();
    assert_eq!(shown["statement"]["points"], report["points"]);
    assert_eq!(folder.run(&[&["pack", "-", "-o", "same.cert"]], &shown.to_string()).code, 0);
    assert_eq!(folder.read("same.cert"), bytes);

    shown["statement"]["points"].as_array_mut().unwrap().truncate(6);
    assert_eq!(folder.run(&[&["pack", "-", "-o", "short.cert"]], &shown.to_string()).code, 0);
    let checked =
        folder.run(&[&["pack", "-", "-o", "same.cert", "--work", "1"]], &shown.to_string());
    assert_eq!((checked.code, folder.read("same.cert")), (2, bytes));
    let run = folder.run(&[&["show", "short.cert"]], "");
    assert_eq!((run.code, run.output.as_str()), (2, ""));
    assert!(run.messages.contains("rejected"), "{}", run.messages);
}

#[test]
fn the_first_sentence_states_the_hypothesis() {
    let (folder, labelled) = (Folder::new(), mordell("a\u{1b}[31m label", -2, 2));
    let cases: [(&[&str], &str, &str); 3] = [
        (&["-"], "This theorem assumes nothing", "Then E(K) has rank 2, and E has exactly 8"),
        (
            &["-", "--assume-rank"],
            "This theorem assumes that the rank is at most 2, which is not proved.",
            "If E(K) has rank at most 2, then E has exactly 8",
        ),
        // The file has version 1, which cannot say that this is a guess.
        (
            &["y^2 = x^3 + 1", "--field", "-4", "--assume-rank"],
            "Warning: this theorem assumes that the rank is at most 0, which is only a guess.",
            "NumberField(x^2 + 1); EllipticCurve(K, [0, 0, 0, 0, 1]).rank_bounds()",
        ),
    ];
    for (arguments, first, later) in cases {
        let input = if arguments[0] == "-" { &labelled } else { "" };
        let output = folder.run(&[&["prove"], arguments], input).output;
        assert!(output.starts_with(first) && output.contains(later), "{output}");
        assert_eq!(output.contains("NOT proved"), first.contains("guess"));
    }
}

#[test]
fn rank_exits_3_unless_its_bounds_meet() {
    // Cremona's 5077a1 has rank 3. The other has elements of order 4 in Sha.
    let cases = [
        ("[0, 0, 1, -7, 6]", 0, json!([3, 3]), json!(3)),
        ("[0, -1221]", 3, json!([0, 2]), Value::Null),
    ];
    for (curve, code, bounds, rank) in cases {
        let folder = Folder::new();
        let run = folder.run(&[&["rank", curve, "-o", "r.cert", "--json"]], "");
        let report = &run.lines()[0];
        assert_eq!((run.code, &report["rank_bounds"], &report["rank"]), (code, &bounds, &rank));
        assert_eq!(report["gens"].as_array().map(Vec::len), bounds[0].as_u64().map(|n| n as usize));
        assert_eq!(report["assumes"], json!([]));
        let theorem = ecint_check::check(&folder.read("r.cert")).unwrap();
        assert_eq!((json!(theorem.rank_bounds()), theorem.points()), (bounds, None));
    }
}

#[test]
fn bad_input_exits_2_and_says_which() {
    let cases: [(&[&str], &str); 7] = [
        (&["[0, 0]", "--field", "-4"], "singular"),
        (&["[0, 1]", "--field", "5"], "real"),
        (&["[0, -2]", "--field", "-4", "--gens", "(3, 4)"], "not on the curve"),
        (&["[0, -2]", "--field", "-4", "--gens", "(3, 5), (3, -5)"], "dependent"),
        (&["[0, -2]", "--field", "-4", "--rank", "1"], "span rank 2"),
        (&["[0, -2]", "--field", "-4", "--rank", "2", "--prime", "3"], "such as 5"),
        (&["missing.json"], "cannot read missing.json"),
    ];
    for (arguments, cause) in cases {
        let run = Folder::new().run(&[&["prove", "--json"], arguments], "");
        assert_eq!((run.code, run.column("status")), (2, json!(["invalid"])), "{arguments:?}");
        assert!(run.messages.contains(cause) && run.output.contains(cause), "{}", run.messages);
    }
}

#[test]
fn a_failure_leaves_an_earlier_certificate_alone() {
    let folder = Folder::new();
    folder.write("kept.cert", "earlier");
    let run = folder.run(
        &[
            &["prove", "[0, 0, 1, -7, 6]", "--field", "-3", "--rank", "3", "-o", "kept.cert"],
            &CHABAUTY,
        ],
        "",
    );
    assert_eq!((run.code, folder.read("kept.cert")), (3, b"earlier".to_vec()));
    assert!(
        run.output.contains("Not proved")
            && run.output.contains("(0, 2)")
            && !run.output.contains("Theorem")
    );
}

#[test]
fn a_hard_discriminant_is_proved_with_its_factors() {
    // 2⁸⁹ − 1 and 2¹⁰⁷ − 1 are prime.
    let curve =
        ["prove", "y^2 = x^3 + (2^89 - 1)*(2^107 - 1)", "--field", "-4", "--rank", "0", "--json"];
    let run = Folder::new().run(&[&curve, &["--timeout", "0.3"]], "");
    assert_eq!((run.code, run.column("status")), (3, json!(["failed"])));
    let run = Folder::new().run(&[&curve, &["--factors", "618970019642690137449562111"]], "");
    assert_eq!((run.code, run.column("points")), (0, json!([[]])), "{}", run.output);
}

#[test]
fn audit_reads_each_kind_of_claim() {
    let cases = [
        ("(3, ±5), (1, ±i), (-1+i, ±(1+i)), (-1-i, ±(1-i))", 0, "literal", 0, 0),
        ("(3, 5)\n(1, i)\n(-1+i, 1+i)\n(-1-i, 1-i)", 0, "up_to_sign", 0, 0),
        ("3\n1\n-1+i\n-1-i", 0, "x_only", 0, 0),
        ("(3, ±5), (1, ±i)", 1, "literal", 4, 0),
        ("(3, ±5), (1, i), (-1+i, ±(1+i)), (-1-i, ±(1-i))", 1, "literal", 1, 0),
        ("3\n1\n-1+i\n-1-i\n2\n129/100", 1, "x_only", 0, 2),
    ];
    for (claim, code, reading, missing, spurious) in cases {
        let folder = Folder::new();
        let run =
            folder.run(&[&["audit"], &FERMAT, &["--claim", "-", "--json", "-o", "f.cert"]], claim);
        let report = &run.lines()[0];
        let counts = ["missing", "spurious"].map(|key| report[key].as_array().unwrap().len());
        assert_eq!(
            (run.code, &report["reading"], counts),
            (code, &json!(reading), [missing, spurious]),
            "{claim}"
        );
        assert!(ecint_check::check(&folder.read("f.cert")).is_ok());
    }
    let text = Folder::new()
        .run(&[&["audit"], &FERMAT, &["--claim", "-"]], "(3, 5), (2, 2), (129/100, 383/1000)")
        .output;
    assert!(
        text.contains("(2, 2): not on the curve") && text.contains("383/1000): not integral"),
        "{text}"
    );
}

#[test]
fn audit_reports_a_missing_point_out_of_reach() {
    let run = Folder::new().run(
        &[
            &[
                "audit",
                "[0, 0, 1, -7, 6]",
                "--field",
                "-3",
                "--rank",
                "3",
                "--claim",
                "-",
                "--json",
            ],
            &CHABAUTY,
        ],
        "(0, 2)",
    );
    assert_eq!((run.code, run.column("status")), (1, json!(["out_of_scope"])));
    assert!(
        run.lines()[0]["missing"].as_array().unwrap().contains(&json!([["1", "0"], ["0", "0"]]))
    );
}

#[test]
fn a_bad_line_costs_that_line_only() {
    let input = [
        mordell("../one", -2, 2),
        "{ not json\n".into(),
        mordell("high", 17, 3),
        mordell("two", 1, 0),
    ]
    .concat();
    let folder = Folder::new();
    let run = folder.run(&[&["batch", "-", "--out", "out"], &CHABAUTY], &input);
    assert_eq!(
        (run.code, run.column("status")),
        (3, json!(["proved", "invalid", "out_of_scope", "proved"]))
    );
    assert_eq!(run.column("line"), json!([1, 2, 3, 4]));
    let first = &run.lines()[0];
    let name = first["certificate"].as_str().unwrap();
    assert!(!name.contains('/') && first["label"] == "../one");
    assert_eq!(first["sha256"], ecint_check::file::sha256(&folder.read(&format!("out/{name}"))));
    assert_eq!(folder.run(&[&["batch", "-"]], "# nothing\n").code, 2);
}

#[test]
fn a_batch_resumes_and_gives_the_same_bytes_on_any_number_of_threads() {
    let folder = Folder::new();
    folder
        .write("in.jsonl", [mordell("a", -2, 2), mordell("b", 1, 0), mordell("c", -4, 1)].concat());
    let first = folder.run(&[&["batch", "in.jsonl", "--out", "out", "--jobs", "1"]], "");
    // As if killed in the last line, and then a certificate was damaged.
    let log = folder.read("out/results.jsonl");
    folder.write("out/results.jsonl", &log[..log.len() - 20]);
    let damaged = format!("out/{}", first.lines()[1]["certificate"].as_str().unwrap());
    folder.write(&damaged, "damaged");

    let second = folder.run(&[&["batch", "in.jsonl", "--out", "out", "--jobs", "3"]], "");
    assert_eq!((second.code, second.column("sha256")), (0, first.column("sha256")));
    assert_eq!(second.lines()[0], first.lines()[0], "a finished curve is not proved again");
    assert!(ecint_check::check(&folder.read(&damaged)).is_ok());
    let log = String::from_utf8(folder.read("out/results.jsonl")).unwrap();
    let whole = log.lines().map(|line| serde_json::from_str::<Value>(line).is_ok());
    assert_eq!(whole.collect::<Vec<_>>(), [true; 4]);
}

#[test]
fn shards_cover_a_file_once() {
    let input = ["a", "b", "c", "d", "e"].map(|label| mordell(label, 1, 0)).concat();
    let labels =
        |shard| Folder::new().run(&[&["batch", "-", "--shard", shard]], &input).column("label");
    assert_eq!(
        ["1/3", "2/3", "3/3", "0/3"].map(labels),
        [json!(["a", "d"]), json!(["b", "e"]), json!(["c"]), json!(["c"])]
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    folder.write("in.jsonl", mordell("a", -2, 2));
    for arguments in [["prove", "in.jsonl"], ["batch", "in.jsonl"], ["completions", "bash"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status = folder.command(&[&arguments]).stdout(writer).status().unwrap();
        assert_eq!(status.code(), Some(0), "{arguments:?}");
    }
    assert!(folder.run(&[&["completions", "zsh"]], "").output.contains("--shard"));
}
