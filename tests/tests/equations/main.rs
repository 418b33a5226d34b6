//! Quartics, cubics and systems, from the typed equation to the checked theorem.

mod account;
mod bounds;
mod conditions;
mod examples;
mod forged;
mod forgery;
mod limits;
mod refusals;
mod seeded;

use ecint::input::{Asked, Given, read_question};
use ecint::{Answered, Element, Options, Question, answer};
use ecint_check::file;

fn question(text: &str) -> Question {
    match read_question(text, &Given::default()).unwrap().asked {
        Asked::Question(question) => question,
        Asked::Task(_) => panic!("{text} is a Weierstrass equation"),
    }
}

fn proved(text: &str) -> Answered {
    answer(&question(text), &Options::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The rule that gives the zeros of the last case.
fn rule(answered: &Answered) -> String {
    file::proof(&answered.bytes).unwrap().steps.iter().nth_back(1).unwrap().rule.clone()
}

/// As in "(1, 2) (3, -4)".
fn written(solutions: &[Vec<Element>]) -> String {
    let entries = |values: &Vec<Element>| Vec::from_iter(values.iter().map(Element::to_string));
    Vec::from_iter(solutions.iter().map(|values| format!("({})", entries(values).join(", "))))
        .join(" ")
}

/// A list of solutions with each choice of the signs of these entries, sorted.
fn with_signs<const N: usize>(solutions: &[[i64; N]], free: &[usize]) -> String {
    let mut all = solutions.to_vec();
    for &i in free {
        for mut solution in all.clone() {
            solution[i] = -solution[i];
            all.push(solution);
        }
    }
    all.sort();
    all.dedup();
    Vec::from_iter(all.iter().map(|it| format!("{it:?}")))
        .join(" ")
        .replace('[', "(")
        .replace(']', ")")
}
