//! The cheapest sequence of shells, by the volumes that the Gram–Schmidt lengths predict.

use crate::arith::lll::cholesky;
use crate::basis::float;
use ecint_check::basis::Heights;
use ecint_check::basis::{Gram, Lattice};
use ecint_check::logarithms::{NEAR, Shell, Top};
use malachite::Integer;
use std::collections::BTreeMap;

/// Setting up a shell takes as long as this many candidates, for each entry of its basis.
const OVERHEAD: f64 = 2.0;
/// Up to this height, with the excess, residues rule out a candidate. Above it is computed exactly.
const FILTERED: f64 = 105.0;
/// An exact candidate of that height takes as long as this many others.
const EXACT: f64 = 40.0;
/// The first shell must be empty by this many bits of length, which floats cannot get wrong.
pub const CLEARANCE: f64 = 0.25;

/// A basis that is reduced for one weight.
pub struct Stop {
    pub weight: i64,
    pub basis: Vec<Vec<Integer>>,
    /// log₂ of its Gram–Schmidt lengths.
    pub lengths: Vec<f64>,
}

pub struct Setting<'a> {
    pub top: &'a Top,
    /// No shell goes below this height.
    pub floor: u32,
    /// The lower triangular factor of G.
    pub factor: Vec<Vec<f64>>,
    /// The most by which the archimedean height of an integral point exceeds ĥ.
    excess: f64,
}

/// The way down from some height: its cost, and its first step as a stop and a height.
#[derive(Clone, Copy)]
struct Route {
    cost: f64,
    step: Option<(usize, u32)>,
}

impl<'a> Setting<'a> {
    pub fn new(gram: &[Vec<i64>], top: &'a Top, lattice: &Lattice, heights: &Heights) -> Self {
        let unit = f64::from(1 << Gram::UNIT);
        let row = |row: &Vec<i64>| row.iter().map(|&entry| entry as f64 / unit).collect();
        let factor = cholesky(&gram.iter().map(row).collect::<Vec<_>>());
        let floor = lattice.floor() as u32;
        Setting { top, floor, factor, excess: float(&heights.excess()) }
    }

    pub fn rank(&self) -> usize {
        self.factor.len()
    }

    /// log₂ of the Gram–Schmidt lengths of the generators.
    pub fn lengths(&self) -> Vec<f64> {
        (0..self.rank()).map(|i| libm::log2(self.factor[i][i])).collect()
    }

    /// A shell from 2^above down to H has the weight ρ = H + this.
    fn offset(&self, above: f64) -> f64 {
        let near = NEAR * self.top.torsion.pow(2) * self.rank() as u64;
        above + 1.0 - libm::log2(near as f64)
    }

    /// The height down to which a weight takes a shell that starts at 2^above.
    pub fn height(&self, weight: i64, above: f64) -> i64 {
        (weight as f64 - self.offset(above)).ceil() as i64
    }

    /// The weight of the lowest shell that there can be.
    pub fn first_weight(&self) -> i64 {
        (f64::from(self.floor) + self.offset(libm::log2(self.floor.into()))).floor() as i64
    }

    /// log₂ of the radius of a shell that starts at 2^above.
    pub fn radius(&self, above: f64) -> f64 {
        (above + libm::log2(1.0 + 2.0 / self.rank() as f64)) / 2.0
    }

    pub fn clears_the_top(&self, weight: i64, lengths: &[f64]) -> bool {
        let above = f64::from(self.top.exponent);
        self.height(weight, above) >= i64::from(self.floor)
            && lengths.iter().all(|&length| length > self.radius(above) + CLEARANCE)
    }

    /// The shells, of which the first is that of the last stop.
    pub fn shells(&self, stops: &[Stop]) -> Vec<Shell> {
        let (last, mut routes) = (stops.len() - 1, BTreeMap::new());
        let height = self.height(stops[last].weight, self.top.exponent.into()) as u32;
        let next = |&(_, above): &(usize, u32)| self.route(stops, above, &mut routes).step;
        let shell = |(stop, height): (usize, u32)| {
            let text = |row: &Vec<_>| row.iter().map(ToString::to_string).collect();
            Shell { height, basis: stops[stop].basis.iter().map(text).collect() }
        };
        std::iter::successors(Some((last, height)), next).map(shell).collect()
    }

    fn route(&self, stops: &[Stop], start: u32, known: &mut BTreeMap<u32, Route>) -> Route {
        if let Some(&route) = known.get(&start) {
            return route;
        }
        let (above, size) = (libm::log2(start.into()), self.rank() + 2);
        let reach = (f64::from(start) + self.excess) / FILTERED;
        let price = if reach < 1.0 { 1.0 } else { EXACT * reach * reach };
        let mut best = Route { cost: price * nodes(&self.lengths(), above / 2.0), step: None };
        for (i, stop) in stops.iter().enumerate() {
            let height = self.height(stop.weight, above).max(self.floor.into()) as u32;
            if height >= start {
                break;
            }
            let count = nodes(&stop.lengths, self.radius(above));
            let own = price * count + OVERHEAD * (size * size) as f64;
            if own < best.cost {
                let cost = own + self.route(stops, height, known).cost;
                best =
                    if cost < best.cost { Route { cost, step: Some((i, height)) } } else { best };
            }
            if count == 0.0 {
                break;
            }
        }
        known.insert(start, best);
        best
    }
}

/// About how many nodes an enumeration visits. The lengths and the radius are logarithms.
pub fn nodes(lengths: &[f64], radius: f64) -> f64 {
    let levels = lengths.iter().rev().skip_while(|&&length| length > radius);
    // The volumes of the unit balls obey V_k = V_(k − 2)·2π/k.
    let (mut volumes, mut product, mut total) = ([1.0, 2.0], 1.0, 0.0);
    for (k, length) in (2..).zip(levels) {
        product *= libm::exp2(radius - length);
        total += (volumes[1] * product / 2.0).max(libm::exp2(radius - length));
        volumes = [volumes[1], volumes[0] * std::f64::consts::TAU / f64::from(k)];
    }
    total
}
