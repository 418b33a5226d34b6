//! The classes of x − ρz at the local points of y² = g(x, z).

use super::base::{Base, Block, Role};
use super::order::Order;
use crate::arith::random::Random;
use crate::quartics::{Integral, Place, Quartic, roots};
use crate::question::Deadline;
use ecint_check::arith::Field;
use std::collections::BTreeSet;

/// The values of x that are tried in one disc. At 2, as few as one in 32 may be a point.
const CANDIDATES: usize = 64;
/// The points that are taken from one disc. Their classes span at most 4 dimensions.
const POINTS: usize = 14;
/// The coordinates of a candidate are below this.
const REACH: usize = 1 << 20;
/// The residues among which a non-square is looked for.
const RESIDUES: u64 = 200;

/// A coset of a space of local classes.
pub struct Coset {
    pub start: u64,
    /// With the scalars, these span the space.
    pub directions: Vec<u64>,
    /// These span the classes of k.
    pub scalars: Vec<u64>,
}

impl Coset {
    fn through(classes: BTreeSet<u64>, scalars: Vec<u64>) -> Option<Coset> {
        let start = *classes.first()?;
        Some(Coset { start, directions: classes.iter().map(|c| c ^ start).collect(), scalars })
    }

    /// At the real place, or the zero space if F has none.
    pub fn real(base: &Base) -> Option<Coset> {
        // g has the sign of a, changed once for each root on the right.
        let (count, is_negative) = (base.real.len(), base.order.quartic.0[0].u < 0);
        let all = (1u64 << count) - 1;
        let rights = (0..=count).filter(|right| count == 0 || (right % 2 == 1) == is_negative);
        Coset::through(rights.map(|right| all ^ (all >> right)).collect(), vec![all])
    }

    /// `None` if no local point is seen, or if the deadline passes.
    pub fn at(order: &Order, block: &Block, deadline: Deadline) -> Option<Coset> {
        let place = &block.place;
        let mut numbers = vec![place.uniformiser()];
        if block.role != Role::Plain {
            numbers.extend(units(place, order.field()));
        }
        let scalars = numbers.iter().map(|x| block.class(&order.scalar(x))).collect();
        let classes = match block.role {
            Role::Plain => BTreeSet::from([0]),
            Role::Good => {
                // The norm of x − ρz is g/a, and a unit has a square norm where it is a square.
                let non_squares = (0..block.primes.len()).map(|i| 2 << (2 * i));
                let first = if place.is_square(&order.quartic.0[0]) { 2 } else { 0 };
                non_squares.map(|class| class ^ first).collect()
            }
            Role::Bad => Sampler::classes(order, block, deadline)?,
        };
        Coset::through(classes, scalars)
    }
}

/// Numbers that generate the local units modulo squares.
fn units(place: &Place, field: Field) -> Vec<Integral> {
    let is_unit = |x: &Integral| !place.residue(x).is_zero();
    if place.below == 2 {
        let all = (0..8u32.pow(field.degree())).map(|n| place.number(n % 8, n / 8));
        return all.filter(is_unit).collect();
    }
    let units = place.residues(RESIDUES).into_iter().filter(is_unit);
    units.filter(|x| !place.is_square(x)).take(1).collect()
}

/// The points t·along + centre of the projective line, for integral t.
struct Disc {
    along: [Integral; 2],
    centre: [Integral; 2],
    /// g at those points, as a polynomial in t.
    quartic: Quartic,
}

impl Disc {
    fn at(&self, t: &Integral) -> [Integral; 2] {
        [0, 1].map(|i| t * &self.along[i] + &self.centre[i])
    }

    /// The points with t = r modulo the uniformiser.
    fn around(&self, r: &Integral, uniformiser: &Integral) -> Disc {
        Disc {
            along: self.along.each_ref().map(|x| x * uniformiser),
            centre: self.at(r),
            quartic: self.quartic.shifted(r).stretched(uniformiser),
        }
    }
}

struct Sampler<'a> {
    order: &'a Order,
    block: &'a Block,
    random: Random,
    classes: BTreeSet<u64>,
}

impl Sampler<'_> {
    /// Samples every disc that closes in on a root of g, as some classes occur only there.
    fn classes(order: &Order, block: &Block, deadline: Deadline) -> Option<BTreeSet<u64>> {
        let mut sampler = Sampler { order, block, random: Random(0), classes: BTreeSet::new() };
        let (place, uniformiser) = (&block.place, block.place.uniformiser());
        let [zero, one] = [0, 1].map(|n| place.number(n, 0));
        let (x, z) = ([one.clone(), zero.clone()], [zero.clone(), one]);
        let finite = Disc { along: x.clone(), centre: z.clone(), quartic: order.quartic.clone() };
        let infinite = Disc { along: z, centre: x, quartic: order.quartic.reversed() };

        // Near a simple root the class is fixed once the other factors are, modulo 4𝔭. Two more
        // steps give g both parities.
        let steps = place.valuation(&place.number(4, 0)) + 2;
        let mut open = vec![(infinite.around(&zero, &uniformiser), steps), (finite, steps)];
        while let Some((disc, steps)) = open.pop() {
            if deadline.passed() {
                return None;
            }
            sampler.sample(&disc);
            let content = disc.quartic.0.iter().map(|x| place.valuation(x)).min().unwrap_or(0);
            let lowered = |x: &Integral| place.residue(&place.lowered(x, content));
            let reduction = Quartic(disc.quartic.0.each_ref().map(lowered));
            for root in roots(&reduction, place) {
                let is_simple = !place.residue(&reduction.shifted(&root).0[3]).is_zero();
                if !is_simple || steps > 0 {
                    open.push((disc.around(&root, &uniformiser), steps - i64::from(is_simple)));
                }
            }
        }
        Some(sampler.classes)
    }

    fn sample(&mut self, disc: &Disc) {
        let (place, random) = (&self.block.place, &mut self.random);
        let reach = if self.order.field() == Field::RATIONAL { 1 } else { REACH };
        let candidates =
            (0..CANDIDATES).map(|_| place.number(random.below(REACH), random.below(reach)));
        let is_point = |t: &Integral| {
            let value = disc.quartic.at(&[t.clone(), place.number(1, 0)]);
            !value.is_zero() && place.is_square(&value)
        };
        let points = candidates.filter(is_point).take(POINTS);
        self.classes.extend(points.map(|t| self.block.class(&self.order.linear(&disc.at(&t)))));
    }
}
