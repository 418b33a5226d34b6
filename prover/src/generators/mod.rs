//! Every search for points. It only finds them, so nothing here needs a proof.

mod climb;
mod coverings;
mod finder;
mod four;
mod isogeny;
mod polynomial;
mod regions;
mod search;
#[cfg(test)]
mod tests;

pub use climb::Climb;
pub use coverings::Hunt;
pub use finder::{Finder, insert_given, test_stated_rank};
pub use regions::Regions;
pub use search::Searcher;
