//! The question of a record: an object, a row of a table, or a label that a table knows.

use super::ecdata::Line;
use super::ecnf::Row;
use super::object::Object;
use super::options::Options;
use crate::equation::conditions::read_conditions;
use crate::equation::draft::Draft;
use crate::equation::formula::{read_formula, symbols_of};
use crate::equation::model::Model;
use crate::equation::points::read_generators;
use crate::equation::written::{from_parts, read_model};
use crate::ring::field::rational;
use crate::ring::primes::read_primes;
use crate::ring::setting::{Setting, with_primes};
use crate::ring::sources::{Sources, require_field};
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::{tokenize, unquoted};
use crate::text::reference::{NOT_LOOKED_UP, is_rational_label, is_reference, is_short_label};
use crate::text::tables::{Found, Tables};
use crate::text::token::Run;
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use ecint_check::arith::Field;

/// A field with the place that names it.
type Named = (Symbols, usize);

#[derive(Clone, Copy)]
pub struct RecordReader<'a> {
    pub options: &'a Options,
    pub sources: &'a Sources,
    /// `None` where labels are not looked up.
    pub tables: Option<&'a Tables>,
}

impl RecordReader<'_> {
    /// A line of ecnf-data's `curves`.
    pub fn row(&self, row: &Row) -> Parsed<Draft> {
        let draft = self.in_table((Symbols::labelled(row.field()?), row.at()), |evaluator| {
            row.model(evaluator)
        })?;
        self.leave_table(Draft { label: Some(row.label()), ..draft }, row.at())
    }

    pub fn labelled(&self, label: &str, at: usize) -> Parsed<Draft> {
        let Some(tables) = self.tables else { return fault(at, NOT_LOOKED_UP) };
        let found = tables.look_up(label).or_else(|reason| fault(at, reason))?;
        let mut draft =
            self.found(&found).or_else(|damage| fault(at, found.damaged(&damage.reason)))?;
        draft.note(found.note());
        draft.model.at = at;
        Ok(Draft { label: Some(found.label), ..draft })
    }

    fn found(&self, found: &Found) -> Parsed<Draft> {
        if let Some(row) = Row::new(&found.line, 0) {
            let mut draft = self.row(&row)?;
            if let Some(group) = found.group.as_deref().and_then(|line| Row::new(line, 0)) {
                (draft.rank, draft.generators) = group.group(draft.model.field())?;
            }
            return Ok(draft);
        }
        match Line::find(Run::new(&tokenize(&found.line)?, 0)) {
            Some(line) => line.read(|object| self.object(object)),
            None => fault(0, "expected a label and five coefficients"),
        }
    }

    /// An object or a row, with a note on the keys that are not used.
    pub fn object(&self, object: &Object) -> Parsed<Draft> {
        let mut draft = match object.label()? {
            label if object.has_model()? => self.stated_curve(object, label)?,
            Some(label) if self.tables.is_some() && is_reference(&label) => {
                self.named_curve(object, label)?
            }
            _ => return fault(object.at, "the object has no key `ainvs` or `equation`"),
        };
        if self.options.takes_questions {
            // A list under `S` holds primes, but a number there may be a parameter.
            let is_list = |set: Run| Ok(set.has(",;") || set.inside("[{").is_some());
            let has_set =
                object.peek("s")?.is_some_and(|set| unquoted(set, is_list).unwrap_or(false));
            for key in ["primes"].into_iter().chain(has_set.then_some("s")) {
                let named =
                    object.get(key)?.map(|list| Ok((read_primes(list)?, list.at))).transpose()?;
                draft.evaluator.symbols = with_primes(draft.evaluator.symbols, named, "the ring")?;
            }
            if let Some(value) = object.get("where")? {
                for text in value.inside("[").map_or(vec![value], |list| list.split(",")) {
                    unquoted(text, |text| read_conditions(text, &mut draft))?;
                }
            }
            draft.claim = object.claim()?;
        }
        draft.evaluator.symbols.notes.extend(object.unused());
        Ok(draft)
    }

    /// The curve of a record that has only a label, in the record's ring.
    fn named_curve(&self, object: &Object, label: String) -> Parsed<Draft> {
        let own = object.field()?;
        let label =
            own.as_ref().map_or(label.clone(), |(symbols, _)| whole_label(label, symbols.field));
        let is_fallback = self.sources.is_fallback && own.is_none();
        let sources = &Sources {
            parameters: Vec::new(),
            given: self.sources.named(own)?,
            is_fallback,
            implied: None,
        };
        let mut draft = RecordReader { sources, ..*self }.labelled(&label, object.at)?;
        if draft.model.field() == Field::RATIONAL && sources.given.is_none() {
            draft
                .evaluator
                .symbols
                .notes
                .extend(object.require_no_field(draft.model.curve().as_ref())?);
        }
        Ok(draft)
    }

    fn stated_curve(&self, object: &Object, label: Option<String>) -> Parsed<Draft> {
        let mut own = object.field()?;
        let (is_named, at) = (own.is_some(), own.as_ref().map_or(object.at, |(_, at)| *at));
        let needs_field =
            label.as_deref().is_some_and(is_short_label) || object.peek("short_label")?.is_some();
        let model = object.peek("ainvs")?.or(object.peek("equation")?.filter(|_| needs_field));
        if let Some(model) = model.filter(|_| !is_named) {
            let symbols =
                unquoted(model, |model| symbols_of(model, &Setting::default(), self.sources))?;
            if needs_field {
                require_field(&symbols, self.sources.given.is_some(), object.at)?;
            }
            own = Some((symbols, at));
        }
        let mut draft = self.model(object, own)?;
        let (field, curve) = (draft.model.field(), draft.model.curve());
        if !is_named && self.sources.given.is_none() && field == Field::RATIONAL {
            draft.evaluator.symbols.notes.extend(object.require_no_field(curve.as_ref())?);
        }
        let disc = object.peek("disc")?.and_then(|disc| unquoted(disc, rational).ok());
        if disc.zip(curve).is_some_and(|(disc, curve)| curve.discriminant == field.element(disc, 0))
        {
            draft.note("`disc` is read as the field's discriminant, though it is the curve's too.");
        }
        // For any other equation, nothing says which curve a rank or a generator belongs to.
        if draft.model.is_weierstrass() {
            let is_of_q = object.peek("lmfdb_label")?.is_some()
                || object.peek("cremona_label")?.is_some()
                || label.as_deref().is_some_and(is_rational_label);
            self.add_group(object, is_of_q && !is_named, &mut draft)?;
        }
        draft.label = label.map(|label| whole_label(label, field));
        self.leave_table(draft, at)
    }

    /// Adds the rank and the generators, unless they say nothing of the rank over this field.
    fn add_group(&self, object: &Object, is_of_q: bool, draft: &mut Draft) -> Parsed<()> {
        if self.options.rank.is_none() {
            draft.rank = object.rank()?;
        }
        if self.options.generators.is_none()
            && let Some(list) = object.get("gens")?
        {
            draft.generators = unquoted(list, |list| {
                read_generators(&list.list("the generators")?, &mut draft.evaluator)
            })?;
        }
        let doubt = if object.has_guessed_rank()? {
            "The record's rank is a guess, so it is not taken as stated."
        } else if is_of_q && draft.model.field() != Field::RATIONAL {
            "The row is of a curve over Q, so its rank is not used."
        } else {
            return Ok(());
        };
        if draft.rank.take().is_some() || !draft.generators.is_empty() {
            draft.points = std::mem::take(&mut draft.generators);
            draft.note(doubt);
        }
        Ok(())
    }

    /// The model under `equation` or `ainvs`. Where a record has both, the equation is the question.
    fn model(&self, object: &Object, own: Option<Named>) -> Parsed<Draft> {
        let coefficients = object.peek("ainvs")?.zip(own.clone());
        let curve = coefficients
            .map(|(list, own)| self.in_table(own, |evaluator| read_model(list, evaluator)))
            .transpose()?;
        let written = match object.peek("equation")? {
            Some(equation) => self.equation(equation, own),
            None => fault(object.at, "the object has no key `ainvs` or `equation`"),
        };
        match (written, curve) {
            (Ok(written), curve) => {
                let stated_curve = curve
                    .and_then(|curve| curve.model.curve())
                    .filter(|_| written.model.is_weierstrass());
                object.get("equation")?;
                if stated_curve.is_some() {
                    object.get("ainvs")?;
                }
                Ok(Draft { stated_curve, ..written })
            }
            // Tables have the equation for the eye too, but in a result of ecint's it is the question.
            (Err(_), Some(curve))
                if object.peek("equation")?.is_none() || object.peek("variables")?.is_none() =>
            {
                object.get("ainvs").map(|_| curve)
            }
            (Err(fault), _) => Err(fault),
        }
    }

    fn equation(&self, equation: Run, own: Option<Named>) -> Parsed<Draft> {
        match (Object::find(equation)?, own) {
            (Some(parts), Some(own)) => self.own_equation(&parts, own),
            (Some(parts), None) => fault(parts.at, "the field is missing; give the key `disc`"),
            (None, None) => unquoted(equation, |text| read_formula(text, self.sources)),
            (None, Some(own)) => {
                let sources =
                    Sources { given: Some(self.table_symbols(own)?), ..Sources::default() };
                unquoted(equation, |text| read_formula(text, &sources))
            }
        }
    }

    /// The `equation` of ecint's own JSON: letters, coefficients and a conductor.
    fn own_equation(&self, parts: &Object, (symbols, at): Named) -> Parsed<Draft> {
        let expected = "expected two `letters`, seven `coefficients` and a `conductor`";
        let (Some(letters), Some(numbers), Some(conductor)) =
            (parts.get("letters")?, parts.get("coefficients")?, parts.get("conductor")?)
        else {
            return fault(parts.at, expected);
        };
        let letters: Option<Vec<_>> =
            letters.list("the letters")?.iter().map(|letter| letter.single()?.string()).collect();
        let conductor =
            u64::try_from(&rational(conductor)?).ok().filter(|conductor| *conductor > 0);
        let Some((letters, conductor)) =
            letters.filter(|letters| letters.len() == 2 && letters[0] != letters[1]).zip(conductor)
        else {
            return fault(parts.at, expected);
        };
        let conductor = Some(conductor).filter(|conductor| *conductor > 1).or(symbols.conductor);
        self.in_table((Symbols { conductor, ..symbols }, at), |evaluator| {
            let numbers = numbers
                .list("the coefficients")?
                .into_iter()
                .map(|number| evaluator.number(number));
            match numbers.collect::<Parsed<Vec<_>>>()?.try_into() {
                Ok(coefficients) => from_parts(letters, coefficients, parts.at, evaluator),
                Err(_) => fault(parts.at, expected),
            }
        })
    }

    /// The basis of a table, in the ring that the table or `--field` names.
    fn table_symbols(&self, (own, at): Named) -> Parsed<Symbols> {
        Ok(Symbols { conductor: self.sources.beside_table(own.clone(), at)?.conductor, ..own })
    }

    fn in_table(
        &self,
        own: Named,
        read: impl FnOnce(&mut Evaluator) -> Parsed<Model>,
    ) -> Parsed<Draft> {
        let mut evaluator = Evaluator::new(self.table_symbols(own)?);
        Draft::new(read(&mut evaluator)?, evaluator)
    }

    /// Turns to the symbols in which further points are read.
    fn leave_table(&self, mut draft: Draft, at: usize) -> Parsed<Draft> {
        let notes = std::mem::take(&mut draft.evaluator.symbols.notes);
        draft.evaluator.symbols =
            Symbols { notes, ..self.sources.beside_table(draft.evaluator.symbols, at)? };
        Ok(draft)
    }
}

/// A label such as 106.1-a1 with its field before it.
fn whole_label(label: String, field: Field) -> String {
    let is_short = is_short_label(&label) && field != Field::RATIONAL;
    if is_short { format!("2.0.{}.1-{label}", -field.disc()) } else { label }
}
