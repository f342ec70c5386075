//! Searches that go side by side.
//!
//! Each lane does a set amount of work between two meetings, whether or not it has a thread of its own. So threads
//! change how soon a result comes, and never which result it is.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::{Run, Stop};

/// How often the caller's thread looks at the clock while it waits for the others.
const WAIT: Duration = Duration::from_millis(2);

impl Run<'_> {
    /// How many lanes [`Run::beside`] should be given. Only the first is sure to run, so no other may steer a search.
    pub(crate) fn lanes(&self) -> usize {
        (self.threads - 1).max(1)
    }

    /// Does `own` here, while each of `lanes` gets `work` for `help`. If `own` says that it has ended the search, the
    /// lanes may get less. The first lane's work is charged to this run.
    pub(crate) fn beside<L: Send>(
        &mut self,
        lanes: &mut [L],
        work: u64,
        help: impl Fn(&mut L, &mut Run) + Sync,
        own: impl FnOnce(&mut Self) -> Result<bool, Stop>,
    ) -> Result<bool, Stop> {
        let (tuning, work) = (self.tuning, work.min(self.work_limit.saturating_sub(self.work) / 2));
        let is_cancelled = AtomicBool::new(false);
        let apart = |lane: &mut L, run: Run| {
            let mut run = Run { tuning, work_limit: work, ..run };
            help(lane, &mut run);
            (run.work, run.statistics)
        };
        let (has_ended, (spent, statistics)) = match lanes {
            [] => return own(self),
            [lane, ..] if cfg!(target_family = "wasm") || self.threads == 1 => {
                if own(self)? {
                    return Ok(true);
                }
                (false, apart(lane, Run::new().with_interrupt(|| self.check().is_err())))
            }
            _ => thread::scope(|scope| {
                let ((sender, receiver), apart, is_cancelled) = (mpsc::channel(), &apart, &is_cancelled);
                let mut sender = Some(sender);
                for lane in lanes {
                    let sender = sender.take();
                    scope.spawn(move || {
                        let done = apart(lane, Run::new().with_cancel(is_cancelled));
                        sender.map(|sender| sender.send(done));
                    });
                }
                let outcome = own(self).and_then(|has_ended| {
                    Ok((has_ended, if has_ended { Default::default() } else { self.wait(&receiver)? }))
                });
                is_cancelled.store(true, Ordering::Relaxed);
                outcome
            })?,
        };
        if !has_ended {
            self.statistics.moves += statistics.moves;
            self.statistics.heuristic_passes += statistics.heuristic_passes;
            self.work += spent;
            self.check()?;
        }
        Ok(has_ended)
    }

    /// A lane that panics sends nothing, and its scope then passes the panic on.
    fn wait<T: Default>(&mut self, receiver: &Receiver<T>) -> Result<T, Stop> {
        loop {
            match receiver.recv_timeout(WAIT) {
                Err(RecvTimeoutError::Timeout) => self.check()?,
                done => return Ok(done.unwrap_or_default()),
            }
        }
    }
}
