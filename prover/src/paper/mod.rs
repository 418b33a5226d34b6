//! The three algorithms of A. Jha, *Finding Integral Points on Elliptic Curves over Imaginary
//! Quadratic Fields* (arXiv 2311.01691), with that paper's objects and normalisations.
//!
//! | Algorithm | Entry point |
//! |---|---|
//! | 1, the two p-adic heights | [`Heights::new`] |
//! | 2, the quadratic Chabauty set | [`ChabautySet::new`] |
//! | 3, the two-prime sieve | [`survivors`] |
//!
//! These are computations and yield no certificate. `docs/guide/paper.md` is the manual.
//!
//! ```
//! use ecint::input::{Hints, read_curve};
//! use ecint::paper::{Heights, SplitPrime, Subject};
//!
//! let (field, generators) = (Some("-3".to_string()), Some("(1, 0)".to_string()));
//! let hints = Hints { field, generators, rank: None };
//! let problem = read_curve("[0, -1-a, 1+a, a, 0]", &hints)?.problem;
//! let subject = Subject::new(&problem, &ecint::Options::default())?;
//! let prime = SplitPrime::new(&problem.curve, 7)?;
//! let heights = Heights::new(&subject, &prime, &problem.generators, 12)?;
//! let [height, _] = heights.pairings.cyclotomic[0][0].coordinates(12).unwrap();
//! assert_eq!(height, 10175419135u64);
//! # Ok::<(), ecint::Error>(())
//! ```

mod chabauty;
mod characters;
mod discs;
mod heights;
mod kedlaya;
mod prime;
mod recognise;
mod sieve;
mod sigma;
mod solve;
mod subject;
mod t_sets;
mod truncated;

pub use chabauty::{ChabautySet, Solution, Target};
pub use characters::{ByCharacter, Characters};
pub use heights::{Heights, Matrix};
pub use kedlaya::e2;
pub use prime::{Reduction, SplitPrime};
pub use recognise::Recogniser;
pub use sieve::{meets_condition_2, pairs_meeting_condition_2, survivors};
pub use sigma::MazurTate;
pub use subject::{Basis, Subject};
pub use t_sets::rational_t_set;
