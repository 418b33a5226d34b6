//! The page that tells a referee what to do with a folder.

use super::Report;
use crate::output::words::join;
use ecint_check::report::family::Row;

pub const README: &str = "README.md";
/// The file with the command that made the folder.
pub const COMMAND: &str = "command.txt";
pub const SUMS: &str = "SHA256SUMS";

impl Report {
    pub fn readme(&self, command: &str) -> String {
        let indented = |lines: Vec<String>| join(lines.iter().map(|it| format!("    {it}")), "\n");
        let question = indented(self.template().lines());
        let summary = indented(self.table.tally().lines("members"));
        let (options, digest, version) =
            (self.options(), &self.table.digest, env!("CARGO_PKG_VERSION"));
        let assumption = self.assumption();
        let cites = match self.cites().join("; ") {
            cites if cites.is_empty() => cites,
            cites => format!(
                "\n\nThe proofs rely on published theorems: {cites}. The table has the full references.\n\
                 `docs/spec/sources.md` in ecint's source says from which text each was taken, which is not always\n\
                 the original."
            ),
        };
        let proved = self.table.rows.iter().position(|row| matches!(row, Row::Proved(_)));
        let example = self.template().file_name(proved.unwrap_or(0));
        let command = indented(command.lines().map(String::from).collect());
        let raise = match options.is_empty() {
            true => "",
            false => " Raise the page's work limit as far as the command above does.",
        };
        format!(
            "# A table of solutions, with its proof

{question}

{assumption}{cites}

## How to check it

The checker `ecint-check` is a small program that comes with ecint {version}. It does not trust the program that
made this folder. In this folder, run:

    ecint-check .{options}

Or install nothing: open the checker's web page, one HTML file that works offline, and drop this folder on it.{raise}
Authors can deposit that page beside the folder; `checker/web/build` in ecint's source makes it.

## What to expect

The checker runs through the parameters itself, verifies each member's certificate, and prints the table from the
verified theorems alone. Its first line is `.: verified`, its exit status is 0, and it ends with:

{summary}
    sha256 {digest} (family.cert)

Compare its equation, its ranges, its table and this digest with the paper's. The checker reads only the `.cert`
files, so it is its own table that is proved. With `--allow nothing` it rejects a family in which a member assumes
anything or is open.

## The files

| File | What it is |
|---|---|
| `family.cert` | The equation, the values of the parameters, and the digest of each member's certificate |
| `{example}`, ... | The certificate of each member that is proved |
| `table.txt`, `table.tex`, `table.html`, `table.csv`, `table.jsonl` | The table, in five formats |
| `{COMMAND}` | The command below |
| `{SUMS}` | The digest of each other file; `sha256sum -c {SUMS}` shows that none has changed |

This command computes the table again, and with `--out DIR` writes a folder like this one:

{command}
"
        )
    }
}
