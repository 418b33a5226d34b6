//! The list of S-integral points.
