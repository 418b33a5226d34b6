//! Cover: up to sign, every root in every cell is listed, and each witness covers its root.

use super::discs::Logarithm;
use super::proof::{Label, Step};
use super::{Discs, Ideals, Lattice, Leaves, Proof, Quadratic, STENCIL, Saturation, Vector, sum};
use crate::curve::Group;
use crate::{Checked, work};
use std::collections::BTreeMap;

/// No integral point is missing from the list.
pub struct Cover(());

/// The points T + (centre + lattice)·P, where the lattice lies in p^depth times that of the cells.
/// In a ball it is p^depth times the kernel.
#[derive(Clone, Copy)]
pub(super) struct Coset {
    pub torsion: usize,
    pub centre: Vector,
    pub lattice: Lattice,
    pub depth: u32,
}

/// The equation log 𝒟 = log τ on one disc, for one label.
struct Equation<'a> {
    discs: &'a Discs,
    origin: Vector,
    /// log 𝒟 on the disc. It is right modulo N·p³.
    model: &'a [Quadratic; 2],
    label: &'a Label,
    log_tau: Logarithm,
}

impl Cover {
    pub(crate) fn walk(
        group: &Group,
        _: &Saturation,
        ideals: &Ideals,
        discs: &Discs,
        leaves: &Leaves,
        cert: &Proof,
    ) -> Checked<Cover> {
        let lattices = cert.lattices.iter().map(|&basis| Lattice::read(basis, group.rank()));
        let lattices: Vec<_> = lattices.collect::<Checked<_>>()?;
        let (mut listed, mut logarithms) = (cert.roots.iter().enumerate(), BTreeMap::new());
        ensure!(cert.discs.depth < discs.precision, Cover, "the depth exceeds the precision");

        for (torsion, origin) in Cover::discs(group, discs)? {
            let model = &discs.interpolate(torsion, origin, &discs.kernel, discs.precision)?;
            for centre in discs.kernel.cosets(origin, discs.cells) {
                let cell = Coset { torsion, centre, lattice: discs.cells, depth: 0 };
                for label in &discs.labels(ideals, torsion, centre)? {
                    let known = logarithms.entry(label.clone());
                    let log_tau = *known.or_insert_with(|| discs.log_tau(label));
                    let equation = Equation { discs, origin, model, label, log_tau };
                    for coset in equation.roots(cell, cert.discs.depth)? {
                        let found = (torsion, coset.centre, label);
                        let next = listed.next().filter(|(_, root)| {
                            (root.torsion as usize, root.centre) == (torsion, coset.centre)
                                && cert.labels.get(root.label as usize) == Some(label)
                        });
                        let (i, root) = require!(next, Cover, "{found:?} is not the next root");
                        let followed = equation.follow(coset, &root.witness, &lattices, leaves);
                        followed.map_err(|why| why.at("root", i))?;
                    }
                }
            }
        }
        ensure!(listed.next().is_none(), Cover, "a listed root is not a root");
        Ok(Cover(()))
    }

    /// The discs that avoid the origin, without those that come after their negatives.
    pub fn discs(group: &Group, discs: &Discs) -> Checked<Vec<(usize, Vector)>> {
        let (whole, kernel, mut all) = (Lattice::whole(group.rank()), discs.kernel, Vec::new());
        for torsion in 0..group.torsion().len() {
            work::spend(whole.index(&discs.cells), 20)?;
            let opposite = group.multiple(torsion, -1);
            for v in whole.cosets([0, 0], kernel) {
                let first = (torsion, v) <= (opposite, kernel.reduce(v.map(|n| -n)));
                if first && !discs.meets_origin(torsion, v)? {
                    all.push((torsion, v));
                }
            }
        }
        Ok(all)
    }
}

impl Equation<'_> {
    /// The cosets at a given depth on which the equation can hold.
    fn roots(&self, cell: Coset, depth: u32) -> Checked<Vec<Coset>> {
        work::spend(1, 10)?;
        (0..depth).try_fold(vec![cell], |cosets, _| {
            let finer = cosets.into_iter().map(|coset| self.refine(coset));
            Ok(finer.collect::<Checked<Vec<_>>>()?.concat())
        })
    }

    /// The cosets of p·lattice on which the equation holds modulo p^(depth + 2 + idle).
    fn refine(&self, Coset { torsion, centre, lattice, depth }: Coset) -> Checked<Vec<Coset>> {
        let Discs { p, precision, idle, kernel, .. } = *self.discs;
        let digits = depth + 2 + idle;
        ensure!(digits <= precision, Cover, "depth {} exceeds the precision", depth + 1);
        let finer = require!(lattice.scaled(p), Limits, "a lattice is too large");
        let [rows, columns] = lattice.ratios(&finer);
        work::spend(1, (100 + rows * (columns + 10)) as u64)?;
        let offset = sum(centre, self.origin.map(|n| -n));
        let values = STENCIL.map(|u| {
            let coordinates = kernel.divide(sum(offset, lattice.vector(u))).0;
            self.model.map(|part| part.at(coordinates))
        });
        // (log 𝒟 − model)/N is divisible by p³, and constant on the coset modulo p^(depth + 3).
        let at_centre = match depth {
            0 | 1 => values[0],
            _ => self.discs.log_denominator(torsion, centre)?,
        };
        let difference = [0, 1].map(|i| {
            let constant = at_centre[i] - values[0][i] - self.log_tau[i];
            Quadratic::through(values.map(|value| value[i] + constant), p.pow(digits))
        });
        let mut cosets = Vec::new();
        for u in 0..rows {
            let row = (0..columns).zip(difference[0].row(u).zip(difference[1].row(u)));
            for (v, _) in row.filter(|(_, value)| *value == (0, 0)) {
                // This pays for the memory.
                work::spend(1, 200)?;
                let centre = lattice.coset(centre, [u, v], &finer);
                cosets.push(Coset { torsion, centre, lattice: finer, depth: depth + 1 });
            }
        }
        Ok(cosets)
    }

    /// Follows a witness until no coset is left.
    fn follow(&self, root: Coset, steps: &[Step], finer: &[Lattice], ends: &Leaves) -> Checked<()> {
        let mut open = vec![root];
        for (i, &step) in steps.iter().enumerate() {
            let coset = require!(open.pop(), Cover, "step {i}: no coset is left");
            let others = open.len();
            let outcome = match step {
                Step::Refine => self.refine(coset).map(|children| open.extend(children)),
                Step::Split(index) => split(coset, finer.get(index as usize), &mut open),
                Step::Exclude(test) => ends.exclude(test, &coset, self.label),
                Step::Close(ball) => ends.close(ball, &coset, self.label),
            };
            outcome.map_err(|why| why.at("step", i))?;
            // The first child comes next.
            open[others..].reverse();
        }
        ensure!(open.is_empty(), Cover, "end of the witness: a child is missing");
        Ok(())
    }
}

/// Opens the cosets of a sublattice that make up a coset.
fn split(coset: Coset, finer: Option<&Lattice>, open: &mut Vec<Coset>) -> Checked<()> {
    let finer = finer.filter(|finer| coset.lattice.contains(finer));
    let &lattice = require!(finer, Cover, "the split names no sublattice");
    // This also pays for the memory.
    work::spend(coset.lattice.index(&lattice), 100)?;
    let centres = coset.lattice.cosets(coset.centre, lattice);
    open.extend(centres.map(|centre| Coset { centre, lattice, ..coset }));
    Ok(())
}
