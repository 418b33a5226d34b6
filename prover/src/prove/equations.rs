//! A case that no scaling turns into a Weierstrass equation.

use super::case::{Case, Derivation};
use crate::question::Error;

pub fn derive(_: &mut Case) -> Result<Derivation, Error> {
    Err(Error::OutOfScope("no scaling turns this into a Weierstrass equation".to_string()))
}
