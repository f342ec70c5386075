//! Closing the gap on one problem: the local search lowers the cost while the tree raises the bound.
//! They take turns by work, so the result does not depend on a clock. On a long search for the fewest columns,
//! annealing goes beside them.

use super::annealing::Annealing;
use super::greedy::{greedy_cover, independent_rows};
use super::lagrangian::Lagrangian;
use super::local_search::LocalSearch;
use super::log::Log;
use super::matrix::{ByColumn, Column, Matrix};
use super::problem::Problem;
use super::safe_bound::scaled;
use super::tree::Tree;
use crate::run::{Block, Run, SCALE, Stop, Tuning};

pub(super) struct Task {
    pub problem: Problem,
    pub lower: i64,
    local_search: Option<LocalSearch>,
    /// An error once the tree has passed its share of memory.
    tree: Result<Option<Tree>, Stop>,
    /// The Lagrangian relaxation's, once that has been tried.
    reduced_costs: Option<ByColumn<f64>>,
    /// The first takes most of this lane's turns while annealing leads and a proof is hopeless. The rest go beside it.
    annealings: Vec<Annealing>,
    /// Whether annealing found the best cover.
    is_annealed: bool,
    annealed: u64,
    searched: u64,
    proved: u64,
    /// How much the local search had done when the cover last improved.
    searched_at_gain: u64,
}

impl Task {
    /// It starts from a greedy cover.
    pub fn new(matrix: Matrix, costs: ByColumn<i64>, is_logged: bool) -> Task {
        let (cover, log) = (greedy_cover(&matrix, &costs, None), Log::new(is_logged, matrix.height()));
        let mut problem = Problem::new(matrix, costs, None, &cover);
        problem.log = log;
        Task::of(problem)
    }

    pub fn of(mut problem: Problem) -> Task {
        let rows = independent_rows(&problem.matrix, &problem.costs);
        let lower = rows.iter().map(|&(_, cost)| cost).sum();
        problem.log.plain(lower, rows.iter().map(|&(row, cost)| (row.raw(), i128::from(cost) * SCALE)));
        let (local_search, reduced_costs, annealings, [annealed, searched, proved, searched_at_gain]) =
            Default::default();
        Task {
            problem,
            lower,
            local_search,
            tree: Ok(None),
            reduced_costs,
            annealings,
            is_annealed: false,
            annealed,
            searched,
            proved,
            searched_at_gain,
        }
    }

    pub fn is_done(&self) -> bool {
        self.lower >= self.problem.cost()
    }

    /// The evidence for its bound, if it was logged. The log ends here.
    pub fn block(&mut self) -> Option<Block> {
        let (proof, matrix) = (self.problem.log.take()?, &self.problem.matrix);
        let raw = |columns: &[Column]| columns.iter().map(|column| column.raw()).collect();
        Some(Block {
            row_names: matrix.row_names().to_vec(),
            column_names: matrix.column_names().to_vec(),
            rows: matrix.rows().map(raw).collect(),
            cover: raw(self.problem.cover()),
            lower: self.lower,
            proof,
        })
    }

    /// Works until the gap is closed, or for about `work`.
    pub fn advance(&mut self, work: u64, run: &mut Run) -> Result<(), Stop> {
        let (end, tuning) = (run.work() + work, run.tuning);
        while !self.is_done() && run.work() < end {
            let (mut annealings, is_hopeless) = (self.take_annealings(run), self.is_hopeless(&tuning));
            let own = (end - run.work()).min(tuning.round);
            // While a proof is likely, one thread must not give half its time to annealing.
            let other =
                if is_hopeless || self.searched + self.proved > tuning.annealing_after[1] { own } else { own / 8 };
            let is_second_wanted = is_hopeless && self.is_annealed && self.annealed < 3 * (self.searched + self.proved);
            let (second, lanes) = annealings.split_at_mut_checked(1).unwrap_or_default();
            let cool = |annealing: &mut Annealing, run: &mut Run| _ = annealing.cool(run);
            let outcome = run.beside(lanes, other, cool, |run| match second {
                [annealing] if is_second_wanted => {
                    run.within(own, |run| cool(annealing, run));
                    self.annealed += own;
                    Ok(false)
                }
                _ => self.take_turns(own, run),
            });
            self.annealings = annealings;
            if !outcome? {
                self.take_annealed(2);
            }
        }
        if self.is_done() {
            (self.local_search, self.tree, self.annealings) = (None, Ok(None), Vec::new());
        }
        Ok(())
    }

    /// Once the search is over, the lanes that could not steer it may still have the best cover.
    pub fn finish(&mut self) {
        self.take_annealed(usize::MAX);
    }

    fn take_annealings(&mut self, run: &Run) -> Vec<Annealing> {
        let (problem, mut annealings) = (&self.problem, std::mem::take(&mut self.annealings));
        if annealings.is_empty()
            && self.searched + self.proved >= run.tuning.annealing_after[0]
            && problem.most_columns.is_none()
            && problem.costs.iter().all(|&cost| cost == 1)
        {
            // Their coolings differ in length, so that they end at different times.
            let start = |seed| Annealing::new(problem, seed, run.tuning.first_sweeps * (5 + seed % 4) / 5);
            annealings.extend((0..=run.lanes() as u64).map(start));
        }
        if let Some(reduced_costs) = &self.reduced_costs {
            annealings.iter_mut().for_each(|annealing| annealing.narrow(reduced_costs, run.tuning.core_cost));
        }
        annealings
    }

    /// Takes the best cover of the first `count` annealings. The local search then starts again from it.
    fn take_annealed(&mut self, count: usize) {
        for annealing in self.annealings.iter().take(count) {
            if (annealing.best.len() as i64) < self.problem.cost() {
                let cover = annealing.best.iter().filter_map(|&name| self.problem.matrix.column_named(name));
                self.problem.offer(&cover.collect::<Vec<_>>());
                (self.local_search, self.searched_at_gain, self.is_annealed) = (None, self.searched, true);
            }
        }
    }

    /// The local search and the tree share `work`. Says whether the gap is closed.
    fn take_turns(&mut self, work: u64, run: &mut Run) -> Result<bool, Stop> {
        let end = run.work() + work;
        while !self.is_done() && run.work() < end {
            let (before, cost) = (run.work(), self.problem.cost());
            if self.is_turn_to_search(&run.tuning) {
                let search = self.local_search.get_or_insert_with(|| LocalSearch::new(&self.problem));
                (0..32).try_for_each(|_| search.step(&mut self.problem, run))?;
                self.searched += run.work() - before;
            } else {
                self.prove(run)?;
                self.proved += run.work() - before;
            }
            if self.problem.cost() < cost {
                (self.searched_at_gain, self.is_annealed) = (self.searched, false);
            }
            debug_assert!(self.lower <= self.problem.cost(), "a bound is above a cover");
            if let Err(stop) = self.tree
                && self.searched > self.searched_at_gain + run.tuning.local_search_patience
            {
                return Err(stop);
            }
        }
        Ok(self.is_done())
    }

    fn is_hopeless(&self, tuning: &Tuning) -> bool {
        let (cost, columns) = (self.problem.cost(), self.problem.cover().len() as i64);
        self.reduced_costs.is_some() && cost - self.lower > tuning.hopeless_gap * (cost / columns.max(1))
    }

    fn is_turn_to_search(&self, tuning: &Tuning) -> bool {
        let share = match self.tree {
            Err(_) => u64::MAX,
            _ if self.is_hopeless(tuning) => 8 * self.proved,
            _ if self.searched < 4 * self.searched_at_gain => self.proved,
            _ => self.proved / 4,
        };
        self.searched <= share
    }

    fn prove(&mut self, run: &mut Run) -> Result<(), Stop> {
        let (problem, rounds) = (&mut self.problem, run.tuning.lagrangian_rounds);
        // In 64 bits, since the product passes a 32-bit `usize` at three million entries.
        let due = (rounds as u64 * problem.matrix.entries() as u64 / 4).max(run.tuning.annealing_after[0]);
        if self.reduced_costs.is_none() && self.proved > due {
            let lagrangian =
                Lagrangian { matrix: &problem.matrix, costs: &problem.costs, exactly: problem.most_columns };
            let mut multipliers = lagrangian.fair_shares();
            let (safe, values) = lagrangian.relax(&mut multipliers, problem.cost(), rounds, run)?;
            problem.log.plain(safe.bound(), (0..).zip(multipliers.into_iter().map(scaled)));
            self.lower = self.lower.max(safe.bound());
            self.reduced_costs = Some(safe.reduced_costs());
            problem.round(&values);
        } else if let Ok(tree) = &mut self.tree {
            let tree = tree.get_or_insert_with(|| Tree::new(problem));
            let outcome = tree.step(problem, run);
            self.lower = self.lower.max(tree.lower(problem));
            match outcome {
                Err(Stop::Memory) => self.tree = Err(Stop::Memory),
                Ok(()) if problem.log.size > run.tuning.proof_size => self.tree = Err(Stop::Memory),
                outcome => outcome?,
            }
        }
        Ok(())
    }
}
