//! A text as rows of cells.

use malachite::Integer;

pub struct Grid {
    pub rows: Vec<Row>,
}

/// One cell at least is not blank.
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    /// What divided the cells. It joins those of a list that has no quotes round it.
    pub joint: &'static str,
}

/// The line of each byte of a text.
pub struct Lines(Vec<usize>);

impl Lines {
    pub fn of(text: &str) -> Lines {
        Lines(text.match_indices('\n').map(|(at, _)| at).collect())
    }

    pub fn at(&self, offset: usize) -> usize {
        1 + self.0.partition_point(|&end| end < offset)
    }
}

impl Row {
    /// `None` if every cell is blank.
    pub fn new(line: usize, cells: Vec<String>, joint: &'static str) -> Option<Row> {
        cells.iter().any(|cell| !cell.is_empty()).then_some(Row { line, cells, joint })
    }

    /// Whether it is words that name no solution, such as a total or a source.
    pub fn is_remark(&self) -> bool {
        let first = self.cells.iter().find(|cell| !cell.is_empty()).map_or("", String::as_str);
        let is_wide = self.cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
        let opening = first.trim_start_matches(['#', '%', '*', '[', '{', '†', ' ']);
        let word: String = opening.chars().take_while(|c| c.is_alphabetic()).collect();
        let is_word = word.len() > 1 && !["sqrt", "none", "open", "singular"].contains(&&*word);
        let is_prose =
            self.cells.len() == 1 && first.split(' ').filter(|it| is_long_word(it)).count() > 1;
        let is_lone_word = self.cells.len() == 1
            && !first.contains(['(', '='])
            && first.contains(char::is_alphabetic);
        let is_led =
            is_word && (!self.cells[0].is_empty() || !is_wide && word.len() > "zeta".len());
        // A total is one number. Two beside a word may be a solution whose parameter is not read.
        let numbers = self.cells.iter().filter(|cell| cell.parse::<Integer>().is_ok()).count();
        let names_a_solution = numbers > 1 || self.cells.iter().any(|cell| has_tuple(cell));
        (is_led || is_prose || is_lone_word) && !names_a_solution
    }
}

fn is_long_word(word: &str) -> bool {
    word.len() > 2 && word.chars().all(char::is_alphabetic)
}

/// Whether brackets hold a comma, and start as a number does.
fn has_tuple(text: &str) -> bool {
    text.split('(').skip(1).any(|rest| {
        let inner = rest.split(')').next().unwrap_or_default().trim_start();
        inner.contains(',')
            && inner.starts_with(|c: char| c.is_ascii_digit() || "+-−±\\".contains(c))
    })
}
