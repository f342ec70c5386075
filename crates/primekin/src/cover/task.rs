//! Closing the gap on one problem: the local search lowers the cost while the tree raises the bound.
//! They take turns by work, so the result does not depend on a clock.

use super::greedy::{greedy_cover, independent_rows};
use super::lagrangian::Lagrangian;
use super::local_search::LocalSearch;
use super::log::Log;
use super::matrix::{ByColumn, Column, Matrix};
use super::problem::Problem;
use super::safe_bound::scaled;
use super::tree::Tree;
use crate::run::{Block, Run, SCALE, Stop, Tuning};

pub(crate) struct Task {
    pub problem: Problem,
    pub lower: i64,
    local_search: Option<LocalSearch>,
    /// An error once the tree has passed its share of memory.
    tree: Result<Option<Tree>, Stop>,
    /// The Lagrangian relaxation's, once that has been tried.
    pub reduced_costs: Option<ByColumn<f64>>,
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
        Task::starting_from(problem)
    }

    pub fn starting_from(mut problem: Problem) -> Task {
        let rows = independent_rows(&problem.matrix, &problem.costs);
        let lower = rows.iter().map(|&(_, cost)| cost).sum();
        problem.log.plain(lower, rows.iter().map(|&(row, cost)| (row.raw(), i128::from(cost) * SCALE)));
        let (local_search, reduced_costs, [searched, proved, searched_at_gain]) = Default::default();
        Task { problem, lower, local_search, tree: Ok(None), reduced_costs, searched, proved, searched_at_gain }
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

    /// The work that it has done.
    pub fn spent(&self) -> u64 {
        self.searched + self.proved
    }

    /// Takes a cover from another search if it is better. The local search goes on from it.
    pub fn adopt(&mut self, cover: &[Column]) {
        let cost = self.problem.cost();
        self.problem.offer(cover);
        if self.problem.cost() < cost {
            (self.local_search, self.searched_at_gain) = (None, self.searched);
        }
    }

    /// Works until the gap is closed, or for about `work`.
    pub fn advance(&mut self, work: u64, run: &mut Run) -> Result<(), Stop> {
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
                self.searched_at_gain = self.searched;
            }
            debug_assert!(self.lower <= self.problem.cost(), "a bound is above a cover");
            if let Err(stop) = self.tree
                && self.searched > self.searched_at_gain + run.tuning.local_search_patience
            {
                return Err(stop);
            }
        }
        if self.is_done() {
            (self.local_search, self.tree) = (None, Ok(None));
        }
        Ok(())
    }

    pub fn is_hopeless(&self, tuning: &Tuning) -> bool {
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
