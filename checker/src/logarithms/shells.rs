//! Shells: from the top down, each range of heights has its integral points in a small ellipsoid.

use super::{Shell, Top};
use crate::arith::matrix::{Matrix, determinant, dot, pairing};
use crate::basis::{Ellipsoid, Gram, Lattice, Logarithms, Stop};
use crate::{Checked, Judged, numbers, work};
use malachite::base::num::arithmetic::traits::{Pow, UnsignedAbs};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

/// An integral point above the height H has |z|² < NEAR/2^H: 6 by the near lemma, and the rest
/// covers the error of the logarithms.
pub const NEAR: u64 = 7;

/// The vectors v that a range of heights leaves, as x·basis for x in an ellipsoid.
struct Layer {
    ellipsoid: Ellipsoid,
    /// Its columns, one for each generator.
    basis: Matrix,
    /// The range is above the first and up to the second, in the units of the Gram matrix.
    heights: [Integer; 2],
}

/// The points T + v·P, whose height is at most `height`.
pub struct Candidate {
    pub v: Vec<i64>,
    pub height: Integer,
}

/// Every integral point T + v·P with v ≠ 0 has v or −v in a layer.
pub struct Shells<'a> {
    gram: &'a Gram,
    layers: Vec<Layer>,
}

impl<'a> Shells<'a> {
    pub fn check(
        logarithms: &Logarithms,
        lattice: &Lattice,
        gram: &'a Gram,
        top: &Top,
        listed: &[Shell],
    ) -> Judged<Shells<'a>> {
        let (mut above, mut layers) = (Integer::from(1) << top.exponent, Vec::new());
        for (i, shell) in listed.iter().enumerate() {
            let (height, floor) = (shell.height, lattice.floor());
            ensure!(height < above, Shells, "shell {i} is not below the one before");
            ensure!(i64::from(height) >= floor, Shells, "shell {i} goes below the height {floor}");
            let needed = Shells::precision(gram, top, &above, height);
            let enough = u64::from(logarithms.precision) >= needed;
            ensure!(enough, Shells, "shell {i} needs logarithms of {needed} bits");
            let layer = Layer::new(logarithms, gram, top, shell, &above);
            layers.push(layer.map_err(|refusal| refusal.at("shell", i))?);
            above = height.into();
        }

        // Below the last shell, the height alone bounds v.
        let (rank, bound) = (gram.low.len(), above << Gram::UNIT);
        let unit = |i| (0..rank).map(|j| Integer::from(i == j)).collect();
        let (ellipsoid, basis) =
            (Ellipsoid::around(&gram.low, &bound)?, (0..rank).map(unit).collect());
        layers.push(Layer { ellipsoid, basis, heights: [0.into(), bound] });
        Ok(Shells { gram, layers })
    }

    /// The precision at which k terms, with coefficients up to s·√above, err by 2^(−height/2)/16.
    pub fn precision(gram: &Gram, top: &Top, above: &Integer, height: u32) -> u64 {
        let terms = &top.growth * Natural::from(gram.low.len() + 2);
        let bits = (terms.pow(2) * above.unsigned_abs()).significant_bits();
        (bits + u64::from(height)).div_ceil(2) + 5
    }

    /// Visits each vector v whose height may lie in the range of its layer.
    pub fn walk<E: Stop>(
        &self,
        mut visit: impl FnMut(Candidate) -> Result<(), E>,
    ) -> Result<(), E> {
        for Layer { ellipsoid, basis, heights: [below, above] } in &self.layers {
            ellipsoid.walk(&mut |x| {
                let x: Vec<_> = x.iter().map(|&n| Integer::from(n)).collect();
                let v: Vec<_> = basis.iter().map(|column| dot(column, &x)).collect();
                let high = pairing(&self.gram.high, &v, &v);
                if high <= *below || pairing(&self.gram.low, &v, &v) > *above {
                    return Ok(());
                }
                let v = v.iter().map(|n| i64::try_from(n).ok()).collect::<Option<Vec<_>>>();
                let v = require!(v, Limits, "a candidate has too large a coefficient");
                visit(Candidate { v, height: (high >> Gram::UNIT) + Integer::from(1) })
            })?;
        }
        Ok(())
    }
}

impl Layer {
    fn new(
        logarithms: &Logarithms,
        gram: &Gram,
        top: &Top,
        shell: &Shell,
        above: &Integer,
    ) -> Judged<Layer> {
        let rank = gram.low.len();
        let rows = unimodular(&shell.basis, rank + 2)?;
        let ellipsoid = shell_ellipsoid(logarithms, gram, top, &rows, above, shell.height)?;
        let basis = (0..rank).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect();
        let heights = [shell.height.into(), above.clone()].map(|h: Integer| h << Gram::UNIT);
        Ok(Layer { ellipsoid, basis, heights })
    }
}

/// The rows, if they are a basis of Z^size.
pub fn unimodular(listed: &[Vec<String>], size: usize) -> Judged<Matrix> {
    let square = listed.len() == size && listed.iter().all(|row| row.len() == size);
    ensure!(square, Shells, "the basis must have {size} rows of {size} entries");
    let read = |row: &Vec<String>| row.iter().map(|n| numbers::integer(n)).collect();
    let rows = listed.iter().map(read).collect::<Checked<Matrix>>()?;
    let unit = determinant(rows.clone())?.unsigned_abs() == 1u32;
    ensure!(unit, Shells, "the basis is not unimodular");
    Ok(rows)
}

/// On these rows, the (v, m) with r·vᵀGv/above + 2·|L|²·2^height/(NEAR·n²) ≤ r + 2.
///
/// These weights give the least volume. The logarithms must have [`Shells::precision`].
pub fn shell_ellipsoid(
    logarithms: &Logarithms,
    gram: &Gram,
    top: &Top,
    rows: &Matrix,
    above: &Integer,
    height: u32,
) -> Judged<Ellipsoid> {
    let (rank, size) = (gram.low.len(), rows.len());
    let parts = logarithms.linear_form(top.torsion);
    let values: Vec<_> = rows.iter().map(|row| parts.each_ref().map(|z| dot(row, z))).collect();

    // The two denominators, in the units of G and of L². The inequality is multiplied by both.
    let above = above << Gram::UNIT;
    let near = Integer::from(NEAR * top.torsion.pow(2)) << (2 * logarithms.precision - height);
    let weights = [&near * Integer::from(rank), &above << 1u32];
    let entry = |i: usize, j: usize| {
        let terms = [pairing(&gram.low, &rows[i], &rows[j]), dot(&values[i], &values[j])];
        work::spend(1, 1)?;
        Ok(dot(&weights, &terms))
    };
    let form = (0..size).map(|i| (0..=i).map(|j| entry(i, j)).collect());
    let form = form.collect::<Checked<Matrix>>()?;
    Ellipsoid::around(&form, &(near * above * Integer::from(size)))
}
