//! The zeros in Z from a basis of a curve, by any map.

use super::ends;
use super::fibres::{Chain, Found};
use super::polynomials::{dense, read};
use super::proof::{General, Reduction};
use super::relation::{Growth, Relation};
use super::roots::roots;
use super::shells::Shells;
use super::top::Top;
use crate::arith::Field;
use crate::basis::{Basis, Gram, Lattice, Logarithms, PRECISION};
use crate::curve::Group;
use crate::logarithms::DAVID;
use crate::proof::rule::Premises;
use crate::solutions::Zeros;
use crate::theorem::Ring;
use crate::{Judged, Rule, work};
use std::collections::BTreeSet;

const RATIONAL: Rule = Rule::Named("Rational");

/// The logarithms and the heights of a basis of positive rank.
type Geometry<'a> = (&'a Logarithms, &'a Gram);

/// The image of a zero is T + ν·P, for one of few vectors ν. Or else its u is one of a few.
pub fn general(premises: &mut Premises, record: General) -> Judged<Zeros> {
    let basis = premises.take::<Basis>()?;
    if basis.shape().is_some() {
        premises.cite(DAVID);
    }
    let geometry = basis.shape().map(|shape| (&shape.logarithms, &shape.gram));
    Ok(over_group(basis.group(), geometry, &record)?.all_in(Ring::maximal(Field::RATIONAL)))
}

/// Checks the record, and gives the zeros whose image may lie in Γ. Rank 0 has no geometry.
pub fn over_group(group: &Group, geometry: Option<Geometry>, record: &General) -> Judged<Found> {
    let field = group.curve().field;
    ensure!(field == Field::RATIONAL, RATIONAL, "the curve is not over Q");
    let chain = Chain::check(field, &record.equations)?;
    let denominator = read(field, &record.denominator, 1)?;
    let (_, relation) = Relation::of_image(&chain, group.curve(), &denominator, &record.image)?;
    let growth = Growth::new(group.curve(), &relation.polynomial)?;

    // At these u there may be no image, or no bound on its height.
    let mut us = BTreeSet::from_iter(roots(&dense(&denominator))?);
    us.extend(roots(&growth.leading)?);

    let fits = record.reduction.is_some() == geometry.is_some();
    ensure!(fits, Join, "only a rank above 0 has shells");
    let Left { mut vectors, small } = match record.reduction.as_ref().zip(geometry) {
        Some((reduction, geometry)) => reduce(group, geometry, &growth, reduction)?,
        None => Left::default(),
    };

    // −ν gives the same values of x, since the torsion is closed under negation.
    vectors.insert(vec![0; group.rank()]);
    for vector in vectors {
        let free = group.combination(0, &vector)?;
        for torsion in group.torsion() {
            if let Some(x) = group.add(&free, torsion)?.x() {
                us.extend(relation.fibre(x)?);
            }
        }
    }
    let small = (-small..=small).map(|u| field.element(u, 0));
    chain.over(us.into_iter().chain(small))
}

/// Each zero has ν or −ν among the vectors, or has ν = 0, or has |u| ≤ `small`.
#[derive(Default)]
struct Left {
    vectors: BTreeSet<Vec<i64>>,
    small: i64,
}

fn reduce(group: &Group, geometry: Geometry, growth: &Growth, record: &Reduction) -> Judged<Left> {
    let (curve, (logarithms, gram)) = (group.curve(), geometry);
    let last = require!(record.shells.last(), Shells, "there is no shell").height;
    let highest = record.shells.iter().map(|shell| shell.height).fold(record.top, u32::max);
    ensure!(highest <= PRECISION, Limits, "the top or a shell is above {PRECISION}");

    // Above the last shell, the logarithm of an image is within κ/|u| of that of an end.
    let (logarithms, kappa) = ends::check(curve, logarithms, growth, &record.ends, last)?;
    let lattice = Lattice::of(curve, &logarithms)?;
    let top = Top::at(group, &lattice, gram, growth, &kappa, record.top);
    let enough = u64::from(record.top) >= top.needed;
    ensure!(enough, Top, "David's theorem does not exclude log |u| > 2^{}", record.top);

    let shells = Shells { logarithms, gram, growth, top, kappa };
    let mut vectors = shells.candidates(&record.shells)?;
    if !record.each_u {
        vectors.extend(shells.below(last)?);
        return Ok(Left { vectors, small: 0 });
    }
    let small = 2u64.saturating_pow(last);
    work::spend(small, 50)?;
    Ok(Left { vectors, small: small as i64 })
}
