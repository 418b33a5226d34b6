//! Cubic: f is integral and has no repeated root, and the listed roots are roots.

use super::ring::Ring;
use super::{Cubic, read};
use crate::Judged;
use crate::arith::matrix::Vector;
use crate::arith::{Element, Field};
use crate::numbers::Number;
use malachite::Integer;

/// L = k[θ]/f, a product of one, two or three fields.
#[derive(Clone, Debug)]
pub struct Algebra {
    cubic: Cubic,
    discriminant: Element,
    roots: usize,
    /// Z[a][θ], on the basis 1, a, θ, aθ, θ², aθ²; over Q, on 1, θ, θ².
    pub(super) powers: Ring,
}

impl Algebra {
    pub fn check(cubic: Cubic, listed: &[Number]) -> Judged<Algebra> {
        ensure!(cubic.0.iter().all(Element::is_integral), Cubic, "the cubic is not integral");
        let discriminant = cubic.discriminant();
        ensure!(!discriminant.is_zero(), Cubic, "the cubic has a repeated root");
        for (i, root) in listed.iter().enumerate() {
            let value = cubic.at(&read::number(cubic.field(), root)?);
            ensure!(value.is_zero(), Cubic, "root {i} is not a root");
            // A number has only one spelling.
            ensure!(!listed[..i].contains(root), Cubic, "root {i} is repeated");
        }
        Ok(Algebra { powers: powers(&cubic), cubic, discriminant, roots: listed.len() })
    }

    pub fn cubic(&self) -> &Cubic {
        &self.cubic
    }

    pub fn field(&self) -> Field {
        self.cubic.field()
    }

    /// The coefficient of θʲ in θ³ = θ·θ², on 1 and a.
    pub(super) fn cube(&self, j: usize) -> &[Integer] {
        let m = self.field().degree() as usize;
        &self.powers.0[m][2 * m * self.powers.dimension() + j * m..][..m]
    }

    pub fn discriminant(&self) -> &Element {
        &self.discriminant
    }

    /// The norm of the discriminant of f, without its sign.
    pub fn discriminant_norm(&self) -> Integer {
        self.discriminant.absolute_norm().into_numerator().into()
    }

    /// At most dim E(k)[2].
    pub fn two_torsion(&self) -> usize {
        self.roots.min(2)
    }

    pub fn is_totally_real(&self) -> bool {
        self.field() == Field::RATIONAL && self.discriminant.u > 0
    }

    /// The number of infinite places of L.
    pub fn infinite_places(&self) -> usize {
        if self.field() == Field::RATIONAL && !self.is_totally_real() { 2 } else { 3 }
    }
}

/// The coordinates of z₀ + z₁·θ + z₂·θ² on the powers. The zᵢ must be integral.
pub(super) fn coordinates(z: &[Element]) -> Vector {
    let parts = z.iter().flat_map(|n| [&n.u, &n.v].into_iter().take(n.field.degree() as usize));
    parts.map(|n| Integer::from_sign_and_abs_ref(*n >= 0, n.numerator_ref())).collect()
}

fn powers(cubic: &Cubic) -> Ring {
    let (field, [c0, c1, c2]) = (cubic.field(), &cubic.0);
    let mut thetas = vec![[1, 0, 0].map(|n| field.element(n, 0))];
    for j in 0..4 {
        let [z0, z1, z2] = &thetas[j];
        thetas.push([(z2 * c0).scaled(-1), z0 - z2 * c1, z1 - z2 * c2]);
    }
    // Basis element i is a^(i mod m)·θ^(i div m).
    let m = field.degree() as usize;
    let a_powers = [0, 1, 2].map(|exponent| field.element(0, 1).pow(exponent));
    Ring::new(3 * m, |i, j| {
        coordinates(&thetas[i / m + j / m].each_ref().map(|z| z * &a_powers[i % m + j % m]))
    })
}
