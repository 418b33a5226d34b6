//! The steps of the proof, each with its numbers.

use super::{Chabauty, Tally};
use crate::output::account::Section;
use crate::output::position::Place;
use crate::output::words::{self, count, join};
use ecint_check::certificate::Period;
use std::collections::BTreeSet;

impl Chabauty<'_> {
    pub fn account(&self) -> Vec<Section> {
        let tally = self.tally();
        vec![
            self.label_section(),
            self.saturation_section(),
            self.chabauty_section(),
            self.ball_section(),
            self.sieve_section(&tally),
            self.root_section(&tally),
        ]
    }

    fn label_section(&self) -> Section {
        let prose = format!(
            "A label picks one t in the T-set of each bad prime. With N = {}, let D(R) in K have \
             2N times the local heights of R as its valuations, and tau(t) have -N*t. Then an \
             integral point has D(R) = tau(t) for some label, up to a root of unity.",
            self.proof.ideals.exponent
        );
        Section { title: "Labels", prose, columns: &[], rows: vec![] }
    }

    fn saturation_section(&self) -> Section {
        let primes = self.proof.saturation.iter().map(|witness| witness.prime);
        let prose = format!(
            "The group spanned by the generators and the torsion is saturated at {}, so no step \
             below can tell it from E(K).",
            join(primes, ", ")
        );
        Section { title: "Saturation", prose, columns: &[], rows: vec![] }
    }

    fn chabauty_section(&self) -> Section {
        let discs = &self.proof.discs;
        let (p, precision, depth) = (discs.prime, discs.precision, discs.depth);
        let mut prose = format!(
            "The equation log D(R) = log tau(t) is solved at p = {p}, with logarithms modulo \
             {p}^{precision}."
        );
        let mut rows = Vec::new();
        if self.rank() > 0 {
            prose += &format!(
                " A disc is a coset of the lattice L0, and a root is a coset of {p}^{depth}*L1. \
                 Their bases are in coordinates on the generators."
            );
            for (name, basis) in [("L0", discs.kernel), ("L1", discs.cells)] {
                rows.push(vec![name.to_string(), words::lattice(basis, self.rank())]);
            }
        }
        Section { title: "Quadratic Chabauty", prose, columns: &["lattice", "basis"], rows }
    }

    fn ball_section(&self) -> Section {
        let (balls, p) = (&self.proof.balls, self.proof.discs.prime);
        let rows = balls.iter().enumerate().map(|(index, ball)| {
            let centre = Place::new(ball.torsion, &ball.centre);
            vec![
                index.to_string(),
                centre.to_string(),
                if ball.depth == 0 { "1".to_string() } else { format!("{p}^-{}", ball.depth) },
                if ball.symmetric { "symmetric" } else { "simple" }.to_string(),
                self.leg.subject().write(self.leg.point_at(&centre)),
            ]
        });
        let prose = match balls.len() {
            0 => "There is no integral point, and so no ball.",
            _ => {
                "Up to sign, each integral point is the centre of a p-adic ball in which the \
                  equation of its label has no other solution."
            }
        };
        let columns = &["ball", "centre", "radius", "kind", "point"];
        Section { title: "Balls", prose: prose.into(), columns, rows: rows.collect() }
    }

    fn sieve_section(&self, tally: &Tally) -> Section {
        let row = |(index, &excluded): (usize, &usize)| {
            let tests = self.proof.periods.iter().filter(|test| test.reduction as usize == index);
            let powers: BTreeSet<_> = tests.map(|test| self.power_tested(test)).collect();
            let prime = self.reduction(index);
            vec![prime, excluded.to_string(), join(powers, ", ")]
        };
        let mut used: Vec<_> =
            tally.exclusions.iter().enumerate().filter(|&(_, &n)| n > 0).collect();
        used.sort_by_key(|&(index, _)| self.proof.reductions[index].prime);
        let rows: Vec<_> = used.into_iter().map(row).collect();
        let prose = match rows.len() {
            0 => "No root needs the sieve.".to_string(),
            primes => format!(
                "A test excludes a coset on which, modulo a good prime, D(R)/tau(t) is not a root \
                 of unity times a non-zero d-th power. The sieve uses {}.",
                count(primes, "prime")
            ),
        };
        Section { title: "Sieve", prose, columns: &["prime", "cosets excluded", "d"], rows }
    }

    /// The d for which a test sees 𝒟 modulo d-th powers.
    pub(super) fn power_tested(&self, test: &Period) -> u32 {
        (self.proof.reductions[test.reduction as usize].prime - 1) / test.exponent
    }

    fn root_section(&self, tally: &Tally) -> Section {
        let roots = self.proof.roots.len();
        let mut prose = format!(
            "Without the discs that come after their negatives, the equation has {}.",
            count(roots, "root")
        );
        let mut rows = Vec::new();
        if roots > 0 {
            prose += &format!(
                " The witnesses have {} in all, and the longest has {}.",
                count(tally.steps, "step"),
                tally.longest
            );
            rows.push(vec![tally.integral.to_string(), "holding an integral point".to_string()]);
            let mock = |(how, number): (_, usize)| vec![number.to_string(), format!("mock, {how}")];
            rows.extend(tally.falls().map(mock));
        }
        Section { title: "Roots", prose, columns: &["roots", "outcome"], rows }
    }
}
