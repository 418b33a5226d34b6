//! A case that no scaling turns into a Weierstrass equation.
//!
//! The proofs with no curve come first, since they need no rank. Then comes a polynomial map, and
//! last any map, which serves only over Z.

use super::case::{Case, Derivation};
use super::draft::Draft;
use crate::arith::factor::Factorer;
use crate::basis::Basis;
use crate::curve::small_sums;
use crate::equations::general::{self, Descended};
use crate::equations::obstacle::Obstacle;
use crate::equations::poly::Poly;
use crate::equations::triangle::Triangle;
use crate::equations::view::View;
use crate::equations::way::Way;
use crate::equations::{elementary, search};
use crate::question::{Error, Options};
use ecint_check::arith::Field;
use ecint_check::equations::proof::{General, Map};
use ecint_check::equations::{FIBRES, Found, over_group, over_points, over_squares};
use ecint_check::{Judged, Method, work};
use serde::Serialize;

/// The highest degree of one equation, and of each of two.
const DEGREES: [u32; 2] = [64, 8];
/// The most bits of a coefficient, times the degree.
const SIZE: u64 = 1 << 14;

pub fn derive(case: &mut Case) -> Result<Derivation, Error> {
    let equations: Vec<_> = case.polynomials.iter().map(|f| Poly(f.clone()).primitive()).collect();
    equations.iter().try_for_each(|f| is_within_reach(f, equations.len()))?;
    let triangles = Triangle::all(&equations);
    search_for_zeros(case, &equations, &triangles);

    let has_primes = !case.ring().primes().is_empty();
    let over_z = case.ring().field() == Field::RATIONAL && !has_primes;
    let views = View::all(&triangles);
    let obstacle = views.is_empty().then(|| Obstacle::of(&triangles));
    if over_z
        && obstacle.is_none_or(Obstacle::is_curved)
        && let Some(record) = elementary::local(&equations)
    {
        let mut draft = Draft::default();
        draft.push("local", &[], &record)?;
        return Ok(Derivation { draft, zeros: Vec::new() });
    }
    if let Some(obstacle) = obstacle {
        return Err(Error::OutOfScope(obstacle.reason(equations.len())));
    }
    if has_primes {
        return refuse(
            "S-integers are served only on an equation of the shape y^2 = cubic in x, with terms in x*y and y allowed; this one can be solved in integers",
        );
    }
    if over_z && let Some(record) = elementary::squeeze(&views) {
        let found = in_time(case.options, || over_squares(&record))?;
        return finish(Draft::default(), "squeeze", &[], &record, found);
    }

    let factorer = Factorer { hints: case.options.factors, deadline: case.options.deadline };
    if let Some(way) = Way::integral(&views, factorer)? {
        return by_integral_points(case, &way).inspect_err(|_| recover(case, &way));
    }
    if !over_z {
        return refuse(
            "this equation has genus 1, but its shape is served only over Z; over an imaginary quadratic order it needs a polynomial map to an elliptic curve, as even quartics, cubic Thue equations and pairs of Pell equations have",
        );
    }
    if case.options.prime.is_some()
        || case.options.method.is_some_and(|it| it != Method::Logarithms)
    {
        return refuse(
            "Chabauty's method does not apply to this shape of equation; only elliptic logarithms do",
        );
    }
    let ways = Way::rational(&views, case.met, factorer)?;
    let way = ways.first().ok_or_else(no_map)?;
    by_basis(case, &ways).inspect_err(|_| recover(case, way))
}

fn is_within_reach(f: &Poly, count: usize) -> Result<(), Error> {
    let (degree, most) = (f.total_degree(), DEGREES[count - 1]);
    if degree > most {
        return refuse(&format!("an equation has the degree {degree}, and the limit is {most}"));
    }
    let bits = f.0.terms().map(|(_, value)| value.bits()).max().unwrap_or(0);
    match SIZE / u64::from(degree.max(1)) {
        most if bits > most => refuse(&format!(
            "a coefficient has {bits} bits, and the limit in this degree is {most}"
        )),
        _ => Ok(()),
    }
}

/// What this meets is reported if there is no proof, and helps the search for generators.
fn search_for_zeros(case: &mut Case, equations: &[Poly], triangles: &[Triangle]) {
    case.options.report("search for solutions");
    let deadline = case.options.deadline;
    for triangle in triangles {
        case.met.extend(search::over_integers(triangle, deadline));
        if !case.ring().primes().is_empty() {
            let points = search::over_fractions(&triangle.links[0], deadline);
            case.met.extend(points.iter().flat_map(|point| triangle.completed(point)));
        }
    }
    if triangles.is_empty() {
        case.met.extend(search::in_box(equations, deadline));
    }
}

fn by_integral_points(case: &mut Case, way: &Way) -> Result<Derivation, Error> {
    let (image, _) = way.view.image(&way.morphism).ok_or_else(no_map)?;
    let (conductor, equations) = (case.ring().conductor(), way.view.triangle.record());
    let record = Map { conductor, equations, image };

    let (curve, mut draft) = (&way.morphism.curve, Draft::default());
    let known = way.images(case.met, case.options.deadline);
    let (points, list) = case.integral_points(&mut draft, curve, &known)?;
    let found = in_time(case.options, || over_points(curve, &points, &record))?;
    finish(draft, "map", &[list], &record, found)
}

fn by_basis(case: &mut Case, ways: &[Way]) -> Result<Derivation, Error> {
    let (first, options) = (&ways[0], case.options);
    let known = first.images(case.met, options.deadline);
    let (mut basis, settled) =
        case.with_group(&first.morphism.curve, &known, |group| Basis::find(group, options))?;
    let reduce = |shape| general::reduce(ways, &basis.group, shape, options);
    let (way, reduction, logarithms) = match basis.shape.as_mut().map(reduce).transpose()? {
        Some(Descended { way, reduction, logarithms }) => (way, Some(reduction), Some(logarithms)),
        None => (first.clone(), None, None),
    };
    let (image, denominator) = way.view.image(&way.morphism).ok_or_else(no_map)?;
    let (equations, denominator) = (way.view.triangle.record(), denominator.written());
    let record = General { equations, denominator, image, reduction };

    let geometry = logarithms.as_ref().zip(basis.shape.as_ref().map(|shape| &shape.gram));
    let found = in_time(options, || over_group(&basis.group, geometry, &record))?;
    let mut draft = Draft::default();
    let premise = draft.basis(settled, basis.record(logarithms.as_ref()))?;
    finish(draft, "general", &[premise], &record, found)
}

/// Runs the checker's way back to the zeros, until the deadline.
fn in_time(options: &Options, job: impl FnOnce() -> Judged<Found>) -> Result<Found, Error> {
    options.report("fibres");
    let deadline = options.deadline;
    work::watched(move |_| !deadline.passed(), job).or_else(|refusal| {
        deadline.check("going back from the curve to the solutions")?;
        match refusal.rule {
            FIBRES => {
                refuse("the equations factor: at some values of two unknowns, the third is free")
            }
            _ => Err(refusal.into()),
        }
    })
}

fn finish(
    mut draft: Draft,
    rule: &str,
    premises: &[u32],
    record: &impl Serialize,
    found: Found,
) -> Result<Derivation, Error> {
    draft.push(rule, premises, record)?;
    Ok(Derivation { draft, zeros: found.zeros.into_iter().collect() })
}

/// With no proof, the points that were found on the curve may still give solutions.
fn recover(case: &mut Case, way: &Way) {
    /// The fibres of so many of the smallest sums take a few hundredths of a second.
    const SUMS: usize = 300;
    let mut sums = small_sums(&way.morphism.curve, &case.findings.points);
    sums.sort_by_key(|point| point.bits());
    sums.truncate(SUMS);
    case.met.extend(way.zeros_over(&sums));
}

fn refuse<T>(reason: &str) -> Result<T, Error> {
    Err(Error::OutOfScope(reason.to_string()))
}

fn no_map() -> Error {
    Error::Failed(
        "the equation maps to an elliptic curve, but no map of a small enough degree was found"
            .to_string(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::random::Random;
    use crate::input::{Asked, Given, read_question};
    use crate::prove::findings::Findings;

    /// Two proofs that share only the way back from X must give the same zeros.
    #[track_caller]
    fn assert_agree(text: &str) {
        let options = &Options::default();
        let factorer = Factorer { hints: &[], deadline: options.deadline };
        let Asked::Question(question) = &read_question(text, &Given::default()).unwrap().asked
        else {
            panic!("{text} is a Weierstrass equation")
        };
        let (polynomials, findings) = (&question.system.cases()[0], &mut Findings::default());
        let case = &mut Case { question, polynomials, options, findings, met: &mut Vec::new() };
        let views =
            View::all(&Triangle::all(&Vec::from_iter(polynomials.iter().cloned().map(Poly))));

        let way = Way::integral(&views, factorer).unwrap().expect(text);
        let zeros = by_integral_points(case, &way).expect(text).zeros;
        assert!(!zeros.is_empty(), "{text}");
        let ways = Way::rational(&views, &zeros, factorer).unwrap();
        assert_eq!(by_basis(case, &ways).expect(text).zeros, zeros, "{text}");
    }

    #[test]
    fn a_polynomial_map_agrees_with_any_other_map() {
        assert_agree("x^2 + 1 = 2y^4");
        assert_agree("x^3 - x*y^2 + y^3 = 1");
        assert_agree("x^3 - 2y^3 = 47");
        assert_agree("3x^2 - 2 = y^2, 8x^2 - 7 = z^2");
    }

    /// Each has a planted solution, and a leading coefficient that is no square and no cube.
    #[test]
    fn so_it_does_on_seeded_quartics_and_thue_equations() {
        let mut random = Random(24);
        let mut between =
            |low: i64, high: i64| low + random.below((high - low + 1) as usize) as i64;
        for _ in 0..8 {
            let [a, b, x, y] = [between(2, 3), between(-9, 9), between(1, 4), between(1, 30)];
            let c = y * y - a * x.pow(4) - b * x * x;
            if c != 0 && b * b != 4 * a * c {
                assert_agree(&format!("y^2 = {a}x^4 + ({b})x^2 + ({c})"));
            }
            let [a, x, y] = [between(2, 7), between(1, 5), between(1, 3)];
            assert_agree(&format!("x^3 - {a}y^3 = {}", x.pow(3) - a * y.pow(3)));
        }
    }
}
