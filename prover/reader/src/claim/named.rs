//! Coordinates that carry their names: `x = 3, y = ±5`, and `(y, x) = (5, 3)`.

use super::words::{holds_point, is_round_tuple, unknown};
use crate::equation::notation::Notation;
use crate::text::fault::{Parsed, fault};
use crate::text::list::items;
use crate::text::token::{Kind, Run, Token};

/// The order in which the text says that its points have the unknowns.
pub fn stated_order(run: Run, notation: &Notation) -> Parsed<Option<Vec<usize>>> {
    let mut orders = Vec::new();
    run.each_tail(|tail| {
        let parts = Run::of(&tail[0]).inside("([").map(|tuple| tuple.split(","));
        let names = parts
            .and_then(|parts| parts.iter().map(|part| part.name()).collect::<Option<Vec<_>>>());
        orders.extend(
            names.and_then(|names| notation.order_of(&names)).map(|order| (order, tail[0].at)),
        );
    });
    match orders.iter().find(|(order, _)| *order != orders[0].0) {
        Some((_, at)) => fault(*at, "ambiguous: the unknowns are named in both orders"),
        None => Ok(orders.pop().map(|(order, _)| order)),
    }
}

/// The tokens with a point in place of its named coordinates, and without a heading `(x, y)`.
pub fn paired(run: Run, notation: &Notation) -> Parsed<Vec<Token>> {
    let list = items(without_heading(run, notation), ",;");
    let names: Vec<_> = list.iter().map(|item| named(*item, notation)).collect::<Parsed<_>>()?;
    let leading = notation.position(notation.leading());
    let inner = |run: Run| -> Parsed<Vec<_>> {
        run.tokens.iter().map(|token| within(token, notation)).collect()
    };
    if names.iter().flatten().all(|(position, _)| Some(*position) == leading) {
        return inner(without_heading(run, notation));
    }
    let mut tokens = Vec::new();
    let mut rest = list.into_iter().zip(names);
    while let Some((item, name)) = rest.next() {
        let is_point = |token: &Token| {
            holds_point(token, notation) || token.is("∞") || token.is_named(&["O", "infinity"])
        };
        if name.is_none() && item.tokens.iter().any(is_point) {
            tokens.extend(inner(item)?);
        } else {
            let others = rest.by_ref().take(notation.width() - 1).map(|(_, name)| name);
            let mut values: Vec<_> = [name].into_iter().chain(others).flatten().collect();
            values.sort_by_key(|(position, _)| *position);
            if !values.iter().map(|(position, _)| *position).eq(0..notation.width()) {
                return not_a_point(item.at, notation);
            }
            let values: Vec<_> = values.iter().map(|(_, value)| value.tokens).collect();
            tokens.push(Token {
                at: item.at,
                kind: Kind::Group('(', values.join(&Token::sign(item.at, ','))),
            });
        }
        tokens.push(Token::sign(item.at, ','));
    }
    tokens.pop();
    Ok(tokens)
}

/// The place in a pair and the value, for `x = 3`, `x_1 = 3` or `x(P) = 3`. Other names are dropped
/// later, so those that change the value are refused here.
fn named<'a>(item: Run<'a>, notation: &Notation) -> Parsed<Option<(usize, Run<'a>)>> {
    let Some((name, value)) = item.around(|token| token.is("=∈")) else { return Ok(None) };
    let value = value.unpunctuated();
    if value.tokens.iter().any(is_round_tuple) {
        return Ok(None);
    }
    let position = match name.tokens {
        [letter] => unknown(letter, notation),
        [letter, point] if point.inside("([").is_some() => unknown(letter, notation),
        _ => None,
    };
    let is_coordinate = |token: &Token| unknown(token, notation).is_some() || token.is_word("y");
    if position.is_none() && name.tokens.iter().any(is_coordinate) && value.inside("{[").is_none() {
        return not_a_point(item.at, notation);
    }
    Ok(position.map(|position| (position, value)))
}

fn not_a_point<T>(at: usize, notation: &Notation) -> Parsed<T> {
    fault(at, format!("write a point as ({})", notation.heading()))
}

fn without_heading<'a>(run: Run<'a>, notation: &Notation) -> Run<'a> {
    match run.tokens {
        [heading, end, ..]
            if end.is("\n:,")
                && matches!(stated_order(Run::of(heading), notation), Ok(Some(_))) =>
        {
            run.after(2)
        }
        _ => run,
    }
}

/// The same within brackets. `(x = 3, y = 5)` is one pair, and not a list of one.
fn within(token: &Token, notation: &Notation) -> Parsed<Token> {
    if token.is_word("and") {
        return Ok(Token::sign(token.at, ','));
    }
    let Kind::Group(bracket, content) = &token.kind else { return Ok(token.clone()) };
    let content = Run::new(content, token.at);
    let mut inner = paired(content, notation)?;
    let only = inner.pop_if(|last| {
        content.has("=") && content.has(",;") && last.at == content.at && last.inside("(").is_some()
    });
    Ok(only.unwrap_or(Token { at: token.at, kind: Kind::Group(*bracket, inner) }))
}
