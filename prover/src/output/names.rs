//! The names of a field and of its rings.

use super::theorem::field_name;
use ecint_check::arith::Field;
use ecint_check::theorem::wording::Pen;
use malachite::Integer;

/// A field, with the name of the generator of its ring of integers.
#[derive(Clone, Copy)]
pub(super) struct Names {
    pub field: Field,
    pub pen: Pen,
}

impl Names {
    pub fn is_rational(self) -> bool {
        self.field == Field::RATIONAL
    }

    pub fn field(self) -> String {
        field_name(self.field).0.replace('Q', "ℚ")
    }

    pub fn integers(self) -> String {
        if self.is_rational() {
            "ℤ".to_string()
        } else {
            format!("ℤ[{}]", self.pen.generator())
        }
    }

    /// The order of this conductor, also by a square root if one generates it.
    pub fn order(self, conductor: u64) -> String {
        let order = format!("ℤ[{conductor}*{}]", self.pen.generator());
        let square = Integer::from(conductor) * Integer::from(conductor);
        let (disc, four) = (square * Integer::from(self.field.disc()), Integer::from(4));
        match self.field.disc() {
            _ if conductor == 1 => self.integers(),
            -4 => format!("{order} = ℤ[{conductor}*i]"),
            _ if &disc % &four == 0 => format!("{order} = ℤ[sqrt({})]", disc / four),
            _ => order,
        }
    }

    /// The words that introduce a field other than Q.
    pub fn setting(self) -> String {
        let (field, integers, name) = (self.field(), self.integers(), self.pen.generator());
        let value = field_name(self.field).1;
        format!("Let $K = {field}$, with ring of integers ${integers}$ for ${name} = {value}$")
    }
}
