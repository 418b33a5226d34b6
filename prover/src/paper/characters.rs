//! The cyclotomic and anticyclotomic idele class characters at a split prime.
//!
//! Let χ_i be the character that is log ψ_i on the units at 𝔭_i, and unramified elsewhere. It
//! vanishes on K*, so χ_i(𝔞) = −log ψ_i(α)/k for an ideal prime to p with 𝔞^k = (α). The
//! cyclotomic character is χ₁ + χ₂, and the anticyclotomic one is χ₁ − χ₂.

use super::SplitPrime;
use crate::arith::ideal::Ideal;
use crate::arith::padic::{Padic, Place};
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use malachite::Rational;

/// One thing for each of the two characters.
#[derive(Clone, Debug)]
pub struct ByCharacter<T> {
    pub cyclotomic: T,
    pub anticyclotomic: T,
}

impl<T> ByCharacter<T> {
    pub fn map<'a, U>(&'a self, f: impl Fn(&'a T) -> U) -> ByCharacter<U> {
        ByCharacter { cyclotomic: f(&self.cyclotomic), anticyclotomic: f(&self.anticyclotomic) }
    }

    /// Each value, after the name of its character.
    pub fn named(&self) -> [(&'static str, &T); 2] {
        [("cyclotomic", &self.cyclotomic), ("anticyclotomic", &self.anticyclotomic)]
    }
}

impl ByCharacter<Padic> {
    /// From the values for χ₁ and χ₂ of anything that is linear in the character.
    pub fn from_places([first, second]: &[Padic; 2]) -> ByCharacter<Padic> {
        ByCharacter { cyclotomic: first + second, anticyclotomic: first - second }
    }
}

/// χ₁ and χ₂, to a working precision.
#[derive(Clone, Debug)]
pub struct Characters {
    /// The embeddings ψ₁ and ψ₂.
    pub places: [Place; 2],
}

impl Characters {
    pub fn new(prime: &SplitPrime, digits: u32) -> Characters {
        Characters { places: prime.above.each_ref().map(|above| Place::new(&above.prime, digits)) }
    }

    /// log ψ₁ and log ψ₂, with log p = 0. On the units at 𝔭₁ and 𝔭₂ these are χ₁ and χ₂.
    pub fn at_p(&self, x: &Element) -> [Padic; 2] {
        self.places.each_ref().map(|place| place.embed(x).log())
    }

    /// χ₁ and χ₂ at an ideal, for any class number.
    pub fn of_ideal(&self, ideal: &Ideal, deadline: Deadline) -> Result<[Padic; 2], Error> {
        let (power, generator) = ideal.principal_power(deadline)?;
        Ok(self.at_p(&generator).map(|log| log.over(-i64::from(power))))
    }

    /// Σ weight·χ_i, over pairs of a weight and the values of χ₁ and χ₂.
    pub fn combine<'a>(
        &self,
        terms: impl IntoIterator<Item = (Rational, &'a [Padic; 2])>,
    ) -> [Padic; 2] {
        let zero = self.places.each_ref().map(Place::zero);
        terms.into_iter().fold(zero, |sum, (weight, values)| {
            let weight = self.places[0].prime().field.element(weight, 0);
            [0, 1].map(|i| &sum[i] + &values[i] * self.places[i].embed(&weight))
        })
    }
}
