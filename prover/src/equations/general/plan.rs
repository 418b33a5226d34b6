//! The cheapest sequence of shells, by the numbers of points that volumes predict.
//!
//! Costs are in fibres over a low point.

use super::ends::{Approach, Ends};
use crate::arith::field::ln;
use crate::arith::lll::cholesky;
use crate::basis::Shape;
use ecint_check::basis::Gram;
use ecint_check::curve::Group;
use std::collections::BTreeMap;
use std::f64::consts::{LN_2, PI};

/// Trying one value of u.
const EACH_U: f64 = 0.3;
/// Setting up a shell, for each entry of its basis.
const OVERHEAD: f64 = 0.3;
/// Above this height, a fibre costs with the square of the height.
const LOW: f64 = 150.0;
/// The first shell holds a point by chance once in 2^SPARE times. Such a point is out of reach.
const SPARE: f64 = 40.0;
/// Any other shell is worth making emptier by at most so many bits.
const EMPTY: f64 = 24.0;

/// The shape of Γ, in floats.
pub struct Setting {
    /// The lower triangular factor of the height pairing.
    pub factor: Vec<Vec<f64>>,
    /// log₂ of the number of vectors ν, up to sign, with a height of at most 1.
    density: f64,
    /// The number of torsion points, and their exponent.
    torsion: [f64; 2],
    /// About the real period.
    width: f64,
}

/// The way down, for one choice of the constants.
pub struct Plan {
    pub approach: Approach,
    /// The bounds on log |u|, from the top down.
    pub heights: Vec<u32>,
    pub each_u: bool,
    pub cost: f64,
}

impl Setting {
    pub fn new(group: &Group, shape: &Shape) -> Setting {
        let unit = f64::from(1 << Gram::UNIT);
        let row = |row: &Vec<i64>| row.iter().map(|&entry| entry as f64 / unit).collect();
        let factor = cholesky(&shape.entries.iter().map(row).collect::<Vec<_>>());
        let half = group.rank() as f64 / 2.0;
        let ball = half * libm::log2(PI) - libm::lgamma(half + 1.0) / LN_2;
        let covolume: f64 = (0..group.rank()).map(|i| libm::log2(factor[i][i])).sum();
        let torsion = [group.torsion().len(), group.exponent()].map(|n| n as f64);
        let width = log(&shape.lattice.width);
        Setting { factor, density: ball - covolume - 1.0, torsion, width }
    }

    /// The cheapest plan from log |u| = 2^top down.
    pub fn plan(&self, ends: &Ends, top: u32) -> Plan {
        let plan = |approach| Planner { setting: self, ends, approach }.plan(top);
        let plans = ends.approaches.iter().map(plan);
        plans.min_by(|a, b| a.cost.total_cmp(&b.cost)).expect("there is an approach")
    }
}

/// log₂ of a positive rational of any size.
pub fn log(x: &malachite::Rational) -> f64 {
    (ln(x.numerator_ref()) - ln(x.denominator_ref())) / LN_2
}

struct Planner<'a> {
    setting: &'a Setting,
    ends: &'a Ends,
    approach: &'a Approach,
}

/// The cost from some log |u| down, and the end of the next shell if there is one.
type Route = (f64, Option<u32>);

impl Planner<'_> {
    fn plan(&self, top: u32) -> Plan {
        let height = f64::from(top) + libm::log2(self.height(1));
        let first = ((self.crowd(height) + SPARE).ceil() as u32).max(self.approach.floor);
        let mut routes = BTreeMap::new();
        let cost = self.route(first, &mut routes).0;
        let heights: Vec<_> = std::iter::successors(Some(first), |above| routes[above].1).collect();
        let [each_u, each_point] = self.bottoms(heights[heights.len() - 1]);
        Plan { approach: self.approach.clone(), heights, each_u: each_u < each_point, cost }
    }

    fn height(&self, s: u32) -> f64 {
        f64::from(self.ends.growth.degree) * f64::from(s) + self.ends.growth.offset as f64
    }

    /// log₂ of the number of vectors, up to sign, with a height of at most 2^height.
    fn vectors(&self, height: f64) -> f64 {
        self.setting.density + height * self.setting.factor.len() as f64 / 2.0
    }

    /// A shell with this log₂ of its height that ends at s has about 2^(this − s) candidates.
    fn crowd(&self, height: f64) -> f64 {
        // Each end gives two intervals of about the length 2eε on the real circle.
        let intervals = 4.0 * self.ends.growth.ends as f64 * self.setting.torsion[1];
        self.vectors(height) + libm::log2(intervals) + log(&self.approach.kappa)
            - self.setting.width
    }

    /// The cost of the fibres of one vector, below log |u| = s.
    fn price(&self, s: u32) -> f64 {
        self.setting.torsion[0] * (1.0 + (self.height(s) / LOW).powi(2))
    }

    /// The costs of trying each u, and each point, up to log |u| = s.
    fn bottoms(&self, s: u32) -> [f64; 2] {
        let points = libm::exp2(self.vectors(libm::log2(self.height(s))));
        [EACH_U * libm::exp2(f64::from(s) + 1.0), points * self.price(s)]
    }

    fn route(&self, above: u32, routes: &mut BTreeMap<u32, Route>) -> Route {
        if let Some(&route) = routes.get(&above) {
            return route;
        }
        let [each_u, each_point] = self.bottoms(above);
        let mut best = (each_u.min(each_point), None);
        let crowd = self.crowd(libm::log2(self.height(above)));
        let size = self.setting.factor.len() + self.ends.growth.ends + 2;
        let (floor, price) = (self.approach.floor, self.price(above));
        for s in (floor..above.min(floor.max((crowd + EMPTY) as u32) + 1)).rev() {
            let own = libm::exp2(crowd - f64::from(s)) * price + OVERHEAD * (size * size) as f64;
            if own >= best.0 {
                break;
            }
            let cost = own + self.route(s, routes).0;
            if cost < best.0 {
                best = (cost, Some(s));
            }
        }
        routes.insert(above, best);
        best
    }
}
