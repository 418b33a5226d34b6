//! The account of the Cassels–Tate pairing.

use super::account::Section;
use super::descent::branches;
use super::leg::Leg;
use super::theorem::sum;
use super::words::join;
use ecint_check::arith::Field;
use ecint_check::curve::Primality;
use ecint_check::curve::proof::Pocklington;
use ecint_check::descent::{Cubic, Proof, Span};
use ecint_check::numbers;
use ecint_check::pairing::{self, Pairing, Quartic};
use malachite::base::num::logic::traits::BitAccess;
use malachite::{Natural, Rational};

const ACCEPTED: &str = "the checker has accepted this pairing";

/// The pairing of one branch of the descent.
struct Matrix {
    branch: &'static str,
    primes: Vec<String>,
    quartics: Vec<Quartic>,
    rows: Vec<Natural>,
}

impl Matrix {
    /// `None` if the proof has no class.
    fn new(
        branch: &'static str,
        field: Field,
        primality: &Primality,
        proof: Pairing,
    ) -> Option<Matrix> {
        let read = |number| numbers::element(field, number).expect(ACCEPTED);
        let quartics: Vec<_> =
            proof.coverings.iter().map(|it| Quartic(it.quartic.each_ref().map(read))).collect();
        // The matrix depends on the cubic only through I and J, which X³ − (I/3)·X − J/27 shares.
        let resolvent = quartics.first()?.resolvent();
        let [c0, c1] = [(resolvent.j, -27), (resolvent.i, -3)]
            .map(|(invariant, divisor)| invariant.scaled(Rational::from_signeds(1, divisor)));
        let cubic = Cubic([c0, c1, field.element(0, 0)]);
        let rows = pairing::matrix(&cubic, primality, &proof).expect(ACCEPTED);
        let primes = proof.primes.into_iter().map(|prime| prime.below).collect();
        Some(Matrix { branch, primes, quartics, rows })
    }

    fn rank(&self) -> usize {
        let mut span = Span::default();
        self.rows.iter().filter(|&row| span.insert(row.clone())).count()
    }
}

impl Leg {
    fn matrices(&self) -> Vec<Matrix> {
        let proofs: Option<Vec<Option<Pairing>>> = self.steps.record("pairing");
        let (Some(descent), Some(proofs)) = (self.descent(), proofs) else { return Vec::new() };
        let primes: Vec<Pocklington> =
            self.steps.premise(&["pairing"], "primality").expect(ACCEPTED);
        let primality = Primality::check(&primes).expect(ACCEPTED);
        let is_split = matches!(descent, Proof::Split { .. });
        let field = if is_split { Field::RATIONAL } else { self.curve().field };
        let named = branches(descent).into_iter().zip(proofs);
        named
            .filter_map(|((name, _), proof)| Matrix::new(name, field, &primality, proof?))
            .collect()
    }

    /// The bound of the descent alone.
    pub(super) fn selmer_bound(&self) -> usize {
        self.rank_bounds()[1] + self.matrices().iter().map(Matrix::rank).sum::<usize>()
    }

    /// What the pairing does for the rank, in one sentence beside the theorem.
    pub(super) fn pairing_remark(&self) -> Option<String> {
        let (selmer, upper) = (self.selmer_bound(), self.rank_bounds()[1]);
        (selmer > upper).then(|| {
            format!(
                "A 2-descent bounds the rank by {selmer}. The Cassels-Tate pairing on its Selmer \
                 group has rank {}, which lowers that bound to {upper}.",
                selmer - upper
            )
        })
    }

    /// Nothing, unless the proof has a pairing.
    pub(super) fn pairing_account(&self) -> Vec<Section> {
        match &self.matrices()[..] {
            [] => Vec::new(),
            matrices => vec![self.matrix_section(matrices), self.fall_section(matrices)],
        }
    }

    fn matrix_section(&self, matrices: &[Matrix]) -> Section {
        let prose = "Cassels showed that the 2-Selmer group has an alternating bilinear pairing with \
            values modulo 2, under which the class of a point pairs to 0 with every class. Each \
            quartic $g$ below is a Selmer class: the certificate gives a point of $v^2 = g(u)$ at \
            each place where Hasse's bound does not. By Fisher's formula, the pairing of two classes \
            is a sum of Hilbert symbols at those points. Each row lists the pairings of its class \
            with all the classes of the same descent."
            .to_string();
        let generator = self.subject().generator();
        let mut rows = Vec::new();
        for matrix in matrices {
            for (Quartic(coefficients), row) in matrix.quartics.iter().zip(&matrix.rows) {
                let terms: Vec<_> =
                    coefficients.iter().zip(["u^4", "u^3", "u^2", "u", ""]).collect();
                let bits = (0..matrix.rows.len() as u64).map(|j| u8::from(row.get_bit(j)));
                rows.push(vec![matrix.branch.to_string(), sum(&terms, generator), join(bits, " ")]);
            }
        }
        let columns = &["descent on", "quartic g", "pairings"];
        Section { title: "Cassels-Tate pairing", prose, columns, rows }
    }

    fn fall_section(&self, matrices: &[Matrix]) -> Section {
        let upper = self.rank_bounds()[1];
        let fall: usize = matrices.iter().map(Matrix::rank).sum();
        let prose = format!(
            "The points lie in the kernel of the pairing, so the rank of each matrix comes off the \
             bound. That lowers it from {} by {fall}: ${}$ has rank at most {upper}. The classes \
             outside the kernel give elements of order 2 in the Tate-Shafarevich group. The symbols \
             are taken above the listed primes, and over $ℚ$ at the real place; elsewhere they are 0.",
            upper + fall,
            self.subject().group(),
        );
        let row = |matrix: &Matrix| {
            vec![matrix.branch.to_string(), matrix.rank().to_string(), join(&matrix.primes, ", ")]
        };
        let columns = &["descent on", "rank of the matrix", "primes"];
        Section {
            title: "Rank after the pairing",
            prose,
            columns,
            rows: matrices.iter().map(row).collect(),
        }
    }
}
