//! What each of the two workers may spend.

use primekin::{Run, Stage, Step};

use super::outbox::Outbox;
use crate::messages::{Effort, News};

pub const TIME_LIMIT_S: f64 = 60.0;
/// About a quarter of a second. It is counted in work, so every machine gives the same first answer.
pub const BRIEF_SEARCH_WORK: u64 = 200_000_000;
/// Counting can wait for the second worker, so it may hardly delay the minimum.
pub const BRIEF_COUNT_WORK: u64 = 10_000_000;
/// A few seconds. The pictures and the second worker wait for the first one's partition.
const BRIEF_PARTITION_WORK: u64 = 4_000_000_000;
/// The partition comes after the search, and must not fail because that took all the time.
const PARTITION_LIMIT_S: f64 = TIME_LIMIT_S + 10.0;

impl Effort {
    pub fn partition_run<'a>(self, outbox: &'a Outbox) -> Run<'a> {
        self.run_until(PARTITION_LIMIT_S, BRIEF_PARTITION_WORK, outbox)
    }

    pub fn run<'a>(self, brief_work: u64, outbox: &'a Outbox) -> Run<'a> {
        self.run_until(TIME_LIMIT_S, brief_work, outbox)
    }

    fn run_until<'a>(self, seconds: f64, brief_work: u64, outbox: &'a Outbox) -> Run<'a> {
        let run = Run::new().with_interrupt(move || outbox.tick() > seconds);
        run.with_work_limit(if self == Effort::Brief { brief_work } else { u64::MAX })
    }
}

pub fn announce(step: Step, outbox: &Outbox) {
    let stage = match step {
        Step::Stage(Stage::Primes) => "Finding the primes",
        Step::Stage(Stage::Chart) => "Building the chart",
        Step::Stage(Stage::Free) => "Building the table of triples",
        Step::Stage(Stage::Cleaning(1)) => "Finding the ancestor sets",
        Step::Stage(Stage::Covers) => "Searching",
        _ => return,
    };
    outbox.hold(News::Working(stage.to_owned()));
}
