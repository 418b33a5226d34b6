//! Tests of the coverings, against known generators and naive versions.

mod generators;
mod hunt;
mod local;
mod models;
mod sieve;

use super::Covering;
use crate::arith::factor::Factorer;
use crate::quartics::Integral;
use crate::quartics::Jacobian;
use crate::question::Deadline;
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Curve;
use std::time::Duration;

/// Q, and fields with units, with each behaviour of 2, and with class numbers 2, 3 and 21.
const DISCS: [i64; 8] = [1, -3, -4, -7, -8, -20, -31, -431];

fn field(disc: i64) -> Field {
    Field::with_disc(disc).unwrap()
}

fn never() -> Deadline {
    Deadline::after(Duration::MAX)
}

/// "u" or "u v".
fn number(field: Field, text: &str) -> Element {
    let (u, v) = text.split_once(' ').unwrap_or((text, "0"));
    Element { field, u: u.parse().unwrap(), v: v.parse().unwrap() }
}

/// Knuth's linear congruential generator.
struct Random(u64);

impl Random {
    /// A number from −bound to bound.
    fn within(&mut self, bound: i64) -> i64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 24) as i64 % (2 * bound + 1) - bound
    }

    fn integral(&mut self, field: Field, bound: i64) -> Integral {
        let v = if field == Field::RATIONAL { 0 } else { self.within(bound) };
        Integral::new(field, self.within(bound), v)
    }
}

/// The class of a point of Y² = f(X), under a disguise.
struct Class {
    f: [Element; 3],
    alpha: [Element; 3],
    /// Numbers outside whose primes α is a unit.
    support: Vec<Element>,
}

impl Class {
    /// X − θ.
    fn new(f: [Element; 3], x: &Element) -> Class {
        let [zero, one] = [0, 1].map(|n| x.field.element(n, 0));
        let alpha = [x.clone(), one.scaled(-1), zero.clone()];
        let curve = Curve::new([zero.clone(), f[2].clone(), zero, f[1].clone(), f[0].clone()]);
        let support = vec![curve.discriminant.scaled(15), one.scaled(x.denominator())];
        let mut class = Class { f, alpha, support };
        class.support.push(class.value(x));
        class
    }

    /// f(x).
    fn value(&self, x: &Element) -> Element {
        ((x + &self.f[2]) * x + &self.f[1]) * x + &self.f[0]
    }

    /// Multiplies α by the squares of `count` numbers r − θ.
    fn disguised(mut self, count: usize, random: &mut Random) -> Class {
        for _ in 0..count {
            let r = random.integral(self.f[0].field, 30).element();
            if !self.value(&r).is_zero() {
                self.support.push(self.value(&r));
                (0..2).for_each(|_| self.multiply(&r));
            }
        }
        self
    }

    fn multiply(&mut self, r: &Element) {
        let ([a, b, c], f) = (&self.alpha, &self.f);
        self.alpha = [r * a + &f[0] * c, r * b - a + &f[1] * c, r * c - b + &f[2] * c];
    }

    fn covering(&self) -> (Jacobian, Covering) {
        let norms = self.support.iter().map(|x| x.absolute_norm().into_numerator()).collect();
        let primes = Factorer { hints: &[], deadline: never() }.primes(norms).unwrap();
        let jacobian = Jacobian::new(&self.f, primes.into_iter().collect());
        let covering = Covering::new(&jacobian, &self.alpha, never());
        (jacobian, covering.unwrap_or_else(|| panic!("no covering of {:?}", self.alpha)))
    }

    /// The X that the first successful round finds. Round r has 4^(r + 8) candidates.
    fn search(&self, last_round: i32) -> Option<Element> {
        let (jacobian, covering) = self.covering();
        (0..=last_round).find_map(|round| covering.search(&jacobian, 4f64.powi(round + 8), never()))
    }
}
