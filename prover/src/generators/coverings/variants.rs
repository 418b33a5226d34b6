//! The other minimal models of a covering.
//!
//! At a bad prime the minimal lattices form a subtree. A point is *at home* at the last of them
//! that holds it. Each step away from home multiplies the region in which it is found by N𝔭, so
//! a few models that lie near all the homes are searched faster than one.

use crate::quartics::Integral;
use crate::quartics::Model;
use crate::quartics::Place;
use crate::quartics::lattice::{Condition, Lattice};
use crate::quartics::roots;
use crate::quartics::vertex::{Direction, Vertex};

/// The most directions in which to look for local points. Each has one with probability 1/2.
const DIRECTIONS: u64 = 20;
/// The samples in one direction at a small prime. At 2, squares depend on three more digits.
const LIFTS: usize = 16;
/// A model serves the homes within this factor. Below it, one larger region costs no more than two.
const FIRST_REACH: f64 = 2.5;
/// The most vertices that are visited at one prime.
const VERTICES: usize = 200;

/// Lattices for a minimal model that between them are near every point. There are at most `limit`.
pub fn variants(model: &Model, places: &[Place], limit: usize) -> Vec<Lattice<2>> {
    let trees: Vec<_> = places.iter().map(|place| Tree::new(model, place)).collect();
    let mut reach = FIRST_REACH;
    let choices = loop {
        let choices: Vec<_> = trees.iter().map(|tree| tree.cover(reach)).collect();
        if choices.iter().fold(1, |count, choice| choice.len().saturating_mul(count)) <= limit {
            break choices;
        }
        reach *= 2.0;
    };
    let mut lattices = vec![model.lattice.clone()];
    for (place, conditions) in places.iter().zip(choices) {
        let restricted = |lattice: &Lattice<2>, condition| {
            let mut lattice = lattice.clone();
            lattice.restrict(place, condition);
            lattice
        };
        let all = conditions.iter().flat_map(|c| lattices.iter().map(move |l| restricted(l, c)));
        lattices = all.collect();
    }
    lattices
}

struct Node<'a> {
    vertex: Vertex<'a>,
    /// The indices of the nodes from the root to this one.
    path: Vec<usize>,
}

/// The minimal lattices at one prime.
struct Tree<'a> {
    nodes: Vec<Node<'a>>,
    /// The nodes at which some local point is at home.
    homes: Vec<usize>,
    /// N𝔭, or a bound that no reach passes by much.
    step: f64,
}

impl<'a> Tree<'a> {
    fn new(model: &Model, place: &'a Place) -> Tree<'a> {
        let mut nodes = vec![Node { vertex: Vertex::new(model, place), path: vec![0] }];
        let (mut homes, mut index, least) = (Vec::new(), 0, nodes[0].vertex.level());
        while index < nodes.len().min(VERTICES) {
            let (vertex, path) = (nodes[index].vertex.clone(), nodes[index].path.clone());
            let reduction = vertex.reduction();
            let finite = roots(&reduction, place).into_iter().map(Direction::Finite);
            let infinite = (index == 0 && reduction.0[0].is_zero()).then_some(Direction::Infinity);
            let mut inward = if index == 0 { Vec::new() } else { vec![Direction::Infinity] };
            let mut onward = Vec::new();
            for direction in finite.chain(infinite) {
                let next = vertex.neighbour(&direction);
                if next.level() <= least {
                    onward.push(next);
                    inward.push(direction);
                }
            }
            // If the points all lie in one direction, that neighbour is a better home.
            match &with_points(&vertex, &inward)[..] {
                [] => {}
                [only] if is_small(place) => onward.push(vertex.neighbour(only)),
                _ => homes.push(index),
            }
            for vertex in onward {
                nodes.push(Node { vertex, path: [&path[..], &[nodes.len()]].concat() });
            }
            index += 1;
        }
        let step = u64::try_from(&place.norm()).unwrap_or(u64::MAX) as f64;
        Tree { nodes, homes, step }
    }

    /// The factor by which the region grows at one node, for a point that is at home at another.
    fn loss(&self, from: usize, to: usize) -> f64 {
        let (first, second) = (&self.nodes[from].path, &self.nodes[to].path);
        let shared = first.iter().zip(second).take_while(|(i, j)| i == j).count();
        libm::pow(self.step, (first.len() + second.len() - 2 * shared) as f64)
    }

    /// Few nodes, chosen greedily, that have every home within reach.
    fn cover(&self, reach: f64) -> Vec<Condition<2>> {
        let (mut open, mut chosen) = (self.homes.clone(), Vec::new());
        while !open.is_empty() || chosen.is_empty() {
            let merit = |&node: &usize| {
                let losses = open.iter().map(|&home| self.loss(node, home));
                let near = losses.filter(|&loss| loss <= reach);
                near.fold((0, 0.0), |(count, gain), loss| (count + 1, gain - loss))
            };
            let merits = (0..self.nodes.len()).rev().map(|node| (merit(&node), node));
            let best =
                merits.max_by(|(x, _), (y, _)| x.0.cmp(&y.0).then(f64::total_cmp(&x.1, &y.1)));
            let best = best.map_or(0, |(_, node)| node);
            open.retain(|&home| self.loss(best, home) > reach);
            chosen.push(self.nodes[best].vertex.condition());
        }
        chosen
    }
}

/// Whether the directions are so few that each is sampled in depth.
fn is_small(place: &Place) -> bool {
    place.norm() <= DIRECTIONS / 2
}

/// Up to two directions, other than the `inward` ones, in which a sample finds a local point.
fn with_points(vertex: &Vertex, inward: &[Direction]) -> Vec<Direction> {
    let (place, one) = (vertex.place, vertex.place.number(1, 0));
    let (residues, uniformiser) = (place.residues(DIRECTIONS), place.uniformiser());
    // Where the residues are few, the points may all lie near a root.
    let mut lifts = vec![place.number(0, 0)];
    while is_small(place) && lifts.len() < LIFTS {
        let longer = lifts.iter().flat_map(|lift| residues.iter().map(move |digit| lift + digit));
        lifts = longer.map(|lift| lift * &uniformiser).collect();
    }
    // An odd content leaves a factor τ/p, which is τ·p up to a square.
    let odd = vertex.excess % 2 != 0;
    let factor = if odd { place.tau.scaled(place.below.clone()) } else { one.clone() };
    let directions = residues.into_iter().map(Direction::Finite).chain([Direction::Infinity]);
    let has_point = |direction: &Direction| {
        let sample = |lift: &Integral| match direction {
            Direction::Infinity => [one.clone(), lift.clone()],
            Direction::Finite(r) => [r + lift, one.clone()],
        };
        lifts.iter().any(|lift| place.is_square(&(vertex.quartic.at(&sample(lift)) * &factor)))
    };
    directions.filter(|direction| !inward.contains(direction)).filter(has_point).take(2).collect()
}
