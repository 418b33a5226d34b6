//! From a Selmer class to a quartic, through a point of the conic Q₂(z) = 0.

use super::Jacobian;
use super::integral::{Integral, dot, make_primitive};
use super::isotropic::isotropic;
use super::lattice::{Condition, Lattice, Vector};
use super::model::Model;
use super::place::Place;
use super::quartic::Quartic;
use super::reduction::Image;
use super::ternary::{Ternary, cross};
use crate::question::Deadline;
use ecint_check::arith::Element;

/// The changes of basis to try when a leading minor vanishes. Two or three are usually enough.
const SHEARS: usize = 100;

/// Two forms on k[θ]: the coefficients of θ² in αz² and in αθz².
pub struct Pencil {
    conic: Ternary,
    companion: Ternary,
    squares: Squares,
}

/// A form as Σ `forms[i]`²/`divisors[i]`.
struct Squares {
    forms: [Vector<3>; 3],
    divisors: [Integral; 3],
}

impl Squares {
    /// Completes the squares, unless a leading minor vanishes.
    fn new(Ternary(rows): &Ternary) -> Option<Squares> {
        let (first, zero) = (&rows[0][0], rows[0][0].scaled(0));
        let cofactors = cross(&rows[0], &rows[1]);
        let (second, third) = (&cofactors[2], dot(&cofactors, &rows[2]));
        let divisors = [first.clone(), first * second, second * &third];
        let middle = [zero.clone(), second.clone(), -cofactors[1].clone()];
        let forms = [rows[0].clone(), middle, [zero.clone(), zero, third]];
        divisors.iter().all(|d| !d.is_zero()).then_some(Squares { forms, divisors })
    }

    /// Passes to a sublattice on which, at this prime, the form is a multiple of a unimodular one.
    /// `None` if the conic has no point there.
    fn minimise(&self, lattice: &mut Lattice<3>, place: &Place) -> Option<()> {
        let orders = self.divisors.each_ref().map(|d| place.valuation(d));
        // Two of the terms can be given the valuation `level`, and the third that or one more.
        let mut pairs = [(0, 1, 2), (0, 2, 1), (1, 2, 0)].into_iter();
        let (i, j, k) = pairs.find(|&(i, j, _)| (orders[i] + orders[j]) % 2 == 0)?;
        let (i, j) = if orders[i] >= orders[j] { (i, j) } else { (j, i) };
        let odd = (orders[i] + orders[k]) % 2;
        let level = orders[i].max(orders[k] - odd);
        let needed = orders.map(|order| (level + order + 1) / 2);
        for (form, valuation) in self.forms.iter().zip(needed) {
            lattice.restrict(place, &Condition { form: form.clone(), valuation });
        }
        if odd == 1 {
            // With d and ℓ lowered to units, the first two terms cancel where dⱼ·ℓᵢ = √(−dᵢ·dⱼ)·ℓⱼ.
            let unit = |i: usize| place.residue(&place.lowered(&self.divisors[i], orders[i]));
            let (root, gap) = (place.sqrt(&-(unit(i) * unit(j)))?, needed[i] - needed[j]);
            let (left, right) = (place.twisted(&unit(j), gap), root.scaled(place.power(gap)));
            let form = [0, 1, 2].map(|n| &self.forms[i][n] * &left - &self.forms[j][n] * &right);
            let valuation = place.valuation(&left) + needed[i] + 1;
            lattice.restrict(place, &Condition { form, valuation });
        }
        Some(())
    }

    /// Reduces a lattice for Σ |form²/divisor|, which bounds the form and has its determinant.
    fn reduce(&self, lattice: &mut Lattice<3>) -> Vec<Image> {
        let shifts = self.divisors.each_ref().map(|d| d.bits() / 2);
        let sizes = [0, 1, 2].map(|i| self.divisors[i].float(2 * shifts[i]).norm_sqr());
        let weights = sizes.map(|size| 1.0 / size.sqrt().sqrt());
        lattice.reduce(|z| {
            let middle = &self.forms[1][1] * &z[1] + &self.forms[1][2] * &z[2];
            let values = [dot(&self.forms[0], z), middle, &self.forms[2][2] * &z[2]];
            let present = (0..3).filter(|&i| !values[i].is_zero());
            let exponent = present.map(|i| values[i].bits() - shifts[i]).max().unwrap_or(0);
            let coordinate = |i: usize| values[i].float(exponent + shifts[i]) * weights[i];
            Image::new([0, 1, 2].map(coordinate), exponent)
        })
    }
}

impl Pencil {
    /// `None` if α is a zero divisor.
    pub fn new(jacobian: &Jacobian, alpha: &[Element; 3]) -> Option<Pencil> {
        let mut power = Integral::cleared(alpha);
        let mut moments = Vec::new();
        for _ in 0..6 {
            let [low, middle, top] = power;
            let [a0, a1, a2] = jacobian.coefficients.each_ref().map(|a| a * &top);
            power = [-a0, low - a1, middle - a2];
            moments.push(top);
        }
        let (mut conic, mut companion) =
            (Ternary::hankel(&moments), Ternary::hankel(&moments[1..]));
        if dot(&cross(&conic.0[0], &conic.0[1]), &conic.0[2]).is_zero() {
            return None;
        }
        for (from, to) in [(2, 0), (1, 0), (2, 1), (0, 2), (0, 1)].into_iter().cycle().take(SHEARS)
        {
            if let Some(squares) = Squares::new(&conic) {
                return Some(Pencil { conic, companion, squares });
            }
            conic.shear(from, to);
            companion.shear(from, to);
        }
        None
    }

    /// The determinant of the conic: a multiple of the norm of α.
    pub fn determinant(&self) -> &Integral {
        &self.squares.forms[2][2]
    }

    /// A model of the covering. `places` must hold all primes of the determinant.
    pub fn model(&self, places: &[Place], deadline: Deadline) -> Option<Model> {
        let mut lattice = Lattice::whole(self.determinant().field);
        for place in places.iter().filter(|place| place.residue(self.determinant()).is_zero()) {
            self.squares.minimise(&mut lattice, place)?;
        }
        let images = self.squares.reduce(&mut lattice);
        let mut point = isotropic(&self.conic, &lattice, &images, deadline)?;
        make_primitive(&mut point);
        self.parametrise(&point, &lattice)
    }

    /// The lines through a point z₀ meet the conic again at z(y) = Q(y)·z₀ − 2B(z₀, y)·y, for y in
    /// the lattice modulo z₀. The quartic is the companion at z(y).
    fn parametrise(&self, point: &Vector<3>, lattice: &Lattice<3>) -> Option<Model> {
        let is_zero = |z: &Vector<3>| z.iter().all(Integral::is_zero);
        let first = lattice.basis.iter().find(|y| !is_zero(&cross(point, y)))?;
        let t_form = cross(point, first);
        let second = lattice.basis.iter().find(|y| !dot(&t_form, y).is_zero())?;
        let s_form = cross(second, point);
        let images = lattice.basis.iter().map(|y| [dot(&s_form, y), dot(&t_form, y)]).collect();
        let quotient = Lattice::over(images, &dot(&t_form, second)).echelon();

        // z(s·first + t·second) = s²·z[0] + s·t·z[1] + t²·z[2]
        let Ternary(gram) = self.conic.on([point, first, second]);
        let [along_first, along_second] = [1, 2].map(|i| gram[0][i].scaled(2));
        let mixed = gram[1][2].scaled(2);
        let mut z = [
            [0, 1, 2].map(|n| &gram[1][1] * &point[n] - &along_first * &first[n]),
            [0, 1, 2].map(|n| {
                &mixed * &point[n] - &along_first * &second[n] - &along_second * &first[n]
            }),
            [0, 1, 2].map(|n| &gram[2][2] * &point[n] - &along_second * &second[n]),
        ];
        make_primitive(z.as_flattened_mut());
        let Ternary(r) = self.companion.on(z.each_ref());
        let twice = |i: usize, j: usize| r[i][j].scaled(2);
        let middle = twice(0, 2) + &r[1][1];
        let quartic = Quartic([r[0][0].clone(), twice(0, 1), middle, twice(1, 2), r[2][2].clone()]);
        // Over −Q(z[1]), the quartic has the invariants of the cubic.
        Some(Model::new(&quartic, &-dot(&self.conic.polar(&z[1]), &z[1]), quotient))
    }
}
