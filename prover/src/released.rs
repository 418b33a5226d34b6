//! The names of release 0.1.0 that the layout of today has no place for. They all keep working.

use crate::prove::solve;
use crate::question::{NotProved, Options, Problem, Proof, RankPolicy, Task, Unsolved};
use ecint_check::{Method, file};

pub mod arith {
    /// A curve over a residue field of characteristic at least 5.
    pub mod finite {
        pub use crate::curve::finite::{FiniteCurve, FinitePoint, IntegralModel};
    }

    /// Sums, intersections and short vectors of sublattices of Z^r, for r ≤ 2.
    pub mod lattice {
        pub use crate::chabauty::lattice::{ShortBasis, index, join, meet, primary};
    }

    /// More operations on the points of a curve.
    pub mod points {
        pub use crate::curve::points::{c6, coordinates, is_integral, lift_x, multiply};
        pub use crate::curve::points::{short_model, short_point, with_negatives};
    }
}

/// The split primes of good reduction, in order.
pub mod auxiliary {
    pub use crate::curve::Auxiliaries;
}

/// The Mordell–Weil group: its torsion, its generators and their saturation in rank at most 2.
pub mod group {
    pub use crate::chabauty::saturation::{Saturated, Saturator};
    pub use crate::curve::{CanonicalHeight, Span, Torsion};
    pub use crate::generators::{Regions, Searcher};
}

/// What happens at the bad primes.
pub mod local {
    pub use crate::chabauty::ideals::{component_lattice, ideal_generators};
    pub use crate::curve::BadReduction;
}

/// p-adic numbers that carry their precision, and elliptic curves over them.
pub mod padic {
    pub use crate::arith::padic::{Padic, Place};
    pub use crate::chabauty::local_curve::{LocalCurve, LocalPoint, Multiple};
    pub use crate::chabauty::sigma::{Expansion, Sigma};
}

/// The result of [`prove`](super::prove()) as JSON.
pub mod report {
    pub use crate::output::report::{outcome, points, refusal};
}

/// The group Γ with everything that evaluating 𝒟 on it takes.
pub mod setting {
    pub use crate::chabauty::setting::{Setting, group, statement};
    pub use crate::curve::listed_group;
}

/// A verified proof by Chabauty, written out.
pub mod show {
    pub use crate::output::{Position, Tally, Verified, from_json, to_json};
    pub use crate::output::{equation, field_name, plain, point_lines, setting, theorem};
}

/// Lists the integral points of a curve by Chabauty, under a rank that is stated or guessed.
#[deprecated(note = "`solve` also proves the rank, and takes any rank and Q")]
pub fn prove(problem: &Problem, options: &Options) -> Result<Proof, NotProved> {
    let options =
        Options { method: Some(Method::Chabauty), rank: RankPolicy::Assume, ..options.clone() };
    let solved = solve(&Task::from(problem.clone()), &options)
        .map_err(|Unsolved { error, points, .. }| NotProved { error, points })?;
    let points = solved.theorem.points().unwrap_or_default().to_vec();
    match file::decode(&solved.bytes) {
        Ok(certificate) => {
            Ok(Proof { rank: solved.bounds.lower, points, certificate, bytes: solved.bytes })
        }
        Err(rejection) => Err(NotProved { error: rejection.into(), points }),
    }
}
