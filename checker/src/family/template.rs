//! Family: the system at each value of the parameters.

use super::FAMILY;
use super::proof::{Goal, Parameter};
use crate::arith::{Element, Field};
use crate::list::is_name;
use crate::theorem::wording::Pen;
use crate::theorem::{Constraint, Formula, Ring, Sign, Symbol, System, within_limits};
use crate::{Judged, limits, work};
use std::collections::BTreeSet;

const PARAMETERS: usize = 16;

/// A system with parameters. Its members are numbered from 0, the last parameter varying fastest.
#[derive(Clone, Debug)]
pub struct Template {
    record: Goal,
    ring: Ring,
    equations: Vec<[Formula; 2]>,
    constraints: Vec<Constraint>,
    radicand: Option<Formula>,
    /// The unknowns, then the parameters.
    letters: Vec<String>,
    /// Those of each parameter.
    values: Vec<Vec<i64>>,
}

impl Template {
    /// The most members of a family.
    pub const MEMBERS: usize = 250_000;

    pub fn new(record: Goal) -> Judged<Template> {
        let Goal { system, radical, parameters } = &record;
        let counted = (1..=PARAMETERS).contains(&parameters.len());
        ensure!(counted, FAMILY, "a family has from 1 to {PARAMETERS} parameters");
        let names = parameters.iter().map(|parameter| &parameter.name);
        let letters: Vec<_> = system.letters.iter().chain(names).cloned().collect();
        let distinct = BTreeSet::from_iter(&letters).len() == letters.len();
        let named = distinct && letters.iter().all(|letter| is_name(letter));
        ensure!(named, FAMILY, "the unknowns and parameters lack different short names in ASCII");
        let values = parameters.iter().map(values).collect::<Judged<Vec<_>>>()?;
        let count = values.iter().fold(1, |count, values| values.len().saturating_mul(count));
        ensure!(count <= Template::MEMBERS, Limits, "more than {} members", Template::MEMBERS);

        let ring = system.ring.read()?;
        let (equations, constraints) = system.formulas(ring.field())?;
        let rational = radical.is_none() || ring.field() == Field::RATIONAL;
        ensure!(rational, FAMILY, "the field is both fixed and given by the parameters");
        let radicand = radical.as_ref().map(|it| it.radicand.read(Field::RATIONAL)).transpose()?;
        let sides = constraints.iter().flat_map(|it| [&it.left, &it.right]);
        within_limits(equations.iter().flatten().chain(sides).chain(&radicand))?;
        Ok(Template { record, ring, equations, constraints, radicand, letters, values })
    }

    pub fn record(&self) -> &Goal {
        &self.record
    }

    /// The number of members.
    pub fn count(&self) -> usize {
        self.values.iter().map(Vec::len).product()
    }

    /// The name and the value of each parameter at a member.
    pub fn values(&self, mut member: usize) -> Vec<(&str, i64)> {
        let mut all = Vec::new();
        for (parameter, values) in self.record.parameters.iter().zip(&self.values).rev() {
            all.push((&*parameter.name, values[member % values.len()]));
            member /= values.len();
        }
        all.reverse();
        all
    }

    /// Such as `a=1,b=-2`.
    pub fn label(&self, member: usize) -> String {
        let words = self.values(member).into_iter().map(|(name, value)| format!("{name}={value}"));
        words.collect::<Vec<_>>().join(",")
    }

    /// The name of a member's certificate in the folder.
    pub fn file_name(&self, member: usize) -> String {
        format!("{}.cert", self.label(member))
    }

    /// The typed system, with each parameter replaced by its value.
    pub fn system(&self, member: usize) -> Judged<System> {
        let (values, unknowns) = (self.values(member), &self.record.system.letters);
        let at = |formula: &Formula, field: Field| {
            let symbol = |symbol: &Symbol| match *symbol {
                Symbol::Number(ref n) => Symbol::Number(field.element(n.u.clone(), n.v.clone())),
                Symbol::Letter(index) => (index as usize)
                    .checked_sub(unknowns.len())
                    .and_then(|parameter| values.get(parameter))
                    .map_or(symbol.clone(), |&(_, value)| Symbol::Number(field.element(value, 0))),
                _ => symbol.clone(),
            };
            work::record(20 * formula.0.len() as u64);
            Formula(formula.0.iter().map(symbol).collect())
        };
        let ring = match self.radicand.as_ref().zip(self.record.radical.as_ref()) {
            Some((radicand, radical)) => {
                ensure!(!radicand.0.contains(&Symbol::EitherSign), FAMILY, "the field has a ±");
                let n = at(radicand, Field::RATIONAL).expand(Field::RATIONAL, &[], Sign::Plus)?;
                let (field, conductor) = order_of_root(&n.coefficient([0; 3]))?;
                let conductor = if radical.maximal { 1 } else { conductor };
                Ring::new(field, conductor, self.ring.primes().to_vec())?
            }
            None => self.ring.clone(),
        };

        let at = |formula: &Formula| at(formula, ring.field());
        let equations = self.equations.iter().map(|sides| sides.each_ref().map(at)).collect();
        let constraints = self.constraints.iter().map(|constraint| constraint.map(at)).collect();
        System::new(ring, unknowns.clone(), equations, constraints)
    }

    /// It writes the numbers of every member.
    pub fn pen(&self) -> Pen {
        Pen::beside(&self.letters)
    }

    /// The equations as they were typed.
    pub fn equation_texts(&self) -> Vec<String> {
        let side = |formula: &Formula| formula.text(&self.letters, self.pen());
        self.equations
            .iter()
            .map(|[left, right]| format!("{} = {}", side(left), side(right)))
            .collect()
    }

    pub fn constraint_texts(&self) -> Vec<String> {
        self.constraints.iter().map(|it| it.text(&self.letters, self.pen())).collect()
    }

    /// The n in Q(√n), if the field depends on the parameters.
    pub fn radicand_text(&self) -> Option<String> {
        self.radicand.as_ref().map(|radicand| radicand.text(&self.letters, self.pen()))
    }

    /// The question, line by line.
    pub fn lines(&self) -> Vec<String> {
        let range = |&[first, last]: &[i64; 2]| match first == last {
            true => first.to_string(),
            false => format!("{first}..{last}"),
        };
        let parameter = |Parameter { name, ranges }: &Parameter| {
            format!("{name} = {}", ranges.iter().map(range).collect::<Vec<_>>().join(", "))
        };
        let parameters: Vec<_> = self.record.parameters.iter().map(parameter).collect();
        let (pen, unknowns) = (self.pen(), self.record.system.letters.join(", "));
        let (field, ring) = match self.radicand_text().zip(self.record.radical.as_ref()) {
            Some((n, radical)) => {
                let order = if radical.maximal { "O_K".into() } else { format!("Z[sqrt({n})]") };
                (format!("K = Q(sqrt({n}))."), self.ring.text(pen).replacen('Z', &order, 1))
            }
            None => (pen.field(self.ring.field()), self.ring.text(pen)),
        };
        let conditions = match self.constraint_texts()[..] {
            [] => String::new(),
            ref texts => format!(" with {}", texts.join(", ")),
        };
        let equations = self.equation_texts().join(", ");
        vec![
            format!("The family is {equations}, for {}.", parameters.join(" and ")),
            field,
            format!("It asks for the solutions ({unknowns}) in {ring}{conditions}."),
        ]
    }
}

fn values(Parameter { name, ranges }: &Parameter) -> Judged<Vec<i64>> {
    let mut values = Vec::new();
    for &[first, last] in ranges {
        let increasing = first <= last && values.last().is_none_or(|&before| before < first);
        ensure!(increasing, FAMILY, "the values of {name} do not increase");
        let few = last.abs_diff(first) < (Template::MEMBERS - values.len()) as u64;
        ensure!(few, Limits, "more than {} members", Template::MEMBERS);
        values.extend(first..=last);
    }
    ensure!(!values.is_empty(), FAMILY, "{name} has no value");
    Ok(values)
}

/// The field of Z[√n] and its conductor f, from 4n = f²·D.
fn order_of_root(n: &Element) -> Judged<(Field, u64)> {
    let small = i64::try_from(&n.u).ok().filter(|n| (-limits::DISC / 4..0).contains(n));
    let mut disc =
        4 * require!(small, FAMILY, "Q(sqrt({n})) is no small imaginary quadratic field");
    let (mut conductor, most) = (1, (-disc).isqrt());
    work::spend(most.unsigned_abs(), 4)?;
    for factor in 2..=most {
        // A discriminant is 0 or 1 modulo 4.
        while disc % (factor * factor) == 0 && (disc / (factor * factor)).rem_euclid(4) <= 1 {
            disc /= factor * factor;
            conductor *= factor.unsigned_abs();
        }
    }
    Ok((require!(Field::new(disc), FAMILY, "{disc} is no fundamental discriminant"), conductor))
}
