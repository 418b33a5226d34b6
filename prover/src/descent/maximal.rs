//! The maximal order of L, on a reduced basis.

use super::images::{self, Real};
use crate::arith::complex::{Complex, Roots, to_float};
use crate::arith::modular::{Quotient, on_basis, product};
use crate::question::{Deadline, Error};
use ecint_check::arith::Element;
use ecint_check::arith::matrix::{Matrix, Vector, combine, identity, inverse};
use ecint_check::descent::{Algebra, Order};
use malachite::base::num::arithmetic::traits::{DivisibleBy, Pow};
use malachite::base::num::conversion::traits::WrappingFrom;
use malachite::{Integer, Natural, Rational};

pub struct Maximal {
    pub algebra: Algebra,
    pub order: Order,
    /// The ωᵢ in C³.
    pub images: Vec<Real>,
    /// The table of the order modulo 2¹²⁸, row after row.
    pub table: Vec<i128>,
    /// Row i is index·ωᵢ, on the aⁱθʲ.
    pub basis: Matrix,
    index: Integer,
    /// θ − x₀, if f has just one root x₀. It lies in the primes of the factor k of L.
    pub lone_root: Option<Vector>,
}

impl Maximal {
    /// `primes` must hold those of the cubic's discriminant.
    pub fn new(
        algebra: Algebra,
        roots: &Roots,
        primes: &[Natural],
        deadline: Deadline,
    ) -> Result<Maximal, Error> {
        let n = 3 * algebra.field().degree() as usize;
        let tower = Integer::from(algebra.field().disc()).pow(3);
        let mut order = Order::check(&algebra, identity(n))?;
        for p in primes.iter().map(Integer::from) {
            while (order.discriminant() / &tower).divisible_by(&p * &p) {
                deadline.check("finding a maximal order")?;
                let Some(rows) = Quotient::new(&order.ring().0, &p).multipliers() else { break };
                order = Order::check(&algebra, on_basis(order.powers(), &rows, &p))?;
            }
        }

        // Each row is an element in C³, and then on the old basis.
        let (index, basis) = invert(order.powers());
        let powers = embedded_powers(roots, n);
        let row = |(z, unit): (&Vector, Vector)| {
            combine(z, &powers).into_iter().map(|part| part / &index).chain(unit).collect()
        };
        let mut rows: Matrix = basis.iter().zip(identity(n)).map(row).collect();
        let embed =
            |row: &Vector| std::array::from_fn(|i| to_float(&row[i], roots.plane.precision));
        images::reduce(&mut rows, embed);
        let images = rows.iter().map(embed).collect();
        let change: Matrix = rows.iter().map(|row| row[row.len() - n..].to_vec()).collect();
        let order = Order::check(&algebra, on_basis(order.powers(), &change, &1.into()))?;
        let table = order.ring().0.iter().flatten().map(i128::wrapping_from).collect();
        let lone_root = match &roots.exact(algebra.cubic())[..] {
            [root] => Some(order.element(&[root.scaled(-1), root.field.element(1, 0)])),
            _ => None,
        };
        let basis = product(&change, &basis);
        Ok(Maximal { algebra, order, images, table, basis, index, lone_root })
    }

    /// The index of a sublattice whose basis could be all of the greatest length in that of O. The
    /// factor k of L, if there is another, is left out: its scale does not change a cofactor.
    pub fn skew(&self) -> f64 {
        let mut lengths: Vec<f64> =
            self.images.iter().map(|z| libm::sqrt(images::dot(z, z))).collect();
        lengths.sort_by(f64::total_cmp);
        let apart = if self.lone_root.is_some() { lengths.len() / 3 } else { 0 };
        lengths[apart..].iter().map(|length| lengths[lengths.len() - 1] / length).product()
    }

    /// The coordinates of an element on 1, θ, θ².
    pub fn on_powers(&self, z: &[Integer]) -> [Element; 3] {
        let (field, z) = (self.order.field(), combine(z, &self.basis));
        let part = |n: Option<&Integer>| {
            n.map_or(Rational::from(0), |n| Rational::from_integers_ref(n, &self.index))
        };
        let pairs: Vec<_> = z.chunks(field.degree() as usize).collect();
        [0, 1, 2].map(|j| field.element(part(pairs[j].first()), part(pairs[j].get(1))))
    }
}

fn invert(basis: &[Vector]) -> (Integer, Matrix) {
    inverse(basis).expect("a basis is independent")
}

/// The aⁱθʲ in C³.
fn embedded_powers(Roots { plane, all }: &Roots, n: usize) -> Matrix {
    let (mut rows, mut power) = (Matrix::new(), all.each_ref().map(|_| plane.one()));
    let parts = |images: [Complex; 3]| images.map(|z| [z.real, z.imaginary]).concat();
    while rows.len() < n {
        rows.push(parts(power.clone()));
        if n == 6 {
            rows.push(parts(power.each_ref().map(|z| plane.times(z, &plane.a))));
        }
        power = [0, 1, 2].map(|i| plane.times(&power[i], &all[i]));
    }
    rows
}
