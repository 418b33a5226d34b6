//! Balls: each ball has a listed point as its centre, and no other root with that point's label.

use super::cover::Coset;
use super::proof::{Ball, Label};
use super::{Discs, Ideals, Vector};
use crate::arith::Element;
use crate::curve::{Group, Point};
use crate::{Checked, limits, work};

/// Each ball, with the label of its centre.
pub struct Balls(pub(super) Vec<(Coset, Label)>);

impl Balls {
    pub(crate) fn around(
        points: &[Point],
        group: &Group,
        ideals: &Ideals,
        discs: &Discs,
        listed: &[Ball],
    ) -> Checked<Balls> {
        let mut balls = Vec::new();
        for (i, &Ball { torsion, centre, depth, digits, symmetric }) in listed.iter().enumerate() {
            let torsion = torsion as usize;
            let most = |k| if k < group.rank() { limits::LATTICE_ENTRY as u64 } else { 0 };
            let in_range = (0..2).all(|k| centre[k].unsigned_abs() <= most(k));
            ensure!(torsion < group.torsion().len() && in_range, Balls, "ball {i}: no such centre");
            let point = group.combination(torsion, &centre)?;
            let listed = points.binary_search(&point).is_ok();
            ensure!(listed, Balls, "ball {i}: its centre is not a listed point");

            // The leading term has degree 1 or 2, and must outweigh all the later ones.
            let (degree, slack) = if symmetric { (2, 2) } else { (1, 0) };
            let (j, k) = (u64::from(depth), u64::from(digits));
            ensure!((1..=j + slack).contains(&k), Balls, "ball {i} is too wide");
            let needed = 1 + degree * j + k;
            ensure!(
                needed <= u64::from(discs.precision),
                Balls,
                "ball {i} needs precision {needed}"
            );
            let flat = !symmetric || centre == [0, 0] && linear_term_vanishes(group, torsion);
            ensure!(flat, Balls, "ball {i} is not symmetric");

            let lattice = discs.kernel.scaled(discs.p.pow(depth));
            let lattice = require!(lattice, Limits, "ball {i}: its lattice is too large");
            let log = discs.interpolate(torsion, centre, &lattice, needed as u32)?;
            let value = |u: Vector| log.map(|part| part.at(u.map(i128::from)));
            // One primitive vector on each line modulo p^digits.
            let lines = discs.p.pow(digits);
            work::spend(lines as u64, 20)?;
            let steep = (0..lines / discs.p).map(|s| [discs.p * s, 1]);
            let primitive = (0..lines).map(|s| [1, s]).chain(steep);
            for u in primitive.take([0, 1, usize::MAX][group.rank()]) {
                let isolated = value(u) != value([0, 0]);
                ensure!(isolated, Balls, "ball {i}: the leading term vanishes along {u:?}");
            }
            let label = ideals.label(group.curve(), &point)?;
            balls.push((Coset { torsion, centre, lattice, depth }, label));
        }
        Ok(Balls(balls))
    }
}

/// Whether Σ (2·slope(T, kT) + a1) = 0, over k = 1, …, n − 2 for T of order n.
pub fn linear_term_vanishes(group: &Group, torsion: usize) -> bool {
    let (curve, points) = (group.curve(), group.torsion());
    // The slope is undefined just where the sum leaves k out: at 0 and at n − 1.
    let slope = |k: usize| curve.slope(&points[torsion], &points[k]);
    let terms = group.multiples(torsion).into_iter().filter_map(slope);
    let add = |sum, slope: Element| sum + slope.scaled(2) + &curve.a[0];
    terms.fold(curve.field.element(0, 0), add).is_zero()
}
