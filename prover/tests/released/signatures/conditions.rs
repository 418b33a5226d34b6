//! The conditions of format version 1.

use ecint_check::arith::Vector;
use ecint_check::arith::{Curve, Denominators, Element, Ladder, Lattice};
use ecint_check::arith::{Point, Prime, Quadratic, Residue, Triple};
use ecint_check::certificate::{BadPrime, Ball, Kodaira, Label, Period};
use ecint_check::certificate::{Pocklington, Reduction, SaturationWitness, TorsionWitness};
use ecint_check::conditions::{BadPrimes, Balls, Cover, Discs, Group};
use ecint_check::conditions::{Ideals, Leaves, LocalData, Logarithm, Periods};
use ecint_check::conditions::{Primality, Reduced, Reductions, Saturation, Statement};
use ecint_check::conditions::{TSets, Torsion};
use ecint_check::{Certificate, Checked};
use malachite::{Natural, Rational};
use std::collections::BTreeSet;
use std::fmt::Debug;

const _: fn(&Curve, &Primality, &[BadPrime]) -> Checked<BadPrimes> = BadPrimes::check;
implements!(BadPrimes: Send, Sync);

const _: fn(&Statement, &Group, &Ideals, &Discs, &[Ball]) -> Checked<Balls> = Balls::check;
implements!(Balls: Send, Sync);

const _: fn(&Group, &Discs) -> Checked<Vec<(usize, Vector)>> = Cover::discs;
const _: fn(
    (&Group, &Saturation),
    &Ideals,
    &Discs,
    &Leaves<'static>,
    &Certificate,
) -> Checked<Cover> = Cover::check;
implements!(Cover: Send, Sync);

const _: fn(&Group, &Ideals, &ecint_check::certificate::Discs) -> Checked<Discs> = Discs::check;
const _: fn(&Discs) -> Vec<u32> = |a| Discs::needs_saturation(a).collect();
const _: fn(&Discs, &Ideals, usize, Vector) -> Checked<Vec<Label>> = Discs::labels;
const _: fn(&Discs, usize, Vector) -> Checked<bool> = Discs::meets_origin;
const _: fn(&Discs, usize, Vector) -> Checked<Logarithm> = Discs::log_denominator;
const _: fn(&Discs, &Label) -> Logarithm = Discs::log_tau;
const _: fn(&Discs, usize, Vector, &Lattice, u32) -> Checked<[Quadratic; 2]> = Discs::interpolate;
implements!(Discs: Send, Sync);

const _: fn(&Statement, &ecint_check::certificate::Group) -> Checked<Group> = Group::check;
const _: fn(&Group) -> &Curve = Group::curve;
const _: fn(&Group) -> usize = Group::rank;
const _: fn(&Group) -> &[Point] = Group::generators;
const _: fn(&Group) -> &[Point] = Group::torsion;
const _: fn(&Group, usize) -> Vec<usize> = Group::multiples;
const _: fn(&Group, usize, i64) -> usize = Group::multiple;
const _: fn(&Group, usize, Vector) -> Checked<Point> = Group::point;
implements!(Group: Clone, Send, Sync);

const _: fn(&Group, &TSets, &ecint_check::certificate::Ideals) -> Checked<Ideals> = Ideals::check;
const _: fn(&Ideals) -> &Denominators = Ideals::exact;
const _: fn(&Ideals) -> &[(LocalData, u32)] = Ideals::bad_primes;
const _: fn(&Ideals, u32) -> u32 = Ideals::idle_digits;
const _: fn(&Ideals, usize, &Rational) -> Checked<u64> = Ideals::entry;
const _: fn(&Ideals, &Curve, &Point) -> Checked<Label> = Ideals::label;
implements!(Ideals: Send, Sync);

const _: fn(Leaves<'static>) -> &'static Periods<'static> = |it| it.periods;
const _: fn(Leaves<'static>) -> &'static Balls = |it| it.balls;
const _: fn(Leaves<'static>) -> Leaves<'static> =
    |it| Leaves { periods: it.periods, balls: it.balls };
implements!(Leaves<'static>: Send, Sync);

const _: fn(LocalData) -> Prime = |it| it.prime;
const _: fn(LocalData) -> Element = |it| it.r;
const _: fn(LocalData) -> i64 = |it| it.scale;
const _: fn(LocalData) -> Kodaira = |it| it.kodaira;
const _: fn(LocalData) -> LocalData =
    |it| LocalData { prime: it.prime, r: it.r, scale: it.scale, kodaira: it.kodaira };
const _: fn(&LocalData, &Curve) -> bool = LocalData::shows_type;
const _: fn(&LocalData) -> u32 = LocalData::components;
const _: fn(&LocalData) -> Vec<Rational> = LocalData::t_set;
const _: fn(&LocalData, &Curve, &Point) -> Rational = LocalData::t;
implements!(LocalData: Clone, Send, Sync, Debug);

const _: fn(Logarithm) -> [i64; 2] = |it| it;

const _: fn(&Group, &'static Reductions, &[Period]) -> Checked<Periods<'static>> = Periods::check;
const _: fn(&Periods<'static>) -> Vec<u32> = |a| Periods::needs_saturation(a).collect();
implements!(Periods<'static>: Send, Sync);

const _: fn(&[Pocklington]) -> Checked<Primality> = Primality::check;
const _: fn(&Primality, &Natural) -> bool = Primality::covers;
implements!(Primality: Send, Sync);

const _: fn(Reduced) -> Ladder = |it| it.ladder;
const _: fn(Reduced) -> Vec<Residue> = |it| it.abscissas;
const _: fn(Reduced) -> u32 = |it| it.order;
const _: fn(Reduced) -> Reduced =
    |it| Reduced { ladder: it.ladder, abscissas: it.abscissas, order: it.order };
const _: fn(&Group, &Ideals, &Prime, u32) -> Checked<Option<Ladder>> = Reduced::ladder;
const _: fn(&Group, &Ideals, &Prime) -> Checked<Option<Reduced>> = Reduced::new;
const _: fn(&Reduced, usize, Vector) -> Checked<Triple> = Reduced::at;
const _: fn(&Reduced, Triple) -> Option<[u64; 2]> = Reduced::x;
implements!(Reduced: Send, Sync);

const _: fn(&Group, &Ideals, &[Reduction]) -> Checked<Reductions> = Reductions::check;
implements!(Reductions: Send, Sync);

const _: fn(&TSets, &Torsion, &Discs, &Periods<'static>) -> BTreeSet<u32> = Saturation::primes;
const _: fn(&Group, &Reductions, &BTreeSet<u32>, &[SaturationWitness]) -> Checked<Saturation> =
    Saturation::check;
const _: fn(&Group, u32) -> Checked<Vec<(usize, Vector)>> = Saturation::classes;
implements!(Saturation: Send, Sync);

const _: fn(&Statement) -> &Curve = Statement::curve;
const _: fn(&Statement) -> usize = Statement::rank;
const _: fn(&Statement) -> &[Point] = Statement::points;
const _: fn(&ecint_check::certificate::Statement) -> Checked<Statement> = Statement::check;
implements!(Statement: Clone, Send, Sync, Debug);

const _: fn(&Curve, &BadPrimes, &[BadPrime]) -> Checked<TSets> = TSets::check;
const _: fn(&TSets) -> &[LocalData] = TSets::local_data;
implements!(TSets: Send, Sync);

const _: fn(&Group, &Reductions, &[TorsionWitness]) -> Checked<Torsion> = Torsion::check;
implements!(Torsion: Send, Sync);

const _: fn(&Ideals, usize) -> Vec<Quadratic> = ecint_check::conditions::classes;

const _: fn(&Group, usize) -> bool = ecint_check::conditions::linear_term_vanishes;
