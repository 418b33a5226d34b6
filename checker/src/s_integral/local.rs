//! Locals: the logarithms of the generators at one prime, and the lattice of each level (Lemma B).

use super::proof::Local;
use super::{Completion, Padic, Place, logarithms};
use crate::arith::matrix::{Matrix, determinant};
use crate::arith::multiplicity;
use crate::curve::Group;
use crate::{Checked, Judged, Rule, numbers, work};
use malachite::base::num::arithmetic::traits::{Pow, UnsignedAbs};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};
use std::rc::Rc;

pub const LOCALS: Rule = Rule::Named("Locals");
pub const CUTS: Rule = Rule::Named("Cuts");
/// Bounds the digits and the cap of a prime p, times bits(p).
pub const PADIC_BITS: u64 = 1 << 19;

/// ζ_i = Log(μ·P_i).
pub struct LocalLogarithms {
    place: Place,
    completion: Rc<Completion>,
    values: Vec<Padic>,
    /// v_p(μ).
    offset: i64,
    /// The least valuation that is known of a coordinate of a ζ_i.
    entry: Option<i64>,
    /// The same for the determinants of the coordinates of two.
    minor: Option<i64>,
}

impl LocalLogarithms {
    pub(super) fn all(group: &Group, places: &[Place], listed: &[Local]) -> Judged<Vec<Self>> {
        let count = places.len();
        ensure!(listed.len() == count, LOCALS, "each of the {count} primes of S needs an entry");
        let check = |(i, (place, local))| {
            LocalLogarithms::check(group, place, local).map_err(|refusal| refusal.at("place", i))
        };
        (1..).zip(places.iter().zip(listed)).map(check).collect()
    }

    pub fn check(group: &Group, place: &Place, listed: &Local) -> Judged<LocalLogarithms> {
        within_limits(place, listed.digits)?;
        ensure!(listed.digits > 0, LOCALS, "there are no digits");
        let completion = Completion::new(place, listed.digits)?;
        let multiplier = numbers::natural(&listed.multiplier)?;
        let values = logarithms(&completion, group.curve(), group.generators(), &multiplier)?;

        let (entry, mut minor) = (values.iter().filter_map(Padic::order).min(), None);
        for (i, first) in values.iter().enumerate().filter(|_| place.is_quadratic()) {
            work::spend(1, 1)?;
            // The conjugate of u + v·a, times s + t·a, has the second coordinate u·t − v·s.
            let minors = values[..i].iter().map(|it| (first.conjugate() * it).coordinate(1));
            minor = minors.filter_map(|it| it.order()).chain(minor).min();
        }
        let offset = multiplicity(&multiplier, &place.prime.below);
        Ok(LocalLogarithms { place: place.clone(), completion, values, offset, entry, minor })
    }

    pub fn place(&self) -> &Place {
        &self.place
    }

    pub fn values(&self) -> &[Padic] {
        &self.values
    }

    /// If T + v·P is at this level, then p to this power divides v·ζ.
    pub fn depth(&self, level: u32) -> i64 {
        i64::from(level) + self.offset
    }

    /// The rows, if they are a basis of the lattice of the v for which p^depth divides v·ζ.
    pub(super) fn lattice(&self, level: u32, listed: &[Vec<String>]) -> Judged<Matrix> {
        within_limits(&self.place, level)?;
        let (rank, depth) = (self.values.len(), self.depth(level));
        let square = listed.len() == rank && listed.iter().all(|row| row.len() == rank);
        ensure!(square, CUTS, "the basis must have {rank} rows of {rank} entries");
        let mut rows = Matrix::new();
        for (i, row) in listed.iter().enumerate() {
            let row = row.iter().map(|n| numbers::integer(n)).collect::<Checked<Vec<_>>>()?;
            let inside = self.combination(&row).least_order() >= depth;
            ensure!(inside, CUTS, "row {i} is not shown to lie in the lattice");
            rows.push(row);
        }

        // The index of the lattice is the number of values of v·ζ modulo p^depth. One coordinate of
        // one ζ_i gives p^(depth − entry) of them, and two ζ_i give at least p^(2·depth − minor).
        let bounds = [self.entry.map(|it| depth - it), self.minor.map(|it| 2 * depth - it)];
        let exponent = bounds.into_iter().flatten().fold(0, Ord::max).unsigned_abs();
        work::spend(1, work::exact(exponent * self.place.p.significant_bits()) / 8)?;
        let index = Natural::from(self.place.p).pow(exponent);
        let whole = determinant(rows.clone())?.unsigned_abs() == index;
        ensure!(whole, CUTS, "the rows are not shown to span the lattice");
        Ok(rows)
    }

    /// v·ζ. An entry that p divides is more precise, so in rank 1 a few digits serve every level.
    fn combination(&self, v: &[Integer]) -> Padic {
        let terms = v.iter().zip(&self.values).map(|(n, z)| self.completion.integer(n.clone()) * z);
        terms.fold(self.completion.integer(0), |sum, term| sum + &term)
    }
}

fn within_limits(place: &Place, digits: u32) -> Checked<()> {
    let bits = u64::from(digits) * place.p.significant_bits();
    ensure!(bits <= PADIC_BITS, Limits, "{digits} digits to the base {} are too many", place.p);
    Ok(())
}
