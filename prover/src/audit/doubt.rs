//! Another reading of the input, in which a wrong claim is right.

use std::fmt;

/// A reading of the input in which the claim has no fault.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Doubt {
    /// As `a is sqrt(-3)`.
    pub condition: String,
    /// The value of `--field` that asks for this reading, if one does.
    pub field: Option<String>,
    /// Whether the curve is read differently too.
    pub changes_curve: bool,
    /// Whether the list that the claim then equals is proved complete.
    pub is_proved: bool,
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let verdict = if self.is_proved { "The claim is right" } else { "No fault is found" };
        write!(f, "{verdict} if {}", self.condition)?;
        if self.changes_curve {
            write!(f, ", in the curve too")?;
        }
        match &self.field {
            Some(field) => write!(f, ", and --field \"{field}\" reads it so."),
            None => write!(f, ". Say so in the claim, and run the audit again."),
        }
    }
}
