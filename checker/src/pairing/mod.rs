//! The Cassels–Tate pairing on the 2-Selmer group.

/// This folder's lines of the table of rules.
pub(crate) fn rules(_table: &mut impl crate::proof::table::Table) {}
