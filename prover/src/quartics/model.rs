//! A model y² = g(x, z) of a covering: a quartic, and the lattice of the (x, z) to try.

use super::Jacobian;
use super::covariant::{Covariant, abs};
use super::integral::{Integral, determinant, make_primitive};
use super::lattice::{Lattice, Vector};
use super::quartic::Quartic;
use super::reduction::Image;
use ecint_check::arith::Element;
use malachite::{Integer, Rational};

/// The bits by which one pass of the reduction may shrink a vector. Floats resolve twice as many.
const PASS_BITS: f64 = 24.0;
/// The height of a covariant is kept within 2 to the power of ± this, so that its square is finite.
const HEIGHT_BITS: f64 = 200.0;
/// Enough passes for any covariant that floats can hold.
const PASSES: usize = 100;

/// g = `quartic`/`denominator` has exactly the invariants I and J of the jacobian.
#[derive(Clone, Debug)]
pub struct Model {
    pub quartic: Quartic,
    pub denominator: Integer,
    pub lattice: Lattice<2>,
}

impl Model {
    /// The model with g = quartic/divisor.
    pub fn new(quartic: &Quartic, divisor: &Integral, lattice: Lattice<2>) -> Model {
        let (cofactor, norm) = divisor.reciprocal();
        let [a, b, c, d, e] = quartic.0.each_ref().map(|x| x * &cofactor);
        let mut numbers = [Integral::new(divisor.field, norm, 0), a, b, c, d, e];
        make_primitive(&mut numbers);
        let [denominator, coefficients @ ..] = numbers;
        Model { quartic: Quartic(coefficients), denominator: denominator.u, lattice }
    }

    /// Those of g, from that of x⁴ down.
    pub fn coefficients(&self) -> [Element; 5] {
        let factor = Rational::from_integers(1.into(), self.denominator.clone());
        self.quartic.0.each_ref().map(|c| c.element().scaled(factor.clone()))
    }

    /// The same model in coordinates on two short vectors, with its covariant in them.
    pub fn reduced(mut self, jacobian: &Jacobian) -> Option<(Model, Covariant)> {
        let mut done = false;
        for _ in 0..PASSES {
            let covariant = jacobian.resolvent.covariant(&self.quartic, &self.denominator)?;
            if done {
                return Some((self, covariant));
            }
            let resolved = covariant.log2_height.max(libm::log2(abs(covariant.shift)) - PASS_BITS);
            let log2_height = resolved.max(-HEIGHT_BITS).min(resolved.min(0.0) + HEIGHT_BITS);
            done = log2_height == covariant.log2_height;
            self.lattice.reduce(|y| Covariant { log2_height, ..covariant }.image(y));
            self = self.on_shortest()?;
        }
        None
    }

    /// The same model in coordinates on the first two vectors that are independent over k.
    fn on_shortest(&self) -> Option<Model> {
        let (basis, first) = (&self.lattice.basis, &self.lattice.basis[0]);
        let second = basis.iter().find(|y| !determinant(first, y).is_zero())?;
        let index = determinant(first, second);
        let images =
            basis.iter().map(|y| [determinant(y, second), determinant(first, y)]).collect();
        let divisor = (&index * &index).scaled(self.denominator.clone());
        Some(Model::new(&self.quartic.on(first, second), &divisor, Lattice::over(images, &index)))
    }

    /// The same for reduced models that differ by units or a swap, and seldom for any others.
    pub fn fingerprint(&self) -> [Integer; 5] {
        let norms = self.quartic.0.each_ref().map(Integral::norm);
        norms.clone().min(self.quartic.reversed().0.each_ref().map(Integral::norm))
    }

    /// An integral quartic that is g times a square.
    pub fn integral(&self) -> Quartic {
        Quartic(self.quartic.0.each_ref().map(|x| x.scaled(self.denominator.clone())))
    }

    /// The X of the image of a point of the covering, g₄/12g − a₂/3. `None` for the origin.
    pub fn image(&self, jacobian: &Jacobian, y: &Vector<2>) -> Option<Element> {
        let value = self.quartic.at(y).scaled(&self.denominator << 2u32);
        let numerator = self.quartic.hessian().at(y) - &value * &jacobian.coefficients[2];
        Some(numerator.element() * value.scaled(3).element().inverse()?)
    }
}

impl Covariant {
    /// A vector whose length is a fixed multiple of √h.
    pub fn image(&self, [x, z]: &Vector<2>) -> Image {
        let exponent = x.bits().max(z.bits());
        let (x, z) = (x.float(exponent), z.float(exponent));
        Image::new([x + self.shift * z, z * libm::exp2(self.log2_height)], exponent)
    }
}
