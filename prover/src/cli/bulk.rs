//! Many questions at once: their options, and a parallel run whose results come out in order.

use super::attempt::Plan;
use super::effort::{Approach, Effort};
use super::journal::Journal;
use super::record::Clerk;
use super::shard::Shard;
use super::{files, threads};
use crate::question::Error;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::iter::{ParallelBridge, ParallelIterator};
use std::collections::BTreeMap;
use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::mpsc;

/// The results that may wait for a slow reader.
const QUEUE: usize = 64;

#[derive(clap::Args)]
pub struct Bulk {
    /// Keep the certificates and the results in this folder, and resume from what it holds
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    approach: Approach,
    #[command(flatten)]
    effort: Effort,
    /// Take every N-th curve, from the I-th on. Shard 0 is shard N, so either count covers them all
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    pub shard: Shard,
}

impl Bulk {
    /// For one question. Its time counts from this call.
    pub fn plan(&self) -> Plan<'_> {
        let mut plan = Plan::new(self.effort.options());
        self.approach.apply(&mut plan);
        plan
    }

    /// Opens the folder, if there is one. The log is not to be one of the `inputs`.
    pub fn clerk(&self, inputs: &[PathBuf]) -> Result<Clerk<'_>, Error> {
        let open = |folder: &PathBuf| {
            let path = folder.join(self.shard.journal_name());
            if inputs.iter().any(|input| files::is_same_file(input, &path)) {
                let reason =
                    "it is this run's own log; copy it, or choose another folder for --out";
                return Err(files::failure("read", &path, reason));
            }
            Journal::open(folder, path)
        };
        let journal = self.out.as_ref().map(open).transpose()?;
        Ok(Clerk { approach: &self.approach, effort: &self.effort, journal })
    }

    /// Does the `work` on each item in parallel, and hands the results to `take` in the order of the
    /// items, until it breaks off. A terminal shows a bar, and only then is `count` called.
    pub fn run<Item: Send, Output: Send>(
        &self,
        items: impl Iterator<Item = Item> + Send,
        count: impl FnOnce() -> Option<usize>,
        work: impl Fn(Item) -> Result<Output, Error> + Sync,
        mut take: impl FnMut(Output) -> Result<ControlFlow<()>, Error>,
    ) -> Result<(), Error> {
        let (pool, bar, work) = (threads::pool(self.jobs)?, progress_bar(count), &work);
        let (sender, receiver) = mpsc::sync_channel(QUEUE);
        let outcome = std::thread::scope(|scope| {
            // The workers stop once nobody takes their results.
            let send = move |sender: &mut mpsc::SyncSender<_>, (index, item)| {
                sender.send((index, work(item))).ok()
            };
            scope.spawn(move || {
                pool.install(|| items.enumerate().par_bridge().try_for_each_with(sender, send))
            });
            let (mut waiting, mut next) = (BTreeMap::new(), 0);
            for (index, output) in receiver {
                waiting.insert(index, output?);
                bar.inc(1);
                while let Some(output) = waiting.remove(&next) {
                    if bar.suspend(|| take(output))?.is_break() {
                        return Ok(());
                    }
                    next += 1;
                }
            }
            Ok(())
        });
        bar.finish_and_clear();
        outcome
    }
}

fn progress_bar(count: impl FnOnce() -> Option<usize>) -> ProgressBar {
    if !std::io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let (bar, template) = match count() {
        Some(count) => (ProgressBar::new(count as u64), "{wide_bar} {pos}/{len}, {eta} left"),
        None => (ProgressBar::no_length(), "{spinner} {pos} done"),
    };
    bar.with_style(ProgressStyle::with_template(template).expect("the template is valid"))
}
