//! What the constructor of the curve is given.

use super::base::{Base, Fields};
use super::statement::Call;
use super::{Lists, Script};
use crate::equation::letters::Letters;
use crate::equation::model::Model;
use crate::equation::written::{
    from_coefficients, from_cubic, from_equations, from_quartic, read_model,
};
use crate::text::fault::{Parsed, fault};
use crate::text::lexer::tokenize;
use crate::text::list::is_tuple;
use crate::text::reference::NOT_LOOKED_UP;
use crate::text::tables::Tables;
use crate::text::token::Run;
use crate::value::expression::{Evaluator, Variables};

const ARGUMENTS: &str = "expected a list of coefficients and at most a number field";

pub struct Arguments<'a> {
    /// A list or its name, an equation, or a polynomial.
    pub model: Run<'a>,
    /// The h of Magma's `EllipticCurve(f, h)`, which is y² + h·y = f.
    linear: Option<Run<'a>>,
    /// The field that stands beside the model, or within it.
    pub base: Base,
}

impl<'a> Script<'a> {
    pub(super) fn arguments(&self, fields: &Fields) -> Parsed<Arguments<'a>> {
        let (index, call) = self.curve;
        let formula =
            |run| self.definition(run, index).filter(|value| is_formula(*value)).unwrap_or(run);
        let (model, linear, field) =
            match call.arguments.split(if self.is_quartic() { ",:" } else { "," })[..] {
                // After the coefficients come a known point, the primes, or options.
                [model, ..] if self.is_quartic() => (model, None, None),
                [model] => {
                    let parts = model.inside("[").and_then(|list| list.around(|t| t.is("|")));
                    (model, None, parts.map(|(ring, _)| ring))
                }
                [model, field] if self.is_gp() => (model, None, Some(field)),
                [f, h] if is_formula(formula(f)) && !is_tuple(h) => (
                    f,
                    Some(self.definition(h, index).filter(|h| Call::of(*h).is_none()).unwrap_or(h)),
                    None,
                ),
                [field, model] => (model, None, Some(field)),
                _ => return fault(call.function.at, ARGUMENTS),
            };
        let model = formula(model);
        if Call::of(model).is_some_and(|call| call.key() == "ellfromeqn") {
            return fault(
                model.at,
                "this may change the model, and is not run; give the equation alone",
            );
        }
        let Some(base) = field.map_or(Some(Base::Own), |field| fields.base(field)) else {
            return fault(call.function.at, ARGUMENTS);
        };
        Ok(Arguments { model, linear, base: base.max(self.coercion(model, fields)?) })
    }

    pub(super) fn model(
        &self,
        &Arguments { model, linear, .. }: &Arguments,
        fields: &Fields,
        lists: &Lists,
        evaluator: &mut Evaluator,
    ) -> Parsed<Model> {
        let listed = model.name().and_then(|name| lists.get(name));
        if self.is_quartic() {
            let written = || {
                model
                    .list("the coefficients")?
                    .into_iter()
                    .map(|part| evaluator.number(part))
                    .collect()
            };
            return from_quartic(&listed.cloned().map_or_else(written, Ok)?, model.at, evaluator);
        } else if let Some(coefficients) = listed {
            return from_coefficients(coefficients, model.at, evaluator);
        } else if is_tuple(model) || model.inside("[").is_some() {
            return read_model(model, evaluator);
        } else if !is_formula(model) {
            return fault(model.at, "expected a list of coefficients; nothing is run or looked up");
        }
        let unknowns = Letters::find(model, Some(&evaluator.symbols))?.free;
        unknowns.iter().try_for_each(|unknown| self.require_known_ring(&unknown.name, fields))?;
        match (&unknowns[..], linear) {
            ([only], Some(linear)) => from_pair([model, linear], &only.name, evaluator),
            (_, Some(_)) => fault(model.at, PAIR),
            ([only], None) if !model.has("≡") => from_cubic(model, &only.name, evaluator),
            _ => from_equations(model, evaluator),
        }
    }
}

/// The model of `EllipticCurve("37a1")`.
pub fn labelled(
    label: &str,
    at: usize,
    tables: Option<&Tables>,
    evaluator: &mut Evaluator,
) -> Parsed<Model> {
    let Some(tables) = tables else { return fault(at, NOT_LOOKED_UP) };
    let found = tables.look_up(label).or_else(|reason| fault(at, reason))?;
    let Some(list) = found.line.split_whitespace().nth(3).filter(|list| list.starts_with('['))
    else {
        return fault(at, "a script takes only the label of a curve over Q");
    };
    evaluator.symbols.notes.push(found.note());
    let model = tokenize(list).and_then(|tokens| read_model(Run::new(&tokens, 0), evaluator));
    model.or_else(|damage| fault(at, found.damaged(&damage.reason)))
}

/// Whether a run is an equation or a polynomial, rather than a list, a name or a named argument.
fn is_formula(run: Run) -> bool {
    let has_list = run.tokens.first().is_some_and(|first| first.inside("[").is_some());
    run.has("≡") || run.has("^*") && !run.has("=") && !has_list
}

const PAIR: &str =
    "expected f and h of y^2 + h*y = f: a monic cubic, and at most a linear polynomial";

fn from_pair(pair: [Run; 2], unknown: &str, evaluator: &mut Evaluator) -> Parsed<Model> {
    let variables = Variables::Unknowns(vec![unknown.to_string()]);
    let f = evaluator.polynomial(pair[0], variables.clone())?;
    let h = evaluator.polynomial(pair[1], variables)?;
    let field = evaluator.symbols.field;
    let is_monic = f.monomials().max() == Some([3, 0, 0])
        && f.coefficient([3, 0, 0], field) == field.element(1, 0);
    if !is_monic || h.monomials().max() > Some([1, 0, 0]) {
        return fault(pair[0].at, PAIR);
    }
    let terms = [(&h, 1), (&f, 2), (&h, 0), (&f, 1), (&f, 0)];
    from_coefficients(
        &terms.map(|(side, power)| side.coefficient([power, 0, 0], field)),
        pair[0].at,
        evaluator,
    )
}
