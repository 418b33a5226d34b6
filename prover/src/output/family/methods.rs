//! The methods of proof that the certificates of a family use.

use crate::output::words::enumerate;
use ecint_check::file;
use std::collections::BTreeSet;

/// The rules that stand for a method, each with words that complete "The proofs use".
const METHODS: [(&str, &str); 9] = [
    ("map", "maps from the equations to elliptic curves"),
    ("descent", "2-descent"),
    ("pairing", "the Cassels-Tate pairing"),
    ("chabauty", "quadratic Chabauty with a sieve"),
    ("logarithms", "elliptic logarithms with lattice reduction"),
    ("s-integral", "complex and $p$-adic elliptic logarithms"),
    ("general", "elliptic logarithms at the points at infinity"),
    ("local", "congruences"),
    ("squeeze", "comparison with neighbouring squares"),
];

/// Places in `METHODS`.
#[derive(Default)]
pub struct Methods(BTreeSet<usize>);

impl Methods {
    /// Those of one certificate.
    pub fn of(bytes: &[u8]) -> Methods {
        let steps = file::proof(bytes).map(|proof| proof.steps).unwrap_or_default();
        let is_used = |&place: &usize| steps.iter().any(|step| step.rule == METHODS[place].0);
        Methods((0..METHODS.len()).filter(is_used).collect())
    }

    pub fn extend(&mut self, other: Methods) {
        self.0.extend(other.0);
    }

    pub(super) fn sentence(&self) -> Option<String> {
        let words = enumerate(self.0.iter().map(|&place| METHODS[place].1));
        (!words.is_empty()).then(|| format!("The proofs use {words}."))
    }
}
