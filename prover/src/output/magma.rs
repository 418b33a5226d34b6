//! A script for Magma.

use super::Certified;
use super::names::Names;
use super::script::minimal_polynomial;

/// The lines that define K and its generator.
pub(super) fn field(Names { field, pen }: Names) -> String {
    let name = pen.generator();
    minimal_polynomial(field, "x").map_or("K := Rationals();\n".to_string(), |polynomial| {
        format!("R<x> := PolynomialRing(Rationals());\nK<{name}> := NumberField({polynomial});\n")
    })
}

impl Certified {
    /// The field, the curve, the generators and the points, for Magma.
    pub fn magma(&self) -> String {
        let mut script = self.preamble("//") + &field(self.subject().names());
        // Without the universe K, rational coefficients would give a curve over Q.
        script += &format!("E := EllipticCurve([K | {}]);\n", self.ainvs());
        for (name, points) in self.lists() {
            let entries = self.entries(&points, |x, y| format!("E![K | {x}, {y}]"));
            script += &format!("{name} := [{entries}];\n");
        }
        if let Some(solutions) = self.own_solutions() {
            let entries = self.entries(&solutions, |x, y| format!("[K | {x}, {y}]"));
            script += &format!("solutions := [{entries}];\n");
        }
        script
    }
}
