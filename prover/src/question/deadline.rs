//! A time limit that long loops consult.

use super::error::Error;
use ecint_check::work;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// The moment at which to give up. It decides whether there is a certificate, never which one.
#[derive(Clone, Copy, Debug)]
pub struct Deadline {
    start: Instant,
    limit: Duration,
    stop: Option<&'static AtomicBool>,
}

impl Deadline {
    pub fn after(limit: Duration) -> Deadline {
        Deadline { start: Instant::now(), limit, stop: None }
    }

    /// For the public functions that take none.
    pub(crate) fn never() -> Deadline {
        Deadline::after(Duration::MAX)
    }

    /// The same deadline, which also passes as soon as another thread sets this flag.
    pub fn or_when(self, stop: &'static AtomicBool) -> Deadline {
        Deadline { stop: Some(stop), ..self }
    }

    pub fn passed(&self) -> bool {
        self.start.elapsed() >= self.limit
            || self.stop.is_some_and(|stop| stop.load(Ordering::Relaxed))
    }

    /// Fails once the time is up.
    pub fn check(&self, doing: &str) -> Result<(), Error> {
        if self.passed() { Err(self.error(doing)) } else { Ok(()) }
    }

    /// Runs a job in which the checker's formulas, on this thread, fail once the time is up.
    pub(crate) fn watch<T>(
        self,
        doing: &str,
        job: impl FnOnce() -> Result<T, Error>,
    ) -> Result<T, Error> {
        let outcome = work::watched(move |_| !self.passed(), job);
        outcome.or_else(|error| self.check(doing).and(Err(error)))
    }

    /// `doing` completes "the time ran out while".
    pub fn error(&self, doing: &str) -> Error {
        let seconds = self.limit.as_secs_f64();
        Error::Failed(format!("the limit of {seconds} seconds ran out while {doing}"))
    }
}
