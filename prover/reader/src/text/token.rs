//! Text as a tree of tokens, in which brackets enclose their content.

use super::fault::{Parsed, fault};
use std::fmt;

#[derive(Clone, Debug)]
pub struct Token {
    /// The byte offset in the text.
    pub at: usize,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Integer(String),
    /// Digits with dots between them: a decimal fraction or the label of a field.
    Dotted(String),
    Name(String),
    /// What stands between quotes, with its escapes as written.
    Quoted {
        content: String,
        content_at: usize,
    },
    /// Any other character. A line ending is one too.
    Sign(char),
    /// The opening bracket, and the content.
    Group(char, Vec<Token>),
}

impl Token {
    pub fn sign(at: usize, sign: char) -> Token {
        Token { at, kind: Kind::Sign(sign) }
    }

    /// The string that has this value.
    pub fn quoting(value: &str, at: usize) -> Token {
        let escaped = serde_json::Value::from(value).to_string();
        let content = escaped[1..escaped.len() - 1].to_string();
        Token { at, kind: Kind::Quoted { content, content_at: at } }
    }

    pub fn is(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }

    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn is_named(&self, names: &[&str]) -> bool {
        self.name().is_some_and(|name| names.contains(&name))
    }

    /// Whether it is one of these words of prose, in either case.
    pub fn is_word(&self, words: &str) -> bool {
        self.name().is_some_and(|name| words.split(' ').any(|word| word.eq_ignore_ascii_case(name)))
    }

    pub fn is_quoted(&self) -> bool {
        matches!(self.kind, Kind::Quoted { .. })
    }

    /// The content of a group that opens with one of `brackets`.
    pub fn inside(&self, brackets: &str) -> Option<&[Token]> {
        match &self.kind {
            Kind::Group(bracket, content) if brackets.contains(*bracket) => Some(content),
            _ => None,
        }
    }

    /// The value of a string. One that is not JSON is taken as written.
    pub fn string(&self) -> Option<String> {
        let Kind::Quoted { content, .. } = &self.kind else { return None };
        Some(serde_json::from_str(&format!("\"{content}\"")).unwrap_or_else(|_| content.clone()))
    }
}

impl fmt::Display for Token {
    /// A text that has this token.
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.kind {
            Kind::Integer(text) | Kind::Dotted(text) | Kind::Name(text) => write!(f, "{text}"),
            Kind::Quoted { content, .. } => write!(f, "\"{content}\""),
            Kind::Sign(sign) => write!(f, "{sign}"),
            Kind::Group(opening, content) => {
                let closing = match opening {
                    '(' => ')',
                    '[' => ']',
                    _ => '}',
                };
                write!(f, "{opening}{}{closing}", Run::new(content, self.at))
            }
        }
    }
}

impl fmt::Display for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tokens: Vec<_> = self.tokens.iter().map(Token::to_string).collect();
        write!(f, "{}", tokens.join(" "))
    }
}

/// A run of tokens, which has a place even when it is empty.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub at: usize,
    pub tokens: &'a [Token],
}

impl<'a> Run<'a> {
    /// Drops the line endings at both ends. `fallback` is the place of an empty run.
    pub fn new(mut tokens: &'a [Token], fallback: usize) -> Run<'a> {
        while let Some((_, rest)) = tokens.split_first().filter(|(first, _)| first.is("\n")) {
            tokens = rest;
        }
        while let Some((_, rest)) = tokens.split_last().filter(|(last, _)| last.is("\n")) {
            tokens = rest;
        }
        Run { at: tokens.first().map_or(fallback, |first| first.at), tokens }
    }

    pub fn of(token: &'a Token) -> Run<'a> {
        Run::new(std::slice::from_ref(token), token.at)
    }

    /// The name, if the run is one and no more.
    pub fn name(self) -> Option<&'a str> {
        self.single()?.name()
    }

    /// The run without its first tokens.
    pub fn after(self, count: usize) -> Run<'a> {
        Run::new(&self.tokens[count.min(self.tokens.len())..], self.at)
    }

    pub fn is_empty(self) -> bool {
        self.tokens.is_empty()
    }

    pub fn single(self) -> Option<&'a Token> {
        self.tokens.first().filter(|_| self.tokens.len() == 1)
    }

    pub fn has(self, signs: &str) -> bool {
        self.tokens.iter().any(|token| token.is(signs))
    }

    /// The content, if the run is one group that opens with one of `brackets`.
    pub fn inside(self, brackets: &str) -> Option<Run<'a>> {
        Some(Run::new(self.single()?.inside(brackets)?, self.at))
    }

    /// What stands before and after the first token that passes the test.
    pub fn around(self, test: impl Fn(&Token) -> bool) -> Option<(Run<'a>, Run<'a>)> {
        let index = self.tokens.iter().position(test)?;
        let at = self.tokens[index].at;
        Some((Run::new(&self.tokens[..index], at), Run::new(&self.tokens[index + 1..], at)))
    }

    /// The parts between separators. A final separator is allowed.
    pub fn split(mut self, separators: &str) -> Vec<Run<'a>> {
        let mut parts = Vec::new();
        while let Some((part, rest)) = self.around(|token| token.is(separators)) {
            parts.push(part);
            self = rest;
        }
        parts.extend(Some(self).filter(|last| !last.is_empty()));
        parts
    }

    /// Drops the punctuation that ends a sentence or a statement.
    pub fn unpunctuated(self) -> Run<'a> {
        let end = self.tokens.iter().rposition(|token| !token.is(".,;?\n")).map_or(0, |i| i + 1);
        Run::new(&self.tokens[..end], self.at)
    }

    /// The first answer of `test` on a tail of this run or of a group within it.
    pub fn search<T>(self, test: &mut impl FnMut(&'a [Token]) -> Option<T>) -> Option<T> {
        (0..self.tokens.len()).find_map(|index| {
            let tail = &self.tokens[index..];
            test(tail).or_else(|| Run::of(&tail[0]).inside("([{")?.search(test))
        })
    }

    /// Whether a token of the run, or of a group within it, passes the test.
    pub fn mentions(self, test: impl Fn(&Token) -> bool) -> bool {
        self.search(&mut |tail| test(&tail[0]).then_some(())).is_some()
    }

    /// Calls `visit` on each tail of this run and of the groups within it.
    pub fn each_tail(self, mut visit: impl FnMut(&'a [Token])) {
        self.search(&mut |tail| {
            visit(tail);
            None::<()>
        });
    }

    /// Refuses a run that is not one list in square brackets.
    pub fn list(self, what: &str) -> Parsed<Vec<Run<'a>>> {
        match self.inside("[") {
            // Magma may name the ring first: [K | 1, 2].
            Some(list) => Ok(list.around(|t| t.is("|")).map_or(list, |(_, rest)| rest).split(",")),
            None => fault(self.at, format!("expected {what} in square brackets")),
        }
    }
}
