//! The solutions of quartics, cubics and systems.

/// This folder's lines of the table of rules.
pub(crate) fn rules(_table: &mut impl crate::proof::table::Table) {}
