//! The prover's arithmetic.

use ecint::arith::factor::Factorer;
use ecint::arith::finite::{FiniteCurve, FinitePoint, IntegralModel};
use ecint::arith::ideal::{Ideal, Pair};
use ecint::arith::lattice::ShortBasis;
use ecint::padic::{Expansion, LocalCurve, LocalPoint, Multiple, Padic};
use ecint::padic::{Place, Sigma};
use ecint::{Deadline, Error};
use ecint_check::arith::{Curve, Element, Field, Lattice, Point};
use ecint_check::arith::{Prime, Residue, Residues, Vector};
use ecint_check::certificate::{Coordinates, Number, Pocklington};
use malachite::{Integer, Natural, Rational};
use std::collections::BTreeSet;
use std::fmt::Debug;
use std::ops::{Add, Div, Mul, Sub};

const _: fn(Factorer<'static>) -> &'static [Natural] = |it| it.hints;
const _: fn(Factorer<'static>) -> Deadline = |it| it.deadline;
const _: fn(Factorer<'static>) -> Factorer<'static> =
    |it| Factorer { hints: it.hints, deadline: it.deadline };
const _: fn(&Factorer<'static>, Vec<Natural>) -> Result<BTreeSet<Natural>, Error> =
    Factorer::primes;
const _: fn(&Factorer<'static>, &Natural, &mut Vec<Pocklington>) -> Result<(), Error> =
    Factorer::certify;
implements!(Factorer<'static>: Clone, Copy, Send, Sync);

const _: fn(&Element, &Prime, u64) -> Element = ecint::arith::field::approximate;

const _: fn(&Integer, &Natural) -> Integer = ecint::arith::field::centred;

const _: fn(&Prime, u64) -> Option<Natural> = ecint::arith::field::lifted_root;

const _: fn(&Natural) -> f64 = ecint::arith::field::ln;

const _: fn(&Element) -> Number = ecint::arith::field::number;

const _: fn(Field, &Natural) -> Vec<Prime> = ecint::arith::field::primes_above;

const _: fn(&Integer, &Natural) -> Natural = ecint::arith::field::residue;

const _: fn(&Element) -> ([Integer; 2], Natural) = ecint::arith::field::split;

const _: fn(&Element) -> Option<Element> = ecint::arith::field::sqrt;

const _: fn(FiniteCurve) -> Residues = |it| it.ring;
const _: fn(FiniteCurve) -> u64 = |it| it.characteristic;
const _: fn(FiniteCurve) -> u32 = |it| it.order;
const _: fn(&FiniteCurve, &[FinitePoint]) -> Lattice = FiniteCurve::kernel;
const _: fn(&FiniteCurve, &Option<[Element; 2]>) -> FinitePoint = FiniteCurve::point;
const _: fn(&FiniteCurve, FinitePoint, FinitePoint) -> FinitePoint = FiniteCurve::add;
const _: fn(&FiniteCurve, FinitePoint, u64) -> FinitePoint = FiniteCurve::multiply;
const _: fn(&FiniteCurve, Residue) -> Residue = FiniteCurve::cubic;
const _: fn(&FiniteCurve) -> Vec<[Residue; 2]> = |a| FiniteCurve::points_up_to_sign(a).collect();
implements!(FiniteCurve: Clone, Send, Sync, Debug);

const _: fn(FinitePoint) -> Option<[Residue; 2]> = |it| it;

const _: fn(&Curve) -> IntegralModel = IntegralModel::new;
const _: fn(&IntegralModel, &Point) -> Option<[Element; 2]> = IntegralModel::point;
const _: fn(&IntegralModel, &Prime) -> Option<FiniteCurve> = IntegralModel::reduce;
implements!(IntegralModel: Clone, Send, Sync);

const _: fn(Field) -> Ideal = Ideal::whole;
const _: fn(&Prime) -> Ideal = Ideal::of_prime;
const _: fn(Field, u64) -> Vec<Ideal> = Ideal::of_norm;
const _: fn(&Element) -> Ideal = Ideal::denominator;
const _: fn(&Ideal) -> Ideal = Ideal::conjugate;
const _: fn(&Ideal) -> Integer = Ideal::norm;
const _: fn(&Ideal, &Ideal) -> Ideal = Ideal::times;
const _: fn(&Ideal) -> [Pair; 2] = Ideal::reduced_basis;
const _: fn(&Ideal, Deadline) -> Result<(u32, Element), Error> = Ideal::principal_power;
implements!(Ideal: Clone, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug);

const _: fn(Pair) -> [Integer; 2] = |it| it;

const _: fn(Field, &Pair) -> Integer = ecint::arith::ideal::norm;

const _: fn(Field, &Pair, &Pair) -> Pair = ecint::arith::ideal::product;

const _: fn(&Lattice) -> ShortBasis = ShortBasis::new;
const _: fn(&ShortBasis, Vector) -> Vector = ShortBasis::shorten;
implements!(ShortBasis: Send, Sync);

const _: fn(&Lattice) -> u128 = ecint::arith::lattice::index;

const _: fn(&Lattice, Vec<Vector>) -> Lattice = ecint::arith::lattice::join;

const _: fn(&Lattice, &Lattice) -> Option<Lattice> = ecint::arith::lattice::meet;

const _: fn(&Lattice, u32) -> Lattice = ecint::arith::lattice::primary;

const _: fn(&Curve) -> Element = ecint::arith::points::c6;

const _: fn(&Point) -> Option<Coordinates> = ecint::arith::points::coordinates;

const _: fn(&Point) -> bool = ecint::arith::points::is_integral;

const _: fn(&Curve, &Element) -> Option<Point> = ecint::arith::points::lift_x;

const _: fn(&Curve, &Point, i64) -> Point = ecint::arith::points::multiply;

const _: fn(&Curve) -> [Element; 2] = ecint::arith::points::short_model;

const _: fn(&Curve, &Point) -> Option<[Element; 2]> = ecint::arith::points::short_point;

const _: fn(&Curve, Vec<Point>) -> Vec<Point> = ecint::arith::points::with_negatives;

const _: fn(Expansion) -> Padic = |it| it.z;
const _: fn(Expansion) -> Padic = |it| it.log_sigma;
const _: fn(Expansion) -> Padic = |it| it.zeta;
const _: fn(Expansion) -> Expansion =
    |it| Expansion { z: it.z, log_sigma: it.log_sigma, zeta: it.zeta };
implements!(Expansion: Clone, Debug);

const _: fn(LocalCurve) -> Padic = |it| it.a;
const _: fn(LocalCurve) -> Padic = |it| it.b;
const _: fn(&Curve, &Place) -> LocalCurve = LocalCurve::new;
const _: fn(&LocalCurve) -> &Place = LocalCurve::place;
const _: fn(&LocalCurve, &Point) -> Option<LocalPoint> = LocalCurve::embed;
const _: fn(&LocalPoint, &LocalPoint) -> (LocalPoint, Padic) = LocalCurve::chord;
const _: fn(&LocalCurve, &LocalPoint) -> (LocalPoint, Padic) = LocalCurve::tangent;
const _: fn(&LocalCurve, &LocalPoint, u64) -> Multiple = LocalCurve::multiply;
const _: fn(&LocalCurve, &LocalPoint, usize) -> Vec<Padic> = LocalCurve::taylor;
implements!(LocalCurve: Clone, Debug);

const _: fn(LocalPoint) -> Padic = |it| it.x;
const _: fn(LocalPoint) -> Padic = |it| it.y;
const _: fn(LocalPoint) -> LocalPoint = |it| LocalPoint { x: it.x, y: it.y };
implements!(LocalPoint: Clone, Debug);

const _: fn(Multiple) -> LocalPoint = |it| it.point;
const _: fn(Multiple) -> Padic = |it| it.psi;
const _: fn(Multiple) -> Padic = |it| it.zeta;
const _: fn(Multiple) -> Multiple = |it| Multiple { point: it.point, psi: it.psi, zeta: it.zeta };
implements!(Multiple: Clone, Debug);

const _: fn(&Padic) -> &Place = Padic::place;
const _: fn(&Padic) -> i64 = Padic::valuation;
const _: fn(&Padic) -> i64 = Padic::precision;
const _: fn(&Padic) -> bool = Padic::may_be_zero;
const _: fn(&Padic, i64) -> Option<[Rational; 2]> = Padic::coordinates;
const _: fn(&Padic, u32) -> Option<[u64; 2]> = Padic::words;
const _: fn(&Padic) -> Padic = Padic::centre;
const _: fn(&Padic, i64) -> Padic = Padic::shifted;
const _: fn(&Padic, i64) -> Padic = Padic::scaled;
const _: fn(&Padic, i64) -> Padic = Padic::over;
const _: fn(&Padic) -> Padic = Padic::square;
const _: fn(&Padic, u64) -> Padic = Padic::pow;
const _: fn(&Padic) -> Padic = Padic::inverse;
const _: fn(&Padic) -> Padic = Padic::log;
implements!(&'static Padic: Add<Padic>);
implements!(&'static Padic: Sub<Padic>);
implements!(&'static Padic: Mul<Padic>);
implements!(&'static Padic: Div<Padic>);
implements!(Padic: Clone, Debug, Add<Padic>, Div<Padic>, Mul<Padic>, Sub<Padic>);

const _: fn(&Prime, u32) -> Place = Place::new;
const _: fn(&Place) -> &Prime = Place::prime;
const _: fn(&Place) -> u64 = Place::p;
const _: fn(&Place) -> i64 = Place::digits;
const _: fn(&Place, i64) -> Padic = Place::error;
const _: fn(&Place) -> Padic = Place::zero;
const _: fn(&Place, Integer) -> Padic = Place::integer;
const _: fn(&Place, [Integer; 2]) -> Padic = Place::integral;
const _: fn(&Place, &Element) -> Padic = Place::embed;
implements!(Place: Clone, Debug);

const _: fn(Sigma) -> LocalCurve = |it| it.curve;
const _: fn(LocalCurve) -> Sigma = Sigma::new;
const _: fn(&Sigma, &LocalPoint) -> Padic = Sigma::logarithm;
const _: fn(&Sigma, &LocalPoint, u64) -> Expansion = Sigma::expand;
implements!(Sigma: Clone, Debug);
