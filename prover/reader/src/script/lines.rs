//! Where one command of a script ends and the next begins.

use super::statement::Statement;
use crate::text::token::{Run, Token};

const PROMPTS: [&str; 6] = ["sage", "gp", "magma", "julia", "oscar", "In"];
/// A line that ends with one of these goes on.
const OPERATORS: &str = "+-*/^=⫽⁒";
/// These start a loop, a branch or a function.
const CONTROL: [&str; 14] = [
    "for",
    "while",
    "repeat",
    "if",
    "elif",
    "else",
    "case",
    "when",
    "except",
    "catch",
    "def",
    "class",
    "function",
    "procedure",
];

pub fn statements(run: Run) -> Vec<Statement> {
    let mut statements = Vec::new();
    collect(run, ";\n", &mut statements);
    statements
}

fn collect<'a>(run: Run<'a>, separators: &str, statements: &mut Vec<Statement<'a>>) {
    let tokens = run.tokens;
    let mut start = 0;
    for end in 0..=tokens.len() {
        let (line, rest) = (&tokens[start..end], &tokens[end..]);
        if rest.first().is_some_and(|next| !next.is(separators) || next.is("\n") && goes_on(line)) {
            continue;
        }
        start = end + 1;
        let (has_prompt, mut command) = without_prompt(Run::new(line, run.at));
        // Within GP's braces, only semicolons end a command.
        if let Some(block) = command.inside("{").filter(|block| block.has("=")) {
            collect(block, ";", statements);
            continue;
        }
        while let Some((header, body)) = split_header(command) {
            statements.push(Statement::header(header));
            command = body;
        }
        if !command.is_empty() {
            // After a prompt, the next line is output.
            let is_cut = !has_prompt
                && matches!(rest, [end, next, ..] if end.is("\n") && next.is(OPERATORS));
            statements.push(Statement { is_cut, ..Statement::new(command) });
        }
    }
}

fn goes_on(line: &[Token]) -> bool {
    match line {
        [.., before, last] if last.is("*") && before.is_named(&["import"]) => false,
        [.., before, last] if ["+", "-"].iter().any(|sign| before.is(sign) && last.is(sign)) => {
            false
        }
        _ => line.last().is_some_and(|last| last.is(OPERATORS)),
    }
}

/// Drops `sage:`, `In [1]:`, `(12:00) gp >` and the like, and tells whether there was one.
fn without_prompt(run: Run) -> (bool, Run) {
    let is_prompt = |&(index, token): &(usize, &Token)| {
        token.is_named(&PROMPTS)
            || token.is(":>?.")
            || index == 0
                && token.inside("(").is_some()
                && run.tokens.get(1).is_some_and(|next| next.is_named(&["gp"]))
            || index == 1 && run.tokens[0].is_named(&["In"]) && token.inside("[").is_some()
    };
    let length = run.tokens.iter().enumerate().take_while(is_prompt).count();
    (length > 0, run.after(length))
}

/// The head of a loop, a branch or a function, and what follows it on its line.
fn split_header(run: Run) -> Option<(Run, Run)> {
    let first = run.tokens.first()?;
    if first.is_named(&["repeat", "else"]) {
        return Some((Run::of(first), run.after(1)));
    }
    first.is_named(&CONTROL).then(|| {
        let ends = |token: &Token| token.is(":") || token.is_named(&["do", "then"]);
        run.around(ends).unwrap_or((run, Run::new(&[], run.at)))
    })
}
