//! What each of the two workers may spend.

use primekin::{Run, Stage, Step};

use super::outbox::Outbox;
use crate::messages::{Effort, News};

pub const TIME_LIMIT_S: f64 = 60.0;
/// About a quarter of a second. It is counted in work, so every machine gives the same first answer.
pub const BRIEF_SEARCH_WORK: u64 = 200_000_000;
/// Counting can wait for the second worker, so it may hardly delay the minimum.
pub const BRIEF_COUNT_WORK: u64 = 10_000_000;
/// The partition comes after the search, and must not fail because that took all the time.
const PARTITION_LIMIT_S: f64 = TIME_LIMIT_S + 10.0;

pub fn partition_run<'a>(outbox: &'a Outbox) -> Run<'a> {
    Run::new().with_interrupt(|| outbox.tick() > PARTITION_LIMIT_S)
}

impl Effort {
    pub fn run<'a>(self, brief_work: u64, outbox: &'a Outbox) -> Run<'a> {
        let run = Run::new().with_interrupt(|| outbox.tick() > TIME_LIMIT_S);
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
