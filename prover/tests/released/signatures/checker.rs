//! The checker: its entry points, conclusions, files and limits.

use ecint_check::arith::{Curve, Element, Field, Lattice, Point};
use ecint_check::certificate::TorsionWitness;
use ecint_check::certificate::{BadPrime, Ball, Basis, Coordinates, Discs};
use ecint_check::certificate::{Group, Ideals, Label, Number, Period};
use ecint_check::certificate::{Pocklington, Reduction, Root, SaturationWitness, Statement};
use ecint_check::{Certificate, Checked, Conclusion, Condition, Equation};
use ecint_check::{Hypothesis, Judged, Method, Refusal, Rejection};
use ecint_check::{Rule, Theorem};
use malachite::{Natural, Rational};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::{Debug, Display};

const _: fn(Certificate) -> ecint_check::certificate::Certificate = |it| it;
const _: fn(Certificate) -> Statement = |it| it.statement;
const _: fn(Certificate) -> Vec<Pocklington> = |it| it.primality;
const _: fn(Certificate) -> Vec<BadPrime> = |it| it.bad_primes;
const _: fn(Certificate) -> Group = |it| it.group;
const _: fn(Certificate) -> Ideals = |it| it.ideals;
const _: fn(Certificate) -> Vec<Reduction> = |it| it.reductions;
const _: fn(Certificate) -> Vec<TorsionWitness> = |it| it.torsion_witnesses;
const _: fn(Certificate) -> Vec<SaturationWitness> = |it| it.saturation;
const _: fn(Certificate) -> Discs = |it| it.discs;
const _: fn(Certificate) -> Vec<Ball> = |it| it.balls;
const _: fn(Certificate) -> Vec<Period> = |it| it.periods;
const _: fn(Certificate) -> Vec<Basis> = |it| it.lattices;
const _: fn(Certificate) -> Vec<Label> = |it| it.labels;
const _: fn(Certificate) -> Vec<Root> = |it| it.roots;
const _: fn(Certificate) -> Certificate = |it| Certificate {
    statement: it.statement,
    primality: it.primality,
    bad_primes: it.bad_primes,
    group: it.group,
    ideals: it.ideals,
    reductions: it.reductions,
    torsion_witnesses: it.torsion_witnesses,
    saturation: it.saturation,
    discs: it.discs,
    balls: it.balls,
    periods: it.periods,
    lattices: it.lattices,
    labels: it.labels,
    roots: it.roots,
};
implements!(Certificate: Clone, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Checked<u8>) -> Result<u8, Rejection> = |it| it;

const _: fn(Conclusion) -> ecint::Conclusion = |it| it;
const _: fn(&Conclusion) -> &Curve = Conclusion::curve;
const _: fn(&Conclusion) -> Hypothesis = Conclusion::hypothesis;
const _: fn(&Conclusion) -> [usize; 2] = Conclusion::rank_bounds;
const _: fn(&Conclusion) -> &[Point] = Conclusion::generators;
const _: fn(&Conclusion) -> Option<Method> = Conclusion::method;
const _: fn(&Conclusion) -> Option<&[Point]> = Conclusion::points;
const _: fn(&Conclusion) -> Option<&Equation> = Conclusion::equation;
const _: fn(&Conclusion) -> [&str; 2] = Conclusion::variables;
const _: fn(&Conclusion) -> Option<Vec<[Element; 2]>> = Conclusion::solutions;
implements!(Conclusion: Clone, Send, Sync, Debug);

const _: fn(Condition) = |(Condition::Format
                          | Condition::Limits
                          | Condition::Statement
                          | Condition::Primality
                          | Condition::BadPrimes
                          | Condition::TSets
                          | Condition::Group
                          | Condition::Ideals
                          | Condition::Reductions
                          | Condition::Torsion
                          | Condition::Discs
                          | Condition::Balls
                          | Condition::Periods
                          | Condition::Saturation
                          | Condition::Cover
                          | Condition::Leaves)| ();
implements!(Condition: Clone, Copy, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Equation) -> ecint::Equation = |it| it;
const _: fn([String; 2], [Element; 7], u64, [Element; 2]) -> Judged<Equation> = Equation::new;
const _: fn(&Equation) -> &[String; 2] = Equation::letters;
const _: fn(&Equation) -> &[Element; 7] = Equation::coefficients;
const _: fn(&Equation) -> u64 = Equation::conductor;
const _: fn(&Equation) -> &[Element; 2] = Equation::scale;
const _: fn(&Equation) -> &Curve = Equation::curve;
const _: fn(&Equation, [u8; 2]) -> [u8; 2] = Equation::alphabetical;
const _: fn(&Equation, &[Point]) -> Vec<[Element; 2]> = Equation::solutions;
implements!(Equation: Clone, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Hypothesis) -> ecint::Hypothesis = |it| it;
const _: fn(Hypothesis) -> bool = |it| {
    matches!(it, Hypothesis::Nothing | Hypothesis::Grh | Hypothesis::Rank | Hypothesis::GuessedRank)
};
const _: fn(Hypothesis) -> &'static [&'static str] = Hypothesis::assumes;
const _: fn(Hypothesis) -> bool = Hypothesis::proves_rank;
implements!(Hypothesis: Clone, Copy, Eq, PartialEq, Send, Sync, Serialize, DeserializeOwned, Debug);

const _: fn(Judged<u8>) -> Result<u8, Refusal> = |it| it;

const _: fn(Method) -> ecint::Method = |it| it;
const _: fn(Method) -> bool =
    |it| matches!(it, Method::Chabauty | Method::Logarithms | Method::Both);
const _: fn(Method) -> &'static str = Method::name;
implements!(Method: Clone, Copy, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Refusal) -> Rule = |it| it.rule;
const _: fn(Refusal) -> String = |it| it.detail;
implements!(Refusal: Clone, Eq, From<Rejection>, PartialEq, Send, Sync, std::error::Error, Debug, Display);

const _: fn(Rejection) -> Condition = |it| it.condition;
const _: fn(Rejection) -> String = |it| it.detail;
const _: fn(Rejection) -> Rejection = |it| Rejection { condition: it.condition, detail: it.detail };
implements!(Refusal: From<Rejection>);
implements!(Rejection: Clone, Eq, PartialEq, Send, Sync, std::error::Error, Debug, Display);

const _: fn(Condition) -> Rule = Rule::Original;
const _: fn(Rule) -> bool = |it| {
    matches!(
        it,
        Rule::Original(..)
            | Rule::Equation
            | Rule::Join
            | Rule::Independence
            | Rule::Moves
            | Rule::Cubic
            | Rule::Order
            | Rule::Primes
            | Rule::Base
            | Rule::Steps
            | Rule::Units
            | Rule::Points
            | Rule::Lattice
            | Rule::Logarithms
            | Rule::Gram
            | Rule::Index
            | Rule::Top
            | Rule::Shells
            | Rule::Candidates
    )
};
implements!(Rule: Clone, Copy, Eq, PartialEq, Send, Sync, Debug);

const _: fn(&Theorem) -> &ecint_check::conditions::Statement = Theorem::statement;
implements!(Theorem: Send, Sync);

const _: fn(&[u8]) -> Judged<Conclusion> = ecint_check::check;

const _: fn(&[u8], u64) -> (Judged<Conclusion>, u64) = ecint_check::check_within;

const _: fn(&[u8]) -> Checked<Theorem> = ecint_check::verify;

const _: fn(&Certificate, u64) -> (Checked<Theorem>, u64) = ecint_check::verify_within;

const _: &[u8; 8] = ecint_check::file::MAGIC;

const _: u32 = ecint_check::file::VERSION;

const _: fn(&[u8]) -> Checked<Certificate> = ecint_check::file::decode;

const _: fn(&Certificate) -> Checked<Vec<u8>> = ecint_check::file::encode;

const _: fn(&[u8]) -> String = ecint_check::file::sha256;

const _: u32 = ecint_check::limits::CHABAUTY_PRIME;

const _: usize = ecint_check::limits::DECODED_BYTES;

const _: i64 = ecint_check::limits::DISC;

const _: usize = ecint_check::limits::FILE_BYTES;

const _: i64 = ecint_check::limits::LATTICE_ENTRY;

const _: usize = ecint_check::limits::NUMBER_CHARS;

const _: u64 = ecint_check::limits::QUADRATIC_MODULUS;

const _: usize = ecint_check::limits::RANK;

const _: u32 = ecint_check::limits::REDUCTION_PRIME;

const _: u64 = ecint_check::limits::WORK;

const _: fn(Field, &Number) -> Checked<Element> = ecint_check::numbers::element;

const _: fn(Basis, usize) -> Checked<Lattice> = ecint_check::numbers::lattice;

const _: fn(&str) -> Checked<Natural> = ecint_check::numbers::natural;

const _: fn(Field, &Coordinates) -> Checked<Point> = ecint_check::numbers::point;

const _: fn(&str) -> Checked<Rational> = ecint_check::numbers::rational;

const _: fn(u64) -> u64 = ecint_check::work::exact;

const _: fn(u64, fn() -> u8) -> (u8, u64) = ecint_check::work::metered;

const _: fn(u64) = ecint_check::work::record;

const _: fn(u64, u64) -> Checked<()> = ecint_check::work::spend;
