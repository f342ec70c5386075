//! A covering problem as its cyclic cores, each with a cover in hand and a lower bound.
//!
//! Every core has both before any is searched, and they take turns, so a spent budget always leaves
//! an answer. Where terms come first, their least number is found alone, since equal prices reduce
//! much further. Then the weight is minimised with that many terms.

use super::matrix::{ByColumn, Column, Matrix};
use super::problem::Problem;
use super::reduce::{Goal, Reduced, reduce};
use super::task::Task;
use crate::logic::Price;
use crate::run::{Block, Run, Stop};

/// The best cover so far, by column name, and a price that no cover is below.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    pub cover: Vec<u32>,
    pub lower: Price,
    /// For its leading measure, once the search has ended, if the run keeps that.
    pub evidence: Vec<Block>,
}

/// A way to close a task's gap. A plain [`Task`] is enough for a map, and keeps the page's first load small.
pub(crate) trait Closing {
    fn of(task: Task) -> Self;

    fn task(&self) -> &Task;

    /// Works until the gap is closed, or for about `work`.
    fn work(&mut self, work: u64, run: &mut Run) -> Result<(), Stop>;

    /// The task as it ends.
    fn finish(&mut self) -> &mut Task;
}

impl Closing for Task {
    fn of(task: Task) -> Task {
        task
    }

    fn task(&self) -> &Task {
        self
    }

    fn work(&mut self, work: u64, run: &mut Run) -> Result<(), Stop> {
        self.advance(work, run)
    }

    fn finish(&mut self) -> &mut Task {
        self
    }
}

/// A matrix as its forced columns and a task for each component of the rest.
struct Split<C> {
    forced: Vec<u32>,
    tasks: Vec<C>,
}

enum Core<C> {
    /// The matrix, and the search for its fewest terms.
    Counting(Matrix, Split<C>),
    /// The fewest terms, or 0 if they do not count, and the search for the least weight.
    Weighing(i64, Box<C>),
}

/// If the budget ends here the matrix stays as it is, which has the same minimum.
fn reduced(matrix: Matrix, prices: &[Price], evidence: &mut Vec<Block>, run: &mut Run) -> (Vec<u32>, Vec<Matrix>) {
    let reduced = reduce(matrix.clone(), prices, Goal::One, run).ok().flatten();
    let Reduced { forced, reasons, core } =
        reduced.unwrap_or(Reduced { forced: Vec::new(), reasons: Vec::new(), core: matrix });
    evidence.extend(forced_blocks(&reasons, prices, run));
    (forced, core.components())
}

/// The evidence for a reduction's forced columns, if the run keeps that.
pub(crate) fn forced_blocks(reasons: &[[u32; 2]], prices: &[Price], run: &Run) -> Vec<Block> {
    let block = |&reason @ [_, column]: &[u32; 2]| Block::forced(reason, prices[column as usize].leading() as i64);
    if run.keeps_evidence { reasons.iter().map(block).collect() } else { Vec::new() }
}

fn weights(matrix: &Matrix, prices: &[Price]) -> ByColumn<i64> {
    matrix.all_columns().map(|column| matrix.named(prices, column).weight).collect()
}

fn names(closing: &impl Closing) -> impl Iterator<Item = u32> {
    let problem = &closing.task().problem;
    problem.cover().iter().map(|&column| problem.matrix.name(column))
}

/// Covers each of `charts`. `report` hears how things stand after each round of turns. With no stop,
/// the cover is a minimum.
pub(crate) fn cover_charts<C: Closing>(
    charts: Vec<Matrix>,
    prices: &[Price],
    run: &mut Run,
    mut report: impl FnMut(Progress, &mut Run),
) -> (Progress, Option<Stop>) {
    let price_of = |names: &[u32]| names.iter().map(|&name| prices[name as usize]).sum::<Price>();
    let units = vec![Price { terms: 0, weight: 1 }; prices.len()];
    let is_logged = run.keeps_evidence;
    let task = |matrix: Matrix, prices: &[Price]| {
        let costs = weights(&matrix, prices);
        C::of(Task::new(matrix, costs, is_logged))
    };
    let (mut settled, mut cores, mut evidence) = (Vec::new(), Vec::new(), Vec::new());
    for chart in charts {
        let (forced, components) = reduced(chart, prices, &mut evidence, run);
        settled.extend(forced);
        cores.extend(components.into_iter().map(|matrix| {
            if matrix.named(prices, Column::new(0)).terms == 0 {
                return Core::Weighing(0, task(matrix, prices).into());
            }
            let (forced, components) = reduced(matrix.clone(), &units, &mut evidence, run);
            let tasks = components.into_iter().map(|each| task(each, &units)).collect();
            Core::Counting(matrix, Split { forced, tasks })
        }));
    }
    let progress = |cores: &[Core<C>]| Progress {
        cover: settled.iter().copied().chain(cores.iter().flat_map(Core::cover)).collect(),
        lower: price_of(&settled) + cores.iter().map(Core::lower).sum(),
        evidence: Vec::new(),
    };

    let (mut turn, mut stopped) = (run.tuning.core_turns[0], None);
    while stopped.is_none() && !cores.iter().all(Core::is_done) {
        stopped = cores.iter_mut().try_for_each(|core| core.advance(turn, prices, &mut evidence, run)).err();
        turn = run.tuning.core_turns[1].min(2 * turn);
        if run.is_observed() {
            report(progress(&cores), run);
        }
    }
    evidence.extend(cores.iter_mut().flat_map(Core::tasks).filter_map(|each| each.finish().block()));
    (Progress { evidence, ..progress(&cores) }, stopped.filter(|_| !cores.iter().all(Core::is_done)))
}

impl<C: Closing> Core<C> {
    fn cover(&self) -> Vec<u32> {
        match self {
            Core::Counting(_, Split { forced, tasks }) => {
                forced.iter().copied().chain(tasks.iter().flat_map(names)).collect()
            }
            Core::Weighing(_, task) => names(&**task).collect(),
        }
    }

    /// Until the number of terms is settled, nothing is claimed of the weight.
    fn lower(&self) -> Price {
        match self {
            Core::Counting(_, Split { forced, tasks }) => Price {
                terms: forced.len() as i64 + tasks.iter().map(|each| each.task().lower).sum::<i64>(),
                weight: 0,
            },
            Core::Weighing(terms, task) => Price { terms: *terms, weight: task.task().lower },
        }
    }

    fn tasks(&mut self) -> &mut [C] {
        match self {
            Core::Counting(_, split) => &mut split.tasks,
            Core::Weighing(_, task) => std::slice::from_mut(task),
        }
    }

    fn is_done(&self) -> bool {
        matches!(self, Core::Weighing(_, each) if each.task().is_done())
    }

    fn advance(&mut self, work: u64, prices: &[Price], evidence: &mut Vec<Block>, run: &mut Run) -> Result<(), Stop> {
        let (matrix, tasks) = match self {
            Core::Weighing(_, task) => return task.work(work, run),
            Core::Counting(matrix, split) => (matrix, &mut split.tasks),
        };
        tasks.iter_mut().try_for_each(|task| task.work(work, run))?;
        if tasks.iter().all(|each| each.task().is_done()) {
            evidence.extend(tasks.iter_mut().filter_map(|each| each.finish().block()));
            let matrix = matrix.clone();
            let (cover, costs): (Vec<Column>, _) = (
                self.cover().into_iter().filter_map(|name| matrix.column_named(name)).collect(),
                weights(&matrix, prices),
            );
            let (terms, lightest) = (cover.len(), costs.iter().copied().min().unwrap_or(0));
            let mut task = Task::starting_from(Problem::new(matrix, costs, Some(terms), &cover));
            // No cover has fewer terms, and none of them is lighter.
            task.lower = task.lower.max(terms as i64 * lightest);
            *self = Core::Weighing(terms as i64, C::of(task).into());
        }
        Ok(())
    }
}
