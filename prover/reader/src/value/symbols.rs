//! What the user's symbols mean.

use crate::text::fault::{Parsed, excerpt, fault};
use ecint_check::arith::{Element, Field};
use malachite::Rational;
use malachite::base::num::arithmetic::traits::CheckedSqrt;
use std::collections::BTreeMap;

/// How the field was named, which tells how sure the meaning of `a` and `w` is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Naming {
    /// By a discriminant or a square root. The letters are the LMFDB's for want of a better guess.
    Plain,
    /// By a cube root of unity, which `w` may well mean.
    CubeRoot,
    /// By the LMFDB, whose letters they are.
    Label,
    /// With a generator of its own.
    Generator,
    /// With a generator that was printed without its name.
    Nameless,
}

#[derive(Clone, Debug)]
pub struct Symbols {
    pub field: Field,
    /// The conductor of the ring, if a ring was named and not only a field.
    pub conductor: Option<u64>,
    /// The primes that the ring inverts, in increasing order, if any were named.
    pub primes: Option<Vec<u32>>,
    pub naming: Naming,
    /// The number whose powers a list such as `K![1, 2]` refers to.
    pub generator: Element,
    /// The name of the field in a script.
    pub field_name: String,
    /// `None` hides a name whose value is unknown.
    pub names: BTreeMap<String, Option<Element>>,
    /// The first symbol of the input that is not the output's `a`.
    pub unusual: Option<(String, Element)>,
    /// The letters that were taken for the LMFDB's generator by default, each with its first place.
    pub guessed: BTreeMap<String, usize>,
    /// Sentences on other choices of the reader.
    pub notes: Vec<String>,
    /// The names that are parameters of a family. Their values are only samples.
    pub parameters: Vec<String>,
}

impl Symbols {
    /// `a` and `w` are the LMFDB's generator. Q has no symbols.
    pub fn standard(field: Field) -> Symbols {
        let generator = standard_generator(field);
        let letters = ["a", "w"].into_iter().filter(|_| field != Field::RATIONAL);
        Symbols {
            field,
            conductor: None,
            primes: None,
            naming: Naming::Plain,
            names: letters.map(|name| (name.to_string(), Some(generator.clone()))).collect(),
            generator,
            field_name: "K".to_string(),
            unusual: None,
            guessed: BTreeMap::new(),
            notes: Vec::new(),
            parameters: Vec::new(),
        }
    }

    /// The symbols of a field that is given by its label.
    pub fn labelled(field: Field) -> Symbols {
        Symbols { naming: Naming::Label, ..Symbols::standard(field) }
    }

    /// The `names` are `root`. If that is not the LMFDB's generator, `a` and `w` have no default.
    pub fn with_root(root: Element, names: &[&str]) -> Symbols {
        let mut symbols = Symbols::standard(root.field);
        if root != symbols.generator {
            symbols.names.clear();
        }
        for name in names {
            symbols.names.insert(name.to_string(), Some(root.clone()));
            symbols.note(name, &root);
        }
        Symbols { generator: root, naming: Naming::Generator, ..symbols }
    }

    /// The same with these parameters, each at a sample value.
    pub fn with_parameters(mut self, parameters: &[(String, i64)]) -> Symbols {
        for (name, value) in parameters {
            self.names.insert(name.clone(), Some(self.field.element(*value, 0)));
            self.parameters.push(name.clone());
        }
        self
    }

    pub fn is_standard(&self) -> bool {
        self.generator == standard_generator(self.field)
    }

    pub fn has_own_generator(&self) -> bool {
        matches!(self.naming, Naming::Generator | Naming::Nameless)
    }

    pub fn note(&mut self, name: &str, value: &Element) {
        if self.unusual.is_none() && value.v != 0 && *value != self.field.element(0, 1) {
            self.unusual = Some((excerpt(name), value.clone()));
        }
    }

    pub fn knows(&self, name: &str) -> bool {
        self.names.contains_key(name) || root_of_unity(name).is_some()
    }

    pub fn value(&mut self, name: &str, at: usize) -> Parsed<Element> {
        let shown = excerpt(name);
        match (self.names.get(name), root_of_unity(name)) {
            (Some(Some(value)), _) => {
                let is_default = matches!(self.naming, Naming::Plain | Naming::CubeRoot);
                let is_generator =
                    *value == self.generator && !self.parameters.iter().any(|it| it == name);
                if is_default && matches!(name, "a" | "w") && is_generator {
                    self.guessed.entry(shown).or_insert(at);
                }
                Ok(value.clone())
            }
            (Some(None), _) => fault(at, format!("`{shown}` is set by a command that is not read")),
            (None, Some(root)) if root.field == self.field => {
                self.note(name, &root);
                Ok(root)
            }
            // In the other fields, textbooks write the ring of integers as Z[ω].
            (None, Some(_)) if name == "omega" && self.field != Field::RATIONAL => {
                self.guessed.entry(shown).or_insert(at);
                Ok(standard_generator(self.field))
            }
            (None, Some(_)) => fault(at, not_in(name, self.field)),
            (None, None) if self.field == Field::RATIONAL && matches!(name, "a" | "w") => {
                let advice = "give its field with --field; a family with a parameter is not solved";
                fault(at, format!("`{name}` is not a known number: {advice}"))
            }
            (None, None) => fault(at, format!("`{shown}` is not a known number")),
        }
    }

    /// A sentence for the output, if the input's generator is another number than the output's `a`.
    pub fn remark(&self) -> Option<String> {
        let (name, value) = self.unusual.as_ref()?;
        let relation = minimal_polynomial("a", &standard_generator(value.field));
        Some(format!("The input's {name} is written {value} in the output, where {relation} = 0."))
    }

    /// A sentence for each letter that was read by default.
    pub fn guesses(&self) -> impl Iterator<Item = String> {
        let value = with_radicals(&standard_generator(self.field));
        let sixth = if self.field.disc() == -3 { ", a sixth root of unity" } else { "" };
        self.guessed.keys().map(move |letter| {
            format!("{letter} is read as {value}{sixth}, which is the LMFDB's generator.")
        })
    }
}

pub fn standard_generator(field: Field) -> Element {
    if field == Field::RATIONAL { field.element(1, 0) } else { field.element(0, 1) }
}

/// A root of unity that explains itself, in its own field.
pub fn root_of_unity(name: &str) -> Option<Element> {
    let (disc, constant) = match name {
        "i" | "I" | "zeta4" => (-4, 0),
        "zeta3" | "omega" => (-3, -1),
        "zeta6" => (-3, 0),
        _ => return None,
    };
    Some(Field::new(disc)?.element(constant, 1))
}

/// The square root in the upper half plane, where `a` lies too, or the positive one.
pub fn square_root(radicand: &Rational, field: Field) -> Option<Element> {
    if *radicand >= 0 {
        return Some(field.element(radicand.checked_sqrt()?, 0));
    } else if field == Field::RATIONAL {
        return None;
    }
    // √D = 2a − trace.
    let multiple = (radicand / Rational::from(field.disc())).checked_sqrt()?;
    Some(field.element(-field.trace_and_norm().0, 2).scaled(multiple))
}

/// A square root of any number of the field, if the field has one.
pub fn root_of_number(number: &Element) -> Option<Element> {
    let field = number.field;
    if number.v == 0 {
        return square_root(&number.u, field);
    }
    // For r² = n, Tr(r)² = Tr(n) + 2·N(r) and r·Tr(r) = n + N(r). Only a rational n has Tr(r) = 0.
    let shifted = number + field.element(number.norm().checked_sqrt()?, 0);
    let trace = (shifted.conjugate() + &shifted).u.checked_sqrt()?;
    Some(shifted * field.element(trace, 0).inverse()?)
}

/// The squarefree d for which the field is Q(√d).
pub fn radicand(field: Field) -> i64 {
    if field.disc() % 4 == 0 { field.disc() / 4 } else { field.disc() }
}

pub fn describe(field: Field) -> String {
    if field == Field::RATIONAL { "Q".to_string() } else { format!("Q(sqrt({}))", radicand(field)) }
}

pub fn not_in(number: &str, field: Field) -> String {
    let advice = if field == Field::RATIONAL { "; give the field with --field" } else { "" };
    format!("`{}` is not in {}{advice}", excerpt(number), describe(field))
}

/// An irrational integer of the field without the letter `a`, as in `(1 + sqrt(-7))/2`.
pub fn with_radicals(value: &Element) -> String {
    let d = radicand(value.field);
    let root = if d == -1 { "i".to_string() } else { format!("sqrt({d})") };
    // Twice the value is trace + multiple·√d.
    let trace = (value + value.conjugate()).u;
    let multiple = &value.v * Rational::from(2 - value.field.trace_and_norm().0);
    let halves = [&trace, &multiple].map(|part| part / Rational::from(2));
    let is_whole = *halves[0].denominator_ref() == 1u32;
    let [p, q] = if is_whole { halves } else { [trace, multiple] };
    let term = if q == 1 { root } else { format!("{q}*{root}") };
    let sum = if p == 0 { term } else { format!("{p} + {term}") };
    if is_whole { sum } else { format!("({sum})/2") }
}

/// The polynomial of an irrational number, in the given letter.
pub fn minimal_polynomial(letter: &str, value: &Element) -> String {
    let trace = (value + value.conjugate()).u;
    let middle = match i64::try_from(&trace) {
        Ok(0) => String::new(),
        Ok(1) => format!(" - {letter}"),
        Ok(-1) => format!(" + {letter}"),
        _ => format!(" - ({trace})*{letter}"),
    };
    format!("{letter}^2{middle} + {}", value.norm())
}
