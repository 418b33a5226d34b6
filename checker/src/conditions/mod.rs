//! One file for each condition. Each check builds a type that nothing else can build.

mod bad_primes;
mod balls;
mod cover;
mod discs;
mod group;
mod ideals;
mod leaves;
mod periods;
mod primality;
mod reductions;
mod saturation;
mod statement;
mod t_sets;
mod torsion;

pub use bad_primes::BadPrimes;
pub use balls::{Balls, linear_term_vanishes};
pub use cover::Cover;
pub use discs::{Discs, Logarithm, classes};
pub use group::Group;
pub use ideals::Ideals;
pub use leaves::Leaves;
pub use periods::Periods;
pub use primality::Primality;
pub use reductions::{Reduced, Reductions};
pub use saturation::Saturation;
pub use statement::Statement;
pub use t_sets::{LocalData, TSets};
pub use torsion::Torsion;
