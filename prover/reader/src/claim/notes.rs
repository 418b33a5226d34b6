//! What the reader of a claim chose or passed over.

use crate::text::fault::{Fault, Source};

/// Each note has a cause and a place, like the refusal in whose stead it is given.
#[derive(Default)]
pub struct Notes(Vec<Fault>);

impl Notes {
    /// A cause is given once, with its first place.
    pub fn add(&mut self, at: usize, reason: impl Into<String>) {
        let reason = reason.into();
        if self.0.iter().all(|note| note.reason != reason) {
            self.0.push(Fault { at, reason });
        }
    }

    pub fn sentences(self, text: &str) -> impl Iterator<Item = String> {
        let source = Source::named("In the claim", text);
        self.0.into_iter().map(move |note| format!("{}.", source.locate(note)))
    }
}
