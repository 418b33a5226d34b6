//! The words of a claim, and the pieces of mathematics that stand between them.

use crate::equation::notation::Notation;
use crate::text::list::is_tuple;
use crate::text::token::{Kind, Run, Token};
use crate::value::symbols::Symbols;
use std::ops::Range;

/// Names that belong to a formula.
const FORMULA: [&str; 20] = [
    "sqrt", "Sqrt", "frac", "Mod", "Pol", "Polrev", "Vecrev", "QQ", "ZZ", "oo", "infinity",
    "alpha", "beta", "gamma", "delta", "theta", "lambda", "xi", "rho", "tau",
];
pub const CONNECTIVES: &str = "and or";
pub const VERBS: &str = "are is namely";
/// What a claim lists.
pub const NOUNS: &str = "point points solution solutions pair pairs";
/// What a claim lists, if it gives one unknown alone.
pub const VALUES: &str = "coordinate coordinates coord value values";
const FILLERS: &str = "the only exactly precisely following given by integral integer together \
    with along as well also plus their its at up to complex Galois both all these those there \
    other others no none finally further distinct in addition for when this complete list";
pub const NEGATIVES: &str = "sign signs negative negatives negation inverses opposites";
pub const CONJUGATES: &str = "conjugate conjugates conjugation";
/// Words after which a list is not the whole of what is claimed.
pub const LIMITING: &str = "not except excluding without besides apart than modulo positive some \
    include includes including units unit multiples automorphisms symmetry torsion generated \
    generator generators false least most among odd even coprime primes natural nonnegative \
    nonzero nontrivial smallest largest infinitely hundred";
/// Words whose number is no entry and no count.
pub const LABELS: &str = "theorem lemma proposition corollary example exercise problem case table \
    section chapter page p pp equation curve rank conductor discriminant";

/// Whether a token is a word, and no symbol or product of symbols.
pub fn is_prose(token: &Token, symbols: &Symbols) -> bool {
    token.name().is_some_and(|name| {
        let is_product = || name.chars().all(|c| symbols.knows(c.encode_utf8(&mut [0; 4])));
        name.len() > 1
            && name.chars().all(|c| c.is_ascii_alphabetic())
            && !is_product()
            && !symbols.knows(name)
            && name != symbols.field_name
            && !FORMULA.contains(&name)
    })
}

/// Whether a word stands at this index. In `points = […]`, it is a name.
pub fn is_word_at(tokens: &[Token], index: usize, symbols: &Symbols) -> bool {
    is_prose(&tokens[index], symbols) && !tokens.get(index + 1).is_some_and(|next| next.is("=∈"))
}

/// Whether a word may stand among the entries.
pub fn is_known(word: &Token) -> bool {
    [CONNECTIVES, VERBS, NOUNS, FILLERS, NEGATIVES, CONJUGATES]
        .iter()
        .any(|list| word.is_word(list))
}

/// Whether a word looks like the name of a person or of a theorem.
pub fn is_proper_name(token: &Token, symbols: &Symbols) -> bool {
    is_prose(token, symbols)
        && token.name().is_some_and(|name| name.starts_with(char::is_uppercase))
        && !is_known(token)
}

pub fn word(at: usize, word: &str) -> Token {
    Token { at, kind: Kind::Name(word.to_string()) }
}

pub fn is_integer(token: &Token) -> bool {
    matches!(token.kind, Kind::Integer(_))
}

/// The stretches of tokens between words and punctuation.
pub fn pieces(tokens: &[Token], symbols: &Symbols) -> Vec<Range<usize>> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (index, token) in tokens.iter().enumerate() {
        let ends_line = token.is("\n") && !(index > start && tokens[index - 1].is("+-*/^=∈"));
        if ends_line || token.is(",;:.") || is_word_at(tokens, index, symbols) {
            pieces.push(start..index);
            start = index + 1;
        }
    }
    pieces.push(start..tokens.len());
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// The place in a pair of the unknown that a token names, as `x`, `x1` and `x_P` do.
pub fn unknown(token: &Token, notation: &Notation) -> Option<usize> {
    let name = token.name()?;
    let stem = name.split(|c: char| c == '_' || c.is_ascii_digit()).next()?;
    notation.position(name).or_else(|| notation.position(stem))
}

/// Whether a token can only be an unknown. `a` may be a number too.
pub fn is_variable(token: &Token, notation: &Notation) -> bool {
    unknown(token, notation).is_some() && !token.name().is_some_and(|n| notation.symbols.knows(n))
}

/// Whether a token is or holds a pair or a triple of numbers, as against `(x, ±y)`.
pub fn holds_point(token: &Token, notation: &Notation) -> bool {
    Run::of(token).mentions(|token| {
        let Some(content) = Run::of(token).inside("([") else { return false };
        let parts = content.split(",:");
        let has_digits = content.mentions(is_integer);
        let is_letter = |part: &Run| match part.tokens.iter().find(|token| !token.is("±|")) {
            Some(first) if !part.has("=") => {
                let is_free = part.name().is_some_and(|name| !notation.symbols.knows(name));
                is_variable(first, notation) || is_free && !has_digits
            }
            _ => false,
        };
        matches!(parts.len(), 2 | 3) && !parts.iter().any(is_letter)
    })
}

/// Whether a piece gives values to one unknown, as `x = 3` does and `x ∈ Z` does not.
pub fn is_named_value(piece: Run, notation: &Notation) -> bool {
    piece.around(|token| token.is("=∈")).is_some_and(|(name, value)| {
        let names = |place| name.tokens.iter().any(|t| unknown(t, notation) == Some(place));
        (0..notation.width()).filter(|place| names(*place)).count() == 1
            && !name.has("^")
            && is_value(value, notation)
    })
}

/// Whether a run may be numbers: it has no unknown, and is no ring such as `Z[i]` or `O_K`.
pub fn is_value(run: Run, notation: &Notation) -> bool {
    let is_ring = |first: &Token| {
        first.name().is_some_and(|name| name.starts_with(['Z', 'Q', 'N', 'R', 'K', 'O']))
    };
    run.tokens.first().is_some_and(|first| !is_ring(first))
        && !run.mentions(|token| is_variable(token, notation))
}

/// Whether a piece is an equation in both unknowns.
pub fn is_equation(piece: Run, notation: &Notation) -> bool {
    let has = |place| piece.mentions(|token| unknown(token, notation) == Some(place));
    piece.has("=")
        && (0..notation.width()).filter(|place| has(*place)).count() > 1
        && !piece.mentions(|token| holds_point(token, notation))
}

/// The pieces that are entries wherever they stand. A bare number may be anything.
pub fn sure_entries(tokens: &[Token], notation: &Notation) -> Vec<Range<usize>> {
    let mut pieces = pieces(tokens, &notation.symbols);
    pieces.retain(|piece| {
        let piece = &tokens[piece.clone()];
        piece.iter().any(|token| holds_point(token, notation))
            || is_named_value(Run::new(piece, 0), notation)
    });
    pieces
}

pub fn is_round_tuple(token: &Token) -> bool {
    token.inside("(").is_some() && is_tuple(Run::of(token))
}
