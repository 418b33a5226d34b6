//! The account of a proof of S-integral points.
