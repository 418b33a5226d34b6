//! The account of a basis, and of a list by elliptic logarithms.

use super::account::Section;
use super::leg::Leg;
use super::position::Place;
use super::words::{count, join};
use ecint_check::basis::Gram;
use ecint_check::basis::proof::Gaussian;
use ecint_check::basis::proof::{Geometry, Proof};
use ecint_check::curve::Point;
use ecint_check::logarithms::proof::Reduction;
use malachite::base::num::conversion::traits::RoundingFrom;
use malachite::base::rounding_modes::RoundingMode;
use malachite::{Integer, Rational};
use std::collections::BTreeMap;

/// A longer list of primes is given by its ends.
const LISTED_PRIMES: usize = 12;

/// The heights above `from` and up to the range before, with the integral points among them.
pub struct Range {
    pub from: u32,
    /// In words.
    pub to: String,
    pub points: usize,
}

/// The periods, the logarithms and the heights of a proof in positive rank.
#[derive(Clone, Copy)]
pub struct Torus<'a>(pub &'a Geometry);

impl Torus<'_> {
    /// A period or a logarithm, as a real and an imaginary part.
    pub fn value(&self, parts: &Gaussian) -> [f64; 2] {
        parts.each_ref().map(|part| {
            let units: Integer = part.parse().expect("the checker has read the number");
            f64::rounding_from(Rational::from(units) >> self.0.precision, RoundingMode::Nearest).0
        })
    }

    /// The height pairing of two generators, to base 2.
    fn pairing(&self, i: usize, j: usize) -> f64 {
        self.0.gram[i.max(j)][i.min(j)] as f64 / (1u64 << Gram::UNIT) as f64
    }

    /// The canonical height, to base 2.
    pub fn height(&self, place: &Place) -> f64 {
        let terms = || place.coefficients.iter().map(|&n| n as f64).enumerate();
        terms().flat_map(|(i, m)| terms().map(move |(j, n)| m * n * self.pairing(i, j))).sum()
    }

    /// The shells from the top down, and then what lies below the last.
    pub fn ranges(&self, reduction: &Reduction, places: &BTreeMap<Point, Place>) -> Vec<Range> {
        let heights: Vec<_> = places.values().map(|place| self.height(place)).collect();
        let (mut ranges, mut to, mut above) = (Vec::new(), format!("2^{}", reduction.top), 0);
        for from in reduction.shells.iter().map(|shell| shell.height).chain([0]) {
            let higher = heights.iter().filter(|&&h| from == 0 || h > f64::from(from)).count();
            ranges.push(Range { from, to, points: higher - above });
            (to, above) = (from.to_string(), higher);
        }
        ranges
    }

    fn period_section(&self) -> Section {
        let prose = format!(
            "The elliptic logarithm $z$ takes the curve to the complex plane modulo two periods. \
             The certificate gives them, and $z$ at each generator, to {} binary places. The \
             checker confirms each by the exponential map, and that the periods are a basis by \
             their area.",
            self.0.precision
        );
        let periods = (1..).zip(&self.0.periods).map(|(i, z)| (format!("period {i}"), z));
        let logarithms = (1..).zip(&self.0.logarithms).map(|(i, z)| (format!("z(P{i})"), z));
        let row = |(name, z)| {
            let [real, imaginary] = self.value(z);
            let size = real.hypot(imaginary);
            vec![name, decimal(real, size), decimal(imaginary, size)]
        };
        let rows = periods.chain(logarithms).map(row).collect();
        let columns = &["number", "real part", "imaginary part"];
        Section { title: "Periods and logarithms", prose, columns, rows }
    }

    fn height_section(&self) -> Section {
        let prose = "They are canonical, absolute and to base 2: times log 2, they are Sage's. \
                     The matrix of the pairing is checked to be positive definite, \
                     so the generators are independent.";
        let row = |i: usize| {
            let earlier = join((0..i).map(|j| format!("{:.4}", self.pairing(i, j))), ", ");
            vec![format!("P{}", i + 1), format!("{:.4}", self.pairing(i, i)), earlier]
        };
        let mut rows: Vec<_> = (0..self.0.gram.len()).map(row).collect();
        let mut columns = &["generator", "height", "pairing with those before it"][..];
        if let [only] = &mut rows[..] {
            only.pop();
            columns = &columns[..2];
        }
        Section { title: "Heights", prose: prose.into(), columns, rows }
    }

    fn top_section(&self, reduction: &Reduction) -> Section {
        let prose = format!(
            "An integral point of large height $H$ has a logarithm within about $2^(-H/2)$ of a \
             period. David's theorem on linear forms in elliptic logarithms keeps it further away \
             than that once $H$ is above $2^{}$. That theorem is used without proof.",
            reduction.top
        );
        Section { title: "David's bound", prose, columns: &[], rows: vec![] }
    }

    fn shell_section(&self, reduction: &Reduction, places: &BTreeMap<Point, Place>) -> Section {
        let prose = format!(
            "The heights below that bound are cut into {} and a core. The integral points of a \
             shell are short vectors of a lattice of rank {}, for which the certificate gives a \
             reduced basis. The checker enumerates those, and in the core all points. Each that it \
             meets is listed, or is not integral.",
            count(reduction.shells.len(), "shell"),
            self.0.logarithms.len() + 2
        );
        let row = |(index, Range { from, to, points }): (usize, Range)| {
            let name = if from == 0 { "core".to_string() } else { format!("shell {index}") };
            vec![name, format!("{from} to {to}"), points.to_string()]
        };
        let rows = self.ranges(reduction, places).into_iter().enumerate().map(row).collect();
        Section { title: "Shells", prose, columns: &["part", "heights", "integral points"], rows }
    }
}

impl Leg {
    pub(super) fn logarithm_account(&self, proof: &Proof) -> Vec<Section> {
        let Some(torus) = proof.geometry.as_ref().map(Torus) else {
            let prose = "Every point is a torsion point, so each is tried. No logarithm is needed.";
            return vec![Section {
                title: "Rank 0",
                prose: prose.into(),
                columns: &[],
                rows: vec![],
            }];
        };
        let mut sections =
            vec![torus.period_section(), torus.height_section(), self.index_section(proof, torus)];
        if let Some(reduction) = &self.reduction {
            sections.push(torus.top_section(reduction));
            sections.push(torus.shell_section(reduction, self.places()));
        }
        sections
    }

    fn index_section(&self, proof: &Proof, Torus(geometry): Torus) -> Section {
        let primes: Vec<_> = proof.saturation.iter().map(|witness| witness.prime).collect();
        let saturation = match &primes[..] {
            [] => String::new(),
            [first, .., last] if primes.len() > LISTED_PRIMES => {
                format!(
                    " Reductions show it saturated at {} primes from {first} to {last}.",
                    primes.len()
                )
            }
            _ => format!(" Reductions show it saturated at {}.", join(&primes, ", ")),
        };
        let prose = format!(
            "By Blichfeldt's theorem, the group spanned by the generators and the torsion has index \
             below {}.{saturation} So it is all of ${}$.",
            geometry.index.bound,
            self.subject().group()
        );
        Section { title: "Index", prose, columns: &[], rows: vec![] }
    }
}

/// A part of a complex number of this size, to ten digits of that size.
fn decimal(part: f64, size: f64) -> String {
    let places = (9.0 - size.log10().floor()).clamp(0.0, f64::MAX_10_EXP.into()) as usize;
    let text = format!("{part:.places$}");
    if text.contains(|digit| ('1'..='9').contains(&digit)) { text } else { "0".to_string() }
}
