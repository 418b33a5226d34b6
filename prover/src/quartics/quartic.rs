//! Binary quartics over O.

use super::integral::Integral;
use super::lattice::Vector;

/// a·x⁴ + b·x³z + c·x²z² + d·xz³ + e·z⁴, as [a, b, c, d, e].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quartic(pub [Integral; 5]);

impl Quartic {
    pub fn at(&self, [x, z]: &Vector<2>) -> Integral {
        let (mut value, mut power) = (&self.0[0] * x + &self.0[1] * z, z.clone());
        for coefficient in &self.0[2..] {
            power = power * z;
            value = value * x + coefficient * &power;
        }
        value
    }

    /// The covariant g₄ of Cremona's *Classical invariants and 2-descent on elliptic curves*.
    pub fn hessian(&self) -> Quartic {
        let [a, b, c, d, e] = &self.0;
        let [first, second] = hessian_head([a, b, c, d]);
        let [fifth, fourth] = hessian_head([e, d, c, b]);
        let third = (c * c).scaled(4) - (a * e).scaled(48) - (b * d).scaled(6);
        Quartic([first, second, third, fourth, fifth])
    }

    /// The first two coefficients of the Hessian.
    pub fn hessian_head(&self) -> [Integral; 2] {
        hessian_head([0, 1, 2, 3].map(|i| &self.0[i]))
    }

    /// g(z, x).
    pub fn reversed(&self) -> Quartic {
        Quartic([4, 3, 2, 1, 0].map(|i| self.0[i].clone()))
    }

    /// g(x + r·z, z).
    pub fn shifted(&self, r: &Integral) -> Quartic {
        let mut coefficients = self.0.clone();
        for end in (1..5).rev().filter(|_| !r.is_zero()) {
            for i in 1..=end {
                coefficients[i] = &coefficients[i - 1] * r + &coefficients[i];
            }
        }
        Quartic(coefficients)
    }

    /// g(factor·x, z).
    pub fn stretched(mut self, factor: &Integral) -> Quartic {
        let mut power = factor.clone();
        for coefficient in self.0[..4].iter_mut().rev() {
            *coefficient = &*coefficient * &power;
            power = power * factor;
        }
        self
    }

    /// g(x·first + z·second).
    pub fn on(&self, first: &Vector<2>, second: &Vector<2>) -> Quartic {
        let [left, right] = [0, 1].map(|i| [&first[i], &second[i]]);
        let (mut value, mut power) = (vec![self.0[0].clone()], right.map(Clone::clone).to_vec());
        for (i, coefficient) in self.0.iter().enumerate().skip(1) {
            if i > 1 {
                power = times_linear(&power, right);
            }
            let terms = times_linear(&value, left).into_iter().zip(&power);
            value = terms.map(|(x, y)| x + coefficient * y).collect();
        }
        Quartic(value.try_into().expect("four linear factors make a quartic"))
    }
}

fn hessian_head([a, b, c, d]: [&Integral; 4]) -> [Integral; 2] {
    [(b * b).scaled(3) - (a * c).scaled(8), (b * c).scaled(4) - (a * d).scaled(24)]
}

/// The product of a binary form and a linear one.
fn times_linear(form: &[Integral], [high, low]: [&Integral; 2]) -> Vec<Integral> {
    let inner = form.windows(2).map(|pair| &pair[0] * low + &pair[1] * high);
    [&form[0] * high].into_iter().chain(inner).chain([&form[form.len() - 1] * low]).collect()
}
