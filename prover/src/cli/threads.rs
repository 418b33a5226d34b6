//! Pools of threads, and the guard that keeps a fault within one job.

use crate::question::Error;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// As much as the main thread of a command has, so that a curve fares alike on any thread.
const STACK_BYTES: usize = 8 << 20;

/// A new pool, by default with a thread for each core. Its threads end with it.
pub fn pool(threads: Option<NonZeroUsize>) -> Result<ThreadPool, Error> {
    let builder = ThreadPoolBuilder::new().stack_size(STACK_BYTES);
    let pool = builder.num_threads(threads.map_or(0, usize::from)).build();
    pool.map_err(|error| Error::Invalid(format!("cannot start the threads: {error}")))
}

/// Runs a job in a pool of its own. The child of a `fork` has none of the threads of the global
/// pool, and would wait for them for ever.
pub fn in_own_pool<T: Send>(job: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
    pool(None)?.install(|| guarded(job))
}

/// Runs a job, and turns a panic in it into a failure.
pub fn guarded<T, E: From<Error>>(job: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    catch_unwind(AssertUnwindSafe(job))
        .unwrap_or_else(|_| Err(Error::Failed("a fault in the prover stopped it".into()).into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_on_any_thread_of_a_job_is_a_failure() {
        let outcome = in_own_pool(|| Ok(rayon::join::<_, _, (), ()>(|| (), || panic!("planted"))));
        assert_eq!(outcome, Err(Error::Failed("a fault in the prover stopped it".into())));
    }
}
