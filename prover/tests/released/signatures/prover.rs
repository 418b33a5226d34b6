//! The prover: its entry points, questions and outcomes.

use ecint::{Deadline, Error, NotProved, Options, Problem};
use ecint::{Proof, RankBounds, RankPolicy, Solved, Stage};
use ecint::{Task, Unsolved};
use ecint_check::Rejection;
use ecint_check::arith::{Curve, Point};
use ecint_check::{Certificate, Conclusion, Equation, Method, Refusal};
use malachite::Natural;
use std::fmt::{Debug, Display};
use std::sync::atomic::AtomicBool;
use std::time::Duration;

const _: fn(Duration) -> Deadline = Deadline::after;
const _: fn(Deadline, &'static AtomicBool) -> Deadline = Deadline::or_when;
const _: fn(&Deadline) -> bool = Deadline::passed;
const _: fn(&Deadline, &str) -> Result<(), Error> = Deadline::check;
const _: fn(&Deadline, &str) -> Error = Deadline::error;
implements!(Deadline: Clone, Copy, Send, Sync, Debug);

const _: fn(String) -> Error = Error::Invalid;
const _: fn(String) -> Error = Error::OutOfScope;
const _: fn(String) -> Error = Error::Failed;
const _: fn(Error) = |(Error::Invalid(..) | Error::OutOfScope(..) | Error::Failed(..))| ();
implements!(Unsolved: From<Error>);
implements!(Error: Clone, From<Refusal>, From<Rejection>, PartialEq, Send, Sync, std::error::Error, Debug, Display);

const _: fn(NotProved) -> Error = |it| it.error;
const _: fn(NotProved) -> Vec<Point> = |it| it.points;
const _: fn(NotProved) -> NotProved = |it| NotProved { error: it.error, points: it.points };
implements!(NotProved: Clone, Send, Sync, std::error::Error, Debug, Display);

const _: fn(Options<'static>) -> Option<Method> = |it| it.method;
const _: fn(Options<'static>) -> RankPolicy = |it| it.rank;
const _: fn(Options<'static>) -> Option<u32> = |it| it.prime;
const _: fn(Options<'static>) -> &'static [Natural] = |it| it.factors;
const _: fn(Options<'static>) -> &'static [Point] = |it| it.points;
const _: fn(Options<'static>) -> Deadline = |it| it.deadline;
const _: fn(Options<'static>) -> Option<&'static dyn Fn(Stage)> = |it| it.observer;
const _: fn(Options<'static>) -> Option<&'static dyn Fn(&str)> = |it| it.progress;
const _: Duration = Options::TIMEOUT;
implements!(Options<'static>: Clone, Default);

const _: fn(Problem) -> Option<String> = |it| it.label;
const _: fn(Problem) -> Curve = |it| it.curve;
const _: fn(Problem) -> Option<usize> = |it| it.rank;
const _: fn(Problem) -> Vec<Point> = |it| it.generators;
const _: fn(Problem) -> Problem =
    |it| Problem { label: it.label, curve: it.curve, rank: it.rank, generators: it.generators };
const _: fn(Curve) -> Problem = Problem::new;
const _: fn(&Problem) -> Option<usize> = Problem::stated_rank;
const _: fn(&Problem) -> Result<(), Error> = Problem::validate;
implements!(Task: From<Problem>);
implements!(Problem: Clone, PartialEq, Send, Sync, Debug);

const _: fn(Proof) -> usize = |it| it.rank;
const _: fn(Proof) -> Vec<Point> = |it| it.points;
const _: fn(Proof) -> Certificate = |it| it.certificate;
const _: fn(Proof) -> Vec<u8> = |it| it.bytes;
const _: fn(Proof) -> Proof =
    |it| Proof { rank: it.rank, points: it.points, certificate: it.certificate, bytes: it.bytes };
implements!(Proof: Clone, Send, Sync, Debug);

const _: fn(RankBounds) -> usize = |it| it.lower;
const _: fn(RankBounds) -> Option<usize> = |it| it.upper;
const _: fn(RankBounds) -> bool = |it| it.grh;
implements!(RankBounds: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Debug);

const _: fn(RankPolicy) -> bool =
    |it| matches!(it, RankPolicy::Descend | RankPolicy::Unconditional | RankPolicy::Assume);
implements!(RankPolicy: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Solved) -> Conclusion = |it| it.theorem;
const _: fn(Solved) -> RankBounds = |it| it.bounds;
const _: fn(Solved) -> Vec<u8> = |it| it.bytes;
const _: fn(Solved) -> u32 = |it| it.work;
implements!(Solved: Clone, Send, Sync, Debug);

const _: fn(Stage) = |(Stage::BadPrimes
                      | Stage::Generators
                      | Stage::Torsion
                      | Stage::Saturation
                      | Stage::Ideals
                      | Stage::Plan
                      | Stage::Roots
                      | Stage::Sieve
                      | Stage::Check)| ();
implements!(Stage: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Debug, Display);

const _: fn(Task) -> Problem = |it| it.problem;
const _: fn(Task) -> Option<Equation> = |it| it.equation;
const _: fn(Task) -> Vec<Point> = |it| it.points;
const _: fn(Problem, Option<Equation>) -> Task = Task::new;
implements!(Task: Clone, From<Problem>, PartialEq, Send, Sync, Debug);

const _: fn(Unsolved) -> Error = |it| it.error;
const _: fn(Unsolved) -> Vec<Point> = |it| it.points;
const _: fn(Unsolved) -> RankBounds = |it| it.bounds;
implements!(Unsolved: Clone, From<Error>, Send, Sync, std::error::Error, Debug, Display);

const _: fn(&Problem, &Options<'static>) -> Result<Proof, NotProved> = ecint::prove;

const _: fn(&Problem, &Options<'static>) -> Result<Solved, Unsolved> = ecint::rank;

const _: fn(&Task, &Options<'static>) -> Result<Solved, Unsolved> = ecint::solve;
