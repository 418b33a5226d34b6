//! The Mordell–Weil group: its torsion, its generators and their saturation.

mod division;
mod height;
mod regions;
mod saturation;
mod search;
mod span;
mod torsion;

pub use height::CanonicalHeight;
pub use regions::Regions;
pub use saturation::{Saturated, Saturator};
pub use search::Searcher;
pub use span::Span;
pub use torsion::Torsion;
