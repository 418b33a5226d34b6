//! A curve with its bad primes, and the points on it that the algorithms start from.

use crate::arith::factor::Factorer;
use crate::chabauty::{Saturated, Saturator, setting};
use crate::curve::Auxiliaries;
use crate::curve::BadReduction;
use crate::curve::{CanonicalHeight, Span, Torsion};
use crate::generators::{Finder, insert_given, test_stated_rank};
use crate::question::{Error, Options, Problem};
use ecint_check::curve::{Curve, Point};

/// What the algorithms need at every p.
pub struct Subject<'a> {
    pub problem: &'a Problem,
    pub options: Options<'a>,
    pub bad: BadReduction,
}

/// P and Q, with the torsion subgroup.
#[derive(Clone, Debug)]
pub struct Basis {
    pub generators: [Point; 2],
    pub torsion: Vec<Point>,
}

impl<'a> Subject<'a> {
    /// Factors the discriminant. Of the options, the factors and the deadline count.
    pub fn new(problem: &'a Problem, options: &Options<'a>) -> Result<Subject<'a>, Error> {
        problem.validate()?;
        let factorer = Factorer { hints: options.factors, deadline: options.deadline };
        let bad = BadReduction::new(&problem.curve, factorer)?;
        Ok(Subject { problem, options: options.clone(), bad })
    }

    pub fn curve(&self) -> &'a Curve {
        &self.problem.curve
    }

    /// The given points or, if there are none, the generators that the prover finds, at any rank.
    pub fn points(&self) -> Result<Vec<Point>, Error> {
        if !self.problem.generators.is_empty() {
            return Ok(self.problem.generators.clone());
        }
        let height = CanonicalHeight::new(self.curve(), self.bad.t_sets.local_data());
        let mut span = Span::new(&height);
        self.fill(&mut span, &mut Auxiliaries::new(self.curve()))?;
        Ok(span.basis().to_vec())
    }

    /// Two generators that are saturated at these primes: the given ones, if they will do.
    ///
    /// Every point of a curve of rank 2 then has coefficients that are integral at these primes.
    pub fn basis(&self, primes: &[u32]) -> Result<Basis, Error> {
        let (curve, deadline) = (self.curve(), self.options.deadline);
        let auxiliaries = &mut Auxiliaries::new(curve);
        let height = CanonicalHeight::new(curve, self.bad.t_sets.local_data());
        let mut span = Span::new(&height);
        self.fill(&mut span, auxiliaries)?;
        crate::chabauty::applies(curve.field, span.rank())?;
        let torsion = Torsion::new(curve, auxiliaries, deadline)?.points;
        let given = &self.problem.generators[..];
        let mut points = if given.len() == span.rank() { given } else { span.basis() }.to_vec();
        'larger: loop {
            let generators: [Point; 2] = points.try_into().map_err(|points: Vec<_>| {
                Error::OutOfScope(format!(
                    "the rank is {}, and the paper's Algorithm 2 is for rank 2; `ecint prove` also \
                     takes ranks 0 and 1",
                    points.len()
                ))
            })?;
            let group = setting::group(curve, &generators, &torsion)?;
            let mut saturator = Saturator::new(&group, auxiliaries);
            for &prime in primes {
                if let Saturated::No(outside) = saturator.at(prime, auxiliaries, deadline)? {
                    span.insert_within(&outside, deadline)?;
                    points = span.basis().to_vec();
                    continue 'larger;
                }
            }
            return Ok(Basis { generators, torsion });
        }
    }

    fn fill(&self, span: &mut Span, auxiliaries: &mut Auxiliaries) -> Result<(), Error> {
        let (stated, deadline) = (self.problem.stated_rank(), self.options.deadline);
        insert_given(span, &self.problem.generators, deadline)?;
        Finder::new(self.curve(), auxiliaries, &[], deadline)?
            .search_blindly(span, stated, deadline)?;
        test_stated_rank(span, stated)
    }
}
