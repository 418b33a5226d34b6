//! The group Γ with everything that evaluating 𝒟 on it takes.

use super::ideals::{component_lattice, ideal_generators};
use crate::arith::field::number;
use crate::curve::listed_group;
use crate::curve::points::coordinates;
use crate::question::{Deadline, Error};
use ecint_check::arith::Lattice;
use ecint_check::certificate;
use ecint_check::conditions::{Group, Ideals, Statement, TSets};
use ecint_check::curve::{Curve, Point};

pub struct Setting {
    pub group: Group,
    pub ideals: Ideals,
    /// The vectors that change no class of t modulo 2.
    pub components: Lattice,
    /// The ideals, as a certificate gives them.
    pub listed_ideals: certificate::Ideals,
}

impl Setting {
    pub fn new(group: Group, t_sets: &TSets, deadline: Deadline) -> Result<Setting, Error> {
        let listed_ideals = ideal_generators(&group, t_sets, deadline)?;
        let ideals = Ideals::check(&group, t_sets, &listed_ideals)?;
        let components = component_lattice(&group, &ideals)?;
        Ok(Setting { group, ideals, components, listed_ideals })
    }
}

/// The claim that a curve of at most this rank has these integral points.
pub fn statement(curve: &Curve, rank: usize, points: &[Point]) -> certificate::Statement {
    let (disc, ainvs) = (curve.field.disc(), curve.a.each_ref().map(number));
    let points = points.iter().filter_map(coordinates).collect();
    certificate::Statement { disc, ainvs, rank: rank as u32, points }
}

/// The group that at most two generators and a sorted torsion subgroup span.
pub fn group(curve: &Curve, generators: &[Point], torsion: &[Point]) -> Result<Group, Error> {
    let claim = Statement::check(&statement(curve, generators.len(), &[]))?;
    Ok(Group::check(&claim, &listed_group(generators, torsion))?)
}
