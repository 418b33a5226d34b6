//! Tate's algorithm. It shifts the model within O and never divides, so no prime need be principal.

use super::points::c6;
use crate::arith::field::approximate;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Prime};
use ecint_check::certificate::Kodaira;
use ecint_check::curve::{Curve, LocalData};
use malachite::Rational;

const DOING: &str = "running Tate's algorithm";
/// Those of a1, a2, a3, a4 and a6.
const WEIGHTS: [i64; 5] = [1, 2, 3, 4, 6];

/// The type at a bad prime, and the shift r, s, t whose valuations show it.
pub fn minimal_model(curve: &Curve, prime: &Prime) -> (LocalData, [Element; 3]) {
    minimal_model_within(curve, prime, Deadline::never()).expect("only the deadline is an error")
}

/// As [`minimal_model`]. Above 2 and 3, a high valuation can take thousands of steps.
pub fn minimal_model_within(
    curve: &Curve,
    prime: &Prime,
    deadline: Deadline,
) -> Result<(LocalData, [Element; 3]), Error> {
    deadline.check(DOING)?;
    let shift = [0, 0, 0].map(|n| curve.field.element(n, 0));
    let delta = prime.valuation(&curve.discriminant);
    let mut state = State { prime, model: curve.clone(), shift, scale: 0, delta, deadline };
    let kodaira = match state.semistable() {
        Some(kodaira) => kodaira,
        None if prime.below < 5u32 => state.search()?,
        None => state.closed_form(),
    };
    Ok((state.local_data(kodaira), state.shift))
}

/// One of the three coordinates of a shift.
#[derive(Clone, Copy)]
enum Along {
    R,
    S,
    T,
}

struct State<'a> {
    prime: &'a Prime,
    model: Curve,
    shift: [Element; 3],
    scale: i64,
    /// The valuation of the discriminant of the given model.
    delta: i64,
    deadline: Deadline,
}

impl State<'_> {
    fn local_data(&self, kodaira: Kodaira) -> LocalData {
        let (prime, r) = (self.prime.clone(), self.shift[0].clone());
        LocalData { prime, r, scale: self.scale, kodaira }
    }

    fn shown(&self, types: &[Kodaira]) -> Option<Kodaira> {
        types.iter().copied().find(|&kodaira| self.local_data(kodaira).shows_type(&self.model))
    }

    fn semistable(&self) -> Option<Kodaira> {
        self.shown(&[Kodaira::I((self.delta - 12 * self.scale) as u32)])
    }

    fn apply(&mut self, shift: [Element; 3]) {
        self.model = self.model.shifted(&shift);
        let ([r, s, t], [new_r, new_s, new_t]) = (&self.shift, shift);
        self.shift = [r + &new_r, s + new_s, t + new_t + s * new_r];
    }

    /// Away from 6: complete the square and the cube, or for I*n move to the double root.
    fn closed_form(&mut self) -> Kodaira {
        let (curve, prime) = (&self.model, self.prime);
        let (c4, c6) = (curve.c4(), c6(curve));
        self.scale = (prime.valuation(&c4) / 4).min(prime.valuation(&c6) / 6);
        let delta = self.delta - 12 * self.scale;
        let mut twelve_r = curve.b[0].clone();
        if let Some(inverse) = c4.inverse().filter(|_| 3 * prime.valuation(&c4) < self.delta) {
            twelve_r = twelve_r + c6 * inverse;
        }
        let integral = |x: &Element, over| {
            approximate(&x.scaled(Rational::from_signeds(-1, over)), prime, self.delta as u64)
        };
        let r = integral(&twelve_r, 12);
        let t = integral(&(&curve.a[2] + &r * &curve.a[0]), 2);
        self.apply([r, integral(&curve.a[0], 2), t]);
        let starred = Kodaira::IStar((delta - 6).max(0) as u32);
        let types = [Kodaira::II, Kodaira::III, Kodaira::IV, starred];
        let last = [Kodaira::IVStar, Kodaira::IIIStar, Kodaira::IIStar];
        self.semistable()
            .or(self.shown(&types))
            .or(self.shown(&last))
            .expect("the model is minimal")
    }

    /// Above 2 and 3: Tate's steps, with each shift found among the residues.
    fn search(&mut self) -> Result<Kodaira, Error> {
        loop {
            // A scaling that needs no shift is made in one step, however large it is.
            let orders = self.model.a.iter().zip(WEIGHTS).map(|(a, i)| self.prime.valuation(a) / i);
            self.scale = orders.min().unwrap_or(0).max(self.scale);
            if let Some(kodaira) = self.semistable() {
                return Ok(kodaira);
            } else if let Some(kodaira) = self.additive()? {
                return Ok(kodaira);
            }
            self.scale += 1;
        }
    }

    /// The additive type, or `None` if the scaled model is not minimal.
    fn additive(&mut self) -> Result<Option<Kodaira>, Error> {
        // The singular point is where ψ₂² and ψ₃ vanish; after the shift they are b6 and b8.
        let scale = self.scale;
        self.find(Along::R, 0, |model, prime| {
            prime.valuation(&model.b[2]) > 6 * scale && prime.valuation(&model.b[3]) > 8 * scale
        })?;
        self.reach(Along::T, 0, [0, 0, 1, 1, 1])?;
        self.reach(Along::S, 0, [1, 1, 1, 1, 1])?;
        if let Some(kodaira) = self.shown(&[Kodaira::II, Kodaira::III, Kodaira::IV]) {
            return Ok(Some(kodaira));
        }
        self.reach(Along::T, 1, [1, 1, 2, 2, 3])?;
        if let Some(kodaira) = self.shown(&[Kodaira::IStar(0)]) {
            return Ok(Some(kodaira));
        }
        self.reach(Along::R, 1, [1, 1, 2, 3, 4])?;
        if self.prime.valuation(&self.model.a[1]) == 2 * scale + 1 {
            return (1..).find_map(|n| self.starred(n).transpose()).transpose();
        } else if let Some(kodaira) = self.shown(&[Kodaira::IVStar]) {
            return Ok(Some(kodaira));
        }
        self.reach(Along::T, 2, [1, 2, 3, 3, 5])?;
        Ok(self.shown(&[Kodaira::IIIStar, Kodaira::IIStar]))
    }

    /// I*n if the model shows it. Otherwise moves on to the valuations of the next n.
    fn starred(&mut self, n: i64) -> Result<Option<Kodaira>, Error> {
        let kodaira = self.shown(&[Kodaira::IStar(n as u32)]);
        if kodaira.is_none() {
            let along = if n % 2 == 1 { Along::T } else { Along::R };
            self.reach(along, (n + 3) / 2, [1, 1, (n + 5) / 2, (n + 6) / 2, n + 4])?;
        }
        Ok(kodaira)
    }

    /// Shifts until the scaled coefficients have at least these valuations.
    fn reach(&mut self, along: Along, power: i64, floors: [i64; 5]) -> Result<(), Error> {
        let scale = self.scale;
        self.find(along, power, |model, prime| {
            let mut coefficients = model.a.iter().zip(WEIGHTS).zip(floors);
            coefficients.all(|((a, weight), floor)| prime.valuation(a) >= floor + weight * scale)
        })
    }

    /// Applies the shift by π^power times a residue, on the scaled model, that meets the goal.
    fn find(
        &mut self,
        along: Along,
        power: i64,
        goal: impl Fn(&Curve, &Prime) -> bool,
    ) -> Result<(), Error> {
        self.deadline.check(DOING)?;
        if goal(&self.model, self.prime) {
            return Ok(());
        }
        let (field, Prime { below, root, .. }) = (self.model.field, self.prime);
        let (q, at_root) =
            (field.element(below, 0), field.element(root.clone().unwrap_or_default(), -1));
        let uniformiser = if self.prime.valuation(&q) == 1 { q } else { at_root };
        let (position, weight) = match along {
            Along::R => (0, 2),
            Along::S => (1, 1),
            Along::T => (2, 3),
        };
        let step = uniformiser.pow((power + weight * self.scale) as u64);
        let size = u32::try_from(below).expect("the prime is 2 or 3");
        let residues =
            (1..if root.is_some() { size } else { size * size }).map(|n| (n % size, n / size));
        let mut shifts = residues.map(|(u, v)| {
            [0, 1, 2].map(|i| {
                if i == position { &step * field.element(u, v) } else { field.element(0, 0) }
            })
        });
        let meets_goal = |shift: &_| goal(&self.model.shifted(shift), self.prime);
        let shift = shifts.find(|shift| self.deadline.passed() || meets_goal(shift));
        self.deadline.check(DOING)?;
        self.apply(shift.expect("a repeated root over a finite field is rational"));
        Ok(())
    }
}
