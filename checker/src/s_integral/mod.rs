//! The list of S-integral points.

/// This folder's lines of the table of rules.
pub(crate) fn rules(_table: &mut impl crate::proof::table::Table) {}
