//! Sage, Magma, GP and Oscar: the definitions of a field, a curve and points, among other commands.

mod arguments;
mod base;
mod changes;
mod lines;
mod points;
mod primes;
mod statement;
mod subject;

use crate::equation::draft::Draft;
use crate::ring::field::is_constructor;
use crate::ring::setting::with_primes;
use crate::ring::sources::Sources;
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::{CONSTRUCTORS, QUARTICS, System};
use crate::text::tables::Tables;
use crate::text::token::{Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::describe;
use base::{Base, extension, is_generator};
use ecint_check::arith::{Element, Field};
use points::{Context, Points};
use statement::{Call, Statement, is_same, mentions};
use std::collections::{BTreeMap, BTreeSet};

use subject::Subjects;

pub struct Script<'a> {
    statements: Vec<Statement<'a>>,
    /// The index of the statement that defines the curve, and its call.
    curve: (usize, Call<'a>),
    /// The same for the field.
    field: Option<(usize, &'a [Token])>,
    system: Option<System>,
}

/// The lists of numbers that a script has assigned.
type Lists<'a> = BTreeMap<&'a str, Vec<Element>>;

impl<'a> Script<'a> {
    /// `None` if no statement defines a curve.
    pub fn find(run: Run<'a>, system: Option<System>) -> Parsed<Option<Script<'a>>> {
        let statements = lines::statements(run);
        let (mut curves, mut fields) = (Vec::new(), Vec::new());
        for (index, statement) in statements.iter().enumerate() {
            let calls = statement.calls().into_iter();
            curves.extend(
                calls
                    .filter(|call| call.function.is_named(&CONSTRUCTORS))
                    .map(|call| (index, call)),
            );
            fields.extend(extension(statement.value).map(|_| (index, statement.value.tokens)));
            statement
                .value
                .each_tail(|tail| fields.extend(is_constructor(tail).then_some((index, tail))));
        }
        let Some((&curve, others)) = curves.split_first() else { return Ok(None) };
        let name = statements[curve.0].target.name();
        let is_base_change = |call: &Call| {
            call.function.is_named(&["ellinit"])
                && name.is_some()
                && call.operands().is_some_and(|(first, _)| first.name() == name)
        };
        let is_new = |call: &Call| {
            let is_other_kind =
                call.function.is_named(&QUARTICS) != curve.1.function.is_named(&QUARTICS);
            is_other_kind
                || !is_base_change(call)
                    && !is_same(call.arguments.tokens, curve.1.arguments.tokens)
        };
        if let Some((_, second)) = others.iter().find(|(_, call)| is_new(call)) {
            return fault(second.function.at, "a second curve is defined here");
        }
        if fields.first().is_some_and(|(index, _)| *index <= curve.0) {
            fields.retain(|(index, _)| *index <= curve.0);
        }
        if let Some((_, second)) = fields.get(1) {
            return fault(second[0].at, "a second field is defined here");
        }
        Ok(Some(Script { statements, curve, field: fields.pop(), system }))
    }

    pub fn read(&self, sources: &Sources, tables: Option<&Tables>) -> Parsed<Draft> {
        let fields = self.fields()?;
        let arguments = self.arguments(&fields)?;
        let subjects = self.subjects(Subjects::new(self.curve.1, arguments.base, &fields))?;
        let symbols = self.symbols(sources, subjects.base(), arguments.model, &fields)?;
        let mut evaluator = Evaluator::new(symbols);
        let field_symbols = evaluator.symbols.names.clone();

        self.require_no_control()?;
        let (mut lists, mut requests) = (Lists::new(), primes::Requests::default());
        for index in 0..self.curve.0 {
            requests.remember(&self.statements[index]);
            self.assign(index, &mut evaluator, &mut lists, &field_symbols);
        }
        let model = match arguments.model.single().and_then(Token::string) {
            Some(label) => arguments::labelled(&label, arguments.model.at, tables, &mut evaluator)?,
            None => self.model(&arguments, &fields, &lists, &mut evaluator)?,
        };
        let mut draft = Draft::new(model, evaluator)?;
        let mut points = Points::default();
        for (index, statement) in self.statements.iter().enumerate().skip(self.curve.0) {
            requests.follow(statement, &lists, &mut draft.evaluator)?;
            let Draft { model, evaluator, .. } = &mut draft;
            let context = &mut Context { subjects: &subjects, model, evaluator };
            points.follow(statement, &statement.changes(self.is_gp()), context);
            self.assign(index, evaluator, &mut lists, &field_symbols);
        }
        self.conclude(&mut draft, &subjects, points);
        draft.evaluator.symbols =
            with_primes(draft.evaluator.symbols, requests.primes(), "--field")?;

        // The script's variables are not symbols of the points that are read later.
        let symbols = &mut draft.evaluator.symbols;
        let generator = Some(symbols.generator.clone()).filter(|generator| generator.v != 0);
        symbols.names.retain(|_, value| value.is_some() && *value == generator);
        symbols.names.extend(field_symbols);
        Ok(draft)
    }

    /// Hands over the points, and says where the script was not followed to the letter.
    fn conclude(&self, draft: &mut Draft, subjects: &Subjects, points: Points) {
        let field = draft.model.field();
        let is_rational =
            draft.model.cases[0][0].terms().all(|(_, coefficient)| coefficient.v == 0);
        let is_widened = subjects.base() == Base::Own && field != Field::RATIONAL && is_rational;
        let field = describe(field);
        draft.points = points.all;
        match points.generators {
            // Generators over Q say nothing of the rank over a larger field.
            Some(generators) if is_widened => draft.points.extend(generators),
            generators => draft.generators = generators.unwrap_or_default(),
        }
        if points.has_unread {
            draft.note("The script computes its generators, and is not run. They are found anew.");
        }
        if is_widened && self.field.is_some() {
            draft.note(format!(
                "The script's curve is over Q. It is taken over {field}, which the script defines."
            ));
        }
        subjects.passed_over().for_each(|note| draft.note(note));
    }

    fn is_quartic(&self) -> bool {
        self.curve.1.function.is_named(&QUARTICS)
    }

    fn is_gp(&self) -> bool {
        self.curve.1.function.is_named(&["ellinit"])
    }

    /// The last command before this one that changes a name.
    fn last_change(&self, name: &str, before: usize) -> Option<usize> {
        let earlier = &self.statements[..before];
        earlier.iter().rposition(|statement| statement.changes(self.is_gp()).contains(name))
    }

    /// The formula that a name stands for in a command, unless a name in it has changed since.
    fn definition(&self, run: Run, before: usize) -> Option<Run<'a>> {
        let name = run.name()?;
        let index = self.last_change(name, before)?;
        let assignments = self.statements[index].assignments();
        let (_, value) = assignments.into_iter().rfind(|(target, _)| *target == name)?;
        let since = self.statements[index..before].iter();
        let changed: BTreeSet<_> = since.flat_map(|other| other.changes(self.is_gp())).collect();
        (!mentions(value, &changed)).then_some(value)
    }

    /// Follows the commands from the curve on, and refuses those that turn to another question.
    fn subjects<'b>(&self, mut subjects: Subjects<'a, 'b>) -> Parsed<Subjects<'a, 'b>> {
        for statement in &self.statements[self.curve.0..] {
            subjects.follow(statement)?;
        }
        subjects.require_one_curve()?;
        subjects.require_plain(self.statements[self.curve.0].value)?;
        Ok(subjects)
    }

    /// Refuses a curve after the head of a loop, a branch or a function, or within GP's `f(k) = …`.
    fn require_no_control(&self) -> Parsed<()> {
        let (earlier, own) = (&self.statements[..self.curve.0], &self.statements[self.curve.0]);
        let header = earlier.iter().find(|statement| statement.is_header).map(|s| s.value);
        let is_function = own.target.tokens.iter().skip(1).any(|token| token.inside("(").is_some());
        match header.or(is_function.then_some(own.target)) {
            Some(command) => {
                fault(command.at, "the curve may depend on this command, which is not run")
            }
            None => Ok(()),
        }
    }

    /// Follows one assignment. Numbers become symbols, and other names are hidden.
    fn assign(
        &self,
        index: usize,
        evaluator: &mut Evaluator,
        lists: &mut Lists<'a>,
        field_symbols: &BTreeMap<String, Option<Element>>,
    ) {
        let (statement, field_index) =
            (&self.statements[index], self.field.map(|(index, _)| index));
        let is_replaced = |name| Some(index) < field_index && field_symbols.contains_key(name);
        if Some(index) == field_index || statement.names().any(is_replaced) {
            return;
        }
        let changed = statement.changes(self.is_gp());
        changed.iter().for_each(|name| drop(lists.remove(name)));
        let mut numbers = BTreeMap::new();
        for (name, value) in statement.assignments() {
            if let Ok(parts) = value.list("numbers") {
                let list: Parsed<_> = parts.into_iter().map(|p| evaluator.number(p)).collect();
                lists.extend(list.ok().map(|list| (name, list)));
            } else if is_generator(value, &evaluator.symbols.field_name) {
                numbers.insert(name, evaluator.symbols.generator.clone());
            } else {
                numbers.extend(evaluator.number(value).ok().map(|number| (name, number)));
            }
        }
        for name in changed {
            evaluator.symbols.names.insert(name.to_string(), numbers.remove(name));
        }
    }
}
