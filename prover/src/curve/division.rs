//! Roots of division polynomials, lifted at a small prime until those in K show themselves.

use crate::arith::field::{centred, lifted_root, split};
use crate::arith::padic::{Padic, Place};
use crate::curve::points::{lift_x, multiply_within};
use crate::question::{Deadline, Error};
use ecint_check::arith::{Element, Prime, multiplicity};
use ecint_check::curve::division::{self, Ring};
use ecint_check::curve::{Curve, Point};
use malachite::base::num::arithmetic::traits::{FloorLogBase, Pow};
use malachite::base::num::factorization::traits::Primes;
use malachite::{Integer, Natural, Rational};

const DOING: &str = "finding the roots of a division polynomial";
/// Covers the constant in the bound on |x(R)|, which is about 2¹⁰ by Lemma 7, squared.
const SPARE_BITS: u32 = 30;

/// A polynomial in x with simple roots modulo any prime that `lifting_primes` allows.
#[derive(Clone, Copy)]
pub enum Division<'a> {
    /// Its roots are the x of the n-torsion, without the 2-torsion unless n = 2.
    Torsion(u32),
    /// Its roots are the x of the R with ℓ·R = ±Q, for this ℓ and x(Q).
    Preimage(u32, &'a Element),
}

/// The odd, unramified primes q ≥ 5 of good reduction that do not divide `avoid`.
pub fn lifting_primes(curve: &Curve, avoid: Natural) -> impl Iterator<Item = u32> + use<> {
    let disc = Natural::from(curve.field.disc().unsigned_abs());
    let avoid = avoid * disc * curve.discriminant.norm().into_numerator();
    u32::primes().skip(2).filter(move |&q| multiplicity(&avoid, &q.into()) == 0)
}

/// A bound on the norms of b2, b4 and b6, and so on the size of the torsion.
pub fn coefficient_norm(curve: &Curve) -> Natural {
    curve.b[..3].iter().map(|b| b.norm().into_numerator()).fold(1u32.into(), Ord::max)
}

/// A point R with ℓ·R = ±Q, for Q of infinite order.
pub fn divide(
    curve: &Curve,
    point: &Point,
    prime: u32,
    deadline: Deadline,
) -> Result<Option<Point>, Error> {
    // d·x(R) lies in O for the denominator d of x(Q), and |x(R)| is at most about ℓ²·|x(Q)|.
    let Some(x) = point.x() else { return Ok(None) };
    let (denominator, two) = (x.denominator(), curve.psi2_squared(x).norm().into_numerator());
    let avoid = &denominator * two * Natural::from(prime);
    let Some(q) = lifting_primes(curve, avoid).next() else { return Ok(None) };
    let size = coefficient_norm(curve).max(x.norm().into_numerator());
    let bound = (size * (&denominator).pow(2) * Natural::from(prime).pow(4)) << SPARE_BITS;
    let digits = bound.floor_log_base(&Natural::from(q)) as u32 / 2 + 1;
    let roots = Division::Preimage(prime, x).roots(curve, q, digits, &denominator, deadline)?;
    for root in &roots {
        deadline.check(DOING)?;
        if let Some(candidate) = lift_x(curve, root)
            && multiply_within(curve, &candidate, prime.into(), deadline)?.x() == Some(x)
        {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

impl Division<'_> {
    /// Each root modulo q^digits that has a y modulo q, as a short element over `denominator`.
    pub fn roots(
        self,
        curve: &Curve,
        q: u32,
        digits: u32,
        denominator: &Natural,
        deadline: Deadline,
    ) -> Result<Vec<Element>, Error> {
        let (field, primes) = (curve.field, Prime::above(curve.field, q));
        let mut roots = self.local_roots(curve, &primes[0], digits, deadline)?;
        if let [first, second] = &primes[..] {
            // u + v·a takes the value x at the first prime and y at the second.
            let place = Place::new(first, digits);
            let [r, s] = [first, second]
                .map(|prime| lifted_root(prime, digits.into()).map(|r| place.integer(r)));
            let (r, s) = r.zip(s).expect("the prime splits");
            let slope = field.element(integer(&(&r - s).inverse(), digits).u, 0);
            let offset = field.element(integer(&r, digits).u, -1) * slope;
            let others = self.local_roots(curve, second, digits, deadline)?;
            let pairs = roots.iter().flat_map(|x| others.iter().map(move |y| (x, y)));
            roots = pairs.map(|(x, y)| x + (y - x) * &offset).collect();
        }
        let modulus = Natural::from(q).pow(digits.into());
        let over = Rational::from_naturals(1u32.into(), denominator.clone());
        let shorten = |root: Element| {
            let [u, v] =
                split(&root).0.map(|n| centred(&(n * Integer::from(denominator)), &modulus));
            deadline.check(DOING).map(|()| field.element(u, v).scaled(over.clone()))
        };
        roots.into_iter().map(shorten).collect()
    }

    /// The roots at one prime, modulo q^digits.
    fn local_roots(
        self,
        curve: &Curve,
        prime: &Prime,
        digits: u32,
        deadline: Deadline,
    ) -> Result<Vec<Element>, Error> {
        let [coarse, fine] =
            [1, digits].map(|digits| Evaluator::new(self, curve, Place::new(prime, digits)));
        let q = fine.place.p();
        let size = if prime.root.is_some() { q } else { q * q };
        let residues = (0..size).map(|n| [n % q, n / q].map(Integer::from));
        let is_root = |x: &[Integer; 2]| {
            let x = coarse.place.integral(x.clone());
            let is_square = |y: Padic| {
                y.valuation() > 0 || (y.pow(size / 2) - coarse.place.integer(1)).valuation() > 0
            };
            coarse.at(&x).valuation() > 0 && is_square(coarse.psi2_squared(&x))
        };
        let lift = |x: [Integer; 2]| {
            // Newton's method, with a difference quotient over the digits that are known.
            let (mut x, mut known) = (fine.place.integral(x), 1);
            while known < digits {
                deadline.check(DOING)?;
                let (value, step) = (fine.at(&x), fine.place.integer(1).shifted(known.into()));
                let slope = (fine.at(&(&x + &step)) - &value) / step;
                (x, known) = ((x - value / slope).centre(), 2 * known);
            }
            Ok(integer(&x, digits))
        };
        let in_time = residues.take_while(|_| !deadline.passed());
        let roots = in_time.filter(is_root).map(lift).collect();
        deadline.check(DOING).and(roots)
    }
}

/// An element of O that is x modulo p^digits.
fn integer(x: &Padic, digits: u32) -> Element {
    let [u, v] = x.coordinates(digits.into()).expect("exact values keep all their digits");
    x.place().prime().field.element(u, v)
}

/// A division polynomial at one place.
struct Evaluator {
    place: Place,
    b: [Padic; 4],
    n: usize,
    target: Option<Padic>,
}

impl Evaluator {
    fn new(division: Division, curve: &Curve, place: Place) -> Evaluator {
        let (n, target) = match division {
            Division::Torsion(n) => (n, None),
            Division::Preimage(n, x) => (n, Some(place.embed(x))),
        };
        Evaluator { b: curve.b.each_ref().map(|b| place.embed(b)), n: n as usize, target, place }
    }

    fn psi2_squared(&self, x: &Padic) -> Padic {
        division::psi2_squared(&self.b, x)
    }

    fn at(&self, x: &Padic) -> Padic {
        let (n, two) = (self.n, self.psi2_squared(x));
        if n == 2 && self.target.is_none() {
            return two;
        }
        let mut f = division::values(&self.b, x, n + usize::from(self.target.is_some()));
        let Some(target) = &self.target else { return f.swap_remove(n) };
        // x(nR) = x − ψ_(n−1)·ψ_(n+1)/ψ_n²
        let (square, neighbours) = ((x - target) * f[n].square(), &f[n - 1] * &f[n + 1]);
        if n % 2 == 0 { square * two - neighbours } else { square - neighbours * two }
    }
}

impl Ring for Padic {
    fn integer(&self, n: i64) -> Padic {
        self.place().integer(n)
    }
}
