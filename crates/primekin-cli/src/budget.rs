//! The time limit, Ctrl-C, and the line of progress on a terminal.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish};
use primekin::{Cost, Function, Run, Stage, Step};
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
    pub keeps_evidence: bool,
    pub threads: NonZeroUsize,
}

impl Budget {
    /// From now on the first Ctrl-C ends the search, and the second ends the command.
    pub fn new(started: Instant, limit: Duration) -> Budget {
        let cancel = Arc::new(AtomicBool::new(false));
        // Without the handlers, Ctrl-C simply ends the command.
        flag::register_conditional_shutdown(SIGINT, INTERRUPTED, cancel.clone())
            .and_then(|_| flag::register(SIGINT, cancel.clone()))
            .ok();
        Budget { started, limit, cancel, keeps_evidence: false, threads: NonZeroUsize::MIN }
    }

    /// Does `work` on `function` with the time that is left.
    pub fn spend<T>(&self, function: &Function, cost: &Cost, work: impl FnOnce(&mut Run) -> T) -> T {
        let line = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
        let run = Run::new().with_cancel(&self.cancel).with_evidence(self.keeps_evidence).with_threads(self.threads);
        let mut run = run.with_time_left(|| self.limit.saturating_sub(self.started.elapsed()));
        if line.is_hidden() {
            return work(&mut run);
        }
        let (status, mut next_draw) = (std::cell::RefCell::new(String::new()), QUIET);
        let (mut has_bounds, mut subject) = (false, String::new());
        let mut observer = |step: Step| {
            let (best, lower_bound) = match step {
                Step::Bounds { cover, lower_bound } => (cost.of(cover), lower_bound),
                Step::Shared(found) => (cost.of(&found.products()), found.lower_bound()),
                Step::Stage(stage) if !has_bounds => return drop(status.replace(format!("{subject}{}", doing(stage)))),
                Step::Output(at) if function.outputs().len() > 1 => {
                    return (has_bounds, subject) = (false, format!("{}: ", function.outputs()[at].name()));
                }
                _ => return,
            };
            has_bounds = true;
            status.replace(format!("{subject}best {best}, lower bound {lower_bound} ({})", unit(cost)));
        };
        work(&mut run.with_observer(&mut observer).with_interrupt(|| {
            let elapsed = self.started.elapsed();
            if elapsed >= next_draw {
                next_draw = elapsed + REDRAW_EVERY;
                line.set_message(format!("{} s: {}. Ctrl-C stops.", elapsed.as_secs(), status.borrow()));
                line.tick();
            }
            false
        }))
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
