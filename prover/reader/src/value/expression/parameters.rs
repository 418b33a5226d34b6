//! The parameters of a family. Each has a sample value, and is a letter in the typed formula.

use super::{Evaluator, Variables};
use crate::text::fault::{Parsed, excerpt, fault};
use ecint_check::theorem::Symbol;

pub const UNTRACED: &str = "in a family, a formula has only +, -, *, /, powers, binomials and \
    numbers of the field, within the limit on its length";

impl Evaluator {
    /// The letter of a parameter in a formula. The parameters follow the unknowns.
    pub(super) fn parameter(&self, name: &str) -> Option<u32> {
        let Variables::Unknowns(unknowns) = &self.variables else { return None };
        let index = self.symbols.parameters.iter().position(|parameter| parameter == name)?;
        Some((unknowns.len() + index) as u32)
    }

    /// Refuses a parameter where only its sample value would be kept.
    pub(super) fn require_letter(&self, name: &str, at: usize) -> Parsed<()> {
        let is_parameter = self.symbols.parameters.iter().any(|parameter| parameter == name);
        match is_parameter && self.parameter(name).is_none() {
            true => fault(at, format!("the parameter `{}` cannot stand here", excerpt(name))),
            false => Ok(()),
        }
    }

    /// Whether a parameter has been traced from `start` on.
    pub(super) fn has_parameter(&self, start: usize) -> bool {
        let Variables::Unknowns(unknowns) = &self.variables else { return false };
        let is_parameter =
            |it: &Symbol| matches!(it, Symbol::Letter(i) if *i as usize >= unknowns.len());
        !self.symbols.parameters.is_empty() && self.trace.since(start).iter().any(is_parameter)
    }
}
