//! Cuts: a point that obeys the old caps and breaks a new one lies in a small ellipsoid.
//!
//! So each S-integral point is met in some ellipsoid, or obeys the last caps and is small.

use super::filter::Filter;
use super::local::CUTS;
use super::proof::Cut;
use super::{Caps, LocalLogarithms};
use crate::arith::matrix::{Matrix, pairing};
use crate::basis::{Ellipsoid, Gram, Lattice, Logarithms};
use crate::curve::{Group, Point, ShortGroup};
use crate::logarithms::{Shells, Top, shell_ellipsoid, unimodular};
use crate::theorem::Ring;
use crate::{Judged, Refusal, Rule, work};
use malachite::Integer;
use std::collections::BTreeSet;

/// What the cuts start from.
pub struct Search<'a> {
    pub group: &'a Group,
    pub short: &'a ShortGroup,
    pub logarithms: &'a Logarithms,
    pub lattice: &'a Lattice,
    pub gram: &'a Gram,
    pub ring: &'a Ring,
    pub top: &'a Top,
    /// One for each prime of S.
    pub locals: &'a [LocalLogarithms],
}

/// The combinations x·rows for x in the ellipsoid. Each row begins with a vector v.
struct Region {
    ellipsoid: Ellipsoid,
    rows: Matrix,
}

impl Search<'_> {
    /// S-integral points, among which are all those of infinite order.
    pub fn run(&self, cuts: &[Cut]) -> Judged<BTreeSet<Point>> {
        let places: Vec<_> = self.locals.iter().map(|local| local.place().clone()).collect();
        let count = places.len() + 1;
        let opened = cuts.iter().take(count).map(|cut| cut.place as usize).eq(0..count);
        ensure!(opened, CUTS, "the cuts must begin with one for each of the {count} places");

        // Until each place has a cap, only the top bounds the height, and nothing can be filtered.
        let (opening, top) = (&cuts[..count], Integer::from(1) << self.top.exponent);
        for (i, cut) in opening.iter().enumerate() {
            let mut refuse = |_: &[i64]| Err(rejection!(CUTS, "its ellipsoid is not empty"));
            let empty = self.region(cut, &top).and_then(|it| it.ellipsoid.walk(&mut refuse));
            empty.map_err(|refusal| renamed(refusal).at("cut", i))?;
        }

        let mut caps = Caps { places: &places, caps: opening.iter().map(|cut| cut.cap).collect() };
        let mut filter = Filter::new(self.group, self.short, self.ring, self.lattice.scale);
        for (i, cut) in cuts.iter().enumerate().skip(count) {
            work::spend(count as u64, 10)?;
            let lowers = caps.caps.get(cut.place as usize).is_some_and(|&old| cut.cap < old);
            ensure!(lowers, CUTS, "cut {i} does not lower the cap of a place");
            // The filter takes the caps from before the cut, as these points may break the new one.
            let region = self.region(cut, &caps.height().into());
            let searched = region.and_then(|it| filter.search(&it.ellipsoid, &it.rows, &caps));
            searched.map_err(|refusal| renamed(refusal).at("cut", i))?;
            caps.caps[cut.place as usize] = cut.cap;
        }

        let rank = self.group.rank();
        let unit = |i| (0..rank).map(|j| Integer::from(i == j)).collect();
        let last = self.below((0..rank).map(unit).collect(), &caps.height().into());
        last.and_then(|it| filter.search(&it.ellipsoid, &it.rows, &caps)).map_err(renamed)?;
        Ok(filter.found)
    }

    /// It holds the v of each point T + v·P of at most this height that breaks the cut's cap.
    fn region(&self, cut: &Cut, height: &Integer) -> Judged<Region> {
        if let Some(prime) = (cut.place as usize).checked_sub(1) {
            ensure!(cut.cap >= 1, CUTS, "the cap of a prime must be at least 1");
            return self.below(self.locals[prime].lattice(cut.cap, &cut.basis)?, height);
        }
        let Search { logarithms, lattice, gram, .. } = self;
        let floor = lattice.floor();
        ensure!(i64::from(cut.cap) >= floor, CUTS, "the cap at infinity is below {floor}");
        let needed = Shells::precision(gram, self.top, height, cut.cap);
        let enough = u64::from(logarithms.precision) >= needed;
        ensure!(enough, CUTS, "it needs complex logarithms of {needed} bits");
        let rows = unimodular(&cut.basis, self.group.rank() + 2)?;
        let ellipsoid = shell_ellipsoid(logarithms, gram, self.top, &rows, height, cut.cap)?;
        Ok(Region { ellipsoid, rows })
    }

    /// The v of this lattice with vᵀG₋v ≤ height.
    fn below(&self, rows: Matrix, height: &Integer) -> Judged<Region> {
        let mut form = Matrix::new();
        for (i, row) in rows.iter().enumerate() {
            work::spend(1, 1)?;
            form.push(rows[..=i].iter().map(|it| pairing(&self.gram.low, row, it)).collect());
        }
        Ok(Region { ellipsoid: Ellipsoid::around(&form, &(height << Gram::UNIT))?, rows })
    }
}

/// What the code of the shells rejects is here a fault of the cuts.
fn renamed(refusal: Refusal) -> Refusal {
    if refusal.rule == Rule::Shells { CUTS.because(refusal.detail) } else { refusal }
}
