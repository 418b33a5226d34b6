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

    /// A number D that clears the poles of its x: the exponent of each p, and a bound on log D.
    pub(super) fn denominator(&self) -> (Vec<(u32, u64)>, u64) {
        let mut powers = BTreeMap::new();
        for (place, level) in self.levels() {
            let power = powers.entry(place.p).or_insert((0, 0));
            *power = (place.pole(level), place.pole_bits(level)).max(*power);
        }
        let bits: u64 = powers.values().map(|&(_, bits)| bits).sum();
        let exponents = powers.into_iter().map(|(p, (exponent, _))| (p, exponent));
        (exponents.collect(), bits.div_ceil(Place::UNIT))
    }
}
