//! Numbers as a paper writes them, with a square root and with ±.

use ecint_check::arith::Element;
use ecint_reader::value::symbols::radicand;
use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Abs, Lcm};
use std::collections::BTreeSet;

#[derive(Clone, Copy)]
pub struct Numbers {
    /// Whether `i` may stand for √−1.
    has_i: bool,
}

impl Numbers {
    /// For a text in which these letters have a meaning already.
    pub fn beside(letters: &[impl AsRef<str>]) -> Numbers {
        Numbers { has_i: letters.iter().all(|letter| letter.as_ref() != "i") }
    }

    /// (p + q·√d)/r in lowest terms, for the squarefree d of the field.
    pub fn write(self, value: &Element) -> String {
        if value.v == 0 {
            return value.u.to_string();
        }
        let d = radicand(value.field);
        let root = if d == -1 && self.has_i { "i".to_string() } else { format!("sqrt({d})") };
        let [p, q] = parts(value);
        let r = Rational::from(p.denominator_ref().lcm(q.denominator_ref()));
        let (p, q) = (p * &r, q * &r);
        let size = (&q).abs();
        let term = if size == 1 { root } else { format!("{size}*{root}") };
        let sum = match (p == 0, q < 0) {
            (true, false) => term,
            (true, true) => format!("-{term}"),
            (false, is_negative) => format!("{p} {} {term}", if is_negative { '-' } else { '+' }),
        };
        match (r == 1, p == 0) {
            (true, _) => sum,
            (false, true) => format!("{sum}/{r}"),
            (false, false) => format!("({sum})/{r}"),
        }
    }

    pub fn tuple(self, values: &[Element]) -> String {
        format!("({})", Vec::from_iter(values.iter().map(|value| self.write(value))).join(", "))
    }

    /// The solutions, with those that differ only in signs written once. Two ± in one entry vary
    /// apart, and stand only at unknowns that `is_even` accepts, where they cannot be misread.
    pub fn with_signs(
        self,
        solutions: &[Vec<Element>],
        is_even: impl Fn(usize) -> bool,
    ) -> Vec<String> {
        let (mut left, mut entries) = (BTreeSet::from_iter(solutions.iter().cloned()), Vec::new());
        while let Some(solution) = left.pop_first() {
            let (mut orbit, mut signed) = (vec![solution.clone()], Vec::new());
            for unknown in (0..solution.len()).rev() {
                let images: Vec<_> = orbit.iter().map(|values| negated(values, unknown)).collect();
                let is_clear =
                    || signed.is_empty() || signed.iter().chain([&unknown]).all(|it| is_even(*it));
                if images.iter().all(|image| left.contains(image)) && is_clear() {
                    images.iter().for_each(|image| _ = left.remove(image));
                    orbit.extend(images);
                    signed.push(unknown);
                }
            }
            let is_shown =
                |values: &&Vec<Element>| signed.iter().all(|&it| is_positive(&values[it]));
            let shown = orbit.iter().find(is_shown).expect("an orbit has every choice of signs");
            entries.push((shown.iter().map(parts).collect::<Vec<_>>(), self.entry(shown, &signed)));
        }
        // The rational solutions come first.
        entries
            .sort_by_cached_key(|(parts, _)| (parts.iter().any(|[_, q]| *q != 0), parts.clone()));
        entries.into_iter().map(|(_, entry)| entry).collect()
    }

    fn entry(self, values: &[Element], signed: &[usize]) -> String {
        let written = values.iter().enumerate().map(|(unknown, value)| {
            let text = self.write(value);
            match signed.contains(&unknown) {
                true if text.contains(' ') && !text.starts_with('(') => format!("±({text})"),
                true => format!("±{text}"),
                false => text,
            }
        });
        format!("({})", Vec::from_iter(written).join(", "))
    }
}

/// The rational p and q in p + q·√d. The generator is √d, or (1 + √d)/2 if its trace is 1.
fn parts(value: &Element) -> [Rational; 2] {
    match value.field.trace_and_norm().0 {
        0 => [value.u.clone(), value.v.clone()],
        _ => {
            let half = &value.v / Rational::from(2);
            [&value.u + &half, half]
        }
    }
}

/// Whether it is written without a leading minus.
fn is_positive(value: &Element) -> bool {
    let [p, q] = parts(value);
    p > 0 || p == 0 && q > 0
}

fn negated(values: &[Element], unknown: usize) -> Vec<Element> {
    let mut values = values.to_vec();
    values[unknown] = values[unknown].scaled(-1);
    values
}
