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
        let Some(first) = lanes.first_mut() else { return own(self) };
        let (tuning, left) = (self.tuning, self.work_limit.saturating_sub(self.work));
        let work = work.min(left / 2);
        let apart = |lane: &mut L, run: Run| {
            let mut run = Run { tuning, work_limit: work, ..run };
            help(lane, &mut run);
            (run.work, run.statistics)
        };
        // The work limit must not cut a lane short, or where it stopped would depend on the threads.
        let own = |run: &mut Self| run.within(left - work, own);
        let is_wanted = |outcome: &Result<bool, Stop>| matches!(outcome, Ok(false) | Err(Stop::Work));
        let (outcome, done) = if cfg!(target_family = "wasm") || self.threads == 1 {
            let outcome = own(self);
            (outcome, is_wanted(&outcome).then(|| apart(first, Run::new().with_interrupt(|| self.is_out_of_time()))))
        } else {
            let is_cancelled = &AtomicBool::new(false);
            thread::scope(|scope| {
                let (sender, receiver) = mpsc::channel();
                let (mut sender, apart) = (Some(sender), &apart);
                for lane in lanes {
                    let sender = sender.take();
                    scope.spawn(move || {
                        let done = apart(lane, Run::new().with_cancel(is_cancelled));
                        sender.map(|sender| sender.send(done));
                    });
                }
                let outcome = own(self);
                let done = is_wanted(&outcome).then(|| self.wait(&receiver)).flatten();
                is_cancelled.store(true, Ordering::Relaxed);
                (outcome, done)
            })
        };
        if let Some((spent, statistics)) = done {
            self.statistics.moves += statistics.moves;
            self.statistics.heuristic_passes += statistics.heuristic_passes;
            self.work += spent;
        }
        if outcome == Ok(true) { outcome } else { self.check().and(outcome) }
    }

    fn is_out_of_time(&mut self) -> bool {
        self.check().is_err_and(|stop| stop != Stop::Work)
    }

    /// A lane that panics sends nothing, and its scope then passes the panic on.
    fn wait<T>(&mut self, receiver: &Receiver<T>) -> Option<T> {
        loop {
            match receiver.recv_timeout(WAIT) {
                Err(RecvTimeoutError::Timeout) if !self.is_out_of_time() => {}
                done => return done.ok(),
            }
        }
    }
}
