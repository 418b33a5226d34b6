//! What lies between the points found and the descent's bound.

use std::fmt;

/// The likely reason for a gap. No certificate holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gap {
    /// The gap is odd, or is so on each half of a split. If Sha is finite, it holds a generator.
    Generator,
    /// The gap is even, and neither the pairing nor the searches explain it.
    OrderFour,
    /// The gap is even, and the pairing could not be computed.
    Unpaired,
}

impl Gap {
    /// The value of the JSON key `gap`.
    pub fn name(self) -> &'static str {
        match self {
            Gap::Generator => "generator",
            Gap::OrderFour => "sha-4",
            Gap::Unpaired => "unpaired",
        }
    }
}

/// Sentences for the user.
impl fmt::Display for Gap {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Gap::Generator => "If Sha is finite, a generator is missing.",
            Gap::OrderFour => {
                "The gap is even, the Cassels-Tate pairing does not close it, and the searches find \
                 no point in it. Most probably no generator is missing and Sha has elements of \
                 order 4, which ecint cannot prove."
            }
            Gap::Unpaired => {
                "The gap is even, and the searches find no point in it. Most probably no generator \
                 is missing and Sha has elements of order 2, but the Cassels-Tate pairing, which \
                 could prove that, is out of reach here."
            }
        })
    }
}
