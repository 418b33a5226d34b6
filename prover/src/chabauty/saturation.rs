//! Saturation at one prime ℓ in rank at most 2: reductions that tell Γ/ℓΓ from zero, or a point that ℓ divides.

use crate::curve::finite::{FiniteCurve, FinitePoint};
use crate::curve::{Auxiliaries, divide};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Vector};
use ecint_check::conditions::{Group, Saturation};
use ecint_check::curve::Point;
use std::collections::{BTreeMap, BTreeSet};

/// After this many reductions that settle nothing, a point is suspected of being divisible.
const PATIENCE: usize = 8;

pub enum Saturated {
    /// These auxiliary primes show it.
    Yes(Vec<usize>),
    /// This point lies outside Γ, and its multiple by ℓ inside.
    No(Box<Point>),
}

pub struct Saturator<'a> {
    group: &'a Group,
    /// On the integral model.
    torsion: Vec<Option<[Element; 2]>>,
    generators: Vec<Option<[Element; 2]>>,
    witnesses: BTreeMap<u32, Vec<usize>>,
}

impl<'a> Saturator<'a> {
    pub fn new(group: &'a Group, auxiliaries: &Auxiliaries) -> Saturator<'a> {
        let on_model =
            |points: &[Point]| points.iter().map(|point| auxiliaries.model.point(point)).collect();
        let (torsion, generators) = (on_model(group.torsion()), on_model(group.generators()));
        Saturator { group, torsion, generators, witnesses: BTreeMap::new() }
    }

    pub fn at(
        &mut self,
        prime: u32,
        auxiliaries: &mut Auxiliaries,
        deadline: Deadline,
    ) -> Result<Saturated, Error> {
        if let Some(used) = self.witnesses.get(&prime) {
            return Ok(Saturated::Yes(used.clone()));
        }
        let mut doubtful = Saturation::classes(self.group, prime)?;
        let (mut used, mut idle, mut index) = (Vec::new(), 0usize, 0);
        while !doubtful.is_empty() {
            let curve = auxiliaries.get(index);
            if curve.order.is_multiple_of(prime) {
                deadline.check("saturating the generators")?;
                let before = doubtful.len();
                self.keep_divisible(curve, prime, &mut doubtful);
                idle += 1;
                if doubtful.len() < before {
                    used.push(index);
                    idle = 0;
                }
                // Each further idle round tries the next of the doubtful points.
                let suspect = idle.checked_sub(PATIENCE).and_then(|turn| doubtful.get(turn));
                if let Some(&(torsion, v)) = suspect.filter(|(_, v)| *v != [0, 0]) {
                    let point = deadline.watch("saturating the generators", || {
                        Ok(self.group.point(torsion, v)?)
                    })?;
                    if let Some(divided) = divide(self.group.curve(), &point, prime, deadline)? {
                        return Ok(Saturated::No(Box::new(divided)));
                    }
                }
            }
            index += 1;
        }
        self.witnesses.insert(prime, used.clone());
        Ok(Saturated::Yes(used))
    }

    /// Keeps the points T + v·P that are multiples of ℓ on a reduction whose order ℓ divides.
    fn keep_divisible(&self, curve: &FiniteCurve, prime: u32, points: &mut Vec<(usize, Vector)>) {
        // If the ℓ-part is cyclic, the multiples of ℓ are the kernel of order/ℓ.
        let (order, prime) = (u64::from(curve.order), u64::from(prime));
        let cyclic = curve.characteristic % prime != 1 || !order.is_multiple_of(prime * prime);
        let mut multiples = BTreeSet::from([None]);
        if !cyclic {
            let times = |point| curve.multiply(Some(point), prime).map(|[x, _]| x);
            multiples.extend(curve.points_up_to_sign().map(times));
        }
        let image =
            |point| curve.multiply(curve.point(point), if cyclic { order / prime } else { 1 });
        let torsion: Vec<FinitePoint> = self.torsion.iter().map(image).collect();
        let generators: Vec<FinitePoint> = self.generators.iter().map(image).collect();
        points.retain(|&(t, v)| {
            let terms = generators.iter().zip(v).map(|(&point, n)| curve.multiply(point, n as u64));
            let point = terms.fold(torsion[t], |sum, term| curve.add(sum, term));
            multiples.contains(&point.map(|[x, _]| x))
        });
    }
}
