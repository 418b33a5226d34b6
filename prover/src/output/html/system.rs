//! The page of a theorem on a system.

use super::page;
use super::solutions::{Picture, Terms};
use crate::output::{Assumed, CertifiedSolutions};
use ecint_check::arith::Polynomial;

impl CertifiedSolutions {
    pub(in crate::output) fn html(&self) -> String {
        let (statement, names) = (self.answered().statement(), self.posed().names());
        let letters: Vec<_> = statement.system.letters().iter().map(String::as_str).collect();
        let mut equations: Vec<Terms> = Vec::new();
        for equation in self.cases.iter().flat_map(|case| &case.polynomials).map(terms) {
            if !equations.contains(&equation) {
                equations.push(equation);
            }
        }
        let picture = Picture { names, letters: &letters, solutions: &statement.solutions };
        let mut body = picture.section(&equations);
        for (index, case) in self.cases.iter().enumerate() {
            body.extend(self.sign(index).map(|sign| format!("<h1>With the sign {sign}</h1>\n")));
            body.extend(case.leg.iter().map(|leg| leg.html_points() + &leg.html_account()));
            body.extend(case.own_account().iter().map(|part| page::part(part, "")));
        }
        let topic = match statement.system.ring().primes() {
            [] => "Integral solutions",
            _ => "S-integral solutions",
        };
        let proviso = Assumed::of(&self.answered().theorem).proviso();
        self.writeup().html(topic, &names.field(), &proviso, &body)
    }
}

fn terms(polynomial: &Polynomial) -> Terms {
    polynomial.terms().map(|(exponents, coefficient)| (exponents, coefficient.clone())).collect()
}
