//! Linear algebra on a few polynomials.

use super::poly::Poly;
use ecint_check::arith::Element;
use std::collections::BTreeSet;

/// The determinant of a small square matrix, by minors.
pub fn determinant(rows: &[Vec<Poly>]) -> Poly {
    let (first, others) = rows.split_first().expect("the matrix is not empty");
    if others.is_empty() {
        return first[0].clone();
    }
    let mut sum = first[0].number(0);
    for (j, entry) in first.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
        let minor: Vec<_> = others.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect();
        let term = entry * determinant(&minor);
        sum = if j % 2 == 0 { sum + term } else { sum - term };
    }
    sum
}

/// Sylvester's resultant in one unknown, in which the two degrees are small and not both 0.
pub fn resultant(f: &Poly, g: &Poly, unknown: usize) -> Poly {
    let (m, n) = (f.degree(unknown) as usize, g.degree(unknown) as usize);
    let zeros = |count| vec![f.number(0); count];
    let shifts = |h: &Poly, count: usize| -> Vec<_> {
        let coefficients = h.coefficients(unknown);
        (0..count)
            .map(|i| [zeros(i), coefficients.clone(), zeros(count - 1 - i)].concat())
            .collect()
    };
    determinant(&[shifts(f, n), shifts(g, m)].concat())
}

/// The numbers cᵢ with Σ cᵢ·termsᵢ = target, if there is just one choice.
pub fn combination(terms: &[Poly], target: &Poly) -> Option<Vec<Element>> {
    let columns = || terms.iter().chain([target]).map(|column| &column.0);
    let monomials: BTreeSet<_> = columns().flat_map(|f| f.terms().map(|term| term.0)).collect();
    let row = |&monomial| columns().map(|f| f.coefficient(monomial)).collect();
    let mut rows: Vec<Vec<_>> = monomials.iter().map(row).collect();

    for i in 0..terms.len() {
        let (index, inverse) = (i..rows.len()).find_map(|j| Some((j, rows[j][i].inverse()?)))?;
        rows.swap(i, index);
        let pivot: Vec<_> = rows[i].iter().map(|entry| entry * &inverse).collect();
        for row in &mut rows {
            *row = row.iter().zip(&pivot).map(|(entry, step)| entry - step * &row[i]).collect();
        }
        rows[i] = pivot;
    }
    let mut values: Vec<_> = rows.into_iter().filter_map(|mut row| row.pop()).collect();
    values.split_off(terms.len()).iter().all(Element::is_zero).then_some(values)
}
