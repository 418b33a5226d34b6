//! Which names of an equation are its unknowns.

use crate::ring::field::modulus_of_polmod;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::token::Run;
use crate::value::expression::{EXPONENTIAL, JOINED_LETTERS, is_binomial, starts_with_generator};
use crate::value::symbols::{Symbols, root_of_unity};
use std::collections::BTreeSet;

const FUNCTIONS: [&str; 10] =
    ["sqrt", "Sqrt", "frac", "binom", "Mod", "Pol", "Polrev", "Vecrev", "QQ", "ZZ"];
const USUAL: [&str; 4] = ["x", "y", "X", "Y"];
/// An equation with more names than this is not looked at further.
const NAMES: usize = 32;

/// A name, as it is used in the equation.
#[derive(Clone)]
pub struct Letter {
    pub name: String,
    at: usize,
    is_raised: bool,
    /// Whether it stands in an exponent.
    is_exponent: bool,
}

/// The names of an equation, the likeliest unknowns first.
pub struct Letters {
    /// Those that have no value.
    pub free: Vec<Letter>,
    /// Those that have one, as `a` and `i` may. They are unknowns only where two are lacking.
    valued: Vec<Letter>,
    at: usize,
}

impl Letters {
    /// `symbols` are those of the field, if one is named.
    pub fn find(equation: Run, symbols: Option<&Symbols>) -> Parsed<Letters> {
        let is_parameter =
            |name: &str| symbols.is_some_and(|own| own.parameters.iter().any(|it| it == name));
        let has_value = |name: &str| {
            let is_given = symbols.is_some_and(|own| matches!(own.names.get(name), Some(Some(_))));
            let is_usual = matches!(name, "a" | "w") && symbols.is_none_or(Symbols::is_standard);
            !USUAL.contains(&name) && (is_given || is_usual || root_of_unity(name).is_some())
        };
        let written = written_names(equation, symbols.map_or("K", |own| &own.field_name));
        let has_powers = written.iter().any(|letter| letter.is_raised);
        let is_flat_power =
            |letter: &&Letter| matches!(letter.name.as_bytes(), [b'x' | b'y', b'2' | b'3']);
        if let Some(flat) = written.iter().find(is_flat_power).filter(|_| !has_powers) {
            return fault(flat.at, format!("`{}` is unknown; write a power with `^`", flat.name));
        }
        let has_value = |name: &str| has_value(name) || is_parameter(name);
        let mut letters = merged(split_products(written, has_value, is_parameter))?;
        letters.retain(|letter| !is_parameter(&letter.name));
        letters.sort_by_key(|letter| (!USUAL.contains(&letter.name.as_str()), !letter.is_raised));
        let (valued, mut free): (Vec<_>, Vec<_>) =
            letters.into_iter().partition(|letter| has_value(&letter.name));
        if free.iter().filter(|letter| USUAL.contains(&letter.name.as_str())).count() > 2 {
            let usual = free.iter_mut().filter(|letter| USUAL.contains(&letter.name.as_str()));
            usual.for_each(|letter| letter.name.make_ascii_lowercase());
            free = merged(free)?;
        }
        Ok(Letters { free, valued, at: equation.at })
    }

    /// Puts names in alphabetical order.
    pub fn sort(names: &mut [String]) {
        names.sort_by_key(|name| (name.to_ascii_lowercase(), name.clone()));
    }

    /// All the names, with a value or without.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.free.iter().chain(&self.valued).map(|letter| letter.name.as_str())
    }

    /// The unknowns of so many equations, which are one more, in alphabetical order.
    pub fn unknowns(&self, equations: usize) -> Parsed<Vec<String>> {
        let count = equations + 1;
        if let Some(exponent) = self.free.iter().find(|letter| letter.is_exponent) {
            return fault(exponent.at, EXPONENTIAL);
        } else if equations > 2 {
            return fault(self.at, "expected one equation in two unknowns, or two in three");
        }
        if let Some(third) = self.free.get(count) {
            let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
            if let Some(word) = self.free[count..].iter().find(|letter| is_word(&letter.name)) {
                let advice = "remove it; or give it a value, if this is a family with a parameter";
                let name = excerpt(&word.name);
                return fault(word.at, format!("`{name}` is not a known number or word: {advice}"));
            }
            let other =
                if equations == 1 { "an equation in three" } else { "two equations in four" };
            let reason = format!(
                "so this is a family with a parameter, or {other} unknowns; give it a value"
            );
            return fault(
                third.at,
                format!("`{}` is not a known number, {reason}", excerpt(&third.name)),
            );
        }
        let all: Vec<_> = self.free.iter().chain(&self.valued).collect();
        match all.get(equations..).unwrap_or_default() {
            [last, next, ..] if self.free.len() < count && last.is_raised == next.is_raised => {
                let (one, other) = (excerpt(&last.name), excerpt(&next.name));
                fault(
                    next.at,
                    format!("ambiguous: `{one}` or `{other}` may be an unknown; use x and y"),
                )
            }
            [_, ..] => {
                let mut names: Vec<_> =
                    all[..count].iter().map(|letter| letter.name.clone()).collect();
                Letters::sort(&mut names);
                Ok(names)
            }
            [] if equations == 1 => fault(self.at, "expected an equation in two unknowns"),
            [] => fault(self.at, "expected three unknowns in two equations"),
        }
    }
}

fn written_names(equation: Run, field_name: &str) -> Vec<Letter> {
    let (mut letters, mut bound, mut exponents) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    equation.each_tail(|tail| {
        if let [caret, exponent, ..] = tail
            && caret.is("^")
        {
            Run::of(exponent)
                .each_tail(|inner| _ = exponents.insert(std::ptr::from_ref(&inner[0])));
        }
        // The variable of a polmod means nothing outside it.
        if modulus_of_polmod(tail).is_some() && !bound.contains(&tail[0].at) {
            Run::of(&tail[1]).each_tail(|inner| _ = bound.insert(inner[0].at));
        }
        let name = tail[0].name().filter(|_| !bound.contains(&tail[0].at));
        let (Some(name), rest) = (name, &tail[1..]) else { return };
        let next = rest.first();
        let is_applied = next.is_some_and(|next| next.is("!") || next.inside("(").is_some());
        let is_field = name == field_name && (is_applied || starts_with_generator(rest));
        if !FUNCTIONS.contains(&name) && !is_field && !is_binomial(name, rest) {
            let is_raised = next.is_some_and(|next| next.is("^"));
            letters.push(Letter {
                name: name.to_string(),
                at: tail[0].at,
                is_raised,
                is_exponent: exponents.contains(&std::ptr::from_ref(&tail[0])),
            });
        }
    });
    letters
}

/// Splits `xy` and `kx` into letters. A word stays whole if none of its letters stands alone.
fn split_products(
    written: Vec<Letter>,
    has_value: impl Fn(&str) -> bool,
    is_parameter: impl Fn(&str) -> bool,
) -> Vec<Letter> {
    let alone: BTreeSet<String> =
        written.iter().filter(|letter| letter.name.len() == 1).map(|l| l.name.clone()).collect();
    let split = |letter: Letter| {
        let parts: Vec<_> = letter.name.chars().map(String::from).collect();
        let is_product = parts.len() <= JOINED_LETTERS
            && letter.name.chars().all(|c| c.is_ascii_alphabetic())
            && !has_value(&letter.name)
            && parts.iter().any(|part| {
                alone.contains(part) || USUAL.contains(&part.as_str()) || is_parameter(part)
            });
        if !is_product {
            return vec![letter];
        }
        let last = parts.len() - 1;
        let part = |(index, name)| Letter {
            name,
            at: letter.at,
            is_raised: letter.is_raised && index == last,
            is_exponent: letter.is_exponent,
        };
        parts.into_iter().enumerate().map(part).collect()
    };
    written.into_iter().flat_map(split).collect()
}

/// Each name once, at its first place.
fn merged(letters: Vec<Letter>) -> Parsed<Vec<Letter>> {
    let mut distinct: Vec<Letter> = Vec::new();
    for letter in letters {
        if let Some(known) = distinct.iter_mut().find(|known| known.name == letter.name) {
            known.is_raised |= letter.is_raised;
            known.is_exponent |= letter.is_exponent;
        } else if distinct.len() == NAMES {
            return fault(letter.at, format!("the equation is over the limit of {NAMES} names"));
        } else {
            distinct.push(letter);
        }
    }
    Ok(distinct)
}
