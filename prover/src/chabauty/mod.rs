//! Quadratic Chabauty: the p-adic solutions of log 𝒟 = log τ, in Mordell–Weil coordinates.

mod balls;
mod heights;
pub mod hensel;
mod prime;
mod rho;
mod roots;

pub use balls::ClosedBall;
pub use heights::{GlobalHeight, logarithms_are_dependent};
pub use prime::ChabautyPrime;
pub use roots::{Known, Root, Roots};
