//! What the scripts for Sage, Magma and GP have in common.

use super::Certified;
use super::words::{join, unmarked};
use ecint_check::arith::{Element, Field};
use ecint_check::curve::Point;

impl Certified {
    /// What is assumed, the theorem and the digest, as comments that begin with `marker`.
    pub(super) fn preamble(&self, marker: &str) -> String {
        let (wording, subject) = (self.wording(), self.subject());
        let mut sentences = vec![
            wording.assumption(),
            format!("{} {}.", subject.setting(), subject.equation()),
            wording.conclusion(),
        ];
        sentences[2] += match self.theorem().points() {
            Some(_) if subject.has_own_equation() => ": solutions.",
            Some(_) => ": integral_points.",
            None if self.generators().is_empty() => ".",
            None => ": generators.",
        };
        sentences.extend(wording.model().into_iter().chain(wording.caveat()));
        sentences.push("The generators are independent; they need not be a basis.".to_string());
        sentences.push(format!("SHA-256 of the certificate: {}", self.sha256()));
        sentences.iter().map(|sentence| format!("{marker} {}\n", unmarked(sentence))).collect()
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
        let mut lists = vec![("generators", pairs(self.generators()))];
        if let Some(points) = self.theorem().points() {
            lists.push(("torsion_points", pairs(self.torsion())));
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
        self.subject().write(join(&self.curve().a, ", "))
    }
}

/// The minimal polynomial of a. There is none for Q.
pub fn minimal_polynomial(field: Field, variable: &str) -> Option<String> {
    (field != Field::RATIONAL).then(|| match field.trace_and_norm() {
        (0, norm) => format!("{variable}^2 + {norm}"),
        (_, norm) => format!("{variable}^2 - {variable} + {norm}"),
    })
}
