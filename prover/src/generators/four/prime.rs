//! A prime 𝔓 of F: its valuation, and the square classes of its completion.

use super::dyadic::Dyadic;
use super::order::Order;
use crate::arith::field::residue;
use crate::arith::modular::{Kernel, Quotient, product};
use ecint_check::arith::matrix::{Matrix, Vector, combine, identity, quotient, small_determinant};
use malachite::Integer;
use malachite::base::num::arithmetic::traits::JacobiSymbol;

pub struct Prime {
    pub p: Integer,
    /// That of its residue field over F_p.
    pub degree: usize,
    /// Multiplication by a τ for which τ/p has a simple pole here, and no other.
    pub tau: Matrix,
    squares: Squares,
}

enum Squares {
    /// Row i is the matrix by which ωᵢ acts on the residue field. A unit is a square if its
    /// determinant is one.
    Odd(Matrix),
    Dyadic(Box<Dyadic>),
}

impl Prime {
    pub fn above(order: &Order, p: &Integer) -> Vec<Prime> {
        let ring = Quotient::new(&order.table, p);
        let frobenius = ring.frobenius();
        let stable = ring.stable(&frobenius);
        // 𝔓 is the set of z for which εz is nilpotent.
        let kernel = |idempotent| Kernel::new(&product(&stable, &order.matrix(idempotent)), p);
        let idempotents = ring.idempotents(order.one(), frobenius);
        idempotents.iter().map(|e| Prime::new(order, p, kernel(e))).collect()
    }

    fn new(order: &Order, p: &Integer, kernel: Kernel) -> Prime {
        let (n, pivots) = (order.dimension(), kernel.pivots.clone());
        // τ is any element outside pO that takes 𝔓 into pO.
        let multiples = |row: &Vector| -> Vector {
            kernel.basis.iter().flat_map(|z| combine(z, row.chunks(n))).collect()
        };
        let products: Matrix = order.table.iter().map(multiples).collect();
        let tau = order.matrix(&Kernel::new(&products, p).basis[0]);

        // The ω at the pivots are a basis of the residue field. Row i is ωᵢ on that basis.
        let mut projection: Matrix = identity(n);
        for (i, z) in (0..n).filter(|i| !pivots.contains(i)).zip(&kernel.basis) {
            projection[i] = z.iter().map(|c| -c).collect();
        }
        let on_pivots = |row: &Vector| pivots.iter().map(|&j| row[j].clone()).collect();
        let projection: Matrix = projection.iter().map(on_pivots).collect();

        let lattice = kernel.lattice(p);
        let squares = if *p == 2 {
            Squares::Dyadic(Box::new(Dyadic::new(order, &lattice, &tau, &pivots, &projection)))
        } else {
            let action = |row: &Vector| -> Vector {
                pivots.iter().flat_map(|&j| combine(&row[j * n..][..n], &projection)).collect()
            };
            Squares::Odd(order.table.iter().map(action).collect())
        };
        Prime { p: p.clone(), degree: pivots.len(), tau, squares }
    }

    /// v(z), and the unit z·(τ/p)^v(z). z must not be a zero divisor.
    fn split(&self, z: &[Integer]) -> (u32, Vector) {
        let (mut valuation, mut unit) = (0, z.to_vec());
        while let Some(lower) = quotient(combine(&unit, &self.tau), &self.p) {
            (valuation, unit) = (valuation + 1, lower);
        }
        (valuation, unit)
    }

    pub fn valuation(&self, z: &[Integer]) -> u32 {
        self.split(z).0
    }

    /// The bits of a class.
    pub fn width(&self) -> u32 {
        match &self.squares {
            Squares::Odd(_) => 2,
            Squares::Dyadic(dyadic) => 1 + dyadic.width,
        }
    }

    /// The class of z modulo squares. Its lowest bit is the parity of the valuation.
    pub fn class(&self, z: &[Integer]) -> u32 {
        let (valuation, unit) = self.split(z);
        let of_unit = match &self.squares {
            Squares::Odd(actions) => {
                let norm = small_determinant(combine(&unit, actions).chunks(self.degree));
                let modulus = self.p.unsigned_abs_ref();
                u32::from((&residue(&norm, modulus)).jacobi_symbol(modulus) < 0)
            }
            Squares::Dyadic(dyadic) => dyadic.class(&unit),
        };
        (of_unit << 1) | (valuation % 2)
    }

    /// The part of a lattice that lies in 𝔓, on its basis. It is given that basis times τ.
    pub fn within(&self, products: &[Vector]) -> Matrix {
        Kernel::new(products, &self.p).lattice(&self.p)
    }
}
