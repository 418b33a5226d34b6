//! One question, in whichever form, together with the options that go with it.

use super::download::Columns;
use super::ecdata::Line;
use super::ecnf::Row;
use super::frame::only_row;
use super::object::Object;
use super::options::Options;
use super::record::RecordReader;
use crate::equation::conditions::read_conditions;
use crate::equation::draft::Draft;
use crate::equation::formula::read_formula;
use crate::equation::notation::Notation;
use crate::equation::points::{point_entries, read_generators};
use crate::ring::field::implied_field;
use crate::ring::primes::read_primes;
use crate::ring::setting::{read_field, with_primes};
use crate::ring::sources::Sources;
use crate::script::Script;
use crate::text::fault::{Invalid, Parsed, Source, fault};
use crate::text::lexer::{System, tokenize, unquoted};
use crate::text::reference::is_reference;
use crate::text::tables::Tables;
use crate::text::token::Run;
use ecint_check::arith::{Curve, Point};
use ecint_check::theorem::Ring;

/// A question, as its text and its options put it.
#[derive(Clone, Debug)]
pub struct Reading {
    pub notation: Notation,
    pub label: Option<String>,
    pub rank: Option<usize>,
    /// As they are written.
    pub generators: Vec<Point>,
    /// Points that the text defines without calling them generators.
    pub points: Vec<Point>,
    /// The curve of the coefficients that a record has beside its equation.
    pub stated_curve: Option<Curve>,
    /// The text of a list that a record claims to be complete.
    pub claim: Option<String>,
    /// Sentences on the choices of the reader, but for those on its symbols.
    pub notes: Vec<String>,
    /// The place of the equation, in words.
    pub(super) place: String,
}

impl Reading {
    /// A refusal of the equation, with its place.
    pub fn refusal(&self, reason: &str) -> Invalid {
        Invalid(format!("{}: {reason}", self.place))
    }
}

pub struct Reader {
    options: Options,
    sources: Sources,
    primes: Option<Vec<u32>>,
    tables: Option<Tables>,
}

impl Reader {
    pub fn new(options: Options) -> Result<Reader, Invalid> {
        let mut given = read_option("--field", &options.field, read_field)?;
        let implied =
            read_option("--gens", &options.generators, |run| Ok(implied_field(run, &[]).ok()))?;
        // The primes of `--field` hold for a text with a field of its own too.
        let inverted = given.as_mut().and_then(|symbols| symbols.primes.take());
        let primes = read_option("--primes", &options.primes, |run| match read_primes(run)? {
            primes if inverted.as_ref().is_some_and(|other| *other != primes) => {
                fault(run.at, "--field gives other primes")
            }
            primes => Ok(primes),
        })?;
        let sources = Sources {
            given,
            is_fallback: options.are_fallbacks,
            implied: implied.flatten().flatten(),
            parameters: options.parameters.clone(),
        };
        let tables = options.takes_questions.then(|| Tables::new(options.tables.as_deref()));
        Ok(Reader { options, sources, primes: primes.or(inverted), tables })
    }

    /// Reads a whole text, which may be a table with one row.
    pub fn read(&self, text: &str) -> Result<Reading, Invalid> {
        match only_row(text)? {
            Some(row) => self.read_source(row.source(), row.columns.as_deref()),
            None => self.read_source(Source::new(text), None),
        }
    }

    /// Reads a text, or a row of a table with these columns.
    pub(super) fn read_source(
        &self,
        source: Source,
        columns: Option<&Columns>,
    ) -> Result<Reading, Invalid> {
        let records = RecordReader {
            options: &self.options,
            sources: &self.sources,
            tables: self.tables.as_ref(),
        };
        let draft = match columns {
            Some(columns) => columns
                .require_model(self.tables.is_some())
                .and_then(|()| columns.read_row(source.text, |object| records.object(object))),
            None => self.draft(source.text, &records),
        };
        self.finish(draft, source)
    }

    /// Reads an equation with the words around it, and no other form of a question.
    pub(super) fn read_equation(&self, text: &str) -> Result<Reading, Invalid> {
        let read = |tokens: Vec<_>| read_formula(Run::new(&tokens, 0), &self.sources);
        self.finish(tokenize(text).and_then(read), Source::new(text))
    }

    /// Adds what the options say.
    fn finish(&self, draft: Parsed<Draft>, source: Source) -> Result<Reading, Invalid> {
        let mut draft = draft
            .and_then(|draft| self.with_primes(draft))
            .map_err(|fault| source.locate(fault))?;
        read_option("--where", &self.options.conditions, |run| read_conditions(run, &mut draft))?;
        let given = read_option("--gens", &self.options.generators, |run| {
            read_generators(&point_entries(run)?, &mut draft.evaluator)
        })?;
        if given.as_ref().is_some_and(Vec::is_empty) {
            draft.note("--gens names no point.");
        }

        let (mut symbols, place) = (draft.evaluator.symbols, source.describe(draft.model.at));
        let ring = Ring::new(
            symbols.field,
            symbols.conductor.unwrap_or(1),
            symbols.primes.clone().unwrap_or_default(),
        );
        let ring = ring.map_err(|rejection| Invalid(format!("{place}: {}", rejection.detail)))?;
        let (notes, order) =
            (std::mem::take(&mut symbols.notes), (0..draft.model.unknowns.len()).collect());
        Ok(Reading {
            notation: Notation {
                symbols,
                model: draft.model,
                ring,
                constraints: draft.constraints,
                order,
            },
            label: draft.label,
            rank: self.options.rank.or(draft.rank),
            generators: given.unwrap_or(draft.generators),
            points: draft.points,
            stated_curve: draft.stated_curve,
            claim: draft.claim,
            notes,
            place,
        })
    }

    fn draft(&self, text: &str, records: &RecordReader) -> Parsed<Draft> {
        if is_reference(text) {
            return records.labelled(text.trim(), text.len() - text.trim_start().len());
        } else if let Some(row) = Row::find(text)? {
            return records.row(&row);
        }
        unquoted(Run::new(&tokenize(text)?, 0), |run| {
            if run.is_empty() {
                return fault(run.at, "the input is empty");
            } else if let Some(object) = Object::find_row(run)? {
                return records.object(&object);
            } else if let Some(line) = Line::find(run) {
                return line.read(|object| records.object(object));
            }
            match Script::find(run, System::of(text))? {
                Some(script) => script.read(&self.sources, self.tables.as_ref()),
                None => read_formula(run, &self.sources),
            }
        })
    }

    /// Adds the primes of the options.
    fn with_primes(&self, mut draft: Draft) -> Parsed<Draft> {
        let own = draft.evaluator.symbols.primes.clone();
        if self.options.are_fallbacks
            && own.is_some()
            && self.primes.is_some()
            && own != self.primes
        {
            draft.note("The record has primes of its own, so those of the options are not used.");
        } else {
            let given = self.primes.clone().map(|primes| (primes, draft.model.at));
            draft.evaluator.symbols = with_primes(draft.evaluator.symbols, given, "an option")?;
        }
        match draft.wants_primes.filter(|_| draft.evaluator.symbols.primes.is_none()) {
            Some(at) => {
                fault(at, "S-integral points need their primes; give --primes, or write S = {2, 3}")
            }
            None => Ok(draft),
        }
    }
}

fn read_option<T>(
    name: &str,
    text: &Option<String>,
    read: impl FnOnce(Run) -> Parsed<T>,
) -> Result<Option<T>, Invalid> {
    let Some(text) = text else { return Ok(None) };
    let value = tokenize(text).and_then(|tokens| read(Run::new(&tokens, 0)));
    value.map(Some).map_err(|fault| Source::named(name, text).locate(fault))
}
