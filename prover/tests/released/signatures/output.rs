//! The writers.

use ecint::output::{Certified, Position, Subject, Tally, Verified};
use ecint::{Error, NotProved, Problem, Proof, Solved};
use ecint::{Task, Unsolved};
use ecint_check::Judged;
use ecint_check::arith::{Curve, Element, Field, Point, Vector};
use ecint_check::{Certificate, Checked, Conclusion, Equation, Hypothesis};
use serde_json::Value;
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};

const _: fn(&[u8]) -> Judged<Certified> = Certified::new;
const _: fn(&[u8], u32) -> Judged<Certified> = Certified::within;
const _: fn(&Certified) -> &Conclusion = Certified::theorem;
const _: fn(&Certified) -> &str = Certified::sha256;
const _: fn(&Certified) -> u32 = Certified::work;
const _: fn(&Certified) -> String = Certified::json;
const _: fn(&Certified) -> String = Certified::gp;
const _: fn(&Certified) -> String = Certified::html;
const _: fn(&Certified) -> String = Certified::latex;
const _: fn(&Certified) -> String = Certified::magma;
const _: fn(&Certified) -> String = Certified::sage;
const _: fn(&Certified) -> String = Certified::summary;
const _: fn(&Certified) -> String = Certified::summary_html;
const _: fn(&Certified) -> String = Certified::text;
const _: fn(&Certified) -> String = Certified::text_with_roots;
const _: fn(&Certified, usize) -> Result<String, Error> = Certified::text_with_root;
implements!(Certified: Send, Sync);

const _: fn(Position) -> ecint::show::Position = |it| it;
const _: fn(Position) -> usize = |it| it.torsion;
const _: fn(Position) -> Vector = |it| it.coefficients;
const _: fn(Position) -> Position =
    |it| Position { torsion: it.torsion, coefficients: it.coefficients };
implements!(Position: Clone, Copy, Eq, PartialEq, Send, Sync, Debug, Display);

const _: fn(&'static Curve, Option<&'static Equation>) -> Subject<'static> = Subject::new;
const _: fn(&Subject<'static>) -> &'static str = Subject::generator;
const _: fn(&Subject<'static>, String) -> String = Subject::write;
const _: fn(&Subject<'static>, &[Element; 2]) -> String = Subject::pair;
const _: fn(&Subject<'static>) -> [&'static str; 2] = Subject::variables;
const _: fn(&Subject<'static>, &[Point]) -> Vec<[Element; 2]> = Subject::solutions;
implements!(Subject<'static>: Clone, Copy, Send, Sync);

const _: fn(Tally) -> ecint::show::Tally = |it| it;
const _: fn(Tally) -> usize = |it| it.integral;
const _: fn(Tally) -> usize = |it| it.excluded_whole;
const _: fn(Tally) -> usize = |it| it.excluded_in_parts;
const _: fn(Tally) -> usize = |it| it.vanished;
const _: fn(Tally) -> usize = |it| it.in_ball;
const _: fn(Tally) -> usize = |it| it.steps;
const _: fn(Tally) -> usize = |it| it.longest;
const _: fn(Tally) -> Vec<usize> = |it| it.exclusions;
const _: fn(Tally) -> Tally = |it| Tally {
    integral: it.integral,
    excluded_whole: it.excluded_whole,
    excluded_in_parts: it.excluded_in_parts,
    vanished: it.vanished,
    in_ball: it.in_ball,
    steps: it.steps,
    longest: it.longest,
    exclusions: it.exclusions,
};
const _: fn(&Tally) -> usize = Tally::mock;
implements!(Tally: Clone, Default, Eq, PartialEq, Send, Sync, Debug);

const _: fn(Verified) -> ecint::show::Verified = |it| it;
const _: fn(&[u8]) -> Checked<Verified> = Verified::new;
const _: fn(&Verified) -> &Certificate = Verified::certificate;
const _: fn(&Verified) -> &str = Verified::sha256;
const _: fn(&Verified) -> &Curve = Verified::curve;
const _: fn(&Verified) -> usize = Verified::rank;
const _: fn(&Verified) -> &[Point] = Verified::points;
const _: fn(&Verified) -> &[Point] = Verified::generators;
const _: fn(&Verified) -> &[Point] = Verified::torsion;
const _: fn(&Verified) -> BTreeMap<Point, Position> = Verified::positions;
const _: fn(&Verified) -> Tally = Verified::tally;
const _: fn(&Verified) -> String = Verified::text;
const _: fn(&Verified) -> String = Verified::text_with_roots;
const _: fn(&Verified, usize) -> Result<String, Error> = Verified::text_with_root;
const _: fn(&Verified) -> String = Verified::json;
const _: fn(&Verified) -> String = Verified::latex;
const _: fn(&Verified) -> String = Verified::html;
const _: fn(&Verified) -> String = Verified::sage;
const _: fn(&Verified) -> String = Verified::magma;
const _: fn(&Verified) -> String = Verified::gp;
implements!(Verified: Send, Sync);

const _: fn(Hypothesis, usize) -> String = ecint::output::assumption;

const _: fn(&Curve) -> String = ecint::output::equation;
const _: fn(&Curve) -> String = ecint::show::equation;

const _: fn(Field) -> (String, String) = ecint::output::field_name;
const _: fn(Field) -> (String, String) = ecint::show::field_name;

const _: fn(&str) -> Result<Certificate, Error> = ecint::output::from_json;
const _: fn(&str) -> Result<Certificate, Error> = ecint::show::from_json;

const _: fn(&Problem, &Solved) -> Hypothesis = ecint::output::hypothesis;

const _: fn(&str) -> Result<Vec<u8>, Error> = ecint::output::pack;

const _: fn(&str) -> String = ecint::output::plain;
const _: fn(&str) -> String = ecint::show::plain;

const _: fn(&[Point]) -> String = ecint::output::point_lines;
const _: fn(&[Point]) -> String = ecint::show::point_lines;

const _: fn(Hypothesis, usize) -> String = ecint::output::proviso;

const _: fn(&Curve) -> String = ecint::output::setting;
const _: fn(&Curve) -> String = ecint::show::setting;

const _: fn(&Curve, usize, &[Point]) -> String = ecint::output::theorem;
const _: fn(&Curve, usize, &[Point]) -> String = ecint::show::theorem;

const _: fn(&Certificate) -> String = ecint::output::to_json;
const _: fn(&Certificate) -> String = ecint::show::to_json;

const _: fn(&Certified) -> Value = ecint::output::report::certificate;

const _: fn(&Task, &Result<Solved, Unsolved>, f64) -> Value = ecint::output::report::result;

const _: fn(&[[Element; 2]]) -> Value = ecint::output::report::solutions;

const _: fn(&Task, &Solved) -> String = ecint::output::summary::html;

const _: fn(&Task, &Result<Solved, Unsolved>, &[String]) -> String = ecint::output::summary::text;

const _: fn(u32) -> Option<String> = ecint::output::summary::work;

const _: fn(&Problem, &Result<Proof, NotProved>, f64) -> Value = ecint::output::report::outcome;
const _: fn(&Problem, &Result<Proof, NotProved>, f64) -> Value = ecint::report::outcome;

const _: fn(&[Point]) -> Value = ecint::output::report::points;
const _: fn(&[Point]) -> Value = ecint::report::points;

const _: fn(&Error, Option<&str>, f64) -> Value = ecint::output::report::refusal;
const _: fn(&Error, Option<&str>, f64) -> Value = ecint::report::refusal;
