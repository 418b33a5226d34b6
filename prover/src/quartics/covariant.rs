//! The covariant of Stoll and Cremona: the Hermitian form h with 6h² = Σ |g₄ − 12φ·g|/|f′(φ)|,
//! over the roots φ of the cubic, shifted to trace 0. It has determinant 1.

use super::integral::Integral;
use super::quartic::Quartic;
use malachite::Integer;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Two roots that are closer than this, relative to the third, are measured from their centre.
const CLOSE: f64 = 1e-5;

/// The roots of X³ − 3I·X − J, which are the 3φ.
pub struct Resolvent {
    /// An exact centre, as a numerator and a denominator.
    centre: [Integral; 2],
    /// The roots less the centre, in units of 2^exponent.
    offsets: [Complex64; 3],
    exponent: i64,
}

/// h(x, z) = |x + shift·z|²/height + height·|z|², a point of hyperbolic space.
#[derive(Clone, Copy, Debug)]
pub struct Covariant {
    pub shift: Complex64,
    pub log2_height: f64,
}

pub fn abs(z: Complex64) -> f64 {
    libm::hypot(z.re, z.im)
}

/// An n-th root.
fn root(z: Complex64, n: f64) -> Complex64 {
    turn(libm::atan2(z.im, z.re) / n) * libm::pow(abs(z), 1.0 / n)
}

fn turn(angle: f64) -> Complex64 {
    Complex64::new(libm::cos(angle), libm::sin(angle))
}

impl Resolvent {
    pub fn new([i, j]: &[Integral; 2]) -> Resolvent {
        let exponent = (i.bits() / 2).max(j.bits() / 3);
        let (small_i, small_j) = (i.float(2 * exponent), j.float(3 * exponent));
        let radical = root((j * j - (i * i * i).scaled(4)).float(6 * exponent), 2.0);
        if abs(radical) < CLOSE * abs(small_j) {
            // The roots are c ± δ and −2c, nearly, for c = −J/2I and 12δ² = (4I³ − J²)/I².
            let delta = radical / small_i * Complex64::new(0.0, 12f64.sqrt().recip());
            let offsets = [delta, -delta, small_j / small_i * 1.5];
            return Resolvent { centre: [-j.clone(), i.scaled(2)], offsets, exponent };
        }
        // Cardano's formula, with the sign that does not cancel.
        let sign = if abs(small_j + radical) >= abs(small_j - radical) { 1.0 } else { -1.0 };
        let term = root((small_j + radical * sign) / 2.0, 3.0);
        let terms = [0.0, 1.0, 2.0].map(|n| term * turn(n * TAU / 3.0));
        let centre = [0, 1].map(|n| Integral::new(i.field, n, 0));
        Resolvent { centre, offsets: terms.map(|term| term + small_i / term), exponent }
    }

    /// The covariant of quartic/denominator, which must have these invariants. `None` if it is
    /// beyond the range of floats.
    pub fn covariant(&self, quartic: &Quartic, denominator: &Integer) -> Option<Covariant> {
        // Times `scale`, the first two coefficients of g₄ − 12φ·g are fixed − offset·moving.
        let [above, below] = &self.centre;
        let (head, scale) = (quartic.hessian_head(), below.scaled(denominator * denominator));
        let plain = [0, 1].map(|n| quartic.0[n].scaled(denominator << 2u32));
        let fixed = [0, 1].map(|n| &head[n] * below - &plain[n] * above);
        let moving = plain.map(|x| x * below);
        let size = fixed[0].bits().max(moving[0].bits() + self.exponent);
        let fixed = fixed.map(|x| x.float(size));
        let moving = moving.map(|x| x.float(size - self.exponent));

        // The sum is 6h², and its derivative along z at (1, 0) is 12h²·shift.
        let (mut sum, mut derivative) = (0.0, Complex64::default());
        for (n, offset) in self.offsets.iter().enumerate() {
            let slope = (offset - self.offsets[(n + 1) % 3]) * (offset - self.offsets[(n + 2) % 3]);
            let [value, next] = [0, 1].map(|i| fixed[i] - offset * moving[i]);
            let weight = 9.0 / abs(slope);
            sum += weight * abs(value);
            if abs(value) > 0.0 {
                derivative += next * (value.conj() / abs(value)) * (weight / 2.0);
            }
        }
        let scale_size = abs(scale.float(scale.bits()));
        let bits = (size - scale.bits() - 2 * self.exponent) as f64;
        let log2_height = -(libm::log2(sum / 6.0 / scale_size) + bits) / 2.0;
        let shift = derivative / (2.0 * sum);
        (log2_height.is_finite() && abs(shift).is_finite())
            .then_some(Covariant { shift, log2_height })
    }
}
