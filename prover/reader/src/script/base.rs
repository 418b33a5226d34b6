//! The field of a script, and the names by which the script refers to it.

use super::Script;
use super::statement::{Call, Statement};
use crate::ring::field::{
    from_constructor, from_radicand, implied_field, is_constructor, is_rational_field, rational,
    root,
};
use crate::ring::sources::{Sources, require_field};
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::System;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::{Evaluator, starts_with_generator};
use crate::value::symbols::Symbols;
use std::collections::BTreeMap;

/// The name of a field, unless the script gives it another.
const USUAL_NAME: &str = "K";

/// What is known of the field over which an expression takes the curve.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Base {
    /// Q, or whatever the coefficients imply.
    Own,
    /// The field that the script defines.
    Defined,
    /// A field by a name that nothing defines, at this place.
    Undefined(usize),
}

/// How a script may refer to a field.
pub struct Fields<'a> {
    /// The place of the field's constructor, and the name that it is given.
    defined: Option<(usize, Option<&'a str>)>,
    /// The value of each name when the curve is built, or else its last one.
    assigned: BTreeMap<&'a str, Run<'a>>,
}

impl Fields<'_> {
    /// `None` unless the run is Q or a number field.
    pub fn base(&self, run: Run) -> Option<Base> {
        let is_defined = |(at, name): (usize, Option<&str>)| {
            run.tokens.len() == 2 && run.at == at || name.is_some() && run.name() == name
        };
        if self.defined.is_some_and(is_defined) {
            return Some(Base::Defined);
        }
        match run.name().and_then(|name| self.assigned.get(name)) {
            Some(value) => is_rational_field(*value).then_some(Base::Own),
            None if is_rational_field(run) => Some(Base::Own),
            None if run.single().is_some_and(|t| t.is_named(&["RR", "CC", "QQbar"])) => None,
            None if self.defined.is_some_and(|(_, name)| name.is_some()) => None,
            None => run.name().map(|_| Base::Undefined(run.at)),
        }
    }
}

/// The polynomial of Sage's `QQ.extension(f)` or of Magma's `ext<Rationals() | f>`.
pub fn extension(value: Run) -> Option<Run> {
    let (base, polynomial) = match value.tokens {
        [name, open, inner @ .., close]
            if name.is_named(&["ext"]) && open.is("<") && close.is(">") =>
        {
            Run::new(inner, open.at).around(|token| token.is("|"))?
        }
        _ => {
            let call = Call::of(value).filter(|call| call.key() == "extension")?;
            (call.receiver?, *call.arguments.split(",").first()?)
        }
    };
    let has_embedding = value.search(&mut |tail| tail[0].is_named(&["embedding"]).then_some(()));
    (is_rational_field(base) && has_embedding.is_none()).then_some(polynomial)
}

impl<'a> Script<'a> {
    pub(super) fn fields(&self) -> Parsed<Fields<'a>> {
        let (earlier, later) = self.statements.split_at(self.curve.0);
        let named = later.iter().chain(earlier).filter_map(|s| Some((s.names().next()?, s.value)));
        let name = self.field_names().next();
        let since = self.field.and_then(|(index, _)| earlier.get(index + 1..)).unwrap_or_default();
        if let Some(second) = since.iter().find(|s| name.is_some() && s.names().next() == name) {
            return fault(second.value.at, "a second field is defined here");
        }
        let defined = self.field.map(|(_, call)| (call[0].at, name));
        Ok(Fields { defined, assigned: named.collect() })
    }

    /// `K.<a>`, `K<a>` and `K, a` name the field and then its generator.
    fn field_names(&self) -> impl Iterator<Item = &'a str> {
        let statement = self.field.map(|(index, _)| &self.statements[index]);
        statement
            .filter(|statement| is_field(statement.value))
            .into_iter()
            .flat_map(Statement::names)
    }

    /// The field that the coefficients are put into, as by `K(2)` or `K!2`.
    pub(super) fn coercion(&self, model: Run, fields: &Fields) -> Parsed<Base> {
        let name = self.field_names().next().unwrap_or(USUAL_NAME);
        let mention = |run: Run<'_>| {
            run.search(&mut |tail| {
                let [first, next, ..] = tail else { return None };
                let is_applied =
                    next.is("!") || next.inside("(").is_some() || starts_with_generator(&tail[1..]);
                (first.is_named(&[name]) && is_applied)
                    .then(|| (first.at, fields.base(Run::of(first))))
            })
        };
        let mut earlier = self.statements[..self.curve.0].iter();
        match (mention(model), earlier.find_map(|statement| mention(statement.value))) {
            (Some((at, None)), _) => fault(at, not_a_field(name)),
            (Some((_, Some(base))), _) => Ok(base),
            (None, Some((_, Some(base @ Base::Undefined(_))))) => Ok(base),
            _ => Ok(Base::Own),
        }
    }

    /// Refuses a polynomial whose unknowns are declared over a ring that is not read.
    pub(super) fn require_known_ring(&self, unknown: &str, fields: &Fields) -> Parsed<()> {
        let Some(index) = self.last_change(unknown, self.curve.0) else { return Ok(()) };
        let value = self.statements[index].value;
        let ring = match (Call::of(value), value.tokens) {
            (Some(call), _) if call.key().starts_with("poly") => {
                call.operands().map(|(ring, _)| ring)
            }
            (None, [ring @ .., last]) if !ring.is_empty() && last.inside("[").is_some() => {
                Some(Run::new(ring, value.at))
            }
            _ => None,
        };
        match ring.filter(|ring| fields.base(*ring).is_none()) {
            Some(ring) => {
                fault(ring.at, "the polynomial's ring is neither Q nor a number field that is read")
            }
            None => Ok(()),
        }
    }

    pub(super) fn symbols(
        &self,
        sources: &Sources,
        base: Base,
        model: Run,
        fields: &Fields,
    ) -> Parsed<Symbols> {
        let own = match self.defined_field(base)? {
            None => self.field_of_quadgen()?,
            defined => defined,
        };
        let named = sources.named(own)?;
        let is_named = named.is_some();
        // The coefficients may have been assigned before, as in `k = 1 + I`.
        let earlier = &self.statements[..self.curve.0];
        let is_assigned = |name: &&str| earlier.iter().any(|s| s.target.name() == Some(name));
        let hidden: Vec<_> =
            ["i", "I", "omega"].into_iter().filter(is_assigned).map(String::from).collect();
        let numbers = earlier.iter().filter(|s| !is_named && s.target.name().is_some());
        let implies = |value: &Run| !matches!(implied_field(*value, &hidden), Ok(None));
        let implying = numbers.map(|statement| statement.value).find(implies);
        let mut symbols = sources.or_implied(named, implying.unwrap_or(model), &hidden)?;
        if let Base::Undefined(at) = base {
            require_field(&symbols, is_named, at)?;
        }
        match (self.field_names().next(), fields.assigned.get(USUAL_NAME)) {
            (Some(name), _) => symbols.field_name = name.to_string(),
            (None, Some(value)) if !is_rational_field(*value) => symbols.field_name.clear(),
            _ => {}
        }
        Ok(symbols)
    }

    /// The field that the script defines, with its place.
    fn defined_field(&self, base: Base) -> Parsed<Option<(Symbols, usize)>> {
        let Some((index, call)) = self.field else { return Ok(None) };
        let value = self.statements[index].value;
        if !is_field(value) && index != self.curve.0 && base != Base::Defined {
            return fault(value.at, "the field's constructor must stand alone");
        }
        let resolve = |argument: Run<'a>| self.definition(argument, index).unwrap_or(argument);
        let declared = self.field_names().nth(1);
        let symbols = match extension(value) {
            Some(polynomial) => {
                let quoted = value.search(&mut |tail| tail[0].string());
                let name = declared.or(quoted.as_deref()).unwrap_or("a");
                Symbols::with_root(root(resolve(polynomial))?, &[name])
            }
            None => {
                // Only Magma names a generator as `K<a>`, without Sage's dot.
                let target = self.statements[index].target;
                let is_magma = target.has("<") && !target.has(".");
                let system = if is_magma { Some(System::Magma) } else { self.system };
                from_constructor(call, declared, system, resolve)?
            }
        };
        Ok(Some((symbols, call[0].at)))
    }

    /// GP's `quadgen(D)` names a field and its generator.
    fn field_of_quadgen(&self) -> Parsed<Option<(Symbols, usize)>> {
        let found = self.statements[..=self.curve.0].iter().find_map(|statement| {
            statement.value.search(&mut |tail| {
                let whole = Run::new(tail.get(..2)?, tail[0].at);
                let call = Call::of(whole).filter(|call| call.function.is_named(&["quadgen"]))?;
                Some((statement, whole, call.operands()?.0))
            })
        });
        let Some((statement, whole, disc)) = found else { return Ok(None) };
        let field = from_radicand(&rational(disc)?, disc.at)?;
        let generator = Evaluator::new(Symbols::standard(field)).number(whole)?;
        let name = statement.target.name().filter(|_| statement.value.tokens.len() == 2);
        Ok(Some((Symbols::with_root(generator, name.as_slice()), whole.at)))
    }
}

/// Whether a value builds a field, and does no more.
fn is_field(value: Run) -> bool {
    value.tokens.len() == 2 && is_constructor(value.tokens) || extension(value).is_some()
}

fn not_a_field(name: &str) -> String {
    let forms = "define it by NumberField, QuadraticField or nfinit";
    format!("`{}` is neither Q nor a number field that is read; {forms}", excerpt(name))
}

/// `K.gen()`, Sage's `K.0` or Magma's `K.1`.
pub fn is_generator(value: Run, field_name: &str) -> bool {
    let [field, dot, member @ ..] = value.tokens else { return false };
    let is_member = match member {
        [Token { kind: Kind::Integer(index), .. }] => index == "0" || index == "1",
        [method, _] => method.is_named(&["gen"]),
        _ => false,
    };
    field.is_named(&[field_name]) && dot.is(".") && is_member
}
