//! The account of the Cassels–Tate pairing.
