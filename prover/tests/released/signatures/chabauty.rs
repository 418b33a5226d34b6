//! The parts of a proof by Chabauty.

use ecint::arith::factor::Factorer;
use ecint::arith::finite::{FiniteCurve, IntegralModel};
use ecint::auxiliary::Auxiliaries;
use ecint::chabauty::Roots;
use ecint::chabauty::{ChabautyPrime, ClosedBall, GlobalHeight, Known, Root};
use ecint::group::{CanonicalHeight, Regions, Saturated, Saturator, Searcher};
use ecint::group::{Span, Torsion};
use ecint::local::BadReduction;
use ecint::padic::{LocalPoint, Padic, Place, Sigma};
use ecint::setting::Setting;
use ecint::{Deadline, Error};
use ecint_check::arith::{BasePoint, Curve, Lattice, Point, Vector};
use ecint_check::certificate::{BadPrime, Ball, Discs, Label, Pocklington};
use ecint_check::certificate::{Reduction, Statement, TorsionWitness};
use ecint_check::conditions::{Group, Ideals, LocalData, TSets};
use std::fmt::Debug;

const _: fn(Auxiliaries) -> IntegralModel = |it| it.model;
const _: fn(&Curve) -> Auxiliaries = Auxiliaries::new;
const _: fn(&mut Auxiliaries, usize) -> &FiniteCurve = Auxiliaries::get;
const _: fn(&mut Auxiliaries, usize) -> Reduction = Auxiliaries::reduction;
implements!(Auxiliaries: Send, Sync);

const _: fn(ChabautyPrime) -> u32 = |it| it.p;
const _: () = {
    let _: fn(ChabautyPrime) -> Vec<_> = |it| it.above;
};
const _: fn(ChabautyPrime) -> Lattice = |it| it.kernel;
const _: fn(ChabautyPrime) -> Lattice = |it| it.cells;
const _: fn(ChabautyPrime) -> u32 = |it| it.precision;
const _: fn(ChabautyPrime) -> u32 = |it| it.idle;
const _: fn(ChabautyPrime) -> ChabautyPrime = |it| ChabautyPrime {
    p: it.p,
    above: it.above,
    kernel: it.kernel,
    cells: it.cells,
    precision: it.precision,
    idle: it.idle,
};
const _: fn(&Setting, &IntegralModel, u32) -> Option<ChabautyPrime> = ChabautyPrime::new;
const _: fn(&ChabautyPrime) -> u32 = ChabautyPrime::deepest;
const _: fn(&ChabautyPrime, &Setting) -> f64 = ChabautyPrime::equations;
const _: fn(&ChabautyPrime, &Lattice, u32) -> Option<Lattice> = ChabautyPrime::at_depth;
implements!(ChabautyPrime: Clone, Send, Sync, Debug);

const _: fn(ClosedBall) -> usize = |it| it.torsion;
const _: fn(ClosedBall) -> Vector = |it| it.centre;
const _: fn(ClosedBall) -> Lattice = |it| it.lattice;
const _: fn(ClosedBall) -> u32 = |it| it.precision;
const _: fn(ClosedBall) -> Ball = |it| it.entry;
const _: fn(ClosedBall) -> ClosedBall = |it| ClosedBall {
    torsion: it.torsion,
    centre: it.centre,
    lattice: it.lattice,
    precision: it.precision,
    entry: it.entry,
};
const _: fn(&Roots<'static>, &Root, Vector) -> Option<ClosedBall> = ClosedBall::around;
const _: fn(&ClosedBall, Vector, &Lattice) -> bool = ClosedBall::contains;
implements!(ClosedBall: Clone, Send, Sync, Debug);

const _: () = {
    let _: fn(GlobalHeight<'static>) -> &'static _ = |it| it.above;
};
const _: fn(GlobalHeight<'static>) -> Sigma = |it| it.sigma;
const _: fn(GlobalHeight<'static>) -> Vec<Padic> = |it| it.log_primes;
const _: () = {
    let _: fn(&'static Setting, &'static _, u32) -> GlobalHeight<'static> = GlobalHeight::new;
};
const _: for<'a> fn(&'a GlobalHeight<'static>) -> &'a Place = GlobalHeight::place;
const _: fn(&GlobalHeight<'static>, &BasePoint) -> Padic = GlobalHeight::log_denominator;
const _: fn(&GlobalHeight<'static>, usize, Vector) -> LocalPoint = GlobalHeight::point;
const _: fn(&GlobalHeight<'static>, Vector) -> Padic = GlobalHeight::logarithm;
const _: fn(&GlobalHeight<'static>, Vector, Vector) -> Padic = GlobalHeight::pairing;

const _: fn(Known) -> Point = |it| it.point;
const _: fn(Known) -> usize = |it| it.label;
const _: fn(Known) -> ClosedBall = |it| it.ball;
const _: fn(Known) -> Known = |it| Known { point: it.point, label: it.label, ball: it.ball };
implements!(Known: Clone, Send, Sync, Debug);

const _: fn(Root) -> usize = |it| it.torsion;
const _: fn(Root) -> Vector = |it| it.centre;
const _: fn(Root) -> usize = |it| it.label;
implements!(Root: Clone, Copy, Send, Sync, Debug);

const _: fn(Roots<'static>) -> &'static Setting = |it| it.setting;
const _: fn(Roots<'static>) -> &'static ChabautyPrime = |it| it.prime;
const _: fn(Roots<'static>) -> Vec<(Label, [u64; 2])> = |it| it.labels;
const _: fn(Roots<'static>) -> Vec<Root> = |it| it.roots;
const _: fn(Roots<'static>) -> Vec<Known> = |it| it.known;
const _: u32 = Roots::DEPTH;
const _: fn(
    &'static Setting,
    &'static ChabautyPrime,
    usize,
    Deadline,
) -> Result<Roots<'static>, Error> = Roots::new;
const _: fn(&ChabautyPrime, u32) -> Discs = Roots::describe;
const _: fn(&Roots<'static>, &Root, Vector) -> [u64; 2] = Roots::equation;
const _: fn(&Roots<'static>, &Lattice, u32) -> Result<Lattice, Error> = Roots::lattice;
const _: fn(&Roots<'static>, &Root, Vector, &Lattice, u32) -> Result<Vec<Vector>, Error> =
    Roots::refine;
const _: fn(&mut Roots<'static>, &Root, Vector) -> Result<(), Error> = Roots::recognise;
implements!(Roots<'static>: Send, Sync);

const _: fn(&Setting, &ChabautyPrime) -> bool = ecint::chabauty::logarithms_are_dependent;

const _: fn(fn(Vector) -> [u64; 2], (u64, u64), usize, u32) -> Vec<Vector> =
    ecint::chabauty::hensel::next_digits;

const _: fn(&'static Curve, &'static [LocalData]) -> CanonicalHeight<'static> =
    CanonicalHeight::new;
const _: fn(&CanonicalHeight<'static>) -> &'static Curve = CanonicalHeight::curve;
const _: fn(&CanonicalHeight<'static>, &Point) -> f64 = CanonicalHeight::of;
implements!(CanonicalHeight<'static>: Send, Sync);

const _: fn(&'static Curve, &[LocalData]) -> Regions<'static> = Regions::new;
const _: () = {
    let _: fn(&Regions<'static>, f64) -> Vec<_> = |a, b| Regions::planes(a, b).collect();
};
const _: () = {
    let _: fn(&Regions<'static>, f64) -> Vec<_> = |a, b| Regions::lines(a, b).collect();
};
implements!(Regions<'static>: Send, Sync);

const _: fn(Vec<usize>) -> Saturated = Saturated::Yes;
const _: fn(Box<Point>) -> Saturated = Saturated::No;
const _: fn(Saturated) = |(Saturated::Yes(..) | Saturated::No(..))| ();
implements!(Saturated: Send, Sync);

const _: fn(&'static Group, &Auxiliaries) -> Saturator<'static> = Saturator::new;
const _: fn(&mut Saturator<'static>, u32, &mut Auxiliaries, Deadline) -> Result<Saturated, Error> =
    Saturator::at;
implements!(Saturator<'static>: Send, Sync);

const _: fn(&'static Curve, &mut Auxiliaries) -> Searcher<'static> = Searcher::new;
const _: fn(&Searcher<'static>, Deadline) -> Result<Vec<Point>, Error> = Searcher::small_points;
const _: () = {
    let _: fn(&Searcher<'static>, &_, Deadline) -> Result<Vec<Point>, Error> = Searcher::search;
};
implements!(Searcher<'static>: Send, Sync);

const _: fn(&'static CanonicalHeight<'static>) -> Span<'static> = Span::new;
const _: for<'a> fn(&'a Span<'static>) -> &'a [Point] = Span::basis;
const _: fn(&Span<'static>) -> usize = Span::rank;
const _: fn(&Span<'static>) -> &'static [LocalData] = Span::bad_primes;
const _: fn(&mut Span<'static>, &Point) = Span::insert;
implements!(Span<'static>: Send, Sync);

const _: fn(Torsion) -> Vec<Point> = |it| it.points;
const _: fn(Torsion) -> Vec<usize> = |it| it.reductions;
const _: fn(Torsion) -> Vec<TorsionWitness> = |it| it.witnesses;
const _: fn(Torsion) -> Torsion =
    |it| Torsion { points: it.points, reductions: it.reductions, witnesses: it.witnesses };
const _: fn(&Curve, &mut Auxiliaries, Deadline) -> Result<Torsion, Error> = Torsion::new;
implements!(Torsion: Send, Sync);

const _: fn(BadReduction) -> Vec<Pocklington> = |it| it.primality;
const _: fn(BadReduction) -> Vec<BadPrime> = |it| it.bad_primes;
const _: fn(BadReduction) -> TSets = |it| it.t_sets;
const _: fn(BadReduction) -> BadReduction =
    |it| BadReduction { primality: it.primality, bad_primes: it.bad_primes, t_sets: it.t_sets };
const _: fn(&Curve, Factorer<'static>) -> Result<BadReduction, Error> = BadReduction::new;
implements!(BadReduction: Send, Sync);

const _: fn(&Group, &Ideals) -> Result<Lattice, Error> = ecint::local::component_lattice;

const _: fn(&Group, &TSets, Deadline) -> Result<ecint_check::certificate::Ideals, Error> =
    ecint::local::ideal_generators;

const _: fn(Setting) -> Group = |it| it.group;
const _: fn(Setting) -> Ideals = |it| it.ideals;
const _: fn(Setting) -> Lattice = |it| it.components;
const _: fn(Setting) -> ecint_check::certificate::Ideals = |it| it.listed_ideals;
const _: fn(Setting) -> Setting = |it| Setting {
    group: it.group,
    ideals: it.ideals,
    components: it.components,
    listed_ideals: it.listed_ideals,
};
const _: fn(Group, &TSets, Deadline) -> Result<Setting, Error> = Setting::new;
implements!(Setting: Send, Sync);

const _: fn(&Curve, &[Point], &[Point]) -> Result<Group, Error> = ecint::setting::group;

const _: fn(&[Point], &[Point]) -> ecint_check::certificate::Group = ecint::setting::listed_group;

const _: fn(&Curve, usize, &[Point]) -> Statement = ecint::setting::statement;
