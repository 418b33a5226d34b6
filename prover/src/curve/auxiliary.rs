//! The split primes of good reduction, in order. Saturation, the search and the sieve draw on them.

use crate::curve::finite::{FiniteCurve, IntegralModel};
use ecint_check::certificate::Reduction;
use ecint_check::curve::Curve;
use rayon::prelude::*;

/// A long walk keeps only the reductions at primes below this.
const KEPT: u64 = 1 << 15;
/// It takes the others in blocks of this many numbers, each shared among threads.
const BLOCK: u64 = 1 << 12;

/// A list of reductions that grows on demand. An index into it names a prime.
pub struct Auxiliaries {
    pub model: IntegralModel,
    curves: Vec<FiniteCurve>,
    /// The next number to try.
    next: u64,
}

impl Auxiliaries {
    pub fn new(curve: &Curve) -> Auxiliaries {
        Auxiliaries { model: IntegralModel::new(curve), curves: Vec::new(), next: 5 }
    }

    pub fn get(&mut self, index: usize) -> &FiniteCurve {
        while self.curves.len() <= index {
            self.curves.extend(self.model.split_reductions(self.next));
            self.next += 2;
        }
        &self.curves[index]
    }

    /// The whole list in its order, within a bounded memory.
    pub(crate) fn walk(&mut self) -> impl Iterator<Item = FiniteCurve> {
        let model = self.model.clone();
        let block = move |start| {
            let numbers = (start..start + BLOCK).into_par_iter();
            numbers.flat_map_iter(|q| model.split_reductions(q)).collect::<Vec<_>>()
        };
        let kept = (0..).map(|index| self.get(index).clone());
        let rest = (KEPT..).step_by(BLOCK as usize).flat_map(block);
        kept.take_while(|curve| curve.characteristic < KEPT).chain(rest)
    }

    /// How a certificate names the prime.
    pub fn reduction(&mut self, index: usize) -> Reduction {
        self.get(index).reduction()
    }
}
