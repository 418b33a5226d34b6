//! From a Selmer class to a minimal model.

use super::conic::Pencil;
use super::jacobian::Jacobian;
use super::model::Model;
use super::vertex::Vertex;
use crate::question::Deadline;
use ecint_check::arith::Element;

impl Model {
    /// A minimal model of the class α₀ + α₁θ + α₂θ². `None` if its conic shows no point in time.
    pub fn minimal(jacobian: &Jacobian, alpha: &[Element; 3], deadline: Deadline) -> Option<Model> {
        let pencil = Pencil::new(jacobian, alpha)?;
        let (determinant, discriminant) = (pencil.determinant().scaled(2), jacobian.discriminant());
        // At any other prime O[θ] gives an integral model, whose discriminant has nothing to lose.
        let mut places = jacobian.places_dividing(&(&determinant * &discriminant));
        places.retain(|place| {
            place.residue(&determinant).is_zero() || place.valuation(&discriminant) >= 12
        });
        let mut model = pencil.model(&places, deadline)?;
        let conditions: Vec<_> =
            places.iter().map(|place| Vertex::new(&model, place).lowest().condition()).collect();
        for (place, condition) in places.iter().zip(&conditions) {
            model.lattice.restrict(place, condition);
        }
        Some(model)
    }

    /// A model of the class that is minimal and reduced.
    pub fn small(jacobian: &Jacobian, alpha: &[Element; 3], deadline: Deadline) -> Option<Model> {
        Some(Model::minimal(jacobian, alpha, deadline)?.reduced(jacobian)?.0)
    }
}
