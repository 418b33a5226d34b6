//! A beam search for the chain of lattices that should leave the fewest nodes.
//!
//! A lattice is the product of its parts at the primes of `SPLITS`, and each atom asks something
//! of each part. So parts are numbered as they turn up, and sets of atoms are bit sets.

use super::atoms::{Atom, SPLITS};
use crate::chabauty::lattice::{index, meet, primary};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Lattice, Vector};
use std::collections::{BTreeMap, HashMap};

/// Enough for the atoms that are worth their splitting, while a state stays cheap to copy.
const WORDS: usize = 6;
/// The most atoms that one search considers.
pub const ATOMS: usize = 64 * WORDS;

// Costs are in nodes of the sieve.
/// What a survivor is expected to cost later, when states of the same index are compared.
const PROSPECT: f64 = 8.0;
/// The least that a survivor can still cost: one child, and one test of it.
pub const LEAST_PROSPECT: f64 = 2.0;
/// A shadow counts as this many survivors, since few tests can tell it from its point.
const SHADOW_WEIGHT: f64 = 4.0;
/// The checker counts the points of a reduction, and about this many cost as much as a node.
const POINTS_PER_NODE: f64 = 300.0;
/// What a survivor costs once the plan has ended.
const LEFTOVER: f64 = 400.0;
/// One more p-adic digit of a root, which the checker evaluates at both primes above p.
const DIGIT: f64 = 10.0;
/// The most that one stage may multiply the index by.
const GROWTH: f64 = 200.0;

/// Where a plan starts.
pub struct Start {
    /// The lattice of cells, split as far as the sieve has gone.
    pub lattice: Lattice,
    pub depth: u32,
    pub survivors: f64,
    /// For a survivor that agrees with an integral point away from p, their difference.
    pub shadow: Option<Vector>,
    /// The tests made so far: each auxiliary prime with the lattice that it was made on.
    pub made: Vec<(usize, Lattice)>,
}

/// One stage of a plan: go to this lattice and depth, then try these auxiliary primes in order.
#[derive(Clone, Debug)]
pub struct Stage {
    pub lattice: Lattice,
    pub depth: u32,
    pub auxiliaries: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub stages: Vec<Stage>,
    /// The expected cost, in nodes.
    pub cost: f64,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct AtomSet([u64; WORDS]);

impl AtomSet {
    fn of(members: impl Iterator<Item = usize>) -> AtomSet {
        let mut set = AtomSet::default();
        members.for_each(|atom| set.0[atom / 64] |= 1 << (atom % 64));
        set
    }

    fn with(self, other: &AtomSet, rule: impl Fn(u64, u64) -> u64) -> AtomSet {
        AtomSet(std::array::from_fn(|i| rule(self.0[i], other.0[i])))
    }

    fn members(self) -> impl Iterator<Item = usize> {
        self.0.into_iter().enumerate().flat_map(|(i, mut word)| {
            std::iter::from_fn(move || {
                let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
                word &= word - 1;
                Some(64 * i + bit)
            })
        })
    }
}

/// The ℓ-parts met so far, for one ℓ. Part 0 is that of the first lattice.
struct Parts {
    /// Each distinct demand, with the atoms that make it. Demand 0 is always met.
    demands: Vec<(Lattice, AtomSet)>,
    numbers: HashMap<Lattice, u16>,
    parts: Vec<Part>,
}

struct Part {
    lattice: Lattice,
    index: f64,
    /// The atoms whose demand it meets.
    meets: AtomSet,
    /// For each demand: the index of the intersection, and its number once it has one.
    finer: Vec<(f64, Option<u16>)>,
}

impl Parts {
    fn number(&mut self, lattice: Lattice) -> u16 {
        *self.numbers.entry(lattice).or_insert_with(|| {
            let met = self.demands.iter().filter(|(demand, _)| demand.contains(&lattice));
            let meets =
                met.fold(AtomSet::default(), |all, (_, atoms)| all.with(atoms, |x, y| x | y));
            self.parts.push(Part {
                lattice,
                index: index(&lattice) as f64,
                meets,
                finer: Vec::new(),
            });
            (self.parts.len() - 1) as u16
        })
    }

    /// Fills in the indices of the intersections of a part with every demand.
    fn expand(&mut self, part: u16) {
        let Part { lattice, finer, .. } = &mut self.parts[part as usize];
        if finer.is_empty() {
            let size =
                |demand| meet(lattice, demand).map_or(f64::INFINITY, |both| index(&both) as f64);
            *finer = self.demands.iter().map(|(demand, _)| (size(demand), None)).collect();
        }
    }

    fn refined(&mut self, part: u16, demand: u16) -> u16 {
        let (part, demand) = (part as usize, demand as usize);
        self.parts[part].finer[demand].1.unwrap_or_else(|| {
            let both = meet(&self.parts[part].lattice, &self.demands[demand].0);
            let number = self.number(both.expect("its index is finite"));
            self.parts[part].finer[demand].1 = Some(number);
            number
        })
    }
}

#[derive(Clone, Copy)]
struct State {
    parts: [u16; SPLITS.len()],
    depth: u32,
    /// The index in the first lattice, apart from p.
    index: f64,
    active: AtomSet,
    survivors: f64,
    shadows: f64,
    cost: f64,
    parent: Option<usize>,
}

impl State {
    fn value(&self, price: f64) -> f64 {
        self.cost + price * (self.survivors + SHADOW_WEIGHT * self.shadows)
    }
}

struct Search<'a> {
    atoms: &'a [Atom],
    start: &'a Start,
    parts: Vec<Parts>,
    /// For each atom, its demand on each part.
    demands: Vec<[u16; SPLITS.len()]>,
    /// For each depth, the atoms that it is enough for.
    deep_enough: Vec<AtomSet>,
    /// For each atom: the cost of its test, and whether it can tell the shadow from its point.
    traits: Vec<(f64, bool)>,
}

/// The best plan that a beam of this width finds, if any atom is of use. `fixed` is a test's cost.
pub fn search(
    atoms: &[Atom],
    start: &Start,
    p: u32,
    fixed: f64,
    width: usize,
    deadline: Deadline,
) -> Result<Option<Plan>, Error> {
    let mut search = Search::new(atoms, start, p, fixed);
    let first = State {
        parts: [0; SPLITS.len()],
        depth: start.depth,
        index: 1.0,
        active: AtomSet::default(),
        survivors: start.survivors,
        shadows: if start.shadow.is_some() { 1.0 } else { 0.0 },
        cost: 0.0,
        parent: None,
    };
    // States of about the same index compete with each other.
    let mut beams = BTreeMap::from([(0, vec![first])]);
    let (mut expanded, mut best): (Vec<State>, Option<State>) = (Vec::new(), None);
    while let Some((level, beam)) = beams.pop_first() {
        for state in beam {
            let bound = best.map_or(f64::INFINITY, |best| best.value(LEFTOVER));
            if state.value(LEAST_PROSPECT) >= bound {
                continue;
            }
            deadline.check("planning the sieve")?;
            expanded.push(state);
            search.successors(&state, expanded.len() - 1, bound, |next| {
                if best.is_none_or(|best| next.value(LEFTOVER) < best.value(LEFTOVER)) {
                    best = Some(next);
                }
                let size = (next.index as u128).ilog2() + next.depth - start.depth;
                admit(beams.entry(size.max(level + 1)).or_default(), next, width);
            });
        }
    }
    let Some(last) = best else { return Ok(None) };
    let chain = std::iter::successors(Some(last), |state| Some(expanded[state.parent?]));
    let mut chain: Vec<_> = chain.collect();
    chain.reverse();
    let stages: Vec<_> =
        chain.windows(2).map_while(|pair| search.stage(&pair[0], &pair[1])).collect();
    Ok((!stages.is_empty()).then(|| Plan { stages, cost: last.value(LEFTOVER) }))
}

/// Keeps the best few distinct states, best first.
fn admit(beam: &mut Vec<State>, state: State, width: usize) {
    let value = state.value(PROSPECT);
    let place = beam.partition_point(|other| other.value(PROSPECT) <= value);
    let twin =
        beam.iter().position(|other| (other.parts, other.depth) == (state.parts, state.depth));
    if place < width && twin.is_none_or(|twin| twin >= place) {
        twin.map(|twin| beam.remove(twin));
        beam.insert(place, state);
        beam.truncate(width);
    }
}

impl<'a> Search<'a> {
    fn new(atoms: &'a [Atom], start: &'a Start, p: u32, fixed: f64) -> Search<'a> {
        let mut demands = vec![[0; SPLITS.len()]; atoms.len()];
        let parts = SPLITS.iter().enumerate().map(|(slot, &prime)| {
            let first = primary(&start.lattice, prime);
            let mut distinct = vec![(first, AtomSet::default())];
            for (i, atom) in atoms.iter().enumerate() {
                let demand = Some(primary(&atom.period, prime)).filter(|_| prime != p);
                let demand = demand.and_then(|demand| meet(&first, &demand)).unwrap_or(first);
                let number =
                    distinct.iter().position(|(other, _)| *other == demand).unwrap_or_else(|| {
                        distinct.push((demand, AtomSet::default()));
                        distinct.len() - 1
                    });
                distinct[number].1.0[i / 64] |= 1 << (i % 64);
                demands[i][slot] = number as u16;
            }
            let mut parts = Parts { demands: distinct, numbers: HashMap::new(), parts: Vec::new() };
            parts.number(first);
            parts
        });
        let parts = parts.collect();
        let deepest = atoms.iter().map(|atom| atom.depth).fold(start.depth, Ord::max);
        let within = |depth| AtomSet::of((0..atoms.len()).filter(|&i| atoms[i].depth <= depth));
        let traits = atoms.iter().map(|atom| {
            let tells = start
                .shadow
                .is_some_and(|offset| primary(&atom.period, p).reduce(offset) != [0, 0]);
            (fixed + atom.characteristic as f64 / POINTS_PER_NODE, tells)
        });
        Search {
            atoms,
            start,
            parts,
            demands,
            deep_enough: (0..=deepest).map(within).collect(),
            traits: traits.collect(),
        }
    }

    /// For each atom not yet active, the coarsest state in which it is.
    fn successors(
        &mut self,
        state: &State,
        parent: usize,
        bound: f64,
        mut found: impl FnMut(State),
    ) {
        self.parts.iter_mut().zip(state.parts).for_each(|(parts, part)| parts.expand(part));
        let open = state.survivors + state.shadows;
        let waiting =
            AtomSet::of(0..self.atoms.len()).with(&state.active, |all, active| all & !active);
        for atom in waiting.members() {
            let slots = || (0..SPLITS.len()).filter(|&slot| self.demands[atom][slot] != 0);
            let growth = slots().map(|slot| {
                let part = &self.parts[slot].parts[state.parts[slot] as usize];
                part.finer[self.demands[atom][slot] as usize].0 / part.index
            });
            let growth: f64 = growth.product();
            if growth > GROWTH || state.cost + open * growth >= bound {
                continue;
            }
            let depth = state.depth.max(self.atoms[atom].depth);
            let (mut parts, mut active) = (state.parts, self.deep_enough[depth as usize]);
            for (slot, part) in parts.iter_mut().enumerate() {
                if self.demands[atom][slot] != 0 {
                    *part = self.parts[slot].refined(*part, self.demands[atom][slot]);
                }
                active = active.with(&self.parts[slot].parts[*part as usize].meets, |x, y| x & y);
            }
            let mut cost = state.cost + open * DIGIT * f64::from(depth - state.depth);
            let (mut survivors, mut shadows) = (open * growth - state.shadows, state.shadows);
            for new in active.with(&state.active, |now, before| now & !before).members() {
                let ((fixed, tells), gain) = (self.traits[new], f64::from(self.atoms[new].gain));
                cost += survivors + shadows + fixed * (survivors + shadows).min(1.0);
                survivors /= gain;
                shadows /= if tells { gain } else { 1.0 };
            }
            let index = state.index * growth;
            found(State {
                parts,
                depth,
                index,
                active,
                survivors,
                shadows,
                cost,
                parent: Some(parent),
            });
        }
    }

    /// `None` if the lattice is too large.
    fn stage(&self, before: &State, after: &State) -> Option<Stage> {
        let mut parts =
            self.parts.iter().zip(after.parts).map(|(parts, part)| &parts.parts[part as usize]);
        let lattice = parts.try_fold(self.start.lattice, |all, part| meet(&all, &part.lattice))?;
        let mut gains = BTreeMap::new();
        for atom in after.active.with(&before.active, |now, before| now & !before).members() {
            *gains.entry(self.atoms[atom].auxiliary).or_insert(1u64) *=
                u64::from(self.atoms[atom].gain);
        }
        let mut auxiliaries: Vec<_> = gains.keys().copied().collect();
        auxiliaries.sort_by_key(|auxiliary| std::cmp::Reverse(gains[auxiliary]));
        Some(Stage { lattice, depth: after.depth, auxiliaries })
    }
}
