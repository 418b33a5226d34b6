//! The formulas that name a field or a ring.

use crate::text::fault::{Parsed, fault};
use crate::text::lexer::System;
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::{Evaluator, Variables};
use crate::value::symbols::{Naming, Symbols, describe, radicand, root_of_unity, square_root};
use ecint_check::arith::{Element, Field};
use ecint_check::limits::DISC;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::CheckedSqrt;

const BY_POLYNOMIAL: [&str; 4] = ["NumberField", "number_field", "nfinit", "bnfinit"];
const BY_RADICAND: [&str; 2] = ["QuadraticField", "quadratic_field"];
const BY_ORDER: [&str; 2] = ["CyclotomicField", "cyclotomic_field"];
const BASES: [&str; 4] = ["Q", "QQ", "Z", "ZZ"];
const INTEGERS: [&str; 2] = ["Z", "ZZ"];
pub const FORMS: &str =
    "expected a field or a ring, such as Q, -7, Q(i), Q(sqrt(-7)), Z[2i], 2.0.7.1 or a^2+7";
const S_INTEGERS: &str = "for S-integral points, adjoin only rational fractions: Z[i][1/2] allows \
    all primes above 2";
const REAL: &str = "the field is real; it must be Q or imaginary quadratic";
const NOT_QUADRATIC: &str = "the field is not quadratic; it must be Q or imaginary quadratic";

/// An integer, Q, `Q(…)`, `Z[…]`, an LMFDB label, a polynomial or a constructor. A letter that is
/// adjoined takes its value from `defined`.
pub fn from_formula(run: Run, defined: Option<&Symbols>) -> Parsed<Symbols> {
    match run.tokens {
        [] => fault(run.at, FORMS),
        [Token { kind: Kind::Dotted(label), .. }] if label.matches('.').count() > 1 => {
            from_label(label, run.at).map(Symbols::labelled)
        }
        _ if is_rational_field(run) => Ok(Symbols::standard(Field::RATIONAL)),
        [Token { kind: Kind::Integer(disc), .. }] if disc == "1" => {
            Ok(Symbols::standard(Field::RATIONAL))
        }
        [base, adjoined] if base.is_named(&BASES) => {
            from_adjoined(Run::of(adjoined), base.is_named(&INTEGERS), defined)
        }
        [base, _, over, modulus] if base.is_named(&BASES) && over.is("/") => {
            from_quotient(Run::of(modulus), base.is_named(&INTEGERS))
        }
        [_, _] if is_constructor(run.tokens) => from_constructor(run.tokens, None, None, |run| run),
        _ => match variable(run) {
            Some(name) if root_of_unity(name).is_some() && !run.has("^=") => {
                from_adjoined(run, false, None)
            }
            None if run.search(&mut |tail| tail[0].is_named(&["sqrt"]).then_some(())).is_some() => {
                from_adjoined(run, false, None)
            }
            None if run.tokens[0].name().is_none() => from_discriminant(&rational(run)?, run.at),
            _ if run.tokens[0].name().is_some() && !run.has("^*") => fault(run.at, FORMS),
            _ => from_polynomial(run),
        },
    }
}

/// Q or Z, by any of the names that systems give them.
pub fn is_rational_field(run: Run) -> bool {
    match run.tokens {
        [only] => only.is_named(&BASES),
        [name, arguments] => {
            name.is_named(&["Rationals", "RationalField", "Integers", "IntegerRing"])
                && Run::of(arguments).inside("(").is_some_and(Run::is_empty)
        }
        _ => false,
    }
}

/// The field of a polynomial, whose variable names its root.
pub fn from_polynomial(run: Run) -> Parsed<Symbols> {
    Ok(match variable(run) {
        None | Some("x" | "y") => Symbols::with_root(root(run)?, &["a"]),
        Some(name) => Symbols::with_root(root(run)?, &[name, "a"]),
    })
}

/// The f of GP's `Mod(g, f)` at the start of the tokens, if it is written out as a polynomial.
pub fn modulus_of_polmod(tokens: &[Token]) -> Option<Run<'_>> {
    let [name, arguments, ..] = tokens else { return None };
    let arguments = Run::of(arguments).inside("(").filter(|_| name.is_named(&["Mod"]))?;
    let [_, modulus] = arguments.split(",")[..] else { return None };
    (modulus.has("^") && variable(modulus).is_some()).then_some(modulus)
}

/// The field that the first `Mod(g, f)`, `sqrt(d)`, `i`, `zeta3` or `ω` of a text lies in.
pub fn implied_field(run: Run, unknowns: &[String]) -> Parsed<Option<Field>> {
    if let Some(modulus) = run.search(&mut modulus_of_polmod) {
        return root(modulus).map(|root| Some(root.field));
    }
    let is_unknown = |name: &str| unknowns.iter().any(|unknown| unknown == name);
    let unit = run.search(&mut |tail| {
        let name = tail[0].name().filter(|name| !is_unknown(name))?;
        // In `ixy`, the unknowns are factors.
        let is_factor = |c: char| matches!(c, 'x' | 'y') || is_unknown(&c.to_string());
        root_of_unity(name).or_else(|| root_of_unity(name.trim_matches(is_factor)))
    });
    // Each square root costs a factorization, so only the first is tried.
    let radical = run.search(&mut |tail| {
        tail[0].is_named(&["sqrt", "Sqrt"]).then_some(())?;
        let length = if tail.get(1)?.is("-") { 3 } else { 2 };
        Some(Run::new(tail.get(1..length)?, tail[0].at))
    });
    let Some(radical) = radical else { return Ok(unit.map(|unit| unit.field)) };
    let radicand = rational(radical)?;
    let has_i = unit.as_ref().is_some_and(|unit| unit.field.disc() == -4);
    match (radicand > 0, unit) {
        // i·√5 is √−5.
        (true, _) if has_i => from_radicand(&-radicand, radical.at).map(Some),
        (true, Some(unit)) => Ok(Some(unit.field)),
        _ => from_radicand(&radicand, radical.at).map(Some),
    }
}

/// Refuses a field that is named twice, differently.
pub fn require_same(field: Field, other: Field, other_source: &str, at: usize) -> Parsed<()> {
    if field == other {
        return Ok(());
    }
    let (field, other) = (describe(field), describe(other));
    fault(at, format!("the field here is {field}, but {other_source} gives {other}"))
}

/// Whether the tokens start with a call that builds a field.
pub fn is_constructor(tokens: &[Token]) -> bool {
    let [name, arguments, ..] = tokens else { return false };
    let is_listed =
        [&BY_POLYNOMIAL[..], &BY_RADICAND, &BY_ORDER].iter().any(|names| name.is_named(names));
    is_listed && arguments.inside("(").is_some() || is_extension(name, arguments)
}

/// Sage's `QQ[I]` or `QQ[sqrt(-2)]`, where `QQ[x]` would be a ring of polynomials.
fn is_extension(base: &Token, adjoined: &Token) -> bool {
    let first = adjoined.inside("[").and_then(<[Token]>::first);
    base.is_named(&["QQ"]) && first.is_some_and(|first| first.is_named(&["i", "I", "sqrt"]))
}

/// Reads such a call. `resolve` replaces a variable of the script by its definition.
pub fn from_constructor<'a>(
    call: &'a [Token],
    declared: Option<&str>,
    system: Option<System>,
    resolve: impl Fn(Run<'a>) -> Run<'a>,
) -> Parsed<Symbols> {
    let [function, arguments, ..] = call else { return fault(0, FORMS) };
    if let Some(adjoined) = Run::of(arguments).inside("[") {
        let generator = Evaluator::new(from_adjoined(adjoined, false, None)?).number(adjoined)?;
        return Ok(Symbols::with_root(generator, &[declared.unwrap_or("a")]));
    }
    let arguments = Run::of(arguments).inside("(").map(|run| run.split(",")).unwrap_or_default();
    let Some((first, options)) = arguments.split_first() else { return fault(function.at, FORMS) };
    let first = resolve(*first);
    if options
        .iter()
        .any(|option| option.tokens.first().is_some_and(|t| t.is_named(&["embedding"])))
    {
        return fault(function.at, "a field with a chosen embedding is not read");
    }
    let quoted = options.iter().find_map(|option| option.search(&mut |tail| tail[0].string()));
    let name = declared.or(quoted.as_deref());
    let mut notes = Vec::new();
    let generator = if function.is_named(&BY_POLYNOMIAL) {
        root(first)?
    } else if function.is_named(&BY_RADICAND) {
        // Magma's generator is the root of the squarefree part, and Sage's that of the number.
        let written = imaginary_root(&rational(first)?, first.at)?;
        let reduced = imaginary_root(&radicand(written.field).into(), first.at)?;
        if system.is_none() && written != reduced {
            let (number, d) = (rational(first)?, radicand(written.field));
            notes.push(format!(
                "The field's generator is read as sqrt({number}), as in Sage; Magma's is sqrt({d})."
            ));
        }
        if system == Some(System::Magma) { reduced } else { written }
    } else {
        let root = root_of_unity(&format!("zeta{}", rational(first)?));
        root.map_or_else(|| fault(first.at, NOT_QUADRATIC), Ok)?
    };
    let symbols = match name {
        Some(name) => Symbols::with_root(generator, &[name]),
        // In GP, the polynomial's variable is the generator.
        None if function.is_named(&["nfinit", "bnfinit"]) => {
            Symbols::with_root(generator, &[variable(first).unwrap_or("x"), "a"])
        }
        None => Symbols::with_root(generator, &["a"]),
    };
    Ok(Symbols { notes, ..symbols })
}

/// An LMFDB label is degree.real places.|D|.index.
pub fn from_label(label: &str, at: usize) -> Parsed<Field> {
    match label.split('.').collect::<Vec<_>>()[..] {
        ["1", "1", "1", "1"] => Ok(Field::RATIONAL),
        ["2", "0", size, "1"] => {
            let disc = size.parse::<i64>().ok().and_then(i64::checked_neg);
            let unknown = || fault(at, "no imaginary quadratic field has this label");
            disc.and_then(Field::new).map_or_else(unknown, Ok)
        }
        ["2", "2", _, _] => fault(at, REAL),
        [degree, _, _, _] if degree != "2" => fault(at, NOT_QUADRATIC),
        _ => fault(at, FORMS),
    }
}

/// Q(θ), or the ring Z[θ].
fn from_adjoined(run: Run, is_ring: bool, defined: Option<&Symbols>) -> Parsed<Symbols> {
    let adjoined = run.inside("([").unwrap_or(run);
    if let Some(root) = exponential(adjoined) {
        return Ok(Symbols { conductor: is_ring.then_some(1), ..Symbols::standard(root.field) });
    }
    let mut symbols = match (defined, implied_field(run, &[])?) {
        (Some(defined), _) => defined.clone(),
        (None, Some(field)) => Symbols::standard(field),
        (None, None) if is_ring && adjoined.has("/") => return fault(run.at, S_INTEGERS),
        (None, None) if variable(run) == Some("w") => {
            return fault(
                run.at,
                "`w` is ambiguous; write omega for a cube root of 1, or define it",
            );
        }
        (None, None) => {
            let is_cyclotomic =
                variable(run).is_some_and(|name| name.starts_with("zeta") && name != "zeta");
            return fault(run.at, if is_cyclotomic { NOT_QUADRATIC } else { FORMS });
        }
    };
    if adjoined.has(",") {
        return fault(
            run.at,
            if is_ring && adjoined.has("/") { S_INTEGERS } else { NOT_QUADRATIC },
        );
    }
    let value = Evaluator::new(symbols.clone()).number(adjoined)?;
    if value.v == 0 {
        return fault(run.at, NOT_QUADRATIC);
    }
    if is_ring {
        symbols.conductor = Some(conductor(&value, run.at)?);
    }
    match adjoined.name().filter(|_| defined.is_none()) {
        Some("omega") => symbols = with_cube_root(symbols),
        Some("zeta3") => symbols.naming = Naming::CubeRoot,
        _ => {}
    }
    Ok(symbols)
}

/// The root of unity e^{2πi/3} or exp(πi/3).
pub fn exponential(value: Run) -> Option<Element> {
    let mut spelling = String::new();
    value.each_tail(|tail| match &tail[0].kind {
        Kind::Name(name) if name != "frac" => spelling += &name.to_lowercase(),
        Kind::Integer(digits) => spelling += digits,
        Kind::Sign(sign) if !"^*/".contains(*sign) => spelling.push(*sign),
        _ => {}
    });
    match spelling.strip_prefix("exp").or(spelling.strip_prefix('e'))? {
        "2pii3" | "2ipi3" => root_of_unity("zeta3"),
        "pii3" | "ipi3" => root_of_unity("zeta6"),
        _ => None,
    }
}

/// Where the field is named after ω, `w` is how ω is typed.
pub fn with_cube_root(mut symbols: Symbols) -> Symbols {
    symbols.names.insert("w".to_string(), root_of_unity("omega"));
    symbols
}

/// Q[t]/(f) or Z[t]/(f).
fn from_quotient(modulus: Run, is_ring: bool) -> Parsed<Symbols> {
    let mut symbols = from_polynomial(modulus)?;
    if is_ring {
        symbols.conductor = Some(conductor(&symbols.generator, modulus.at)?);
    }
    Ok(symbols)
}

/// Z[u + v·a] is Z + |v|·O.
fn conductor(generator: &Element, at: usize) -> Parsed<u64> {
    if !generator.is_integral() {
        return fault(at, S_INTEGERS);
    }
    u64::try_from(generator.v.numerator_ref())
        .or_else(|_| fault(at, "the ring's conductor is over the limit of 64 bits"))
}

/// An integer names a field, even if it is the discriminant of a smaller order.
fn from_discriminant(disc: &Rational, at: usize) -> Parsed<Symbols> {
    let mut symbols = Symbols::standard(from_radicand(disc, at)?);
    let index = (disc / Rational::from(symbols.field.disc())).checked_sqrt();
    if index.is_some_and(|index| index > 1 && *index.denominator_ref() == 1u32) {
        let field = describe(symbols.field);
        symbols.notes.push(format!(
            "{disc} is read as the field {field}, with its maximal order; \
            for the smaller ring, write \"order of discriminant {disc}\"."
        ));
    }
    Ok(symbols)
}

/// Q(√radicand).
pub fn from_radicand(radicand: &Rational, at: usize) -> Parsed<Field> {
    if *radicand >= 0 {
        return fault(at, if radicand.checked_sqrt().is_some() { NOT_QUADRATIC } else { REAL });
    }
    let too_large = || fault(at, format!("the field's discriminant is over the limit of {DISC}"));
    let size = i64::try_from(&(radicand.numerator_ref() * radicand.denominator_ref()));
    let Some(mut size) = size.ok().filter(|size| *size <= 4 * DISC) else { return too_large() };
    for divisor in 2..=size.isqrt() {
        while size % (divisor * divisor) == 0 {
            size /= divisor * divisor;
        }
    }
    Field::new(if size % 4 == 3 { -size } else { -4 * size }).map_or_else(too_large, Ok)
}

fn imaginary_root(radicand: &Rational, at: usize) -> Parsed<Element> {
    square_root(radicand, from_radicand(radicand, at)?).map_or_else(|| fault(at, FORMS), Ok)
}

/// The root of a quadratic polynomial in the upper half plane.
pub fn root(run: Run) -> Parsed<Element> {
    let mut evaluator = rational_evaluator();
    let variables = Variables::Line(variable(run).unwrap_or("x").to_string());
    let polynomial = evaluator.polynomial(run, variables)?;
    let Some([centre, radicand]) = polynomial.quadratic(Field::RATIONAL) else {
        return fault(run.at, NOT_QUADRATIC);
    };
    let offset = imaginary_root(&radicand, run.at)?;
    Ok(offset.field.element(centre, 0) + offset)
}

/// The first name that is not a function.
fn variable(run: Run<'_>) -> Option<&str> {
    run.search(&mut |tail| {
        let is_applied = tail.get(1).is_some_and(|next| next.is("!") || next.inside("(").is_some());
        tail[0].name().filter(|name| !is_applied && *name != "sqrt")
    })
}

pub fn rational(run: Run) -> Parsed<Rational> {
    rational_evaluator().rational(run)
}

fn rational_evaluator() -> Evaluator {
    Evaluator::new(Symbols::standard(Field::RATIONAL))
}
