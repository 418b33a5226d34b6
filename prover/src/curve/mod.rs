//! The curve and its group, over Q or K and in any rank. It knows none of the proofs.

mod auxiliary;
mod bad_reduction;
mod division;
pub mod finite;
mod height;
mod mordell_weil;
mod order;
pub mod points;
mod root_number;
mod saturation;
mod span;
mod sums;
mod tate;
mod torsion;

pub use auxiliary::Auxiliaries;
pub use bad_reduction::BadReduction;
pub use division::divide;
pub use height::CanonicalHeight;
pub use mordell_weil::{Attempt, Listing, MordellWeil, checked_group, listed_group};
pub use root_number::root_number;
pub use saturation::{independence, saturate};
pub use span::Span;
pub use sums::small_sums;
pub use tate::minimal_model;
pub use torsion::Torsion;
