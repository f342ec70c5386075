//! A covering problem with one measure of cost, and the best cover known for it.

use super::greedy::greedy_cover;
use super::matrix::Matrix;

pub(crate) struct Problem {
    pub matrix: Matrix,
    /// By column. None is negative.
    pub costs: Vec<i64>,
    pub most_columns: Option<usize>,
    cover: Vec<u32>,
    cost: i64,
}

impl Problem {
    /// `cover` lists columns that meet every row, and are no more than `most_columns`.
    pub fn new(matrix: Matrix, costs: Vec<i64>, most_columns: Option<usize>, cover: Vec<u32>) -> Problem {
        let cost = cover.iter().map(|&column| costs[column as usize]).sum();
        Problem { matrix, costs, most_columns, cover, cost }
    }

    pub fn cover(&self) -> &[u32] {
        &self.cover
    }

    pub fn cost(&self) -> i64 {
        self.cost
    }

    /// Keeps `cover`, which meets every row, if it is allowed and is the cheapest yet.
    pub fn offer(&mut self, cover: &[u32]) {
        let cost = cover.iter().map(|&column| self.costs[column as usize]).sum();
        if cost < self.cost && self.most_columns.is_none_or(|most| cover.len() <= most) {
            (self.cover, self.cost) = (cover.to_vec(), cost);
        }
    }

    /// Offers the greedy cover that follows a fractional solution.
    pub fn round(&mut self, shares: &[f64]) {
        self.offer(&greedy_cover(&self.matrix, &self.costs, Some(shares)));
    }
}
