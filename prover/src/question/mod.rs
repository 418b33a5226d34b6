//! What is asked, how the proof is looked for, and what comes back. It knows no proof.

mod cost;
mod deadline;
mod error;
mod gap;
mod options;
mod outcome;
mod problem;
mod released;
mod system;

pub use cost::Cost;
pub use deadline::Deadline;
pub use error::Error;
pub use gap::Gap;
pub use options::{Options, RankPolicy, Stage};
pub use outcome::{RankBounds, Solved, Unsolved};
pub use problem::{Problem, Task};
pub use released::{NotProved, Proof};
pub use system::{Answered, Question, Unanswered};
