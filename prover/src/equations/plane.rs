//! A plane curve H(s, t) = 0 of genus 1, and its functions. s and t are the first two unknowns.

use super::linear::{combination, determinant, resultant};
use super::poly::Poly;
use ecint_check::arith::Element;

/// The values of s at which a cubic is fitted. Four values of X are needed.
const SAMPLES: usize = 7;
/// The highest degree of H. Above it the functions would outgrow the checker's polynomials.
const DEGREE: u32 = 12;

/// H is quadratic in t with a discriminant of degree 3 or 4 and no double root, or is a smooth cubic.
#[derive(Clone)]
pub struct Plane(pub Poly);

/// top/bottom, where `bottom` is in s alone.
#[derive(Clone)]
pub struct Function {
    pub top: Poly,
    pub bottom: Poly,
}

/// The same curve in coordinates in which it is quadratic in t.
pub struct Cover {
    pub plane: Plane,
    /// Its s and t, in those of the first plane.
    pub coordinates: [Poly; 2],
}

/// G, for a polynomial that is quadratic in this unknown. Its derivative S has S² = G at a zero.
pub fn discriminant(h: &Poly, unknown: usize) -> Poly {
    h.derivative(unknown).pow(2) - (h.leading(unknown) * h).scaled(4)
}

/// The form of a cubic, with the third unknown, and the matrix of its second derivatives.
pub fn projective(cubic: &Poly) -> (Poly, Vec<Vec<Poly>>) {
    let form = cubic.reindexed(|[i, j, _]| [i, j, 3 - i - j]);
    let row = |i| (0..3).map(|j| form.derivative(i).derivative(j)).collect();
    let matrix = (0..3).map(row).collect();
    (form, matrix)
}

/// By Sylvester, a cubic is smooth if its derivatives and its Hessian's span the quadratic forms.
fn is_smooth(cubic: &Poly) -> bool {
    let (form, matrix) = projective(cubic);
    let forms = [form, determinant(&matrix)];
    let quadrics: Vec<_> = forms.iter().flat_map(|f| [0, 1, 2].map(|i| f.derivative(i))).collect();
    combination(&quadrics, &cubic.number(0)).is_some()
}

/// For each slope r in K of a point at infinity: H in s′ = t − r·s and t′ = s, and s′ and t′.
pub fn projections(h: &Poly) -> impl Iterator<Item = (Poly, [Poly; 2])> {
    let (s, t) = (h.unknown(0), h.unknown(1));
    let slopes = h.part(h.total_degree()).reindexed(|[_, j, _]| [j, 0, 0]).roots(0);
    slopes.into_iter().map(move |slope| {
        (h.of(&[t.clone(), &s + t.times(&slope)]), [&t - s.times(&slope), s.clone()])
    })
}

impl From<Poly> for Function {
    fn from(top: Poly) -> Function {
        Function { bottom: top.number(1), top }
    }
}

impl Function {
    /// The same quotient, with no common factor in s.
    pub fn cancelled(top: Poly, bottom: Poly) -> Function {
        let common = top.coefficients(1).iter().fold(bottom.clone(), |all, part| all.gcd(part));
        let common = common * bottom.leading(0);
        Function { top: top.divided(&common).0, bottom: bottom.divided(&common).0 }
    }

    pub fn times(&self, factor: &Element) -> Function {
        Function { top: self.top.times(factor), bottom: self.bottom.clone() }
    }

    pub fn shifted(&self, constant: &Element) -> Function {
        Function { top: &self.top + self.bottom.times(constant), bottom: self.bottom.clone() }
    }

    pub fn plus(&self, other: &Function) -> Function {
        let common = self.bottom.gcd(&other.bottom);
        let [own, others] = [self, other].map(|f| f.bottom.divided(&common).0);
        Function { top: &self.top * &others + &other.top * own, bottom: &self.bottom * others }
    }
}

impl Plane {
    /// `None` unless H has one of the two shapes.
    pub fn new(h: Poly) -> Option<Plane> {
        let is_elliptic = match h.degree(1) {
            2 if h.total_degree() <= DEGREE => {
                let g = discriminant(&h, 1);
                matches!(g.degree(0), 3 | 4) && g.is_squarefree()
            }
            3 => h.total_degree() == 3 && is_smooth(&h),
            _ => false,
        };
        is_elliptic.then_some(Plane(h))
    }

    /// S and G with S² = G(s), if H is quadratic in t.
    pub fn quartic(&self) -> Option<(Poly, Poly)> {
        (self.0.degree(1) == 2).then(|| (self.0.derivative(1), discriminant(&self.0, 1)))
    }

    /// The plane itself if it is quadratic in t, and else one for each point at infinity over K.
    pub fn covers(&self) -> Vec<Cover> {
        if self.0.degree(1) == 2 {
            return vec![Cover {
                plane: self.clone(),
                coordinates: [0, 1].map(|i| self.0.unknown(i)),
            }];
        }
        let cover = |(h, coordinates)| Some(Cover { plane: Plane::new(h)?, coordinates });
        projections(&self.0).filter_map(cover).collect()
    }

    /// top/bottom, for a `bottom` in s, with a lower degree in t than H has.
    pub fn reduced(&self, top: &Poly, bottom: &Poly) -> Function {
        let excess = (top.degree(1) + 1).saturating_sub(self.0.degree(1));
        let factor = self.0.leading(1).pow(excess);
        Function::cancelled((top * &factor).divided(&self.0).1, bottom * factor)
    }

    pub fn product(&self, f: &Function, g: &Function) -> Function {
        self.reduced(&(&f.top * &g.top), &(&f.bottom * &g.bottom))
    }

    /// 1/f, for a function that is not 0.
    pub fn inverse(&self, f: &Function) -> Function {
        // From Σ pⱼ·fʲ = 0 comes 1/f = −(p₁ + p₂·f + …)/p₀.
        let parts = self.relation(f).coefficients(2);
        let step = |sum: Function, part: &Poly| self.product(&sum, f).plus(&part.clone().into());
        let sum = parts[1..].iter().rev().fold(self.0.number(0).into(), step);
        self.reduced(&sum.top.scaled(-1), &(sum.bottom * &parts[0]))
    }

    /// The irreducible polynomial in s and the third unknown X that vanishes at X = f.
    pub fn relation(&self, f: &Function) -> Poly {
        let Function { top, bottom } = self.reduced(&f.top, &f.bottom);
        let linear = bottom * self.0.unknown(2) - top;
        // H has a prime degree in t, so the norm of what is not a function of s is irreducible.
        let norm = if linear.degree(1) == 0 { linear } else { resultant(&self.0, &linear, 1) };
        norm.divided(&norm.content()).0.primitive()
    }

    /// The derivative df/ω by the regular differential ω. That of a polynomial is a polynomial.
    pub fn derivative(&self, f: &Function) -> Function {
        let h = &self.0;
        let flow = |g: &Poly| h.derivative(1) * g.derivative(0) - h.derivative(0) * g.derivative(1);
        let top = flow(&f.top) * &f.bottom - &f.top * flow(&f.bottom);
        match f.bottom.degree(0) {
            0 => Function { top, bottom: f.bottom.pow(2) },
            _ => self.reduced(&top, &f.bottom.pow(2)),
        }
    }

    /// c₀, …, c₃ with Y² = Σ cᵢ·Xⁱ at some values of s, if there is just one choice.
    pub fn fit(&self, x: &Function, y: &Function) -> Option<Vec<Element>> {
        let (h, field) = (&self.0, self.0.field());
        let poles = h.leading(1) * &x.bottom * &y.bottom;
        let values = (1..).map(|n: i64| field.element(n * n * n + 1, 0));
        let values = values.filter(|s| !poles.at(std::slice::from_ref(s)).is_zero());

        // The values for the k-th sample are the coefficient of the k-th power of the third unknown.
        let mut columns = vec![h.number(0); 5];
        for (k, s) in (0..).zip(values.take(SAMPLES)) {
            let at = |f: &Poly| f.of(&[s.clone().into()]);
            let (modulus, tag) = (at(h), h.unknown(2).pow(k));
            let [x, y] = [x, y].map(|f| at(&f.top).divided(&at(&f.bottom)).0);
            let terms = [x.pow(0), x.pow(1), x.pow(2), x.pow(3), y.pow(2)];
            for (column, term) in columns.iter_mut().zip(terms) {
                *column = &*column + term.divided(&modulus).1 * &tag;
            }
        }
        combination(&columns[..4], &columns[4])
    }
}
