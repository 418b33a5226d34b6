//! Which expressions of a script are its curve, and whether the script goes on to another.

use super::base::{Base, Fields};
use super::statement::{Call, Statement, is_same, mentions};
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::CONSTRUCTORS;
use crate::text::limits::NESTING;
use crate::text::token::{Run, Token};
use std::collections::{BTreeMap, BTreeSet};

/// These keep the equation. Like the lists below, it holds values of [`Call::key`].
const BASE_CHANGES: [&str; 3] = ["changering", "baseextend", "basechange"];
const REQUESTS: &str = "integralpoints sintegralpoints";
/// What may be asked of the curve in the command that builds it.
const QUESTIONS: &str = "integralpoints sintegralpoints rank rankbounds gens generators \
    mordellweilgroup \
    torsionpoints ellratpoints ellrank ellgenerators print println show len sorted list";
/// A function with one of these in its name makes another curve.
const DERIVATIONS: &str = "twist model changecurve changeweierstrass rsttransform scalecurve \
    transformation codomain isogenouscurves descendto galoisconjugate";
/// One with one of these makes curves that a script may well list in passing.
const RELATIVES: &str = "isogenyclass isogenies ellisogeny ellisomat ellisotree ellweilcurve \
    optimalcurve jacobian ellipticcurvefrom ellfrom";
/// These ask for points, and only of a curve.
const SEARCHES: &str = "ellratpoints pointsearch integralxcoordsininterval";
/// These ask for the points of a curve, or for the like of something else.
const GROUP_QUESTIONS: &str = "gens gen generators ellgenerators rank ellrank rankbounds \
    mordellweilgroup points rationalpoints torsionpoints liftx";
const PRINTERS: &str = "print println printf show prettyprint display latex str format";
const ASKS_ANOTHER: &str = "this asks about a second curve, which is not read";
const SECOND_CURVE: &str = "this makes a second curve, and commands are not run; give the \
    equation of the curve that is meant";

pub struct Subjects<'a, 'b> {
    /// The call that builds the curve, and the field that it gives the curve.
    constructor: (Call<'a>, Base),
    fields: &'b Fields<'a>,
    /// The names that hold the curve.
    aliases: BTreeMap<&'a str, Base>,
    /// The field of the last request for integral points, or else the widest so far.
    requested: Option<Base>,
    widest: Base,
    /// A command that only prints another curve.
    aside: Option<&'a Token>,
    /// The first command that lists related curves, and the names that may hold one of them.
    relative: Option<&'a Token>,
    strangers: BTreeSet<&'a str>,
    /// A command that makes another curve, until the script comes back to its own.
    departure: Option<&'a Token>,
}

impl<'a, 'b> Subjects<'a, 'b> {
    pub fn new(constructor: Call<'a>, base: Base, fields: &'b Fields<'a>) -> Subjects<'a, 'b> {
        let aliases = BTreeMap::new();
        Subjects {
            constructor: (constructor, base),
            fields,
            aliases,
            requested: None,
            widest: base,
            aside: None,
            relative: None,
            strangers: BTreeSet::new(),
            departure: None,
        }
    }

    /// The field over which the script asks about its curve.
    pub fn base(&self) -> Base {
        self.requested.unwrap_or(self.widest)
    }

    /// The field over which the run is the curve, if it is the curve.
    pub fn curve(&self, mut run: Run) -> Option<Base> {
        let mut outermost = None;
        for _ in 0..NESTING {
            run = run.inside("(").unwrap_or(run);
            if let Some(name) = run.name() {
                return self.aliases.get(name).map(|base| outermost.unwrap_or(*base));
            }
            let call = Call::of(run)?;
            if self.is_constructor(&call) {
                return Some(outermost.unwrap_or(self.constructor.1));
            }
            let (inner, base) = self.base_change(call)?;
            (run, outermost) = (inner, outermost.or(Some(base)));
        }
        None
    }

    /// Whether a call is the one that builds the curve, or repeats it.
    fn is_constructor(&self, call: &Call) -> bool {
        let own = &self.constructor.0;
        std::ptr::eq(call.function, own.function)
            || call.function.is_named(&CONSTRUCTORS)
                && is_same(call.arguments.tokens, own.arguments.tokens)
    }

    /// The curve and the field of a change of base. Oscar puts the field first.
    fn base_change<'c>(&self, call: Call<'c>) -> Option<(Run<'c>, Base)> {
        let (first, others) = call.operands().filter(|_| is_base_change(&call))?;
        let [second] = others[..] else { return None };
        let is_field_first = call.receiver.is_none() && call.function.is_named(&["base_change"]);
        let (curve, field) = if is_field_first { (second, first) } else { (first, second) };
        Some((curve, self.fields.base(field)?))
    }

    /// Follows one command, from the one that builds the curve on.
    pub fn follow(&mut self, statement: &Statement<'a>) -> Parsed<()> {
        let calls = statement.calls();
        let mut printed = BTreeSet::new();
        if statement.target.is_empty() {
            collect_printed(statement.value, &mut printed);
        }
        let is_strange =
            mentions(statement.value, &self.strangers) || calls.iter().any(is_relative);
        for call in &calls {
            let (key, at) = (call.key(), call.function.at);
            let subject = call.operands().and_then(|(subject, _)| self.curve(subject));
            let is_printed = printed.contains(&std::ptr::from_ref(call.function));
            if key.starts_with("sintegral")
                && !call.is_one_of("sintegralpoints sintegralquarticpoints")
            {
                return fault(
                    at,
                    "this request for S-integral points is not read; give its equation, and --primes",
                );
            } else if self.derives(call, &key) {
                if !is_printed {
                    return fault(at, changes_or_derives(self, statement));
                }
                self.aside = self.aside.or(Some(call.function));
                self.departure = self.departure.or(Some(call.function));
            } else if is_relative(call) {
                self.relative = self.relative.or(Some(call.function));
                self.departure =
                    self.departure.or((!statement.target.is_empty()).then_some(call.function));
            } else if subject.is_some() {
                self.departure = None;
                self.requested = self.requested.max(subject.filter(|_| call.is_one_of(REQUESTS)));
            } else if call.is_one_of(REQUESTS)
                || call.is_one_of(SEARCHES)
                || is_strange && call.is_one_of(GROUP_QUESTIONS)
            {
                return fault(at, ASKS_ANOTHER);
            }
        }
        if is_strange {
            self.strangers
                .extend(statement.changes(false).into_iter().chain(statement.loop_variables()));
        }
        let value = self.curve(statement.value);
        self.widest = self.widest.max(value.unwrap_or(Base::Own));
        match (statement.target.name(), value) {
            (Some(name), Some(base)) => _ = self.aliases.insert(name, base),
            _ if self.is_reassigned(statement) => return fault(statement.target.at, CHANGES),
            _ => {}
        }
        Ok(())
    }

    fn is_reassigned(&self, statement: &Statement) -> bool {
        let unpacked = statement.target.inside("([").map(|names| names.tokens).unwrap_or_default();
        let names = statement.names().chain(unpacked.iter().filter_map(Token::name));
        names.chain(statement.loop_variables()).any(|name| self.aliases.contains_key(name))
    }

    /// Whether a call makes another curve over a number field.
    fn derives(&self, call: &Call, key: &str) -> bool {
        let is_finite = || {
            call.arguments
                .search(&mut |tail| tail[0].is_named(&["GF", "FiniteField", "Zmod"]).then_some(()))
        };
        let is_test = key.starts_with("is") && !key.starts_with("iso") || key.starts_with("has");
        let is_on_curve =
            || call.operands().is_some_and(|(subject, _)| self.curve(subject).is_some());
        !is_test && DERIVATIONS.split_whitespace().any(|part| key.contains(part))
            || is_base_change(call)
                && is_on_curve()
                && self.base_change(*call).is_none()
                && is_finite().is_none()
    }

    /// The command that builds the curve may ask about it, but do nothing else with it.
    pub fn require_plain(&mut self, mut run: Run) -> Parsed<()> {
        loop {
            run = run.inside("(").unwrap_or(run);
            if let Some(base) = self.curve(run) {
                self.widest = self.widest.max(base);
                return Ok(());
            }
            match self.within(run) {
                Some(inner) => run = inner,
                None => {
                    return fault(run.at, "the curve is built within a command that is not read");
                }
            }
        }
    }

    /// The part of a question, of a length or of a loop that holds the constructor.
    fn within<'c>(&self, run: Run<'c>) -> Option<Run<'c>> {
        let own = self.constructor.0.function;
        let holds = |part: &Run| {
            part.search(&mut |tail| std::ptr::eq(&tail[0], own).then_some(())).is_some()
        };
        if let Some(call) = Call::of(run).filter(|call| call.is_one_of(QUESTIONS)) {
            return call.receiver.or_else(|| call.arguments.split(",:").into_iter().find(holds));
        } else if run.tokens.first()?.is("#") {
            return Some(run.after(run.tokens.iter().take_while(|token| token.is("#")).count()));
        }
        // A loop's range is found before its variable is set, unless there is a second loop.
        let content = run.inside("[{").unwrap_or(run);
        let is_in = |token: &Token| token.is_named(&["in"]);
        match content.around(is_in) {
            Some((_, range)) if !range.tokens.iter().any(is_in) => {
                let ends = |token: &Token| token.is("|") || token.is_named(&["if"]);
                Some(range.around(ends).map_or(range, |(range, _)| range)).filter(holds)
            }
            None if run.has(",") => run.split(",").into_iter().find(holds),
            _ => None,
        }
    }

    /// A sentence for each kind of other curve that the script makes in passing.
    pub fn passed_over(&self) -> impl Iterator<Item = String> {
        let name = |function: &Token| excerpt(function.name().unwrap_or_default());
        let aside =
            self.aside.map(|f| format!("The curve that {} prints is passed over.", name(f)));
        let relative = self.relative.map(|f| format!("What {} gives is passed over.", name(f)));
        aside.into_iter().chain(relative)
    }

    /// Another curve does no harm, if the script asks for the points of its own or comes back to it.
    pub fn require_one_curve(&self) -> Parsed<()> {
        match (self.departure, self.requested) {
            (Some(function), None) => fault(function.at, SECOND_CURVE),
            _ => Ok(()),
        }
    }
}

const CHANGES: &str = "this command changes the curve, and is not run";

fn changes_or_derives(subjects: &Subjects, statement: &Statement) -> &'static str {
    if subjects.is_reassigned(statement) { CHANGES } else { SECOND_CURVE }
}

fn is_relative(call: &Call) -> bool {
    let key = call.key();
    RELATIVES.split_whitespace().any(|part| key.contains(part))
}

/// The functions whose values a bare command only prints.
fn collect_printed(run: Run, printed: &mut BTreeSet<*const Token>) {
    let run = run.after(usize::from(run.tokens.first().is_some_and(|t| t.is_named(&["printf"]))));
    for part in run.split(",") {
        match (part.inside("("), Call::of(part)) {
            (Some(inner), _) => collect_printed(inner, printed),
            (_, Some(call)) if call.is_one_of(PRINTERS) => collect_printed(call.arguments, printed),
            (_, Some(call)) => _ = printed.insert(std::ptr::from_ref(call.function)),
            _ => {}
        }
    }
}

/// GP changes the base with `ellinit(E, K)`.
fn is_base_change(call: &Call) -> bool {
    BASE_CHANGES.contains(&call.key().as_str()) || call.function.is_named(&["ellinit"])
}
