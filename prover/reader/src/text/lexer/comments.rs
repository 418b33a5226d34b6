//! What is skipped. A sign that the script's system has as an operator starts a comment only where
//! it cannot be that operator.

use super::system::{CONSTRUCTORS, System, is_call};
use super::{Lexer, is_in_word, plain};

use crate::text::fault::{Parsed, fault};
use crate::text::list::is_tuple;

use crate::text::token::Run;

/// IPython's commands that run the rest of their line.
const MAGICS: [&str; 4] = ["time", "timeit", "prun", "capture"];
/// The tokens of `EllipticCurve(…).change_ring(…).integral_points(…)`, and a few more.
const LOOK_BACK: usize = 12;
/// The words that may follow a value within a formula.
const KEYWORDS: &str =
    "if else for in is not and or then do select where eq ne lt le gt ge div mod";

impl<'a> Lexer<'a> {
    /// Skips a comment or a prefix of a command, if one starts here.
    pub(super) fn comment(&mut self) -> Parsed<bool> {
        let blocks: &[_] = match self.system {
            Some(System::Sage) => &[("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")],
            Some(System::Oscar) => &[("/*", "*/"), ("\"\"\"", "\"\"\""), ("#=", "=#")],
            _ => &[("/*", "*/")],
        };
        if let Some((_, end)) = blocks.iter().find(|(start, _)| self.eat(start)) {
            return self.skip_past(end).map(|()| true);
        }
        if let Some(rest) = self.after_prefix() {
            self.rest = rest;
            return Ok(true);
        }
        let is_comment = match self.rest.as_bytes() {
            [b'#', ..] if starts_with_error(self.rest) => {
                return fault(self.at, "this cell holds a spreadsheet's error");
            }
            [b'#', ..] => !self.is_length(&self.rest[1..]),
            // The fence of a code block in Markdown.
            [b'`', b'`', b'`', ..] => self.starts_line(),
            [b'/', b'/', ..] => !self.is_division(&self.rest[2..])?,
            [b'%', ..] => self.is_percent_comment(&self.rest[1..]),
            [b'\\', b'\\', ..] => self.mentions_gp || is_prose(&self.rest[2..]),
            _ => false,
        };
        if is_comment {
            self.take_while(|c| plain(c) != '\n');
        }
        Ok(is_comment)
    }

    fn starts_line(&self) -> bool {
        self.tokens.last().is_none_or(|last| last.is("\n"))
    }

    /// Whether a `#` with this text after it takes a length.
    fn is_length(&self, after: &str) -> bool {
        if !matches!(self.system, Some(System::Magma | System::Gp)) {
            // Within brackets, #G is the order of a group in Magma.
            let is_order =
                !self.open.is_empty() && after.starts_with(|c: char| c.is_ascii_uppercase());
            return self.system.is_none() && is_order;
        }
        let (operand, last) = (after.trim_start_matches(' '), self.tokens.last());
        let after_name = operand.trim_start_matches(is_in_word);
        if last.is_some_and(|last| last.is("=+-*/^.")) || is_call(operand) {
            return true;
        } else if operand.len() < after.len() {
            return !self.open.is_empty() && after_name.starts_with([')', ']']);
        }
        let is_within =
            !self.open.is_empty() || last.is_some_and(|last| last.name().is_some() || last.is(","));
        after_name.starts_with(['(', '[', '{', ';']) || is_within && after.starts_with(is_in_word)
    }

    /// Whether a sign of division, with this text after it, stands between two values.
    fn divides(&self, after: &str) -> bool {
        let mut command =
            self.tokens.iter().rev().take(LOOK_BACK).take_while(|token| !token.is(";\n"));
        // A curve is not divided, so even one word after it is a comment.
        let follows_curve = command.any(|token| token.is_named(&CONSTRUCTORS));
        self.follows_operand() && !is_phrase(after) && !(is_prose(after) && follows_curve)
    }

    /// Whether a `//` with this text after it divides.
    fn is_division(&self, after: &str) -> Parsed<bool> {
        match self.system {
            Some(System::Magma) => Ok(false),
            Some(System::Gp) if is_prose(after) => Ok(false),
            Some(_) => Ok(self.divides(after)),
            None if self.starts_line() => Ok(false),
            // Oscar prints fractions as 1//2.
            None if after.starts_with(|c: char| c.is_ascii_digit() || c == '(') => Ok(true),
            None => {
                let number = after.trim_start_matches(' ');
                let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
                let next = rest.trim_start_matches(' ').chars().next();
                let is_formula = rest.len() < number.len()
                    && next.is_none_or(|c| "\n+-*)]".contains(plain(c)))
                    && self.follows_operand()
                    && !self.tokens.last().is_some_and(|last| is_tuple(Run::of(last)));
                if is_formula {
                    return fault(
                        self.at,
                        "ambiguous: `//` may divide or start a comment; write / or #",
                    );
                }
                Ok(false)
            }
        }
    }

    fn is_percent_comment(&self, after: &str) -> bool {
        match self.system {
            None | Some(System::Magma) => self.starts_line() || is_prose(after),
            Some(_) if self.follows_operand() => !self.divides(after),
            // GP's % is also the last result.
            Some(System::Gp) => self.starts_line() && self.open.is_empty() || is_prose(after),
            Some(_) => self.starts_line() || is_prose(after),
        }
    }

    /// What follows IPython's `%time` or `....:`, or the `%1 =` with which GP prints a value.
    fn after_prefix(&self) -> Option<&'a str> {
        if self.system == Some(System::Sage) && self.starts_line() && self.rest.starts_with("...") {
            return Some(self.rest.trim_start_matches(['.', ':']));
        }
        let marked = self.rest.strip_prefix('%')?;
        let marked = marked.strip_prefix('%').unwrap_or(marked);
        let rest = marked.trim_start_matches(is_in_word);
        let word = &marked[..marked.len() - rest.len()];
        match self.system {
            Some(System::Sage) if !self.follows_operand() => MAGICS.contains(&word).then_some(rest),
            None if self.starts_line() && word.parse::<u32>().is_ok() => rest.strip_prefix(" = "),
            _ => None,
        }
    }
}

/// Whether a text starts with a word rather than with mathematics.
fn is_prose(text: &str) -> bool {
    let text = text.trim_start_matches(' ');
    let letters = text.bytes().take(3).filter(u8::is_ascii_alphabetic).count();
    letters == 3 && !text.starts_with("sqrt") && !text.starts_with("zeta")
}

/// Whether a text starts with two words, as no formula of a script does.
fn is_phrase(text: &str) -> bool {
    let after_first = text.trim_start_matches(' ').trim_start_matches(is_in_word);
    let second = after_first.trim_start_matches(' ').split(|c| !is_in_word(c)).next();
    second.is_some_and(|word| !word.is_empty() && !KEYWORDS.split(' ').any(|known| known == word))
}

/// Whether a line, without its indentation, is a comment.
pub fn is_comment(line: &str) -> bool {
    ["#", "//", "\\\\", "%", "```"].iter().any(|mark| line.starts_with(mark))
        && !starts_with_error(line)
}

/// Whether a text starts with a spreadsheet's error. As a comment, it would hide its row.
fn starts_with_error(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}
