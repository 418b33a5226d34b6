//! A claim as the user gave it.

use crate::audit::Sorted;
use crate::input::{Hints, QuestionReading};
use crate::question::Error;

/// A claimed list, read and tested entry by entry.
pub struct Claim {
    pub(super) text: String,
    pub(super) sorted: Sorted,
    pub(super) notes: Vec<String>,
    /// The text of the question and its options, for reading both in another way.
    pub(super) source: (String, Hints),
}

impl Claim {
    pub fn read(text: &str, reading: &QuestionReading) -> Result<Claim, Error> {
        let (sorted, notes) = Sorted::read(text, &reading.asked, &reading.notation)?;
        Ok(Claim { text: text.to_string(), sorted, notes, source: Default::default() })
    }

    /// The same claim, whose letters may have meant something else in this question too.
    pub fn beside(self, question: &str, hints: &Hints) -> Claim {
        Claim { source: (question.to_string(), hints.clone()), ..self }
    }
}
