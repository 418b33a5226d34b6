//! Sage, Magma, GP and Oscar: the definitions of a field and a curve, among other commands.

use super::expression::Evaluator;
use super::fault::{Parsed, fault};
use super::field::{from_constructor, is_constructor};
use super::list::items;
use super::model::{from_coefficients, read_model};
use super::notation::Symbols;
use super::token::{Kind, Run, Token};
use crate::{Curve, Element};
use std::collections::BTreeMap;

const CURVE_CONSTRUCTORS: [&str; 3] = ["EllipticCurve", "elliptic_curve", "ellinit"];
/// These keep the equation.
const BASE_CHANGES: [&str; 6] =
    ["change_ring", "base_extend", "base_change", "BaseChange", "BaseExtend", "ChangeRing"];
const CONTROL: [&str; 5] = ["for", "while", "if", "def", "function"];
const PROMPTS: [&str; 5] = ["sage", "gp", "magma", "julia", "oscar"];

/// `target = value`. A bare command has an empty target.
struct Statement<'a> {
    target: Run<'a>,
    value: Run<'a>,
}

impl<'a> Statement<'a> {
    fn new(run: Run<'a>) -> Statement<'a> {
        let prompt = run.tokens.iter().take_while(|t| t.is_named(&PROMPTS) || t.is(":>?")).count();
        let run = Run::new(&run.tokens[prompt..], run.at);
        let (target, value) = run.around(|t| t.is("=")).unwrap_or((Run::new(&[], run.at), run));
        Statement { target, value }
    }

    fn names(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.target.tokens.iter().filter_map(Token::name)
    }

    fn sole_name(&self) -> Option<&'a str> {
        self.target.single()?.name()
    }

    fn call(&self, test: fn(&[Token]) -> bool) -> Option<&'a [Token]> {
        self.value.search(&mut |tail| test(tail).then_some(tail))
    }
}

pub struct Script<'a> {
    statements: Vec<Statement<'a>>,
    /// The index of the statement that defines the curve.
    curve: usize,
    /// The index of the one that defines the field, and its call.
    field: Option<(usize, &'a [Token])>,
}

impl<'a> Script<'a> {
    /// `None` if no statement defines a curve.
    pub fn find(run: Run<'a>) -> Parsed<Option<Script<'a>>> {
        let statements: Vec<_> = items(run, ";", true).into_iter().map(Statement::new).collect();
        let calls = |test| -> Vec<_> {
            (0..).zip(&statements).filter_map(|(i, s)| Some((i, s.call(test)?))).collect()
        };
        let curve = match calls(is_curve)[..] {
            [] => return Ok(None),
            [(index, _)] => index,
            [_, (_, second), ..] => return fault(second[0].at, "a second curve is defined here"),
        };
        let mut fields = calls(is_constructor);
        if fields.first().is_some_and(|(index, _)| *index <= curve) {
            fields.retain(|(index, _)| *index <= curve);
        }
        if let Some((_, second)) = fields.get(1) {
            return fault(second[0].at, "a second field is defined here");
        }
        Ok(Some(Script { statements, curve, field: fields.pop() }))
    }

    /// The curve's definition, in which a symbol may imply the field.
    pub fn definition(&self) -> Run<'a> {
        self.statements[self.curve].value
    }

    /// The field that the script defines, with its place.
    pub fn field(&self) -> Parsed<Option<(Symbols, usize)>> {
        let Some((index, call)) = self.field else { return Ok(None) };
        let statement = &self.statements[index];
        if index != self.curve && statement.value.tokens.len() != 2 {
            return fault(statement.value.at, "the field's constructor must stand alone");
        }
        let resolve = |argument: Run<'a>| {
            let name = argument.single().and_then(Token::name);
            let mut earlier = self.statements[..index].iter().rev();
            let definition = earlier.find(|other| name.is_some() && other.sole_name() == name);
            definition.map_or(argument, |definition| definition.value)
        };
        // `K.<a>`, `K<a>` and `K, a` name the field and then its generator.
        let mut names = statement.names().filter(|_| index != self.curve);
        let field_name = names.next();
        let mut symbols = from_constructor(call, names.next(), resolve)?;
        if let Some(name) = field_name {
            symbols.field_name = name.to_string();
        }
        Ok(Some((symbols, call[0].at)))
    }

    pub fn curve(&self, evaluator: &mut Evaluator) -> Parsed<Curve> {
        self.require_unchanged()?;
        // The script's variables are not symbols of the points that are read later.
        let symbols = evaluator.symbols.names.clone();
        let lists = self.assign(evaluator)?;
        let model = self.model()?;
        let curve = match model.single().and_then(Token::name).and_then(|name| lists.get(name)) {
            Some(coefficients) => from_coefficients(coefficients, model.at),
            None if model.inside("[").is_some() || model.has("≡") => read_model(model, evaluator),
            None => fault(model.at, "expected a list of coefficients; nothing is run or looked up"),
        };
        let generator = Some(evaluator.symbols.generator.clone());
        evaluator
            .symbols
            .names
            .retain(|name, value| *value == generator || symbols.contains_key(name));
        curve
    }

    /// Follows the assignments before the curve. Numbers become symbols; lists are returned.
    fn assign(&self, evaluator: &mut Evaluator) -> Parsed<BTreeMap<&'a str, Vec<Element>>> {
        let mut lists = BTreeMap::new();
        let field_index = self.field.map(|(index, _)| index);
        let field_names = evaluator.symbols.names.clone();
        for (index, statement) in self.statements[..self.curve].iter().enumerate() {
            let first = statement.target.tokens.first().or(statement.value.tokens.first());
            if let Some(keyword) = first.filter(|first| first.is_named(&CONTROL)) {
                return fault(keyword.at, "the curve may depend on this command, which is not run");
            }
            let is_replaced = |name| Some(index) < field_index && field_names.contains_key(name);
            if Some(index) == field_index || statement.names().any(is_replaced) {
                continue;
            }
            let value = statement.value;
            let mut number = None;
            statement.names().for_each(|name| drop(lists.remove(name)));
            if let Some(name) = statement.sole_name() {
                if let Ok(parts) = value.list("numbers") {
                    let list: Parsed<_> = parts.into_iter().map(|p| evaluator.number(p)).collect();
                    lists.extend(list.ok().map(|list| (name, list)));
                } else if is_generator(value, &evaluator.symbols.field_name) {
                    number = Some(evaluator.symbols.generator.clone());
                } else {
                    number = evaluator.number(value).ok();
                }
            }
            for name in statement.names() {
                evaluator.symbols.names.insert(name.to_string(), number.clone());
            }
        }
        Ok(lists)
    }

    /// The constructor's argument that is not the field.
    fn model(&self) -> Parsed<Run<'a>> {
        let definition = self.definition();
        let arguments = match definition.tokens {
            [_, arguments, rest @ ..] if is_curve(definition.tokens) && keeps_equation(rest) => {
                Run::of(arguments).inside("(").map(|run| run.split(",")).unwrap_or_default()
            }
            _ => return fault(definition.at, "the curve's constructor must stand alone"),
        };
        let is_field =
            |run: Run| is_constructor(run.tokens) || run.single().and_then(Token::name).is_some();
        let is_gp = definition.tokens[0].is_named(&["ellinit"]);
        match arguments[..] {
            [model] => Ok(model),
            [model, field] if is_gp && is_field(field) => Ok(model),
            [field, model] if !is_gp && is_field(field) => Ok(model),
            _ => fault(definition.at, "expected a list of coefficients and at most a number field"),
        }
    }

    /// After `E = E.quadratic_twist(2)`, it is unclear which curve is meant.
    fn require_unchanged(&self) -> Parsed<()> {
        let Some(name) = self.statements[self.curve].sole_name() else { return Ok(()) };
        let changes = |statement: &&Statement| {
            let tokens = statement.value.tokens;
            statement.sole_name() == Some(name)
                && !matches!(tokens, [function, _] if function.is_named(&BASE_CHANGES))
                && !matches!(tokens, [same, rest @ ..] if same.is_named(&[name]) && keeps_equation(rest))
        };
        match self.statements[self.curve + 1..].iter().find(changes) {
            Some(change) => {
                fault(change.target.at, "this command changes the curve, and is not run")
            }
            None => Ok(()),
        }
    }
}

fn is_curve(tokens: &[Token]) -> bool {
    matches!(tokens, [name, arguments, ..]
        if name.is_named(&CURVE_CONSTRUCTORS) && arguments.inside("(").is_some())
}

/// Whether what follows a curve is nothing or a change of base.
fn keeps_equation(rest: &[Token]) -> bool {
    rest.is_empty()
        || matches!(rest, [dot, method, _] if dot.is(".") && method.is_named(&BASE_CHANGES))
}

/// `K.gen()`, Sage's `K.0` or Magma's `K.1`.
fn is_generator(value: Run, field_name: &str) -> bool {
    let [field, dot, member @ ..] = value.tokens else { return false };
    let is_member = match member {
        [Token { kind: Kind::Integer(index), .. }] => index == "0" || index == "1",
        [method, _] => method.is_named(&["gen"]),
        _ => false,
    };
    field.is_named(&[field_name]) && dot.is(".") && is_member
}
