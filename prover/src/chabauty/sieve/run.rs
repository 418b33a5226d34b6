//! Running plans on the roots, until each has a witness.

use super::atoms::strip;
use super::forest::{Forest, NodeId};
use super::plan::{Plan, Stage};
use super::test::Test;
use super::{Candidate, Planner, Start};
use crate::chabauty::lattice::{ShortBasis, index, join};
use crate::chabauty::{Known, Root, Roots};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Lattice, Vector};
use ecint_check::certificate::Step;
use std::collections::BTreeSet;

/// The most plans to try on one set of roots.
const PLANS: usize = 24;
/// The nodes, in units of p, to spend on seeing whether a coset dies out. A multiple root has about
/// p children at a depth, so this is a few depths; once a plan has stalled, it is all of them.
const PATIENCE: usize = 3;
const STALLED_PATIENCE: usize = 40;

/// A witness for each root, with what its steps name.
pub struct Witnesses {
    pub trees: Vec<Vec<Step>>,
    pub lattices: Vec<Lattice>,
    pub tests: Vec<UsedTest>,
    /// The depth of the deepest coset.
    pub depth: u32,
}

/// A test that excludes something.
pub struct UsedTest {
    pub auxiliary: usize,
    pub exponent: u32,
    pub period: Lattice,
}

/// The coset centre + p^depth·lattice of a root, which nothing has settled yet.
#[derive(Clone, Copy)]
struct Open {
    node: NodeId,
    root: u32,
    depth: u32,
    centre: Vector,
}

struct Sieve<'a, 'b> {
    roots: &'b mut Roots<'a>,
    forest: Forest,
    open: Vec<Open>,
    /// The lattice of cells, as far as it has been split.
    lattice: Lattice,
    /// The least depth of an open coset.
    depth: u32,
    /// Every test made, including those that excluded nothing.
    made: Vec<(usize, Lattice)>,
    witnesses: Witnesses,
    most_nodes: usize,
    deadline: Deadline,
}

/// Settles every root with at most `most_nodes` nodes. It starts with `plan`, if there is one.
pub fn sieve(
    roots: &mut Roots,
    planner: &mut Planner,
    mut plan: Option<Plan>,
    most_nodes: usize,
    deadline: Deadline,
) -> Result<Witnesses, Error> {
    let (count, depth, lattice) = (roots.roots.len(), Roots::DEPTH, roots.prime.cells);
    let open = (0..).zip(&roots.roots).map(|(root, at)| Open {
        node: root,
        root,
        depth,
        centre: at.centre,
    });
    let (open, forest) = (open.collect(), Forest::new(count));
    let witnesses = Witnesses { trees: vec![], lattices: vec![], tests: vec![], depth };
    let mut sieve = Sieve {
        roots,
        forest,
        open,
        lattice,
        depth,
        made: vec![],
        witnesses,
        most_nodes,
        deadline,
    };
    for round in 0..PLANS {
        sieve.settle_p_adically(round > 0)?;
        if sieve.open.is_empty() {
            let trees = (0..count as NodeId).map(|root| sieve.forest.witness(root)).collect();
            return Ok(Witnesses { trees, ..sieve.witnesses });
        }
        if plan.is_none() {
            let (prime, start) = (sieve.roots.prime, sieve.start(round > 0)?);
            let best = planner.best(&[Candidate { prime, start, overhead: 0.0 }])?;
            plan = best.map(|(_, plan)| plan);
        }
        let Some(plan) = plan.take() else { break };
        plan.stages.iter().try_for_each(|stage| sieve.run(stage, planner))?;
    }
    Err(Error::Failed(format!("{} cosets survive the sieve", sieve.open.len())))
}

impl Sieve<'_, '_> {
    fn root(&self, open: &Open) -> Root {
        self.roots.roots[open.root as usize]
    }

    /// The integral points that share an open coset's torsion point and label.
    fn relatives(&self, open: &Open) -> impl Iterator<Item = (usize, &Known)> {
        let Root { torsion, label, .. } = self.root(open);
        let related =
            move |(_, known): &(_, &Known)| (known.ball.torsion, known.label) == (torsion, label);
        self.roots.known.iter().enumerate().filter(related)
    }

    /// Closes the cosets of the integral points, and refines those whose roots soon die out.
    fn settle_p_adically(&mut self, stalled: bool) -> Result<(), Error> {
        let mut pending = std::mem::take(&mut self.open);
        // A root that outlasts one trial at a depth gets no other.
        let mut lasting = BTreeSet::new();
        while let Some(open) = pending.pop() {
            let lattice = self.roots.lattice(&self.lattice, open.depth)?;
            if stalled {
                self.roots
                    .recognise(&self.root(&open), ShortBasis::new(&lattice).shorten(open.centre))?;
            }
            let ball =
                self.relatives(&open).find(|(_, known)| known.ball.contains(open.centre, &lattice));
            if let Some((ball, _)) = ball {
                self.forest.take(open.node, Step::Close(ball as u32), 0);
            } else if self
                .relatives(&open)
                .any(|(_, known)| lattice.reduce(known.ball.centre) == open.centre)
            {
                pending.extend(self.refine(&open)?);
            } else {
                // In rank 2, only a multiple root can die out.
                let suspect =
                    stalled || lattice.rank() < 2 || self.relatives(&open).next().is_some();
                let patience = if stalled { STALLED_PATIENCE } else { PATIENCE };
                let patience = patience * self.roots.prime.p as usize;
                let untried = !lasting.contains(&(open.root, open.depth));
                if !(suspect && untried && self.dies_out(&open, patience)) {
                    lasting.extend(suspect.then_some((open.root, open.depth)));
                    self.open.push(open);
                }
            }
        }
        Ok(())
    }

    /// Refines a coset to nothing, if that takes fewer than `patience` nodes. Otherwise leaves it as it was.
    fn dies_out(&mut self, open: &Open, patience: usize) -> bool {
        let (size, depth, mut pending) = (self.forest.size(), self.witnesses.depth, vec![*open]);
        while let Some(next) = pending.pop() {
            match self.refine(&next) {
                Ok(children) if self.forest.size() - size < patience => pending.extend(children),
                _ => {
                    self.forest.undo(open.node, size);
                    self.witnesses.depth = depth;
                    return false;
                }
            }
        }
        true
    }

    fn refine(&mut self, open: &Open) -> Result<Vec<Open>, Error> {
        let centres =
            self.roots.refine(&self.root(open), open.centre, &self.lattice, open.depth)?;
        let (nodes, depth) =
            (self.forest.take(open.node, Step::Refine, centres.len()), open.depth + 1);
        self.witnesses.depth = self.witnesses.depth.max(depth);
        self.afford(0)?;
        Ok(nodes.zip(centres).map(|(node, centre)| Open { node, depth, centre, ..*open }).collect())
    }

    fn afford(&self, more: u128) -> Result<(), Error> {
        if self.forest.size() as u128 + more > self.most_nodes as u128 {
            return Err(Error::Failed(format!(
                "the sieve needs more than {} nodes",
                self.most_nodes
            )));
        }
        Ok(())
    }

    /// Where the next plan starts. Once a plan has stalled, it looks for the closest shadow.
    fn start(&self, stalled: bool) -> Result<Start, Error> {
        let (p, mut shadows) = (self.roots.prime.p, Vec::new());
        for open in self.open.iter().filter(|_| stalled) {
            let lattice = self.roots.lattice(&self.lattice, open.depth)?;
            for (_, known) in self.relatives(open) {
                let offset = [0, 1].map(|i| open.centre[i] - known.ball.centre[i]);
                let order = index(&lattice) / index(&join(&lattice, [offset]));
                if strip(order, [p]) == 1 {
                    shadows.push((order, offset));
                }
            }
        }
        let (shadow, survivors) =
            (shadows.into_iter().min().map(|(_, offset)| offset), self.open.len() as f64);
        Ok(Start {
            lattice: self.lattice,
            depth: self.depth,
            survivors,
            shadow,
            made: self.made.clone(),
        })
    }

    fn run(&mut self, stage: &Stage, planner: &mut Planner) -> Result<(), Error> {
        let (mut pending, mut deep) = (std::mem::take(&mut self.open), Vec::new());
        while let Some(open) = pending.pop() {
            if open.depth < stage.depth {
                pending.extend(self.refine(&open)?)
            } else {
                deep.push(open)
            }
        }
        self.depth = stage.depth;
        self.split(deep, stage.lattice)?;
        for &auxiliary in &stage.auxiliaries {
            if !self.open.is_empty() {
                self.deadline.check("sieving")?;
                self.exclude(auxiliary, planner)?;
            }
        }
        Ok(())
    }

    /// Opens the cosets of a finer lattice in place of these.
    fn split(&mut self, cosets: Vec<Open>, finer: Lattice) -> Result<(), Error> {
        let (coarser, count) = (std::mem::replace(&mut self.lattice, finer), cosets.len() as u128);
        let growth = coarser.index(&finer);
        if growth == 1 {
            self.open = cosets;
            return Ok(());
        }
        self.afford(count * u128::from(growth))?;
        for open in cosets {
            let (from, to) = (
                self.roots.lattice(&coarser, open.depth)?,
                self.roots.lattice(&finer, open.depth)?,
            );
            let lattices = &mut self.witnesses.lattices;
            let index = lattices.iter().rposition(|lattice| *lattice == to).unwrap_or_else(|| {
                lattices.push(to);
                lattices.len() - 1
            });
            let nodes = self.forest.take(open.node, Step::Split(index as u32), growth as usize);
            let children = nodes.zip(from.cosets(open.centre, to));
            self.open.extend(children.map(|(node, centre)| Open { node, centre, ..open }));
        }
        Ok(())
    }

    /// Makes the test at one auxiliary prime, and keeps it if it excludes anything.
    fn exclude(&mut self, auxiliary: usize, planner: &mut Planner) -> Result<(), Error> {
        let (kernel, lattice) =
            (planner.kernel(auxiliary), self.roots.lattice(&self.lattice, self.depth)?);
        let prime = planner.auxiliaries.get(auxiliary).ring.prime();
        let mut test = Test::new(self.roots.setting, prime, &kernel, &lattice)?;
        let (step, before) = (Step::Exclude(self.witnesses.tests.len() as u32), self.open.len());
        self.open.retain(|open| {
            let root = &self.roots.roots[open.root as usize];
            let excluded = test.excludes(self.roots, root, open.centre);
            if excluded {
                self.forest.take(open.node, step, 0);
            }
            !excluded
        });
        self.made.push((auxiliary, lattice));
        if self.open.len() < before {
            let Test { exponent, period, .. } = test;
            self.witnesses.tests.push(UsedTest { auxiliary, exponent, period });
        }
        Ok(())
    }
}
