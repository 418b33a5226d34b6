//! The account of the way from an equation to its curve and back.
