//! The caps, and what they imply for a point that obeys them all.

use super::Place;
use std::collections::BTreeMap;

/// A point obeys the caps if it has λ ≤ caps[0], and at no prime i is at the level caps[i] ≥ 1.
#[derive(Clone, Debug)]
pub struct Caps<'a> {
    pub places: &'a [Place],
    pub caps: Vec<u32>,
}

impl Caps<'_> {
    fn levels(&self) -> impl Iterator<Item = (&Place, u32)> {
        self.places.iter().zip(self.caps[1..].iter().copied())
    }

    /// At least ĥ of an S-integral point that obeys the caps: ĥ ≤ λ + the shares of its poles.
    pub fn height(&self) -> u64 {
        let shares: u64 = self.levels().map(|(place, level)| place.share(level)).sum();
        u64::from(self.caps[0]) + shares.div_ceil(2 * Place::UNIT)
    }

    /// A number D that clears the poles of its x, as the exponent of each p. And the most bits of a
    /// coordinate of D·X, if |℘| ≤ max(2^scale, 8/m, 6·2^λ).
    pub fn cleared(&self, scale: i128) -> (Vec<(u32, u64)>, u64) {
        let mut powers = BTreeMap::new();
        for (place, level) in self.levels() {
            let power = powers.entry(place.p).or_default();
            *power = (place.pole(level), place.pole_bits(level)).max(*power);
        }
        let log_d: u64 = powers.values().map(|&(_, bits)| bits).sum();
        // The cap is at least the floor, so 8/m and 6·2^λ are below 2^(cap + 3). The coordinates of
        // X = 36·℘ are at most 2·|X|, which is 7 bits more. One bit is spare.
        let size = scale.max(i128::from(self.caps[0]) + 3) as u64 + 8;
        let exponents = powers.into_iter().map(|(p, (exponent, _))| (p, exponent));
        (exponents.collect(), size + log_d.div_ceil(Place::UNIT))
    }
}
