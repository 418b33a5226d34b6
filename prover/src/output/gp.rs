//! A script for PARI/GP.

use super::Certified;
use super::names::Names;
use super::script::minimal_polynomial;

/// The lines that define K, if it is not Q. The generator's name may hold a value from earlier work.
pub(super) fn field(Names { field, pen }: Names) -> String {
    let name = pen.generator();
    let lines = |polynomial| format!("{name} = '{name};\nK = nfinit({polynomial});\n");
    minimal_polynomial(field, name).map(lines).unwrap_or_default()
}

impl Certified {
    /// The field, the curve, the generators and the points, for PARI/GP.
    pub fn gp(&self) -> String {
        let (names, ainvs) = (self.subject().names(), self.ainvs());
        let mut script = self.preamble(r"\\") + &field(names);
        script +=
            &format!("E = ellinit([{ainvs}]{});\n", if names.is_rational() { "" } else { ", K" });
        let solutions = self.own_solutions().map(|solutions| ("solutions", solutions));
        for (name, pairs) in self.lists().into_iter().chain(solutions) {
            // Only within braces may a command take several lines.
            let entries = self.entries(&pairs, |x, y| format!("[{x}, {y}]"));
            script += &match names.is_rational() {
                true => format!("{{{name} = [{entries}];}}\n"),
                false => format!("{{{name} = Mod([{entries}], K.pol);}}\n"),
            };
        }
        script
    }
}
