//! The data of a pairing, in the order of their bytes. Nothing here has been checked.

use crate::numbers::Number;
use serde::{Deserialize, Serialize};

/// The coefficients of a quartic, from that of x⁴ down.
pub type Coefficients = [Number; 5];

/// Some Selmer classes g₀, g₁, … of one cubic, with what it takes to pair them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pairing {
    /// One for each prime number of S.
    pub primes: Vec<Prime>,
    pub coverings: Vec<Covering>,
    /// One for each i < j, in the order (0, 1), (0, 2), (1, 2), (0, 3), …
    pub entries: Vec<Entry>,
}

/// One prime of k above a prime number: (below, a − root) or, without a root, the inert (below).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prime {
    pub below: String,
    pub root: Option<String>,
}

/// The curve y² = g(x).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Covering {
    pub quartic: Coefficients,
    /// The x of a point at each place.
    pub points: Vec<Number>,
}

/// What it takes to pair gᵢ with gⱼ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// A quartic in the sum of the two classes.
    pub third: Coefficients,
    /// A square root of z(gⱼ)·z(`third`)/z(gᵢ), on 1, φ, φ².
    pub w: [Number; 3],
    /// The factor that makes γ integral, and a square at the points above 2.
    pub scale: Number,
}
