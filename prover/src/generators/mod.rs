//! Every search for points. It only finds them, so nothing here needs a proof.

mod coverings;
mod finder;
mod regions;
mod search;

pub use coverings::Hunt;
pub use finder::{Finder, insert_given, test_stated_rank};
pub use regions::Regions;
pub use search::Searcher;
