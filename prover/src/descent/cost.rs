//! What a descent costs without GRH. It is an estimate from the curve alone, never from the clock.

use ecint_check::arith::Field;
use ecint_check::limits;
use std::{fmt, iter, ops};

/// To find and to check one step, on one core: over Q, and over K. These and the sizes were measured
/// for M from 10⁵ to 6·10⁶, with and without a point of order 2.
const MICROSECONDS_PER_STEP: [u64; 2] = [10, 48];
const BYTES_PER_STEP: [u64; 2] = [7, 9];
/// By default GRH is dropped wherever that costs no more than a second and a megabyte.
const CHEAP: Cost = Cost { is_out_of_reach: false, microseconds: 1_000_000, bytes: 1_000_000 };

/// Less is better, field by field. The default is that of a descent that has no hypothesis already.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    /// The checker would refuse so large an M.
    is_out_of_reach: bool,
    microseconds: u64,
    bytes: u64,
}

impl Cost {
    /// Each of the `factors` of L has about as many primes of norm up to M as Z has, and each of
    /// those takes a step.
    pub(super) fn new(field: Field, factors: usize, bound: f64) -> Cost {
        if bound > limits::CLASS_BOUND as f64 {
            return Cost { is_out_of_reach: true, ..Cost::default() };
        }
        let steps = factors as u64 * (bound / (libm::log(bound) - 1.0)) as u64;
        let side = field.degree() as usize - 1;
        Cost {
            is_out_of_reach: false,
            microseconds: steps * MICROSECONDS_PER_STEP[side],
            bytes: steps * BYTES_PER_STEP[side],
        }
    }

    pub(super) fn is_cheap(self) -> bool {
        !self.is_out_of_reach
            && self.microseconds <= CHEAP.microseconds
            && self.bytes <= CHEAP.bytes
    }
}

impl ops::Add for Cost {
    type Output = Cost;
    fn add(self, other: Cost) -> Cost {
        Cost {
            is_out_of_reach: self.is_out_of_reach || other.is_out_of_reach,
            microseconds: self.microseconds + other.microseconds,
            bytes: self.bytes + other.bytes,
        }
    }
}

impl iter::Sum for Cost {
    fn sum<I: Iterator<Item = Cost>>(costs: I) -> Cost {
        costs.fold(Cost::default(), ops::Add::add)
    }
}

/// A sentence for the user.
impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.is_out_of_reach {
            return write!(f, "Without GRH the class group of this descent is out of reach.");
        }
        let seconds = self.microseconds.div_ceil(1_000_000);
        let megabytes = self.bytes.div_ceil(100_000) as f64 / 10.0;
        write!(
            f,
            "--unconditional would drop GRH, for about {seconds} s on one core and {megabytes} MB \
             of certificate."
        )
    }
}
