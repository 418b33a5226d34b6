//! Units: they are a basis of U, and χ is injective on U.

use super::primes::{Primes, character};
use super::proof::Long;
use super::steps::Steps;
use super::{Algebra, Order, Signs, Span, read};
use crate::{Checked, Judged, work};

/// The tables of more primes of L than this miss the cache, so each square class costs more work.
const CACHED: usize = 1 << 10;

/// χU. As the primes above P generate the class group, U holds the image of every point.
pub struct Units(Span);

impl Units {
    pub fn check(
        algebra: &Algebra,
        order: &Order,
        primes: &Primes,
        _: &Steps,
        listed: &[Long],
    ) -> Judged<Units> {
        // Dirichlet's theorem. Each factor of L loses one from the rank, and gains one from −1.
        let (count, dimension) =
            (listed.len(), primes.places().count() + algebra.infinite_places());
        ensure!(count == dimension, Units, "there are {count} units, not {dimension}");
        if count > CACHED {
            work::record(20 * order.dimension() as u64 * (count as u64).pow(2));
        }
        let (signs, mut span) = (Signs::new(algebra, order), Span::default());
        for (i, unit) in listed.iter().enumerate() {
            let z = read::long(order.dimension(), unit)?;
            let rest = primes.outside(&order.ring().norm(&z))?;
            ensure!(rest == 1u32, Units, "unit {i} is not a unit outside the listed primes");
            let real = signs.as_ref().map_or(0, |signs| signs.class(order, &z));
            let finite = primes.places().map(|place| place.class(&z)).collect::<Checked<_>>()?;
            ensure!(span.insert(character(real, finite)), Units, "unit {i} depends on the others");
        }
        Ok(Units(span))
    }

    pub fn span(&self) -> &Span {
        &self.0
    }
}
