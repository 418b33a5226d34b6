//! The readers, and the audit of a claim.

use ecint::audit::Reading;
use ecint::audit::{Audit, Doubt, Fault, Findings, Inquiry};
use ecint::input::{Claim, Entry, Hints, Meaning, Notation};
use ecint::input::{Record, TaskReading, TaskRecord};
use ecint::{Error, Problem, Solved, Task, Unsolved};
use ecint_check::Hypothesis;
use ecint_check::arith::{Curve, Element, Point};
use serde_json::Value;
use std::fmt::{Debug, Display};
use std::path::Path;

const _: fn(Audit) -> Reading = |it| it.reading;
const _: fn(Audit) -> Vec<Point> = |it| it.named;
const _: fn(Audit) -> Vec<(Entry, Fault)> = |it| it.spurious;
const _: fn(Audit) -> Audit =
    |it| Audit { reading: it.reading, named: it.named, spurious: it.spurious };
const _: fn(&Curve, &Claim) -> Audit = Audit::new;
const _: fn(&Task, &Claim) -> Audit = Audit::of_task;
const _: fn(&Audit, &[Point]) -> Vec<Point> = Audit::missing;
implements!(Audit: Clone, Send, Sync, Debug);

const _: fn(Doubt) -> String = |it| it.condition;
const _: fn(Doubt) -> Option<String> = |it| it.field;
const _: fn(Doubt) -> bool = |it| it.changes_curve;
const _: fn(Doubt) -> bool = |it| it.is_proved;
implements!(Doubt: Clone, Send, Sync, Debug, Display);

const _: fn(Fault) = |(Fault::OffCurve | Fault::NotIntegral)| ();
implements!(Fault: Clone, Copy, Eq, PartialEq, Send, Sync, Debug, Display);

const _: fn(Findings) -> Reading = |it| it.reading;
const _: fn(Findings) -> usize = |it| it.named;
const _: fn(Findings) -> Vec<[Element; 2]> = |it| it.missing;
const _: fn(Findings) -> Vec<([Option<Element>; 2], Fault)> = |it| it.spurious;
const _: fn(Findings) -> Option<(Hypothesis, usize)> = |it| it.theorem;
const _: fn(Findings) -> Option<Doubt> = |it| it.doubt;
const _: fn(&Task, &Audit, &Result<Solved, Unsolved>) -> Findings = Findings::new;
const _: fn(&Findings) -> bool = Findings::is_wrong;
const _: fn(&Findings, &mut Value) = Findings::add_to;
const _: fn(&Findings) -> String = Findings::verdict;
const _: fn(&Findings, &Task) -> String = Findings::text;
implements!(Findings: Clone, Send, Sync, Debug);

const _: fn(Inquiry<'static>) -> &'static str = |it| it.curve;
const _: fn(Inquiry<'static>) -> &'static Hints = |it| it.hints;
const _: fn(Inquiry<'static>) -> &'static str = |it| it.claim;
const _: fn(Inquiry<'static>) -> &'static TaskReading = |it| it.reading;
const _: fn(Inquiry<'static>) -> &'static Result<Solved, Unsolved> = |it| it.outcome;
const _: fn(Inquiry<'static>) -> Inquiry<'static> = |it| Inquiry {
    curve: it.curve,
    hints: it.hints,
    claim: it.claim,
    reading: it.reading,
    outcome: it.outcome,
};
const _: fn(&Inquiry<'static>, fn(&Task, &[Point]) -> Result<Solved, Unsolved>) -> Option<Doubt> =
    Inquiry::doubt;
implements!(Inquiry<'static>: Clone, Copy, Send, Sync);

const _: fn(Reading) = |(Reading::Literal | Reading::UpToSign | Reading::Abscissas)| ();
implements!(Reading: Clone, Copy, Eq, PartialEq, Send, Sync, Debug, Display);

const _: fn(Claim) -> Vec<Entry> = |it| it.entries;
const _: fn(Claim) -> Claim = |it| Claim { entries: it.entries };
implements!(Claim: Clone, PartialEq, Send, Sync, Debug);

const _: fn(Point) -> Entry = Entry::Point;
const _: fn(Element) -> Entry = Entry::Abscissa;
const _: fn(Entry) = |(Entry::Point(..) | Entry::Abscissa(..))| ();
implements!(Entry: Clone, PartialEq, Send, Sync, Debug);

const _: fn(Hints) -> Option<String> = |it| it.field;
const _: fn(Hints) -> Option<String> = |it| it.generators;
const _: fn(Hints) -> Option<usize> = |it| it.rank;
const _: fn(Hints) -> Hints =
    |it| Hints { field: it.field, generators: it.generators, rank: it.rank };
implements!(Hints: Clone, Default, Send, Sync, Debug);

const _: fn(Meaning) -> String = |it| it.condition;
const _: fn(Meaning) -> Option<String> = |it| it.field;
const _: fn(Meaning) -> Notation = |it| it.notation;
implements!(Meaning: Clone, Send, Sync, Debug);

const _: fn(&Notation) -> Vec<Meaning> = Notation::other_meanings;
const _: fn(&Notation) -> Option<String> = Notation::remark;
implements!(Notation: Clone, Send, Sync, Debug);

const _: fn(ecint::input::Reading) -> Problem = |it| it.problem;
const _: fn(ecint::input::Reading) -> Notation = |it| it.notation;
const _: fn(ecint::input::Reading) -> ecint::input::Reading =
    |it| ecint::input::Reading { problem: it.problem, notation: it.notation };
implements!(ecint::input::Reading: Clone, Send, Sync, Debug);

const _: fn(Record) -> usize = |it| it.line;
const _: fn(Record) -> Option<String> = |it| it.label;
const _: fn(Record) -> Result<Problem, Error> = |it| it.problem;
const _: fn(Record) -> Record = |it| Record { line: it.line, label: it.label, problem: it.problem };
implements!(Record: Clone, Send, Sync, Debug);

const _: fn(TaskReading) -> Task = |it| it.task;
const _: fn(TaskReading) -> Notation = |it| it.notation;
const _: fn(TaskReading) -> Vec<String> = |it| it.notes;
implements!(TaskReading: Clone, Send, Sync, Debug);

const _: fn(TaskRecord) -> usize = |it| it.line;
const _: fn(TaskRecord) -> Option<String> = |it| it.label;
const _: fn(TaskRecord) -> Result<Task, Error> = |it| it.task;
const _: fn(TaskRecord) -> Vec<String> = |it| it.notes;
implements!(TaskRecord: Clone, Send, Sync, Debug);

const _: fn(&[u8]) -> Result<String, Error> = ecint::input::decode;

const _: fn(&str) -> bool = ecint::input::is_reference;

const _: fn(&Path) -> Result<Box<dyn Iterator<Item = Record> + Send>, Error> =
    ecint::input::read_batch;

const _: fn(&str, &Notation) -> Result<Claim, Error> = ecint::input::read_claim;

const _: fn(&str, &Hints) -> Result<ecint::input::Reading, Error> = ecint::input::read_curve;

const _: fn(&str, &Notation) -> Result<(Claim, Vec<String>), Error> =
    ecint::input::read_noted_claim;

const _: fn(&str, &Notation) -> Result<Vec<Point>, Error> = ecint::input::read_points;

const _: fn(&str, &Hints) -> Result<TaskReading, Error> = ecint::input::read_task;

const _: fn(&Path, Option<&str>) -> Result<Box<dyn Iterator<Item = TaskRecord> + Send>, Error> =
    ecint::input::read_tasks;
