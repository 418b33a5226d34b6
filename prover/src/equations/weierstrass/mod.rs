//! Equations that a scaling turns into a Weierstrass model.
