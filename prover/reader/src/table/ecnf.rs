//! Lines of ecnf-data's `curves` and `mwdata` files.

use super::object::{read_rank, upper_bound};
use crate::equation::model::Model;
use crate::equation::points::read_generators;
use crate::equation::written::read_model;
use crate::ring::field::from_label;
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::{is_comment, plain, tokenize_part};
use crate::text::reference::is_field_label;
use crate::text::token::Run;
use crate::value::expression::Evaluator;
use crate::value::symbols::Symbols;
use ecint_check::arith::Field;
use ecint_check::arith::Point;

const LABEL_COLUMNS: usize = 4;
// The columns that are read, counted from 0: one of `curves`, and four of `mwdata`.
const COEFFICIENTS: usize = 6;
const RANK: usize = 4;
const RANK_BOUNDS: usize = 5;
const GENERATOR_COUNT: usize = 7;
const GENERATORS: usize = 8;

/// The leading columns of a line, each with its byte offset.
pub struct Row<'a>(Vec<(usize, &'a str)>);

impl<'a> Row<'a> {
    /// `None` unless the line starts with the four columns of a label. `offset` is its place.
    pub fn new(line: &'a str, mut offset: usize) -> Option<Row<'a>> {
        let is_space = |c| matches!(plain(c), ' ' | '\n');
        let columns = line.split_inclusive(is_space).map(|column| {
            offset += column.len();
            (offset - column.len(), column.trim_end_matches(is_space))
        });
        let columns: Vec<_> = columns.filter(|c| !c.1.is_empty()).take(GENERATORS + 1).collect();
        let is_label = is_field_label(columns.first()?.1);
        (is_label && columns.len() >= LABEL_COLUMNS).then_some(Row(columns))
    }

    /// The row of a text that holds one, among blank lines and comments.
    pub fn find(text: &'a str) -> Parsed<Option<Row<'a>>> {
        let mut end = 0;
        let mut lines = text.split_inclusive(['\n', '\r']).filter_map(|line| {
            end += line.len();
            let content = line.trim_start_matches(|c| matches!(plain(c), ' ' | '\n'));
            (!content.is_empty() && !is_comment(content)).then_some((line, end - line.len()))
        });
        match (lines.next().and_then(|(line, at)| Row::new(line, at)), lines.next()) {
            (Some(_), Some((_, at))) => fault(at, "a second line; `batch` reads several curves"),
            (row, _) => Ok(row),
        }
    }

    pub fn at(&self) -> usize {
        self.0[0].0
    }

    pub fn label(&self) -> String {
        let [field, conductor, class, number] = [0, 1, 2, 3].map(|index| self.0[index].1);
        format!("{field}-{conductor}-{class}{number}")
    }

    pub fn field(&self) -> Parsed<Field> {
        from_label(self.0[0].1, self.at())
    }

    fn read<T>(&self, index: usize, read: impl FnOnce(Run) -> Parsed<T>) -> Parsed<T> {
        let Some(&(at, column)) = self.0.get(index) else {
            return fault(self.at(), format!("the line ends before column {}", index + 1));
        };
        read(Run::new(&tokenize_part(column, at)?, at))
    }

    /// Reads a line of `curves`.
    pub fn model(&self, evaluator: &mut Evaluator) -> Parsed<Model> {
        self.read(COEFFICIENTS, |run| match run.split(";").len() == 5 {
            true => read_model(run, evaluator),
            false => fault(run.at, "expected the a-invariants of a line of a `curves` file"),
        })
    }

    /// Reads a line of `mwdata`: a bound on the rank, and the generators.
    pub fn group(&self, field: Field) -> Parsed<(Option<usize>, Vec<Point>)> {
        let rank = match self.read(RANK, read_rank)? {
            None => self.read(RANK_BOUNDS, upper_bound)?,
            known => known,
        };
        let count = self.read(GENERATOR_COUNT, read_rank)?;
        let generators = self.read(GENERATORS, |run| {
            let entries = if run.has("?") { Vec::new() } else { run.list("the generators")? };
            if count.is_some_and(|count| count != entries.len()) {
                return fault(run.at, "the number of generators is not the stated one");
            }
            read_generators(&entries, &mut Evaluator::new(Symbols::standard(field)))
        })?;
        Ok((rank, generators))
    }
}
