//! One curve, in whichever form, together with the options that go with it.

use super::chart::Chart;
use super::download::{Columns, only_row};
use super::draft::Draft;
use super::ecdata::Line;
use super::ecnf::Row;
use super::expression::Evaluator;
use super::fault::{Fault, Parsed, Source, fault};
use super::field::{implied_field, rational};
use super::formula::{read_formula, symbols_of};
use super::lexer::{System, tokenize, unquoted};
use super::model::{Model, from_parts, read_model};
use super::notation::{Notation, Symbols};
use super::object::Object;
use super::points::{point_entries, read_generators};
use super::reference::{NOT_LOOKED_UP, is_rational_label, is_reference, is_short_label};
use super::script::Script;
use super::setting::{Setting, read_field};
use super::sources::{Sources, require_field};
use super::tables::Tables;
use super::token::Run;
use crate::question::{Error, Problem, Task};
use ecint_check::arith::Field;
use ecint_check::curve::Point;
use std::sync::Arc;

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
    read_one(text, &Reader::new(hints)?).map(|(reading, _)| reading)
}

/// A reading, and the claim of its record.
pub fn read_one(text: &str, reader: &Reader) -> Result<(TaskReading, Option<String>), Error> {
    let reading = match only_row(text)? {
        Some(row) => reader.read(row.source(), row.columns.as_deref())?,
        None => reader.read(Source::new(text), None)?,
    };
    reading.0.validate()?;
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

#[derive(Clone)]
pub struct Reader {
    /// `None` for the readers that look up no label and take no claim.
    pub tables: Option<Arc<Tables>>,
    hints: Hints,
    sources: Sources,
}

impl Reader {
    pub fn new(hints: &Hints) -> Result<Reader, Error> {
        let given = read_option("--field", &hints.field, read_field)?;
        let implied =
            read_option("--gens", &hints.generators, |run| Ok(implied_field(run, &[]).ok()))?;
        let sources = Sources { given, is_fallback: false, implied: implied.flatten().flatten() };
        Ok(Reader { hints: hints.clone(), sources, tables: None })
    }

    /// A reader whose field serves only the texts that name none.
    pub fn with_fallback(field: Option<&str>) -> Result<Reader, Error> {
        let mut reader =
            Reader::new(&Hints { field: field.map(String::from), ..Hints::default() })?;
        reader.sources.is_fallback = true;
        Ok(reader)
    }

    /// Reads a text, or a row of a table with these columns. The result is not yet validated.
    pub fn read(
        &self,
        source: Source,
        columns: Option<&Columns>,
    ) -> Result<(TaskReading, Option<String>), Error> {
        let draft = match columns {
            Some(columns) => columns
                .require_model(self.tables.is_some())
                .and_then(|()| columns.read_row(source.text, |object| self.object(object))),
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

        let Draft { chart, evaluator, label, rank, claim, .. } = draft;
        let rank = self.hints.rank.or(rank);
        let problem = Problem { label, curve: chart.curve.clone(), rank, generators };
        let task = Task { points, ..Task::new(problem, chart.equation.clone()) };
        let mut notation = Notation { symbols: evaluator.symbols, chart };
        let mut notes = std::mem::take(&mut notation.symbols.notes);
        notes.extend(notation.symbols.guesses().chain(notation.remark()));
        Ok((TaskReading { task, notation, notes }, claim))
    }

    fn draft(&self, text: &str) -> Parsed<Draft> {
        if is_reference(text) {
            return self.labelled(text.trim(), text.len() - text.trim_start().len());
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
            if let Some(line) = Line::find(run) {
                return line.read(|object| self.object(object));
            }
            match Script::find(run, System::of(text))? {
                Some(script) => script.read(&self.sources, self.tables.as_deref()),
                None => read_formula(run, &self.sources),
            }
        })
    }

    fn labelled(&self, label: &str, at: usize) -> Parsed<Draft> {
        let Some(tables) = &self.tables else { return fault(at, NOT_LOOKED_UP) };
        let found = tables.look_up(label).or_else(|reason| fault(at, reason))?;
        let read = || {
            let mut draft = self.draft(&found.line)?;
            if let Some(row) = found.group.as_deref().and_then(|line| Row::new(line, 0)) {
                (draft.rank, draft.generators) = row.group(draft.chart.curve.field)?;
            }
            Ok(draft)
        };
        let mut draft = read().or_else(|damage: Fault| fault(at, found.damaged(&damage.reason)))?;
        draft.note(found.note());
        Ok(Draft { label: Some(found.label), ..draft })
    }

    /// A record, with a note on the keys that are not used.
    fn object(&self, object: &Object) -> Parsed<Draft> {
        let mut draft = match object.label()? {
            _ if object.has_model()? => self.stated_curve(object)?,
            Some(label) if self.tables.is_some() && is_reference(&label) => {
                let own = object.field()?;
                let label = match &own {
                    Some((symbols, _)) if is_short_label(&label) => {
                        format!("2.0.{}.1-{label}", -symbols.field.disc())
                    }
                    _ => label,
                };
                let given = self.sources.named(own)?;
                let sources = Sources { given, ..self.sources.clone() };
                Reader { sources, ..self.clone() }.labelled(&label, object.at)?
            }
            _ => return fault(object.at, "the object has no key `ainvs` or `equation`"),
        };
        if self.tables.is_some() {
            draft.claim = object.claim()?;
        }
        draft.evaluator.symbols.notes.extend(object.unused());
        Ok(draft)
    }

    /// The model under `ainvs` or `equation`. Where a record has both, they must agree.
    fn stated_model(&self, object: &Object, own: Option<(Symbols, usize)>) -> Parsed<Draft> {
        let read = |model: Run| match own.clone() {
            Some((symbols, at)) => {
                self.in_table(symbols, at, |evaluator| read_model(model, evaluator))
            }
            None => unquoted(model, |text| read_formula(text, &self.sources)),
        };
        let Some(equation) = object.peek("equation")? else {
            return read(object.get("ainvs")?.unwrap_or(Run::new(&[], object.at)));
        };
        if let Some(parts) = Object::find(equation)? {
            object.get("equation")?;
            return self.own_equation(&parts, own);
        }
        let Some(coefficients) = object.peek("ainvs")? else {
            object.get("equation")?;
            return read(equation);
        };
        let curve = read(coefficients)?;
        match read(equation) {
            Ok(written) if written.chart.curve == curve.chart.curve => {
                object.get("equation").and(object.get("ainvs"))?;
                Ok(written)
            }
            Ok(_) => fault(
                equation.at,
                "the equation is not that of the coefficients; give only one of them",
            ),
            Err(_) => object.get("ainvs").map(|_| curve),
        }
    }

    /// The `equation` of ecint's own JSON: letters, coefficients and a conductor.
    fn own_equation(&self, parts: &Object, own: Option<(Symbols, usize)>) -> Parsed<Draft> {
        let expected =
            || fault(parts.at, "expected two `letters`, seven `coefficients` and a `conductor`");
        let (Some(letters), Some(numbers), Some(conductor)) =
            (parts.get("letters")?, parts.get("coefficients")?, parts.get("conductor")?)
        else {
            return expected();
        };
        let letters: Option<Vec<_>> =
            letters.list("the letters")?.iter().map(|letter| letter.single()?.string()).collect();
        let conductor =
            u64::try_from(&rational(conductor)?).ok().filter(|conductor| *conductor > 0);
        let (Some(Ok(letters)), Some(conductor)) =
            (letters.map(<[String; 2]>::try_from), conductor)
        else {
            return expected();
        };
        let Some((symbols, at)) = own else {
            return fault(parts.at, "the field is missing; give the key `disc`");
        };
        let symbols = Symbols {
            conductor: Some(conductor).filter(|conductor| *conductor > 1).or(symbols.conductor),
            ..symbols
        };
        self.in_table(symbols, at, |evaluator| {
            let numbers = numbers
                .list("the coefficients")?
                .into_iter()
                .map(|number| evaluator.number(number));
            match numbers.collect::<Parsed<Vec<_>>>()?.try_into() {
                Ok(coefficients) => from_parts(letters, coefficients, parts.at),
                Err(_) => fault(parts.at, "expected seven coefficients"),
            }
        })
    }

    fn stated_curve(&self, object: &Object) -> Parsed<Draft> {
        let (label, mut own) = (object.label()?, object.field()?);
        let is_named = own.is_some();
        let is_of_q = !is_named
            && (object.peek("lmfdb_label")?.is_some()
                || object.peek("cremona_label")?.is_some()
                || label.as_deref().is_some_and(is_rational_label));
        let at = own.as_ref().map_or(object.at, |(_, at)| *at);
        let needs_field =
            label.as_deref().is_some_and(is_short_label) || object.peek("short_label")?.is_some();
        let model = object.peek("ainvs")?.or(object.peek("equation")?.filter(|_| needs_field));
        if let Some(model) = model.filter(|_| !is_named) {
            let symbols =
                unquoted(model, |model| symbols_of(model, &Setting::default(), &self.sources))?;
            if needs_field {
                require_field(&symbols, self.sources.given.is_some(), object.at)?;
            }
            own = Some((symbols, at));
        }
        let mut draft = self.stated_model(object, own)?;
        let curve = &draft.chart.curve;
        if !is_named && self.sources.given.is_none() && curve.field == Field::RATIONAL {
            draft.evaluator.symbols.notes.extend(object.require_no_field(curve)?);
        }
        let disc = object.peek("disc")?.and_then(|disc| unquoted(disc, rational).ok());
        if disc.is_some_and(|disc| curve.discriminant == curve.field.element(disc, 0)) {
            draft.note("`disc` is read as the field's discriminant, though it is the curve's too.");
        }
        let size = draft.chart.curve.field.disc().abs();
        draft.label = label.map(|label| {
            if is_short_label(&label) && size > 1 { format!("2.0.{size}.1-{label}") } else { label }
        });
        let is_guess = object.has_guessed_rank()?;
        if self.hints.rank.is_none() && !is_guess {
            draft.rank = object.rank()?;
        }
        if let (None, Some(list)) = (&self.hints.generators, object.get("gens")?) {
            draft.generators = unquoted(list, |list| {
                read_generators(&list.list("the generators")?, &mut draft.evaluator)
            })?;
        }
        if is_guess {
            draft.points = std::mem::take(&mut draft.generators);
            draft.note("The record's rank is a guess, so it is not taken as stated.");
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
