//! What the scripts for Sage, Magma and GP have in common.

use super::Certified;
use super::citations::Citation;
use super::statement::Writeup;
use super::words::{join, unmarked};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Point;

impl Writeup {
    /// What is assumed, the theorem and the digest, as comments that begin with `marker`. The
    /// theorem's points or solutions are in the variable `list`.
    pub fn preamble(&self, marker: &str, list: Option<&str>, more: &[&str]) -> String {
        let statement = &self.statement;
        let mut sentences = vec![statement.assumption.clone()];
        sentences.extend(statement.reliance(Citation::mark));
        sentences.push(format!("{} {}.", statement.setting, statement.equations.join(", ")));
        let list = list.map(|name| format!(": {name}")).unwrap_or_default();
        sentences.push(format!("{}{list}.", statement.conclusion));
        sentences.extend(statement.remarks.iter().cloned());
        sentences.extend(more.iter().map(|sentence| sentence.to_string()));
        sentences.push(format!("SHA-256 of the certificate: {}", self.sha256));
        sentences.iter().map(|sentence| format!("{marker} {}\n", unmarked(sentence))).collect()
    }
}

impl Certified {
    /// The comments that open a script.
    pub(super) fn preamble(&self, marker: &str) -> String {
        let list = match self.theorem().points() {
            Some(_) if self.subject().has_own_equation() => Some("solutions"),
            Some(_) => Some("integral_points"),
            None => (!self.leg.generators().is_empty()).then_some("generators"),
        };
        let caveat = "The generators are independent; they need not be a basis.";
        self.writeup().preamble(marker, list, &[caveat])
    }

    /// The name and the members of each list of points that a script defines.
    pub(super) fn lists(&self) -> Vec<(&'static str, Vec<[Element; 2]>)> {
        let pairs = |points: &[Point]| {
            let pair = |point: &Point| match point {
                Point::Affine(x, y) => Some([x.clone(), y.clone()]),
                Point::Origin => None,
            };
            points.iter().filter_map(pair).collect()
        };
        let mut lists = vec![("generators", pairs(self.leg.generators()))];
        if let Some(points) = self.theorem().points() {
            lists.push(("torsion_points", pairs(self.leg.torsion())));
            lists.push(("integral_points", pairs(points)));
        }
        lists
    }

    /// The solutions of the user's equation, if that is not the curve's.
    pub(super) fn own_solutions(&self) -> Option<Vec<[Element; 2]>> {
        self.theorem().equation().and_then(|_| self.theorem().solutions())
    }

    /// The inside of a list of pairs, one to a line.
    pub(super) fn entries(
        &self,
        pairs: &[[Element; 2]],
        write: fn(&str, &str) -> String,
    ) -> String {
        let subject = self.subject();
        let line = |[x, y]: &[Element; 2]| write(&subject.write(x), &subject.write(y));
        let lines = pairs.iter().map(|pair| format!("\n    {}", line(pair)));
        join(lines, ",") + if pairs.is_empty() { "" } else { "\n" }
    }

    /// The a-invariants, with commas between them.
    pub(super) fn ainvs(&self) -> String {
        self.subject().write(join(&self.leg.curve().a, ", "))
    }
}

/// The minimal polynomial of a. There is none for Q.
pub fn minimal_polynomial(field: Field, variable: &str) -> Option<String> {
    (field != Field::RATIONAL).then(|| match field.trace_and_norm() {
        (0, norm) => format!("{variable}^2 + {norm}"),
        (_, norm) => format!("{variable}^2 - {variable} + {norm}"),
    })
}
