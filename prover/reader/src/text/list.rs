//! Where one item of a list ends and the next begins.

use super::fault::{Parsed, fault};
use super::token::{Run, Token};

/// A line that ends with one of these goes on.
const OPERATORS: &str = "+-*/^=±∓∈!";

/// Splits at separators and at line endings.
pub fn items<'a>(run: Run<'a>, separators: &str) -> Vec<Run<'a>> {
    let tokens = run.tokens;
    let mut items = Vec::new();
    let mut start = 0;
    for (index, token) in tokens.iter().enumerate() {
        let continues = || tokens[..index].last().is_some_and(|last| last.is(OPERATORS));
        if token.is(separators) || token.is("\n") && !continues() {
            items.push(Run::new(&tokens[start..index], token.at));
            start = index + 1;
        }
    }
    items.push(Run::new(&tokens[start..], run.at));
    items.retain(|item| !item.is_empty());
    items
}

/// The entries of a list of points or numbers, without their names as in `P = (1, 2)`.
pub fn entries(list: Run) -> Parsed<Vec<Run>> {
    if list.has(",;") {
        let is_wrapped = |three: &&[Token]| {
            !three[0].is(",;") && !three[0].is(OPERATORS) && three[1].is("\n") && three[2].is("+-")
        };
        if let Some(three) = list.tokens.windows(3).find(is_wrapped) {
            let reason = "ambiguous: this line may start an entry or continue one; \
                add a comma or join the lines";
            return fault(three[2].at, reason);
        }
    }
    let mut entries = Vec::new();
    for item in items(list, ",;") {
        let item = match item.around(|token| token.is("=∈")) {
            Some((_, value)) => value,
            None => item,
        };
        let item = item.unpunctuated();
        // Points need no separator, as a product of them means nothing.
        if item.tokens.len() > 1 && item.tokens.iter().all(|token| is_tuple(Run::of(token))) {
            entries.extend(item.tokens.iter().map(Run::of));
        } else {
            entries.push(item);
        }
    }
    Ok(entries)
}

/// Whether the run is one pair of brackets around several parts.
pub fn is_tuple(run: Run) -> bool {
    run.inside("([").is_some_and(|content| content.has(",:"))
}

/// A text of points, as far as its outer brackets decide it.
pub enum Outline<'a> {
    Entries(Vec<Run<'a>>),
    /// The content of square brackets that may be a list or one point.
    Square(Run<'a>),
}

pub fn outline(run: Run) -> Parsed<Outline> {
    let outer = entries(run)?;
    let [only] = outer[..] else { return Ok(Outline::Entries(outer)) };
    match (container(only), only.inside("[")) {
        (Some(content), _) => entries(content).map(Outline::Entries),
        (None, Some(content)) if !content.has(":") => Ok(Outline::Square(content)),
        _ => Ok(Outline::Entries(outer)),
    }
}

/// The content of brackets that can only hold a whole list, not one point.
fn container(run: Run) -> Option<Run> {
    if run.single().is_some_and(|token| token.is("∅")) {
        return Some(Run::new(&[], run.at));
    }
    run.inside("{").or_else(|| {
        let content = run.inside("([")?;
        let is_list = content.is_empty() || content.split(",").into_iter().any(holds_point);
        (is_list && !content.has(":")).then_some(content)
    })
}

/// Whether a part is a point in round brackets or with colons, which no coordinate is.
fn holds_point(part: Run) -> bool {
    let is_call = part.tokens.first().is_some_and(|first| first.name().is_some_and(|n| n != "E"));
    !is_call
        && part.tokens.iter().map(Run::of).any(|token| {
            token.inside("(").is_some_and(|content| content.has(",:"))
                || token.inside("[").is_some_and(|content| content.has(":"))
        })
}
