//! The prover, from a curve to a checked certificate.

use crate::arith::factor::Factorer;
use crate::arith::points::{is_integral, with_negatives};
use crate::assemble::{Parts, assemble};
use crate::auxiliary::Auxiliaries;
use crate::generators::{self, HIGHEST_RANK, rank_too_high};
use crate::group::{CanonicalHeight, Saturated, Saturator, Searcher, Span, Torsion};
use crate::local::BadReduction;
use crate::setting::{self, Setting};
use crate::{Error, Options, Point, Problem, Stage, strategy};
use ecint_check::{Certificate, file};
use malachite::base::num::factorization::traits::Primes;

/// Γ is saturated below this bound before any root is computed.
const EARLY_SATURATION: u32 = 8;
/// Below this bound it is saturated after a failure, which a point outside Γ may have caused.
const LATE_SATURATION: u32 = 100;

/// A theorem that the checker has verified: if the rank is at most `rank`, these are all the points.
#[derive(Clone, Debug)]
pub struct Proof {
    pub rank: usize,
    /// Sorted, with both signs.
    pub points: Vec<Point>,
    pub certificate: Certificate,
    /// The certificate's file.
    pub bytes: Vec<u8>,
}

/// No theorem, with the reason and the integral points met on the way.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{error}")]
pub struct NotProved {
    pub error: Error,
    /// Sorted, with both signs. There may be more.
    pub points: Vec<Point>,
}

/// Finds the integral points of a curve and proves that there are no more, given the rank bound.
pub fn prove(problem: &Problem, options: &Options) -> Result<Proof, NotProved> {
    let mut found = Vec::new();
    run(problem, options, &mut found).map_err(|error| {
        if problem.validate().is_ok() {
            found.extend(short_sums(problem));
        }
        NotProved { error, points: integral(problem, &found) }
    })
}

fn integral(problem: &Problem, points: &[Point]) -> Vec<Point> {
    with_negatives(&problem.curve, points.iter().filter(|point| is_integral(point)).cloned())
}

/// The combinations of the first few generators with coefficients from −2 to 2.
fn short_sums(problem: &Problem) -> Vec<Point> {
    let (curve, small) =
        (&problem.curve, problem.generators.iter().filter(|point| point.bits() < 500));
    small.take(3).fold(vec![Point::Origin], |sums, point| {
        let multiples =
            with_negatives(curve, [Point::Origin, point.clone(), curve.add(point, point)]);
        sums.iter().flat_map(|sum| multiples.iter().map(move |term| curve.add(sum, term))).collect()
    })
}

fn run(problem: &Problem, options: &Options, found: &mut Vec<Point>) -> Result<Proof, Error> {
    problem.validate()?;
    let (curve, deadline) = (&problem.curve, options.deadline);
    options.enter(Stage::Generators);
    let auxiliaries = &mut Auxiliaries::new(curve);
    let searcher = Searcher::new(curve, auxiliaries);
    *found = searcher.small_points(deadline)?;
    found.extend(options.points.iter().filter(|point| curve.contains(point)).cloned());
    if let Some(rank) = problem.rank.filter(|&rank| rank > HIGHEST_RANK) {
        return Err(rank_too_high(rank));
    }

    options.enter(Stage::BadPrimes);
    let bad = &BadReduction::new(curve, Factorer { hints: options.factors, deadline })?;
    options.enter(Stage::Generators);
    let height = CanonicalHeight::new(curve, bad.t_sets.local_data());
    let mut span = Span::new(&height);
    generators::find(problem, &mut span, found, &searcher, options)?;
    options.enter(Stage::Torsion);
    let torsion = &Torsion::new(curve, auxiliaries, deadline)?;
    found.extend_from_slice(&torsion.points);

    let certificate = loop {
        match certify(problem, options, (bad, torsion, span.basis()), auxiliaries, found)? {
            Ok(certificate) => break certificate,
            Err(outside) => span.insert(&outside),
        }
    };
    options.enter(Stage::Check);
    let bytes = file::encode(&certificate)?;
    let theorem = ecint_check::verify(&bytes)?;
    let (rank, points) = (theorem.statement().rank(), theorem.statement().points().to_vec());
    Ok(Proof { rank, points, certificate, bytes })
}

/// A certificate on these generators, or a point that lies outside their group.
fn certify(
    problem: &Problem,
    options: &Options,
    (bad, torsion, generators): (&BadReduction, &Torsion, &[Point]),
    auxiliaries: &mut Auxiliaries,
    found: &mut Vec<Point>,
) -> Result<Result<Certificate, Box<Point>>, Error> {
    options.enter(Stage::Saturation);
    let group = setting::group(&problem.curve, generators, &torsion.points)?;
    let mut saturator = Saturator::new(&group, auxiliaries);
    let mut outside_below = |bound: u32, auxiliaries: &mut Auxiliaries| {
        for prime in u32::primes_less_than(&bound) {
            if let Saturated::No(point) = saturator.at(prime, auxiliaries, options.deadline)? {
                return Ok(Some(point));
            }
        }
        Ok::<_, Error>(None)
    };
    if let Some(point) = outside_below(EARLY_SATURATION, auxiliaries)? {
        return Ok(Err(point));
    }

    options.enter(Stage::Ideals);
    let setting = &Setting::new(group.clone(), &bad.t_sets, options.deadline)?;
    let search = match strategy::search(setting, auxiliaries, options, found) {
        Err(error @ Error::Failed(_)) if !options.deadline.passed() => {
            return outside_below(LATE_SATURATION, auxiliaries)?.map(Err).ok_or(error);
        }
        outcome => outcome?,
    };
    options.enter(Stage::Saturation);
    // A point of the search that is no root lies outside Γ, or else the proof is wrong.
    let points = integral(problem, &search.points);
    if let Some(point) = integral(problem, found).iter().find(|point| !points.contains(point)) {
        return Err(Error::Failed(format!("the integral point {point} is not among the roots")));
    }
    let parts = Parts { bad, torsion, setting };
    assemble(parts, (search, &points), &mut saturator, auxiliaries, options.deadline)
}
