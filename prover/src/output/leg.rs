//! The part of an accepted proof that is about one curve: its group, its rank and perhaps its list.

use super::Subject;
use super::position::Place;
use super::steps::Steps;
use crate::question::RankBounds;
use ecint_check::arith::Field;
use ecint_check::curve::proof::{BadPrime, Model, Subgroup};
use ecint_check::curve::{Curve, Point};
use ecint_check::list::proof::List;
use ecint_check::numbers::{self, Coordinates};
use ecint_check::{Conclusion, Equation, Hypothesis, basis, chabauty, descent, logarithms};
use std::collections::BTreeMap;
use std::sync::OnceLock;

const ACCEPTED: &str = "the checker has read this record";

/// The rules that take the subgroup as a premise. The first in a proof names the one that is shown.
const USERS_OF_THE_GROUP: [&str; 3] = ["chabauty", "basis", "independence"];

pub(super) struct Leg {
    curve: Curve,
    /// The user's equation, if the theorem is on the curve's own list.
    equation: Option<Equation>,
    /// The user's unknowns, if the theorem is on a system.
    unknowns: Vec<String>,
    hypothesis: Hypothesis,
    upper: usize,
    generators: Vec<Point>,
    torsion: Vec<Point>,
    points: Option<Vec<Point>>,
    pub places: OnceLock<BTreeMap<Point, Place>>,
    pub steps: Steps,
    pub bad_primes: Vec<BadPrime>,
    pub basis: Option<basis::proof::Proof>,
    pub reduction: Option<logarithms::proof::Reduction>,
    pub chabauty: Option<chabauty::Proof>,
    descent: Option<descent::Proof>,
}

impl Leg {
    /// The whole proof of a theorem on one curve.
    pub fn of_theorem(theorem: &Conclusion, steps: Steps) -> Leg {
        Leg {
            equation: theorem.equation().cloned(),
            hypothesis: theorem.hypothesis(),
            upper: theorem.rank_bounds()[1],
            ..Leg::of_case(theorem.curve().field, &[], steps).expect("the theorem is about a curve")
        }
    }

    /// `None` if these steps use no curve. A curve that they use has as many generators as its rank.
    pub fn of_case(field: Field, unknowns: &[String], steps: Steps) -> Option<Leg> {
        let Subgroup { group, .. } = steps.premise(&USERS_OF_THE_GROUP, "subgroup")?;
        let Model { ainvs, .. } = steps.record("model")?;
        let read = |listed: &[Coordinates]| -> Vec<Point> {
            listed.iter().map(|point| numbers::point(field, point).expect(ACCEPTED)).collect()
        };
        let basis: Option<basis::proof::Proof> = steps.record("basis");
        let chabauty: Option<chabauty::proof::Data> = steps.record("chabauty");
        let descent: Option<descent::proof::Data> = steps.record("descent");
        let guessed = basis.as_ref().is_some_and(|it| it.guessed)
            || chabauty.as_ref().is_some_and(|it| it.guessed);
        Some(Leg {
            curve: Curve::new(ainvs.map(|a| numbers::element(field, &a).expect(ACCEPTED))),
            equation: None,
            unknowns: unknowns.to_vec(),
            hypothesis: match &descent {
                Some(descent) if descent.grh => Hypothesis::Grh,
                Some(_) => Hypothesis::Nothing,
                None if guessed => Hypothesis::GuessedRank,
                None => Hypothesis::Rank,
            },
            upper: group.generators.len(),
            generators: read(&group.generators),
            torsion: [vec![Point::Origin], read(&group.torsion)].concat(),
            points: steps.record("list").map(|list: List| read(&list.points)),
            places: OnceLock::new(),
            bad_primes: steps.premise(&USERS_OF_THE_GROUP, "bad-primes").unwrap_or_default(),
            basis,
            reduction: steps.record("logarithms").flatten(),
            chabauty: chabauty.map(|data| data.proof),
            descent: descent.map(|data| data.proof),
            steps,
        })
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.curve, self.equation.as_ref()).beside(&self.unknowns)
    }

    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// What the upper bound on the rank rests on.
    pub fn hypothesis(&self) -> Hypothesis {
        self.hypothesis
    }

    pub fn rank_bounds(&self) -> [usize; 2] {
        [self.generators.len(), self.upper]
    }

    /// What the certificate itself shows of the rank.
    pub fn proved_bounds(&self) -> RankBounds {
        let ([lower, upper], hypothesis) = (self.rank_bounds(), self.hypothesis());
        let upper = hypothesis.proves_rank().then_some(upper);
        RankBounds { lower, upper, grh: hypothesis == Hypothesis::Grh, ..RankBounds::default() }
    }

    pub fn generators(&self) -> &[Point] {
        &self.generators
    }

    /// The torsion points, with the origin first. They are all only if [`Leg::is_whole`].
    pub fn torsion(&self) -> &[Point] {
        &self.torsion
    }

    /// Whether the proof goes beyond the rank, and so has the torsion and the bad primes.
    pub fn is_whole(&self) -> bool {
        self.basis.is_some() || self.chabauty.is_some()
    }

    /// All integral points of the curve, if the proof lists them.
    pub fn points(&self) -> Option<&[Point]> {
        self.points.as_deref()
    }

    pub fn descent(&self) -> Option<&descent::Proof> {
        self.descent.as_ref()
    }
}
