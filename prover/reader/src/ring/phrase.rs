//! A field or a ring in words, as people write it and as Sage and Magma print it.

use super::field::{
    FORMS, from_formula, from_radicand, is_constructor, rational, root, with_cube_root,
};
use super::primes::without_fractions;
use crate::text::fault::{Parsed, fault};
use crate::text::token::{Kind, Run, Token};
use crate::value::symbols::{Naming, Symbols, root_of_unity};
use ecint_check::arith::Field;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::CheckedSqrt;

/// Words that may stand before a field and add nothing to it.
const FILLERS: &str = "the an of ring field imaginary quadratic algebraic maximal order its";
const INTEGERS: &str = "integer integers integral";
const RATIONALS: &str = "rational rationals";
pub const RESTRICTIONS: &str = "positive natural naturals nonnegative non coprime prime primes odd even primitive nontrivial distinct";
pub const RESTRICTED: &str = "no further condition is read here; write it after the equation or in \
    --where, as in `x > 0, y odd`";

/// What one clause says.
pub enum Phrase {
    Field(Box<Symbols>),
    /// `the order of conductor 2`, of a field that another clause names.
    Conductor(u64),
    /// `K` or `O_K`.
    Placeholder,
    /// `O_K[1/2]`, of a field that another clause names.
    Inverted(Vec<u32>),
    /// `x` or `(x, y)`, as in `with x, y in Z`.
    Unknowns,
}

impl Phrase {
    /// A letter that is adjoined takes its value from `defined`.
    pub fn read(run: Run, defined: Option<&Symbols>) -> Parsed<Phrase> {
        let run = without_fillers(without_square(run));
        let field = |symbols| Ok(Phrase::Field(Box::new(symbols)));
        let Some(first) = run.tokens.first() else { return Ok(Phrase::Placeholder) };
        let rest = run.after(1);
        if let Some((ring, primes)) = without_fractions(run)? {
            return match Phrase::read(Run::new(&ring, run.at), defined)? {
                Phrase::Field(symbols) => field(Symbols { primes: Some(primes), ..*symbols }),
                _ => Ok(Phrase::Inverted(primes)),
            };
        } else if first.is_word(RESTRICTIONS) || run.name() == Some("N") || run.has("<>≤≥≠") {
            return fault(run.at, RESTRICTED);
        } else if first.is_word("conductor index") {
            return natural(rest).map(Phrase::Conductor);
        } else if first.is_word("discriminant") {
            return field(order_of_discriminant(rest)?);
        } else if let Some(symbols) = named_ring(run) {
            return field(symbols);
        } else if let Some(inner) = maximal_order(run) {
            return field(Symbols { conductor: Some(1), ..from_formula(inner, defined)? });
        } else if first.is_word(INTEGERS) && rest.inside("(").is_none() {
            return match Phrase::is_unknown(rest) || without_fillers(rest).is_empty() {
                true => field(Symbols::standard(Field::RATIONAL)),
                false => Phrase::formula(without_fillers(rest), defined),
            };
        } else if Phrase::is_unknown(Run::of(first))
            && rest
                .tokens
                .first()
                .is_some_and(|next| next.is_word(INTEGERS) || ring_of_adjective(next).is_some())
        {
            return Phrase::read(rest, defined);
        } else if Phrase::is_unknown(run) || first.is_word("all") && Phrase::is_unknown(rest) {
            return Ok(Phrase::Unknowns);
        }
        match run.tokens {
            [ring, .., group] if ring.is_named(&["O_", "O"]) && is_index(run.after(1)) => {
                Phrase::formula(Run::of(group).inside("{(").unwrap_or(Run::of(group)), defined)
            }
            _ => Phrase::formula(run, defined),
        }
    }

    fn formula(run: Run, defined: Option<&Symbols>) -> Parsed<Phrase> {
        let symbols = match run.tokens {
            [only] if only.is_named(&["K", "F", "L", "O", "O_K", "OK"]) => {
                return Ok(Phrase::Placeholder);
            }
            [integers, plus, multiple @ ..] if integers.is_named(&["Z", "ZZ"]) && plus.is("+") => {
                if let [index, times @ .., order] = multiple
                    && order.is_named(&["O", "O_K", "OK"])
                    && times.iter().all(|sign| sign.is("*"))
                {
                    return natural(Run::of(index)).map(Phrase::Conductor);
                }
                suborder(Run::new(multiple, plus.at), defined)?
            }
            _ => from_formula(run, defined)?,
        };
        Ok(Phrase::Field(Box::new(symbols)))
    }

    pub fn is_unknown(run: Run) -> bool {
        let is_letter = |name: &str| name.len() == 1 && !"iIQZKFLON".contains(name);
        let parts = run.inside("(").map_or(vec![run], |pair| pair.split(","));
        parts.iter().all(|part| part.name().is_some_and(is_letter))
    }

    /// `Number Field in a with defining polynomial x^2 + 2 with a = 1.41?*I`, and the like.
    pub fn printed_field(run: Run) -> Parsed<Option<Symbols>> {
        let run = run.after(run.tokens.iter().take_while(|t| t.is_word("over the")).count());
        if run.tokens.first().is_some_and(|first| first.is_word("cyclotomic")) {
            let order = run.around(|token| token.is_word("order")).map(|(_, rest)| rest);
            let order = order.and_then(|rest| rest.tokens.first()).map(Run::of);
            let root =
                order.map(rational).transpose()?.and_then(|n| root_of_unity(&format!("zeta{n}")));
            let Some(root) = root else { return fault(run.at, FORMS) };
            return Ok(Some(Symbols::with_root(root, &["a"])));
        }
        let Some((head, tail)) = run.around(|token| token.is_word("polynomial")) else {
            return Ok(None);
        };
        if let Some(other) = head.tokens.iter().find(|t| t.is_word("finite order integers")) {
            return fault(other.at, FORMS);
        }
        let ends = |token: &Token| token.is_word("with over");
        let (polynomial, rest) = tail.around(ends).unwrap_or((tail, Run::new(&[], tail.at)));
        let mut root = root(polynomial)?;
        match rest.around(|token| token.is("=")) {
            Some((_, embedding)) if is_below_axis(embedding) => root = root.conjugate(),
            None if !rest
                .tokens
                .iter()
                .all(|t| t.is_word("the rational field Q QQ") || t.is("\n")) =>
            {
                return fault(rest.at, "the field must be an extension of Q");
            }
            _ => {}
        }
        let name =
            head.around(|token| token.is_word("in")).and_then(|(_, rest)| rest.tokens.first());
        Ok(Some(match name.and_then(Token::name) {
            Some(name) => Symbols::with_root(root, &[name]),
            None => Symbols { naming: Naming::Nameless, ..Symbols::with_root(root, &["a"]) },
        }))
    }
}

/// The ring that an adjective names, as in `Gaussian integer solutions`.
pub fn ring_of_adjective(word: &Token) -> Option<Symbols> {
    let ring = |unit| root_of_unity(unit).map(|root| Symbols::standard(root.field));
    if word.is_word("Gaussian Gauss") {
        ring("i")
    } else if word.is_word("Eisenstein Eisensteinian") {
        ring("omega").map(with_cube_root)
    } else {
        word.is_word(RATIONALS).then(|| Symbols::standard(Field::RATIONAL))
    }
}

/// `Gaussian integers`, `rational field` or `Eisenstein integers x`.
fn named_ring(run: Run) -> Option<Symbols> {
    if let [name, arguments] = run.tokens
        && Run::of(arguments).inside("(").is_some_and(Run::is_empty)
    {
        // Sage's `GaussianIntegers()`.
        let adjective = Kind::Name(name.name()?.strip_suffix("Integers")?.to_string());
        let symbols = ring_of_adjective(&Token { at: name.at, kind: adjective })?;
        return Some(Symbols { conductor: Some(1), ..symbols });
    }
    let mut symbols = ring_of_adjective(run.tokens.first()?)?;
    let is_noun =
        |t: &&Token| t.is_word(INTEGERS) || t.is_word("rationals numbers field") || t.is("\n");
    let nouns = run.tokens[1..].iter().take_while(is_noun);
    let rest = run.after(1 + nouns.clone().count());
    if nouns.clone().any(|noun| noun.is_word(INTEGERS)) {
        symbols.conductor = Some(1);
    }
    // A formula may say the same again, as in `the Gaussian integers Z[i]`.
    let repeats = || {
        from_formula(rest, None).is_ok_and(|own| {
            own.field == symbols.field && own.conductor.is_none_or(|index| index == 1)
        })
    };
    (rest.is_empty() || Phrase::is_unknown(rest) || repeats()).then_some(symbols)
}

/// The field of `MaximalOrder(…)` or of `….ring_of_integers()`.
fn maximal_order(run: Run<'_>) -> Option<Run<'_>> {
    let field = match run.tokens {
        [name, field] if name.is_word("MaximalOrder RingOfIntegers Integers") => {
            Run::of(field).inside("(")?
        }
        [field @ .., dot, name, _]
            if dot.is(".") && name.is_word("maximal_order ring_of_integers") =>
        {
            Run::new(field, run.at)
        }
        _ => return None,
    };
    is_constructor(field.tokens).then_some(field)
}

/// Whether a run is one token, with or without the `_` of a subscript.
fn is_index(run: Run) -> bool {
    matches!(run.tokens, [_]) || matches!(run.tokens, [mark, _] if mark.is("_"))
}

fn without_fillers(run: Run) -> Run {
    run.after(
        run.tokens.iter().take_while(|token| token.is_word(FILLERS) || token.is("\n")).count(),
    )
}

/// Z² and Z × Z hold pairs from Z.
fn without_square(run: Run) -> Run {
    if let Some((first, second)) = run.around(|token| token.is("*"))
        && first.tokens.first().is_some_and(|base| base.is_named(&["Z", "ZZ"]))
        && let [Ok(first_ring), Ok(second_ring)] = [first, second].map(|it| from_formula(it, None))
        && (first_ring.field, first_ring.conductor) == (second_ring.field, second_ring.conductor)
    {
        return first;
    }
    match run.tokens {
        [ring @ .., power, _]
            if power.is("^") && ring.first().is_some_and(|t| t.is_named(&["Z", "ZZ"])) =>
        {
            let exponent = rational(run.after(ring.len() + 1));
            if exponent.is_ok_and(|exponent| exponent == 2) { Run::new(ring, run.at) } else { run }
        }
        _ => run,
    }
}

fn natural(run: Run) -> Parsed<u64> {
    let value = u64::try_from(&rational(run)?).ok().filter(|value| *value > 0);
    value.map_or_else(|| fault(run.at, "expected a conductor: a positive integer"), Ok)
}

/// The discriminant of an order is conductor²·D.
fn order_of_discriminant(run: Run) -> Parsed<Symbols> {
    let disc = rational(run)?;
    let field = from_radicand(&disc, run.at)?;
    let index = (disc / Rational::from(field.disc())).checked_sqrt();
    match index.and_then(|index| u64::try_from(&index).ok()) {
        Some(index) => Ok(Symbols { conductor: Some(index), ..Symbols::standard(field) }),
        None => fault(run.at, "no order has this discriminant"),
    }
}

/// What follows `Z +`: `2Z[i]`, or `2i*Z`.
fn suborder(multiple: Run, defined: Option<&Symbols>) -> Parsed<Symbols> {
    let factor = multiple.tokens.first().filter(|first| matches!(first.kind, Kind::Integer(_)));
    let index = factor.map_or(Ok(1), |factor| natural(Run::of(factor)))?;
    let mut rest = multiple.after(usize::from(factor.is_some())).tokens.to_vec();
    // As a ring, Z + θZ is Z[θ].
    let at = multiple.at;
    let is_adjoined = matches!(&rest[..], [.., base, group] if base.is_named(&["Z", "ZZ"]) && group.inside("[").is_some());
    rest.retain(|token| !token.is("*") && (is_adjoined || !token.is_named(&["Z", "ZZ"])));
    if !is_adjoined {
        for token in rest.iter_mut().filter(|token| token.is_named(&["iZ", "Zi"])) {
            token.kind = Kind::Name("i".to_string());
        }
        rest = [Kind::Name("Z".to_string()), Kind::Group('[', rest)]
            .map(|kind| Token { at, kind })
            .into();
    }
    let mut symbols = from_formula(Run::new(&rest, at), defined)?;
    symbols.conductor = symbols.conductor.and_then(|conductor| conductor.checked_mul(index));
    if symbols.conductor.is_some() { Ok(symbols) } else { fault(at, FORMS) }
}

/// Whether a printed complex number has a minus before its last term, which is the imaginary one.
fn is_below_axis(number: Run) -> bool {
    number.tokens.iter().rfind(|token| token.is("+-")).is_some_and(|sign| sign.is("-"))
}
