//! The account of a 2-descent.

use super::account::Section;
use super::leg::Leg;
use super::theorem::sum;
use super::words::{count, join};
use ecint_check::Hypothesis;
use ecint_check::descent::proof::{Branch, Leaf, Move, Proof};

/// Each descent of a proof, with the name of the curve on which it runs.
pub fn branches(proof: &Proof) -> Vec<(&'static str, &Branch)> {
    match proof {
        Proof::Whole(whole) => vec![("the curve", whole)],
        Proof::Split { curve, twist, .. } => {
            vec![("the curve over Q", curve), ("its twist", twist)]
        }
    }
}

/// The dimension of the span of the local images.
fn local_points(leaf: &Leaf) -> usize {
    leaf.locals.iter().map(|local| local.points.len()).sum()
}

impl Leg {
    pub(super) fn descent_account(&self, proof: &Proof) -> Vec<Section> {
        vec![self.cubic_section(proof), self.class_section(proof), self.selmer_section(proof)]
    }

    fn cubic_section(&self, proof: &Proof) -> Section {
        let ([b2, b4, b6, _], one) = (&self.curve().b, self.curve().field.element(1, 0));
        let terms = [(&one, "T^3"), (b2, "T^2"), (&b4.scaled(8), "T"), (&b6.scaled(16), "")];
        let mut prose = format!(
            "The curve is a double cover of the line, branched at the roots of the cubic ${}$. A \
             2-descent embeds its points modulo doubles in the algebra $L$ of a cubic, modulo \
             squares. A change of variable or a 2-isogeny may come first: neither alters the rank.",
            sum(&terms, self.subject().generator())
        );
        if let Proof::Split { moves, .. } = proof {
            let way = if moves.is_empty() {
                "Here".to_string()
            } else {
                format!("After {},", route(moves))
            };
            prose += &format!(
                " {way} the cubic is rational, so the rank over $K$ is the sum of two ranks over \
                 $ℚ$: its own, and that of its twist by {}.",
                self.curve().field.disc()
            );
        }
        let row = |(name, Branch { moves, leaf }): (&str, &Branch)| {
            let factors = ["a field", "two fields", "three fields"][leaf.roots.len().min(2)];
            vec![name.to_string(), route(moves), factors.to_string()]
        };
        let rows = branches(proof).into_iter().map(row).collect();
        Section { title: "Descent", prose, columns: &["descent on", "after", "L is"], rows }
    }

    fn class_section(&self, proof: &Proof) -> Section {
        let bound = match self.hypothesis() {
            Hypothesis::Grh => "Bach's bound, which is where GRH is used",
            _ => "a bound from the geometry of numbers",
        };
        let prose = format!(
            "The set $S$ holds the bad primes and some small ones. The primes above it generate the \
             class group of $L$: a step relates each other prime to smaller ones, up to {bound}. So \
             the image lies among the $S$-units modulo squares."
        );
        let row = |(name, Branch { leaf, .. }): (&str, &Branch)| {
            let primes = join(leaf.locals.iter().map(|local| &local.prime), ", ");
            vec![name.to_string(), leaf.steps.len().to_string(), primes]
        };
        let rows = branches(proof).into_iter().map(row).collect();
        Section { title: "Class group", prose, columns: &["descent on", "steps", "S"], rows }
    }

    fn selmer_section(&self, proof: &Proof) -> Section {
        let prose = format!(
            "The certificate gives a basis of those units, and points that span the local image at \
             each prime of $S$. The units that lie in all local images form the 2-Selmer group. Its \
             dimension, less that of the points of order 2, bounds the rank: ${}$ has rank at most {}.",
            self.subject().group(),
            self.selmer_bound()
        );
        let row = |(name, Branch { leaf, .. }): (&str, &Branch)| {
            let numbers = [leaf.units.len(), local_points(leaf), leaf.roots.len().min(2)];
            [name.to_string()].into_iter().chain(numbers.map(|n| n.to_string())).collect()
        };
        let rows = branches(proof).into_iter().map(row).collect();
        let columns = &["descent on", "units", "local points", "dimension of E[2]"];
        Section { title: "Selmer group", prose, columns, rows }
    }
}

/// "1 change of variable and 2 isogenies".
fn route(moves: &[Move]) -> String {
    let isogenies = moves.iter().filter(|step| matches!(step, Move::Isogeny { .. })).count();
    let changes = format!("{} of variable", count(moves.len() - isogenies, "change"));
    match isogenies {
        0 => changes,
        1 => format!("1 isogeny and {changes}"),
        _ => format!("{isogenies} isogenies and {changes}"),
    }
}
