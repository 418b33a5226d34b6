//! Which names a command may change, so that no earlier value of them is used.

use super::statement::{Call, Statement};
use crate::text::token::{Kind, Run, Token};
use std::collections::BTreeSet;

/// These change their list in place. They are values of `Call::key`.
const MUTATORS: &str =
    "append extend insert pop remove reverse sort clear listput listinsert listpop";

impl<'a> Statement<'a> {
    /// With `is_nested`, an assignment within brackets counts too: in GP it is no named argument.
    pub fn changes(&self, is_nested: bool) -> BTreeSet<&'a str> {
        let mut names: BTreeSet<_> = self.names().collect();
        let mut add = |run: Run<'a>| run.each_tail(|tail| names.extend(tail[0].name()));
        // In `v[n] = 1` the index stays, but in `(a, b) = …` and `f(k) = …` the names do not.
        for (index, token) in self.target.tokens.iter().enumerate() {
            if token.inside("(").is_some() || index == 0 {
                add(Run::of(token));
            }
        }
        if let Some(last) = self.value.tokens.iter().rposition(|token| token.is("=")) {
            add(Run::new(&self.value.tokens[..last], self.value.at));
        }
        if self.value.tokens.first().is_some_and(|first| first.is_named(&["del", "delete"])) {
            add(self.value);
        }
        self.value.each_tail(|tail| names.extend(changed_in_place(tail, is_nested)));
        let calls = self.calls().into_iter();
        let mutations = calls.filter(|call| call.is_one_of(MUTATORS));
        // Magma's `Append(v, 1)` makes a new list.
        let mutations = mutations.filter(|call| call.function.is_named(&[&call.key()]));
        names.extend(mutations.filter_map(|call| call.operands()?.0.name()));
        if let Some(call) = Call::of(self.value).filter(|call| call.function.is_named(&["var"])) {
            names.extend(call.arguments.tokens.iter().flat_map(quoted_names));
        }
        if self.is_header {
            names.extend(self.loop_variables());
        }
        names
    }

    /// The variables of `for P in`, Magma's `: P in` and GP's `P <-`, at any depth.
    pub fn loop_variables(&self) -> Vec<&'a str> {
        let mut names = Vec::new();
        self.value.each_tail(|tail| match tail {
            [keyword, rest @ ..] if keyword.is_named(&["for"]) || keyword.is(":") => {
                let is_variable =
                    |token: &&Token| !token.is_named(&["in", "for"]) && !token.is("=:");
                let length = rest.iter().take_while(is_variable).count();
                if rest
                    .get(length)
                    .is_some_and(|next| next.is_named(&["in"]) || next.is("=") && !keyword.is(":"))
                {
                    Run::new(&rest[..length], keyword.at)
                        .each_tail(|tail| names.extend(tail[0].name()));
                }
            }
            [name, less, minus, ..] if less.is("<") && minus.is("-") => names.extend(name.name()),
            _ => {}
        });
        names
    }
}

/// The names in Sage's `var("a, b")`.
fn quoted_names(token: &Token) -> Vec<&str> {
    match &token.kind {
        Kind::Quoted { content, .. } => content.split([' ', ',']).collect(),
        _ => Vec::new(),
    }
}

/// The name in `k++`, Magma's `~v` and Oscar's `push!(v, …)`, or in a nested `k = ` or `v[1] += `.
fn changed_in_place(tail: &[Token], is_nested: bool) -> Option<&str> {
    let (first, rest) = tail.split_first()?;
    if first.is("~") {
        return rest.first()?.name();
    }
    let name = first.name()?;
    let indices = rest.iter().take_while(|token| token.inside("[").is_some()).count();
    match &rest[indices..] {
        [bang, arguments, ..] if bang.is("!") => {
            arguments.inside("(").filter(|_| name.starts_with(char::is_lowercase))?.first()?.name()
        }
        [one, other, ..] if ["+", "-"].iter().any(|sign| one.is(sign) && other.is(sign)) => {
            // In `x--1` the second sign belongs to a number.
            let next = rest.get(indices + 2);
            next.is_none_or(|next| next.is(",;*/^<>=≡\n")).then_some(name)
        }
        [sign, ..] if sign.is("=") => is_nested.then_some(name),
        [operator, sign, ..] if operator.is("+-*/⫽⁒") && sign.is("=") => {
            is_nested.then_some(name)
        }
        _ => None,
    }
}
