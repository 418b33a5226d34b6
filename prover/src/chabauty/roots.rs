//! Every root of ρ = log τ, on every cell and for every label, and the integral points among them.

use super::hensel::next_digits;
use super::rho::{Disc, Rho, Value};
use super::{ChabautyPrime, ClosedBall};
use crate::arith::field::primes_above;
use crate::chabauty::Setting;
use crate::chabauty::lattice::ShortBasis;
use crate::curve::points::is_integral;
use crate::question::{Deadline, Error};
use ecint_check::arith::{Ladder, Lattice, Vector, sum};
use ecint_check::certificate::{self, Label};
use ecint_check::conditions::{Cover, Discs, Reduced};
use ecint_check::curve::Point;
use num_prime::nt_funcs::is_prime64;
use std::collections::BTreeMap;

const DOING: &str = "solving for the p-adic roots";
/// No integral point is expected to have a coordinate beyond this on a reduced basis.
const LARGEST_COORDINATE: i64 = 400;
/// The branches of one root that are followed, in units of p. A double root has about p of them.
const BRANCHES: usize = 4;
/// The screen's prime is above this. That is beyond any exponent N, and a false root passes it
/// with a chance of about one in so many.
const SCREEN_FLOOR: u64 = 1 << 40;
/// The least precision that the checker takes, which is enough to list the discs and their labels.
const LEAST_PRECISION: u32 = 2;

/// The coset centre + p^DEPTH·cells, on which the equation of one disc and label can hold.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub torsion: usize,
    pub centre: Vector,
    /// An index into `Roots::labels`.
    pub label: usize,
    disc: Disc,
}

/// An integral point that is a root.
#[derive(Clone, Debug)]
pub struct Known {
    pub point: Point,
    pub label: usize,
    pub ball: ClosedBall,
}

pub struct Roots<'a> {
    pub setting: &'a Setting,
    pub prime: &'a ChabautyPrime,
    rho: Rho,
    screen: Ladder,
    /// Each label that occurs, with log τ.
    pub labels: Vec<(Label, Value)>,
    /// In the order of the certificate.
    pub roots: Vec<Root>,
    pub known: Vec<Known>,
}

impl<'a> Roots<'a> {
    /// The depth at which roots are listed. The checker reaches it from six values on each disc.
    pub const DEPTH: u32 = 2;

    /// Solves all the equations, unless they have more than `most` roots.
    pub fn new(
        setting: &'a Setting,
        prime: &'a ChabautyPrime,
        most: usize,
        deadline: Deadline,
    ) -> Result<Roots<'a>, Error> {
        let Setting { group, ideals, .. } = setting;
        let described = Roots::describe(prime, LEAST_PRECISION);
        let checked = deadline.watch(DOING, || Ok(Discs::check(group, ideals, &described)?))?;
        let discs = Cover::discs(group, &checked)?;
        let (rho, handles) = Rho::new(setting, prime, &discs, deadline)?;
        let mut found = Roots {
            setting,
            prime,
            rho,
            screen: screen(setting)?,
            labels: vec![],
            roots: vec![],
            known: vec![],
        };

        let mut indices = BTreeMap::new();
        for (&(torsion, origin), &disc) in discs.iter().zip(&handles) {
            for centre in prime.kernel.cosets(origin, prime.cells) {
                deadline.check(DOING)?;
                for label in
                    deadline.watch(DOING, || Ok(checked.labels(ideals, torsion, centre)?))?
                {
                    deadline.check(DOING)?;
                    let label = *indices.entry(label).or_insert_with_key(|label| {
                        found.labels.push((label.clone(), found.rho.target(label)));
                        found.labels.len() - 1
                    });
                    let cell = Root { torsion, centre, label, disc };
                    let centres = (0..Roots::DEPTH).try_fold(vec![centre], |centres, depth| {
                        found.refine_all(&cell, &centres, depth)
                    })?;
                    found.roots.extend(centres.into_iter().map(|centre| Root { centre, ..cell }));
                }
                if found.roots.len() > most {
                    return Err(Error::Failed(format!("there are more than {most} roots")));
                }
            }
        }
        found.recognise_all(deadline)?;
        Ok(found)
    }

    /// The prime and its lattices, as a certificate gives them.
    pub fn describe(prime: &ChabautyPrime, precision: u32) -> certificate::Discs {
        let (kernel, cells) = (prime.kernel.entries(), prime.cells.entries());
        certificate::Discs { prime: prime.p, precision, depth: Roots::DEPTH, kernel, cells }
    }

    /// ρ − log τ at a vector of the root's disc, modulo p^precision.
    pub fn equation(&self, root: &Root, v: Vector) -> Value {
        let (value, target) = (self.rho.at(root.disc, v), self.labels[root.label].1);
        let modulus = u64::from(self.prime.p).pow(self.prime.precision);
        [0, 1].map(|i| if value[i] < target[i] { value[i] + modulus } else { value[i] } - target[i])
    }

    /// The lattice of the cosets at a depth, below a lattice of cells.
    pub fn lattice(&self, cells: &Lattice, depth: u32) -> Result<Lattice, Error> {
        let lattice = self.prime.at_depth(cells, depth).filter(|_| depth <= self.prime.deepest());
        lattice.ok_or_else(|| Error::Failed(format!("the roots are needed to depth {depth}")))
    }

    /// The roots one digit deeper within centre + p^depth·cells.
    pub fn refine(
        &self,
        root: &Root,
        centre: Vector,
        cells: &Lattice,
        depth: u32,
    ) -> Result<Vec<Vector>, Error> {
        let (lattice, finer) = (self.lattice(cells, depth)?, self.lattice(cells, depth + 1)?);
        let (p, degree) = (u64::from(self.prime.p), if depth == 0 { 2 } else { 1 });
        let f = |u| self.equation(root, sum(centre, lattice.vector(u)));
        let digits =
            next_digits(f, (p, p.pow(depth + 1 + self.prime.idle)), lattice.rank(), degree);
        Ok(digits.into_iter().map(|u| lattice.coset(centre, u, &finer)).collect())
    }

    fn refine_all(
        &self,
        root: &Root,
        centres: &[Vector],
        depth: u32,
    ) -> Result<Vec<Vector>, Error> {
        let finer =
            centres.iter().map(|&centre| self.refine(root, centre, &self.prime.cells, depth));
        Ok(finer.collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// Lifts each root until a short vector in it would stand out, and tries the shortest.
    fn recognise_all(&mut self, deadline: Deadline) -> Result<(), Error> {
        let (p, cells) = (i64::from(self.prime.p), self.prime.cells);
        let deep =
            (Roots::DEPTH..self.prime.deepest()).find(|&depth| p.pow(depth) > LARGEST_COORDINATE);
        let depths = Roots::DEPTH..=deep.unwrap_or(self.prime.deepest());
        let basis = |depth| Ok((depth, ShortBasis::new(&self.lattice(&cells, depth)?)));
        let bases: Vec<_> = depths.map(basis).collect::<Result<_, Error>>()?;
        for index in 0..self.roots.len() {
            let (root, mut centres) = (self.roots[index], vec![self.roots[index].centre]);
            for (depth, basis) in &bases {
                deadline.check(DOING)?;
                if *depth > Roots::DEPTH {
                    centres = self.refine_all(&root, &centres, depth - 1)?;
                }
                // What a very degenerate root hides comes to light in the sieve.
                centres.truncate(BRANCHES * p as usize);
                centres
                    .iter()
                    .try_for_each(|&centre| self.recognise(&root, basis.shorten(centre)))?;
            }
        }
        Ok(())
    }

    /// Whether 𝒟 = τ holds at T + v·P modulo a large prime. It spares exact arithmetic on a vector
    /// that only looks like a root, as many do near a degenerate one.
    fn passes_screen(&self, root: &Root, v: Vector) -> bool {
        let (ladder, point) = (&self.screen, self.screen.at(root.torsion, v));
        let ratio = ladder.ring.mul(
            ladder.normalised(point.z, point.c),
            ladder.inverse_tau(&self.labels[root.label].0),
        );
        ladder.ring.pow(ratio, self.setting.group.curve().field.units()) == ladder.ring.pair(1, 0)
    }

    /// Adds T + v·P to the known points, if it is a new integral solution of the root's equation.
    pub fn recognise(&mut self, root: &Root, v: Vector) -> Result<(), Error> {
        let same = |known: &Known| (known.ball.torsion, known.ball.centre) == (root.torsion, v);
        let short = v.iter().all(|n| n.abs() <= LARGEST_COORDINATE);
        if !short
            || self.equation(root, v) != [0, 0]
            || self.known.iter().any(same)
            || !self.passes_screen(root, v)
        {
            return Ok(());
        }
        let Setting { group, ideals, .. } = self.setting;
        let point = group.point(root.torsion, v)?;
        if is_integral(&point) && ideals.label(group.curve(), &point)? == self.labels[root.label].0
        {
            let not_isolated = || Error::Failed(format!("the root at {point} is not isolated"));
            let ball = ClosedBall::around(self, root, v).ok_or_else(not_isolated)?;
            self.known.push(Known { point, label: root.label, ball });
        }
        Ok(())
    }
}

impl ClosedBall {
    /// The widest ball around a root's vector that holds no other root, if there is one.
    pub fn around(roots: &Roots, root: &Root, centre: Vector) -> Option<ClosedBall> {
        let equation = |v| roots.equation(root, v);
        ClosedBall::isolating(&roots.setting.group, roots.prime, root.torsion, centre, equation)
    }
}

/// The ladder at a good prime that is far larger than any exponent N.
fn screen(Setting { group, ideals, .. }: &Setting) -> Result<Ladder, Error> {
    let numbers = (SCREEN_FLOOR..).filter(|&n| is_prime64(n));
    for prime in numbers.flat_map(|q| primes_above(group.curve().field, &q.into())) {
        if let Some(ladder) = Reduced::ladder(group, ideals, &prime, 1)? {
            return Ok(ladder);
        }
    }
    unreachable!("finitely many primes are bad")
}
