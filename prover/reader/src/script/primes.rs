//! The primes of a script's request for S-integral points.

use super::Lists;
use super::statement::{Call, Statement};
use crate::ring::primes::{as_prime, as_set, primes_in};
use crate::text::fault::{Parsed, fault};
use crate::text::token::Run;
use crate::value::expression::Evaluator;
use std::collections::BTreeMap;

/// The requests for points so far. They must all have the same primes.
#[derive(Default)]
pub struct Requests<'a> {
    /// The primes of the first, with its place.
    first: Option<(Vec<u32>, usize)>,
    /// Whether the head of a loop or of a branch has come, after which no name has a sure value.
    is_branched: bool,
    /// The names whose value is a call without names, such as `prime_range(20)`.
    calls: BTreeMap<&'a str, Run<'a>>,
}

impl<'a> Requests<'a> {
    /// Follows one command. `lists` and the evaluator have the values from before it.
    pub fn follow(
        &mut self,
        statement: &Statement<'a>,
        lists: &Lists,
        evaluator: &mut Evaluator,
    ) -> Parsed<()> {
        for call in statement.calls() {
            let primes = if call.is_one_of("integralpoints integralquarticpoints") {
                Vec::new()
            } else if call.is_one_of("sintegralpoints sintegralquarticpoints") {
                self.read(&call, lists, evaluator)?
            } else {
                continue;
            };
            let (first, _) = self.first.get_or_insert((primes.clone(), call.function.at));
            if *first != primes {
                return fault(
                    call.function.at,
                    "this asks again with other primes; keep only one request",
                );
            }
        }
        self.remember(statement);
        Ok(())
    }

    /// Follows a command that asks for no points.
    pub fn remember(&mut self, statement: &Statement<'a>) {
        self.is_branched |= statement.is_header;
        statement.changes(false).iter().for_each(|name| _ = self.calls.remove(name));
        let is_closed = |value: Run| {
            Call::of(value)
                .is_some_and(|call| !call.arguments.mentions(|token| token.name().is_some()))
        };
        self.calls
            .extend(statement.assignments().into_iter().filter(|(_, value)| is_closed(*value)));
    }

    fn read(&self, call: &Call, lists: &Lists, evaluator: &mut Evaluator) -> Parsed<Vec<u32>> {
        let arguments = call.operands().map(|(_, others)| others).unwrap_or_default();
        let named = arguments.iter().filter_map(|argument| argument.around(|token| token.is("=")));
        let mut sets = named.filter(|(key, _)| key.name() == Some("S")).map(|(_, value)| value);
        let Some(set) = sets.next().or(arguments.first().copied().filter(|first| !first.has("=")))
        else {
            return fault(
                call.function.at,
                "expected the list of primes for the S-integral points",
            );
        };
        if self.is_branched && set.mentions(|token| token.name().is_some()) {
            return fault(set.at, "the primes may depend on a loop or a branch, which is not run");
        }
        match set.name().and_then(|name| lists.get(name)) {
            Some(list) => as_set(
                list.iter().map(|number| as_prime(number, set.at)).collect::<Parsed<Vec<_>>>()?,
                set.at,
            ),
            None => primes_in(
                set.name().and_then(|name| self.calls.get(name).copied()).unwrap_or(set),
                evaluator,
            ),
        }
    }

    /// The primes with their place, if any are asked for.
    pub fn primes(self) -> Option<(Vec<u32>, usize)> {
        self.first.filter(|(primes, _)| !primes.is_empty())
    }
}
