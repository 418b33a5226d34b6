//! Certificates that a curve of rank 2 has rank 0. In each the symbols do add up to 1, and only the
//! named condition is in the way.

use crate::kept::{Case, NO_SHA, NO_SHA_OVER_K, PARTLY_SHA, is_rejected, rational, step, valid};
use ecint_check::arith::{Field, Prime};
use ecint_check::pairing::{Place, Quartic};
use malachite::{Natural, Rational};

impl Case {
    /// The places of the list, with no check.
    fn places(&self) -> Vec<Place> {
        let (field, mut places) = (self.field(), Vec::new());
        for listed in &self.pairing.primes {
            let below: Natural = listed.below.parse().unwrap();
            let root = listed.root.as_ref().map(|root| root.parse().unwrap());
            let prime = Prime { field, below, root };
            let mut others = Prime::above(field, listed.below.parse().unwrap());
            others.retain(|other| *other != prime);
            places.extend([prime].into_iter().chain(others).map(Place::finite));
        }
        places.extend((field == Field::RATIONAL).then_some(Place::Real));
        places
    }

    /// The symbols of the one entry, with no check. `None` is one above 2 that is not computed.
    fn symbols(&self) -> Vec<Option<bool>> {
        let (coverings, entry) = (&self.pairing.coverings, &self.pairing.entries[0]);
        let [first, second] =
            [0, 1].map(|i| Quartic(coverings[i].quartic.each_ref().map(|c| self.read(c))));
        let w = entry.w.each_ref().map(|c| self.read(c));
        let gamma = first.resolvent().gamma(&first, &w).times(&self.read(&entry.scale));
        let symbol = |(place, x): (&Place, _)| {
            let value = Some(gamma.at(&self.read(x))).filter(|value| !value.is_zero())?;
            place.symbol(second.leading(), &value).unwrap()
        };
        self.places().iter().zip(&coverings[0].points).map(symbol).collect()
    }

    /// Whether the symbols add up to 1, and so many of them are not computed.
    fn deceives(&self, unknown: usize) -> bool {
        let symbols = self.symbols();
        let count = |value| symbols.iter().filter(|&&symbol| symbol == value).count();
        count(Some(true)) % 2 == 1 && count(None) == unknown
    }
}

/// The first of these that deceives.
#[track_caller]
fn forged(attempts: impl IntoIterator<Item = Case>) -> Case {
    attempts.into_iter().find(|case| case.deceives(0)).expect("none deceives")
}

#[test]
fn the_honest_symbols_add_up_to_zero() {
    assert!(!valid(NO_SHA).deceives(0) && !valid(NO_SHA_OVER_K).deceives(0));
}

#[test]
fn a_prime_of_the_leading_coefficient_is_left_out() {
    forged([valid(NO_SHA).without(29)]).fails("Quartics", "the leading coefficient");
}

#[test]
fn a_small_prime_is_left_out() {
    forged([3, 5, 7].map(|p| valid(NO_SHA).without(p))).fails("Places", "is missing");
}

#[test]
fn a_prime_counts_twice() {
    let twice = valid(NO_SHA).with(|pairing| {
        pairing.primes.push(pairing.primes[5].clone());
        pairing.coverings.iter_mut().for_each(|it| it.points.insert(5, it.points[5].clone()));
    });
    forged([twice]).fails("Places", "prime 6 is out of order");
}

/// Every number is a square modulo 29², as far as a Jacobi symbol can tell.
#[test]
fn a_square_poses_as_a_prime() {
    let square = valid(NO_SHA).with(|pairing| pairing.primes[5].below = "841".to_string());
    forged([square]).fails("Places", "841 is not proved prime");
}

#[test]
fn a_point_is_none() {
    let case = &valid(NO_SHA);
    let edits = (1..6).flat_map(|place| (0..30).map(move |x| (place, x)));
    let moved =
        |(place, x): (usize, i32)| case.with(|it| it.coverings[0].points[place] = rational(x));
    forged(edits.map(moved)).fails("Solubility", "covering 0, g(x) is no nonzero square");
}

/// These primes are squares at 2. Their own symbols would make up the difference.
#[test]
fn the_scale_has_a_zero_or_a_pole_at_an_unlisted_prime() {
    let (case, primes) = (valid(NO_SHA), [41, 73, 89, 97, 113]);
    let times = |factor: Rational| case.scaled(&Field::RATIONAL.element(factor, 0));
    forged(primes.map(|q| times(q.into()))).fails("Entries", "may vanish modulo a prime outside S");
    forged(primes.map(|q| times(Rational::from_signeds(1, q)))).fails("Entries", "not integral");
}

#[test]
fn the_symbol_at_two_is_not_trivial() {
    let attempts = [-1, 3, 5, 7].map(|t| valid(NO_SHA).scaled(&Field::RATIONAL.element(t, 0)));
    let forged = attempts.into_iter().find(|case| case.deceives(1)).unwrap();
    forged.fails("Symbols", "entry 0, γ(x) is no square at the prime (2)");
}

#[test]
fn the_symbol_at_the_second_prime_above_two_is_not_trivial() {
    let case = valid(NO_SHA_OVER_K);
    let factors = (-40..40).flat_map(|u| (0..20).map(move |v| (u, v)));
    let factors = factors.map(|(u, v)| case.field().element(u, v));
    let smooth = Rational::from(210u64.pow(8));
    let is_smooth = |norm: Rational| norm != 0 && *(&smooth / norm).denominator_ref() == 1u32;
    let mut attempts = factors.filter(|t| is_smooth(t.norm())).map(|t| case.scaled(&t));
    let forged = attempts.find(|case| case.deceives(1) && case.symbols()[0].is_some()).unwrap();
    forged.fails("Symbols", "γ(x) is no square at the prime (2, a - 1)");
}

#[test]
fn w_is_no_square_root() {
    let with_w = |(c0, c1)| {
        valid(NO_SHA).with(|pairing| {
            pairing.entries[0].w = [c0, c1, 0].map(rational);
            pairing.entries[0].scale = rational(1);
        })
    };
    forged((-40..40).map(|c0| (c0, 1)).map(with_w)).fails("Entries", "w is no square root");
}

/// The curve has rank 2 and the bound 4, and the matrix has rank 2.
#[test]
fn no_pairing_follows_another() {
    let case = valid(PARTLY_SHA);
    let verdict = |steps: &[_]| ecint_check::derive(&case.file_with(steps, 0));
    let detail = "premise 0 is not a fact of the kind Selmer";
    is_rejected(verdict(&[case.step(&[2, 1]), case.step(&[3, 1])]), "Premises", detail);
    let twice = step("pairing", &[2, 1], &vec![Some(&case.pairing); 2]);
    is_rejected(verdict(&[twice]), "Format", "2 optional pairings for 1 branches");
}

/// Otherwise the bound of a branch would be left out of the sum.
#[test]
fn each_branch_has_its_entry() {
    let file = valid(NO_SHA).file_with(&[step("pairing", &[2, 1], &Vec::<()>::new())], 0);
    is_rejected(ecint_check::derive(&file), "Format", "0 optional pairings for 1 branches");
}
