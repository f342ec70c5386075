//! The time limit, Ctrl-C, and the line of progress on a terminal.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use primekin::{Cost, Run, Stage, Step};
use signal_hook::consts::SIGINT;
use signal_hook::flag;

/// A quick answer comes with no line of progress at all.
const QUIET: Duration = Duration::from_millis(300);
const REDRAW_EVERY: Duration = Duration::from_millis(100);
/// The shell's status for a command that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

pub struct Budget {
    started: Instant,
    limit: Duration,
    cancel: Arc<AtomicBool>,
    line: ProgressBar,
}

impl Budget {
    /// From now on the first Ctrl-C ends the search, and the second ends the command.
    pub fn new(started: Instant, limit: Duration) -> Budget {
        let cancel = Arc::new(AtomicBool::new(false));
        // Without the handlers, Ctrl-C simply ends the command.
        flag::register_conditional_shutdown(SIGINT, INTERRUPTED, cancel.clone())
            .and_then(|_| flag::register(SIGINT, cancel.clone()))
            .ok();
        Budget { started, limit, cancel, line: ProgressBar::new_spinner() }
    }

    pub fn is_spent(&self) -> bool {
        self.started.elapsed() >= self.limit || self.cancel.load(Ordering::Relaxed)
    }

    /// Does `work` with one of `shares` equal shares of the time that is left. `subject` leads its progress.
    pub fn spend<T>(&self, shares: usize, subject: &str, cost: &Cost, work: impl FnOnce(Run) -> T) -> T {
        let (now, share) = (Instant::now(), self.limit.saturating_sub(self.started.elapsed()) / shares as u32);
        let run = Run::new().with_cancel(&self.cancel);
        if self.line.is_hidden() {
            return work(run.with_interrupt(|| now.elapsed() >= share));
        }
        let (status, mut next_draw) = (std::cell::RefCell::new(String::new()), QUIET);
        let mut has_bounds = false;
        let mut observer = |step: Step| {
            let (best, lower_bound) = match step {
                Step::Bounds { cover, lower_bound } => (cost.of(cover), lower_bound),
                Step::Shared(found) => (cost.of(&found.products()), found.lower_bound()),
                Step::Stage(stage) if !has_bounds => return drop(status.replace(doing(stage).to_owned())),
                _ => return,
            };
            has_bounds = true;
            status.replace(format!("best {best}, lower bound {lower_bound} ({})", unit(cost)));
        };
        work(run.with_observer(&mut observer).with_interrupt(|| {
            let elapsed = self.started.elapsed();
            if elapsed >= next_draw {
                next_draw = elapsed + REDRAW_EVERY;
                self.line.set_message(format!("{} s: {subject}{}. Ctrl-C stops.", elapsed.as_secs(), status.borrow()));
                self.line.tick();
            }
            now.elapsed() >= share
        }))
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        self.line.finish_and_clear();
    }
}

fn doing(stage: Stage) -> &'static str {
    match stage {
        Stage::Primes | Stage::Essentials => "finding the primes",
        Stage::Chart => "building the chart",
        Stage::Covers | Stage::Check => "searching",
        _ => "building the ancestor tables",
    }
}

fn unit(cost: &Cost) -> &'static str {
    match cost {
        Cost::Literals => "literals",
        Cost::Weights(_) => "weight",
        _ => "terms",
    }
}
