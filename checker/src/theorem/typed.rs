//! A typed system as text, which reads back as the same system.

use super::wording::Pen;
use super::{Constraint, Formula, Operation, Relation, Ring, Solutions, Symbol, System};
use crate::arith::Element;

/// How tightly a piece of text holds together. A looser one needs brackets inside a tighter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

struct Text(String, Binding);

impl Text {
    fn number(number: &Element, pen: Pen) -> Text {
        let text = pen.write(number);
        let binding = match () {
            _ if text.contains(['+', '-']) => Binding::Sum,
            _ if text.contains(['*', '/']) => Binding::Product,
            _ => Binding::Atom,
        };
        Text(text, binding)
    }

    fn at_least(&self, binding: Binding) -> String {
        if self.1 >= binding { self.0.clone() } else { format!("({})", self.0) }
    }

    fn joined(&self, operation: Operation, right: &Text) -> Text {
        use Binding::*;
        let infix = |left: Binding, sign: &str, least: Binding, whole: Binding| {
            Text(format!("{}{sign}{}", self.at_least(left), right.at_least(least)), whole)
        };
        match operation {
            // "a + ±b" is written "a ± b".
            Operation::Add if right.0.starts_with('±') => {
                Text(format!("{} ± {}", self.0, right.0.trim_start_matches('±')), Sum)
            }
            Operation::Add => infix(Sum, " + ", Product, Sum),
            Operation::Subtract => infix(Sum, " - ", Product, Sum),
            Operation::Multiply => infix(Product, "*", Product, Product),
            Operation::Divide => infix(Product, "/", Power, Product),
            Operation::Power => infix(Atom, "^", Atom, Power),
            Operation::Binomial => Text(format!("binomial({}, {})", self.0, right.0), Atom),
        }
    }
}

impl Formula {
    /// The text of a formula that expands, with these names for its letters.
    #[doc(hidden)]
    pub fn text(&self, letters: &[String], pen: Pen) -> String {
        let text = self.fold(|symbol, operands: Vec<Text>| {
            let signed = |sign| format!("{sign}{}", operands[0].at_least(Binding::Product));
            Ok(match symbol {
                Symbol::Number(number) => Text::number(number, pen),
                Symbol::Letter(index) => {
                    Text(letters.get(*index as usize).cloned().unwrap_or_default(), Binding::Atom)
                }
                Symbol::Negative => Text(signed("-"), Binding::Sum),
                Symbol::EitherSign => Text(signed("±"), Binding::Sum),
                Symbol::Operation(operation) => operands[0].joined(*operation, &operands[1]),
            })
        });
        text.map(|text| text.0).unwrap_or_default()
    }
}

impl Constraint {
    #[doc(hidden)]
    pub fn text(&self, letters: &[String], pen: Pen) -> String {
        let (left, right) = (self.left.text(letters, pen), self.right.text(letters, pen));
        match self.relation {
            Relation::Less => format!("{left} < {right}"),
            Relation::AtMost => format!("{left} <= {right}"),
            Relation::Greater => format!("{left} > {right}"),
            Relation::AtLeast => format!("{left} >= {right}"),
            Relation::Equal => format!("{left} = {right}"),
            Relation::Unequal => format!("{left} != {right}"),
            Relation::Congruent(modulus) => format!("{left} = {right} (mod {modulus})"),
            Relation::Incongruent(modulus) => format!("{left} != {right} (mod {modulus})"),
            Relation::Coprime => format!("gcd({left}, {right}) = 1"),
        }
    }
}

impl Ring {
    #[doc(hidden)]
    pub fn text(&self, pen: Pen) -> String {
        let order = pen.order(self.field(), self.conductor());
        let inverses: Vec<_> = self.primes().iter().map(|prime| format!("1/{prime}")).collect();
        if inverses.is_empty() { order } else { format!("{order}[{}]", inverses.join(", ")) }
    }
}

impl System {
    /// The name of the generator of O in the texts of this system: `a`, unless that is an unknown.
    pub fn generator(&self) -> &'static str {
        Pen::beside(self.letters()).generator()
    }

    /// Each equation, as it was typed.
    pub fn equation_texts(&self) -> Vec<String> {
        let side = |formula: &Formula| formula.text(self.letters(), Pen::beside(self.letters()));
        let equation = |[left, right]: &[Formula; 2]| format!("{} = {}", side(left), side(right));
        self.equations().iter().map(equation).collect()
    }

    /// Each condition.
    pub fn constraint_texts(&self) -> Vec<String> {
        let pen = Pen::beside(self.letters());
        self.constraints().iter().map(|constraint| constraint.text(self.letters(), pen)).collect()
    }
}

impl Solutions {
    pub(super) fn lines(&self, opening: &str, pen: Pen) -> Vec<String> {
        let (system, count) = (&self.system, self.solutions.len());
        let (equations, letters) =
            (system.equation_texts().join(", "), system.letters().join(", "));
        let conditions = match system.constraint_texts()[..] {
            [] => String::new(),
            ref texts => format!(" with {}", texts.join(", ")),
        };
        let ring = system.ring().text(pen);
        let noun = if count == 1 { "solution" } else { "solutions" };
        let claim = format!("has exactly {count} {noun} ({letters}) in {ring}{conditions}");
        let mut lines =
            vec![pen.field(system.ring().field()), format!("{opening} {equations} {claim}.")];
        lines.extend(self.solutions.iter().map(|solution| format!("  {}", pen.tuple(solution))));
        lines
    }
}
