//! A task with annealing beside it, once it is a long search for the fewest columns.

use super::annealing::Annealing;
use super::cores::Closing;
use super::matrix::Column;
use super::task::Task;
use crate::run::{Run, Stop};

pub(crate) struct Annealed {
    task: Task,
    /// The first takes most of the task's own turns while annealing leads and a proof is hopeless. The rest go beside.
    annealings: Vec<Annealing>,
    /// The work of the first, and the size of the last cover that any of them gave the task.
    borrowed: u64,
    given: usize,
}

impl Closing for Annealed {
    fn of(task: Task) -> Annealed {
        Annealed { task, annealings: Vec::new(), borrowed: 0, given: 0 }
    }

    fn task(&self) -> &Task {
        &self.task
    }

    fn work(&mut self, work: u64, run: &mut Run) -> Result<(), Stop> {
        let (end, tuning) = (run.work() + work, run.tuning);
        while !self.task.is_done() && run.work() < end {
            self.prepare(run);
            let Annealed { task, annealings, borrowed, given } = self;
            let (own, is_hopeless) = ((end - run.work()).min(tuning.round), task.is_hopeless(&tuning));
            // While a proof is likely, one thread must not give half its time to annealing.
            let other = if is_hopeless || task.spent() > tuning.annealing_after[1] { own } else { own / 8 };
            let is_lent = is_hopeless && *given == task.problem.cover().len() && *borrowed < 3 * task.spent();
            let (first, lanes) = annealings.split_at_mut_checked(1).unwrap_or_default();
            let cool = |annealing: &mut Annealing, run: &mut Run| _ = annealing.cool(run);
            let has_ended = run.beside(lanes, other, cool, |run| match first {
                [annealing] if is_lent => {
                    run.within(own, |run| cool(annealing, run));
                    *borrowed += own;
                    Ok(false)
                }
                _ => task.advance(own, run).map(|()| task.is_done()),
            })?;
            if !has_ended {
                self.take_covers(2);
            }
        }
        if self.task.is_done() {
            self.annealings.clear();
        }
        Ok(())
    }

    /// The lanes that could not steer the search may still have the best cover.
    fn finish(&mut self) -> &mut Task {
        self.take_covers(usize::MAX);
        &mut self.task
    }
}

impl Annealed {
    fn prepare(&mut self, run: &Run) {
        let problem = &self.task.problem;
        if self.annealings.is_empty()
            && self.task.spent() >= run.tuning.annealing_after[0]
            && problem.most_columns.is_none()
            && problem.costs.iter().all(|&cost| cost == 1)
        {
            // Their coolings differ in length, so that they end at different times.
            let start = |seed| Annealing::new(problem, seed, run.tuning.first_sweeps * (5 + seed % 4) / 5);
            self.annealings.extend((0..=run.lanes() as u64).map(start));
        }
        if let Some(reduced_costs) = &self.task.reduced_costs {
            self.annealings.iter_mut().for_each(|annealing| annealing.narrow(reduced_costs, run.tuning.core_cost));
        }
    }

    fn take_covers(&mut self, lanes: usize) {
        for Annealing { best, .. } in self.annealings.iter().take(lanes) {
            let problem = &self.task.problem;
            if best.len() < problem.cover().len() {
                let cover: Vec<Column> = best.iter().filter_map(|&name| problem.matrix.column_named(name)).collect();
                self.task.adopt(&cover);
                self.given = cover.len();
            }
        }
    }
}
