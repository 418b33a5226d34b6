//! Minimisation at one prime, as a walk on the tree of the lattices in its completion.
//!
//! At a lattice with basis T, the *excess* is 2v(det T) less the content of g∘T. It is convex on
//! the tree, and the level of the model is half of it, rounded up.

use super::integral::{Integral, determinant};
use super::lattice::{Condition, Vector};
use super::model::Model;
use super::place::Place;
use super::quartic::Quartic;

/// A point of the projective line over the residue field, which leads to a neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Direction {
    /// (1 : 0). After a step, this is the way back.
    Infinity,
    /// (r : 1).
    Finite(Integral),
}

#[derive(Clone)]
pub struct Vertex<'a> {
    pub place: &'a Place,
    basis: [Vector<2>; 2],
    /// g on the basis, with its content divided out.
    pub quartic: Quartic,
    pub excess: i64,
}

impl<'a> Vertex<'a> {
    /// The vertex of the model's own lattice.
    pub fn new(model: &Model, place: &'a Place) -> Vertex<'a> {
        let basis = &model.lattice.basis;
        let pairs = (0..basis.len()).flat_map(|j| (0..j).map(move |i| [&basis[i], &basis[j]]));
        let indices = pairs.map(|[x, y]| (place.valuation(&determinant(x, y)), [x, y]));
        let (index, [x, y]) = indices.min_by_key(|pair| pair.0).expect("the rank is 2 at least");
        // The integral quartic is g·denominator².
        let excess = 2 * index + 2 * place.valuation(&place.number(model.denominator.clone(), 0));
        let quartic = model.integral().on(x, y);
        Vertex { place, basis: [x.clone(), y.clone()], quartic, excess }.primitive()
    }

    fn primitive(mut self) -> Vertex<'a> {
        let content = self.quartic.0.iter().map(|x| self.place.valuation(x)).min().unwrap_or(0);
        if content > 0 {
            self.quartic.0 = self.quartic.0.map(|x| self.place.lowered(&x, content));
        }
        self.excess -= content;
        self
    }

    pub fn level(&self) -> i64 {
        (self.excess + 1).div_euclid(2)
    }

    pub fn neighbour(&self, direction: &Direction) -> Vertex<'a> {
        let (uniformiser, [first, second]) = (self.place.uniformiser(), &self.basis);
        let (quartic, dropped, kept) = match direction {
            Direction::Infinity => (self.quartic.reversed(), second, first.clone()),
            Direction::Finite(r) => {
                (self.quartic.shifted(r), first, [0, 1].map(|i| r * &first[i] + &second[i]))
            }
        };
        let basis = [dropped.each_ref().map(|x| x * &uniformiser), kept];
        let quartic = quartic.stretched(&uniformiser);
        Vertex { place: self.place, basis, quartic, excess: self.excess + 2 }.primitive()
    }

    /// A vertex of least excess. Only a triple root of the quartic modulo 𝔭 can lead downhill.
    pub fn lowest(mut self) -> Vertex<'a> {
        while let Some(next) = self.triple_root().map(|direction| self.neighbour(&direction)) {
            if next.excess >= self.excess {
                break;
            }
            self = next;
        }
        self
    }

    /// The quartic modulo 𝔭.
    pub fn reduction(&self) -> Quartic {
        Quartic(self.quartic.0.each_ref().map(|x| self.place.residue(x)))
    }

    fn triple_root(&self) -> Option<Direction> {
        let (place, reduction) = (self.place, self.reduction());
        let vanish = |numbers: &[Integral]| numbers.iter().all(|x| place.residue(x).is_zero());
        if vanish(&reduction.0[..3]) {
            return Some(Direction::Infinity);
        }
        let is_triple = |r: &Integral| vanish(&reduction.shifted(r).0[2..]);
        if place.below <= 3 {
            return place.residues(u64::MAX).into_iter().find(is_triple).map(Direction::Finite);
        }
        // At a triple root r the Hessian is a multiple of (x − r·z)⁴. If it is 0, the quartic is.
        let head = reduction.hessian_head();
        let power = if vanish(&head[..1]) { &reduction.0[..2] } else { &head };
        let leading = Some(power[0].scaled(-4)).filter(|_| !vanish(&power[..1]))?;
        let root = place.residue(&(place.inverse(&leading) * &power[1]));
        is_triple(&root).then_some(Direction::Finite(root))
    }

    /// What cuts this vertex out of the lattice at which a walk without turns back began.
    pub fn condition(&self) -> Condition<2> {
        let [first, second] = &self.basis;
        let form = [second[1].clone(), -second[0].clone()];
        Condition { form, valuation: self.place.valuation(&determinant(first, second)) }
    }
}
