//! One 4-covering: the t of a lattice for which t²/ξ has no terms in ζ₂ and ζ₃.

use super::embedding::{Image, in_units, log_length};
use super::order::Order;
use crate::arith::lll;
use crate::quartics::integral::make_primitive;
use crate::quartics::{Integral, Quartic};
use ecint_check::arith::Field;
use ecint_check::arith::matrix::{Vector, combine, inverse};

/// Lengths that agree this closely count as equal.
const TOLERANCE: f64 = 1e-9;

pub struct Quadrics {
    quartic: Quartic,
    /// Entry n·i + j is bᵢbⱼ/ξ on the ζ, up to one rational factor, for the reduced basis b.
    products: Vec<[Integral; 4]>,
    /// The basis, in coordinates in which it is reduced.
    pub(super) images: Vec<Image>,
}

impl Quadrics {
    pub(super) fn new(
        order: &Order,
        xi: &Vector,
        basis: &[Vector],
        vectors: &[lll::Vector],
    ) -> Quadrics {
        let (_, adjugate) = inverse(&order.matrix(xi)).expect("ξ is no zero divisor");
        let mut products = Vec::new();
        for left in basis {
            let matrix = order.matrix(&combine(left, &adjugate));
            products.extend(basis.iter().map(|right| order.parts(&combine(right, &matrix))));
        }
        make_primitive(products.as_flattened_mut());
        let images = vectors.iter().map(|z| in_units(z, log_length(&vectors[0]))).collect();
        Quadrics { quartic: order.quartic.clone(), products, images }
    }

    pub(super) fn field(&self) -> Field {
        self.quartic.0[0].field
    }

    pub(super) fn dimension(&self) -> usize {
        self.images.len()
    }

    /// The bilinear forms of the two quadrics, at two vectors of the basis.
    pub(super) fn forms(&self, i: usize, j: usize) -> [&Integral; 2] {
        let product = &self.products[self.dimension() * i + j];
        [&product[2], &product[3]]
    }

    /// The (x, z) on the 2-covering, if this vector is a point.
    pub(super) fn point(&self, t: &[i64]) -> Option<[Integral; 2]> {
        let factors = t.iter().flat_map(|&x| t.iter().map(move |&y| i128::from(x) * i128::from(y)));
        let [first, second, third, fourth] = std::array::from_fn(|part| {
            let terms = self.products.iter().zip(factors.clone()).map(|(z, c)| z[part].scaled(c));
            terms.fold(Integral::new(self.field(), 0, 0), |sum, term| sum + term)
        });
        let mut point = [first, -(second * &self.quartic.0[0])];
        if !third.is_zero() || !fourth.is_zero() || point.iter().all(Integral::is_zero) {
            return None;
        }
        make_primitive(&mut point);
        self.quartic.at(&point).sqrt().map(|_| point)
    }

    /// Whether two lattices seem to be alike. A point of order 2 takes one covering to another,
    /// which then holds nothing new.
    pub fn resembles(&self, other: &Quadrics) -> bool {
        let shape = |quadrics: &Quadrics| {
            let mut lengths: Vec<f64> = quadrics.images.iter().map(|z| lll::dot(z, z)).collect();
            lengths.sort_by(f64::total_cmp);
            lengths.iter().map(|length| length / lengths[0]).collect::<Vec<_>>()
        };
        shape(self).iter().zip(shape(other)).all(|(x, y)| (x / y - 1.0).abs() < TOLERANCE)
    }
}
