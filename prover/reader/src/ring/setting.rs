//! The clauses that say where an equation is to be solved, such as `in Z[w], where w^2 + w + 1 = 0`.

use super::field::{
    FORMS, exponential, from_polynomial, implied_field, is_constructor, require_same,
};
use super::phrase::Phrase;
use super::primes::read_primes;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::unquoted;
use crate::text::limits::CLAUSES;
use crate::text::token::{Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use ecint_check::arith::Field;

/// What ends an equation, or one clause.
const CONJUNCTIONS: &str = "over in where with for and are is such that";

/// Whether a clause starts after this token.
pub fn starts_clause(token: &Token) -> bool {
    token.is(",;∈") || token.is_word(CONJUNCTIONS)
}

#[derive(Default)]
pub struct Setting<'a> {
    /// The field and the ring, with the place that names them.
    pub symbols: Option<(Symbols, usize)>,
    /// The place of a name such as `K`, for which a field must be given somewhere.
    pub placeholder: Option<usize>,
    /// The primes of `S = {2, 3}` or of `O_K[1/6]`, with their place.
    pub primes: Option<(Vec<u32>, usize)>,
    /// Definitions such as `k = 17`.
    constants: Vec<(&'a str, Run<'a>)>,
}

/// The value of `--field`, or of a JSON key.
pub fn read_field(run: Run) -> Parsed<Symbols> {
    unquoted(run.unpunctuated(), |run| {
        let setting = Setting::read(run)?;
        match (setting.symbols, &setting.constants[..]) {
            (Some((symbols, _)), []) => with_primes(symbols, setting.primes, "another clause"),
            // `D = -7` only gives the number a name.
            (None, [(_, value)]) if value.name().is_none() && !value.has("=") => read_field(*value),
            _ => fault(run.at, FORMS),
        }
    })
}

impl<'a> Setting<'a> {
    pub fn read(run: Run<'a>) -> Parsed<Setting<'a>> {
        let mut setting = Setting::default();
        if let Some(symbols) = Phrase::printed_field(run)? {
            setting.add(symbols, run.at)?;
            return Ok(setting);
        }
        require_integral_unknowns(run)?;
        let (clauses, mut phrases) = (clauses(run), Vec::new());
        if let Some(extra) = clauses.get(CLAUSES) {
            return fault(extra.at, format!("the text is over the limit of {CLAUSES} clauses"));
        }
        for clause in clauses {
            match clause.around(|token| token.is("=≡")) {
                Some((name, value))
                    if name.single().is_some_and(|name| name.is_named(&["S", "primes"]))
                        && value.inside("{[").is_some() =>
                {
                    setting.invert(read_primes(value)?, clause.at)?;
                }
                Some((name, value)) if names_field(name, value) => phrases.push(value),
                Some((name, value)) => setting.define(clause, name, value)?,
                None => phrases.push(clause),
            }
        }
        let defined = setting.symbols.clone().map(|(symbols, _)| symbols);
        let (mut conductor, mut inverted) = (None, None);
        for run in phrases {
            match Phrase::read(run, defined.as_ref())? {
                Phrase::Field(symbols) => {
                    // In `x in Z[1/2], y in Z`, the primes are not those of both unknowns.
                    let is_ring =
                        symbols.conductor.is_some() || run.tokens[0].is_named(&["Z", "ZZ"]);
                    if is_ring && *inverted.get_or_insert(symbols.primes.clone()) != symbols.primes
                    {
                        return fault(run.at, "another clause gives another ring");
                    }
                    setting.add(*symbols, run.at)?
                }
                Phrase::Conductor(index) => conductor = Some((index, run.at)),
                Phrase::Placeholder => setting.placeholder = Some(run.at),
                Phrase::Inverted(primes) => {
                    setting.placeholder = Some(run.at);
                    setting.invert(primes, run.at)?;
                }
                Phrase::Unknowns => {}
            }
        }
        if let Some((index, at)) = conductor {
            let Some((symbols, _)) = &mut setting.symbols else { return fault(at, FORMS) };
            // In `the order of index 2 in Z[i]`, the maximal order only names its field.
            symbols.conductor.take_if(|conductor| *conductor == 1);
            let symbols = symbols.clone();
            setting
                .add(Symbols { conductor: Some(index), ..Symbols::standard(symbols.field) }, at)?;
        }
        Ok(setting)
    }

    /// Adds a field or a ring, which must agree with what is known.
    pub fn add(&mut self, symbols: Symbols, at: usize) -> Parsed<()> {
        self.symbols = Some(match self.symbols.take() {
            Some((known, first)) => (merge(known, &symbols, "another clause", at)?, first),
            None => (symbols, at),
        });
        Ok(())
    }

    fn invert(&mut self, primes: Vec<u32>, at: usize) -> Parsed<()> {
        match self.primes.replace((primes, at)) {
            Some(_) => fault(at, "the primes are given twice"),
            None => Ok(()),
        }
    }

    /// A generator by its value or by its polynomial, or a constant.
    fn define(&mut self, clause: Run, name: Run<'a>, value: Run<'a>) -> Parsed<()> {
        let Some(name) = name.name() else { return self.add(from_polynomial(clause)?, clause.at) };
        if let Some(root) = exponential(value) {
            return self.add(Symbols::with_root(root, &[name]), clause.at);
        }
        match implied_field(value, &[])?
            .filter(|_| self.symbols.is_none() && is_generator_name(name))
        {
            Some(field) => {
                let root = Evaluator::new(Symbols::standard(field)).number(value)?;
                if root.v == 0 {
                    return fault(value.at, FORMS);
                }
                self.add(Symbols::with_root(root, &[name]), clause.at)
            }
            None => {
                self.constants.push((name, value));
                Ok(())
            }
        }
    }

    /// The field that a constant's value implies.
    pub fn implied(&self) -> Parsed<Option<Field>> {
        let mut fields = self.constants.iter().map(|(_, value)| implied_field(*value, &[]));
        fields.find_map(Result::transpose).transpose()
    }

    pub fn constant_names(&self) -> impl Iterator<Item = &'a str> {
        self.constants.iter().map(|(name, _)| *name)
    }

    /// Gives the constants their values. A rational one that nothing uses meant something else.
    pub fn assign(&self, model: Run, evaluator: &mut Evaluator) -> Parsed<()> {
        for (index, (name, value)) in self.constants.iter().enumerate() {
            if matches!(*name, "x" | "y") || self.constant_names().take(index).any(|n| n == *name) {
                return fault(value.at, format!("`{}` cannot be given this value", excerpt(name)));
            }
            let number = evaluator.number(*value)?;
            let uses = |run: Run| run.search(&mut |tail| tail[0].name()?.find(name)).is_some();
            if number.v == 0 && !uses(model) && !self.constants.iter().any(|(_, run)| uses(*run)) {
                let advice = "name a field as in `over Q(sqrt(-7))`, and a rank with --rank";
                return fault(value.at, format!("the curve has no `{}`; {advice}", excerpt(name)));
            }
            evaluator.symbols.names.insert(name.to_string(), Some(number));
        }
        Ok(())
    }
}

/// One field that is named twice. A generator or a ring counts wherever it is named.
pub fn merge(own: Symbols, other: &Symbols, other_source: &str, at: usize) -> Parsed<Symbols> {
    require_same(own.field, other.field, other_source, at)?;

    if own.has_own_generator() && !other.is_standard() && other.generator != own.generator {
        return fault(at, format!("{other_source} gives this field another generator"));
    }
    let is_other = other.has_own_generator() && !own.has_own_generator();
    let (kept, dropped) = if is_other { (other.clone(), &own) } else { (own, other) };
    in_ring_of(kept, dropped, other_source, at)
}

/// The symbols, in the order and with the primes that they or `other` name.
pub fn in_ring_of(own: Symbols, other: &Symbols, other_source: &str, at: usize) -> Parsed<Symbols> {
    if own.conductor.zip(other.conductor).is_some_and(|(first, second)| first != second) {
        return fault(at, format!("{other_source} gives another ring"));
    }
    let own = Symbols { conductor: own.conductor.or(other.conductor), ..own };
    with_primes(own, other.primes.clone().map(|primes| (primes, at)), other_source)
}

/// The symbols with the primes that are named at a place, which must be theirs if they have any.
pub fn with_primes(
    symbols: Symbols,
    named: Option<(Vec<u32>, usize)>,
    source: &str,
) -> Parsed<Symbols> {
    match named {
        Some((primes, at)) if symbols.primes.as_ref().is_some_and(|own| *own != primes) => {
            fault(at, format!("{source} gives other primes"))
        }
        Some((primes, _)) => Ok(Symbols { primes: Some(primes), ..symbols }),
        None => Ok(symbols),
    }
}

/// Refuses `x, y in Q`, `x, y rational` and `x ∈ Q(i)`, which ask for all the points over a field.
fn require_integral_unknowns(run: Run) -> Parsed<()> {
    let is_link = |token: &Token| token.is("∈") || token.is_word("in are is");
    let is_integers = |token: &Token| token.is_word("integer integers integral");
    let is_field = |tokens: &[Token]| match tokens {
        [word, rest @ ..] if word.is_word("rational rationals") => {
            !rest.first().is_some_and(is_integers)
        }
        [name, ..] => name.is_named(&["Q", "QQ"]),
        [] => false,
    };
    for (index, token) in run.tokens.iter().enumerate() {
        let rest = &run.tokens[index + 1..];
        let rest = &rest[usize::from(rest.first().is_some_and(is_link))..];
        let is_named = index == 0 || starts_clause(&run.tokens[index - 1]);
        if is_named && Phrase::is_unknown(Run::of(token)) && is_field(rest) {
            let reason = "only integral solutions are listed, so name the ring of the unknowns, as \
                          in `x, y in Z[i]`; `ecint rank` finds independent points over a field";
            return fault(rest[0].at, reason);
        }
    }
    Ok(())
}

fn clauses(mut run: Run<'_>) -> Vec<Run<'_>> {
    let mut clauses = Vec::new();
    while let Some((clause, rest)) = run.around(starts_clause) {
        clauses.push(clause);
        run = rest;
    }
    // A definition may close the text in brackets: `Z[w] (w^2 + w + 1 = 0)`.
    match run.tokens {
        [ring @ .., last]
            if ring.len() > 1 && Run::of(last).inside("(").is_some_and(|aside| aside.has("=")) =>
        {
            clauses.extend([Run::new(ring, run.at)].into_iter().chain(Run::of(last).inside("(")));
        }
        _ => clauses.push(run),
    }
    clauses.retain(|clause| !clause.is_empty());
    clauses
}

/// `K = Q(i)`, as against `w = sqrt(-3)`.
fn names_field(name: Run, value: Run) -> bool {
    let starts_as_field = value.tokens.first().is_some_and(|t| t.is_named(&["Q", "QQ", "Z", "ZZ"]));
    name.single().is_some_and(|name| name.is_named(&["K", "F", "L", "O_K", "field"]))
        || starts_as_field
        || is_constructor(value.tokens)
}

/// The letters that people choose for a generator. Others, as in `k = 1 + i`, are constants.
fn is_generator_name(name: &str) -> bool {
    "a w t s r omega alpha theta rho tau zeta xi".split(' ').any(|known| known == name)
}
