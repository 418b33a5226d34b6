//! The archive in `certs/`, as its catalogue says that it should be.

use ecint::input::{Asked, Given, Hints, read_question};
use ecint::{Method, Options, Question, RankPolicy, Task, show};
use ecint_check::file::sha256;
use serde_json::Value;
use std::path::{Path, PathBuf};

const INTRODUCTION: &str = "# The archive

Each certificate here proves its list **with no hypothesis**, and was made from the equation alone. In the
tables, a is (1 + sqrt(D))/2 for an odd discriminant D, and sqrt(D)/2 for an even one.

    sha256sum --check SHA256SUMS    # in this folder
    ecint-check . mordell --allow nothing

[mordell/](mordell/) is the folder of a small family, as `ecint family` leaves it to be deposited.
`cargo run --release -p ecint-tests --bin archive` writes the other certificates from `catalogue.jsonl`.

## The rank and the integral points of a curve

| Certificate | Field | Curve | Rank | Points | Method | Source |
|---|---|---|---|---|---|---|
";

const SYSTEMS: &str = "
## S-integers, and other equations

| Certificate | Field | Equation | Inverted primes | Solutions | Source |
|---|---|---|---|---|---|
";

const CREDITS: &str = "
Jha's examples are from arXiv 2311.01691. Smart and Stephens's are from *Integral points on elliptic
curves over number fields* (1997).

[version-1/](version-1/) and [version-2/](version-2/) have the archives of the two earlier releases, byte for byte, each
with its own `SHA256SUMS`. Those of version 1 assume the rank. They all verify in every release, so a digest that
was cited stays good.
";

type Failure = Box<dyn std::error::Error>;

/// The name and the contents of each file.
type Files = Vec<(String, Vec<u8>)>;

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../certs")
}

/// Proves each entry of the catalogue, and writes the index and the digests.
pub fn build() -> Result<Files, Failure> {
    let (mut files, mut sums) = (Vec::new(), String::new());
    let (mut curves, mut systems) = (INTRODUCTION.to_string(), SYSTEMS.to_string());
    for line in std::fs::read_to_string(folder().join("catalogue.jsonl"))?.lines() {
        let entry: Value = serde_json::from_str(line)?;
        let text = |key: &str| entry[key].as_str().map(String::from);
        let required = |key: &str| text(key).ok_or(format!("no {key} in {line}"));
        let mut given = Given::from(Hints { field: text("field"), ..Hints::default() });
        given.primes = text("primes");
        let mut options = Options::default();
        options.rank = RankPolicy::Unconditional;
        options.method = (entry["method"] == "both").then_some(Method::Both);
        let (table, (bytes, cells)) = match read_question(&required("curve")?, &given)?.asked {
            Asked::Task(task) => (&mut curves, of_curve(&task, &options)?),
            Asked::Question(question) => (&mut systems, of_system(&question, &options)?),
        };

        let (name, note) = (required("name")? + ".cert", text("note").unwrap_or_default());
        *table += &format!("| [{name}]({name}) | {cells} | {note} |\n");
        sums += &format!("{}  {name}\n", sha256(&bytes));
        files.push((name, bytes));
    }
    files.push(("README.md".to_string(), (curves + &systems + CREDITS).into_bytes()));
    files.push(("SHA256SUMS".to_string(), sums.into_bytes()));
    Ok(files)
}

/// The certificate, and its cells in the index.
fn of_curve(task: &Task, options: &Options) -> Result<(Vec<u8>, String), Failure> {
    let (proof, curve) = (ecint::solve(task, options)?, &task.problem.curve);
    let (field, equation) = (show::field_name(curve.field).0, show::equation(curve));
    let ([rank, _], count) = (proof.theorem.rank_bounds(), crate::chabauty::listed(&proof).len());
    let method = proof.theorem.method().map_or("", Method::name);
    Ok((proof.bytes, format!("{field} | `{equation}` | {rank} | {count} | {method}")))
}

fn of_system(question: &Question, options: &Options) -> Result<(Vec<u8>, String), Failure> {
    let (proof, system) = (ecint::answer(question, options)?, &question.system);
    let field = show::field_name(system.ring().field()).0;
    let primes = Vec::from_iter(system.ring().primes().iter().map(u32::to_string)).join(", ");
    let (equations, count) =
        (system.equation_texts().join(", "), proof.statement().solutions.len());
    Ok((proof.bytes, format!("{field} | `{equations}` | {primes} | {count}")))
}
