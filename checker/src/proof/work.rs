//! The meter that keeps a check short. One unit of work takes at most about ten nanoseconds.
//!
//! Arithmetic calls [`record`] for what it does. Each loop of a condition calls [`spend`], which
//! rejects once the work has run out. The meter can only reject, so it is no part of the proof.

use super::rejection::RAN_OUT;
use crate::{Checked, limits};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// A watcher is asked this often, which is at least every few hundredths of a second.
const WATCH_EVERY: u64 = 1 << 21;

/// It is told the work that is left, and says whether to go on.
type Watcher = Rc<dyn Fn(u64) -> bool>;

thread_local! {
    /// The work that is left. Outside a check it never runs out.
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
    /// The work that was left when the watcher was last asked.
    static ASKED: Cell<u64> = const { Cell::new(0) };
    static WATCHER: RefCell<Option<Watcher>> = const { RefCell::new(None) };
}

/// Runs a job that may do this much work, and gives the work that it did.
///
/// Inside another such job, it also stays within what that one has left, and is charged to it.
pub fn metered<T>(units: u64, job: impl FnOnce() -> T) -> (T, u64) {
    let allowed = units.min(LEFT.get());
    let reserve = Reserve(LEFT.replace(allowed) - allowed);
    let outcome = job();
    let used = allowed - LEFT.get();
    drop(reserve);
    (outcome, used)
}

/// The work that an inner job may not touch. It is given back even if the job unwinds.
struct Reserve(u64);

impl Drop for Reserve {
    fn drop(&mut self) {
        LEFT.set(LEFT.get() + self.0);
    }
}

/// Runs a job under a watcher, who can show progress or keep a clock. The checker has neither.
#[doc(hidden)]
pub fn watched<T>(watcher: impl Fn(u64) -> bool + 'static, job: impl FnOnce() -> T) -> T {
    let _outer = Outer(WATCHER.replace(Some(Rc::new(watcher))));
    job()
}

/// The watcher to put back.
struct Outer(Option<Watcher>);

impl Drop for Outer {
    fn drop(&mut self) {
        WATCHER.set(self.0.take());
    }
}

/// Counts work that is too short to need stopping.
pub fn record(units: u64) {
    LEFT.set(LEFT.get().saturating_sub(units));
}

/// Pays in advance for `count` steps of `cost` units each.
pub fn spend(count: u64, cost: u64) -> Checked<()> {
    let (units, left) = (count.saturating_mul(cost), LEFT.get());
    ensure!(units < limits::WORK, Limits, "one step of the check takes too much work");
    ensure!(units < left, Limits, "{RAN_OUT}");
    if ASKED.get().abs_diff(left) >= WATCH_EVERY {
        let go_on = WATCHER.with_borrow(Clone::clone).is_none_or(|watcher| watcher(left));
        ensure!(go_on, Limits, "the check was stopped");
        ASKED.set(left);
    }
    record(units);
    Ok(())
}

/// The cost of one operation in K on this many bits, with its greatest common divisors.
pub fn exact(bits: u64) -> u64 {
    let size = bits / 32;
    size.saturating_mul(6 * size.isqrt() + 24).saturating_add(25)
}
