//! The computations of Jha's paper.

use ecint::arith::finite::{FiniteCurve, FinitePoint};
use ecint::arith::ideal::Ideal;
use ecint::local::BadReduction;
use ecint::padic::{LocalCurve, LocalPoint, Padic, Place};
use ecint::paper::{Basis, ByCharacter, ChabautySet, Characters, Heights};
use ecint::paper::{Matrix, MazurTate, Recogniser, Reduction, Solution};
use ecint::paper::{SplitPrime, Subject, Target};
use ecint::{Deadline, Error, Options, Problem};
use ecint_check::arith::{Curve, Element, Point, Prime, Residue};
use malachite::Rational;
use std::fmt::Debug;

const _: fn(Basis) -> [Point; 2] = |it| it.generators;
const _: fn(Basis) -> Vec<Point> = |it| it.torsion;
const _: fn(Basis) -> Basis = |it| Basis { generators: it.generators, torsion: it.torsion };
implements!(Basis: Clone, Send, Sync, Debug);

const _: fn(ByCharacter<u8>) -> u8 = |it| it.cyclotomic;
const _: fn(ByCharacter<u8>) -> u8 = |it| it.anticyclotomic;
const _: fn(ByCharacter<u8>) -> ByCharacter<u8> =
    |it| ByCharacter { cyclotomic: it.cyclotomic, anticyclotomic: it.anticyclotomic };
const _: fn(&'static ByCharacter<u8>, fn(&'static u8) -> u8) -> ByCharacter<u8> =
    ByCharacter::<u8>::map;
const _: fn(&ByCharacter<u8>) -> [(&'static str, &u8); 2] = ByCharacter::<u8>::named;
const _: fn(&[Padic; 2]) -> ByCharacter<Padic> = ByCharacter::<Padic>::from_places;
implements!(ByCharacter<u8>: Clone, Send, Sync, Debug);

const _: fn(ChabautySet) -> SplitPrime = |it| it.prime;
const _: fn(ChabautySet) -> [[Padic; 2]; 2] = |it| it.logarithms;
const _: fn(ChabautySet) -> Padic = |it| it.determinant;
const _: fn(ChabautySet) -> ByCharacter<[Padic; 3]> = |it| it.alpha;
const _: fn(ChabautySet) -> Vec<Target> = |it| it.targets;
const _: fn(ChabautySet) -> Vec<Solution> = |it| it.solutions;
const _: fn(ChabautySet) -> ChabautySet = |it| ChabautySet {
    prime: it.prime,
    logarithms: it.logarithms,
    determinant: it.determinant,
    alpha: it.alpha,
    targets: it.targets,
    solutions: it.solutions,
};
const _: u32 = ChabautySet::MOST_DIGITS;
const _: fn(&Subject<'static>, &SplitPrime, &Basis, u32) -> Result<ChabautySet, Error> =
    ChabautySet::new;
const _: fn(&ChabautySet) -> Vec<Point> = ChabautySet::integral;
const _: fn(&ChabautySet) -> Vec<&Solution> = |a| ChabautySet::mock(a).collect();
implements!(ChabautySet: Clone, Debug);

const _: fn(Characters) -> [Place; 2] = |it| it.places;
const _: fn(Characters) -> Characters = |it| Characters { places: it.places };
const _: fn(&SplitPrime, u32) -> Characters = Characters::new;
const _: fn(&Characters, &Element) -> [Padic; 2] = Characters::at_p;
const _: fn(&Characters, &Ideal, Deadline) -> Result<[Padic; 2], Error> = Characters::of_ideal;
const _: fn(&Characters, Vec<(Rational, &'static [Padic; 2])>) -> [Padic; 2] = Characters::combine;
implements!(Characters: Clone, Debug);

const _: fn(Heights) -> [Padic; 2] = |it| it.e2;
const _: fn(Heights) -> ByCharacter<Matrix> = |it| it.pairings;
const _: fn(Heights) -> ByCharacter<Padic> = |it| it.regulators;
const _: fn(Heights) -> Heights =
    |it| Heights { e2: it.e2, pairings: it.pairings, regulators: it.regulators };
const _: fn(u32) -> u32 = Heights::most_digits;
const _: fn(&Subject<'static>, &SplitPrime, &[Point], u32) -> Result<Heights, Error> = Heights::new;
implements!(Heights: Clone, Debug);

const _: fn(Matrix) -> Vec<Vec<Padic>> = |it| it;

const _: fn(MazurTate) -> LocalCurve = |it| it.curve;
const _: fn(MazurTate) -> Padic = |it| it.e2;
const _: fn(&Curve, &Place, u32, Deadline) -> Result<MazurTate, Error> = MazurTate::new;
const _: fn(&MazurTate, &LocalPoint, u32) -> Padic = MazurTate::log;

const _: fn(&'static Curve, &Prime, u32) -> Recogniser<'static> = Recogniser::new;
const _: fn(&Recogniser<'static>, &[Padic; 2], &[Padic; 2]) -> Option<Point> = Recogniser::point;
implements!(Recogniser<'static>: Send, Sync);

const _: fn(Reduction) -> Prime = |it| it.prime;
const _: fn(Reduction) -> FiniteCurve = |it| it.curve;
const _: fn(Reduction) -> Reduction = |it| Reduction { prime: it.prime, curve: it.curve };
const _: fn(&Reduction) -> Vec<[Residue; 2]> = Reduction::affine_points;
const _: fn(&Reduction, FinitePoint) -> u32 = Reduction::order_of;
implements!(Reduction: Clone, Send, Sync, Debug);

const _: fn(Solution) -> [Padic; 2] = |it| it.x;
const _: fn(Solution) -> [Padic; 2] = |it| it.y;
const _: fn(Solution) -> [Padic; 2] = |it| it.coefficients;
const _: fn(Solution) -> usize = |it| it.target;
const _: fn(Solution) -> [[Residue; 2]; 2] = |it| it.discs;
const _: fn(Solution) -> bool = |it| it.simple;
const _: fn(Solution) -> Option<Point> = |it| it.point;
const _: fn(Solution) -> Solution = |it| Solution {
    x: it.x,
    y: it.y,
    coefficients: it.coefficients,
    target: it.target,
    discs: it.discs,
    simple: it.simple,
    point: it.point,
};
const _: fn(&Solution) -> bool = Solution::has_fractional_coefficient;
implements!(Solution: Clone, Debug);

const _: fn(SplitPrime) -> u32 = |it| it.p;
const _: fn(SplitPrime) -> [Reduction; 2] = |it| it.above;
const _: fn(SplitPrime) -> SplitPrime = |it| SplitPrime { p: it.p, above: it.above };
const _: u32 = SplitPrime::BOUND;
const _: fn(&Curve, u32) -> Result<SplitPrime, Error> = SplitPrime::new;
const _: fn(&Curve) -> Vec<SplitPrime> = |a| SplitPrime::all(a).collect();
const _: fn(&SplitPrime) -> u64 = SplitPrime::a_mod_p1;
const _: fn(&SplitPrime) -> [u32; 2] = SplitPrime::orders;
implements!(SplitPrime: Clone, Send, Sync, Debug);

const _: fn(Subject<'static>) -> &'static Problem = |it| it.problem;
const _: fn(Subject<'static>) -> Options<'static> = |it| it.options;
const _: fn(Subject<'static>) -> BadReduction = |it| it.bad;
const _: fn(Subject<'static>) -> Subject<'static> =
    |it| Subject { problem: it.problem, options: it.options, bad: it.bad };
const _: fn(&'static Problem, &Options<'static>) -> Result<Subject<'static>, Error> = Subject::new;
const _: fn(&Subject<'static>) -> &'static Curve = Subject::curve;
const _: fn(&Subject<'static>) -> Result<Vec<Point>, Error> = Subject::points;
const _: fn(&Subject<'static>, &[u32]) -> Result<Basis, Error> = Subject::basis;

const _: fn(Target) -> Vec<Rational> = |it| it.label;
const _: fn(Target) -> ByCharacter<Padic> = |it| it.value;
const _: fn(Target) -> Target = |it| Target { label: it.label, value: it.value };
implements!(Target: Clone, Debug);

const _: fn(&Curve, &Place, u32, Deadline) -> Result<Padic, Error> = ecint::paper::e2;

const _: fn(&SplitPrime, &SplitPrime) -> bool = ecint::paper::meets_condition_2;

const _: fn(&Curve, u32) -> Vec<[u32; 2]> = ecint::paper::pairs_meeting_condition_2;

const _: fn(&Curve, &Prime) -> Vec<Rational> = ecint::paper::rational_t_set;

const _: fn(&Curve, &Basis, &'static ChabautySet, &ChabautySet) -> Vec<&'static Solution> =
    ecint::paper::survivors;
