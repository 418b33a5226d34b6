//! Verdicts on files and folders, as text and as JSON. The command and the web page both print these.

#[cfg(feature = "family")]
pub mod family;
pub mod json;
mod tally;
mod verdict;

pub use tally::{Standing, Tally};
pub use verdict::{Terms, Verdict, rules};

/// Where the files of a folder come from.
pub trait Folder {
    /// The names of its files that end in `.cert`, sorted.
    fn names(&self) -> &[String];

    /// The bytes of a file, or why it cannot be read.
    fn read(&self, name: &str) -> Result<Vec<u8>, String>;
}
