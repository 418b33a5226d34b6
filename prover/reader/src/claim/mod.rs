//! A list of integral points that someone claims to be complete.

mod aside;
mod context;
mod count;
mod definition;
mod entry;
mod labelled;
pub mod markup;
mod named;
mod notes;
mod printed;
mod rows;
mod sentence;
mod spacing;
mod subject;
mod table;
mod words;

use crate::equation::notation::Notation;
use crate::equation::points::{is_point, is_projective_triple, is_string_pair};
use crate::ring::field::require_same;
use crate::table::object::Object;
use crate::text::fault::Invalid;
use crate::text::fault::{Parsed, Source, fault};
use crate::text::lexer::{tokenize, unquoted};
use crate::text::limits::TEXT_BYTES;
use crate::text::list::{Outline, entries, is_tuple, outline};
use crate::text::token::{Kind, Run, Token};
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use aside::without_asides;
use count::take_counts;
use definition::Definitions;
use ecint_check::arith::Element;
use entry::{conjugate, expand, other_signs, read_entry};
use named::{paired, stated_order};
use notes::Notes;
use sentence::Sentence;
use spacing::{is_spaced, require_even_spacing, thousands_comma};
use table::read_table;

/// One entry of a claim, in the user's unknowns.
#[derive(Clone, Debug, PartialEq)]
pub enum Listed {
    /// One number for each unknown, in the alphabetical order of their names.
    Solution(Vec<Element>),
    /// The value of the unknown with this index, alone.
    Value { unknown: usize, value: Element },
    /// The point at infinity.
    Infinity,
}

/// What bare numbers such as `3, 5` stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Numbers {
    Values,
    /// Solutions, one after the other.
    Solutions,
}

/// The entries in the order of the text, with each `±` expanded and repeats kept, and a sentence on
/// each choice that was made. It does not test that they are solutions.
pub fn read_claim(
    text: &str,
    notation: &Notation,
    numbers: Numbers,
) -> Result<(Vec<Listed>, Vec<String>), Invalid> {
    let mut reader = Reader::new(notation, numbers);
    let entries = reader.read(text).map_err(|fault| Source::new(text).locate(fault))?;
    let mut symbols = reader.evaluator.symbols;
    symbols.guessed.retain(|letter, _| !notation.symbols.guessed.contains_key(letter));
    let guesses = symbols.guesses().map(|guess| format!("In the claim, {guess}"));
    let notes = guesses.chain(symbols.notes.clone()).chain(reader.notes.sentences(text));
    Ok((entries, notes.collect()))
}

/// A claim as tokens, with a table's entries in a list.
struct Passage {
    /// The words above a table. Running text has none.
    title: Option<Vec<Token>>,
    body: Vec<Token>,
    /// Whether headings have put the pairs in order, whatever the title says.
    is_ordered: bool,
}

impl Passage {
    fn whole(&self) -> Vec<Token> {
        [self.title.as_deref().unwrap_or_default(), &self.body].concat()
    }

    fn parts(&mut self) -> impl Iterator<Item = &mut Vec<Token>> {
        self.title.iter_mut().chain([&mut self.body])
    }
}

struct Reader<'a> {
    notation: &'a Notation,
    numbers: Numbers,
    evaluator: Evaluator,
    notes: Notes,
}

impl<'a> Reader<'a> {
    fn new(notation: &'a Notation, numbers: Numbers) -> Reader<'a> {
        let evaluator = Evaluator::new(Symbols { notes: Vec::new(), ..notation.symbols.clone() });
        Reader { notation, numbers, evaluator, notes: Notes::default() }
    }

    fn read(&mut self, text: &str) -> Parsed<Vec<Listed>> {
        let mut passage = self.passage(text)?;
        let body = Run::new(&passage.body, 0);
        let at = body.at;
        // An empty file is more often a failed export than a claim.
        if body.is_empty() {
            return fault(at, "the claim is blank; write [] to claim that there are no points");
        }
        if let Some(object) = Object::find(body)? {
            return from_object(&object, self.notation);
        }
        for part in passage.parts() {
            *part = without_asides(part, self.notation, &mut self.notes);
        }
        let mut counts = Vec::new();
        for part in passage.parts() {
            *part = take_counts(part, self.notation, &mut counts);
        }
        let mut definitions = Definitions::new(&passage.whole(), self.notation);
        for part in passage.parts() {
            *part = definitions.take(part, &mut self.evaluator, &mut self.notes)?;
        }

        let own = self.notation;
        let stated =
            stated_order(Run::new(&passage.whole(), at), own)?.filter(|_| !passage.is_ordered);
        let order = stated.unwrap_or_else(|| own.order.clone());
        let notation = &Notation { symbols: self.evaluator.symbols.clone(), order, ..own.clone() };
        let title = passage.title.as_deref();
        let sentence = Sentence::read(title, &passage.body, notation, &mut self.notes)?;
        let mut tokens = paired(Run::new(&sentence.tokens, at), notation)?;
        if self.numbers == Numbers::Solutions {
            tokens = in_groups(Run::new(&tokens, at), own.width(), sentence.lists_values)?;
        }
        let list = Run::new(&tokens, at);
        self.note_thousands(list);
        let (written, mut claim) = (claim_entries(list, own.width())?, Vec::new());
        for entry in &written {
            claim.extend(self.entries(*entry, text, &sentence, notation)?);
        }
        count::compare(&counts, &claim, written.len(), own, &mut self.evaluator, &mut self.notes)?;
        self.evaluator.symbols.guessed.retain(|letter, _| !definitions.defined.contains(letter));
        Ok(claim)
    }

    fn passage(&mut self, text: &str) -> Parsed<Passage> {
        let running = |body| Passage { title: None, body, is_ordered: false };
        // The lexer has the message for a text that is too long.
        if text.len() > TEXT_BYTES {
            return tokenize(text).map(running);
        }
        let text = markup::without_marks(text);
        let table = read_table(&text, self.notation, &mut self.notes)?;
        match table {
            Some(table) => Ok(table),
            None => Ok(running(printed::as_plain_list(tokenize(&text)?, &mut self.notes))),
        }
    }

    /// All that one written entry stands for.
    fn entries(
        &mut self,
        entry: Run,
        text: &str,
        sentence: &Sentence,
        notation: &Notation,
    ) -> Parsed<Vec<Listed>> {
        if is_string_pair(entry) && notation.width() == 2 {
            let reason = "ambiguous: a pair of strings may be a point or a number; \
                write (x, y), or a list of pairs of pairs";
            return fault(entry.at, reason);
        }
        require_even_spacing(entry, text)?;
        let evaluator = &mut self.evaluator;
        let notes = &mut self.notes;
        let mut entries = unquoted(entry, |entry| expand(entry, notation, evaluator, notes))?;
        if sentence.with_conjugates {
            entries.extend(entries.iter().map(conjugate).collect::<Vec<_>>());
        }
        if sentence.with_negatives {
            if !notation.model.is_weierstrass() {
                notes.add(
                    entry.at,
                    "each entry is read with all the changes of sign that solve the equation",
                );
            }
            for own in entries.clone() {
                entries.extend(other_signs(&own, entry.at, &notation.model, &mut evaluator.work)?);
            }
        }
        Ok(entries)
    }

    /// In `43, 52, 5,234`, the last two numbers may be one.
    fn note_thousands(&mut self, list: Run) {
        let value = list.around(|token| token.is("=∈")).map_or(list, |(_, value)| value);
        let list = value.unpunctuated().inside("{[").unwrap_or(list);
        if let Some(at) = thousands_comma(list).filter(|_| is_spaced(list)) {
            self.notes.add(at, "these are read as two numbers, and not as thousands");
        }
    }
}

/// A list of bare numbers as a list of solutions, each of `width` numbers.
fn in_groups(list: Run, width: usize, lists_values: bool) -> Parsed<Vec<Token>> {
    let numbers = claim_entries(list, width)?;
    if lists_values || list.has("=∈") || numbers.len() % width != 0 || numbers.iter().any(is_point)
    {
        return fault(list.at, "these numbers are no solutions");
    }
    let groups = numbers.chunks(width).flat_map(|group| {
        let (at, parts) =
            (group[0].at, group.iter().map(|number| number.tokens).collect::<Vec<_>>());
        [
            Token { at, kind: Kind::Group('(', parts.join(&Token::sign(at, ','))) },
            Token::sign(at, ','),
        ]
    });
    Ok(groups.collect())
}

fn from_object(object: &Object, notation: &Notation) -> Parsed<Vec<Listed>> {
    let field = notation.symbols.field;
    let symbols = match object.field()? {
        Some((own, at)) => require_same(own.field, field, "the curve", at).map(|()| own)?,
        None => {
            Symbols { generator: Symbols::standard(field).generator, ..notation.symbols.clone() }
        }
    };
    // In ecint's own output, `points` are those of the model.
    let Some(points) = object.get("solutions")?.or(object.get("points")?) else {
        return fault(object.at, "the object has no list `points` or `solutions`");
    };
    let evaluator = &mut Evaluator::new(symbols);
    let read = |point: Run| match unquoted(point, |point| read_entry(point, notation, evaluator)) {
        Ok(Listed::Value { .. }) => {
            fault(point.at, format!("expected a point: ({})", notation.heading()))
        }
        entry => entry,
    };
    points.list("the points")?.into_iter().map(read).collect()
}

/// `width` is the count of numbers in a solution.
fn claim_entries(run: Run, width: usize) -> Parsed<Vec<Run>> {
    // Rows of one width that are not read as a table are hardly a list of x either.
    let row_width = |line: &Run| {
        let parts = line.split(",;");
        let is_open = line.tokens.last().is_some_and(|last| last.is(",;"));
        let is_number = |part: &Run| !part.tokens.iter().any(|token| is_tuple(Run::of(token)));
        (parts.len() > 1 && !is_open && parts.iter().all(is_number)).then_some(parts.len())
    };
    let widths: Vec<_> = run.split("\n").iter().map(row_width).collect();
    if widths.len() > 1 && widths.iter().all(|width| width.is_some() && *width == widths[0]) {
        let reason = "ambiguous: write a point as (x, y), or head the columns with the unknowns, \
            or put one x on a line";
        return fault(run.at, reason);
    }
    let content = match outline(run)? {
        Outline::Entries(entries) => return Ok(entries),
        Outline::Square(content) => content,
    };
    let inner = entries(content)?;
    if inner.len() == width && !inner.iter().any(is_point) {
        let reason = "ambiguous: one point or two x-coordinates; write (x, y) or {x1, x2}";
        return fault(run.at, reason);
    }
    if width == 2 && is_projective_triple(&inner) {
        let reason =
            "ambiguous: three points or one projective point; use round brackets for points";
        return fault(run.at, reason);
    }
    Ok(inner)
}
