//! Points and claimed lists, in the user's unknowns or on the Weierstrass model.

use super::notation::Notation;
use crate::equations::weierstrass::Chart;
use crate::question::Error;
use ecint_check::arith::{Element, Point};
use ecint_reader::claim::{self, Listed, Numbers};
use ecint_reader::equation::points;

/// The entries in the order of the text, with each `±` expanded and repeats kept.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Point(Point),
    /// An x-coordinate alone.
    Abscissa(Element),
}

/// Reads a claim in the user's unknowns, with a sentence on each choice that was made. It does not
/// test that the entries are solutions.
pub fn read_solutions(
    text: &str,
    notation: &Notation,
) -> Result<(Vec<Listed>, Vec<String>), Error> {
    Ok(claim::read_claim(text, &notation.written, Numbers::Values)?)
}

/// Reads a claim, and carries its entries from the user's unknowns to the Weierstrass model. It
/// does not test that the points are integral or lie on the curve.
pub fn read_claim(text: &str, notation: &Notation) -> Result<Claim, Error> {
    read_noted_claim(text, notation).map(|(claim, _)| claim)
}

/// As [`read_claim`], with a sentence on each choice that was made in reading the claim.
pub fn read_noted_claim(text: &str, notation: &Notation) -> Result<(Claim, Vec<String>), Error> {
    let (entries, notes) = read_solutions(text, notation)?;
    Ok((Claim::on_model(entries, chart(notation)?), notes))
}

/// Reads a list of points, and carries them from the user's unknowns to the Weierstrass model. It
/// does not test that they lie on the curve.
pub fn read_points(text: &str, notation: &Notation) -> Result<Vec<Point>, Error> {
    let (points, chart) = (points::read_points(text, &notation.written)?, chart(notation)?);
    Ok(points.into_iter().map(|point| chart.to_model(point)).collect())
}

impl Claim {
    /// The other reading of bare numbers such as `3, 5`: two by two, as points.
    pub(crate) fn in_pairs(text: &str, notation: &Notation) -> Option<Claim> {
        let (entries, _) = claim::read_claim(text, &notation.written, Numbers::Solutions).ok()?;
        Some(Claim::on_model(entries, notation.chart.as_ref()?))
    }

    fn on_model(entries: Vec<Listed>, chart: &Chart) -> Claim {
        let [s, _] = chart.scale();
        let entry = |listed| match listed {
            Listed::Solution(pair) => {
                Entry::Point(chart.to_model(Point::Affine(pair[0].clone(), pair[1].clone())))
            }
            Listed::Value { value, .. } => Entry::Abscissa(value * &s),
            Listed::Infinity => Entry::Point(Point::Origin),
        };
        Claim { entries: entries.into_iter().map(entry).collect() }
    }
}

fn chart(notation: &Notation) -> Result<&Chart, Error> {
    let reason = "this equation is no Weierstrass equation, so `read_solutions` reads its lists";
    notation.chart.as_ref().ok_or_else(|| Error::Invalid(reason.to_string()))
}
