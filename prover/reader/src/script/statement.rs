//! One command of a script, and the calls within it.

use crate::text::token::{Kind, Run, Token};
use std::collections::BTreeSet;

/// `target = value`. A bare command has an empty target.
pub struct Statement<'a> {
    pub target: Run<'a>,
    pub value: Run<'a>,
    /// Whether it is the head of a loop, a branch or a function.
    pub is_header: bool,
    /// Whether the next line starts with an operator, and so may be meant to continue it.
    pub is_cut: bool,
}

impl<'a> Statement<'a> {
    pub fn new(run: Run<'a>) -> Statement<'a> {
        let run =
            run.after(run.tokens.iter().take_while(|t| t.is_named(&["time", "print"])).count());
        let (target, value) = run.around(|t| t.is("=")).unwrap_or((Run::new(&[], run.at), run));
        Statement { target, value, is_header: false, is_cut: false }
    }

    pub fn header(value: Run<'a>) -> Statement<'a> {
        Statement { target: Run::new(&[], value.at), value, is_header: true, is_cut: false }
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.target.tokens.iter().filter_map(Token::name)
    }

    /// Each name with its value, for `P = …` and for `P, Q = …, …`.
    pub fn assignments(&self) -> Vec<(&'a str, Run<'a>)> {
        let (targets, values) = match self.target.inside("([").filter(|names| names.has(",")) {
            Some(names) => (names, self.value.inside("([").unwrap_or(self.value)),
            None => (self.target, self.value),
        };
        let (targets, values) = (targets.split(","), values.split(","));
        let pairs =
            targets.iter().zip(&values).filter(|_| targets.len() == values.len() && !self.is_cut);
        pairs.filter_map(|(target, value)| Some((target.name()?, *value))).collect()
    }

    /// Every call, at any depth.
    pub fn calls(&self) -> Vec<Call<'a>> {
        let mut calls = Vec::new();
        collect_calls(self.value, &mut calls);
        calls
    }
}

/// `function(arguments)` or `receiver.function(arguments)`.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub function: &'a Token,
    pub arguments: Run<'a>,
    pub receiver: Option<Run<'a>>,
}

impl<'a> Call<'a> {
    /// The call with which a run ends, if the run is no more than that.
    pub fn of(run: Run<'a>) -> Option<Call<'a>> {
        let [before @ .., function, arguments] = run.tokens else { return None };
        let arguments = Run::of(arguments).inside("(").filter(|_| function.name().is_some())?;
        let receiver = match before {
            [] => None,
            [receiver @ .., dot] if dot.is(".") => Some(Run::new(receiver, dot.at)),
            _ => return None,
        };
        Some(Call { function, arguments, receiver })
    }

    /// The function's name in one spelling for all systems: `integralpoints`.
    pub fn key(&self) -> String {
        self.function.name().unwrap_or_default().to_lowercase().replace('_', "")
    }

    /// Whether the key is one of these words.
    pub fn is_one_of(&self, keys: &str) -> bool {
        let key = self.key();
        keys.split_whitespace().any(|known| known == key)
    }

    /// What the call is about, and its other arguments.
    pub fn operands(&self) -> Option<(Run<'a>, Vec<Run<'a>>)> {
        let mut arguments = self.arguments.split(",:");
        let subject =
            self.receiver.or_else(|| (!arguments.is_empty()).then(|| arguments.remove(0)))?;
        Some((subject, arguments))
    }
}

/// Whether one of these names occurs in a run.
pub fn mentions(run: Run, names: &BTreeSet<&str>) -> bool {
    run.mentions(|token| token.name().is_some_and(|name| names.contains(name)))
}

/// Whether two runs are the same numbers. A name may have changed its value between them.
pub fn is_same(one: &[Token], other: &[Token]) -> bool {
    one.len() == other.len()
        && one.iter().zip(other).all(|(one, other)| match (&one.kind, &other.kind) {
            (Kind::Integer(one), Kind::Integer(other)) => one == other,
            (Kind::Sign(one), Kind::Sign(other)) => one == other,
            (Kind::Group(_, one), Kind::Group(_, other)) => is_same(one, other),
            _ => false,
        })
}

fn collect_calls<'a>(run: Run<'a>, calls: &mut Vec<Call<'a>>) {
    // The chain `a.b(…).c(…)` that the present token belongs to starts here.
    let mut start = 0;
    for (index, token) in run.tokens.iter().enumerate() {
        let follows_dot = index > 0 && run.tokens[index - 1].is(".");
        match Run::of(token).inside("([{") {
            Some(content) => {
                calls.extend(Call::of(Run::new(&run.tokens[start..=index], token.at)));
                collect_calls(content, calls);
            }
            None if token.is(".") || follows_dot => {}
            None if token.name().is_some() => start = index,
            None => start = index + 1,
        }
    }
}
