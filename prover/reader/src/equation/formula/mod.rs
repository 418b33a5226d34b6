//! An equation or a list of coefficients, with the words around it.

mod numbering;
mod preamble;
mod solve;
mod system;

use super::conditions::{Conditions, is_property, with_plain_signs};
use super::draft::Draft;
use super::letters::Letters;
use super::written::{read_model, require_model, sides};
use crate::ring::phrase::ring_of_adjective;
use crate::ring::setting::{Setting, starts_clause, with_primes};
use crate::ring::sources::{Sources, require_field};
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::unquoted;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::{Naming, Symbols};
use ecint_check::arith::Field;
use numbering::unnumbered;
use preamble::Preamble;
use solve::within_command;
use system::{take_equations, with_commas};

pub fn read_formula(run: Run, sources: &Sources) -> Parsed<Draft> {
    let command = within_command(run.unpunctuated())?;
    let run = command.as_ref().map_or(run, |tokens| Run::new(tokens, run.at));
    let tokens = with_plain_signs(run.unpunctuated().tokens);
    let run = Run::new(&tokens, run.at);
    let (run, numbering) =
        unnumbered(run.inside("{").filter(|system| system.has("=≡")).unwrap_or(run));
    let (preamble, run) = Preamble::split(run)?;
    let tokens = with_commas(run);
    let (model, clauses) = split_clauses(Run::new(&tokens, run.at))?;
    let mut conditions = Conditions::default();
    let clauses =
        [conditions.take(&preamble.clauses, false)?, conditions.take(clauses.tokens, false)?]
            .concat();
    let (equations, clauses) = take_equations(model.unpunctuated(), &clauses, &mut conditions)?;
    let first = clauses.iter().take_while(|token| token.is(",")).count();
    let mut setting = Setting::read(Run::new(&clauses[first..], run.at).unpunctuated())?;
    for (word, ring) in preamble.words.iter().filter_map(|w| Some((w, ring_of_adjective(w)?))) {
        setting.add(ring, word.at)?;
    }
    if preamble.is_printed && sources.given.is_some() && !sources.is_fallback {
        setting.symbols.take_if(|(symbols, _)| symbols.field == Field::RATIONAL);
    }
    unquoted(Run::new(&equations, model.at), |model| {
        require_model(model)?;
        let mut evaluator = Evaluator::new(with_primes(
            symbols_of(model, &setting, sources)?,
            setting.primes.clone(),
            "the ring",
        )?);
        evaluator.symbols.notes.extend(numbering.into_iter().chain(preamble.note()));
        setting.assign(model, &mut evaluator)?;
        let mut draft = Draft::new(read_model(model, &mut evaluator)?, evaluator)?;
        conditions.impose(&mut draft)?;
        Ok(Draft { wants_primes: preamble.wants_primes, ..draft })
    })
}

/// The symbols in which a model is read.
pub fn symbols_of(model: Run, setting: &Setting, sources: &Sources) -> Parsed<Symbols> {
    let mut named = sources.named(setting.symbols.clone())?;
    if named.is_none() {
        named = setting.implied()?.map(Symbols::standard);
    }
    let parameters = Vec::from_iter(sources.parameters.iter().map(|(name, _)| name.clone()));
    if setting.constant_names().any(|name| parameters.iter().any(|parameter| parameter == name)) {
        return fault(model.at, "a parameter has its values from --for, and takes no other here");
    } else if !parameters.is_empty() && !model.has("=≡") {
        return fault(model.at, "write a family as an equation, such as y^2 = x^3 + k");
    }
    let mut unknowns = Vec::new();
    if model.has("=≡") {
        let mut known = named.clone().unwrap_or_else(|| Symbols::standard(Field::RATIONAL));
        let any_value = Some(known.generator.clone());
        known.names.extend(setting.constant_names().map(|name| (name.into(), any_value.clone())));
        let letters = Letters::find(model, Some(&known.with_parameters(&sources.parameters)))?;
        match (&mut named, &letters.free[..]) {
            (Some(symbols), [_, _, third]) if symbols.naming == Naming::Nameless => {
                symbols.names.insert(third.name.clone(), Some(symbols.generator.clone()));
                let note = format!(
                    "{} is read as the root of the field's polynomial.",
                    excerpt(&third.name)
                );
                symbols.notes.push(note);
            }
            _ => unknowns = letters.unknowns(sides(model).len())?,
        }
    }
    let is_named = named.is_some();
    unknowns.extend(setting.constant_names().map(String::from).chain(parameters));
    let symbols = sources.or_implied(named, model, &unknowns)?;
    // The LMFDB's pairs, in a string or in a list, belong to a quadratic field.
    let holds_pairs =
        |list: Run| list.has(",") && list.split(",").iter().all(|part| part.inside("[").is_some());
    let has_pairs = model.has(";") || model.inside("[").is_some_and(holds_pairs);
    let mention = setting.placeholder.or(has_pairs.then_some(model.at));
    mention.map_or(Ok(()), |at| require_field(&symbols, is_named, at))?;
    Ok(symbols.with_parameters(&sources.parameters))
}

/// A comma ends an equation or a list in brackets, but it divides a bare list.
fn split_clauses(run: Run<'_>) -> Parsed<(Run<'_>, Run<'_>)> {
    let first = run.split(",;").first().copied().unwrap_or(run);
    let is_bare_list = !first.has("=≡") && first.inside("[").is_none();
    let ends = |token: &Token| starts_clause(token) && !(is_bare_list && token.is(",;"));
    let (model, clauses) = run.around(ends).unwrap_or((run, Run::new(&[], run.at)));
    if let ([.., last], [next, ..]) = (model.tokens, clauses.tokens)
        && let (Kind::Integer(digits), Kind::Integer(more)) = (&last.kind, &next.kind)
        && more.len() == 3
        && next.at == last.at + digits.len() + 1
    {
        return fault(last.at, "write a number without separators of thousands");
    }
    // In `y^2 = x^3 - 2 (x, y ∈ Z[i])`, the brackets hold a clause and not a factor.
    let is_aside = |token: &Token| {
        token.is("=≡<>≤≥≠") || is_property(token) || starts_clause(token) && !token.is(",")
    };
    Ok(match model.tokens {
        [equation @ .., last] if model.has("=≡") && clauses.is_empty() => {
            let aside = Run::of(last).inside("(").filter(|aside| aside.tokens.iter().any(is_aside));
            aside.map_or((model, clauses), |aside| (Run::new(equation, model.at), aside))
        }
        _ => (model, clauses),
    })
}
