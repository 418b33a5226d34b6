//! What a descent costs without GRH. It is an estimate from the curve alone, never from the clock.

use ecint_check::arith::Field;
use ecint_check::limits;
use std::fmt;

/// To find and to check a thousand steps, on one core: over Q, and over K. These and the sizes were
/// measured for M from 10⁵ to 6·10⁶, with and without a point of order 2.
const MILLISECONDS: [u32; 2] = [10, 48];
const KILOBYTES: [u32; 2] = [7, 9];
/// By default GRH is dropped wherever that takes no more than a second and a megabyte.
const CHEAP_MILLISECONDS: u32 = 1000;
const CHEAP_KILOBYTES: u32 = 1000;
/// It stands for the steps where the checker would refuse so large an M.
const OUT_OF_REACH: u16 = u16::MAX;

/// The cost of dropping GRH. It displays as a sentence for the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    thousands_of_steps: u16,
    is_over_q: bool,
}

impl Cost {
    /// Each of the `factors` of L has about as many primes of norm up to M as Z has, and each of
    /// those takes a step.
    pub(crate) fn new(field: Field, factors: usize, bound: f64) -> Cost {
        let steps = factors as f64 * bound / (libm::log(bound) - 1.0);
        let is_in_reach = bound <= limits::CLASS_BOUND as f64;
        Cost {
            thousands_of_steps: if is_in_reach { (steps / 1000.0) as u16 } else { OUT_OF_REACH },
            is_over_q: field == Field::RATIONAL,
        }
    }

    /// For both halves of a split, which are over one field.
    pub(crate) fn plus(self, other: Cost) -> Cost {
        let thousands_of_steps = self.thousands_of_steps.saturating_add(other.thousands_of_steps);
        Cost { thousands_of_steps, ..self }
    }

    pub(crate) fn milliseconds(self) -> u32 {
        self.at(MILLISECONDS)
    }

    pub(crate) fn is_cheap(self) -> bool {
        self.at(MILLISECONDS) <= CHEAP_MILLISECONDS && self.at(KILOBYTES) <= CHEAP_KILOBYTES
    }

    fn at(self, [over_q, over_k]: [u32; 2]) -> u32 {
        u32::from(self.thousands_of_steps) * if self.is_over_q { over_q } else { over_k }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.thousands_of_steps == OUT_OF_REACH {
            return write!(f, "Without GRH the class group of this descent is out of reach.");
        }
        let seconds = self.at(MILLISECONDS).div_ceil(1000);
        let megabytes = f64::from(self.at(KILOBYTES).div_ceil(100)) / 10.0;
        write!(
            f,
            "--unconditional would drop GRH, for about {seconds} s on one core and {megabytes} MB \
             of certificate."
        )
    }
}
