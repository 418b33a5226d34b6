//! A list of integral points that someone claims to be complete.

mod aside;
mod context;
mod count;
mod definition;
mod entry;
mod labelled;
mod markup;
mod named;
mod notes;
mod printed;
mod rows;
mod sentence;
mod spacing;
mod subject;
mod table;
mod words;

use crate::input::chart::Chart;
use crate::input::expression::Evaluator;
use crate::input::fault::{Parsed, Source, fault};
use crate::input::field::require_same;
use crate::input::lexer::{tokenize, unquoted};
use crate::input::limits::TEXT_BYTES;
use crate::input::list::{Outline, entries, is_tuple, outline};
use crate::input::notation::{Notation, Symbols};
use crate::input::object::Object;
use crate::input::points::{is_point, is_projective_triple, is_string_pair, read_point};
use crate::input::token::{Kind, Run, Token};
use crate::question::Error;
use aside::without_asides;
use count::take_counts;
use definition::Definitions;
use ecint_check::arith::Element;
use ecint_check::curve::Point;
use entry::{conjugate, expand, negative};
use named::{paired, stated_order};
use notes::Notes;
use sentence::Sentence;
use spacing::{is_spaced, require_even_spacing, thousands_comma};
use table::read_table;
use words::sign;

/// The entries in the order of the text, with each `±` expanded and repeats kept.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Point(Point),
    /// An x-coordinate alone.
    Abscissa(Element),
}

/// Reads a claim, and carries its entries from the user's unknowns to the Weierstrass model. It
/// does not test that the points are integral or lie on the curve.
pub fn read_claim(text: &str, notation: &Notation) -> Result<Claim, Error> {
    read_noted_claim(text, notation).map(|(claim, _)| claim)
}

/// As [`read_claim`], with a sentence on each choice that was made in reading the claim.
pub fn read_noted_claim(text: &str, notation: &Notation) -> Result<(Claim, Vec<String>), Error> {
    let mut reader = Reader::new(notation, Numbers::Values);
    let entries = reader.read(text).map_err(|fault| Source::new(text).locate(fault))?;
    let mut symbols = reader.evaluator.symbols;
    symbols.guessed.retain(|letter, _| !notation.symbols.guessed.contains_key(letter));
    let guesses = symbols.guesses().map(|guess| format!("In the claim, {guess}"));
    let notes = guesses.chain(symbols.notes.clone()).chain(reader.notes.sentences(text));
    Ok((Claim { entries }, notes.collect()))
}

impl Claim {
    /// The other reading of bare numbers such as `3, 5`: two by two, as points.
    pub(crate) fn in_pairs(text: &str, notation: &Notation) -> Option<Claim> {
        Reader::new(notation, Numbers::Pairs).read(text).ok().map(|entries| Claim { entries })
    }
}

/// What bare numbers stand for.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Values,
    Pairs,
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

    fn read(&mut self, text: &str) -> Parsed<Vec<Entry>> {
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

        let own = &self.notation.chart;
        let chart = match stated_order(Run::new(&passage.whole(), at), own)? {
            Some(false) if !passage.is_ordered => own.reverse(),
            _ => own.clone(),
        };
        let notation = &Notation { symbols: self.evaluator.symbols.clone(), chart };
        let title = passage.title.as_deref();
        let sentence = Sentence::read(title, &passage.body, notation, &mut self.notes)?;
        let mut tokens = paired(Run::new(&sentence.tokens, at), notation)?;
        if self.numbers == Numbers::Pairs {
            tokens = two_by_two(Run::new(&tokens, at), sentence.lists_values)?;
        }
        let list = Run::new(&tokens, at);
        self.note_thousands(list);
        let (written, mut claim) = (claim_entries(list)?, Vec::new());
        for entry in &written {
            claim.extend(self.entries(*entry, text, &sentence, &notation.chart)?);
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
        chart: &Chart,
    ) -> Parsed<Vec<Entry>> {
        if is_string_pair(entry) {
            let reason = "ambiguous: a pair of strings may be a point or a number; \
                write (x, y), or a list of pairs of pairs";
            return fault(entry.at, reason);
        }
        require_even_spacing(entry, text)?;
        let evaluator = &mut self.evaluator;
        let mut entries = unquoted(entry, |entry| expand(entry, chart, evaluator))?;
        if sentence.with_conjugates {
            entries.extend(entries.iter().map(|entry| conjugate(entry, chart)).collect::<Vec<_>>());
        }
        if sentence.with_negatives {
            let negatives: Parsed<Vec<_>> = entries
                .iter()
                .map(|own| negative(own, entry.at, &chart.curve, evaluator))
                .collect();
            entries.extend(negatives?);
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

/// A list of bare numbers as a list of pairs.
fn two_by_two(list: Run, lists_values: bool) -> Parsed<Vec<Token>> {
    let numbers = claim_entries(list)?;
    if lists_values || list.has("=∈") || numbers.len() % 2 == 1 || numbers.iter().any(is_point) {
        return fault(list.at, "these numbers are no pairs");
    }
    let pairs = numbers.chunks(2).flat_map(|two| {
        let (at, comma) = (two[0].at, [sign(two[0].at, ',')]);
        let pair = [two[0].tokens, &comma, two[1].tokens].concat();
        [Token { at, kind: Kind::Group('(', pair) }, sign(at, ',')]
    });
    Ok(pairs.collect())
}

fn from_object(object: &Object, notation: &Notation) -> Parsed<Vec<Entry>> {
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
    let points = points.list("the points")?.into_iter();
    points
        .map(|point| Ok(Entry::Point(notation.chart.to_model(read_point(point, evaluator)?))))
        .collect()
}

fn claim_entries(run: Run) -> Parsed<Vec<Run>> {
    // Rows of one width that are not read as a table are hardly a list of x either.
    let width = |line: &Run| {
        let parts = line.split(",;");
        let is_open = line.tokens.last().is_some_and(|last| last.is(",;"));
        let is_number = |part: &Run| !part.tokens.iter().any(|token| is_tuple(Run::of(token)));
        (parts.len() > 1 && !is_open && parts.iter().all(is_number)).then_some(parts.len())
    };
    let widths: Vec<_> = run.split("\n").iter().map(width).collect();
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
    if inner.len() == 2 && !inner.iter().any(is_point) {
        let reason = "ambiguous: one point or two x-coordinates; write (x, y) or {x1, x2}";
        return fault(run.at, reason);
    }
    if is_projective_triple(&inner) {
        let reason =
            "ambiguous: three points or one projective point; use round brackets for points";
        return fault(run.at, reason);
    }
    Ok(inner)
}
