//! Mathematica's `Solve[…]` and Maple's `isolve(…)`, as an equation with its clauses.

use crate::text::fault::{Parsed, fault};
use crate::text::token::{Kind, Run, Token};

const COMMANDS: [&str; 5] = ["Solve", "Reduce", "FindInstance", "SolveValues", "isolve"];
/// These take their arguments in square brackets.
const FUNCTIONS: [&str; 4] = ["Sqrt", "Binomial", "GCD", "Mod"];
const DOMAINS: [(&str, &str); 3] = [
    ("Integers", "integers"),
    ("PositiveIntegers", "positive"),
    ("NonNegativeIntegers", "nonnegative"),
];

/// The text that such a command stands for. `None` for any other run.
pub fn within_command(run: Run) -> Parsed<Option<Vec<Token>>> {
    let [command, arguments] = run.tokens else { return Ok(None) };
    let Some(arguments) = Run::of(arguments).inside("[(").filter(|_| command.is_named(&COMMANDS))
    else {
        return Ok(None);
    };
    let arguments = arguments.split(",");
    let Some((system, options)) = arguments.split_first() else {
        return fault(command.at, "expected an equation within this command");
    };
    let mut tokens = in_plain_notation(system.inside("{").unwrap_or(*system).tokens);
    for option in options {
        let is_letter = |part: &Run| part.name().is_some_and(|name| name.len() == 1);
        let unknowns = option.inside("{").unwrap_or(*option).split(",");
        let is_count = command.is_named(&["FindInstance"])
            && matches!(option.tokens, [Token { kind: Kind::Integer(_), .. }]);
        match DOMAINS.iter().find(|(domain, _)| option.name() == Some(domain)) {
            Some((_, word)) => {
                let clause = [Kind::Sign(','), Kind::Name(word.to_string())];
                tokens.extend(clause.map(|kind| Token { at: option.at, kind }));
            }
            None if is_count || unknowns.iter().all(is_letter) => {}
            None => return fault(option.at, "expected the unknowns, or the domain Integers"),
        }
    }
    Ok(Some(tokens))
}

/// The tokens with commas for `&&`, and with round brackets after a function.
fn in_plain_notation(tokens: &[Token]) -> Vec<Token> {
    let mut plain: Vec<Token> = Vec::new();
    for token in tokens {
        let is_argument = plain.last().is_some_and(|last| last.is_named(&FUNCTIONS));
        let kind = match &token.kind {
            Kind::Sign('&') => Kind::Sign(','),
            Kind::Group(bracket, content) => {
                Kind::Group(if is_argument { '(' } else { *bracket }, in_plain_notation(content))
            }
            other => other.clone(),
        };
        plain.push(Token { at: token.at, kind });
    }
    plain
}
