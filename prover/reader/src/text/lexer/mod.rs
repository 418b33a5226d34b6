//! From text to tokens. Comments, LaTeX's decoration and a PDF's typography end here.

mod characters;
mod comments;
mod latex;
mod system;

use super::fault::{Parsed, fault};
use super::limits::{NESTING, TEXT_BYTES, TOKENS, too_long};
use super::token::{Kind, Run, Token};
pub use characters::plain;
use characters::{fraction, greek_name, is_letter};
pub use comments::is_comment;
pub use latex::gap_length;
pub use system::{CONSTRUCTORS, QUARTICS, System};

/// The signs of division with a remainder, however a script spells them.
pub const QUOTIENT: char = '⫽';
pub const REMAINDER: char = '⁒';

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const DIGRAPHS: [(&str, char); 4] = [("+/-", '±'), ("**", '^'), (":=", '='), ("==", '≡')];

/// The tokens of a whole text.
pub fn tokenize(text: &str) -> Parsed<Vec<Token>> {
    tokenize_part(text, 0)
}

/// The tokens of a text that starts at the byte `offset` of its source.
pub fn tokenize_part(text: &str, offset: usize) -> Parsed<Vec<Token>> {
    Lexer::new(text, Origin::Text(offset)).run()
}

/// Applies `read` to the tokens within a string, or to the run itself if it is not a string.
pub fn unquoted<T>(run: Run, read: impl FnOnce(Run) -> Parsed<T>) -> Parsed<T> {
    let Some(token @ Token { kind: Kind::Quoted { content, content_at }, .. }) = run.single()
    else {
        return read(run);
    };
    let value = token.string().unwrap_or_default();
    let origin =
        if value == *content { Origin::String(*content_at) } else { Origin::Escaped(token.at) };
    read(Run::new(&Lexer::new(&value, origin).run()?, token.at))
}

/// Where the text stands in its source. Strings hold no strings, which bounds all recursion.
#[derive(Clone, Copy)]
enum Origin {
    Text(usize),
    String(usize),
    /// Escapes shift the offsets, so every token has the place of the whole string.
    Escaped(usize),
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    origin: Origin,
    /// `None` unless the text is a script.
    system: Option<System>,
    /// `\\` starts a comment in GP, but is a line break in LaTeX.
    mentions_gp: bool,
    /// The place of the token being read.
    at: usize,
    count: usize,
    /// Up to this offset quotes are signs. It keeps a line of open quotes from quadratic time.
    quotes_from: usize,
    tokens: Vec<Token>,
    /// For each open bracket: its place, itself, and the tokens before it.
    open: Vec<(usize, char, Vec<Token>)>,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, origin: Origin) -> Lexer<'a> {
        Lexer {
            text,
            rest: text,
            origin,
            system: System::of(text),
            mentions_gp: text.contains("ellinit"),
            at: 0,
            count: 0,
            quotes_from: 0,
            tokens: vec![],
            open: vec![],
        }
    }

    fn run(mut self) -> Parsed<Vec<Token>> {
        if self.text.len() > TEXT_BYTES {
            return fault(self.offset(), too_long());
        }
        while let Some(first) = self.rest.chars().next() {
            self.at = self.offset();
            if self.count > TOKENS {
                return fault(self.at, format!("the text is over the limit of {TOKENS} tokens"));
            }
            if !self.comment()? {
                self.token(first)?;
            }
        }
        match self.open.last() {
            Some((at, bracket, _)) => fault(*at, format!("this `{bracket}` is never closed")),
            None => Ok(self.tokens),
        }
    }

    fn offset(&self) -> usize {
        match self.origin {
            Origin::Text(start) | Origin::String(start) => start + self.before().len(),
            Origin::Escaped(at) => at,
        }
    }

    fn before(&self) -> &'a str {
        &self.text[..self.text.len() - self.rest.len()]
    }

    fn push(&mut self, kind: Kind) {
        self.count += 1;
        self.tokens.push(Token { at: self.at, kind });
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn skip_past(&mut self, end: &str) -> Parsed<()> {
        match self.rest.split_once(end) {
            Some((_, rest)) => self.rest = rest,
            None => return fault(self.at, format!("the closing `{end}` is missing")),
        }
        Ok(())
    }

    fn token(&mut self, first: char) -> Parsed<()> {
        if let Some((_, sign)) = DIGRAPHS.iter().find(|(digraph, _)| self.eat(digraph)) {
            self.push(Kind::Sign(*sign));
        } else if let Some(sign) = self.division() {
            self.operator(sign);
        } else if first.is_ascii_alphanumeric() && self.awaits_argument() {
            self.rest = &self.rest[1..];
            let kind = if first.is_ascii_digit() { Kind::Integer } else { Kind::Name };
            self.push(kind(first.to_string()));
        } else if let Some(parts) = fraction(first) {
            self.rest = &self.rest[first.len_utf8()..];
            self.fraction(parts)?;
        } else if self.has_fraction_bar() && self.eat("//") {
            self.push(Kind::Sign('/'));
        } else if self.eat("zeta") || self.eat("\\zeta") || self.eat("ζ") || self.eat("𝜁") {
            self.root_of_unity();
        } else if self.eat("\\") {
            self.command()?;
        } else if !self.rest.starts_with("$.1.") && self.eat("$.1") {
            // Magma prints a generator that has no name in this way.
            self.push(Kind::Name("a".to_string()));
        } else if let Some(name) = greek_name(plain(first)) {
            self.rest = &self.rest[first.len_utf8()..];
            self.push(Kind::Name(name.to_string()));
        } else if plain(first).is_ascii_digit() {
            self.number();
        } else if is_letter(first) {
            self.word();
        } else if SUPERSCRIPTS.contains(first) {
            let exponent = self.small_digits(SUPERSCRIPTS);
            self.push(Kind::Sign('^'));
            self.push(Kind::Integer(exponent));
        } else {
            self.rest = &self.rest[first.len_utf8()..];
            self.sign(plain(first))?;
        }
        Ok(())
    }

    /// Takes the script's spelling of a quotient or a remainder, if one starts here.
    fn division(&mut self) -> Option<char> {
        let spellings = self.system.filter(|_| self.follows_operand())?.divisions()?;
        spellings.into_iter().zip([QUOTIENT, REMAINDER]).find_map(|(spelling, sign)| {
            let rest = self.rest.strip_prefix(spelling)?;
            let is_longer_word = spelling.starts_with(is_letter) && rest.starts_with(is_in_word);
            let joins_lines = spelling == "\\" && rest.starts_with(['\r', '\n']);
            (!is_longer_word && !joins_lines).then(|| self.rest = rest).map(|()| sign)
        })
    }

    /// Whether `//` would mean `/` here. In Oscar it binds more tightly, as in `6/2//3`.
    fn has_fraction_bar(&self) -> bool {
        let follows_division = self.tokens.iter().rev().nth(1).is_some_and(|sign| sign.is("/"));
        matches!(self.system, None | Some(System::Oscar)) && !follows_division
    }

    /// Whether a value ends just before, so that an operator could stand here.
    fn follows_operand(&self) -> bool {
        let is_open = !self.open.is_empty() || self.system == Some(System::Magma);
        let last = self.tokens.iter().rev().take(2).find(|token| !(is_open && token.is("\n")));
        last.is_some_and(|last| !matches!(last.kind, Kind::Sign(_)))
    }

    /// In Magma, a line that starts with an operator continues the one before.
    fn operator(&mut self, sign: char) {
        if self.system == Some(System::Magma) {
            self.tokens.pop_if(|last| last.is("\n"));
        }
        self.push(Kind::Sign(sign));
    }

    fn digits(&mut self) -> String {
        let mut digits = String::new();
        loop {
            digits.extend(self.take_while(|c| plain(c).is_ascii_digit()).chars().map(plain));
            match after_wrap(self.rest).filter(|_| !digits.is_empty()) {
                Some(rest) => self.rest = rest,
                None => return digits,
            }
        }
    }

    fn small_digits(&mut self, alphabet: &str) -> String {
        let digit = |small| Some(alphabet.chars().zip('0'..).find(|(c, _)| *c == small)?.1);
        self.take_while(|c| alphabet.contains(c)).chars().filter_map(digit).collect()
    }

    fn number(&mut self) {
        let mut digits = self.digits();
        while let [b'.', b'0'..=b'9', ..] = self.rest.as_bytes() {
            self.eat(".");
            digits = digits + "." + &self.digits();
        }
        self.push(if digits.contains('.') { Kind::Dotted(digits) } else { Kind::Integer(digits) });
    }

    fn word(&mut self) {
        if self.rest.starts_with("isqrt") || self.rest.starts_with("Isqrt") {
            self.rest = &self.rest[1..];
            return self.push(Kind::Name("i".to_string()));
        }
        let mut word: String = self.take_while(is_in_word).chars().map(plain).collect();
        // x₁, x_{1} and x_1 are one name.
        let index = self.small_digits(SUBSCRIPTS);
        if !index.is_empty() {
            word = format!("{word}_{index}");
        } else if word.ends_with('_')
            && matches!(self.rest.as_bytes(), [b'{', b'0'..=b'9', b'}', ..])
        {
            word += &self.rest[1..2];
            self.rest = &self.rest[3..];
        }
        self.push(Kind::Name(word));
    }

    /// The index ends the name, so that `\zeta_3x` is a product.
    fn root_of_unity(&mut self) {
        let braced = self.eat("_") && self.eat("{");
        let order = self.digits() + &self.small_digits(SUBSCRIPTS);
        if braced {
            self.eat("}");
        }
        self.push(Kind::Name(format!("zeta{order}")));
    }

    fn sign(&mut self, sign: char) -> Parsed<()> {
        match sign {
            // Magma's $1 is an earlier result, and GP's 'x a variable.
            '$' if self.system == Some(System::Magma)
                && self.rest.starts_with(char::is_numeric) =>
            {
                self.push(Kind::Sign(sign));
            }
            '\'' if self.system == Some(System::Gp) => self.push(Kind::Sign(sign)),
            ' ' | '$' | '@' => {}
            '+' | '-' | '*' | '/' | '^' | '!' => self.operator(sign),
            // Elsewhere `&` divides a table, and `1 & -2` must not become a difference.
            '&' if self.tokens.last().is_none_or(|last| last.is("\n=,+-")) => {}
            '&' if self.rest.trim_start_matches(' ').starts_with('=') => {}
            '"' | '\'' if matches!(self.origin, Origin::Text(_)) => self.string(sign),
            '√' => self.push(Kind::Name("sqrt".to_string())),
            '(' | '[' | '{' if self.open.len() == NESTING => {
                return fault(self.at, format!("brackets are over the limit of {NESTING} levels"));
            }
            '(' | '[' | '{' => self.open.push((self.at, sign, std::mem::take(&mut self.tokens))),
            ')' | ']' | '}' => self.close(sign)?,
            '\n' if self.tokens.last().is_some_and(|last| last.is("\n")) => {}
            _ => self.push(Kind::Sign(sign)),
        }
        Ok(())
    }

    /// A quote that its line does not close is a mere sign, as in E'.
    fn string(&mut self, quote: char) {
        if self.at < self.quotes_from {
            return self.push(Kind::Sign(quote));
        }
        let is_straight = self.before().ends_with(quote);
        let mut escaped = false;
        let end = self.rest.char_indices().find(|&(_, c)| {
            let closes = if is_straight { c == quote } else { plain(c) == quote };
            let ends = c == '\n' || (closes && !escaped);
            escaped = !escaped && c == '\\';
            ends
        });
        match end {
            Some((length, last)) if last != '\n' => {
                let (content, content_at) = (&self.rest[..length], self.offset());
                let is_formatted = self.system == Some(System::Sage)
                    && self.tokens.last().is_some_and(|prefix| prefix.is_named(&["f"]));
                self.push(Kind::Quoted { content: content.to_string(), content_at });
                if is_formatted {
                    self.formatted(content, content_at);
                }
                self.rest = &self.rest[length + last.len_utf8()..];
            }
            _ => {
                self.quotes_from =
                    self.offset() + end.map_or(self.rest.len(), |(length, _)| length);
                self.push(Kind::Sign(quote));
            }
        }
    }

    /// Python runs what stands in the braces of an f-string, so each follows as an argument.
    fn formatted(&mut self, content: &str, mut at: usize) {
        for part in content.split_inclusive('{') {
            if let Some((code, _)) = part.split_once('}')
                && let Ok(tokens) = Lexer::new(code, Origin::String(at)).run()
            {
                self.count += code.len();
                self.push(Kind::Sign(','));
                self.push(Kind::Group('(', tokens));
            }
            at += part.len();
        }
    }

    fn close(&mut self, closing: char) -> Parsed<()> {
        let Some((at, opening, outer)) = self.open.pop() else {
            return fault(self.at, format!("this `{closing}` closes nothing"));
        };
        if !matches!((opening, closing), ('(', ')') | ('[', ']') | ('{', '}')) {
            return fault(self.at, format!("this `{closing}` does not match the open `{opening}`"));
        }
        let content = std::mem::replace(&mut self.tokens, outer);
        self.at = at;
        match &content[..] {
            // LaTeX's {x} and \mathbb{Q} are plain names.
            [only] if opening == '{' && only.name().is_some() => self.push(only.kind.clone()),
            _ => self.push(Kind::Group(opening, latex::without_infix(content, at))),
        }
        Ok(())
    }
}

fn is_in_word(character: char) -> bool {
    is_letter(character) || character.is_ascii_digit() || character == '_'
}

/// The digits after a backslash and a line ending, with which Magma and Maple wrap a long number.
fn after_wrap(text: &str) -> Option<&str> {
    let ending = text.strip_prefix('\\')?.trim_start_matches(' ');
    let next = ["\r\n", "\n", "\r"].iter().find_map(|mark| ending.strip_prefix(mark))?;
    Some(next.trim_start_matches([' ', '\t']))
        .filter(|next| next.starts_with(|c: char| c.is_ascii_digit()))
}
