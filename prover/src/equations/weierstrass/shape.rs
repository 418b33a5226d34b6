//! The kind of curve that a polynomial in two unknowns defines.

use ecint_check::arith::{Element, Polynomial};

/// The exponents of x and of y.
type Monomial = (u32, u32);

/// The terms of a to g, with their signs in a·y² + b·xy + c·y − d·x³ − e·x² − f·x − g.
const TERMS: [(Monomial, i32); 7] =
    [((0, 2), 1), ((1, 1), 1), ((0, 1), 1), ((3, 0), -1), ((2, 0), -1), ((1, 0), -1), ((0, 0), -1)];
const WANTED: &str =
    "what is taken here is a*y^2 + b*x*y + c*y = d*x^3 + e*x^2 + f*x + g, with a and d not 0";

/// a·y² + b·xy + c·y = d·x³ + e·x² + f·x + g.
pub struct Shape {
    /// The numbers a to g.
    pub coefficients: [Element; 7],
    /// Whether the first unknown is y.
    pub is_transposed: bool,
}

impl Shape {
    /// `None` unless a polynomial in two unknowns has this shape, with a and d not 0.
    pub fn of(polynomial: &Polynomial) -> Option<Shape> {
        let monomials = monomials(polynomial);
        let is_transposed = is_weierstrass(&transposed(&monomials));
        (is_transposed || is_weierstrass(&monomials)).then_some(())?;
        let coefficients = TERMS.map(|((i, j), sign)| {
            polynomial.coefficient(if is_transposed { [j, i, 0] } else { [i, j, 0] }).scaled(sign)
        });
        // It makes no difference which side the square stood on.
        let sign = if coefficients[0] < polynomial.field().element(0, 0) { -1 } else { 1 };
        Some(Shape {
            coefficients: coefficients.map(|coefficient| coefficient.scaled(sign)),
            is_transposed,
        })
    }
}

fn monomials(polynomial: &Polynomial) -> Vec<Monomial> {
    polynomial.terms().map(|([i, j, _], _)| (i, j)).collect()
}

/// Whether these are the monomials of such an equation, with the first unknown cubed.
fn is_weierstrass(monomials: &[Monomial]) -> bool {
    [(0, 2), (3, 0)].iter().all(|leading| monomials.contains(leading))
        && monomials.iter().all(|monomial| TERMS.iter().any(|(term, _)| term == monomial))
}

fn transposed(monomials: &[Monomial]) -> Vec<Monomial> {
    monomials.iter().map(|&(i, j)| (j, i)).collect()
}

/// Names an equation of another shape for what it is.
pub fn refusal(polynomial: &Polynomial) -> String {
    let monomials = &monomials(polynomial);
    let top = |degree: fn(&Monomial) -> u32| monomials.iter().map(degree).max().unwrap_or(0);
    let (total, least) = (top(|(i, j)| i + j), top(|m| m.0).min(top(|m| m.1)));
    let cover = double_cover(monomials).or_else(|| double_cover(&transposed(monomials)));
    let kind = match (total, least, cover) {
        (1, ..) => "a line, of genus 0".to_string(),
        (2, ..) => "a conic, of genus 0".to_string(),
        (_, 1, _) => "linear in one unknown, and so a curve of genus 0".to_string(),
        (4, _, Some(4)) => "a quartic, whose integral points are not those of its Jacobian".into(),
        (_, _, Some(degree @ 5..)) => format!("a hyperelliptic equation of degree {degree}"),
        (3, ..) => {
            "a general cubic, whose integral points are not those of a Weierstrass model".into()
        }
        (4, ..) => "a plane quartic".to_string(),
        _ => format!("a plane curve of degree {total}"),
    };
    format!("this is {kind}; {WANTED}")
}

/// For y² + h(x)·y = f(x), the greater of 2·deg h and deg f.
fn double_cover(monomials: &[Monomial]) -> Option<u32> {
    let degree = |monomial: &Monomial| match *monomial {
        (0, 2) => Some(0),
        (i, 1) => Some(2 * i),
        (i, 0) => Some(i),
        _ => None,
    };
    let degrees: Option<Vec<_>> = monomials.iter().map(degree).collect();
    degrees.filter(|_| monomials.contains(&(0, 2)))?.into_iter().max()
}
