//! JSON objects: the prover's own, and rows of the LMFDB.
//!
//! They are read from tokens, so that a fault has a place and a long integer stays exact.

use super::keys::{SPARE_FIELD_KEYS, is_doubtful, key};
use crate::ring::field::{from_label, from_polynomial, rational, require_same};
use crate::ring::setting::{in_ring_of, read_field};
use crate::text::fault::{Parsed, excerpt, fault};
use crate::text::lexer::unquoted;
use crate::text::reference::is_field_label;
use crate::text::token::{Kind, Run, Token};
use crate::value::symbols::Symbols;
use ecint_check::arith::{Curve, Field};
use std::cell::Cell;

pub const SECOND_CURVE: &str = "a second curve; `batch` reads several";

const LABEL_KEYS: [&str; 4] = ["label", "lmfdb_label", "short_label", "cremona_label"];
const FIELD_KEYS: [&str; 5] = ["ring", "field", "field_label", "field_disc", "disc"];
/// A note names this many keys, and counts the rest.
const NAMED_KEYS: usize = 100;

pub struct Object<'a> {
    pub at: usize,
    members: Vec<Member<'a>>,
    /// What the user calls a member: a key or a column.
    noun: &'static str,
}

pub struct Member<'a> {
    /// `None` for a column that is not read.
    key: Option<String>,
    name: String,
    /// It is empty for a blank cell.
    value: Run<'a>,
    is_used: Cell<bool>,
}

impl<'a> Member<'a> {
    pub fn new(key: Option<String>, name: &str, value: Run<'a>) -> Member<'a> {
        Member { key, name: name.to_string(), value, is_used: Cell::new(false) }
    }

    fn is(&self, key: &str) -> bool {
        self.key.as_deref() == Some(key)
    }

    fn is_null(&self) -> bool {
        self.value.single().is_some_and(is_null)
    }
}

impl<'a> Object<'a> {
    /// `None` if the run is not an object.
    pub fn find(run: Run<'a>) -> Parsed<Option<Object<'a>>> {
        let Some(content) = run.unpunctuated().inside("{").filter(|run| run.has(":")) else {
            return Ok(None);
        };
        let member = |run: Run<'a>| {
            let parts = run.around(|token| token.is(":")).filter(|(_, value)| !value.has(":"));
            let named = parts.and_then(|(name, value)| {
                let name = name.single().filter(|_| !value.is_empty())?;
                let name = name.string().or(name.name().map(String::from))?;
                Some(Member::new(Some(key(&name)), &name, value))
            });
            named.map_or_else(|| fault(run.at, "expected \"key\": value, and then a comma"), Ok)
        };
        let members = content.split(",").into_iter().map(member).collect::<Parsed<_>>()?;
        Ok(Some(Object { at: run.at, members, noun: "key" }))
    }

    /// A row of a table, with the names of its columns as keys.
    pub fn new(at: usize, members: Vec<Member<'a>>) -> Object<'a> {
        Object { at, members, noun: "column" }
    }

    pub fn has_model(&self) -> Parsed<bool> {
        Ok(self.peek("ainvs")?.is_some() || self.peek("equation")?.is_some())
    }

    /// The one curve's object: bare, alone in a list, or alone under `data`.
    pub fn find_row(run: Run<'a>) -> Parsed<Option<Object<'a>>> {
        let rows = match Object::find(run)? {
            Some(object) => match (object.has_model()?, object.peek("data")?) {
                (false, Some(data)) => data,
                _ => return Ok(Some(object)),
            },
            None => run,
        };
        let parts = rows.inside("[").map_or(vec![rows], |content| content.split(","));
        let Some(first) = parts.first() else { return fault(rows.at, "the list is empty") };
        if first
            .inside("[")
            .is_some_and(|table| table.tokens.iter().any(|t| t.inside("{").is_some()))
        {
            return Object::among_tables(&parts);
        }
        match (Object::find(*first)?, parts.get(1)) {
            (Some(_), Some(second)) => fault(second.at, SECOND_CURVE),
            (row, _) => Ok(row),
        }
    }

    /// The LMFDB's underlying data has a list of rows for each of several tables.
    fn among_tables(tables: &[Run<'a>]) -> Parsed<Option<Object<'a>>> {
        let mut found = None;
        for table in tables {
            for row in table.list("the rows of a table")? {
                let Some(object) = Object::find(row)? else { continue };
                if object.get("ainvs")?.is_some() && found.replace(object).is_some() {
                    return fault(row.at, SECOND_CURVE);
                }
            }
        }
        found.map_or_else(|| fault(tables[0].at, "no row has the key `ainvs`"), |row| Ok(Some(row)))
    }

    /// A key's value, which counts as used from now on. `null` counts as absent.
    pub fn get(&self, key: &str) -> Parsed<Option<Run<'a>>> {
        self.members
            .iter()
            .filter(|member| member.is(key))
            .for_each(|member| member.is_used.set(true));
        self.peek(key)
    }

    /// A key's value, for a look that may not lead to its use.
    pub fn peek(&self, key: &str) -> Parsed<Option<Run<'a>>> {
        let mut members = self.members.iter().filter(|member| member.is(key));
        match (members.next(), members.next()) {
            (_, Some(second)) => {
                fault(second.value.at, format!("the {} `{key}` appears twice", self.noun))
            }
            (first, None) => {
                Ok(first.filter(|own| !own.is_null() && !own.value.is_empty()).map(|own| own.value))
            }
        }
    }

    /// A sentence that names the keys which nothing has used.
    pub fn unused(&self) -> Option<String> {
        let unused = self.members.iter().filter(|member| !member.is_used.get());
        let count = unused.clone().count();
        let mut names: Vec<_> =
            unused.take(NAMED_KEYS).map(|member| format!("`{}`", excerpt(&member.name))).collect();
        names.extend((count > NAMED_KEYS).then(|| format!("{} more", count - NAMED_KEYS)));
        let (noun, last) = (self.noun, names.pop()?);
        Some(match count {
            1 => format!("The {noun} {last} is not used."),
            _ => format!("The {noun}s {} and {last} are not used.", names.join(", ")),
        })
    }

    /// For a curve that is over Q only as nothing names a field: refuses a key that may have been
    /// meant to name one, and gives a note on a blank cell.
    pub fn require_no_field(&self, curve: Option<&Curve>) -> Parsed<Option<String>> {
        let mut note = None;
        for member in &self.members {
            let (noun, name, at) = (self.noun, excerpt(&member.name), member.value.at);
            let names_field =
                FIELD_KEYS.iter().chain(&SPARE_FIELD_KEYS[..3]).any(|key| member.is(key));
            if names_field && member.is_null() {
                return fault(
                    at,
                    format!(
                        "`{name}` has no value, so the field is missing; write 1 for Q, or give --field"
                    ),
                );
            } else if names_field && member.value.is_empty() {
                note = Some(format!(
                    "The cell under `{name}` is blank, so the curve is taken over Q."
                ));
            } else if !member.is_used.get() && may_name_field(member, curve) {
                return fault(
                    at,
                    format!(
                        "ambiguous: the {noun} `{name}` may name the field; if it does, call it `field`, and if not, give --field Q"
                    ),
                );
            }
        }
        Ok(note)
    }

    pub fn label(&self) -> Parsed<Option<String>> {
        let mut values = LABEL_KEYS.iter().map(|key| self.get(key));
        let Some(value) = values.find_map(Result::transpose).transpose()? else { return Ok(None) };
        match value.tokens {
            [Token { kind: Kind::Integer(text) | Kind::Dotted(text), .. }] => {
                Ok(Some(text.clone()))
            }
            [only] if only.is_quoted() => Ok(only.string()),
            _ => fault(value.at, "expected a label in quotes"),
        }
    }

    /// The field, with its place.
    pub fn field(&self) -> Parsed<Option<(Symbols, usize)>> {
        let mut found: Option<(Symbols, usize)> = None;
        let labelled = self.field_of_label()?;
        // In a row of the LMFDB, `disc` is the discriminant of the curve, as text.
        let is_text = self.peek("disc")?.is_some_and(|disc| unquoted(disc, rational).is_err());
        let is_lmfdb = self.get("field_label")?.is_some() || labelled.is_some() && is_text;
        for key in FIELD_KEYS {
            let value = if key == "disc" && is_lmfdb { None } else { self.get(key)? };
            let Some(value) = value else { continue };
            let symbols = read_field(value)?;
            match &found {
                Some((first, at)) => {
                    require_same(symbols.field, first.field, "another key", value.at)?;
                    found =
                        Some((in_ring_of(first.clone(), &symbols, "another key", value.at)?, *at));
                }
                None => found = Some((symbols, value.at)),
            }
        }
        match found.or(labelled) {
            None if self.get("field_coeffs")?.is_none() => self.spare_field(),
            None => self.field_of_polynomial(),
            Some((symbols, at)) => Ok(Some((self.in_own_order(symbols)?, at))),
        }
    }

    /// In a result of ecint's, `conductor` is that of the ring. In a table it is that of the curve.
    fn in_own_order(&self, symbols: Symbols) -> Parsed<Symbols> {
        let is_own = self.peek("variables")?.is_some();
        let Some(value) = self.peek("conductor")?.filter(|_| is_own) else { return Ok(symbols) };
        self.get("conductor")?;
        self.get("variables")?;
        match u64::try_from(&rational(value)?) {
            Ok(1) => Ok(symbols),
            Ok(conductor @ 2..) => {
                let order =
                    Symbols { conductor: Some(conductor), ..Symbols::standard(symbols.field) };
                in_ring_of(symbols, &order, "the key `conductor`", value.at)
            }
            _ => fault(value.at, "expected the conductor of an order: a positive integer"),
        }
    }

    fn spare_field(&self) -> Parsed<Option<(Symbols, usize)>> {
        for key in SPARE_FIELD_KEYS {
            let Some(value) = self.peek(key)? else { continue };
            let is_ring = |run: Run| Ok(run.tokens.first().is_some_and(starts_ring));
            if key != "k" || unquoted(value, is_ring).unwrap_or(false) {
                self.get(key)?;
                return Ok(Some((read_field(value)?, value.at)));
            }
        }
        Ok(None)
    }

    /// The LMFDB's polynomial, as a formula or by its coefficients from the constant on.
    fn field_of_polynomial(&self) -> Parsed<Option<(Symbols, usize)>> {
        let Some(value) = self.get("field_coeffs")? else { return Ok(None) };
        let Some(list) = value.single().filter(|list| list.inside("[").is_some()) else {
            return Ok(Some((read_field(value)?, value.at)));
        };
        let call = [Kind::Name("R".to_string()), Kind::Group('(', vec![list.clone()])];
        let call = call.map(|kind| Token { at: value.at, kind });
        Ok(Some((from_polynomial(Run::new(&call, value.at))?, value.at)))
    }

    /// The field with which a label such as 2.0.4.1-722.1-b2 starts.
    fn field_of_label(&self) -> Parsed<Option<(Symbols, usize)>> {
        let label = self.label()?.unwrap_or_default();
        let prefix = label.split_once('-').map(|(prefix, _)| prefix).filter(|p| is_field_label(p));
        let field = prefix.map(|prefix| from_label(prefix, self.at)).transpose();
        // A label that names no field of ours matters only if nothing else names one.
        let has_other = FIELD_KEYS.iter().any(|key| matches!(self.peek(key), Ok(Some(_))));
        let field = if has_other { field.unwrap_or_default() } else { field? };
        Ok(field.map(|field| (Symbols::labelled(field), self.at)))
    }

    /// Whether this is a result of ecint's whose rank nobody has proved or stated.
    pub fn has_guessed_rank(&self) -> Parsed<bool> {
        let holds = |key, word: &str| -> Parsed<Option<bool>> {
            let is_word = |token: &Token| {
                token.name() == Some(word) || token.string().is_some_and(|text| text == word)
            };
            Ok(self
                .peek(key)?
                .map(|value| value.search(&mut |tail| is_word(&tail[0]).then_some(())).is_some()))
        };
        Ok(
            match (
                holds("guessed", "true")?,
                holds("rank_source", "search")?,
                holds("assumes", "rank")?,
            ) {
                (Some(true), ..) => true,
                (Some(false), ..) | (_, Some(false), _) => false,
                (None, is_searched, is_assumed) => is_assumed.or(is_searched).unwrap_or(false),
            },
        )
    }

    /// The text of the list that the record claims to be complete.
    pub fn claim(&self) -> Parsed<Option<String>> {
        Ok(self.get("claim")?.map(|value| {
            let is_nested = value
                .inside("[")
                .is_some_and(|list| list.tokens.iter().any(|entry| entry.inside("[").is_some()));
            match value.single().and_then(Token::string) {
                Some(text) => text,
                None if is_nested => format!("{{\"solutions\": {value}}}"),
                None => value.to_string(),
            }
        }))
    }

    pub fn rank(&self) -> Parsed<Option<usize>> {
        match (self.get("rank")?, self.get("rank_bounds")?) {
            (Some(rank), _) => read_rank(rank),
            (None, Some(bounds)) => upper_bound(bounds),
            (None, None) => Ok(None),
        }
    }
}

fn is_null(token: &Token) -> bool {
    token.is_named(&["null", "None", "NaN", "nan"])
}

/// Whether a value is a ring other than Z, or a discriminant that is not the curve's.
fn may_name_field(member: &Member, curve: Option<&Curve>) -> bool {
    let names_field = |value: Run| {
        let is_ring = value
            .tokens
            .first()
            .is_some_and(|first| starts_ring(first) || first.is_word("Gaussian Eisenstein"));
        if !is_ring && !is_doubtful(&key(&member.name)) {
            return Ok(false);
        }
        let number = rational(value).ok().map(|number| Field::RATIONAL.element(number, 0));
        let is_own = number.zip(curve).is_some_and(|(number, curve)| {
            number == curve.discriminant || curve.a.contains(&number)
        });
        let ring = read_field(value)?;
        Ok(!is_own && (ring.field != Field::RATIONAL || ring.primes.is_some()))
    };
    unquoted(member.value, names_field).unwrap_or(false)
}

/// Whether a text that starts so cannot be a number.
fn starts_ring(first: &Token) -> bool {
    let is_label = matches!(&first.kind, Kind::Dotted(label) if is_field_label(label));
    is_label || first.name().is_some_and(|name| name.starts_with(['Q', 'Z']))
}

/// `None` for an unknown value, `?`.
pub fn read_rank(run: Run) -> Parsed<Option<usize>> {
    if run.single().is_some_and(|token| token.is("?")) {
        return Ok(None);
    }
    match usize::try_from(&rational(run)?) {
        Ok(rank) => Ok(Some(rank)),
        _ => fault(run.at, "expected a rank: an integer that is not negative"),
    }
}

/// The second of `[lower, upper]`, if it is known.
pub fn upper_bound(bounds: Run) -> Parsed<Option<usize>> {
    if bounds.single().is_some_and(|token| token.is("?")) {
        return Ok(None);
    }
    match bounds.list("bounds on the rank")?[..] {
        [] => Ok(None),
        [_, upper] if upper.single().is_some_and(is_null) => Ok(None),
        [_, upper] => read_rank(upper),
        _ => fault(bounds.at, "expected a lower and an upper bound on the rank"),
    }
}
