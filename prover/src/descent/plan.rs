//! Which descents are run, and in what order.

use super::effort::Allowance;
use super::route::{Hop, Route};
use super::{Descent, Leaf, models};
use crate::arith::factor::Factorer;
use crate::curve::BadReduction;
use crate::question::{Cost, Error, Options};
use ecint_check::arith::Element;
use ecint_check::certificate::Pocklington;
use ecint_check::curve::{Curve, Point};
use ecint_check::descent::Cubic;
use ecint_check::descent::proof::{Branch, Proof};
use malachite::Natural;
use num_prime::nt_funcs::factorize64;
use std::collections::BTreeSet;

/// Curves that are 2-isogenous, and so have one rank.
struct Family {
    /// The first, until `is_whole`.
    routes: Vec<Route>,
    is_whole: bool,
    tried: usize,
    /// The numbers of its leaves.
    leaves: Vec<usize>,
}

/// The descents on one curve, run as they are asked for.
pub struct Descents<'a> {
    unconditional: bool,
    /// Whether there is a theorem without a descent, so that a long one is not worth the risk.
    pub(crate) optional: bool,
    factorer: Factorer<'a>,
    primality: Vec<Pocklington>,
    /// 2, 3, the bad primes and those of the field. No cubic on the way needs another.
    primes: Vec<Natural>,
    /// The curve's own, and then the two over Q of each split.
    families: Vec<Family>,
    /// How many curves of the first family have been searched for splits.
    searched: usize,
    leaves: Vec<Leaf>,
    /// Why the first descent that failed did so.
    failure: Option<Error>,
}

/// The leaves that make a proof: one, or the two of a split.
type Choice = Vec<usize>;

/// What a choice proves. Less is better, field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Worth {
    bound: usize,
    grh: bool,
    /// The time that it would take to drop GRH.
    milliseconds: u32,
    /// The bound without the pairings, so that a proof has none that it can do without.
    unpaired: usize,
}

impl Family {
    fn new(route: Route) -> Family {
        Family { routes: vec![route], is_whole: false, tried: 0, leaves: Vec::new() }
    }

    /// Curve i, if there are so many.
    fn route(&mut self, i: usize, primes: &[Natural]) -> Option<Route> {
        if i > 0 && !self.is_whole {
            (self.routes, self.is_whole) = (models::class(self.routes[0].clone(), primes), true);
        }
        self.routes.get(i).cloned()
    }
}

impl<'a> Descents<'a> {
    pub fn new(
        curve: &Curve,
        bad: &BadReduction,
        unconditional: bool,
        options: &Options<'a>,
    ) -> Self {
        let listed = bad.bad_primes.iter().filter_map(|prime| prime.below.parse().ok());
        let ramified = factorize64(6 * curve.field.disc().unsigned_abs()).into_keys();
        let primes: BTreeSet<Natural> = listed.chain(ramified.map(Natural::from)).collect();
        let primes: Vec<Natural> = primes.into_iter().collect();
        // Even the search for a small model is too slow on a curve that no descent can take.
        let mut route = Route::new(curve);
        if route.check_size().is_ok() {
            route = models::small(route, &primes);
        }
        Descents {
            unconditional,
            optional: false,
            factorer: Factorer { hints: options.factors, deadline: options.deadline },
            primality: bad.primality.clone(),
            families: vec![Family::new(route)],
            primes,
            searched: 0,
            leaves: Vec::new(),
            failure: None,
        }
    }

    /// As [`Descents::new`], but it factors the discriminant itself.
    pub fn of(curve: &Curve, unconditional: bool, options: &Options<'a>) -> Result<Self, Error> {
        let factorer = Factorer { hints: options.factors, deadline: options.deadline };
        Ok(Descents::new(curve, &BadReduction::new(curve, factorer)?, unconditional, options))
    }

    /// Those run so far. Later calls only add to them.
    pub fn leaves(&self) -> &[Leaf] {
        &self.leaves
    }

    /// The leaves of the best proof so far: one, or the two of a split. Their bounds add up.
    pub fn best_leaves(&self) -> Vec<&Leaf> {
        self.best().into_iter().flatten().map(|i| &self.leaves[i]).collect()
    }

    /// The proofs of primality of the bad primes, which [`Descent::primality`] extends.
    pub fn primality(&self) -> &[Pocklington] {
        &self.primality
    }

    /// The cheapest bound: by the split if the curve has a model over Q, and else by one descent.
    pub fn first(&mut self) -> Result<usize, Error> {
        self.run_until(|_, _| true)
    }

    /// Goes on through the isogenies and the splits until the bound is `lower` with no hypothesis,
    /// or none is left. All bounds have one parity, so `lower` + 1 ends the search too.
    pub fn improve(&mut self, lower: usize) -> Result<usize, Error> {
        self.run_until(|bound, _| bound <= lower + 1)?;
        let reached = self.first()?;
        self.run_until(|bound, grh| !grh && bound <= reached)
    }

    /// Lowers the bound by the pairing, given independent points. It pairs on every leaf until the
    /// points meet the bound with no hypothesis: curves with the same 2-descent may differ here,
    /// and a search needs the kernel of each. Only the deadline makes a bound into an error.
    pub fn pair(&mut self, points: &[Point]) -> Result<usize, Error> {
        let known: Vec<Element> = points.iter().filter_map(Point::x).cloned().collect();
        for i in 0..self.leaves.len() {
            let Worth { bound, grh, .. } = self.worth(&self.best().ok_or_else(|| self.why())?);
            if bound > points.len() || (grh && !self.leaves[i].grh) {
                self.leaves[i].pair(&known, self.factorer);
                self.factorer.deadline.check("computing the Cassels-Tate pairing")?;
            }
        }
        self.first()
    }

    /// Runs and pairs the descents on the isogenous curves that could not lower the bound. A
    /// missing generator may have a smaller height there.
    pub(crate) fn widen(&mut self, points: &[Point]) -> Result<usize, Error> {
        let best = self.best().ok_or_else(|| self.why())?;
        let allowance =
            Allowance { grh: true, insist: self.unconditional, retry: true, optional: true };
        for family in 0..self.families.len() {
            let is_used = self.families[family].leaves.iter().any(|leaf| best.contains(leaf));
            while is_used && self.descend_next(family, allowance)? {}
        }
        self.pair(points)
    }

    /// The bound of the descent on the curve itself, over its own field.
    pub fn own(&mut self) -> Result<usize, Error> {
        if self.families[0].tried == 0 {
            self.try_next(0, true)?;
        }
        let own = self.families[0].routes[0].cubic();
        let leaf = self.leaves.iter().find(|leaf| leaf.cubic() == own);
        leaf.map(|leaf| leaf.bound).ok_or_else(|| self.why())
    }

    /// The descent over K of a curve that splits, if it is within reach. It is no part of a proof.
    pub(crate) fn unsplit(&self) -> Option<Leaf> {
        let route = (self.families.len() > 1).then(|| self.families[0].routes[0].clone())?;
        let allowance = Allowance { grh: true, insist: false, retry: true, optional: true };
        Leaf::new(route, &self.primes, allowance, self.factorer).ok()
    }

    /// The best proof so far. It goes without GRH where that is cheap, or was asked for.
    pub fn finish(mut self) -> Result<Descent, Error> {
        let choice = self.best().ok_or_else(|| self.why())?;
        if self.unconditional || self.cost(&choice).is_some_and(Cost::is_cheap) {
            choice.iter().try_for_each(|&i| self.leaves[i].drop_grh(self.factorer))?;
        }
        self.finish_as_it_is()
    }

    /// The best proof so far, with the hypothesis under which it was found.
    pub(crate) fn finish_as_it_is(self) -> Result<Descent, Error> {
        let choice = self.best().ok_or_else(|| self.why())?;
        let (Worth { bound: upper, grh, .. }, cost) = (self.worth(&choice), self.cost(&choice));
        let pairing = |&i: &usize| self.leaves[i].pairing()?.proof.clone();
        let pairings: Vec<_> = choice.iter().map(pairing).collect();
        let mut primality = self.primality.clone();
        for prime in choice.iter().flat_map(|&i| &self.leaves[i].primes) {
            self.factorer.certify(prime, &mut primality)?;
        }
        let listed = pairings.iter().flatten().flat_map(|pairing| &pairing.primes);
        for prime in listed.filter_map(|prime| prime.below.parse().ok()) {
            self.factorer.certify(&prime, &mut primality)?;
        }
        let moves = |i: usize, part: usize| self.leaves[i].route.moves()[part].clone();
        let branch =
            |i: usize, part| Branch { moves: moves(i, part), leaf: self.leaves[i].proof.clone() };
        let proof = match choice[..] {
            [own, twist] => Proof::Split {
                moves: moves(own, 0),
                curve: branch(own, 1),
                twist: branch(twist, 1),
            },
            _ => Proof::Whole(branch(choice[0], 0)),
        };
        let primality = primality.split_off(self.primality.len());
        Ok(Descent { upper, grh, cost, proof, pairings, primality, leaves: self.leaves })
    }

    fn why(&self) -> Error {
        self.failure.clone().unwrap_or_else(|| Error::Failed("no descent was run".to_string()))
    }

    fn worth(&self, choice: &[usize]) -> Worth {
        let leaves = || choice.iter().map(|&i| &self.leaves[i]);
        Worth {
            bound: leaves().map(Leaf::rank_bound).sum(),
            grh: leaves().any(|leaf| leaf.grh),
            milliseconds: self.cost(choice).map_or(0, Cost::milliseconds),
            unpaired: leaves().map(|leaf| leaf.bound).sum(),
        }
    }

    /// That of dropping GRH, if it is assumed.
    fn cost(&self, choice: &[usize]) -> Option<Cost> {
        choice.iter().filter_map(|&i| self.leaves[i].cost).reduce(Cost::plus)
    }

    fn best_of(&self, family: &Family) -> Option<usize> {
        family.leaves.iter().copied().min_by_key(|&i| self.worth(&[i]))
    }

    fn best(&self) -> Option<Choice> {
        let groups = self.families[1..].chunks(2).chain([&self.families[..1]]);
        let choices = groups.filter_map(|group| group.iter().map(|it| self.best_of(it)).collect());
        choices.min_by_key(|choice: &Choice| self.worth(choice))
    }

    /// Runs descents until `enough` holds of the best bound and its hypothesis, or none is left.
    fn run_until(&mut self, enough: impl Fn(usize, bool) -> bool) -> Result<usize, Error> {
        self.families[0].routes[0].check_size()?;
        loop {
            let worth = self.best().map(|choice| self.worth(&choice));
            // Where only the hypothesis is in the way, another descent under it is of no use.
            let grh = worth.is_none_or(|worth| !enough(worth.bound, false));
            if worth.is_some_and(|worth| enough(worth.bound, worth.grh)) || !self.advance(grh)? {
                return worth.map(|worth| worth.bound).ok_or_else(|| self.why());
            }
        }
    }

    /// Runs one more descent, if there is one. Those over Q come first, as they cost less.
    fn advance(&mut self, grh: bool) -> Result<bool, Error> {
        loop {
            let mut order: Vec<usize> = (1..self.families.len()).collect();
            order.sort_by_key(|&i| ((i - 1) / 2, self.families[i].tried));
            // The curve itself comes before the splits of the rest of its class.
            order.extend((self.searched > 0).then_some(0));
            for family in order {
                if self.try_next(family, grh)? {
                    return Ok(true);
                }
            }
            let Some(route) = self.families[0].route(self.searched, &self.primes) else {
                return Ok(false);
            };
            self.searched += 1;
            models::rational(&route, &self.primes)
                .into_iter()
                .for_each(|route| self.add_split(route));
        }
    }

    fn add_split(&mut self, route: Route) {
        let side = |twist| models::small(route.clone().then(Hop::Split { twist }), &self.primes);
        let sides = [false, true].map(side);
        let known = |cubic: &Cubic| {
            self.families[1..]
                .iter()
                .flat_map(|family| &family.routes)
                .any(|route| route.cubic() == cubic)
        };
        if !known(sides[0].cubic()) {
            self.families.extend(sides.map(Family::new));
        }
    }

    /// Tries the next curve of a family, if there is one that could give a better proof.
    fn try_next(&mut self, family: usize, grh: bool) -> Result<bool, Error> {
        // Nothing improves on 0 or 1, by parity.
        let best = self.best_of(&self.families[family]).map(|i| self.worth(&[i]));
        if best.is_some_and(|best| best.bound <= 1 && !best.grh) {
            return Ok(false);
        }
        let (insist, retry) = (self.unconditional && grh, self.best().is_some());
        let allowance = Allowance { grh, insist, retry, optional: self.optional };
        self.descend_next(family, allowance)
    }

    /// Tries the next curve of a family, if there is one. Only the deadline is an error.
    fn descend_next(&mut self, family: usize, allowance: Allowance) -> Result<bool, Error> {
        let family = &mut self.families[family];
        let Some(route) = family.route(family.tried, &self.primes) else {
            return Ok(false);
        };
        family.tried += 1;
        match Leaf::new(route, &self.primes, allowance, self.factorer) {
            Ok(leaf) => {
                family.leaves.push(self.leaves.len());
                self.leaves.push(leaf);
            }
            Err(error) if self.factorer.deadline.passed() => return Err(error),
            Err(error) => drop(self.failure.get_or_insert(error)),
        }
        Ok(true)
    }
}
