//! The units modulo squares at a prime 𝔓 above 2.
//!
//! An odd power of a unit is 1 modulo 𝔓, and a square if it is 1 modulo 4𝔓. The group between is
//! filtered by the powers of 𝔓, with quotients that are spaces over F₂. So it has an echelon basis,
//! as a space has. The squares go into it first, and each further element is given a bit.

use super::order::Order;
use ecint_check::arith::matrix::Vector;
use malachite::Integer;
use malachite::base::num::conversion::traits::WrappingFrom;
use std::collections::BTreeMap;

/// Coordinates modulo 2³². A leading term costs at most 16 of those bits.
type Words = [u32; 8];

/// The valuation of u − 1, and the first bit of its residue.
type Lead = (u32, usize);

pub struct Dyadic {
    /// The bits of a class.
    pub width: u32,
    /// The matrix of multiplication by each element of the basis.
    table: Vec<Vec<Words>>,
    one: Words,
    tau: Vec<Words>,
    /// From coordinates to those in the residue field.
    projection: Vec<Words>,
    degree: usize,
    /// v(4).
    depth: u32,
    /// The elements of the echelon basis, with their classes.
    echelon: BTreeMap<Lead, (Words, u32)>,
}

fn words(z: &[Integer]) -> Words {
    std::array::from_fn(|i| z.get(i).map_or(0, u32::wrapping_from))
}

fn add_multiple(sum: &mut Words, factor: u32, row: &Words) {
    for (total, entry) in sum.iter_mut().zip(row) {
        *total = total.wrapping_add(factor.wrapping_mul(*entry));
    }
}

fn apply(z: &Words, matrix: &[Words]) -> Words {
    let mut sum = Words::default();
    z.iter().zip(matrix).for_each(|(&factor, row)| add_multiple(&mut sum, factor, row));
    sum
}

impl Dyadic {
    /// `lattice` is 𝔓, and the elements of the order's basis at the `pivots` span its residue field.
    pub fn new(
        order: &Order,
        lattice: &[Vector],
        tau: &[Vector],
        pivots: &[usize],
        projection: &[Vector],
    ) -> Dyadic {
        let n = order.dimension();
        let rows = |matrix: &[Vector]| matrix.iter().map(|row| words(row)).collect();
        let mut group = Dyadic {
            width: 0,
            table: order.table.iter().map(|row| row.chunks(n).map(words).collect()).collect(),
            one: words(order.one()),
            tau: rows(tau),
            projection: rows(projection),
            degree: pivots.len(),
            depth: n as u32,
            echelon: BTreeMap::new(),
        };
        let valuation = |z: &Words| group.lead(*z).map(|(valuation, _)| valuation);
        let ramification = valuation(&group.one.map(|c| c << 1)).expect("v(2) is at most n");
        let uniformiser = lattice.iter().map(|z| words(z)).find(|z| valuation(z) == Some(1));
        let uniformiser = uniformiser.expect("𝔓 is not its own square");
        group.depth = 2 * ramification;

        // The 1 + ωπʲ, the deepest first, so that the squares so far are always a group.
        let (mut generators, mut power) = (Vec::new(), group.one);
        for _ in 0..group.depth {
            power = group.times(&power, &uniformiser);
            for &pivot in pivots {
                let mut generator = apply(&power, &group.table[pivot]);
                add_multiple(&mut generator, 1, &group.one);
                generators.insert(0, generator);
            }
        }
        for generator in &generators {
            if let (_, Some((lead, rest))) = group.sift(group.times(generator, generator)) {
                group.echelon.insert(lead, (rest, 0));
            }
        }
        for generator in generators {
            if let (_, Some((lead, rest))) = group.sift(generator) {
                group.echelon.insert(lead, (rest, 1 << group.width));
                group.width += 1;
            }
        }
        group
    }

    fn times(&self, x: &Words, y: &Words) -> Words {
        let mut sum = Words::default();
        for (&factor, matrix) in x.iter().zip(&self.table) {
            add_multiple(&mut sum, factor, &apply(y, matrix));
        }
        sum
    }

    /// The leading term of z, unless it lies deeper than `depth`.
    fn lead(&self, mut z: Words) -> Option<Lead> {
        for valuation in 0..=self.depth {
            if let Some(bit) = apply(&z, &self.projection).iter().position(|c| c % 2 == 1) {
                return Some((valuation, bit));
            }
            z = apply(&z, &self.tau).map(|c| c >> 1);
        }
        None
    }

    /// Multiplies u by the basis while that cancels its leading term. Gives the class of those
    /// factors, and what is left if that is not 1.
    fn sift(&self, mut u: Words) -> (u32, Option<(Lead, Words)>) {
        let mut class = 0;
        loop {
            let mut difference = u;
            add_multiple(&mut difference, u32::MAX, &self.one);
            let Some(lead) = self.lead(difference) else { return (class, None) };
            let Some((factor, bits)) = self.echelon.get(&lead) else {
                return (class, Some((lead, u)));
            };
            (u, class) = (self.times(&u, factor), class ^ bits);
        }
    }

    /// The class of an element outside 𝔓.
    pub fn class(&self, unit: &[Integer]) -> u32 {
        // The exponent is 2^degree − 1.
        let unit = words(unit);
        let power = (1..self.degree).fold(unit, |x, _| self.times(&self.times(&x, &x), &unit));
        self.sift(power).0
    }
}
