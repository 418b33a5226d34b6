//! A script for Sage.

use super::Certified;
use super::names::Names;
use super::script::minimal_polynomial;

/// The lines that define K and its generator.
pub(super) fn field(Names { field, pen }: Names) -> String {
    let Some(polynomial) = minimal_polynomial(field, "x") else { return "K = QQ\n".to_string() };
    format!("R.<x> = PolynomialRing(QQ)\nK.<{}> = NumberField({polynomial})\n", pen.generator())
}

impl Certified {
    /// The field, the curve, the generators and the points, for Sage.
    pub fn sage(&self) -> String {
        let mut script = self.preamble("#") + &field(self.subject().names());
        script += &format!("E = EllipticCurve(K, [{}])\n", self.ainvs());
        for (name, points) in self.lists() {
            let entries = self.entries(&points, |x, y| format!("E({x}, {y})"));
            script += &format!("{name} = [{entries}]\n");
        }
        if let Some(solutions) = self.own_solutions() {
            let entries = self.entries(&solutions, |x, y| format!("(K({x}), K({y}))"));
            script += &format!("solutions = [{entries}]\n");
        }
        script
    }
}
