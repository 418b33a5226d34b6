//! Bounds on a real number.

use malachite::Rational;

/// The real numbers from `low` to `high`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    pub low: Rational,
    pub high: Rational,
}

impl Interval {
    /// Bounds on x·2^places.
    pub fn shifted(&self, places: i64) -> Interval {
        Interval { low: &self.low << places, high: &self.high << places }
    }

    /// Bounds on x·factor, for a factor that is not negative.
    pub fn times(&self, factor: &Rational) -> Interval {
        Interval { low: &self.low * factor, high: &self.high * factor }
    }

    pub fn plus(&self, other: &Interval) -> Interval {
        Interval { low: &self.low + &other.low, high: &self.high + &other.high }
    }

    pub fn minus(&self, other: &Interval) -> Interval {
        Interval { low: &self.low - &other.high, high: &self.high - &other.low }
    }

    /// At least |x|.
    pub fn largest_size(&self) -> Rational {
        (-&self.low).max(self.high.clone())
    }
}
