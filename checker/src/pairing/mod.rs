//! The Cassels–Tate pairing on the 2-Selmer group.
