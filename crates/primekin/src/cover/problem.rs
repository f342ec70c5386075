//! A covering problem with one measure of cost, and its incumbent: the best cover known.

use super::greedy::greedy_cover;
use super::log::Log;
use super::matrix::{ByColumn, Column, Matrix};

pub(crate) struct Problem {
    pub matrix: Matrix,
    pub costs: ByColumn<i64>,
    /// If there is such a limit, no cover has fewer columns either.
    pub most_columns: Option<usize>,
    pub log: Log,
    cover: Vec<Column>,
    cost: i64,
}

impl Problem {
    pub fn new(matrix: Matrix, costs: ByColumn<i64>, most_columns: Option<usize>, cover: &[Column]) -> Problem {
        debug_assert!(costs.len() == matrix.width() && costs.iter().all(|&cost| cost >= 0));
        let mut problem =
            Problem { matrix, costs, most_columns, log: Log::default(), cover: Vec::new(), cost: i64::MAX };
        problem.offer(cover);
        problem
    }

    pub fn cover(&self) -> &[Column] {
        &self.cover
    }

    pub fn cost(&self) -> i64 {
        self.cost
    }

    /// Keeps `cover` if it is allowed and is the cheapest yet.
    pub fn offer(&mut self, cover: &[Column]) {
        debug_assert!(self.matrix.unmet(cover).is_empty(), "what is offered must be a cover");
        let cost = cover.iter().map(|&column| self.costs[column]).sum();
        if cost < self.cost && self.most_columns.is_none_or(|most| cover.len() <= most) {
            (self.cover, self.cost) = (cover.to_vec(), cost);
        }
    }

    /// Offers the greedy cover that follows a fractional solution.
    pub fn round(&mut self, values: &ByColumn<f64>) {
        self.offer(&greedy_cover(&self.matrix, &self.costs, Some(values)));
    }
}
