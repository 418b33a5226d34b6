//! A small quartic for each Selmer class, and the arithmetic of quartics at a prime.
//!
//! [`Model::minimal`] goes through `conic` (to a quartic) and `vertex` (minimisation), and
//! [`Model::reduced`] makes the coefficients small. Both the search for generators and the pairing
//! start from here. Nothing is trusted, so floats may steer.

mod conic;
pub mod covariant;
pub mod integral;
mod isotropic;
mod jacobian;
pub mod lattice;
mod minimal;
mod model;
mod place;
mod quartic;
pub mod reduction;
mod roots;
mod ternary;
pub mod vertex;

pub use integral::Integral;
pub use jacobian::Jacobian;
pub use model::Model;
pub use place::Place;
pub use quartic::Quartic;
pub use roots::roots;
