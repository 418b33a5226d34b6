//! The scripts for a theorem on a system: the field, the equations as a function, and the solutions.

use super::CertifiedSolutions;
use super::theorem::sum;
use super::words::{enumerate, join};
use ecint_check::arith::{Element, Polynomial};

impl CertifiedSolutions {
    pub(super) fn sage(&self) -> String {
        let field = super::sage::field(self.posed().names());
        let (unknowns, values) = (self.unknowns().join(", "), self.values());
        let solutions = self.entries(|numbers| format!("(K({}))", numbers.join("), K(")));
        let preamble = self.preamble("#");
        format!(
            "{preamble}{field}equations = lambda {unknowns}: [{values}]\nsolutions = [{solutions}]\n"
        )
    }

    pub(super) fn magma(&self) -> String {
        let field = super::magma::field(self.posed().names());
        let (unknowns, values) = (self.unknowns().join(", "), self.values());
        let solutions = self.entries(|numbers| format!("[K | {}]", numbers.join(", ")));
        let preamble = self.preamble("//");
        format!(
            "{preamble}{field}equations := func< {unknowns} | [{values}] >;\n\
             solutions := [{solutions}];\n"
        )
    }

    pub(super) fn gp(&self) -> String {
        let names = self.posed().names();
        let in_field = |list: String| match names.is_rational() {
            true => format!("[{list}]"),
            false => format!("Mod([{list}], K.pol)"),
        };
        let (unknowns, values) = (self.unknowns().join(", "), in_field(self.values()));
        let solutions = in_field(self.entries(|numbers| format!("[{}]", numbers.join(", "))));
        let (preamble, field) = (self.preamble(r"\\"), super::gp::field(names));
        format!(
            "{preamble}{field}equations({unknowns}) = {values};\n{{solutions = {solutions};}}\n"
        )
    }

    fn preamble(&self, marker: &str) -> String {
        let (unknowns, letters) = (self.unknowns(), self.posed().0.letters());
        let legend = format!(
            "The function equations is zero at each solution. Its {} stand for {}.",
            enumerate(unknowns),
            enumerate(letters)
        );
        self.writeup().preamble(marker, Some("solutions"), &[&legend])
    }

    /// The user's own letters might mean something else to another system.
    fn unknowns(&self) -> &'static [&'static str] {
        &["x1", "x2", "x3"][..self.posed().0.letters().len()]
    }

    /// Each left side less its right. With a ±, that is the product over both signs.
    fn values(&self) -> String {
        let value = |index: usize| {
            let cases = self.cases.iter().map(|case| self.polynomial(&case.polynomials[index]));
            let mut factors: Vec<_> = cases.collect();
            factors.dedup();
            match &factors[..] {
                [only] => only.clone(),
                _ => format!("({})", factors.join(")*(")),
            }
        };
        join((0..self.posed().0.equations().len()).map(value), ", ")
    }

    fn polynomial(&self, polynomial: &Polynomial) -> String {
        let power = |(unknown, exponent): (&&str, u32)| match exponent {
            0 => None,
            1 => Some(unknown.to_string()),
            _ => Some(format!("{unknown}^{exponent}")),
        };
        let monomial =
            |exponents| join(self.unknowns().iter().zip(exponents).filter_map(power), "*");
        let terms =
            polynomial.terms().rev().map(|(exponents, factor)| (factor, monomial(exponents)));
        let terms: Vec<_> = terms.collect();
        let terms: Vec<_> =
            terms.iter().map(|(factor, monomial)| (*factor, &monomial[..])).collect();
        sum(&terms, self.posed().0.generator())
    }

    /// The inside of the list of solutions, one to a line.
    fn entries(&self, write: fn(&[String]) -> String) -> String {
        let (pen, solutions) = (self.posed().names().pen, &self.answered().statement().solutions);
        let line = |values: &Vec<Element>| {
            format!("\n    {}", write(&Vec::from_iter(values.iter().map(|value| pen.write(value)))))
        };
        join(solutions.iter().map(line), ",") + if solutions.is_empty() { "" } else { "\n" }
    }
}
