//! Singular: a discriminant vanishes, so the member is no curve of genus 1.

use crate::Checked;
use crate::arith::{Element, Monomial, Polynomial};
use crate::theorem::System;
use crate::work;

/// The monomials of a ternary quadratic form.
const QUADRATIC: [Monomial; 6] = [[2, 0, 0], [0, 2, 0], [0, 0, 2], [1, 1, 0], [1, 0, 1], [0, 1, 1]];

/// Whether each case is one equation, and is a singular plane cubic or double cover of the line.
pub fn is_singular(system: &System) -> Checked<bool> {
    let mut singular = true;
    for case in system.cases() {
        singular &= match &case[..] {
            [f] if f.terms().all(|([i, j, _], _)| i + j <= 3) => is_singular_cubic(f)?,
            [f] => is_singular_cover(f, 0)? || is_singular_cover(f, 1)?,
            _ => false,
        };
    }
    Ok(singular)
}

/// By Sylvester, the discriminant of a cubic form is, up to a constant, the determinant of the
/// partial derivatives of the form and of its Hessian.
fn is_singular_cubic(f: &Polynomial) -> Checked<bool> {
    let terms = f.terms().map(|([i, j, _], c)| ([i, j, 3 - i - j], c.clone()));
    let first = gradient(&Polynomial::new(f.field(), terms)?)?;
    let second = first.iter().map(gradient).collect::<Checked<Vec<_>>>()?;
    let mut hessian = Polynomial::zero(f.field());
    for [i, j, k] in [[0, 1, 2], [1, 2, 0], [2, 0, 1]] {
        let minor =
            second[1][j].times(&second[2][k])?.minus(&second[1][k].times(&second[2][j])?)?;
        hessian = hessian.plus(&second[0][i].times(&minor)?)?;
    }
    let forms = [first, gradient(&hessian)?].concat();
    is_degenerate(forms.iter().map(|form| QUADRATIC.map(|m| form.coefficient(m))).collect())
}

fn gradient(f: &Polynomial) -> Checked<Vec<Polynomial>> {
    let derivative = |unknown: usize| {
        let terms = f.terms().filter(|(monomial, _)| monomial[unknown] > 0).map(|(mut m, c)| {
            m[unknown] -= 1;
            (m, c.scaled(m[unknown] + 1))
        });
        Polynomial::new(f.field(), terms)
    };
    (0..3).map(derivative).collect()
}

/// Whether six rows are linearly dependent, by Gauss's elimination.
fn is_degenerate(mut rows: Vec<[Element; 6]>) -> Checked<bool> {
    for column in 0..6 {
        let pivot = |(i, row): (usize, &[Element; 6])| Some((i, row[column].inverse()?));
        let Some((i, inverse)) = rows.iter().enumerate().find_map(pivot) else { return Ok(true) };
        let pivot = rows.swap_remove(i);
        for row in &mut rows {
            let factor = &row[column] * &inverse;
            for (entry, above) in row.iter_mut().zip(&pivot) {
                work::spend(2, work::exact(entry.bits() + above.bits() + factor.bits()))?;
                *entry = &*entry - above * &factor;
            }
        }
    }
    Ok(false)
}

/// Whether f = A·v² + B·v + C in this unknown v, and B² − 4AC is a binary quartic with 4I³ = J².
fn is_singular_cover(f: &Polynomial, v: usize) -> Checked<bool> {
    let part = |power: u32| {
        let terms = f.terms().filter(|(monomial, _)| monomial[v] == power);
        Polynomial::new(f.field(), terms.map(|(m, c)| ([m[1 - v], 0, 0], c.clone())))
    };
    let four = f.field().element(4, 0);
    let quartic = part(1)?.pow(2)?.minus(&part(2)?.times(&part(0)?)?.scaled(&four)?)?;
    let [a, b, c, d, e] = &[4, 3, 2, 1, 0].map(|power| quartic.coefficient([power, 0, 0]));
    work::spend(50, work::exact(6 * [a, b, c, d, e].map(Element::bits).iter().sum::<u64>()))?;
    let i = (a * e).scaled(12) - (b * d).scaled(3) + c * c;
    let j = (a * c * e).scaled(72) + (b * c * d).scaled(9)
        - (a * d * d + b * b * e).scaled(27)
        - c.pow(3).scaled(2);
    Ok(f.degree(v) <= 2 && quartic.degree(0) <= 4 && i.pow(3).scaled(4) == j.pow(2))
}
