//! Several outputs: minimised together, or each alone.

use std::rc::Rc;

use primekin::{Minimum, Mismatch, Output, Run, SharedMinima, SharedMinimum, Step};

use super::effort::{BRIEF_COUNT_WORK, BRIEF_SEARCH_WORK, TIME_LIMIT_S, announce};
use super::outbox::Outbox;
use crate::messages::{Effort, Job, News, Solution};
use crate::state::pricing::Pricing;

/// Seconds for all the outputs but the chosen one.
const BRIEF_OUTPUTS_S: f64 = 0.3;
/// Terms that are sent of an output that is not the chosen one.
const SUMMARY_TERMS: usize = 16;

pub struct Together {
    pub subjects: Vec<Output>,
    pub minimum: SharedMinimum,
    pub minima: Option<SharedMinima>,
}

pub fn shared_solution(found: &SharedMinimum, cost: &Pricing) -> Rc<Solution> {
    Rc::new(Solution {
        users: found.terms().iter().take(Solution::MOST_TERMS).map(|term| term.outputs.clone()).collect(),
        is_proved: found.is_proved(),
        ..Solution::unproved(&found.products(), found.lower_bound(), cost)
    })
}

impl Together {
    pub fn find(
        subjects: Vec<Output>,
        pricing: &Pricing,
        effort: Effort,
        outbox: &Outbox,
    ) -> Result<Together, Mismatch> {
        let cost = pricing.cost();
        let mut observer = |step: Step| match step {
            Step::Shared(found) => outbox.hold(News::Shared(shared_solution(found, pricing))),
            step => announce(step, outbox),
        };
        let mut minimum = primekin::minimise_together(
            &subjects,
            &cost,
            &mut effort.run(BRIEF_SEARCH_WORK, outbox).with_observer(&mut observer),
        )?;
        // Counting needs every shared prime, which is soon hopeless, so it never gets more than a moment.
        let count = || SharedMinima::of(&subjects, &cost, &mut Run::new().with_work_limit(BRIEF_COUNT_WORK)).ok();
        let minima = minimum.is_proved().then(count).flatten();
        if let Some(first) = minima.as_ref().and_then(|minima| minima.get(0)) {
            minimum = first?;
        }
        Ok(Together { subjects, minimum, minima })
    }

    pub fn tell(&self, pricing: &Pricing, outbox: &Outbox) {
        outbox.hold(News::Shared(shared_solution(&self.minimum, pricing)));
        self.minima.iter().for_each(|minima| outbox.hold(News::Counted(minima.count().to_string())));
    }
}

/// The minimum of each output but the `chosen` one. The first worker leaves to the second whatever it
/// cannot do at once. That one shares out its time.
pub fn minimise_others(
    outputs: &[Output],
    chosen: usize,
    job: &Job,
    effort: Effort,
    outbox: &Outbox,
) -> Result<Vec<Option<Minimum>>, Mismatch> {
    let mut others = vec![None; outputs.len()];
    let started = outbox.tick();
    for (at, output) in outputs.iter().enumerate().filter(|&(at, _)| at != chosen) {
        let now = outbox.tick();
        let deadline = match effort {
            Effort::Brief if now > started + BRIEF_OUTPUTS_S => break,
            Effort::Brief => started + BRIEF_OUTPUTS_S,
            Effort::Long => now + (started + TIME_LIMIT_S - now) / (outputs.len() - at) as f64,
        };
        outbox.hold(News::Working("Minimising the other outputs".to_owned()));
        let run = &mut Run::new().with_interrupt(|| outbox.tick() > deadline);
        let subject = job.form.form().subject(output).ok();
        others[at] = subject.map(|subject| primekin::minimise(&subject, &job.cost.cost(), run)).transpose()?;
    }
    let summary = |minimum: &Minimum| Solution {
        cover: minimum.cover().iter().take(SUMMARY_TERMS).cloned().collect(),
        is_proved: minimum.is_proved(),
        ..Solution::unproved(minimum.cover(), minimum.lower_bound(), &job.cost)
    };
    outbox.hold(News::Outputs(others.iter().map(|other| other.as_ref().map(summary)).collect()));
    Ok(others)
}
