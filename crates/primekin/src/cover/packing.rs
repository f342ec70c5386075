//! A lower bound that a person can check: small whole weights on some rows, such that no column's rows weigh more
//! than a set multiple of its cost. The total over that multiple, rounded up, is then a bound.

use super::greedy::greedy_cover;
use super::linear::programme::Programme;
use super::linear::simplex::Simplex;
use super::matrix::{ByColumn, ByRow, Matrix, Row};
use super::problem::Problem;
use crate::run::{Random, Run, Stop};

/// The largest multiple that is tried.
const MOST_CAPACITY: i64 = 12;
const MOVES_A_ROW: usize = 40;

pub(crate) struct Packing {
    /// The name of each row that has a weight, and that weight.
    pub weights: Vec<(u32, i64)>,
    pub capacity: i64,
}

impl Packing {
    pub fn total(&self) -> i64 {
        self.weights.iter().map(|&(_, weight)| weight).sum()
    }

    pub fn bound(&self) -> i64 {
        (self.total() + self.capacity - 1) / self.capacity
    }

    /// The plainest that is found to reach the bound of the linear programme, or else the strongest.
    pub fn of(matrix: Matrix, costs: ByColumn<i64>, run: &mut Run) -> Result<Packing, Stop> {
        let cover = greedy_cover(&matrix, &costs, None);
        let problem = Problem::new(matrix, costs, None, &cover);
        let programme = Programme::of(&problem);
        let mut simplex = Simplex::load(&programme, &problem.costs, run)?;
        simplex.solve(f64::MAX, 20 * problem.matrix.height(), run)?;
        let duals = simplex.duals();
        let reachable = programme.certify(&problem.costs, &duals).bound();

        let mut best = Packing { weights: Vec::new(), capacity: 1 };
        // Equal weights are plainer than any capacity with unequal ones, up to what can be counted at a glance.
        let is_counted = problem.costs.iter().all(|&cost| cost == 1);
        let equal = (1..=4).filter(|_| is_counted).map(|capacity| (capacity, 1));
        for (capacity, heaviest) in equal.chain((1..=MOST_CAPACITY).map(|capacity| (capacity, i64::MAX))) {
            let wanted = capacity * (reachable - 1) + 1;
            if best.bound() < reachable {
                let weights = Filling::new(&problem, capacity, heaviest).search(&duals, wanted, run)?;
                let named = problem.matrix.row_names().iter().copied().zip(weights).filter(|&(_, weight)| weight > 0);
                let found = Packing { weights: named.collect(), capacity };
                best = if found.bound() > best.bound() { found } else { best };
            }
        }
        Ok(best)
    }
}

#[derive(Clone)]
struct Filling<'a> {
    matrix: &'a Matrix,
    capacity: i64,
    heaviest: i64,
    weights: ByRow<i64>,
    /// What each column could still take.
    room: ByColumn<i64>,
    total: i64,
}

impl<'a> Filling<'a> {
    fn new(Problem { matrix, costs, .. }: &'a Problem, capacity: i64, heaviest: i64) -> Filling<'a> {
        let room = costs.iter().map(|cost| cost * capacity).collect();
        Filling { matrix, capacity, heaviest, weights: matrix.by_row(0), room, total: 0 }
    }

    fn add(&mut self, row: Row, weight: i64) {
        self.matrix.row(row).iter().for_each(|&column| self.room[column] -= weight);
        (self.weights[row], self.total) = (self.weights[row] + weight, self.total + weight);
    }

    /// Adds as much of `most` as there is room for.
    fn fill(&mut self, row: Row, most: i64) {
        let room = self.matrix.row(row).iter().map(|&column| self.room[column]);
        self.add(row, room.fold(most.min(self.heaviest - self.weights[row]), i64::min));
    }

    /// Starts from the duals. A move forces a unit onto one row, takes units from the rows that this crowds, and
    /// fills up again. It stands unless it loses weight.
    fn search(mut self, duals: &[f64], wanted: i64, run: &mut Run) -> Result<ByRow<i64>, Stop> {
        let (matrix, random) = (self.matrix, &mut Random::new(0));
        let mut rows: Vec<Row> = matrix.all_rows().collect();
        for (&row, dual) in rows.iter().zip(duals) {
            self.fill(row, (dual.max(0.0) * self.capacity as f64 + 0.01) as i64);
        }
        rows.iter().for_each(|&row| self.fill(row, i64::MAX));
        for _ in 0..MOVES_A_ROW * rows.len() {
            if self.total >= wanted {
                break;
            }
            run.spend(8 * matrix.entries())?;
            random.shuffle(&mut rows);
            let (mut trial, forced) = (self.clone(), rows[0]);
            trial.add(forced, i64::from(trial.weights[forced] < self.heaviest));
            for &row in rows.iter().rev() {
                if trial.weights[row] > 0 && matrix.row(row).iter().any(|&column| trial.room[column] < 0) {
                    trial.add(row, -1);
                }
            }
            rows.iter().for_each(|&row| trial.fill(row, i64::MAX));
            self = if trial.total >= self.total { trial } else { self };
        }
        Ok(self.weights)
    }
}
