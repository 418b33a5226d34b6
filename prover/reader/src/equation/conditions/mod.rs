//! Conditions on the unknowns, among the other clauses: `x, y > 0`, `x odd`, `gcd(x, y) = 1`.
//!
//! They are first told from the other clauses by their shape, and get their values once the
//! unknowns are known.

mod relation;
mod signs;

use super::draft::Draft;
use crate::ring::setting::starts_clause;
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::limits::CLAUSES;
use crate::text::token::{Run, Token};
use ecint_check::arith::Field;
use ecint_check::theorem::{Constraint, Formula, Relation};
use relation::{constraints, is_relation};
pub use signs::{RELATIONS, with_plain_signs};

/// Each property of one unknown, as a relation to a number.
const PROPERTIES: [(&str, Relation, u32); 7] = [
    ("positive", Relation::Greater, 0),
    ("negative", Relation::Less, 0),
    ("nonnegative", Relation::AtLeast, 0),
    ("nonpositive", Relation::AtMost, 0),
    ("nonzero", Relation::Unequal, 0),
    ("odd", Relation::Congruent(2), 1),
    ("even", Relation::Congruent(2), 0),
];
/// Words that may stand with a property, and add nothing to it.
const FILLERS: &str = "an the both all integer integers integral whole number numbers solution solutions point points pairs";
const EXPECTED: &str = "expected a condition, such as x > 0, x ≡ 1 (mod 4), x odd or gcd(x, y) = 1";

struct Condition {
    /// A relation, or the words of one or more properties.
    tokens: Vec<Token>,
    is_relation: bool,
    /// The unknowns that have the properties, where none means all; or those that stand in the
    /// relation as its first letter does.
    letters: Vec<Token>,
}

#[derive(Default)]
pub struct Conditions(Vec<Condition>);

impl Conditions {
    /// Takes the conditions out of some clauses, and gives the other tokens. A plain `=` is a
    /// condition only with `takes_equalities`.
    pub fn take(&mut self, tokens: &[Token], takes_equalities: bool) -> Parsed<Vec<Token>> {
        // The letters that have stood alone since the last clause, as in `x, y > 0`.
        let mut pending: Vec<Token> = Vec::new();
        let (mut others, mut start, mut follows_condition) = (Vec::new(), 0usize, false);
        for part in tokens.split_inclusive(starts_clause) {
            let link = start.checked_sub(1).map(|index| &tokens[index]);
            start += part.len();
            let (clause, end) =
                part.split_at(part.len() - usize::from(part.last().is_some_and(starts_clause)));
            let clause = Run::new(clause, part[0].at).unpunctuated();
            let is_listed = link.is_some_and(|link| link.is(",") || link.is_word("and"));
            if !is_listed && !link.is_some_and(|link| link.is("∈") || link.is_word("are is in")) {
                pending.clear();
            }
            let previous = self.0.last_mut().filter(|_| follows_condition && is_listed);
            if previous.as_ref().is_some_and(|previous| previous.may_go_on(clause)) {
                return fault(
                    clause.at,
                    "ambiguous: the bound before this may hold for it too; write each condition whole",
                );
            }
            let found = match (letters_of(clause), previous) {
                _ if clause.is_empty() => None,
                // `positive integers x, y`.
                (Some(letters), Some(previous))
                    if previous.ends_with_letter() && !previous.is_relation =>
                {
                    previous.letters.extend(letters);
                    others.extend_from_slice(end);
                    continue;
                }
                (Some(letters), _) => {
                    pending.extend(letters);
                    None
                }
                _ => {
                    let is_copula = link.is_some_and(|link| link.is_word("is"));
                    Condition::of(
                        clause,
                        std::mem::take(&mut pending),
                        is_copula,
                        takes_equalities,
                    )?
                }
            };
            follows_condition = found.is_some() || follows_condition && clause.is_empty();
            others.extend_from_slice(if found.is_some() { end } else { part });
            self.0.extend(found);
            if self.0.len() > CLAUSES {
                return fault(
                    clause.at,
                    format!("the text is over the limit of {CLAUSES} clauses"),
                );
            }
        }
        Ok(others)
    }

    /// Adds an equation as a condition.
    pub fn add_equality(&mut self, equation: Run) {
        self.0.push(Condition {
            tokens: equation.tokens.to_vec(),
            is_relation: true,
            letters: Vec::new(),
        });
    }

    /// Gives the conditions their values, and adds them to a question.
    pub fn impose(&self, draft: &mut Draft) -> Parsed<()> {
        for condition in &self.0 {
            for constraint in condition.constraints(draft)? {
                if !draft.constraints.contains(&constraint) {
                    draft.constraints.push(constraint);
                }
            }
        }
        Ok(())
    }
}

/// Adds the value of `--where`, or of a record's key, to a question.
pub fn read_conditions(run: Run, draft: &mut Draft) -> Parsed<()> {
    let mut tokens = with_plain_signs(run.inside("{[").unwrap_or(run).tokens);
    for token in tokens.iter_mut().filter(|token| token.is("\n")) {
        *token = Token::sign(token.at, ',');
    }
    let mut conditions = Conditions::default();
    let others = conditions.take(&tokens, true)?;
    let is_idle = |token: &&Token| {
        starts_clause(token)
            || token.is_word("integers")
            || is_letter(token) && !conditions.0.is_empty()
    };
    let last = tokens.iter().rfind(|token| !starts_clause(token));
    let dangling = others
        .iter()
        .rfind(|token| is_letter(token) && last.is_some_and(|last| last.at == token.at));
    match others.iter().find(|token| !is_idle(token)).or(dangling) {
        Some(other) => fault(other.at, EXPECTED),
        None => conditions.impose(draft),
    }
}

impl Condition {
    /// `None` if the clause is no condition. After `is`, an `a` is the article.
    fn of(
        clause: Run,
        mut letters: Vec<Token>,
        is_copula: bool,
        takes_equalities: bool,
    ) -> Parsed<Option<Condition>> {
        if is_relation(clause, takes_equalities) {
            let starts_with_letter = matches!(clause.tokens, [first, sign, ..] if is_letter(first) && sign.is(RELATIONS));
            // In `for all x, y, x > 0`, the letters only name the unknowns.
            let repeats = |letter: &Token| clause.mentions(|token| token.name() == letter.name());
            if letters.iter().any(repeats) {
                letters.clear();
            } else if let Some(letter) = letters.first().filter(|_| !starts_with_letter) {
                return fault(
                    letter.at,
                    "ambiguous: this letter may belong to the next condition; write each condition whole",
                );
            }
            return Ok(Some(Condition {
                tokens: clause.tokens.to_vec(),
                is_relation: true,
                letters,
            }));
        } else if let Some(word) =
            clause.tokens.iter().find(|token| token.is_word("natural naturals"))
        {
            return fault(
                word.at,
                "ambiguous: natural numbers may or may not hold 0; write positive or nonnegative",
            );
        }
        if let [_, word] = clause.tokens
            && word.is_word("prime square squarefree")
        {
            return fault(
                word.at,
                "this condition is not read; solve without it, and pick from the list",
            );
        }
        let clause = clause.after(usize::from(is_copula && clause.tokens[0].is_named(&["a"])));
        let (mut has_property, mut own) = (false, Vec::new());
        for token in clause.tokens {
            match letters_of(Run::of(token)) {
                Some(more) => own.extend(more),
                None if is_property(token) => has_property = true,
                None if token.is_word(FILLERS) || token.is("\n") => {}
                None => return Ok(None),
            }
        }
        // In `x, y, y odd`, the first two only name the unknowns.
        if letters.iter().any(|letter| own.iter().any(|other| other.name() == letter.name())) {
            letters.clear();
        }
        letters.extend(own);
        Ok(has_property.then(|| Condition {
            tokens: clause.tokens.to_vec(),
            is_relation: false,
            letters,
        }))
    }

    fn ends_with_letter(&self) -> bool {
        self.tokens.last().is_some_and(is_letter)
    }

    /// Whether the next clause may belong to this one, as in `0 < x, y` and `0 < x, y < 9`.
    fn may_go_on(&self, next: Run) -> bool {
        let [bound @ .., sign, last] = &self.tokens[..] else { return false };
        let direction = if sign.is("<≤") { "<≤" } else { ">≥" };
        let is_open = self.is_relation
            && is_letter(last)
            && sign.is(direction)
            && !bound.iter().any(is_letter)
            && next.tokens.first().is_some_and(|first| first.name() != last.name());
        is_open
            && match next.tokens {
                [letter] => is_letter(letter),
                [letter, sign, ..] => is_letter(letter) && sign.is(direction),
                [] => false,
            }
    }

    fn constraints(&self, Draft { model, evaluator, .. }: &mut Draft) -> Parsed<Vec<Constraint>> {
        let (unknowns, at) = (&model.unknowns, self.tokens[0].at);
        let mut all = Vec::new();
        if self.is_relation {
            for first in self.letters.iter().chain(self.tokens.first()) {
                let tokens = [std::slice::from_ref(first), &self.tokens[1..]].concat();
                all.extend(constraints(Run::new(&tokens, at), unknowns, evaluator)?);
            }
            return Ok(all);
        }
        let index = |letter: &Token| {
            let name = letter.name().unwrap_or_default();
            let index = (0..).zip(unknowns).find(|(_, unknown)| *unknown == name);
            index.map_or_else(
                || {
                    fault(
                        letter.at,
                        format!("`{}` is not an unknown of the equation", excerpt(name)),
                    )
                },
                |(index, _)| Ok(index),
            )
        };
        let mut indices: Vec<u32> = self.letters.iter().map(index).collect::<Parsed<_>>()?;
        if indices.is_empty() {
            indices.extend(0..unknowns.len() as u32);
        }
        for word in &self.tokens {
            if word.is_word("coprime") {
                let [left, right] = indices[..] else {
                    return fault(
                        word.at,
                        "say which two unknowns are coprime, as in gcd(x, y) = 1",
                    );
                };
                all.push(Constraint {
                    left: Formula::letter(left),
                    relation: Relation::Coprime,
                    right: Formula::letter(right),
                });
            } else if word.is_word("odd even") && model.field() != Field::RATIONAL {
                let reason = "ambiguous: over this field, authors differ on odd and even; write a \
                              congruence, such as x ≡ 1 (mod 2)";
                return fault(word.at, reason);
            } else if let Some(&(_, relation, number)) =
                PROPERTIES.iter().find(|(name, ..)| word.is_word(name))
            {
                let right = Formula::number(model.field().element(number, 0));
                all.extend(indices.iter().map(|index| Constraint {
                    left: Formula::letter(*index),
                    relation,
                    right: right.clone(),
                }));
            }
        }
        Ok(all)
    }
}

pub fn is_property(token: &Token) -> bool {
    token.is_word("coprime") || PROPERTIES.iter().any(|(name, ..)| token.is_word(name))
}

/// Whether a name may be an unknown, and is not that of a field or a ring.
fn is_letter(token: &Token) -> bool {
    token.name().is_some_and(|name| {
        let is_indexed = name[1..].chars().all(|c| c == '_' || c.is_ascii_digit());
        is_indexed && !["Q", "Z", "K", "F", "L", "O", "O_", "N", "i", "I"].contains(&name)
    })
}

/// The letters of `x` or of `(x, y)`.
fn letters_of(clause: Run) -> Option<Vec<Token>> {
    let parts = clause.inside("(").map_or(vec![clause], |tuple| tuple.split(","));
    let letters: Option<Vec<_>> =
        parts.iter().map(|part| part.single().filter(|token| is_letter(token)).cloned()).collect();
    letters.filter(|letters| !letters.is_empty())
}
