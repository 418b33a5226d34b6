//! An order of the unknowns in which the equations can be solved in turn: u, then v, then w.

use super::poly::Poly;
use ecint_check::arith::Element;
use ecint_check::equations::proof::{Cofactors, Equations};

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];

#[derive(Clone)]
pub struct Triangle {
    /// The places of u, v and w among the user's letters.
    places: Vec<usize>,
    /// The equations, in u, v and w.
    equations: Vec<Poly>,
    /// T₁ in u and v, and perhaps T₂, in which w occurs.
    pub links: Vec<Poly>,
    /// Each link as a combination of the equations.
    combinations: Vec<Vec<Poly>>,
}

impl Triangle {
    /// Every way, for one equation in the user's two letters or two in three.
    pub fn all(equations: &[Poly]) -> Vec<Triangle> {
        let mut all = Vec::new();
        for order in &ORDERS[..if equations.len() == 1 { 2 } else { 6 }] {
            let moved = |f: &Poly| f.reindexed(|monomial| order.map(|place| monomial[place]));
            let equations: Vec<_> = equations.iter().map(moved).collect();
            let places = order[..=equations.len()].to_vec();
            if let [only] = &equations[..] {
                let (links, combinations) = (vec![only.clone()], vec![vec![only.number(1)]]);
                all.push(Triangle { places, equations, links, combinations });
            } else {
                all.extend((0..2).filter_map(|last| Triangle::of_pair(&places, &equations, last)));
            }
        }
        all
    }

    /// One equation gives w, and must take w out of the other.
    fn of_pair(places: &[usize], equations: &[Poly], last: usize) -> Option<Triangle> {
        let (other, second) = (&equations[1 - last], &equations[last]);
        (second.degree(2) > 0).then_some(())?;
        let (quotient, first) = other.divided(second);
        (first.degree(2) == 0 && first.degree(1) > 0).then_some(())?;
        let mut of_first = vec![first.number(1); 2];
        of_first[last] = quotient.scaled(-1);

        // The second may in turn lose its v, and then the two are a pair in u, v and u, w.
        let (quotient, second) = match second.divided(&first) {
            (quotient, rest) if rest.degree(1) == 0 && rest.degree(2) > 0 => (quotient, rest),
            _ => (first.number(0), second.clone()),
        };
        let mut of_second: Vec<_> = of_first.iter().map(|c| (c * &quotient).scaled(-1)).collect();
        of_second[last] = &of_second[last] + first.number(1);
        Some(Triangle {
            places: places.to_vec(),
            equations: equations.to_vec(),
            links: vec![first, second],
            combinations: vec![of_first, of_second],
        })
    }

    pub fn record(&self) -> Equations {
        let written = |list: &Vec<Poly>| list.iter().map(Poly::written).collect();
        Equations {
            polynomials: written(&self.equations),
            places: self.places.iter().map(|&place| place as u32).collect(),
            chain: self.combinations.iter().map(written).collect(),
        }
    }

    /// The multiples of the links that add up to a polynomial, if division finds them.
    pub fn cofactors(&self, polynomial: &Poly) -> Option<Cofactors> {
        let (mut rest, mut cofactors) = (polynomial.clone(), Vec::new());
        for link in self.links.iter().rev() {
            let quotient;
            (quotient, rest) = rest.divided(link);
            cofactors.insert(0, quotient.written());
        }
        rest.is_zero().then_some(cofactors)
    }

    /// u, v and w, if the values of the user's letters are a zero.
    pub fn unknowns(&self, letters: &[Element]) -> Option<Vec<Element>> {
        let values = self.places.iter().map(|&place| letters.get(place).cloned());
        let values = values.collect::<Option<Vec<_>>>()?;
        self.equations.iter().all(|f| f.at(&values).is_zero()).then_some(values)
    }

    /// The points over K with this u and v, as values of the user's letters.
    pub fn completed(&self, start: &[Element; 2]) -> Vec<Vec<Element>> {
        let in_letters = |values: Vec<Element>| {
            let mut placed: Vec<_> = self.places.iter().zip(values).collect();
            placed.sort();
            placed.into_iter().map(|(_, value)| value).collect()
        };
        let Some(second) = self.links.get(1) else { return vec![in_letters(start.to_vec())] };
        let ends = second.of(&start.clone().map(Poly::from)).roots(2);
        ends.into_iter().map(|w| in_letters([&start[..], &[w]].concat())).collect()
    }
}
