//! What stands before a curve: a name, a request in words, and perhaps a ring or a definition.

use crate::equation::conditions::is_property;
use crate::ring::phrase::{RESTRICTED, RESTRICTIONS, ring_of_adjective};
use crate::text::fault::{Parsed, fault};
use crate::text::list::is_tuple;
use crate::text::token::{Kind, Run, Token};

/// The words of a request, as in `Find all solutions of` and `Elliptic Curve defined by`.
const REQUEST: &str = "the an elliptic curve cubic model defined given by with equation \
    diophantine Mordell Weierstrass solve find determine compute list consider let be what are \
    all solution solutions points pairs of to on for such that which satisfy satisfying and \
    example exercise problem question theorem";
/// These say no more than ecint does anyway, unless they are part of a ring's name.
const INTEGERS: &str = "integer integers integral Gaussian Eisenstein";
/// Within the name of a ring, as in `the order of conductor 2`, these do not end it.
const LINKS: &str = "the an of with";
const OTHER_CURVE: &str = "twist twisted isogenous mod modulo GF";

pub struct Preamble<'a> {
    /// Those that name a ring or define a letter, with commas between them.
    pub clauses: Vec<Token>,
    /// All the rest.
    pub words: Vec<&'a Token>,
    /// A curve may be printed or named with Q as its field, and still be asked about in another.
    pub is_printed: bool,
    /// The place of the word `S-integral`.
    pub wants_primes: Option<usize>,
}

impl<'a> Preamble<'a> {
    /// Gives the preamble, and the text from the model on.
    pub fn split(run: Run<'a>) -> Parsed<(Preamble<'a>, Run<'a>)> {
        let length = length(run.tokens);
        let mut rest = Run::new(&run.tokens[..length], run.at);

        let is_printed = rest.tokens.iter().any(|word| word.is("/") || word.is_word("defined"));
        let mut preamble = Preamble {
            clauses: Vec::new(),
            words: Vec::new(),
            is_printed,
            wants_primes: rest.search(&mut names_s_integers),
        };
        while let Some(first) = rest.tokens.first() {
            // `{2, 5}-integral` is `S = {2, 5}`. But `2-integral` often means the opposite.
            if names_s_integers(rest.tokens).is_some() && !first.is_word("S") {
                if first.inside("{").is_none() {
                    return fault(
                        first.at,
                        "ambiguous: list the primes of the denominators, as in S = {2, 3}",
                    );
                }
                let name = Token { at: first.at, kind: Kind::Name("S".to_string()) };
                let [is, comma] = ['=', ','].map(|sign| Token::sign(first.at, sign));
                preamble.clauses.extend([name, is, first.clone(), comma]);
                rest = rest.after(2);
                continue;
            }
            let (clause, taken) = clause_at(rest).unwrap_or_else(|| {
                preamble.words.push(first);
                (&[], 1)
            });
            preamble.clauses.extend_from_slice(clause);
            preamble.clauses.push(Token { at: first.at, kind: Kind::Sign(',') });
            rest = rest.after(taken);
        }
        let words: Vec<_> = preamble.words.iter().copied().cloned().collect();
        require_same_question(Run::new(&words, run.at))?;
        if let Some(sign) = preamble.words.iter().find(|token| token.is("^+*")) {
            return fault(sign.at, "this formula before the curve is not understood");
        }
        Ok((preamble, run.after(length)))
    }

    /// A sentence for the output, if a word was not understood.
    pub fn note(&self) -> Option<String> {
        let is_known = |word: &Token| is_request(word) || ring_of_adjective(word).is_some();
        let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
        let is_strange = |word: &&Token| word.name().is_some_and(is_word) && !is_known(word);
        let note = "The words before the curve are read as its name, and change nothing.";
        self.words.iter().any(is_strange).then(|| note.to_string())
    }
}

fn is_request(token: &Token) -> bool {
    token.is_word(REQUEST) || token.is_word(INTEGERS)
}

/// The number of tokens before the model.
fn length(tokens: &[Token]) -> usize {
    let opening = tokens.iter().take_while(|token| is_request(token) || token.is(":\n")).count();
    // Without a word or a definition at the start, a comma divides a bare list.
    let is_prose = opening > 0
        || tokens.first().is_some_and(|first| first.is_word("over in"))
        || is_definition(tokens)
        || names_s_integers(tokens).is_some()
        || tokens.first().is_some_and(is_property);
    let (mut start, mut has_sign) = (0, false);
    for (index, token) in tokens.iter().enumerate() {
        let before = &tokens[start..index];
        if let [name, sign, list, ..] = &tokens[index..]
            && before.is_empty()
            && !name.is_named(&["S", "primes"])
            && sign.is("=")
            && list.inside("[").is_some()
        {
            return index + 2;
        } else if before.is_empty() && token.inside("[").is_some() {
            return index;
        } else if token.is("=≡") && !is_definition(&tokens[start..]) {
            return start;
        } else if token.is(":") || is_prose && divides(tokens, index, has_sign) {
            (start, has_sign) = (index + 1, false);
        } else if token.is(",;") {
            break;
        }
        has_sign |= token.is("=");
    }
    // What looked like a definition, as in `E: y = x^3`, is all that there is.
    if has_sign { start } else { opening }
}

/// `name = …`
fn is_definition(tokens: &[Token]) -> bool {
    matches!(tokens, [name, sign, ..] if name.name().is_some() && sign.is("="))
}

/// Whether a part of a sentence ends at this token. A line ends only a definition.
fn divides(tokens: &[Token], index: usize, is_defining: bool) -> bool {
    let (token, next) = (&tokens[index], tokens.get(index + 1));
    let last = tokens[..index].last();
    let is_number = |t: Option<&Token>| t.is_some_and(|t| matches!(t.kind, Kind::Integer(_)));
    let is_operator = |t: Option<&Token>| t.is_some_and(|t| t.is("+-*/^="));
    match &token.kind {
        Kind::Sign(',' | ';' | '.') => !(is_number(last) && is_number(next)),
        Kind::Sign('\n') if is_defining => !is_operator(last) && !is_operator(next),
        Kind::Sign('\n') => last.is_some_and(|last| is_request(last) || last.is(",;.")),
        // In `y^2 + by`, two letters are a product.
        Kind::Name(name) if name == "by" => last.is_some_and(is_request),
        _ => is_request(token),
    }
}

/// The clause with which a run starts, and the number of tokens that it takes up.
fn clause_at(run: Run<'_>) -> Option<(&[Token], usize)> {
    let is_ring = |tokens: &[Token]| match tokens {
        [base, rest @ ..] if base.is_named(&["Q", "QQ", "Z", "ZZ"]) => {
            rest.first().is_some_and(|next| next.is("+") || next.inside("([").is_some())
        }
        _ => false,
    };
    if let Some(length) = property_length(run.tokens) {
        return Some((&run.tokens[..length], length));
    }
    let skipped = match run.tokens {
        [word, next, ..] if word.is_word("in") && is_property(next) => return Some((&[], 1)),
        [name, argument, ..] if name.is_named(&["E"]) && argument.inside("(").is_some() => {
            // E(Q) is the group, which says nothing of where the points are wanted.
            let inner = Run::of(argument).inside("(")?;
            let names_ring = inner.name().is_some_and(|name| !["Q", "Z"].contains(&name));
            return (names_ring || is_ring(inner.tokens)).then_some((inner.tokens, 2));
        }
        [word, ..] if word.is("/∈") || word.is_word("over in") => 1,
        [_, _, _, ..] if is_definition(run.tokens) => 0,
        tokens if is_ring(tokens) => 0,
        _ => return None,
    };
    let ends = |t: &Token| t.is(":,;.\n") || t.is_word(REQUEST) && !t.is_word(LINKS);
    // The first token is always taken, even if it is a word that would end the clause.
    let length = 1 - skipped + run.tokens[1..].iter().take_while(|token| !ends(token)).count();
    let rest = &run.tokens[skipped..];
    let kept = rest[..length].iter().rposition(|t| !t.is_word(LINKS)).map_or(0, |last| last + 1);
    Some((&rest[..kept], skipped + length))
}

/// The number of tokens of `positive integer solutions`, or of `odd integers x, y`.
fn property_length(tokens: &[Token]) -> Option<usize> {
    let properties = tokens.iter().take_while(|token| is_property(token)).count();
    let is_noun =
        |token: &&Token| token.is_word("integer integers integral solutions points pairs");
    let words = properties + tokens[properties..].iter().take_while(is_noun).count();
    let is_letter = |token: &Token| {
        token.name().is_some_and(|name| name.len() == 1) || is_tuple(Run::of(token))
    };
    let mut length = words + usize::from(tokens.get(words).is_some_and(is_letter));
    while let [link, letter, ..] = &tokens[length..]
        && length > words
        && (link.is(",") || link.is_word("and"))
        && is_letter(letter)
    {
        length += 2;
    }
    (properties > 0 && words > properties).then_some(length)
}

/// The place of `S-integral`, `S-integers` or `{2, 3}-integral` at the start of the tokens.
fn names_s_integers(tokens: &[Token]) -> Option<usize> {
    let [s, dash, word, ..] = tokens else { return None };
    let is_set = s.is_word("S") || s.inside("{(").is_some() || matches!(s.kind, Kind::Integer(_));
    (is_set && dash.is("-") && word.is_word(INTEGERS)).then_some(s.at)
}

/// Refuses words that ask for other points, or for those of another curve.
fn require_same_question(run: Run) -> Parsed<()> {
    let other = run.search(&mut |tail| {
        let reason = match tail {

            [word, noun, ..] if word.is_word("rational") && noun.is_word("points solutions") => {
                "only the integral points are listed; `ecint rank` finds independent rational ones"
            }
            [word, ..] if word.is_word(RESTRICTIONS) || is_property(word) || word.is("<>≤≥≠") => RESTRICTED,
            [word, ..] if word.is_word(OTHER_CURVE) => {
                "this speaks of another curve or field; give the equation and the ring that are meant"
            }
            _ => return None,
        };
        Some((tail[0].at, reason))
    });
    other.map_or(Ok(()), |(at, reason)| fault(at, reason))
}
