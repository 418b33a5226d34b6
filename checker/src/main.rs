//! The `ecint-check` command.

use clap::Parser;
use ecint_check::arith::{Element, Point};
use ecint_check::{Theorem, file, limits, verify};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Verifies certificates of integral points, as written by `ecint prove`.
#[derive(Parser)]
#[command(version, after_help = AFTER_HELP)]
struct Arguments {
    /// The certificates
    #[arg(required = true, value_name = "FILE.cert")]
    files: Vec<PathBuf>,
    /// Print a line of JSON for each file
    #[arg(long)]
    json: bool,
}

const AFTER_HELP: &str = "Example:\n  ecint-check certs/*.cert\n\n\
    Exit status: 0 if every file is verified, 1 if one is rejected, 2 if one cannot be read.";

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut worst = 0;
    for path in &arguments.files {
        let name = path.display().to_string();
        let outcome = examine(path);
        let report = match (&outcome, arguments.json) {
            (Ok((claim, digest)), false) => text(&name, claim, digest),
            (Ok((claim, digest)), true) => json(&name, claim, digest),
            (Err((_, why)), false) => format!("{name}: rejected: {why}"),
            (Err((_, why)), true) => {
                format!(r#"{{"verified":false,"file":{},"reason":{}}}"#, quote(&name), quote(why))
            }
        };
        worst = worst.max(outcome.map_or_else(|(code, _)| code, |_| 0));
        // A reader that has gone away does not change the verdict.
        let written = writeln!(io::stdout(), "{report}");
        if written.is_err_and(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            worst = 2;
        }
    }
    ExitCode::from(worst)
}

/// The theorem and the digest, or the exit status and the reason.
fn examine(path: &Path) -> Result<(Theorem, String), (u8, String)> {
    let mut bytes = Vec::new();
    let read =
        |file: std::fs::File| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    std::fs::File::open(path)
        .and_then(read)
        .map_err(|error| (2, format!("cannot read: {error}")))?;
    let theorem = verify(&bytes).map_err(|rejection| (1, rejection.to_string()))?;
    Ok((theorem, file::sha256(&bytes)))
}

fn text(name: &str, theorem: &Theorem, digest: &str) -> String {
    let claim = theorem.statement();
    let (field, rank, count) = (claim.curve().field, claim.rank(), claim.points().len());
    let (disc, square) = (field.disc(), field.element(0, 1).pow(2));
    let ainvs = claim.curve().a.each_ref().map(Element::to_string).join(", ");
    let points: String = claim.points().iter().map(|point| format!("    {point}\n")).collect();
    format!(
        "{name}: verified\n  K = Q(a) has discriminant {disc}, and a^2 = {square}.\n  \
         E has a-invariants [{ainvs}].\n  \
         If rank E(K) <= {rank}, then E has exactly {count} integral points.\n{points}  sha256 {digest}"
    )
}

fn json(name: &str, theorem: &Theorem, digest: &str) -> String {
    let claim = theorem.statement();
    let number = |n: &Element| format!(r#"["{}","{}"]"#, n.u, n.v);
    let point = |point: &Point| match point {
        Point::Affine(x, y) => Some(format!("[{},{}]", number(x), number(y))),
        Point::Origin => None,
    };
    let (name, disc, rank) = (quote(name), claim.curve().field.disc(), claim.rank());
    let ainvs = claim.curve().a.each_ref().map(number).join(",");
    let points = claim.points().iter().filter_map(point).collect::<Vec<_>>().join(",");
    let claim = format!(r#""disc":{disc},"ainvs":[{ainvs}],"rank":{rank},"points":[{points}]"#);
    format!(r#"{{"verified":true,"file":{name},{claim},"sha256":"{digest}"}}"#)
}

/// A JSON string.
fn quote(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' | '\0'..='\x1f' => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
