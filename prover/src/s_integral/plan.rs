//! The order of the cuts, by the volumes that the Gram–Schmidt lengths predict.
//!
//! It goes round the places with an allowance of candidates for each cut. That is 0 while the
//! height halves in a round, and then grows. Costs are in sums of points modulo a large prime.

use super::sweep::Stop;
use crate::logarithms::plan::{Setting, nodes};
use crate::logarithms::sweep;
use ecint_check::arith::matrix::Matrix;
use ecint_check::s_integral::proof::Cut;
use ecint_check::s_integral::{Caps, Place};

/// The first allowance above 0, and its factor from one round to the next.
const FIRST_ALLOWANCE: f64 = 8.0;
const GROWTH: f64 = 4.0;
/// The cost of reading and checking a cut, and more for each entry of its basis.
const OVERHEAD: f64 = 15.0;
const ENTRY: f64 = 5.0;
/// Each prime of the filter serves this much height.
const PRIME_BITS: f64 = 61.0;
/// With this many primes, combining the residues costs as much as finding them.
const MANY_PRIMES: f64 = 60.0;

pub struct Plan<'a> {
    setting: &'a Setting<'a>,
    infinite: &'a [sweep::Stop],
    finite: &'a [Vec<Stop>],
    torsion: usize,
    /// log₂ of the Gram–Schmidt lengths of the generators.
    lengths: Vec<f64>,
    caps: Caps<'a>,
    cuts: Vec<Cut>,
    /// About how many the cuts so far have.
    candidates: f64,
}

/// A cut that could be made.
struct Choice<'a> {
    cap: u32,
    basis: &'a Matrix,
    candidates: f64,
}

impl<'a> Plan<'a> {
    /// The opening cuts are the last stops.
    pub fn new(
        setting: &'a Setting,
        places: &'a [Place],
        infinite: &'a [sweep::Stop],
        finite: &'a [Vec<Stop>],
        torsion: usize,
    ) -> Plan<'a> {
        let (lengths, cuts) = (setting.lengths(), Vec::new());
        let caps = Caps { places, caps: vec![u32::MAX; places.len() + 1] };
        let mut plan =
            Plan { setting, infinite, finite, torsion, lengths, caps, cuts, candidates: 0.0 };
        for place in 0..=places.len() {
            let last = plan.choices(place, setting.top.exponent.into()).next();
            plan.cut(place, &last.expect("each sweep ends with a stop"));
        }
        plan
    }

    /// The cuts, and about how many candidates they and the last ellipsoid have.
    pub fn run(mut self) -> (Vec<Cut>, f64) {
        let mut allowance = 0.0;
        while allowance < self.below(self.caps.height()) {
            let before = self.caps.height();
            for place in 0..self.caps.caps.len() {
                if let Some(choice) = self.best(place, allowance) {
                    self.cut(place, &choice);
                }
            }
            if 2 * self.caps.height() > before {
                allowance = FIRST_ALLOWANCE.max(GROWTH * allowance);
            }
        }
        let candidates = self.candidates + self.below(self.caps.height());
        (self.cuts, candidates)
    }

    /// The cut within the allowance that saves most in the last ellipsoid, after its own cost.
    fn best(&self, place: usize, allowance: f64) -> Option<Choice<'a>> {
        let (height, mut after) = (self.caps.height(), self.caps.clone());
        let last_cost = |height: u64| self.below(height) * self.price(height);
        let (mut least, mut best) = (last_cost(height), None);
        let choices = self.choices(place, libm::log2(height as f64));
        for choice in choices.take_while(|choice| choice.candidates <= allowance) {
            after.caps[place] = choice.cap;
            let overhead = OVERHEAD + ENTRY * choice.basis.len().pow(2) as f64;
            let cost =
                overhead + choice.candidates * self.price(height) + last_cost(after.height());
            if cost < least {
                (least, best) = (cost, Some(choice));
            }
        }
        best
    }

    /// The cuts that would lower a cap, from the highest down, for the heights up to 2^above.
    fn choices(&self, place: usize, above: f64) -> impl Iterator<Item = Choice<'a>> + use<'a> {
        let (setting, old) = (self.setting, self.caps.caps[place]);
        let (infinite, finite) = match place {
            0 => (self.infinite, &[][..]),
            _ => (&[][..], &self.finite[place - 1][..]),
        };
        let infinite = infinite.iter().map(move |stop| {
            let cap = setting.height(stop.weight, above).max(setting.floor.into()) as u32;
            (cap, &stop.basis, &stop.lengths, setting.radius(above))
        });
        let finite = finite.iter().map(move |it| (it.level, &it.basis, &it.lengths, above / 2.0));
        let lower = infinite.chain(finite).rev().filter(move |&(cap, ..)| cap < old);
        lower.map(|(cap, basis, lengths, radius)| Choice {
            cap,
            basis,
            candidates: nodes(lengths, radius),
        })
    }

    fn cut(&mut self, place: usize, choice: &Choice) {
        let text = |row: &Vec<_>| row.iter().map(ToString::to_string).collect();
        let basis = choice.basis.iter().map(text).collect();
        self.cuts.push(Cut { place: place as u32, cap: choice.cap, basis });
        self.caps.caps[place] = choice.cap;
        self.candidates += choice.candidates;
    }

    /// About how many v lie below this height.
    fn below(&self, height: u64) -> f64 {
        nodes(&self.lengths, libm::log2(height as f64) / 2.0)
    }

    /// The cost of one v at this height.
    fn price(&self, height: u64) -> f64 {
        let primes = 1.0 + height as f64 / PRIME_BITS;
        self.torsion as f64 * primes * (1.0 + primes / MANY_PRIMES)
    }
}
