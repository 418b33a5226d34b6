//! The records of format version 1.

use ecint_check::certificate::{BadPrime, Ball, Basis, Coordinates, Discs};
use ecint_check::certificate::{Group, Ideals, Kodaira, Label, Number};
use ecint_check::certificate::{Period, Pocklington, Principal, Reduction, Root};
use ecint_check::certificate::{SaturationWitness, Statement, Step, TorsionWitness};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

const _: fn(BadPrime) -> String = |it| it.below;
const _: fn(BadPrime) -> Option<String> = |it| it.root;
const _: fn(BadPrime) -> [Number; 3] = |it| it.shift;
const _: fn(BadPrime) -> u32 = |it| it.scale;
const _: fn(BadPrime) -> Kodaira = |it| it.kodaira;
const _: fn(BadPrime) -> Vec<String> = |it| it.t_set;
const _: fn(BadPrime) -> BadPrime = |it| BadPrime {
    below: it.below,
    root: it.root,
    shift: it.shift,
    scale: it.scale,
    kodaira: it.kodaira,
    t_set: it.t_set,
};
implements!(BadPrime: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Ball) -> u32 = |it| it.torsion;
const _: fn(Ball) -> [i64; 2] = |it| it.centre;
const _: fn(Ball) -> u32 = |it| it.depth;
const _: fn(Ball) -> u32 = |it| it.digits;
const _: fn(Ball) -> bool = |it| it.symmetric;
const _: fn(Ball) -> Ball = |it| Ball {
    torsion: it.torsion,
    centre: it.centre,
    depth: it.depth,
    digits: it.digits,
    symmetric: it.symmetric,
};
implements!(Ball: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Basis) -> [i64; 3] = |it| it;

const _: fn(Coordinates) -> [Number; 2] = |it| it;

const _: fn(Discs) -> u32 = |it| it.prime;
const _: fn(Discs) -> u32 = |it| it.precision;
const _: fn(Discs) -> u32 = |it| it.depth;
const _: fn(Discs) -> Basis = |it| it.kernel;
const _: fn(Discs) -> Basis = |it| it.cells;
const _: fn(Discs) -> Discs = |it| Discs {
    prime: it.prime,
    precision: it.precision,
    depth: it.depth,
    kernel: it.kernel,
    cells: it.cells,
};
implements!(Discs: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Group) -> Vec<Coordinates> = |it| it.generators;
const _: fn(Group) -> Vec<Coordinates> = |it| it.torsion;
const _: fn(Group) -> Group = |it| Group { generators: it.generators, torsion: it.torsion };
implements!(Group: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Ideals) -> u32 = |it| it.exponent;
const _: fn(Ideals) -> Vec<Principal> = |it| it.bad_primes;
const _: fn(Ideals) -> Vec<Principal> = |it| it.denominators;
const _: fn(Ideals) -> Ideals =
    |it| Ideals { exponent: it.exponent, bad_primes: it.bad_primes, denominators: it.denominators };
implements!(Ideals: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(u32) -> Kodaira = Kodaira::I;
const _: fn(u32) -> Kodaira = Kodaira::IStar;
const _: fn(Kodaira) = |(Kodaira::I(..)
                        | Kodaira::II
                        | Kodaira::III
                        | Kodaira::IV
                        | Kodaira::IStar(..)
                        | Kodaira::IVStar
                        | Kodaira::IIIStar
                        | Kodaira::IIStar)| ();
implements!(Kodaira: Clone, Copy, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Label) -> Vec<u64> = |it| it;

const _: fn(Number) -> [String; 2] = |it| it;

const _: fn(Period) -> u32 = |it| it.reduction;
const _: fn(Period) -> u32 = |it| it.exponent;
const _: fn(Period) -> Basis = |it| it.lattice;
const _: fn(Period) -> Period =
    |it| Period { reduction: it.reduction, exponent: it.exponent, lattice: it.lattice };
implements!(Period: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Pocklington) -> String = |it| it.prime;
const _: fn(Pocklington) -> u64 = |it| it.base;
const _: fn(Pocklington) -> Vec<String> = |it| it.factors;
const _: fn(Pocklington) -> Pocklington =
    |it| Pocklington { prime: it.prime, base: it.base, factors: it.factors };
implements!(Pocklington: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Principal) -> u32 = |it| it.power;
const _: fn(Principal) -> Number = |it| it.generator;
const _: fn(Principal) -> Principal = |it| Principal { power: it.power, generator: it.generator };
implements!(Principal: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Reduction) -> u32 = |it| it.prime;
const _: fn(Reduction) -> u32 = |it| it.root;
const _: fn(Reduction) -> Reduction = |it| Reduction { prime: it.prime, root: it.root };
implements!(Reduction: Clone, Copy, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Root) -> u32 = |it| it.torsion;
const _: fn(Root) -> [i64; 2] = |it| it.centre;
const _: fn(Root) -> u32 = |it| it.label;
const _: fn(Root) -> Vec<Step> = |it| it.witness;
const _: fn(Root) -> Root =
    |it| Root { torsion: it.torsion, centre: it.centre, label: it.label, witness: it.witness };
implements!(Root: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(SaturationWitness) -> u32 = |it| it.prime;
const _: fn(SaturationWitness) -> Vec<u32> = |it| it.reductions;
const _: fn(SaturationWitness) -> SaturationWitness =
    |it| SaturationWitness { prime: it.prime, reductions: it.reductions };
implements!(SaturationWitness: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Statement) -> i64 = |it| it.disc;
const _: fn(Statement) -> [Number; 5] = |it| it.ainvs;
const _: fn(Statement) -> u32 = |it| it.rank;
const _: fn(Statement) -> Vec<Coordinates> = |it| it.points;
const _: fn(Statement) -> Statement =
    |it| Statement { disc: it.disc, ainvs: it.ainvs, rank: it.rank, points: it.points };
implements!(Statement: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(u32) -> Step = Step::Split;
const _: fn(u32) -> Step = Step::Exclude;
const _: fn(u32) -> Step = Step::Close;
const _: fn(Step) = |(Step::Split(..) | Step::Refine | Step::Exclude(..) | Step::Close(..))| ();
implements!(Step: Clone, Copy, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(TorsionWitness) -> u32 = |it| it.order;
const _: fn(TorsionWitness) -> u32 = |it| it.prime;
const _: fn(TorsionWitness) -> Vec<Number> = |it| it.lifts;
const _: fn(TorsionWitness) -> TorsionWitness =
    |it| TorsionWitness { order: it.order, prime: it.prime, lifts: it.lifts };
implements!(TorsionWitness: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);
