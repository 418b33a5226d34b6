//! Cover: up to sign, every root in every cell is listed, and each witness covers its root.

use super::discs::Logarithm;
use super::{Discs, Group, Ideals, Leaves, Saturation};
use crate::arith::{Lattice, Quadratic, STENCIL, Vector, sum};
use crate::certificate::{Certificate, Label, Step};
use crate::{Budget, Checked, Rejection, numbers};
use std::collections::BTreeMap;

/// No integral point is missing from the list.
pub struct Cover(());

/// The coset centre + lattice, where the lattice lies in p^depth times the kernel.
#[derive(Clone, Copy)]
pub(super) struct Coset {
    pub centre: Vector,
    pub lattice: Lattice,
    depth: u32,
}

/// The equation log 𝒟 = log τ on one disc, for one label.
struct Equation<'a> {
    discs: &'a Discs,
    torsion: usize,
    origin: Vector,
    /// log 𝒟 on the disc. It is right modulo p³.
    model: &'a [Quadratic; 2],
    label: &'a Label,
    log_tau: Logarithm,
    budget: &'a Budget,
}

impl Cover {
    pub fn check(
        (group, _): (&Group, &Saturation),
        ideals: &Ideals,
        discs: &Discs,
        leaves: &Leaves,
        certificate: &Certificate,
        budget: &Budget,
    ) -> Checked<Cover> {
        let lattices =
            certificate.lattices.iter().map(|&basis| numbers::lattice(basis, group.rank()));
        let lattices: Vec<_> = lattices.collect::<Checked<_>>()?;
        let mut listed = certificate.roots.iter().enumerate();
        let mut logarithms = BTreeMap::new();

        for (torsion, origin) in Cover::discs(group, discs, budget)? {
            let model =
                &discs.interpolate((torsion, origin), &discs.kernel, discs.precision, budget)?;
            for centre in discs.kernel.cosets(origin, discs.cells) {
                let cell = Coset { centre, lattice: discs.cells, depth: 0 };
                for label in &discs.labels(ideals, torsion, centre, budget)? {
                    let log_tau =
                        *logarithms.entry(label.clone()).or_insert_with(|| discs.log_tau(label));
                    let equation =
                        Equation { discs, torsion, origin, model, label, log_tau, budget };
                    for coset in equation.roots(cell, certificate.discs.depth)? {
                        let found = (torsion, coset.centre, Some(label));
                        let next = listed.next().filter(|(_, root)| {
                            let label = certificate.labels.get(root.label as usize);
                            (root.torsion as usize, root.centre, label) == found
                        });
                        let (i, root) =
                            require!(next, Cover, "the root {found:?} is not listed next");
                        let locate = |r: Rejection| Rejection {
                            detail: format!("root {i}, {}", r.detail),
                            ..r
                        };
                        equation.follow(coset, &root.witness, &lattices, leaves).map_err(locate)?;
                    }
                }
            }
        }
        ensure!(listed.next().is_none(), Cover, "a listed root is not a root");
        Ok(Cover(()))
    }

    /// The discs that avoid the origin, without those that come after their negatives.
    pub fn discs(group: &Group, discs: &Discs, budget: &Budget) -> Checked<Vec<(usize, Vector)>> {
        let (whole, kernel, mut all) = (Lattice::whole(group.rank()), discs.kernel, Vec::new());
        for torsion in 0..group.torsion().len() {
            budget.spend(whole.index(&discs.cells), 30)?;
            let opposite = group.multiple(torsion, -1);
            for v in whole.cosets([0, 0], kernel) {
                let first = (torsion, v) <= (opposite, kernel.reduce(v.map(|n| -n)));
                if first && !discs.meets_origin(torsion, v, budget)? {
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
        ensure!(depth < self.discs.precision, Cover, "depth {depth} exceeds the precision");
        (0..depth).try_fold(vec![cell], |cosets, _| {
            let finer = cosets.into_iter().map(|coset| self.refine(coset));
            Ok(finer.collect::<Checked<Vec<_>>>()?.concat())
        })
    }

    /// The cosets of p·lattice on which the equation holds modulo p^(depth + 2).
    fn refine(&self, Coset { centre, lattice, depth }: Coset) -> Checked<Vec<Coset>> {
        let Discs { p, precision, kernel, .. } = *self.discs;
        ensure!(depth + 2 <= precision, Cover, "depth {} exceeds the precision", depth + 1);
        let finer = require!(lattice.scaled(p), Limits, "a lattice is too large");
        self.budget.spend(lattice.index(&finer) + 30, 5)?;
        let offset = sum(centre, self.origin.map(|n| -n));
        let values = STENCIL.map(|u| {
            let coordinates = kernel.divide(sum(offset, lattice.vector(u))).0;
            self.model.map(|part| part.at(coordinates))
        });
        // On the coset, log 𝒟 − model is divisible by p³ and constant modulo p^(depth + 3).
        let at_centre = match depth {
            0 | 1 => values[0],
            _ => self.discs.log_denominator(self.torsion, centre, self.budget)?,
        };
        let difference = [0, 1].map(|i| {
            let constant = at_centre[i] - values[0][i] - self.log_tau[i];
            Quadratic::through(values.map(|value| value[i] + constant), p.pow(depth + 2))
        });
        let [rows, columns] = lattice.ratios(&finer);
        let row = |u| {
            let values = (0..columns).zip(difference[0].row(u).zip(difference[1].row(u)));
            values.filter(|(_, value)| *value == (0, 0)).map(move |(v, _)| [u, v])
        };
        let coset = |u| Coset {
            centre: lattice.coset(centre, u, &finer),
            lattice: finer,
            depth: depth + 1,
        };
        let cosets: Vec<_> = (0..rows).flat_map(row).map(coset).collect();
        // This pays for their memory.
        self.budget.spend(cosets.len() as u64, 200)?;
        Ok(cosets)
    }

    /// Follows a witness until no coset is left.
    fn follow(
        &self,
        root: Coset,
        witness: &[Step],
        lattices: &[Lattice],
        leaves: &Leaves,
    ) -> Checked<()> {
        let mut open = vec![root];
        for (i, &step) in witness.iter().enumerate() {
            let coset = require!(open.pop(), Cover, "step {i}: no coset is left");
            let children = match step {
                Step::Refine => self.refine(coset)?,
                Step::Split(index) => {
                    let finer =
                        lattices.get(index as usize).filter(|finer| coset.lattice.contains(finer));
                    let &lattice =
                        require!(finer, Cover, "step {i}: lattice {index} is no sublattice");
                    let count = coset.lattice.index(&lattice);
                    ensure!(
                        count < (witness.len() - i) as u64,
                        Cover,
                        "step {i}: a child is missing"
                    );
                    self.budget.spend(count, 100)?;
                    let centres = coset.lattice.cosets(coset.centre, lattice);
                    centres.map(|centre| Coset { centre, lattice, ..coset }).collect()
                }
                Step::Exclude(test) => {
                    leaves.exclude(i, test, (self.torsion, &coset), self.label, self.budget)?;
                    continue;
                }
                Step::Close(ball) => {
                    leaves.close(i, ball, (self.torsion, &coset), self.label)?;
                    continue;
                }
            };
            open.extend(children.into_iter().rev());
        }
        ensure!(open.is_empty(), Cover, "end of the witness: a child is missing");
        Ok(())
    }
}
