//! One 2-covering, from its Selmer class to a point.

use super::search::Search;
use super::variants::variants;
use crate::quartics::Jacobian;
use crate::quartics::Model;
use crate::question::Deadline;
use ecint_check::arith::Element;
use std::collections::BTreeSet;
use std::sync::OnceLock;

/// From this many candidates on, a search costs more than finding the other minimal models.
const VARIANTS_SIZE: f64 = 1e7;
/// The most models that share a round.
const VARIANTS: usize = 16;

pub struct Covering {
    /// A minimal model.
    pub(super) first: Search,
    variants: OnceLock<Vec<Search>>,
}

impl Covering {
    /// The covering of the class α₀ + α₁θ + α₂θ². `None` if its conic shows no point in time.
    pub fn new(jacobian: &Jacobian, alpha: &[Element; 3], deadline: Deadline) -> Option<Covering> {
        let model = Model::minimal(jacobian, alpha, deadline)?;
        Some(Covering { first: Search::new(model, jacobian)?, variants: OnceLock::new() })
    }

    /// It is minimal and reduced.
    pub fn model(&self) -> &Model {
        &self.first.model
    }

    /// The X of a point of Y² = f(X) in the class, if one is among about `size` candidates and the
    /// deadline allows. The answer does not depend on earlier searches.
    pub fn search(&self, jacobian: &Jacobian, size: f64, deadline: Deadline) -> Option<Element> {
        let searches = if size < VARIANTS_SIZE { &[] } else { self.variants(jacobian) };
        if searches.is_empty() {
            return self.first.run(jacobian, size, deadline);
        }
        searches
            .iter()
            .find_map(|search| search.run(jacobian, size / searches.len() as f64, deadline))
    }

    pub(super) fn variants(&self, jacobian: &Jacobian) -> &[Search] {
        self.variants.get_or_init(|| {
            let model = &self.first.model;
            // At 3 and 5 even a good model may have all its points in one direction.
            let places = jacobian.places_dividing(&jacobian.discriminant().scaled(2 * 3 * 5));
            let lattices = variants(model, &places, VARIANTS).into_iter();
            let models = lattices.map(|lattice| Model { lattice, ..model.clone() });
            // A point of order 2 may take one model to another, which then adds nothing.
            let mut seen = BTreeSet::new();
            let searches = models.filter_map(|model| Search::new(model, jacobian));
            searches.filter(|search| seen.insert(search.model.fingerprint())).collect()
        })
    }
}
