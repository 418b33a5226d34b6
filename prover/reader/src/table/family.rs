//! An equation with parameters.
//!
//! It is read as any other, at sample values of the parameters, while its formulas keep their letters.

use super::options::Options;
use super::reader::{Reader, Reading};
use crate::equation::model::Model;
use crate::equation::notation::Notation;
use crate::ring::setting::read_field;
use crate::text::fault::{Invalid, Parsed, Source, fault};
use crate::text::lexer::tokenize;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use ecint_check::arith::Field;
use ecint_check::theorem::{Formula, System};

/// Radicands with the discriminant of their field, and the conductor of Z[√n]. A text that gives
/// these is the field of its root, or the ring.
const PROBES: [(u32, i64, u64); 3] = [(3, -3, 2), (5, -20, 1), (28, -7, 4)];
const FIELDS: &str = "a field with a parameter is written as Q(sqrt(-d)) or Z[sqrt(-d)]";

/// A field that depends on the parameters.
pub struct Radical {
    /// In it the parameters are the letters from 0 on.
    pub radicand: Formula,
    pub is_maximal: bool,
}

pub struct Family {
    /// In its formulas, the parameters are the letters that follow the unknowns. With a radical,
    /// its field is Q.
    pub reading: Reading,
    pub radical: Option<Radical>,
}

impl Family {
    /// `options.parameters` has the sample values.
    pub fn read(text: &str, mut options: Options) -> Result<Family, Invalid> {
        let parameters = options.parameters.clone();
        let refuse_root = |tokens: Vec<Token>| match root(Run::new(&tokens, 0), &parameters) {
            Some(radicand) => {
                let reason = "a parameter stands under a root only in --field, as in Q(sqrt(-d))";
                fault(radicand[0].at, reason)
            }
            None => Ok(()),
        };
        tokenize(text).and_then(refuse_root).map_err(|fault| Source::new(text).locate(fault))?;

        let field = options.field.clone().unwrap_or_default();
        let found = tokenize(&field).and_then(|tokens| radical(&tokens, &parameters));
        let found = found.map_err(|fault| Source::named("--field", &field).locate(fault))?;
        let radical = found.map(|(radical, primes)| {
            let inverses = Vec::from_iter(primes.iter().map(|prime| format!("1/{prime}")));
            options.field = Some(match &inverses[..] {
                [] => "Q".to_string(),
                _ => format!("Z[{}]", inverses.join(", ")),
            });
            radical
        });
        let reading = Reader::new(options)?.read_equation(text)?;
        Ok(Family { reading, radical })
    }

    /// The reading of the system that the family gives at some values.
    pub fn member(&self, system: &System) -> Reading {
        let (own, ring) = (&self.reading.notation, system.ring().clone());
        let mut symbols = match self.radical {
            Some(_) => {
                Symbols { conductor: Some(ring.conductor()), ..Symbols::standard(ring.field()) }
            }
            None => Symbols { unusual: None, guessed: Default::default(), ..own.symbols.clone() },
        };
        symbols.parameters.clear();
        symbols.primes.clone_from(&own.symbols.primes);
        symbols.names.retain(|name, _| !own.symbols.parameters.contains(name));
        let (equations, cases) = (system.equations().to_vec(), system.cases().to_vec());
        let model = Model { equations, cases, ..own.model.clone() };
        let (constraints, order) = (system.constraints().to_vec(), own.order.clone());
        let notation = Notation { symbols, model, ring, constraints, order };
        Reading { notation, notes: Vec::new(), ..self.reading.clone() }
    }
}

/// The tokens under the first square root that has a parameter.
fn root<'a>(run: Run<'a>, parameters: &[(String, i64)]) -> Option<&'a [Token]> {
    run.search(&mut |tail| {
        let rest = tail.split_first().filter(|(first, _)| first.is_named(&["sqrt", "Sqrt"]))?.1;
        let radicand = rest.get(..=rest.iter().take_while(|token| token.is("+-")).count())?;
        mentions(Run::new(radicand, 0), parameters).then_some(radicand)
    })
}

/// Whether a name is a parameter, or a product of letters of which one is.
fn mentions(run: Run, parameters: &[(String, i64)]) -> bool {
    let is_parameter = |name: &str| parameters.iter().any(|(own, _)| own == name);
    let is_product = |name: &str| name.chars().all(|letter| is_parameter(&letter.to_string()));
    run.mentions(|token| token.name().is_some_and(|name| is_parameter(name) || is_product(name)))
}

/// The field of `--field` with the primes that it inverts, if it depends on the parameters.
fn radical(tokens: &[Token], parameters: &[(String, i64)]) -> Parsed<Option<(Radical, Vec<u32>)>> {
    let run = Run::new(tokens, 0);
    let Some(written) = root(run, parameters) else {
        // In `Q(a), a^2 = -2`, a name that is a parameter would have two meanings.
        return if mentions(run, parameters) { fault(run.at, FIELDS) } else { Ok(None) };
    };
    let mut evaluator =
        Evaluator::new(Symbols::standard(Field::RATIONAL).with_parameters(parameters));
    let (radicand, _) = evaluator.formula(Run::new(written, run.at), &[], &[])?;
    let mut rings = Vec::new();
    for (size, ..) in PROBES {
        let probe = probed(tokens, written, size);
        match read_field(Run::new(&probe, run.at)) {
            Ok(symbols) if !mentions(Run::new(&probe, run.at), parameters) => rings.push(symbols),
            _ => return fault(run.at, FIELDS),
        }
    }
    let are_all = |is_maximal: bool| {
        rings.iter().zip(PROBES).all(|(symbols, (_, disc, conductor))| {
            let wanted = if is_maximal { 1 } else { conductor };
            symbols.field.disc() == disc && symbols.conductor.unwrap_or(1) == wanted
        })
    };
    match [true, false].into_iter().find(|&is_maximal| are_all(is_maximal)) {
        Some(is_maximal) => Ok(Some((
            Radical { radicand, is_maximal },
            rings[0].primes.clone().unwrap_or_default(),
        ))),
        None => fault(run.at, FIELDS),
    }
}

/// The tokens with −`size` in place of the radicand.
fn probed(tokens: &[Token], radicand: &[Token], size: u32) -> Vec<Token> {
    let mut probe = Vec::new();
    for token in tokens {
        let at = token.at;
        let kind = match &token.kind {
            _ if std::ptr::eq(token, &radicand[0]) => {
                let number = Token { at, kind: Kind::Integer(size.to_string()) };
                Kind::Group('(', vec![Token::sign(at, '-'), number])
            }
            _ if radicand.iter().any(|own| std::ptr::eq(token, own)) => continue,
            Kind::Group(bracket, content) => Kind::Group(*bracket, probed(content, radicand, size)),
            other => other.clone(),
        };
        probe.push(Token { at, kind });
    }
    probe
}
