//! The options that go with a text.

use std::path::PathBuf;

/// Each is as it was typed.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub field: Option<String>,
    pub generators: Option<String>,
    pub rank: Option<usize>,
    pub primes: Option<String>,
    pub conditions: Option<String>,
    /// A folder in which labels are looked up.
    pub tables: Option<PathBuf>,
    /// Whether the field and the primes serve only the texts that name none, as in a batch.
    pub are_fallbacks: bool,
    /// Whether labels are looked up, and a record's primes, conditions and claim are read.
    pub takes_questions: bool,
    /// Those of a family, each with a sample value.
    pub parameters: Vec<(String, i64)>,
}
