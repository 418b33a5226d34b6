//! The constant factor of γ, which changes no pairing.

use crate::quartics::integral::make_primitive;
use crate::quartics::lattice::Lattice;
use crate::quartics::reduction::Image;
use crate::quartics::{Integral, Place};
use ecint_check::arith::Element;
use ecint_check::pairing::Quadratic;

/// A factor that makes γ integral, with a content whose norm is about √|D| at most.
pub fn clearing(gamma: &Quadratic) -> Element {
    let mut cleared = Integral::cleared(&gamma.0);
    let field = cleared[0].field;
    if field.degree() == 2 {
        // The conjugate of the content is a rational multiple of its inverse.
        let a = Integral::new(field, 0, 1);
        let generators = cleared.iter().flat_map(|c| [[c.conjugate()], [c.conjugate() * &a]]);
        let mut ideal = Lattice { basis: generators.collect() }.echelon();
        ideal.reduce(|[x]| Image::new([x.float(x.bits())], x.bits()));
        cleared = cleared.map(|c| c * &ideal.basis[0][0]);
    }
    make_primitive(&mut cleared);
    let mut ratios =
        cleared.iter().zip(&gamma.0).filter_map(|(new, old)| Some(new.element() * old.inverse()?));
    ratios.next().expect("the coefficients of H(g) span L, so γ is not 0")
}

/// A small integer of k whose product with each value is a square at its place above 2. The values
/// are not 0. There are at most 64 classes, and each has a member with coordinates up to 32.
pub fn to_squares(places: &[Place], values: &[Element]) -> Element {
    let field = values[0].field;
    let integral = |value: &Element| {
        let [denominator, numerator] = Integral::cleared(&[field.element(1, 0), value.clone()]);
        numerator * denominator
    };
    let values: Vec<_> = values.iter().map(integral).collect();
    let shell = |radius: i64| {
        let reach = if field.degree() == 1 { 0 } else { radius };
        let square = (-reach..=reach).flat_map(move |v| (-radius..=radius).map(move |u| (u, v)));
        square.filter(move |(u, v)| u.abs().max(v.abs()) == radius)
    };
    let works = |t: &Integral| places.iter().zip(&values).all(|(v, y)| v.is_square(&(t * y)));
    let mut candidates = (1..).flat_map(shell).map(|(u, v)| Integral::new(field, u, v));
    candidates.find(works).expect("the list has no end").element()
}
