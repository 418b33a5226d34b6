//! One curve, in whichever form, together with the options that go with it.

use super::chart::Chart;
use super::download::{Columns, only_row};
use super::draft::Draft;
use super::ecnf::Row;
use super::expression::Evaluator;
use super::fault::{Parsed, Source, fault};
use super::field::{implied_field, rational};
use super::formula::{read_formula, symbols_of};
use super::lexer::{tokenize, unquoted};
use super::model::{Model, read_model};
use super::notation::{Notation, Symbols};
use super::object::Object;
use super::points::{point_entries, read_generators};
use super::reference::{NOT_LOOKED_UP, is_rational_label, is_reference, is_short_label};
use super::script::Script;
use super::setting::{Setting, read_field};
use super::sources::{Sources, require_field};
use super::token::Run;
use crate::question::{Error, Problem, Task};
use ecint_check::arith::Field;
use ecint_check::curve::Point;

/// The options `--field`, `--gens` and `--rank`.
#[derive(Default, Clone, Debug)]
pub struct Hints {
    /// A field or a ring. It must agree with the text's, if that has one.
    pub field: Option<String>,
    /// Overrides the text's generators.
    pub generators: Option<String>,
    /// Overrides the text's rank.
    pub rank: Option<usize>,
}

/// A problem, and the notation in which it was written.
#[derive(Clone, Debug)]
pub struct Reading {
    pub problem: Problem,
    pub notation: Notation,
}

/// What the user asks, in the user's equation and ring, and how the text was understood.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TaskReading {
    pub task: Task,
    pub notation: Notation,
    /// Sentences for the output, on each thing that could have been read in another way.
    pub notes: Vec<String>,
}

/// Reads one equation or curve, with its ring, and validates it.
pub fn read_task(text: &str, hints: &Hints) -> Result<TaskReading, Error> {
    let reader = Reader::new(hints)?;
    let reading = match only_row(text)? {
        Some(row) => reader.read(row.source(), row.columns.as_deref())?,
        None => reader.read(Source::new(text), None)?,
    };
    reading.validate()?;
    Ok(reading)
}

/// Reads one Weierstrass model in x and y, over the maximal order, and validates it. Any other
/// equation or ring is refused, since only [`read_task`] can keep it.
pub fn read_curve(text: &str, hints: &Hints) -> Result<Reading, Error> {
    let TaskReading { task, notation, .. } = read_task(text, hints)?;
    Ok(Reading { problem: into_problem(task)?, notation })
}

/// The problem of a task that asks for no more than the integral points of its curve.
pub fn into_problem(Task { problem, equation, .. }: Task) -> Result<Problem, Error> {
    let Some(equation) = equation else { return Ok(problem) };
    let one = problem.curve.field.element(1, 0);
    let is_plain = equation.letters().each_ref().map(|letter| letter.to_lowercase()) == ["x", "y"];
    if is_plain && equation.conductor() == 1 && equation.scale().iter().all(|scale| *scale == one) {
        return Ok(problem);
    }
    let reason = "only an integral Weierstrass equation in x and y, over the maximal order, is \
        taken here; `prove`, `audit` and `batch` take this one, as do `read_task` and `read_tasks`";
    Err(Error::Invalid(reason.to_string()))
}

impl TaskReading {
    /// As [`Problem::validate`], in the user's unknowns and with what may have been misread.
    pub(super) fn validate(&self) -> Result<(), Error> {
        let (problem, chart) = (&self.task.problem, Chart::of(&self.task));
        let stray = problem.generators.iter().position(|point| !problem.curve.contains(point));
        let reason = match (problem.validate(), stray.filter(|_| chart.equation.is_some())) {
            (Ok(()), _) => return Ok(()),
            (Err(_), Some(index)) if !problem.curve.discriminant.is_zero() => {
                let order = chart.in_order(chart.letters()).join(", ");
                format!("generator {}, read as ({order}), is not on the curve", index + 1)
            }
            (Err(error), _) if problem.curve.discriminant.is_zero() => {
                format!("{error}, so it has genus 0")
            }
            (Err(error), _) => error.to_string(),
        };
        let guesses: String =
            self.notation.symbols.guesses().map(|guess| format!("\n{guess}")).collect();
        Err(Error::Invalid(reason + &guesses))
    }
}

pub struct Reader {
    hints: Hints,
    sources: Sources,
}

impl Reader {
    pub fn new(hints: &Hints) -> Result<Reader, Error> {
        let given = read_option("--field", &hints.field, read_field)?;
        let implied =
            read_option("--gens", &hints.generators, |run| Ok(implied_field(run, &[]).ok()))?;
        let sources = Sources { given, is_fallback: false, implied: implied.flatten().flatten() };
        Ok(Reader { hints: hints.clone(), sources })
    }

    /// A reader whose field serves only the texts that name none.
    pub fn with_fallback(field: Option<&str>) -> Result<Reader, Error> {
        let mut reader =
            Reader::new(&Hints { field: field.map(String::from), ..Hints::default() })?;
        reader.sources.is_fallback = true;
        Ok(reader)
    }

    /// Reads a text, or a row of a table with these columns. The result is not yet validated.
    pub fn read(&self, source: Source, columns: Option<&Columns>) -> Result<TaskReading, Error> {
        let draft = match columns {
            Some(columns) => columns.read_row(source.text, |object| self.object(object)),
            None => self.draft(source.text),
        };
        let mut draft = draft.map_err(|fault| source.locate(fault))?;
        let given = read_option("--gens", &self.hints.generators, |run| {
            read_generators(&point_entries(run)?, &mut draft.evaluator)
        })?;
        let written = given.unwrap_or(std::mem::take(&mut draft.generators));
        let generators = draft.carry(&written);
        let loose = std::mem::take(&mut draft.points).into_iter();
        let mut points: Vec<Point> = loose.map(|point| draft.chart.to_model(point)).collect();
        points.retain(|point| draft.chart.curve.contains(point));

        let Draft { chart, evaluator, label, rank, .. } = draft;
        let rank = self.hints.rank.or(rank);
        let problem = Problem { label, curve: chart.curve.clone(), rank, generators };
        let task = Task { points, ..Task::new(problem, chart.equation.clone()) };
        let mut notation = Notation { symbols: evaluator.symbols, chart };
        let mut notes = std::mem::take(&mut notation.symbols.notes);
        notes.extend(notation.symbols.guesses().chain(notation.remark()));
        Ok(TaskReading { task, notation, notes })
    }

    fn draft(&self, text: &str) -> Parsed<Draft> {
        if is_reference(text) {
            return fault(text.len() - text.trim_start().len(), NOT_LOOKED_UP);
        }
        if let Some(row) = Row::find(text)? {
            let mut draft =
                self.in_table(Symbols::labelled(row.field()?), row.at(), |evaluator| {
                    row.model(evaluator)
                })?;
            draft.label = Some(row.label());
            return self.leave_table(draft, row.at());
        }
        unquoted(Run::new(&tokenize(text)?, 0), |run| {
            if run.is_empty() {
                return fault(run.at, "the input is empty");
            }
            if let Some(object) = Object::find_row(run)? {
                return self.object(&object);
            }
            match Script::find(run)? {
                Some(script) => script.read(&self.sources),
                None => read_formula(run, &self.sources),
            }
        })
    }

    fn object(&self, object: &Object) -> Parsed<Draft> {
        let Some(model) = object.model()? else {
            return fault(object.at, "the object has no key `ainvs` or `equation`");
        };
        let (label, own) = (object.label()?, object.field()?);
        let is_of_q = own.is_none()
            && (object.get("lmfdb_label")?.is_some()
                || label.as_deref().is_some_and(is_rational_label));
        let at = own.as_ref().map_or(object.at, |(_, at)| *at);
        let read = |symbols| self.in_table(symbols, at, |evaluator| read_model(model, evaluator));
        let needs_field =
            label.as_deref().is_some_and(is_short_label) || object.get("short_label")?.is_some();
        let mut draft = match own {
            Some((symbols, _)) => read(symbols)?,
            None if !needs_field && object.get("ainvs")?.is_none() => {
                unquoted(model, |text| read_formula(text, &self.sources))?
            }
            None => {
                let symbols =
                    unquoted(model, |model| symbols_of(model, &Setting::default(), &self.sources))?;
                if needs_field {
                    require_field(&symbols, self.sources.given.is_some(), object.at)?;
                }
                read(symbols)?
            }
        };
        let curve = &draft.chart.curve;
        let disc = object.get("disc")?.and_then(|disc| unquoted(disc, rational).ok());
        if disc.is_some_and(|disc| curve.discriminant == curve.field.element(disc, 0)) {
            draft.note("`disc` is read as the field's discriminant, though it is the curve's too.");
        }
        let size = draft.chart.curve.field.disc().abs();
        draft.label = label.map(|label| {
            if is_short_label(&label) && size > 1 { format!("2.0.{size}.1-{label}") } else { label }
        });
        if self.hints.rank.is_none() {
            draft.rank = object.rank()?;
        }
        if let (None, Some(list)) = (&self.hints.generators, object.get("gens")?) {
            draft.generators = unquoted(list, |list| {
                read_generators(&list.list("the generators")?, &mut draft.evaluator)
            })?;
        }
        let is_stated = draft.rank.is_some() || !draft.generators.is_empty();
        if is_of_q && is_stated && draft.chart.curve.field != Field::RATIONAL {
            draft.points = std::mem::take(&mut draft.generators);
            draft.rank = None;
            draft.note("The row is of a curve over Q, so its rank is not used.");
        }
        self.leave_table(draft, at)
    }

    /// Reads a model in the basis of its table, for the ring that the table or `--field` names.
    fn in_table(
        &self,
        own: Symbols,
        at: usize,
        read: impl FnOnce(&mut Evaluator) -> Parsed<Model>,
    ) -> Parsed<Draft> {
        let conductor = self.sources.beside_table(own.clone(), at)?.conductor;
        let mut evaluator = Evaluator::new(Symbols { conductor, ..own });
        Draft::new(read(&mut evaluator)?, evaluator)
    }

    /// Turns to the symbols in which further points are read.
    fn leave_table(&self, mut draft: Draft, at: usize) -> Parsed<Draft> {
        draft.evaluator.symbols = self.sources.beside_table(draft.evaluator.symbols, at)?;
        Ok(draft)
    }
}

fn read_option<T>(
    name: &str,
    text: &Option<String>,
    read: impl FnOnce(Run) -> Parsed<T>,
) -> Result<Option<T>, Error> {
    let Some(text) = text else { return Ok(None) };
    let value = tokenize(text).and_then(|tokens| read(Run::new(&tokens, 0)));
    value.map(Some).map_err(|fault| Source::named(name, text).locate(fault))
}
