//! The account of a proof, in sections that the text and the page lay out in their own ways.

use super::leg::Leg;
use super::words::{self, join};
use ecint_check::curve::Point;

/// A paragraph and a table. A table with no rows is left out.
pub struct Section {
    pub title: &'static str,
    pub prose: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
}

/// The sections on one of the proofs, or on what they share.
pub struct Part {
    pub topic: Topic,
    pub sections: Vec<Section>,
}

#[derive(Clone, Copy)]
pub enum Topic {
    Group,
    Descent,
    Chabauty,
    Basis,
    Logarithms,
    SIntegral,
    Equation,
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Topic::Group => "The curve and its group",
            Topic::Descent => "The rank, by 2-descent",
            Topic::Chabauty => "The list, by quadratic Chabauty",
            Topic::Basis => "A basis of the group",
            Topic::Logarithms => "The list, by elliptic logarithms",
            Topic::SIntegral => "The list, by elliptic logarithms at infinity and at the primes",
            Topic::Equation => "From the curve to the equation",
        }
    }
}

impl Leg {
    pub(super) fn account(&self) -> Vec<Part> {
        let mut sections = vec![self.generator_section()];
        if self.is_whole() {
            sections.extend([self.torsion_section(), self.bad_prime_section()]);
        }
        let mut parts = vec![Part { topic: Topic::Group, sections }];
        if let Some(proof) = self.descent() {
            let mut sections = self.descent_account(proof);
            sections.extend(self.pairing_account());
            parts.push(Part { topic: Topic::Descent, sections });
        }
        if let Some(proof) = self.chabauty() {
            parts.push(Part { topic: Topic::Chabauty, sections: proof.account() });
        }
        if let Some(proof) = &self.basis {
            let topic = if self.reduction.is_some() { Topic::Logarithms } else { Topic::Basis };
            parts.push(Part { topic, sections: self.logarithm_account(proof) });
        }
        parts
    }

    fn generator_section(&self) -> Section {
        let ([lower, upper], group) = (self.rank_bounds(), self.subject().group());
        let reason = match self.hypothesis().proves_rank() {
            true => "by the descent",
            false => "by the hypothesis",
        };
        let prose = match (lower, lower == upper) {
            (0, true) => format!("There is none: {reason}, all of ${group}$ is torsion."),
            (0, false) => "No point of infinite order is known.".to_string(),
            (1, true) => format!(
                "This point has infinite order, so {reason} it spans a subgroup of finite index \
                 in ${group}$."
            ),
            (1, false) => "This point has infinite order.".to_string(),
            (_, true) => format!(
                "These points are independent, so {reason} they span a subgroup of finite index \
                 in ${group}$."
            ),
            (_, false) => "These points are independent.".to_string(),
        };
        let rows = self.named('P', self.generators());
        Section { title: "Generators", prose, columns: &["name", "point"], rows }
    }

    fn torsion_section(&self) -> Section {
        let (curve, torsion) = (self.curve(), self.torsion());
        let order = |point: &Point| {
            let next = |last: &Point| (*last != Point::Origin).then(|| curve.add(last, point));
            std::iter::successors(Some(point.clone()), next).count()
        };
        // The torsion of an elliptic curve has at most two cyclic factors.
        let exponent = torsion.iter().map(order).max().unwrap_or(1);
        let structure = match (torsion.len() / exponent, exponent) {
            (1, 1) => "trivial".to_string(),
            (1, _) => format!("Z/{exponent}"),
            (rest, _) => format!("Z/{rest} x Z/{exponent}"),
        };
        let mut rows = self.named('T', &torsion[1..]);
        for (row, point) in rows.iter_mut().zip(&torsion[1..]) {
            row.insert(1, order(point).to_string());
        }
        let prose = format!("The torsion subgroup of ${}$ is {structure}.", self.subject().group());
        Section { title: "Torsion", prose, columns: &["name", "order", "point"], rows }
    }

    fn bad_prime_section(&self) -> Section {
        let subject = self.subject();
        let rows = self.bad_primes.iter().map(|bad| {
            let model = if bad.scale == 0 { "minimal" } else { "not minimal" };
            let prime = match subject.is_rational() {
                true => bad.below.clone(),
                false => subject.write(words::prime_ideal(&bad.below, bad.root.as_deref())),
            };
            let t_set = format!("{{{}}}", join(&bad.t_set, ", "));
            vec![prime, words::kodaira(bad.kodaira), model.to_string(), t_set]
        });
        let prose = "At each prime that divides the discriminant, the local height of an integral \
                     point is $-t/2$ for some $t$ in a finite T-set.";
        let columns = &["prime", "type", "equation", "T-set"];
        Section { title: "Bad primes", prose: prose.into(), columns, rows: rows.collect() }
    }

    /// Rows that name points P1, P2 and so on.
    fn named(&self, letter: char, points: &[Point]) -> Vec<Vec<String>> {
        let row = |(index, point)| vec![format!("{letter}{index}"), self.subject().write(point)];
        (1usize..).zip(points).map(row).collect()
    }
}
