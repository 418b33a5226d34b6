//! The command line. Nothing else in the prover prints.

mod attempt;
mod audit;
mod batch;
mod bulk;
mod chabauty;
mod claim;
mod curve;
mod destination;
mod effort;
mod family;
mod files;
mod heights;
mod journal;
mod outcome;
mod paper;
mod progress;
mod prove;
mod rank;
mod record;
mod shard;
mod show;
mod status;
mod tally;
mod threads;
mod verify;

// The Python package goes the same way as the commands.
pub use attempt::{Attempt, Plan};
pub use claim::Claim;
pub use curve::tables_by_default;
pub use threads::in_own_pool;
pub use verify::verify;

use clap::{CommandFactory, Parser};
use status::Status;
use std::ffi::OsString;

const AFTER_HELP: &str = r#"Examples:
  ecint prove "y^2 = x^3 - 2" --field "Q(i)" -o fermat.cert
  ecint prove "x^2 + 1 = 2y^4"
  ecint rank "y^2 = x^3 + 17"
  ecint audit "y^2 = x^3 - 2" --field "Q(i)" --claim points.txt
  ecint batch curves.jsonl --out certificates
  ecint family "y^2 = x^3 + k" --for k=-100..100 --out mordell
  ecint show fermat.cert --format latex

Exit status: 0 proved, 1 the claim is wrong, 2 bad input, 3 not proved."#;

/// Finds all integral or S-integral solutions of an equation of genus 1 over Q or an imaginary
/// quadratic field, and proves that the list is complete. The first sentence of each result says
/// what it assumes.
#[derive(Parser)]
#[command(name = "ecint", version, after_help = AFTER_HELP)]
enum Command {
    Prove(prove::Arguments),
    Rank(rank::Arguments),
    Audit(audit::Arguments),
    Batch(batch::Arguments),
    Family(family::Arguments),
    Show(show::Show),
    Pack(show::Pack),
    Heights(heights::Arguments),
    Chabauty(chabauty::Arguments),
    /// Print a script that completes ecint's options in a shell
    #[command(after_help = "Example:\n  source <(ecint completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs a command line, and gives its exit status.
pub fn run(line: impl IntoIterator<Item = OsString>) -> u8 {
    let line = Vec::from_iter(line);
    let command = Command::parse_from(&line);
    let outcome = threads::guarded(|| match command {
        Command::Prove(arguments) => arguments.run(),
        Command::Rank(arguments) => arguments.run(),
        Command::Audit(arguments) => arguments.run(),
        Command::Batch(arguments) => arguments.run(),
        Command::Family(arguments) => arguments.run(&line),
        Command::Show(arguments) => arguments.run(),
        Command::Pack(arguments) => arguments.run(),
        Command::Heights(arguments) => arguments.run(),
        Command::Chabauty(arguments) => arguments.run(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "ecint", &mut script);
            files::print(&String::from_utf8_lossy(&script)).map(|_| Status::Success)
        }
    });
    outcome.unwrap_or_else(|error| {
        files::remark(&format!("error: {error}"));
        Status::from(&error)
    }) as u8
}
