//! LaTeX's commands.

use super::Lexer;
use crate::text::fault::{Parsed, fault};
use crate::text::token::{Kind, Token};

/// LaTeX commands that change only the look.
const DECORATION: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr quad qquad \
    displaystyle textstyle mathrm mathbb mathbf mathit mathcal text textrm operatorname nonumber \
    notag Bbb bf rm mbox textbf emph ensuremath";
const UNITS: [&str; 9] = ["pt", "mm", "cm", "em", "ex", "in", "bp", "\\jot", "\\baselineskip"];
/// These stand for `\over` and `\choose` until their braces close.
const OVER: char = '⧸';
const CHOOSE: char = '⧹';

impl Lexer<'_> {
    /// What follows a backslash.
    pub(super) fn command(&mut self) -> Parsed<()> {
        match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" if self.eat("\\") => self.line_break(),
            "" if self.rest.starts_with(['{', '}']) => {}
            "" => {
                let layout = ["(", ")", "[", "]", ",", ";", ":", "!", " ", "\r\n", "\n"];
                if !layout.iter().any(|mark| self.eat(mark)) {
                    self.push(Kind::Sign('\\'));
                }
            }
            "begin" | "end" | "label" => self.skip_past("}")?,
            "tag" | "eqno" | "leqno" => self.equation_number()?,
            "over" if self.is_in_braces() => self.push(Kind::Sign(OVER)),
            "choose" if self.is_in_braces() => self.push(Kind::Sign(CHOOSE)),
            "cdot" | "times" => self.sign('*')?,
            "pm" => self.sign('±')?,
            "mp" => self.sign('∓')?,
            "in" => self.sign('∈')?,
            "colon" => self.sign(':')?,
            "infty" => self.sign('∞')?,
            "emptyset" | "varnothing" => self.sign('∅')?,
            "lbrace" => self.sign('{')?,
            "rbrace" => self.sign('}')?,
            "dfrac" | "tfrac" | "cfrac" => self.push(Kind::Name("frac".to_string())),
            "binom" | "dbinom" | "tbinom" => self.push(Kind::Name("binom".to_string())),
            name if DECORATION.split(' ').any(|known| known == name) => {}
            name => self.push(Kind::Name(name.to_string())),
        }
        Ok(())
    }

    fn is_in_braces(&self) -> bool {
        self.open.last().is_some_and(|(_, bracket, _)| *bracket == '{')
    }

    fn line_break(&mut self) {
        self.rest = &self.rest[gap_length(self.rest)..];
        self.push(Kind::Sign('\n'));
    }

    /// Skips what follows `\tag` or `\eqno`.
    fn equation_number(&mut self) -> Parsed<()> {
        self.take_while(|c| c == '*' || c == ' ');
        let (opening, closing) = match self.rest.chars().next() {
            Some('{') => ('{', '}'),
            Some('(') => ('(', ')'),
            _ => {
                self.take_while(|c| c.is_ascii_digit() || c == '.');
                return Ok(());
            }
        };
        let mut depth = 0;
        let end = self.rest.find(|c| {
            depth += i32::from(c == opening) - i32::from(c == closing);
            depth == 0
        });
        match end {
            Some(end) => self.rest = &self.rest[end + 1..],
            None => return fault(self.at, format!("the closing `{closing}` is missing")),
        }
        Ok(())
    }

    /// Whether an argument of `\frac` or `\binom` is due. Without braces, it is one character.
    pub(super) fn awaits_argument(&self) -> bool {
        self.tokens.iter().rev().take(2).any(|token| token.is_named(&["frac", "binom"]))
    }

    /// Writes a character such as ½ as `\frac` would.
    pub(super) fn fraction(&mut self, parts: [&str; 2]) -> Parsed<()> {
        let mut before = self.tokens.iter().rev();
        if before.next().is_some_and(|last| matches!(last.kind, Kind::Integer(_)))
            && !before.next().is_some_and(|sign| sign.is("^"))
        {
            return fault(self.at, "ambiguous: this may be a sum or a product; write + or *");
        }
        self.push(Kind::Name("frac".to_string()));
        for digits in parts {
            let number = Token { at: self.at, kind: Kind::Integer(digits.to_string()) };
            self.push(Kind::Group('{', vec![number]));
        }
        Ok(())
    }
}

/// Turns the content `a \over b` into `\frac{a}{b}`, and `a \choose b` into `\binom{a}{b}`.
pub fn without_infix(mut content: Vec<Token>, at: usize) -> Vec<Token> {
    let is_infix = |token: &Token| matches!(token.kind, Kind::Sign(OVER | CHOOSE));
    let Some(index) = content.iter().position(is_infix) else { return content };
    let below = content.split_off(index + 1);
    let is_fraction = content.pop().is_some_and(|infix| matches!(infix.kind, Kind::Sign(OVER)));
    let name = Kind::Name(if is_fraction { "frac" } else { "binom" }.to_string());
    [name, Kind::Group('{', content), Kind::Group('{', below)].map(|kind| Token { at, kind }).into()
}

/// The bytes of the height that may follow a line break, as in `\\[2pt]`.
pub fn gap_length(text: &str) -> usize {
    let after = text.trim_start_matches(['*', ' ']).strip_prefix('[').and_then(|gap| {
        let unit = gap.trim_start_matches(|c: char| c.is_ascii_digit() || "+-. ".contains(c));
        UNITS.iter().find_map(|known| unit.strip_prefix(known))?.strip_prefix(']')
    });
    after.map_or(0, |after| text.len() - after.len())
}
