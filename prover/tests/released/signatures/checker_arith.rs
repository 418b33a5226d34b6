//! The checker's numbers, curves and lattices.

use ecint_check::arith::{BasePoint, Curve, Denominators, Element, Field};
use ecint_check::arith::{Ladder, Lattice, Point, Prime, Quadratic};
use ecint_check::arith::{Residue, Residues, Triple, Vector};
use malachite::{Natural, Rational};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, Mul, Sub};

const _: fn(BasePoint) -> Option<Element> = |it| it.x;
const _: fn(BasePoint) -> Element = |it| it.denominator;
const _: fn(BasePoint) -> Element = |it| it.numerator;
const _: fn(BasePoint) -> u32 = |it| it.exponent;
const _: fn(BasePoint) -> Vec<u64> = |it| it.label;
const _: fn(BasePoint) -> BasePoint = |it| BasePoint {
    x: it.x,
    denominator: it.denominator,
    numerator: it.numerator,
    exponent: it.exponent,
    label: it.label,
};
implements!(BasePoint: Clone, Send, Sync, Debug);

const _: [Vector; 4] = ecint_check::arith::CORNERS;

const _: fn(Curve) -> ecint::Curve = |it| it;
const _: fn(Curve) -> Field = |it| it.field;
const _: fn(Curve) -> [Element; 5] = |it| it.a;
const _: fn(Curve) -> [Element; 4] = |it| it.b;
const _: fn(Curve) -> Element = |it| it.discriminant;
const _: fn(Curve) -> Curve =
    |it| Curve { field: it.field, a: it.a, b: it.b, discriminant: it.discriminant };
const _: fn([Element; 5]) -> Curve = Curve::new;
const _: fn(&Curve) -> Element = Curve::c4;
const _: fn(&Curve, &[Element; 3]) -> Curve = Curve::shifted;
const _: fn(&Curve, &Point) -> bool = Curve::contains;
const _: fn(&Curve, &Point) -> Point = Curve::negative;
const _: fn(&Curve, &Point, &Point) -> Option<Element> = Curve::slope;
const _: fn(&Curve, &Point, &Point) -> Point = Curve::add;
const _: fn(&Curve, &Element) -> Element = Curve::psi2_squared;
const _: fn(&Curve, &Element) -> Element = Curve::psi3;
implements!(Curve: Clone, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Denominators) -> u32 = |it| it.exponent;
const _: fn(Denominators) -> Vec<Element> = |it| it.bad_primes;
const _: fn(Denominators) -> Vec<Vec<BasePoint>> = |it| it.base;
const _: fn(Denominators) -> Denominators =
    |it| Denominators { exponent: it.exponent, bad_primes: it.bad_primes, base: it.base };
implements!(Denominators: Clone, Send, Sync, Debug);

const _: fn(Element) -> ecint::Element = |it| it;
const _: fn(Element) -> Field = |it| it.field;
const _: fn(Element) -> Rational = |it| it.u;
const _: fn(Element) -> Rational = |it| it.v;
const _: fn(Element) -> Element = |it| Element { field: it.field, u: it.u, v: it.v };
const _: fn(&Element) -> bool = Element::is_zero;
const _: fn(&Element) -> Natural = Element::denominator;
const _: fn(&Element) -> bool = Element::is_integral;
const _: fn(&Element) -> u64 = Element::bits;
const _: fn(&Element, Rational) -> Element = Element::scaled;
const _: fn(&Element) -> Element = Element::conjugate;
const _: fn(&Element) -> Rational = Element::norm;
const _: fn(&Element) -> Option<Element> = Element::inverse;
const _: fn(&Element, u64) -> Element = Element::pow;
implements!(&'static Element: Add<Element>);
implements!(&'static Element: Sub<Element>);
implements!(&'static Element: Mul<Element>);
implements!(Element: Clone, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Display, Hash, Add<Element>, Mul<Element>, Sub<Element>);

const _: fn(Field) -> ecint::Field = |it| it;
const _: Field = Field::RATIONAL;
const _: fn(i64) -> Option<Field> = Field::with_disc;
const _: fn(Field) -> u32 = Field::degree;
const _: fn(i64) -> Option<Field> = Field::new;
const _: fn(Field) -> i64 = Field::disc;
const _: fn(Field) -> (i64, i64) = Field::trace_and_norm;
const _: fn(Field) -> u32 = Field::units;
const _: fn(Field, Rational, Rational) -> Element = Field::element;
implements!(Field: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Hash);

const _: i64 = ecint_check::arith::INFINITE;

const _: fn(Ladder) -> Residues = |it| it.ring;
const _: fn(Ladder) -> [Residue; 4] = |it| it.b;
const _: fn(Residues, &Curve, &Denominators) -> Option<Ladder> = Ladder::new;
const _: fn(&Ladder, &[u64]) -> Residue = Ladder::inverse_tau;
const _: fn(&Ladder, Residue, Residue) -> Residue = Ladder::normalised;
const _: fn(&Ladder, usize, Vector) -> Triple = Ladder::at;
const _: fn(Vector) -> u32 = Ladder::steps;
const _: fn(&Ladder, Residue, u32) -> Triple = Ladder::multiple;
implements!(Ladder: Clone, Send, Sync, Debug);

const _: fn([i64; 3], usize) -> Option<Lattice> = Lattice::new;
const _: fn(usize) -> Lattice = Lattice::whole;
const _: fn(&Lattice) -> [i64; 3] = Lattice::entries;
const _: fn(&Lattice) -> usize = Lattice::rank;
const _: fn(&Lattice) -> Vec<Vector> = |a| Lattice::basis(a).collect();
const _: fn(&Lattice, i64) -> Option<Lattice> = Lattice::scaled;
const _: fn(&Lattice, Vector) -> Vector = Lattice::vector;
const _: fn(&Lattice, Vector) -> ([i128; 2], Vector) = Lattice::divide;
const _: fn(&Lattice, Vector) -> Vector = Lattice::reduce;
const _: fn(&Lattice, &Lattice) -> bool = Lattice::contains;
const _: fn(&Lattice, &Lattice) -> Vector = Lattice::ratios;
const _: fn(&Lattice, &Lattice) -> u64 = Lattice::index;
const _: fn(Lattice, Vector, Lattice) -> Vec<Vector> = |a, b, c| Lattice::cosets(a, b, c).collect();
const _: fn(&Lattice, Vector, Vector, &Lattice) -> Vector = Lattice::coset;
implements!(Lattice: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Hash);

const _: fn(Point) -> ecint::Point = |it| it;
const _: fn(Element, Element) -> Point = Point::Affine;
const _: fn(Point) = |(Point::Origin | Point::Affine(..))| ();
const _: fn(&Point) -> Option<&Element> = Point::x;
const _: fn(&Point) -> u64 = Point::bits;
implements!(Point: Clone, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Display, Hash);

const _: fn(Prime) -> Field = |it| it.field;
const _: fn(Prime) -> Natural = |it| it.below;
const _: fn(Prime) -> Option<Natural> = |it| it.root;
const _: fn(Prime) -> Prime = |it| Prime { field: it.field, below: it.below, root: it.root };
const _: fn(Field, Natural, Option<Natural>) -> Option<Prime> = Prime::new;
const _: fn(Field, u32) -> Vec<Prime> = Prime::above;
const _: fn(&Prime) -> bool = Prime::is_ramified;
const _: fn(&Prime) -> Natural = Prime::norm;
const _: fn(&Prime, &Element) -> i64 = Prime::valuation;
implements!(Prime: Clone, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Display);

const _: fn([i64; 6], i64) -> Quadratic = Quadratic::through;
const _: fn(&Quadratic, [i128; 2]) -> i64 = Quadratic::at;
const _: fn(&Quadratic, i64) -> Vec<i64> = |a, b| Quadratic::row(a, b).collect();
implements!(Quadratic: Clone, Copy, Send, Sync, Debug);

implements!(Residue: Clone, Copy, Default, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug);

const _: fn(&Prime, u32) -> Option<Residues> = Residues::new;
const _: fn(&Residues) -> &Prime = Residues::prime;
const _: fn(&Residues, u64, u64) -> Residue = Residues::pair;
const _: fn(&Residues, Residue) -> [u64; 2] = Residues::coordinates;
const _: fn(&Residues, Residue, Residue) -> Residue = Residues::sub;
const _: fn(&Residues, Residue, Residue) -> Residue = Residues::add;
const _: fn(&Residues, Residue, Residue) -> Residue = Residues::mul;
const _: fn(&Residues, Residue, u128) -> Residue = Residues::pow;
const _: fn(&Residues, Residue) -> Residue = Residues::inverse;
const _: fn(&Residues, &Element) -> Option<Residue> = Residues::reduce;
implements!(Residues: Clone, Send, Sync, Debug);

const _: [Vector; 6] = ecint_check::arith::STENCIL;

const _: fn(Triple) -> Residue = |it| it.x;
const _: fn(Triple) -> Residue = |it| it.z;
const _: fn(Triple) -> Residue = |it| it.c;
const _: fn(Triple) -> Triple = |it| Triple { x: it.x, z: it.z, c: it.c };
implements!(Triple: Clone, Copy, Default, Send, Sync, Debug);

const _: fn(Vector) -> [i64; 2] = |it| it;

const _: fn(u32) -> bool = ecint_check::arith::is_small_prime;

const _: fn(&Natural, &Natural) -> i64 = ecint_check::arith::multiplicity;

const _: fn(u32) -> Vec<u32> = ecint_check::arith::prime_factors;

const _: fn(Vector, Vector) -> Vector = ecint_check::arith::sum;
